// LET and FOR, which bring names of their own into a constructor expression.
import { isNamed } from './arguments.js';
import { parseCondition } from './conditions.js';
import type { AbapCursor } from './cursor.js';
import {
  isDynamic,
  openParenthesis,
  parseExpression,
  parseNamedOrDynamic,
  parseOperand,
  parsePath,
} from './expressions.js';
import type { GroupKey, Helper, Iteration, RowRange } from './nodes.js';

/** Takes a keyword unless it is the name of a component or variable here. */
export function acceptKeyword(cursor: AbapCursor, keyword: string, since = 0): boolean {
  const { spaced, kind, upper } = cursor.peek(1);
  const isName = !spaced || (kind === 'symbol' && upper !== '(' && upper !== '-');
  const token = isName ? undefined : cursor.accept(keyword);
  if (token) cursor.since(since, token, keyword);
  return token !== undefined;
}

export function parseHelpers(cursor: AbapCursor): Helper[] {
  const helpers: Helper[] = [];
  do {
    const name = cursor.name();
    if (cursor.accept('TYPE')) helpers.push({ name, typeName: parsePath(cursor, 'a type') });
    else helpers.push({ name, value: cursor.expect('=') && parseExpression(cursor) });
  } while (cursor.peek().kind === 'word' && (cursor.is('=', 1) || cursor.is('TYPE', 1)));
  return helpers;
}

export function parseLet(cursor: AbapCursor): Helper[] {
  if (!cursor.is('LET') || !acceptKeyword(cursor, 'LET', 740.05)) return [];
  const helpers = parseHelpers(cursor);
  cursor.expect('IN');
  return helpers;
}

export function parseRowRange(cursor: AbapCursor): RowRange {
  const range: RowRange = { bounds: [] };
  for (;;) {
    if (cursor.is('=', 1)) return range;
    if (cursor.accept('USING KEY')) range.key = parseNamedOrDynamic(cursor, 'the name of a key');
    else if (cursor.acceptOne('FROM', 'TO')) range.bounds.push(parseExpression(cursor));
    else if (acceptKeyword(cursor, 'STEP', 757)) {
      range.step = parseExpression(cursor);
      range.bounds.push(range.step);
    } else if (cursor.accept('WHERE')) {
      const isPlain = !isDynamic(cursor);
      if (isPlain) openParenthesis(cursor);
      range.where = parseCondition(cursor, true);
      if (isPlain) cursor.close(')');
    } else return range;
  }
}

export function parseGroupKey(cursor: AbapCursor): GroupKey {
  if (!cursor.is('(') || !cursor.is('=', 2)) return parseExpression(cursor);
  cursor.index++;
  const parts = [];
  while (isNamed(cursor)) {
    const name = cursor.name();
    cursor.expect('=');
    parts.push({ name, value: cursor.acceptOne('GROUP SIZE', 'GROUP INDEX') ? undefined : parseExpression(cursor) });
  }
  cursor.close(')');
  return parts;
}

function parseIteration(cursor: AbapCursor): Iteration {
  if (cursor.is('=', 1) || cursor.is('TYPE', 1)) {
    const name = cursor.name();
    const counter: Helper =
      cursor.next().upper === '='
        ? { name, value: parseExpression(cursor) }
        : { name, typeName: parsePath(cursor, 'a type') };
    const next = cursor.accept('THEN') && parseExpression(cursor);
    const keyword = cursor.expectOne('UNTIL', 'WHILE');
    cursor.since(740.08, cursor.peek(-1), `FOR … ${keyword}`);
    return { kind: 'counting', counter, next, condition: parseCondition(cursor), helpers: parseLet(cursor) };
  }
  const isGrouped = !cursor.is('IN', 1) && cursor.accept('GROUPS');
  if (isGrouped) cursor.since(740.08, isGrouped, 'FOR GROUPS');
  const groupName = isGrouped && !cursor.is('OF') ? cursor.name() : undefined;
  if (isGrouped) cursor.expect('OF');
  const row = cursor.name();
  cursor.expectOne('IN', '=');
  const ofGroup =
    cursor.is('GROUP') &&
    cursor.peek(1).kind === 'word' &&
    !/^(WHERE|INDEX|FROM|USING|NEXT|LET|FOR)$/.test(cursor.peek(1).upper) &&
    acceptKeyword(cursor, 'GROUP', 740.08);
  const table = parseOperand(cursor);
  let index = cursor.accept('INDEX INTO') && cursor.name();
  const range = parseRowRange(cursor);
  index ??= cursor.accept('INDEX INTO') && cursor.name();
  const rest = parseRowRange(cursor);
  const rows = { row, table, ofGroup, index, ...range, ...rest, bounds: [...range.bounds, ...rest.bounds] };
  if (!isGrouped) return { kind: 'rows', ...rows, helpers: parseLet(cursor) };
  const key = cursor.expect('GROUP BY') && parseGroupKey(cursor);
  if (cursor.acceptOne('ASCENDING', 'DESCENDING')) cursor.accept('AS TEXT');
  const withoutMembers = cursor.accept('WITHOUT MEMBERS');
  return { kind: 'rows', ...rows, group: { name: groupName, key, withoutMembers }, helpers: parseLet(cursor) };
}

export function parseIterations(cursor: AbapCursor): Iteration[] {
  const iterations: Iteration[] = [];
  while (acceptKeyword(cursor, 'FOR', 740.05)) iterations.push(parseIteration(cursor));
  return iterations;
}
