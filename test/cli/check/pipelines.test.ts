import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { FORMATS } from '../../../src/offline/abapgit/formats.js';
import { SOURCE_ENDINGS } from '../../../src/offline/index.js';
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

test('SARIF calls a run unsuccessful only when nothing was checked, as GitHub then drops it', async () => {
  const cwd = tempFolder({ 'top.abap': '* nothing', 'z.prog.abap': 'REPORT z.', 'y.prog.abap': 'REPORT y.\nWRTE 1.' });
  const succeeded = async (...files) => {
    const { stdout } = await runCli(['check', 'top.abap', ...files, '--format=sarif'], { cwd });
    return JSON.parse(stdout).runs[0].invocations[0].executionSuccessful;
  };
  assert.deepEqual(await Promise.all([succeeded(), succeeded('z.prog.abap'), succeeded('y.prog.abap')]), [
    false,
    true,
    true,
  ]);
});

test('no workflow uses an action that runs on Node 20', () => {
  const firstOnNode24 = {
    checkout: 5,
    'setup-node': 5,
    'upload-artifact': 6,
    'download-artifact': 7,
    'upload-sarif': 4,
  };
  const workflows = ['github-actions.yml', '../../.github/workflows/release.yml'].map(example);
  for (const { uses } of workflows.flatMap(({ jobs }) => Object.values(jobs).flatMap(({ steps }) => steps))) {
    const [, action, major] = /([\w-]+)@v(\d+)/.exec(uses) ?? [];
    assert.ok(!uses || major >= firstOnNode24[action], uses);
  }
});

test('the pre-commit hook takes every file that can be checked, and no other', async () => {
  const [{ entry, files }] = example('../../.pre-commit-hooks.yaml');
  // Python's verbose patterns ignore blanks.
  const isTaken = (name) => new RegExp(files.replace(/^\(\?ix\)|\s/g, ''), 'i').test(name);
  const checkable = [
    ...SOURCE_ENDINGS.flatMap((ending) => [`z.${ending}`, `src/my.v2.${ending.toUpperCase()}`]),
    ...Object.keys(FORMATS).map((code) => `src/#a#b.${code.toLowerCase()}.xml`),
    ...[
      'z.dtel.json',
      'z.drty.acds',
      'z.dsfd.json',
      'z.tabl.ddic',
      'z.fugr.lztop.xml',
      'z.xslt.source.xml',
      'z.clas.testclasses.abap',
    ],
  ];
  const others = ['zm.tran.xml', 'ze.enhs.1.abap', 'z.dras.acds', 'a.abap/notes.txt', 'Main.view.xml', 'package.json'];
  assert.deepEqual([...checkable, ...others].filter(isTaken), checkable);
  const cwd = tempFolder({ 'z.prog.abap': 'REPORT z.', 'my.v2.abap': 'REPORT y.\nWRTE 1.' });
  const { stdout } = await runCli([...entry.split(' ').slice(1), 'z.prog.abap', 'my.v2.abap'], { cwd });
  assert.match(stdout, /1 passed, 1 failed, 0 not/);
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
