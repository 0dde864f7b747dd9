import { abapGitXml } from '../../harness.js';
import { ruleCases } from './cases.js';

/** A class with the method `m` of this signature. */
const method = (signature, body = '') => ({
  members: `METHODS m ${signature}.`,
  methods: 'METHOD m. ENDMETHOD.',
  body,
});
const FAR_TYPE = method('IMPORTING a TYPE zfar');
const FAR_CALL = 'DATA(a) = zcl_far=>m( b = 1 ).';
const TWO = 'IMPORTING a TYPE i b TYPE i';
const OUTPUT = 'EXPORTING a TYPE i RETURNING VALUE(r) TYPE i EXCEPTIONS failed';
const form = (call) => ({
  program: `DATA: n TYPE i, s TYPE string, t TYPE string_table.\n${call}\nFORM f TABLES rows USING a TYPE i CHANGING b. ENDFORM.`,
});

const files = {
  'zg.fugr.xml': abapGitXml(`<FUNCTIONS><item><FUNCNAME>Z_TAKE</FUNCNAME><IMPORT><RSIMP>
    <PARAMETER>HELPER</PARAMETER><TYP>REF TO OBJECT</TYP><REF_CLASS>X</REF_CLASS></RSIMP></IMPORT></item></FUNCTIONS>`),
  'zg.fugr.z_take.abap': 'FUNCTION z_take.\nENDFUNCTION.',
};

ruleCases('anonymous_type', {
  invalid: [
    [method('IMPORTING a TYPE «STANDARD TABLE OF i»'), /TYPES ty_rows TYPE STANDARD TABLE OF i/],
    [method('IMPORTING a TYPE «RANGE OF i»'), /ranges table/],
    [method('IMPORTING a TYPE c «LENGTH» 3'), /cannot state a length/],
    ['FIELD-SYMBOLS <a> TYPE «STANDARD TABLE OF i».', /Declare one first/],
    ['DATA a TYPE TABLE OF «STANDARD» TABLE OF i.', /TYPES first/],
    ['DATA a TYPE REF TO «TABLE» OF i.', /TYPES first/],
    ['DATA a TYPE TABLE OF c «LENGTH» 3.', /row type/],
  ],
  valid: [method('IMPORTING a TYPE STANDARD TABLE length TYPE i')],
  unseen: [FAR_TYPE],
});

ruleCases('blank_in_parameter', {
  invalid: [[method('RETURNING VALUE( «r» ) TYPE i'), /VALUE\(r\)/]],
  valid: [method('RETURNING VALUE(r) TYPE i')],
  unseen: [FAR_TYPE],
});

ruleCases('optional_output', {
  invalid: [[method('EXPORTING a TYPE i «OPTIONAL»'), /always optional/]],
  valid: [method('EXPORTING a TYPE i optional TYPE i CHANGING b TYPE i OPTIONAL')],
  unseen: [FAR_TYPE],
});

ruleCases('signature_order', {
  invalid: [[method('EXPORTING a TYPE i «IMPORTING» b TYPE i'), /The order is/]],
  valid: [method('IMPORTING b TYPE i EXPORTING a TYPE i RAISING cx_static_check')],
  unseen: [FAR_TYPE],
});

ruleCases('returning_by_value', {
  invalid: [
    [method('RETURNING «r» TYPE i'), /VALUE\(r\)/],
    [method('IMPORTING a TYPE i RETURNING «TYPE» i'), /needs a name/],
    [{ members: 'EVENTS done EXPORTING «a» TYPE i.' }, /VALUE\(a\)/],
  ],
  valid: [method('RETURNING VALUE(type) TYPE i')],
  unseen: [method('RETURNING VALUE(r) TYPE zfar')],
});

ruleCases('returning_fully_typed', {
  invalid: [
    [method('RETURNING VALUE(«r») TYPE p'), /LENGTH/],
    [method('RETURNING VALUE(«r») TYPE STANDARD TABLE'), /declare a table type/],
    [
      { ...method(''), members: 'TYPES rows TYPE TABLE OF i. METHODS m RETURNING VALUE(«r») TYPE rows.' },
      /WITH EMPTY KEY/,
    ],
  ],
  valid: [method('RETURNING VALUE(r) TYPE REF TO data')],
  unseen: [method('RETURNING VALUE(r) TYPE zfar')],
});

ruleCases('parameter_declared_twice', {
  invalid: [[method('IMPORTING a TYPE i EXPORTING «a» TYPE i'), /already declared/]],
  valid: [method(TWO)],
  unseen: [FAR_TYPE],
});

ruleCases('preferred_parameter', {
  invalid: [[method('IMPORTING a TYPE i OPTIONAL PREFERRED PARAMETER «b»'), /no IMPORTING parameter/]],
  valid: [method('IMPORTING a TYPE i OPTIONAL b TYPE i OPTIONAL PREFERRED PARAMETER b', 'm( 1 ).')],
  unseen: [FAR_TYPE],
});

ruleCases('parameter_default', {
  invalid: [
    [method('IMPORTING a TYPE string_table DEFAULT «VALUE #( )»'), /not an expression/],
    [method("IMPORTING a TYPE string_table DEFAULT «''»"), /does not fit/],
    [method('IMPORTING a TYPE string DEFAULT «cl_abap_char_utilities=>newline»'), /\(c LENGTH 1\) does not fit/],
    [method('IMPORTING a TYPE i DEFAULT «sy-datum»'), /does not fit/],
  ],
  valid: [
    method("IMPORTING a TYPE i DEFAULT -1 b TYPE d DEFAULT sy-datum c TYPE string DEFAULT ''"),
    method('IMPORTING a TYPE string DEFAULT space b TYPE csequence DEFAULT sy-uname'),
  ],
  unseen: [method('IMPORTING a TYPE zfar DEFAULT 1')],
});

ruleCases('unknown_parameter', {
  invalid: [
    ['run( «iv_cuont» = 1 ).', /Did you mean iv_count/],
    [method(TWO, 'm( «1» ).'), /a = … b = …/],
    [method('', 'm( «1» ).'), /takes no argument/],
    [method(OUTPUT, 'm( «a» = 1 ).'), /behind IMPORTING/],
    ['DATA(a) = NEW zcl_a( «b» = 1 ).', /constructor/],
    ['RAISE EXCEPTION TYPE cx_sy_conversion_no_date EXPORTING «text» = `a`.', /textid, previous, value/],
    [{ ...method(''), members: 'EVENTS done. METHODS m FOR EVENT done OF zcl_a IMPORTING «a».' }, /no parameter "a"/],
  ],
  valid: ['run( 1 ). run( iv_count = 1 ). CALL METHOD run EXPORTING iv_count = 1.'],
  unseen: [FAR_CALL],
});

ruleCases('unknown_exception', {
  warned: [[method(OUTPUT, 'm( EXCEPTIONS «faild» = 1 ).'), /Did you mean failed/]],
  valid: [method(OUTPUT, 'm( EXCEPTIONS failed = 1 OTHERS = 2 ).')],
  unseen: ['zcl_far=>m( EXCEPTIONS failed = 1 ).'],
});

ruleCases('parameter_passed_twice', {
  invalid: [
    ['run( iv_count = 1 «iv_count» = 2 ).', /twice/],
    ['DATA(a) = repeat( val = `a` occ = 1 «occ» = 2 ).', /twice/],
  ],
  valid: [method(TWO, 'm( a = 1 b = 1 ).')],
  unseen: ["CALL FUNCTION 'Z_FAR' EXPORTING a = 1 IMPORTING a = sy-subrc."],
});

ruleCases('missing_parameter', {
  invalid: [
    [method(TWO, '«m»( a = 1 ).'), /mandatory parameter "b"/],
    [method('CHANGING a TYPE i', '«m»( ).'), /"a"/],
    [{ members: 'EVENTS done EXPORTING VALUE(a) TYPE i.', body: 'RAISE EVENT «done».' }, /"a"/],
    [form('PERFORM «f» TABLES t USING n.'), /"b"/],
  ],
  warned: [[{ files, body: "CALL FUNCTION «'Z_TAKE'»." }, /mandatory parameter "helper"\.$/]],
  valid: [
    { files, body: "CALL FUNCTION 'Z_TAKE' EXPORTING helper = me." },
    'run( ).',
    method(OUTPUT, 'm( ).'),
    form('PERFORM f TABLES t USING n s.'),
  ],
  unseen: [FAR_CALL],
});

ruleCases('surplus_argument', {
  invalid: [[form('PERFORM f TABLES t USING n CHANGING s «n».'), /no parameter left/]],
  valid: [form('PERFORM f TABLES t USING 1 CHANGING s.')],
  unseen: [{ program: 'INCLUDE zfar. PERFORM f USING 1.' }],
});

ruleCases('parameter_type', {
  invalid: [
    ['DATA a TYPE int8. run( «a» ).', /\(int8\) is not compatible with parameter "iv_count" \(i\).*CONV/],
    ["run( «'a'» ).", /no number/],
    ['run( «|1|» ).', /not compatible/],
    [method('IMPORTING a TYPE string', 'm( «iv_count + 1» ).'), /not compatible/],
    [method('IMPORTING a TYPE data', 'm( «iv_count + 1» ).'), /no calculation/],
    [method('IMPORTING a TYPE string', "m( «'Text'(001)» )."), /not compatible/],
    [method('IMPORTING a TYPE string_table', 'DATA t TYPE TABLE OF string WITH EMPTY KEY. m( «t» ).'), /keys differ/],
    [method(OUTPUT, 'DATA s TYPE string. m( IMPORTING a = «s» ).'), /not compatible/],
    [method('CHANGING a TYPE REF TO object', 'DATA o TYPE REF TO zcl_a. m( CHANGING a = «o» ).'), /not compatible/],
    [form('PERFORM f TABLES t USING «s» n.'), /subroutine "f"/],
    [form('PERFORM f TABLES «s» USING n n.'), /internal table/],
  ],
  valid: [
    "run( '1' ). run( iv_count / 2 ). run( strlen( `a` ) ).",
    method('IMPORTING a TYPE REF TO object', 'm( me ).'),
    method('IMPORTING a TYPE char10 OPTIONAL RETURNING VALUE(r) TYPE syst', 'm( m( )-uname ).'),
    method(OUTPUT, 'DATA s TYPE string. m( RECEIVING r = s ).'),
  ],
  unseen: ['DATA a TYPE zfar. run( a ).'],
});

ruleCases('no_returning_parameter', {
  invalid: [[method('EXPORTING a TYPE i', 'DATA(b) = «m»( ).'), /with IMPORTING a = …/]],
  valid: [method(OUTPUT, 'DATA(b) = m( ).')],
  unseen: [FAR_CALL],
});

ruleCases('functional_call', {
  invalid: [
    [method(OUTPUT, 'DATA(b) = m( IMPORTING a = «DATA(c)» ).'), /cannot declare/],
    [method(OUTPUT, 'DATA(b) = m( EXCEPTIONS «failed» = 1 ).'), /EXCEPTIONS/],
  ],
  valid: [method(OUTPUT, 'm( IMPORTING a = DATA(c) RECEIVING r = DATA(d) ). DATA(b) = m( IMPORTING a = c ).')],
  unseen: [FAR_CALL],
});

ruleCases('inline_argument', {
  invalid: [
    [method('EXPORTING a TYPE any', 'm( IMPORTING a = DATA(«b») ).'), /generic \(any\)/],
    [{ body: "CALL FUNCTION 'Z_FAR' IMPORTING a = «DATA(b)».", settings: { language: { release: 758 } } }, /no type/],
  ],
  valid: [method('EXPORTING a TYPE clike b TYPE p', 'm( IMPORTING a = DATA(c) b = DATA(d) ). c = c && d.')],
  unseen: ['zcl_far=>m( IMPORTING a = DATA(b) ).'],
});

ruleCases('stray_comma', {
  invalid: [
    [method(TWO, 'm( 1«,» 2 ).'), /not separated by commas/],
    [method(TWO, 'm( a = 1«,» b = 2 ).'), /not separated by commas/],
  ],
  valid: [method(TWO, 'm( a = 1 b = 2 ).')],
  unseen: [FAR_CALL],
});

ruleCases('exporting_required', {
  invalid: [['zcl_far=>m( a = 1 «IMPORTING» b = sy-subrc ).', /need EXPORTING/]],
  valid: ['run( EXPORTING iv_count = 1 ).'],
  unseen: ['zcl_far=>m( EXPORTING a = 1 IMPORTING b = sy-subrc ).'],
});

ruleCases('unknown_method', {
  invalid: [
    ['«rum»( ).', /Did you mean run/],
    ['DATA(a) = «max»( val1 = 1 val2 = 2 ).', /nmax/],
    ['DATA(a) = «iv_count»( 1 ).', /data object/],
  ],
  valid: ['run( ).'],
  unseen: [{ header: 'INHERITING FROM zcl_far', body: 'far( ).' }],
});

ruleCases('unknown_subroutine', {
  invalid: [[form('PERFORM «g».'), /not defined/]],
  valid: [form('PERFORM g IN PROGRAM zother IF FOUND.')],
  unseen: [{ program: 'INCLUDE zfar. PERFORM g.' }],
});

ruleCases('built_in_function_position', {
  invalid: [
    ['«to_upper»( `a` ).', /cannot stand alone/],
    ['DATA(a) = «contains»( val = `a` sub = `a` ).', /xsdbool/],
    ['IF «strlen»( `a` ). ENDIF.', /no condition/],
  ],
  valid: ['DATA(a) = xsdbool( contains( val = `a` sub = `a` ) ).'],
  unseen: ['IF zcl_far=>contains( `a` ). ENDIF.'],
});

ruleCases('built_in_function_argument', {
  invalid: [
    ['DATA(a) = round( «iv_count» ).', /val = … dec = …/],
    ['DATA(a) = «round»( val = iv_count ).', /dec or prec/],
    ['DATA(a) = substring( val = `a` «offset» = 1 ).', /It has val, off, len/],
    ['DATA(a) = find( val = `a` sub = `a` «pcre» = `a` ).', /not both/],
    ['DATA(a) = «substring»( val = `a` ).', /off or len/],
    ['DATA(a) = «replace»( val = `a` with = `b` ).', /sub or regex/],
    ['DATA(a) = lines( «iv_count» ).', /internal table/],
    ['DATA(a) = strlen( «iv_count» ).', /character-like/],
    ['DATA(a) = xstrlen( «`a`» ).', /byte-like/],
    ['DATA t TYPE string_table. DATA(a) = line_index( «t» ).', /table expression/],
  ],
  valid: [
    'DATA(a) = strlen( |{ iv_count }| ) + nmax( val1 = 1 val2 = 2 ). DATA(b) = shift_left( val = `a` sub = `a` ).',
  ],
  unseen: ['DATA a TYPE zfar. DATA(b) = lines( a ) + strlen( a ).'],
});

const database = (signature, head = 'm BY DATABASE PROCEDURE', marker = 'INTERFACES if_amdp_marker_hdb.') => ({
  members: `${marker} TYPES: BEGIN OF row, id TYPE i, END OF row, rows TYPE TABLE OF row WITH EMPTY KEY. METHODS m ${signature}.`,
  methods: `METHOD ${head} FOR HDB LANGUAGE SQLSCRIPT${head.endsWith('FUNCTION') ? ' OPTIONS READ-ONLY' : ''}.\nreturn select 1 as id from dummy;\nENDMETHOD.`,
});
const FUNCTION = 'm BY DATABASE FUNCTION';

ruleCases('amdp_signature', {
  invalid: [
    [database('IMPORTING «a» TYPE i'), /VALUE\(a\)/],
    [database('RETURNING VALUE(«r») TYPE rows'), /cannot be RETURNING/],
    [database('IMPORTING VALUE(«a») TYPE row'), /must be elementary/],
    [database('IMPORTING VALUE(«a») TYPE string_table'), /rows are structures/],
    [database('IMPORTING VALUE(«a») TYPE c'), /complete type/],
    [database('IMPORTING VALUE(«a») TYPE i OPTIONAL'), /DEFAULT/],
    [database('EXPORTING VALUE(«a») TYPE i RETURNING VALUE(r) TYPE rows', FUNCTION), /only IMPORTING and RETURNING/],
    [database('', '«m» BY DATABASE FUNCTION'), /needs a RETURNING/],
  ],
  valid: [
    database('IMPORTING VALUE(a) TYPE i DEFAULT 1 EXPORTING VALUE(b) TYPE rows'),
    database('IMPORTING VALUE(a) TYPE rows RETURNING VALUE(r) TYPE rows', FUNCTION),
  ],
  unseen: [database('IMPORTING VALUE(a) TYPE zfar')],
});

ruleCases('amdp_method', {
  invalid: [[database('', '«m» BY DATABASE PROCEDURE', ''), /if_amdp_marker_hdb/]],
  warned: [[database('RETURNING VALUE(r) TYPE rows', '«m» BY DATABASE FUNCTION '), /READ-ONLY/]],
  valid: [database('AMDP OPTIONS READ-ONLY RETURNING VALUE(r) TYPE rows', `${FUNCTION} `)],
  unseen: [database('', undefined, 'INTERFACES zif_far.')],
});
