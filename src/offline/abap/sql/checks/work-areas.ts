// Whether the columns of a result go into the fields of a work area.

import { isNoneOf, widthOf } from '../../../model/sql/types.js';
import { isNo } from '../../../model/types/compatibility.js';
import { convertible } from '../../../model/types/conversion.js';
import { isNumeric, isOpen, isReference } from '../../../model/types/families.js';
import { typeText } from '../../../model/types/printing.js';
import { type Component, componentOf, type Structure, type Type, UNKNOWN } from '../../../model/types/type.js';
import { didYouMean } from '../../../parsing/text.js';
import { quoted, type Span } from '../../../parsing/token.js';
import { because } from '../../rules/wording.js';
import { SQL } from '../explanations.js';
import { ESCAPED } from '../syntax/parser.js';
import type { Into, Select } from '../syntax/tree.js';
import type { ResultColumn, SqlCheck } from './check.js';
import { checkLayout, leavesOf } from './layout.js';

/** A reference takes a large object if it may be to a reader or locator. What is not seen may be such a class. */
function handleFault(column: Type, reference: Type): string | undefined {
  const isData = reference.kind === 'data_reference' && reference.target.kind !== 'unknown';
  return isData || isNoneOf(column, 'STRING RAWSTRING')
    ? 'a reference can only be the handle of a large object'
    : undefined;
}

/** What ABENSELECT_INTO_CONVERSION forbids. A public export holds such a statement, so it is a warning. */
function isOtherKind(column: Type, target: Type): boolean {
  if (column.kind !== 'elementary' || target.kind !== 'elementary') return false;
  if (isNumeric(column)) return /^[dt]$/.test(target.base);
  if (!/^[cdt]$/.test(column.base) || Number.isNaN(widthOf(column))) return false;
  return isNumeric(target) || (/^[ndt]$/.test(target.base) && widthOf(target) < widthOf(column));
}

export function checkField(check: SqlCheck, column: ResultColumn, type: Type, at: Span, title: string): void {
  const answer =
    column.relation !== undefined ||
    (isReference(type)
      ? handleFault(column.type, type)
      : type.kind === 'table'
        ? ''
        : convertible(column.type, type, check.walk));
  const isMisfit = column.term?.kind === 'column' && isOtherKind(column.type, type);
  if (!isNo(answer) && !isMisfit) return;
  const text = `The column ${quoted(column.at)} (${typeText(column.type, true)}) cannot go into ${title} (${typeText(type, true)})`;
  if (isNo(answer)) check.error(at, SQL.sql_target, text + because(answer));
  else check.walk.diagnostics.warning(at, SQL.sql_target, `${text}. SQL does not convert as an assignment does.`);
}

export function checkByName(check: SqlCheck, result: ResultColumn[], row: Structure, at: Span, select?: Select): void {
  const names = row.components.map(({ name }) => name);
  const mayMatch = ({ name = '', relation }: ResultColumn): boolean =>
    !relation ||
    relation.open !== undefined ||
    [name, ...relation.columns.map((each) => each.name)].some((each) => componentOf(row, each));
  if (!row.open && !result.some(mayMatch))
    check.strictly(ESCAPED, at, SQL.sql_target, `${quoted(at)} has no component that is named like a column.`);
  for (const column of result) {
    for (const { name, type } of column.relation?.columns ?? []) {
      const field = result.length === 1 && componentOf(row, name);
      if (field && field.kind !== 'structure' && isNo(convertible(type, field, check.walk)) && !isReference(field))
        check.strictly(
          ESCAPED,
          at,
          SQL.sql_target,
          `The column ${name.toLowerCase()} (${typeText(type)}) cannot go into the component of that name in ${quoted(at)} (${typeText(field, true)}).`,
        );
    }
    if (column.relation) continue;
    const type = column.name && componentOf(row, column.name);
    if (type) checkField(check, column, type, column.at, `the component of ${quoted(at)}`);
    else if (!row.open) {
      const advice = (column.name && didYouMean(column.name, names)) || ' Name one with AS, or leave the column out.';
      const isStrict =
        !select?.isDistinct && !select?.allEntries && !select?.groupBy && !result.some((each) => each.relation);
      check.strictly(
        isStrict ? ESCAPED : Number.POSITIVE_INFINITY,
        column.at,
        SQL.sql_target,
        `${quoted(at)} has no component for the column ${quoted(column.at)}.${advice}`,
      );
    }
  }
}

/** Columns are assigned by position, also where a component of their name stands elsewhere. */
function checkShift(check: SqlCheck, column: ResultColumn, fields: Component[], index: number, at: Span): void {
  const [from, { name = '', type: to = UNKNOWN } = {}] = [column.type, fields[index]];
  if (from.kind !== 'elementary' || to.kind !== 'elementary' || to.base === 'string') return;
  if (name === column.name || !fields.some((each) => each.name === column.name)) return;
  const differs = from.base !== to.base && !(isNumeric(from) && isNumeric(to)) && from.base + to.base !== 'nc';
  const text = `The column ${quoted(column.at)} (${typeText(from)}) goes into the component ${name.toLowerCase()} (${typeText(to)}), which has its position. Write INTO CORRESPONDING FIELDS OF.`;
  if (differs || widthOf(to) < widthOf(from)) check.walk.diagnostics.warning(at, SQL.sql_target, text);
}

export function checkByPosition(
  check: SqlCheck,
  result: ResultColumn[],
  row: Type,
  at: Span,
  into: Into,
  select?: Select,
): void {
  const [first] = result;
  const all = select?.items[0]?.value;
  const advice = 'Write INTO CORRESPONDING FIELDS OF, or list the columns.';
  if (first?.relation && result.length === 1 && all?.kind === 'all' && !all.source)
    checkLayout(check, first.relation, row, at, advice, into.indicators ? 'start' : 'all');
  if (result.some((each) => each.relation) || isOpen(row) || row.kind === 'generic') return;
  const fields = leavesOf([{ name: '', type: row }]);
  if (
    fields.some(({ type }) => type.kind === 'structure') ||
    (fields.length < result.length && fields.some(({ type }) => type.kind === 'unknown'))
  )
    return;
  if (fields.length < result.length) {
    const has = row.kind === 'structure' ? `has only ${fields.length} components` : 'is no structure';
    check.strictly(
      ESCAPED,
      at,
      SQL.sql_column_count,
      `The select list has ${result.length} columns, but ${quoted(at)} (${typeText(row, true)}) ${has}.`,
    );
  } else
    result.forEach((column, index) => {
      const { name = '', type = UNKNOWN } = fields[index] ?? {};
      checkShift(check, column, fields, index, at);
      checkField(check, column, type, at, name ? `the component ${name.toLowerCase()} at its position` : quoted(at));
    });
}
