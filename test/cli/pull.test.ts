import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { connected } from '../support/checker.js';
import { exception } from '../support/fake-adt.js';
import { runCli, tempFolder } from '../support/product.js';
import { classText, LIBRARY } from '../support/sources.js';

async function repository(t, body) {
  const { sap } = await connected(t, { objects: LIBRARY });
  const cwd = tempFolder({ '.abapgit.xml': '<a/>', 'src/zcl_new.clas.abap': classText('zcl_new', body) });
  const folder = join(cwd, 'sap');
  return {
    sap,
    cwd,
    pull: (...args) => runCli(['pull', ...(args.length ? args : ['.', '--output=sap'])], { cwd, env: sap.env }),
    check: () => runCli(['check', '.', '--dependencies=sap', '--strict'], { cwd }),
    edit: (text) => writeFileSync(join(cwd, 'src/zcl_new.clas.abap'), classText('zcl_new', text)),
    files: () =>
      Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')])),
    inode: (name) => statSync(join(folder, name)).ino,
  };
}

test('after pull, a strict check without a system has a complete verdict', async (t) => {
  const { sap, pull, check, edit, files } = await repository(
    t,
    'NEW zcl_library( )->inherited( ). DATA o TYPE zorders. o-id = o-zznote.',
  );
  const { code, stdout, stderr } = await pull();
  assert.deepEqual([code, sap.writes], [0, []], stdout + stderr);
  assert.match(stderr, /Looked up \d+ of \d+ names/);
  assert.doesNotMatch(JSON.stringify(files()), /IMPLEMENTATION|secret|remark/);
  const sound = await check();
  assert.deepEqual([sound.code, /1 passed, 0 failed/.test(sound.stdout)], [0, true], sound.stdout);
  edit('NEW zcl_library( )->nope( ).');
  assert.equal((await check()).code, 1);
  edit('NEW zcl_nowhere( )->run( ).');
  assert.equal((await check()).code, 2);
  assert.match((await pull()).stdout, /SAP does not have: ZCL_NOWHERE\n/);
  assert.equal((await check()).code, 1);
});

test('pull updates only what changed, and a broken run loses nothing', async (t) => {
  const { sap, pull, files, inode } = await repository(t, 'NEW zcl_library( )->inherited( ).');
  await pull();
  const [first, parent] = [files(), inode('#abc#cl_parent.clas.abap')];
  assert.match((await pull()).stdout, / 0 file\(s\) written/);
  for (const answer of ['reset', exception(500, 'Dump', 'Short dump')]) {
    const stop = sap.intercept(({ path }) => (path.includes('cl_parent') ? answer : undefined));
    assert.deepEqual([(await pull()).code, files()], [2, first]);
    stop();
  }
  sap.add({ ...LIBRARY[2], active: LIBRARY[2].active.replaceAll('run', 'walk'), inactive: 'a draft' });
  assert.match((await pull()).stdout, / 1 file\(s\) written/);
  assert.deepEqual([/walk/.test(files()['zcl_library.clas.abap']), inode('#abc#cl_parent.clas.abap')], [true, parent]);
});

test('pull refuses what it cannot do, and names the cause', async (t) => {
  const { cwd, pull, check } = await repository(t, '');
  const refused = async (run, reason) => {
    const { code, stdout, stderr } = await run;
    assert.deepEqual([code, reason.test(stdout + stderr)], [2, true], stdout + stderr);
  };
  await refused(pull('src'), /--output DIR/);
  await refused(pull('src', '--output=src'), /pull did not write/);
  await refused(pull('src', '--output=.abapgit.xml'), /cannot be written/);
  await refused(pull('nowhere', '--output=sap'), /no such file or folder/);
  await refused(pull('class:ZCL_NONE', '--output=sap'), /ZCL_NONE: The workspace has no file/);
  await refused(runCli(['pull', 'src', '--output=sap'], { cwd }), /needs a SAP system/);
  writeFileSync(join(cwd, 'sap/abap-check-pull.json'), '{"files":{"type Z":["../x.clas.abap"]},"absent":[]}');
  await refused(pull(), /abap-check-pull.json cannot be read/);
  await refused(check(), /abap-check-pull.json cannot be read/);
});

test('a strict check of a file that ADT does not take gets its definitions from SAP', async (t) => {
  const { sap } = await connected(t, { objects: LIBRARY });
  const tableType = (row) =>
    `<abapGit><asx:abap xmlns:asx="a"><asx:values><DD40V><TYPENAME>ZLIST</TYPENAME><ROWTYPE>${row}</ROWTYPE><ROWKIND>E</ROWKIND>` +
    '<ACCESSMODE>T</ACCESSMODE><KEYDEF>D</KEYDEF><KEYKIND>N</KEYKIND></DD40V></asx:values></asx:abap></abapGit>';
  const run = async (row, env) =>
    (await runCli(['check', '.', '--strict'], { cwd: tempFolder({ 'zlist.ttyp.xml': tableType(row) }), env })).code;
  assert.deepEqual(
    [await run('ZORDER_ID', sap.env), await run('ZNOWHERE', sap.env), await run('ZORDER_ID', {})],
    [0, 1, 2],
  );
});
