// Results that may not fit their type. Each size is the least that is certain.

import { decimalsOf, digitsOf, widthOf } from '../../../model/sql/types.js';
import type { Token } from '../../../parsing/token.js';
import type { SqlCheck } from './check.js';
import type { Typed } from './operands.js';

const MOST_DIGITS = 31;
const MOST_DECIMALS = 14;

interface Size {
  whole: number;
  decimals: number;
}

function sizeOf({ term, type }: Typed): Size {
  const decimals = decimalsOf(type) || 0;
  const digits = term.kind === 'literal' ? 1 : digitsOf(type) || 0;
  return { whole: Math.max(digits - decimals, 0), decimals };
}

function refuseSize(check: SqlCheck, at: Token, { whole, decimals }: Size): boolean {
  const isLarge = decimals > MOST_DECIMALS || whole + decimals > MOST_DIGITS;
  if (isLarge)
    check.mistyped(
      at,
      `The result may have more than ${MOST_DIGITS} digits or ${MOST_DECIMALS} decimals. Cast the operands to a shorter DEC, or to D34N.`,
    );
  return isLarge;
}

/** Of a product. Without decimals, an overflow is only found at run time. */
export function checkDigits(check: SqlCheck, operands: Typed[], operators: Token[]): void {
  if (!operands.every(({ type }) => type.kind === 'elementary' && /^([bsip]|int8)$/.test(type.base))) return;
  let product: Size = { whole: 0, decimals: 0 };
  for (const [index, size] of operands.map(sizeOf).entries()) {
    const operator = operators[index - 1];
    product =
      operator?.text === '*' ? { whole: product.whole + size.whole, decimals: product.decimals + size.decimals } : size;
    if (operator && product.decimals > 0 && refuseSize(check, operator, product)) return;
  }
}

export function checkQuotient(check: SqlCheck, at: Token, [dividend, divisor, places]: Typed[]): void {
  if (!dividend || !divisor || places?.term.kind !== 'literal') return;
  const whole = sizeOf(dividend).whole + sizeOf(divisor).decimals;
  refuseSize(check, at, { whole, decimals: Number(places.term.value.value) });
}

const sum = (widths: number[]): number => widths.reduce((a, b) => a + (b || 0), 0);

/** How long a result may be, and how long it is from the lengths of the operands. */
const TEXTS: Partial<Record<string, [most: number, length: (widths: number[]) => number]>> = {
  '&&': [255, sum],
  CONCAT: [1333, sum],
  CONCAT_WITH_SPACE: [1333, sum],
  REPLACE: [1333, ([text = 0, old = 0, fresh = 0]) => Math.floor(text / old) * fresh],
  BINTOHEX: [510, ([bytes = 0]) => 2 * bytes],
  HEXTOBIN: [255, ([digits = 0]) => digits / 2],
};

export function checkTextLength(check: SqlCheck, name: string, operands: Typed[]): void {
  const [most = 0, lengthOf] = TEXTS[name] ?? [];
  const length = lengthOf?.(operands.map(({ type }) => widthOf(type))) ?? 0;
  if (operands[0] && length > most)
    check.mistyped(
      operands[0].term.at,
      `The result of ${name} may have the length ${length}, but at most ${most} is possible. Shorten an operand with CAST.`,
    );
}
