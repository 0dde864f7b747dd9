import assert from 'node:assert/strict';
import { test } from 'node:test';
import { abapGitFile } from '../../../src/offline/abapgit/minimal-xml.js';
import { dotAbapGit, xmlFor } from '../../support/abapgit.js';
import { assertFails, assertPasses, check } from '../harness.js';

const TABLE = { 'zorder.tabl.ddic': 'define table zorder { key id : abap.int4; }' };
const view = (field) =>
  abapGitFile(
    'VIEW',
    `<DD25V><VIEWNAME>ZV</VIEWNAME><VIEWCLASS>D</VIEWCLASS></DD25V><DD26V_TABLE><DD26V><TABNAME>ZORDER</TABNAME></DD26V></DD26V_TABLE>
    <DD27P_TABLE><DD27P><VIEWFIELD>ID</VIEWFIELD><TABNAME>ZORDER</TABNAME><FIELDNAME>${field}</FIELDNAME></DD27P></DD27P_TABLE>`,
  );
const LOCK = view('ID').replace('ZV', 'EZORDER').replaceAll('DD26V', 'DD26E').replace('_VIEW', '_ENQU');
const MESSAGES = abapGitFile(
  'MSAG',
  '<T100A><ARBGB>ZM</ARBGB></T100A><T100><T100><MSGNR>001</MSGNR><TEXT>&amp;2 &amp;&amp; more</TEXT></T100></T100>',
);
const report = (body, files) =>
  check({ kind: 'program', name: 'ZP', source: `REPORT zp MESSAGE-ID zm.\n${body}` }, files);
const textsOf = ({ findings }) => findings.map(({ text }) => text).join('\n');

test('a classic view names fields of its tables', () => {
  const target = { kind: 'dictionary_view', name: 'ZV' };
  assertPasses(check(target, { ...TABLE, 'zv.view.xml': view('ID') }));
  assertFails(check(target, { ...TABLE, 'zv.view.xml': view('KEY_ID') }), 'KEY_ID', /ZORDER has no field/);
});

test('a lock object generates two function modules', () => {
  const files = { ...TABLE, 'ezorder.enqu.xml': LOCK };
  const call = (action, rest) => report(`CALL FUNCTION '${action}QUEUE_EZORDER' EXPORTING ${rest}.`, files);
  const sound = call('EN', "id = 1 x_id = 'X' mode_zorder = 'E' _wait = 'X' EXCEPTIONS foreign_lock = 1");
  assert.deepEqual([sound.findings, sound.unverified], [[], []]);
  assert.match(textsOf(call('DE', "_wait = 'X'")), /_wait/i);
});

for (const [statement, text] of [
  ['MESSAGE s001 WITH 1 2.', /^$/],
  ['MESSAGE s001(zm) WITH 1.', /takes 2 value/],
  ['MESSAGE s002.', /no message 002/],
  ["MESSAGE ID 'ZM' TYPE 'S' NUMBER 2.", /no message 2/],
  ["MESSAGE ID sy-msgid TYPE 'S' NUMBER 2.", /^$/],
  ['MESSAGE s002(other).', /^$/],
])
  test(statement, () => assert.match(textsOf(report(statement, { 'zm.msag.xml': MESSAGES })), text));

test('the code of an enhancement is read alone, and in its program where that is at hand', () => {
  const enhanced = (code, host = {}) =>
    check(
      { kind: 'enhancement', name: 'ZE' },
      {
        'ze.enho.1a.abap': `"Name: \\PR:ZP\\FO:SAVE\\SE:END\\EI\nENHANCEMENT 0 ZE.\n${code}\nENDENHANCEMENT.`,
        ...host,
      },
    );
  const host = { 'zp.prog.abap': 'REPORT zp.\nFORM save.\nDATA total TYPE i.\nENDFORM.' };
  assertPasses(enhanced('other = 1. RETURN.'));
  assertFails(enhanced('total = 1 +.'), 'total', /./);
  assertPasses(enhanced('total = 1.', host));
  assertFails(enhanced('other = 1.', host), 'other', /other/);
});

test('the modules of a screen exist, in its own file or in the XML', () => {
  const screen =
    '<item><HEADER><SCREEN>0100</SCREEN></HEADER><FLOW_LOGIC><L><LINE>MODULE leave.</LINE></L></FLOW_LOGIC></item>';
  const files = {
    '.abapgit.xml': dotAbapGit(),
    'src/zp.prog.xml': xmlFor('PROG', 'ZP').replace('</PROGDIR>', `$&<DYNPROS>${screen}</DYNPROS>`),
    'src/zp.prog.abap': 'REPORT zp.\nCALL SCREEN 100.\nMODULE status OUTPUT.\nENDMODULE.',
    'src/zp.prog.screen_0100.abap': 'PROCESS BEFORE OUTPUT.\nMODULE status.\nFIELD a MODULE check ON REQUEST.',
  };
  assert.equal(
    textsOf(check({ kind: 'program', name: 'ZP' }, files)),
    'ZP has no module CHECK.\nZP has no module LEAVE.',
  );
});

test('a module may lie in an include that is not at hand', () => {
  const files = {
    '.abapgit.xml': dotAbapGit(),
    'src/zp.prog.xml': xmlFor('PROG', 'ZP'),
    'src/zp.prog.abap': 'REPORT zp.\nINCLUDE lsvimixx.\nCALL SCREEN 100.',
  };
  assert.equal(textsOf(check({ kind: 'program', name: 'ZP' }, files)), '');
});

test('a reserved field name is a warning in a table that a system exported', () => {
  const xml = abapGitFile(
    'TABL',
    `<DD02V><TABNAME>ZORDER</TABNAME><TABCLASS>TRANSP</TABCLASS></DD02V>
    <DD03P_TABLE><item><FIELDNAME>LEVEL</FIELDNAME><KEYFLAG>X</KEYFLAG><DATATYPE>INT1</DATATYPE></item></DD03P_TABLE>`,
  );
  const typesOf = (text) =>
    check({ kind: 'table', name: 'ZORDER' }, { 'zorder.tabl.xml': text }).findings.map(({ type }) => type);
  assert.deepEqual([typesOf(xml), typesOf(`\ufeff${xml}`)], [['E'], ['W']]);
});

test('a service binding names a definition, and a transformation is well-formed', () => {
  const binding = { 'zb.srvb.xml': '<a><SRVB><SRVD_REF><NAME>ZS</NAME></SRVD_REF></SRVB></a>' };
  assertFails(
    check({ kind: 'service_binding', name: 'ZB' }, binding, { completeNamespaces: ['Z'] }),
    'ZS',
    /not exist/,
  );
  assertPasses(check({ kind: 'transformation', name: 'ZT', source: '<?sap.transform simple?><tt:transform/>' }));
  assertFails(check({ kind: 'transformation', name: 'ZT', source: '<a>\n<b></a>' }), '<b>', /well-formed/);
});

test('gCTS pieces make one object, and a finding goes back to its piece', () => {
  const files = {
    '.gcts.properties.json': '{}',
    'objects/CLAS/ZCL_A/CLAS ZCL_A.asx.xml': '<abap/>',
    'objects/CLAS/ZCL_A/CPUB ZCL_A.abap': 'CLASS zcl_a DEFINITION PUBLIC.\nPUBLIC SECTION.\nMETHODS run.',
    'objects/CLAS/ZCL_A/CPRI ZCL_A.abap': 'PRIVATE SECTION.\nDATA row TYPE zv.',
    'objects/CLAS/ZCL_A/METH RUN.abap': 'METHOD run.\nrow-nope = row-id.\nENDMETHOD.',
    'objects/DDLS/ZV/DDLS ZV.asx.json': JSON.stringify([
      { data: [{ SOURCE: 'define abstract entity zv { id : abap.int4; }' }] },
    ]),
    'objects/FUGR/ZG/FUGR ZG.asx.json': '[]',
  };
  const { findings } = check({ kind: 'class', name: 'ZCL_A' }, files);
  assert.deepEqual(
    findings.map(({ file, line }) => [file, line]),
    [['objects/CLAS/ZCL_A/METH RUN.abap', 2]],
  );
  assert.match(check({ kind: 'function_group', name: 'ZG' }, files).statusText, /gCTS/);
});
