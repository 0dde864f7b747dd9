// npm run test:installs. Both ways of installing with npm, each in an empty folder, as a new user would.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../build/files.mjs';
import { npm } from '../../build/npm.mjs';
import { tempFolder } from '../support/product.js';

const SOURCES = {
  'the tarball from npm pack': () => {
    const folder = tempFolder();
    npm(['pack', '--pack-destination', folder], ROOT);
    return join(folder, readdirSync(folder)[0]);
  },
  'a git URL (the last commit)': () => `git+${pathToFileURL(ROOT)}`,
};

const USE_LIBRARY = `
const checker = createChecker();
checker.check({ kind: 'program', name: 'ZA', source: 'REPORT za.\\nWRITE nope.' }).then((result) => {
  console.log(result.verdict);
  return checker.close();
});
`;
const TYPED_USE = `import { createChecker } from 'abap-check-mcp';${USE_LIBRARY}
// @ts-expect-error: this compiles only if the types have decayed to any
checker.check({ kind: 'no such kind', name: 'ZA' });
`;

for (const [name, source] of Object.entries(SOURCES)) {
  describe(`installed from ${name}`, () => {
    const cwd = tempFolder({ 'package.json': '{}' });
    const run = (command, ...args) => spawnSync(command, args, { cwd, encoding: 'utf8' });
    before(() => npm(['install', source(), '--prefer-offline'], cwd));

    it('pulls in no other package', () => {
      const installed = readdirSync(join(cwd, 'node_modules')).filter((entry) => !entry.startsWith('.'));
      assert.deepEqual(installed, ['abap-check-mcp']);
    });

    it('checks a folder', () => {
      cpSync(join(ROOT, 'examples/demo'), join(cwd, 'demo'), { recursive: true });
      const { status, stdout } = run('node_modules/.bin/abap-check', 'check', 'demo', '--offline', '--format', 'json');
      const { passed, failed } = JSON.parse(stdout).summary;
      assert.deepEqual({ status, passed, failed }, { status: 1, passed: 1, failed: 1 });
    });

    it('works as a library, imported or required', () => {
      writeFileSync(join(cwd, 'use.mjs'), `import { createChecker } from 'abap-check-mcp';${USE_LIBRARY}`);
      writeFileSync(join(cwd, 'use.cjs'), `const { createChecker } = require('abap-check-mcp');${USE_LIBRARY}`);
      for (const file of ['use.mjs', 'use.cjs']) assert.equal(run(process.execPath, file).stdout, 'failed\n');
    });

    it("has types that need only Node's own", () => {
      for (const file of ['use.mts', 'use.cts']) writeFileSync(join(cwd, file), TYPED_USE);
      const flags = ['--noEmit', '--strict', '--module', 'node16', '--types', 'node'];
      const typeRoots = ['--typeRoots', join(ROOT, 'node_modules/@types')];
      const { status, stdout } = run(join(ROOT, 'node_modules/.bin/tsc'), ...flags, ...typeRoots, 'use.mts', 'use.cts');
      assert.equal(status, 0, stdout);
    });
  });
}
