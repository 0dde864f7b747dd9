// Which family a type belongs to. Each answer is undefined where the type is unknown or too generic to tell.
import { type Base, type Generic, type Structure, type Table, type Type, UNKNOWN } from './type.js';

export const NUMERIC: Base[] = ['b', 's', 'i', 'int8', 'p', 'decfloat16', 'decfloat34', 'f'];
const CHARACTERS: Base[] = ['c', 'n', 'd', 't', 'string'];
const BYTES: Base[] = ['x', 'xstring'];

/** The elementary types that each generic type covers. */
export const COVERS: Record<Generic['name'], Base[]> = {
  any: [...NUMERIC, ...CHARACTERS, ...BYTES, 'utclong'],
  data: [...NUMERIC, ...CHARACTERS, ...BYTES, 'utclong'],
  simple: [...NUMERIC, ...CHARACTERS, ...BYTES, 'utclong'],
  clike: CHARACTERS,
  csequence: ['c', 'string'],
  numeric: NUMERIC,
  decfloat: ['decfloat16', 'decfloat34'],
  xsequence: BYTES,
  'any structure': [],
};

/** Whether nothing at all can be said of it. */
export function isOpen(type: Type): boolean {
  return type.kind === 'unknown' || (type.kind === 'generic' && (type.name === 'any' || type.name === 'data'));
}

export function every<T>(items: readonly T[], test: (item: T) => boolean | undefined): boolean | undefined {
  const answers = items.map(test);
  if (answers.includes(false)) return false;
  return answers.includes(undefined) ? undefined : true;
}

function allComponents(
  { components, open }: Structure,
  test: (type: Type) => boolean | undefined,
): boolean | undefined {
  const answer = every(components, ({ type }) => test(type));
  return answer && open ? undefined : answer;
}

export function isAmong(type: Type, bases: readonly Base[]): boolean | undefined {
  if (type.kind === 'elementary') return bases.includes(type.base);
  if (type.kind === 'unknown') return undefined;
  if (type.kind !== 'generic') return false;
  const covered = COVERS[type.name].map((base) => bases.includes(base));
  if (!covered.includes(true)) return false;
  return covered.includes(false) ? undefined : true;
}

export function isNumeric(type: Type): boolean | undefined {
  return isAmong(type, NUMERIC);
}

export function isByteLike(type: Type): boolean | undefined {
  return isAmong(type, BYTES);
}

export function isString(type: Type): boolean {
  return type.kind === 'elementary' && (type.base === 'string' || type.base === 'xstring');
}

/** A flat structure of characters alone counts too. */
export function isCharacterLike(type: Type): boolean | undefined {
  if (type.kind === 'structure') return allComponents(type, (each) => !isString(each) && isCharacterLike(each));
  return type.kind === 'generic' && type.name === 'any structure' ? undefined : isAmong(type, CHARACTERS);
}

/** Without strings, tables and references. */
export function isFlat(type: Type): boolean | undefined {
  if (type.kind === 'structure') return allComponents(type, isFlat);
  if (type.kind === 'unknown' || type.kind === 'generic') return undefined;
  return type.kind === 'enumeration' || (type.kind === 'elementary' && !isString(type));
}

/** Of type c, n, d or t, or a structure of these. */
export function isFlatText(type: Type): boolean | undefined {
  return every([isFlat, isCharacterLike], (test) => test(type));
}

/** Whether it can be converted to a number or a text. */
export function isScalar(type: Type): boolean | undefined {
  if (type.kind === 'unknown' || type.kind === 'generic') return undefined;
  if (type.kind !== 'structure') return type.kind === 'elementary' || type.kind === 'enumeration';
  if (isCharacterLike(type)) return true;
  return isFlat(type) === false ? false : undefined;
}

/** The same, where a structure must be characters alone. */
export function isSingle(type: Type): boolean | undefined {
  return type.kind === 'structure' ? isCharacterLike(type) : isScalar(type);
}

/** Whether it can be converted to a number. */
export function isComputable(type: Type): boolean | undefined {
  return type.kind !== 'enumeration' && !isAmong(type, ['utclong']) && isSingle(type);
}

export function isTable(type: Type): boolean | undefined {
  return isOpen(type) ? undefined : type.kind === 'table';
}

/** The row of a table. Any other type stands for itself. */
export function rowOrSelf(type: Type): Type {
  return type.kind === 'table' ? (type.row ?? UNKNOWN) : type;
}

export function isReference(type: Type): boolean | undefined {
  return isOpen(type) ? undefined : type.kind === 'data_reference' || type.kind === 'object_reference';
}

export function isGeneric(type: Type): boolean {
  if (type.kind === 'table')
    return (
      !type.row ||
      !type.key ||
      type.category === 'any' ||
      type.category === 'index' ||
      (type.key !== 'unknown' && type.key.unique === undefined)
    );
  return (
    type.kind === 'generic' || (type.kind === 'elementary' && /^[cnpx]$/.test(type.base) && type.length === undefined)
  );
}

/** A data object made from a standard table without a key gets the standard key. */
export function withStandardKey(type: Type): Type {
  const isKeyless = (table: Table): boolean => table.category === 'standard' && table.row !== undefined && !table.key;
  return type.kind === 'table' && isKeyless(type) ? { ...type, key: { components: 'default', unique: false } } : type;
}
