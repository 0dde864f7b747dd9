/** Parts that several forms share. */
export const FRAGMENTS = {
  mode: 'IN CHARACTER MODE | IN BYTE MODE',
  result: 'ASSIGNING result:assigning [ CASTING ] [ @757 ELSE UNASSIGN ] | REFERENCE INTO result:reference',
  key: '@702? USING KEY key:key',
  lines:
    'LINES OF lines:operand << FROM from:number | TO to:number | @757 STEP step:number | @702? USING KEY linesKey:special >>',
  pattern:
    '[ FIRST OCCURRENCE OF | ALL OCCURRENCES OF | FIRST OCCURENCE OF | ALL OCCURENCES OF ] ( REGEX regex:source/textOrObject | @755 PCRE regex:source/textOrObject | [ SUBSTRING ] pattern:text )',
  section: 'SECTION ( OFFSET offset:number [ LENGTH length:number ] | LENGTH length:number ) OF',
  rows: '[ FROM from:number [ OFFSET offset:number ] ] [ TO to:number [ OFFSET offset:number ] ]',
  message:
    'ID id:data/single/text? << TYPE type:data/text/messageType? | NUMBER number:data/single >> | message:message/messageClass',
  direction: '( ASCENDING | DESCENDING ) [ AS TEXT ] | AS TEXT [ ASCENDING | DESCENDING ]',
  tables: '<< PARAMETER-TABLE list:data/bindings | EXCEPTION-TABLE list:data/structures >>',
  switch: 'ON | OFF | = flag:data/single',
  color:
    'color:integer/0..7 | color:literal/0..7 | COL_BACKGROUND | COL_HEADING | COL_NORMAL | COL_TOTAL | COL_KEY | COL_POSITIVE | COL_NEGATIVE | COL_GROUP',
  format: `RESET | COLOR [ = ( $color | color:data/single ) [ ON | OFF ] | $color [ ON | OFF ] | ON | OFF ]
    | ( INTENSIFIED | INVERSE | HOTSPOT | INPUT | FRAMES ) [ $switch ]`,
  listLine: 'OF PAGE page:data/single | OF CURRENT PAGE | INDEX index:data/single',
  window: 'STARTING AT corner:data/single corner:data/single | ENDING AT corner:data/single corner:data/single',
  spool: `ARCHIVE PARAMETERS archive:data/=arc_params | ( ARCHIVE MODE | COPIES | COVER TEXT | DESTINATION | DATASET EXPIRATION | DEPARTMENT | IMMEDIATELY
    | KEEP IN SPOOL | LAYOUT | LIST AUTHORITY | LIST DATASET | LIST NAME | NEW LIST IDENTIFICATION | RECEIVER | SAP COVER PAGE | COVER PAGE ) setting:data`,
  pageSize: 'LINE-COUNT count:data/single | LINE-SIZE size:data/single',
  screenField: `OBLIGATORY | NO-DISPLAY | VISIBLE LENGTH size:integer/1..999 | MODIF ID id:word/<=3 | MEMORY ID id:word/<=20 | MATCHCODE OBJECT id:word
    | LOWER CASE`,
  place: '[ / ] place:column/onScreen',
  screenElement: 'MODIF ID id:word/<=3 | FOR ( TABLE | NODE ) node:word | ID id:word/<=3',
  logicalDatabase:
    'FOR ( TABLE | NODE ) id:word | VALUE-REQUEST [ FOR LOW | FOR HIGH ] | HELP-REQUEST [ FOR LOW | FOR HIGH ] | AS SEARCH PATTERN | ID id:word',
  cluster: '( DATABASE | SHARED MEMORY | SHARED BUFFER ) area:area',
  clusterKey: 'CLIENT client:data/field | ID key:data/field',
  errorDetails: `MESSAGE result:target=string/text | LINE result:target=i/single | WORD result:target=string/text | OFFSET result:target=i/single
    | INCLUDE result:target=unknown/text | MESSAGE-ID result:target=unknown/text | SHORTDUMP-ID result:target=string/text`,
  dynpro: 'part:data part:data/standardTable part:data/standardTable part:data/standardTable',
  state: 'STATE state:data/state',
  connection: 'CONNECTION ( connection:dynamic | connection:word )',
  ole: '<< NO FLUSH | QUEUE-ONLY | QUEUEONLY | EXPORTING { parameter:word = value:data } >>',
};
