import type { Literal } from '../syntax/nodes.js';
import { type Answer, answerOf, compatible } from './compatibility.js';
import { isNumeric } from './families.js';
import { elementary, INTEGER, STRING, type Type } from './type.js';

const LARGEST_INTEGER = 2 ** 31 - 1;

export function literalType({ form, value }: Literal): Type {
  if (form === 'string') return STRING;
  if (form === 'text') return elementary('c', Math.max(value.length, 1));
  return Math.abs(Number(value)) <= LARGEST_INTEGER ? INTEGER : elementary('p', Number.NaN);
}

/** Literals may be passed to more types than their own: ABENTYPING_LITERALS. */
export function literalFits(literal: Literal, formal: Type): Answer {
  const { form, value } = literal;
  const base = formal.kind === 'elementary' ? formal.base : undefined;
  const longest = (formal.kind === 'elementary' && formal.length) || Number.POSITIVE_INFINITY;
  if (form === 'number') {
    if (base === 'n') return answerOf(value[0] !== '-' && value.replace(/^0+/, '').length <= longest);
    return isNumeric(formal) || compatible(literalType(literal), formal);
  }
  const text = value.trimEnd();
  if (isNumeric(formal)) return answerOf(/^\s*[+-]?\s*[\d.]*(E[+-]?\d+)?\s*[+-]?$/i.test(text), 'it is no number');
  if (base === 'c') return answerOf(text.length <= longest, `it has ${text.length} characters`);
  if (base === 'n')
    return answerOf(/^[\d ]*$/.test(text) && text.length <= longest, `it must be at most ${longest} digits`);
  if (base === 'x' || base === 'xstring' || (formal.kind === 'generic' && formal.name === 'xsequence'))
    return answerOf(/^[\dA-F]*$/i.test(text) && text.length <= 2 * longest, 'it must be hexadecimal digits that fit');
  if (base === 'd' || base === 't')
    return (
      text === '' ||
      answerOf(value.length === (base === 'd' ? 8 : 6), `it must have ${base === 'd' ? 8 : 6} characters`)
    );
  return base !== undefined || compatible(literalType(literal), formal);
}
