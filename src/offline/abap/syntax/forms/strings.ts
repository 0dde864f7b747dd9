export const STRINGS_FORMS = {
  Concatenate: `CONCATENATE ( LINES OF table:table | part:chars { part:chars } ) INTO result:buffer=text
    << $mode | SEPARATED BY separator:chars | RESPECTING BLANKS >>`,
  Split: 'SPLIT text:text AT separator:text INTO ( TABLE parts:target=texts | { part:buffer=text } ) [ $mode ]',
  Find: `FIND $pattern IN ( TABLE table:table $rows | [ $section ] text:text )
    << $mode | ( RESPECTING CASE | IGNORING CASE ) | MATCH COUNT count:target=i | MATCH OFFSET position:target=i | MATCH LENGTH size:target=i
    | MATCH LINE line:target=i | RESULTS results:target=match | SUBMATCHES { submatch:target=string } >>`,
  Replace: `REPLACE ( $pattern IN ( TABLE table:itab $rows | [ $section ] text:buffer ) | [ IN ] $section text:buffer )
    << WITH new:text | $mode | VERBATIM | ( RESPECTING CASE | IGNORING CASE ) | REPLACEMENT COUNT count:target=i | REPLACEMENT OFFSET position:target=i
    | REPLACEMENT LENGTH size:target=i | REPLACEMENT LINE line:target=i | RESULTS results:target=replacement >>
    | REPLACE pattern:chars << WITH new:chars | INTO text:buffer | $mode | LENGTH length:number >>`,
  Shift: `SHIFT text:buffer << ( BY places:number [ PLACES ] | UP TO pattern:text | ( DELETING LEADING | DELETING TRAILING ) mask:text )
    | ( LEFT | RIGHT ) | CIRCULAR | $mode >>`,
  Condense: 'CONDENSE text:buffer [ NO-GAPS ]',
  Translate: `TRANSLATE text:buffer ( TO UPPER CASE | TO LOWER CASE | USING mask:text
    | @obsolete { ( FROM | TO ) ( CODE PAGE | NUMBER FORMAT ) page:data } )`,
  Overlay: 'OVERLAY text:buffer WITH overlay:text [ ONLY mask:text ]',
};
