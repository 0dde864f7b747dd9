/** Parts that several forms share. */
export const FRAGMENTS = {
  mode: 'IN CHARACTER MODE | IN BYTE MODE',
  result: 'ASSIGNING result:assigning [ CASTING ] [ @757 ELSE UNASSIGN ] | REFERENCE INTO result:reference',
  key: 'USING KEY key:key',
  lines:
    'LINES OF lines:operand << FROM from:number | TO to:number | @757 STEP step:number | USING KEY linesKey:special >>',
  pattern:
    '[ FIRST OCCURRENCE OF | ALL OCCURRENCES OF | FIRST OCCURENCE OF | ALL OCCURENCES OF ] ( ( REGEX | @755 PCRE ) regex:source | [ SUBSTRING ] pattern:text )',
  section: 'SECTION ( OFFSET offset:number [ LENGTH length:number ] | LENGTH length:number ) OF',
  rows: '[ FROM from:number [ OFFSET offset:number ] ] [ TO to:number [ OFFSET offset:number ] ]',
  message: 'ID id:operand << TYPE type:operand | NUMBER number:operand >> | message:message',
  direction: '( ASCENDING | DESCENDING ) [ AS TEXT ] | AS TEXT [ ASCENDING | DESCENDING ]',
  switch: 'ON | OFF | = flag:operand',
  color:
    'color:literal | COL_BACKGROUND | COL_HEADING | COL_NORMAL | COL_TOTAL | COL_KEY | COL_POSITIVE | COL_NEGATIVE | COL_GROUP',
  format:
    'RESET | COLOR [ = color:operand | $color [ ON | OFF ] | ON | OFF ] | ( INTENSIFIED | INVERSE | HOTSPOT | INPUT | FRAMES ) [ $switch ]',
  screenField:
    'OBLIGATORY [ OFF ] | NO-DISPLAY | VISIBLE LENGTH size:word | MODIF ID id:word | MEMORY ID id:word | MATCHCODE OBJECT id:word | LOWER CASE',
  logicalDatabase:
    'FOR ( TABLE | NODE ) id:word | VALUE-REQUEST [ FOR LOW | FOR HIGH ] | HELP-REQUEST [ FOR LOW | FOR HIGH ] | AS SEARCH PATTERN | ID id:word',
};
