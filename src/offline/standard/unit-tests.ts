import { aClass, anInterface, type Entry, each } from './notation.js';

const OUTCOME = 'msg:csequence? level,quit:int1?';
const FAILED = '-> assertion_failed:abap_bool';
const LEVELS = 'group severity int1 low=0 medium=1 high=2';

function assertions(byName: Record<string, string>): string {
  return Object.entries(byName)
    .map(([names, parameters]) => each(names, (name) => `static assert_${name} ${parameters} ${OUTCOME} ${FAILED}`))
    .join(';');
}

const SHARED = `
  constants f rtol_default='1E-14';
  static abort msg,detail:csequence? quit:int1? PREFERRED PARAMETER msg;
  static fail ${OUTCOME} detail:csequence? PREFERRED PARAMETER msg;
  ${assertions({
    equals: 'act,exp:any ignore_hash_sequence:abap_bool? tol:f?',
    equals_float: 'act,exp:numeric atol,rtol:numeric?',
    differs: 'act,exp:simple tol:f?',
    'bound not_bound not_initial': 'act:any',
    'char_cp char_np': 'act,exp:csequence',
  })}`;

export const UNIT_TESTS: Entry[] = [
  anInterface('if_abap_unit_constant', 'partial', `${LEVELS}; group quit int1 test=1 no=5`),
  anInterface(
    'if_aunit_constants',
    'partial',
    `${LEVELS}; group quit int1 no=0 test=1;
    constants int1 tolerable=0 tolerant=0 critical=1 fatal=2 no=0 method=1 class=2 program=3`,
  ),
  anInterface(
    'if_constraint',
    'partial',
    'method is_valid data_object:data -> result:abap_bool; method get_description -> result:string_table',
  ),
  aClass(
    'cl_abap_unit_assert',
    'complete',
    'ABSTRACT FINAL CREATE PRIVATE',
    `types n1:n1;
    ${SHARED};
    ${assertions({
      'true false': 'act:abap_bool',
      number_between: 'lower,upper,number:numeric',
      return_code: 'exp:numeric act:numeric? symsg:symsg?',
      'table_contains table_not_contains': 'line:any table:[any]',
      'text_matches text_not_matches': 'pattern,text:csequence full:abap_bool?',
      that: 'act:data act_as_text:csequence? exp:*if_constraint',
    })};
    static assert_initial act:any? ${OUTCOME} PREFERRED PARAMETER act ${FAILED};
    static assert_subrc exp,act:sysubrc? ${OUTCOME} symsg:symsg? PREFERRED PARAMETER act ${FAILED};
    ${each('true false', (value) => `static assume_${value} act:abap_bool msg:csequence?`)};
    static assume_return_code exp:numeric act:numeric? msg:csequence? symsg:symsg?;
    static assume_that act:data act_as_text:csequence? exp:*if_constraint msg:csequence?;
    static skip msg:csequence detail:csequence?`,
  ),
  aClass(
    'cl_aunit_assert',
    'partial',
    'ABSTRACT',
    `interfaces if_aunit_constants;
    aliases if_aunit_constants tolerable tolerant critical fatal no method class program;
    ${SHARED};
    ${assertions({ initial: 'act:any' })};
    static? assert_equals_f assert_subrc assert_that`,
  ),
  anInterface('if_osql_test_environment', 'partial', 'method destroy; method clear_doubles; method? insert_test_data'),
  aClass(
    'cl_osql_test_environment',
    'partial',
    'FINAL CREATE PRIVATE',
    'interfaces if_osql_test_environment; static? create',
  ),
];
