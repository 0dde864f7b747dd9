// GROUP BY, HAVING and ORDER BY against the select list.

import { UNKNOWN } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import { holderOf } from '../../rules/operands.js';
import { SQL } from '../explanations.js';
import { ESCAPED } from '../syntax/parser.js';
import { bare, type Column, contains, isAggregate, type Order, type Select, type Term } from '../syntax/tree.js';
import type { Names, Place, Result, SqlCheck, Use } from './check.js';
import { refuseLargeObject } from './operands.js';
import { openRelation } from './relations.js';
import { termType } from './terms.js';

function isAmong({ column, relation }: Use, uses: Use[]): boolean {
  return uses.some(
    (each) =>
      each.column.name.upper === column.name.upper &&
      routeOf(each.column) === routeOf(column) &&
      (!relation || !each.relation || relation === each.relation),
  );
}

function nameOf({ at }: Column): string {
  return quoted(at).slice(1, -1);
}

function spelling({ at }: Term): string {
  return at.part.text
    .slice(at.start, at.end)
    .replace(/".*|\s/g, '')
    .toUpperCase();
}

function routeOf(column: Column): string {
  return column.path.length > 0 ? spelling(column).replace(/^.*?\\/, '') : '';
}

function checkGroup(check: SqlCheck, term: Term, items: Select['items']): void {
  if (term.kind === 'column' || term.kind === 'dynamic' || check.mode === 0) return;
  const isColumn = ({ kind }: Term): boolean => kind === 'column';
  const isListed = (part: Term): boolean => part.kind === 'dynamic' || spelling(part) === spelling(term);
  const isPlain = bare(term) !== term;
  const isVariable = (part: Term): boolean =>
    part.kind === 'host' && part.isEscaped && (holderOf(part.value)?.role ?? 'constant') !== 'constant';
  const isUnlisted =
    term.kind !== 'host' &&
    !isPlain &&
    !contains(term, isAggregate) &&
    !items.some(({ value }) => contains(value, isListed));
  const isFixed = !contains(term, isColumn) && (term.kind !== 'host' || term.isEscaped);
  check.refuseFirst(SQL.sql_grouping, [
    [isFixed && term.at, 'GROUP BY takes columns, and expressions that hold one. Leave this out.'],
    [contains(term, isVariable) && term.at, 'An expression in GROUP BY can hold constants, but no host variables.'],
    [isUnlisted && term.at, 'An expression in GROUP BY must be in the select list, spelt the same.'],
  ]);
}

/** The columns that ORDER BY may name; undefined for any. `listed` are those of the select list outside of aggregates. */
export function checkGrouping(check: SqlCheck, select: Select, names: Names, listed: Use[]): Use[] | undefined {
  const { items, groupBy, having } = select;
  const errors = check.walk.diagnostics.errorCount;
  const groups = check.place(names, 'GROUP BY');
  for (const term of groupBy ?? []) refuseLargeObject(groups, { term, type: termType(groups, term) });
  for (const term of groupBy ?? []) checkGroup(check, term, items);
  const isFaulty = errors < check.walk.diagnostics.errorCount;
  const filter = {
    ...check.place(names, 'HAVING'),
    hasGroupingSets: select.hasGroupingSets ?? groupBy?.[0]?.kind === 'dynamic',
  };
  if (having) termType(filter, having);
  const isGrouped = groupBy ?? having ?? items.some(({ value }) => contains(value, isAggregate));
  if (!isGrouped || isFaulty || groupBy?.[0]?.kind === 'dynamic') return undefined;
  const isLoose = (term: Term): boolean =>
    term.kind === 'call' &&
    term.name.upper === 'GROUPING' &&
    !term.operands.every((column) => column.kind === 'column' && isAmong({ column }, groups.loose));
  const loose = items.find(({ value }) => contains(value, isLoose))?.value;
  if (loose) check.error(loose.at, SQL.sql_grouping, 'GROUPING takes a column that stands behind GROUP BY.');
  const all = items.find(({ value }) => value.kind === 'all')?.value;
  if (all)
    check.strictly(
      groupBy || !having ? 0 : 750,
      all.at,
      SQL.sql_grouping,
      `${quoted(all.at)} cannot be combined with GROUP BY or aggregate functions. List the columns.`,
    );
  const missing = listed.filter((use) => !isAmong(use, groups.loose));
  const [first] = missing;
  if (first) {
    const list = [...new Set(missing.map(({ column }) => nameOf(column)))].join(', ');
    check.error(
      first.column.at,
      SQL.sql_grouping,
      `${quoted(first.column.at)} is neither aggregated nor grouped. Add ${groupBy ? `${list} to GROUP BY` : `GROUP BY ${list}`}.`,
    );
  }
  for (const { column } of filter.loose.filter((use) => !isAmong(use, [...groups.loose, ...missing])))
    check.strictly(
      740.08,
      column.at,
      SQL.sql_grouping,
      `${quoted(column.at)} is neither aggregated nor grouped, so HAVING cannot use it. Use WHERE.`,
    );
  return first ? undefined : groups.loose;
}

export interface Sortable {
  names: Names;
  result: Result;
  /** Left out where any column will do. */
  only?: { uses: Use[]; reason: string };
}

export function checkOrder(check: SqlCheck, { terms }: Order, { names, result, only }: Sortable): void {
  const aliases = (result ?? []).flatMap(({ name, type }) =>
    name && names.aliases?.includes(name) ? { name, type, key: false } : [],
  );
  // An expression may hold aliases.
  const outer = { relations: [{ ...openRelation(''), columns: aliases, open: undefined }], outer: names.outer };
  for (const term of terms) {
    const name = term.kind === 'column' && !term.source && term.path.length === 0 ? term.name.upper : undefined;
    const [listed, namesake] = result?.filter((each) => name && each.name === name) ?? [];
    const place: Place = check.place({ ...names, aliases: [], outer: name ? names.outer : outer }, 'ORDER BY');
    if (listed?.term) refuseLargeObject(place, { term, type: listed.term.kind === 'column' ? listed.type : UNKNOWN });
    if (listed?.term && namesake?.term && spelling(listed.term) !== spelling(namesake.term))
      check.strictly(ESCAPED, term.at, SQL.sql_ambiguous_column, 'Two columns have this name. Rename one with AS.');
    if (listed || (name && !result)) continue;
    refuseLargeObject(place, { term, type: termType(place, term) });
    for (const { column } of place.loose.filter((use) => only && !isAmong(use, only.uses)))
      check.error(column.at, SQL.sql_grouping, `ORDER BY cannot use ${quoted(column.at)}: ${only?.reason}.`);
  }
}
