// Restrictions of the keyword documentation that cut across statements.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check } from '../../harness.js';
import { checkProgram, twins } from './twins.js';

const HEAD = `TYPES: BEGIN OF pair, code TYPE c LENGTH 4, size TYPE i, END OF pair, pairs TYPE STANDARD TABLE OF pair WITH EMPTY KEY.
DATA: n TYPE i, s TYPE string, xs TYPE xstring, row TYPE pair, rows TYPE pairs, texts TYPE string_table,
  BEGIN OF short, code TYPE c LENGTH 4, END OF short, BEGIN OF long, code TYPE c LENGTH 9, END OF long.
FIELD-SYMBOLS: <any> TYPE any, <rows> TYPE STANDARD TABLE.
`;
const reportOn = (text) => checkProgram(HEAD + text);

twins(reportOn, {
  parameter_type: [
    ['PERFORM f TABLES «texts¦rows». FORM f TABLES t TYPE pairs. ENDFORM.', /not compatible/],
    ['PERFORM f USING «short¦row». FORM f USING p STRUCTURE row. ENDFORM.', /at least as long/],
    ['PERFORM f USING «long¦row». FORM f USING p STRUCTURE row. ENDFORM.', /layout/],
  ],
  subroutine_parameters: [['FORM f TABLES t TYPE «REF TO i¦pairs». ENDFORM.', /no reference/]],
  function_module_argument: [
    [
      `CLASS c DEFINITION. PUBLIC SECTION. METHODS done IMPORTING «task¦p_task» TYPE clike. ENDCLASS.
CLASS c IMPLEMENTATION. METHOD done. CALL FUNCTION s STARTING NEW TASK 'A' CALLING done ON END OF TASK. ENDMETHOD. ENDCLASS.`,
      /p_task/,
    ],
  ],
  type_mismatch: [
    ['row = «long¦short».', /layouts differ/],
    ['DATA(bits) = COND «i¦xstring»( WHEN n = 1 THEN xs BIT-AND xs ).', /cannot be converted/],
  ],
  sort_key: [['SORT rows BY («texts¦s»).', /abap_sortorder_tab/]],
  statement_operand: [
    ['DESCRIBE FIELD n INTO «row¦<any>».', /sydes_desc/],
    ["DATA stamp TYPE timestampl. WRITE stamp TIME ZONE 'UTC' DECIMALS «8¦7».", /0 to 7/],
  ],
  generic_type: [['FORM f USING p TYPE «any¦i». DATA copy LIKE p. ENDFORM.', /generic/]],
  index_on_hashed_table: [['APPEND row TO «<any>¦<rows>».', /not typed as a table/]],
  at_outside_loop: [
    ['LOOP AT rows «ASSIGNING <any>¦INTO row». AT LAST. SUM. ENDAT. ENDLOOP.', /INTO/],
    ['LOOP AT rows INTO row «STEP 2¦». AT LAST. ENDAT. ENDLOOP.', /STEP/],
    ['LOOP. «LOOP. ENDLOOP.¦» ENDLOOP.', /extract/],
  ],
  offset_out_of_bounds: [['s = row+«3¦2»(2).', /leading characters/]],
  operand_type: [['n = 1 + «row¦row-size».', /calculated/]],
  built_in_function_argument: [['n = round( val = n prec = «0¦1» ).', /from 1 on/]],
  write_operand: [
    [
      'DATA t TYPE «SORTED¦STANDARD» TABLE OF char10 WITH NON-UNIQUE KEY table_line. WRITE n TO t INDEX 1.',
      /standard table/,
    ],
  ],
});

test('a regular expression is refused only where it is certainly invalid', () => {
  const isRefused = (pattern) => reportOn(`n = find( val = s pcre = \`${pattern}\` ).`).findings.length > 0;
  assert.deepEqual(
    ['(a', 'a)(', '[a', '+1', '[\\]'].filter((each) => !isRefused(each)),
    [],
  );
  assert.deepEqual(['\\(', '[(]', '[]]', '[^]a]', '[[:alpha:](]', '(?i)a', '\\Q(\\E', 'a # ('].filter(isRefused), []);
});

const STORE = 'define table zstore { key relid : abap.char(2); key id : abap.char(22); clustd : abap.rawstring(0); }';

twins(
  (text) => check({ kind: 'program', name: 'ZP', source: `REPORT zp.\n${HEAD}${text}` }, { 'zstore.tabl.ddic': STORE }),
  {
    cluster_table: [
      ["DATA entry TYPE zstore. EXPORT n = n TO DATABASE zstore(ab) FROM «row¦entry» ID 'A'.", /row of ZSTORE/],
    ],
  },
);

test('writing to the key of the row that a LOOP points to is warned about', () => {
  const loop = (field) =>
    reportOn(
      `DATA t TYPE SORTED TABLE OF pair WITH UNIQUE KEY code. LOOP AT t ASSIGNING FIELD-SYMBOL(<row>). CLEAR <row>-${field}. ENDLOOP.`,
    );
  assert.deepEqual(
    ['code', 'size'].map((each) => loop(each).findings.map(({ type, rule }) => type + rule)),
    [['Wtable_key_changed'], []],
  );
});
