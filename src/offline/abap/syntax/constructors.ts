// VALUE, NEW, COND and the other constructor operators.

import type { Token } from '../../parsing/token.js';
import { isNamed, parseNamedArguments } from './arguments.js';
import { parseCondition } from './conditions.js';
import { parseCorresponding } from './corresponding.js';
import type { AbapCursor } from './cursor.js';
import { SYNTAX } from './explanations.js';
import {
  openParenthesis,
  operatorLength,
  parseExpression,
  parseKeyValue,
  parseNamedOrDynamic,
  parseOperand,
  parsePath,
} from './expressions.js';
import { acceptKeyword, parseHelpers, parseIterations, parseLet, parseRowRange } from './iterations.js';
import { parseMessage } from './literals.js';
import type { Assignment, Choice, Content, Expression, Helper } from './nodes.js';

const SINCE = new Map(
  Object.entries({
    VALUE: 740.02,
    NEW: 740.02,
    CONV: 740.02,
    EXACT: 740.02,
    CAST: 740.02,
    REF: 740.02,
    COND: 740.02,
    SWITCH: 740.02,
    CORRESPONDING: 740.05,
    REDUCE: 740.08,
    FILTER: 740.08,
  }),
);
export const ASSIGNING_OPERATORS = new Set(['=', '?=', '+=', '-=', '*=', '/=', '&&=']);

/** What all of them begin with. */
export interface Head {
  at: Token;
  operator: Token;
  typeName?: Expression;
  helpers: Helper[];
}

export function isConstructorOperator(word: string): boolean {
  return SINCE.has(word);
}

export function isConstructor(cursor: AbapCursor): boolean {
  if (!isConstructorOperator(cursor.peek().upper)) return false;
  const name = cursor.peek(1);
  if (name.upper === '#') return true;
  let ahead = 2;
  while (cursor.touches('=>', ahead) || cursor.touches('-', ahead) || cursor.touches('->', ahead)) ahead += 2;
  if (name.kind !== 'word' || !name.spaced) return false;
  const inside = cursor.peek(ahead + 1);
  if (cursor.touches('(', ahead))
    return (
      inside.spaced ||
      (inside.kind !== 'number' && (inside.kind !== 'word' || (cursor.index > 0 && cursor.peek(-1).upper === '=')))
    );
  return cursor.peek().upper === 'CONV' && /^(LENGTH|DECIMALS)$/.test(cursor.peek(ahead).upper);
}

export function parseConstructor(cursor: AbapCursor): Expression {
  const operator = cursor.next();
  const typeName = cursor.accept('#') ? undefined : parsePath(cursor, 'a type');
  if (/^(LENGTH|DECIMALS)$/.test(cursor.peek().upper))
    cursor.reject(
      cursor.peek(),
      SYNTAX.anonymous_type,
      `${operator.upper} takes only the name of a type. Declare one with TYPES first.`,
    );
  if (cursor.is('(') && cursor.peek().spaced)
    cursor.reject(cursor.peek(), SYNTAX.stray_blank, 'No blank may come before this "(".');
  openParenthesis(cursor);
  cursor.since(SINCE.get(operator.upper) ?? 0, operator, `The operator ${operator.upper}`);
  const node = parseBody(cursor, { at: operator, operator, typeName, helpers: parseLet(cursor) });
  cursor.close(')');
  node.at = cursor.from(operator);
  return node;
}

function parseBody(cursor: AbapCursor, head: Head): Expression {
  const kind = head.operator.upper.toLowerCase();
  switch (kind) {
    case 'value':
    case 'new':
      return { kind, ...head, content: parseContent(cursor, head.operator, false) };
    case 'conv':
    case 'exact':
    case 'cast':
    case 'ref': {
      if (cursor.is(')'))
        cursor.reject(
          cursor.peek(),
          SYNTAX.missing_argument,
          `${head.operator.upper} needs an operand.${kind === 'ref' ? ' NEW creates a data object; VALUE #( ) is an initial reference.' : ''}`,
        );
      return {
        kind,
        ...head,
        value: parseExpression(cursor),
        fallback: kind === 'ref' ? parseFallback(cursor) : undefined,
      };
    }
    case 'cond':
    case 'switch':
      return {
        kind,
        ...head,
        subject: kind === 'switch' ? parseExpression(cursor) : undefined,
        branches: parseBranches(cursor, kind),
      };
    case 'reduce':
      return parseReduction(cursor, head);
    case 'filter':
      return parseFilter(cursor, head);
    default:
      return parseCorresponding(cursor, head);
  }
}

function parseFallback(cursor: AbapCursor): Content['fallback'] {
  const addition = cursor.acceptOne('OPTIONAL', 'DEFAULT');
  if (!addition) return undefined;
  cursor.since(740.08, cursor.peek(-1), addition);
  return addition === 'OPTIONAL' ? 'optional' : parseExpression(cursor);
}

function parseContent(cursor: AbapCursor, first: Token, isRow: boolean): Content {
  const content: Content = { kind: 'content', at: first, helpers: parseLet(cursor), iterations: [], items: [], isRow };
  const isOpen = (): boolean => cursor.is('(') && operatorLength(cursor, cursor.closing() + 1) === 0;
  if (isRow && cursor.is('LINES OF') && cursor.accept('LINES OF')) {
    cursor.since(740.08, cursor.peek(-2), 'LINES OF in a constructor expression');
    content.lines = { table: parseOperand(cursor), ...parseRowRange(cursor) };
    return content;
  }
  if (cursor.is('BASE') && acceptKeyword(cursor, 'BASE', 740.08)) content.base = parseExpression(cursor);
  if (cursor.is('FOR')) content.iterations = parseIterations(cursor);
  for (;;) {
    if (isNamed(cursor)) content.items.push(parseKeyValue(cursor));
    else if (isOpen()) {
      const open = openParenthesis(cursor);
      const row = cursor.nested(() => parseContent(cursor, open, true));
      cursor.close(')');
      content.items.push({ ...row, at: cursor.from(open) });
    } else break;
  }
  if (content.iterations.length > 0 && content.items.length === 0) cursor.stop('a row in parentheses');
  if (content.items.length === 0 && !content.base && !cursor.is(')')) {
    content.value = parseExpression(cursor);
    content.fallback = parseFallback(cursor);
  }
  return content;
}

function parseThrow(cursor: AbapCursor): Expression {
  const first = cursor.peek(-1);
  if (!cursor.touches('(', 1)) cursor.acceptOne('RESUMABLE', 'SHORTDUMP');
  const className = parsePath(cursor, 'an exception class');
  cursor.expect('(');
  const message: Expression[] = [];
  if (!cursor.accept('USING MESSAGE') && acceptKeyword(cursor, 'MESSAGE')) {
    if (!cursor.is('ID')) parseMessage(cursor);
    while (cursor.acceptOne('ID', 'TYPE', 'NUMBER')) message.push(parseOperand(cursor));
    const hasMore = (): boolean => !cursor.is(')') && !isNamed(cursor) && !cursor.is('EXPORTING');
    if (cursor.accept('WITH'))
      for (let count = 0; count < 4 && hasMore(); count++) message.push(parseExpression(cursor));
    if (hasMore()) cursor.stop(')');
  }
  acceptKeyword(cursor, 'EXPORTING');
  const parsed = isNamed(cursor)
    ? parseNamedArguments(cursor, 'EXPORTING')
    : cursor.is(')')
      ? []
      : [{ section: 'EXPORTING' as const, value: parseExpression(cursor) }];
  cursor.close(')');
  return { kind: 'throw', at: cursor.from(first), className, message, arguments: parsed };
}

function parseBranches(cursor: AbapCursor, kind: 'cond' | 'switch'): Choice['branches'] {
  const outcome = (): { helpers: Helper[]; result: Expression } => ({
    helpers: parseLet(cursor),
    result: cursor.is('THROW') && acceptKeyword(cursor, 'THROW') ? parseThrow(cursor) : parseExpression(cursor),
  });
  const branches: Choice['branches'] = [];
  cursor.expect('WHEN');
  do {
    const values: Expression[] = [];
    if (kind === 'switch')
      do values.push(parseOperand(cursor));
      while (cursor.accept('OR'));
    const condition = kind === 'cond' ? parseCondition(cursor) : undefined;
    cursor.expect('THEN');
    branches.push({ condition, values, ...outcome() });
  } while (cursor.accept('WHEN'));
  if (cursor.accept('ELSE')) branches.push({ values: [], ...outcome() });
  return branches;
}

export function parseAssignment(cursor: AbapCursor, allowsSeveral: boolean): Assignment {
  const first = cursor.peek();
  const targets = [parseOperand(cursor)];
  const operator = ASSIGNING_OPERATORS.has(cursor.peek().upper) ? cursor.next() : cursor.stop('=');
  if (operator.upper !== '=' && operator.upper !== '?=')
    cursor.since(allowsSeveral ? 754 : 755, operator, `The operator ${operator.upper}`);
  let value = parseExpression(cursor);
  while (allowsSeveral && operator.upper === '=' && value.kind !== 'operation' && cursor.is('=')) {
    cursor.index++;
    targets.push(value);
    value = parseExpression(cursor);
  }
  return { kind: 'Assignment', at: cursor.from(first), targets, operator, value };
}

function parseReduction(cursor: AbapCursor, head: Head): Expression {
  cursor.expect('INIT');
  const accumulators = parseHelpers(cursor);
  const iterations = parseIterations(cursor);
  if (iterations.length === 0) cursor.stop();
  cursor.expect('NEXT');
  const steps: Assignment[] = [];
  do steps.push(parseAssignment(cursor, false));
  while (cursor.peek().kind === 'word');
  return { kind: 'reduce', ...head, accumulators, iterations, steps };
}

function parseFilter(cursor: AbapCursor, head: Head): Expression {
  const parseKey = (): Expression | undefined =>
    cursor.accept('USING KEY') && parseNamedOrDynamic(cursor, 'the name of a key');
  const table = parseOperand(cursor);
  cursor.accept('EXCEPT');
  const key = parseKey();
  cursor.accept('EXCEPT');
  const filterTable = cursor.accept('IN') && parseOperand(cursor);
  const filterKey = filterTable && parseKey();
  cursor.expect('WHERE');
  return { kind: 'filter', ...head, table, key, filterTable, filterKey, where: parseCondition(cursor) };
}
