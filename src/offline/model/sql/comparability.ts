// Which built-in types the database takes for one another.
import type { Type } from '../types/type.js';
import { builtInsOf, clash, isNoneOf, isOneOf, unequal, widthOf } from './types.js';

/** Each of the first types goes with each of the second. Without these, they go with each other. */
type Pair = [types: string, partners?: string];

const NUMBERS: Pair = ['integer packed DECFLOAT16 DECFLOAT34 DF16_DEC DF34_DEC'];
const IN_CDS: Pair[] = [
  ['number'],
  ['CHAR', 'text'],
  ['SSTRING', 'LANG ACCP UNIT CUKY'],
  ['NUMC', 'CLNT DATS TIMS ACCP'],
];
const IN_SQL = {
  /** Of a statement. */
  condition: [NUMBERS, ['letters NUMC ACCP STRING'], ['CHAR DATS DATN'], ['CHAR TIMS TIMN']],
  /** A condition within an expression. */
  expression: [NUMBERS, ['letters NUMC DATS TIMS STRING']],
  /** The columns of a union, or those of a subquery and of the table that it fills. */
  column: [['integer'], ['packed DF16_DEC DF34_DEC'], ['CHAR CLNT LANG CUKY UNIT']],
} satisfies Record<string, Pair[]>;

/** Each type goes with itself. False only where no type that one may have goes with any that the other may have. */
function mayPair(a: Type, b: Type, pairs: Pair[]): boolean {
  const mayBe = (one: string, other: string): boolean => !isNoneOf(a, one) && !isNoneOf(b, other);
  const own = builtInsOf(a);
  return (
    own.length === 0 ||
    own.some((name) => !isNoneOf(b, name)) ||
    pairs.some(([types, partners = types]) => mayBe(types, partners) || mayBe(partners, types))
  );
}

export function areComparableInCds(a: Type, b: Type): boolean {
  return mayPair(a, b, IN_CDS);
}

export function areUnlikeInSql(a: Type, b: Type, use: keyof typeof IN_SQL): boolean {
  const both = (types: string): boolean => isOneOf(a, types) && isOneOf(b, types);
  if (both('RAW') || (use === 'column' && both('NUMC ACCP'))) return unequal(widthOf(a), widthOf(b));
  return a.kind === 'elementary' && b.kind === 'elementary' ? !mayPair(a, b, IN_SQL[use]) : clash(a, b);
}
