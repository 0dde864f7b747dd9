// Sound code in styles that the documentation no longer shows.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withAdtSignature } from '../../../src/common/function-signature.js';
import { abapGitXml, assertFails, assertPasses, check, checkClass } from '../harness.js';

const ROWS = abapGitXml(
  '<DD40V><TYPENAME>ZROWS</TYPENAME><ROWTYPE>BAPIRET2</ROWTYPE><ROWKIND>S</ROWKIND><DATATYPE>STRU</DATATYPE><ACCESSMODE>T</ACCESSMODE><KEYDEF>D</KEYDEF><KEYKIND>N</KEYKIND><REFTYPE>C</REFTYPE></DD40V>',
);

for (const [title, source] of Object.entries({
  'a constructor expression in a macro':
    "DATA rows TYPE bapiret2_t.\nDEFINE add_row.\nAPPEND VALUE #( type = &1 id = &2 ) TO rows.\nEND-OF-DEFINITION.\nadd_row 'E' 'Z'.",
  'a parameter behind an unseen macro':
    'INCLUDE zfar.\nDATA kind TYPE c.\nbegin_of_block 1.\nPARAMETERS kind-net TYPE c.\nSTART-OF-SELECTION.\nCLEAR kind-net.',
  'a parameter behind AT SELECTION-SCREEN':
    'AT SELECTION-SCREEN OUTPUT.\nPARAMETERS late TYPE c.\nSTART-OF-SELECTION.\nCLEAR late.',
  'the name that a block of a selection screen is given': "INITIALIZATION.\n%b100000_block_1000 = 'Title'.",
  'a name directly behind the length of an output': "DATA total TYPE i.\nWRITE: / 'Sum', (12)total.",
  'a component named by digits':
    'DATA: BEGIN OF rows OCCURS 0, id TYPE i, 855 TYPE i, END OF rows.\nMODIFY rows TRANSPORTING 855 WHERE id = 1.',
  'results of a call in a background task':
    "DATA id TYPE i.\nCALL FUNCTION 'FAR' IN BACKGROUND TASK IMPORTING id = id EXCEPTIONS failed = 1.",
  'a table type that another subroutine declares too':
    'FORM a.\nTYPES tt_lines TYPE TABLE OF i.\nENDFORM.\nFORM b USING lines TYPE tt_lines.\nENDFORM.',
  'a message with INTO and RAISING': 'DATA text TYPE string.\nMESSAGE s001(00) INTO text RAISING failed.',
  'a calculation beside a column of type n':
    'DATA: BEGIN OF rows OCCURS 0, year TYPE n LENGTH 4, END OF rows.\nDELETE rows WHERE year = sy-tabix + 1.',
  'IS REQUESTED in a subroutine': 'FORM f TABLES rows.\nCHECK rows IS REQUESTED.\nENDFORM.',
  'a literal with a text symbol for a string of a subroutine':
    "PERFORM f USING 'Delete'(001).\nFORM f USING text TYPE string.\nENDFORM.",
  'IS SUPPLIED on the body of a table':
    'CLASS c DEFINITION.\nPUBLIC SECTION.\nMETHODS m EXPORTING rows TYPE string_table.\nENDCLASS.\nCLASS c IMPLEMENTATION.\nMETHOD m.\nCHECK rows[] IS SUPPLIED.\nENDMETHOD.\nENDCLASS.',
  'IS SUPPLIED in a subroutine on what may be a global parameter':
    'DATA title TYPE string.\nFORM f.\nCHECK title IS SUPPLIED.\nENDFORM.',
  'a work area that is named like its unseen table':
    'DATA: zfar TYPE zfar, row TYPE t000.\nINSERT zfar FROM zfar.\nINSERT zfar.\nDELETE zfar FROM row.',
  'an index or an expression for a table that something unseen declares':
    'INCLUDE zfar.\nDELETE rows FROM 1.\nDELETE rows FROM lines( others ).\nMODIFY rows FROM others[ 1 ].',
  "the work areas of the system's include": 'CHECK vari-variant IS INITIAL AND rsjobinfo IS INITIAL.',
  'a selection criterion whose type is named by nothing declared': 'SELECT-OPTIONS ids FOR (kna1-kunnr).',
  'LENGTH for a parameter of type i': 'PARAMETERS count TYPE i LENGTH 16.',
  'a mixed structure as the class of a message': "DATA row TYPE sflight.\nMESSAGE ID row TYPE 'I' NUMBER 1.",
  'plain lines for the messages of a transaction':
    "DATA: steps TYPE TABLE OF bdcdata, lines TYPE TABLE OF char200.\nCALL TRANSACTION 'FAR' USING steps MESSAGES INTO lines.",
  'an exception of the system that is not documented': 'TRY.\nCATCH cx_sy_send_dynpro_no_receiver.\nENDTRY.',
  'a constant of a type pool with a digit in its name': 'DATA mode TYPE c.\nmode = qx1_mode-write.',
  'a variable that was declared for two exceptions takes a third':
    'TRY.\nCATCH cx_uuid_error cx_salv_msg INTO DATA(error).\nCATCH cx_sy_zerodivide INTO error.\nENDTRY.',
  'a downcast of a row that may be missing':
    'DATA: types TYPE TABLE OF REF TO cl_abap_datadescr, type TYPE REF TO cl_abap_elemdescr.\ntype ?= VALUE #( types[ 1 ] OPTIONAL ).',
  'a constant of a type pool that nothing names': 'DATA mode TYPE c.\nmode = arxy_mode_write.',
  'DELETE FROM a row that is a reference':
    'DATA: rows TYPE TABLE OF REF TO object, row TYPE REF TO object.\nDELETE rows FROM row.',
  'CREATE DATA with a handle for an object reference':
    'DATA type TYPE REF TO cl_abap_tabledescr.\nCREATE DATA type TYPE HANDLE type.',
  'packages that are fetched without TABLE':
    'DATA: cursor TYPE cursor, rows TYPE TABLE OF scarr.\nFETCH NEXT CURSOR cursor INTO rows PACKAGE SIZE 9.',
  'one byte for the result of a conversion':
    'DATA byte TYPE x.\ncl_abap_conv_out_ce=>create( )->convert( EXPORTING data = 1 IMPORTING buffer = byte ).',
  'a bare LEAVE in a fixture that is marked as a test':
    'CLASS c DEFINITION FOR TESTING.\nPRIVATE SECTION.\nMETHODS setup FOR TESTING.\nENDCLASS.\nCLASS c IMPLEMENTATION.\nMETHOD setup.\nLEAVE.\nENDMETHOD.\nENDCLASS.',
  'an exception of the classes for data clusters': 'TRY.\nCATCH cx_sy_generic_key cx_sy_tabline_too_short.\nENDTRY.',
  'a method that early versions of the JSON class had in public': "DATA(name) = /ui2/cl_json=>pretty_name( 'A_B' ).",
  'an enumeration in a string function':
    'TYPES: BEGIN OF ENUM size, small, END OF ENUM size.\nDATA chosen TYPE size.\nDATA(name) = to_lower( chosen ).',
  'bytes that a method returns before CP': "CHECK cl_abap_codepage=>convert_to( `a` ) CP '*61'.",
  'a negative code for an exception': "CALL FUNCTION 'FAR' EXCEPTIONS error_message = -1.",
  'a header line beside a secondary key':
    'DATA rows TYPE SORTED TABLE OF t100 WITH UNIQUE KEY arbgb WITH NON-UNIQUE SORTED KEY k COMPONENTS text WITH HEADER LINE.',
  'a length in parentheses for a parameter of type i': 'PARAMETERS count(2) TYPE i.',
  'OTHERS for a method with exception classes':
    'DATA out TYPE REF TO cl_abap_conv_out_ce.\ncl_abap_conv_out_ce=>create( RECEIVING conv = out EXCEPTIONS OTHERS = 1 ).',
  'a typed reference to a generic row':
    'FORM f USING rows TYPE ANY TABLE.\nDATA row TYPE REF TO bapiret2.\nLOOP AT rows REFERENCE INTO row.\nENDLOOP.\nENDFORM.',
  'LEAVE LIST-PROCESSING with a screen to return to': 'LEAVE LIST-PROCESSING AND RETURN TO SCREEN 0.',
  'a literal directly behind the name of a macro': "DEFINE line.\nWRITE &1.\nEND-OF-DEFINITION.\nline'a'.",
  'a component named MOD': 'DATA: BEGIN OF row, id TYPE i, mod TYPE i, END OF row.\nrow = VALUE #( id = 1 mod = 2 ).',
  'a literal directly before the closing brace': "DATA(text) = |{ 'a'}|.",
  'a pragma with three number signs': 'DATA count TYPE i. ###DEBUG\nCLEAR count.',
  'an inline declaration from a part at a varying offset': 'DATA(part) = sy-uname+sy-tabix(2).',
  'expressions beside FOR ALL ENTRIES':
    "DATA rows TYPE TABLE OF scarr.\nSELECT DISTINCT ( url ) FROM scarr FOR ALL ENTRIES IN @rows WHERE carrid = @rows-carrid AND left( url, 1 ) = 'h' INTO TABLE @DATA(urls).",
  'a text in parentheses for a number':
    'CLASS c DEFINITION.\nPUBLIC SECTION.\nCLASS-METHODS m IMPORTING n TYPE i.\nENDCLASS.\nCLASS c IMPLEMENTATION.\nMETHOD m.\nm( n = ( CONV string( 1 ) ) ).\nENDMETHOD.\nENDCLASS.',
  'a numeric function in the text of a message': "MESSAGE 'Length ' && strlen( sy-uname ) TYPE 'I'.",
  'selection screen 0': 'SELECTION-SCREEN BEGIN OF SCREEN 0 AS SUBSCREEN.\nSELECTION-SCREEN END OF SCREEN 0.',
  'no blank before the value of an exception': "CALL FUNCTION 'FAR' EXCEPTIONS failed =1 OTHERS = 2.",
  'a column in parentheses in the old syntax':
    'DATA ids TYPE TABLE OF s_carr_id.\nSELECT DISTINCT ( carrid ) FROM scarr INTO TABLE ids.',
  'a varying offset behind WHERE': "DATA rows TYPE bapiret2_t.\nDELETE rows WHERE id+sy-tabix(1) = 'a'.",
  'a component with a hyphen beside a substructure of its first word':
    'DATA: BEGIN OF row, item-sum TYPE i, BEGIN OF item, id TYPE i, END OF item, END OF row.\nCLEAR row-item-sum.',
  'an attribute of an interface in the old SQL syntax':
    'INTERFACE keyed.\nDATA id TYPE s_carr_id.\nENDINTERFACE.\nCLASS c DEFINITION.\nPUBLIC SECTION.\nINTERFACES keyed.\nMETHODS m.\nENDCLASS.\nCLASS c IMPLEMENTATION.\nMETHOD m.\nSELECT COUNT(*) FROM scarr WHERE carrid = keyed~id.\nENDMETHOD.\nENDCLASS.',
  'OTHERS without a value': "CALL FUNCTION 'FAR' EXCEPTIONS failed = 1 OTHERS.",
  'a component before IS ASSIGNED': 'FIELD-SYMBOLS <row> TYPE bapiret2.\nCHECK <row>-id IS ASSIGNED.',
  'PACKAGE SIZE before INTO':
    'DATA rows TYPE TABLE OF t000.\nSELECT * FROM t000 PACKAGE SIZE 5 INTO TABLE rows.\nENDSELECT.',
  'a variable named FROM':
    'DATA: from TYPE mandt, row TYPE t000.\nSELECT SINGLE * FROM t000 INTO row WHERE mandt >= from AND mandt < 900.',
  'variables named like the keywords of SQL':
    'DATA: table TYPE t000, case TYPE t000.\nSELECT SINGLE * FROM t000 INTO table WHERE mandt = case-mandt.\nMODIFY t000 FROM table.',
  'a table named like an addition of SORT': 'DATA descending TYPE bapiret2_t.\nSORT descending BY id.',
  'the end of an enhancement section alone': 'CLEAR sy-subrc.\nEND-ENHANCEMENT-SECTION.',
  'a name for all columns of a data source':
    'SELECT a~* AS carrier, b~connid FROM scarr AS a JOIN spfli AS b ON a~carrid = b~carrid INTO TABLE @DATA(rows).\nCLEAR rows[ 1 ]-carrier-carrid.',
  'FREE within a loop of a class':
    'CLASS c DEFINITION.\nPUBLIC SECTION.\nMETHODS m.\nDATA rows TYPE string_table.\nENDCLASS.\nCLASS c IMPLEMENTATION.\nMETHOD m.\nLOOP AT rows INTO DATA(row).\nFREE rows.\nENDLOOP.\nENDMETHOD.\nENDCLASS.',
  "an internal method of SAP's grid": 'DATA grid TYPE REF TO cl_gui_alv_grid.\ngrid->_get_facade( ).',
  'a subquery in two pairs of parentheses':
    'SELECT * FROM t000 WHERE EXISTS ( ( SELECT * FROM t100 ) ) INTO TABLE @DATA(rows).',
  'a table named VALUES': 'DATA values TYPE string_table.\nDELETE TABLE values WITH TABLE KEY table_line = `a`.',
  'a table type with a stale REFTYPE': 'DATA rows TYPE zrows.\nSORT rows BY id.',
  'the result of SPLIT for a string_table':
    'FORM take USING words TYPE string_table.\nENDFORM.\nFORM give.\nSPLIT `a b` AT ` ` INTO TABLE DATA(parts).\nPERFORM take USING parts.\nENDFORM.',
}))
  test(`passes ${title}`, () =>
    assertPasses(check({ kind: 'program', name: 'Z', source: `REPORT z.\n${source}` }, { 'zrows.ttyp.xml': ROWS })));

test('passes a table type whose REFTYPE of a built-in type is stale', () =>
  assertPasses(check({ kind: 'table_type', name: 'ZROWS' }, { 'zrows.ttyp.xml': ROWS.replace('>C<', '>B<') })));

test('an operand of a later release fails for a stated release, and warns for that of abaplint.json', () => {
  const typesOf = (...rest) =>
    checkClass({ body: 'CASE iv_count MOD 2.\nWHEN 0.\nENDCASE.' }, ...rest).findings.map(({ type }) => type);
  assert.deepEqual(typesOf(undefined, { language: { release: 702 } }), ['E']);
  assert.deepEqual(typesOf({ 'abaplint.json': '{ "syntax": { "version": "v702" } }' }), ['W']);
});

test('abaplint.json does not refuse SQL that abaplint passes, nor stop a check for a stated release', () => {
  const parts = { body: 'SELECT SINGLE url FROM scarr WHERE carrid = @( sy-langu ) INTO @DATA(url).' };
  const linted = (version) => ({ 'abaplint.json': JSON.stringify({ syntax: { version } }) });
  assertPasses(checkClass(parts, linted('v740sp5')));
  assertPasses(checkClass(parts, linted('v999'), { language: { release: 750 } }));
  assertFails(checkClass(parts, linted('v999'), { language: { release: 740.08 } }), 'sy-langu', /needs 7.50/);
});

test('a name that begins with a word of the code is of no type pool', () => {
  assertFails(
    checkClass({ body: 'DATA order_size TYPE i.\norder_size = order_item_count.' }),
    'order_item_count',
    /not declared/,
  );
});

test("the release of abaplint.json fails nothing where that file's rules do not enforce it", () => {
  const typesOf = (rules) =>
    checkClass(
      { body: 'DATA count TYPE i.\ncount += 1.' },
      { 'abaplint.json': JSON.stringify({ syntax: { version: 'v750' }, rules }) },
    ).findings.map(({ type }) => type);
  assert.deepEqual([undefined, { parser_error: true }, { line_length: true }].map(typesOf), [['E'], ['E'], ['W']]);
});

test('an injection may use a test class', () => {
  const tests = `CLASS store DEFINITION FOR TESTING.\nPUBLIC SECTION.\nCLASS-DATA code TYPE i.\nENDCLASS.
    CLASS ltc DEFINITION FOR TESTING.\nPUBLIC SECTION.\nMETHODS m.\nENDCLASS.\nCLASS ltc IMPLEMENTATION.\nMETHOD m.
    TEST-INJECTION read.\nsy-subrc = store=>code.\nEND-TEST-INJECTION.\nENDMETHOD.\nENDCLASS.`;
  const body = 'TEST-SEAM read.\nEND-TEST-SEAM.';
  assertPasses(checkClass({ body }, { 'zcl_a.clas.testclasses.abap': tests }));
});

test('a view of the dictionary may read the field of an unseen append, and an external one names itself', () => {
  const view = (kind, table, field) =>
    abapGitXml(`<DD25V><VIEWNAME>ZV</VIEWNAME><VIEWCLASS>${kind}</VIEWCLASS></DD25V>
      <DD26V_TABLE><DD26V><TABNAME>${table}</TABNAME></DD26V></DD26V_TABLE>
      <DD27P_TABLE><DD27P><VIEWFIELD>${field}</VIEWFIELD><TABNAME>${table}</TABNAME><FIELDNAME>${field}</FIELDNAME></DD27P></DD27P_TABLE>`);
  for (const xml of [view('D', 'SFLIGHT', 'ZZCREW'), view('X', 'ZV', 'ID')])
    assertPasses(check({ kind: 'dictionary_view', name: 'ZV' }, { 'zv.view.xml': xml }));
});

test('the comment of a function module adds no demand to its XML', () => {
  const comment = ['IMPORTING', 'VALUE(ROW) LIKE  T000 STRUCTURE', '   T000', 'VALUE(TEXT) TYPE  STRING a remark'];
  const parameters = '<RSIMP><PARAMETER>ROW</PARAMETER></RSIMP><RSIMP><PARAMETER>TEXT</PARAMETER></RSIMP>';
  const files = {
    'zg.fugr.xml': abapGitXml(
      `<FUNCTIONS><item><FUNCNAME>Z_F</FUNCNAME><REMOTE_CALL>R</REMOTE_CALL><IMPORT>${parameters}</IMPORT></item></FUNCTIONS>`,
    ),
    'zg.fugr.z_f.abap': `FUNCTION z_f.\n${comment.map((line) => `*"  ${line}\n`).join('')}ENDFUNCTION.`,
  };
  assertPasses(check({ kind: 'function_module', name: 'Z_F' }, files));
  assert.equal(
    withAdtSignature(files['zg.fugr.z_f.abap']).split('\n').slice(2, 4).join(),
    '  VALUE(ROW) LIKE  T000,*"',
  );
});

test('a macro that a later method of a global class defines is unverified', () => {
  const methods = 'METHOD set_up.\nDEFINE tell.\nEND-OF-DEFINITION.\nENDMETHOD.';
  const report = checkClass({ members: 'METHODS set_up.', body: 'tell 1.', methods });
  assertPasses(report);
  assert.deepEqual(report.unverified, ['TELL']);
});

test('an attribute of an interface in the old SQL syntax is unverified', () => {
  const files = { 'zif_keyed.intf.abap': 'INTERFACE zif_keyed PUBLIC.\nDATA id TYPE s_carr_id.\nENDINTERFACE.' };
  const body = 'SELECT COUNT(*) FROM scarr WHERE carrid = zif_keyed~idd.';
  assert.deepEqual(checkClass({ members: 'INTERFACES zif_keyed.', body }, files).unverified, ['ZIF_KEYED']);
});

test('an enhancement need not state its name', () => {
  assertPasses(
    check({ kind: 'enhancement', name: 'ZE' }, { 'ze.enho.1a.abap': 'ENHANCEMENT 1  .\nCLEAR x.\nENDENHANCEMENT.' }),
  );
});

test('a first key is no client column for having MANDT in its name', () => {
  const files = { 'zlog.tabl.asddls': 'define table zlog { key zmandt : char03 not null; }' };
  assertPasses(checkClass({ body: "SELECT COUNT(*) FROM zlog WHERE zmandt = '900' INTO @DATA(count)." }, files));
});

test('only warns of => as a comparison in a method', () => {
  const report = checkClass({ body: 'CHECK sy-subrc => 4.' });
  assertPasses(report);
  assert.match(report.findings[0].text, /Write >=/);
});

test('the first class of an include that is checked alone is a local one', () => {
  const source = 'TYPES ty_id TYPE i.\nCLASS lcl DEFINITION.\nPUBLIC SECTION.\nDATA id TYPE ty_id.\nENDCLASS.';
  assertPasses(check({ kind: 'class', name: 'LCL', include: 'implementations', source }));
});

test("the work areas of the system's include are unverified", () => {
  const source = 'REPORT z.\nCLEAR: vari-nonsense, rsjobinfo-nope.';
  const report = check({ kind: 'program', name: 'Z', source });
  assertPasses(report);
  assert.deepEqual(report.unverified.toSorted(), ['RSJOBINFO', 'VARI']);
});
