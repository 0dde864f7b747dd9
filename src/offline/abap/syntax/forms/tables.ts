import type { Notation } from './form.js';

const ROW_AND_TABLE = 'Name both the row and the table.';

export const TABLES_FORMS = {
  Append: {
    syntax: `APPEND ( ( INITIAL LINE | $lines | row:row/@740.02:values ) TO table:itab | @obsolete [ TO ] table:itab )
    [ SORTED BY sorted:component ] [ $result ]`,
    restrictions: [
      'LINES OF excludes ASSIGNING | REFERENCE INTO | SORTED BY',
      'INITIAL LINE excludes SORTED BY',
      'table excludes ELSE UNASSIGN: APPEND cannot fail, so it has no ELSE UNASSIGN.',
    ],
    instead: ROW_AND_TABLE,
  },
  InsertInternal: {
    syntax: `INSERT ( ( INITIAL LINE | $lines | row:row/@740.02:values ) ( INTO TABLE table:itab | INTO table:itab )
      | @obsolete ( TABLE table:itab | table:itab ) ) << INDEX index:number | $result >>`,
    restrictions: ['INTO TABLE excludes INDEX', 'LINES OF excludes ASSIGNING | REFERENCE INTO'],
    instead: ROW_AND_TABLE,
  },
  Collect: {
    syntax: 'COLLECT ( row:row INTO table:itab | @obsolete table:itab [ SORTED BY sorted:component ] ) [ $result ]',
    restrictions: ['table excludes ELSE UNASSIGN: COLLECT cannot fail, so it has no ELSE UNASSIGN.'],
    instead: ROW_AND_TABLE,
  },
  LoopAtScreen: '@standard LOOP AT SCREEN [ INTO screen:target=screen/=screen ]',
  Loop: {
    syntax: `LOOP AT ( @740.08 GROUP group:operand | table:table/@740.02 )
      << ( INTO result:into | $result ) | TRANSPORTING NO FIELDS | $key | FROM from:number | TO to:number | @757 STEP step:number
      | WHERE ( where:where | @standard @obsolete TABLE LINE operator:word value:source ) >>
      [ @740.08 GROUP BY by:grouping [ $direction ] [ WITHOUT MEMBERS ] [ INTO binding:own | ASSIGNING binding:own | REFERENCE INTO pointer:own ] ]`,
    restrictions: [
      'TRANSPORTING NO FIELDS needs WHERE: In a LOOP, TRANSPORTING NO FIELDS needs WHERE. lines( ) counts all rows.',
      'WITHOUT MEMBERS needs binding | pointer: WITHOUT MEMBERS needs INTO or ASSIGNING for the key of the group.',
      'TRANSPORTING NO FIELDS excludes result | GROUP BY',
      'STEP precedes WHERE',
      'group excludes key | from | to | step: The members of a group can only be limited by WHERE.',
    ],
  },
  ReadTable: {
    syntax: `READ TABLE table:table/@740.02 << ( INTO result:into | $result ) | INDEX index:number | FROM row:row | $key | BINARY SEARCH | CASTING
      | ( WITH TABLE KEY | WITH KEY ) ( [ key:key COMPONENTS ] { pair:pair } | @obsolete ( = whole:operand | start:operand/flat ) ) | @816 WHERE where:where
      | TRANSPORTING NO FIELDS | TRANSPORTING ( ALL FIELDS | { transported:component } ) | COMPARING ( ALL FIELDS | NO FIELDS | { compared:component } )
      | @standard @obsolete ( SEARCH ( FKEQ | FKGE | GKEQ | GKGE ) [ VERSION version:data ] | VERSION version:data ) >>`,
    restrictions: [
      'needs index | row | pair | whole | start | where: READ TABLE must say which row: add INDEX or WITH KEY.',
      'BINARY SEARCH needs WITH KEY',
      'CASTING needs ASSIGNING',
      'one of INDEX | FROM | WITH KEY | WITH TABLE KEY | WHERE',
      'TRANSPORTING NO FIELDS excludes ASSIGNING | REFERENCE INTO',
      'in classes TRANSPORTING NO FIELDS excludes INTO',
      'transported | compared excludes ASSIGNING | REFERENCE INTO: TRANSPORTING and COMPARING need INTO and a work area.',

      'USING KEY excludes WITH KEY | WITH TABLE KEY: Name the key behind WITH KEY, and its components behind COMPONENTS.',
      'COMPONENTS excludes BINARY SEARCH',
      'compared precedes transported: COMPARING must stand before TRANSPORTING.',
    ],
  },
  ModifyScreen: '@standard MODIFY SCREEN [ FROM screen:data/=screen ]',
  ModifyInternal: {
    syntax: `MODIFY ( TABLE table:itab | table:itab ) << FROM row:row | INDEX index:number | $key | $result | TRANSPORTING { transported:component } | WHERE where:where >>`,
    restrictions: [
      'needs row: MODIFY needs FROM with the new content of the row.',
      'WHERE needs transported: MODIFY … WHERE needs TRANSPORTING with the components to change.',
      'one of INDEX | TABLE | WHERE',
      'WHERE excludes ASSIGNING | REFERENCE INTO',
    ],
  },
  DeleteAdjacent:
    'DELETE ADJACENT DUPLICATES FROM table:itab << $key | COMPARING ( ALL FIELDS | { compared:component } ) >>',
  DeleteInternal: {
    syntax: `DELETE ( TABLE table:itab << FROM row:row | $key | WITH TABLE KEY [ key:key COMPONENTS ] { pair:pair } >>
      | table:itab << INDEX index:number | $key | FROM from:number | TO to:number | @757 STEP step:number | WHERE where:where >> )`,
    restrictions: [
      'TABLE needs row | pair: DELETE TABLE needs FROM or WITH TABLE KEY.',
      'INDEX excludes WHERE | FROM | TO | STEP',
      'STEP excludes WHERE',
      'WITH TABLE KEY excludes FROM | USING KEY',
    ],
  },
  Sort: 'SORT table:itab << STABLE | $direction | BY ( { sorted:component [ $direction ] } | @752 order:own ) >>',
  At: 'AT ( FIRST | LAST | ( NEW | END OF ) level:special | @standard group:data [ WITH other:data ] )',
  Sum: '@standard SUM',
  Refresh: '@standard REFRESH table:itab [ @obsolete FROM TABLE database:word ]',
  Provide: {
    syntax: `@standard PROVIDE ( { FIELDS ( * | fields:dynamic | { field:name } ) FROM table:data/indexTable INTO result:target VALID valid:target/text
      BOUNDS bound:word AND bound:word [ WHERE where:where ] } | @obsolete { ( * | { field:name } ) FROM table:data } )
      [ BETWEEN value:data AND value:data ] [ INCLUDING GAPS | WHERE where:where ]`,
    restrictions: ['FIELDS needs BETWEEN', 'INCLUDING GAPS needs FIELDS'],
    instead: 'Write PROVIDE FIELDS.',
  },
} satisfies Record<string, Notation>;
