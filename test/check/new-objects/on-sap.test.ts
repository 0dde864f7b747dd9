import assert from 'node:assert/strict';
import { test } from 'node:test';
import { connected } from '../../support/checker.js';
import { runCli, tempFolder } from '../../support/product.js';
import { classText } from '../../support/sources.js';

const HOSTS = [
  { type: 'CLAS', name: 'ZCL_HOST_WITH_A_LONG_NAME' },
  { type: 'INTF', name: 'ZIF_H' },
];
const system = { hostClass: HOSTS[0].name, hostInterface: HOSTS[1].name };
const hosted = (t, more = {}) => connected(t, { objects: HOSTS, system, resolvesNames: true, ...more });
const newClass = (body, more = {}) => ({ name: 'ZCL_NEW', source: classText('zcl_new', body), ...more });
const how = ({ verdict, engine }) => `${verdict} ${engine}`;

const TEXTS = {
  program: 'REPORT znew.\n',
  function_group: 'FUNCTION-POOL znew.\n',
  table: 'define table znew { key id : abap.char(1); }\n',
  structure: 'define structure znew { id : abap.char(1); }\n',
  metadata_extension: '@Metadata.layer: #CORE\nannotate view zv with { id; }\n',
  service_definition: 'define service znew { expose zv; }\n',
};

for (const [kind, source] of Object.entries(TEXTS)) {
  test(`SAP's verdict on a new ${kind} stands, after one trial`, async (t) => {
    const { sap, check } = await connected(t);
    const sound = await check({ kind, name: 'ZNEW', source });
    assert.deepEqual([how(sound), /does not have this object yet/.test(sound.notes)], ['passed sap', true]);
    const broken = await check({ kind, name: 'ZNEW', source: `${source}UNDEFINED_x`, version: 'active' });
    assert.deepEqual([how(broken), broken.check_result.errors[0].excerpt], ['failed sap', 'UNDEFINED_x']);
    assert.equal(sap.checks().filter(({ uri }) => uri.endsWith('zabapcheck_none')).length, 1);
  });

  test(`a system that only pretends to compile a new ${kind} gives no pass`, async (t) => {
    const { check, checker } = await connected(t, { missingSource: 'ignored' });
    for (const version of [undefined, 'active', 'inactive'])
      assert.notEqual((await check({ kind, name: 'ZNEW', source, version })).verdict, 'passed');
    const objects = ['ZNEW', 'ZOTHER'].map((name) => ({ kind, name, source }));
    assert.equal((await checker.checkObjects({ objects })).summary.passed, 0);
  });
}

for (const language of ['EN', 'DE']) {
  test(`the fixed-point error decides nothing (${language})`, async (t) => {
    const objects = [{ type: 'PROG', name: 'ZOLD', falseFixedPoint: true }];
    const { check } = await connected(t, { objects, system: { language } });
    const source = 'REPORT z.\nDATA c TYPE c LENGTH 3.\nSELECT SINGLE mandt FROM (c) INTO @c.\n';
    for (const name of ['ZOLD', 'ZNEW']) {
      const result = await check({ kind: 'program', name, source: `${source}nope = 1.` });
      assert.ok(result.check_result.errors.some(({ line }) => line === 4));
      assert.deepEqual([how(result), /fixed-point/.test(result.notes[0])], ['failed offline', true]);
      assert.doesNotMatch(JSON.stringify(result.check_result.errors), /fixed point|Festpunkt/);
    }
    assert.equal(how(await check({ kind: 'program', name: 'ZOLD', source })), 'not_checked offline');
  });
}

test('under a host, a sound new class passes and a broken one fails at its own place', async (t) => {
  const { sap } = await hosted(t);
  const line = "    DATA(x) = |{ zcl_new=>a } zcl_new| && 'zcl_new' && Zcl_New=>b && UNDEFINED_y. \" zcl_new";
  const cwd = tempFolder({
    'sound/zcl_new.clas.abap': classText('zcl_new', 'DATA me2 TYPE REF TO zcl_new.'),
    'broken/zcl_new.clas.abap': classText('zcl_new', line).replaceAll('\n', '\r\n'),
  });
  const run = async (folder) => {
    const { code, stdout } = await runCli(['check', folder, '--format=json', `--host-class=${HOSTS[0].name}`], {
      cwd,
      env: sap.env,
    });
    return { code, ...JSON.parse(stdout).results[0] };
  };
  const sound = await run('sound');
  assert.deepEqual(
    [sound.code, how(sound), sound.check_result.message],
    [0, 'passed sap', 'Object ZCL_NEW has been checked'],
  );
  assert.match(sound.notes[0], /host ZCL_HOST_WITH_A_LONG_NAME/);
  const { code, check_result } = await run('broken');
  const column = line.indexOf('UNDEFINED') + 1;
  const [error] = check_result.errors;
  assert.deepEqual(
    [code, error.file, error.line, error.column, error.end_column, error.excerpt],
    [1, 'broken/zcl_new.clas.abap', 7, column, column + 11, line],
  );
  assert.doesNotMatch(JSON.stringify(check_result), /host/i);
  assert.match(sap.checks().at(-1).artifacts[0].source, /NAME=>a } zcl_new\| && 'zcl_new' && ZCL_HOST.*" zcl_new/);
  assert.deepEqual(sap.writes, []);
});

test('a host is proved once, and carries includes and interfaces', async (t) => {
  const { sap, check } = await hosted(t);
  await Promise.all([check(newClass('')), check(newClass(''))]);
  assert.equal(sap.checks().length, 4);
  const otherIncludes = { testclasses: '\nzcl_new=>m( UNDEFINED_a ).', macros: '* none' };
  const [error] = (await check(newClass('', { otherIncludes }))).check_result.errors;
  assert.deepEqual([error.include, error.line, error.column], ['testclasses', 2, 13]);
  const source = 'INTERFACE /abc/if_new PUBLIC.\nDATA a TYPE REF TO /abc/if_new.\nENDINTERFACE.';
  assert.equal(how(await check({ kind: 'interface', name: '/ABC/IF_NEW', source })), 'passed sap');
  assert.equal(how(await check({ name: 'ZCL_NEW', source: classText('zcl_other', '') })), 'failed sap');
});

const TESTS = { otherIncludes: { testclasses: 'DATA x TYPE i.' } };
for (const [title, host, request, said] of [
  ['ignores the text', { ignoresUnsaved: ['main'] }, {}, /missed the error/],
  ['ignores an include', { ignoresUnsaved: ['testclasses'] }, TESTS, /missed the error.*testclasses/],
  ['has a broken include', { includes: { testclasses: 'UNDEFINED_x' } }, {}, /did not pass a sound text/],
  ['does not exist', { name: 'ZCL_ELSE' }, {}, /did not pass a sound text.*does not exist/],
  ['is named in the source', {}, newClass(`DATA x TYPE REF TO ${HOSTS[0].name}.`), /names the host/],
  ['is given only an include', {}, { include: 'macros' }, /without its main source/],
  [
    'is given a behavior pool',
    {},
    { source: classText('zcl_new', '').replace('PUBLIC.', 'PUBLIC FOR BEHAVIOR OF zi.') },
    /behavior pool/,
  ],
  ['would hide a name that is too long', {}, { name: 'Z'.repeat(31) }, /not valid/],
]) {
  test(`a host that ${title} gives no pass`, async (t) => {
    const { check } = await hosted(t, { objects: [{ ...HOSTS[0], ...host }] });
    const result = await check(newClass('', request));
    assert.deepEqual([result.success, result.engine], [false, 'offline']);
    assert.match(result.notes[0], said);
  });
}

test('objects that use a new one of the same call see it, and get no false error from SAP', async (t) => {
  const { checker } = await hosted(t, { settings: { acceptOffline: true } });
  const run = async (call) => {
    const objects = [
      { name: 'ZCL_NEW', source: classText('zcl_new', '') },
      { name: 'ZCL_USER', source: classText('zcl_user', `NEW zcl_new( )->${call}( ).`) },
      { name: 'ZCL_A', source: classText('zcl_a', `NEW zcl_new( )->${call}( ).`) },
    ].map((object) => ({ kind: 'class', ...object }));
    const { results } = await checker.checkObjects({ objects });
    return objects.map(({ name }) => how(results.find(({ object_name }) => object_name === name)));
  };
  assert.deepEqual(await run('run'), ['passed sap', 'passed offline', 'passed offline']);
  assert.deepEqual(await run('nope'), ['passed sap', 'failed offline', 'failed offline']);
});

test('a new class that uses a new file of its workspace goes to the offline engine', async (t) => {
  const workspace = tempFolder({ 'zcl_other.clas.abap': classText('zcl_other', '') });
  const { check } = await hosted(t, { settings: { workspace } });
  assert.equal(how(await check(newClass('NEW zcl_other( )->run( ).'))), 'not_checked offline');
  assert.equal(how(await check(newClass('NEW zcl_nowhere( )->run( ).'))), 'failed sap');
});

test('on 7.50 a new table goes to the offline engine', async (t) => {
  const { sap, check } = await connected(t, { release: '7.50' });
  const table = { kind: 'table', name: 'ZNEW', source: TEXTS.table };
  const sound = await check(table);
  assert.equal(how(sound), 'not_checked offline');
  assert.match(sound.message, /no ADT endpoint for tables/);
  assert.equal(how(await check({ ...table, source: 'define table znew { key id : : ; }' })), 'failed offline');
  await assert.rejects(check({ kind: 'table', name: 'ZNEW' }), /cannot check tables/);
  assert.deepEqual(sap.writes, []);
});
