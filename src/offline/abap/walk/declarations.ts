// DATA, TYPES and their kin.
import type { Member } from '../model/symbols.js';
import type { Declaration } from '../syntax/declarations.js';
import type { Expression } from '../syntax/nodes.js';
import { isGeneric, withStandardKey } from '../types/families.js';
import { ANY, elementary, standardTable, type Type, UNKNOWN } from '../types/type.js';
import { evaluate } from './operands.js';
import { completeType, specType } from './type-specs.js';
import type { Walk } from './walk.js';

/** Makes a name known: as a member within the definition of a class, else in the current scope. */
export function declare(walk: Walk, symbol: Member): void {
  const { scope } = walk;
  const owner = scope.routine ? undefined : scope.class;
  const names: Map<string, Member> = owner?.members ?? (symbol.kind === 'type' ? scope.types : scope.variables);
  if (owner) Object.assign(symbol, { owner, visibility: walk.section ?? 'public' });
  walk.visit({ kind: 'naming', symbol });
  walk.everDeclared.add(symbol.name);
  if (!names.has(symbol.name)) names.set(symbol.name, symbol);
  else if (symbol.at) {
    walk.error(
      symbol.at,
      'declared_twice',
      `"${symbol.name.toLowerCase()}" is already declared${owner ? ` in ${owner.name}, where all members share one set of names` : ''}.`,
    );
    const earlier = names.get(symbol.name);
    // Later statements may mean either.
    if (earlier?.kind === 'variable') earlier.type = UNKNOWN;
  }
}

/** The value of a literal, or of a constant that has one. */
export function constantValue(node: Expression): string | undefined {
  return node.kind === 'literal' ? node.value : 'variable' in node ? node.variable?.value : undefined;
}

export function sized(walk: Walk, type: Type, length: Expression | undefined, decimals: Expression | undefined): Type {
  const [bytes, places] = [length, decimals].map((node) => node && evaluate(walk, node) && Number(constantValue(node)));
  if (type.kind !== 'elementary' || !/^[cnpx]$/.test(type.base) || (!length && !decimals)) return type;
  return elementary(type.base, bytes ?? type.length ?? 8, places ?? type.decimals);
}

function declaredType(walk: Walk, node: Declaration): Type {
  const { spec, keyword } = node;
  if (keyword === 'FIELD-SYMBOLS') return spec ? specType(walk, spec) : ANY;
  const stated = sized(walk, spec ? specType(walk, spec) : elementary('c'), node.length, node.decimals);
  const isBuiltIn = !spec || (spec.kind === 'named' && !spec.like);
  const complete = isBuiltIn ? completeType(stated) : stated;
  const type = node.occurs ? standardTable(complete) : keyword === 'TYPES' ? complete : withStandardKey(complete);
  return type.kind === 'table' && node.headerLine ? { ...type, hasHeaderLine: true } : type;
}

export function declareObject(
  walk: Walk,
  { keyword, name, readOnly }: Pick<Declaration, 'keyword' | 'name' | 'readOnly'>,
  type: Type,
  value?: string,
): Member {
  const base = { name: name.upper, at: name, isStatic: keyword !== 'DATA' };
  const role = keyword === 'CONSTANTS' ? 'constant' : keyword === 'FIELD-SYMBOLS' ? 'field_symbol' : 'data';
  const symbol: Member =
    keyword === 'TYPES'
      ? {
          kind: 'type',
          ...base,
          type: type.kind === 'table' || type.kind === 'structure' ? { ...type, name: name.upper } : type,
        }
      : {
          kind: 'variable',
          ...base,
          type,
          role,
          isReadOnly: readOnly !== undefined,
          ...(role === 'constant' && { value, immutable: 'it is a constant' }),
        };
  declare(walk, symbol);
  return symbol;
}

export function walkDeclaration(walk: Walk, node: Declaration): void {
  const { keyword, name, value } = node;
  const open = walk.structures.at(-1);
  node.type = open?.enumeration ?? declaredType(walk, node);
  if (typeof value === 'object') evaluate(walk, value, node.type);
  // A rule reports a generic type where a complete one is needed.
  const mayBeGeneric = keyword === 'FIELD-SYMBOLS' || (keyword === 'TYPES' && !open);
  const type = !mayBeGeneric && isGeneric(node.type) ? UNKNOWN : node.type;
  if (open?.enumeration && !open.bracket.structure) declareObject(walk, { keyword: 'CONSTANTS', name }, type);
  else if (open) open.type.components.push({ name: name.upper, type });
  else declareObject(walk, node, type, typeof value === 'object' ? constantValue(value) : undefined);
}
