// SELECT, with its set operators and the additions around its clauses.

import type { Span, Token } from '../../../parsing/token.js';
import { parseSortKey } from './calls.js';
import { acceptClient, acceptHints, acceptOffset, acceptOption, acceptUpTo, parseClauseCondition } from './clauses.js';
import { acceptPackageSize, parseInto } from './into.js';
import { ESCAPED, type SqlParser } from './parser.js';
import { parseAlias, parseSource } from './sources.js';
import { parseTerm } from './terms.js';
import {
  bare,
  contains,
  type Item,
  isAggregate,
  isExpression,
  type Order,
  type Query,
  type Select,
  type Term,
} from './tree.js';

/** A query under way. Of a subquery, INTO is not read. */
interface Draft {
  /** Old code has PACKAGE SIZE before INTO. */
  hasEarlyPackageSize?: boolean;
  query: Query;
  isMain: boolean;
  /** The first UP TO that stands before INTO. */
  early?: Token;
  /** The same of the options. */
  option?: Token;
}

function parseItem(sql: SqlParser): Item {
  const value = parseTerm(sql);
  if (value.kind === 'all') {
    sql.needs(740.08, value.at, 'source~* in the select list');
    return { value, alias: parseAlias(sql) };
  }
  const inner = isAggregate(value) && value.kind === 'call' ? value.operands[0] : value;
  if (inner && !/^(column|keyword)$/.test(bare(inner).kind)) sql.needs(ESCAPED, value.at, 'An SQL expression');
  if (!isAggregate(value) && contains(value, isAggregate))
    sql.needs(754, value.at, 'An aggregate inside an expression');
  return { value, alias: parseAlias(sql) };
}

function parseItems(sql: SqlParser, isBeforeFrom: boolean): Item[] {
  const { cursor } = sql;
  if (cursor.is('* ,'))
    sql.foreign(cursor.peek(), 'Beside other columns, write source~* for all columns of a data source.');
  if (cursor.is('*')) return [{ value: { kind: 'all', at: cursor.next() } }];
  if (cursor.is('TOP') && cursor.peek(1).kind === 'number') sql.refuseForeign();
  const dynamic = sql.dynamic();
  if (dynamic) return [{ value: dynamic }];
  // Without a FROM further on, the next word is rather a misspelt one than a column.
  const from = cursor.tokens.findLastIndex(({ upper }) => upper === 'FROM');
  return sql.list(
    () => parseItem(sql),
    () => !isBeforeFrom || from > cursor.index,
  );
}

function parseGroups(sql: SqlParser, select: Select): Term[] {
  const { cursor } = sql;
  if (!cursor.is('GROUPING SETS')) return [parseTerm(sql)];
  sql.acceptSince(753, 'GROUPING SETS');
  select.hasGroupingSets = true;
  cursor.expect('(');
  const sets = sql.commas(() => {
    if (!cursor.accept('(')) return [parseTerm(sql)];
    const terms = cursor.is(')') ? [] : sql.commas(() => parseTerm(sql));
    cursor.expect(')');
    return terms;
  });
  cursor.expect(')');
  return sets.flat();
}

function acceptLock({ cursor }: SqlParser): Span | undefined {
  const first = cursor.accept('FOR UPDATE');
  if (!first) return undefined;
  cursor.notInCloud(cursor.from(first), 'FOR UPDATE');
  cursor.accept('NOWAIT');
  return cursor.from(first);
}

/** INTO and the additions, in any order. */
export function parseAdditions(sql: SqlParser, draft: Draft): void {
  const { cursor } = sql;
  const { query, isMain } = draft;
  for (let at = cursor.peek(); ; at = cursor.peek()) {
    const into = isMain && !query.into ? parseInto(sql) : undefined;
    if (into) query.into = draft.hasEarlyPackageSize ? { ...into, inPackages: true } : into;
    else if (!query.upTo && acceptUpTo(sql)) {
      query.upTo = at;
      if (!query.into) draft.early = at;
    } else if (!query.offset && (isMain || query.upTo) && acceptOffset(sql)) query.offset = at;
    else if (query.selects[0]?.single && cursor.is('FOR UPDATE')) query.selects[0].locks = acceptLock(sql);
    else if (!query.into && cursor.is('PACKAGE SIZE') && cursor.accept('PACKAGE SIZE')) {
      sql.addition();
      draft.hasEarlyPackageSize = true;
    } else if (acceptOption(sql, isMain)) draft.option ??= query.into ? undefined : at;
    else if (!acceptPackageSize(sql, query.into) && !(cursor.is('CLIENT') && acceptClient(sql))) return;
  }
}

function parseSelect(sql: SqlParser, draft: Draft): Select {
  const { cursor } = sql;
  const at = cursor.expect('SELECT');
  const single = cursor.accept('SINGLE');
  if (single && !draft.isMain)
    sql.misplaced(ESCAPED, single, 'A subquery takes no SINGLE. Use an aggregate function, or IN.');
  const locks = single && acceptLock(sql);
  const parseList = (isBeforeFrom: boolean): Pick<Select, 'isDistinct' | 'items'> => ({
    isDistinct: cursor.accept('DISTINCT') !== undefined,
    items: parseItems(sql, isBeforeFrom),
  });
  const early = cursor.is('FROM') ? undefined : parseList(true);
  if (early && draft.isMain) parseAdditions(sql, draft);
  const beforeFrom = draft.query.into;
  cursor.expect('FROM');
  const from = parseSource(sql);
  const client = acceptClient(sql) ? sql.client : undefined;
  if (early && draft.isMain) parseAdditions(sql, draft);
  const parseAllEntries = (): Select['allEntries'] =>
    cursor.accept('FOR ALL ENTRIES IN') && sql.variable('an internal table');
  if (!early && !sql.acceptSince(750, 'FIELDS')) cursor.stop();
  const select: Select = { at, single, locks, client, from, ...(early ?? parseList(false)) };
  if (!early && draft.isMain) parseAdditions(sql, draft);
  const start = cursor.index;
  select.allEntries = parseAllEntries();
  if (select.allEntries ? cursor.expect('WHERE') : cursor.accept('WHERE')) select.where = parseClauseCondition(sql);
  if (cursor.accept('GROUP BY')) {
    const dynamic = sql.dynamic();
    select.groupBy = dynamic ? [dynamic] : sql.list(() => parseGroups(sql, select)).flat();
  }
  if (cursor.accept('HAVING')) select.having = parseClauseCondition(sql);
  acceptHints(sql);
  if (beforeFrom || cursor.index > start) noteClause(sql, draft);
  return select;
}

/** A clause was read, so an INTO before it is not the last one. */
function noteClause(sql: SqlParser, { query }: Draft): void {
  const text =
    'With the newer syntax of this statement, INTO must be its last clause. Move it behind WHERE, GROUP BY and ORDER BY.';
  if (query.into) sql.misplaced(750, query.into.at, text);
}

function parseBranches(sql: SqlParser, draft: Draft): void {
  const { cursor } = sql;
  for (;;) {
    if (draft.query.selects.length > 0 && cursor.accept('(')) {
      draft.query.selects.push(...sql.subquery().selects);
      cursor.expect(')');
    } else draft.query.selects.push(parseSelect(sql, draft));
    if (sql.acceptSince(750, 'UNION')) cursor.acceptOne('ALL', 'DISTINCT');
    else if (sql.acceptSince(756, 'INTERSECT') ?? sql.acceptSince(756, 'EXCEPT')) cursor.accept('DISTINCT');
    else return;
    noteClause(sql, draft);
  }
}

export function parseOrder(sql: SqlParser): Order | undefined {
  const { cursor } = sql;
  const first = cursor.accept('ORDER BY');
  if (!first) return undefined;
  const at = cursor.from(first);
  if (cursor.peek().kind === 'number') cursor.since(816, cursor.peek(), 'Sorting by the position of a column');
  if (cursor.accept('PRIMARY KEY')) return { at, terms: [] };
  const dynamic = sql.dynamic();
  const terms = dynamic ? [dynamic] : sql.list(() => parseSortKey(sql));
  const expression = terms.find(isExpression);
  if (expression) cursor.since(757, expression.at, 'An SQL expression in ORDER BY');
  return { at, terms };
}

export function parseQuery(sql: SqlParser, isMain = false): Query {
  const { cursor } = sql;
  const query: Query = { selects: [] };
  const draft: Draft = { query, isMain };
  parseBranches(sql, draft);
  query.order = parseOrder(sql);
  if (query.order) noteClause(sql, draft);
  acceptHints(sql);
  const { into, upTo } = query;
  parseAdditions(sql, draft);
  if (query.into && draft.early)
    sql.misplaced(into ? 750 : ESCAPED, draft.early, 'Where INTO is the last clause, UP TO must follow it.');
  if (query.into && draft.option) sql.misplaced(750, draft.option, `${draft.option.upper} must follow INTO here.`);
  if (query.into && !into) {
    cursor.since(740.08, query.into.at, 'INTO as the last clause', 740.05);
    sql.endsWithInto = true;
  } else if (into && query.upTo && !upTo)
    sql.misplaced(0, query.upTo, 'UP TO can only stand here if INTO is the last clause. Move INTO directly before it.');
  if (!isMain && query.upTo && !query.order)
    sql.misplaced(ESCAPED, query.upTo, 'In a subquery, UP TO must follow ORDER BY.');
  sql.refuseForeign();
  return query;
}
