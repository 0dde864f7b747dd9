import { bodyCases } from './bodies.js';

bodyCases('data_object_needed', {
  invalid: [
    ['CONCATENATE s «to_upper( s )» INTO s.', /&&/],
    ['ADD «lines( rows )» TO n.', /Assign it to a variable/],
  ],
  valid: ['CONCATENATE s+1(2) row-name INTO s. ADD row-id TO n.'],
  unseen: ['CONCATENATE s far-name INTO s.'],
});

bodyCases('number_operand', {
  invalid: [
    ['DO «rows» TIMES. ENDDO.', /A number is needed/],
    ['DELETE rows FROM «row».', /A number is needed/],
    ['row = rows[ «row» ].', /A number is needed/],
  ],
  valid: ['DO s TIMES. ENDDO. DELETE rows FROM n + 1.'],
  unseen: ['DO far TIMES. ENDDO.'],
});

bodyCases('statement_operand', {
  invalid: [
    ["CLEAR «n» WITH 'a'.", /character-like/],
    ['GET TIME STAMP FIELD «s».', /TIMESTAMP/],
    ["CONVERT TIME STAMP «moment» TIME ZONE 'UTC' INTO DATE day.", /TIMESTAMP/],
    ["CONVERT DATE day TIME hour TIME ZONE 'UTC' INTO UTCLONG «stamp».", /utclong/],
    ["FIND 'a' IN s MATCH OFFSET «ints».", /a number/],
    ["FIND 'a' IN s RESULTS «n».", /structure or table/],
    ['DESCRIBE FIELD «s» LENGTH n IN CHARACTER MODE.', /strlen/],
    ["MESSAGE «n» TYPE 'E'.", /a text or an object/],
    ['CREATE DATA «oref» TYPE i.', /data reference/],
  ],
  valid: [
    "GET TIME STAMP FIELD stamp. CONVERT UTCLONG moment INTO DATE day TIME ZONE 'UTC'. DESCRIBE FIELD c5 LENGTH n IN CHARACTER MODE.",
  ],
  unseen: ['GET TIME STAMP FIELD far. CREATE DATA far TYPE i. DESCRIBE FIELD far LENGTH n IN CHARACTER MODE.'],
});

bodyCases('missing_addition', {
  invalid: [
    ['«READ» TABLE rows INTO row.', /which row/],
    ['LOOP AT rows «TRANSPORTING NO FIELDS». ENDLOOP.', /needs WHERE/],
    ['MODIFY rows FROM row «WHERE» id = 1.', /TRANSPORTING/],
    ["«REPLACE» 'a' IN s.", /needs WITH/],
    ["FIND 'a' IN s «SUBMATCHES» c5.", /regular expression/],
    ['DESCRIBE FIELD c5 LENGTH «n».', /MODE/],
    ['CONVERT TIME STAMP «stamp» INTO DATE day.', /TIME ZONE/],
    ["MESSAGE «'Done'».", /TYPE/],
  ],
  valid: [
    "MODIFY rows FROM row TRANSPORTING name WHERE id = 1. FIND PCRE '(a)' IN s SUBMATCHES c5. MODIFY SCREEN.",
    'LOOP AT rows INTO row GROUP BY row-id INTO DATA(ids). LOOP AT GROUP ids TRANSPORTING NO FIELDS. ENDLOOP. ENDLOOP.',
  ],
  unseen: [{ program: 'DATA t TYPE zfar.\nREAD TABLE t.' }],
});

bodyCases('conflicting_additions', {
  invalid: [
    ['READ TABLE rows INTO row INDEX 1 «WITH KEY» id = 1.', /cannot be combined with "INDEX"/],
    ['READ TABLE rows INTO row INDEX 1 «TRANSPORTING NO FIELDS».', /with "INTO"/],
    ['DELETE rows INDEX 1 «WHERE» id = 1.', /cannot be combined/],
    ['LOOP AT rows INTO row STEP «0». ENDLOOP.', /cannot be 0/],
    ["FIND 'a' IN s MATCH OFFSET n «RESULTS» DATA(found).", /cannot be combined/],
    ["MESSAGE 'Done' TYPE 'S' «WITH» s.", /cannot be combined/],
    ['MESSAGE e001(zz) WITH 1 2 3 4 «5».', /at most four/],
  ],
  valid: ['LOOP AT rows INTO row STEP -1 WHERE id > 1. ENDLOOP. MESSAGE e001(zz) WITH 1 2 3 4 INTO s.'],
  unseen: ['LOOP AT far INTO row STEP far WHERE id > 1. ENDLOOP.'],
});

bodyCases('create_data_type', {
  invalid: [
    ['CREATE DATA dref «TYPE TABLE OF any».', /generic/],
    ['CREATE DATA dref «TYPE SORTED TABLE OF i».', /generic/],
    ['CREATE DATA dref LIKE TABLE OF «LINE OF <table>».', /LINE OF/],
    ['CREATE DATA «dref».', /what to create/],
    ['CREATE DATA iref «TYPE string».', /cannot point to string/],
  ],
  valid: [
    'CREATE DATA iref. CREATE DATA dref LIKE LINE OF <table>. CREATE DATA iref TYPE (s). CREATE DATA dref TYPE c LENGTH n.',
  ],
  unseen: ['CREATE DATA iref TYPE zfar.'],
});

bodyCases('varying_operand', {
  invalid: [['DO 5 TIMES VARYING n FROM «1» NEXT 2. ENDDO.', /sy-index/]],
  valid: ['DATA one TYPE c. DO 5 TIMES VARYING one FROM c5(1) NEXT c5+1(1) RANGE c5. ENDDO.'],
  unseen: ['DO 2 TIMES VARYING n FROM far-a NEXT far-b. ENDDO.'],
});
