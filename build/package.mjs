// Builds standalone executables and the MCP bundle into dist-bin/.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tarGz, zip } from './archive.mjs';
import { bundleProgram, gatherContents } from './bundle.mjs';
import { embeddedValues } from './embedded.mjs';
import { installPkg, makeExecutable } from './executable.mjs';
import { ROOT } from './files.mjs';
import { describePackage } from './licenses.mjs';
import { writeMcpBundle } from './mcp-bundle.mjs';
import { describeNode } from './node-base.mjs';
import { billOfMaterials } from './sbom.mjs';
import { hostTarget, TARGETS, targetNamed } from './targets.mjs';

const OUT = join(ROOT, 'dist-bin');

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

function readArguments(args) {
  const names = args.filter((arg) => !arg.startsWith('-'));
  const unknown = args.find((arg) => arg.startsWith('-') && arg !== '--all' && arg !== '--archives');
  if (unknown) throw new Error(`Unknown option ${unknown}. Usage: npm run package -- [--all] [--archives] [target…]`);
  if (args.includes('--all')) return { targets: TARGETS, archives: true };
  return { targets: names.length > 0 ? names.map(targetNamed) : [hostTarget()], archives: args.includes('--archives') };
}

function builtFiles(prefix) {
  return readdirSync(OUT).filter((file) => file.startsWith(prefix));
}

async function packageTarget(target, { offlineWorker, packages }, withArchive) {
  const stem = `abap-check-${target.name}`;
  for (const stale of builtFiles(stem)) rmSync(join(OUT, stale));

  const node = describeNode(target);
  const code = await bundleProgram(embeddedValues({ offlineWorker, packages: [...packages, node] }));
  makeExecutable(target, code, join(OUT, target.file));

  const bytes = readFileSync(join(OUT, target.file));
  const product = describePackage(ROOT);
  const bill = billOfMaterials({ product, file: target.file, sha256: sha256(bytes), node, packages });
  writeFileSync(join(OUT, `${stem}.cdx.json`), `${JSON.stringify(bill, null, 2)}\n`);
  if (withArchive) {
    const [extension, archive] = target.os === 'win' ? ['zip', zip] : ['tar.gz', tarGz];
    writeFileSync(join(OUT, `${stem}.${extension}`), archive(`abap-check${target.suffix}`, bytes, new Date()));
  }
  const unsigned = target.os === 'macos' && process.platform !== 'darwin';
  const advice = unsigned ? '; unsigned: run `codesign --sign -` on it on a Mac' : '';
  console.log(`dist-bin/${target.file} (${Math.round(bytes.length / 1e6)} MB, Node ${target.version}${advice})`);
}

function writeChecksums() {
  const files = builtFiles('abap-check').sort();
  const lines = files.map((file) => `${sha256(readFileSync(join(OUT, file)))}  ${file}\n`);
  writeFileSync(join(OUT, 'SHA256SUMS'), lines.join(''));
}

try {
  const { targets, archives } = readArguments(process.argv.slice(2));
  mkdirSync(OUT, { recursive: true });
  installPkg();
  const contents = await gatherContents();
  for (const target of targets) await packageTarget(target, contents, archives);
  writeMcpBundle(await bundleProgram(embeddedValues(contents)), join(OUT, 'abap-check.mcpb'));
  console.log('dist-bin/abap-check.mcpb');
  writeChecksums();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
