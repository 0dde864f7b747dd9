import { generic, type Type, UNKNOWN, unseen } from '../abap/types/type.js';
import type { Entity } from '../cds/entity.js';
import { standardObject } from '../standard/index.js';
import type { Globals } from '../workspace/globals.js';
import { builtInType } from './built-in-types.js';
import { tableDefinition } from './table-definition.js';
import type { Typing } from './typing.js';

/** Types and entities are made of each other. Their builders reach back through this, so no import runs in a circle. */
export interface Lookup {
  globals: Globals;
  type(name: string): Type | undefined;
  entity(name: string): Entity | undefined;
}

const OTHER_KINDS = Object.entries({
  DTEL: 'a data element',
  TTYP: 'a table type',
  CLAS: 'a class',
  INTF: 'an interface',
  DRTY: 'a CDS type',
});

/** What has taken the name, if that is no entity. All types and entities share one namespace. */
export function otherKindOf(name: string, globals: Globals): string | undefined {
  const table = globals.find('TABL', name);
  const definition = table && tableDefinition(table);
  if (definition?.name && !definition.isTable) return 'a structure';
  return OTHER_KINDS.find(([type]) => globals.holds(type, name))?.[1];
}

export function isClass(name: string, globals: Globals): boolean {
  return (
    globals.holds('CLAS', name) ||
    globals.holds('INTF', name) ||
    /^(class|interface)$/.test(standardObject(name)?.kind ?? '')
  );
}

/** A name that is under way, because it refers to itself, is unknown but not unseen. */
export function namedType(name: string, { globals, type }: Lookup): Type {
  const isAtHand = (): boolean => ['TABL', 'TTYP', 'DTEL', 'DDLS'].some((code) => globals.holds(code, name));
  return type(name) ?? (isAtHand() ? UNKNOWN : unseen(name, 'type'));
}

export function typeOf({ name, length, decimals, isBuiltIn, reference }: Typing, lookup: Lookup): Type {
  if (reference && (reference === 'class' || name === 'OBJECT' || isClass(name, lookup.globals)))
    return { kind: 'object_reference', name };
  if (reference && /^(DATA|ANY)$/.test(name)) return { kind: 'data_reference', target: generic('data') };
  const type = isBuiltIn ? builtInType(name, length, decimals) : namedType(name, lookup);
  const isPlain = !reference || (reference === 'either' && type.kind === 'unknown');
  return isPlain ? type : { kind: 'data_reference', target: type };
}
