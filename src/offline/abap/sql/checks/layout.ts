// Whether a work area is laid out like a table, so that its bytes can be taken unconverted.

import { isNumeric, isString } from '../../../model/types/families.js';
import { leastBytesOf } from '../../../model/types/layout.js';
import { typeText } from '../../../model/types/printing.js';
import type { Component, Type } from '../../../model/types/type.js';
import { quoted, type Span } from '../../../parsing/token.js';
import { SQL } from '../explanations.js';
import type { Relation, SqlCheck } from './check.js';

interface Fragment {
  kind: string;
  length: number;
  /** The first component in it. */
  name: string;
}

/** Taken for a text whose length is not known. */
const LONG_TEXT = 255;

export function leavesOf(components: Component[]): Component[] {
  return components.flatMap((each) =>
    each.type.kind === 'structure' && !each.type.open ? leavesOf(each.type.components) : [each],
  );
}

/** Neighbouring characters make one fragment. The list ends with `?` where a type is not known. */
function fragmentsOf(components: Component[]): Fragment[] {
  const fragments: Fragment[] = [];
  for (const { name, type } of leavesOf(components)) {
    if (type.kind !== 'elementary' || Number.isNaN(type.length) || (/^[cnpx]$/.test(type.base) && !type.length))
      return [...fragments, { kind: type.kind === 'table' ? 'table' : '?', length: 0, name }];
    const kind = /^[cndt]$/.test(type.base) ? 'c' : type.base;
    const length = type.length ?? (type.base === 'd' ? 8 : type.base === 't' ? 6 : 1);
    const last = fragments.at(-1);
    if (last?.kind === kind && /^[cx]$/.test(kind)) last.length += length;
    else fragments.push({ kind, length, name });
  }
  return fragments;
}

function mismatch(columns: Component[], row: Component[]): string | undefined {
  const [wanted, given] = [fragmentsOf(columns), fragmentsOf(row)];
  for (const [index, { kind, length, name }] of wanted.entries()) {
    const [own, next] = [given[index], given[index + 1]];
    if (!own) return 'it is too short';
    if (kind === '?' || own.kind === '?') return undefined;
    const differs = `they differ at or behind the column ${name.toLowerCase()}`;
    if (own.kind !== kind) return differs;
    if (wanted[index + 1]?.kind === '?' || next?.kind === '?') return undefined;
    if (own.length < length) return next ? differs : 'it is too short';
    if (own.length > length && (index < wanted.length - 1 || kind === 'p')) return differs;
  }
  return undefined;
}

function depthFault(columns: Component[] | undefined, row: Type): string | undefined {
  const fields = leavesOf([{ name: '', type: row }]);
  const odd = fields.find(
    ({ type }) => type.kind === 'table' || (type.kind === 'data_reference' && type.target.kind !== 'unknown'),
  );
  if (odd) return `it ${odd.name ? `holds ${odd.name.toLowerCase()}, which ` : ''}is a table or a reference`;
  const isCounted =
    columns && [...columns, ...fields].every(({ type }) => type.kind !== 'unknown' && type.kind !== 'structure');
  const hasString = [...(columns ?? []), ...fields].some(({ type }) => isString(type));
  return isCounted && hasString && fields.length !== columns.length
    ? 'with a string in either, it must have the same components'
    : undefined;
}

/** Of a table that is known in part: whether the work area is far too short even for that part. */
function isFarTooShort(columns: Component[], row: Type): boolean {
  const fields = leavesOf([{ name: '', type: row }]);
  if (fields.some(({ type }) => type.kind !== 'elementary') || 2 * fields.length >= columns.length) return false;
  const bytesOf = (all: Component[], unknown: (type: Type) => number): number =>
    all.reduce((sum, { type }) => sum + (leastBytesOf(type) || unknown(type)), 0);
  const most = bytesOf(fields, (type) => (isNumeric(type) ? 16 : 2 * LONG_TEXT));
  return fields.some(({ type }) => isString(type)) || 1.25 * most < bytesOf(columns, () => 1);
}

/** The work area may end behind the `key`, or have indicators behind its `start`. */
export function checkLayout(
  check: SqlCheck,
  relation: Relation,
  row: Type,
  at: Span,
  advice: string,
  extent: 'key' | 'start' | 'all',
): void {
  const columns = relation.columns.filter(({ key }) => key || extent !== 'key');
  if (!relation.entity || row.kind === 'unknown' || row.kind === 'generic') return;
  const isTable = relation.entity.kind === 'table';
  // A work area for a CDS entity may have a client column in addition.
  const isKnown =
    !relation.open &&
    !(row.kind === 'structure' && (row.open || (!isTable && leavesOf(row.components).length >= columns.length)));
  const reason =
    (extent === 'all' && depthFault(isKnown && isTable ? columns : undefined, row)) ||
    (isKnown && mismatch(columns, [{ name: '', type: row }])) ||
    (isTable && relation.open?.gap && isFarTooShort(columns, row) && 'it is too short');
  if (reason)
    check.error(
      at,
      SQL.sql_work_area,
      `${quoted(at)} (${typeText(row, true)}) is not laid out like ${relation.title}: ${reason}. ${advice}`,
    );
}
