export const CALLS_FORMS = {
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
