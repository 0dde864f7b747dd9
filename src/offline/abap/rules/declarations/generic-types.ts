// Where a complete type is needed.
import { quoted } from '../../../parsing/token.js';
import { typeOf } from '../../syntax/nodes.js';
import { isGeneric, withStandardKey } from '../../types/families.js';
import { typeText } from '../../types/printing.js';
import type { Type } from '../../types/type.js';
import { defineRule } from '../rule.js';

export function whyGeneric(type: Type): string {
  if (type.kind === 'elementary') return `${type.base} has no length here; declare a type with LENGTH first`;
  if (type.kind !== 'table' || !type.row || type.category === 'any' || type.category === 'index')
    return `${typeText(type)} can only type field symbols and parameters`;
  return `the table type has no complete key; add ${type.category === 'standard' ? 'WITH EMPTY KEY or WITH DEFAULT KEY' : 'WITH UNIQUE KEY …'} to it`;
}

export const completeTypeNeeded = defineRule({
  name: 'generic_type',
  on: ['Declaration'],
  check(node, { walk, report }) {
    const { keyword, spec } = node;
    const type = typeOf(node);
    if (!spec || keyword === 'FIELD-SYMBOLS') return;
    const isTolerated = spec.kind === 'named' && spec.like && !walk.isInClass;
    const mayBeGeneric =
      keyword === 'TYPES' &&
      walk.structures.length === 0 &&
      (type.kind === 'table' ||
        spec.kind === 'any structure' ||
        (type.kind === 'generic' && type.name === 'any structure'));
    if (isGeneric(type) && !mayBeGeneric && !isTolerated)
      report(
        spec.at,
        `${quoted(spec.at)} is generic, but ${quoted(node.name)} needs a complete type: ${whyGeneric(type)}.`,
      );
    else if (
      spec.kind === 'table' &&
      spec.row &&
      type.kind === 'table' &&
      type.row &&
      isGeneric(type.row) &&
      !(spec.row.like && !walk.isInClass)
    )
      report(
        spec.row.at,
        `${quoted(spec.row.at)} is generic, but a row needs a complete type: ${whyGeneric(type.row)}.`,
      );
  },
});

export const inlineNeedsCompleteType = defineRule({
  name: 'generic_inline_declaration',
  on: ['inline'],
  check({ keyword, name, expected }, { report }) {
    const type = expected && withStandardKey(expected);
    if (keyword !== 'FIELD-SYMBOL' && type?.kind === 'table' && !type.row)
      report(
        name,
        `${quoted(name)} cannot be declared from a generic table (${typeText(type)}). Use a field symbol, or CREATE DATA … LIKE.`,
      );
  },
});
