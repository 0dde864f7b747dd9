// Queries, and the statements that hold them.

import { checkLength } from '../../../cds/rules/names.js';
import { builtInType, dictionaryName } from '../../../model/dictionary-types.js';
import { areUnlikeInSql } from '../../../model/sql/comparability.js';
import { decimalsOf, isNoneOf, isOneOf, unequal } from '../../../model/sql/types.js';
import { typeText } from '../../../model/types/printing.js';
import { type Type, UNKNOWN } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import { repeatedIn } from '../../rules/wording.js';
import { evaluateTarget } from '../../walk/assignments.js';
import { findType } from '../../walk/names.js';
import { rowOf, tableOf } from '../../walk/operands.js';
import { SQL } from '../explanations.js';
import { ESCAPED } from '../syntax/parser.js';
import type { Column, Item, Query, Reading, Select } from '../syntax/tree.js';
import { bare } from '../syntax/tree.js';
import { checkAddition } from './additions.js';
import type { Names, Place, Relation, Result, ResultColumn, SqlCheck } from './check.js';
import { checkClientSwitch } from './clients.js';
import { relationNamed } from './columns.js';
import { checkCombinations } from './combinations.js';
import { addCommonTable } from './common-tables.js';
import { checkGrouping, checkOrder, type Sortable } from './grouping.js';
import { pathOf, readHost } from './hosts.js';
import { refuseLargeObject } from './operands.js';
import { addSources } from './sources.js';
import { checkInto, checkShortForm } from './targets.js';
import { operandOf, termType, UNTYPED_NULL } from './terms.js';

export function rowTypeOf({ walk }: SqlCheck, { columns, open, entity }: Relation): Type {
  if (open && columns.length === 0) return open;
  // The type of a table also has the names of its includes.
  const declared = entity?.kind === 'table' ? walk.globals.type(entity.name) : undefined;
  if (declared) return declared;
  return { kind: 'structure', name: entity?.name, components: columns.map(({ name, type }) => ({ name, type })), open };
}

function resultColumns(place: Place, { value, alias }: Item, isDistinct: boolean): ResultColumn[] {
  const { at } = value;
  if (value.kind === 'all') {
    const relations = value.source ? [relationNamed(place, value.source)] : place.names.relations;
    const large = relations
      .flatMap(({ entity, columns }) => (entity ? columns : []))
      .find(({ type }) => isOneOf(type, 'large'));
    if (isDistinct && large && dictionaryName(large.type))
      place.check.mistyped(at, `DISTINCT cannot compare the column ${large.name.toLowerCase()}. List the others.`);
    return relations
      .map((each) => (each.content ? { ...each, columns: each.content, entity: undefined } : each))
      .map((relation) => ({
        at,
        name: alias?.upper ?? relation.name.replace('+', ''),
        type: rowTypeOf(place.check, relation),
        relation,
      }));
  }
  checkLength(alias, place.check.walk.diagnostics);
  const inner = bare(value);
  const name = alias ?? (inner.kind === 'column' ? inner.name : undefined);
  const operand = operandOf(place, value);
  if (value.kind === 'keyword' && place.check.statement.body.query?.selects.length === 1)
    place.check.mistyped(at, UNTYPED_NULL);
  if (isDistinct) refuseLargeObject(place, operand, 'with DISTINCT');
  return [{ at: alias ?? at, name: name?.upper, ...operand }];
}

function checkLengthFields(check: SqlCheck, columns: ResultColumn[]): void {
  for (const [index, { at, type, term }] of columns.entries()) {
    const before = columns[index - 1];
    if (term?.kind !== 'column' || !isOneOf(type, 'LCHR LRAW') || before?.relation) continue;
    if (!before || isNoneOf(before.type, 'INT2 INT4')) {
      const text = `The column ${quoted(term.at)} is ${dictionaryName(type)}. List its length field directly before it.`;
      check.strictly(ESCAPED, at, SQL.sql_operand_type, text);
    }
  }
}

function checkWhere(check: SqlCheck, { allEntries, where }: Select, names: Names): void {
  if (allEntries) readHost(check, allEntries);
  const entries = allEntries && {
    path: pathOf(allEntries.value),
    row: rowOf(tableOf(check.walk, allEntries.value)),
    isUsed: false,
  };
  const errors = check.walk.diagnostics.errorCount;
  if (where) termType(check.place({ ...names, allEntries: entries }, 'WHERE'), where);
  if (allEntries && !entries?.isUsed && errors === check.walk.diagnostics.errorCount)
    check.error(
      allEntries.at,
      SQL.sql_combination,
      `With FOR ALL ENTRIES, WHERE must compare with a component of ${quoted(allEntries.value.at)}.`,
    );
}

function checkSelect(check: SqlCheck, query: Query, select: Select, outer?: Names): Sortable {
  const { items } = select;
  const aliases = items.flatMap(({ alias }) => alias ?? []);
  const names: Names = { relations: [], outer, aliases: aliases.map(({ upper }) => upper) };
  addSources(check, select.from, names);
  checkClientSwitch(check, select.client, names.relations, select.from);
  const { body } = check.statement;
  const written =
    outer && body.kind === 'change' && !body.using && body.target.kind === 'named' && body.target.name.upper;
  if (written && names.relations.some(({ entity }) => entity?.name === written))
    check.error(select.at, SQL.sql_data_source, 'This subquery cannot read the table that is changed.');
  const hasGroupingSets = Boolean(select.hasGroupingSets) || select.groupBy?.[0]?.kind === 'dynamic';
  const list = { ...check.place(names, 'the select list'), hasGroupingSets };
  const columns = items.flatMap((item) => resultColumns(list, item, select.isDistinct));
  if (query.into) checkLengthFields(check, columns);
  const twice = repeatedIn(aliases, ({ upper }) => upper);
  if (twice) check.error(twice, SQL.sql_duplicate_name, `The alias ${quoted(twice)} is given twice.`);
  checkWhere(check, select, names);
  const grouped = checkGrouping(check, select, names, list.loose);
  checkCombinations(check, query, select, names);
  const result = items[0]?.value.kind === 'dynamic' ? undefined : columns;
  if (grouped) return { names, result, only: { uses: grouped, reason: 'it is neither aggregated nor grouped' } };
  const isNarrowed = select.isDistinct && result?.every((each) => !each.relation);
  return {
    names,
    result,
    only: isNarrowed ? { uses: list.loose, reason: 'with DISTINCT it must be in the select list' } : undefined,
  };
}

/** The names are those of the first query. With `byName`, the target takes them. */
function merged(check: SqlCheck, first: Result, next: Result, { at }: Select, byName: boolean): Result {
  if (!first || !next || [...first, ...next].some((each) => each.relation)) return undefined;
  if (first.length !== next.length) {
    check.error(at, SQL.sql_column_count, `This query has ${next.length} columns, but the first has ${first.length}.`);
    return undefined;
  }
  return first.map((column, index) => {
    const other = next[index] ?? column;
    if (byName && column.name && other.name !== column.name)
      check.error(
        other.at,
        SQL.sql_missing_alias,
        `For this target, the column needs the name that it has in the first query. Add AS ${column.name.toLowerCase()}.`,
      );
    if (areUnlikeInSql(column.type, other.type, 'column') || unequal(decimalsOf(column.type), decimalsOf(other.type)))
      check.mistyped(
        other.at,
        `This column (${typeText(other.type)}) does not go with that of the first query (${typeText(column.type)}). Convert one with CAST.`,
      );
    return JSON.stringify(column.type) === JSON.stringify(other.type) ? column : { ...column, type: UNKNOWN };
  });
}

function sortableOf(check: SqlCheck, query: Query, outer?: Names): Sortable {
  const { selects, order, into } = query;
  const [first, ...others] = selects.map((select) => ({ select, ...checkSelect(check, query, select, outer) }));
  if (!first) return { names: { relations: [] }, result: undefined };
  if (order) checkOrder(check, order, first);
  const isShared = ({ name }: Column): boolean =>
    [first, ...others].every(({ result }) => result?.some((each) => each.relation || each.name === name.upper) ?? true);
  const lone = others[0] && order?.terms.find((term) => term.kind === 'column' && !isShared(term));
  if (lone)
    check.error(lone.at, SQL.sql_combination, 'To sort a union, each of its queries needs a column of this name.');
  const byName = Boolean(
    into?.isCorresponding || (into?.form !== 'list' && into?.targets[0]?.host.value.kind === 'inline'),
  );
  const result = others.reduce((sum, each) => merged(check, sum, each.result, each.select, byName), first.result);
  return { names: first.names, result };
}

export function checkQuery(check: SqlCheck, query: Query, outer?: Names): Result {
  return sortableOf(check, query, outer).result;
}

export function checkReading(check: SqlCheck, { tables, query, opens }: Reading): void {
  const { walk } = check;
  const errors = walk.diagnostics.errorCount;
  for (const table of tables) {
    const { result, names } = sortableOf(check, table.query);
    addCommonTable(check, table, result, names);
  }
  const result = checkQuery(check, query);
  const isStatic = errors === walk.diagnostics.errorCount && !check.hasDynamicParts;
  for (const { name } of isStatic ? tables.filter((each) => !check.readTables.has(each.name.upper)) : [])
    check.error(name, SQL.sql_data_source, `${quoted(name)} is never read. Use it, or remove it.`);
  const needsDatabase = query.selects.length > 1 || check.sources.some(({ entity }) => entity);
  if (needsDatabase && walk.language.release < 816 && check.sources.filter(({ table }) => table).length > 1)
    check.error(check.statement.at, SQL.sql_combination, 'Only one internal table can be joined on the database.');
  const [select] = query.selects;
  const [{ value: only, alias } = {}] = select?.items ?? [];
  const count =
    only?.kind === 'call' && only.name.upper === 'COUNT' && result?.length === 1 && !select?.groupBy ? only : undefined;
  if (count && result?.[0] && walk.language.release >= 754 && query.selects.length === 1)
    result[0].type = builtInType('INT8');
  if (opens) {
    check.noteEscape(opens);
    const type = evaluateTarget(walk, opens.value, findType(walk, 'CURSOR') ?? UNKNOWN);
    checkAddition(check, { term: opens, type }, 'cursor');
  } else if (query.into) checkInto(check, query.into, result, select);
  else if (select && (alias || count?.operands[0]?.kind !== 'keyword')) checkShortForm(check, select);
}
