// abaplint reads the dictionary from XML only. Tables in DDL and views reach it as structures of untyped fields.
import { definitionIn } from '../cds/definitions.js';
import type { SourceObject } from '../workspace/catalog.js';
import { tableDefinition } from './table-definition.js';
import { tag, valuesXml } from './xml-file.js';

function fieldNames(object: SourceObject): (string | undefined)[] {
  if (object.type !== 'DDLS') {
    const table = tableDefinition(object);
    return table?.faults.length === 0 ? table.fields.map(({ name, include }) => (include ? undefined : name)) : [];
  }
  const view = definitionIn(object);
  const isPlain = view?.faults.length === 0 && !view.nameList && !view.isExtension && view.selects[0]?.sources.length;
  return (isPlain && view.selects[0]?.items.map(({ name }) => name?.upper)) || [];
}

/** Undefined when not all fields are known. */
export function structureXml(object: SourceObject): string | undefined {
  const names = new Set(fieldNames(object));
  if (names.size === 0 || names.has(undefined)) return undefined;
  const rows = [...names].map((field = '') =>
    tag('DD03P', tag('FIELDNAME', field) + tag('ROLLNAME', '/UNSEEN/TYPE') + tag('COMPTYPE', 'E')),
  );
  const header = tag('DD02V', tag('TABNAME', object.name) + tag('TABCLASS', 'INTTAB'));
  return valuesXml(header + tag('DD03P_TABLE', rows.join('')));
}
