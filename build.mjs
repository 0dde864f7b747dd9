// Builds the program and the library into dist/, and the `#embedded` module for tests that import the sources.
import { existsSync } from 'node:fs';
import { bundleProduct, embeddedModule, gatherContents } from './build/bundle.mjs';
import { writeWhole } from './build/files.mjs';

process.chdir(import.meta.dirname);

const embedded = embeddedModule(await gatherContents());
writeWhole('.generated/embedded.js', embedded);

const [program, library] = await Promise.all([
  bundleProduct('src/main.ts', embedded),
  existsSync('src/index.ts') ? bundleProduct('src/index.ts', embedded) : '',
]);
writeWhole('dist/abap-check.cjs', `#!/usr/bin/env node\n${program}`, 0o755);
writeWhole('dist/index.cjs', library);
// One copy for both module systems, so that `instanceof` holds between them.
writeWhole('dist/index.js', "export * from './index.cjs';\n");
