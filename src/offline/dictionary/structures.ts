// Tables and structures with their includes and appends, and classic views.
import { childText, descendants } from '../../common/xml.js';
import type { Element, Entity } from '../model/entity.js';
import { type Component, eitherOpen, type Structure, UNKNOWN, type Unknown, unseen } from '../model/types/type.js';
import type { SourceObject } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';
import { typeOf } from './lookup.js';
import { type Field, type TableDefinition, tableDefinition } from './table-definition.js';
import { headerOf } from './xml-file.js';

function isAppend({ sources, xml }: SourceObject): boolean {
  return /<TABCLASS>APPEND|\bextend\s+type\b/i.test((sources.get('main') ?? xml)?.text ?? '');
}

/** By the name of what they append to. */
function allAppends(_: string, globals: Globals): Map<string | undefined, TableDefinition[]> {
  const appends = new Map<string | undefined, TableDefinition[]>();
  for (const append of globals.all('TABL', isAppend).flatMap((object) => tableDefinition(object) ?? []))
    if (!appends.get(append.appendsTo)?.push(append)) appends.set(append.appendsTo, [append]);
  return appends;
}

export function structureType(
  name: string,
  table: Pick<TableDefinition, 'fields' | 'faults'>,
  globals: Globals,
): Structure {
  const components: Component[] = [];
  const groups: Component[] = [];
  const mayLack = (include: string): boolean =>
    globals.isRuledOut(include) && (include.startsWith('CI_') || globals.originOf('type', name) === 'pulled');
  const appends = (globals.get(allAppends, '')?.get(name) ?? []).filter(
    (append) => !table.fields.some(({ include, type }) => include && type.name === append.name),
  );
  let open: Unknown | undefined = [table, ...appends].some(({ faults }) => faults.length > 0) ? UNKNOWN : undefined;
  for (const field of [table, ...appends].flatMap(({ fields }) => fields)) {
    const type = typeOf(field.type, globals);
    // SAP's tables name includes that are left for customers and industries to create.
    if (field.include && type.kind === 'unknown' && mayLack(field.type.name)) continue;
    let added = [{ name: field.name, type }];
    if (field.include) {
      const inner = type.kind === 'structure' ? type : undefined;
      open = eitherOpen(open, inner ? inner.open : type.kind === 'unknown' ? type : UNKNOWN);
      if (field.name) groups.push(...added);
      const suffixed = (each: Component): Component => ({ ...each, name: each.name + (field.suffix ?? '') });
      groups.push(...(inner?.groups ?? []).map(suffixed));
      added = inner?.components.map(suffixed) ?? [];
    }
    components.push(...added);
  }
  return { kind: 'structure', name, components, groups, open };
}

/** The names that a field adds to its structure: its own, or those of an include. */
export function namesOf({ name, include, type, suffix = '' }: Field, globals: Globals): string[] {
  if (!include) return [name];
  const included = typeOf(type, globals);
  return included.kind === 'structure' ? included.components.map((each) => each.name + suffix) : [];
}

export function tableColumns(
  name: string,
  table: TableDefinition,
  globals: Globals,
): Pick<Entity, 'elements' | 'open'> {
  const type = globals.type(name);
  if (type?.kind !== 'structure') return { elements: [], open: UNKNOWN };
  const keys = new Set(table.fields.flatMap((field) => (field.key ? namesOf(field, globals) : [])));
  return { elements: type.components.map((each) => ({ ...each, key: keys.has(each.name) })), open: type.open };
}

/** The columns of a classic view. A row with the field * stands for all of a table, and one with - leaves a field out. */
export function viewColumns(object: SourceObject, globals: Globals): Pick<Entity, 'elements' | 'open'> {
  const file = headerOf(object, 'DD25V');
  let open = file ? undefined : UNKNOWN;
  const rows = (file ? descendants(file.root, 'DD27P') : []).map((row) => ({
    name: childText(row, 'VIEWFIELD'),
    table: childText(row, 'TABNAME'),
    field: childText(row, 'FIELDNAME'),
    key: childText(row, 'KEYFLAG') === 'X',
  }));
  const elements = rows.flatMap(({ name, table, field, key }): Element[] => {
    if (name === '-') return [];
    const source = globals.entity(table);
    const lacking = source ? source.open : unseen(table, 'data_source');
    if (name !== '*' && field !== '*')
      return [{ name, key, type: source?.elements.find((each) => each.name === field)?.type ?? lacking ?? UNKNOWN }];
    open = eitherOpen(open, lacking);
    const isListed = (column: string): boolean =>
      rows.some((row) => row.name === column || (row.name === '-' && row.table === table && row.field === column));
    return source?.elements.filter((each) => !isListed(each.name)) ?? [];
  });
  return { elements, open };
}
