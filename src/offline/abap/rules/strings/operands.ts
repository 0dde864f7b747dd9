// The operands of statements, by the kind that their form gives them.
import { quoted } from '../../../parsing/token.js';
import { typeOf } from '../../syntax/nodes.js';
import { isByteLike, isCharacterLike, isScalar } from '../../types/families.js';
import { isByteMode } from '../../walk/instructions.js';
import { isDataObject } from '../operands.js';
import { defineRule } from '../rule.js';
import { described } from '../wording.js';

export const characterOperand = defineRule({
  name: 'character_operand',
  on: ['instruction'],
  check(node, { report }) {
    for (const { kind, expression } of node.captures) {
      if (!expression || (kind !== 'text' && kind !== 'chars' && kind !== 'buffer')) continue;
      const type = typeOf(expression);
      if (isByteMode(node)) {
        if (isByteLike(type) === false)
          report(expression.at, `IN BYTE MODE, ${described(expression)} must be of type x or xstring.`);
      } else if (
        isCharacterLike(type) === false &&
        !(kind === 'text' && isScalar(type) && (expression.kind === 'literal' || !isDataObject(expression)))
      )
        report(
          expression.at,
          `${described(expression)} must be character-like (c, n, d, t or string).${isByteLike(type) ? ' Bytes need IN BYTE MODE.' : isScalar(type) && kind !== 'buffer' ? ' Convert it first, or use a string template: |{ … }|.' : ''}`,
        );
    }
  },
});

export const dataObjectOperand = defineRule({
  name: 'data_object_needed',
  on: ['instruction'],
  check({ captures }, { report }) {
    for (const { kind, expression } of captures)
      if (expression && (kind === 'data' || kind === 'chars') && !isDataObject(expression))
        report(
          expression.at,
          `Only a variable or literal can stand here, not the expression ${quoted(expression.at)}. Assign it to a variable first${kind === 'chars' ? ', or join texts with &&' : ''}.`,
        );
  },
});

export const numberOperand = defineRule({
  name: 'number_operand',
  on: ['instruction'],
  check({ captures }, { report }) {
    for (const { kind, expression } of captures)
      if (
        expression &&
        kind === 'number' &&
        isScalar(typeOf(expression)) === false &&
        typeOf(expression).kind !== 'structure'
      )
        report(expression.at, `A number is needed here, not ${described(expression)}.`);
  },
});
