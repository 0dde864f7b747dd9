import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { tempFolder } from '../../support/product.js';
import { abapGitXml, aClass, assertFails, assertPasses, check, checkClass, findingsOf } from '../harness.js';
import { ruleCases } from './rules/cases.js';

const row = (objectType, objectKey, state, ...successors) => ({
  objectType,
  objectKey,
  state,
  successors: successors.map((each) => ({ objectKey: each })),
});
const LIST = [
  row('TABL', 'MARA', 'notToBeReleased', 'I_PRODUCT'),
  row('TABL', 'T000', 'notToBeReleasedStable'),
  row('CDS_STOB', 'I_PRODUCT', 'released'),
  row('CLAS', 'CL_ABAP_CONV_IN_CE', 'notToBeReleased', 'CL_ABAP_CONV_CODEPAGE'),
  row('CLAS', 'CL_ABAP_CHAR_UTILITIES', 'released'),
  row('FUNC', 'GUID_CREATE', 'notToBeReleased', 'CL_SYSTEM_UUID'),
  row('DTEL', 'CHAR20', 'deprecated'),
  row('TTYP', 'STRING_TABLE', 'released'),
];
const fileOf = (text) => join(tempFolder({ 'list.json': text }), 'list.json');
const releasedApis = fileOf(`\ufeff${JSON.stringify({ formatVersion: '1', objectReleaseInfo: LIST })}`);
const settings = { releasedApis, language: { isCloud: true } };
const inCloud = (body, files?) => ({ body, files, settings });
const unlisted = (body) => ({ body, settings: { language: { isCloud: true } } });

ruleCases('not_released', {
  invalid: [
    [inCloud('SELECT SINGLE matnr FROM «mara» INTO @DATA(id).'), /MARA is not released for ABAP Cloud. Use I_PRODUCT/],
    [inCloud('SELECT SINGLE mandt FROM «t000» INTO @DATA(id).'), /names no successor/],
    [inCloud('DATA id TYPE «mara»-matnr.'), /Use I_PRODUCT/],
    [inCloud('DATA reader TYPE REF TO «cl_abap_conv_in_ce».'), /Use CL_ABAP_CONV_CODEPAGE/],
    [inCloud('DATA(reader) = «cl_abap_conv_in_ce»=>create( ).'), /Use CL_ABAP_CONV_CODEPAGE/],
    [inCloud("CALL FUNCTION «'GUID_CREATE'»."), /Use CL_SYSTEM_UUID/],
    [inCloud('«cl_unlisted»=>go( ).'), /CL_UNLISTED is not released/],
    [unlisted('SELECT SINGLE vbeln FROM «vbak» INTO @DATA(id).'), /VBAK is not released .* a released CDS view/],
    [unlisted('DATA id TYPE «kna1»-kunnr.'), /KNA1 is not released/],
    [unlisted('DATA list TYPE REF TO «cl_salv_table».'), /Use a RAP service/],
    [unlisted("CALL FUNCTION «'GUID_CREATE'»."), /Use CL_SYSTEM_UUID/],
  ],
  warned: [[inCloud('DATA text TYPE «char20».'), /deprecated/]],
  valid: [
    unlisted('SELECT SINGLE name FROM /dmo/carrier INTO @DATA(name).\nDATA(code) = sy-subrc.'),
    inCloud('DATA: words TYPE string_table, flag TYPE abap_bool, code TYPE sy-subrc, it TYPE REF TO object.'),
    inCloud('TYPES mara TYPE i.\nDATA own TYPE mara.\nDATA(tab) = cl_abap_char_utilities=>horizontal_tab.'),
    inCloud('NEW cl_own( )->run( ).', { 'cl_own.clas.abap': aClass({ name: 'cl_own' }) }),
  ],
  unseen: [
    inCloud('SELECT SINGLE far_element FROM i_product INTO @DATA(id).'),
    inCloud('zcl_far=>go( ).\n/abc/cl_far=>go( ).'),
  ],
});

test('a view in the cloud language reads only released sources', () => {
  const source = 'define view entity zv as select from mara { key matnr }';
  assertFails(check({ kind: 'view', name: 'ZV', source }, undefined, settings), 'mara', /Use I_PRODUCT/);
});

test('outside the cloud language the list is not applied, and the result says so', () => {
  const { findings, notes } = checkClass({ body: 'DATA id TYPE mara-matnr.' }, undefined, { releasedApis });
  assert.deepEqual(findings, []);
  assert.match(notes.join(), /needs --abap-language cloud/);
});

test('a file that is no such list is refused with its cause', () => {
  for (const [text, message] of [
    ['{', /list.json .* cannot be used/],
    ['{"objectClassifications":[]}', /no list "objectReleaseInfo"/],
    ['{"objectReleaseInfo":[{}]}', /entry 1 lacks/],
  ])
    assert.throws(() => checkClass({}, undefined, { ...settings, releasedApis: fileOf(text) }), {
      kind: 'config',
      message,
    });
});

test('an object is checked as ABAP Cloud if its attributes say so, unless the user says otherwise', () => {
  const source = aClass({ body: 'SELECT SINGLE vbeln FROM vbak INTO @DATA(id).' });
  const checked = (attributes, settings?) =>
    check({ kind: 'class', name: 'ZCL_A' }, { 'zcl_a.clas.abap': source, ...attributes }, settings);
  const xml = (version) => ({
    'zcl_a.clas.xml': abapGitXml(
      `<VSEOCLASS><CLSNAME>ZCL_A</CLSNAME><LANGU>E</LANGU><DESCRIPT>A</DESCRIPT><STATE>1</STATE><FIXPT>X</FIXPT><UNICODE>${version}</UNICODE></VSEOCLASS>`,
    ),
  });
  const header = { description: 'A', originalLanguage: 'en', abapLanguageVersion: 'cloudDevelopment' };
  assertFails(checked(xml('5')), 'vbak', /not released/);
  assertFails(checked({ 'zcl_a.clas.json': JSON.stringify({ formatVersion: '1', header }) }), 'vbak', /not released/);
  assertPasses(checked(xml('X')));
  const linted = checked({ ...xml('X'), 'abaplint.json': '{ "syntax": { "version": "Cloud" } }' });
  assert.deepEqual(findingsOf(linted), ['W not_released']);
  assertPasses(checked(xml('5'), { language: { isCloud: false } }));
});
