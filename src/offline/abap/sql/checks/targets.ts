// The INTO clause.

import { isOpen, isReference } from '../../../model/types/families.js';
import { typeText } from '../../../model/types/printing.js';
import { generic, standardTable, type Type, UNKNOWN } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import { evaluateTarget } from '../../walk/assignments.js';
import { rowOf } from '../../walk/operands.js';
import { SQL } from '../explanations.js';
import { ESCAPED } from '../syntax/parser.js';
import type { Into, Select, Target } from '../syntax/tree.js';
import type { Result, ResultColumn, SqlCheck } from './check.js';
import { hasTableWorkArea } from './hosts.js';
import { checkIndicators } from './indicators.js';
import { checkByName, checkByPosition, checkField } from './work-areas.js';

const NOT_STATIC =
  'An inline declaration needs a static select list and FROM clause. Declare the target before, or write NEW @DATA( ).';

function inlineRow(check: SqlCheck, { form, indicators }: Into, result: ResultColumn[]): Type {
  const hasIndicators = indicators !== undefined;
  const [first] = result;
  const line = form === 'table' && result.find((each) => each.name === 'TABLE_LINE' && !each.relation);
  if (line)
    return check.error(
      line.at,
      SQL.sql_missing_alias,
      'For an inline declaration, table_line needs another name. Add AS name.',
    );
  // The documentation does not say whether the whole row of an internal table becomes a component.
  if (result.length === 1 && (first?.relation?.columns[0] ?? first)?.name === 'TABLE_LINE') return UNKNOWN;
  if (first?.relation && result.length === 1)
    return hasIndicators && first.type.kind === 'structure' ? { ...first.type, open: UNKNOWN } : first.type;
  if (first && result.length === 1 && !hasIndicators && (form === 'row' || !first.name)) return first.type;
  const components = result.map(({ at, name, type }, index) => {
    if (name === undefined || name.includes('-'))
      check.error(
        at,
        SQL.sql_missing_alias,
        `For an inline declaration, ${quoted(at)} needs a ${name ? 'name without a hyphen' : 'name'}. Add AS name.`,
      );
    else if (name === indicators?.name?.upper || result.findIndex((each) => each.name === name) < index)
      check.error(
        at,
        SQL.sql_duplicate_name,
        `For an inline declaration, the columns need different names. Rename ${quoted(at)} with AS.`,
      );
    return { name: name ?? '', type };
  });
  return {
    kind: 'structure',
    components,
    open: hasIndicators || components.some(({ name }) => !name) ? UNKNOWN : undefined,
  };
}

/** The type of an existing target; undefined for one that is declared here. */
function resolveTarget(check: SqlCheck, { host, isNew }: Target, inlineType: () => Type): Type | undefined {
  const { value } = host;
  check.noteEscape(host);
  if (value.kind !== 'inline') {
    const type = evaluateTarget(check.walk, value);
    if (isNew && !isOpen(type) && type.kind !== 'data_reference')
      check.error(
        value.at,
        SQL.sql_target,
        `NEW needs a data reference, not ${quoted(value.at)} (${typeText(type, true)}).`,
      );
    return isNew ? (type.kind === 'data_reference' ? type.target : UNKNOWN) : type;
  }
  const type = inlineType();
  evaluateTarget(check.walk, value, isNew ? { kind: 'data_reference', target: type } : type);
  return undefined;
}

function checkList(check: SqlCheck, { targets, at }: Into, result: Result, isFetch: boolean): void {
  const columns = result?.some((each) => each.relation) ? undefined : result;
  if (columns && columns.length !== targets.length)
    check.error(
      at,
      SQL.sql_column_count,
      `The select list has ${columns.length} columns, but INTO names ${targets.length} targets.`,
    );
  targets.forEach((target, index) => {
    const column = columns?.[index];
    const type = resolveTarget(check, target, () =>
      isFetch && !target.isNew ? check.error(target.host.at, SQL.sql_target, NOT_STATIC) : (column?.type ?? UNKNOWN),
    );
    if (column && type) checkField(check, column, type, target.host.at, quoted(target.host.value.at));
  });
}

export function checkInto(check: SqlCheck, into: Into, result: Result, select?: Select): void {
  const [target] = into.targets;
  if (into.targets.length > 1 && select?.items.some(({ value }) => value.kind === 'all'))
    check.error(
      into.at,
      SQL.sql_target,
      'With "*", INTO takes one work area. For a list of targets, list the columns.',
    );
  if (into.form === 'list' && (into.targets.length > 1 || result?.length === 1))
    checkList(check, into, result, !select);
  else if (target) checkWhole(check, into, target, result, select);
}

function checkWhole(check: SqlCheck, into: Into, target: Target, result: Result, select?: Select): void {
  const { value } = target.host;
  const { at } = value;
  const fail = (text: string): Type => check.error(at, SQL.sql_target, text);
  const type = resolveTarget(check, target, () => {
    if (into.isCorresponding) return fail('CORRESPONDING FIELDS cannot fill an inline declaration. Leave it out.');
    const isDynamic =
      !select ||
      select.items.some(
        ({ value }) =>
          value.kind === 'dynamic' || (select.from.kind === 'dynamic' && /^(all|column)$/.test(value.kind)),
      );
    if (isDynamic && target.isNew) return generic('data');
    if (isDynamic) return fail(NOT_STATIC);
    const row = result ? inlineRow(check, into, result) : UNKNOWN;
    return into.form === 'table' ? standardTable(row, 'empty') : row;
  });
  if (!type) return;
  const table = value.withHeader ?? (type.kind === 'table' ? type : undefined);
  const row = table ? rowOf(table) : type;
  const described = `${quoted(at)} (${typeText(type, true)})`;
  const columns = result?.some((each) => each.relation) || into.isCorresponding ? 0 : result?.length;
  if (into.indicators) checkIndicators(check, into.indicators, row, columns, !into.isCorresponding);
  if (into.form === 'table' && !table && !isOpen(type))
    fail(`${described} is not an internal table. Leave out TABLE, and read one row with SINGLE.`);
  else if (into.form !== 'table' && type.kind === 'table') {
    // With TABLE it would need no ENDSELECT.
    check.statement.isLoop &&= undefined;
    fail(
      `${described} is an internal table. Write ${into.isCorresponding ? 'INTO CORRESPONDING FIELDS OF' : 'INTO'} TABLE.`,
    );
  } else if (into.isCorresponding && (row.kind === 'elementary' || isReference(row)))
    fail(`CORRESPONDING FIELDS needs a structure, not ${described}.`);
  else if (result && !into.isCorresponding) checkByPosition(check, result, row, at, into, select);
  else if (result && row.kind === 'structure') checkByName(check, result, row, at, select);
}

/** Without INTO, the row goes into the table work area. */
export function checkShortForm(check: SqlCheck, { at, items, from }: Select): void {
  const { walk } = check;
  const isWhole = items[0]?.value.kind === 'all' || items[0]?.value.kind === 'dynamic';
  const hasWorkArea = from.kind === 'named' && hasTableWorkArea(check, from.name.upper);
  if (walk.isInClass || check.mode >= ESCAPED || !isWhole || !hasWorkArea)
    check.error(at, SQL.sql_target, 'This query has no target. Add INTO or INTO TABLE.');
}
