// npm run bench:offline -- <folder> [class] [rounds]
// The built product beside @abaplint/cli, which is installed into a temporary folder and gets the same rules.
import { execSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { Config, Registry } from '@abaplint/core';
import { filesBelow } from '../../src/offline/workspace/folders.js';
import { BUNDLE, cleanEnvironment, connectStdio, tempFolder } from '../support/product.js';

const RULES = [
  ...[
    'parser_error',
    'structure',
    'check_syntax',
    'unknown_types',
    'implement_methods',
    'cds_parser_error',
    'check_ddic',
  ],
  ...['global_class', 'begin_end_names', 'method_implemented_twice', 'identical_form_names', 'superclass_final'],
];
const [folder, chosen, rounds = '3'] = process.argv.slice(2);
if (!folder) throw new Error('Usage: npm run bench:offline -- <folder> [class] [rounds]');

const workspace = tempFolder();
cpSync(join(folder, 'src'), join(workspace, 'src'), { recursive: true });
const { syntax } = new Config('{}').get();
const rules = Object.fromEntries(RULES.map((rule) => [rule, true]));
writeFileSync(join(workspace, 'abaplint.json'), JSON.stringify({ global: { files: '/src/**/*.*' }, syntax, rules }));
const files = filesBelow(workspace);

/** Without a choice, the class that is larger than nine in ten. */
function classFile(): string {
  const classes = files
    .filter((path) => path.endsWith('.clas.abap'))
    .sort((a, b) => statSync(a).size - statSync(b).size);
  const named = classes.find((path) => basename(path) === `${chosen?.toLowerCase()}.clas.abap`);
  return named ?? classes[Math.floor(classes.length * 0.9)];
}

/** Nine further copies of every object, under other names. */
function tenfold(): string {
  const large = tempFolder();
  cpSync(workspace, large, { recursive: true });
  for (let copy = 1; copy < 10; copy++) {
    for (const path of files) {
      const place = join(large, `copy${copy}`, relative(workspace, dirname(path)));
      mkdirSync(place, { recursive: true });
      cpSync(path, join(place, `y${copy}${basename(path)}`));
    }
  }
  return large;
}

const tools = tempFolder({
  'package.json': '{}',
  'peak.cjs': "process.on('exit', () => require('fs').writeSync(3, String(process.resourceUsage().maxRSS)));",
});
execSync(`npm install --silent @abaplint/cli@${Registry.abaplintVersion()}`, { cwd: tools });

function timed(cwd: string, ...args: string[]) {
  const start = performance.now();
  const run = spawnSync(process.execPath, ['-r', join(tools, 'peak.cjs'), ...args], {
    cwd,
    env: cleanEnvironment(),
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  if (run.status !== 0 && run.status !== 1) throw new Error(`${args.join(' ')} ended with ${run.status}.`);
  return { ms: performance.now() - start, mb: Number(run.output[3]) / 1024 };
}

const path = classFile();
const name = basename(path).split('.')[0].replaceAll('#', '/').toUpperCase();
const large = tenfold();
const server = await connectStdio(['--workspace', workspace]);

/** The edit brings in an error and takes it out again, so that a stale answer would show. */
async function recheck() {
  const original = readFileSync(path);
  const check = async (expected: string) => {
    const start = performance.now();
    const { structuredContent } = await server.callTool({ name: 'CheckClass', arguments: { class_name: name } });
    if (structuredContent.verdict !== expected)
      throw new Error(`${name} was ${structuredContent.verdict}, not ${expected}.`);
    return performance.now() - start;
  };
  await check('passed');
  writeFileSync(path, original.toString().replace(/ENDMETHOD\./i, 'lv_not_there = 1. $&'));
  const ms = await check('failed');
  writeFileSync(path, original);
  return { ms };
}

const oneClass = (cwd: string) => timed(cwd, BUNDLE, 'check', `class:${name}`, '--workspace', cwd);
const cases = {
  '@abaplint/cli': () => timed(workspace, join(tools, 'node_modules/@abaplint/cli/abaplint')),
  'whole folder': () => timed(workspace, BUNDLE, 'check', '.'),
  'one class, cold': () => oneClass(workspace),
  'one class, tenfold workspace': () => oneClass(large),
  're-check after an edit': recheck,
};
const samples = new Map(Object.keys(cases).map((label) => [label, []]));
for (let round = 0; round < Number(rounds); round++) {
  for (const [label, run] of Object.entries(cases)) samples.get(label).push(await run());
}
await server.close();

const median = (label: string, key: string) =>
  samples
    .get(label)
    .map((sample) => sample[key])
    .sort((a, b) => a - b)[Math.floor(Number(rounds) / 2)];
const rowOf = (label: string) => ({
  ms: Math.round(median(label, 'ms')),
  'share of the CLI': `1/${(median('@abaplint/cli', 'ms') / median(label, 'ms')).toFixed(1)}`,
  'peak MB': Math.round(median(label, 'mb')) || '-',
});
console.log(`${name}, ${readFileSync(path, 'utf8').split('\n').length} lines; medians of ${rounds} rounds`);
console.table(Object.fromEntries(Object.keys(cases).map((label) => [label, rowOf(label)])));
