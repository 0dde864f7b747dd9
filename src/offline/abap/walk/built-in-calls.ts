// Calls of built-in functions.
import { BUILT_IN_FUNCTIONS, type BuiltInFunction } from '../../model/built-in-functions.js';
import { findMember } from '../../model/hierarchy.js';
import { calculationType } from '../../model/types/calculation.js';
import { elementary, FLAG, INTEGER, type Type, UNKNOWN } from '../../model/types/type.js';
import { type Argument, type Call, type Expression, typeOf } from '../syntax/nodes.js';
import { evaluate } from './operands.js';
import type { Walk } from './walk.js';

function nameOf(callee: Expression): string {
  if (callee.kind === 'name') return callee.name.upper;
  return callee.kind === 'component' && callee.base.kind === 'name'
    ? `${callee.base.name.upper}-${callee.name.upper}`
    : '';
}

export function builtInOf(walk: Walk, { callee, arguments: passed }: Call): BuiltInFunction | undefined {
  const name = nameOf(callee);
  const builtIn = BUILT_IN_FUNCTIONS.get(name);
  const member = builtIn && walk.scope.class && findMember(walk.scope.class, name);
  // A method hides the function, and an unseen ancestor may have one.
  if (member?.kind === 'method') return !member.isStatic && walk.scope.routine?.method?.isStatic ? builtIn : undefined;
  if (!builtIn || member?.kind !== 'unknown') return builtIn;
  const fits = (each: Argument): boolean => Boolean(each.name ? builtIn.named.has(each.name.upper) : builtIn.unnamed);
  return passed.length > 0 && passed.every(fits) ? builtIn : undefined;
}

export function builtInResult(walk: Walk, { result, named }: BuiltInFunction, passed: Argument[]): Type {
  for (const { name, value } of passed) {
    const kind = name && result !== 'calculation' && named.get(name.upper);
    evaluate(walk, value, kind === 'number' || kind === 'count' ? INTEGER : UNKNOWN);
  }
  if (typeof result !== 'string') return result;
  if (result === 'predicate') return FLAG;
  const operands = passed.filter(({ name }) => name?.upper !== 'EXP').map(({ value }) => typeOf(value));
  const [only] = operands;
  if (result === 'float') return calculationType([...operands, elementary('f')]);
  // Alone, such a function has the type of its argument.
  return operands.length === 1 && only?.kind === 'elementary' && only.base === 'p' ? only : calculationType(operands);
}
