// What rules ask about the shape of an operand.
import type { Variable } from '../model/symbols.js';
import type { Expression } from '../syntax/nodes.js';

/** The variable or attribute whose memory an operand is a part of. Undefined behind a data reference or a call. */
export function holderOf(node: Expression): Variable | undefined {
  if ('variable' in node && node.variable) return node.variable;
  return node.kind === 'component' || node.kind === 'substring' || node.kind === 'row' || node.kind === 'body'
    ? holderOf(node.base)
    : undefined;
}

/** Whether it names a data object or is a literal, so that nothing has to be calculated. */
export function isDataObject(node: Expression): boolean {
  if (node.kind === 'literal' || node.kind === 'name' || node.kind === 'static' || node.kind === 'inline') return true;
  if (node.kind === 'dynamic') return !node.base || isDataObject(node.base);
  return (
    node.kind !== 'row' &&
    node.kind !== 'path' &&
    node.kind !== 'corresponding' &&
    'base' in node &&
    isDataObject(node.base)
  );
}

export function isConstant(node: Expression): boolean | undefined {
  if (node.kind === 'literal') return true;
  const holder = holderOf(node);
  if (holder) return holder.role === 'constant' && isDataObject(node);
  return isDataObject(node) ? undefined : false;
}

export function isArithmetic(node: Expression): boolean {
  if (node.kind !== 'operation') return false;
  return node.operators.length === 0
    ? node.operands.some(isArithmetic)
    : node.operators.every(({ upper }) => !/^(&|BIT)/.test(upper));
}
