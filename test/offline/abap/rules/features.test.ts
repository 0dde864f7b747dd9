// Each statement is refused once by the release before the one that brought what it uses.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkClass, errorsOf } from '../../harness.js';

const members = 'METHODS: self RETURNING VALUE(result) TYPE REF TO zcl_a, give EXPORTING out TYPE i.';
const methods = 'METHOD self. ENDMETHOD. METHOD give. ENDMETHOD.';
const VARIABLES = `DATA: n TYPE i, s TYPE string, words TYPE TABLE OF string, dref TYPE REF TO data. FIELD-SYMBOLS <any> TYPE any.`;
const ROWS = 'DATA rows TYPE TABLE OF syst WITH NON-UNIQUE SORTED KEY by_day COMPONENTS datum.';

const CASES: [before: number, since: number, statement: string][] = [
  [701, 702, 'DATA x TYPE decfloat34.'],
  [701, 702, 's = to_upper( s ).'],
  [731, 740.02, 'READ TABLE words INTO s WITH KEY table_line = to_lower( s ).'],
  [731, 740.02, 'n = ipow( base = 2 exp = 2 ).'],
  [740.02, 740.05, 'MOVE-CORRESPONDING rows TO rows.'],
  [740.05, 740.08, 's = xsdbool( n = 1 ).'],
  [740.08, 750, 'DATA x TYPE int8.'],
  [740.08, 750, 'DATA x TYPE x LENGTH 2. ASSIGN x TO <any> CASTING TYPE c.'],
  [750, 751, '<any> = CORRESPONDING #( sy ).'],
  [750, 751, 'DATA x LIKE REF TO <any>.'],
  [753, 754, 'DATA x TYPE utclong.'],
  [754, 755, 'n = find( val = s pcre = s ).'],
  [755, 756, 'ASSIGN dref->* TO <any>. CLEAR dref->*.'],
  [755, 756, 'ASSIGN COMPONENT 1 OF STRUCTURE dref->* TO <any>.'],
  [755, 756, 'LOOP AT <any> ASSIGNING <any>. ENDLOOP.'],
  [755, 756, 'ASSIGN <any>->(s) TO <any>.'],
  [755, 756, 'ASSIGN me->(s)->* TO <any>.'],
  [757, 758, 'DELETE rows USING KEY by_day WHERE datum = s AND NOT uzeit IS INITIAL.'],
  [758, 816, 'n = factorial( 3 ).'],
];

for (const [before, since, statement] of CASES)
  test(`${statement} needs ${since}`, () => {
    const body = [VARIABLES, statement.includes('rows') ? ROWS : '', statement].join('\n');
    const errorsIn = (release) =>
      errorsOf(checkClass({ members, methods, body }, undefined, { language: { release } }));
    assert.deepEqual(errorsIn(since), []);
    assert.deepEqual(
      errorsIn(before).map(({ text }) => /in ABAP \d\.\d\d/.test(text)),
      [true],
    );
  });
