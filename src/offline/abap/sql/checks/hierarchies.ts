// The hierarchy generator and the navigators as data sources.

import { builtInType } from '../../../model/dictionary-types.js';
import type { Element } from '../../../model/entity.js';
import { isNoneOf } from '../../../model/sql/types.js';
import { UNKNOWN } from '../../../model/types/type.js';
import { isBefore } from '../../../release.js';
import { SQL } from '../explanations.js';
import type { Hierarchy, Term } from '../syntax/tree.js';
import type { Names, Place, Relation, SqlCheck } from './check.js';
import { targetOf } from './columns.js';
import { demand, described, refuseLargeObject } from './operands.js';
import { addSources, relationOfSource } from './sources.js';
import { termType, typed } from './terms.js';

const OF_NODES = `HIERARCHY_RANK:INT8 HIERARCHY_TREE_SIZE:INT8 HIERARCHY_PARENT_RANK:INT8 HIERARCHY_LEVEL:INT4
  HIERARCHY_IS_CYCLE:INT1 HIERARCHY_IS_ORPHAN:INT1 HIERARCHY_LEVEL_NAME NODE_ID PARENT_ID VALID_FROM VALID_UNTIL`;
const OF_NAVIGATORS: Partial<Record<string, string>> = {
  HIERARCHY_DESCENDANTS: 'START_RANK:INT8 START_ID HIERARCHY_DISTANCE:INT4',
  HIERARCHY_ANCESTORS: 'START_RANK:INT8 START_ID HIERARCHY_DISTANCE:INT4',
  HIERARCHY_SIBLINGS: 'START_RANK:INT8 START_ID HIERARCHY_SIBLING_DISTANCE:INT4',
  HIERARCHY_DESCENDANTS_AGGREGATE: 'HIERARCHY_AGGREGATE_TYPE:INT1',
};

function columnsIn(list: string): Element[] {
  return [...list.matchAll(/(\w+):?(\w*)/g)].map(([, name = '', type = '']) => ({
    name,
    type: builtInType(type),
    key: false,
  }));
}

export function withNodeColumns(relation: Relation): Relation {
  const content = relation.content ?? relation.columns;
  return { ...relation, content, columns: [...content, ...columnsIn(OF_NODES)] };
}

function checkMeasure(check: SqlCheck, { name, join }: Hierarchy, term: Term): void {
  const allowed = ['MIN', 'MAX', 'SUM', 'COUNT'];
  if (name.upper.includes('ANCESTORS')) allowed.push('PRODUCT', 'STRING_AGG');
  if (!join && !isBefore(816, check.walk.language)) allowed.push('AVG');
  const call = term.kind === 'call' && allowed.includes(term.name.upper) ? term : undefined;
  const kind = call?.operands[0]?.kind;
  check.refuseFirst(SQL.sql_aggregate_position, [
    [!call && term.at, `A measure of ${name.upper} is one of ${allowed.join(', ')}.`],
    [kind !== 'column' && (kind !== 'keyword' || join !== undefined) && term.at, 'A measure takes one column.'],
    [call?.isDistinct && call.name.upper !== 'COUNT' && term.at, 'Among measures, only COUNT takes DISTINCT.'],
    [call?.extras[0]?.at, 'A measure takes neither ORDER BY nor OVER.'],
  ]);
}

function checkTerms(place: Place, { terms }: Hierarchy): void {
  const { check } = place;
  const typesOf = (...words: string[]) => words.flatMap((word) => terms[word] ?? []).map((term) => typed(place, term));
  typesOf('START', 'WHERE', 'LEVELS', 'LOAD');
  for (const key of typesOf('SIBLINGS')) refuseLargeObject(place, key, 'to sort siblings');
  for (const count of typesOf('DEPTH', 'DISTANCE')) demand(check, count, 'small', 'A depth or distance');
  const odd = typesOf('PERIOD').find(({ type }) => isNoneOf(type, 'DATS DEC CHAR'));
  if (odd) check.mistyped(odd.term.at, `A period has dates or time stamps, not ${described(odd)}.`);
}

export function hierarchyRelation(check: SqlCheck, hierarchy: Hierarchy): Relation {
  const { name, source: stated, join, association, measures } = hierarchy;
  const source = relationOfSource(check, stated);
  const names: Names = { relations: [source] };
  const isHierarchy = stated.kind === 'hierarchy' ? stated.name.upper === 'HIERARCHY' : source.content || source.open;
  if (name.upper !== 'HIERARCHY' && !isHierarchy)
    check.error(name, SQL.sql_data_source, `${name.upper} reads a hierarchy, and ${source.title} is none.`);
  const target = association && targetOf(check, [source], association);
  if (association && target && !target.open && !source.content && target.title !== source.title)
    check.error(association, SQL.sql_unknown_association, `This association must lead back to ${source.title}.`);
  checkTerms(check.place({ relations: [source] }, 'addition'), hierarchy);
  if (join) addSources(check, join.source, names);
  const place = check.place(names, 'addition');
  if (join) termType(place, join.on);
  const sums = measures.map(({ value, alias }) => {
    checkMeasure(check, hierarchy, value);
    termType(place, value);
    return { name: alias?.upper ?? '', type: UNKNOWN, key: false };
  });
  const nodes = withNodeColumns({ ...source, client: undefined, table: undefined });
  const columns = [...sums, ...nodes.columns, ...columnsIn(OF_NAVIGATORS[name.upper] ?? '')];
  const content = [...(nodes.content ?? []), ...sums];
  // The documentation does not tell under which name it goes without an alias.
  return { ...nodes, columns, content, name: name.upper, isDynamic: !hierarchy.alias };
}
