import { DATA_ELEMENTS } from './data-elements.js';
import { EXCEPTIONS } from './exceptions.js';
import type { Entry, StandardObject } from './notation.js';
import { RTTI } from './rtti.js';
import { STRUCTURES } from './structures.js';
import { SYSTEM_FIELDS } from './system-fields.js';
import { TYPE_POOLS } from './type-pools.js';

export { absentObject, foreignType } from './absent.js';
export type { StandardObject };

const FAMILIES = [DATA_ELEMENTS, STRUCTURES, SYSTEM_FIELDS, TYPE_POOLS, EXCEPTIONS, RTTI];

let byName: Map<string, Entry[1]> | undefined;

function catalog(): Map<string, Entry[1]> {
  byName ??= new Map(FAMILIES.flat().map(([name, expand]) => [name.toUpperCase(), expand]));
  return byName;
}

/** Our declaration of one of SAP's objects. A type pool goes by its own name: ABAP_BOOL is in ABAP. */
export function standardObject(upperCaseName: string): StandardObject | undefined {
  return catalog().get(upperCaseName)?.();
}

export function standardNames(): Iterable<string> {
  return catalog().keys();
}
