// Operands, expressions and conditions.

import { lengths, typing } from '../../dictionary/typing.js';
import { AGGREGATES } from '../../model/sql/functions.js';
import type { Cursor } from '../../parsing/cursor.js';
import { bracketed, name, separated } from '../../parsing/ddl-source.js';
import type { Token } from '../../parsing/token.js';
import { CDS } from '../explanations.js';
import type { Call, Expression, Filter, Operation, Path, Step } from './tree.js';

const RESERVED = new Set(
  (
    'ALL AND AS ASSOCIATION AVG CASE CAST COUNT CROSS DISTINCT EXISTS EXTEND FROM FULL GROUP HAVING INNER JOIN KEY LEFT ' +
    'MAX MIN NOT NULL ON OR ORDER RIGHT SELECT SUM UNION VIEW WHEN WHERE'
  ).split(' '),
);
export const COMPARISONS = ['=', '<>', '<', '>', '<=', '>=', '!='];

export function isReserved({ text }: Token): boolean {
  return RESERVED.has(text.toUpperCase());
}

/** A name where a keyword could stand as well. */
export function freeName(cursor: Cursor, what = 'a name'): Token {
  return isReserved(cursor.peek()) ? cursor.stop(what) : cursor.expectKind('word', what);
}

/** EXACT ONE, ONE or MANY. True for MANY. */
export function multiplicity(cursor: Cursor): boolean | undefined {
  const phrase = ['EXACT ONE', 'ONE', 'MANY'].find((each) => cursor.is(each));
  return phrase === undefined ? undefined : cursor.expect(phrase).upper === 'MANY';
}

/** Such as MANY TO ONE, or TO MANY. True when the target is MANY. */
export function cardinalityInWords(cursor: Cursor): boolean | undefined {
  const start = cursor.index;
  multiplicity(cursor);
  const toMany = cursor.is('TO') && cursor.next() ? multiplicity(cursor) : undefined;
  if (toMany === undefined) cursor.index = start;
  return toMany;
}

function filter(cursor: Cursor): Filter {
  const first = cursor.expect('[');
  const inNumbers = cursor.is('1 :') || cursor.is('* :');
  const toMany = inNumbers ? cursor.next().text === '*' : cardinalityInWords(cursor);
  if (toMany !== undefined) cursor.expect(':');
  const joinType = cursor.accept('INNER') ?? cursor.accept('LEFT OUTER');
  if (joinType) cardinalityInWords(cursor);
  const where = joinType && !cursor.is(']') ? cursor.expect('WHERE') : cursor.accept('WHERE');
  const made = { toMany, joinType, where, condition: where || !cursor.is(']') ? condition(cursor) : undefined };
  cursor.expect(']');
  return { ...made, inWords: toMany !== undefined && !inNumbers, at: cursor.from(first) };
}

function step(cursor: Cursor, token: Token): Step {
  const made: Step = { name: token };
  if (cursor.is('(') && cursor.is(':', 2)) {
    made.arguments = bracketed(cursor, () => {
      const parameter = name(cursor);
      cursor.expect(':');
      return { name: parameter, value: expression(cursor) };
    });
  }
  if (cursor.is('[')) made.filter = filter(cursor);
  return made;
}

export function path(cursor: Cursor, what?: string): Path {
  const first = cursor.is('.', 1) ? name(cursor) : freeName(cursor, what);
  const steps: Path['steps'] = [step(cursor, first)];
  while (cursor.is('.') && cursor.next()) steps.push(step(cursor, name(cursor)));
  return { kind: 'path', steps, at: cursor.from(first) };
}

function call(cursor: Cursor): Call {
  const token = cursor.next();
  cursor.expect('(');
  const distinct = AGGREGATES.test(token.upper) && cursor.acceptOne('DISTINCT', 'ALL') === 'DISTINCT';
  const names: Call['names'] = [];
  const argument = (): Expression => {
    const label = cursor.is('=>', 1) ? name(cursor) : undefined;
    if (label) cursor.expect('=>');
    names.push(label);
    return label && cursor.is('ALL') ? { kind: 'literal', at: cursor.next() } : expression(cursor);
  };
  const isEmpty = token.upper === 'COUNT' ? cursor.accept('*') : cursor.is(')');
  const operands = isEmpty ? [] : separated(cursor, argument);
  const isTyped =
    token.upper === 'CAST' ? cursor.expect('AS') : /^(AVG|FLTP_TO_DEC)$/.test(token.upper) && cursor.accept('AS');
  const type = isTyped ? typing(cursor) : undefined;
  const preserves = type && cursor.accept('PRESERVING TYPE');
  cursor.expect(')');
  return { kind: 'call', at: cursor.from(token), name: token, operands, names, distinct, type, preserves };
}

function caseDistinction(cursor: Cursor): Operation {
  const first = cursor.next();
  const isSimple = !cursor.is('WHEN');
  const operands = isSimple ? [expression(cursor)] : [];
  const results: Expression[] = [];
  cursor.expect('WHEN');
  do {
    operands.push(isSimple ? expression(cursor) : condition(cursor));
    cursor.expect('THEN');
    results.push(expression(cursor));
  } while (cursor.accept('WHEN'));
  const otherwise = cursor.accept('ELSE') && expression(cursor);
  if (otherwise) results.push(otherwise);
  cursor.expect('END');
  return {
    kind: 'case',
    operator: 'CASE',
    at: cursor.from(first),
    operands: [...operands, ...results],
    results,
    otherwise,
  };
}

/** With a prefix, a literal is typed (abap.dats'…'), a domain's value (domain.'…') or an enumerated constant. */
export function literal(cursor: Cursor): Expression | undefined {
  const first = cursor.peek();
  if (first.kind === 'literal' || first.kind === 'number') return { kind: 'literal', at: first, token: cursor.next() };
  if (cursor.is('ABAP .') && (cursor.peek(3).kind === 'literal' || cursor.is('(', 3))) {
    cursor.index += 2;
    const type = { name: name(cursor).upper, at: cursor.from(first), isBuiltIn: true, ...lengths(cursor) };
    return { kind: 'literal', token: cursor.expectKind('literal', 'a value in quotes'), type, at: cursor.from(first) };
  }
  const isPrefixed = cursor.is('.', 1) && (cursor.is('#', 2) || /literal|number/.test(cursor.peek(2).kind));
  if (isPrefixed) cursor.index += 2;
  else if (!cursor.is('#') && !cursor.is('NULL')) return undefined;
  const symbol = cursor.next().text === '#' ? name(cursor) : undefined;
  // A fixed value of a domain: #domain.'X' or #domain.X
  const isFixedValue = symbol && cursor.is('.') && cursor.next() && cursor.next();
  const constant = symbol && !isFixedValue ? { type: isPrefixed ? first : undefined, name: symbol } : undefined;
  return {
    kind: 'literal',
    at: cursor.from(first),
    isNull: !isPrefixed && !symbol,
    constant,
    domain: isFixedValue ? symbol : undefined,
  };
}

export function variable(cursor: Cursor): Expression | undefined {
  const first = cursor.peek();
  const prefix = [':', '$PARAMETERS .', '$SESSION .'].find((each) => cursor.is(each));
  if (!prefix) return undefined;
  cursor.expect(prefix);
  return {
    kind: prefix === '$SESSION .' ? 'session' : 'parameter',
    name: name(cursor),
    at: cursor.from(first),
    hasColon: prefix === ':',
  };
}

function isCondition({ kind }: Expression): boolean {
  return kind === 'comparison' || kind === 'logic';
}

/** Only where `mayBeCondition` holds can brackets enclose a condition. */
function operand(cursor: Cursor, mayBeCondition: boolean): Expression {
  return cursor.nested(() => {
    const first = cursor.peek();
    if (cursor.is('-') || cursor.is('+')) {
      cursor.next();
      if (cursor.peek().kind === 'number')
        return { kind: 'literal', token: cursor.next(), isNegative: first.text === '-', at: cursor.from(first) };
      const operands = [operand(cursor, false)];
      return { kind: 'arithmetic', operator: first.text, operands, at: cursor.from(first) };
    }
    if (cursor.is('(') && cursor.next()) {
      const inner = mayBeCondition ? junction(cursor, 'OR', true) : expression(cursor);
      cursor.expect(')');
      return inner;
    }
    if (cursor.is('SELECT') || cursor.is('EXISTS ('))
      cursor.reject(first, CDS.foreign_syntax, 'CDS has no subqueries. Make it a view of its own, and join that.');
    if (cursor.is('CASE')) return caseDistinction(cursor);
    const simple = literal(cursor) ?? variable(cursor);
    if (simple) return simple;
    const isFunction = !isReserved(first) || /^(AVG|CAST|COUNT|LEFT|MAX|MIN|RIGHT|SUM)$/.test(first.upper);
    const isCall = first.kind === 'word' && isFunction && cursor.is('(', 1) && !cursor.is(':', 3);
    return isCall || (isFunction && cursor.is('( :', 1)) ? call(cursor) : path(cursor, 'an operand');
  });
}

export function expression(cursor: Cursor, mayBeCondition = false): Expression {
  const first = cursor.peek();
  const left = operand(cursor, mayBeCondition);
  const operands = [left];
  const operators: string[] = [];
  while (!isCondition(left) && /^[-+*/]$/.test(cursor.peek().text)) {
    operators.push(cursor.next().text);
    operands.push(operand(cursor, false));
  }
  const [operator] = operators;
  return operator ? { kind: 'arithmetic', operator, operators, operands, at: cursor.from(first) } : left;
}

/** What follows the left side of a comparison. */
export function comparison(cursor: Cursor, left: Expression, side = expression): Operation {
  const operands = [left];
  if (cursor.is('IN') || cursor.is('NOT IN'))
    cursor.reject(cursor.peek(), CDS.foreign_syntax, 'CDS has no IN. Compare with each value, joined by OR.');
  let operator = cursor.expectOne(...COMPARISONS, 'IS', 'BETWEEN', 'LIKE', 'NOT BETWEEN', 'NOT LIKE');
  if (operator === 'IS') {
    cursor.accept('NOT');
    operator += ` ${cursor.expectOne('NULL', 'INITIAL')}`;
  } else if (operator === '=' && cursor.is('=')) {
    cursor.reject(cursor.peek(), CDS.double_equals, 'Equality is written with one "=".');
  } else operands.push(side(cursor));
  if (operator.endsWith('BETWEEN') && cursor.expect('AND')) operands.push(side(cursor));
  const escapes = operator.endsWith('LIKE') && cursor.accept('ESCAPE');
  const character = escapes ? cursor.expectKind('literal', 'a character in quotes') : undefined;
  return { kind: 'comparison', operator, operands, escape: character, at: cursor.from(left.at) };
}

function predicate(cursor: Cursor, mayBeValue: boolean): Expression {
  const not = cursor.is('NOT') && cursor.next();
  if (not) {
    const operands = [cursor.nested(() => predicate(cursor, false))];
    return { kind: 'logic', operator: 'NOT', operands, at: cursor.from(not) };
  }
  const left = expression(cursor, true);
  return isCondition(left) || (mayBeValue && cursor.is(')')) ? left : comparison(cursor, left);
}

/** With `mayBeValue`, the brackets that have just opened may turn out to hold an arithmetic expression. */
function junction(cursor: Cursor, operator: 'AND' | 'OR', mayBeValue: boolean): Expression {
  const part = (isFirst: boolean): Expression =>
    operator === 'OR' ? junction(cursor, 'AND', isFirst && mayBeValue) : predicate(cursor, isFirst && mayBeValue);
  const left = part(true);
  const operands = [left];
  while (cursor.accept(operator)) operands.push(part(false));
  return operands.length > 1 ? { kind: 'logic', operator, operands, at: cursor.from(left.at) } : left;
}

export function condition(cursor: Cursor): Expression {
  return junction(cursor, 'OR', false);
}
