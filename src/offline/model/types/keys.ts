// The keys of a table.
import { isByteLike, isCharacterLike } from './families.js';
import type { Key, Table } from './type.js';

export interface Access {
  category: Table['category'];
  /** Left out where they are not known. */
  components?: string[];
}

/** Of a table, or of one of its keys. */
export function isSortedOrHashed({ category }: Access): boolean {
  return category === 'sorted' || category === 'hashed';
}

/** The standard key is the character-like and byte-like components, or else the whole row. */
function componentsOf({ components }: Key, { row }: Table): string[] | undefined {
  if (components === 'empty') return [];
  if (components !== 'default') return components;
  if (row?.kind === 'elementary') return ['TABLE_LINE'];
  if (row?.kind !== 'structure' || row.open) return undefined;
  if (row.components.some(({ type }) => type.kind !== 'elementary' && type.kind !== 'table')) return undefined;
  return row.components.filter(({ type }) => isCharacterLike(type) || isByteLike(type)).map(({ name }) => name);
}

/** Without a name, the primary key. False for one that the table lacks, undefined if that is not known. */
export function keyNamed(table: Table, name = 'PRIMARY_KEY'): Access | false | undefined {
  const { category, key, keyAlias, secondaryKeys } = table;
  if (name === 'PRIMARY_KEY' || name === keyAlias)
    return { category, components: key && key !== 'unknown' ? componentsOf(key, table) : undefined };
  if (secondaryKeys === 'unknown' || key === 'unknown' || !table.row || name === 'LOOP_KEY') return undefined;
  const found = secondaryKeys.find((each) => each.name === name);
  return found ? { category: found.category, components: componentsOf(found, table) } : false;
}
