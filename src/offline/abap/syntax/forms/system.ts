import type { Notation } from './form.js';

export const SYSTEM_FORMS = {
  Commit: 'COMMIT ( WORK [ AND WAIT ] | $connection )',
  Rollback: 'ROLLBACK ( WORK | $connection )',
  SetUpdateTask: '@standard SET UPDATE TASK LOCAL',
  ExecSql: { syntax: '@standard EXEC SQL [ @obsolete PERFORMING form:word ]', instead: 'Read with a cursor.' },
  CallDatabase: `@standard @740.02 CALL DATABASE PROCEDURE ( name:dynamic/text | name:object=SQSC ) [ $connection ]
    ( [ EXPORTING { parameter:word = value:data } ] [ IMPORTING { parameter:word = result:target=unknown } ] | PARAMETER-TABLE list:data/structures )`,
  AuthorityCheck: {
    syntax: `AUTHORITY-CHECK OBJECT object:data/field/<=10? [ @standard FOR USER user:data/field ] { ID id:data/field/<=10? ( DUMMY | FIELD value:data/field ) }`,
    restrictions: ['at most 10 id: AUTHORITY-CHECK takes at most ten fields.'],
  },
  AuthorizationContext: 'AUTHORITY-CHECK DISABLE ( BEGIN CONTEXT context:unread | END )',
  Wait: `WAIT ( UP TO seconds:number SECONDS | @standard [ FOR { ASYNCHRONOUS TASKS | MESSAGING CHANNELS | PUSH CHANNELS } ]
    UNTIL condition:condition [ UP TO seconds:data/single SECONDS ] )`,
  SetLanguage: '@standard SET ( LANGUAGE | COUNTRY ) key:data/text',
  SetLocale:
    '@standard SET LOCALE LANGUAGE language:data/text << COUNTRY country:data/text | MODIFIER modifier:data/text >>',
  GetLocale: `@standard GET LOCALE LANGUAGE result:target=unknown/text COUNTRY result:target=unknown/text MODIFIER result:target=unknown/text`,
  GetRunTime: '@standard GET RUN TIME FIELD result:target=i/single',
  SetRunTime: '@standard SET RUN TIME ( ANALYZER ( ON | OFF ) | CLOCK RESOLUTION ( HIGH | LOW ) )',
  LogPoint: '@standard LOG-POINT ID id:object=ACID << SUBKEY key:text | FIELDS { field:operand/noReference } >>',
  CreateOle:
    '@standard CREATE OBJECT object:target/=obj_record class:data/single << NO FLUSH | QUEUE-ONLY | LANGUAGE value:data >>',
  CallOle: '@standard CALL METHOD OF object:data/=obj_record method:data/single [ = result:target ] $ole',
  GetProperty: '@standard GET PROPERTY OF object:data/=obj_record property:data/single = result:target $ole',
  SetProperty: '@standard SET PROPERTY OF object:data/=obj_record property:data/single = value:data $ole',
  FreeOle: '@standard FREE OBJECT object:data/=obj_record [ NO FLUSH ]',
  Communication: {
    syntax: `@standard @obsolete COMMUNICATION ( INIT | ALLOCATE | ACCEPT | SEND | RECEIVE | DEALLOCATE ) << ID value:data/field
      | DESTINATION value:data/field | BUFFER value:data/flat | DATAINFO value:data/bytes | STATUSINFO value:data/bytes | RETURNCODE value:data | LENGTH value:data | RECEIVED value:data | HOLD >>`,
    restrictions: ['needs ID', 'INIT needs DESTINATION', 'SEND | RECEIVE needs BUFFER'],
  },
  Contexts: '@standard CONTEXTS name:unread',
  Supply: '@standard SUPPLY { key:word = value:data } TO CONTEXT context:data',
  Demand:
    '@standard DEMAND { key:word = result:target } FROM CONTEXT context:data [ MESSAGES INTO result:target/table ]',
  CallKernel: '@standard CALL name:data/field [ { ID id:data FIELD ( table:systemTable | field:data ) } ]',
  ConvertRaw: `@standard CONVERT ID id:data { ( DATA | ENCODING | ENDIAN | IGNORE_CERR | N | POSITION | REPLACEMENT | LEN | BUFFER | AUX | TYPE ) value:data }`,
  SystemCall: '@standard ( SYSTEM-CALL | SYSTEM-EXIT | SYNTAX-TRACE ) [ rest:rest [ PARAMETERS rest:rest ] ]',
  TraceEntry: '@standard TRACE-ENTRY text:data/field',
  Mark: '@standard @obsolete MARK',
} satisfies Record<string, Notation>;
