// The types that declarations get from their values: ABAPMOVE and ABENDATA_INLINE.
import { isGeneric, withStandardKey } from './families.js';
import { elementary, type Generic, generic, STRING, type Type, XSTRING } from './type.js';

const COMPLETIONS: Partial<Record<Generic['name'], Type>> = {
  clike: STRING,
  csequence: STRING,
  xsequence: XSTRING,
  numeric: elementary('decfloat34'),
  decfloat: elementary('decfloat34'),
};

/** What stands for a generic field symbol or parameter. Undefined where nothing does. */
export function completionOf(type: Type): Type | undefined {
  if (type.kind === 'generic') return COMPLETIONS[type.name];
  if (type.kind === 'elementary' && type.base === 'p' && type.length === undefined) return elementary('p', 8);
  const keyed = withStandardKey(type);
  return isGeneric(keyed) ? undefined : keyed;
}

export function pointerTo(target: Type): Type {
  return { kind: 'data_reference', target: isGeneric(target) ? generic('data') : target };
}

export function isInferred(type: Type): boolean {
  return type.kind === 'elementary' && type.isInferred === true;
}

export function asInferred(type: Type): Type {
  return type.kind === 'elementary' ? { ...type, isInferred: true } : type;
}

/** The type with only those sizes that are certain. */
export function withoutInferredSizes(type: Type): Type {
  if (type.kind === 'table') return { ...type, row: type.row && withoutInferredSizes(type.row) };
  if (type.kind === 'structure')
    return { ...type, components: type.components.map((each) => ({ ...each, type: withoutInferredSizes(each.type) })) };
  return type.kind === 'elementary' && type.isInferred && type.length ? { ...type, length: Number.NaN } : type;
}
