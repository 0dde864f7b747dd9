// Events, friends, interfaces, tests and calls.
import { checkClass as checkGlobal } from '../../harness.js';
import { checkProgram, twins } from './twins.js';

const BASE = `INTERFACE shape. METHODS draw DEFAULT IGNORE. DATA area TYPE i. CONSTANTS pi TYPE i VALUE 3. ENDINTERFACE.
CLASS base DEFINITION.
  PUBLIC SECTION. EVENTS done EXPORTING VALUE(n) TYPE i. CLASS-EVENTS all.
    METHODS: on_done FOR EVENT done OF base, on_all FOR EVENT all OF base, give EXPORTING out TYPE REF TO base.
  PROTECTED SECTION. EVENTS inner. DATA size TYPE i. CONSTANTS most TYPE i VALUE 9.
ENDCLASS.
CLASS base IMPLEMENTATION. METHOD on_done. ENDMETHOD. METHOD on_all. ENDMETHOD. METHOD give. ENDMETHOD. ENDCLASS.
CLASS sibling DEFINITION INHERITING FROM base. ENDCLASS.
CLASS other DEFINITION CREATE PRIVATE. ENDCLASS.
DATA: o TYPE REF TO base, q TYPE REF TO other, any TYPE REF TO object, n TYPE i, s TYPE string.`;

/** "additions / members / the body of its method m". */
function checkClass(text) {
  const [additions, members, body = ''] = text.split(' / ');
  const method = members.includes('METHODS m') ? `METHOD m. ${body} ENDMETHOD.` : '';
  return checkProgram(`${BASE} CLASS a DEFINITION ${additions}. PUBLIC SECTION. ${members} ENDCLASS.
    CLASS a IMPLEMENTATION. ${method} ENDCLASS.`);
}

twins(checkClass, {
  handler_parameter: [[' / METHODS m FOR EVENT done OF base «CHANGING¦IMPORTING» n.', /cannot have CHANGING/]],
  event_declaration: [
    [' / METHODS m FOR EVENT done OF base «RAISING cx_root¦».', /RAISING/],
    [' / METHODS m FOR EVENT «inner¦done» OF base.', /protected in BASE/],
    ['INHERITING FROM base / «¦PROTECTED SECTION.» METHODS m FOR EVENT inner OF base.', /cannot be public/],
    [' / EVENTS e EXPORTING VALUE(«sender¦source») TYPE i.', /already/],
    ['«SHARED MEMORY ENABLED¦» / EVENTS e.', /neither/],
  ],
  friends: [
    ['«GLOBAL¦» FRIENDS base / DATA x TYPE i.', /Only a global/],
    ['«FRIENDS base FINAL¦FINAL FRIENDS base» / DATA x TYPE i.', /behind all/],
  ],
  superclass: [
    ['INHERITING FROM base «SHARED MEMORY ENABLED¦» / DATA x TYPE i.', /has not/],
    ['INHERITING FROM other «CREATE PUBLIC¦» / DATA x TYPE i.', /CREATE PRIVATE/],
  ],
  global_source: [['«PUBLIC¦» / DATA x TYPE i.', /Only a global/]],
  method_addition: [['FINAL / METHODS m «FINAL¦».', /final class/]],
  interfaces_statement: [
    [' / INTERFACES shape FINAL METHODS «paint¦draw».', /no method/],
    [' / INTERFACES shape DATA VALUES «pi¦area» = 4.', /constant/],
    ['ABSTRACT / INTERFACES shape ABSTRACT METHODS draw «FINAL METHODS draw¦».', /both/],
  ],
  not_visible: [['INHERITING FROM base / METHODS m. / DATA r TYPE REF TO «sibling¦a». r->size = 1.', /protected/]],
  exception_declared_twice: [[' / METHODS m RAISING cx_root «cx_root¦».', /already/]],
  undeclared_exception: [[" / METHODS m EXCEPTIONS e. / MESSAGE 'a' TYPE 'E' RAISING «f¦e».", /not among/]],
  read_only_position: [
    [' / DATA: BEGIN OF r «, a TYPE i READ-ONLY¦READ-ONLY, a TYPE i», END OF r.', /whole structure/],
  ],
  boxed_position: [[' / DATA x TYPE «i¦syst» BOXED.', /Only a structure/]],
  test_seam: [['FOR TESTING / METHODS m. / «TEST-SEAM x. END-TEST-SEAM.¦»', /production code/]],
  amdp_method: [[' / «METHODS m FOR TABLE FUNCTION zf¦METHODS m».', /CLASS-METHODS/]],
  unknown_type: [[' / DATA x TYPE t000«~¦-»mandt.', /Write t000-mandt/]],
  type_not_derivable: [
    [' / METHODS m EXPORTING v TYPE ANY TABLE. / v = VALUE «#¦bapiret2_t»( ( number = 1 ) ).', /generic/],
    [" / METHODS m IMPORTING v TYPE c. / m( «VALUE #( )¦'a'» ).", /generic/],
    [' / METHODS m IMPORTING v TYPE any. / m( CORRESPONDING «#¦syst»( sy ) ).', /generic/],
  ],
});

const FUNCTION = {
  'zf.ddls.asddls': 'define table function zf returns { client : abap.clnt; } implemented by method zcl_a=>read;',
};

function checkFunction(name) {
  const members = `INTERFACES if_amdp_marker_hdb. CLASS-METHODS ${name} FOR TABLE FUNCTION zf.`;
  const methods = `METHOD ${name} BY DATABASE FUNCTION FOR HDB LANGUAGE SQLSCRIPT OPTIONS READ-ONLY.
    RETURN SELECT '100' AS client FROM dummy;\nENDMETHOD.`;
  return checkGlobal({ members, methods }, FUNCTION);
}

twins(checkFunction, { amdp_method: [['«fetch¦read»', /IMPLEMENTED BY METHOD ZCL_A=>READ/]] });

twins((text) => checkProgram(`${BASE}\nSTART-OF-SELECTION. ${text}`), {
  handler_registration: [
    ['SET HANDLER o->on_all «FOR o¦».', /static event/],
    ['SET HANDLER o->on_done FOR «q¦o».', /not of a REF TO other/],
    ['SET HANDLER «base=>¦o->»on_done FOR o.', /instance method/],
  ],
  class_not_usable: [
    ['CLASS t DEFINITION «FOR TESTING¦». ENDCLASS. START-OF-SELECTION. any = NEW t( ).', /test class/],
    [
      'CLASS d DEFINITION DEFERRED. CLASS e DEFINITION «INHERITING FROM d¦». ENDCLASS. CLASS d DEFINITION. ENDCLASS.',
      /DEFERRED/,
    ],
  ],
  cannot_instantiate: [
    ['CLASS t DEFINITION INHERITING FROM «other¦base». ENDCLASS. START-OF-SELECTION. any = NEW t( ).', /friend/],
  ],
  declared_twice: [['TYPES «base¦basis» TYPE i.', /share/]],
  interfaces_statement: [['INTERFACE j. INTERFACES shape «ALL METHODS FINAL¦». ENDINTERFACE.', /no additions/]],
  redefinition: [
    [
      'CLASS t DEFINITION. PUBLIC SECTION. INTERFACES shape «FINAL METHODS draw¦». ENDCLASS. CLASS u DEFINITION INHERITING FROM t. PUBLIC SECTION. METHODS shape~draw REDEFINITION. ENDCLASS. CLASS u IMPLEMENTATION. METHOD shape~draw. ENDMETHOD. ENDCLASS.',
      /final/,
    ],
  ],
  not_comparable: [['ASSERT o IS INSTANCE OF «other¦sibling».', /never/]],
  parameter_type: [
    ['o->give( IMPORTING out = «q¦o» ).', /not compatible/],
    [
      "INTERFACE j. METHODS m IMPORTING f TYPE f. ENDINTERFACE. DATA r TYPE REF TO j. START-OF-SELECTION. r->m( '«abc¦1»' ).",
      /it is no number\.$/,
    ],
  ],
  type_mismatch: [
    [
      'INTERFACE j. TYPES: BEGIN OF row, a TYPE string, END OF row. ENDINTERFACE. INTERFACE k. TYPES: BEGIN OF row, a TYPE i, END OF row. ENDINTERFACE. DATA: x TYPE j=>row, y TYPE «k¦j»=>row. START-OF-SELECTION. x = y.',
      /\(k=>row\).*\(j=>row\)/,
    ],
  ],
  dynamic_call: [
    ['CALL METHOD any->(«n¦s»).', /is a text/],
    ['CREATE OBJECT any TYPE («|ZCL_{ s }|¦s»).', /to a variable first/],
    ['CALL METHOD any->(s) IMPORTING a = «DATA(x)¦n».', /beforehand/],
  ],
  type_not_derivable: [["CALL FUNCTION 'Z_F' EXPORTING a = CONV «#¦string»( n ).", /CALL FUNCTION/]],
  not_an_exception_class: [['DATA x TYPE REF TO «object¦cx_root». RAISE EXCEPTION x.', /no exception object/]],
  jump_from_cleanup: [['TRY. CLEANUP. SUBMIT zq «¦AND RETURN». ENDTRY.', /CLEANUP/]],
});

const PARENT = {
  'zcl_base.clas.abap': `CLASS zcl_base DEFINITION PUBLIC. PROTECTED SECTION. CONSTANTS most TYPE i VALUE 9. ENDCLASS.
    CLASS zcl_base IMPLEMENTATION. ENDCLASS.`,
};

twins((members) => checkGlobal({ header: 'INHERITING FROM zcl_base', members }, PARENT), {
  hidden_member_in_signature: [['DATA size TYPE i VALUE «zcl_base=>most¦9».', /protected in ZCL_BASE/]],
});
