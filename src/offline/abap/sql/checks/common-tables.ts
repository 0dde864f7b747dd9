// The common table expressions of WITH, with the associations and hierarchies that they expose.

import { checkLength } from '../../../cds/rules/names.js';
import { UNKNOWN } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import { repeatedIn } from '../../rules/wording.js';
import { SQL } from '../explanations.js';
import type { CommonTable, Exposed } from '../syntax/tree.js';
import type { Names, Relation, Result, ResultColumn, SqlCheck } from './check.js';
import { follow, relationNamed } from './columns.js';
import { withNodeColumns } from './hierarchies.js';
import { columnsOf, namedRelation, openRelation } from './relations.js';
import { relationOfSource } from './sources.js';
import { termType } from './terms.js';

function relationFrom(check: SqlCheck, { name, columns: given, isDynamic }: CommonTable, result: Result): Relation {
  const bare = result?.find(({ relation }) => relation?.table && relation.columns[0]?.name === 'TABLE_LINE');
  const unnamed = given ? undefined : result?.find((each) => each.name === undefined);
  check.refuseFirst(SQL.sql_missing_alias, [
    [bare?.at, 'In WITH, an elementary row is read as table_line AS name.'],
    [unnamed?.at, 'Each column of a common table expression needs a name. Add AS name.'],
  ]);
  const all = columnsOf(result);
  if (given && all && given.length !== all.length)
    check.error(
      name,
      SQL.sql_column_count,
      `${quoted(name)} names ${given.length} columns, but its query has ${all.length}.`,
    );
  const found = result?.flatMap((each): Omit<ResultColumn, 'at'>[] => each.relation?.columns ?? [each]) ?? [];
  const columns = given
    ? given.map(({ upper }, index) => ({ name: upper, type: all?.[index]?.type ?? UNKNOWN, key: false }))
    : found.map((each) => ({ name: each.name ?? '', type: each.type, key: false }));
  const listed = given?.map(({ upper }) => upper) ?? result?.flatMap((each) => (each.term && each.name) || []) ?? [];
  const twice = repeatedIn(listed, String);
  if (twice) check.error(name, SQL.sql_duplicate_name, `${quoted(name)} has two columns named ${twice.toLowerCase()}.`);
  const open = result ? result.find((each) => each.relation?.open)?.relation?.open : UNKNOWN;
  return {
    ...openRelation(name.upper),
    columns,
    open: unnamed || isDynamic ? UNKNOWN : given ? undefined : open,
    exposed: new Map(),
  };
}

/** `names` are the data sources of the query of `own`. */
function targetOfExposed(check: SqlCheck, own: Relation, names: Names, exposed: Exposed, table: CommonTable): Relation {
  if ('target' in exposed) {
    const target = relationOfSource(check, exposed.target);
    termType(check.place({ relations: [own, target] }, 'ON'), exposed.on);
    return target;
  }
  const { source, path, redirect } = exposed;
  const place = check.place(names, 'addition');
  const start = source ? [relationNamed(place, source)] : names.relations;
  const [target = openRelation('')] = follow(place, start, path, termType);
  if (table.query.selects.length > 1)
    check.error(exposed.name, SQL.sql_unknown_association, 'A union exposes only associations that JOIN defines.');
  if (redirect?.to.upper === own.name) relationNamed(place, redirect.via);
  return redirect ? namedRelation(check, redirect.to) : target;
}

/** `result` and `names` are those of its query. */
export function addCommonTable(check: SqlCheck, table: CommonTable, result: Result, names: Names): void {
  const { name, hierarchy, associations, query } = table;
  if (check.commonTables.has(name.upper))
    check.error(name, SQL.sql_duplicate_name, `${quoted(name)} is defined twice.`);
  checkLength(name, check.walk.diagnostics);
  const plain = relationFrom(check, table, result);
  const own = hierarchy ? withNodeColumns(plain) : plain;
  check.commonTables.set(name.upper, own);
  check.hasDynamicParts ||= table.isDynamic === true;
  const source = hierarchy && relationNamed(check.place(names, 'addition'), hierarchy);
  const isSingle = (source?.content || source?.open) && names.relations.length === 1;
  const taken = own.columns
    .slice(plain.columns.length)
    .find(({ name }) => /^HIER/.test(name) && plain.columns.some((each) => each.name === name));
  check.refuseFirst(SQL.sql_data_source, [
    [!isSingle && hierarchy, 'WITH HIERARCHY names a hierarchy that is the only data source of the query.'],
    [taken && hierarchy, `Every hierarchy has ${taken?.name}. Leave it out of the select list, or rename it.`],
    [associations[0] && query.selects[0]?.client, 'With associations, the client cannot be switched.'],
  ]);
  for (const exposed of associations) {
    const at = exposed.name;
    if (own.exposed?.has(at.upper))
      check.error(at, SQL.sql_duplicate_name, `${quoted(at)} is exposed twice. Rename one with AS.`);
    own.exposed?.set(at.upper, targetOfExposed(check, own, names, exposed, table));
  }
}
