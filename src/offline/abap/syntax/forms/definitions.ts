export const DEFINITIONS_FORMS = {
  ClassDeferred: 'CLASS name:name DEFINITION ( DEFERRED [ PUBLIC ] [ FOR TESTING ] | LOAD )',
  InterfaceDeferred: 'INTERFACE name:name ( DEFERRED [ PUBLIC ] | LOAD )',
  ClassLocalFriends: 'CLASS name:name DEFINITION LOCAL FRIENDS { friend:name }',
  ClassDefinition: `CLASS name:name DEFINITION << PUBLIC | INHERITING FROM parent:class | ABSTRACT | FINAL | ( CREATE PUBLIC | CREATE PROTECTED | CREATE PRIVATE )
    | SHARED MEMORY ENABLED | FOR TESTING | RISK LEVEL ( HARMLESS | DANGEROUS | CRITICAL ) | DURATION ( SHORT | MEDIUM | LONG )
    | FOR BEHAVIOR OF behavior:name | FOR EVENTS OF events:name | OPEN FOR PACKAGE | [ GLOBAL ] FRIENDS { friend:name } >>`,
  ClassImplementation: 'CLASS name:name IMPLEMENTATION',
  Interface: 'INTERFACE name:name [ PUBLIC ]',
  Section: 'PUBLIC SECTION | PROTECTED SECTION | PRIVATE SECTION',
  InterfaceDef: `INTERFACES interface:class << PARTIALLY IMPLEMENTED | ALL METHODS ABSTRACT | ALL METHODS FINAL
    | ABSTRACT METHODS { abstract:name } | FINAL METHODS { final:name } | DATA VALUES { attribute:name = value:data } >>`,
  Aliases: 'ALIASES name:name FOR member:name',
  MethodImplementation: `METHOD name:name [ BY KERNEL MODULE { module:word }
    | BY DATABASE ( PROCEDURE | FUNCTION | GRAPH WORKSPACE ) FOR database:name LANGUAGE language:name [ OPTIONS { option:word } ] [ { USING [ SCHEMA ] { used:word } } ] ]`,
  IncludeType:
    'INCLUDE ( TYPE type:typeName | STRUCTURE structure:typeName ) [ AS group:name ] [ RENAMING WITH SUFFIX suffix:word ]',
  Parameter: `@standard ( PARAMETERS | PARAMETER ) name:own << type:spec | LENGTH length:data | DECIMALS decimals:data | DEFAULT value:data
    | $$screenField | AS CHECKBOX | AS LISTBOX | RADIOBUTTON GROUP id:word | USER-COMMAND id:word | VALUE CHECK | $$logicalDatabase >>`,
  SelectOption: `@standard SELECT-OPTIONS name:name FOR field:special << DEFAULT value:data [ TO value:data ] | OPTION id:word | SIGN id:word
    | NO-EXTENSION | NO INTERVALS [ OFF ] | NO DATABASE SELECTION | $$screenField | $$logicalDatabase >>`,
  Ranges: '@standard @obsolete RANGES name:name FOR field:special [ OCCURS size:data ]',
  Tables: '@standard @obsolete ( TABLES | NODES ) name:name [ TYPE type:typeName ]',
};
