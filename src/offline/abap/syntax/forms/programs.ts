import type { Notation } from './form.js';

export const PROGRAMS_FORMS = {
  Report: `( @standard REPORT | @standard PROGRAM | FUNCTION-POOL ) [ name:word ] << NO STANDARD PAGE HEADING | LINE-SIZE size:integer/0..1023 | LINE-COUNT count:word
    | MESSAGE-ID id:word | ( USING | DEFINING ) DATABASE database:word | REDUCED FUNCTIONALITY >>`,
  ClassPool: 'CLASS-POOL [ name:name ] [ MESSAGE-ID id:word ]',
  InterfacePool: 'INTERFACE-POOL [ name:name ]',
  TypePool: '@standard TYPE-POOL name:word/<=5',
  TypePools: '@standard TYPE-POOLS name:word',
  ProgramEvent: {
    syntax: `( LOAD-OF-PROGRAM | @standard INITIALIZATION | @standard START-OF-SELECTION | @standard END-OF-SELECTION
      | @standard START-OF-EDITING | @standard END-OF-EDITING )`,
    place: 'outside all blocks',
  },
  Enhancement: '@standard ENHANCEMENT [ number:integer ] name:word [ STATIC ]',
  EnhancementPoint:
    '@standard ENHANCEMENT-POINT name:word SPOTS { @continued spot:unread } << STATIC | INCLUDE BOUND >>',
  EnhancementSection:
    '@standard ENHANCEMENT-SECTION name:word SPOTS { @continued spot:unread } << STATIC | INCLUDE BOUND >>',
  EndOfEnhancement: '@standard ( ENDENHANCEMENT | END-ENHANCEMENT-SECTION )',
  TestSeam: '@750 TEST-SEAM name:name/<=30',
  TestInjection: '@750 TEST-INJECTION name:name',
  SetExtendedCheck: '@standard SET EXTENDED CHECK ( ON | OFF )',
  ReadReport: {
    syntax:
      '@standard READ REPORT name:data/field << INTO code:target/lines | MAXIMUM WIDTH INTO width:target=i/single | $state >>',
    restrictions: ['needs INTO'],
  },
  InsertReport: {
    syntax: `@standard INSERT REPORT name:data/field FROM code:data/lines << MAXIMUM WIDTH INTO width:target=i/numeric | KEEPING DIRECTORY ENTRY | $state
      | PROGRAM TYPE type:data/field | FIXED-POINT ARITHMETIC flag:data/field/flag | @750 VERSION version:data/field/version | UNICODE ENABLING flag:data/field
      | DIRECTORY ENTRY entry:data/=trdir | EXTENSION TYPE value:data | APPENDAGE TYPE value:data | OBJECT KEY value:data >>`,
    restrictions: [
      'DIRECTORY ENTRY excludes KEEPING DIRECTORY ENTRY | PROGRAM TYPE | FIXED-POINT ARITHMETIC | VERSION',
      'KEEPING DIRECTORY ENTRY excludes PROGRAM TYPE | FIXED-POINT ARITHMETIC | VERSION',
      'VERSION excludes UNICODE ENABLING',
      'EXTENSION TYPE excludes APPENDAGE TYPE',
    ],
  },
  DeleteReport: '@standard DELETE REPORT name:data [ $state ]',
  LoadReport: '@standard LOAD REPORT name:data PART part:data INTO result:target/standardTable',
  ReadTextpool: {
    syntax:
      '@standard READ TEXTPOOL name:data/field << INTO texts:target/=textpool[] | LANGUAGE language:data/field | $state >>',
    restrictions: ['needs INTO'],
  },
  InsertTextpool: {
    syntax:
      '@standard INSERT TEXTPOOL name:data/field << FROM texts:data/=textpool[] | LANGUAGE language:data/field | $state >>',
    restrictions: ['needs FROM'],
  },
  DeleteTextpool: '@standard DELETE TEXTPOOL name:data << LANGUAGE language:data | $state >>',
  Dynpro: '@standard ( IMPORT | EXPORT ) DYNPRO $dynpro ID id:data',
  DeleteDynpro: '@standard DELETE DYNPRO id:data',
  Nametab: '@standard ( IMPORT | EXPORT ) NAMETAB header:data fields:data ID id:data',
  EditorCall: {
    syntax: `@standard EDITOR-CALL FOR ( REPORT name:data/text | text:data/lines ) << DISPLAY-MODE | TITLE title:data/text | BACKUP INTO result:target/table >>`,
    restrictions: ['DISPLAY-MODE excludes BACKUP INTO', 'name excludes TITLE | BACKUP INTO'],
  },
  GenerateReport: `@standard GENERATE REPORT name:data << $$errorDetails | WITHOUT SELECTION-SCREEN | TRACE-FILE value:data
    | DIRECTORY ENTRY value:data | WITH PRECOMPILED HEADERS | WITH TEST CODE >>`,
  GenerateSubroutine: {
    syntax:
      '@standard GENERATE SUBROUTINE POOL code:data/lines << NAME name:target=unknown/text | $$errorDetails | TRACE-FILE value:data >>',
    restrictions: ['needs NAME'],
  },
  GenerateDynpro: '@standard GENERATE DYNPRO $dynpro ID id:data << $$errorDetails | TRACE-FILE value:data >>',
  SyntaxCheck: {
    syntax: `@standard SYNTAX-CHECK FOR ( DYNPRO $dynpro | PROGRAM name:data | code:data/lines )
      << $$errorDetails | PROGRAM name:data/text | DIRECTORY ENTRY entry:data/=trdir | WITH CURRENT SWITCHSTATES | REPLACING value:data
      | FRAME ENTRY value:data | TRACE-TABLE result:target | FILTER value:data | { ID value:data TABLE result:target } >>`,
    restrictions: [
      ...['MESSAGE', 'LINE', 'WORD'].map((word) => `code | DYNPRO needs ${word}: SYNTAX-CHECK needs ${word}.`),
      'warn code needs PROGRAM | DIRECTORY ENTRY: SYNTAX-CHECK needs PROGRAM or DIRECTORY ENTRY.',
    ],
  },
  Scan: `@standard SCAN [ AND CHECK ] ABAP-SOURCE code:data { ( FROM | TO | KEYWORDS FROM | [ INCLUDE | FRAME ] PROGRAM FROM | REPLACING | WITH PRAGMAS ) value:data
    | ( TOKENS | STATEMENTS | LEVELS | STRUCTURES | OVERFLOW | INCLUDE | MESSAGE | WORD | LINE | OFFSET | RESULT | ENHANCEMENTS | ENHANCEMENT OPTIONS ) INTO result:target=unknown
    | WITH ( INCLUDES | EXPLICIT ENHANCEMENTS | IMPLICIT ENHANCEMENTS ) [ IMPLEMENTATIONS FROM value:data ]
    | WITH ( ANALYSIS | BLOCKS | COMMENTS | DECLARATIONS | INACTIVE ENHANCEMENTS | LIST TOKENIZATION | TYPE-POOLS )
    | WITHOUT TRMAC | PRESERVING IDENTIFIER ESCAPING | ID value:data TABLE result:target }`,
  VerificationMessage: `@standard VERIFICATION-MESSAGE id:data text:data
    << PRIORITY value:data | RESPONSIBLE value:data | MAIL value:data | OBJECT value:data value:data >>`,
} satisfies Record<string, Notation>;
