// The catalog's short words for types and fields.

import { builtInType } from '../model/dictionary-types.js';
import { typeText } from '../model/types/printing.js';
import { type Base, elementary, type Type, UNSTATED } from '../model/types/type.js';

const SIZED = /^([cnxp])(\d+|#)(?:\.(\d+))?$/;
const OF_DICTIONARY = /^(INT\d|DECFLOAT\d\d|[A-Z]+)(\d+|#)?(?:\.(\d+))?$/;
const TABLE = /^(.+)\[(?:(sorted|hashed)(!?):)?(.*)\]$/;
const FIELD = /^([^:]+):((?:=>|[^?=])+)(\?)?(?:=(.+))?$/;
/** ABAP cannot write a dictionary type or an unknown length, so the word itself becomes a name. */
const ESCAPE = '%_';

export function words(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

/** The type of a word that names no other. */
export function plainType(word: string): Type | undefined {
  if (word === 'unknown') return UNSTATED;
  const [, base, size, places] = SIZED.exec(word) ?? [];
  if (base) return elementary(base as Base, Number(size), Number(places ?? (size === '#' ? Number.NaN : 0)));
  const [, name, length, decimals = length === '#' ? Number.NaN : 0] = OF_DICTIONARY.exec(word) ?? [];
  return name ? builtInType(name, Number(length), Number(decimals)) : undefined;
}

/** For a name in the ABAP that `abapType` writes. */
export function escapedType(upperCaseName: string): Type | undefined {
  if (upperCaseName === 'UNKNOWN') return UNSTATED;
  if (!upperCaseName.startsWith(ESCAPE)) return undefined;
  const word = upperCaseName.slice(ESCAPE.length).replace('__', '#').replace('_', '.');
  return plainType(SIZED.test(word.toLowerCase()) ? word.toLowerCase() : word);
}

/** For readers: the names that `abapType` has made up become ABAP's words again, and an unknown type is left out. */
export function withPlainTypes(abap: string): string {
  return abap.replace(/ TYPE unknown\b/g, '').replace(/%_\w+/g, (name) => {
    const type = escapedType(name.toUpperCase());
    return type ? typeText(type) : name;
  });
}

function escaped(word: string): string {
  return SIZED.test(word) || OF_DICTIONARY.test(word) ? ESCAPE + word.replace('.', '_').replace('#', '__') : word;
}

function rowType(word: string): string {
  return word[0] === '*' ? `REF TO ${escaped(word.slice(1))}` : escaped(word);
}

export function abapType(word: string): string {
  if (word[0] === '[') return `${word.slice(1, -1).toUpperCase()} TABLE`;
  const [, row, category = 'standard', unique, key] = TABLE.exec(word) ?? [];
  if (!row) return rowType(word);
  if (key === 'range') return `RANGE OF ${rowType(row)}`;
  const table = `${category.toUpperCase()} TABLE OF ${rowType(row)}`;
  const uniqueness = category === 'standard' ? '' : unique || category === 'hashed' ? ' UNIQUE' : ' NON-UNIQUE';
  if (key === 'default' || key === 'empty') return `${table} WITH${uniqueness} ${key.toUpperCase()} KEY`;
  return key ? `${table} WITH${uniqueness} KEY ${key.replaceAll(',', ' ')}` : table;
}

/** One `name TYPE type` for each name of each field. A word without a colon stays as it is. */
export function fields(text: string, valueKeyword = 'VALUE'): string[] {
  return words(text).flatMap((field) => {
    const [, names = field, type, optional, value] = FIELD.exec(field) ?? [];
    if (!type) return field;
    const addition = optional ? ' OPTIONAL' : value ? ` ${valueKeyword} ${value}` : '';
    return names.split(',').map((name) => `${name} TYPE ${abapType(type)}${addition}`);
  });
}
