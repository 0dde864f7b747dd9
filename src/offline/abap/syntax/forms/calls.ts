import type { Notation } from './form.js';

export const CALLS_FORMS = {
  CallMethod: 'CALL METHOD ( callee:special ( arguments:arguments | $tables ) | callee:own )',
  CallBadi: 'CALL BADI callee:special/badiMethod ( arguments:arguments | $tables )',
  GetBadi: {
    syntax: `GET BADI result:target/badi [ TYPE name:dynamic/text ]
      << FILTERS { filter:word = value:data/single } | FILTER-TABLE filters:data/bindings | CONTEXT context:data/>if_badi_context >>`,
    restrictions: ['FILTERS excludes FILTER-TABLE', 'FILTER-TABLE needs TYPE', 'distinct filter'],
  },
  CallFunction: {
    syntax: `CALL ( FUNCTION | @standard CUSTOMER-FUNCTION ) name:data/text << DESTINATION ( IN GROUP ( DEFAULT | group:data/single ) | destination:data/text )
      | @standard STARTING NEW TASK task:data/single | @standard IN UPDATE TASK | @standard IN BACKGROUND TASK | @standard IN BACKGROUND UNIT unit:data/>if_bgrfc_unit
      | AS SEPARATE UNIT | IN REMOTE SESSION session:operand | @standard KEEPING LOGICAL UNIT OF WORK
      | ( CALLING handler:special | PERFORMING form:word ) ON END OF TASK >> ( arguments:moduleArguments/@740.02 | $tables )`,
    restrictions: [
      'one of STARTING NEW TASK | IN UPDATE TASK | IN BACKGROUND TASK | IN BACKGROUND UNIT',
      'IN UPDATE TASK | IN BACKGROUND UNIT excludes DESTINATION',
      'IN UPDATE TASK | IN BACKGROUND TASK | IN BACKGROUND UNIT excludes PARAMETER-TABLE | EXCEPTION-TABLE',
      'KEEPING LOGICAL UNIT OF WORK needs DESTINATION',
      'IN GROUP | CALLING | PERFORMING needs STARTING NEW TASK',
      'AS SEPARATE UNIT needs IN BACKGROUND TASK',
      'CUSTOMER-FUNCTION demands name/<=3',
      'STARTING NEW TASK demands arguments/noImporting',
      'IN UPDATE TASK | IN BACKGROUND UNIT demands arguments/onlyInput',
      'IN BACKGROUND UNIT demands arguments/noExceptions',
      'warn IN BACKGROUND TASK demands arguments/onlyInput | arguments/noExceptions',
    ],
  },
  Receive:
    '@standard RECEIVE RESULTS FROM FUNCTION name:data/text [ KEEPING TASK ] arguments:moduleArguments/noExporting',
  Perform: {
    syntax: `PERFORM ( index:data/single OF { listed:subroutine } | ( name:dynamic/text | form:subroutine | @standard @obsolete external:externalSubroutine )
      [ IN PROGRAM [ programName:dynamic/text | program:word ] ] [ @standard IF FOUND ]
      [ { TABLES [ { table:data } ] | ( USING | CHANGING ) [ { actual:data } ] } ] [ @standard IF FOUND ]
      [ @standard ( ON COMMIT [ LEVEL level:data/single ] | ON ROLLBACK ) ] )`,
    restrictions: [
      'name needs IN PROGRAM: A subroutine that is named at run time needs IN PROGRAM.',
      'IF FOUND needs IN PROGRAM | external',
      'ON COMMIT | ON ROLLBACK excludes TABLES | USING | CHANGING | program | programName',
    ],
    instead: 'Write IN PROGRAM.',
  },
  CreateObject: `CREATE OBJECT reference:target << @standard AREA HANDLE area:data/object | TYPE ( name:dynamic/text | class:class ) | FOR TESTING >>
    ( arguments:arguments | $tables )`,
  Raise: {
    syntax: `RAISE ( ( [ @702? RESUMABLE ] EXCEPTION | @753 SHORTDUMP ) ( TYPE class:class
      [ @750 MESSAGE ( $message ) [ WITH { with:source/single/unmixed/noCalculation } ] | @752 USING MESSAGE ] [ EXPORTING arguments:exports ] | object:source/@752:calls ) | exception:name )`,
    restrictions: ['at most 4 with: A message takes at most four values behind WITH.', 'ID needs NUMBER'],
  },
  RaiseEvent: 'RAISE EVENT event:special [ EXPORTING arguments:exports/@740.02:calls ]',
  SetHandler:
    'SET HANDLER { handler:special } [ FOR ALL INSTANCES | FOR sender:operand/@740.02 ] [ ACTIVATION flag:data/text ]',
  Message: {
    syntax: `MESSAGE ( $message | text:source/textOrObject/@740.02 [ TYPE type:data/text/messageType? ] )
      << WITH { with:source/single/unmixed/noCalculation/noNumericFunction/@740.02 } | @standard DISPLAY LIKE like:data/text | INTO result:target=string/text | RAISING exception:name >>`,
    restrictions: [
      'text excludes WITH | INTO',
      'at most 4 with: A message takes at most four values behind WITH.',
      'ID needs TYPE',
      'INTO excludes DISPLAY LIKE',
      'ID needs NUMBER',
    ],
  },
  // The sink of a result may be a reference to a writer, which is only read.
  CallTransformation: {
    syntax: `CALL TRANSFORMATION ( name:dynamic/text | name:object=XSLT ) << PARAMETERS ( list:dynamic/structures | { id:word = value:data/noTable } )
      | @standard OBJECTS ( list:dynamic/bindings | { id:word = value:data/object } ) | OPTIONS { option:word/transformationOption = value:data/sequence }
      | SOURCE ( ( XML | @816 JSON ) value:data/document | list:dynamic/bindings | { id:word = value:data } )
      | RESULT ( ( XML | @816 JSON ) ( @inline result:target=xstring | sink:data/variable/document ) | list:dynamic/bindings | { id:word = result:target } ) | AREA HANDLE area:data >>`,
    restrictions: ['needs SOURCE', 'needs RESULT', 'distinct option'],
  },
  Submit: {
    syntax: `@standard SUBMIT ( name:dynamic/text | name:word ) [ { WITH SELECTION-TABLE selections:data/standardTable/=rsparams[] | WITH FREE SELECTIONS selections:data/table
      | WITH field:name ( ( = | EQ | NE | CP | NP | GE | GT | LE | LT | <> | >= | > | <= | < | INCL ) value:data | IN range:data/structures
      | [ NOT ] BETWEEN value:data AND value:data ) [ SIGN sign:data ]
      | AND RETURN | VIA SELECTION-SCREEN | USING SELECTION-SCREEN screen:data | USING SELECTION-SET variant:data/text
      | USING SELECTION-SETS OF PROGRAM program:data/text | EXPORTING LIST TO MEMORY | TO SAP-SPOOL | SPOOL PARAMETERS spool:data/=pri_params
      | WITHOUT SPOOL DYNPRO | USER user:data/text | VIA JOB job:data/text NUMBER number:data | LANGUAGE language:data/text | $pageSize | $spool } ]`,
    restrictions: [
      'EXPORTING LIST TO MEMORY | VIA JOB needs AND RETURN',
      'warn EXPORTING LIST TO MEMORY excludes TO SAP-SPOOL',
      'in classes WITHOUT SPOOL DYNPRO needs SPOOL PARAMETERS',
    ],
  },
} satisfies Record<string, Notation>;
