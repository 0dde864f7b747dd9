// abaplint reads the dictionary from XML only. Tables in DDL and views reach it as structures of untyped fields.

import { elementsOf } from '../ddl/elements.js';
import { DdlError, readTableSource } from '../ddl/table-source.js';
import { withoutAnnotations, wordsOf } from '../ddl/tokens.js';
import type { SourceObject } from '../workspace/catalog.js';
import { tag, valuesXml } from './xml-file.js';

function fieldNames(type: string, source: string): string[] | undefined {
  const words = wordsOf(source);
  if (type === 'DDLS') return elementsOf(withoutAnnotations(words))?.map(({ text }) => text);
  try {
    const { fields } = readTableSource(words);
    return fields.some(({ include }) => include) ? undefined : fields.map(({ name }) => name);
  } catch (error) {
    if (error instanceof DdlError) return undefined;
    throw error;
  }
}

/** Undefined when not all fields are known. */
export function structureXml({ type, name, sources }: SourceObject): string | undefined {
  const names = new Set(fieldNames(type, sources.get('main')?.text ?? ''));
  if (names.size === 0) return undefined;
  const rows = [...names].map((field) =>
    tag('DD03P', tag('FIELDNAME', field) + tag('ROLLNAME', '/UNSEEN/TYPE') + tag('COMPTYPE', 'E')),
  );
  return valuesXml(tag('DD02V', tag('TABNAME', name) + tag('TABCLASS', 'INTTAB')) + tag('DD03P_TABLE', rows.join('')));
}
