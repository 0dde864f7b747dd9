// Functions, with their windows.

import { AGGREGATES, FUNCTIONS } from '../../../model/sql/functions.js';
import type { Token } from '../../../parsing/token.js';
import { SYNTAX } from '../../syntax/explanations.js';
import { SQL_SYNTAX } from './explanations.js';
import type { SqlParser } from './parser.js';
import { parseNamed, parseTerm } from './terms.js';
import { type Call, contains, isAggregate, isExpression, type Term } from './tree.js';

export function parseSortKey(sql: SqlParser): Term {
  const term = parseTerm(sql);
  sql.cursor.acceptOne('ASCENDING', 'DESCENDING');
  if (!sql.acceptSince(755, 'NULLS FIRST')) sql.acceptSince(755, 'NULLS LAST');
  if (/^(ASC|DESC)$/.test(sql.cursor.peek().upper)) sql.refuseForeign();
  return term;
}

/** Of a window, of STRING_AGG or of siblings. */
export function parseSortColumns(sql: SqlParser): Term[] {
  const terms = sql.commas(() => parseSortKey(sql));
  const odd = terms.find((each) => isExpression(each) && !contains(each, isAggregate));
  return odd ? sql.refuse(odd.at, 'This ORDER BY takes columns, not expressions. Calculate it in WITH first.') : terms;
}

export const NEEDS_WINDOW = /^(ROW_NUMBER|RANK|DENSE_RANK|LEAD|LAG|FIRST_VALUE|LAST_VALUE|NTILE)$/;

/** Where an end of a frame lies, counted from the current row. */
function parseBound(sql: SqlParser, isStart: boolean): number {
  const { cursor } = sql;
  if (cursor.accept('CURRENT ROW')) return 0;
  const rows = cursor.is('UNBOUNDED') ? Number.POSITIVE_INFINITY : Number(cursor.peek().text);
  if (cursor.accept('UNBOUNDED')) return cursor.expect(isStart ? 'PRECEDING' : 'FOLLOWING') && (isStart ? -rows : rows);
  sql.addition('distance');
  return cursor.expectOne('PRECEDING', 'FOLLOWING') === 'PRECEDING' ? -rows : rows;
}

function parseWindow(sql: SqlParser, name: Token, isDistinct: boolean): Term[] {
  const { cursor } = sql;
  const refuse = (text: string): never => cursor.reject(name, SQL_SYNTAX.sql_window, `${name.upper} ${text}`);
  if (!cursor.touches('(') && cursor.is('('))
    cursor.reject(cursor.peek(), SYNTAX.stray_blank, 'No blank may stand between "OVER" and "(".');
  cursor.expect('(');
  const terms = cursor.accept('PARTITION BY') ? sql.commas(() => parseTerm(sql)) : [];
  if (terms.some((each) => contains(each, isAggregate))) refuse('cannot be partitioned by an aggregate function.');
  const isSorted = cursor.accept('ORDER BY');
  if (isSorted) terms.push(...parseSortColumns(sql));
  const frame =
    cursor.is('ROWS') && ['ROWS BETWEEN', 'AND'].map((word) => cursor.expect(word) && parseBound(sql, word !== 'AND'));
  cursor.expect(')');
  const ranks = NEEDS_WINDOW.test(name.upper);
  const aggregates = AGGREGATES.test(name.upper) && !/^(STRING_AGG|GROUPING|PRODUCT)$/.test(name.upper);
  if (!ranks && !aggregates && FUNCTIONS.sql.has(name.upper)) refuse('is no window function. Leave out OVER.');
  if (!isSorted && (frame || (ranks && name.upper !== 'ROW_NUMBER'))) refuse('needs ORDER BY in this window.');
  if (frame && Number(frame[0]) > Number(frame[1])) refuse('has a frame that ends before it begins.');
  if (isDistinct && name.upper !== 'COUNT') refuse('takes no DISTINCT in a window.');
  if (isDistinct) sql.needs(816, name, 'DISTINCT in a window');
  return terms;
}

export function parseCall(sql: SqlParser): Term {
  const { cursor } = sql;
  const [name, open] = [cursor.next(), cursor.next()];
  const isSpatial = name.upper.startsWith('ST_');
  const release = FUNCTIONS.sql.get(name.upper)?.release ?? (isSpatial ? 816 : 0);
  if (release > 0) sql.needs(release, name, `The SQL function ${name.upper}`);
  if (!cursor.peek().spaced && cursor.peek().kind === 'word' && cursor.touches(')', 1))
    cursor.reject(
      open,
      SYNTAX.missing_blank,
      `A function needs blanks inside its parentheses: ${name.text}( ${cursor.peek().text} ).`,
    );
  const isDistinct =
    AGGREGATES.test(name.upper) && !/^(CORR|GROUPING)/.test(name.upper) && Boolean(cursor.accept('DISTINCT'));
  const call: Call = {
    kind: 'call',
    at: name,
    name,
    operands: [],
    names: [],
    extras: [],
    isWindow: false,
    isDistinct,
  };
  if (isDistinct && name.upper === 'STRING_AGG') sql.needs(816, name, 'DISTINCT in STRING_AGG');
  if (name.upper === 'COUNT' && !isDistinct && cursor.is('*'))
    call.operands.push({ kind: 'keyword', at: cursor.next() });
  else if (!cursor.is(')')) {
    if (!isDistinct && name.upper === 'COUNT') sql.needs(754, name, 'COUNT of a column without DISTINCT');
    // A comparison is no operand, and is refused at its "=".
    const takesNames = !AGGREGATES.test(name.upper) && name.upper !== 'CAST';
    const given = sql.commas(() => (takesNames && cursor.is('=', 1) ? parseNamed(sql) : { value: parseTerm(sql) }));
    call.operands = given.map(({ value }) => value);
    call.names = given.map((each) => ('name' in each ? each.name : undefined));
  }
  if (name.upper === 'CAST' ? cursor.expect('AS') : name.upper === 'AVG' && sql.acceptSince(751, 'AS')) {
    call.type = { name: cursor.name('a built-in type such as CHAR( 10 )'), sizes: [] };
    if (call.type.name.upper !== 'FLTP') cursor.since(750, call.type.name, 'A cast to another type than FLTP');
    if (cursor.accept('(')) {
      const start = cursor.peek(-1);
      call.type.sizes = sql.commas(() => sql.value('a length'));
      sql.close(start);
    }
  }
  if (name.upper === 'STRING_AGG' && cursor.accept('ORDER BY')) call.extras = parseSortColumns(sql);
  sql.close(open);
  call.isWindow = cursor.is('OVER (') && sql.acceptSince(754, 'OVER') !== undefined;
  if (call.isWindow) call.extras.push(...parseWindow(sql, name, isDistinct));
  call.at = cursor.from(name);
  return call;
}
