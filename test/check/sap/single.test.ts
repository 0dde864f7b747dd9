import assert from 'node:assert/strict';
import { test } from 'node:test';
import { connected, isCheckRun } from '../../support/checker.js';
import { blocked, logonPage } from '../../support/fake-adt.js';

const BAD = 'x = UNDEFINED_x.';
const REPORT = 'REPORT z.\n';
const XML = { 'content-type': 'application/vnd.sap.adt.checkmessages+xml' };
const reports = (inner) => `<c:checkRunReports xmlns:c="urn:c">${inner}</c:checkRunReports>`;
const report = (inner, attributes = 'c:status="processed" c:statusText="Done"', name = 'zcl_a') =>
  `<c:checkReport c:triggeringUri="/sap/bc/adt/oo/classes/${name}" ${attributes}>${inner}</c:checkReport>`;
const answering = (sap, answer) =>
  sap.intercept((request) => (isCheckRun(request) ? { headers: XML, ...answer } : undefined));

// What the object has, the version asked for, and then: verdict, version checked, note.
for (const [title, object, request, verdict, version, note] of [
  ['a sound program without a draft', { type: 'PROG' }, { kind: 'program' }, 'passed', 'active'],
  [
    'its draft, which is not there',
    { type: 'PROG' },
    { kind: 'program', version: 'inactive' },
    'passed',
    'active',
    /no inactive version/,
  ],
  [
    'a draft that truly lacks REPORT',
    { type: 'PROG', active: REPORT, inactive: 'WRITE 1.' },
    { kind: 'program' },
    'failed',
    'inactive',
  ],
  [
    'the same, stated',
    { type: 'PROG', active: REPORT, inactive: 'WRITE 1.' },
    { kind: 'program', version: 'inactive' },
    'failed',
    'inactive',
  ],
  [
    'a broken draft behind the default',
    { type: 'CLAS', active: '', inactive: BAD },
    {},
    'passed',
    'active',
    /inactive version exists and was not checked/,
  ],
  [
    'a broken draft as latest',
    { type: 'CLAS', active: '', inactive: BAD },
    { version: 'latest' },
    'failed',
    'inactive',
  ],
  [
    'a broken active version with a sound draft',
    { type: 'CLAS', active: BAD, inactive: '' },
    {},
    'failed',
    'active',
    /inactive version exists/,
  ],
  ['a class that was never activated', { type: 'CLAS', inactive: BAD }, {}, 'failed', 'inactive', /no active version/],
  [
    'active of a group that was never activated',
    { type: 'FUGR', inactive: 'FUNCTION-POOL z.' },
    { kind: 'function_group', version: 'active' },
    'not_checked',
  ],
  [
    'a view, for which SAP falls back in silence',
    { type: 'DDLS' },
    { kind: 'view', version: 'inactive' },
    'passed',
    'active',
    /no inactive version/,
  ],
  [
    'an extension, for which SAP declines',
    { type: 'DDLX' },
    { kind: 'metadata_extension', version: 'inactive' },
    'passed',
    'active',
    /no inactive version/,
  ],
  [
    'a structure, about which SAP complains',
    { type: 'TABL/DS' },
    { kind: 'structure', version: 'inactive' },
    'passed',
    'active',
    /no inactive version/,
  ],
  [
    'an active version that truly lacks REPORT',
    { type: 'PROG', active: 'WRITE 1.', inactive: REPORT },
    { kind: 'program', version: 'active' },
    'failed',
    'active',
  ],
  ['a program as its own main program', { type: 'PROG' }, { kind: 'program', mainProgram: 'zx' }, 'passed', 'active'],
  ['a broken domain draft', { type: 'DOMA', active: '', inactive: BAD }, { kind: 'domain' }, 'failed', 'inactive'],
  ['source for a class with only a draft', { type: 'CLAS', inactive: BAD }, { source: 'fine' }, 'passed', 'inactive'],
  [
    'a draft that SAP does not process',
    { type: 'CLAS', active: '', inactive: '', notProcessed: 'Busy' },
    { version: 'latest' },
    'not_checked',
  ],
]) {
  test(`${title} is ${verdict}`, async (t) => {
    const { check } = await connected(t, {
      objects: [{ name: 'ZX', ...object }],
      system: { language: 'DE' },
      codes: false,
    });
    const result = await check({ name: 'ZX', ...request });
    assert.deepEqual([result.verdict, result.version], [verdict, version]);
    assert.equal(result.check_result.has_errors, verdict !== 'passed');
    assert.match(result.notes?.join() ?? '', note ?? /^$/);
  });
}

test('a draft in only an include or a module is found, even if the document hides it', async (t) => {
  const objects = [
    { type: 'CLAS', name: 'ZX', includes: { testclasses: { active: '', inactive: `\n${BAD}` } } },
    { type: 'FUGR/FF', name: 'Z_FM', group: 'ZG', active: '', inactive: BAD },
    { type: 'PROG', name: 'ZMAIN' },
    { type: 'PROG', name: 'ZOTHER' },
    { type: 'PROG/I', name: 'ZINC', active: '', inactive: BAD, mainPrograms: ['ZMAIN'] },
  ];
  const { check } = await connected(t, { objects, probeSeesParts: false });
  const [error] = (await check({ name: 'ZX', version: 'latest' })).check_result.errors;
  assert.deepEqual([error.include, error.line, error.excerpt], ['testclasses', 2, BAD]);
  assert.equal((await check({ kind: 'program', name: 'ZMAIN' })).check_result.errors[0].include, 'ZINC');
  assert.equal((await check({ kind: 'program', name: 'ZOTHER' })).verdict, 'passed');
  assert.equal((await check({ kind: 'function_group', name: 'ZG' })).check_result.errors[0].include, 'Z_FM');
});

test('an excerpt comes from the include that the finding points into, not from the text sent', async (t) => {
  const objects = [
    { type: 'FUGR/FF', name: 'Z_MINE', group: 'ZG' },
    { type: 'FUGR/FF', name: 'Z_SIBLING', group: 'ZG', active: `theirs\n${BAD}` },
  ];
  const { check, sap } = await connected(t, { objects });
  const [error] = (await check({ kind: 'function_module', name: 'Z_MINE', source: 'one\ntwo' })).check_result.errors;
  assert.deepEqual([error.include, error.line, error.excerpt], ['Z_SIBLING', 2, BAD]);
  const [own] = (await check({ include: 'macros', source: BAD })).check_result.errors;
  assert.deepEqual([own.include, own.column, own.end_column, own.excerpt], ['macros', 5, 16, BAD]);
  assert.equal(sap.checks().at(-1).artifacts[0].uri, '/sap/bc/adt/oo/classes/zcl_a/includes/macros');
});

test('an include is checked within its main program', async (t) => {
  const objects = [
    { type: 'PROG', name: 'ZMAIN' },
    { type: 'PROG', name: '/A/OTHER' },
    { type: 'PROG/I', name: 'ZINC', active: BAD, mainPrograms: ['ZMAIN', '/A/OTHER'] },
    { type: 'PROG/I', name: 'ZORPHAN', mainPrograms: [] },
  ];
  const { check } = await connected(t, { objects });
  const include = (more) => check({ kind: 'program', name: 'ZINC', ...more });
  for (const version of [undefined, 'active']) {
    const { check_result, notes } = await include({ version });
    assert.equal(check_result.errors[0].excerpt, BAD);
    assert.match(notes[0], /within main program ZMAIN.*also used by \/A\/OTHER/);
  }
  assert.equal((await include({ mainProgram: '/a/other', source: 'fine' })).verdict, 'passed');
  await assert.rejects(include({ mainProgram: 'ZNO' }), /does not include ZINC/);
  assert.equal((await include({ name: 'ZORPHAN' })).verdict, 'not_checked');
});

test('on 7.50 a function module is found without its group', async (t) => {
  const { check } = await connected(t, { release: '7.50', objects: [{ type: 'FUGR/FF', name: 'Z_FM', group: 'ZG' }] });
  const { verdict, function_group_name } = await check({ kind: 'function_module', name: 'Z_FM' });
  assert.deepEqual([verdict, function_group_name], ['passed', 'ZG']);
});

test('a program that SAP names as its own include shows the text that was sent', async (t) => {
  const { check } = await connected(t, {
    programAsOwnInclude: true,
    objects: [{ type: 'PROG', name: 'ZR', active: `${REPORT}stored` }],
  });
  const [error] = (await check({ kind: 'program', name: 'ZR', source: REPORT + BAD })).check_result.errors;
  assert.deepEqual([error.line, error.excerpt, error.include], [2, BAD, undefined]);
});

for (const [type, kind] of Object.entries({
  SRVD: 'service_definition',
  SRVB: 'service_binding',
  DCLS: 'access_control',
  TTYP: 'table_type',
  XSLT: 'transformation',
})) {
  test(`a ${kind} is checked by name and within its package`, async (t) => {
    const objects = [
      { type, name: 'ZX', package: 'ZP' },
      { type, name: 'ZBAD', package: 'ZP', active: BAD },
    ];
    const { check, checker } = await connected(t, { objects });
    assert.equal((await check({ kind, name: 'ZBAD' })).verdict, 'failed');
    await assert.rejects(check({ kind, name: 'ZNONE' }), /not found/);
    assert.deepEqual((await checker.checkObjects({ package: 'ZP' })).summary, { passed: 1, failed: 1, not_checked: 0 });
  });
}

for (const [title, answer, reason] of [
  ['an empty body', { body: '' }, /empty body/],
  ['cut-off XML', { body: reports(report('')).slice(0, -5) }, /unreadable XML/],
  ['no report', { body: reports('') }, /no report/],
  ['a report on another object', { body: reports(report('', undefined, 'zcl_b')) }, /no report/],
  ['another document', { body: '<ok/>' }, /instead of <checkRunReports>/],
  ['a clean report under status 500', { status: 500, body: reports(report('')) }, /HTTP 500/],
  ['a logon page', logonPage(), /^[^<]*HTML page[^<]*single sign-on[^<]*$/],
  ['a block in front of ADT', blocked('Blocked by UCON'), /HTTP 403.*Blocked by UCON/],
]) {
  test(`${title} is an error`, async (t) => {
    const { sap, check } = await connected(t);
    answering(sap, answer);
    for (const version of ['active', undefined, 'latest']) await assert.rejects(check({ version }), reason);
  });
}

const message = (type, text = type, uri = '') =>
  `<c:checkMessage c:type="${type}" c:shortText="${text}" c:uri="${uri}"/>`;
for (const [title, answer, expected] of [
  ['each letter', { body: reports(report([...'AXWBIS'].map((type) => message(type)).join(''))) }, ['failed', 2, 2, 2]],
  ['a warning alone', { body: reports(report(message('W'))) }, ['passed', 0, 1, 0]],
  [
    'two reports, with a repeat',
    { body: reports(report(message('W')) + report(message('W') + message('E'))) },
    ['failed', 1, 1, 0],
  ],
  ['an echo of the status', { body: reports(report(message('E', 'Done'))) }, ['passed', 0, 0, 0]],
  ['a report without status', { body: reports(report('', '')) }, ['not_checked', 0, 0, 0]],
  [
    'one of two reports not processed',
    { body: reports(report('') + report('', 'c:status="notProcessed"')) },
    ['not_checked', 0, 0, 0],
  ],
  ['a report under status 400', { status: 400, body: reports(report(message('E'))) }, ['failed', 1, 0, 0]],
  [
    'the older layout',
    {
      body: reports(report('<messages><msg type="E" line="3"><shortText><txt>Old</txt></shortText></msg></messages>')),
    },
    ['failed', 1, 0, 0],
  ],
]) {
  test(`reads ${title}`, async (t) => {
    const { sap, check } = await connected(t);
    answering(sap, answer);
    const { verdict, check_result: lists } = await check();
    assert.deepEqual([verdict, lists.errors.length, lists.warnings.length, lists.info.length], expected);
  });
}

test('findings that are cut off keep the errors, and are counted', async (t) => {
  const { check } = await connected(t);
  const { check_result: lists } = await check(
    { source: 'OBSOLETE_a OBSOLETE_b\nUNDEFINED_a UNDEFINED_b' },
    { maxFindings: 3 },
  );
  assert.deepEqual(
    [lists.errors.length, lists.warnings.length, lists.total_messages, lists.omitted],
    [2, 1, 4, { errors: 0, warnings: 1, info: 0 }],
  );
});

test('a behavior definition shows the errors of both reporters, and cannot pass on one alone', async (t) => {
  const { sap, check } = await connected(t, {
    objects: [
      { type: 'BDEF', name: 'ZB' },
      { type: 'TABL', name: 'ZT' },
    ],
  });
  const behavior = (source) => check({ kind: 'behavior_definition', name: 'ZB', source });
  const { check_result } = await behavior('UNDEFINED_a\nUNDEFINED_b\nUNDEFINED_c\nUNIMPLEMENTED_d\nUNIMPLEMENTED_e');
  assert.deepEqual(
    check_result.errors.map(({ line }) => line),
    [1, 2, 3, 4, 5],
  );
  sap.options.refusedReporters = ['bdefImplementationCheck', 'tableStatusCheck'];
  assert.equal((await behavior('UNDEFINED_a')).verdict, 'failed');
  assert.match((await behavior('fine')).message, /not checked: bdefImplementationCheck did not run/);
  const table = await check({ kind: 'table', name: 'ZT' });
  assert.equal(table.verdict, 'passed');
  assert.match(table.notes[0], /tableStatusCheck did not run/);
});

test('fix hints come only on request', async (t) => {
  const messages = [{ text: 'Odd', fragment: 'start=1,0', type: 'W', longText: 'Because of this & that.' }];
  const { check } = await connected(t, { objects: [{ type: 'CLAS', name: 'ZX', active: BAD, messages }] });
  assert.doesNotMatch(JSON.stringify(await check({ name: 'ZX' })), /quick_fixes|long_text/);
  const { errors, warnings } = (await check({ name: 'ZX' }, { fixHints: true })).check_result;
  assert.match(errors[0].quick_fixes[0], /^[^<]+$/);
  assert.match(warnings[0].long_text, /Because of this & that\./);
});

for (const release of ['7.40', '7.50']) {
  for (const unsupportedType of ['error', 'noReport']) {
    test(`release ${release} (${unsupportedType}) says which types it lacks, and checks the others`, async (t) => {
      const { check } = await connected(t, {
        release,
        unsupportedType,
        objects: [
          { type: 'DOMA', name: 'ZD' },
          { type: 'TABL', name: 'ZT' },
        ],
      });
      for (const version of [undefined, 'active']) {
        await assert.rejects(
          check({ kind: 'domain', name: 'ZD', version }),
          /this release cannot check domains through ADT/,
        );
      }
      assert.equal((await check({ source: BAD })).verdict, 'failed');
      await assert.rejects(check({ name: 'ZNONE', version: 'latest' }), /not found/);
      const table = await check({ kind: 'table', name: 'ZT' }).then(({ notes }) => notes[0], String);
      assert.match(table, release === '7.50' ? /checked as a structure/ : /cannot check tables/);
    });
  }
}

test('without the list of drafts, a pass says what it may have missed', async (t) => {
  const { sap, check } = await connected(t);
  sap.intercept(({ path }) => (path.endsWith('/inactiveobjects') ? { status: 500 } : undefined));
  assert.match((await check({ version: 'latest' })).notes[0], /may have been missed/);
});

test('a second reporter that crashes is no pass', async (t) => {
  const { sap, check } = await connected(t, { objects: [{ type: 'TABL', name: 'ZT' }] });
  sap.intercept(({ query }) => (query.get('reporters') === 'tableStatusCheck' ? { status: 500 } : undefined));
  assert.equal((await check({ kind: 'table', name: 'ZT' })).verdict, 'not_checked');
});

test('a draft that SAP announces but cannot read gives way to the same text, active', async (t) => {
  const { sap, check } = await connected(t, { objects: [{ type: 'DDLX', name: 'ZX', active: 'text' }] });
  sap.intercept(({ path }) => (path.endsWith('/zx') ? { body: '<a version="inactive"/>' } : undefined));
  const { verdict, version, notes } = await check({ kind: 'metadata_extension', name: 'ZX' });
  assert.deepEqual([verdict, version], ['passed', 'active']);
  assert.match(notes[0], /SAP said/);
});
