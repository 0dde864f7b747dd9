// What stands behind FROM: tables, views, internal tables, joins and hierarchies.

import type { Token } from '../../../parsing/token.js';
import { parseClauseCondition } from './clauses.js';
import { SQL_SYNTAX } from './explanations.js';
import { atHierarchy, parseHierarchy } from './hierarchies.js';
import { ESCAPED, pieceOf, type SqlParser } from './parser.js';
import { acceptCardinality, atSubquery, parseName, parseParameters, parsePath } from './terms.js';
import type { Source } from './tree.js';

/** `*dbtab` is the table with its second work area. */
export function tableName(name: Token): Token {
  return name.text[0] === '*' ? pieceOf(name, 1) : name;
}

export function parseAlias({ cursor, laxities }: SqlParser): Token | undefined {
  const alias = cursor.accept('AS') && cursor.hyphenated('an alias');
  if (alias && /-|^\d|^TABLE_LINE$/.test(alias.upper)) {
    const text = 'An alias cannot hold a hyphen, begin with a digit, or be named table_line.';
    laxities.push({ at: alias, mode: 754, rule: SQL_SYNTAX.sql_obsolete, text });
  }
  return alias;
}

function acceptSourceAdditions(sql: SqlParser): void {
  const { cursor } = sql;
  if (cursor.is('PROVIDED') && sql.acceptSince(816, 'PROVIDED BY')) sql.nameOrDynamic('a schema');
  if (cursor.is('WITH PRIVILEGED') && sql.acceptSince(752, 'WITH PRIVILEGED ACCESS')) sql.options.add('WITH');
  if (cursor.is('DECLARE') && sql.acceptSince(758, 'DECLARE CLIENT') && cursor.name('a column'))
    sql.options.add('DECLARE');
}

function parseBareSource(sql: SqlParser): Exclude<Source, { kind: 'join' | 'hierarchy' }> {
  const { cursor } = sql;
  const dynamic = sql.dynamic();
  if (dynamic) return { kind: 'dynamic', value: dynamic.value };
  if (cursor.is('@')) {
    const table = sql.variable('an internal table');
    sql.needs(752, table.at, 'An internal table as data source');
    return { kind: 'itab', table };
  }
  if (sql.atClause()) cursor.stop('a table or view');
  const name = tableName(parseName(sql, 'a table or view'));
  return { kind: 'named', name, ...parseParameters(sql), path: parsePath(sql) };
}

export function parseSingleSource(sql: SqlParser): Source {
  const { cursor } = sql;
  if (atHierarchy(sql)) return cursor.nested(() => parseHierarchy(sql));
  const first = cursor.peek();
  const source = parseBareSource(sql);
  if (source.kind === 'named' && source.path.length > 0 && cursor.is('WITH PRIVILEGED'))
    sql.refuse(cursor.peek(), 'WITH PRIVILEGED ACCESS cannot follow a path.');
  acceptSourceAdditions(sql);
  // Old code joins a table to itself as *dbtab.
  const isOwnAlias = first.text[0] === '*' && cursor.tokens.some(({ upper }) => upper.startsWith(`${first.upper}~`));
  source.alias = parseAlias(sql) ?? (isOwnAlias ? first : undefined);
  if (cursor.is('WITH PRIVILEGED')) sql.refuse(cursor.peek(), 'WITH PRIVILEGED ACCESS stands before AS and the alias.');
  acceptSourceAdditions(sql);
  return source;
}

function parseJoinSide(sql: SqlParser): Source {
  const { cursor } = sql;
  if (atSubquery(sql))
    sql.foreign(cursor.peek(1), 'A subquery cannot be a data source. Define it with WITH +name AS ( SELECT … ).');
  if (!cursor.is('(') || sql.atDynamic()) return parseSingleSource(sql);
  cursor.index++;
  const inner = cursor.nested(() => parseSource(sql));
  cursor.expect(')');
  return inner;
}

function acceptJoin(sql: SqlParser): 'cross' | 'on' | undefined {
  const { cursor } = sql;
  if (sql.acceptSince(751, 'CROSS JOIN')) return 'cross';
  if (cursor.is('FULL')) sql.refuseForeign();
  const first = cursor.peek();
  const side = cursor.acceptOne('INNER', 'LEFT', 'RIGHT');
  if (side === 'RIGHT') sql.needs(ESCAPED, first, 'RIGHT OUTER JOIN');
  if (side && side !== 'INNER') cursor.accept('OUTER');
  const hasCardinality = acceptCardinality(sql);
  if (hasCardinality) sql.needs(752, cursor.from(first), 'The cardinality of a join');
  return (side || hasCardinality ? cursor.expect('JOIN') : cursor.accept('JOIN')) && 'on';
}

export function parseSource(sql: SqlParser): Source {
  const { cursor } = sql;
  const joinedTo = (left: Source): Source => {
    const side = /^(INNER|LEFT|RIGHT)$/.test(cursor.peek().upper) ? cursor.peek() : undefined;
    const kind = acceptJoin(sql);
    if (!kind) return left;
    // Each ON belongs to the nearest JOIN, so the right side may be a join itself.
    const right = kind === 'cross' ? parseJoinSide(sql) : cursor.nested(() => parseSource(sql));
    const on = kind === 'on' ? cursor.expect('ON') && parseClauseCondition(sql) : undefined;
    return cursor.nested(() => joinedTo({ kind: 'join', left, right, on, side }));
  };
  return joinedTo(parseJoinSide(sql));
}
