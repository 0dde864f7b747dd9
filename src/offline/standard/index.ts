import { isInvented } from './absent.js';
import { BYTES } from './bytes.js';
import { DATA_ELEMENTS } from './data-elements.js';
import { DATABASE_TABLES } from './database-tables.js';
import { EXCEPTIONS } from './exceptions.js';
import type { Entry, StandardObject } from './notation.js';
import { NUMBERS } from './numbers.js';
import { RAP } from './rap.js';
import { REGEX } from './regex.js';
import { RTTI } from './rtti.js';
import { SERVICES } from './services.js';
import { STRUCTURES } from './structures.js';
import { SYSTEM_FIELDS } from './system-fields.js';
import { TEXTS } from './texts.js';
import { TIME } from './time.js';
import { TYPE_POOLS } from './type-pools.js';
import { UNIT_TESTS } from './unit-tests.js';

export { foreignType } from './absent.js';
export type { StandardObject };

const FAMILIES = [
  DATA_ELEMENTS,
  STRUCTURES,
  SYSTEM_FIELDS,
  TYPE_POOLS,
  EXCEPTIONS,
  RTTI,
  UNIT_TESTS,
  NUMBERS,
  TEXTS,
  REGEX,
  BYTES,
  TIME,
  SERVICES,
  RAP,
  DATABASE_TABLES,
];

let byName: Map<string, Entry[1]> | undefined;

function catalog(): Map<string, Entry[1]> {
  byName ??= new Map(FAMILIES.flat().map(([name, expand]) => [name.toUpperCase(), expand]));
  return byName;
}

/** Our declaration of one of SAP's objects. A type pool goes by its own name: ABAP_BOOL is in ABAP. */
export function standardObject(upperCaseName: string): StandardObject | undefined {
  return catalog().get(upperCaseName)?.();
}

/** Whether the name only sounds like one of SAP's objects. */
export function absentObject(upperCaseName: string): boolean {
  return !catalog().has(upperCaseName) && isInvented(upperCaseName);
}

export function standardNames(): Iterable<string> {
  return catalog().keys();
}
