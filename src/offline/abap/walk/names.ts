// What a name stands for: a variable, a type, a class or a member. Each says so once when it finds nothing.

import { isLikelyTypo } from '../../diagnostics/typos.js';
import { BUILT_IN_TYPES } from '../../model/built-in-types.js';
import { type Found, findMember, listsAllMethods, memberNames } from '../../model/hierarchy.js';
import type { ClassSymbol, Variable } from '../../model/symbols.js';
import { FLAG, type Type, UNKNOWN, type Unknown, unseen } from '../../model/types/type.js';
import { choiceAmong } from '../../parsing/text.js';
import { quoted, type Token } from '../../parsing/token.js';
import { escapedType } from '../../standard/type-words.js';
import type { Expression } from '../syntax/nodes.js';
import { WALK } from './explanations.js';
import { checkMemberRelease, isUseJudged, noteUse } from './standard-uses.js';
import { poolScopeOf } from './type-pools.js';
import { unknownType } from './unknown-types.js';
import type { Walk } from './walk.js';

/** LOOP and MODIFY take it as a table, other statements as a structure. */
export const SCREEN: Variable = { kind: 'variable', name: 'SCREEN', role: 'data', type: UNKNOWN };

function predefined(walk: Walk, name: string): Variable | undefined {
  if (name === 'SPACE') return { kind: 'variable', name, role: 'constant', type: FLAG, immutable: 'it is a constant' };
  if (name === 'SCREEN') return SCREEN;
  // The system's include declares these two work areas in every program.
  if ((name === 'VARI' || name === 'RSJOBINFO') && !walk.isInClass)
    return { kind: 'variable', name, role: 'data', type: unseen(name, 'type') };
  if (name === 'SY' || name === 'SYST')
    return { kind: 'variable', name, role: 'data', type: walk.globals.standardType('SYST') ?? UNKNOWN };
  return poolScopeOf(walk, name)?.variables.get(name);
}

export function findVariable(walk: Walk, name: string, isWritten = false): Variable | Unknown | undefined {
  const found = walk.scope.find('variable', name);
  // Unseen data may hide the constant of a type pool.
  const isOwn = found?.kind === 'variable' || (found && isWritten && walk.scope.hidden && poolScopeOf(walk, name));
  return isOwn ? found : (predefined(walk, name) ?? found);
}

export function findType(walk: Walk, name: string): Type | undefined {
  const local = walk.scope.find('type', name);
  if (local?.kind === 'type') return local.type;
  const global = name === 'SY' ? 'SYST' : name;
  const { globals } = walk;
  return (
    BUILT_IN_TYPES.get(name) ??
    poolScopeOf(walk, name)?.types.get(name)?.type ??
    (walk.unit.kind === 'standard' ? escapedType(name) : globals.type(global)) ??
    globals.standardType(global)
  );
}

function isDictionaryName(walk: Walk, name: string): boolean {
  if (BUILT_IN_TYPES.has(name) || /^(SY|SYST|SCREEN)$/.test(name)) return false;
  return walk.scope.find('type', name)?.kind !== 'type' && !poolScopeOf(walk, name)?.types.has(name);
}

export function isClassName(walk: Walk, name: string): boolean {
  return name === 'OBJECT' || walk.classes.has(name) || walk.globals.isClass(name);
}

export function resolveType(walk: Walk, token: Token): Type {
  const type = findType(walk, token.upper);
  if (type) {
    if (isUseJudged(walk) && isDictionaryName(walk, token.upper)) noteUse(walk, token, token.upper, 'type');
    return type;
  }
  if (isClassName(walk, token.upper))
    return walk.error(
      token,
      WALK.class_as_type,
      `"${token.text}" is a class or interface. Write TYPE REF TO ${token.text}.`,
      'unknown_types',
    );
  const doubt = walk.scope.find('type', token.upper);
  return unknownType(walk, token, 'type', doubt?.kind === 'unknown' ? doubt : undefined);
}

export function resolveClass(walk: Walk, node: Expression): ClassSymbol | Unknown {
  if (node.kind !== 'name') return UNKNOWN;
  const { upper: name } = node.name;
  const symbol =
    walk.classes.get(name) ??
    walk.globals.class(name) ??
    (name === 'OBJECT' ? UNKNOWN : unknownType(walk, node.name, 'class', walk.scope.hidden));
  if (symbol.kind !== 'unknown' && !walk.classes.has(name)) noteUse(walk, node.at, name, 'class');
  const isKnown = symbol.kind !== 'unknown' || walk.classes.has(name) || name === 'OBJECT';
  node.type = isKnown ? referenceTo(walk, name) : { kind: 'data_reference', target: symbol };
  return symbol;
}

function isLocalClass(walk: Walk, name: string): boolean {
  const own = walk.classes.get(name);
  if (own?.kind === 'unknown') return name !== walk.unit.name && !walk.globals.isClass(name);
  return own?.pool !== undefined;
}

export function referenceTo(walk: Walk, name: string): Type {
  return { kind: 'object_reference', name, pool: isLocalClass(walk, name) ? walk.unit.name : undefined };
}

const NOUNS = { variable: 'attribute or constant', method: 'method', type: 'type', event: 'event' };

/** The likeliest of these names: the same in an interface, or one that is spelt much alike. */
export function memberHint(name: string, known: string[]): string {
  const qualified = known.find((each) => each.endsWith(`~${name}`));
  return qualified ? ` Did you mean ${qualified.toLowerCase()}?` : choiceAmong(name, known);
}

export function resolveMember<Kind extends Found['kind']>(
  walk: Walk,
  owner: ClassSymbol | Unknown,
  token: Token,
  kind: Kind,
): (Found & { kind: Kind }) | Unknown {
  if (owner.kind === 'unknown') return walk.diagnostics.lacking(token, [owner], [], WALK.unknown_member);
  const { upper: name } = token;
  if (owner.kind === 'interface' && name.startsWith(`${owner.name}~`)) {
    const text = `${owner.name} is the interface itself. Write ${token.text.slice(owner.name.length + 1)} without its name.`;
    return walk.error(token, WALK.unknown_member, text);
  }
  const member = findMember(owner, name);
  if (member?.kind === kind) {
    checkMemberRelease(walk, token, member as Found);
    return member as Found & { kind: Kind };
  }
  const names = memberNames(owner, kind);
  // SAP's documentation leaves out the methods that begin with an underscore.
  if (
    member?.kind === 'unknown' &&
    !(kind === 'method' && !/^_|~/.test(name) && listsAllMethods(owner, walk.scope.class))
  ) {
    const near = member.cause && !member.gap ? names.find((each) => isLikelyTypo(name, each)) : undefined;
    if (near) walk.diagnostics.doubt(token, { name, near });
    return walk.diagnostics.lacking(token, [member], names, WALK.unknown_member);
  }
  const hint =
    member && member.kind !== 'unknown'
      ? ` It is ${/^[ae]/.test(NOUNS[member.kind]) ? 'an' : 'a'} ${NOUNS[member.kind]}.`
      : memberHint(name, names);
  return walk.error(token, WALK.unknown_member, `${owner.name} has no ${NOUNS[kind]} ${quoted(token)}.${hint}`);
}
