import type { Variable } from '../../model/symbols.js';
import { CALCULATED } from '../../model/types/calculation.js';
import { isGeneric, withStandardKey } from '../../model/types/families.js';
import { completionOf } from '../../model/types/inference.js';
import { elementary, type Type, UNKNOWN } from '../../model/types/type.js';
import { quoted } from '../../parsing/token.js';
import { type Assignment, type Expression, type Inline, isStored, type Transfer, typeOf } from '../syntax/nodes.js';
import { declare } from './declarations.js';
import { asHeader, evaluate, evaluateValue, evaluateWritten, rowOf, tableOf } from './operands.js';
import type { Walk } from './walk.js';

/** The type that a variable gets from a value. */
export function declaredType(source: Type): Type {
  if (source === CALCULATED) return elementary('p', 8);
  const type = withStandardKey(source);
  return isGeneric(type) ? UNKNOWN : type;
}

/** Evaluates a value that gives a new variable its type. */
export function evaluateInitial(walk: Walk, value: Expression, expected?: Type): Type {
  const type = evaluate(walk, value, expected);
  walk.visit({ kind: 'inference', value });
  if (value.withHeader) return asHeader(value);
  return isStored(value) ? (completionOf(type) ?? UNKNOWN) : type;
}

function declareInline(walk: Walk, node: Inline, source: Type): Variable {
  const { keyword, name } = node;
  const isSymbol = keyword === 'FIELD-SYMBOL';
  const type = isSymbol ? source : declaredType(source);
  const immutable = keyword === 'FINAL' ? 'it is declared with FINAL' : undefined;
  const variable: Variable = {
    kind: 'variable',
    name: name.upper,
    at: name,
    type,
    role: isSymbol ? 'field_symbol' : 'data',
    immutable,
  };
  [node.type, node.expected] = [type, source];
  declare(walk, variable);
  walk.visit(node);
  return variable;
}

/** An operand that is written to. Without `inlineType`, no declaration can stand there. */
export function evaluateTarget(walk: Walk, node: Expression, inlineType?: Type): Type {
  if (node.kind !== 'inline') return evaluateWritten(walk, node);
  if (!inlineType) evaluate(walk, node);
  return declareInline(walk, node, inlineType ?? UNKNOWN).type;
}

/** An evaluated value goes into something of this type, which `title` names. */
export function transfer(
  walk: Walk,
  source: Expression,
  to: Type,
  title: () => string,
  mode: Transfer['mode'] = 'conversion',
): void {
  walk.visit({
    kind: 'transfer',
    at: source.at,
    source,
    from: typeOf(source),
    to,
    titles: () => [quoted(source.at), title()],
    mode,
  });
}

/** The rows of an evaluated table go into rows of this type. */
export function transferRows(walk: Walk, source: Expression, to: Type, mode: Transfer['mode']): void {
  const from = rowOf(tableOf(walk, source));
  const titles = (): [string, string] => [`a row of ${quoted(source.at)}`, 'a row of the target'];
  walk.visit({ kind: 'transfer', at: source.at, from, to, titles, mode });
}

/** A statement puts a value of this type, which `title` names, into its operand. */
export function receive(
  walk: Walk,
  target: Expression,
  from: Type,
  title: string,
  mode: Transfer['mode'] = 'conversion',
): void {
  // A field symbol is not written to when it comes to point elsewhere.
  if (mode === 'alias' && target.kind !== 'inline') evaluate(walk, target);
  else evaluateTarget(walk, target, from);
  const to = asHeader(target);
  if (target.kind !== 'inline')
    walk.visit({ kind: 'transfer', at: target.at, from, to, titles: () => [title, quoted(target.at)], mode });
}

export function assign(walk: Walk, target: Expression, value: Expression, mode: Transfer['mode']): void {
  if (target.kind === 'inline') declareInline(walk, target, evaluateInitial(walk, value));
  else {
    evaluateWritten(walk, target);
    const type = asHeader(target);
    // Behind ?= the target says nothing of what # stands for.
    evaluateValue(walk, value, mode === 'downcast' ? UNKNOWN : type);
    transfer(walk, value, type, () => quoted(target.at), mode);
  }
}

export function walkAssignment(walk: Walk, node: Assignment): void {
  const { targets, operator, value } = node;
  const [last, ...others] = targets.toReversed();
  if (last && (operator.upper === '=' || operator.upper === '?='))
    assign(walk, last, value, operator.upper === '=' ? 'conversion' : 'downcast');
  else if (last) evaluate(walk, value, evaluateTarget(walk, last));
  for (const target of others) receive(walk, target, typeOf(last), 'the value');
  walk.visit(node);
}
