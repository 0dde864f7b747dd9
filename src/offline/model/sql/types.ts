// Types as the database sees them: by the dictionary's built-in types. Shared by ABAP SQL and CDS.
import { builtInType } from '../dictionary-types.js';
import type { Base, Type } from '../types/type.js';

/** Classic CDS views and view entities differ in what they take. */
export type Dialect = 'sql' | 'view' | 'entity';

const GROUPS: Record<string, string> = {
  integer: 'INT1 INT2 INT4 INT8',
  packed: 'DEC CURR QUAN',
  decfloat: 'DECFLOAT16 DECFLOAT34 DF16_DEC DF34_DEC DF16_RAW DF34_RAW',
  number: 'integer packed decfloat FLTP',
  letters: 'CHAR SSTRING CLNT LANG CUKY UNIT',
  text: 'letters NUMC ACCP DATS TIMS',
  large: 'STRING RAWSTRING LCHR LRAW GEOM_EWKB',
};

/** What a type may stand for when only its ABAP type is known. */
const BY_BASE: Record<Base, string> = {
  b: 'INT1',
  s: 'INT2',
  i: 'INT4',
  int8: 'INT8',
  p: 'packed',
  decfloat16: 'DECFLOAT16 DF16_DEC',
  decfloat34: 'DECFLOAT34 DF34_DEC',
  f: 'FLTP',
  c: 'CHAR CLNT LANG CUKY UNIT',
  n: 'NUMC ACCP',
  d: 'DATS DATN',
  t: 'TIMS TIMN',
  x: 'RAW',
  string: 'SSTRING STRING',
  xstring: 'RAWSTRING',
  utclong: 'UTCLONG',
};
const LENGTHS: Record<string, number[]> = { CLNT: [3], LANG: [1], CUKY: [5], UNIT: [2, 3], ACCP: [6] };
const DIGITS: Partial<Record<Base, number>> = { b: 3, s: 5, i: 10, int8: 19 };

const lists = new Map<string, string[]>();

/** The built-in types in a list of their names and of groups, such as "integer CHAR". */
export function typesIn(list: string): string[] {
  const found = lists.get(list) ?? list.split(' ').flatMap((word) => (GROUPS[word] ? typesIn(GROUPS[word]) : word));
  lists.set(list, found);
  return found;
}

/** The built-in types that it can have. None where it is not known to be elementary. */
export function builtInsOf(type: Type): string[] {
  if (type.kind !== 'elementary') return [];
  if (type.dictionary) return [type.dictionary];
  const { base, length } = type;
  return typesIn(BY_BASE[base]).filter((name) => !length || (LENGTHS[name]?.includes(length) ?? true));
}

/** Whether it certainly has one of these types. */
export function isOneOf(type: Type, list: string): boolean {
  const names = builtInsOf(type);
  return names.length > 0 && names.every((name) => typesIn(list).includes(name));
}

/** Whether it certainly has none of them. */
export function isNoneOf(type: Type, list: string): boolean {
  const names = builtInsOf(type);
  return names.length > 0 && !names.some((name) => typesIn(list).includes(name));
}

/** The database takes nothing of one family for something of another. */
export function familyOf(type: Type): string | undefined {
  if (type.kind === 'enumeration') return `of the enumerated type ${type.name.toLowerCase()}`;
  if (type.kind !== 'elementary') return undefined;
  if (/^(x|xstring)$/.test(type.base)) return 'a byte sequence';
  if (type.base === 'utclong') return 'a time stamp';
  return /^(c|n|d|t|string)$/.test(type.base) ? 'character-like' : 'a number';
}

export function clash(a: Type, b: Type): boolean {
  const [first, second] = [familyOf(a), familyOf(b)];
  return first !== undefined && second !== undefined && first !== second;
}

/** The number of characters, or NaN. */
export function widthOf(type: Type): number {
  if (type.kind !== 'elementary') return Number.NaN;
  return type.base === 'd' ? 8 : type.base === 't' ? 6 : /^[cnx]$/.test(type.base) ? Number(type.length) : Number.NaN;
}

export function decimalsOf(type: Type): number {
  return type.kind === 'elementary' && type.base === 'p' && type.length ? Number(type.decimals) : Number.NaN;
}

/** The fewest digits that a whole or packed number can have, or NaN. One more fits the same bytes. */
export function digitsOf(type: Type): number {
  if (type.kind !== 'elementary') return Number.NaN;
  return type.base === 'p' ? 2 * Number(type.length) - 2 : (DIGITS[type.base] ?? Number.NaN);
}

/** The one length that a built-in type has, or NaN. That of an integer is its number of digits. */
export function fixedLengthOf(name: string): number {
  const type = builtInType(name);
  return isOneOf(type, 'integer') ? digitsOf(type) : widthOf(type);
}

/** Whether two sizes differ. One that is not known is NaN, and differs from none. */
export function unequal(a: number, b: number): boolean {
  return Math.abs(a - b) > 0;
}

/** As the dictionary would write it, as far as it is known. */
export function builtInText(type: Type): string {
  if (type.kind === 'enumeration') return type.name.toLowerCase();
  const [name = 'unknown'] = builtInsOf(type);
  const size = /^(CHAR|NUMC|RAW)$/.test(name) ? widthOf(type) : Number.NaN;
  return size ? `${name}(${size})` : decimalsOf(type) ? `${name} with ${decimalsOf(type)} decimals` : name;
}
