// Lossless assignments and calculations: ABENLOSSLESS_CALCULATION and ABAPMOVE_EXACT.

import { compatible, isNo } from '../../../model/types/compatibility.js';
import { isAmong, isByteLike, isCharacterLike, isFlat, NUMERIC } from '../../../model/types/families.js';
import { lengthOf } from '../../../model/types/layout.js';
import { typeText } from '../../../model/types/printing.js';
import type { Type } from '../../../model/types/type.js';
import type { Span } from '../../../parsing/token.js';
import { type Expression, typeOf } from '../../syntax/nodes.js';
import { rowOf } from '../../walk/operands.js';
import { isArithmetic } from '../operands.js';
import { defineRule } from '../rule.js';
import { described, reportFirst } from '../wording.js';

const LOSSLESS = /^(abs|sign|ceil|floor|trunc|frac|round|rescale)$/;

function losesAlways(one: Type, other: Type): boolean | undefined {
  return isByteLike(one) && isAmong(other, [...NUMERIC, 'n', 'd', 't']);
}

/** Whatever the value is. */
export function isNeverExact(from: Type, to: Type): boolean {
  if (from.kind === 'table' && to.kind === 'table') return isNeverExact(rowOf(from), rowOf(to));
  // The rules for deep structures are lossless already.
  if (from.kind === 'structure' || to.kind === 'structure') return isFlat(from) === true && isNo(compatible(from, to));
  if (isAmong(from, ['d', 't']) && isAmong(to, ['b', 's', 'c', 'n']))
    return !isCharacterLike(to) || Number(lengthOf(to)) < Number(lengthOf(from));
  return Boolean(losesAlways(from, to) || losesAlways(to, from));
}

function lossyPart(node: Expression): Span | undefined {
  if (node.kind === 'operation')
    return (
      node.operators.find(({ upper }) => /^(DIV|MOD|\*\*)$/.test(upper)) ?? node.operands.map(lossyPart).find(Boolean)
    );
  if (node.kind === 'call' && LOSSLESS.test(node.builtIn?.name ?? ''))
    return node.arguments[0] && lossyPart(node.arguments[0].value);
  const isLossy = node.kind === 'call' ? (node.method ?? node.builtIn) : isAmong(typeOf(node), ['f', 'x', 'xstring']);
  return isLossy ? node.at : undefined;
}

export const exactLosesNothing = defineRule({
  name: 'exact_operand',
  summary: 'EXACT calculates without f, DIV, MOD, ** and methods, and converts a structure only to a compatible one.',
  wrong: 'DATA(half) = EXACT i( sy-index DIV 2 ).',
  right: 'DATA(half) = EXACT i( sy-index / 2 ).',
  on: ['exact'],
  check(node, { report }) {
    const { value, operator } = node;
    if (!value) return;
    const [from, to, isCalculated] = [typeOf(value), typeOf(node), isArithmetic(value)];
    reportFirst(report, [
      [isCalculated && isAmong(to, ['f']) && operator, 'A calculation with the type f is never exact. Use decfloat34.'],
      [isCalculated && lossyPart(value), 'This cannot stand in an exact calculation.'],
      [
        isNeverExact(from, to) && value.at,
        `${described(value)} cannot become ${typeText(to, true)} without loss. Use CONV.`,
      ],
    ]);
  },
});
