// The global classes, interfaces, type pools and function modules that code uses. Only their declarations are read.
import { Diagnostics } from '../../diagnostics/diagnostics.js';
import { NEWEST } from '../../release.js';
import { standardObject } from '../../standard/index.js';
import type { Part } from '../../workspace/catalog.js';
import type { Globals } from '../../workspace/globals.js';
import { sentencesOf } from '../source/sentences.js';
import { type Type, UNKNOWN, type Unknown, unseen } from '../types/type.js';
import { Reader } from '../walk/reader.js';
import { Walk } from '../walk/walk.js';
import type { Scope } from './scope.js';
import type { ClassSymbol } from './symbols.js';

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

function declarationsOf(
  name: string,
  part: Part,
  globals: Globals,
  isStandard: boolean,
): { walk: Walk; isSound: boolean } {
  const walk = silentWalk(name, globals, isStandard);
  const reader = new Reader(walk);
  reader.read(sentencesOf(part), () => walk.hasDefined(name));
  return { walk, isSound: !reader.hasFaults };
}

function buildClass(name: string, globals: Globals): ClassSymbol | Unknown | undefined {
  const object = globals.find('CLAS', name) ?? globals.find('INTF', name);
  const standard = object ? undefined : standardObject(name);
  const part = object
    ? object.sources.get('main')
    : (standard?.kind === 'class' || standard?.kind === 'interface') && { text: standard.source };
  if (!part) return object && UNKNOWN;
  const { walk, isSound } = declarationsOf(name, part, globals, !object);
  const symbol = walk.classes.get(name);
  if (!symbol || symbol.kind === 'unknown') return UNKNOWN;
  if (!isSound) symbol.open = UNKNOWN;
  if (standard && !standard.complete) symbol.open = unseen(name, 'class');
  symbol.hasAllMethods = standard?.hasAllMethods;
  return symbol;
}

export function isClassAtHand(name: string, globals: Globals): boolean {
  const kind = standardObject(name)?.kind;
  return kind === 'class' || kind === 'interface' || Boolean(globals.find('CLAS', name) ?? globals.find('INTF', name));
}

/** Undefined when it is not at hand. */
export function globalClass(name: string, globals: Globals): ClassSymbol | Unknown | undefined {
  return globals.get(buildClass, name) ?? (isClassAtHand(name, globals) ? UNKNOWN : undefined);
}

export function globalClassOrUnseen(name: string, globals: Globals): ClassSymbol | Unknown {
  return globalClass(name, globals) ?? unseen(name, 'class');
}

/** A Build. */
export function typePool(name: string, globals: Globals): Scope | undefined {
  const stored = globals.find('TYPE', name)?.sources.get('main');
  const standard = stored ? undefined : standardObject(name);
  const part = stored ?? (standard?.kind === 'type_pool' && { text: standard.source });
  return part ? declarationsOf(name, part, globals, !stored).walk.top : undefined;
}

function buildStandardType(name: string, globals: Globals): Type | undefined {
  const standard = standardObject(name);
  if (standard?.kind !== 'type' && standard?.kind !== 'table') return undefined;
  const type = declarationsOf(name, { text: standard.source }, globals, true).walk.top.types.get(name)?.type;
  return type?.kind === 'structure' && !standard.complete ? { ...type, open: unseen(name, 'type') } : type;
}

/** One of SAP's data elements, structures, table types or tables, from our own declarations. */
export function standardType(name: string, globals: Globals): Type | undefined {
  return globals.get(buildStandardType, name);
}
