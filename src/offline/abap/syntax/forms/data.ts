import type { Notation } from './form.js';

export const DATA_FORMS = {
  Move: `@standard MOVE ( EXACT value:data TO | value:operand/plainValue ( TO | ?TO ) ) result:own/declared/dataObject [ @obsolete PERCENTAGE share:data [ LEFT | RIGHT ] ]`,
  MoveCorresponding: `MOVE-CORRESPONDING [ EXACT ] value:operand TO result:target
    << @740.05? EXPANDING NESTED TABLES | @740.05? KEEPING TARGET LINES >>`,
  Clear: `CLEAR ( result:target | result:target/flat WITH @standard @obsolete NULL
    | result:target/bytes WITH value:operand/bytes/oneCharacter IN BYTE MODE
    | result:target/text WITH value:operand/text/oneCharacter/<=1 [ IN CHARACTER MODE ] )`,
  Free: 'FREE result:target',
  Add: {
    syntax: `ADD value:data ( TO result:target
    | @standard @obsolete ( THEN next:data/numeric UNTIL last:data/numeric | FROM first:data TO last:data )
      << ( TO | GIVING ) result:target/numeric | ACCORDING TO selection:data/structures | RANGE range:data >> )`,
    restrictions: ['needs result: ADD needs GIVING and the variable for the sum.'],
  },
  Subtract: 'SUBTRACT value:data FROM result:target',
  Multiply: 'MULTIPLY result:target BY value:data',
  Divide: 'DIVIDE result:target BY value:data',
  AddCorresponding: {
    syntax:
      '@standard @obsolete ( ADD-CORRESPONDING | SUBTRACT-CORRESPONDING ) value:data/structure ( TO | FROM ) result:target/structure',
    restrictions: ['ADD-CORRESPONDING excludes FROM', 'SUBTRACT-CORRESPONDING excludes TO'],
    instead: 'Calculate each component.',
  },
  MultiplyCorresponding: {
    syntax:
      '@standard @obsolete ( MULTIPLY-CORRESPONDING | DIVIDE-CORRESPONDING ) result:target/structure BY value:data/structure',
    instead: 'Calculate each component.',
  },
  Pack: {
    syntax: '@standard @obsolete PACK value:data/single/flat TO result:target/flat',
    instead: 'Use an assignment.',
  },
  Unpack: '@standard UNPACK value:data/single/noDecfloat TO result:target/field',
  GetBit: 'GET BIT position:number OF value:source/bytes INTO result:target=i/number',
  SetBit: 'SET BIT position:number OF result:target/bytes [ TO value:number/0..1? ]',
  DescribeTable:
    '@standard DESCRIBE TABLE table:table/dataObject << LINES count:target=i/number | KIND kind:target=c/text | OCCURS count:target=i/number >>',
  DescribeField: {
    syntax: `@standard DESCRIBE FIELD field:data << TYPE kind:target=c/text | COMPONENTS count:target=i/number | LENGTH length:target=i/number | $mode
      | DECIMALS count:target=i/number | OUTPUT-LENGTH count:target=i/number | HELP-ID id:target=string/text | EDIT MASK mask:target=string/text
      | INTO description:target/description >>`,
    restrictions: [
      'length needs IN CHARACTER MODE | IN BYTE MODE: A length needs IN CHARACTER MODE or IN BYTE MODE.',
      'COMPONENTS needs TYPE',
      'IN CHARACTER MODE | IN BYTE MODE needs LENGTH',
      'IN CHARACTER MODE demands field/measurable',
    ],
  },
  DescribeDistance: {
    syntax: '@standard DESCRIBE DISTANCE BETWEEN first:data AND last:data INTO length:target=i/number [ $mode ]',
    restrictions: ['length needs IN CHARACTER MODE | IN BYTE MODE: A length needs IN CHARACTER MODE or IN BYTE MODE.'],
  },
  Unassign: 'UNASSIGN symbol:data',
  Assign: {
    syntax: `ASSIGN ( COMPONENT component:source/single/@740.02 OF STRUCTURE structure:operand | @standard @obsolete TABLE FIELD ( name:dynamic | field:own )
      | field:own [ INCREMENT increment:data/single ] | field:special ) TO result:symbol
      << CASTING [ TYPE HANDLE handle:data/object | [ DECIMALS decimals:data/single ] ( TYPE name:dynamic | type:spec/named ) ]
      | @standard @obsolete TYPE letter:data/text/typeLetter
      | DECIMALS decimals:data/single | RANGE range:data | @757 ELSE UNASSIGN >>`,
    restrictions: [
      'RANGE excludes TYPE HANDLE | letter',
      'letter excludes INCREMENT | ELSE UNASSIGN',
      'TABLE FIELD excludes ELSE UNASSIGN | RANGE | CASTING',
      'INCREMENT | TABLE FIELD demands result/declared',
      'in classes DECIMALS needs CASTING',
      'DECIMALS demands letter/packedLetter',
    ],
    instead: 'Write CASTING TYPE for TYPE, and leave out TABLE FIELD.',
  },
  AssignLocalCopy: {
    syntax: `@standard @obsolete ASSIGN LOCAL COPY OF [ INITIAL LINE OF | INITIAL | MAIN TABLE FIELD ] ( field:dynamic | field:operand | field:special )
      TO symbol:data << CASTING [ TYPE name:dynamic | type:spec ] | TYPE letter:data | DECIMALS decimals:data >>`,
    place: 'in procedures',
    instead: 'Use CREATE DATA.',
  },
  Local: { syntax: '@standard @obsolete LOCAL field:data/variable', place: 'in procedures' },
  Fields: { syntax: '@standard @obsolete FIELDS field:data', instead: 'Use the pragma ##NEEDED.' },
  GetReference: 'GET REFERENCE OF value:operand INTO result:own',
  CreateData: `CREATE DATA ( reference:target/dataReference? TYPE HANDLE handle:data/object | reference:target/dataReference << @standard AREA HANDLE area:data/object | TYPE HANDLE handle:data/object | type:spec
    | LENGTH length:data/single | DECIMALS decimals:data/single | INITIAL SIZE size:data/single >> )`,
  SetAssociation: '@740.05 SET ASSOCIATION path:operand ( ( = | LIKE ) value:source | INITIAL )',
  ConvertStamp: {
    syntax: `CONVERT ( TIME STAMP stamp:operand/stamp | @754 UTCLONG stamp:operand/utclong ) << TIME ZONE zone:operand/text | INTO | DATE date:target=d/day
      | TIME time:target=t/hour | FRACTIONAL SECONDS seconds:target=decfloat34/single | DAYLIGHT SAVING TIME summer:target=c/text >>`,
    restrictions: [
      'stamp needs TIME ZONE: CONVERT needs TIME ZONE.',
      'needs date | time | summer: CONVERT needs INTO with DATE or TIME.',
      'date | time needs INTO: CONVERT needs INTO before DATE or TIME.',
      'TIME STAMP needs date | time: CONVERT needs INTO with DATE or TIME.',
      'FRACTIONAL SECONDS needs UTCLONG',
      'FRACTIONAL SECONDS needs TIME',
      'UTCLONG demands date/d | time/t | seconds/decfloat34 | summer/oneCharacter',
    ],
  },
  ConvertDate: {
    syntax: `CONVERT ( DATE day:operand/day [ TIME hour:operand/hour ] | TIME hour:operand/hour DATE day:operand/day )
      << FRACTIONAL SECONDS fraction:operand/single | DAYLIGHT SAVING TIME summer:operand/text | TIME ZONE zone:operand/text
      | INTO TIME STAMP result:target=timestamp/stamp | @754 INTO UTCLONG result:target=utclong/utclong >>`,
    restrictions: [
      'needs INTO TIME STAMP | INTO UTCLONG',
      'one of INTO TIME STAMP | INTO UTCLONG',
      'result needs TIME ZONE: CONVERT needs TIME ZONE.',
      'FRACTIONAL SECONDS needs INTO UTCLONG',
      'INTO UTCLONG | DAYLIGHT SAVING TIME needs TIME',
      'INTO UTCLONG demands day/d | hour/t | fraction/decfloat34 | summer/oneCharacter',
      'TIME ZONE precedes INTO UTCLONG',
    ],
  },
  InvertDate:
    '@standard @obsolete CONVERT ( DATE day:data/field INTO INVERTED-DATE | INVERTED-DATE day:data/field INTO DATE ) result:target/field',
  GetTime: 'GET TIME ( STAMP FIELD result:target=timestamp/stamp | @standard [ FIELD result:target=t/hour ] )',
} satisfies Record<string, Notation>;
