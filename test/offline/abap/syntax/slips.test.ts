// Syntax mistakes that people and language models make. Each gives one error, at the «marked» token, with the text behind ⇒.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertFixesHold } from '../../fixes.js';
import { aClass, check, errorsOf } from '../../harness.js';

const MEMBERS = `TYPES: BEGIN OF ty, a TYPE i, b TYPE i, END OF ty, tt TYPE STANDARD TABLE OF ty WITH EMPTY KEY.
  DATA: i TYPE i, n TYPE i, s TYPE string, c TYPE c LENGTH 9, r TYPE ty, t TYPE tt, o TYPE REF TO zcl_a, ok TYPE abap_bool.
  METHODS f IMPORTING a TYPE i OPTIONAL b TYPE i OPTIONAL PREFERRED PARAMETER a RETURNING VALUE(v) TYPE i.`;

/** ¶ is a line break. */
const MISTAKES = {
  'the hyphen of a keyword': `
    CONDENSE s «NO GAPS». ⇒ Write NO-GAPS
    WRITE i TO c «LEFT JUSTIFIED». ⇒ Write LEFT-JUSTIFIED
    FIND s IN s «IGNORING-CASE». ⇒ Write IGNORING CASE`,
  'operators of other languages': `
    IF i «==» 1. ENDIF. ⇒ Write =
    IF i «!=» 1. ENDIF. ⇒ Write <>
    i «==» 1. ⇒ Write =
    ok = xsdbool( i «==» 1 ). ⇒ Write =
    LOOP AT t INTO r WHERE a «==» 1. ENDLOOP. ⇒ Write =
    READ TABLE t INTO r WITH KEY a «==» 1. ⇒ Write =
    IF i = 1 «&&» n = 2. ENDIF. ⇒ with AND
    IF i > 1 «&» n < 2. ENDIF. ⇒ with AND
    WHILE i < 1 «&&» s IS INITIAL. ENDWHILE. ⇒ with AND
    IF i = 1 «||» n = 2. ENDIF. ⇒ Write OR
    s = s «||» 'a'. ⇒ && to join
    IF «!» ok = abap_true. ENDIF. ⇒ Write NOT
    IF i = 1 «XOR» n = 1. ENDIF. ⇒ EQUIV
    i«++». ⇒ a = a + 1
    i«--». ⇒ a = a - 1
    «++»i. ⇒ a = a + 1
    n = i«++». ⇒ a = a + 1
    r-a«++». ⇒ a = a + 1
    i = n «%» 2. ⇒ Write MOD
    IF n «%» 2 = 0. ENDIF. ⇒ Write MOD
    i = n «^» 2. ⇒ Write **
    i = n «<<» 1. ⇒ SHIFT
    i = n «>>» 1. ⇒ SHIFT
    i = n «//» 2. ⇒ DIV
    i = ok «?» 1 : 2. ⇒ COND
    i «%»= 2. ⇒ MOD
    s «&=» 'a'. ⇒ &&=
    i = «mod»( n, 2 ). ⇒ a MOD b
    ok = i «>» 1. ⇒ xsdbool
    ok = ( i «=» 1 ). ⇒ xsdbool
    ok = s «IS» INITIAL. ⇒ xsdbool
    ok = «NOT» ok. ⇒ xsdbool
    ok = ok «AND» ok. ⇒ xsdbool
    f( i «>» 1 ). ⇒ xsdbool
    IF 1 < i «<» 5. ENDIF. ⇒ with AND
    IF o IS «NULL». ENDIF. ⇒ IS BOUND
    IF t IS NOT «EMPTY». ENDIF. ⇒ IS INITIAL
    IF s «LIKE» 'a%'. ENDIF. ⇒ CP
    IF s «CONTAINS» 'a'. ENDIF. ⇒ CS
    IF i IN «(» 1, 2 ). ENDIF. ⇒ ranges table
    IF c IN «[»'a', 'b']. ENDIF. ⇒ ranges table
    IF c = 'a' OR «'b'». ENDIF. ⇒ no condition
    IF «ok». ENDIF. ⇒ abap_true
    IF NOT «ok». ENDIF. ⇒ abap_true
    IF i «NOT =» 1. ENDIF. ⇒ <>
    IF s «NOT CS» 'a'. ENDIF. ⇒ NS
    IF s NOT «INITIAL». ENDIF. ⇒ IS NOT INITIAL
    IF s «INITIAL». ENDIF. ⇒ IS NOT INITIAL
    IF i IS «1». ENDIF. ⇒ INITIAL
    IF i BETWEEN 1 «TO» 5. ENDIF. ⇒ AND`,
  'keywords of other languages': `
    IF i = 1 «THEN». ENDIF. ⇒ Remove
    WHILE i < 1 «DO». ENDWHILE. ⇒ Remove
    IF i = 1. ELSE «IF» i = 2. ENDIF. ⇒ ELSEIF
    IF i = 1. «ELSIF» i = 2. ENDIF. ⇒ ELSEIF
    IF i = 1. «elif» i = 2. ENDIF. ⇒ ELSEIF
    IF i = 1. «END IF». ⇒ ENDIF as one word
    DO. «END DO». ⇒ ENDDO as one word
    LOOP AT t INTO r. «END LOOP». ⇒ ENDLOOP as one word
    IF i = 1. «END-IF». ⇒ ENDIF
    IF i = 1. «END». ⇒ ENDIF
    «FOR» i = 1 TO 5. ENDDO. ⇒ DO, WHILE or LOOP
    «FOR» r IN t. ENDLOOP. ⇒ DO, WHILE or LOOP
    «FOREACH» r IN t. ENDLOOP. ⇒ LOOP AT
    «SWITCH» i. WHEN 1. ENDCASE. ⇒ CASE
    CASE i. WHEN 1. «DEFAULT». ENDCASE. ⇒ WHEN OTHERS
    CASE i. WHEN 1«,» 2. ENDCASE. ⇒ with OR
    CASE i. WHEN «>» 1. ENDCASE. ⇒ Use IF
    CASE i. WHEN i «<» 1. ENDCASE. ⇒ Use IF
    CASE i. WHEN 1 «TO» 5. ENDCASE. ⇒ Use IF
    CASE i. WHEN 1 «THEN». ENDCASE. ⇒ Remove
    TRY. «FINALLY». ENDTRY. ⇒ CLEANUP
    TRY. «EXCEPT» cx_root. ENDTRY. ⇒ CATCH
    TRY. CATCH cx_a«,» cx_b. ENDTRY. ⇒ comma
    «THROW» cx_a. ⇒ RAISE EXCEPTION
    «PRINT» s. ⇒ WRITE
    «VAR» x TYPE i. x = 1. ⇒ DATA
    «LET» x = 1. x = 2. ⇒ DATA
    «CONST» x TYPE i VALUE 1. i = x. ⇒ CONSTANTS
    «TYPE» x TYPE i. DATA y TYPE x. ⇒ TYPES
    DO 5 TIMES «FROM» 2. ENDDO. ⇒ sy-index
    DO i «FROM» 1 TO 5. ENDDO. ⇒ sy-index
    DO i «=» 1 TO 5. ENDDO. ⇒ sy-index
    DO «WHILE» i < 5. ENDDO. ⇒ WHILE
    DO «5». ENDDO. ⇒ TIMES
    DO. ENDDO «UNTIL» i > 5. ⇒ EXIT
    DO. EXIT «IF» i > 5. ENDDO. ⇒ IF and ENDIF
    DO. EXIT «LOOP». ENDDO. ⇒ EXIT alone
    IF i = 1. ENDIF «i». ⇒ one word
    LOOP AT t «AS» r. ENDLOOP. ⇒ INTO
    LOOP «t» INTO r. ENDLOOP. ⇒ AT
    LOOP AT t INTO r «DESCENDING». ENDLOOP. ⇒ STEP -1
    READ TABLE t INTO r WITH KEY a = 1 «AND» b = 2. ⇒ without AND
    «REVERSE» s. ⇒ No statement`,
  comments: `
    «//» sum up¶i = 1. ⇒ comment
    i = 1. «//» it's one¶n = 2. ⇒ comment
    «//»note¶DATA x TYPE i. x = 1. ⇒ comment
    «/*» a¶b */ i = 1. ⇒ comment
    «#» note¶i = 1. ⇒ comment
    «--» note¶i = 1. ⇒ comment
    i = 1.¶  «*» note¶IF i = 1. ENDIF. ⇒ first column`,
  periods: `
    i = n + «1»¶n = 2. ⇒ period
    i = 1«;»¶n = 2. ⇒ period
    i = 1«;» n = 2. ⇒ period
    CLEAR «i»¶CLEAR n. ⇒ period
    CLEAR «i»¶n = 1. ⇒ period
    IF i = «1»¶  n = 2.¶ENDIF. ⇒ period
    IF i = 1.¶  n = «2»¶ENDIF. ⇒ period
    IF i = 1.¶«ELSE»¶  n = 2.¶ENDIF. ⇒ period
    IF i = 1.¶«ENDIF»¶n = 2. ⇒ period
    DO 3 «TIMES»¶  n = 2.¶ENDDO. ⇒ period
    LOOP AT t INTO «r»¶  n = 2.¶ENDLOOP. ⇒ period
    «TRY»¶  n = 2.¶CATCH cx_root.¶ENDTRY. ⇒ period
    CASE «i»¶  WHEN 1.¶ENDCASE. ⇒ period
    DATA x TYPE «i»¶DATA y TYPE i. x = y. ⇒ period
    DATA x TYPE «i»¶FIELD-SYMBOLS <y> TYPE i. ASSIGN x TO <y>. ⇒ period
    f( «)»¶f( ). ⇒ period
    APPEND r TO «t»¶SORT t BY a. ⇒ period
    SORT t BY «a»¶CLEAR i. ⇒ period
    SPLIT s AT ',' INTO s «c»¶CLEAR i. ⇒ period
    MESSAGE i001(zz) WITH «s»¶RETURN. ⇒ period
    BREAK «me»¶CLEAR i. ⇒ period
    SYSTEM-CALL QUERY CLASS «c»¶CLEAR i. ⇒ period
    i = «1.5». ⇒ quotes
    i = n * «0.25» + 1. ⇒ quotes
    «o».f( ). ⇒ ->
    «r».a = 1. ⇒ before a component`,
  'commas and colons': `
    CLEAR i«,» n. ⇒ colon
    DATA x TYPE i«,» y TYPE i. x = y. ⇒ colon
    f( 1«,» 2 ). ⇒ commas
    f( a = 1«,» b = 2 ). ⇒ commas
    r = VALUE #( a = 1«,» b = 2 ). ⇒ commas
    t = VALUE #( ( a = 1 )«,» ( a = 2 ) ). ⇒ commas
    r = t[ a = 1«,» b = 2 ]. ⇒ commas
    s = substring( val = s«,» off = 1 ). ⇒ commas
    SORT t BY a«,» b. ⇒ comma
    CONCATENATE s«,» c INTO s. ⇒ comma
    i«,» n = 1. ⇒ comma
    CLEAR: «i» n. ⇒ comma
    CLEAR: i, n«,». ⇒ comma
    DATA: x TYPE i, y TYPE i«,». ⇒ comma
    DATA: x TYPE i«.»¶  y TYPE i. x = y. ⇒ comma
    DATA: x TYPE «i»¶  y TYPE i. x = y. ⇒ comma
    DATA: x TYPE i«,»¶CLEAR x. ⇒ period`,
  brackets: `
    i = «(» n + 1. ⇒ not closed
    i = f«(» 1. ⇒ not closed
    i = f«(» f( 1 ). ⇒ not closed
    r = t«[» 1. ⇒ not closed
    IF «(» i = 1. ENDIF. ⇒ not closed
    t = VALUE #«(» ( a = 1 ). ⇒ not closed
    i = n + 1 «)». ⇒ closes nothing
    f( 1 ) «)». ⇒ closes nothing
    r = t[ 1 «)». ⇒ "]"
    r = t«[»1]. ⇒ itab[ 1 ]
    r = t«[»i + 1]. ⇒ itab[ 1 ]
    r = t[ 1«]». ⇒ blank
    r = t[ KEY primary_key «WHERE» a > 1 ]. ⇒ LOOP AT
    r = t[ a «>» 1 ]. ⇒ only compares with "="
    t = «[»]. ⇒ VALUE #(
    t = «[» 1, 2 ]. ⇒ VALUE #(
    r = «{» a = 1 }. ⇒ Braces
    IF i = 1 «{»¶n = 1.¶ENDIF. ⇒ Braces
    o = NEW «zcl_a». ⇒ parentheses
    i = COND #( WHEN i = 1 «1» ELSE 2 ). ⇒ THEN
    i = COND #( «i» = 1 THEN 1 ). ⇒ WHEN
    i = REDUCE #( «FOR» x = 1 UNTIL x > 2 NEXT y = x ). ⇒ INIT
    t = VALUE #( FOR x = 1 «TO» 5 ( a = x ) ). ⇒ UNTIL`,
  blanks: `
    i = «(»n + 1 ). ⇒ blank
    i = ( n + 1«)». ⇒ blank
    i = «(»n + 1). ⇒ blank
    IF «(»i = 1). ENDIF. ⇒ blank
    f«(»). ⇒ blank
    i = f«(»a = 1). ⇒ blank
    i = f( 1«)». ⇒ blank
    i = f «(» 1 ). ⇒ blank
    f «(» ). ⇒ blank
    r = VALUE #«(»a = 1 ). ⇒ blank
    r = VALUE # «(» a = 1 ). ⇒ blank
    r = «VALUE#»( a = 1 ). ⇒ blank
    i«=»1. ⇒ blank
    i =«1». ⇒ blank
    i«=» 1. ⇒ blank
    i = n «+»1. ⇒ blank
    i = n«+» 1. ⇒ blank
    i = n «-»1. ⇒ blank
    i = n«-» 1. ⇒ blank
    i = n «*2». ⇒ blank
    i = «n*» 2. ⇒ blank
    i = 1«+»2. ⇒ blank
    i = «-»n. ⇒ blank
    IF i «>1». ENDIF. ⇒ blank
    IF «i>» 1. ENDIF. ⇒ blank
    IF «i>1». ENDIF. ⇒ blank
    IF «i<>n». ENDIF. ⇒ blank
    i «+ =» 1. ⇒ +=
    IF i «< =» 1. ENDIF. ⇒ <=
    o«->» f( ). ⇒ blank
    o «->» f( ). ⇒ blank
    «DATA( x )» = 1. i = x. ⇒ DATA(x)
    «DATA (x)» = 1. i = x. ⇒ DATA(x)
    LOOP AT t INTO «DATA( x )». i = x-a. ENDLOOP. ⇒ DATA(x)
    LOOP AT t ASSIGNING «FIELD-SYMBOL( <x> )». i = <x>-a. ENDLOOP. ⇒ FIELD-SYMBOL(<x>)
    LOOP AT t ASSIGNING «FIELD-SYMBOLS(<x>)». ENDLOOP. ⇒ FIELD-SYMBOL(<x>)
    s = s+«(»i - 1)(1). ⇒ offset
    s = s+i«(»n - 1). ⇒ offset
    s = s+i«(» 1 ). ⇒ offset
    s = s+i«+»1(1). ⇒ offset`,
  'literals and templates': String.raw`
    s = «"abc"». ⇒ double quote
    s = «"abc"».¶CLEAR i. ⇒ double quote
    IF s = «"a"».¶ENDIF. ⇒ double quote
    APPEND «"a"» TO t.¶CLEAR i. ⇒ double quote
    s = «'abc.» ⇒ not closed
    s = «'abc»¶def'.¶i = 1. ⇒ not closed
    s = 'it's«'.» ⇒ ''
    s = 'a' «'b'». ⇒ &&
    s = s «c». ⇒ operator
    s = «|abc.» ⇒ not closed
    s = «|abc»¶def|.¶i = 1. ⇒ not closed
    s = |a«|»b|c|. ⇒ \|
    s = |a «|» b | c|. ⇒ \|
    s = |a| «|b|». ⇒ &&
    s = |«{»i}|. ⇒ blank
    s = |{ i«}»|. ⇒ blank
    s = |a «}» b|. ⇒ \}
    s = |«\d»+|. ⇒ backslash
    s = |{ «}|». ⇒ operand
    s = |{ i «n» }|. ⇒ format option
    s = |{ i «|.» ⇒ not closed`,
  'misspelt and misplaced additions': `
    «CLAER» i. ⇒ CLEAR
    «DTA» x TYPE i. x = 1. ⇒ DATA
    «LOPP» AT t INTO r. ENDLOOP. ⇒ LOOP
    IF i = 1. «ENDIFF». ⇒ ENDIF
    «CONCATINATE» s c INTO s. ⇒ CONCATENATE
    «FIELD-SYMBOL» <x> TYPE i. ASSIGN i TO <x>. ⇒ FIELD-SYMBOLS
    «MOVE-CORRESPONDNG» r TO r. ⇒ MOVE-CORRESPONDING
    LOOP AT t «INOT» r. ENDLOOP. ⇒ INTO
    LOOP AT t «ASSIGN» FIELD-SYMBOL(<x>). ENDLOOP. ⇒ ASSIGNING
    READ TABLE t INTO r «INDX» 1. ⇒ INDEX
    READ TABLE t INTO r WITH «a» = 1. ⇒ KEY
    READ «t» INTO r INDEX 1. ⇒ TABLE
    APPEND r «INTO» t. ⇒ TO
    APPEND r TO «TABLE» t. ⇒ TABLE
    APPEND LINES «t» TO t. ⇒ OF
    INSERT r «TO» t. ⇒ INTO
    DELETE ADJACENT «DUPLICATE» FROM t. ⇒ DUPLICATES
    DELETE ADJACENT DUPLICATES «IN» t. ⇒ FROM
    SORT t «ON» a. ⇒ BY
    CONCATENATE s c INTO s «SEPERATED» BY space. ⇒ SEPARATED
    CONCATENATE s «c». ⇒ INTO
    SPLIT s «BY» ',' INTO s c. ⇒ AT
    TRANSLATE s TO «UPPERCASE». ⇒ UPPER CASE
    TRANSLATE s TO «UPPER». ⇒ CASE
    REPLACE ALL «OCCURRENCE» OF 'a' IN s WITH 'b'. ⇒ OCCURRENCES
    REPLACE ALL OCCURRENCES OF 'a' IN s «BY» 'b'. ⇒ WITH
    FIND 'a' IN s IGNORING «CASES». ⇒ CASE
    SHIFT s LEFT DELETING «'0'». ⇒ LEADING
    RAISE EXCEPTION «TYP» cx_a. ⇒ TYPE
    CREATE OBJECT o «EXPORTNG» a = 1. ⇒ EXPORTING
    CALL FUNCTION 'A' «EXPORT» a = 1. ⇒ EXPORTING
    CALL FUNCTION 'A' EXPORTING a «1». ⇒ "="
    ADD 1 «INTO» i. ⇒ TO
    MULTIPLY i «WITH» 2. ⇒ BY
    FIND «LAST» OCCURRENCE OF 'a' IN s. ⇒ occ = -1
    COMMIT «WROK». ⇒ WORK
    WAIT UP TO 1 «SECOND». ⇒ SECONDS
    OPEN DATASET s FOR «READING» IN BINARY MODE. ⇒ INPUT
    AUTHORITY-CHECK OBJECT 'A' ID 'B' «VALUE» 'C'. ⇒ FIELD
    GET TIME STAMP «INTO» i. ⇒ FIELD
    DESCRIBE TABLE t «LINE» i. ⇒ LINES
    SET PARAMETER «'A'» FIELD c. ⇒ ID
    i «=». ⇒ operand
    i = n «+». ⇒ operand
    «IF». ENDIF. ⇒ operand
    «1» = i. ⇒ 1
    «i». ⇒ "="
    i «+» 1. ⇒ "="`,
};

function mismatchOf(example) {
  const [marked, advice] = example.trim().replaceAll('¶', '\n').split(' ⇒ ');
  const whole = aClass({ members: MEMBERS, body: marked, methods: 'METHOD f. ENDMETHOD.' });
  const source = whole.replace(/[«»]/g, '');
  const lines = source.split('\n');
  const offsetOf = (line, column) => lines.slice(0, line - 1).join('\n').length + column;
  const reportOn = (texts) => check({ kind: 'class', name: 'ZCL_A', ...texts });
  const report = reportOn({ source });
  try {
    assertFixesHold({ source }, reportOn, report);
  } catch (error) {
    return `${example.trim()} ▶ ${error.message}`;
  }
  const errors = errorsOf(report);
  const found = errors.map(({ line, column, end_line, end_column, text }) => {
    const [start, end] = [offsetOf(line, column), offsetOf(end_line, end_column)];
    return {
      isAtMark: start === whole.indexOf('«') && end === whole.indexOf('»') - 1,
      at: source.slice(start, end),
      text,
    };
  });
  const isRight = found.length === 1 && found[0].isAtMark && found[0].text.includes(advice);
  return isRight ? [] : `${example.trim()} ▶ ${found.map(({ at, text }) => `«${at}» ${text}`).join(' ▶ ')}`;
}

for (const [family, examples] of Object.entries(MISTAKES)) {
  test(`mistakes with ${family} give one error that says what to write`, () => {
    assert.equal(examples.trim().split('\n').flatMap(mismatchOf).join('\n'), '');
  });
}
