// SQL expressions.

import { FUNCTIONS } from '../../../model/sql/functions.js';
import { quoted, type Token } from '../../../parsing/token.js';
import { SYNTAX } from '../../syntax/explanations.js';
import { parseLiteral } from '../../syntax/literals.js';
import { parseCall } from './calls.js';
import { parseInnerCondition } from './conditions.js';
import { ESCAPED, pieceOf, type SqlParser } from './parser.js';
import { isExpression, type Parameter, type Step, type Term } from './tree.js';

export const OPERATORS = new Set(['+', '-', '*', '/', '&&']);
export const COMPARISONS = new Set([
  '=',
  '<>',
  '<',
  '>',
  '<=',
  '>=',
  'EQ',
  'NE',
  'LT',
  'GT',
  'LE',
  'GE',
  '><',
  '=<',
  '=>',
]);
const NO_OPERAND = /^(AND|OR|THEN|ELSE|SELECT)$/;
const CARDINALITIES = ['EXACT ONE', 'ONE', 'MANY'];

export function parseTerm(sql: SqlParser): Term {
  const { cursor } = sql;
  const first = cursor.peek();
  const operands = [parseSigned(sql)];
  const operators: Token[] = [];
  while (OPERATORS.has(cursor.peek().upper) && cursor.peek(1).spaced) {
    operators.push(cursor.next());
    if (cursor.is('-') && cursor.peek(1).kind !== 'number')
      sql.refuse(cursor.peek(), 'A sign cannot follow an operator. Put it in parentheses with its operand.');
    operands.push(parseSigned(sql));
  }
  return operators.length === 0 && operands[0]
    ? operands[0]
    : { kind: 'operation', at: cursor.from(first), operators, operands };
}

function parseSigned(sql: SqlParser): Term {
  const { cursor } = sql;
  if (!cursor.is('-') || (cursor.peek(1).kind === 'number' && !cursor.peek(1).spaced)) return parsePrimary(sql);
  const sign = cursor.next();
  const operands = [parsePrimary(sql)];
  return { kind: 'operation', at: cursor.from(sign), operators: [sign], operands };
}

function parsePrimary(sql: SqlParser): Term {
  const { cursor } = sql;
  const [first, next] = [cursor.peek(), cursor.peek(1)];
  if (first.upper === '(') return cursor.nested(() => parseParenthesized(sql));
  if (first.upper === '+' && next.kind === 'word' && !next.spaced) return parseColumn(sql);
  if (first.kind !== 'word') return sql.value('a column or value');
  if (next.kind === 'literal' && !next.spaced && next.text[0] === '`') {
    sql.needs(755, cursor.next(), 'A typed literal');
    const value = parseLiteral(cursor);
    return { kind: 'literal', at: cursor.from(first), value, typeName: first };
  }
  if (first.upper === 'CASE') return cursor.nested(() => parseCase(sql));
  if (first.upper === 'NULL') {
    sql.needs(756, cursor.next(), 'NULL as a value');
    return { kind: 'keyword', at: first };
  }
  const isCall =
    first.upper[0] !== '\\' &&
    cursor.touches('(', 1) &&
    (cursor.peek(2).spaced || (FUNCTIONS.sql.has(first.upper) && cursor.peek(2).kind !== 'number'));
  if (isCall || cursor.is('COUNT ( *')) return cursor.nested(() => parseCall(sql));
  if (FUNCTIONS.sql.has(first.upper) && next.upper === '(' && next.spaced && cursor.peek(2).spaced)
    cursor.reject(next, SYNTAX.stray_blank, `No blank may stand between ${quoted(first)} and "(".`);
  if ((sql.atClause() || NO_OPERAND.test(first.upper)) && !COMPARISONS.has(next.upper) && next.upper !== ',')
    cursor.stop('a column or value');
  const isChain = !next.spaced && /^(-|->|=>|\+|\(|\[)$/.test(next.upper) && first.upper[0] !== '\\';
  return isChain || first.upper[0] === '<' ? sql.host() : parseColumn(sql);
}

export function parseSubquery(sql: SqlParser): Term {
  const open = sql.cursor.expect('(');
  const isDoubled = sql.cursor.is('( SELECT') && sql.cursor.is(')', sql.cursor.closing() + 1);
  if (isDoubled) sql.cursor.index++;
  const query = sql.subquery();
  if (isDoubled) sql.cursor.expect(')');
  sql.refuseForeign();
  sql.cursor.expect(')');
  return { kind: 'subquery', at: sql.cursor.from(open), query };
}

export function atSubquery({ cursor }: SqlParser): boolean {
  return cursor.is('( SELECT');
}

function parseParenthesized(sql: SqlParser): Term {
  const { cursor } = sql;
  if (atSubquery(sql))
    sql.foreign(cursor.peek(1), 'A subquery can only follow a comparison operator, IN or EXISTS. Use a join or WITH.');
  const open = cursor.next();
  const operands = sql.commas(() => parseTerm(sql));
  sql.close(open);
  return { kind: operands.length > 1 ? 'tuple' : 'operation', at: cursor.from(open), operators: [], operands };
}

/** A name, which begins with "+" if it is that of a common table expression. */
export function parseName({ cursor }: SqlParser, what: string): Token {
  const start = cursor.index;
  if (cursor.is('+') && !cursor.peek(1).spaced) cursor.index++;
  cursor.name(what);
  return cursor.joined(start);
}

function parseColumn(sql: SqlParser): Term {
  const { cursor } = sql;
  const first = cursor.peek();
  const word = first.upper[0] === '\\' ? undefined : parseName(sql, 'a column');
  const cut = word?.text.indexOf('~') ?? -1;
  const source = word && cut > 0 ? pieceOf(word, 0, cut) : undefined;
  if (word && !word.text.endsWith('~')) {
    const name = source ? pieceOf(word, cut + 1) : word;
    if (name.text === '*') return { kind: 'all', at: word, source };
    return { kind: 'column', at: word, source, path: [], name, host: { kind: 'name', at: word, name: word } };
  }
  const path = parsePath(sql);
  if (path.length === 0) cursor.stop('a column');
  cursor.expect('-');
  const name = cursor.name('an element');
  return { kind: 'column', at: cursor.from(first), source, path, name };
}

export function acceptCardinality({ cursor }: SqlParser): boolean {
  const hasSource = CARDINALITIES.some((each) => cursor.is(`${each} TO`)) && cursor.acceptOne(...CARDINALITIES);
  if (!hasSource && !cursor.is('TO')) return false;
  cursor.expect('TO');
  cursor.expectOne(...CARDINALITIES);
  return true;
}

export function parseNamed(sql: SqlParser): Parameter {
  const name = sql.cursor.name('a parameter');
  sql.cursor.expect('=');
  const all = name.upper === 'OCCURRENCE' && sql.cursor.accept('ALL');
  return { name, value: all ? { kind: 'keyword', at: all } : parseTerm(sql) };
}

export function parseParameters(sql: SqlParser): Pick<Step, 'parameters' | 'isCalled'> {
  const { cursor } = sql;
  if (!cursor.touches('(')) return { parameters: [] };
  sql.needs(740.08, cursor.next(), 'A parameter of a view');
  const parameters = cursor.is(')') ? [] : sql.commas(() => parseNamed(sql));
  cursor.expect(')');
  const odd = parameters.find(({ value }) => isExpression(value))?.value;
  if (odd) sql.refuse(odd.at, 'A parameter of a view takes a literal, a host variable or @( … ), no SQL expression.');
  return { parameters, isCalled: true };
}

function parseFilter(sql: SqlParser): Term | undefined {
  const { cursor } = sql;
  if (!cursor.touches('[')) return undefined;
  sql.needs(752, cursor.next(), 'A filter in a path');
  const isCounted = cursor.is('(') && cursor.is(')', 2) && /^[12*]$/.test(cursor.peek(1).upper);
  if (isCounted) cursor.index += 3;
  const join = cursor.acceptOne('INNER', 'LEFT OUTER', 'RIGHT OUTER');
  const hasAttributes = isCounted || acceptCardinality(sql) || join !== undefined;
  if (!cursor.is(']')) hasAttributes ? cursor.expect('WHERE') : cursor.accept('WHERE');
  const filter = hasAttributes && cursor.is(']') ? undefined : parseInnerCondition(sql);
  cursor.expect(']');
  return filter;
}

/** The associations that follow. */
export function parsePath(sql: SqlParser): Step[] {
  const { cursor } = sql;
  const steps: Step[] = [];
  while (cursor.peek().upper[0] === '\\') {
    cursor.since(750, cursor.peek(), 'A path expression');
    sql.needs(ESCAPED, cursor.peek(), 'A path expression');
    const name = pieceOf(cursor.next(), 1);
    steps.push(cursor.nested(() => ({ name, ...parseParameters(sql), filter: parseFilter(sql) })));
  }
  return steps;
}

function parseCase(sql: SqlParser): Term {
  const { cursor } = sql;
  const first = cursor.next();
  const isSearched = cursor.is('WHEN');
  sql.needs(isSearched ? 740.08 : ESCAPED, first, 'CASE in ABAP SQL');
  const tests = isSearched ? [] : [parseTerm(sql)];
  const operands: Term[] = [];
  cursor.expect('WHEN');
  do {
    tests.push(isSearched ? parseInnerCondition(sql) : parseTerm(sql));
    cursor.expect('THEN');
    operands.push(parseTerm(sql));
  } while (cursor.accept('WHEN'));
  if (cursor.accept('ELSE')) operands.push(parseTerm(sql));
  cursor.expect('END');
  return { kind: 'case', at: cursor.from(first), tests, operands };
}
