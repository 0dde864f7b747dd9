// What the database demands of a table, beyond what holds for any structure.
import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { GENERAL } from '../diagnostics/explanations.js';
import { dictionaryName } from '../model/dictionary-types.js';
import { type Component, componentOf } from '../model/types/type.js';
import type { Span } from '../parsing/token.js';
import type { Globals } from '../workspace/globals.js';
import { DICTIONARY } from './explanations.js';
import { typeOf } from './lookup.js';
import { checkColumnName } from './names.js';
import type { TableDefinition } from './table-definition.js';

interface Column extends Component {
  at: Span;
  key: boolean;
  notNull?: boolean;
  /** Empty where it is not known. */
  builtIn: string;
  /** 0 where it is not known. */
  length: number;
}

const MOST_KEYS = 16;
const MOST_TEMPORARY_KEYS = 15;
const MOST_FIELDS = 1500;
const LONGEST_KEY = 900;
const LONGEST_RAW_KEY = 69;
const LONGEST: Record<string, [length: number, instead: string]> = { CHAR: [1333, 'STRING'], RAW: [255, 'RAWSTRING'] };
const NO_KEY_TYPE = /^(STRING|RAWSTRING|LCHR|LRAW|FLTP|GEOM_EWKB|DF(16|34)_SCL)$/;

/** An include that is not seen stands as one column of unknown type and without a name. */
function columnsOf({ name: own, fields }: TableDefinition, globals: Globals): Column[] {
  return fields.flatMap(({ name, at, key, notNull, include, suffix = '', type: typing }) => {
    const type = typeOf(typing, globals);
    const isIncluded = include && type.kind === 'structure' && typing.name !== own;
    const components = isIncluded ? type.components : [{ name: include ? '' : name, type }];
    // What SAP's own structures hold is taken as sound.
    const isNamed = !include || globals.has(typing.name);
    return components.map((each) => ({
      at,
      key,
      notNull: notNull && !include && !key,
      type: each.type,
      name: isNamed && each.name ? each.name + suffix : '',
      builtIn: dictionaryName(each.type) ?? '',
      length: (each.type.kind === 'elementary' && each.type.length) || 0,
    }));
  });
}

function checkKey(keys: Column[], most: number, diagnostics: Diagnostics): void {
  let total = 0;
  for (const [index, { at, builtIn, length }] of keys.entries()) {
    if (index === most)
      diagnostics.error(at, DICTIONARY.too_many_keys, `A table of this category has at most ${most} key fields.`);
    if (NO_KEY_TYPE.test(builtIn))
      diagnostics.error(at, DICTIONARY.key_type, `A field of type ${builtIn} cannot be a key field.`);
    if (builtIn === 'RAW' && length > LONGEST_RAW_KEY)
      diagnostics.error(at, DICTIONARY.key_type, `A key field of type RAW has at most ${LONGEST_RAW_KEY} bytes.`);
    if (total <= LONGEST_KEY && total + length > LONGEST_KEY)
      diagnostics.error(at, DICTIONARY.table_limit, `With this field the key is longer than ${LONGEST_KEY} bytes.`);
    total += length;
  }
}

function faultAt(
  columns: Column[],
  index: number,
  { name, builtIn, length, type, notNull }: Column,
): string | undefined {
  const isOther = (column: Column | undefined, wanted: RegExp): boolean =>
    !column || (column.builtIn !== '' && !wanted.test(column.builtIn));
  if (index === MOST_FIELDS) return `A table has at most ${MOST_FIELDS} fields.`;
  if (/^(structure|table|\w+_reference)$/.test(type.kind) && name)
    return `The field ${name} of a database table needs an elementary type.`;
  const [longest = Infinity, instead] = LONGEST[builtIn] ?? [];
  if (length > longest)
    return `A table field of type ${builtIn} has a length of at most ${longest}. Give ${name} the type ${instead}.`;
  if (notNull && /^(LCHR|LRAW|GEOM_EWKB)$/.test(builtIn))
    return `The type of ${name} has no initial value, so the field cannot be NOT NULL.`;
  if (builtIn.endsWith('_SCL') && isOther(columns[index + 1], /^INT2$/))
    return `A field of type INT2 must follow ${name}, for its scaling.`;
  if (!/^L(CHR|RAW)$/.test(builtIn)) return undefined;
  if (index < columns.length - 1) return `A field of type ${builtIn} must be the last of its table.`;
  return isOther(columns[index - 1], /^INT[24]$/)
    ? `A field of type INT2 or INT4 must precede ${name}, for its length.`
    : undefined;
}

export function checkColumns(table: TableDefinition, globals: Globals, diagnostics: Diagnostics): void {
  const columns = columnsOf(table, globals);
  const { release, isAssumed } = globals.settings.language;
  checkKey(
    columns.filter(({ key }) => key),
    table.isTemporary ? MOST_TEMPORARY_KEYS : MOST_KEYS,
    diagnostics,
  );
  for (const [index, column] of columns.entries()) {
    const fault = faultAt(columns, index, column);
    if (column.name) checkColumnName(column.name, column.at, isAssumed ? Infinity : release, diagnostics);
    if (fault) diagnostics.error(column.at, DICTIONARY.table_limit, fault);
  }
}

export function checkIndexes(
  { name: own, indexed = [] }: TableDefinition,
  globals: Globals,
  diagnostics: Diagnostics,
): void {
  const row = globals.type(own);
  if (row?.kind !== 'structure' || row.open) return;
  for (const { name, at } of indexed.filter((each) => !componentOf(row, each.name)))
    diagnostics.error(at, GENERAL.unknown_field, `The index names ${name}, but ${own} has no such field.`);
}
