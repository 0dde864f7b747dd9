// USING CLIENT and CLIENT SPECIFIED.

import { isNoneOf } from '../../../model/sql/types.js';
import { quoted, type Span } from '../../../parsing/token.js';
import { isBefore } from '../../../release.js';
import { SQL } from '../explanations.js';
import { ESCAPED } from '../syntax/parser.js';
import type { Change, Source } from '../syntax/tree.js';
import type { Relation, SqlCheck } from './check.js';

function isCrossClient({ entity, client, columns: [first] }: Relation): boolean {
  return entity?.kind === 'table' && !client && first?.key === true && isNoneOf(first.type, 'CLNT');
}

export function says(addition: Span | undefined, words: RegExp): Span | undefined {
  return addition && words.test(quoted(addition).toUpperCase()) ? addition : undefined;
}

export function checkClientSwitch(check: SqlCheck, at: Span | undefined, relations: Relation[], from: Source): void {
  if (!at || check.statement.options.has('DECLARE')) return;
  const isNamed = !says(at, /SPECIFIED|ALL\s+CLIENTS/) && !isBefore(816, check.walk.language);
  const implicit = relations.find(({ entity }) => entity?.kind === 'view_entity' || entity?.kind === 'projection');
  check.refuseFirst(SQL.sql_client_column, [
    [implicit && !isNamed && at, `${implicit?.title} is a view entity, which only reads the current client.`],
    [from.kind === 'named' && from.path.length > 0 && says(at, /SPECIFIED/), 'CLIENT SPECIFIED cannot follow a path.'],
  ]);
  if (relations.every((each) => isCrossClient(each) || each.table || each.exposed))
    check.strictly(ESCAPED, at, SQL.sql_client_column, 'No data source here has a client column. Leave this out.');
}

/** Where the rows come from a work area, a table or a subquery. */
export function checkWrittenClient(check: SqlCheck, { client, query, rows }: Change, target: Relation): void {
  if (!query && !rows) return;
  const several = says(query?.selects.find((select) => select.client)?.client, /CLIENTS|SPECIFIED/);
  const specified = says(client, /SPECIFIED/);
  const lone = target.client !== undefined && check.sources.slice(1).every(isCrossClient) && query?.selects[0]?.at;
  check.refuseFirst(SQL.sql_client_column, [
    [says(client, /USING\s+(ALL\s+)?CLIENTS/), 'To write rows of several clients, write CLIENT SPECIFIED.'],
    [
      target.client !== undefined && !specified && several,
      `For several clients, add CLIENT SPECIFIED behind ${target.title}.`,
    ],
    [
      query && !several && check.walk.language.release >= 754 && specified,
      'The subquery reads only one client. Leave out CLIENT SPECIFIED.',
    ],
    [lone, `${target.title} has a client column, so one data source of the subquery needs one.`],
  ]);
}
