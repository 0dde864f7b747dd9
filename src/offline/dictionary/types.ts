// The ABAP type of what the dictionary defines.
import { childText, descendants } from '../../common/xml.js';
import {
  generic,
  type Key,
  rangeTable,
  type SecondaryKey,
  type Table,
  type Type,
  UNKNOWN,
  unseen,
} from '../abap/types/type.js';
import { entityOf } from '../cds/entities.js';
import type { SourceObject } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';
import { builtInType } from './built-in-types.js';
import { structureOf } from './structures.js';
import { type Typing, xmlTyping } from './typing.js';
import { headerOf } from './xml-file.js';

export { builtInType };

const CATEGORIES: Record<string, Table['category']> = { S: 'sorted', H: 'hashed', I: 'index', A: 'any' };

export function isClass(name: string, globals: Globals): boolean {
  return Boolean(globals.find('CLAS', name) ?? globals.find('INTF', name));
}

/** A name that is under way, because it refers to itself, is unknown but not unseen. */
function namedType(name: string, globals: Globals): Type {
  const isAtHand = (): boolean => ['TABL', 'TTYP', 'DTEL', 'DDLS'].some((type) => globals.find(type, name));
  return globals.get(dictionaryType, name) ?? (isAtHand() ? UNKNOWN : unseen(name, 'type'));
}

export function typeOf({ name, length, decimals, isBuiltIn, reference }: Typing, globals: Globals): Type {
  if (reference && (reference === 'class' || name === 'OBJECT' || isClass(name, globals)))
    return { kind: 'object_reference', name };
  if (reference && /^(DATA|ANY)$/.test(name)) return { kind: 'data_reference', target: generic('data') };
  const type = isBuiltIn ? builtInType(name, length, decimals) : namedType(name, globals);
  return !reference || (reference === 'either' && type.kind === 'unknown')
    ? type
    : { kind: 'data_reference', target: type };
}

function dataElementType(object: SourceObject, globals: Globals): Type {
  const file = headerOf(object, 'DD04V');
  if (!file) return UNKNOWN;
  const typing = xmlTyping(file.header, 'DOMNAME', file.place);
  if (typing.isBuiltIn || typing.reference) return typeOf(typing, globals);
  const domain = globals.find('DOMA', typing.name);
  // Older files repeat the domain's type in the data element.
  const source = (domain && headerOf(domain, 'DD01V')) ?? file;
  const own = xmlTyping(source.header, '', source.place);
  return own.name || domain ? typeOf(own, globals) : unseen(typing.name, 'other');
}

function tableType(object: SourceObject, globals: Globals): Type {
  const file = headerOf(object, 'DD40V');
  if (!file) return UNKNOWN;
  const { root, header, place } = file;
  const text = (tag: string): string => childText(header, tag);
  const keyFields = descendants(root, 'DD42V').flatMap(({ children }) => children);
  const fieldsOf = (key: string): string[] =>
    keyFields.filter((row) => childText(row, 'SECKEYNAME') === key).map((row) => childText(row, 'KEYFIELD'));
  const typing = xmlTyping(header, 'ROWTYPE', place);
  const row = typeOf(typing, globals);
  if (row.kind === 'unknown' && text('TTYPKIND') === 'R') {
    const element = text('RANGE_CTYP');
    return { ...rangeTable(element ? namedType(element, globals) : UNKNOWN), name: object.name };
  }
  const keys: Record<string, Key['components']> = { D: 'default', T: ['TABLE_LINE'], K: fieldsOf(''), N: 'empty' };
  const components = keys[text('KEYDEF')];
  const unique = { U: true, N: false }[text('KEYKIND')];
  const secondaryKeys = descendants(root, 'DD43V')
    .flatMap(({ children }) => children)
    .map((key): SecondaryKey => {
      const name = childText(key, 'SECKEYNAME');
      return {
        name,
        category: childText(key, 'ACCESSMODE') === 'H' ? 'hashed' : 'sorted',
        unique: childText(key, 'SECKEYUNIQUE') === 'X',
        components: childText(key, 'KIND') === 'T' ? ['TABLE_LINE'] : fieldsOf(name),
      };
    });
  return {
    kind: 'table',
    name: object.name,
    category: CATEGORIES[text('ACCESSMODE')] ?? 'standard',
    row,
    key: components ? { components, unique } : text('KEYDEF') === 'G' ? undefined : 'unknown',
    keyAlias: text('ALIAS') || undefined,
    secondaryKeys,
  };
}

/** For `globals.get`. Undefined when no type of this name is at hand. */
export function dictionaryType(name: string, globals: Globals): Type | undefined {
  const dataElement = globals.find('DTEL', name);
  if (dataElement) return dataElementType(dataElement, globals);
  if (globals.find('TABL', name)) return globals.get(structureOf, name)?.type ?? UNKNOWN;
  const table = globals.find('TTYP', name);
  if (table) return tableType(table, globals);
  if (globals.find('DRTY', name)) return UNKNOWN;
  const entity = globals.get(entityOf, name);
  if (!entity) return undefined;
  const components = entity.elements.map((element) => ({ name: element.name, type: element.type }));
  return { kind: 'structure', name, components, open: entity.open };
}
