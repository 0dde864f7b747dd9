// The component that INDICATORS names.

import { isNoneOf } from '../../../model/sql/types.js';
import { isAmong } from '../../../model/types/families.js';
import { fieldsOf, lengthOf } from '../../../model/types/layout.js';
import { componentOf, type Type } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import { SQL } from '../explanations.js';
import type { Indicators } from '../syntax/tree.js';
import type { SqlCheck } from './check.js';

/** `columns` is how many must be told of, where that is known. */
export function checkIndicators(
  check: SqlCheck,
  { name, isBitfield }: Indicators,
  row: Type,
  columns = 0,
  mustEnd = true,
): void {
  if (!name || row.kind === 'unknown' || row.kind === 'generic' || (row.kind === 'structure' && row.open)) return;
  const fail = (text: string): Type => check.error(name, SQL.sql_work_area, `The indicators ${quoted(name)} ${text}.`);
  const type = row.kind === 'structure' ? componentOf(row, name.upper) : undefined;
  if (!type || row.kind !== 'structure') fail('must be a component of the work area. Declare its type WITH INDICATORS');
  else if (isBitfield ? type.kind === 'structure' || isNoneOf(type, 'RAW') : type.kind === 'elementary')
    fail(`must be ${isBitfield ? 'a field of type x' : 'a structure'}`);
  else if (type.kind === 'structure' && !type.open && fieldsOf(type).length < columns)
    fail(`need a component for each of the ${columns} columns`);
  else if (
    !isBitfield &&
    fieldsOf(type).some((each) => isAmong(each, ['c', 'x']) === false || Number(lengthOf(each)) > 1)
  )
    fail('must each be of type c or x with the length 1');
  else if (isBitfield && 8 * Number(lengthOf(type)) < columns) fail(`need a bit for each of the ${columns} columns`);
  else if (mustEnd && !row.hasUnknownLayout && row.components.at(-1)?.name !== name.upper)
    fail('must be the last component of the work area');
}
