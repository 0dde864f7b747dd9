import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { build } from 'esbuild';

process.chdir(import.meta.dirname);

async function bundle(entry, options) {
  const common = { bundle: true, platform: 'node', target: 'node20', format: 'cjs', minify: true, write: false };
  const { outputFiles } = await build({ entryPoints: [entry], legalComments: 'none', ...common, ...options });
  return outputFiles[0].text;
}

// A test that starts during a build must never see half a file.
function writeWhole(path, text, mode) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, text, { mode });
  renameSync(`${path}.${process.pid}`, path);
}

// abaplint finds its statements by class name: without keepNames it loses findings.
const worker = await bundle('src/offline/worker.ts', { keepNames: true });
const embedded = {
  version: JSON.parse(readFileSync('package.json', 'utf8')).version,
  offlineWorker: deflateRawSync(worker).toString('base64'),
};
const exportLines = Object.entries(embedded).map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`);
writeWhole('.generated/embedded.js', exportLines.join('\n'));

writeWhole('dist/abap-check.cjs', await bundle('src/main.ts', { banner: { js: '#!/usr/bin/env node' } }), 0o755);
