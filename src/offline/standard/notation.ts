/**
 * The short notation of this folder, and its expansion to ABAP.
 *
 * Types: `c20`, `n3`, `x16`, `p11.7` (bytes and decimals), `*name` (reference), `[standard]` (generic table), or a name.
 * Fields and parameters: `name:type` or `a,b:type`, followed by `?` (optional) or `=value` (default or value).
 */

export interface StandardObject {
  kind: 'class' | 'interface' | 'type' | 'table' | 'type_pool';
  /** ABAP. The type `unknown` and the pragma ##UNKNOWN_SIGNATURE stand for what we cannot state. */
  source: string;
  /** No public member or component is missing on any release, so an unknown one is an error. */
  complete: boolean;
  /** Of a class that is not complete: only constants and attributes are missing. */
  hasAllMethods?: boolean;
}

/** A lower-case name, and how to write its declaration once somebody asks for it. */
export type Entry = readonly [name: string, expand: () => StandardObject];

export function words(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

/** The same member for each of several names. */
export function each(names: string, member: (name: string) => string): string {
  return words(names).map(member).join(';');
}

export function abapType(short: string): string {
  if (short.startsWith('*')) return `REF TO ${short.slice(1)}`;
  if (short.startsWith('[')) return `${short.slice(1, -1).toUpperCase()} TABLE`;
  const [, kind, length, decimals] = /^([cnxp])(\d+)(?:\.(\d+))?$/.exec(short) ?? [];
  if (!kind) return short;
  return `${kind} LENGTH ${length}${kind === 'p' ? ` DECIMALS ${decimals ?? 0}` : ''}`;
}

/** One `name TYPE type` for each name of each field. */
export function fields(text: string, valueKeyword = 'VALUE'): string[] {
  return words(text).flatMap((field) => {
    const [, names = field, type, optional, value] = /^([^:]+):((?:=>|[^?=])+)(\?)?(?:=(.+))?$/.exec(field) ?? [];
    if (!type) return field;
    const addition = optional ? ' OPTIONAL' : value ? ` ${valueKeyword} ${value}` : '';
    return names.split(',').map((name) => `${name} TYPE ${abapType(type)}${addition}`);
  });
}

/** The operands of a chain that declares a structure. */
export function structure(name: string, components: string): string {
  return [`BEGIN OF ${name}`, ...fields(components), `END OF ${name}`].join(', ');
}

/** Words without a colon are ABAP. Parameters before the first keyword are IMPORTING, and `->` starts RETURNING. */
function signature(text: string): string {
  const abap = text.replace(/^(\w+) (?=\S+:)/, '$1 IMPORTING ').replace(/-> (\w+):/, 'RETURNING VALUE($1):');
  return fields(abap, 'DEFAULT').join(' ');
}

function firstAndRest(text: string): [string, string] {
  const [first = '', ...rest] = words(text);
  return [first, rest.join(' ')];
}

const unknownSignatures = (names: string) => words(names).map((name) => `${name} ##UNKNOWN_SIGNATURE`);

/** By the first word of a member: its ABAP keyword, and the operands of one statement each. */
const MEMBERS: Record<string, [keyword: string, operands: (text: string) => string[]]> = {
  method: ['METHODS', (text) => [signature(text)]],
  static: ['CLASS-METHODS', (text) => [signature(text)]],
  'method?': ['METHODS', unknownSignatures],
  'static?': ['CLASS-METHODS', unknownSignatures],
  data: ['DATA', fields],
  readonly: ['DATA', (text) => fields(text).map((field) => `${field} READ-ONLY`)],
  types: ['TYPES', fields],
  structure: ['TYPES:', (text) => [structure(...firstAndRest(text))]],
  interfaces: ['INTERFACES', words],
  // aliases INTERFACE name name …
  aliases: [
    'ALIASES',
    (text) => {
      const [owner, names] = firstAndRest(text);
      return words(names).map((name) => `${name} FOR ${owner}~${name}`);
    },
  ],
  // constants TYPE name=value name=value …
  constants: ['CONSTANTS', (text) => fields(typedValues(text))],
  // group NAME TYPE name=value name=value …: a constant structure
  group: [
    'CONSTANTS:',
    (text) => {
      const [name, values] = firstAndRest(text);
      return [structure(name, typedValues(values))];
    },
  ],
};

/** An enumerated type whose values are the components of a constant structure. The first value is the initial one. */
export function enumeration(type: string, structureName: string, names: string): string {
  const head = `ENUM ${type} STRUCTURE ${structureName}`;
  return `TYPES: BEGIN OF ${head}, ${words(names).join(', ')}, END OF ${head}`;
}

function typedValues(text: string): string {
  const [type, values] = firstAndRest(text);
  return values.replace(/(^| )(\w+)=/g, `$1$2:${type}=`);
}

/** Members end with a semicolon. One whose first word is not in MEMBERS is a plain ABAP statement. */
export function members(text: string): string {
  const statements = text.split(';').flatMap((member) => {
    const [first, rest] = firstAndRest(member);
    const form = MEMBERS[first];
    if (form) return form[1](rest).map((operands) => `${form[0]} ${operands}`);
    return first ? `${first} ${rest}`.trim() : [];
  });
  return statements.map((statement) => `${statement}.\n`).join('');
}

type Extent = 'complete' | 'all methods' | 'partial';

function flagsOf(extent: Extent): Pick<StandardObject, 'complete' | 'hasAllMethods'> {
  return extent === 'all methods' ? { complete: false, hasAllMethods: true } : { complete: extent === 'complete' };
}

export function aClass(name: string, extent: Extent, additions: string, body: string): Entry {
  const source = () =>
    `CLASS ${name} DEFINITION ${`PUBLIC ${additions}`.trim()}.\nPUBLIC SECTION.\n${members(body)}ENDCLASS.`;
  return [name, () => ({ kind: 'class', source: source(), ...flagsOf(extent) })];
}

export function anInterface(name: string, extent: Extent, body: string): Entry {
  const source = () => `INTERFACE ${name} PUBLIC.\n${members(body)}ENDINTERFACE.`;
  return [name, () => ({ kind: 'interface', source: source(), ...flagsOf(extent) })];
}

export function aType(name: string, type: string): Entry {
  return [name, () => ({ kind: 'type', source: `TYPES ${name} TYPE ${abapType(type)}.`, complete: true })];
}

/** Types by what they stand for: `{ c3: 'land1 mandt' }`. */
export function types(namesByType: Record<string, string>): Entry[] {
  return Object.entries(namesByType).flatMap(([type, names]) => words(names).map((name) => aType(name, type)));
}

export function structures(kind: 'type' | 'table', extent: Extent, byName: Record<string, string>): Entry[] {
  return Object.entries(byName).map(([name, components]) => [
    name,
    () => ({ kind, source: `TYPES: ${structure(name, components)}.`, complete: extent === 'complete' }),
  ]);
}
