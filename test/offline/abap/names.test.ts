import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isLikelyTypo } from '../../../src/offline/diagnostics/typos.js';
import { choiceAmong } from '../../../src/offline/parsing/text.js';
import { abapGitXml, aClass, assertFails, assertPasses, check, checkClass, findingsOf } from '../harness.js';

const inReport = (text, files?, settings?) =>
  check({ kind: 'program', name: 'ZA', source: `REPORT za.\n${text}\n` }, files, settings);
const stored = (name, files) => check({ kind: 'program', name }, files);
const programXml = (attributes) => abapGitXml(`<PROGDIR><NAME>ZA</NAME>${attributes}</PROGDIR>`);

for (const name of ['net_amount', 'tax_rate', 'max_items', 'year_total', 'line_count', 'abap_yes']) {
  test(`with nothing unseen, ${name} is not declared`, () => {
    assertFails(inReport(`DATA(x) = ${name}.`), name, /is not declared/);
  });
}

test('the message names the TYPE-POOLS statement that would explain a name, and that statement does', () => {
  assertFails(inReport('DATA(x) = qwer_limit.'), 'qwer_limit', /TYPE-POOLS qwer/);
  const report = inReport('TYPE-POOLS: slis, qwer.\nDATA(x) = qwer_limit.');
  assert.deepEqual([report.findings, report.unverified], [[], ['QWER_LIMIT']]);
  assert.deepEqual(report.unseen, [{ name: 'QWER', use: 'type_pool' }]);
  assertFails(inReport('TYPE-POOLS qwer.\nqwer_limit = 1.'), 'qwer_limit', /is not declared/);
});

test('a type pool that is known by name explains its prefix, however near a variable is', () => {
  const report = inReport('DATA g_trwbo_mode TYPE i.\ng_trwbo_mode = trwbo_mode.');
  assert.deepEqual([report.findings, report.unverified], [[], ['TRWBO_MODE']]);
});

test("what looks like a pool's constant is a warning", () => {
  for (const text of ['DATA(x) = qwer_c_limit.', 'DATA x TYPE qwe_size.\nx = qwer_limit.'])
    assert.deepEqual(findingsOf(inReport(text)), ['W undeclared_name'], text);
});

test('an unknown statement is a macro only where something can define it', () => {
  assertFails(inReport('frob_nicate this and that.'), 'frob_nicate', /frob_nicate/);
  for (const before of ['INCLUDE zunseen.', 'TYPE-POOLS frob.']) {
    const report = inReport(`${before}\nfrob_nicate this and that.`);
    assertPasses(report);
    assert.ok(report.unverified.includes('FROB_NICATE'));
  }
  assertPasses(inReport('rp-low-high.'));
});

test('a name near a local one is no error where something unseen can declare it', () => {
  const inherited = checkClass({ header: 'INHERITING FROM zcl_unseen', body: 'DATA lv_node TYPE i.\nlv_nope = 1.' });
  assert.deepEqual(findingsOf(inherited), ['W undeclared_name']);
  assert.deepEqual(findingsOf(inReport('TYPES ty_lines TYPE i.\nDATA note TYPE ty_tline.')), ['W unknown_type']);
  assertFails(checkClass({ header: 'INHERITING FROM zcl_unseen', body: '<row> = 1.' }), '<row>', /not declared/);
});

test("the kernel's names and SCREEN do not pass unread", () => {
  assert.deepEqual(inReport('DATA(x) = %_nothing.').unverified, ['%_NOTHING']);
  assert.deepEqual(inReport("PARAMETERS p_a TYPE i.\n%_p_a_%_app_%-text = 'A'.").unverified, []);
  assertPasses(inReport("DATA: BEGIN OF rows OCCURS 0, a, END OF rows.\nCALL 'X' ID 'ROWS' FIELD rows-*sys*."));
  assertFails(inReport('screen-nonsense = 1.'), 'nonsense', /has no component/);
  const report = inReport('LOOP AT SCREEN.\nscreen-active = 0.\nMODIFY SCREEN.\nENDLOOP.');
  assert.deepEqual([report.findings, report.unverified], [[], []]);
});

test("SAP's includes declare what the catalog says, and a partial one explains the rest", () => {
  assert.deepEqual(inReport('INCLUDE <icon>.\nWRITE icon_okay.').unverified, []);
  assertFails(inReport('INCLUDE <icon>.\nWRITE total.'), 'total', /not declared/);
  assert.deepEqual(inReport('INCLUDE lsvimdat.\nCLEAR maint_stat.').unverified, []);
  const report = inReport('INCLUDE lsvimdat.\nCLEAR total.');
  assertPasses(report);
  assert.deepEqual([report.unverified, report.unseen], [['TOTAL'], [{ name: 'LSVIMDAT', use: 'include' }]]);
});

for (const [text, name] of [
  ['DATA order TYPE vbak.\nCLEAR: order-vbeln, order-order_date.', 'VBAK-ORDER_DATE'],
  ['DATA day TYPE vbak-order_date.\nCLEAR day.', 'VBAK-ORDER_DATE'],
  ['SELECT vbeln, order_date FROM vbak INTO TABLE @DATA(orders).', 'VBAK-ORDER_DATE'],
  ['DATA order TYPE vbak.\nCLEAR order-kunr.', 'VBAK-KUNR (did you mean KUNNR?)'],
  ['cl_salv_tabel=>factory( ).', 'CL_SALV_TABEL (did you mean CL_SALV_TABLE?)'],
]) {
  test(`only ${name} is unverified in: ${text}`, () => assert.deepEqual(inReport(text).unverified, [name]));
}

test('a member that a much used object lacks is a warning too', () => {
  const report = inReport('DATA(x) = slis_ev_top_of_book.');
  assert.deepEqual([findingsOf(report), report.unverified], [['W undeclared_name'], ['SLIS_EV_TOP_OF_BOOK']]);
});

test("a customer's name that is nearly one of the workspace is a warning, once", () => {
  const files = { 'zcl_order.clas.abap': aClass({ name: 'zcl_order' }) };
  const report = inReport('DATA: a TYPE REF TO zcl_ordre, b TYPE REF TO zcl_ordre, c TYPE REF TO zcl_order2.', files);
  assert.deepEqual(findingsOf(report), ['W unknown_object']);
  assert.deepEqual(report.unverified, ['ZCL_ORDRE (did you mean ZCL_ORDER?)', 'ZCL_ORDER2']);
});

test("so is a function module's", () => {
  const files = { 'zg.fugr.z_read_order.abap': 'FUNCTION z_read_order.\nENDFUNCTION.' };
  assert.deepEqual(findingsOf(inReport("CALL FUNCTION 'Z_READ_ORDR'.", files)), ['W unknown_object']);
});

test('a domain is no type', () => {
  const files = { 'zcode.doma.xml': abapGitXml('<DD01V><DOMNAME>ZCODE</DOMNAME><DATATYPE>DATS</DATATYPE></DD01V>') };
  assert.deepEqual(findingsOf(inReport('DATA a TYPE zcode.', files)), ['W unknown_object']);
});

test('a likely typo is one letter in a word of some length', () => {
  const pairs = (text) => text.split(', ').map((pair) => pair.split(' '));
  for (const [a, b] of pairs(
    'KUNR KUNNR, VBLEN VBELN, GET_COLUMS GET_COLUMNS, ORDERID ORDER_ID, ZCL_SERVISE ZCL_SERVICE, ZCL_TAXES ZCL_TAX',
  ))
    assert.ok(isLikelyTypo(a, b), a);
  for (const [a, b] of pairs('WAERK WAERS, NAME1 NAME2, LVC_S_FCAT LVC_T_FCAT, ZCL_A_DPC ZCL_A_MPC, ZDATE ZLDATE, A A'))
    assert.ok(!isLikelyTypo(a, b), a);
});

test('an unknown member or parameter leads to the right one', () => {
  const body = 'cl_abap_unit_assert=>assert_equals( actual = 1 exp = 1 ).';
  assertFails(checkClass({ body }), 'actual', /\bact\b/);
  assert.equal(choiceAmong('SIZE', ['ROW', 'COLUMN']), ' It has row, column.');
  const many = [...'ABCDEFGH', 'GET_COLUMN_WIDTH'];
  assert.equal(choiceAmong('COLUMN_WIDTH', many), ' Nearest: get_column_width.');
  assert.equal(choiceAmong('NOTHING', many), '');
});

test("SAP's objects and members need the release that brought them", () => {
  const text = 'DATA flag TYPE abap_boolean.\ncl_abap_unit_assert=>skip( `no data` ).';
  const at = (language) => findingsOf(inReport(text, undefined, { language }));
  assert.deepEqual(at({ release: 750 }), ['E later_release', 'E later_release']);
  assert.deepEqual(at({ release: 758 }), []);
});

test("unseen data may have the name of one of SAP's types", () => {
  const text = 'DATA step LIKE LINE OF bdcdata.\nDATA BEGIN OF kept.\nINCLUDE STRUCTURE bukrs.\nDATA END OF kept.';
  assertPasses(inReport(`INCLUDE zunseen.\n${text}\ncol_key = 3.`));
  assert.deepEqual(findingsOf(inReport(text)), ['E not_a_table', 'E undeclared_name']);
});

test('in a class, LIKE names nothing of the dictionary', () => {
  const text = 'CLASS one DEFINITION. PUBLIC SECTION. DATA: a LIKE t000, b LIKE zunseen-id. ENDCLASS.';
  assert.deepEqual(findingsOf(inReport(text)), ['E undeclared_name', 'E undeclared_name']);
});

test('what only Unicode forbids is a warning in a program without UCCHECK', () => {
  const source = "REPORT za.\nDATA: tab TYPE x VALUE '09', row(9), a(4), b(4).\nSPLIT row AT tab INTO a b.";
  const under = (attributes) => stored('ZA', { 'za.prog.abap': source, 'za.prog.xml': programXml(attributes) });
  assert.ok(findingsOf(under('<SUBC>1</SUBC><FIXPT>X</FIXPT>')).includes('W character_operand'));
  assert.deepEqual(findingsOf(under('<SUBC>1</SUBC><FIXPT>X</FIXPT><UCCHECK>X</UCCHECK>')), ['E character_operand']);
});

test('an include is checked in the class that includes it', () => {
  const under = (text) =>
    stored('ZPART', { 'zcl_a.clas.abap': aClass({ body: 'INCLUDE zpart.' }), 'zpart.prog.abap': text });
  assertPasses(under('DATA(twice) = iv_count * 2.'));
  assertFails(under('DATA(twice) = count * 2.'), 'count', /not declared/);
});

test('a TOP include is no main program, although it has the REPORT statement', () => {
  const files = {
    'za_top.prog.abap': 'REPORT za.\nCLASS events DEFINITION.\nPUBLIC SECTION.\nMETHODS react.\nENDCLASS.',
  };
  assert.equal(stored('ZA_TOP', files).status, 'not_checked');
});

test('a method may be redefined by an alias of the subclass', () => {
  const members = 'ALIASES go FOR zif_unseen~go. METHODS go REDEFINITION.';
  const methods = 'METHOD go. super->zif_unseen~go( ). ENDMETHOD.';
  assertPasses(checkClass({ header: 'INHERITING FROM zcl_unseen', members, methods }));
});

test('missing blanks that SAP tolerates are told once for each file', () => {
  const { findings } = inReport("DATA a.\na ='a'.\na ='b'.\na ='c'.");
  assert.equal(findings.length, 1);
  assert.match(findings[0].text, /This file has 3 such places\.$/);
});

test('CONCATENATE may read what it declares, and a structure may have components without a name', () => {
  assert.deepEqual(findingsOf(inReport("CONCATENATE text 'a' INTO DATA(text).")), ['W undeclared_name']);
  assertFails(inReport("DATA 'to'."), 'to', /needs a name/);
  assertPasses(inReport("DATA: BEGIN OF label, town(9), space(1), code(5), space(1), ' ', 'to', END OF label."));
});

test('a literal with a text symbol has the length that the text pool gives it', () => {
  const members = 'METHODS put IMPORTING tag TYPE char10.';
  const methods = 'METHOD put. ENDMETHOD.';
  assertPasses(checkClass({ members, methods, body: "put( 'Crate weight'(001) )." }));
  assertFails(checkClass({ members, methods, body: "put( 'Crate weight' )." }), 'Crate', /12 characters/);
});
