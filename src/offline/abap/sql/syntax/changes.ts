// The statements that write: INSERT, UPDATE, MODIFY, DELETE and MERGE.

import {
  acceptClient,
  acceptConnection,
  acceptHints,
  acceptIndicators,
  acceptOffset,
  acceptOption,
  acceptUpTo,
  parseClauseCondition,
} from './clauses.js';
import type { SqlParser } from './parser.js';
import { parseOrder } from './queries.js';
import { parseAlias, parseSingleSource, tableName } from './sources.js';
import { atSubquery, parseTerm } from './terms.js';
import type { Change, Indicators, Source } from './tree.js';

function parseTarget(sql: SqlParser): Source {
  const dynamic = sql.dynamic();
  if (dynamic) return { kind: 'dynamic', value: dynamic.value };
  const name = sql.cursor.name('a database table');
  return { kind: 'named', name: tableName(name), parameters: [], path: [] };
}

function parseSettings(sql: SqlParser, change: Change): void {
  const { cursor } = sql;
  const parseSetting = (): void => {
    const dynamic = sql.dynamic();
    if (dynamic) change.others.push(dynamic);
    else {
      const name = cursor.name('a column');
      cursor.expect('=');
      change.settings.push({ name, value: parseTerm(sql) });
    }
  };
  sql.list(parseSetting, () => cursor.is('=', 1));
  while (cursor.is('(')) parseSetting();
}

function parseRows(sql: SqlParser, change: Change, mayBeTable: boolean): void {
  const { cursor } = sql;
  const verb = change.verb.upper;
  const isTable = mayBeTable && cursor.accept('TABLE') !== undefined;
  if (mayBeTable && atSubquery(sql) && /^(INSERT|MODIFY)$/.test(verb)) {
    sql.needs(verb === 'INSERT' ? 750 : 753, cursor.next(), `${verb} from a subquery`);
    change.query = sql.subquery();
    cursor.expect(')');
    return;
  }
  const host = sql.host(isTable ? 'an internal table' : 'a work area');
  const acceptSet = (): Indicators | undefined => (verb === 'UPDATE' ? acceptIndicators(sql, 'SET') : undefined);
  const early = acceptSet();
  const isMapped = sql.acceptSince(755, 'MAPPING FROM ENTITY') !== undefined;
  const indicators = early ?? acceptSet();
  if (verb === 'INSERT' && isTable) cursor.accept('ACCEPTING DUPLICATE KEYS');
  change.rows = { host, isTable, isMapped, indicators };
}

function parseWhere(sql: SqlParser, change: Change): void {
  if (sql.cursor.accept('WHERE')) change.conditions.push(parseClauseCondition(sql));
  acceptHints(sql);
}

function parseMerge(sql: SqlParser, change: Change): void {
  const { cursor } = sql;
  const parseWhen = (phrase: string): boolean => {
    if (!cursor.accept(phrase)) return false;
    if (cursor.accept('AND')) change.conditions.push(parseClauseCondition(sql));
    return Boolean(cursor.expect('THEN'));
  };
  sql.needs(816, change.verb, 'MERGE');
  if (change.target.kind !== 'join') change.target.alias = parseAlias(sql);
  change.using = cursor.expect('USING') && parseSingleSource(sql);
  change.conditions.push(cursor.expect('ON') && parseClauseCondition(sql));
  const isMatched = parseWhen('WHEN MATCHED');
  if (isMatched && cursor.expectOne('DELETE', 'UPDATE ALL', 'UPDATE SET') === 'UPDATE SET') parseSettings(sql, change);
  if (!parseWhen('WHEN NOT MATCHED')) {
    if (!isMatched) cursor.stop();
  } else if (cursor.expectOne('INSERT ALL', 'INSERT (') === 'INSERT (') {
    const names = sql.commas(() => cursor.name('a column'));
    cursor.expect(') VALUES (');
    names.forEach((name, index) => {
      if (index > 0) cursor.expect(',');
      change.settings.push({ name, value: parseTerm(sql) });
    });
    cursor.expect(')');
  }
}

export function parseChange(sql: SqlParser): Change {
  const { cursor } = sql;
  const verb = cursor.next();
  const word = verb.upper;
  const hasPreposition =
    word === 'MERGE'
      ? cursor.expect('INTO')
      : word === 'INSERT'
        ? cursor.accept('INTO')
        : word === 'DELETE' && cursor.accept('FROM');
  const change: Change = {
    kind: 'change',
    verb,
    target: parseTarget(sql),
    settings: [],
    conditions: [],
    others: [],
    isShort: false,
  };
  if (word !== 'MERGE') while ((!sql.client && acceptClient(sql)) || acceptConnection(sql));
  change.client = sql.client;
  if (word === 'MERGE') parseMerge(sql, change);
  else if (hasPreposition && word === 'INSERT') {
    if (cursor.is('(') || cursor.is('VALUES ('))
      sql.foreign(
        cursor.peek(),
        'INSERT takes a work area, not lists of columns and values. Write FROM @( VALUE #( … ) ).',
      );
    cursor.expect('VALUES');
    parseRows(sql, change, false);
  } else if (hasPreposition) {
    parseWhere(sql, change);
    const order = parseOrder(sql);
    if (order) sql.needs(751, order.at, 'ORDER BY in DELETE');
    change.others.push(...(order?.terms ?? []));
    const start = cursor.index;
    if (cursor.is('UP TO')) sql.needs(751, cursor.peek(), 'UP TO in DELETE');
    let hasOffset = acceptOffset(sql);
    if (acceptUpTo(sql)) hasOffset ||= acceptOffset(sql);
    if (order ? cursor.atEnd && cursor.index === start : hasOffset)
      sql.refuse(order?.at ?? verb, 'In DELETE, OFFSET needs ORDER BY, and that needs OFFSET or UP TO.');
  } else if (word === 'UPDATE' && cursor.accept('SET')) {
    parseSettings(sql, change);
    parseWhere(sql, change);
  } else if (cursor.accept('FROM')) parseRows(sql, change, true);
  else change.isShort = true;
  if (change.isShort && /^(DELETE|MODIFY)$/.test(word) && cursor.accept('VERSION')) sql.addition('text');
  while (acceptOption(sql, false) || (cursor.is('CLIENT') && acceptClient(sql)));
  sql.refuseForeign();
  return change;
}
