// What a typed literal can hold: abap.dats'20240131' in CDS, dats`20240131` in ABAP SQL.
import type { Type } from '../types/type.js';
import { isOneOf } from './types.js';

const DATE = '\\d{4}-?(0[1-9]|1[0-2])-?(0[1-9]|[12]\\d|3[01])';
const TIME = '([01]\\d|2[0-3]):?[0-5]\\d:?[0-5]\\d';

const CONTENTS: [types: string, content: RegExp, wanted: string][] = [
  ['INT1', /^\+?(1?\d?\d|2[0-4]\d|25[0-5])$/, 'a number from 0 to 255'],
  ['integer', /^[+-]?\d+$/, 'a whole number'],
  ['packed', /^[+-]?(?=\.?\d)(?!(\.?\d){32})\d*(\.\d{0,14})?$/, 'a number of at most 31 digits and 14 decimals'],
  ['decfloat FLTP', /^[+-]?(?=\.?\d)\d*\.?\d*(E[+-]?\d+)?$/i, 'a number'],
  ['NUMC', /^\d+$/, 'digits'],
  ['CLNT', /^\S{3}$/, 'three characters'],
  ['LANG', /^.$/, 'one character'],
  ['CUKY', /^.{0,5}$/, 'at most five characters'],
  ['UNIT', /^.{0,3}$/, 'at most three characters'],
  ['RAW', /^([\dA-F]{2})+$/, 'pairs of hexadecimal digits in upper case'],
  ['RAWSTRING', /^([\dA-F]{2})*$/, 'pairs of hexadecimal digits in upper case'],
  ['DATS DATN', new RegExp(`^(0{8}|(?=\\d{8}$)(?!....(023|(0[469]|11)31))${DATE})$`), 'a date such as 20240131'],
  ['TIMS TIMN', new RegExp(`^(?=\\d{6}$)${TIME}$`), 'a time such as 235959'],
  ['UTCLONG', new RegExp(`^(${DATE}[T ]${TIME}([.,]\\d+)?)?$`), 'a time stamp such as 2024-01-31T23:59:59'],
];
/** Where ABAP SQL differs from CDS. */
const IN_SQL: typeof CONTENTS = [
  ['CLNT', /^(..\S)?$/, 'three characters'],
  ['LANG', /^\S?$/, 'one character other than a blank'],
  ['CUKY', /^(.{0,4}\S)?$/, 'at most five characters, without a blank at the end'],
];
const LIMITS: Record<string, number> = { s: 2 ** 15, i: 2 ** 31, int8: 2 ** 63 };

/** What the literal would have to hold, if it does not. */
export function typedLiteralFault(type: Type, content: string, isSql = false): string | undefined {
  const [, pattern, wanted] =
    (isSql ? [...IN_SQL, ...CONTENTS] : CONTENTS).find(([types]) => isOneOf(type, types)) ?? [];
  if (pattern && !pattern.test(content)) return wanted;
  if (isOneOf(type, 'integer packed') && /^\+0+(\.0*)?$/.test(content)) return 'a zero without a sign';
  if (isSql && isOneOf(type, 'integer packed') && /^([+-]?00|-0(\.0*)?$)/.test(content))
    return 'a number without leading zeros, and no zero with a sign';
  const limit = type.kind === 'elementary' ? LIMITS[type.base] : undefined;
  return limit && Math.abs(Number(content) + 0.5) > limit ? 'a number within its range' : undefined;
}
