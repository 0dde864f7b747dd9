// The types of calculations and string templates.

import { calculationType } from '../../model/types/calculation.js';
import { elementary, generic, STRING, type Type, UNKNOWN } from '../../model/types/type.js';
import type { Token } from '../../parsing/token.js';
import type { Operation, Template } from '../syntax/nodes.js';
import { evaluate, evaluateValue } from './operands.js';
import type { Walk } from './walk.js';

export type Family = 'text' | 'bits' | 'number';

/** The format options whose values are keywords, unless they stand in parentheses. */
export const FORMAT_KEYWORDS = new Map(
  Object.entries({
    ALIGN: 'LEFT RIGHT CENTER',
    CASE: 'RAW UPPER LOWER',
    SIGN: 'LEFT LEFTPLUS LEFTSPACE RIGHT RIGHTPLUS RIGHTSPACE',
    ZERO: 'YES NO',
    XSD: 'YES NO',
    STYLE:
      'SIMPLE SIGN_AS_POSTFIX SCALE_PRESERVING SCIENTIFIC SCIENTIFIC_WITH_LEADING_ZERO SCALE_PRESERVING_SCIENTIFIC ENGINEERING',
    NUMBER: 'RAW USER ENVIRONMENT',
    ALPHA: 'IN OUT RAW',
    DATE: 'RAW ISO USER ENVIRONMENT',
    TIME: 'RAW ISO USER ENVIRONMENT',
    TIMESTAMP: 'SPACE ISO USER ENVIRONMENT RAW',
  }).map(([option, values]) => [option, values.split(' ')]),
);

export function familyOf({ upper }: Token): Family {
  if (upper[0] === '&') return 'text';
  return upper.startsWith('BIT') ? 'bits' : 'number';
}

export function operationType(walk: Walk, { operands, operators }: Operation, expected: Type | undefined): Type {
  const [first] = operators;
  if (!first) return operands.map((operand) => evaluate(walk, operand, expected ?? UNKNOWN))[0] ?? UNKNOWN;
  const family = familyOf(first);
  const types = operands.map((operand) => evaluateValue(walk, operand, family === 'bits' ? UNKNOWN : undefined));
  if (operators.some((operator) => familyOf(operator) !== family)) return UNKNOWN;
  if (family === 'text') return STRING;
  if (family === 'bits') return generic('xsequence');
  return calculationType(operators.some(({ upper }) => upper === '**') ? [...types, elementary('f')] : types);
}

export function templateType(walk: Walk, { embedded }: Template): Type {
  for (const { value, options } of embedded) {
    evaluateValue(walk, value);
    for (const option of options)
      if (option.value.kind !== 'name' || !FORMAT_KEYWORDS.has(option.name.upper))
        evaluate(walk, option.value, UNKNOWN);
  }
  return STRING;
}
