export const TABLES_FORMS = {
  Append: `APPEND ( ( INITIAL LINE | $lines | row:row ) TO table:itab | @obsolete table:itab )
    [ SORTED BY sorted:component ] [ $result ]`,
  InsertInternal: `INSERT ( ( INITIAL LINE | $lines | row:row ) ( INTO TABLE table:itab | INTO table:itab )
    | @obsolete ( TABLE table:itab | table:itab ) ) << INDEX index:number | $result >>`,
  Collect: 'COLLECT ( row:row INTO table:itab | @obsolete table:itab [ SORTED BY sorted:component ] ) [ $result ]',
  LoopAtScreen: '@standard LOOP AT SCREEN [ INTO screen:target=screen ]',
  Loop: `LOOP AT ( @740.08 GROUP group:operand | table:table )
    << ( INTO result:into | $result ) | TRANSPORTING NO FIELDS | $key | FROM from:number | TO to:number | @757 STEP step:number
    | WHERE ( where:where | @standard @obsolete TABLE LINE operator:word value:source ) >>
    [ @740.08 GROUP BY by:grouping [ $direction ] [ WITHOUT MEMBERS ] [ INTO binding:own | ASSIGNING binding:own | REFERENCE INTO pointer:own ] ]`,
  ReadTable: `READ TABLE table:table << ( INTO result:into | $result ) | INDEX index:number | FROM row:row | $key | BINARY SEARCH
    | ( WITH TABLE KEY | WITH KEY ) ( [ key:key COMPONENTS ] { pair:pair } | @obsolete [ = ] whole:operand ) | @816 WHERE where:where
    | TRANSPORTING NO FIELDS | TRANSPORTING ( ALL FIELDS | { transported:component } ) | COMPARING ( ALL FIELDS | NO FIELDS | { compared:component } )
    | @standard @obsolete ( SEARCH ( FKEQ | FKGE | GKEQ | GKGE ) [ VERSION version:data ] | VERSION version:data ) >>`,
  ModifyScreen: '@standard MODIFY SCREEN [ FROM screen:data ]',
  ModifyInternal: `MODIFY ( TABLE table:itab | table:itab ) << FROM row:row | INDEX index:number | $key | $result | TRANSPORTING { transported:component } | WHERE where:where >>`,
  DeleteAdjacent:
    'DELETE ADJACENT DUPLICATES FROM table:itab << $key | COMPARING ( ALL FIELDS | { compared:component } ) >>',
  DeleteInternal: `DELETE ( TABLE table:itab << FROM row:row | $key | WITH TABLE KEY [ key:key COMPONENTS ] { pair:pair } >>
    | table:itab << INDEX index:number | $key | FROM from:number | TO to:number | @757 STEP step:number | WHERE where:where >> )`,
  SortDataset: '@standard SORT << STABLE | $direction | BY { field:data [ $direction ] } >>',
  Sort: 'SORT table:itab << STABLE | $direction | BY ( { sorted:component [ $direction ] } | @752 order:own ) >>',
  AtSelectionScreen: `@standard AT SELECTION-SCREEN [ OUTPUT | ON ( ( VALUE-REQUEST | HELP-REQUEST ) FOR field:word | RADIOBUTTON GROUP id:word
    | END OF field:word | BLOCK id:word | field:word ) ]`,
  AtListEvent: '@standard AT ( LINE-SELECTION | USER-COMMAND )',
  At: 'AT ( FIRST | LAST | ( NEW | END OF ) level:special | @standard group:name [ WITH other:name ] )',
  Refresh: '@standard REFRESH table:itab [ @obsolete FROM TABLE database:word ]',
};
