// Where a complete type is needed.

import { isGeneric, withStandardKey } from '../../../model/types/families.js';
import { typeText } from '../../../model/types/printing.js';
import type { Type } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import type { Declaration } from '../../syntax/declarations.js';
import { hasTableExpression, typeOf } from '../../syntax/nodes.js';
import { keysIn, type NamedSpec, namedIn, type TypeSpec } from '../../syntax/type-specs.js';
import { isLocalTypeByName, isProgramDataByName, isProgramTypeByName } from '../../walk/naming.js';
import { completeType } from '../../walk/type-specs.js';
import type { Walk } from '../../walk/walk.js';
import { isCall, spelling } from '../operands.js';
import { defineRule } from '../rule.js';
import { reportFirst } from '../wording.js';

export function whyGeneric(type: Type): string {
  if (type.kind === 'elementary') return `${type.base} has no length here; declare a type with LENGTH first`;
  if (type.kind !== 'table' || !type.row || type.category === 'any' || type.category === 'index')
    return `${typeText(type)} can only type field symbols and parameters`;
  const key = type.category === 'standard' ? 'WITH EMPTY KEY or WITH DEFAULT KEY' : 'WITH UNIQUE KEY …';
  return `the table type has no complete key; add ${key} to it`;
}

/** Outside classes LIKE may name something generic, unless that could be anything. */
function isTolerated(spec: TypeSpec, walk: Walk): boolean {
  const isAnything =
    spec.kind === 'named' &&
    spec.name.kind === 'name' &&
    typeOf(spec.name).kind === 'generic' &&
    spec.name.variable?.role === 'parameter' &&
    !spec.name.variable.parameter?.isUntyped;
  return spec.kind === 'named' && spec.like && !walk.isInClass && !isAnything;
}

function mayBeGeneric(node: Declaration, walk: Walk): boolean {
  const type = typeOf(node);
  const isShape = type.kind === 'table' || (type.kind === 'generic' && type.name === 'any structure');
  return node.keyword === 'TYPES' && walk.structures.length === 0 && isShape;
}

export const completeTypeNeeded = defineRule({
  name: 'generic_type',
  summary: 'Only field symbols and parameters can have a generic type.',
  wrong: 'DATA text TYPE clike.',
  right: 'DATA text TYPE string.',
  on: ['Declaration'],
  check(node, { walk, report }) {
    const { keyword, spec, name } = node;
    const type = typeOf(node);
    if (!spec || keyword === 'FIELD-SYMBOLS') return;
    const say = ({ at }: TypeSpec, user: string, found: Type): void =>
      report(at, `${quoted(at)} is generic, but ${user} needs a complete type: ${whyGeneric(found)}.`);
    const row = type.kind === 'table' ? type.row : undefined;
    if (isGeneric(type) && !mayBeGeneric(node, walk) && !isTolerated(spec, walk)) say(spec, quoted(name), type);
    else if (spec.kind === 'table' && spec.row && row && isGeneric(row) && !isTolerated(spec.row, walk))
      say(spec.row, 'a row', row);
    else if (
      spec.kind === 'named' &&
      spec.prefix === 'RANGE OF' &&
      !isTolerated(spec, walk) &&
      typeOf(spec.name).kind === 'generic'
    )
      say(spec, 'a range', typeOf(spec.name));
  },
});

export const referenceIsTyped = defineRule({
  name: 'generic_reference',
  summary: 'The only generic types behind REF TO are data and object.',
  wrong: 'DATA pointer TYPE REF TO any.',
  right: 'DATA pointer TYPE REF TO data.',
  on: ['Declaration', 'Methods', 'Events', 'Form', 'CreateData'],
  check(node, { report }) {
    for (const { spec } of 'parameters' in node ? node.parameters : 'captures' in node ? node.all('type') : [node]) {
      const named = namedIn(spec);
      const target = typeOf(named?.name);
      if (named?.prefix !== 'REF TO' || named.like) continue;
      const name = spelling(named.name);
      if (name === 'TABLE' || (name !== 'DATA' && isGeneric(withStandardKey(completeType(target)))))
        report(
          named.name.at,
          `REF TO ${name.toLowerCase()} does not exist, because that type is generic. Write REF TO data, or name a complete type.`,
        );
    }
  },
});

function namesOpenStructure({ name: path, like }: NamedSpec, { structures, scope }: Walk): boolean {
  const own = structures[0]?.symbol;
  if (own?.kind !== (like ? 'variable' : 'type') || path.kind !== 'name' || path.name.upper !== own.name) return false;
  // The dictionary, or an outer scope, may have another of that name.
  const isOfProgram = isProgramTypeByName(own.name) || isLocalTypeByName(own.name) || isProgramDataByName(own.name);
  return isOfProgram && !scope.parent?.find(own.kind, own.name);
}

export const typeIsNamedPlainly = defineRule({
  name: 'type_reference',
  summary:
    'TYPE and LIKE name something that is declared before: no expression, and not the structure that is being declared.',
  wrong: 'TYPES: BEGIN OF ty_node, next TYPE REF TO ty_node, END OF ty_node.',
  right: 'TYPES: BEGIN OF ty_node, next TYPE REF TO data, END OF ty_node.',
  on: ['Declaration'],
  check({ spec }, { walk, report }) {
    const named = namedIn(spec);
    if (!named) return;
    const { name: path, like } = named;
    const keys = keysIn(spec).flatMap(({ components }) => (typeof components === 'string' ? [] : components));
    reportFirst(report, [
      [namesOpenStructure(named, walk) && path.at, 'A structure cannot refer to itself. Use REF TO data, or a class.'],
      [[path, ...keys].find(({ kind }) => kind === 'dynamic')?.at, 'Only CREATE DATA takes a name at run time.'],
      [
        like && (hasTableExpression(path) || isCall(path)) && path.at,
        'LIKE takes no expression. LIKE LINE OF gives the type of a row.',
      ],
      [
        keys.find(({ kind }) => kind === 'attribute' || kind === 'dereference')?.at,
        'A key cannot reach through a reference.',
      ],
    ]);
  },
});
