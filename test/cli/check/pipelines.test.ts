import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { aClass } from '../../offline/harness.js';
import { connected } from '../../support/checker.js';
import { repository, runCli, tempFolder } from '../../support/product.js';

const example = (name) => parse(readFileSync(join(import.meta.dirname, '../../../examples/ci', name), 'utf8'));

test('Code Quality: each finding has its own fingerprint, which stays when lines move', async () => {
  const report = async (gap) => {
    const cwd = repository({ 'src/z.prog.abap': `REPORT z.\n${gap}WRTE 1.\nWRTE 1.` });
    const { code, stdout } = await runCli(['check', '.', '--format=gitlab', '--output=out/q.json'], {
      cwd: join(cwd, 'src'),
    });
    assert.deepEqual([code, /^FAILED Program Z/.test(stdout)], [1, true]);
    return JSON.parse(readFileSync(join(cwd, 'src/out/q.json'), 'utf8'));
  };
  const [before, after] = [await report(''), await report('\n\n')];
  const fingerprints = (issues) => issues.map(({ fingerprint }) => fingerprint);
  assert.deepEqual([fingerprints(after), new Set(fingerprints(before)).size], [fingerprints(before), 2]);
  const [{ description, check_name, severity, location }] = after;
  assert.ok(description && check_name);
  assert.deepEqual([severity, location], ['critical', { path: 'src/z.prog.abap', lines: { begin: 4 } }]);
});

test('an object in SAP has a place in SARIF', async (t) => {
  const { env } = (await connected(t, { objects: [{ type: 'CLAS', name: '/A/B', active: '\nUNDEFINED_x' }] })).sap;
  const { stdout } = await runCli(['check', 'class:/A/B', '--format=sarif'], { env });
  const { artifactLocation, region } = JSON.parse(stdout).runs[0].results[0].locations[0].physicalLocation;
  assert.deepEqual([artifactLocation.uri, region.startLine], ['sap/class/%23a%23b', 2]);
});

test('a report that cannot be written is exit code 2', async () => {
  const cwd = tempFolder({ 'z.prog.abap': 'REPORT z.' });
  const { code, stderr } = await runCli(['check', '.', '--output=.'], { cwd });
  assert.deepEqual([code, /--output: .* cannot be written/.test(stderr)], [2, true]);
});

test('the example pipelines pass a sound class that SAP does not have, and fail a broken one', async (t) => {
  const { env } = (await connected(t)).sap;
  const [, step, upload] = example('github-actions.yml').jobs.check.steps;
  const { script, artifacts } = example('gitlab-ci.yml')['abap-check'];
  for (const [line, file] of [
    [step.run, upload.with.sarif_file],
    [script[0], artifacts.reports.codequality],
  ]) {
    const cwd = repository({ '.abapgit.xml': '<a/>' });
    const args = line.replace(/".*"/, 'HEAD').split(' ').slice(1);
    for (const [body, exitCode] of [
      ['', 0],
      ['nope = 1.', 1],
    ]) {
      writeFileSync(join(cwd, 'zcl_new.clas.abap'), aClass({ name: 'zcl_new', body }));
      const { code, stdout } = await runCli(args, { cwd, env });
      assert.equal(code, exitCode, stdout);
      assert.equal(readFileSync(join(cwd, file), 'utf8').includes('zcl_new.clas.abap'), exitCode === 1);
    }
  }
});
