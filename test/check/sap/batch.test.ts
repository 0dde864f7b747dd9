import assert from 'node:assert/strict';
import { test } from 'node:test';
import { connected, isCheckRun, started } from '../../support/checker.js';
import { exception, startFakeAdt } from '../../support/fake-adt.js';
import { connectStdio } from '../../support/product.js';

const BAD = 'x = UNDEFINED_x.';
const KINDS = {
  CLAS: 'class',
  INTF: 'interface',
  PROG: 'program',
  TABL: 'table',
  DOMA: 'domain',
  DDLS: 'view',
  BDEF: 'behavior_definition',
  DTEL: 'data_element',
};
const many = (count, packageOf = () => 'ZP') =>
  Array.from({ length: count }, (_, index) => ({
    type: Object.keys(KINDS)[index % 8],
    name: `ZO_${index}`,
    package: packageOf(index),
  }));
const named = (objects) => objects.map(({ type, name }) => ({ kind: KINDS[type], name }));
const verdicts = ({ results }) => results.map(({ verdict, object_name }) => `${verdict} ${object_name}`);

test('a package tree of 2,000 objects shows its three broken ones, in few tokens and with progress', async (t) => {
  const packages = Array.from({ length: 20 }, (_, index) => ({
    type: 'DEVC',
    name: `ZP_${index}`,
    package: index < 4 ? 'ZP' : `ZP_${index % 4}`,
  }));
  const objects = many(2000, (index) => `ZP_${index % 20}`);
  for (const index of [8, 1003, 1997]) Object.assign(objects[index], { active: '', inactive: BAD });
  const sap = await started(
    t,
    startFakeAdt({ objects: [...packages, ...objects, { type: 'MSAG/N', name: 'ZMSG', package: 'ZP' }], latencyMs: 1 }),
  );
  const client = await started(t, connectStdio([], sap.env));
  const progress = [];
  const call = { name: 'CheckObjects', arguments: { package_name: 'zp' } };
  const { content, structuredContent: answer } = await client.callTool(call, undefined, {
    onprogress: (step) => progress.push(step),
  });
  assert.deepEqual(answer.summary, { passed: 1997, failed: 3, not_checked: 0 });
  assert.deepEqual(verdicts(answer).sort(), ['failed ZO_1003', 'failed ZO_1997', 'failed ZO_8']);
  assert.deepEqual(answer.unsupported, { 'MSAG/N': ['ZMSG'] });
  assert.ok(
    content[0].text.length < 12_000 &&
      sap.counters.peakParallel <= 8 &&
      progress.length > 10 &&
      progress[0].total === 2000,
  );
});

for (const [title, selection] of [
  ['a package', () => ({ package: 'ZP' })],
  ['a list', (objects) => ({ objects: named(objects) })],
  [
    'a list with source',
    (objects) => ({
      objects: named(objects).map((each) => ({
        ...each,
        source: /domain|data_/.test(each.kind) ? undefined : 'REPORT z.',
      })),
    }),
  ],
]) {
  test(`200 clean objects of ${title} cost at most 40 requests`, async (t) => {
    const objects = many(200);
    const { sap, checker } = await connected(t, { objects, reverseOrder: true, upperCaseUris: true });
    assert.deepEqual((await checker.checkObjects(selection(objects))).summary, {
      passed: 200,
      failed: 0,
      not_checked: 0,
    });
    assert.ok(sap.counters.requests <= 40, `${sap.counters.requests} requests`);
  });
}

for (const missingObject of ['notProcessed', 'clean']) {
  test(`one object's trouble loses no other (missing objects are ${missingObject})`, async (t) => {
    const objects = [
      { type: 'CLAS', name: 'ZSILENT', noReport: true },
      { type: 'CLAS', name: 'ZDUMP' },
      { type: 'CLAS', name: 'ZBAD', active: BAD },
      { type: 'DOMA', name: 'ZD' },
    ];
    const { sap, checker } = await connected(t, { objects, missingObject });
    sap.intercept((request) =>
      isCheckRun(request) && request.body.includes('zdump') ? exception(500, 'Dump', 'Short dump') : undefined,
    );
    const wrong = [
      { kind: 'domain', name: 'ZNONE' },
      { kind: 'transaction', name: 'ZTX' },
      { kind: 'domain', name: 'ZSRC', source: 'x' },
    ];
    assert.deepEqual(verdicts(await checker.checkObjects({ objects: [...named(objects), ...wrong] })), [
      'failed ZBAD',
      ...['ZSILENT', 'ZDUMP', 'ZNONE', 'ZTX', 'ZSRC'].map((name) => `not_checked ${name}`),
      'passed ZD',
    ]);
    assert.equal(
      (await checker.checkObjects({ objects: [wrong[0], { kind: 'domain', name: 'ZD' }] })).verdict,
      'not_checked',
    );
  });
}

for (const nodeStructure of ['objects', 'folders']) {
  test(`packages: with and without subpackages, empty, missing (${nodeStructure})`, async (t) => {
    const objects = [
      { type: 'DEVC', name: '/A/SUB', package: '/A/TOP' },
      { type: 'DEVC', name: 'ZEMPTY' },
      { type: 'PROG', name: 'ZMAIN', package: '/A/TOP' },
      { type: 'PROG/I', name: 'ZINC', package: '/A/TOP', mainPrograms: ['ZMAIN'] },
      { type: 'FUGR', name: 'ZG', package: '/A/SUB' },
      { type: 'FUGR/FF', name: 'Z_FM', group: 'ZG', package: '/A/SUB', active: '', inactive: BAD },
    ];
    const { checker } = await connected(t, { objects, nodeStructure });
    assert.deepEqual(verdicts(await checker.checkObjects({ package: '/a/top', subpackages: false })).sort(), [
      'passed ZINC',
      'passed ZMAIN',
    ]);
    assert.equal(verdicts(await checker.checkObjects({ package: '/a/top' }))[0], 'failed ZG');
    assert.equal(
      (await checker.checkObjects({ package: 'ZEMPTY', objects: [{ kind: 'class', name: 'ZCL_A' }] })).verdict,
      'not_checked',
    );
    await assert.rejects(checker.checkObjects({ package: 'ZNONE' }), /Package ZNONE not found/);
  });
}

for (const release of ['modern', '7.50']) {
  test(`the drafts are checked as drafts, and one that cannot be is no pass (${release})`, async (t) => {
    const objects = [
      { type: 'CLAS', name: 'ZPART', includes: { macros: { active: '', inactive: BAD } } },
      { type: 'FUGR/FF', name: 'Z_FM', group: 'ZG', active: BAD, inactive: '' },
      { type: 'MSAG/N', name: 'ZROLE', inactive: '' },
    ];
    const { checker } = await connected(t, { objects, release });
    assert.deepEqual(verdicts(await checker.checkObjects({ inactive: true })), [
      'failed ZPART',
      'not_checked ZROLE',
      'passed Z_FM',
    ]);
  });
}

for (const release of ['modern', '7.40']) {
  test(`a transport request, or one of its tasks (${release})`, async (t) => {
    const { sap, checker } = await connected(t, {
      release,
      objects: [{ type: 'PROG', name: 'ZR', active: `REPORT z.\n${BAD}` }],
    });
    const method = { pgmid: 'LIMU', type: 'METH', name: 'ZCL_A', method: 'RUN' };
    const tasks = [
      { number: 'DEVK2', objects: [method, { type: 'CLAS', name: 'ZCL_A' }] },
      { number: 'DEVK3', objects: [{ pgmid: 'LIMU', type: 'REPS', name: 'ZR' }] },
    ];
    sap.addTransport({
      number: 'DEVK1',
      objects: [
        { pgmid: 'CORR', type: 'RELE', name: 'x' },
        { type: 'TRAN', name: 'ZT' },
      ],
      tasks,
    });
    const whole = await checker.checkObjects({ transportRequest: 'devk1' });
    assert.deepEqual([verdicts(whole), whole.unsupported], [['failed ZR', 'passed ZCL_A'], { TRAN: ['ZT'] }]);
    assert.deepEqual(verdicts(await checker.checkObjects({ transportRequest: 'DEVK2' })), ['passed ZCL_A']);
    await assert.rejects(checker.checkObjects({ transportRequest: 'DEVK9' }), { kind: 'not_found' });
  });
}

test('parts of one class travel together; two texts for one part are refused', async (t) => {
  const { sap, checker } = await connected(t);
  const part = (include, source) => ({ kind: 'class', name: 'ZCL_A', include, source });
  const { results } = await checker.checkObjects({ objects: [part('main', 'fine'), part('testclasses', BAD), part()] });
  assert.deepEqual(
    [results.length, results[0].check_result.errors[0].include, sap.checks().at(-1).artifacts.length],
    [1, 'testclasses', 2],
  );
  await assert.rejects(checker.checkObjects({ objects: [part('main', 'a'), part(undefined, 'b')] }), /given twice/);
});

test('a batch that is empty or too large is refused', async (t) => {
  const { checker } = await connected(t, { objects: many(11), settings: { maxBatchObjects: 10 } });
  await assert.rejects(checker.checkObjects({ objects: [] }), /Nothing is selected/);
  await assert.rejects(checker.checkObjects({ package: 'ZP' }), /more than 10 objects/);
});

test('cancelling ends a batch, and sends no further request', async (t) => {
  const { sap, checker } = await connected(t, { objects: many(200), settings: { maxSapRequests: 1 } });
  const cancel = new AbortController();
  sap.intercept((request) => (isCheckRun(request) ? (cancel.abort() ?? 'stall') : undefined));
  await assert.rejects(checker.checkObjects({ package: 'ZP' }, { signal: cancel.signal }), { kind: 'cancelled' });
  assert.equal(sap.requests.filter(isCheckRun).length, 1);
});

const ATC_OBJECTS = [
  { type: 'CLAS', name: 'ZX', package: 'ZP', active: 'ATC1_a\n  ATC2_b\nATC3_c' },
  { type: 'FUGR/FF', name: 'Z_FM', group: 'ZG', active: 'ATC2_a' },
];

for (const fake of [{}, { atcPolls: 2 }]) {
  test(`ATC findings have priority, line and excerpt (${JSON.stringify(fake)})`, async (t) => {
    const { checker } = await connected(t, { objects: ATC_OBJECTS, ...fake });
    const objects = [
      { kind: 'class', name: 'ZCL_A' },
      { kind: 'function_module', name: 'Z_FM' },
      { kind: 'class', name: 'ZNONE' },
    ];
    const batch = await checker.runAtc({ package: 'ZP', objects });
    assert.deepEqual(verdicts(batch).sort(), ['failed ZX', 'not_checked ZNONE', 'passed ZCL_A', 'passed Z_FM']);
    const { errors, warnings, info } = batch.results[0].check_result;
    assert.deepEqual(
      [errors[0].priority, warnings[0].priority, info[0].priority, warnings[0].line, warnings[0].excerpt],
      [1, 2, 3, 2, '  ATC2_b'],
    );
    assert.equal(batch.results.find(({ object_name }) => object_name === 'Z_FM').check_result.warnings.length, 1);
  });
}

test('an ATC worklist that stays empty is never clean', async (t) => {
  const { sap, checker } = await connected(t, { atcReadsEmpty: true });
  assert.equal(
    (await checker.runAtc({ objects: [{ kind: 'class', name: 'ZCL_A' }] }, { variant: 'DEFAULT' })).verdict,
    'not_checked',
  );
  assert.ok(!sap.requests.some(({ path }) => path.endsWith('/customizing')));
});

test('ATC is refused when turned off, offline, or lacking in the release', async (t) => {
  const run = async (options) =>
    (await connected(t, options)).checker.runAtc({ objects: [{ kind: 'class', name: 'ZCL_A' }] });
  await assert.rejects(run({ settings: { disableAtc: true } }), /turned off/);
  await assert.rejects(run({ settings: { offline: true, defaultSystem: undefined } }), /needs a SAP system/);
  await assert.rejects(run({ release: '7.40' }), /cannot run ATC/);
});

test('ATC does not pass what was never activated', async (t) => {
  const { checker } = await connected(t, {
    objects: [{ type: 'CLAS', name: 'ZNEW', package: 'ZP', inactive: 'ATC1_x' }],
  });
  for (const selection of [{ package: 'ZP' }, { inactive: true }, { objects: [{ kind: 'class', name: 'ZNEW' }] }]) {
    assert.deepEqual(verdicts(await checker.runAtc(selection)), ['not_checked ZNEW']);
  }
});

test("a draft in a program's include fails the program in a batch too", async (t) => {
  const objects = [
    { type: 'PROG', name: 'ZMAIN' },
    { type: 'PROG/I', name: 'ZINC', active: '', inactive: BAD, mainPrograms: ['ZMAIN'] },
  ];
  const { checker } = await connected(t, { objects, probeSeesParts: false });
  const selection = {
    objects: [
      { kind: 'program', name: 'ZMAIN' },
      { kind: 'class', name: 'ZCL_A' },
    ],
  };
  assert.deepEqual(verdicts(await checker.checkObjects(selection)), ['failed ZMAIN', 'passed ZCL_A']);
});

test('text pools, technical settings and frame programs among the drafts stand for their objects', async (t) => {
  const objects = [
    { type: 'CLAS', name: 'ZC', active: '', inactive: '', sideDraft: true },
    { type: 'PROG', name: 'ZR', sideDraft: true },
    { type: 'TABL', name: 'ZT', inactive: '', sideDraft: true },
    { type: 'FUGR', name: 'ZG', inactive: 'FUNCTION-POOL zg.' },
  ];
  const { checker } = await connected(t, { objects });
  assert.deepEqual(
    verdicts(await checker.checkObjects({ inactive: true })).sort(),
    ['ZC', 'ZG', 'ZR', 'ZT'].map((name) => `passed ${name}`),
  );
});

test("a batch says when it passes over a colleague's draft, or may have", async (t) => {
  const theirs = { type: 'CLAS', name: 'ZX', package: 'ZP', active: '', inactive: BAD, draftOwner: 'OTHER' };
  const { checker } = await connected(t, { objects: [theirs, ...many(30)] });
  const few = await checker.checkObjects({ objects: named([theirs, ...many(1)]) });
  assert.deepEqual(
    [few.notes, ...few.results.map(({ notes }) => /Another user has a draft/.test(notes))],
    [undefined, true, false],
  );
  assert.match((await checker.checkObjects({ package: 'ZP' })).notes[0], /Drafts of other users were not looked for/);
  assert.equal((await checker.checkObjects({ package: 'ZP', version: 'active' })).notes, undefined);
});

const ONE_CLASS = { objects: [{ kind: 'class', name: 'ZX' }] };

test('an ATC variant is looked up, sent as SAP spells it, and named', async (t) => {
  const objects = [{ type: 'CLAS', name: 'ZX', active: 'ATC1_a', atcVariant: 'ZSTRICT' }];
  const { sap, checker } = await connected(t, { objects, atcVariants: ['DEFAULT', 'ZSTRICT'] });
  const run = (variant) => checker.runAtc(ONE_CLASS, { variant });
  const { verdict, variant, results } = await run(' zstrict');
  assert.deepEqual([verdict, variant, results[0].variant], ['failed', 'ZSTRICT', 'ZSTRICT']);
  assert.match((await run()).results[0].message, /no ATC findings \(variant DEFAULT\)/);
  await assert.rejects(run('ZSTRIKT'), /no ATC check variant "ZSTRIKT". Did you mean ZSTRICT\?/);
  sap.options.atcListsNoVariants = true;
  assert.match(
    (await run('ZSTRIKT')).results[0].message,
    /not checked: SAP does not tell whether variant ZSTRIKT exists/,
  );
  sap.add({ type: 'CHKV/TYP', name: 'ZCLOUD' });
  assert.equal((await run('zcloud')).verdict, 'passed');
});

for (const [title, object, fake, verdict, said] of [
  ['an object that the first worklist leaves out', { atcOmissions: 1, active: 'ATC1_a' }, {}, 'failed', /1 error/],
  ['an object that both leave out', { atcOmissions: 2 }, {}, 'not_checked', /never mentions/],
  ['statistics above the worklist', {}, { atcStatistics: '0,0,2' }, 'passed', /no ATC findings/],
  [
    'a failed check beside others',
    { active: 'ATC3_a' },
    { atcFailure: 'run' },
    'passed',
    /One ATC check could not run/,
  ],
  ['a failed check alone', {}, { atcFailure: 'run' }, 'not_checked', /missing prerequisites/],
  ['a failure in the worklist', {}, { atcFailure: 'worklist' }, 'not_checked', /missing prerequisites/],
  ['syntax errors', { active: BAD }, {}, 'not_checked', /could not look at it/],
  ['syntax errors in German', { active: BAD }, { system: { language: 'DE' } }, 'not_checked', /Syntaxfehler/],
]) {
  test(`ATC: ${title} gives ${verdict}`, async (t) => {
    const { checker } = await connected(t, { objects: [{ type: 'CLAS', name: 'ZX', ...object }], ...fake });
    const [result] = (await checker.runAtc(ONE_CLASS)).results;
    assert.equal(result.verdict, verdict);
    assert.match(`${result.message} ${result.notes}`, said);
  });
}

test('on 7.50 ATC takes a package with a table', async (t) => {
  const objects = [...ATC_OBJECTS, { type: 'TABL', name: '/A/T', package: 'ZP' }];
  const { checker } = await connected(t, { objects, release: '7.50' });
  assert.deepEqual(verdicts(await checker.runAtc({ package: 'ZP' })), ['failed ZX', 'passed /A/T']);
});
