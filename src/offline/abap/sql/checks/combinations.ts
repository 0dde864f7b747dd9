// The additions of a query that exclude or need each other.

import type { Suspicion } from '../../rules/wording.js';
import { SQL } from '../explanations.js';
import { ESCAPED } from '../syntax/parser.js';
import { bare, contains, isAggregate, isPath, type Query, type Select } from '../syntax/tree.js';
import type { Names, SqlCheck } from './check.js';
import { says } from './clients.js';

function allEntriesConflicts({ selects, order, offset }: Query, select: Select, isAlone: boolean): Suspicion[] {
  const { items, single, allEntries } = select;
  const values = items.map(({ value }) => bare(value));
  const aggregate = values.find(
    (each) => isAggregate(each) && !(each.kind === 'call' && each.operands[0]?.kind === 'keyword'),
  );
  return [
    [single, 'SINGLE cannot be combined with FOR ALL ENTRIES.'],
    [offset, 'OFFSET cannot be combined with FOR ALL ENTRIES.'],
    [!isAlone && allEntries?.at, 'FOR ALL ENTRIES cannot stand in a subquery or with WITH.'],
    [selects.length > 1 && allEntries?.at, 'FOR ALL ENTRIES cannot be combined with UNION, INTERSECT or EXCEPT.'],
    [aggregate?.at, 'FOR ALL ENTRIES allows no aggregate function but COUNT( * ). Join the internal table instead.'],
    [
      values.find((each) =>
        /^(call|case|operation|literal)$/.test(each.kind) ? !isAggregate(each) : each.kind === 'host' && each.isEscaped,
      )?.at,
      'With FOR ALL ENTRIES, the select list holds columns: no SQL expressions, literals or host variables. Join the internal table instead.',
    ],
    [
      order?.terms[0] && order.terms[0].kind !== 'dynamic' && order.at,
      'With FOR ALL ENTRIES, only ORDER BY PRIMARY KEY is possible. SORT the result instead.',
    ],
  ];
}

export function checkCombinations(check: SqlCheck, query: Query, select: Select, names: Names): void {
  const { selects, order, upTo, offset, into } = query;
  const { single, items, allEntries, from } = select;
  const isSet = selects.length > 1;
  const { body } = check.statement;
  const isMain = body.kind === 'reading' && body.query === query;
  const byKey = order?.terms.length === 0 && order.at;
  const [first] = names.relations;
  const keyless =
    first?.table?.kind === 'table' && first.table.key !== 'unknown' && first.table.key?.components === 'empty';
  const view = names.relations.find(
    ({ entity, table }) => /^(view|view_entity|projection)$/.test(entity?.kind ?? '') || table,
  );
  const path = [...items.map(({ value }) => value), select.where].find((term) => term && contains(term, isPath));
  const isJoined = from.kind === 'join' || (from.kind === 'named' && from.path.length > 0);
  check.refuseFirst(SQL.sql_combination, [
    [single && order?.at, 'SELECT SINGLE cannot be sorted. Leave SINGLE out, and write UP TO 1 ROWS with ENDSELECT.'],
    [single && (upTo ?? offset), 'SELECT SINGLE reads one row, so it takes neither UP TO nor OFFSET.'],
    [into?.form === 'table' && single, 'SELECT SINGLE cannot fill a table. Leave out SINGLE or TABLE.'],
    [
      isSet && (single ?? upTo ?? offset),
      'SINGLE, UP TO and OFFSET cannot be combined with UNION, INTERSECT or EXCEPT.',
    ],
    [
      isSet && items.find(({ value }) => value.kind === 'all')?.value.at,
      'With UNION, INTERSECT or EXCEPT, each column must be listed.',
    ],
    [select.isDistinct && single, 'SINGLE cannot be combined with DISTINCT.'],
    [!order && offset, 'OFFSET needs ORDER BY.'],
    [(isSet || isJoined) && byKey, 'ORDER BY PRIMARY KEY needs a single data source. Name the columns.'],
    [path && byKey, 'ORDER BY PRIMARY KEY cannot be combined with a path. Name the columns.'],
    [allEntries && path?.at, 'FOR ALL ENTRIES cannot be combined with a path. Join the internal table instead.'],
    [!isMain && byKey, 'A subquery cannot be sorted by PRIMARY KEY. Name the columns.'],
    [(keyless || first?.name[0] === '+') && byKey, 'This data source has no primary key. Name the columns.'],
    [
      isSet && order?.terms.find((each) => each.kind !== 'dynamic' && (each.kind !== 'column' || each.source))?.at,
      'With UNION, INTERSECT or EXCEPT, ORDER BY names columns of the result, without "~".',
    ],
    [view && select.locks, `FOR UPDATE needs a data source that can be written, not ${view?.title}.`],
    [
      names.outer && says(select.client, /USING/),
      'A subquery in a condition takes the client of its statement. Leave out USING.',
    ],
    ...(allEntries ? allEntriesConflicts(query, select, isMain && body.tables.length === 0) : []),
  ]);
  const isListed = (name: string): boolean =>
    items.some(({ value }) => value.kind !== 'column' || value.name.upper === name);
  const key =
    allEntries && first?.columns.find((each) => each.key && each.name !== first.client && !isListed(each.name));
  if (key && byKey)
    check.strictly(
      ESCAPED,
      byKey,
      SQL.sql_combination,
      `With FOR ALL ENTRIES, ORDER BY PRIMARY KEY needs ${key.name.toLowerCase()} in the select list.`,
    );
}
