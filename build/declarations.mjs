// Writes the library's type declarations: only those that src/index.ts reaches, and none that needs another package.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT, writeWhole } from './files.mjs';

const IMPORTED = /(?:\bfrom |\bimport\(|^import )['"]([^'"]+)['"]/gm;

function emitAll(outDir) {
  const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', outDir];
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags], { cwd: ROOT, stdio: 'inherit' });
}

function copyReachable(from, to) {
  const reached = new Set(['index.d.ts']);
  for (const file of reached) {
    const text = readFileSync(join(from, file), 'utf8');
    for (const [, specifier] of text.matchAll(IMPORTED)) {
      if (specifier.startsWith('.')) reached.add(join(dirname(file), specifier.replace(/\.js$/, '.d.ts')));
      else if (!isBuiltin(specifier)) throw new Error(`${file} needs ${specifier}, which users do not have`);
    }
    writeWhole(join(to, file), text);
  }
}

const emitted = mkdtempSync(join(tmpdir(), 'abap-check-types-'));
const types = join(ROOT, 'dist/types');
try {
  emitAll(emitted);
  rmSync(types, { recursive: true, force: true });
  copyReachable(emitted, types);
} finally {
  rmSync(emitted, { recursive: true });
}
// CommonJS declarations can be imported from both module systems.
writeWhole(join(types, 'package.json'), '{ "type": "commonjs" }\n');
for (const entry of ['index.d.ts', 'index.d.cts']) {
  writeWhole(join(ROOT, 'dist', entry), "export * from './types/index.js';\n");
}
