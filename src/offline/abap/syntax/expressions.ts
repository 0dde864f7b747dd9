// Operands and the operators between them.

import { GENERAL } from '../../diagnostics/explanations.js';
import { PARSING } from '../../parsing/explanations.js';
import { startsLine, type Token } from '../../parsing/token.js';
import { parseCallArguments } from './arguments.js';
import { isConstructor, isConstructorOperator, parseConstructor } from './constructors.js';
import type { AbapCursor } from './cursor.js';
import { SYNTAX } from './explanations.js';
import { parseLiteral, parseTemplate } from './literals.js';
import type { Expression, Inline, KeyValue, TableRow } from './nodes.js';

const OPERATORS = new Set(['+', '-', '*', '/', '**', 'DIV', 'MOD', '&&', '&']);
const BIT_OPERATORS = new Set(['AND', 'OR', 'XOR']);
/** The walk follows a chain by recursion. */
const LONGEST_CHAIN = 1500;
/** Without its period, a statement would take these for an operand. */
const BLOCK_WORD = /^(ELSE|END(IF|CASE|DO|WHILE|LOOP|TRY|METHOD|FORM|FUNCTION|MODULE|CLASS|SELECT))$/;

/** How many tokens the operator at `ahead` has; 0 if there is none. */
export function operatorLength(cursor: AbapCursor, ahead = 0): number {
  const { upper, spaced } = cursor.peek(ahead);
  if (upper === 'BIT') return cursor.touches('-', ahead + 1) && BIT_OPERATORS.has(cursor.peek(ahead + 2).upper) ? 3 : 0;
  // Before "=", MOD and DIV name the next component or parameter.
  if (!OPERATORS.has(upper) || cursor.peek(ahead + 1).upper === '=') return 0;
  const isText = upper === '&&' || upper === '&';
  return isText || (spaced && cursor.peek(ahead + 1).spaced) ? 1 : 0;
}

export function parseExpression(cursor: AbapCursor): Expression {
  const first = cursor.peek();
  const operand = parseSigned(cursor);
  let length = operatorLength(cursor);
  if (length === 0) return operand;
  const operands = [operand];
  const operators: Token[] = [];
  for (; length > 0; length = operatorLength(cursor)) {
    cursor.index += length;
    const operator = cursor.joined(cursor.index - length);
    if (operator.upper === '&&') cursor.since(702, operator, 'The operator &&');
    operators.push(operator);
    operands.push(parseSigned(cursor));
  }
  return { kind: 'operation', at: cursor.from(first), operands, operators };
}

function parseSigned(cursor: AbapCursor): Expression {
  const first = cursor.peek();
  const start = cursor.index;
  const isSign =
    (first.upper === '-' || first.upper === '+') && (cursor.peek(1).spaced || cursor.peek(1).kind === 'literal');
  if (isSign || (first.upper === 'BIT' && cursor.is('BIT-NOT'))) {
    cursor.index += isSign ? 1 : 3;
    const operators = [cursor.joined(start)];
    const operands = [cursor.nested(() => parseSigned(cursor))];
    return { kind: 'operation', at: cursor.from(first), operands, operators };
  }
  if (first.upper !== '(') return parseOperand(cursor);
  openParenthesis(cursor);
  const operands = [cursor.nested(() => parseExpression(cursor))];
  cursor.close(')');
  return { kind: 'operation', at: cursor.from(first), operands, operators: [] };
}

/** One that groups; it needs a blank before a name. */
export function openParenthesis(cursor: AbapCursor): Token {
  const open = cursor.expect('(');
  const { spaced, kind } = cursor.peek();
  if (!spaced && (kind === 'word' || kind === 'number'))
    cursor.reject(open, SYNTAX.missing_blank, 'This "(" must be followed by a blank.');
  return open;
}

/** An old name may begin or end with a hyphen. */
function hasOuterHyphen(cursor: AbapCursor): boolean {
  const isOuter = cursor.peek().upper === '-' || (cursor.touches('-', 1) && cursor.peek(2).spaced);
  return isOuter && !cursor.peek(1).spaced && cursor.isVariable(cursor.peek().upper + cursor.peek(1).upper);
}

/** Anything but an operation. */
export function parseOperand(cursor: AbapCursor): Expression {
  const first = cursor.peek();
  if (first.kind === 'template' && first.text[0] === '|') return parseTemplate(cursor);
  if (hasOuterHyphen(cursor)) {
    const name = cursor.hyphenated();
    return parseSuffixes(cursor, { kind: 'name', at: name, name });
  }
  if (first.kind !== 'word') return parseLiteral(cursor);
  if (cursor.peek(1).kind === 'end' && BLOCK_WORD.test(first.upper) && startsLine(first)) cursor.stop('an operand');
  if (first.upper.endsWith('#') && isConstructorOperator(first.upper.slice(0, -1)))
    cursor.reject(first, SYNTAX.missing_blank, `A blank is missing: ${first.upper.slice(0, -1)} #( … ).`);
  const inline = parseInline(cursor);
  if (inline) return inline;
  return parseSuffixes(
    cursor,
    isConstructor(cursor) ? cursor.nested(() => parseConstructor(cursor)) : parseName(cursor),
  );
}

function parseInline(cursor: AbapCursor): Inline | undefined {
  const first = cursor.peek();
  const isFieldSymbol = first.upper === 'FIELD' && (cursor.is('FIELD-SYMBOL') || cursor.is('FIELD-SYMBOLS'));
  if (!isFieldSymbol && first.upper !== 'DATA' && first.upper !== 'FINAL') return undefined;
  const open = isFieldSymbol ? 3 : 1;
  if (!cursor.is('(', open) || cursor.peek(open + 1).kind !== 'word' || !cursor.is(')', open + 2)) return undefined;
  const keyword = isFieldSymbol ? 'FIELD-SYMBOL' : first.upper === 'DATA' ? 'DATA' : 'FINAL';
  const hasBlank = [0, 1, 2].some((ahead) => cursor.peek(open + ahead).spaced);
  // Elsewhere, "data( x )" may be the call of a method.
  const isTarget = cursor.is('INTO', -1) || (cursor.index === 0 && cursor.is('=', open + 3));
  if (hasBlank && !isFieldSymbol && !isTarget) return undefined;
  const isPlural = isFieldSymbol && cursor.is('SYMBOLS', 2);
  cursor.index += open + 1;
  const name = cursor.name();
  cursor.index++;
  const at = cursor.from(first);
  if (hasBlank || isPlural)
    cursor.reject(
      at,
      hasBlank ? SYNTAX.stray_blank : GENERAL.syntax,
      `An inline declaration is written ${keyword}(${name.text}).`,
    );
  cursor.since(keyword === 'FINAL' ? 757 : 740.02, at, `An inline declaration with ${keyword}`);
  return { kind: 'inline', at, keyword, name };
}

function parseName(cursor: AbapCursor, what = 'an operand'): Expression {
  const name = cursor.name(what);
  return { kind: 'name', at: name, name };
}

export function isDynamic(cursor: AbapCursor): boolean {
  return cursor.peek().upper === '(' && !cursor.peek(1).spaced && !cursor.peek(cursor.closing()).spaced;
}

export function parseDynamic(cursor: AbapCursor, base?: Expression, selector?: string): Expression {
  if (!isDynamic(cursor)) cursor.stop('a name in parentheses');
  const open = cursor.next();
  const name = parseOperand(cursor);
  cursor.expect(')');
  return { kind: 'dynamic', at: cursor.from(base?.at ?? open), base, selector, name };
}

/** A component, key, method or type, which may also be named at run time. */
export function parseNamedOrDynamic(cursor: AbapCursor, what: string): Expression {
  return parseSuffixes(cursor, isDynamic(cursor) ? parseDynamic(cursor) : parseName(cursor, what));
}

/** A name with its selectors alone, as types, offsets and lengths are written. */
export function parsePath(cursor: AbapCursor, what: string): Expression {
  let path = parseName(cursor, what);
  for (let next = parseSelector(cursor, path); next; next = parseSelector(cursor, path)) path = next;
  return path;
}

/** Of the constructor expressions, only NEW and CAST can begin a chain. */
function isClosed(node: Expression): boolean {
  return 'operator' in node && node.kind !== 'new' && node.kind !== 'cast';
}

function parseSelector(cursor: AbapCursor, base: Expression): Expression | undefined {
  const { upper: selector, spaced } = cursor.peek();
  const kind = selector === '-' ? 'component' : selector === '->' ? 'attribute' : selector === '=>' && 'static';
  if (spaced || !kind) return undefined;
  const next = cursor.peek(1);
  if (next.spaced && kind === 'component') return undefined;
  cursor.index++;
  if (next.spaced) cursor.reject(cursor.peek(-1), SYNTAX.stray_blank, `No blank may follow "${selector}".`);
  if (kind === 'static' ? base.kind !== 'name' && base.kind !== 'dynamic' : isClosed(base))
    cursor.reject(
      cursor.peek(-1),
      GENERAL.syntax,
      kind === 'static'
        ? 'Only the name of a class or interface stands before "=>". Write "->".'
        : 'No part of this result can be addressed directly. Assign it to a variable first, or use LET.',
    );
  if (base.kind === 'call') cursor.since(702, cursor.peek(-1), 'Chaining behind a call');
  if (base.kind === 'row' && kind === 'attribute')
    cursor.since(750, cursor.peek(-1), '"->" directly behind a table expression');
  if (next.upper === '(' && kind === 'component') cursor.since(757, next, 'A dynamic component');
  if (next.upper === '(') return parseDynamic(cursor, base, selector);
  if (next.upper === '*' && kind === 'attribute') {
    cursor.index++;
    return { kind: 'dereference', at: cursor.from(base.at), base };
  }
  const name = next.kind === 'number' ? cursor.next() : cursor.name(kind === 'component' ? 'a component' : 'a member');
  return { kind, at: cursor.from(base.at), base, name };
}

export function parseSuffixes(cursor: AbapCursor, start: Expression): Expression {
  let chain = start;
  for (let length = 0; !cursor.peek().spaced; length++) {
    if (length > LONGEST_CHAIN) cursor.reject(cursor.peek(), PARSING.nesting_too_deep, 'This chain is too long.');
    const next = parseSelector(cursor, chain) ?? parseSuffix(cursor, chain);
    if (!next) break;
    chain = next;
  }
  return chain;
}

function parseSuffix(cursor: AbapCursor, base: Expression): Expression | undefined {
  const { upper } = cursor.peek();
  const next = cursor.peek(1);
  if (upper === '[') return parseBrackets(cursor, base);
  if (upper[0] === '\\') {
    cursor.since(740.05, cursor.next(), 'A mesh path');
    if (cursor.touches('+')) cursor.index++;
    const end = cursor.touches('[') ? cursor.index + cursor.closing() : 0;
    if (end) cursor.skip(() => cursor.index > end);
    return { kind: 'path', at: cursor.from(base.at), base };
  }
  if (base.kind === 'substring' || base.kind === 'call') return undefined;
  if (upper === '(' && (next.spaced || next.kind === 'literal' || next.kind === 'template')) {
    cursor.index++;
    const parsed = cursor.nested(() => parseCallArguments(cursor, base));
    cursor.close(')');
    return { kind: 'call', at: cursor.from(base.at), callee: base, arguments: parsed };
  }
  return upper === '(' || upper === '+' ? parseSubstring(cursor, base) : undefined;
}

function parseSubstring(cursor: AbapCursor, base: Expression): Expression {
  const amount = (): Expression =>
    cursor.peek(cursor.is('+') ? 1 : 0).kind === 'number'
      ? parseLiteral(cursor)
      : parsePath(cursor, 'a number or a name');
  const only =
    'An offset or length is one number or variable, without blanks. Calculate it first, or use substring( ).';
  let offset: Expression | undefined;
  let length: Expression | undefined;
  if (cursor.touches('+')) {
    const plus = cursor.next();
    if (cursor.peek().spaced && !cursor.atEnd && cursor.peek().kind !== 'symbol' && startsOperand(cursor))
      cursor.reject(plus, SYNTAX.missing_blank, 'A blank is missing before "+".');
    if (!cursor.peek().spaced && !cursor.is('(')) offset = amount();
  }
  if (offset && cursor.touches('(') && cursor.touches(')', 1)) cursor.expect('( )');
  else if (cursor.touches('(')) {
    const open = cursor.next();
    if (cursor.is(')')) cursor.reject(open, SYNTAX.missing_blank, 'A call needs a blank between its parentheses: ( ).');
    const isSimple = !cursor.peek().spaced && (cursor.accept('*') ?? cursor.attempt(() => (length = amount())));
    if (!isSimple || !cursor.touches(')')) {
      const isCall = base.at.end === open.start && cursor.peek().spaced;
      cursor.reject(
        open,
        isCall ? SYNTAX.missing_blank : SYNTAX.offset_expression,
        isCall ? 'In a call, "(" must be followed by a blank.' : only,
      );
    }
    cursor.index++;
  }
  if (offset && (cursor.touches('+') || cursor.touches('*')))
    cursor.reject(cursor.peek(), SYNTAX.offset_expression, only);
  return { kind: 'substring', at: cursor.from(base.at), base, offset, length };
}

/** Old code has a bare "+" for the offset 0, as in `a+ = b` or `MOVE a+ TO b`. */
function startsOperand(cursor: AbapCursor): boolean {
  return cursor.peek().kind !== 'word' || !/^(TO|INTO|EQ|NE|IS|CO|CA|CS|CP)$/.test(cursor.peek().upper);
}

function parseBrackets(cursor: AbapCursor, base: Expression): Expression {
  const open = cursor.next();
  if (cursor.touches(']')) {
    cursor.index++;
    return { kind: 'body', at: cursor.from(base.at), base };
  }
  cursor.since(740.02, open, 'A table expression');
  if (!cursor.peek().spaced)
    cursor.reject(open, SYNTAX.missing_blank, 'A table expression needs blanks inside its brackets: itab[ 1 ].');
  const row: TableRow = { kind: 'row', at: base.at, base, values: [] };
  const isKeyword = (): boolean =>
    cursor.peek(1).spaced &&
    cursor.peek(1).upper !== '=' &&
    cursor.peek(1).upper !== ']' &&
    operatorLength(cursor, 1) === 0;
  if (isKeyword() && cursor.acceptOne('KEY', 'TABLE KEY') && !cursor.is('=', 1)) {
    row.key = parseNamedOrDynamic(cursor, 'the name of a key');
    if (isKeyword() && cursor.accept('INDEX')) row.index = parseExpression(cursor);
    else if (isKeyword()) cursor.accept('COMPONENTS');
  }
  cursor.nested(() => {
    while (!row.index && (row.values.length === 0 || !cursor.is(']'))) {
      const first = isDynamic(cursor) ? parseDynamic(cursor) : parseExpression(cursor);
      if (row.values.length === 0 && !row.key && !cursor.accept('=')) row.index = first;
      else row.values.push(keyValue(cursor, first));
    }
  });
  cursor.close(']');
  row.at = cursor.from(base.at);
  return row;
}

function keyValue(cursor: AbapCursor, component: Expression): KeyValue {
  if (cursor.peek(-1).upper !== '=') cursor.expect('=');
  return { component, value: parseExpression(cursor) };
}

export function parseKeyValue(cursor: AbapCursor): KeyValue {
  return keyValue(cursor, parseNamedOrDynamic(cursor, 'a component'));
}
