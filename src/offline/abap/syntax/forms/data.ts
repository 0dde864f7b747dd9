export const DATA_FORMS = {
  Move: `@standard MOVE [ EXACT ] value:operand ( TO | ?TO ) result:own [ @obsolete PERCENTAGE share:data [ LEFT | RIGHT ] ]`,
  MoveCorresponding:
    'MOVE-CORRESPONDING [ EXACT ] value:operand TO result:target << EXPANDING NESTED TABLES | KEEPING TARGET LINES >>',
  Clear: 'CLEAR result:target [ WITH ( @obsolete NULL | value:operand ) [ $mode ] ]',
  Free: 'FREE result:target',
  Add: `ADD value:data ( TO result:target
    | @standard @obsolete ( THEN next:data UNTIL last:data | FROM first:data TO last:data )
    << ( TO | GIVING ) result:target | ACCORDING TO selection:data | RANGE range:data >> )`,
  Subtract: 'SUBTRACT value:data FROM result:target',
  Multiply: 'MULTIPLY result:target BY value:data',
  Divide: 'DIVIDE result:target BY value:data',
  Describe: `@standard DESCRIBE ( TABLE table:table << LINES count:target=i | KIND kind:target=c | OCCURS count:target=i >>
    | FIELD field:data << TYPE kind:target=c | COMPONENTS count:target=i | LENGTH length:target=i | $mode | DECIMALS count:target=i
    | OUTPUT-LENGTH count:target=i | HELP-ID id:target=string | EDIT MASK mask:target=string | INTO description:target >>
    | DISTANCE BETWEEN first:data AND last:data INTO length:target=i [ $mode ]
    | LIST << NUMBER OF ( LINES | PAGES ) count:target=i | LINE line:operand PAGE count:target=i | PAGE page:operand | INDEX index:operand
    | { ( LINE-SIZE | LINE-COUNT | LINES | FIRST-LINE | TOP-LINES | TITLE-LINES | HEAD-LINES | END-LINES ) count:target=i } >> )`,
  Unassign: 'UNASSIGN symbol:data',
  Assign: `ASSIGN ( COMPONENT component:source OF STRUCTURE structure:operand | @standard TABLE FIELD name:dynamic
    | field:own [ INCREMENT increment:number ] | field:special ) TO result:own
    << CASTING [ TYPE HANDLE handle:operand | TYPE name:dynamic | type:spec ] | @standard TYPE letter:data | DECIMALS decimals:number | RANGE range:data | @757 ELSE UNASSIGN >>`,
  GetReference: 'GET REFERENCE OF value:operand INTO result:own',
  CreateData: `CREATE DATA reference:target << @standard AREA HANDLE area:data | TYPE HANDLE handle:operand | type:spec
    | LENGTH length:number | DECIMALS decimals:number | INITIAL SIZE size:number >>`,
  Convert: `CONVERT ( ( TIME STAMP | @754 UTCLONG ) stamp:operand << TIME ZONE zone:operand | INTO | DATE date:target=d | TIME time:target=t
    | FRACTIONAL SECONDS seconds:target=decfloat34 | DAYLIGHT SAVING TIME summer:target=c >>
    | ( DATE day:operand [ TIME hour:operand ] | TIME hour:operand DATE day:operand ) << FRACTIONAL SECONDS fraction:operand | DAYLIGHT SAVING TIME summer:operand | TIME ZONE zone:operand
    | INTO TIME STAMP result:target=timestamp | @754 INTO UTCLONG result:target=utclong | @standard @obsolete INTO INVERTED-DATE result:target >>
    | @standard @obsolete INVERTED-DATE day:data INTO DATE result:target )`,
  GetTime: 'GET TIME [ STAMP FIELD result:target=timestamp | @standard FIELD result:target=t ]',
  Export: `EXPORT ( names:dynamic | { id:word ( = | FROM ) value:operand | value:data } ) TO ( DATA BUFFER buffer:target=xstring | INTERNAL TABLE buffer:target
    | MEMORY [ ID id:operand ] | ( DATABASE | SHARED MEMORY | SHARED BUFFER ) area:word << FROM row:data | CLIENT client:operand | ID id:operand | USING form:word >> )
    << COMPRESSION ( ON | OFF ) | CODE PAGE HINT page:data >>`,
};
