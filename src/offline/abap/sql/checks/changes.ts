// INSERT, UPDATE, MODIFY, DELETE and MERGE.

import { areUnlikeInSql } from '../../../model/sql/comparability.js';
import { decimalsOf, digitsOf, isOneOf, widthOf } from '../../../model/sql/types.js';
import { isOpen } from '../../../model/types/families.js';
import { typeText } from '../../../model/types/printing.js';
import { standardTable, UNKNOWN } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import { rowOf } from '../../walk/operands.js';
import { SQL } from '../explanations.js';
import { pieceOf } from '../syntax/parser.js';
import { type Change, isExpression, type Parameter, type Query } from '../syntax/tree.js';
import type { Names, Relation, SqlCheck } from './check.js';
import { checkClientSwitch, checkWrittenClient } from './clients.js';
import { columnType, relationNamed } from './columns.js';
import { hasTableWorkArea, readHost } from './hosts.js';
import { checkIndicators } from './indicators.js';
import { checkLayout } from './layout.js';
import { checkAssigned, demand, refuseLargeObject } from './operands.js';
import { checkQualified } from './predicates.js';
import { rowTypeOf } from './queries.js';
import { columnsOf } from './relations.js';
import { addSources } from './sources.js';
import { termType, typed } from './terms.js';

function checkTarget(check: SqlCheck, { target, verb, isShort }: Change, { entity }: Relation): void {
  const { walk } = check;
  if (target.kind !== 'named' || !entity) return;
  const source = walk.globals.find('DDLS', entity.name)?.sources.get('main')?.text ?? '';
  if (
    /^(view|view_entity|projection|table_function|hierarchy)$/.test(entity.kind) &&
    !/\b(writable|table\s+entity)\b/i.test(source)
  )
    check.error(
      target.name,
      SQL.sql_data_source,
      `${verb.upper} cannot write to the CDS entity ${quoted(target.name)}. Use its database table, or EML.`,
    );
  else if (isShort && (walk.isInClass || check.mode > 0))
    check.error(
      target.name,
      SQL.sql_obsolete,
      `The short form of ${verb.upper} is not allowed here. ${verb.upper === 'DELETE' ? `Write DELETE FROM ${target.name.text} WHERE …, or name` : 'Name'} the work area with FROM.`,
    );
  else if (isShort && !hasTableWorkArea(check, entity.name))
    check.error(target.name, SQL.sql_work_area, `${verb.upper} has no work area. Name one with FROM.`);
}

function checkRows(check: SqlCheck, { rows, verb, target }: Change, relation: Relation): void {
  if (!rows) return;
  const { host, isTable, isMapped, indicators } = rows;
  const { at } = host.value;
  const keys = verb.upper === 'DELETE' && !relation.open ? relation.columns.filter(({ key }) => key) : [];
  const wanted = isMapped
    ? UNKNOWN
    : rowTypeOf(check, keys[0] ? { ...relation, columns: keys, entity: undefined } : relation);
  const type = readHost(check, host, isTable ? standardTable(wanted, 'empty') : wanted);
  const table = host.value.withHeader ?? (type.kind === 'table' ? type : undefined);
  const described = `${quoted(at)} (${typeText(type, true)})`;
  const columns = relation.open || isMapped ? 0 : relation.columns.length;
  if (indicators) checkIndicators(check, indicators, table ? rowOf(table) : type, columns, !isMapped);
  if (isTable && !table && !isOpen(type))
    check.error(at, SQL.sql_work_area, `${described} is not an internal table. Leave out TABLE.`);
  else if (!isTable && type.kind === 'table')
    check.error(at, SQL.sql_work_area, `${described} is an internal table. Write FROM TABLE.`);
  else if (!isMapped && target.kind === 'named')
    checkLayout(
      check,
      relation,
      table ? rowOf(table) : type,
      at,
      `Declare it with TYPE ${isTable ? 'TABLE OF ' : ''}${target.name.text}.`,
      verb.upper === 'DELETE' ? 'key' : indicators ? 'start' : 'all',
    );
}

/** Besides functions, it knows only "column = column + value" and the same with "-". */
function isCalculable({ name, value }: Parameter): boolean {
  if (value.kind !== 'operation') return value.kind !== 'case';
  const [own, step, more] = value.operands;
  const isOwn = own?.kind === 'column' && quoted(own.at).toUpperCase() === quoted(name).toUpperCase();
  return !step || (isOwn && !more && /^[-+]$/.test(value.operators[0]?.text ?? ''));
}

function checkSettings(check: SqlCheck, { settings, using }: Change, relation: Relation, names: Names): void {
  const place = { ...check.place(names, 'SET'), isValue: true };
  const done = new Set<string>();
  for (const setting of settings) {
    const cut = setting.name.text.indexOf('~');
    const name = pieceOf(setting.name, cut + 1);
    if (cut > 0) relationNamed(place, pieceOf(setting.name, 0, cut));
    const column = { term: { kind: 'keyword' as const, at: name }, type: columnType(check, [relation], name) };
    const given = typed(place, setting.value);
    const { term } = given;
    checkAssigned(check, column, given);
    if (using) continue;
    checkQualified(place, given);
    if (!isCalculable(setting))
      check.error(
        term.at,
        SQL.sql_combination,
        `SET only calculates ${setting.name.text} = ${setting.name.text} + value, or - value. Put an SQL expression in CAST( … ), an ABAP one in @( … ).`,
      );
    else if (term.kind === 'operation' && isExpression(term)) demand(check, column, 'calculable', 'Arithmetic');
    else if (term.kind === 'call' && isOneOf(given.type, 'large'))
      check.mistyped(term.at, 'SET takes no function whose result is a STRING or RAWSTRING.');
    if (done.has(name.upper))
      check.strictly(750, name, SQL.sql_duplicate_name, `The column ${quoted(name)} is set twice.`);
    done.add(name.upper);
  }
}

function checkSubquery(check: SqlCheck, query: Query, { columns, open, client, title }: Relation): void {
  const { namesClients } = check.statement;
  const result = columnsOf(check.subquery(query), namesClients);
  // The documentation leaves open what becomes of the client in an internal table.
  if (!result?.[0] || open || (client && check.sources.some(({ table }) => table))) return;
  const filled = columns.filter(({ name }) => name !== client || namesClients);
  const least = filled.filter(({ key }) => key).length;
  const { at, term, type } = result[0];
  if (client && !namesClients && term?.kind === 'column' && isOneOf(type, 'CLNT'))
    check.error(at, SQL.sql_client_column, 'The client is filled implicitly. Leave it out of the subquery.');
  else if (result.length < least || result.length > filled.length)
    check.error(
      at,
      SQL.sql_column_count,
      `The subquery has ${result.length} columns, but ${title} takes ${least} to ${filled.length}.`,
    );
  else
    for (const [index, { name, type: to }] of filled.entries()) {
      const from = result[index];
      const isLarger =
        from?.term?.kind !== 'literal' &&
        [widthOf, digitsOf, decimalsOf].some((size) => size(from?.type ?? UNKNOWN) > size(to));
      if (from && (isLarger || areUnlikeInSql(from.type, to, 'column')))
        check.mistyped(
          from.at,
          `${quoted(from.at)} (${typeText(from.type)}) does not go into the column ${name.toLowerCase()} (${typeText(to)}), which has its position.`,
        );
    }
}

export function checkChange(check: SqlCheck, change: Change): void {
  const names: Names = { relations: [] };
  addSources(check, change.target, names);
  const [relation] = names.relations;
  if (!relation) return;
  checkTarget(check, change, relation);
  checkClientSwitch(check, change.client, [relation], change.target);
  // In MERGE, a name without "~" is looked for in the target first.
  if (change.using) {
    names.outer = { relations: [] };
    addSources(check, change.using, names.outer);
  }
  checkRows(check, change, relation);
  checkSettings(check, change, relation, names);
  for (const condition of change.conditions) termType(check.place(names, 'WHERE'), condition);
  const order = check.place(names, 'ORDER BY');
  for (const term of change.others) refuseLargeObject(order, typed(order, term));
  if (change.query) checkSubquery(check, change.query, relation);
  checkWrittenClient(check, change, relation);
}
