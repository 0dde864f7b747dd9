import type { Notation } from './form.js';

const DATES = 'DD/MM/YY | MM/DD/YY | DD/MM/YYYY | MM/DD/YYYY | DDMMYY | MMDDYY | YYMMDD';
const FOR_NUMBERS = 'CURRENCY | EXPONENT | NO-GROUPING | NO-SIGN | NO-ZERO | ROUND | STYLE | UNIT';
const ONE_LINE = ['one of CURRENT LINE | OF PAGE | OF CURRENT PAGE', 'CURRENT LINE excludes INDEX'];

export const LISTS_FORMS = {
  Write: {
    syntax: `@standard WRITE ( [ AT position:placement [ position:position ] | position:position [ position:position ] ] ( value:source/unmixed/noCalculation/@740.02 | name:dynamic/text )
      | AT position:placement | position:position )
      [ { TO result:buffer | UNDER other:data | NO-GAP | LEFT-JUSTIFIED | CENTERED | RIGHT-JUSTIFIED | NO-GROUPING | NO-SIGN | NO-ZERO
      | EXPONENT exponent:data/single | CURRENCY currency:data/text | DECIMALS decimals:data/single | ROUND scale:data/single | UNIT unit:data/text
      | ENVIRONMENT TIME FORMAT | TIME ZONE zone:data/text | STYLE style:data/single | USING NO EDIT MASK | USING EDIT MASK mask:data/text
      | ${DATES} | AS CHECKBOX | AS ICON | AS SYMBOL | AS LINE | QUICKINFO info:data/text | @obsolete INDEX index:data | $$format } ]`,
    restrictions: [
      'one of LEFT-JUSTIFIED | CENTERED | RIGHT-JUSTIFIED',
      'one of AS CHECKBOX | AS ICON | AS SYMBOL | AS LINE',
      'one of USING NO EDIT MASK | USING EDIT MASK',
      `one of ${DATES}`,
      'at most 1 result: WRITE takes one target behind TO.',
      `ENVIRONMENT TIME FORMAT excludes ${FOR_NUMBERS} | DECIMALS | TIME ZONE`,
      `TIME ZONE excludes ${FOR_NUMBERS}`,
      `STYLE excludes CURRENCY | ROUND | UNIT | ${DATES}`,
      'UNIT excludes DECIMALS | ROUND',
      'TO excludes position | UNDER',
      'warn TO excludes QUICKINFO | COLOR | INTENSIFIED | INVERSE | HOTSPOT | INPUT',
      'INDEX needs TO',
      'UNDER demands position/noColumn',
      'TO demands value/noNumber',
      'AS CHECKBOX demands value/text | position/noLength',
      'AS ICON | AS SYMBOL | AS LINE demands value/text',
      'warn AS LINE excludes FRAMES',
      'TIME ZONE demands value/instant | position/fixedLength',
      `${DATES} demands value/noUtclong`,
      'name needs TO: A field that is named at run time needs TO.',
      'STYLE demands value/numeric',
      'USING EDIT MASK demands value/noDecfloat',
      'TIME ZONE demands decimals/0..7',
    ],
  },
  Format: '@standard FORMAT { $format }',
  FormatShort: { syntax: '@standard @obsolete ( DETAIL | SUMMARY | INPUT )', instead: 'Use FORMAT.' },
  Uline: '@standard ULINE [ AT position:placement | position:position ] [ position:position ] [ NO-GAP ]',
  Skip: '@standard SKIP [ TO LINE line:data/single | count:data/single ]',
  NewLine: '@standard NEW-LINE [ NO-SCROLLING | SCROLLING ]',
  NewPage: {
    syntax: `@standard NEW-PAGE [ { PRINT ON | PRINT OFF | NO-TITLE | WITH-TITLE | NO-HEADING | WITH-HEADING | NO-TOPOFPAGE | NEW-SECTION | NO DIALOG
      | PARAMETERS spool:data/=pri_params | $pageSize | $spool } ]`,
    restrictions: [
      'NO-TITLE excludes WITH-TITLE',
      'NO-HEADING excludes WITH-HEADING',
      'PRINT OFF excludes PRINT ON | NEW-SECTION',
      'PARAMETERS | NO DIALOG needs PRINT ON',
      'in classes NO DIALOG needs PARAMETERS',
    ],
  },
  NewSection: '@standard @obsolete NEW-SECTION',
  Back: '@standard BACK',
  Position: '@standard POSITION column:data/single',
  Reserve: '@standard RESERVE count:data/single LINES',
  Hide: '@standard HIDE field:data/variable/hideable',
  SetBlankLines: '@standard SET BLANK LINES ( ON | OFF )',
  SetMargin: '@standard SET MARGIN column:data/single [ line:data/single ]',
  SetScrollBoundary: '@standard SET LEFT SCROLL-BOUNDARY [ COLUMN column:data/single ]',
  SetUserCommand: '@standard SET USER-COMMAND code:data/text',
  Window: { syntax: '@standard WINDOW << $$window >>', restrictions: ['needs STARTING AT'] },
  ScrollList: {
    syntax: `@standard SCROLL LIST << ( TO COLUMN column:data/single | LEFT | RIGHT ) | BY places:data/single PLACES
      | ( TO FIRST PAGE | TO LAST PAGE | TO PAGE page:data/single | ( FORWARD | BACKWARD ) [ pages:data/single PAGES ] )
      | LINE line:data/single | INDEX index:data/single >>`,
    restrictions: [
      'needs TO COLUMN | LEFT | RIGHT | TO FIRST PAGE | TO LAST PAGE | TO PAGE | FORWARD | BACKWARD',
      'BY needs LEFT | RIGHT',
      'LINE needs TO FIRST PAGE | TO LAST PAGE | TO PAGE',
    ],
  },
  ReadLine: {
    syntax: `@standard READ ( CURRENT LINE | LINE line:data/single )
      << $$listLine | LINE VALUE INTO result:target/single | FIELD VALUE { field:data/single [ INTO result:target/single ] } >>`,
    restrictions: ONE_LINE,
  },
  ModifyLine: {
    syntax: `@standard MODIFY ( CURRENT LINE | LINE line:data/single ) << $$listLine | LINE VALUE FROM value:data/single
      | FIELD VALUE { field:data/single [ FROM value:data/single ] } | LINE FORMAT { $format } | FIELD FORMAT { field:data { $format } } | { $format } >>`,
    restrictions: [...ONE_LINE, 'at most 0 FRAMES: MODIFY LINE cannot change FRAMES.'],
  },
  DescribeList: `@standard DESCRIBE LIST [ INDEX index:data/single ] ( NUMBER OF ( LINES | PAGES ) count:target=i/single | LINE line:data/single PAGE count:target=i/single
    | PAGE page:data/single { INDEX index:data/single
    | ( LINE-SIZE | LINE-COUNT | LINES | FIRST-LINE | TOP-LINES | TITLE-LINES | HEAD-LINES | END-LINES ) count:target=i/single } ) [ INDEX index:data/single ]`,
  PrintControl: `@standard PRINT-CONTROL { INDEX-LINE line:data/field | FUNCTION code:data/field
    | ( LINE | POSITION | SIZE | CPI | LPI | FONT | LEFT MARGIN ) value:data/single | COLOR ( BLACK | RED | BLUE | GREEN | YELLOW | PINK ) }`,
  Statistics: {
    syntax: '@standard @obsolete ( MAXIMUM | MINIMUM ) field:name',
    place: 'outside procedures',
    instead: 'Use nmin( ) or nmax( ).',
  },
  Summing: '@standard @obsolete SUMMING field:name',
  ListEvent: {
    syntax: '@standard ( TOP-OF-PAGE [ DURING LINE-SELECTION ] | END-OF-PAGE )',
    place: 'outside all blocks',
  },
} satisfies Record<string, Notation>;
