import type { Condition, Expression } from '../syntax/nodes.js';
import { type Type, UNKNOWN } from '../types/type.js';
import { evaluateCall } from './calls.js';
import { resolveClass } from './names.js';
import { evaluate, evaluateComponent } from './operands.js';
import type { Walk } from './walk.js';

/** With `row`, each left side is a component of it; with `rightRow`, each right side is one of that. */
export function evaluateCondition(walk: Walk, node: Condition, row?: Type, rightRow?: Type): void {
  const side = (operand: Expression, of: Type | undefined, expected?: Type): Type =>
    of ? evaluateComponent(walk, operand, of) : evaluate(walk, operand, expected);
  if (node.kind === 'junction') for (const operand of node.operands) evaluateCondition(walk, operand, row, rightRow);
  else if (node.kind === 'comparison') {
    side(node.left, row);
    for (const operand of node.right) side(operand, rightRow, row && UNKNOWN);
  } else if (node.operand.kind === 'call' && !node.test) evaluateCall(walk, node.operand, 'condition');
  else {
    side(node.operand, row, UNKNOWN);
    if (node.className) resolveClass(walk, node.className);
  }
  walk.visit(node);
}
