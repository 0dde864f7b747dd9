export const CLASSIC_FORMS = {
  Report: `( @standard REPORT | @standard PROGRAM | FUNCTION-POOL ) [ name:word ] << NO STANDARD PAGE HEADING | LINE-SIZE size:word | LINE-COUNT count:word
    | MESSAGE-ID id:word | ( USING | DEFINING ) DATABASE database:word | REDUCED FUNCTIONALITY >>`,
  Get: '@standard @obsolete GET node:name [ LATE ] [ FIELDS { field:name } ]',
  Write: `@standard WRITE ( [ AT position:word | position:position [ position:position ] ] ( value:source | name:dynamic ) | [ AT ] position:position | AT position:word )
    << TO result:buffer | UNDER other:data | NO-GAP | LEFT-JUSTIFIED | CENTERED | RIGHT-JUSTIFIED | NO-GROUPING | NO-SIGN | NO-ZERO
    | EXPONENT exponent:operand | CURRENCY currency:operand | DECIMALS decimals:operand | ROUND scale:operand | UNIT unit:operand
    | ENVIRONMENT TIME FORMAT | TIME ZONE zone:operand | STYLE style:operand | USING ( NO EDIT MASK | EDIT MASK mask:operand )
    | ( DD/MM/YY | MM/DD/YY | DD/MM/YYYY | MM/DD/YYYY | DDMMYY | MMDDYY | YYMMDD ) | ( AS CHECKBOX | AS ICON | AS SYMBOL | AS LINE )
    | QUICKINFO info:operand | INDEX index:data | { $format } >>`,
  ModifyLine: `@standard MODIFY ( CURRENT LINE | LINE line:operand ) << OF PAGE page:operand | OF CURRENT PAGE | INDEX index:operand | LINE VALUE FROM value:operand
    | FIELD VALUE { field:data [ FROM value:operand ] } | LINE FORMAT { $format } | FIELD FORMAT { field:data { $format } } | { $format } >>`,
  SetHoldData: '@standard SET HOLD DATA ( ON | OFF )',
  CallKernel: '@standard CALL name:data [ { ID id:data FIELD field:word } ]',
  // The sink of a result may be a reference to a writer, which is only read.
  CallTransformation: `CALL TRANSFORMATION ( name:dynamic | name:word ) << ( PARAMETERS | OBJECTS ) ( list:dynamic | { id:word = value:source } )
    | OPTIONS { id:word = value:source } | SOURCE ( ( XML | JSON ) value:source | list:dynamic | { id:word = value:source } )
    | RESULT ( ( XML | JSON ) ( @inline result:target=xstring | sink:operand ) | list:dynamic | { id:word = result:target } ) | AREA HANDLE area:data >>`,
  InsertFieldGroup: '@standard INSERT { field:data } INTO group:name',
};
