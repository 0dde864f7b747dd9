// The operands of comparisons and predicates.

import { CDS } from '../../../cds/explanations.js';
import type { Routine } from '../../../model/scope.js';
import { isNo } from '../../../model/types/compatibility.js';
import { castable, comparable } from '../../../model/types/conversion.js';
import { isByteLike, isCharacterLike, isNumeric, isReference, isScalar } from '../../../model/types/families.js';
import { quoted } from '../../../parsing/token.js';
import { type Expression, isDataObject, type Predicate, typeOf } from '../../syntax/nodes.js';
import { obsoleteInClass } from '../declarations/obsolete.js';
import {
  calculationOf,
  holderOf,
  isArithmetic,
  isNewFunction,
  isNoObjectReference,
  spelling,
  wholeOf,
} from '../operands.js';
import { defineRule, type RuleContext } from '../rule.js';
import { because, described } from '../wording.js';

const ON_TEXTS = new Set(['CO', 'CN', 'CA', 'NA', 'CS', 'NS', 'CP', 'NP']);
const ON_BYTES = /^(BYTE-|[OZM]$)/;
function checkComparable(left: Expression, right: Expression, { walk, report }: RuleContext): boolean {
  const answer = comparable(typeOf(left), typeOf(right), walk);
  if (isNo(answer))
    report(right.at, `${described(left)} cannot be compared with ${described(right)}${because(answer)}`);
  return !isNo(answer);
}

function checkBesideCalculation(one: Expression, other: Expression, { report }: RuleContext): void {
  const isVariable = isDataObject(other) && other.kind !== 'literal';
  if (calculationOf(one) === 'bits' && isVariable && isByteLike(typeOf(other)) === false)
    report(other.at, `A bit expression cannot be compared with ${described(other)}, which is not byte-like.`);
  // Behind WHERE, the calculation is converted to the type of the column.
  const isColumn = wholeOf(other).kind === 'name' && !holderOf(other);
  if (!isArithmetic(one) || isArithmetic(other) || isColumn || isNumeric(typeOf(other)) !== false) return;
  const plain = spelling(other).toLowerCase();
  report(
    other.at,
    `A calculation cannot be compared with ${described(other)}, which is not numeric. Write + ${plain} to make it a number.`,
  );
}

function checkSearched(operand: Expression, operator: string, { walk, report }: RuleContext): void {
  const type = typeOf(operand);
  const isConverted = walk.language.isNonUnicode || operand.kind === 'literal' || !isDataObject(operand);
  const isText = isConverted ? isScalar(type) : isCharacterLike(type);
  if (ON_BYTES.test(operator) && isByteLike(type) === false)
    report(operand.at, `${operator} compares bytes, so ${described(operand)} must be of type x or xstring.`);
  else if (ON_TEXTS.has(operator) && (isText === false || (!isConverted && isByteLike(type)) || isArithmetic(operand)))
    report(operand.at, `${operator} compares texts, so ${described(operand)} must be character-like.`);
}

export const operandsComparable = defineRule({
  ...CDS.not_comparable,
  on: ['comparison', 'switch', 'When'],
  check(node, context) {
    if ('captures' in node) {
      const block = context.walk.blocks.innermost?.statement;
      const subject = block?.kind === 'Case' ? block.operand('subject') : undefined;
      for (const { expression } of node.all('value'))
        if (subject && expression) checkComparable(subject, expression, context);
    } else if (node.kind !== 'comparison') {
      for (const value of node.branches.flatMap(({ values }) => values))
        if (node.subject) checkComparable(node.subject, value, context);
    } else if (ON_TEXTS.has(node.operator.upper) || ON_BYTES.test(node.operator.upper)) {
      for (const operand of [node.left, ...node.right]) checkSearched(operand, node.operator.upper, context);
    } else if (node.operator.upper !== 'IN') {
      for (const right of node.right) {
        if (!checkComparable(node.left, right, context)) continue;
        checkBesideCalculation(node.left, right, context);
        checkBesideCalculation(right, node.left, context);
      }
    }
  },
});

const OLD_OPERATORS: Record<string, string> = { '><': '<>', '=<': '<=', '=>': '>=' };

export const operatorIsCurrent = defineRule({
  ...obsoleteInClass,
  on: ['comparison'],
  check({ operator }, { walk, report, warn }) {
    const current = OLD_OPERATORS[operator.upper];
    // A public export compares with => in a method.
    if (current && walk.isInClass)
      (current === '<>' ? report : warn)(operator, `${operator.upper} is not allowed in classes. Write ${current}.`);
  },
});

export const whenOperand = defineRule({
  name: 'when_operand',
  summary:
    'WHEN takes data objects, method calls and constructor expressions, but no table expression or string function.',
  wrong: "CASE sy-uname.\nWHEN to_upper( 'ddic' ).\nENDCASE.",
  right: "CASE sy-uname.\nWHEN 'DDIC'.\nENDCASE.",
  on: ['When'],
  check(node, { report }) {
    for (const { at, expression } of node.all('value'))
      if (expression && (expression.kind === 'row' || isNewFunction(expression)))
        report(at, `WHEN cannot take the expression ${quoted(at)}. Assign it to a variable first, or use IF.`);
  },
});

function initialFault(operand: Expression): string | undefined {
  const calculation = calculationOf(operand);
  if (calculation)
    return `IS INITIAL cannot test a calculation. Compare it with ${calculation === 'text' ? '``' : '0'}.`;
  return isNewFunction(operand)
    ? 'IS INITIAL cannot test this built-in function. Compare its result instead.'
    : undefined;
}

function isInput(operand: Expression, routine: Routine | undefined): boolean | undefined {
  const name = spelling(operand);
  return routine?.signature?.parameters.some((each) => each.name === name && each.section === 'IMPORTING');
}

function predicateFault({ operand, test }: Predicate, routine: Routine | undefined): string | undefined {
  const named = operand.kind === 'body' ? operand.base : operand;
  const role = named.kind === 'name' ? named.variable?.role : 'other';
  switch (test) {
    case 'BOUND':
      if (isReference(typeOf(operand)) !== false) return undefined;
      return `IS BOUND needs a reference, not ${described(operand)}. Use IS ${role === 'field_symbol' ? 'ASSIGNED' : 'INITIAL'}.`;
    case 'INSTANCE OF':
      if (!isNoObjectReference(operand)) return undefined;
      return `IS INSTANCE OF needs an object reference, not ${described(operand)}.`;
    case 'ASSIGNED':
      if (!role || role === 'field_symbol' || (operand.kind === 'component' && holderOf(operand)?.role !== 'data'))
        return undefined;
      return `IS ASSIGNED needs a field symbol, not ${quoted(operand.at)}.`;
    case 'SUPPLIED':
    case 'REQUESTED':
      // A subroutine sees the parameters of a function module whose interface is global.
      if (routine?.kind === 'form')
        return role === 'parameter' && test === 'SUPPLIED'
          ? 'IS SUPPLIED is only for methods and function modules.'
          : undefined;
      if (role && role !== 'parameter')
        return `IS ${test} needs a parameter of this procedure, not ${quoted(operand.at)}.`;
      return test === 'REQUESTED' && isInput(operand, routine)
        ? 'IS REQUESTED is not for an IMPORTING parameter. Write IS SUPPLIED.'
        : undefined;
    case 'INITIAL':
      return initialFault(operand);
    default:
      return undefined;
  }
}

export const predicateOperand = defineRule({
  name: 'predicate_operand',
  summary:
    'IS BOUND tests a reference, IS ASSIGNED a field symbol, IS SUPPLIED an optional parameter and IS INITIAL no calculation.',
  wrong: 'ASSERT sy-uname IS BOUND.',
  right: 'ASSERT sy-uname IS NOT INITIAL.',
  on: ['predicate', 'junction', 'CaseType'],
  check(node, { walk, report }) {
    if (node.kind === 'junction') {
      const second = node.operators.find(
        (each, at) => each.upper === 'EQUIV' && node.operators.slice(0, at).some(({ upper }) => upper === 'EQUIV'),
      );
      if (second) report(second, 'EQUIV joins two conditions. Put parentheses around one pair.');
      return;
    }
    if (node.kind === 'predicate') {
      const fault = predicateFault(node, walk.scope.routine);
      if (fault) report(node.operand.at, fault);
      return;
    }
    const subject = node.operand('subject');
    if (subject && isNoObjectReference(subject))
      report(subject.at, `CASE TYPE OF needs an object reference, not ${described(subject)}.`);
  },
});

export const instanceIsPossible = defineRule({
  ...operandsComparable,
  on: ['predicate', 'WhenType'],
  check(node, { walk, report }) {
    const block = walk.blocks.innermost?.statement;
    const subject = 'captures' in node ? block?.kind === 'CaseType' && block.operand('subject') : node.operand;
    const named = 'captures' in node ? node.operand('class') : node.className;
    if (subject && named && !isNoObjectReference(subject) && isNo(castable(typeOf(subject), typeOf(named), walk)))
      report(named.at, `${described(subject)} can never be an instance of ${quoted(named.at)}.`);
  },
});
