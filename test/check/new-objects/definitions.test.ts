import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LOCAL_CALLER } from '../../../src/check/caller.js';
import { gather } from '../../../src/check/definitions/gather.js';
import { LookUp } from '../../../src/check/definitions/look-up.js';
import { Sap } from '../../../src/check/sap/system.js';
import { Systems } from '../../../src/check/systems.js';
import { silentLogger } from '../../../src/common/log.js';
import { connected } from '../../support/checker.js';
import { blocked, exception } from '../../support/fake-adt.js';
import { classText, LIBRARY } from '../../support/sources.js';

async function withLibrary(t, more = {}) {
  const parts = await connected(t, { objects: LIBRARY, ...more });
  const run = (body, options) => parts.check({ name: 'ZCL_NEW', source: classText('zcl_new', body) }, options);
  const systems = new Systems(parts.checker.settings, { log: silentLogger });
  t.after(() => systems.close());
  const find = (name, use = 'type') =>
    new LookUp(new Sap(systems.select(undefined, LOCAL_CALLER), 64), {}).find({ name, use });
  return { ...parts, run, find };
}

for (const [body, verdict] of [
  ['NEW zcl_library( )->run( ).', 'not_checked'],
  ['NEW zcl_library( )->inherited( ). NEW zcl_library( )->zif_base~greet( ).', 'not_checked'],
  ['NEW zcl_library( )->nope( ).', 'failed'],
  ['DATA o TYPE zorders. o-id = o-zznote.', 'not_checked'],
  ['DATA o TYPE zorders. CLEAR o-nope.', 'failed'],
  ['DATA l TYPE zorder_list. CLEAR l[ 1 ]-nope.', 'failed'],
  ['DATA v TYPE zi_order. v-orderid = v-zzextra.', 'not_checked'],
  ['DATA v TYPE zv_orders. CLEAR v-total.', 'not_checked'],
  ["CALL FUNCTION 'Z_ORDER_READ' EXPORTING id = 'A'.", 'not_checked'],
  ['SELECT SINGLE orderid FROM zi_order INTO @DATA(id).', 'not_checked'],
  ['DATA c TYPE zpool_count.', 'not_checked'],
  ['DATA c TYPE zpool_nope.', 'failed'],
  ['DATA c TYPE REF TO zcl_nowhere.', 'failed'],
]) {
  test(`without a host, ${body} is ${verdict}`, async (t) => {
    const { sap, run } = await withLibrary(t);
    const result = await run(body);
    assert.deepEqual([result.verdict, result.engine, sap.writes], [verdict, 'offline', []], JSON.stringify(result));
    if (verdict === 'failed') assert.equal(result.check_result.errors[0].line, 7);
    else assert.deepEqual(result.unverified, []);
  });
}

test("with --accept-offline the engine's verdict stands, unless SAP kept a definition back", async (t) => {
  const { sap, run } = await withLibrary(t, { settings: { acceptOffline: true } });
  for (const answer of [
    exception(403, 'NoAuthority', 'No'),
    blocked(),
    { status: 404 },
    { body: 'CLASS zcl_library DEFINITION.' },
  ]) {
    const stop = sap.intercept(({ path }) => (path.includes('zcl_library') ? answer : undefined));
    const { verdict, notes } = await run('NEW zcl_library( )->nope( ).');
    assert.deepEqual([verdict, /ZCL_LIBRARY was not read/.test(notes)], ['not_checked', true]);
    stop();
  }
  const { verdict, engine } = await run('NEW zcl_library( )->run( ).');
  assert.deepEqual([verdict, engine], ['passed', 'offline']);
});

test('definitions are cached for each user, but no error rests on an old one', async (t) => {
  const { sap, run } = await withLibrary(t, { users: { DEVELOPER: 'a', OTHER: 'b' } });
  const reads = () =>
    sap.requests.filter(({ path }) => path.endsWith('zcl_library/source/main')).map(({ user }) => user);
  await run('NEW zcl_library( )->run( ).');
  await run('NEW zcl_library( )->run( ).');
  await run('NEW zcl_library( )->run( ).', { caller: { ...LOCAL_CALLER, sap: { login: 'OTHER', password: 'b' } } });
  assert.deepEqual(reads(), ['DEVELOPER', 'OTHER']);
  const body = 'NEW zcl_library( )->added( ). NEW zcl_later( )->run( ).';
  assert.equal((await run(body)).verdict, 'failed');
  sap.add({ type: 'CLAS', name: 'ZCL_LIBRARY', active: classText('zcl_library', '').replaceAll('run', 'added') });
  sap.add({ type: 'CLAS', name: 'ZCL_LATER', active: classText('zcl_later', '') });
  assert.equal((await run(body)).verdict, 'not_checked');
});

test('names are read in parallel, within the limit on requests', async (t) => {
  const objects = Array.from({ length: 30 }, (_, index) => ({ ...LIBRARY[3], name: `ZE_${index}` }));
  const { sap, run } = await withLibrary(t, { objects, latencyMs: 5, settings: { maxSapRequests: 4, maxSapQueue: 8 } });
  const { unverified } = await run(objects.map(({ name }) => `DATA x${name} TYPE ${name}.`).join('\n'));
  assert.deepEqual([unverified, sap.counters.peakParallel], [[], 4]);
});

test('only what SAP certainly lacks is absent', async (t) => {
  const more = [
    { type: 'FUGR/FF', name: 'ENQUEUE_EZ', group: 'ZG', generated: true },
    { type: 'ENHO/XHH', name: 'ZODD' },
    ...Array.from({ length: 100 }, (_, index) => ({ type: 'MSAG/N', name: `ZMANY${index}` })),
  ];
  const { sap, find } = await withLibrary(t, { objects: [...LIBRARY, ...more] });
  const absent = async (...args) => (await find(...args)).absent === true;
  assert.deepEqual(
    await Promise.all([
      absent('ZNONE'),
      absent('ZNONE', 'include'),
      absent('ENQUEUE_EZ', 'function_module'),
      absent('ZODD'),
      absent('ZMANY'),
      absent('Z*'),
      absent('ZNONE', 'other'),
    ]),
    [true, true, false, false, false, false, false],
  );
  assert.ok(!sap.requests.some(({ path }) => path.includes('/vit/')));
  sap.intercept(({ path }) => (path.endsWith('/search') ? { body: '<ok/>' } : undefined));
  assert.equal(await absent('ZNONE'), false);
});

test('each type comes as the file that the engine reads, without its implementation', async (t) => {
  const key = { definition: 'keyComponents', kind: 'unique', components: ['ID'] };
  const secondaryKeys = [
    { identifier: 'BY_NOTE', access: 'nonUniqueSorted', definition: 'keyComponents', components: ['ZZNOTE'] },
  ];
  const more = [
    { type: 'TTYP', name: 'ZBY_ID', definition: { ...LIBRARY[6].definition, access: 'hashed', key, secondaryKeys } },
    { type: 'DTEL', name: 'ZREF', definition: { typeKind: 'refToClifType', typeName: 'ZIF_BASE' } },
    { type: 'DOMA', name: 'ZDOMAIN', definition: { dataType: 'DEC', length: 9, decimals: 2 } },
  ];
  const { find } = await withLibrary(t, { objects: [...LIBRARY, ...more] });
  const text = async (...args) => JSON.stringify((await find(...args)).files).replace(/\\n\s*/g, '');
  assert.deepEqual((await find('Z_ORDER_READ', 'function_module')).files, {
    'zorder.fugr.z_order_read.abap':
      'FUNCTION z_order_read\n  IMPORTING\n    VALUE(id) TYPE zorder_id.\nENDFUNCTION.\n',
  });
  assert.deepEqual((await find('/ABC/CL_PARENT', 'class')).files, {
    '#abc#cl_parent.clas.abap':
      'CLASS /abc/cl_parent DEFINITION PUBLIC.\nPUBLIC SECTION.\nINTERFACES zif_base.\nMETHODS inherited.\nENDCLASS.\n',
  });
  assert.match(
    await text('ZBY_ID'),
    /zby_id.ttyp.xml.*<ROWKIND>S<.*<ACCESSMODE>H<.*<KEYDEF>K<.*<KEYKIND>U<.*<KEYFIELD>ID<.*<DD43V>.*BY_NOTE<\/SECKEYNAME><ACCESSMODE>S</,
  );
  assert.match(await text('ZREF'), /<DOMNAME>ZIF_BASE<.*<REFKIND>R<.*<REFTYPE>C</);
  assert.match(await text('ZDOMAIN', 'other'), /zdomain.doma.xml.*<DATATYPE>DEC<.*<DECIMALS>000002</);
  assert.match(await text('ZV_ORDERS', 'data_source'), /total : abap.dec\(9,2\);/);
});

test('on 7.50 a table comes flat, with the fields of its appends, and a table type stays unverified', async (t) => {
  const { find } = await withLibrary(t, { release: '7.50' });
  assert.deepEqual((await find('ZORDERS')).files, {
    'zorders.tabl.ddic': 'define table zorders {\n  key id : zorder_id;\n  zznote : abap.char(20);\n}\n',
  });
  assert.deepEqual(await find('ZORDER_LIST'), { files: {}, absent: false });
});

test('an endless chain of names ends at the bounds', async () => {
  for (const [each, read] of [
    [1, 20],
    [40, 50],
  ]) {
    let count = 0;
    const check = async () => [{ unseen: Array.from({ length: each }, () => ({ name: `Z${count++}`, use: 'type' })) }];
    const { entries } = await gather({
      check,
      find: async ({ name }) => ({ files: { [name]: '' } }),
      maxNames: 50,
      width: 8,
    });
    assert.equal([...entries.values()].filter(({ failure }) => !failure).length, read);
  }
});
