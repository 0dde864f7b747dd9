// The operands of arithmetic, string and comparison operators.
import { quoted } from '../../../parsing/token.js';
import { type Expression, typeOf } from '../../syntax/nodes.js';
import { isNo } from '../../types/compatibility.js';
import { comparable } from '../../types/conversion.js';
import { isByteLike, isCharacterLike, isNumeric, isOpen, isReference, isScalar } from '../../types/families.js';
import { familyOf } from '../../walk/operands.js';
import { isArithmetic } from '../operands.js';
import { defineRule, type RuleContext } from '../rule.js';
import { because, described } from '../wording.js';

function checkOperand(operand: Expression, family: ReturnType<typeof familyOf>, { report }: RuleContext): void {
  const type = typeOf(operand);
  if (family === 'bits') {
    if (isByteLike(type) === false)
      report(operand.at, `${described(operand)} must be of type x or xstring for a bit operator.`);
  } else if (
    isScalar(type) === false ||
    (family === 'number' && (type.kind === 'enumeration' || (type.kind === 'elementary' && type.base === 'utclong')))
  )
    report(
      operand.at,
      `${described(operand)} cannot be ${family === 'number' ? 'calculated with' : 'converted to a text'}.`,
    );
}

export const operandsFitOperator = defineRule({
  name: 'operand_type',
  on: ['operation', 'Assignment', 'template'],
  check(node, context) {
    if (node.kind === 'template') for (const { value } of node.embedded) checkOperand(value, 'text', context);
    else if (node.kind === 'Assignment') {
      if (node.operator.upper.length > 1 && node.operator.upper !== '?=')
        for (const operand of [...node.targets, node.value]) checkOperand(operand, familyOf(node.operator), context);
    } else {
      const [first] = node.operators;
      const other = first && node.operators.find((each) => familyOf(each) !== familyOf(first));
      if (other)
        context.report(
          other,
          `${first.text} and ${other.text} cannot be mixed in one expression. Embed the calculation in a string template: |{ a + b }|.`,
        );
      else if (first) for (const operand of node.operands) checkOperand(operand, familyOf(first), context);
    }
  },
});

export const operandsComparable = defineRule({
  name: 'not_comparable',
  on: ['comparison'],
  check({ left, operator, right }, { walk, report }) {
    if (operator.upper === 'IN') return;
    for (const operand of right) {
      const answer = comparable(typeOf(left), typeOf(operand), walk);
      const plain = isArithmetic(left) ? operand : isArithmetic(operand) ? left : undefined;
      if (isNo(answer))
        report(operand.at, `${described(left)} cannot be compared with ${described(operand)}${because(answer)}`);
      else if (plain && !isArithmetic(plain) && isNumeric(typeOf(plain)) === false)
        report(
          plain.at,
          `A calculation cannot be compared with ${described(plain)}, which is not numeric. Write + ${quoted(plain.at).slice(1, -1)} to make it a number.`,
        );
    }
  },
});

export const predicateOperand = defineRule({
  name: 'predicate_operand',
  on: ['predicate'],
  check({ operand, test }, { report }) {
    const variable = operand.kind === 'name' ? operand.variable : undefined;
    if ((test === 'BOUND' || test === 'INSTANCE OF') && isReference(typeOf(operand)) === false)
      report(operand.at, `IS ${test} needs a reference, not ${described(operand)}. Use IS INITIAL.`);
    else if (test === 'ASSIGNED' && variable && variable.role !== 'field_symbol')
      report(operand.at, `IS ASSIGNED needs a field symbol, not ${quoted(operand.at)}.`);
    else if (test === 'SUPPLIED' && variable && variable.role !== 'parameter')
      report(operand.at, `IS SUPPLIED needs a parameter of this procedure, not ${quoted(operand.at)}.`);
    else if (test === 'INITIAL' && isArithmetic(operand))
      report(operand.at, 'IS INITIAL cannot test a calculation. Compare it with 0.');
  },
});

export const substringOperand = defineRule({
  name: 'offset_operand',
  on: ['substring'],
  check({ base }, { report }) {
    const type = typeOf(base);
    if (isOpen(type) || type.kind === 'structure' || isCharacterLike(type) !== false || isByteLike(type) !== false)
      return;
    report(
      base.at,
      `${described(base)} has no parts to reach by offset and length.${type.kind === 'table' ? ' A row is read with [ ].' : ' To add, put blanks around "+".'}`,
    );
  },
});
