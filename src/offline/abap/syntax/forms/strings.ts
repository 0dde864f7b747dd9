import type { Notation } from './form.js';

export const STRINGS_FORMS = {
  Concatenate: {
    syntax: `CONCATENATE ( LINES OF table:table | part:chars { part:chars } ) INTO result:buffer=text
      << $mode | SEPARATED BY separator:chars | RESPECTING BLANKS >>`,
    restrictions: ['IN BYTE MODE excludes RESPECTING BLANKS'],
  },
  Split:
    'SPLIT text:text AT separator:text INTO ( TABLE parts:target=texts/withoutSecondaryKeys | part:buffer=text { part:buffer=text } ) [ $mode ]',
  Find: {
    syntax: `FIND $pattern IN ( TABLE table:table/withoutSecondaryKeys $rows | [ $section ] text:text )
      << $mode | ( RESPECTING CASE | IGNORING CASE ) | MATCH COUNT count:target=i/number | MATCH OFFSET position:target=i/number | MATCH LENGTH size:target=i/number
      | MATCH LINE line:target=i/number | RESULTS results:target=match | SUBMATCHES { submatch:target=string/single } >>`,
    restrictions: [
      'MATCH LINE needs table: MATCH LINE needs IN TABLE.',
      'SUBMATCHES needs regex: SUBMATCHES needs a regular expression: add PCRE or REGEX.',
      'RESULTS excludes MATCH OFFSET | MATCH LENGTH | MATCH LINE',
      'IN BYTE MODE excludes regex | RESPECTING CASE | IGNORING CASE',
      'RESPECTING CASE | IGNORING CASE | PCRE demands regex/text',
      'ALL OCCURRENCES OF demands results/table?',
    ],
  },
  Replace: {
    syntax: `REPLACE ( ( $pattern IN ( TABLE table:itab/withoutSecondaryKeys $rows | [ $section ] text:buffer ) | [ IN ] $section text:buffer )
      << WITH new:text | $mode | VERBATIM | ( RESPECTING CASE | IGNORING CASE ) | REPLACEMENT COUNT count:target=i/number
      | REPLACEMENT OFFSET position:target=i/number | REPLACEMENT LENGTH size:target=i/number | REPLACEMENT LINE line:target=i/number
      | RESULTS results:target=replacement >>
      | pattern:chars << WITH new:chars | INTO text:buffer | $mode | LENGTH length:data/single >> )`,
    restrictions: [
      'needs new: REPLACE needs WITH and the new text.',
      'needs text | table: REPLACE needs IN and the variable to change.',
      'VERBATIM needs regex: VERBATIM needs a regular expression: add PCRE or REGEX.',
      'REPLACEMENT COUNT | REPLACEMENT OFFSET | REPLACEMENT LENGTH | RESULTS | RESPECTING CASE | IGNORING CASE needs pattern | regex: REPLACE SECTION takes only WITH and a mode.',
      'REPLACEMENT LINE needs table: REPLACEMENT LINE needs IN TABLE.',
      'RESULTS excludes REPLACEMENT OFFSET | REPLACEMENT LENGTH | REPLACEMENT LINE',
      'IN BYTE MODE excludes regex | RESPECTING CASE | IGNORING CASE',
      'RESPECTING CASE | IGNORING CASE | PCRE demands regex/text',
    ],
  },
  Shift: {
    syntax: `SHIFT text:buffer << ( BY places:number [ PLACES ] | UP TO pattern:text | ( DELETING LEADING | DELETING TRAILING ) mask:text )
      | ( LEFT | RIGHT ) | CIRCULAR | $mode >>`,
    restrictions: [
      'CIRCULAR excludes DELETING LEADING | DELETING TRAILING',
      'DELETING LEADING excludes RIGHT',
      'DELETING TRAILING excludes LEFT',
    ],
  },
  Condense: 'CONDENSE text:buffer [ NO-GAPS ]',
  Translate: `TRANSLATE text:buffer ( TO UPPER CASE | TO LOWER CASE | USING mask:text
    | @obsolete { ( FROM | TO ) ( CODE PAGE | NUMBER FORMAT ) page:data } )`,
  Overlay: 'OVERLAY text:buffer WITH overlay:text [ ONLY mask:text ]',
  Search: {
    syntax: `@standard SEARCH text:data/searchable FOR pattern:text/dataObject
      << $mode | STARTING AT first:data/single | ENDING AT last:data/single | ABBREVIATED | AND MARK >>`,
    restrictions: ['IN BYTE MODE excludes ABBREVIATED | AND MARK', 'AND MARK demands text/variable'],
  },
  ConvertText: 'CONVERT TEXT text:source/sequence INTO SORTABLE CODE result:target=xstring/bytes',
} satisfies Record<string, Notation>;
