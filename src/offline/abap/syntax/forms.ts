// The statements whose operands rules ask about, in the notation of patterns.ts. abaplint's grammar has all others.
// A form replaces abaplint's statement of its name. Of two that begin alike, the earlier is tried first.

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

const TABLES = {
  Append: `APPEND ( ( INITIAL LINE | $lines | row:row ) TO table:itab | @obsolete table:itab )
    [ SORTED BY sorted:component ] [ $result ]`,
  InsertInternal: `INSERT ( ( INITIAL LINE | $lines | row:row ) ( INTO TABLE table:itab | INTO table:itab )
    | @obsolete ( TABLE table:itab | table:itab ) ) << INDEX index:number | $result >>`,
  Collect: 'COLLECT ( row:row INTO table:itab | @obsolete table:itab [ SORTED BY sorted:component ] ) [ $result ]',
  LoopAtScreen: '@standard LOOP AT SCREEN [ INTO screen:target=screen ]',
  Loop: `LOOP AT ( @740.08 GROUP group:operand | table:table )
    << INTO result:into | $result | TRANSPORTING NO FIELDS | $key | FROM from:number | TO to:number | @757 STEP step:number | WHERE where:where >>
    [ @740.08 GROUP BY by:grouping [ $direction ] [ WITHOUT MEMBERS ] [ INTO binding:own | ASSIGNING binding:own | REFERENCE INTO pointer:own ] ]`,
  ReadTable: `READ TABLE table:table << INTO result:into | $result | INDEX index:number | FROM row:row | $key | BINARY SEARCH
    | ( WITH TABLE KEY | WITH KEY ) ( [ key:key COMPONENTS ] { pair:pair } | @obsolete [ = ] whole:operand ) | @816 WHERE where:where
    | TRANSPORTING NO FIELDS | TRANSPORTING ( ALL FIELDS | { transported:component } ) | COMPARING ( ALL FIELDS | NO FIELDS | { compared:component } ) >>`,
  ModifyInternal: `MODIFY ( TABLE table:itab | table:itab ) << FROM row:row | INDEX index:number | $key | $result | TRANSPORTING { transported:component } | WHERE where:where >>`,
  DeleteAdjacent:
    'DELETE ADJACENT DUPLICATES FROM table:itab << $key | COMPARING ( ALL FIELDS | { compared:component } ) >>',
  DeleteInternal: `DELETE ( TABLE table:itab << FROM row:row | $key | WITH TABLE KEY [ key:key COMPONENTS ] { pair:pair } >>
    | table:itab << INDEX index:number | $key | FROM from:number | TO to:number | @757 STEP step:number | WHERE where:where >> )`,
  Sort: 'SORT table:itab << STABLE | $direction | BY ( { sorted:component [ $direction ] } | @752 order:own ) >>',
  AtSelectionScreen: `@standard AT SELECTION-SCREEN [ OUTPUT | ON ( ( VALUE-REQUEST | HELP-REQUEST ) FOR field:word | RADIOBUTTON GROUP id:word
    | END OF field:word | BLOCK id:word | field:word ) ]`,
  AtListEvent: '@standard AT ( LINE-SELECTION | USER-COMMAND )',
  At: 'AT ( FIRST | LAST | ( NEW | END OF ) level:special | @obsolete group:name [ WITH other:name ] )',
  DescribeTable:
    '@standard DESCRIBE TABLE table:table << LINES lines:target=i | KIND kind:target=c | OCCURS occurs:target=i >>',
};

const STRINGS = {
  Concatenate: `CONCATENATE ( LINES OF table:table | part:chars { part:chars } ) INTO result:buffer=text
    << $mode | SEPARATED BY separator:chars | RESPECTING BLANKS >>`,
  Split: 'SPLIT text:text AT separator:text INTO ( TABLE parts:target=texts | { part:buffer=text } ) [ $mode ]',
  Find: `FIND $pattern IN ( TABLE table:table $rows | [ $section ] text:text )
    << $mode | RESPECTING CASE | IGNORING CASE | MATCH COUNT count:target=i | MATCH OFFSET position:target=i | MATCH LENGTH size:target=i
    | MATCH LINE line:target=i | RESULTS results:target=match | SUBMATCHES { submatch:target=string } >>`,
  Replace: `REPLACE ( $pattern IN ( TABLE table:itab $rows | [ $section ] text:buffer ) | [ IN ] $section text:buffer )
    << WITH new:text | $mode | VERBATIM | RESPECTING CASE | IGNORING CASE | REPLACEMENT COUNT count:target=i | REPLACEMENT OFFSET position:target=i
    | REPLACEMENT LENGTH size:target=i | REPLACEMENT LINE line:target=i | RESULTS results:target=replacement >>
    | REPLACE pattern:chars << WITH new:chars | INTO text:buffer | $mode | LENGTH length:number >>`,
  Shift: `SHIFT text:buffer << BY places:number [ PLACES ] | UP TO pattern:text | LEFT | RIGHT | CIRCULAR
    | ( DELETING LEADING | DELETING TRAILING ) mask:text | $mode >>`,
  Condense: 'CONDENSE text:buffer [ NO-GAPS ]',
  Translate: `TRANSLATE text:buffer ( TO UPPER CASE | TO LOWER CASE | USING mask:text
    | @obsolete { ( FROM | TO ) ( CODE PAGE | NUMBER FORMAT ) page:data } )`,
  Overlay: 'OVERLAY text:buffer WITH overlay:text [ ONLY mask:text ]',
};

const DATA = {
  Move: `@standard MOVE [ EXACT ] value:operand ( TO | ?TO ) result:own [ @obsolete PERCENTAGE share:data [ LEFT | RIGHT ] ]`,
  MoveCorresponding:
    'MOVE-CORRESPONDING [ EXACT ] value:operand TO result:target << EXPANDING NESTED TABLES | KEEPING TARGET LINES >>',
  Clear: 'CLEAR result:target [ WITH ( @obsolete NULL | value:operand ) [ $mode ] ]',
  Free: 'FREE result:target',
  Unassign: 'UNASSIGN symbol:data',
  Assign: `ASSIGN ( COMPONENT component:source OF STRUCTURE structure:operand | @standard TABLE FIELD name:dynamic
    | field:own [ INCREMENT increment:number ] | field:special ) TO result:own
    << CASTING [ TYPE HANDLE handle:operand | TYPE name:dynamic | type:spec ] | TYPE letter:data | DECIMALS decimals:number | RANGE range:data | @757 ELSE UNASSIGN >>`,
  GetReference: 'GET REFERENCE OF value:operand INTO result:own',
  CreateData: `CREATE DATA reference:target << AREA HANDLE area:data | TYPE HANDLE handle:operand | type:spec
    | LENGTH length:number | DECIMALS decimals:number | INITIAL SIZE size:number >>`,
  Convert: `CONVERT ( ( TIME STAMP | @754 UTCLONG ) stamp:operand << TIME ZONE zone:operand | INTO | DATE date:target=d | TIME time:target=t
    | FRACTIONAL SECONDS seconds:target=decfloat34 | DAYLIGHT SAVING TIME summer:target=c >>
    | ( DATE day:operand [ TIME hour:operand ] | TIME hour:operand DATE day:operand ) << FRACTIONAL SECONDS fraction:operand | DAYLIGHT SAVING TIME summer:operand | TIME ZONE zone:operand
    | INTO TIME STAMP result:target=timestamp | @754 INTO UTCLONG result:target=utclong | @obsolete INTO INVERTED-DATE result:target >>
    | @obsolete INVERTED-DATE day:data INTO DATE result:target )`,
  GetTime: 'GET TIME [ STAMP FIELD result:target=timestamp | FIELD result:target=t ]',
  Export: `EXPORT ( names:dynamic | { id:word ( = | FROM ) value:operand | value:data } ) TO ( DATA BUFFER buffer:target=xstring | INTERNAL TABLE buffer:target
    | MEMORY [ ID id:operand ] | ( DATABASE | SHARED MEMORY | SHARED BUFFER ) area:word << FROM row:data | CLIENT client:operand | ID id:operand | USING form:word >> )
    << COMPRESSION ( ON | OFF ) | CODE PAGE HINT page:data >>`,
};

const CALLS = {
  CallMethod: `CALL METHOD ( callee:special ( arguments:arguments | << PARAMETER-TABLE list:operand | EXCEPTION-TABLE list:operand >> ) | callee:own )`,
  CallBadi:
    'CALL BADI callee:special ( arguments:arguments | << PARAMETER-TABLE list:operand | EXCEPTION-TABLE list:operand >> )',
  CallFunction: `CALL ( FUNCTION | @standard CUSTOMER-FUNCTION ) name:operand << DESTINATION ( IN GROUP ( DEFAULT | group:operand ) | destination:operand )
    | @standard STARTING NEW TASK task:operand | IN UPDATE TASK | @standard IN BACKGROUND TASK | @standard IN BACKGROUND UNIT unit:operand | AS SEPARATE UNIT
    | IN REMOTE SESSION session:operand | KEEPING LOGICAL UNIT OF WORK | ( CALLING handler:special | PERFORMING form:word ) ON END OF TASK >>
    ( arguments:moduleArguments | << PARAMETER-TABLE list:operand | EXCEPTION-TABLE list:operand >> )`,
  Receive: '@standard RECEIVE RESULTS FROM FUNCTION name:operand [ KEEPING TASK ] arguments:moduleArguments',
  Perform: `PERFORM ( index:data OF { form:word } | ( name:dynamic | form:word ) [ @standard IN PROGRAM [ name:dynamic | program:word ] ] [ IF FOUND ]
    [ { TABLES [ { table:operand } ] | ( USING | CHANGING ) [ { actual:operand } ] } ] [ IF FOUND ] [ ON COMMIT [ LEVEL level:data ] | ON ROLLBACK ] )`,
  CreateObject: `CREATE OBJECT reference:target << AREA HANDLE area:data | TYPE ( name:dynamic | class:class ) | FOR TESTING >>
    ( arguments:arguments | << PARAMETER-TABLE list:operand | EXCEPTION-TABLE list:operand >> )`,
  Raise: `RAISE ( ( [ RESUMABLE ] EXCEPTION | @753 SHORTDUMP ) ( TYPE class:class
    [ @750 MESSAGE ( $message ) [ WITH { with:source } ] | @752 USING MESSAGE ] [ EXPORTING arguments:exports ] | object:source ) | exception:name )`,
  RaiseEvent: 'RAISE EVENT event:special [ EXPORTING arguments:exports ]',
  SetHandler: 'SET HANDLER { handler:special } [ FOR ALL INSTANCES | FOR sender:operand ] [ ACTIVATION flag:operand ]',
  Message: `MESSAGE ( $message | text:source [ TYPE type:operand ] )
    << WITH { with:source } | DISPLAY LIKE like:operand | INTO result:target=string | RAISING exception:name >>`,
};

const FLOW = {
  If: 'IF condition:condition',
  ElseIf: 'ELSEIF condition:condition',
  Check: 'CHECK ( SELECT-OPTIONS | condition:condition | @obsolete selection:data )',
  Assert:
    'ASSERT ( condition:condition | [ ID id:word [ SUBKEY key:source ] ] [ FIELDS { field:operand } ] CONDITION condition:condition | ID id:word condition:condition )',
  While: 'WHILE condition:condition [ { VARY varied:target FROM first:data NEXT next:data [ RANGE range:data ] } ]',
  Do: 'DO << times:number TIMES | { VARYING varied:target FROM first:data NEXT next:data [ RANGE range:data ] } >>',
  CaseType: '@750 CASE TYPE OF subject:source',
  Case: 'CASE subject:source',
  WhenOthers: 'WHEN OTHERS',
  WhenType: 'WHEN TYPE class:class [ INTO result:own ]',
  When: 'WHEN value:operand [ { OR value:operand } ]',
  Catch: 'CATCH [ BEFORE UNWIND ] { class:class } [ INTO result:own ]',
  Cleanup: 'CLEANUP [ INTO result:own ]',
  Return: 'RETURN [ @758 value:source ]',
  Exit: 'EXIT [ FROM SQL | FROM STEP-LOOP ]',
  Continue: 'CONTINUE',
  Retry: 'RETRY',
  Resume: 'RESUME',
  Else: 'ELSE',
  Try: 'TRY',
  EndOfBlock:
    'ENDIF | ENDMETHOD | ENDLOOP | ENDCLASS | ENDTRY | ENDCASE | ENDDO | ENDWHILE | ENDINTERFACE | ENDFORM | ENDFUNCTION | ENDSELECT | ENDAT | ENDWITH',
};

const DEFINITIONS = {
  ClassDeferred: 'CLASS name:name DEFINITION ( DEFERRED [ PUBLIC ] [ FOR TESTING ] | LOAD )',
  InterfaceDeferred: 'INTERFACE name:name ( DEFERRED [ PUBLIC ] | LOAD )',
  ClassLocalFriends: 'CLASS name:name DEFINITION LOCAL FRIENDS { friend:name }',
  ClassDefinition: `CLASS name:name DEFINITION << PUBLIC | INHERITING FROM parent:class | ABSTRACT | FINAL | ( CREATE PUBLIC | CREATE PROTECTED | CREATE PRIVATE )
    | SHARED MEMORY ENABLED | FOR TESTING | RISK LEVEL ( HARMLESS | DANGEROUS | CRITICAL ) | DURATION ( SHORT | MEDIUM | LONG )
    | FOR BEHAVIOR OF behavior:name | FOR EVENTS OF events:name | OPEN FOR PACKAGE | [ GLOBAL ] FRIENDS { friend:name } >>`,
  ClassImplementation: 'CLASS name:name IMPLEMENTATION',
  Interface: 'INTERFACE name:name [ PUBLIC ]',
  Section: 'PUBLIC SECTION | PROTECTED SECTION | PRIVATE SECTION',
  InterfaceDef: `INTERFACES interface:class << PARTIALLY IMPLEMENTED | ALL METHODS ABSTRACT | ALL METHODS FINAL
    | ABSTRACT METHODS { abstract:name } | FINAL METHODS { final:name } | DATA VALUES { attribute:name = value:data } >>`,
  Aliases: 'ALIASES name:name FOR member:name',
  MethodImplementation: `METHOD name:name [ BY KERNEL MODULE { module:word }
    | BY DATABASE ( PROCEDURE | FUNCTION | GRAPH WORKSPACE ) FOR database:name LANGUAGE language:name [ OPTIONS { option:word } ] [ { USING [ SCHEMA ] { used:word } } ] ]`,
  IncludeType:
    'INCLUDE ( TYPE type:typeName | STRUCTURE structure:typeName ) [ AS group:name ] [ RENAMING WITH SUFFIX suffix:word ]',
  Parameter: `@standard ( PARAMETERS | PARAMETER ) name:own << type:spec | LENGTH length:data | DECIMALS decimals:data | DEFAULT value:data
    | $$screenField | AS CHECKBOX | AS LISTBOX | RADIOBUTTON GROUP id:word | USER-COMMAND id:word | VALUE CHECK | $$logicalDatabase >>`,
  SelectOption: `@standard SELECT-OPTIONS name:name FOR field:special << DEFAULT value:data [ TO value:data ] | OPTION id:word | SIGN id:word
    | NO-EXTENSION | NO INTERVALS [ OFF ] | NO DATABASE SELECTION | $$screenField | $$logicalDatabase >>`,
  Ranges: '@standard @obsolete RANGES name:name FOR field:special [ OCCURS size:data ]',
  Tables: '@standard @obsolete ( TABLES | NODES ) name:name [ TYPE type:typeName ]',
};

const OTHERS = {
  Report: `( @standard REPORT | @standard PROGRAM | FUNCTION-POOL ) [ name:word ] << NO STANDARD PAGE HEADING | LINE-SIZE size:word | LINE-COUNT count:word
    | MESSAGE-ID id:word | ( USING | DEFINING ) DATABASE database:word | REDUCED FUNCTIONALITY >>`,
  Get: '@standard @obsolete GET node:name [ LATE ] [ FIELDS { field:name } ]',
  Write: `@standard WRITE ( [ AT position:word | position:position [ position:position ] ] ( value:source | name:dynamic ) | [ AT ] position:position | AT position:word )
    << TO result:buffer | UNDER other:data | NO-GAP | LEFT-JUSTIFIED | CENTERED | RIGHT-JUSTIFIED | NO-GROUPING | NO-SIGN | NO-ZERO
    | EXPONENT exponent:operand | CURRENCY currency:operand | DECIMALS decimals:operand | ROUND scale:operand | UNIT unit:operand
    | ENVIRONMENT TIME FORMAT | TIME ZONE zone:operand | STYLE style:operand | USING ( NO EDIT MASK | EDIT MASK mask:operand )
    | ( DD/MM/YY | MM/DD/YY | DD/MM/YYYY | MM/DD/YYYY | DDMMYY | MMDDYY | YYMMDD ) | ( AS CHECKBOX | AS ICON | AS SYMBOL | AS LINE )
    | QUICKINFO info:operand | INDEX index:data | { $format } >>`,
  SelectionScreenInclude: '@standard SELECTION-SCREEN INCLUDE { element:word }',
  ModifyLine: `@standard MODIFY ( CURRENT LINE | LINE line:operand ) << OF PAGE page:operand | OF CURRENT PAGE | INDEX index:operand | LINE VALUE FROM value:operand
    | FIELD VALUE { field:data [ FROM value:operand ] } | LINE FORMAT { $format } | FIELD FORMAT { field:data { $format } } | { $format } >>`,
  SetHoldData: '@standard SET HOLD DATA ( ON | OFF )',
  CallKernel: '@standard CALL name:data [ { ID id:data FIELD field:word } ]',
  CallTransformation: `CALL TRANSFORMATION ( name:dynamic | name:word ) << ( PARAMETERS | OBJECTS ) ( list:dynamic | { id:word = value:source } )
    | OPTIONS { id:word = value:source } | SOURCE ( ( XML | JSON ) value:source | list:dynamic | { id:word = value:source } )
    | RESULT ( ( XML | JSON ) result:target=xstring | list:dynamic | { id:word = result:target } ) >>`,
  InsertFieldGroup: '@standard @obsolete INSERT { field:data } INTO group:name',
};

export const FORMS = { ...TABLES, ...STRINGS, ...DATA, ...CALLS, ...FLOW, ...DEFINITIONS, ...OTHERS };

export type FormName = keyof typeof FORMS;

/** abaplint's statements that our parsers and forms cover under other names, and those of screen flow logic. */
export const COVERED =
  /^(Data|ClassData|Type|Constant|Static)(Begin|End|Enum\w*|Mesh\w*)?$|^(Field\w*(?<!Group|s)|MethodDef|Events|Form|FormDefinition|FunctionModule|Call|Compute|Select|SelectLoop|With|WithLoop|\w+Cursor(?<!etCursor)|(Insert|Update|Modify|Delete|Merge)Database|\w+Entities|RaiseEntityEvent|GetPermissions|SetLocks|Public|Protected|Private|Program|FunctionPool|Nodes|At\w+|Include|(Interface|ClassDefinition)Load|End(If|Method|Loop|Class|Try|Case|Do|While|Interface|Form|Function|Select|At|With|Chain)|Dynpro\w+|Process\w+|Chain|CallSubscreen|Define|EndOfDefinition)$/;
