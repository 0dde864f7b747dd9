// ABAP operands inside SQL.

import { type Type, UNKNOWN } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import type { Expression } from '../../syntax/nodes.js';
import { findVariable } from '../../walk/names.js';
import { componentType, evaluate } from '../../walk/operands.js';
import type { Host } from '../syntax/tree.js';
import type { Place, SqlCheck } from './check.js';

/** Names that by convention belong to ABAP data, and not to columns or tables. */
export const PROGRAM_NAME = /^([LGMIECR][VSTC]_|ABAP_(TRUE|FALSE)$|SPACE$)/;

/** The same for each spelling of one data object. */
export function pathOf(node: Expression): string {
  if (node.kind === 'name') return node.name.upper;
  if (node.kind === 'body') return pathOf(node.base);
  if (node.kind === 'dereference') return `${pathOf(node.base)} *`;
  const isSelection = node.kind === 'component' || node.kind === 'attribute' || node.kind === 'static';
  return isSelection ? `${pathOf(node.base)} ${node.name.upper}`.replace(/^ME /, '') : '?';
}

export function readHost(check: SqlCheck, host: Host, expected: Type = UNKNOWN): Type {
  check.noteEscape(host);
  return evaluate(check.walk, host.value, expected);
}

/** The table of FOR ALL ENTRIES stands for its row. Undefined for any other operand. */
function entryType(place: Place, node: Expression): Type | undefined {
  for (let names: Place['names'] | undefined = place.names; names; names = names.outer)
    if (names.allEntries?.path === pathOf(node)) {
      names.allEntries.isUsed = true;
      return names.allEntries.row;
    }
  if (node.kind === 'substring') return entryType(place, node.base) && UNKNOWN;
  const base = node.kind === 'component' ? entryType(place, node.base) : undefined;
  if (!base || node.kind !== 'component' || node.name.upper === 'TABLE_LINE') return base;
  return componentType(place.check.walk, base, node.name, `The row of ${quoted(node.base.at)}`);
}

/** Whether it is the row of FOR ALL ENTRIES, or a component of that. */
export function isEntry({ names: { allEntries } }: Place, { value }: Host): boolean {
  return allEntries !== undefined && `${pathOf(value)} `.startsWith(`${allEntries.path} `);
}

function rootOf(node: Expression): string {
  return 'base' in node && node.base ? rootOf(node.base) : node.kind === 'name' ? node.name.upper : '';
}

export function hostType(place: Place, host: Host): Type {
  const { check } = place;
  const root = rootOf(host.value);
  // source~structure-component is a column of an internal table.
  if (
    !host.isEscaped &&
    root.includes('~') &&
    host.value.kind === 'component' &&
    findVariable(check.walk, root)?.kind !== 'variable'
  )
    return UNKNOWN;
  const entry = entryType(place, host.value);
  if (!entry) return readHost(check, host);
  check.noteEscape(host);
  return entry;
}

/** Whether TABLES declares one for the table. */
export function hasTableWorkArea({ walk }: SqlCheck, table: string): boolean {
  return ['', '*'].some((star) => findVariable(walk, star + table));
}
