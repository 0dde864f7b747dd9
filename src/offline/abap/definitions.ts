// The global classes, interfaces, type pools and function modules that code uses. Only their declarations are read.
import { Diagnostics } from '../diagnostics/diagnostics.js';
import type { Scope } from '../model/scope.js';
import type { ClassSymbol } from '../model/symbols.js';
import { compatible } from '../model/types/compatibility.js';
import { asInferred } from '../model/types/inference.js';
import { type Component, gapIn, type Type, UNKNOWN, type Unknown } from '../model/types/type.js';
import type { Part } from '../parsing/token.js';
import { NEWEST } from '../release.js';
import { standardObject } from '../standard/index.js';
import type { SourceObject } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';
import { sentencesOf } from './source/sentences.js';
import { StatementReader } from './walk/reader.js';
import { type Included, Walk } from './walk/walk.js';

interface Declarations {
  walk: Walk;
  macros: Included['macros'];
  isSound: boolean;
}

const CLASS_TYPES = ['CLAS', 'INTF'];
const END_OF_DEFINITION = /^[ \t]*ENDCLASS\s*\./im;

/** A walk that reports to nobody: faults in what is used are not its user's. */
export function silentWalk(name: string, globals: Globals, isStandard = false): Walk {
  return new Walk({
    name,
    kind: isStandard ? 'standard' : 'definition',
    language: NEWEST,
    globals,
    diagnostics: new Diagnostics(globals),
    rules: new Map(),
  });
}

function declarationsOf(name: string, part: Part, globals: Globals, isStandard: boolean): Declarations {
  const walk = silentWalk(name, globals, isStandard);
  const reader = new StatementReader(walk);
  reader.read(sentencesOf(part), () => walk.hasDefined(name));
  return { walk, macros: reader.macros, isSound: !reader.hasFaults };
}

function definitionPart({ sources }: SourceObject): string | undefined {
  const text = sources.get('main')?.text;
  const end = text === undefined ? undefined : END_OF_DEFINITION.exec(text);
  return end ? text?.slice(0, end.index + end[0].length) : text;
}

/** Read from the definition alone where that is possible, so that an edit of a method concerns no user. */
function storedDeclarations(type: string, name: string, globals: Globals): Declarations | undefined {
  const text = globals.extract(definitionPart, type, name);
  const declarations =
    text === undefined ? undefined : declarationsOf(name, { text, cutFrom: { type, name } }, globals, false);
  if (!declarations || declarations.walk.hasDefined(name)) return declarations;
  const whole = globals.find(type, name)?.sources.get('main');
  return whole && declarationsOf(name, whole, globals, false);
}

function classIn(name: string, declarations: Declarations | undefined): ClassSymbol | Unknown {
  const symbol = declarations?.walk.classes.get(name);
  if (!symbol || symbol.kind === 'unknown') return UNKNOWN;
  if (!declarations?.isSound) symbol.open = UNKNOWN;
  return symbol;
}

export function standardClass(name: string, globals: Globals): ClassSymbol | Unknown | undefined {
  const standard = standardObject(name);
  if (standard?.kind !== 'class' && standard?.kind !== 'interface') return undefined;
  const symbol = classIn(name, declarationsOf(name, { text: standard.source() }, globals, true));
  if (symbol.kind === 'unknown') return symbol;
  if (standard.grade !== 'complete')
    symbol.open = gapIn(name, 'class', `${name}=>`, standard.grade, { lacks: standard.lacks });
  symbol.hasAllMethods = standard.grade === 'methods';
  return symbol;
}

/** A Build. */
export function globalClass(name: string, globals: Globals): ClassSymbol | Unknown | undefined {
  const type = CLASS_TYPES.find((each) => globals.holds(each, name));
  return type ? classIn(name, storedDeclarations(type, name, globals)) : standardClass(name, globals);
}

export function standardPool(name: string, globals: Globals): Scope | undefined {
  const standard = standardObject(name, 'pool');
  if (!standard) return undefined;
  const scope = declarationsOf(name, { text: standard.source() }, globals, true).walk.top;
  if (standard.grade !== 'complete') scope.open = gapIn(name, 'type_pool', '', standard.grade);
  return scope;
}

/** A Build. */
export function typePool(name: string, globals: Globals): Scope | undefined {
  const stored = globals.find('TYPE', name)?.sources.get('main');
  return stored ? declarationsOf(name, stored, globals, false).walk.top : standardPool(name, globals);
}

/** A Build: what one of SAP's includes declares, from our own declarations. */
export function standardInclude(name: string, globals: Globals): Included | undefined {
  const standard = standardObject(name, 'include');
  if (!standard) return undefined;
  const { walk, macros } = declarationsOf(name, { text: standard.source() }, globals, true);
  const open = standard.grade === 'complete' ? undefined : gapIn(name, 'include', '', standard.grade);
  return { scope: walk.top, forms: walk.forms, macros, open };
}

/** The views of the virtual data model spell out what the tables call so. */
const TABLE_FIELDS =
  'AUFNR BELNR BUDAT BUKRS EBELN EBELP ERDAT GJAHR KUNNR LIFNR MAKTX MATNR MEINS MENGE NETWR POSNR SPRAS VBELN WAERS WERKS'
    .split(' ')
    .map((name): [string, undefined] => [name, undefined]);

/** Whether a data element of the field's name is known to have its size. */
function isConfirmed({ name, type }: Component): boolean {
  const element = standardObject(name);
  return element?.type !== undefined && element.grade !== 'inferred' && compatible(type, element.type) === true;
}

/** A Build: one of SAP's data elements, structures, table types, tables or views, from our own declarations. */
export function standardType(name: string, globals: Globals): Type | undefined {
  const standard = standardObject(name);
  if (!standard || standard.kind === 'class' || standard.kind === 'interface') return undefined;
  const type = declarationsOf(name, { text: standard.source() }, globals, true).walk.top.types.get(name)?.type;
  if (type?.kind !== 'structure' || standard.kind === 'type' || standard.grade === 'complete') return type;
  const varying = [...standard.lists.varying, ...(type.open?.gap?.varying ?? [])];
  const components =
    standard.grade === 'partial'
      ? type.components.map((each) => (isConfirmed(each) ? each : { ...each, type: asInferred(each.type) }))
      : type.components;
  const lacks =
    standard.kind === 'view' && name.startsWith('I_') ? new Map([...TABLE_FIELDS, ...standard.lacks]) : standard.lacks;
  return { ...type, components, open: gapIn(name, 'type', `${name}-`, standard.grade, { varying, lacks }) };
}
