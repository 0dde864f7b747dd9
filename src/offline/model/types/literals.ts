import { type Answer, answerOf, compatible } from './compatibility.js';
import { isByteLike, isNumeric } from './families.js';
import { lengthOf } from './layout.js';
import { type Base, elementary, INTEGER, STRING, type Type } from './type.js';

export interface LiteralValue {
  form: 'number' | 'text' | 'string';
  /** Without quotes. */
  value: string;
  /** As in 'Text'(001). The text pool then gives its text and its length. */
  isTextSymbol?: boolean;
}

/** The one reason against a literal that no conversion overcomes. */
export const NO_NUMBER = 'it is no number';
const INTEGER_LIMIT = 2 ** 31;
const INTEGERS: Base[] = ['b', 's', 'i', 'int8'];
const NUMBER = /^\s*(?:[+-]\s*)?\d*(?:\.(\d*))?(E[+-]?\d+)?\s*[+-]?$/i;

export function literalType({ form, value, isTextSymbol }: LiteralValue): Type {
  if (form === 'string') return STRING;
  if (form === 'text') return elementary('c', isTextSymbol ? Number.NaN : Math.max(value.length, 1));
  return Number(value) >= -INTEGER_LIMIT && Number(value) < INTEGER_LIMIT ? INTEGER : elementary('p', Number.NaN);
}

function numberFits(text: string, formal: Type): Answer {
  const [match, fraction = '', exponent] = NUMBER.exec(text) ?? [];
  if (match === undefined) return NO_NUMBER;
  if (formal.kind !== 'elementary' || exponent) return true;
  const places = fraction.replace(/0+$/, '').length;
  if (INTEGERS.includes(formal.base)) return answerOf(places === 0, 'it has decimal places');
  return answerOf(!(places > (formal.decimals ?? places)), `it has ${places} decimal places`);
}

function textFits(literal: LiteralValue, formal: Type): Answer {
  const text = literal.value.trimEnd();
  const longest = lengthOf(formal) ?? Number.POSITIVE_INFINITY;
  if (isNumeric(formal)) return numberFits(text, formal);
  if (isByteLike(formal))
    return answerOf(/^[\dA-F]*$/i.test(text) && text.length <= 2 * longest, 'it must be hexadecimal digits that fit');
  if (formal.kind !== 'elementary') return compatible(literalType(literal), formal);
  switch (formal.base) {
    case 'c':
      return answerOf(text.length <= longest, `it has ${text.length} characters`);
    case 'n':
      if (!/^[\d ]*$/.test(text)) return 'it must be digits';
      return answerOf(text.length <= longest, `it must be at most ${longest} digits`);
    case 'd':
    case 't':
      return answerOf(text === '' || literal.value.length === longest, `it must have ${longest} characters`);
    case 'utclong':
      return answerOf(
        /^($|\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d)/.test(text),
        'a time stamp is written yyyy-mm-dd hh:mm:ss',
      );
    default:
      return true;
  }
}

/** Literals may be passed to more types than their own: ABENTYPING_LITERALS. */
export function literalFits(literal: LiteralValue, formal: Type): Answer {
  const { form, value } = literal;
  if (literal.isTextSymbol && formal.kind === 'elementary')
    return formal.base === 'string' ? 'a text symbol is a field of type c' : undefined;
  if (form !== 'number') return textFits(literal, formal);
  if (formal.kind === 'elementary' && formal.base === 'n')
    return answerOf(value[0] !== '-' && value.replace(/^0+/, '').length <= (lengthOf(formal) ?? value.length));
  return isNumeric(formal) || compatible(literalType(literal), formal);
}
