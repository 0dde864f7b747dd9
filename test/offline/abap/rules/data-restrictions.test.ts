// What the keyword documentation demands of assignments, strings, time stamps and internal tables.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { errorsOf } from '../../harness.js';
import { checkProgram, twins } from './twins.js';

const HEAD = `TYPES: BEGIN OF pair, id TYPE i, code TYPE c LENGTH 4, END OF pair, pairs TYPE STANDARD TABLE OF pair WITH EMPTY KEY,
  BEGIN OF ENUM color, red, blue, END OF ENUM color.
DATA: n TYPE i, c TYPE c LENGTH 9, s TYPE string, x TYPE x LENGTH 2, f TYPE f, dec TYPE decfloat34, d TYPE d, t TYPE t,
  u TYPE utclong, stamp TYPE timestamp, hue TYPE color, row TYPE pair, rows TYPE pairs, texts TYPE string_table,
  ref TYPE REF TO pair, fault TYPE REF TO cx_root, old TYPE TABLE OF pair WITH HEADER LINE,
  sorted TYPE SORTED TABLE OF pair WITH UNIQUE KEY id, both TYPE SORTED TABLE OF pair WITH UNIQUE KEY id code,
  keyed TYPE TABLE OF pair WITH EMPTY KEY WITH NON-UNIQUE SORTED KEY by_code COMPONENTS code,
  BEGIN OF chars, code TYPE c LENGTH 4, END OF chars, lines LIKE TABLE OF chars,
  BEGIN OF deep, row TYPE pair, rows TYPE pairs, ref TYPE REF TO pair, END OF deep, deeps LIKE TABLE OF deep.
FIELD-SYMBOLS: <any> TYPE any, <n> TYPE i, <text> TYPE clike, <rows> TYPE STANDARD TABLE, <table> TYPE ANY TABLE.
`;
const reportOn = (text) => checkProgram(HEAD + text);
const inMethod = (body) =>
  `CLASS a DEFINITION. PUBLIC SECTION. METHODS m IMPORTING p TYPE c. ENDCLASS. CLASS a IMPLEMENTATION. METHOD m. ${body} ENDMETHOD. ENDCLASS.`;
const groups = (rest) => `rows = VALUE #( FOR GROUPS g OF r IN rows GROUP BY r-id ${rest} ( ) ).`;
const provide = (fields, area, bound) =>
  `PROVIDE FIELDS ${fields} FROM rows INTO ${area} VALID c BOUNDS id AND ${bound} BETWEEN 1 AND 9. ENDPROVIDE.`;

twins(reportOn, {
  type_mismatch: [
    ['«n¦s» = x BIT-OR x.', /only bytes/],
    ['deep = «<text>¦<any>».', /cannot be converted/],
    ['n = CONV «int8¦i»( hue ).', /base type/],
    ['hue = CONV #( «c¦n» ).', /base type/],
    ['TYPES to_pair LIKE ref. ref = «CONV to_pair¦CAST pair»( ref ).', /Use CAST/],
    [
      'TYPES: BEGIN OF twin, id TYPE i, code TYPE c LENGTH 4, END OF twin. DATA to TYPE REF TO «twin¦pair». ref = to.',
      /same structured type/,
    ],
    ['DATA: BEGIN OF a, v TYPE color, END OF a, BEGIN OF b, v TYPE «i¦color», END OF b. a = b.', /layouts differ/],
    ['READ TABLE lines INDEX 1 INTO «c¦chars» COMPARING code.', /not compatible/],
    ['APPEND «c¦chars» TO lines SORTED BY code.', /not compatible/],
  ],
  assign_memory: [
    ['ASSIGN c+1(2) TO «FIELD-SYMBOL(<part>)¦<any>».', /FIELD-SYMBOLS/],
    ['ASSIGN «row¦ref»->(s) TO <any>.', /Only a reference/],
    ['ASSIGN COMPONENT «row¦chars» OF STRUCTURE row TO <any>.', /name or a position/],
    ['ASSIGN rows[ 1 ] TO <any> «CASTING TYPE (s)¦».', /without RANGE or TYPE/],
    ['ASSIGN «x¦f» TO <n> CASTING.', /shorter/],
    ['ASSIGN «rows¦s» TO <any> CASTING TYPE string.', /its own type/],
    ['APPEND row TO rows ASSIGNING «<any>¦<n>» CASTING.', /complete type/],
  ],
  corresponding_operands: [
    ['DATA: BEGIN OF a, rows TYPE TABLE OF syst, END OF a. deep = CORRESPONDING #( «¦DEEP» a ).', /rows cannot/],
    [
      'DATA: BEGIN OF a, id TYPE pairs, code TYPE c, END OF a. row = CORRESPONDING #( a EXCEPT «code¦id» ).',
      /id cannot/,
    ],
    ['DATA: BEGIN OF a, id TYPE x, END OF a. MOVE-CORRESPONDING «EXACT¦» a TO row.', /id cannot/],
    ['row = CORRESPONDING #( «EXACT¦» BASE ( row ) chars ).', /EXACT cannot/],
    ['row = CORRESPONDING #( chars «DISCARDING DUPLICATES¦» ).', /only for tables/],
    ['deep = CORRESPONDING #( deeps[ 1 ] MAPPING ( row = row «¦EXCEPT *» ) ).', /Parentheses/],
    ['row = CORRESPONDING #( chars MAPPING id = DEFAULT «rows¦1» ).', /cannot be converted/],
    ['«deeps¦sorted» = CORRESPONDING #( rows FROM sorted USING id = id ).', /to the result/],
  ],
  exact_operand: [
    ['n = EXACT #( «sqrt¦abs»( n ) + 1 ).', /exact calculation/],
    ['COMPUTE EXACT n = n «DIV¦/» 2.', /exact calculation/],
    ['MOVE EXACT «x¦c» TO n.', /without loss/],
    ['«chars-code¦c» = EXACT #( d ).', /without loss/],
    ['DATA tiny TYPE int1. tiny = EXACT #( «d¦n» ).', /without loss/],
  ],
  undeclared_name: [
    ['rows = VALUE #( FOR GROUPS g OF r IN rows INDEX INTO at GROUP BY «at¦r-id» ( id = at ) ).', /"at"/],
  ],
  creation_handle: [
    ['DATA h TYPE REF TO «cl_abap_typedescr¦cl_abap_datadescr». ASSIGN c TO <any> CASTING TYPE HANDLE h.', /subclass/],
  ],
  inline_type_unknown: [['GET REFERENCE OF «<any>¦row» INTO DATA(a).', /REF data/]],
  no_current_row: [
    ['LOOP AT rows INTO row USING KEY primary_key. DELETE rows «¦USING KEY loop_key». ENDLOOP.', /loop_key/],
  ],
  missing_argument: [['n = CONV i( «¦c» ).', /needs an operand/]],
  type_not_derivable: [
    ['APPEND LINES OF VALUE «#¦pairs»( ( id = 1 ) ) TO rows.', /Nothing here/],
    [inMethod('m( CONV #( «s¦n» ) ).'), /tells a length/],
    ['DATA(a) = CORRESPONDING «#¦pair»( BASE ( row ) chars ).', /Nothing here/],
  ],
  misplaced_inline_declaration: [['«DATA(a)¦fault» ?= fault.', /CAST/]],
  reference_to_expression: [
    ['GET REFERENCE OF «rows[ 1 ]¦row» INTO ref.', /REF #/],
    ['DATA(a) = REF #( rows[ 1 ]-code«+1(1)¦» ).', /no offset/],
  ],
  table_expression_as_target: [['ADD 1 TO «rows[ 1 ]¦row»-id.', /ASSIGN/]],
  operand_type: [
    ['«dec¦f» = 2 * sin( f ).', /decfloat/],
    ['f = sqrt( cos( f ) ) * «dec¦f».', /decfloat/],
    ['n += «to_upper¦strlen»( s ).', /this kind/],
  ],
  mixed_operators: [['n = «( x BIT-AND x )¦x» + 1.', /bit expression/]],
  number_operand: [
    ['row = rows[ «|1|¦1» ].', /number/],
    [inMethod('DELETE rows FROM «row¦2».'), /number/],
  ],
  format_option: [
    ["s = |{ n WIDTH = 3 PAD = «0¦'0'» }|.", /PAD cannot/],
    ['s = |{ n ALIGN = «row-id¦(row-id)» }|.', /in parentheses/],
  ],
  built_in_function_argument: [
    ['n = count( val = s sub = s case = «c¦abap_false» ).', /constant/],
    ['s = substring( val = s off = «to_upper( s )¦1» ).', /a number/],
    ['n = line_index( rows[ id = 1 ]«-id¦» ).', /not a component/],
    ['n = line_index( deep-rows«¦[ id = 1 ]» ).', /table expression/],
    ['n = dbmaxlen( «c¦s» ).', /string/],
    ['s = concat_lines_of( «rows¦lines» ).', /character-like rows/],
  ],
  invalid_regex: [
    ["FIND «REGEX¦PCRE» '<.*?>' IN s.", /only PCRE has "\*\?"/],
    ['s = match( val = s «regex¦pcre» = `(?<=a)b` ).', /only PCRE/],
  ],
  character_rows: [
    ['SEARCH «x¦c» FOR c.', /character-like/],
    ['SPLIT s AT c INTO TABLE «<table>¦<rows>».', /standard table/],
  ],
  statement_operand: [
    ['CLEAR x WITH x(1) «¦IN BYTE MODE».', /character-like/],
    ['DATA a TYPE «repl_result_tab¦match_result_tab». FIND ALL OCCURRENCES OF c IN s RESULTS a.', /match_result/],

    ['DESCRIBE TABLE rows LINES «hue¦n».', /number/],
    ['CONVERT TIME STAMP stamp TIME ZONE c INTO DATE «t¦c».', /a date/],
    ['CONVERT UTCLONG u INTO DATE «c¦d» TIME ZONE c.', /type d/],
    ['CONVERT DATE d TIME t FRACTIONAL SECONDS «f¦dec» TIME ZONE c INTO UTCLONG u.', /decfloat34/],
    ["ASSIGN c TO <any> TYPE «'Q'¦'C'».", /letters/],
    ['MOVE «to_upper¦strlen»( s ) TO c.', /MOVE takes no/],
  ],
  conflicting_additions: [
    ['LOOP AT rows INTO row «WHERE id = 1 STEP -1¦STEP -1 WHERE id = 1». ENDLOOP.', /must stand before/],
    ['MODIFY «TABLE¦» rows FROM row TRANSPORTING code WHERE id = 1.', /cannot be combined/],
    ['READ TABLE rows INDEX 1 «ASSIGNING <any>¦INTO row» COMPARING id.', /need INTO/],
    ['CONCATENATE x x INTO x IN BYTE MODE «RESPECTING BLANKS¦».', /cannot be combined/],
  ],
  row_component: [
    ['SORT rows BY code+«n¦1»(1).', /constant/],
    ['DELETE rows WHERE «id = 1 AND¦» (s).', /whole condition/],
    ['DELETE rows WHERE («rows¦texts»).', /table of texts/],
    ['READ TABLE rows INTO row WITH KEY («n¦s») = 1.', /is a text/],
    ['SORT texts BY table_line«(1)¦».', /string/],
    ['MODIFY deeps FROM deep INDEX 1 TRANSPORTING ref«->id¦».', /points to/],
  ],
  unknown_component: [
    ['LOOP AT rows INTO row. AT NEW «name¦id». ENDAT. ENDLOOP.', /no component/],
    [provide('«name¦code»', 'row', 'id'), /no component/],
  ],
  provide_table: [
    [provide('*', '«chars¦row»', 'id'), /type of the rows/],
    [provide('*', 'row', '«code¦id»'), /d, i, n or t/],
  ],
  missing_row_target: [
    ['APPEND «rows¦old».', /no header line/],
    [inMethod('LOOP AT old «¦INTO row». ENDLOOP.'), /within a class/],
  ],
  row_of_temporary_table: [['READ TABLE «deeps[ 1 ]¦deep»-rows INDEX 1 ASSIGNING <any>.', /ASSIGN a table/]],
  field_symbol_needed: [['LOOP AT rows INTO row GROUP BY row-id ASSIGNING «n¦<n>». ENDLOOP.', /field symbol/]],
  unknown_table_key: [["DELETE <rows> INDEX 1 USING KEY «by_code¦('BY_CODE')».", /generic/]],
  table_key_components: [
    ['READ TABLE deeps INTO deep WITH KEY row = row «row-id = 1¦».', /part of a component/],
    [
      'DATA days TYPE SORTED TABLE OF syst WITH UNIQUE KEY datum uzeit. READ TABLE days WITH KEY datum = d «index¦uzeit» = 1 BINARY SEARCH TRANSPORTING NO FIELDS.',
      /uzeit/,
    ],
  ],
  filter_needs_key: [["rows = FILTER #( «sorted¦both» WHERE id = 1 AND code = 'abcd' ).", /not part/]],
  table_key_changed: [
    [
      'LOOP AT keyed INTO row USING KEY by_code. MODIFY keyed FROM row USING KEY loop_key TRANSPORTING «code¦id». ENDLOOP.',
      /cannot be changed/,
    ],
  ],
  sort_key: [['DATA order TYPE abap_sortorder_tab. SORT rows «DESCENDING¦» BY (order).', /Leave this out/]],
  at_outside_loop: [['LOOP AT rows INTO row «GROUP BY row-id¦». AT FIRST. ENDAT. ENDLOOP.', /over groups/]],
  not_a_group: [
    [groups('«WITHOUT MEMBERS¦» FOR m IN GROUP g'), /no group/],
    [groups('FOR m IN GROUP «r¦g»'), /no group/],
    [groups('FOR m IN GROUP g «FROM 2¦»'), /only be limited/],
  ],
  group_key: [
    ['rows = VALUE #( FOR GROUPS «¦g» OF r IN rows GROUP BY r-id WITHOUT MEMBERS ( ) ).', /needs a name/],
    ['LOOP AT rows INTO row GROUP BY ( «name¦code» = row-code ) INTO chars. ENDLOOP.', /these names/],
  ],
});

const MESH =
  'TYPES: BEGIN OF MESH net, one TYPE pairs ASSOCIATION _to TO two ON id = id, two TYPE pairs, END OF MESH net. DATA m TYPE net.';

twins((text) => reportOn(`${MESH} ${text}`), {
  mesh_path: [
    ['row = «rows¦m-one»\\_to[ row ].', /no node/],
    ['«APPEND row TO¦INSERT row INTO TABLE» m-one\\_to[ row ].', /Only LOOP/],
    ['rows = VALUE #( FOR r IN m-one\\_to[ row ] «INDEX INTO at¦» ( r ) ).', /no index/],
    ['SET ASSOCIATION m-one«¦\\_to[ row ]» INITIAL.', /needs a path/],
  ],
});

for (const text of [
  'APPEND TO old.',
  'WRITE (s) TO c.',
  'texts = CORRESPONDING #( rows MAPPING table_line = code ).',
  'SORT rows BY VALUE abap_sortorder_tab( ).',
  'row = CORRESPONDING #( DEEP EXACT chars ).',
  'COMPUTE EXACT hue = n. MOVE EXACT n TO hue.',
  'DATA: BEGIN OF a, row TYPE pair, rows LIKE sorted, ref LIKE ref, END OF a. deep = EXACT #( a ).',
  'GET BIT 1 OF x BIT-AND x INTO rows[ 1 ]-id.',
  'READ TABLE sorted INTO row WITH KEY primary_key COMPONENTS code = c.',
  'LOOP AT old. AT NEW old-id. ENDAT. AT END OF code(2). ENDAT. AT NEW <any>. ENDAT. ENDLOOP.',
])
  test(`sound: ${text}`, () => assert.deepEqual(reportOn(text).findings, []));

test('up to 7.58, a table expression with KEY names the whole key, except in line_exists( )', () => {
  const rules = (text, release) =>
    errorsOf(checkProgram(HEAD + text, { language: { release } })).map(({ rule }) => rule);
  assert.deepEqual(rules('row = both[ KEY primary_key id = 1 ].', 758), ['table_key_components']);
  assert.deepEqual(rules('row = both[ KEY primary_key id = 1 ].', 816), []);
  assert.deepEqual(rules('ASSERT line_exists( both[ KEY primary_key id = 1 ] ).', 758), []);
});
