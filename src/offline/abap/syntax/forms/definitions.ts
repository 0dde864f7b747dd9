import type { Notation } from './form.js';

export const DEFINITIONS_FORMS = {
  ClassDeferred: 'CLASS name:name DEFINITION ( DEFERRED [ PUBLIC ] [ FOR TESTING ] | @standard LOAD )',
  InterfaceDeferred: 'INTERFACE name:name ( DEFERRED [ PUBLIC ] | @standard LOAD )',
  ClassLocalFriends: 'CLASS name:name DEFINITION LOCAL FRIENDS { friend:name }',
  ClassDefinition: `CLASS name:name DEFINITION << PUBLIC | INHERITING FROM parent:class | ABSTRACT | FINAL | ( CREATE PUBLIC | CREATE PROTECTED | CREATE PRIVATE )
    | SHARED MEMORY ENABLED | FOR TESTING | @702? RISK LEVEL ( HARMLESS | DANGEROUS | CRITICAL ) | DURATION ( SHORT | MEDIUM | LONG )
    | @753? FOR BEHAVIOR OF behavior:name | FOR EVENTS OF events:name | OPEN FOR PACKAGE | [ GLOBAL ] FRIENDS { friend:name } >>`,
  ClassImplementation: 'CLASS name:name IMPLEMENTATION',
  Interface: 'INTERFACE name:name [ PUBLIC ]',
  Section: '( PUBLIC SECTION | PROTECTED SECTION | PRIVATE SECTION )',
  InterfaceDef: `INTERFACES interface:class << @740.02? PARTIALLY IMPLEMENTED | ALL METHODS ABSTRACT | ALL METHODS FINAL
    | ABSTRACT METHODS { abstract:name } | FINAL METHODS { final:name } | DATA VALUES { attribute:name = value:data } >>`,
  Aliases: 'ALIASES name:name FOR member:name',
  MethodImplementation: `METHOD name:name [ @standard BY KERNEL MODULE { module:unread }
    | @740.05? BY DATABASE ( PROCEDURE | FUNCTION | GRAPH WORKSPACE ) FOR database:name LANGUAGE language:name 
    [ OPTIONS { option:word/databaseOption } ] [ { USING ( SCHEMA { object:unread } | { used:word } ) } ] ]`,
  IncludeType:
    'INCLUDE ( TYPE type:typeName | STRUCTURE structure:typeName ) [ AS group:name [ RENAMING WITH SUFFIX suffix:word ] ]',
  Ranges: {
    syntax: '@standard @obsolete RANGES name:name FOR field:special [ OCCURS size:data ]',
    instead: 'Write DATA … TYPE RANGE OF.',
  },
  Tables: {
    syntax: '@standard @obsolete ( TABLES | NODES ) name:name [ TYPE type:typeName ]',
    restrictions: ['TYPE needs NODES'],
    instead: 'Declare a work area with DATA.',
  },
} satisfies Record<string, Notation>;
