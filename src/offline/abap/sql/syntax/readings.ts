// The statements that read: SELECT, WITH, OPEN CURSOR, FETCH and CLOSE CURSOR.

import { SYNTAX } from '../../syntax/explanations.js';
import { parseInnerCondition } from './conditions.js';
import { parseInto } from './into.js';
import { pieceOf, type SqlParser } from './parser.js';
import { parseAdditions, parseQuery } from './queries.js';
import { parseAlias, parseSingleSource } from './sources.js';
import { acceptCardinality, parseName, parsePath } from './terms.js';
import type { CommonTable, Exposed, Query, Reading } from './tree.js';

function parseAssociation(sql: SqlParser): Exposed {
  const { cursor } = sql;
  if (cursor.accept('JOIN')) {
    if (!acceptCardinality(sql)) cursor.stop('TO ONE or TO MANY');
    const target = parseSingleSource(sql);
    const name = (target.kind !== 'join' && target.alias) || cursor.stop('AS');
    return { name, target, on: cursor.expect('ON') && parseInnerCondition(sql) };
  }
  const prefix = cursor.peek().upper[0] === '\\' ? undefined : parseName(sql, 'an association');
  const path = parsePath(sql);
  const last = path.at(-1) ?? cursor.stop('an association');
  if (last.isCalled) sql.refuse(last.name, 'The parameters of an exposed association are passed where it is used.');
  const name = parseAlias(sql) ?? last.name;
  const to = cursor.accept('REDIRECTED TO') && parseName(sql, 'a common table expression');
  const redirect = to && { to, via: cursor.expect('VIA') && parseName(sql, 'a data source') };
  return { name, source: prefix && pieceOf(prefix, 0, prefix.text.length - 1), path, redirect };
}

function parseCommonTable(sql: SqlParser): CommonTable {
  const { cursor } = sql;
  if (!cursor.is('+') && cursor.peek().kind === 'word')
    sql.foreign(cursor.peek(), `The name of a common table expression begins with "+": +${cursor.peek().text}.`);
  const name = parseName(sql, 'a name that begins with "+"');
  if (/^\+\d/.test(name.text)) sql.refuse(name, 'A letter or an underscore must follow "+".');
  if (cursor.is('(') && cursor.peek().spaced)
    cursor.reject(cursor.peek(), SYNTAX.stray_blank, 'No blank may stand before the list of column names.');
  const open = cursor.accept('(');
  const columns = open && sql.commas(() => cursor.name('a column'));
  if (open) sql.close(open);
  cursor.expect('AS (');
  const table: CommonTable = { name, columns, query: sql.subquery(), associations: [] };
  cursor.expect(')');
  while (cursor.accept('WITH')) {
    const word = cursor.expectOne('HIERARCHY', 'ASSOCIATIONS');
    if (sql.atDynamic()) {
      sql.nameOrDynamic('a name');
      table.isDynamic = true;
    } else if (word === 'HIERARCHY') table.hierarchy = parseName(sql, 'a hierarchy');
    else {
      cursor.expect('(');
      table.associations.push(...sql.commas(() => parseAssociation(sql)));
      cursor.expect(')');
    }
  }
  return table;
}

function parseMain(sql: SqlParser, isInCursor: boolean): Reading {
  const hasTables = sql.acceptSince(751, 'WITH');
  const dynamic = hasTables || isInCursor ? sql.dynamic() : undefined;
  if (dynamic) {
    const query: Query = { selects: [] };
    sql.operands.push({ term: dynamic });
    parseAdditions(sql, { query, isMain: true });
    return { kind: 'reading', tables: [], query };
  }
  const tables = hasTables ? sql.commas(() => parseCommonTable(sql)) : [];
  return { kind: 'reading', tables, query: parseQuery(sql, true) };
}

export function parseReading(sql: SqlParser): Reading {
  const { cursor } = sql;
  const open = cursor.accept('OPEN CURSOR');
  if (open) {
    cursor.notInCloud(cursor.from(open), 'OPEN CURSOR');
    const hold = cursor.accept('WITH HOLD');
    const opens = sql.host('a cursor');
    if (opens.value.kind === 'inline' && opens.value.keyword === 'FINAL')
      sql.refuse(opens.at, 'A cursor changes when it is closed. Declare it with DATA.');
    cursor.expect('FOR');
    const reading = parseMain(sql, true);
    const { into } = reading.query;
    if (into) sql.refuse(into.at, 'OPEN CURSOR has no INTO clause. FETCH NEXT CURSOR takes it.');
    const single = reading.query.selects[0]?.single;
    if (single) sql.refuse(single, 'OPEN CURSOR takes no SINGLE.');
    if (hold && cursor.is('CONNECTION', -2)) sql.refuse(hold, 'WITH HOLD cannot be combined with CONNECTION.');
    return { ...reading, opens };
  }
  if (cursor.is('SELECT') || cursor.is('WITH')) return parseMain(sql, false);
  const isFetch = cursor.expectOne('FETCH NEXT CURSOR', 'CLOSE CURSOR') !== 'CLOSE CURSOR';
  // Whether the cursor needs "@" depends on the statement that opened it.
  sql.operands.push({ term: { ...sql.variable('a cursor'), isEscaped: true }, kind: 'cursor' });
  const into = isFetch ? (parseInto(sql, true) ?? cursor.stop()) : undefined;
  return { kind: 'reading', tables: [], query: { selects: [], into } };
}
