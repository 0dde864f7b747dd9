// Builds the program and the library into dist/, and the `#embedded` module for tests that import the sources.
import { bundleLibrary, bundleProgram, gatherContents } from './build/bundle.mjs';
import { asModule, embeddedValues } from './build/embedded.mjs';
import { writeWhole } from './build/files.mjs';

process.chdir(import.meta.dirname);

const embedded = embeddedValues(await gatherContents());
writeWhole('.generated/embedded.js', asModule(embedded));

const [program, library] = await Promise.all([bundleProgram(embedded), bundleLibrary(embedded)]);
writeWhole('dist/abap-check.cjs', `#!/usr/bin/env node\n${program}`, 0o755);
writeWhole('dist/index.cjs', library);
// One copy for both module systems, so that `instanceof` holds between them.
writeWhole('dist/index.js', "export * from './index.cjs';\n");
