// What rules ask about the shape of an operand.

import type { Variable } from '../../model/symbols.js';
import { isVague } from '../../model/types/compatibility.js';
import { isAmong, isOpen } from '../../model/types/families.js';
import { type Expression, isDataObject, typeOf } from '../syntax/nodes.js';
import { constantValue } from '../walk/declarations.js';
import { type Family, familyOf } from '../walk/operations.js';

/** What an operand is a part of: `a` for `a[ 1 ]-b+2`. */
export function wholeOf(node: Expression): Expression {
  if ('variable' in node && node.variable) return node;
  const isPart = node.kind === 'component' || node.kind === 'substring' || node.kind === 'row' || node.kind === 'body';
  return isPart ? wholeOf(node.base) : node;
}

/** The variable or attribute whose memory an operand is a part of. Undefined behind a data reference or a call. */
export function holderOf(node: Expression): Variable | undefined {
  const whole = wholeOf(node);
  return 'variable' in whole ? whole.variable : undefined;
}

const PLACES = new Set(['name', 'attribute', 'static', 'dereference', 'path', 'dynamic', 'component']);

/** Whether its memory outlasts the statement, so that it can be written or pointed to. */
export function isPlace(node: Expression): boolean {
  return PLACES.has(wholeOf(node).kind);
}

export function isConstant(node: Expression): boolean | undefined {
  if (node.kind === 'literal') return true;
  const holder = holderOf(node);
  if (holder) return holder.role === 'constant' && isDataObject(node);
  return isDataObject(node) ? undefined : false;
}

/** The value of a literal or constant that is a whole number. */
export function integerOf(node: Expression | undefined): number | undefined {
  const value = node && constantValue(node);
  return value !== undefined && /^[+-]?\d+$/.test(value) ? Number(value) : undefined;
}

/** Which kind of calculation it is, if it is one. */
export function calculationOf(node: Expression): Family | undefined {
  if (node.kind === 'template') return 'text';
  if (node.kind !== 'operation') return undefined;
  const [[operator], [operand]] = [node.operators, node.operands];
  return operator ? familyOf(operator) : operand && calculationOf(operand);
}

export function isArithmetic(node: Expression): boolean {
  return calculationOf(node) === 'number';
}

/** Whether both name the same variable, or the same component of it. */
export function isSamePlace(one: Expression, other: Expression): boolean {
  if (one.kind === 'body') return isSamePlace(one.base, other);
  if (other.kind === 'body') return isSamePlace(one, other.base);
  if (one.kind === 'component' && other.kind === 'component')
    return one.name.upper === other.name.upper && isSamePlace(one.base, other.base);
  const [mine, theirs] = [one, other].map(ownVariable);
  return mine !== undefined && mine === theirs;
}

function ownVariable(node: Expression): Variable | undefined {
  const isOwn = node.kind === 'attribute' && isSelf(node.base);
  return isOwn || node.kind === 'name' || node.kind === 'static' ? node.variable : undefined;
}

export function isSelf(node: Expression): boolean {
  return node.kind === 'name' && node.name.upper === 'ME';
}

export function isNoObjectReference(operand: Expression): boolean {
  const type = typeOf(operand);
  return !isOpen(type) && !isVague(type) && type.kind !== 'object_reference';
}

export function isCall(node: Expression): boolean {
  return node.kind === 'call' || ((node.kind === 'component' || node.kind === 'attribute') && isCall(node.base));
}

/** Literals that & joins are none. */
export function isCalculation(node: Expression): boolean {
  return node.kind === 'template' || (node.kind === 'operation' && node.operators.some(({ upper }) => upper !== '&'));
}

/** The built-in functions that can stand before IS INITIAL and behind WHEN: ABENEXTENDED_FUNCTIONAL_POSITIONS. */
const OLD_FUNCTIONS =
  /^(ABS|CEIL|FLOOR|FRAC|SIGN|TRUNC|A?(COS|SIN|TAN)|(COS|SIN|TAN)H|EXP|LOG|LOG10|SQRT|CHARLEN|DBMAXLEN|NUMOFCHAR|X?STRLEN|LINES)$/;

export function isNewFunction(node: Expression): boolean {
  return node.kind === 'call' && node.builtIn !== undefined && !OLD_FUNCTIONS.test(node.builtIn.name.toUpperCase());
}

/** As it is written, in upper case. */
export function spelling({ at }: Expression): string {
  return at.part.text.slice(at.start, at.end).toUpperCase();
}

export function isTextSymbol(node: Expression): boolean {
  return /^TEXT-\w{3}$/.test(spelling(node)) && isAmong(typeOf(node), ['c']) === true;
}

/** As `calculationOf`, where a string function counts as a calculation of text. */
export function madeBy(node: Expression): Family | undefined {
  return node.kind === 'call' && node.builtIn && isAmong(typeOf(node), ['string']) ? 'text' : calculationOf(node);
}

/** The first that is certainly no constant. */
export function firstVarying(nodes: (Expression | undefined)[]): Expression | undefined {
  return nodes.find((node) => node && isConstant(node) === false);
}
