// One file whose parts are compiled only when they are imported. V8 parses all of a script before it runs any of it,
// but skips quickly over a string; and most of the program (HTTP, reports, doctor) is not needed for a given command.
import { basename } from 'node:path';
import { transform } from 'esbuild';

function runChunks(sources, entry, require) {
  const modules = new Map();
  function load(name) {
    if (!Object.hasOwn(sources, name)) return require(name);
    if (!modules.has(name)) {
      const module = { exports: {} };
      modules.set(name, module);
      const options = { filename: `abap-check/${name.slice(2)}` };
      require('node:vm').compileFunction(sources[name], ['module', 'require'], options)(module, load);
    }
    return modules.get(name).exports;
  }
  load(entry);
}

async function toCommonJs({ path, text }) {
  const options = { format: 'cjs', target: 'node20', minify: true, supported: { 'dynamic-import': false } };
  return [`./${basename(path)}`, `'use strict';${(await transform(text, options)).code}`];
}

/** `chunks` are the ES modules that esbuild split a program into. */
export async function joinChunks(chunks, entry) {
  const sources = Object.fromEntries(await Promise.all(chunks.map(toCommonJs)));
  return `(${runChunks})(${JSON.stringify(sources, null, 1)}, ${JSON.stringify(`./${entry}`)}, require);\n`;
}
