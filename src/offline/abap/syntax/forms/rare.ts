// Statements that abaplint's grammar lacks, or of which it lacks additions or mistakes operands. No rule asks about them.

const SPOOL = `ARCHIVE ( PARAMETERS | MODE ) value:source | COPIES value:source | COVER TEXT value:source | DESTINATION value:source
  | DATASET EXPIRATION value:source | DEPARTMENT value:source | IMMEDIATELY value:source | KEEP IN SPOOL value:source | LAYOUT value:source
  | LINE-COUNT value:source | LINE-SIZE value:source | LIST AUTHORITY value:source | LIST DATASET value:source | LIST NAME value:source
  | NEW LIST IDENTIFICATION value:source | RECEIVER value:source | SAP COVER PAGE value:source`;
const SELECTION = `WITH SELECTION-TABLE value:source | WITH FREE SELECTIONS value:source | WITH field:name
  ( ( = | EQ | NE | CP | NP | GE | GT | LE | LT | <> | >= | > | <= | < | INCL | IN ) value:source
  | [ NOT ] BETWEEN value:source AND value:source ) [ SIGN value:source ]`;
const ERROR_DETAILS = `MESSAGE result:target=string | LINE result:target=i | WORD result:target=string | OFFSET result:target=i
  | INCLUDE result:target=unknown | MESSAGE-ID result:target=unknown | SHORTDUMP-ID result:target=unknown`;
const CLUSTER = '( DATABASE | SHARED MEMORY | SHARED BUFFER ) area:word';
const OLE = '<< NO FLUSH | QUEUE-ONLY | QUEUEONLY | EXPORTING { parameter:word = value:source } >>';
const CONNECTION = 'CONNECTION ( connection:dynamic | connection:word )';
const CURSOR_OFFSET = '[ DISPLAY | MEMORY ] OFFSET';
/** The walk declares the names that have the roles InlineField, BlockName, Field and FieldSub. */
const LABEL = 'InlineField:name';
const ELEMENT = 'MODIF ID id:word | VISIBLE LENGTH size:word | FOR ( TABLE | NODE ) node:word | ID id:word';

const DATASETS = {
  OpenDataset: `@standard OPEN DATASET file:source << FOR ( INPUT | OUTPUT | APPENDING | UPDATE ) | IN [ LEGACY ] ( TEXT MODE | BINARY MODE )
    | ENCODING ( DEFAULT | UTF-8 | NON-UNICODE ) | ( SKIPPING | WITH ) BYTE-ORDER MARK | WITH ( NATIVE | SMART | UNIX | WINDOWS ) LINEFEED
    | ( BIG | LITTLE ) ENDIAN | CODE PAGE value:source | AT POSITION value:source | TYPE value:source | FILTER value:source
    | MESSAGE result:target=string | IGNORING CONVERSION ERRORS | REPLACEMENT CHARACTER value:source >>`,
  GetDataset:
    '@standard GET DATASET file:source << POSITION result:target=unknown | ATTRIBUTES result:target=unknown >>',
  SetDataset:
    '@standard SET DATASET file:source << POSITION ( END OF FILE | value:source ) | ATTRIBUTES value:source >>',
  TruncateDataset: '@standard TRUNCATE DATASET file:source AT ( CURRENT POSITION | POSITION value:source )',
};

const CLUSTERS = {
  ImportDirectory: `@standard IMPORT DIRECTORY INTO result:target FROM DATABASE area:word << TO result:target | CLIENT value:source | ID value:source >>`,
  ImportCluster: `IMPORT ( names:dynamic | { id:word ( = | TO | INTO ) result:target=unknown | result:target } )
    FROM ( DATA BUFFER value:source | INTERNAL TABLE value:source | MEMORY [ ID value:source ] | LOGFILE ID value:source
    | ${CLUSTER} << TO result:target | CLIENT value:source | ID value:source | MAJOR-ID value:source | MINOR-ID value:source | USING form:word >> )
    << ACCEPTING PADDING | ACCEPTING TRUNCATION | IGNORING STRUCTURE BOUNDARIES | IGNORING CONVERSION ERRORS | REPLACEMENT CHARACTER value:source
    | IN CHAR-TO-HEX MODE | CODE PAGE INTO result:target=unknown | ENDIAN INTO result:target=unknown >>`,
  DeleteCluster: `@standard DELETE FROM ( MEMORY ID value:source | ${CLUSTER} << CLIENT value:source | ID value:source >> )`,
};

const SCREENS = {
  SelectionScreen: `@standard SELECTION-SCREEN ( BEGIN OF BLOCK block:word << WITH FRAME | TITLE ${LABEL} | NO INTERVALS | ${ELEMENT} >>
    | END OF BLOCK block:word | BEGIN OF LINE | END OF LINE | END OF SCREEN screen:word | END OF VERSION version:word
    | BEGIN OF SCREEN screen:word << TITLE ${LABEL} | AS WINDOW | AS SUBSCREEN | NO INTERVALS | NESTING LEVEL level:word >>
    | BEGIN OF TABBED BLOCK BlockName:name FOR size:word LINES [ NO INTERVALS ] | BEGIN OF VERSION version:word title:word
    | [ INCLUDE ] COMMENT place:word [ place:position ] [ ${LABEL} ] << FOR FIELD field:word | ${ELEMENT} >>
    | [ INCLUDE ] PUSHBUTTON place:word [ place:position ] ${LABEL} << USER-COMMAND code:word | ${ELEMENT} >>
    | TAB place:word ${LABEL} USER-COMMAND code:word << DEFAULT [ PROGRAM program:word ] SCREEN screen:word | ${ELEMENT} >>
    | ( SKIP [ size:literal ] | ULINE [ place:word [ place:position ] ] | POSITION place:word | FUNCTION KEY key:word
    | DYNAMIC SELECTIONS | FIELD SELECTION ) << ${ELEMENT} >>
    | INCLUDE ( PARAMETERS | SELECT-OPTIONS | BLOCKS ) element:word << OBLIGATORY [ OFF ] | NO INTERVALS [ OFF ] | NO-EXTENSION [ OFF ] | ${ELEMENT} >>
    | EXCLUDE ( PARAMETERS | SELECT-OPTIONS | RADIOBUTTON GROUPS | BLOCKS | IDS ) element:word )`,
  GetCursor: `@standard GET CURSOR << FIELD result:target=unknown | LINE result:target=i | VALUE result:target=unknown | LENGTH result:target=i
    | ${CURSOR_OFFSET} result:target=i | AREA result:target=unknown >>`,
  SetCursor: `@standard SET CURSOR ( ( FIELD | LINE ) value:source << FIELD value:source | LINE value:source | ${CURSOR_OFFSET} value:source >>
    | column:source line:source )`,
  Module: '@standard MODULE name:name [ INPUT | OUTPUT ]',
  CallDialog: `@standard CALL DIALOG name:source << AND SKIP FIRST SCREEN | USING value:source | MODE value:source
    | EXPORTING { field:word [ FROM value:source ] } | IMPORTING { field:word [ TO result:target ] } >>`,
};

const LISTS = {
  Format: '@standard FORMAT { $format }',
  Uline: '@standard ULINE [ AT place:word | place:position ] [ place:position ] [ NO-GAP ]',
  NewPage: `@standard NEW-PAGE << PRINT ( ON | OFF ) | NO-TITLE | WITH-TITLE | NO-HEADING | WITH-HEADING | NO-TOPOFPAGE | NEW-SECTION | NO DIALOG
    | PARAMETERS value:source | ${SPOOL} >>`,
  NewSection: '@standard NEW-SECTION',
  PrintControl: `@standard PRINT-CONTROL << INDEX-LINE value:source | FUNCTION value:source | LINE value:source | POSITION value:source | SIZE value:source
    | CPI value:source | LPI value:source | FONT value:source | LEFT MARGIN value:source | COLOR ( BLACK | RED | BLUE | GREEN | YELLOW | PINK ) >>`,
  DescribeList: `@standard DESCRIBE LIST [ INDEX value:source ] ( NUMBER OF ( LINES | PAGES ) result:target=i | LINE value:source PAGE result:target=i
    | PAGE value:source [ { INDEX value:source | ( LINE-SIZE | LINE-COUNT | LINES | FIRST-LINE | TOP-LINES | TITLE-LINES | HEAD-LINES | END-LINES ) result:target=i } ] )
    [ INDEX value:source ]`,
  Statistics: '@standard ( MAXIMUM | MINIMUM | SUMMING ) field:name',
  Editing: '@standard ( START-OF-EDITING | END-OF-EDITING )',
  Submit: `@standard SUBMIT ( name:dynamic | name:word ) [ { ${SELECTION} | AND RETURN | VIA SELECTION-SCREEN | USING SELECTION-SCREEN value:source
    | USING SELECTION-SET value:source | USING SELECTION-SETS OF PROGRAM value:source | EXPORTING LIST TO MEMORY | TO SAP-SPOOL
    | SPOOL PARAMETERS value:source | WITHOUT SPOOL DYNPRO | USER value:source | VIA JOB value:source NUMBER value:source
    | LANGUAGE value:source | COVER PAGE value:source | ${SPOOL} } ]`,
};

const PROGRAMS = {
  ClassPool: 'CLASS-POOL [ name:name ] [ MESSAGE-ID id:word ]',
  InterfacePool: 'INTERFACE-POOL [ name:name ]',
  LoadOfProgram: 'LOAD-OF-PROGRAM',
  TypePools: '@standard TYPE-POOLS name:word',
  EditorCall: `@standard EDITOR-CALL FOR [ REPORT ] text:source << DISPLAY-MODE | TITLE value:source | BACKUP INTO result:target >>`,
  InsertReport: `@standard INSERT REPORT name:source FROM code:source << MAXIMUM WIDTH INTO result:target=i | KEEPING DIRECTORY ENTRY | STATE value:source
    | PROGRAM TYPE value:source | FIXED-POINT ARITHMETIC value:source | @750 VERSION value:source | UNICODE ENABLING value:source
    | DIRECTORY ENTRY value:source | EXTENSION TYPE value:source | APPENDAGE TYPE value:source >>`,
  GenerateReport: `@standard GENERATE REPORT name:source << ${ERROR_DETAILS} | WITHOUT SELECTION-SCREEN | TRACE-FILE value:source
    | DIRECTORY ENTRY value:source | WITH PRECOMPILED HEADERS | WITH TEST CODE >>`,
  GenerateSubroutine: `@standard GENERATE SUBROUTINE POOL code:source << NAME result:target=unknown | ${ERROR_DETAILS} | TRACE-FILE value:source >>`,
  GenerateDynpro: `@standard GENERATE DYNPRO part:source part:source part:source part:source ID id:source << ${ERROR_DETAILS} | TRACE-FILE value:source >>`,
  SyntaxCheck: `@standard SYNTAX-CHECK FOR ( DYNPRO part:source part:source part:source part:source | [ PROGRAM ] text:source )
    << ${ERROR_DETAILS} | PROGRAM value:source | DIRECTORY ENTRY value:source | WITH CURRENT SWITCHSTATES | REPLACING value:source
    | FRAME ENTRY value:source | TRACE-TABLE result:target | FILTER value:source | { ID value:source TABLE result:target } >>`,
  Scan: `@standard SCAN [ AND CHECK ] ABAP-SOURCE code:source { ( FROM | TO | KEYWORDS FROM | [ INCLUDE | FRAME ] PROGRAM FROM | REPLACING | WITH PRAGMAS ) value:source
    | ( TOKENS | STATEMENTS | LEVELS | STRUCTURES | OVERFLOW | INCLUDE | MESSAGE | WORD | LINE | OFFSET | RESULT | ENHANCEMENTS | ENHANCEMENT OPTIONS ) INTO result:target=unknown
    | WITH ( INCLUDES | EXPLICIT ENHANCEMENTS | IMPLICIT ENHANCEMENTS ) [ IMPLEMENTATIONS FROM value:source ]
    | WITH ( ANALYSIS | BLOCKS | COMMENTS | DECLARATIONS | INACTIVE ENHANCEMENTS | LIST TOKENIZATION | TYPE-POOLS )
    | WITHOUT TRMAC | PRESERVING IDENTIFIER ESCAPING | ID value:source TABLE result:target }`,
  ExportNametab: '@standard EXPORT NAMETAB header:source fields:source ID id:source',
  SystemCall: '@standard ( SYSTEM-CALL | SYSTEM-EXIT | SYNTAX-TRACE ) [ { @continued part:word } ]',
  TraceEntry: '@standard ( TRACE-ENTRY text:source | MARK )',
  AuthorizationContext: 'AUTHORITY-CHECK DISABLE ( BEGIN CONTEXT context:word | END )',
  Enhancement: '@standard ENHANCEMENT [ number:literal ] name:word [ STATIC ]',
  EnhancementPoint: '@standard ENHANCEMENT-POINT name:word SPOTS { @continued spot:word } << STATIC | INCLUDE BOUND >>',
  EnhancementSection:
    '@standard ENHANCEMENT-SECTION name:word SPOTS { @continued spot:word } << STATIC | INCLUDE BOUND >>',
  GetBadi: `GET BADI result:target [ TYPE name:dynamic ] << FILTERS { filter:word = value:source } | FILTER-TABLE value:source | CONTEXT value:source >>`,
  GetLocale:
    '@standard GET LOCALE LANGUAGE result:target=unknown [ COUNTRY result:target=unknown MODIFIER result:target=unknown ]',
};

const OTHER_SYSTEMS = {
  Commit: `COMMIT ( WORK [ AND WAIT ] | ${CONNECTION} )`,
  Rollback: `ROLLBACK ( WORK | ${CONNECTION} )`,
  CallDatabase: `@standard @740.02 CALL DATABASE PROCEDURE ( name:dynamic | name:word ) [ ${CONNECTION} ]
    ( [ EXPORTING { parameter:word = value:source } ] [ IMPORTING { parameter:word = result:target=unknown } ] | PARAMETER-TABLE value:source )`,
  CreateOle: `@standard CREATE OBJECT object:target class:operand << NO FLUSH | QUEUE-ONLY | LANGUAGE value:source >>`,
  CallOle: `@standard CALL METHOD OF object:source method:source [ = result:target ] ${OLE}`,
  GetProperty: `@standard GET PROPERTY OF object:source property:source = result:target ${OLE}`,
  SetProperty: `@standard SET PROPERTY OF object:source property:source = value:source ${OLE}`,
  Communication: `@standard COMMUNICATION ( INIT | ALLOCATE | ACCEPT | SEND | RECEIVE | DEALLOCATE )
    { ( ID | DESTINATION | BUFFER | DATAINFO | STATUSINFO | RETURNCODE | LENGTH | RECEIVED ) value:source | HOLD }`,
};

const DATA = {
  SetAssociation: '@740.05 SET ASSOCIATION path:operand ( ( = | LIKE ) value:source | INITIAL )',
  AddSeries: `@standard ADD first:data ( THEN second:data UNTIL last:data | FROM position:data TO position:data )
    { ( GIVING | TO ) result:target | ACCORDING TO selection:data | RANGE range:data }`,
  MultiplyCorresponding:
    '@standard @obsolete ( MULTIPLY-CORRESPONDING | DIVIDE-CORRESPONDING ) result:target BY value:data',
  AssignLocalCopy: `@standard ASSIGN LOCAL COPY OF [ INITIAL LINE OF | INITIAL | MAIN TABLE FIELD ] ( field:dynamic | field:operand | field:special ) TO symbol:data
    << CASTING [ TYPE name:dynamic | type:spec ] | TYPE letter:data | DECIMALS decimals:source >>`,
  Search: `@standard SEARCH text:source FOR pattern:source << $mode | STARTING AT value:source | ENDING AT value:source | ABBREVIATED | AND MARK >>`,
  ConvertRaw: `@standard CONVERT ID id:source { ( DATA | ENCODING | ENDIAN | IGNORE_CERR | N | POSITION | REPLACEMENT | LEN | BUFFER | AUX | TYPE ) value:source }`,
  OnChange: '@standard ON CHANGE OF field:source [ { OR field:source } ]',
  FieldGroup: '@standard FIELD-GROUPS Field:name',
  Extract: '@standard EXTRACT [ group:name ]',
  Infotypes: `@standard INFOTYPES number:word << NAME FieldSub:name | OCCURS size:word | MODE mode:word | VALID FROM value:source TO value:source | AS PERSON TABLE >>`,
  Provide: `@standard PROVIDE ( { FIELDS ( * | fields:dynamic | { field:name } ) FROM table:source INTO result:target VALID result:target
    BOUNDS bound:word AND bound:word [ WHERE where:where ] } | { { field:word } FROM table:source } )
    [ BETWEEN value:source AND value:source ] [ INCLUDING GAPS | WHERE where:where ]`,
  Put: '@standard PUT node:word',
  Reject: '@standard REJECT [ node:word ]',
  CatchSystemExceptions: '@standard CATCH SYSTEM-EXCEPTIONS { exception:word = value:source }',
  ReadDatabaseTable: `@standard @obsolete READ TABLE table:name [ WITH KEY key:data ] ( SEARCH ( FKEQ | FKGE | GKEQ | GKGE ) [ VERSION name:data ] | VERSION name:data )`,
  LoopAtDatabaseTable: '@standard @obsolete LOOP AT table:name VERSION name:data',
};

export const RARE_FORMS = { ...DATASETS, ...CLUSTERS, ...SCREENS, ...LISTS, ...PROGRAMS, ...OTHER_SYSTEMS, ...DATA };
