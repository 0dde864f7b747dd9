// Cases for rules on statements, which share one set of variables. An unseen case also has `far`, of an unseen type.
import { ruleCases } from './cases.js';

const members = `TYPES: BEGIN OF ty_row, id TYPE i, name TYPE string, END OF ty_row,
      ty_rows TYPE STANDARD TABLE OF ty_row WITH EMPTY KEY, ty_ints TYPE STANDARD TABLE OF i WITH EMPTY KEY,
      ty_words TYPE STANDARD TABLE OF string WITH EMPTY KEY, ty_grid TYPE STANDARD TABLE OF ty_ints WITH EMPTY KEY,
      BEGIN OF ENUM ty_color, red, blue, END OF ENUM ty_color.
    CONSTANTS minus TYPE i VALUE -1.
    METHODS get_rows RETURNING VALUE(result) TYPE ty_rows.
    METHODS get_row RETURNING VALUE(result) TYPE ty_row.
    METHODS take IMPORTING value TYPE any.`;
const methods = 'METHOD get_rows. ENDMETHOD. METHOD get_row. ENDMETHOD. METHOD take. ENDMETHOD.';
const VARIABLES = `DATA: n TYPE i, s TYPE string, c5 TYPE c LENGTH 5, bytes TYPE xstring, day TYPE d, hour TYPE t,
  stamp TYPE p LENGTH 8, moment TYPE utclong, color TYPE ty_color, row TYPE ty_row, rows TYPE ty_rows,
  ints TYPE ty_ints, words TYPE ty_words, dref TYPE REF TO data, iref TYPE REF TO i, oref TYPE REF TO object,
  sorted TYPE SORTED TABLE OF ty_row WITH UNIQUE KEY id name, hashed TYPE HASHED TABLE OF ty_row WITH UNIQUE KEY id,
  keyed TYPE STANDARD TABLE OF ty_row WITH EMPTY KEY
    WITH NON-UNIQUE SORTED KEY by_name COMPONENTS name WITH UNIQUE HASHED KEY by_id COMPONENTS id.
FIELD-SYMBOLS: <any> TYPE any, <table> TYPE ANY TABLE, <list> TYPE STANDARD TABLE, <row> TYPE ty_row, <text> TYPE clike.`;

export function inMethod(body, settings?) {
  return { members, methods, body: `${VARIABLES}\n${body}`, settings };
}

function whole(example, lead = '') {
  return typeof example === 'string' ? inMethod(lead + example) : example;
}

export function bodyCases(rule, { invalid = [], warned = [], valid, unseen }) {
  const paired = ([example, message]) => [whole(example), message];
  ruleCases(rule, {
    invalid: invalid.map(paired),
    warned: warned.map(paired),
    valid: valid.map((each) => whole(each)),
    unseen: unseen.map((each) => whole(each, 'DATA far TYPE zfar.\n')),
  });
}
