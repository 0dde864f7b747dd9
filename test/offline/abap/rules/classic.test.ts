// What the keyword documentation forbids in classic programs. In each line, «…» is what the one error must cover.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, errorsOf, findingsOf } from '../../harness.js';

const HEAD = `REPORT zp.
DATA: n TYPE i, c TYPE c LENGTH 20, d TYPE d, x TYPE x LENGTH 4, s TYPE string, xs TYPE xstring, f TYPE f, ref TYPE REF TO i,
  texts TYPE STANDARD TABLE OF string, numbers TYPE STANDARD TABLE OF i, sorted TYPE SORTED TABLE OF string WITH UNIQUE KEY table_line,
  BEGIN OF mixed, a TYPE c, b TYPE i, END OF mixed, BEGIN OF deep, a TYPE string, END OF deep, failure TYPE REF TO cx_root.
FIELD-SYMBOLS: <any> TYPE any, <number> TYPE i.
CLASS lcl DEFINITION. PUBLIC SECTION. CLASS-METHODS text RETURNING VALUE(result) TYPE string. ENDCLASS.
CLASS lcl IMPLEMENTATION. METHOD text.
§ ENDMETHOD. ENDCLASS. START-OF-SELECTION.
`;

/** A line that begins with "in a method:" stands in one. */
const MISTAKES = {
  selection_screen: `SELECTION-SCREEN BEGIN OF BLOCK «b».
    SELECTION-SCREEN: BEGIN OF BLOCK b, END OF BLOCK «a».
    SELECTION-SCREEN: BEGIN OF BLOCK b, END OF BLOCK b, BEGIN OF BLOCK «b», END OF BLOCK b.
    SELECTION-SCREEN: BEGIN OF SCREEN 100, END OF SCREEN 0100, BEGIN OF SCREEN «100», END OF SCREEN 100.
    SELECTION-SCREEN: BEGIN OF LINE, BEGIN OF BLOCK «b», END OF BLOCK b, END OF LINE.
    SELECTION-SCREEN: BEGIN OF LINE, COMMENT «/1(5)» t, END OF LINE.
    SELECTION-SCREEN COMMENT «5» t.
    SELECTION-SCREEN POSITION «5».
    SELECTION-SCREEN TAB «(5)» t USER-COMMAND go.
    SELECTION-SCREEN COMMENT 1(5) FOR FIELD «p».
    SELECTION-SCREEN: BEGIN OF SCREEN 100, INCLUDE PARAMETERS «p», END OF SCREEN 100.
    PARAMETERS p. SELECTION-SCREEN INCLUDE PARAMETERS «p».
    PARAMETERS: p RADIOBUTTON GROUP g, q RADIOBUTTON GROUP g «USER-COMMAND» go.
    PARAMETERS: p RADIOBUTTON GROUP g DEFAULT 'X', q RADIOBUTTON GROUP «g» DEFAULT 'X'.
    PARAMETERS p RADIOBUTTON GROUP g. SELECTION-SCREEN BEGIN OF BLOCK b. PARAMETERS q RADIOBUTTON GROUP «g». SELECTION-SCREEN END OF BLOCK b.
    SELECTION-SCREEN: BEGIN OF SCREEN «1000», END OF SCREEN 1000.
    AT SELECTION-SCREEN ON «n».
    AT SELECTION-SCREEN ON BLOCK «b».
    AT SELECTION-SCREEN ON RADIOBUTTON GROUP «g».
    PARAMETERS p. AT SELECTION-SCREEN ON END OF «p».
    SELECT-OPTIONS so FOR n. AT SELECTION-SCREEN ON VALUE-REQUEST FOR «so».
    AT SELECTION-SCREEN OUTPUT. «AT» SELECTION-SCREEN OUTPUT.
    PARAMETERS: p RADIOBUTTON GROUP g, q RADIOBUTTON GROUP g. AT SELECTION-SCREEN ON «p».`,
  selection_field: `PARAMETERS «p_company» TYPE i.
    SELECT-OPTIONS «s_company» FOR n.
    PARAMETERS «values».
    FORM f. «PARAMETERS» p. ENDFORM.
    PARAMETERS «p» TYPE f.
    PARAMETERS «p» LIKE texts.
    PARAMETERS «p» LIKE ref NO-DISPLAY.
    PARAMETERS «p» TYPE i AS CHECKBOX.
    PARAMETERS p TYPE string «LENGTH» 4.
    PARAMETERS p TYPE c «DECIMALS» 2.
    PARAMETERS p TYPE c LENGTH «n».
    PARAMETERS p(«1») AS CHECKBOX.
    SELECT-OPTIONS «so» FOR s.
    PARAMETERS p(«3») LIKE c.
    PARAMETERS p(3) TYPE c «LENGTH» 3.
    PARAMETERS p TYPE p LENGTH «17».
    PARAMETERS p TYPE «TABLE OF i» NO-DISPLAY.
    PARAMETERS p «TYPE clike».
    PARAMETERS p TYPE i «VALUE CHECK».
    PARAMETERS «p» TYPE i USER-COMMAND go.
    PARAMETERS p LIKE («s»).
    PARAMETERS p TYPE «(c)».
    SELECT-OPTIONS «so» FOR mixed.`,
  statement_operand: `PARAMETERS p MODIF ID «long».
    SELECTION-SCREEN FUNCTION KEY «6».
    SELECTION-SCREEN COMMENT 1(5) «long_label».
    WRITE «n + 1».
    WRITE «mixed» TO c.
    WRITE «/5» c UNDER n.
    WRITE c COLOR «8».
    MESSAGE i001(00) WITH «texts».
    MESSAGE i001(00) INTO «n».
    OPEN DATASET «n» FOR INPUT IN BINARY MODE.
    TRANSFER «texts» TO c.
    READ DATASET c INTO «deep».
    EXPORT a = «ref» TO MEMORY ID 'A'.
    EXPORT a = n TO DATA BUFFER «s».
    SET PARAMETER ID 'A' FIELD «s».
    AUTHORITY-CHECK OBJECT 'A' ID 'B' FIELD «n».
    CALL TRANSACTION «s».
    CALL FUNCTION «n».
    CALL FUNCTION 'A' STARTING NEW TASK 'T' IMPORTING «a» = n.
    CALL FUNCTION 'A' IN UPDATE TASK CHANGING «a» = n.
    CALL TRANSFORMATION id SOURCE a = n RESULT XML s OPTIONS «header» = 'no'.
    READ REPORT c INTO «sorted».
    GENERATE SUBROUTINE POOL «numbers» NAME c.
    SUBMIT zother WITH a IN «n».
    GET BIT 1 OF «c» INTO n.
    CONVERT TEXT «d» INTO SORTABLE CODE xs.
    CLEAR c WITH «d».
    SUBMIT «(n)».
    CALL TRANSACTION c USING «texts».
    DATA p TYPE p DECIMALS 2. GET TIME STAMP FIELD «p».
    SELECTION-SCREEN COMMENT «90(5)» t.
    WRITE «(5)» c AS CHECKBOX.
    WRITE «c» TIME ZONE c.
    MOVE «numbers[ 1 ]» TO n.
    HIDE «s».
    MODIFY SCREEN FROM «mixed».
    SET TITLEBAR 'T' WITH «mixed».
    SET CURSOR FIELD «s».
    PARAMETERS p TYPE p DECIMALS «15».
    SELECTION-SCREEN: BEGIN OF LINE, POSITION «8(3)», END OF LINE.
    MESSAGE i001(00) WITH «n + 1».
    MESSAGE i001(00) WITH «lines( texts )».
    MESSAGE i001(00) WITH «mixed».
    MESSAGE «ref» TYPE 'I'.
    HIDE «'a'».
    NEW-PAGE PRINT ON PARAMETERS «mixed» NO DIALOG.
    CATCH SYSTEM-EXCEPTIONS «cx_sy_zerodivide» = 1. ENDCATCH.
    INSERT REPORT c FROM texts VERSION «'Q'».
    INSERT REPORT c FROM texts STATE «'X'».
    READ TEXTPOOL c INTO «numbers» LANGUAGE 'E'.
    SYNTAX-CHECK FOR texts MESSAGE s LINE n WORD s DIRECTORY ENTRY «mixed».
    OPEN DATASET c FOR INPUT IN TEXT MODE ENCODING UTF-8 WITH UNIX LINEFEED TYPE «'NT'».
    SET DATASET c ATTRIBUTES «n».
    EXPORT «c(2)» TO MEMORY ID c.
    EXPORT a = n TO INTERNAL TABLE «numbers».
    EXPORT «(numbers)» TO MEMORY ID c.
    FREE OBJECT «failure».
    CALL TRANSFORMATION id SOURCE XML «mixed» RESULT a = n.
    CALL TRANSFORMATION id SOURCE «(numbers)» RESULT XML s.
    CALL TRANSFORMATION id OBJECTS a = «n» SOURCE a = n RESULT XML s.
    CALL FUNCTION 'A' IN BACKGROUND UNIT «failure».
    CALL FUNCTION 'A' PARAMETER-TABLE «numbers».
    GET BADI «failure».
    CALL BADI «failure->get_text».
    ASSERT FIELDS «ref» CONDITION n = 1.
    CHECK «n».`,
  data_object_needed: `PERFORM f IN PROGRAM zother USING «|a|».
    SUBMIT zother WITH a = «lcl=>text( )».
    TRANSFER «lcl=>text( )» TO c.
    MESSAGE ID «texts[ 1 ]» TYPE 'I' NUMBER 1.
    EXPORT a = «lcl=>text( )» TO MEMORY ID 'A'.
    SET TITLEBAR 'A' WITH «|{ n }|».
    CALL FUNCTION «lcl=>text( )».`,
  missing_addition: `PARAMETERS p «AS LISTBOX».
    SELECT-OPTIONS so FOR n DEFAULT 1 OPTION «BT».
    SELECTION-SCREEN: BEGIN OF BLOCK b «TITLE» t, END OF BLOCK b.
    SELECTION-SCREEN «PUSHBUTTON» 1(5) t.
    OPEN DATASET c FOR INPUT «IN TEXT MODE».
    OPEN DATASET c FOR INPUT IN BINARY MODE «ENCODING» UTF-8.
    SUBMIT zother «EXPORTING LIST TO MEMORY».
    CALL TRANSACTION c «MODE» 'N'.
    CALL FUNCTION 'A' «PERFORMING» f ON END OF TASK. FORM f USING task. ENDFORM.
    «CALL» TRANSFORMATION id SOURCE a = n.
    PERFORM «(c)».
    MESSAGE «ID» '00' TYPE 'I'.
    GET CURSOR LINE n «AREA» c.
    MESSAGE «failure».
    SCROLL LIST FORWARD «LINE» 2.
    OPEN DATASET c FOR APPENDING IN TEXT MODE ENCODING UTF-8 «WITH BYTE-ORDER MARK».
    EXPORT a = n TO DATABASE «indx(zz)».
    CALL FUNCTION 'A' «KEEPING LOGICAL UNIT OF WORK».
    COMMUNICATION «SEND» ID c.`,
  conflicting_additions: `PARAMETERS p AS CHECKBOX «LOWER CASE».
    PARAMETERS p OBLIGATORY «NO-DISPLAY».
    WRITE n UNIT c «DECIMALS» 2.
    WRITE /5 n «TO» c.
    OPEN DATASET c FOR UPDATE IN BINARY MODE «FILTER» c.
    CALL FUNCTION 'A' IN UPDATE TASK «DESTINATION» c.
    CALL TRANSACTION c USING <any> MODE 'N' «OPTIONS FROM» <any>.
    CALL TRANSFORMATION id SOURCE a = n RESULT XML s OPTIONS clear = 'all' «clear» = 'all'.
    SHIFT c RIGHT «DELETING LEADING» space.
    SELECTION-SCREEN SKIP 1 «MODIF ID» a.
    MESSAGE failure TYPE 'I' «WITH» n.
    MESSAGE failure TYPE 'I' «INTO» s.
    NEW-PAGE PRINT OFF «NEW-SECTION».
    READ CURRENT LINE «OF PAGE» 1.
    MODIFY LINE 1 LINE FORMAT «FRAMES» OFF.
    IMPORT a = n FROM MEMORY ID c «IN CHAR-TO-HEX MODE».`,
  statement_position: `FORM f. «INITIALIZATION». ENDFORM.
    IF n = 1. «END-OF-SELECTION». ENDIF.
    FORM f. «SELECTION-SCREEN» SKIP. ENDFORM.
    «LOCAL» n.
    in a method: «FIELD-GROUPS» header.`,
  obsolete_in_class: `in a method: EXPORT «n» TO MEMORY ID 'A'.
    in a method: ASSIGN c TO <any> «TYPE» 'C'.
    in a method: PERFORM «f»(zother).
    in a method: IF sy-subrc «><» 0. ENDIF.`,
  subroutine_parameters: `PERFORM f IN PROGRAM zother USING n «TABLES» texts.
    PERFORM f TABLES «sorted». FORM f TABLES t. ENDFORM.
    FORM f CHANGING a USING «b». ENDFORM.
    FORM f TABLES «a» LIKE sorted. ENDFORM.`,
  function_module_argument: `CALL FUNCTION 'A' IMPORTING a = «numbers[ 1 ]».
    CALL FUNCTION 'A' EXCEPTIONS OTHERS = «n».
    CALL FUNCTION 'A' STARTING NEW TASK 'T' PERFORMING «f» ON END OF TASK. FORM f. ENDFORM.
    CALL FUNCTION 'A' DESTINATION c EXCEPTIONS system_failure = 1 MESSAGE «s».
    CALL FUNCTION 'A' STARTING NEW TASK 'T' PERFORMING «f» ON END OF TASK. FORM f USING task TYPE i. ENDFORM.`,
  unreachable_statement: `FORM f. ENDFORM. DATA m TYPE i. «m = 1». n = 2.`,
  unknown_component: `DATA old LIKE mixed OCCURS 0 WITH HEADER LINE. SORT old BY old-a «z».
    SELECTION-SCREEN: BEGIN OF TABBED BLOCK b FOR 5 LINES, END OF BLOCK b. INITIALIZATION. b-«program» = c.
    LOOP AT SCREEN INTO DATA(field). field-«hidden» = 1. ENDLOOP.`,
  assign_memory: `ASSIGN «c+2» TO <any>.
    ASSIGN «c+1(1)» INCREMENT 1 TO <any>.
    ASSIGN COMPONENT 1 OF STRUCTURE «lcl=>text( )» TO <any>.`,
  create_data_type: `CREATE DATA ref TYPE i «LENGTH» 4.`,
  undeclared_name: `WRITE AT /«column»(5) c.
    CALL 'C_SAPGPARAM' ID 'NAME' FIELD «name».
    SELECT-OPTIONS so FOR «t100»-arbgb.
    EXTRACT «group».
    PARAMETERS p TYPE i DEFAULT «limit».
    SELECT-OPTIONS so FOR n DEFAULT 1 TO «limit».
    n = REDUCE #( INIT sum = 0 FOR step = 1 UNTIL «sum» > 9 NEXT sum = sum + step ).`,
  type_mismatch: `PARAMETERS p TYPE i DEFAULT «numbers».
    DATA zero TYPE REF TO cx_sy_zerodivide. TRY. CLEANUP INTO «zero». ENDTRY.
    numbers = VALUE #( FOR step = 1 THEN «texts» UNTIL step > 9 ( step ) ).`,
  declared_twice: `SELECTION-SCREEN: COMMENT /1(5) t, COMMENT /1(5) «t».
    SELECTION-SCREEN COMMENT /1(5) t. DATA «t» TYPE c.
    MAXIMUM n. MAXIMUM «n».
    MODULE m OUTPUT. ENDMODULE. MODULE «m» OUTPUT. ENDMODULE.
    ENHANCEMENT-POINT p SPOTS zspot. ENHANCEMENT-POINT «p» SPOTS zspot.`,
  screen_is_no_table: `READ TABLE «screen» WITH KEY name = c TRANSPORTING NO FIELDS.`,
  not_an_exception_class: `RAISE EXCEPTION «ref».`,
  mixed_error_handling: `FORM f. RAISE EXCEPTION failure. «RAISE» failed. ENDFORM.`,
  jump_from_cleanup: `TRY. CATCH BEFORE UNWIND cx_root. «LEAVE». ENDTRY.`,
  not_comparable: `IF «n» CO '0123456789'. ENDIF.
    IF c CS «mixed». ENDIF.
    IF x BIT-OR x = «n». ENDIF.`,
  predicate_operand: `IF «n» IS REQUESTED. ENDIF.`,
  reduce_target: `n = REDUCE #( INIT sum = 0 FOR step = 1 UNTIL step > 9 NEXT sum = sum + step «sum» = sum * 2 ).`,
  syntax: `n = COND #( WHEN n = 1 THEN 1 ELSE THROW cx_demo_dyn_t100( MESSAGE e001(00) WITH 1 2 3 4 «5» ) ).`,
  varying_operand: `DATA: BEGIN OF year, first TYPE i, second TYPE i, END OF year. DO 2 TIMES VARYING d FROM «year-first» NEXT year-second. ENDDO.
    DATA letter. DO 2 TIMES VARYING letter FROM c(1) NEXT «c+1(1)». ENDDO.`,
};

for (const [rule, lines] of Object.entries(MISTAKES)) {
  test(`${rule} in classic programs`, () => {
    const wrong = lines.split(/\n\s*/).flatMap((line) => {
      const [, inMethod = '', outside = ''] = /^(?:in a method: (.*)|(.*))$/.exec(line.replace(/[«»]/g, ''));
      const source = HEAD.replace('§', inMethod) + outside;
      const found = errorsOf(check({ kind: 'program', name: 'ZP', source })).map(
        (each) => `${each.rule} «${source.split('\n')[each.line - 1].slice(each.column - 1, each.end_column - 1)}»`,
      );
      return found.join() === `${rule} ${/«.*»/.exec(line)}` ? [] : `${line} gives ${found.join()}`;
    });
    assert.deepEqual(wrong, []);
  });
}

test('MESSAGE takes an exception, which may bring its own type', () => {
  const source = `${HEAD.replace('§', '')}MESSAGE failure TYPE 'I' DISPLAY LIKE 'E'.
    CLASS typed DEFINITION INHERITING FROM cx_no_check. PUBLIC SECTION. INTERFACES if_t100_dyn_msg. ENDCLASS.
    FORM show USING error TYPE REF TO typed. MESSAGE error. MESSAGE error RAISING failed. ENDFORM.`;
  assert.deepEqual(errorsOf(check({ kind: 'program', name: 'ZP', source })), []);
});

test('what the documentation allows beside these mistakes is accepted', () => {
  const source = `${HEAD.replace('§', '')}IF c CS 1 OR lcl=>text( ) CO c OR n >< 1. ENDIF.
    CASE s. WHEN |a|. READ TEXTPOOL c INTO <any>. ENDCASE.
    LOOP AT SCREEN INTO DATA(field). field-input = 0. MODIFY SCREEN FROM field. ENDLOOP.
    TRY. CLEANUP INTO failure. ENDTRY.
    mixed = REDUCE #( INIT pair = mixed FOR step = 1 UNTIL step > 9 NEXT pair-a = 'X' pair-b = pair-b + step ).
    FORM f. MESSAGE i001(00) INTO s RAISING failed. SUMMING n. ENDFORM.`;
  assert.deepEqual(errorsOf(check({ kind: 'program', name: 'ZP', source })), []);
});

test('what only the documentation forbids, or SAP finds at run time, is a warning', () => {
  const lines = `PARAMETERS p RADIOBUTTON GROUP g.
    WRITE n TO c COLOR 1.
    MESSAGE 'Done' TYPE 'Q'.
    CALL FUNCTION 'A' DESTINATION c IMPORTING a = ref.
    CALL FUNCTION 'A' TABLES rows = 1.`;
  const report = check({ kind: 'program', name: 'ZP', source: HEAD.replace('§', '') + lines });
  assert.deepEqual(findingsOf(report), [
    'W selection_screen',
    'W conflicting_additions',
    'W statement_operand',
    'W function_module_argument',
    'W function_module_argument',
  ]);
});
