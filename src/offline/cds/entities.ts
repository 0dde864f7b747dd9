import { UNKNOWN } from '../abap/types/type.js';
import { structureOf, viewColumns } from '../dictionary/structures.js';
import type { Globals } from '../workspace/globals.js';
import type { Entity } from './entity.js';

/** For `globals.get`. Undefined when no table, view or CDS entity of this name is at hand. */
export function entityOf(name: string, globals: Globals): Entity | undefined {
  const plain = { name, isRoot: false, elements: [], associations: [], parameters: [] };
  const table = globals.get(structureOf, name);
  if (table?.isTable) {
    const elements = table.type.components.map((each) => ({ ...each, key: table.keys.has(each.name) }));
    return { ...plain, kind: 'table', elements, open: table.type.open };
  }
  const view = globals.find('VIEW', name);
  if (view) return { ...plain, kind: 'dictionary_view', ...viewColumns(view, globals) };
  return globals.find('DDLS', name) && { ...plain, kind: 'other', open: UNKNOWN };
}
