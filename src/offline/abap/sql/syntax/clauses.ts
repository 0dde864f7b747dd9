// Clauses that queries, joins and the changing statements share.

import { isComputed, parseCondition } from './conditions.js';
import { SQL_SYNTAX } from './explanations.js';
import type { SqlParser } from './parser.js';
import type { Indicators, Term } from './tree.js';
import { isExpression } from './tree.js';

const DATABASES = /^(ABAP|ADABAS|AS400|DB[246]|HDB|INFORMIX|MSSQLNT|ORACLE|SYBASE)$/;

function checkExpressions(sql: SqlParser, term: Term): void {
  if (term.kind === 'junction') for (const each of term.operands) checkExpressions(sql, each);
  if (term.kind !== 'predicate' || term.test === 'EXISTS') return;
  const [left, ...right] = term.operands;
  const bare = right.find((each) => isComputed(each) && each.kind !== 'call');
  if (bare && term.test !== 'IN' && term.test !== 'LIKE')
    sql.refuse(bare.at, 'On the right of a condition, an SQL expression stands in ( … ), and an ABAP one in @( … ).');
  if (left?.kind === 'tuple') sql.needs(754, left.at, 'A list of operands before IN');
  else if (left && isExpression(left)) sql.needs(750, left.at, 'An SQL expression in a condition');
  for (const each of right.filter(isExpression)) sql.needs(755, each.at, 'An SQL function on the right of a condition');
  const late = right.find((each) => each.kind === 'operation' && each.operands.some(isExpression));
  if (late) sql.needs(758, late.at, 'An SQL expression on the right of a condition');
}

/** That of WHERE, ON or HAVING, where expressions came later than in the select list. */
export function parseClauseCondition(sql: SqlParser): Term {
  const condition = parseCondition(sql);
  checkExpressions(sql, condition);
  return condition;
}

function acceptUsing(sql: SqlParser): boolean {
  if (sql.cursor.is('USING')) sql.cursor.notInCloud(sql.cursor.peek(), 'Access to other clients');
  const first = sql.cursor.peek();
  if (sql.acceptSince(740.05, 'USING CLIENT')) {
    sql.addition('client');
    if (sql.cursor.is('@ SY - MANDT', -4))
      sql.refuse(sql.cursor.from(first), 'The current client is read anyway. Leave out USING CLIENT.');
  } else if (sql.acceptSince(754, 'USING CLIENTS IN')) {
    if (!sql.cursor.accept('T000')) sql.addition('clients');
    sql.namesClients = true;
  } else if (sql.acceptSince(754, 'USING ALL CLIENTS')) sql.namesClients = true;
  else return false;
  sql.client = sql.cursor.from(first);
  return true;
}

export function acceptClient(sql: SqlParser): boolean {
  const { cursor } = sql;
  if (cursor.is('EXPOSE') && sql.acceptSince(758, 'EXPOSE CLIENT AS') && cursor.name()) sql.options.add('EXPOSE');
  if (cursor.is('USING')) return acceptUsing(sql);
  const first = cursor.accept('CLIENT SPECIFIED');
  if (!first) return false;
  const at = cursor.from(first);
  cursor.notInCloud(at, 'CLIENT SPECIFIED');
  const text = 'CLIENT SPECIFIED cannot be combined with the newer syntax of this statement. Write USING CLIENT.';
  // It is not obsolete where rows are written from a source.
  if (!/^(FROM|VALUES)$/.test(cursor.peek().upper))
    sql.laxities.push({ at, mode: 754, rule: SQL_SYNTAX.sql_obsolete, text });
  sql.namesClients = true;
  sql.client = at;
  if (cursor.is('(')) sql.nameOrDynamic('client columns');
  else if (cursor.peek().text.includes('~') && sql.commas(() => cursor.name())) sql.options.add('EXPOSE');
  return true;
}

export function acceptConnection(sql: SqlParser): boolean {
  if (!sql.cursor.accept('CONNECTION')) return false;
  if (sql.cursor.is('@')) sql.addition();
  else sql.nameOrDynamic('a connection');
  return true;
}

export function acceptHints(sql: SqlParser): void {
  const { cursor } = sql;
  if (!cursor.is('%_HINTS')) return;
  cursor.index++;
  do {
    const system = cursor.name('a database system');
    if (!DATABASES.test(system.upper))
      sql.refuse(system, `${system.upper} is no database system. Write one such as HDB, ORACLE, DB6 or MSSQLNT.`);
    const hint = sql.value();
    // Hints need no "@" in any mode.
    sql.operands.push({ term: hint.kind === 'host' ? { ...hint, isEscaped: true } : hint, kind: 'text' });
  } while (
    cursor.peek().kind === 'word' &&
    cursor.peek(1).kind !== 'end' &&
    !sql.atClause() &&
    !/^(OPTIONS|OFFSET|CONNECTION)$/.test(cursor.peek().upper)
  );
}

export function acceptUpTo(sql: SqlParser): boolean {
  if (!sql.cursor.accept('UP TO')) return false;
  sql.addition('rows');
  sql.cursor.expect('ROWS');
  return true;
}

export function acceptOffset(sql: SqlParser): boolean {
  if (!sql.acceptSince(751, 'OFFSET')) return false;
  sql.addition('rows');
  return true;
}

/** One of the additions that do not change what a statement means. */
export function acceptOption(sql: SqlParser, isQuery = true): boolean {
  const { cursor } = sql;
  const isIntroduced = sql.acceptSince(758, 'OPTIONS') !== undefined;
  const at = cursor.peek();
  const isTaken =
    (isIntroduced && acceptUsing(sql)) ||
    Boolean(sql.acceptSince(758, 'PRIVILEGED ACCESS') ?? (isQuery && cursor.accept('BYPASSING BUFFER'))) ||
    acceptConnection(sql);
  const { options } = sql;
  if (isTaken && options.has(at.upper)) sql.refuse(at, `${at.upper} is given twice.`);
  if (isTaken && at.upper === 'PRIVILEGED' && ['BYPASSING', 'CONNECTION', 'WITH'].some((each) => options.has(each)))
    sql.refuse(at, 'PRIVILEGED ACCESS stands before the other options, and replaces WITH PRIVILEGED ACCESS.');
  if (isTaken) options.add(at.upper);
  if (isIntroduced && !isTaken) cursor.stop();
  if (isTaken && cursor.accept('PROVIDED BY')) cursor.name();
  return isTaken;
}

/** `word` is NULL or SET. */
export function acceptIndicators(sql: SqlParser, word: string): Indicators | undefined {
  const { cursor } = sql;
  if (!sql.acceptSince(word === 'NULL' ? 754 : 755, 'INDICATORS')) return undefined;
  const dynamic = sql.dynamic();
  if (dynamic) {
    sql.operands.push({ term: dynamic });
    return { isBitfield: false };
  }
  cursor.accept('NOT');
  cursor.expect(word);
  const isBitfield = word === 'NULL' && sql.acceptSince(756, 'BITFIELD') !== undefined;
  if (!isBitfield) cursor.expect('STRUCTURE');
  return { name: cursor.name('a component'), isBitfield };
}
