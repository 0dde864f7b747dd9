import { quoted } from '../../../parsing/token.js';
import { typeOf } from '../../syntax/nodes.js';
import { isReference } from '../../types/families.js';
import { isConstant } from '../operands.js';
import { defineRule } from '../rule.js';

export const startValue = defineRule({
  name: 'start_value',
  on: ['Declaration'],
  check(node, { walk, report }) {
    const { keyword, value, name } = node;
    const type = typeOf(node);
    if (!value) {
      if (keyword === 'CONSTANTS') report(name, 'A constant needs VALUE, or VALUE IS INITIAL.');
    } else if (keyword === 'TYPES' && !walk.structures.at(-1)?.enumeration)
      report(value === 'initial' ? name : value.at, 'A type has no start value. Use DATA or CONSTANTS.');
    else if (value === 'initial') return;
    else if ((type.kind === 'table' && !type.hasHeaderLine) || isReference(type))
      report(
        value.at,
        `${type.kind === 'table' ? 'An internal table' : 'A reference'} can only have VALUE IS INITIAL. Fill it in a statement of its own.`,
      );
    else if (isConstant(value) === false && !/^"sy(st)?-/i.test(quoted(value.at)))
      report(
        value.at,
        `${quoted(value.at)} is not a constant, so it cannot be a start value. Assign it in a statement of its own.`,
      );
  },
});
