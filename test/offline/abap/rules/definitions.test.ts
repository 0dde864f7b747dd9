// The finer points of declarations, signatures, calls and CREATE.
import { checkClass } from '../../harness.js';
import { checkBody, checkProgram, twins } from './twins.js';

const GIVEN = `TYPES: BEGIN OF ty_row, a TYPE i, b TYPE c LENGTH 4, END OF ty_row, ty_rows TYPE TABLE OF ty_row WITH EMPTY KEY.
DATA: n TYPE i, s TYPE string, row TYPE ty_row, rows TYPE ty_rows, r TYPE REF TO data, any TYPE REF TO object.
INTERFACE task. DATA size TYPE i. METHODS run DEFAULT IGNORE. CLASS-METHODS reset DEFAULT IGNORE. ENDINTERFACE.
CLASS base DEFINITION.
  PUBLIC SECTION. INTERFACES task. DATA count TYPE i. EVENTS done.
    METHODS: self RETURNING VALUE(result) TYPE REF TO base, all RETURNING VALUE(result) TYPE ty_rows,
      take IMPORTING in TYPE data OPTIONAL EXPORTING out TYPE i EXCEPTIONS failed gone.
  PRIVATE SECTION. DATA secret TYPE i. METHODS on_done FOR EVENT done OF base.
ENDCLASS.
CLASS base IMPLEMENTATION.
  METHOD self. ENDMETHOD. METHOD all. ENDMETHOD. METHOD take. ENDMETHOD. METHOD on_done. ENDMETHOD.
ENDCLASS.
DATA o TYPE REF TO base.
START-OF-SELECTION.`;

const mesh = (association) =>
  `TYPES: BEGIN OF MESH m, one TYPE ty_rows ${association}, two TYPE ty_rows, END OF MESH m.`;
const heir = (members, body = '') =>
  `CLASS heir DEFINITION INHERITING FROM base. ${members} ENDCLASS. CLASS heir IMPLEMENTATION. ${body} ENDCLASS.`;
const family = (creation, section, body) => `CLASS old DEFINITION. PUBLIC SECTION. METHODS m. ENDCLASS.
  CLASS young DEFINITION INHERITING FROM old ${creation}. ${section} SECTION. CLASS-DATA size TYPE i. ENDCLASS.
  CLASS old IMPLEMENTATION. METHOD m. ${body} ENDMETHOD. ENDCLASS.`;
const implementing = (additions) => `CLASS job DEFINITION. PUBLIC SECTION. INTERFACES task ${additions}. ENDCLASS.`;

twins((text) => checkProgram(`${GIVEN} ${text}`), {
  length_not_allowed: [
    ['DATA «q TYPE i LENGTH 4¦q(4) TYPE i».', /only be stated/],
    ['DATA q TYPE «i¦ty_rows» INITIAL SIZE 4.', /for a table/],
  ],
  length_out_of_range: [
    ['DATA q TYPE TABLE OF i INITIAL SIZE «n¦4».', /not a constant/],
    ['DATA: BEGIN OF q OCCURS «-1¦0», a TYPE i, END OF q.', /negative/],
    ['CREATE DATA r TYPE p LENGTH «17¦n».', /1 to 16/],
  ],
  unknown_type: [['DATA q «TYPE task~size¦LIKE task=>size».', /Write task=>size/]],
  start_value: [
    ["DATA q TYPE utclong VALUE '2020«0101¦-01-01 00:00:00»'.", /start value/],
    ["DATA q TYPE ty_row VALUE «'a'¦IS INITIAL».", /cannot be the start value/],
    ["DATA q TYPE string VALUE «text-001¦'a'».", /not a constant/],
    ["TYPES: BEGIN OF ENUM e, e1 VALUE IS INITIAL, e2 VALUE «'x'¦1», END OF ENUM e.", /no number/],
  ],
  structure_content: [
    ['DATA BEGIN OF q. DATA a TYPE i. «n = 1.¦» DATA END OF q.', /cannot stand between/],
    ['DATA BEGIN OF q. DATA a TYPE i. «TYPES¦DATA» END OF q.', /needs DATA/],
    ['TYPES: BEGIN OF ENUM e, e1, «BEGIN OF q, a, END OF q,¦» END OF ENUM e.', /cannot stand between/],
    ['TYPES q TYPE ty_row WITH INDICATORS «a¦set».', /already has/],
    ['«DATA¦TYPES» q TYPE ty_row WITH INDICATORS set.', /follows TYPES/],
    ['TYPES q TYPE ty_row WITH INDICATORS set TYPE «any¦c».', /complete type/],
    ['TYPES q TYPE zfar READER FOR ALL BLOB COLUMNS «WRITER¦LOCATOR» FOR ALL CLOB COLUMNS.', /excludes/],
    ['TYPES q TYPE zfar READER FOR ALL «OTHER¦» COLUMNS.', /behind the columns/],
    [mesh('ASSOCIATION _two TO «three¦two» ON a = a'), /no node/],
    [mesh('ASSOCIATION _two TO two ON a = «b¦a»'), /not compatible/],
    [mesh('ASSOCIATION _two TO two ON a = a «USING KEY primary_key¦»'), /no sorted or hashed key/],
  ],
  mismatched_end: [['TYPES: BEGIN OF ENUM e, e1, END OF «¦ENUM» e.', /END OF ENUM e/]],
  component_declared_twice: [['TYPES BEGIN OF q. INCLUDE TYPE ty_row AS g. TYPES: «g¦h» TYPE i, END OF q.', /already/]],
  unknown_component: [['TYPES q TYPE ty_row WITH INDICATORS set. DATA w TYPE q. CLEAR w-set-«c¦b».', /no component/]],
  obsolete_in_class: [
    ['DATA q TYPE «ty_row¦ty_rows» WITH HEADER LINE.', /no table/],
    ['«TYPES¦DATA» q TYPE TABLE OF i WITH HEADER LINE.', /A type/],
  ],
  key_for_category: [
    ['DATA q TYPE «STANDARD¦SORTED» TABLE OF i WITH UNIQUE KEY TABLE LINE.', /standard table/],
    ['CREATE DATA r TYPE «STANDARD¦SORTED» TABLE OF ty_row WITH UNIQUE KEY a.', /standard table/],
    ['CREATE DATA r TYPE TABLE OF ty_row WITH KEY «primary_key COMPONENTS¦» a.', /neither/],
  ],
  generic_reference: [
    ['DATA q TYPE REF TO «table¦ty_rows».', /generic/],
    ['FORM f USING q TYPE REF TO «any¦data». ENDFORM.', /generic/],
  ],
  type_reference: [
    ['TYPES: BEGIN OF ty_node, next TYPE REF TO «ty_node¦data», END OF ty_node.', /itself/],
    ['DATA q TYPE «(s)¦string».', /CREATE DATA/],
    ['DATA q LIKE «rows[ 1 ]¦LINE OF rows».', /no expression/],
  ],
  undeclared_name: [
    ['DATA q «LIKE¦TYPE» ty_row.', /is a type/],
    ['DATA q «LIKE¦TYPE» string_table.', /is a type/],
  ],
  statics_position: [['«STATICS¦DATA» q TYPE i.', /in a procedure/]],
  not_visible: [
    [family('', '«PROTECTED¦PUBLIC»', 'young=>size = 1.'), /protected/],
    ['DATA q LIKE o->«secret¦count».', /private/],
  ],
  misplaced_statement: [['«FORM f.¦» INTERFACE j DEFERRED. «ENDFORM.¦» INTERFACE j. ENDINTERFACE.', /outside/]],
  syntax: [
    ['n = «VALUE #( rows[ 1 ] OPTIONAL )-a¦VALUE #( rows[ 1 ]-a OPTIONAL )».', /variable first/],
    ['o->self( )«=>¦->»task~reset( ).', /Write "->"/],
    ["s = 'a' & «`b`¦'b'».", /same kind/],
    [`s = 1«${'0'.repeat(31)}¦».`, /31 digits/],
  ],
  signature_order: [
    ['o->take( «IMPORTING out = n EXPORTING in = 1¦EXPORTING in = 1 IMPORTING out = n» ).', /The order is/],
    ['CALL FUNCTION s «CHANGING a = n TABLES b = rows¦TABLES b = rows CHANGING a = n».', /TABLES cannot/],
  ],
  parameter_passed_twice: [['o->take( EXCEPTIONS failed = 1 «failed¦gone» = 2 ).', /twice/]],
  exceptions_in_call: [
    ['o->take( EXCEPTIONS failed = «n¦1» ).', /constant/],
    ['o->take( EXCEPTIONS «OTHERS = 2 failed = 1¦failed = 1 OTHERS = 2» ).', /last/],
  ],
  parameter_type: [
    [
      'DATA: one TYPE TABLE OF ty_row WITH UNIQUE SORTED KEY k COMPONENTS a, two TYPE TABLE OF ty_row WITH UNIQUE SORTED KEY k COMPONENTS «b¦a». PERFORM f USING two. FORM f USING q LIKE one. ENDFORM.',
      /secondary keys/,
    ],
    ['o->take( «lines( rows )¦CONV i( lines( rows ) )» ).', /no calculation/],
    ['PERFORM f USING «o¦any». FORM f USING q TYPE REF TO object. ENDFORM.', /not compatible/],
  ],
  dynamic_call: [
    ['CALL METHOD o->self( )->take«¦( )».', /parentheses behind/],
    ['CALL METHOD o->(s)«( )¦».', /no parentheses/],
    ['CALL METHOD «¦o->»(s).', /Outside a class/],
    ['CALL METHOD «r¦o»->(s).', /object reference/],
    ['CALL METHOD o->(s) EXPORTING a = VALUE «#¦i»( ).', /name the type/],
    ['CREATE OBJECT any TYPE (s) «IMPORTING¦EXPORTING» a = n.', /only EXPORTING/],
    ['DATA q TYPE abap_«¦func_»parmbind_tab. CALL FUNCTION s PARAMETER-TABLE q.', /sorted/],
    ['DATA q TYPE «ty_rows¦abap_excpbind_tab». CALL METHOD o->(s) EXCEPTION-TABLE q.', /abap_excpbind_tab/],
  ],
  create_data_type: [
    ['CREATE DATA r TYPE «RANGE¦TABLE» OF i.', /ranges table/],
    ['CREATE DATA r «LIKE¦TYPE» (s).', /follows TYPE/],
  ],
  creation_handle: [
    ['DATA q TYPE REF TO cl_abap_«type¦struct»descr. CREATE DATA r TYPE HANDLE q.', /CAST it/],
    ['DATA q TYPE REF TO zcl_area. CREATE OBJECT o «AREA HANDLE q¦».', /SHARED MEMORY ENABLED/],
  ],
  cannot_instantiate: [
    [family('CREATE «PROTECTED¦PUBLIC»', 'PUBLIC', 'any = NEW young( ).'), /not even/],
    ['r = NEW «#¦i»( 1 ).', /what to create/],
    ['o = NEW #( «BASE o¦» ).', /only the arguments/],
  ],
  undeclared_method: [
    [heir('PUBLIC SECTION. «¦METHODS task~run REDEFINITION.»', 'METHOD task~run. ENDMETHOD.'), /inherited/],
  ],
  redefinition: [[heir('«PRIVATE¦PUBLIC» SECTION. METHODS task~run REDEFINITION.'), /public section/]],
  read_only: [
    ['«o->self( )¦o»->count = 1.', /through a call/],
    ['INTERFACE j. DATA size TYPE i «READ-ONLY¦». ENDINTERFACE. DATA q TYPE REF TO j. q->size = 1.', /READ-ONLY/],
  ],
  not_a_structure: [['FORM f USING q «¦TYPE ty_row». DATA w LIKE q. n = q-a. ENDFORM.', /no structure/]],
  offset_operand: [['s = n+«1¦0».', /no parts/]],
  subroutine_parameters: [
    ['FORM f TABLES q TYPE «ty_row¦ty_rows». ENDFORM.', /table type/],
    ['PERFORM f IN PROGRAM zfar TABLES «row¦rows».', /standard table/],
  ],
  program_statement: [['«FUNCTION f. ENDFUNCTION.¦»', /function group/]],
  invalid_name: [['DATA «¦n»23 TYPE i.', /A number/]],
  method_addition: [['INTERFACE j. METHODS m DEFAULT FAIL «DEFAULT IGNORE¦». ENDINTERFACE.', /no other/]],
  event_declaration: [
    [heir('PUBLIC SECTION. METHODS m.', 'METHOD m. RAISE EVENT done«( )¦». ENDMETHOD.'), /plain name/],
  ],
  method_not_implemented: [
    [
      `CLASS failure DEFINITION INHERITING FROM cx_no_check. PUBLIC SECTION. METHODS get_text REDEFINITION. ENDCLASS.
CLASS failure IMPLEMENTATION. «¦METHOD if_message~get_text. ENDMETHOD.» ENDCLASS.`,
      /not implemented/,
    ],
  ],
  instance_member_in_static_context: [
    [
      heir(
        'PUBLIC SECTION. METHODS strlen. CLASS-METHODS m.',
        'METHOD strlen. ENDMETHOD. METHOD m. n = «count¦strlen( s )». ENDMETHOD.',
      ),
      /instance attribute/,
    ],
  ],
  conflicting_additions: [['PERFORM f «IN PROGRAM zfar¦» ON COMMIT. FORM f. ENDFORM.', /combined/]],
  statement_operand: [["CALL CUSTOMER-FUNCTION '«0¦»001'.", /3 are allowed/]],
  handler_registration: [['«SET HANDLER o->on_done FOR o.¦»', /private/]],
  interfaces_statement: [
    [implementing('DATA VALUES size = «n¦1»'), /constants/],
    [implementing('FINAL METHODS «reset¦run»'), /cannot be final/],
  ],
});

twins(checkBody, {
  length_required: [['TYPES q TYPE p LENGTH 8 «¦DECIMALS 0».', /decimals/]],
  invalid_name: [['TYPES: BEGIN OF q, «1st¦first» TYPE i, END OF q.', /begins with/]],
  obsolete_in_class: [
    ["DATA: BEGIN OF q, a TYPE i, «'--',¦» END OF q.", /needs a name/],
    ['DATA q TYPE TABLE OF i WITH KEY «TABLE LINE¦table_line».', /table_line/],
  ],
});

twins((members) => checkClass({ members }), {
  structure_content: [['CLASS-DATA BEGIN OF q. «DATA¦CLASS-DATA» a TYPE i. CLASS-DATA END OF q.', /needs CLASS-DATA/]],
  invalid_name: [
    ['EVENTS e EXPORTING VALUE(«<a>¦a») TYPE i VALUE(b) LIKE sy-index VALUE(c) LIKE b.', /angle brackets/],
  ],
});
