// The types and entities that the dictionary and CDS define.

import { standardType } from '../abap/model/definitions.js';
import { type Type, UNKNOWN, unseen } from '../abap/types/type.js';
import { buildEntity } from '../cds/build.js';
import { definitionOf } from '../cds/definitions.js';
import type { Entity } from '../cds/entity.js';
import { annotations } from '../cds/syntax/annotations.js';
import { ddlCursor } from '../parsing/ddl-tokens.js';
import { standardKey } from '../standard/database-tables.js';
import { standardObject } from '../standard/index.js';
import type { SourceObject } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';
import { type Lookup, typeOf } from './lookup.js';
import { structureType, tableColumns, viewColumns } from './structures.js';
import { tableDefinition } from './table-definition.js';
import { tableType } from './table-types.js';
import { typing, xmlTyping } from './typing.js';
import { headerOf } from './xml-file.js';

export { builtInType } from './built-in-types.js';

export function lookupIn(globals: Globals): Lookup {
  return { globals, type: (name) => globals.get(dictionaryType, name), entity: (name) => globals.get(entityOf, name) };
}

function dataElementType(object: SourceObject, lookup: Lookup): Type {
  const file = headerOf(object, 'DD04V');
  if (!file) return UNKNOWN;
  const stated = xmlTyping(file.header, 'DOMNAME', file.place);
  if (stated.isBuiltIn || stated.reference) return typeOf(stated, lookup);
  const domain = lookup.globals.find('DOMA', stated.name);
  // Older files repeat the domain's type in the data element.
  const source = (domain && headerOf(domain, 'DD01V')) ?? file;
  const own = xmlTyping(source.header, '', source.place);
  return own.name || domain ? typeOf(own, lookup) : unseen(stated.name, 'other');
}

/** DEFINE TYPE. An enumerated type is left unknown. */
function simpleType({ sources }: SourceObject, lookup: Lookup): Type {
  const part = sources.get('main');
  const stated = (part && ddlCursor(part))?.attempt((cursor) => {
    annotations(cursor);
    cursor.expect('DEFINE TYPE');
    cursor.next();
    const base = cursor.expect(':') && typing(cursor);
    return cursor.is('ENUM') ? undefined : base;
  });
  return stated ? typeOf(stated, lookup) : UNKNOWN;
}

function storedType(name: string, lookup: Lookup): Type | undefined {
  const object = ['DTEL', 'TABL', 'TTYP', 'DRTY'].map((type) => lookup.globals.find(type, name)).find(Boolean);
  if (!object) return undefined;
  if (object.type === 'DTEL') return dataElementType(object, lookup);
  if (object.type === 'DRTY') return simpleType(object, lookup);
  if (object.type === 'TABL') {
    const table = tableDefinition(object);
    return table ? structureType(name, table, lookup) : UNKNOWN;
  }
  const file = headerOf(object, 'DD40V');
  return file ? tableType(name, file, lookup) : UNKNOWN;
}

/** The workspace can append to one of SAP's tables and structures. */
function extendedStandardType(name: string, globals: Globals): Type | undefined {
  const type = standardType(name, globals);
  if (type?.kind !== 'structure') return type;
  const { components, open } = structureType(name, { fields: [], faults: [] }, lookupIn(globals));
  if (components.length === 0 && !open) return type;
  return { ...type, components: [...type.components, ...components], open: type.open ?? open };
}

/** For `globals.get`. Undefined when no type of this name is at hand. */
export function dictionaryType(name: string, globals: Globals): Type | undefined {
  const stored = storedType(name, lookupIn(globals));
  const entity = stored ? undefined : globals.get(entityOf, name);
  if (!entity) return stored ?? extendedStandardType(name, globals);
  const components = entity.elements.map((element) => ({ name: element.name, type: element.type }));
  return { kind: 'structure', name, components, open: entity.open };
}

/** For `globals.get`. Undefined when no database table, view or CDS entity of this name is at hand. */
export function entityOf(name: string, globals: Globals): Entity | undefined {
  const lookup = lookupIn(globals);
  const plain = { name, isRoot: false, elements: [], associations: [], parameters: [] };
  const unread: Entity = { ...plain, kind: 'other', open: UNKNOWN };
  const object = globals.find('TABL', name);
  if (object) {
    const table = tableDefinition(object);
    if (!table?.name) return unread;
    return table.isTable ? { ...plain, kind: 'table', ...tableColumns(name, table, lookup) } : undefined;
  }
  const view = globals.find('VIEW', name);
  if (view) return { ...plain, kind: 'dictionary_view', ...viewColumns(view, lookup) };
  const definition = definitionOf(name, globals);
  if (definition) return buildEntity(name, definition, lookup);
  if (globals.find('DDLS', name)?.sources.size === 0) return unread;
  const standard = standardObject(name)?.kind === 'table' ? extendedStandardType(name, globals) : undefined;
  if (standard?.kind !== 'structure') return undefined;
  const key = standardKey(name);
  const elements = standard.components.map((each) => ({ ...each, key: key.includes(each.name) }));
  return { ...plain, kind: 'table', elements, open: standard.open };
}
