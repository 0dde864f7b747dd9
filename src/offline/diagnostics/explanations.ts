import { describeRules, IN_METHOD, IN_REPORT } from '../rule.js';

const ORDER = {
  'zorder.ddls.asddls': 'define root view entity ZOrder as select from zorders { key id }',
  'zorder.bdef.asbdef': 'managed; define behavior for ZOrder persistent table zorders lock master { create; }',
  'zplain.ddls.asddls': 'define root view entity ZPlain as select from zorders { key id }',
};
const IN_BEHAVIOR = {
  file: 'zorder.bdef.asbdef',
  frame:
    'managed implementation in class zbp_order unique;\ndefine behavior for ZOrder persistent table zorders lock master {\n§\n}',
  others: ORDER,
};
const RELEASED = JSON.stringify({ objectReleaseInfo: [{ objectType: 'DTEL', objectKey: 'MANDT', state: 'released' }] });

export const GENERAL = describeRules({
  ignore_comment: {
    summary: 'A comment that sets a finding aside names a rule that finds something there, and gives a reason.',
    wrong: 'DATA total TYPE i. "abap-check-ignore undeclared_name: an old slip',
    right: 'DATA total TYPE i.',
  },
  fenced_source: {
    summary: 'A source file holds the code alone, without the Markdown fence of a chat answer.',
    wrong: '```abap\nREPORT zexample.\n```',
    right: 'REPORT zexample.',
    setting: { file: 'zexample.prog.abap' },
  },
  name_too_long: {
    summary: 'Each kind of name has its longest length: 30 characters for most.',
    wrong: 'DATA number_of_open_items_per_customer TYPE i.',
    right: 'DATA open_items_per_customer TYPE i.',
  },
  no_behavior: {
    summary: 'EML and behavior pools name an entity that a behavior definition covers.',
    wrong:
      'CLASS zcl_example DEFINITION PUBLIC ABSTRACT FINAL FOR BEHAVIOR OF zplain.\nENDCLASS.\nCLASS zcl_example IMPLEMENTATION.\nENDCLASS.',
    right:
      'CLASS zcl_example DEFINITION PUBLIC ABSTRACT FINAL FOR BEHAVIOR OF zorder.\nENDCLASS.\nCLASS zcl_example IMPLEMENTATION.\nENDCLASS.',
    setting: { file: 'zcl_example.clas.abap', others: ORDER, completeNamespaces: ['Z'] },
  },
  not_a_structure: {
    summary: 'Only a structure has components.',
    wrong: 'DATA(year) = sy-datum-year.',
    right: 'DATA(year) = sy-datum(4).',
  },
  not_released: {
    summary: 'ABAP Cloud uses only those objects of SAP that are released. --released-apis has the whole list.',
    wrong: 'DATA client TYPE t000-mandt.',
    right: 'DATA client TYPE mandt.',
    setting: { ...IN_METHOD, language: 'cloud', releasedApis: 'released.json', others: { 'released.json': RELEASED } },
  },
  stated_twice: {
    summary: 'An addition, field or characteristic is stated once.',
    wrong: 'create ( precheck, precheck );',
    right: 'create ( precheck );',
    setting: IN_BEHAVIOR,
  },
  statement_not_read: {
    summary: 'A source with a statement that could not be read is not checked, rather than passed.',
    wrong: 'DEFINE again.\nagain.\nagain.\nEND-OF-DEFINITION.\nagain.',
    right: 'DEFINE again.\nCLEAR sy-subrc.\nEND-OF-DEFINITION.\nagain.',
  },
  syntax: {
    summary: 'A statement follows the grammar of its language.',
    given: 'DATA names TYPE string_table.',
    wrong: 'APPEND `a` INTO names.',
    right: 'APPEND `a` TO names.',
  },
  unknown_component: {
    summary: 'A component that is named belongs to its structure.',
    given: 'DATA: BEGIN OF item, price TYPE i, END OF item.',
    wrong: 'item-cost = 1.',
    right: 'item-price = 1.',
  },
  unknown_field: {
    summary: 'A field that a behavior definition or EML names is an element of the entity.',
    wrong: 'field ( readonly ) number;',
    right: 'field ( readonly ) id;',
    setting: IN_BEHAVIOR,
  },
  unknown_object: {
    summary: 'A global object exists, where its namespace is known to be complete.',
    wrong: 'DATA name TYPE zmissing.',
    right: 'DATA name TYPE string.',
    setting: { ...IN_REPORT, completeNamespaces: ['Z'] },
  },
  unknown_operation: {
    summary: 'An operation that is used is one that the behavior definition declares.',
    wrong: 'action pay; side effects { action cancel affects field id; }',
    right: 'action pay; side effects { action pay affects field id; }',
    setting: IN_BEHAVIOR,
  },
  unknown_parameter: {
    summary: 'An argument names a parameter of what is called, behind the keyword for its direction.',
    given: 'INTERFACE task.\nMETHODS run IMPORTING times TYPE i.\nENDINTERFACE.\nDATA job TYPE REF TO task.',
    wrong: 'job->run( count = 3 ).',
    right: 'job->run( times = 3 ).',
  },
});
