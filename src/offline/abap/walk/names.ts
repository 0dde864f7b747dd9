// What a name stands for: a variable, a type, a class or a member. Each says so once when it finds nothing.
import { nearest } from '../../../common/nearest.js';
import { didYouMean } from '../../diagnostics/findings.js';
import { dictionaryType } from '../../dictionary/types.js';
import { quoted, type Span, type Token } from '../../parsing/token.js';
import { absentObject, foreignType, standardNames } from '../../standard/index.js';
import { BUILT_IN_TYPES } from '../model/built-in-types.js';
import { globalClass, isClassAtHand, standardType, typePool } from '../model/definitions.js';
import { type Found, findMember, memberNames } from '../model/hierarchy.js';
import {
  couldBeEnumeration,
  couldBeFromTypePool,
  isLocalByName,
  isLocalTypeByName,
  typePoolOf,
} from '../model/naming.js';
import type { Scope } from '../model/scope.js';
import type { ClassSymbol, Variable } from '../model/symbols.js';
import type { Expression } from '../syntax/nodes.js';
import { FLAG, type Type, UNKNOWN, type Unknown, unseen } from '../types/type.js';
import type { Walk } from './walk.js';

const FOREIGN_VALUES = new Map(
  Object.entries({ TRUE: 'abap_true', FALSE: 'abap_false', NULL: 'IS INITIAL or VALUE #( )', THIS: 'me', SELF: 'me' }),
);
const POOL_CONSTANTS = ['ABAP_TRUE', 'ABAP_FALSE', 'ABAP_UNDEFINED'];

function poolOf(walk: Walk, name: string): Scope | undefined {
  const pool = typePoolOf(name);
  return pool ? walk.globals.get(typePool, pool) : undefined;
}

function predefined(walk: Walk, name: string): Variable | undefined {
  if (name === 'SPACE') return { kind: 'variable', name, role: 'constant', type: FLAG, immutable: 'it is a constant' };
  if (name === 'SCREEN') return { kind: 'variable', name, role: 'data', type: UNKNOWN };
  if (name === 'SY' || name === 'SYST')
    return { kind: 'variable', name, role: 'data', type: standardType('SYST', walk.globals) ?? UNKNOWN };
  return poolOf(walk, name)?.variables.get(name);
}

export function findVariable(walk: Walk, name: string): Variable | Unknown | undefined {
  const found = walk.scope.find('variable', name);
  return found?.kind === 'variable' ? found : (predefined(walk, name) ?? found);
}

function adviceOn(walk: Walk, name: string): string {
  const meant = FOREIGN_VALUES.get(name);
  if (meant) return ` ABAP has ${meant}.`;
  if (name === 'ME') return ' Only an instance method has it.';
  if (/^\d+E/.test(name)) return ` A number with an exponent needs quotes: '${name}'.`;
  if (/\w[*/<>]\w|^\w+[<>*]$/.test(name)) return ' An operator needs a blank on each side.';
  return walk.scope.find('type', name)?.kind === 'type' ? ' It is a type, not a data object.' : '';
}

/** For a variable that `findVariable` did not find. `use` tells how the statement treats it. */
export function undeclared(
  walk: Walk,
  token: Token,
  doubt: Unknown | undefined,
  use: 'read' | 'written' | 'structure',
): Unknown {
  const { upper: name } = token;
  const { diagnostics, scope } = walk;
  const near = nearest(name, [...scope.names('variable'), ...POOL_CONSTANTS]);
  const fail = (): Unknown =>
    walk.error(
      token,
      'undeclared_name',
      `"${token.text}" is not declared.${adviceOn(walk, name) || (near ? didYouMean(name, [near]) : '')}`,
    );
  const isLocal = scope.routine !== undefined && !scope.hidden && isLocalByName(name);
  const isMisspeltParameter =
    near !== undefined &&
    scope.variables.get(near)?.role === 'parameter' &&
    /^[IEC][VSTO]_/.test(name) &&
    name.slice(0, 3) === near.slice(0, 3) &&
    !scope.routine?.signature.open;
  if (doubt && !(isLocal && near) && !isMisspeltParameter && !(name[0] === '<' && !scope.hidden)) {
    if (isLocal)
      diagnostics.warning(
        token,
        'undeclared_name',
        `"${token.text}" is not declared, unless it is inherited from a class that is not seen.`,
      );
    if (doubt.cause || scope.hidden) diagnostics.doubt(token, { name, near });
    return walk.doubt(token, doubt);
  }
  if (name.startsWith('%_')) return UNKNOWN;
  const pool = couldBeFromTypePool(name) ? typePoolOf(name) : undefined;
  const isAtHand = pool !== undefined && (pool === 'ABAP' || walk.globals.find('TYPE', pool) !== undefined);
  const isEnumeration =
    use === 'structure' && (couldBeEnumeration(name) || walk.globals.find('DRTY', name) !== undefined);
  if (use === 'written' || near || !((pool && !isAtHand) || isEnumeration)) return fail();
  walk.atEnd(() => {
    if (walk.everDeclared.has(name) || (pool && walk.globals.isRuledOut(pool) && walk.globals.isRuledOut(name))) fail();
    else if (!walk.globals.has(name)) diagnostics.doubt(token, { name, use: pool ? 'type_pool' : 'other' });
  });
  return UNKNOWN;
}

/** A type, class or interface that is declared nowhere in sight. */
function unknownName(walk: Walk, token: Token, use: 'type' | 'class', doubt: Unknown | undefined): Unknown {
  const { upper: name } = token;
  const noun = use === 'type' ? 'type' : 'class or interface';
  const locals = [
    ...(use === 'type' ? [...walk.scope.names('type'), ...BUILT_IN_TYPES.keys(), 'ABAP_BOOL'] : []),
    ...walk.classes.keys(),
  ];
  const near = name.length > 3 ? nearest(name, locals) : undefined;
  const fail = (advice: string): Unknown =>
    walk.error(token, 'unknown_type', `"${token.text}" is not a known ${noun}.${advice}`, 'unknown_types');
  if (walk.globals.has(name) && !doubt && use === 'class' && walk.globals.get(dictionaryType, name))
    return fail(' It is a data type.');
  const meant = foreignType(name);
  if (doubt && !(isLocalTypeByName(name) && !walk.scope.hidden && /^L[CI]/.test(name))) {
    walk.diagnostics.doubt(token, { name, use, near });
    return unseen(name, use);
  }
  if (meant) return fail(` Write ${meant}.`);
  if (absentObject(name)) return fail(didYouMean(name, standardNames()));
  const mayBeHidden = walk.unit.hidesLocalClasses === true;
  if (walk.unit.kind === 'definition') return isLocalTypeByName(name) ? UNKNOWN : unseen(name, use);
  const looksLocal = /^(TY|T[TSY]|TY[ST])_/.test(name);
  walk.atEnd(() => {
    const isOwn = walk.classes.has(name)
      ? !/^(CL_|IF_|CX_|[ZY/])/.test(name)
      : looksLocal && walk.everDeclared.has(name);
    if (isOwn)
      fail(
        walk.classes.has(name)
          ? ' It is defined only further down: announce it first with DEFINITION DEFERRED (for a class pool, in its definitions include).'
          : ' It is declared only later, or in another scope.',
      );
    else if (isLocalTypeByName(name) ? !mayBeHidden : looksLocal && near && !mayBeHidden)
      fail(didYouMean(name, locals));
    else if (isLocalTypeByName(name)) walk.diagnostics.doubt(token, { name, near });
    else if (!walk.globals.has(name) || !walk.globals.find('DRTY', name)) {
      if (/^TY_/.test(name))
        walk.diagnostics.warning(
          token,
          'unknown_type',
          `"${token.text}" is not declared here. It is sound only if the dictionary has it.`,
          'unknown_types',
        );
      walk.diagnostics.missing(token, name, use, near ?? nearStandard(name));
    }
  });
  return walk.globals.isRuledOut(name) || isLocalTypeByName(name) ? UNKNOWN : unseen(name, use);
}

function nearStandard(name: string): string | undefined {
  return /^(CL_ABAP|CX_SY|IF_OO)_/.test(name) ? nearest(name, standardNames()) : undefined;
}

export function findType(walk: Walk, name: string): Type | undefined {
  const local = walk.scope.find('type', name);
  if (local?.kind === 'type') return local.type;
  if (walk.unit.kind === 'standard' && name === 'UNKNOWN') return UNKNOWN;
  const global = name === 'SY' ? 'SYST' : name;
  const { globals } = walk;
  return (
    BUILT_IN_TYPES.get(name) ??
    poolOf(walk, name)?.types.get(name)?.type ??
    (walk.unit.kind === 'standard' ? undefined : globals.get(dictionaryType, global)) ??
    standardType(global, globals)
  );
}

export function isClassName(walk: Walk, name: string): boolean {
  return name === 'OBJECT' || walk.classes.has(name) || isClassAtHand(name, walk.globals);
}

export function resolveType(walk: Walk, token: Token): Type {
  const type = findType(walk, token.upper);
  if (type) return type;
  if (isClassName(walk, token.upper))
    return walk.error(
      token,
      'class_as_type',
      `"${token.text}" is a class or interface. Write TYPE REF TO ${token.text}.`,
      'unknown_types',
    );
  const doubt = walk.scope.find('type', token.upper);
  return unknownName(walk, token, 'type', doubt?.kind === 'unknown' ? doubt : undefined);
}

export function resolveClass(walk: Walk, node: Expression): ClassSymbol | Unknown {
  if (node.kind !== 'name') return UNKNOWN;
  const { upper: name } = node.name;
  const symbol =
    walk.classes.get(name) ??
    globalClass(name, walk.globals) ??
    (name === 'OBJECT' ? UNKNOWN : unknownName(walk, node.name, 'class', walk.scope.hidden));
  node.type =
    symbol.kind === 'unknown'
      ? walk.classes.has(name) || name === 'OBJECT'
        ? referenceTo(walk, name)
        : { kind: 'data_reference', target: symbol }
      : referenceTo(walk, name);
  return symbol;
}

export function referenceTo(walk: Walk, name: string): Type {
  const own = walk.classes.get(name);
  const isLocal =
    own &&
    (own.kind === 'unknown' ? name !== walk.unit.name && !isClassAtHand(name, walk.globals) : own.pool !== undefined);
  return { kind: 'object_reference', name, pool: isLocal ? walk.unit.name : undefined };
}

const NOUNS = { variable: 'attribute or constant', method: 'method', type: 'type', event: 'event' };

export function resolveMember<Kind extends Found['kind']>(
  walk: Walk,
  owner: ClassSymbol | Unknown,
  token: Token,
  kind: Kind,
  at: Span = token,
): (Found & { kind: Kind }) | Unknown {
  if (owner.kind === 'unknown') return walk.doubt(at, owner);
  const member = findMember(owner, token.upper);
  if (member?.kind === kind) return member as Found & { kind: Kind };
  const names = (): string[] => memberNames(owner, kind);
  if (member?.kind === 'unknown') {
    const near = member.cause && nearest(token.upper, names());
    if (near) walk.diagnostics.doubt(token, { name: token.upper, near });
    return walk.doubt(token, member);
  }
  const qualified = names().find((name) => name.endsWith(`~${token.upper}`));
  const hint = member
    ? ` It is ${member.kind === 'type' || member.kind === 'method' ? 'a' : 'an'} ${NOUNS[member.kind]}.`
    : qualified
      ? ` Did you mean ${qualified.toLowerCase()}?`
      : didYouMean(token.upper, names());
  return walk.error(token, 'unknown_member', `${owner.name} has no ${NOUNS[kind]} ${quoted(token)}.${hint}`);
}
