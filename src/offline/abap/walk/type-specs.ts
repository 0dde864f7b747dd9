// The type that TYPE or LIKE states.

import { isFlat, isOpen } from '../../model/types/families.js';
import {
  elementary,
  generic,
  type Key,
  rangeTable,
  type SecondaryKey,
  type Table,
  type Type,
  UNKNOWN,
} from '../../model/types/type.js';
import { quoted } from '../../parsing/token.js';
import { derivedType } from '../eml/derived-types.js';
import { type Expression, type Selection, typeOf } from '../syntax/nodes.js';
import type { Alteration, KeySpec, NamedSpec, TableSpec, TypeSpec } from '../syntax/type-specs.js';
import { WALK } from './explanations.js';
import { findType, findVariable, isClassName, referenceTo, resolveClass, resolveMember, resolveType } from './names.js';
import { isLocalTypeByName, isProgramDataByName, isProgramTypeByName } from './naming.js';
import { componentType, evaluate, evaluateComponent, receiverOf, rowOf } from './operands.js';
import { noteUse } from './standard-uses.js';
import type { Walk } from './walk.js';

/** Where a complete type is needed, c, n, p and x get their standard lengths. */
export function completeType(type: Type): Type {
  const isBare = type.kind === 'elementary' && /^[cnpx]$/.test(type.base) && type.length === undefined;
  return isBare ? elementary(type.base, type.base === 'p' ? 8 : 1) : type;
}

function describing<T>(walk: Walk, step: () => T): T {
  const { isDescribing } = walk;
  walk.isDescribing = true;
  const result = step();
  walk.isDescribing = isDescribing;
  return result;
}

function rootOf(path: Expression): Expression {
  return path.kind === 'component' || path.kind === 'body' || path.kind === 'substring' ? rootOf(path.base) : path;
}

function hyphenated(path: Expression): string {
  if (path.kind === 'component') return `${hyphenated(path.base)}-${path.name.upper}`;
  return path.kind === 'name' ? path.name.upper : '';
}

function typeOfComponent(walk: Walk, path: Selection): Type {
  // Outside classes the name of a type may hold hyphens.
  const whole = walk.isInClass ? undefined : walk.scope.find('type', hyphenated(path));
  if (whole?.kind === 'type') return whole.type;
  const base = namedType(walk, path.base);
  const title = `The type ${quoted(path.base.at)}`;
  return componentType(walk, base.kind === 'table' ? rowOf(base) : base, path.name, title);
}

function typeOfMember(walk: Walk, path: Selection): Type {
  if (path.kind === 'attribute') describing(walk, () => evaluate(walk, path.base));
  const owner = path.kind === 'static' ? resolveClass(walk, path.base) : receiverOf(walk, path);
  const member = resolveMember(walk, owner, path.name, 'type');
  if (member.kind === 'unknown') return member;
  path.typeSymbol = member;
  return member.type;
}

export function namedType(walk: Walk, path: Expression): Type {
  let type: Type = UNKNOWN;
  if (path.kind === 'name') type = resolveType(walk, path.name);
  else if (path.kind === 'component') type = typeOfComponent(walk, path);
  else if (path.kind === 'static' || path.kind === 'attribute') type = typeOfMember(walk, path);
  else if (path.kind === 'dynamic') evaluate(walk, path);
  if (type.kind === 'unknown' && path.kind !== 'name') walk.doubt(path.at, type);
  path.type = type;
  walk.visit({ kind: 'type_name', path });
  return type;
}

/** Outside classes LIKE may also name a structure of the dictionary. */
function namesDictionary(walk: Walk, path: Expression): boolean {
  const root = rootOf(path);
  if (walk.isInClass || root.kind !== 'name') return false;
  const { upper: name } = root.name;
  if ([name, hyphenated(path)].some((each) => findVariable(walk, each)?.kind === 'variable')) return false;
  return findType(walk, name) !== undefined || !isProgramDataByName(name);
}

/** Data comes before the dictionary, and unseen programs name their tables and selections after its types. */
function mayBeUnseenData(walk: Walk, path: Expression): boolean {
  const { hidden } = walk.scope;
  const root = rootOf(path);
  const type = hidden && !hidden.gap && root.kind === 'name' ? findType(walk, root.name.upper) : undefined;
  return type !== undefined && type.kind !== 'unknown' && (type.kind !== 'structure' || path.kind !== 'component');
}

/** A structure of the dictionary may have the name of one of the program's types. */
function isNoDictionaryStructure(walk: Walk, root: Expression): boolean {
  if (root.kind !== 'name' || walk.scope.hidden || walk.sentence?.tokens[0]?.upper === 'FUNCTION') return false;
  const { upper: name } = root.name;
  if (walk.scope.find('type', name)) return isProgramTypeByName(name) || isLocalTypeByName(name);
  return /^(elementary|table)$/.test(typeOf(root).kind) && !findVariable(walk, name);
}

export function likeType(walk: Walk, path: Expression): Type {
  if (!namesDictionary(walk, path)) return dataType(walk, path);
  if (mayBeUnseenData(walk, path)) return UNKNOWN;
  const [type, root] = [namedType(walk, path), rootOf(path)];
  const whole = typeOf(root);
  if (isNoDictionaryStructure(walk, root))
    return walk.error(root.at, WALK.undeclared_name, `${quoted(root.at)} is a type, not a data object. Write TYPE.`);
  if (!walk.scope.hidden && whole.kind === 'structure' && isFlat(whole) === false)
    walk.error(
      root.at,
      WALK.deep_like,
      `LIKE can only name a flat structure of the dictionary, and ${quoted(root.at)} is none. Write TYPE.`,
    );
  return type;
}

/** Of a data object that is only described. */
export function dataType(walk: Walk, path: Expression): Type {
  const type = describing(walk, () => evaluate(walk, path));
  if (path.kind === 'static' || path.kind === 'attribute') walk.visit({ kind: 'type_name', path });
  return path.withHeader ? rowOf(path.withHeader) : type;
}

/** REF TO a class or a data type. */
export function referenceType(walk: Walk, path: Expression): Type {
  const name = path.kind === 'name' ? path.name.upper : '';
  if (name && walk.scope.find('type', name)?.kind !== 'type' && isClassName(walk, name)) {
    if (name !== 'OBJECT' && !walk.classes.has(name)) noteUse(walk, path.at, name, 'class');
    return referenceTo(walk, name);
  }
  return { kind: 'data_reference', target: completeType(namedType(walk, path)) };
}

function alteredType(walk: Walk, base: Type, [alteration]: Alteration[]): Type {
  const { phrase, name, typeName } = alteration ?? {};
  if (base.kind !== 'structure' || base.open || !name || phrase === 'CLIENT SPECIFIED') return UNKNOWN;
  const flag = typeName ? completeType(namedType(walk, typeName)) : elementary('x', 1);
  const components = base.components.map((each) => ({ name: each.name, type: flag }));
  const type: Type =
    phrase === 'WITH INDICATORS'
      ? { kind: 'structure', components }
      : elementary('x', Math.ceil(components.length / 8));
  return { ...base, components: [...base.components, { name: name.upper, type }] };
}

function namedSpecType(walk: Walk, { like, prefix, name, alterations }: NamedSpec): Type {
  if (prefix === 'REF TO' && !like) return referenceType(walk, name);
  const type = like ? likeType(walk, name) : namedType(walk, name);
  if (prefix === 'REF TO') return { kind: 'data_reference', target: type };
  if (prefix === 'RANGE OF') return rangeTable(completeType(type));
  if (!prefix) return alterations ? alteredType(walk, type, alterations) : type;
  const table = name.withHeader ?? type;
  if (table.kind === 'table') return rowOf(table);
  return isOpen(table)
    ? table
    : walk.error(
        name.at,
        WALK.not_a_table,
        `${quoted(name.at)} is not ${like ? 'an internal table' : 'a table type'}, so it has no line.`,
      );
}

function keyOf(walk: Walk, { components, unique }: KeySpec, row: Type): Key | undefined {
  if (typeof components === 'string') return { components, unique };
  for (const component of components) describing(walk, () => evaluateComponent(walk, component, row));
  const names = components.map(hyphenated);
  return names.includes('') ? undefined : { components: names, unique };
}

function tableType(walk: Walk, { category, row: rowSpec, keys, hasFurtherKeys }: TableSpec): Table {
  const row = rowSpec && completeType(namedSpecType(walk, rowSpec));
  const table: Table = { kind: 'table', category, row, secondaryKeys: [] };
  const secondaryKeys: SecondaryKey[] = [];
  for (const spec of keys) {
    const key = keyOf(walk, spec, row ?? UNKNOWN);
    if (spec.category && key) secondaryKeys.push({ ...key, name: spec.name?.upper ?? '', category: spec.category });
    if (spec.category && key && spec.alias)
      secondaryKeys.push({ ...key, name: spec.alias.upper, category: spec.category });
    if (spec.category) continue;
    table.key = key ? { ...key, unique: key.unique ?? (category === 'standard' ? false : undefined) } : 'unknown';
    table.keyAlias = spec.alias?.upper;
  }
  // The catalog leaves out a key that it does not know.
  if (walk.unit.kind === 'standard' && row && !table.key) return { ...table, key: 'unknown', secondaryKeys: 'unknown' };
  table.secondaryKeys = hasFurtherKeys ? 'unknown' : secondaryKeys;
  return table;
}

export function specType(walk: Walk, spec: TypeSpec): Type {
  if (spec.kind === 'named') return namedSpecType(walk, spec);
  if (spec.kind === 'table') return tableType(walk, spec);
  return spec.kind === 'derived' ? derivedType(walk, spec) : generic('any structure');
}
