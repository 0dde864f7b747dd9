import type { Notation } from './form.js';

export const SELECTION_SCREENS_FORMS = {
  Parameter: {
    syntax: `@standard ( PARAMETERS | PARAMETER ) name:own << type:spec | LENGTH length:data | DECIMALS decimals:data/constant/0..14 | DEFAULT value:data
      | $$screenField | AS CHECKBOX | AS LISTBOX | RADIOBUTTON GROUP group:word/<=4 | USER-COMMAND code:word/<=20 | VALUE CHECK | $$logicalDatabase >>`,
    restrictions: [
      'one of AS CHECKBOX | AS LISTBOX | RADIOBUTTON GROUP | NO-DISPLAY',
      'NO-DISPLAY excludes OBLIGATORY',
      'AS CHECKBOX | RADIOBUTTON GROUP excludes LOWER CASE | MATCHCODE OBJECT | VISIBLE LENGTH | OBLIGATORY',
      'VALUE CHECK excludes AS CHECKBOX | RADIOBUTTON GROUP | AS LISTBOX | NO-DISPLAY',
      'AS LISTBOX needs VISIBLE LENGTH',
      'USER-COMMAND excludes NO-DISPLAY',
      'VALUE CHECK needs type: VALUE CHECK needs a type from the dictionary.',
    ],
  },
  SelectOption: {
    syntax: `@standard SELECT-OPTIONS name:name FOR field:special << DEFAULT value:data [ TO value:data ]
      | OPTION ( BT | NB | EQ | NE | GE | GT | LE | LT | CP | NP ) | SIGN ( I | E )
      | NO-EXTENSION | NO INTERVALS | NO DATABASE SELECTION | $$screenField | $$logicalDatabase >>`,
    restrictions: [
      'NO-DISPLAY excludes OBLIGATORY',
      'OPTION | SIGN needs DEFAULT',
      'BT | NB needs TO',
      'TO excludes EQ | NE | GE | GT | LE | LT | CP | NP',
    ],
  },
  ScreenBegin: {
    syntax: `@standard SELECTION-SCREEN BEGIN OF (
      BLOCK block:word/<=20 << WITH FRAME | TITLE label:label/<=8 | NO INTERVALS >> | LINE
      | SCREEN screen:integer/0..9999 << TITLE label:label/<=8 | AS WINDOW | AS SUBSCREEN | NO INTERVALS | NESTING LEVEL level:integer/0..4 >>
      | TABBED BLOCK block:label=seltabinfo/<=16 FOR size:integer/1..197 LINES [ NO INTERVALS ] | VERSION version:integer/0..999 title:word )`,
    restrictions: [
      'AS SUBSCREEN excludes AS WINDOW | TITLE',
      'NO INTERVALS needs AS SUBSCREEN | block',
      'NESTING LEVEL needs AS SUBSCREEN',
      'TITLE needs WITH FRAME | screen: The TITLE of a block needs WITH FRAME.',
    ],
    place: 'outside procedures',
  },
  ScreenEnd:
    '@standard SELECTION-SCREEN END OF ( BLOCK block:word | LINE | SCREEN screen:integer | VERSION version:integer )',
  ScreenElement: {
    syntax: `@standard SELECTION-SCREEN (
      COMMENT $place [ label:label/<=8 ] << FOR FIELD field:name | VISIBLE LENGTH size:integer | $$screenElement >>
      | PUSHBUTTON $place label:label/<=8 << USER-COMMAND code:word/<=20 | VISIBLE LENGTH size:integer | $$screenElement >>
      | TAB place:column/tabLength label:label/<=8 USER-COMMAND code:word/<=20 << DEFAULT [ PROGRAM program:word ] SCREEN screen:integer | $$screenElement >>
      | ( SKIP [ size:integer/1..9 ] | ULINE [ $place ] | POSITION place:column/onScreen/noLength | FUNCTION KEY key:integer/1..5 | DYNAMIC SELECTIONS | FIELD SELECTION )
      << $$screenElement >> | DEFAULT [ PROGRAM program:word ] SCREEN screen:integer
      | EXCLUDE ( PARAMETERS | SELECT-OPTIONS | RADIOBUTTON GROUPS | BLOCKS | IDS ) element:word )`,
    restrictions: [
      'COMMENT needs label | FOR FIELD: A COMMENT needs a text symbol, a name or FOR FIELD.',
      'PUSHBUTTON needs USER-COMMAND',
      'SKIP | POSITION | FUNCTION KEY excludes MODIF ID',
    ],
    place: 'outside procedures',
  },
  ScreenInclude: `@standard SELECTION-SCREEN INCLUDE ( BLOCKS element:name [ ID id:word/<=3 ] | PARAMETERS element:name << OBLIGATORY [ OFF ] | $$screenElement >>
    | SELECT-OPTIONS element:name << OBLIGATORY [ OFF ] | NO INTERVALS [ OFF ] | NO-EXTENSION [ OFF ] | $$screenElement >>
    | COMMENT $place element:name << FOR FIELD field:name | $$screenElement >>
    | PUSHBUTTON $place element:name << USER-COMMAND code:word/<=20 | $$screenElement >> )`,
  AtSelectionScreen: {
    syntax: `@standard AT SELECTION-SCREEN [ OUTPUT | ON ( ( VALUE-REQUEST | HELP-REQUEST ) FOR field:name | RADIOBUTTON GROUP group:word
      | END OF field:name | BLOCK block:word | EXIT-COMMAND | field:name ) ]`,
    place: 'outside all blocks',
  },
  CallSelectionScreen: {
    syntax: '@standard CALL SELECTION-SCREEN screen:data/single << $$window | USING SELECTION-SET variant:data/text >>',
    restrictions: ['ENDING AT needs STARTING AT'],
  },
} satisfies Record<string, Notation>;
