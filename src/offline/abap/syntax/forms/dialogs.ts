import type { Notation } from './form.js';

export const DIALOGS_FORMS = {
  Module: '@standard MODULE name:name [ INPUT | OUTPUT ]',
  Controls:
    '@standard CONTROLS ( name:label=scxtab_control TYPE TABLEVIEW USING SCREEN screen:data/constant | name:label=scxtab_tabstrip TYPE TABSTRIP )',
  RefreshControl: '@standard REFRESH CONTROL control:data/control FROM SCREEN screen:data/single',
  CallScreen: {
    syntax: '@standard CALL SCREEN screen:data/single << $$window >>',
    restrictions: ['ENDING AT needs STARTING AT'],
  },
  SetScreen: '@standard SET SCREEN screen:data/single',
  SetStatus:
    '@standard SET PF-STATUS status:data/text << OF PROGRAM program:data/text | EXCLUDING codes:data/codes | IMMEDIATELY >>',
  GetStatus:
    '@standard GET PF-STATUS result:target=unknown/text << PROGRAM program:target=unknown/text | EXCLUDING codes:target/table/codes >>',
  SetTitlebar: {
    syntax:
      '@standard SET TITLEBAR title:data/text << OF PROGRAM program:data/text | WITH { with:data/single/unmixed } >>',
    restrictions: ['at most 9 with: A title takes at most nine values behind WITH.'],
  },
  SetHoldData: '@standard SET HOLD DATA ( ON | OFF )',
  SuppressDialog: '@standard SUPPRESS DIALOG',
  GetCursor: {
    syntax: `@standard GET CURSOR << FIELD result:target=unknown/text | LINE result:target=i/single | VALUE result:target=unknown/single | LENGTH result:target=i/single
      | [ DISPLAY | MEMORY ] OFFSET result:target=i/single | AREA result:target=unknown/text >>`,
    restrictions: ['warn needs FIELD | LINE', 'AREA needs FIELD'],
  },
  SetCursor: {
    syntax: `@standard SET CURSOR ( << FIELD field:data/field | LINE line:data/single | [ DISPLAY | MEMORY ] OFFSET offset:data/single >>
      | column:data/single line:data/single )`,
    restrictions: ['needs field | line: SET CURSOR needs FIELD or LINE.'],
  },
  Leave: `@standard LEAVE ( PROGRAM | SCREEN | TO SCREEN screen:data/single | ( TO LIST-PROCESSING | LIST-PROCESSING ) [ AND RETURN TO SCREEN screen:data/single ]
    | ( TO TRANSACTION code:data/field | TO CURRENT TRANSACTION ) [ AND SKIP FIRST SCREEN ] | @obsolete )`,
  CallTransaction: {
    syntax: `@standard CALL TRANSACTION code:data/field << @740.02? ( WITH AUTHORITY-CHECK | WITHOUT AUTHORITY-CHECK ) | AND SKIP FIRST SCREEN | USING steps:data/=bdcdata[]
      | MODE mode:data/text | UPDATE update:data/text | OPTIONS FROM options:data/=ctu_params | MESSAGES INTO messages:target/table/=bdcmsgcoll[]? >>`,
    restrictions: [
      'MODE | UPDATE | OPTIONS FROM | MESSAGES INTO needs USING',
      'OPTIONS FROM excludes MODE | UPDATE',
      'AND SKIP FIRST SCREEN excludes USING',
    ],
  },
  CallDialog: {
    syntax: `@standard CALL DIALOG name:data/text << AND SKIP FIRST SCREEN | USING steps:data/=bdcdata[] | MODE mode:data/text
      | EXPORTING { field:word FROM value:data | @obsolete value:data } | IMPORTING { field:word TO result:target | @obsolete result:target } >>`,
    restrictions: ['MODE needs USING', 'AND SKIP FIRST SCREEN excludes USING'],
    instead: 'Name each parameter with FROM or TO.',
  },
} satisfies Record<string, Notation>;
