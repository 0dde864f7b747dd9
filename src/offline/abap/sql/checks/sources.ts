// The FROM clause.

import { checkLength } from '../../../cds/rules/names.js';
import { isOpen } from '../../../model/types/families.js';
import { UNKNOWN } from '../../../model/types/type.js';
import { quoted, type Token } from '../../../parsing/token.js';
import { rowOf, tableOf } from '../../walk/operands.js';
import { SQL } from '../explanations.js';
import { contains, type Host, isPath, type Source, type Term } from '../syntax/tree.js';
import { checkDynamic } from './additions.js';
import type { Names, Relation, SqlCheck } from './check.js';
import { checkParameters, follow } from './columns.js';
import { hierarchyRelation, withNodeColumns } from './hierarchies.js';
import { readHost } from './hosts.js';
import { abapTypeOf } from './operands.js';
import { namedRelation, openRelation } from './relations.js';
import { termType } from './terms.js';

function tableRelation(check: SqlCheck, table: Host, alias: Token | undefined): Relation {
  readHost(check, table);
  if (!alias)
    check.error(
      table.at,
      SQL.sql_data_source,
      `An internal table as data source needs an alias: ${quoted(table.at).slice(1, -1)} AS name.`,
    );
  const type = tableOf(check.walk, table.value);
  const row = rowOf(type);
  const relation = { name: '', title: quoted(table.value.at), columns: [], table: type };
  if (type?.kind === 'table' && !type.row)
    check.error(table.at, SQL.sql_data_source, `${quoted(table.value.at)} is generic, so its columns are not known.`);
  if (row.kind === 'structure')
    return {
      ...relation,
      columns: row.components.map((each) => ({ ...each, type: abapTypeOf(each.type), key: false })),
      open: row.open,
    };
  if (isOpen(row) || row.kind === 'generic') return { ...relation, open: row.kind === 'unknown' ? row : UNKNOWN };
  return { ...relation, columns: [{ name: 'TABLE_LINE', type: abapTypeOf(row), key: false }] };
}

function singleRelation(check: SqlCheck, source: Exclude<Source, { kind: 'join' }>): Relation {
  if (source.kind === 'itab') return tableRelation(check, source.table, source.alias);
  if (source.kind === 'dynamic') {
    checkDynamic(check, source.value);
    return { ...openRelation(''), isDynamic: true };
  }
  if (source.kind === 'hierarchy') return hierarchyRelation(check, source);
  const place = check.place({ relations: [] }, 'addition');
  const start = namedRelation(check, source.name);
  checkParameters(place, start, source, termType);
  if (source.path.length > 0 && !source.alias)
    check.strictly(752, source.name, SQL.sql_missing_alias, 'A path as data source needs an alias. Add AS name.');
  const [end = start] = follow(place, [start], source.path, termType);
  if (check.statement.options.has('EXPOSE')) return { ...end, open: end.open ?? UNKNOWN };
  return end.entity?.kind === 'hierarchy' ? withNodeColumns(end) : end;
}

/** Each ON condition sees the two sides of its join. */
export function addSources(check: SqlCheck, source: Source, names: Names): void {
  if (source.kind === 'join') {
    const start = names.relations.length;
    addSources(check, source.left, names);
    addSources(check, source.right, names);
    if (source.on)
      termType(check.place({ ...names, relations: names.relations.slice(start), outer: undefined }, 'ON'), source.on);
    const isRefused = (term: Term): boolean =>
      term.kind === 'subquery' || isPath(term) || (term.kind === 'predicate' && term.test === 'RANGE');
    if (source.on && contains(source.on, isRefused))
      check.error(
        source.on.at,
        SQL.sql_combination,
        'ON can hold no ranges table, subquery or path. Move that condition to WHERE.',
      );
    return;
  }
  const relation = singleRelation(check, source);
  check.sources.push(relation);
  checkLength(source.alias, check.walk.diagnostics);
  const name = source.alias?.upper ?? relation.name;
  const at = source.alias ?? (source.kind === 'named' ? source.name : undefined);
  if (at && names.relations.some((each) => each.name === name))
    check.error(
      at,
      SQL.sql_duplicate_name,
      `Two data sources are named ${quoted(at)}. Give each its own alias with AS.`,
    );
  else names.relations.push({ ...relation, name });
}

/** Of a source that stands alone. */
export function relationOfSource(check: SqlCheck, source: Source): Relation {
  const names: Names = { relations: [] };
  addSources(check, source, names);
  return names.relations[0] ?? openRelation('');
}
