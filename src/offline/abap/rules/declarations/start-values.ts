import { compatible, isNo } from '../../../model/types/compatibility.js';
import { convertible } from '../../../model/types/conversion.js';
import { isAmong, isFlat, isReference } from '../../../model/types/families.js';
import { literalFits } from '../../../model/types/literals.js';
import { typeText } from '../../../model/types/printing.js';
import type { Type } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import type { Declaration } from '../../syntax/declarations.js';
import { type Expression, typeOf } from '../../syntax/nodes.js';
import type { Walk } from '../../walk/walk.js';
import { isConstant, isTextSymbol, spelling } from '../operands.js';
import { defineRule } from '../rule.js';
import { because, described } from '../wording.js';

/** The kinds of data that start empty, as a sentence names them. */
function alwaysInitial(type: Type, value: Expression): string | undefined {
  if (type.kind === 'table') return type.hasHeaderLine ? undefined : 'An internal table';
  if (isReference(type)) return 'A reference';
  const isDeep = type.kind === 'structure' && isFlat(type) === false;
  return isDeep && value.kind === 'literal' ? 'A deep structure' : undefined;
}

function faultOf({ keyword }: Declaration, type: Type, value: Expression, walk: Walk): string | undefined {
  if (keyword.endsWith('DATA') && walk.scope.defining?.kind === 'interface')
    return 'In an interface, only a constant has a VALUE. A class can give one with INTERFACES … DATA VALUES.';
  if (type.kind === 'enumeration' && !walk.structures.at(-1)?.enumeration && isNo(compatible(typeOf(value), type)))
    return 'An enumeration starts with one of its own values.';
  const noun = alwaysInitial(type, value);
  if (noun) return `${noun} can only have VALUE IS INITIAL. Fill it in a statement of its own.`;
  const open = walk.structures.at(-1)?.enumeration;
  const target = open?.base ?? type;
  const isExact = value.kind === 'literal' && value.form !== 'number' && (open || isAmong(type, ['utclong']));
  const answer = isExact ? literalFits(value, target) : convertible(typeOf(value), target, walk);
  // Old structures start with SPACE, whatever they hold.
  if (isNo(answer) && spelling(value) !== 'SPACE')
    return `${described(value)} cannot be the start value of ${typeText(target, true)}${because(answer)}`;
  return (isConstant(value) === false || isTextSymbol(value)) && !/^SY(ST)?-/.test(spelling(value))
    ? `${quoted(value.at)} is not a constant, so it cannot be a start value. Assign it in a statement of its own.`
    : undefined;
}

export const startValue = defineRule({
  name: 'start_value',
  summary: 'A constant has a VALUE, a type has none, and a start value is a literal or constant.',
  wrong: 'CONSTANTS most TYPE i.',
  right: 'CONSTANTS most TYPE i VALUE 10.',
  on: ['Declaration'],
  check(node, { walk, report }) {
    const { keyword, value, name } = node;
    if (!value) {
      if (keyword === 'CONSTANTS') report(name, 'A constant needs VALUE, or VALUE IS INITIAL.');
    } else if (keyword === 'TYPES' && !walk.structures.at(-1)?.enumeration)
      report(value === 'initial' ? name : value.at, 'A type has no start value. Use DATA or CONSTANTS.');
    else if (value !== 'initial') {
      const fault = faultOf(node, typeOf(node), value, walk);
      if (fault) report(value.at, fault);
    }
  },
});
