import { acceptIndicators } from './clauses.js';
import type { SqlParser } from './parser.js';
import type { Into, Target } from './tree.js';

function parseTarget(sql: SqlParser): Target {
  const isNew = sql.cursor.is('NEW @') && sql.acceptSince(754, 'NEW') !== undefined;
  return { host: sql.variable('a target'), isNew };
}

function acceptCreating(sql: SqlParser): void {
  const { cursor } = sql;
  if (!cursor.is('CREATING')) return;
  cursor.index++;
  if (cursor.is('(')) sql.nameOrDynamic('a name');
  else
    do {
      cursor.expectOne('READER FOR', 'LOCATOR FOR');
      if (cursor.accept('ALL')) {
        cursor.accept('OTHER');
        cursor.acceptOne('BLOB', 'CLOB');
        cursor.expect('COLUMNS');
      } else {
        cursor.expect('COLUMNS');
        do cursor.skip(() => true);
        while (cursor.peek().kind === 'word' && !sql.atClause() && !cursor.is('FOR', 1));
      }
    } while (cursor.is('READER') || cursor.is('LOCATOR'));
}

export function parseInto(sql: SqlParser, isFetch = false): Into | undefined {
  const { cursor } = sql;
  const at = cursor.peek();
  const word = cursor.acceptOne('INTO', 'APPENDING');
  if (!word) return undefined;
  const isCorresponding = cursor.is('CORRESPONDING') && Boolean(cursor.expect('CORRESPONDING FIELDS OF'));
  // Public exports fetch packages without the word TABLE.
  const isTable =
    word === 'APPENDING' ? cursor.expect('TABLE') : cursor.accept('TABLE') || (isFetch && cursor.is('PACKAGE SIZE', 1));
  const isList = !isTable && !isCorresponding && cursor.accept('(');
  const targets = isList ? sql.commas(() => parseTarget(sql)) : [parseTarget(sql)];
  const isSpaced = isList && targets[0]?.host.at.start !== isList.end && !targets[0]?.isNew;
  if (isSpaced) sql.close(isList);
  else if (isList) cursor.expect(')');
  if (isSpaced && targets.length > 1)
    cursor.since(740.05, isList, 'A blank behind the opening parenthesis of a list', 0);
  if (word === 'APPENDING' && targets[0]?.isNew) sql.refuse(at, 'APPENDING cannot be combined with NEW. Write INTO.');
  const form = isTable ? 'table' : isList ? 'list' : 'row';
  const into: Into = {
    at,
    form,
    targets,
    isCorresponding,
    indicators: targets.length > 1 ? undefined : acceptIndicators(sql, 'NULL'),
    inPackages: false,
  };
  acceptPackageSize(sql, into);
  if (cursor.is('EXTENDED') && sql.acceptSince(751, 'EXTENDED RESULT')) sql.addition('result');
  acceptCreating(sql);
  return into;
}

export function acceptPackageSize(sql: SqlParser, into: Into | undefined): boolean {
  if (into?.form !== 'table' || into.inPackages || !sql.cursor.accept('PACKAGE SIZE')) return false;
  sql.addition('rows');
  into.inPackages = true;
  return true;
}
