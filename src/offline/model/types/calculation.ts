import { type Base, elementary, INTEGER, type Type, UNKNOWN } from './type.js';

/** The result of a calculation with packed numbers. */
export const CALCULATED = elementary('p', Number.NaN, Number.NaN);

/** From the lowest rank to the highest. */
const CALCULATION_TYPES: Type[] = [
  INTEGER,
  elementary('int8'),
  CALCULATED,
  elementary('f'),
  elementary('decfloat16'),
  elementary('decfloat34'),
];
const RANKS: Partial<Record<Base, number>> = {
  int8: 1,
  p: 2,
  c: 2,
  n: 2,
  string: 2,
  f: 3,
  decfloat16: 4,
  decfloat34: 5,
};

/** The type of a variable that is declared from a calculation with these operands: ABENARITH_TYPE. */
export function calculationType(operands: Type[]): Type {
  const ranks = operands.map((type) => (type.kind === 'elementary' ? (RANKS[type.base] ?? 0) : Number.NaN));
  return CALCULATION_TYPES[Math.max(...ranks)] ?? UNKNOWN;
}
