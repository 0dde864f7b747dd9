// The check of tables and structures, whether they come as DDL or as XML.

import type { Target } from '../../common/model.js';
import { Diagnostics } from '../diagnostics/diagnostics.js';
import { GENERAL } from '../diagnostics/explanations.js';
import { type OfflineReport, unchecked } from '../diagnostics/report.js';
import { stoppedBy } from '../diagnostics/source-check.js';
import { dictionaryName } from '../model/dictionary-types.js';
import { componentOf, type Structure } from '../model/types/type.js';
import { didYouMean } from '../parsing/text.js';
import type { SourceObject } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';
import { DICTIONARY } from './explanations.js';
import { checkForeignKey } from './foreign-keys.js';
import { typeOf } from './lookup.js';
import { checkObjectName, checkThirdPlace } from './names.js';
import { namesOf, structureType } from './structures.js';
import { type Field, type TableDefinition, tableDefinition } from './table-definition.js';
import { checkColumns, checkIndexes } from './table-limits.js';
import { checkSettings } from './table-settings.js';
import { checkDictionaryTyping } from './type-rules.js';
import { checkXml } from './xml-file.js';

const DEPTH =
  'Names, fields, keys, types and reference fields were checked offline; search helps and the foreign keys of XML files were not.';
const LONGEST_SUFFIX = 3;
const REFERENCES: Record<string, { noun: string; type: string }> = {
  CURR: { noun: 'currency', type: 'CUKY' },
  QUAN: { noun: 'unit', type: 'UNIT' },
};

function builtInOf({ type }: Field, globals: Globals): string {
  return dictionaryName(typeOf(type, globals)) ?? '';
}

function checkReference(field: Field, own: Structure, globals: Globals, diagnostics: Diagnostics): void {
  const builtIn = builtInOf(field, globals);
  const wanted = REFERENCES[builtIn];
  const { name, reference } = field;
  if (!wanted) return;
  if (!reference?.table) {
    const text = `${name} has the type ${builtIn}, so it needs a reference to the table and field that hold its ${wanted.noun}.`;
    diagnostics.error(reference?.at ?? field.at, DICTIONARY.reference_missing, text);
    return;
  }
  const { table, at } = reference;
  const holder = table === own.name ? own : (globals.type(table) ?? diagnostics.missing(at, table, 'type'));
  if (holder.kind !== 'structure') return;
  const type = componentOf(holder, reference.field);
  if (type?.kind === 'elementary' && type.dictionary && type.dictionary !== wanted.type)
    diagnostics.error(
      at,
      DICTIONARY.reference_type,
      `The ${wanted.noun} of ${name} must have the type ${wanted.type}, but ${reference.field} has ${type.dictionary}.`,
    );
  if (type) return;
  const fitting = holder.components.filter((each) => dictionaryName(each.type) === wanted.type);
  const hint =
    didYouMean(
      reference.field,
      holder.components.map((each) => each.name),
    ) || (fitting[0] ? ` Did you mean ${fitting[0].name.toLowerCase()}?` : '');
  if (holder.open) diagnostics.doubt(at, holder.open.cause);
  else
    diagnostics.error(
      at,
      DICTIONARY.reference_unknown,
      `The reference field ${reference.field} of ${name} is no field of ${table}.${hint}`,
    );
}

function checkAdditions(field: Field, globals: Globals, diagnostics: Diagnostics): void {
  const { at, name, boxed, suffix = '' } = field;
  if (boxed && !/^(structure|unknown)$/.test(typeOf(field.type, globals).kind))
    diagnostics.error(boxed, GENERAL.not_a_structure, `Only a structure can be boxed, and ${name} is none.`);
  if (suffix.length > LONGEST_SUFFIX)
    diagnostics.error(at, GENERAL.name_too_long, `A suffix has at most ${LONGEST_SUFFIX} characters.`);
}

function checkFields(
  table: TableDefinition,
  base: TableDefinition | undefined,
  globals: Globals,
  diagnostics: Diagnostics,
): void {
  const { fields } = table;
  const { isTable } = base ?? table;
  const own = structureType(table.name, table, globals);
  const seen = new Map(base?.fields.flatMap(({ name, include }) => (include ? [] : [[name, true]])));
  for (const [index, field] of fields.entries()) {
    const { name, at, key, type, include } = field;
    checkDictionaryTyping(type, globals, diagnostics, isTable && !include ? 'A field of a database table' : undefined);
    if (type.name === table.name && !type.reference && !type.isBuiltIn)
      diagnostics.error(type.at, DICTIONARY.circular_type, `${table.name} cannot contain itself.`);
    else if (include && !/^(structure|unknown)$/.test(typeOf(type, globals).kind))
      diagnostics.error(
        type.at,
        GENERAL.not_a_structure,
        `Only a structure can be included, and ${type.name} is none.`,
      );
    const included = include ? typeOf(type, globals) : undefined;
    const isOwn = included?.kind !== 'structure' || !included.open || globals.has(type.name);
    const added = [...namesOf(field, globals), ...(include && name ? [name] : [])];
    for (const each of include && type.name === table.name ? [] : added) {
      // SAP's structures have other fields in other releases.
      const isCertain = seen.get(each) && isOwn;
      const text = `The field ${each} is defined twice (duplicate field).`;
      if (seen.has(each)) diagnostics[isCertain ? 'error' : 'warning'](at, DICTIONARY.duplicate_name, text);
      seen.set(each, isOwn);
    }
    if (!include && !isTable) checkObjectName(name, 'component', at, diagnostics);
    if (isTable && key && fields[index - 1]?.key === false)
      diagnostics.error(
        at,
        DICTIONARY.key_not_leading,
        `The key field ${name || type.name} must come before all other fields.`,
      );
    checkReference(field, own, globals, diagnostics);
    checkForeignKey(field, own, globals, diagnostics);
    checkAdditions(field, globals, diagnostics);
  }
}

function checkDefinition(table: TableDefinition, globals: Globals, diagnostics: Diagnostics): OfflineReport {
  const { name, at, fields, appendsTo } = table;
  checkObjectName(name, table.isTable ? 'database table' : 'structure', at, diagnostics);
  const appended = appendsTo ? globals.find('TABL', appendsTo) : undefined;
  const base = appended && tableDefinition(appended);
  checkSettings(table, base, globals, diagnostics);
  if (fields.length === 0 && appendsTo === undefined)
    diagnostics.error(at, DICTIONARY.no_elements, `${name} has no field.`);
  else if (table.isTable && !fields.some(({ key }) => key))
    diagnostics.error(at, DICTIONARY.key_missing, `The table ${name} has no key field.`);
  if (appendsTo && !globals.type(appendsTo)) diagnostics.missing(at, appendsTo, 'type');
  checkFields(table, base, globals, diagnostics);
  if ((base ?? table).isTable) checkColumns(table, globals, diagnostics);
  const last = base?.isTable ? base.fields.at(-1) : undefined;
  if (last && fields.length > 0 && /^L(CHR|RAW)$/.test(builtInOf(last, globals)))
    diagnostics.error(at, DICTIONARY.table_limit, `Nothing can be appended behind the long field ${last.name}.`);
  checkIndexes(table, globals, diagnostics);
  return diagnostics.report('semantics', DEPTH);
}

export function checkTable(object: SourceObject, globals: Globals, { kind, name }: Target): OfflineReport {
  const diagnostics = new Diagnostics(globals, 'check_ddic');
  const source = object.sources.get('main');
  const table = tableDefinition(object);
  if (table?.name === name) checkThirdPlace(name, table.at, object.repository !== undefined, diagnostics);
  if (!source || !table)
    return checkXml(object, 'DD02V', () =>
      table ? checkDefinition(table, globals, diagnostics) : unchecked('The XML holds no table.'),
    );
  const stated = table.isTable ? 'table' : 'structure';
  const text = `The source defines the ${stated} ${table.name}, not the ${kind} ${name}.`;
  const differs = table.name === name && stated === kind ? [] : [{ at: table.at, rule: DICTIONARY.name_differs, text }];
  const faults = table.faults.length > 0 ? table.faults : differs;
  return stoppedBy(faults, source, diagnostics, 'parser_error') ?? checkDefinition(table, globals, diagnostics);
}
