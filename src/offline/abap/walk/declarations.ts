// DATA, TYPES and their kin.

import type { Member } from '../../model/symbols.js';
import { isGeneric, withStandardKey } from '../../model/types/families.js';
import {
  ANY,
  type Component,
  elementary,
  type Structure,
  standardTable,
  type Type,
  UNKNOWN,
} from '../../model/types/type.js';
import type { Span } from '../../parsing/token.js';
import type { Declaration } from '../syntax/declarations.js';
import type { Expression } from '../syntax/nodes.js';
import { WALK } from './explanations.js';
import { evaluate } from './operands.js';
import { completeType, specType } from './type-specs.js';
import type { Walk } from './walk.js';

/** Makes a name known: as a member within the definition of a class, else in the current scope. */
export function declare(walk: Walk, symbol: Member): void {
  const { scope } = walk;
  const owner = scope.defining;
  const names: Map<string, Member> = owner?.members ?? (symbol.kind === 'type' ? scope.types : scope.variables);
  if (owner) Object.assign(symbol, { owner, visibility: walk.section ?? 'public' });
  walk.visit({ kind: 'naming', symbol });
  walk.everDeclared.add(symbol.name);
  if (!names.has(symbol.name)) names.set(symbol.name, symbol);
  else if (symbol.at) {
    walk.error(
      symbol.at,
      WALK.declared_twice,
      `"${symbol.name.toLowerCase()}" is already declared${owner ? ` in ${owner.name}, where all members share one set of names` : ''}.`,
    );
    const earlier = names.get(symbol.name);
    // Later statements may mean either.
    if (earlier?.kind === 'variable') earlier.type = UNKNOWN;
  }
}

/** The value of a literal, or of a constant that has one. */
export function constantValue(node: Expression): string | undefined {
  if (node.kind === 'literal') return node.value;
  return 'variable' in node ? node.variable?.value : undefined;
}

/** NaN where it is stated but not known. */
function numberIn(walk: Walk, node: Expression | undefined): number | undefined {
  if (!node) return undefined;
  evaluate(walk, node);
  return Number(constantValue(node));
}

export function sized(walk: Walk, type: Type, length: Expression | undefined, decimals: Expression | undefined): Type {
  const [bytes, places] = [numberIn(walk, length), numberIn(walk, decimals)];
  if (type.kind !== 'elementary' || !/^[cnpx]$/.test(type.base) || (!length && !decimals)) return type;
  return elementary(type.base, bytes ?? type.length ?? 8, places ?? type.decimals);
}

function declaredType(walk: Walk, node: Declaration): Type {
  const { spec, keyword } = node;
  if (keyword === 'FIELD-SYMBOLS') return spec ? specType(walk, spec) : ANY;
  let type = sized(walk, spec ? specType(walk, spec) : elementary('c'), node.length, node.decimals);
  if (!spec || (spec.kind === 'named' && !spec.like)) type = completeType(type);
  if (node.occurs) type = standardTable(type);
  if (keyword !== 'TYPES') type = withStandardKey(type);
  return type.kind === 'table' && node.headerLine ? { ...type, hasHeaderLine: true } : type;
}

type Declaring = Pick<Declaration, 'keyword' | 'name' | 'readOnly'>;

function symbolFor(walk: Walk, { keyword, name, readOnly }: Declaring, type: Type, value: string | undefined): Member {
  const base = { name: name.upper, at: name, isStatic: keyword !== 'DATA', type };
  if (keyword === 'TYPES') {
    const isNamed = type.kind === 'table' || type.kind === 'structure';
    return {
      kind: 'type',
      ...base,
      type: isNamed ? { ...type, name: name.upper, owner: walk.scope.defining?.name } : type,
    };
  }
  if (keyword === 'CONSTANTS')
    return { kind: 'variable', ...base, role: 'constant', value, immutable: 'it is a constant' };
  const role = keyword === 'FIELD-SYMBOLS' ? 'field_symbol' : 'data';
  return { kind: 'variable', ...base, role, isReadOnly: readOnly !== undefined };
}

export function declareObject(walk: Walk, node: Declaring, type: Type, value?: string): Member {
  const symbol = symbolFor(walk, node, type, value);
  declare(walk, symbol);
  return symbol;
}

/** `at` is where a second one of its name is reported. */
export function addComponent(walk: Walk, { components, groups }: Structure, at: Span, component: Component): void {
  const { name } = component;
  const isTwin = (each: { name: string }): boolean => each.name === name;
  // SPACE leaves a gap without a name.
  if (name && name !== 'SPACE' && walk.unit.rules.size > 0 && (components.some(isTwin) || groups?.some(isTwin)))
    walk.error(
      at,
      WALK.component_declared_twice,
      `The component "${name.toLowerCase()}" is already in this structure.`,
    );
  else components.push({ ...component, at });
}

export function walkDeclaration(walk: Walk, node: Declaration): void {
  const { keyword, name, value } = node;
  const open = walk.structures.at(-1);
  node.type = open?.enumeration ?? declaredType(walk, node);
  open?.declarations.push(node);
  if (typeof value === 'object') evaluate(walk, value, node.type);
  // A rule reports a generic type where a complete one is needed.
  const mayBeGeneric = keyword === 'FIELD-SYMBOLS' || (keyword === 'TYPES' && !open);
  const type = !mayBeGeneric && isGeneric(node.type) ? UNKNOWN : node.type;
  if (open?.enumeration && !open.bracket.structure) declareObject(walk, { keyword: 'CONSTANTS', name }, type);
  else if (open) addComponent(walk, open.type, name, { name: name.upper, type });
  else declareObject(walk, node, type, typeof value === 'object' ? constantValue(value) : undefined);
}
