import { GENERAL } from '../../diagnostics/explanations.js';
import type { Token } from '../../parsing/token.js';
import type { AbapCursor } from './cursor.js';
import { SYNTAX } from './explanations.js';
import {
  isDynamic,
  openParenthesis,
  operatorLength,
  parseDynamic,
  parseExpression,
  parseOperand,
  parsePath,
} from './expressions.js';
import type { Condition, Expression } from './nodes.js';

const COMPARISONS = new Set('= <> >< < > <= >= =< => EQ NE LT GT LE GE CO CN CA NA CS NS CP NP O Z M'.split(' '));
const BYTE_COMPARISONS = new Set('CO CN CA NA CS NS'.split(' '));
const FURTHER_OPERATORS = new Set(['IS', 'IN', 'BETWEEN', 'NOT', 'BYTE']);

/** With `ofRows`, as behind WHERE, a left side may be named at run time. */
export function parseCondition(cursor: AbapCursor, ofRows = false): Condition {
  const first = parseTerm(cursor, ofRows);
  const operands = [first];
  const operators: Token[] = [];
  while (cursor.accept('AND') ?? cursor.accept('OR') ?? (cursor.is('EQUIV') && cursor.next())) {
    if (cursor.is('EQUIV', -1)) cursor.since(702, cursor.peek(-1), 'EQUIV');
    operators.push(cursor.peek(-1));
    operands.push(parseTerm(cursor, ofRows));
  }
  return operators.length === 0 ? first : { kind: 'junction', at: cursor.from(first.at), operands, operators };
}

function isOperator(cursor: AbapCursor, ahead: number): boolean {
  const { upper } = cursor.peek(ahead);
  // Behind the parentheses of a WHERE, IN may also end a LET.
  return COMPARISONS.has(upper) || FURTHER_OPERATORS.has(upper) || operatorLength(cursor, ahead) > 0;
}

function parseTerm(cursor: AbapCursor, ofRows: boolean): Condition {
  const first = cursor.peek();
  if (first.upper === 'NOT' && cursor.peek(1).spaced && !cursor.is('=', 1)) {
    cursor.index++;
    const operands = [cursor.nested(() => parseTerm(cursor, ofRows))];
    return { kind: 'junction', at: cursor.from(first), operands, operators: [first] };
  }
  if (ofRows && isDynamic(cursor) && cursor.closing() < 8) return parseRelation(cursor, parseDynamic(cursor));
  if (ofRows && cursor.is('TABLE LINE')) return parseRelation(cursor, parseTableLine(cursor));
  if (first.upper !== '(' || isOperator(cursor, cursor.closing() + 1))
    return parseRelation(cursor, parseExpression(cursor));
  openParenthesis(cursor);
  const operands = [cursor.nested(() => parseCondition(cursor, ofRows))];
  cursor.close(')');
  return { kind: 'junction', at: cursor.from(first), operands, operators: [first] };
}

/** The old spelling of table_line. */
function parseTableLine(cursor: AbapCursor): Expression {
  cursor.index += 2;
  const name = { ...cursor.joined(cursor.index - 2), upper: 'TABLE_LINE' };
  return { kind: 'name', at: name, name };
}

function parseRelation(cursor: AbapCursor, left: Expression): Condition {
  const start = cursor.index;
  const compared = (parseRight: () => Expression[]): Condition => {
    const operator = cursor.joined(cursor.tokens[start]?.upper === 'NOT' ? start + 1 : start);
    const right = parseRight();
    return { kind: 'comparison', at: cursor.from(left.at), left, operator, right };
  };
  const { upper } = cursor.peek();
  const isBytewise = upper === 'BYTE' && cursor.touches('-', 1) && BYTE_COMPARISONS.has(cursor.peek(2).upper);
  const standsAlone = left.kind === 'call' || left.kind === 'dynamic';
  if (isBytewise || COMPARISONS.has(upper)) {
    cursor.index += isBytewise ? 3 : 1;
    return compared(() => [parseExpression(cursor)]);
  }
  if (upper === 'IS') return parsePredicate(cursor, left);
  if (cursor.acceptOne('BETWEEN', 'NOT BETWEEN'))
    return compared(() => [parseExpression(cursor), cursor.expect('AND') && parseExpression(cursor)]);
  if (cursor.acceptOne('IN', 'NOT IN')) return compared(() => parseCandidates(cursor));
  if (standsAlone) return { kind: 'predicate', at: left.at, operand: left };
  if (left.kind === 'name' && cursor.isSelectionTable(left.name.upper))
    return { kind: 'predicate', at: left.at, operand: left, test: 'INITIAL' };
  const glued = left.kind === 'name' && /.(<>|[<>])./.exec(left.name.text.replace(/^<.*?>/, '_'))?.[1];
  if (glued) cursor.reject(left.at, SYNTAX.missing_blank, `The operator ${glued} needs a blank on each side.`);
  if (cursor.atEnd || /^(AND|OR|THEN|\))$/.test(upper))
    cursor.reject(
      left.at,
      SYNTAX.missing_comparison,
      'A value alone is no condition. Compare it, as in "= abap_true" or "IS NOT INITIAL".',
    );
  return cursor.stop('a comparison operator');
}

/** A ranges table, or an old list in parentheses. */
function parseCandidates(cursor: AbapCursor): Expression[] {
  if ((cursor.is('(') && cursor.peek(1).spaced) || cursor.is('['))
    cursor.reject(cursor.peek(), GENERAL.syntax, 'IN takes a ranges table, not a list. Join comparisons with OR.');
  if (!cursor.is('(')) return [parseOperand(cursor)];
  const values: Expression[] = [];
  do {
    cursor.index++;
    values.push(parseOperand(cursor));
  } while (cursor.is(','));
  if (values.length === 1) cursor.stop(',');
  cursor.expect(')');
  return values;
}

function parsePredicate(cursor: AbapCursor, operand: Expression): Condition {
  cursor.index++;
  cursor.accept('NOT');
  const test = cursor.expectOne('INITIAL', 'BOUND', 'ASSIGNED', 'SUPPLIED', 'INSTANCE OF', 'REQUESTED');
  if (test === 'INSTANCE OF') cursor.since(750, cursor.peek(-2), 'IS INSTANCE OF');
  if (test === 'REQUESTED') cursor.notInCloud(cursor.peek(-1), 'IS REQUESTED');
  const className = test === 'INSTANCE OF' ? parsePath(cursor, 'a class or interface') : undefined;
  return { kind: 'predicate', at: cursor.from(operand.at), operand, test, className };
}
