// The operands of arithmetic, string and bit operators.

import { isAmong, isByteLike, isComputable, isNumeric, isScalar } from '../../../model/types/families.js';
import { quoted } from '../../../parsing/token.js';
import { type Assignment, type Expression, type Operation, typeOf } from '../../syntax/nodes.js';
import { type Family, familyOf } from '../../walk/operations.js';
import { madeBy } from '../operands.js';
import { defineRule, type RuleContext } from '../rule.js';
import { described } from '../wording.js';

function faultOf(operand: Expression, family: Family): string | undefined {
  const type = typeOf(operand);
  if (family === 'bits')
    return isByteLike(type) === false ? 'must be of type x or xstring for a bit operator' : undefined;
  if (family === 'text') {
    if (type.kind === 'structure') return 'cannot be converted to a text. Name one of its components';
    return isScalar(type) === false ? 'cannot be converted to a text' : undefined;
  }
  if (isAmong(type, ['utclong'])) return 'cannot be calculated with. Use utclong_add( ) or utclong_diff( )';
  return isComputable(type) === false ? 'cannot be calculated with' : undefined;
}

function checkOperands(operands: Expression[], family: Family, { report }: RuleContext): void {
  for (const operand of operands) {
    const fault = faultOf(operand, family);
    if (fault) report(operand.at, `${described(operand)} ${fault}.`);
  }
}

/** A call of sin( ) or its kin that is calculated along with this operand. */
function angleFunctionIn(node: Expression): Expression | undefined {
  if (node.kind === 'operation') return node.operands.map(angleFunctionIn).find(Boolean);
  if (node.kind !== 'call' || typeof node.builtIn?.result !== 'string') return undefined;
  return /^a?(cos|sin|tan)h?$/.test(node.builtIn.name)
    ? node
    : node.arguments.map(({ value }) => angleFunctionIn(value)).find(Boolean);
}

function checkCalculating({ targets, operator, value }: Assignment, context: RuleContext): void {
  const [family, inner] = [familyOf(operator), madeBy(value)];
  checkOperands([...targets, value], family, context);
  if (inner && inner !== family)
    context.report(value.at, `${operator.text} cannot take this kind of expression. Put CONV with a type around it.`);
}

export const operandsFitOperator = defineRule({
  name: 'operand_type',
  summary: 'Arithmetic takes single values, && what converts to text, and a bit operator bytes.',
  given: 'DATA names TYPE string_table.',
  wrong: 'DATA(text) = `Names: ` && names.',
  right: 'DATA(text) = `Names: ` && concat_lines_of( names ).',
  on: ['operation', 'Assignment', 'template', 'Add', 'Subtract', 'Multiply', 'Divide'],
  check(node, context) {
    if (node.kind === 'template')
      checkOperands(
        node.embedded.map(({ value }) => value),
        'text',
        context,
      );
    else if (node.kind === 'operation') {
      const [family, other] = new Set(node.operators.map(familyOf));
      if (family && !other) checkOperands(node.operands, family, context);
      const isDecimal =
        family === 'number' &&
        [node.type, node.expected].some((type) => type && isAmong(type, ['decfloat16', 'decfloat34']));
      const call = isDecimal && angleFunctionIn(node);
      if (call)
        context.report(
          call.at,
          'This function cannot be calculated with decfloat, the type of an operand or of the target. Put CONV f( ) around it.',
        );
    } else if (node.kind === 'Assignment') {
      if (node.operator.upper !== '=' && node.operator.upper !== '?=') checkCalculating(node, context);
    } else
      checkOperands(
        [node.operand('value'), node.operand('result')].filter((operand) => operand !== undefined),
        'number',
        context,
      );
  },
});

function checkNested({ operands }: Operation, family: Family, { walk, report, warn }: RuleContext): void {
  for (const operand of operands) {
    const inner = madeBy(operand);
    if (family === 'number' && inner === 'text')
      report(
        operand.at,
        `${quoted(operand.at)} makes a text and cannot stand in a calculation. Put CONV i( ) around it.`,
      );
    else if (family === 'text' && inner === 'number')
      report(operand.at, 'A calculation cannot stand beside &&. Embed it in a string template: |{ a + b }|.');
    else if (family === 'text' && operand.kind === 'call' && operand.builtIn && isNumeric(typeOf(operand)))
      // Public code has it in the text of a message.
      (walk.sentence?.tokens[0]?.upper === 'MESSAGE' ? warn : report)(
        operand.at,
        `${operand.builtIn.name}( ) gives a number and cannot stand beside &&. Embed it in a string template: |{ ${operand.builtIn.name}( … ) }|.`,
      );
    else if (inner === 'bits' && family !== 'bits')
      report(operand.at, 'A bit expression cannot stand beside other operators. Put CONV xstring( ) around it.');
  }
}

export const operatorsOfOneFamily = defineRule({
  name: 'mixed_operators',
  summary: 'One expression has either arithmetic, string or bit operators.',
  wrong: 'DATA(text) = `Row ` && sy-index + 1.',
  right: 'DATA(text) = |Row { sy-index + 1 }|.',
  on: ['operation'],
  check(node, context) {
    const { operators, operands } = node;
    const [first] = operators;
    if (!first) return;
    const other = operators.find((each) => familyOf(each) !== familyOf(first));
    const isFixed = (operand?: Expression): boolean =>
      (operand?.kind === 'literal' && operand.form !== 'number') || operand?.kind === 'template';
    const joiner = operators.find(({ upper }, at) => upper === '&' && !operands.slice(at, at + 2).every(isFixed));
    if (other)
      context.report(
        other,
        `${first.text} and ${other.text} cannot be mixed in one expression. Embed the calculation in a string template: |{ a + b }|.`,
      );
    else if (joiner) context.report(joiner, '& only joins literals or string templates. Write &&.');
    else if (
      first.upper === '&' &&
      new Set(operands.map((each) => (each.kind === 'literal' ? each.form : 'template'))).size > 1 &&
      operators.every(({ upper }) => upper === '&')
    )
      context.report(first, '& only joins literals of one kind. Write &&.');
    else checkNested(node, familyOf(first), context);
  },
});
