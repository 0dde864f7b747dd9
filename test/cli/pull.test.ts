import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { standardObjects } from '../../src/offline/queries/wanted.js';
import { connected } from '../support/checker.js';
import { exception } from '../support/fake-adt.js';
import { runCli, tempFolder } from '../support/product.js';
import { classText, LIBRARY } from '../support/sources.js';

const STANDARD = [
  {
    type: 'TABL',
    name: 'VBAK',
    active: 'define table vbak { key vbeln : rare_id; include rare_part; include ci_vbak; }',
  },
  { type: 'TABL/DS', name: 'RARE_PART', active: 'define structure rare_part { rare : abap.char(1); }' },
  { ...LIBRARY[3], name: 'RARE_ID' },
  ...Array.from({ length: 12 }, (_, index) => `CL_RARE_${index}`).map((name) => ({
    type: 'CLAS',
    name,
    active: classText(name, '').replace('METHODS run', 'METHODS run IMPORTING id TYPE rare_id OPTIONAL'),
  })),
  { type: 'MSAG/N', name: 'CL_RARE_TEXTS' },
];

async function repository(t, body, options = {}) {
  const { sap } = await connected(t, { objects: [...LIBRARY, ...STANDARD], ...options });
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
    sourcesRead: () =>
      sap.requests
        .splice(0)
        .flatMap(({ path, status }) => (status === 200 && /(\w+)\/source\/main$/.exec(path)?.[1]) || []),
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

test('pull reads what the catalog knows in part, although the code names nothing unknown', async (t) => {
  const { sap, pull, check, edit } = await repository(t, 'DATA o TYPE vbak. CLEAR o-vbeln.');
  assert.match((await pull()).stdout, /SAP does not have: CI_VBAK\n/);
  edit('DATA o TYPE vbak. CLEAR o-erdat.');
  assert.equal((await check()).code, 1);
  sap.add({ type: 'TABL/DS', name: 'CI_VBAK', active: 'define structure ci_vbak { erdat : abap.dats; }' });
  await pull();
  assert.equal((await check()).code, 0);
});

test('pull reads a data element whose type the catalog has inferred, and no common one', async (t) => {
  const { sap, pull, files } = await repository(t, 'DATA: a TYPE actio, b TYPE werks_d. a = b.');
  for (const name of ['ACTIO', 'WERKS_D']) sap.add({ ...LIBRARY[3], name });
  await pull();
  assert.deepEqual(['actio.dtel.xml' in files(), 'werks_d.dtel.xml' in files()], [true, false]);
});

test('pull --standard reads the catalog and the types in it, before any code needs them', async (t) => {
  const { sap, cwd, pull, check, edit, files } = await repository(t, 'DATA o TYPE vbak. o-rare = o-vbeln.');
  // An earlier run has asked for most of it, which spares the test thousands of requests.
  const asked = standardObjects().filter(({ name }) => !name.startsWith('VBA'));
  const entries = Object.fromEntries(asked.map(({ name, use }) => [`${use} ${name}`, []]));
  mkdirSync(join(cwd, 'sap'));
  writeFileSync(
    join(cwd, 'sap/abap-check-pull.json'),
    JSON.stringify({ files: entries, absent: asked.map(({ name }) => name) }),
  );
  const { code, stdout, stderr } = await pull('--standard', '--output=sap', '--max-sap-requests=4');
  assert.deepEqual([code, sap.writes, sap.counters.peakParallel <= 4], [0, [], true], stdout + stderr);
  assert.match(stderr, /Looked up 200 of \d{4,} names/);
  assert.match(stdout, /SAP does not have: .*… and \d+ more\n/);
  assert.ok('rare_id.dtel.xml' in files());
  assert.equal((await check()).code, 0);
  edit('DATA o TYPE vbak. CLEAR o-erdat.');
  assert.equal((await check()).code, 1);
});

test('pull of a pattern goes on after an interruption, and reads again only to refresh', async (t) => {
  const { sap, pull, check, files, sourcesRead } = await repository(t, "NEW cl_rare_7( )->run( 'A' ).", {
    release: '7.50',
  });
  const pattern = (...more) => pull('name:cl_rare_*', '--output=sap', '--max-sap-requests=1', ...more);
  const interrupted = async (...more) => {
    const stop = sap.intercept(({ path }) => (path.includes('cl_rare_10') ? 'reset' : undefined));
    const { code, stderr } = await pattern(...more);
    stop();
    assert.deepEqual([code, /names are saved/.test(stderr)], [2, true], stderr);
    const first = sourcesRead();
    assert.ok(first.every((name) => `${name}.clas.abap` in files()));
    assert.equal((await pattern()).code, 0);
    const all = [...first, ...sourcesRead()];
    assert.deepEqual([first.length, all.length, new Set(all).size], [9, 12, 12]);
  };
  await interrupted();
  assert.equal((await check()).code, 0);
  const whole = files();
  assert.deepEqual([(await pattern()).code, sourcesRead(), files()], [0, [], whole]);
  await interrupted('--refresh');
  assert.deepEqual(files(), whole);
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
  await refused(pull('name:*', '--output=sap'), /is no pattern/);
  await refused(pull('name:CL_NONE*', '--output=sap'), /no definition of such a name/);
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
