// What the keyword documentation forbids in classic programs. In each line, «…» is what the one error must cover.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, errorsOf } from '../../harness.js';

const HEAD = `REPORT zp.
DATA: n TYPE i, c TYPE c LENGTH 20, d TYPE d, x TYPE x LENGTH 4, s TYPE string, xs TYPE xstring, f TYPE f, ref TYPE REF TO i,
  texts TYPE STANDARD TABLE OF string, numbers TYPE STANDARD TABLE OF i, sorted TYPE SORTED TABLE OF string WITH UNIQUE KEY table_line,
  BEGIN OF mixed, a TYPE c, b TYPE i, END OF mixed, BEGIN OF deep, a TYPE string, END OF deep.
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
    AT SELECTION-SCREEN OUTPUT. «AT» SELECTION-SCREEN OUTPUT.`,
  selection_field: `PARAMETERS «p_company» TYPE i.
    SELECT-OPTIONS «s_company» FOR n.
    PARAMETERS «values».
    FORM f. «PARAMETERS» p. ENDFORM.
    PARAMETERS «p» TYPE f.
    PARAMETERS «p» LIKE texts.
    PARAMETERS «p» LIKE ref NO-DISPLAY.
    PARAMETERS «p» TYPE i AS CHECKBOX.
    PARAMETERS p TYPE i «LENGTH» 4.
    PARAMETERS p TYPE c «DECIMALS» 2.
    PARAMETERS p TYPE c LENGTH «n».
    PARAMETERS p(«1») AS CHECKBOX.
    SELECT-OPTIONS «so» FOR s.`,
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
    HIDE «s».`,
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
    MESSAGE «ID» '00' TYPE 'I'.`,
  conflicting_additions: `PARAMETERS p AS CHECKBOX «LOWER CASE».
    PARAMETERS p OBLIGATORY «NO-DISPLAY».
    WRITE n UNIT c «DECIMALS» 2.
    WRITE /5 n «TO» c.
    OPEN DATASET c FOR UPDATE IN BINARY MODE «FILTER» c.
    CALL FUNCTION 'A' IN UPDATE TASK «DESTINATION» c.
    CALL TRANSACTION c USING <any> MODE 'N' «OPTIONS FROM» <any>.
    CALL TRANSFORMATION id SOURCE a = n RESULT XML s OPTIONS clear = 'all' «clear» = 'all'.
    SHIFT c RIGHT «DELETING LEADING» space.`,
  statement_position: `FORM f. «INITIALIZATION». ENDFORM.
    IF n = 1. «END-OF-SELECTION». ENDIF.
    FORM f. «SELECTION-SCREEN» SKIP. ENDFORM.
    «LOCAL» n.
    in a method: «FIELD-GROUPS» header.`,
  obsolete_in_class: `in a method: EXPORT «n» TO MEMORY ID 'A'.
    in a method: ASSIGN c TO <any> «TYPE» 'C'.
    in a method: PERFORM «f»(zother).`,
  subroutine_parameters: `PERFORM f IN PROGRAM zother USING n «TABLES» texts.
    PERFORM f TABLES «sorted». FORM f TABLES t. ENDFORM.
    FORM f CHANGING a USING «b». ENDFORM.
    FORM f TABLES «a» LIKE sorted. ENDFORM.`,
  function_module_argument: `CALL FUNCTION 'A' IMPORTING a = «numbers[ 1 ]».
    CALL FUNCTION 'A' EXCEPTIONS OTHERS = «n».
    CALL FUNCTION 'A' STARTING NEW TASK 'T' PERFORMING «f» ON END OF TASK. FORM f. ENDFORM.`,
  unreachable_statement: `FORM f. ENDFORM. DATA m TYPE i. «m = 1». n = 2.`,
  unknown_component: `DATA old LIKE mixed OCCURS 0 WITH HEADER LINE. SORT old BY old-a «z».`,
  assign_memory: `ASSIGN «c+2» TO <any>.
    ASSIGN «c+1(1)» INCREMENT 1 TO <any>.
    ASSIGN COMPONENT 1 OF STRUCTURE «lcl=>text( )» TO <any>.`,
  create_data_type: `CREATE DATA ref TYPE i «LENGTH» 4.`,
  undeclared_name: `WRITE AT /«column»(5) c.
    CALL 'C_SAPGPARAM' ID 'NAME' FIELD «name».
    SELECT-OPTIONS so FOR «t100»-arbgb.
    EXTRACT «group».`,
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

test('what only the documentation forbids, or SAP finds at run time, is a warning', () => {
  const lines = `PARAMETERS p RADIOBUTTON GROUP g.
    WRITE n TO c COLOR 1.
    MESSAGE 'Done' TYPE 'Q'.
    CALL FUNCTION 'A' DESTINATION c IMPORTING a = ref.`;
  const { findings } = check({ kind: 'program', name: 'ZP', source: HEAD.replace('§', '') + lines });
  assert.deepEqual(
    findings.map(({ type, rule }) => `${type} ${rule}`),
    ['W selection_screen', 'W conflicting_additions', 'W statement_operand', 'W function_module_argument'],
  );
});
