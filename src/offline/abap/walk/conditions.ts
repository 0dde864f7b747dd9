import { type Type, UNKNOWN } from '../../model/types/type.js';
import type { Condition, Expression } from '../syntax/nodes.js';
import { evaluateCall } from './calls.js';
import { WALK } from './explanations.js';
import { resolveClass } from './names.js';
import { asHeader, evaluate, evaluateComponent } from './operands.js';
import type { Walk } from './walk.js';

function startsWithName(node: Expression): boolean {
  if (node.kind === 'name' || node.kind === 'dynamic') return true;
  return node.kind !== 'corresponding' && 'base' in node && startsWithName(node.base);
}

function evaluateColumn(walk: Walk, node: Expression, row: Type): void {
  if (startsWithName(node)) evaluateComponent(walk, node, row);
  else
    walk.error(
      node.at,
      WALK.where_needs_component,
      'Behind WHERE, only a component of the row or table_line can stand here. Test an expression with IF or COND instead.',
    );
}

/** With `row`, each left side is a component of it; with `rightRow`, each right side is one of that. */
export function evaluateCondition(walk: Walk, node: Condition, row?: Type, rightRow?: Type): void {
  if (node.kind === 'junction') for (const operand of node.operands) evaluateCondition(walk, operand, row, rightRow);
  else if (node.kind === 'comparison') {
    if (row) evaluateColumn(walk, node.left, row);
    else evaluate(walk, node.left);
    for (const operand of node.right)
      if (rightRow) evaluateColumn(walk, operand, rightRow);
      else evaluate(walk, operand, row && UNKNOWN);
    if (node.operator.upper !== 'IN') for (const operand of [node.left, ...node.right]) asHeader(operand);
  } else {
    if (row) evaluateColumn(walk, node.operand, row);
    else if (node.operand.kind === 'call' && !node.test) evaluateCall(walk, node.operand, 'condition');
    else evaluate(walk, node.operand, UNKNOWN);
    if (node.className) resolveClass(walk, node.className);
  }
  walk.visit(node);
}
