// The operands of statements, by the kind or role that their form gives them.

import { compatible, isNo } from '../../../model/types/compatibility.js';
import { isComputable } from '../../../model/types/families.js';
import { quoted } from '../../../parsing/token.js';
import { type Expression, isDataObject, typeOf } from '../../syntax/nodes.js';
import type { Capture } from '../../syntax/operands.js';
import { madeBy, spelling } from '../operands.js';
import { defineRule, type RuleContext } from '../rule.js';
import { described, reportFirst } from '../wording.js';
import { among, voiceOf } from './additions.js';
import { demandNamed } from './demands.js';

export const dataObjectOperand = defineRule({
  name: 'data_object_needed',
  summary: 'Many older statements take only variables and literals, no calls or other expressions.',
  given: 'DATA text TYPE string.',
  wrong: "CONCATENATE 'No.' to_upper( text ) INTO text.",
  right: "text = 'No.' && to_upper( text ).",
  on: ['instruction'],
  check({ captures }, { report }) {
    for (const { kind, at, expression } of captures) {
      if (!expression || (kind !== 'data' && kind !== 'chars') || isDataObject(expression)) continue;
      const advice = `Assign it to a variable first${kind === 'chars' ? ', or join texts with &&' : ''}.`;
      report(at, `Only a variable or literal can stand here, not the expression ${quoted(at)}. ${advice}`);
    }
  },
});

function checkSeries([varied, , first, , next, range]: Capture[], report: RuleContext['report']): void {
  const [one, two] = [first?.expression, next?.expression];
  if (!one || !two) return;
  const odd = [one, two].find((each) => isNo(compatible(typeOf(each), typeOf(varied?.expression))));
  const [mine, theirs] = [one, two].map((each) => spelling(each).replace(/-.*/, ''));
  reportFirst(report, [
    [odd?.at, `This must have the type of ${quoted(varied?.at ?? one.at)}.`],
    [
      range?.role !== 'RANGE' && mine !== theirs && two.at,
      'Unless both fields are components of one structure, RANGE must name what they lie in.',
    ],
  ]);
}

export const variedFieldsAreVariables = defineRule({
  name: 'varying_operand',
  summary: 'VARYING and VARY step through variables that lie one behind the other.',
  given: 'DATA: BEGIN OF sales, q1 TYPE i, q2 TYPE i, END OF sales, amount TYPE i.',
  wrong: 'DO 2 TIMES VARYING amount FROM 1 NEXT 2.\nENDDO.',
  right: 'DO 2 TIMES VARYING amount FROM sales-q1 NEXT sales-q2.\nENDDO.',
  on: ['Do', 'While'],
  check(node, { report }) {
    const literal = [...node.all('first'), ...node.all('next')].find((each) => each.expression?.kind === 'literal');
    if (literal) report(literal.at, 'VARYING steps through fields in memory, not through values. Count with sy-index.');
    else
      node.captures.forEach(({ role }, index, all) => {
        if (role === 'varied') checkSeries(all.slice(index, index + 6), report);
      });
  },
});

function checkNumber(operand: Expression | undefined, { walk, report, warn }: RuleContext): void {
  if (!operand || (isComputable(typeOf(operand)) !== false && madeBy(operand) !== 'text')) return;
  // Old code has DELETE itab FROM row for DELETE TABLE.
  const { kind } = typeOf(operand);
  const isRow = kind.endsWith('reference') && walk.sentence?.tokens[0]?.upper === 'DELETE';
  if (walk.isInClass || kind !== 'structure')
    (isRow ? warn : report)(operand.at, `A number is needed here, not ${described(operand)}.`);
}

export const numberOperand = defineRule({
  name: 'number_operand',
  summary: 'An index or a count is a single value that can be converted to a number.',
  given: 'DATA numbers TYPE TABLE OF i.',
  wrong: 'DO numbers TIMES.\nENDDO.',
  right: 'DO lines( numbers ) TIMES.\nENDDO.',
  on: ['instruction', 'row'],
  check(node, context) {
    if (node.kind === 'row') return checkNumber(node.index, context);
    for (const { kind, expression, amounts } of node.captures) {
      if (kind === 'number') checkNumber(expression, context);
      if (amounts) for (const amount of amounts) checkNumber(amount, context);
    }
  },
});

function checkDemand(
  operand: Capture,
  demand: string,
  report: RuleContext['report'],
  { walk, warn }: RuleContext,
): void {
  const isWarning = demand.endsWith('?');
  const fault = demand[0] === '@' ? undefined : demandNamed(isWarning ? demand.slice(0, -1) : demand)?.(operand, walk);
  if (fault) (isWarning ? warn : report)(...fault);
}

export const operandFitsRole = defineRule({
  name: 'statement_operand',
  summary: 'Each operand of a statement has the type, length or range that its position demands.',
  given: 'DATA: stamp TYPE timestamp, today TYPE d.',
  wrong: 'GET TIME STAMP FIELD today.',
  right: 'GET TIME STAMP FIELD stamp.',
  on: ['instruction'],
  check(node, context) {
    for (const operand of node.captures)
      if (operand.demands) for (const demand of operand.demands) checkDemand(operand, demand, context.report, context);
    for (const restriction of node.form.restrictions) {
      const applies = restriction.verb === 'demands' && among(node, restriction.given).length > 0;
      const voice = applies && voiceOf(restriction, context);
      if (!voice) continue;
      for (const [role = '', demand = ''] of restriction.others.map((each) => each.split('/')))
        for (const operand of node.all(role)) checkDemand(operand, demand, voice, context);
    }
  },
});
