// The checks of what the dictionary builds on tables: classic views, lock objects and search helps.

import { childText, type XmlElement } from '../../common/xml.js';
import { Diagnostics } from '../diagnostics/diagnostics.js';
import { GENERAL } from '../diagnostics/explanations.js';
import type { OfflineReport } from '../diagnostics/report.js';
import { isAppended } from '../model/reserved-names.js';
import { didYouMean } from '../parsing/text.js';
import type { SourceObject } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';
import { DICTIONARY } from './explanations.js';
import { otherKindOf } from './lookup.js';
import { checkObjectName } from './names.js';
import { checkXml, placeIn, rowsOf, type XmlFile, xmlOf } from './xml-file.js';

/** The lists that name fields of tables, with the tags of table and field. */
const FIELD_LISTS = [
  ['DD27P_TABLE', 'TABNAME', 'FIELDNAME'],
  ['DD28J_TABLE', 'LTAB', 'LFIELD'],
  ['DD28J_TABLE', 'RTAB', 'RFIELD'],
  ['DD28V_TABLE', 'TABNAME', 'FIELDNAME'],
] as const;

function upper(element: XmlElement, tag: string): string {
  return childText(element, tag).toUpperCase();
}

function checkUnique({ part, root }: XmlFile, list: string, tag: string, diagnostics: Diagnostics): void {
  const seen = new Set<string>();
  for (const row of rowsOf(root, list)) {
    const name = upper(row, tag);
    if (seen.has(name))
      diagnostics.error(placeIn(part, row, tag), DICTIONARY.duplicate_name, `The name ${name} occurs twice.`);
    if (/^[\w/]/.test(name)) seen.add(name);
  }
}

function checkTables(file: XmlFile, list: string, globals: Globals, diagnostics: Diagnostics): void {
  const { part, root } = file;
  const tables = new Set(rowsOf(root, list).map((row) => upper(row, 'TABNAME')));
  for (const row of rowsOf(root, list)) {
    const name = upper(row, 'TABNAME');
    if (name && !globals.type(name)) diagnostics.missing(placeIn(part, row, 'TABNAME'), name, 'data_source');
  }
  for (const [fields, tableTag, fieldTag] of FIELD_LISTS) {
    for (const row of rowsOf(root, fields)) {
      const [table, field, at] = [upper(row, tableTag), upper(row, fieldTag), placeIn(part, row, fieldTag)];
      const type = tables.has(table) && /^[\w/]/.test(field) ? globals.type(table) : undefined;
      const names = type?.kind === 'structure' ? type.components.map(({ name }) => name) : [];
      if (type?.kind !== 'structure' || names.includes(field)) continue;
      if (type.open) diagnostics.doubt(at, type.open.cause);
      else if (isAppended(field)) diagnostics.doubt(at, { name: field, use: 'other' });
      else diagnostics.error(at, GENERAL.unknown_field, `${table} has no field ${field}.${didYouMean(field, names)}`);
    }
  }
  checkUnique(file, 'DD27P_TABLE', 'VIEWFIELD', diagnostics);
}

export function checkDictionaryView(object: SourceObject, globals: Globals): OfflineReport {
  return checkXml(object, 'DD25V', (file) => {
    const diagnostics = new Diagnostics(globals, 'check_ddic');
    checkObjectName(object.name, 'view', file.place('VIEWNAME'), diagnostics);
    checkTables(file, 'DD26V_TABLE', globals, diagnostics);
    // An append view names the view that it extends, and an external one itself.
    for (const row of /^[AX]$/.test(upper(file.header, 'VIEWCLASS')) ? [] : rowsOf(file.root, 'DD26V_TABLE')) {
      const name = upper(row, 'TABNAME');
      const other = globals.holds('VIEW', name) || globals.holds('DDLS', name) ? 'a view' : otherKindOf(name, globals);
      const text = `A view of the dictionary is built on database tables, but ${name} is ${other}.`;
      if (other) diagnostics.error(placeIn(file.part, row, 'TABNAME'), DICTIONARY.view_basis, text);
    }
    return diagnostics.report('semantics', 'The name, the tables and their fields were checked offline.');
  });
}

export function checkLockObject(object: SourceObject, globals: Globals): OfflineReport {
  return checkXml(object, 'DD25V', (file) => {
    const diagnostics = new Diagnostics(globals, 'check_ddic');
    checkObjectName(object.name, 'lock object', file.place('VIEWNAME'), diagnostics);
    checkTables(file, 'DD26E_TABLE', globals, diagnostics);
    return diagnostics.report('semantics', 'The name, the tables and the lock parameters were checked offline.');
  });
}

function checkSelection({ part, root, header, place }: XmlFile, globals: Globals, diagnostics: Diagnostics): void {
  const method = upper(header, 'SELMETHOD');
  if (childText(header, 'ISSIMPLE')) {
    const text = 'An elementary search help needs a table or view in SELMETHOD, or a function module in SELMEXIT.';
    if (method && !globals.type(method)) diagnostics.missing(place('SELMETHOD'), method, 'data_source');
    if (!method && !childText(header, 'SELMEXIT'))
      diagnostics.error(place('ISSIMPLE'), DICTIONARY.search_help_method, text);
  } else if (method && rowsOf(root, 'DD31V_TABLE').length === 0) {
    const text = 'Without <ISSIMPLE>X</ISSIMPLE> this is a collective search help, and it includes no other.';
    diagnostics.warning(placeIn(part, header), DICTIONARY.search_help_method, text);
  }
}

export function checkSearchHelp(object: SourceObject, globals: Globals): OfflineReport {
  return checkXml(object, 'DD30V', (file) => {
    const { part, root, place } = file;
    const diagnostics = new Diagnostics(globals, 'check_ddic');
    checkObjectName(object.name, 'search help', place('SHLPNAME'), diagnostics);
    checkSelection(file, globals, diagnostics);
    checkUnique(file, 'DD32P_TABLE', 'FIELDNAME', diagnostics);
    for (const row of rowsOf(root, 'DD32P_TABLE')) {
      const name = upper(row, 'ROLLNAME');
      if (name && !globals.type(name)) diagnostics.missing(placeIn(part, row, 'ROLLNAME'), name, 'type');
    }
    for (const row of rowsOf(root, 'DD31V_TABLE')) {
      const name = upper(row, 'SUBSHLP');
      if (name && !globals.holds('SHLP', name)) diagnostics.missing(placeIn(part, row, 'SUBSHLP'), name, 'other');
    }
    return diagnostics.report('semantics', 'The selection method and the parameters were checked offline.');
  });
}

/** The FUNCTION statement of a module that a lock object generates. Undefined for any other name. */
export function lockModuleHeader(name: string, globals: Globals): string | undefined {
  const [, namespace = '', action, own] = /^(\/\w+\/)?(EN|DE)QUEUE_(.+)/.exec(name) ?? [];
  const object = own ? (globals.find('ENQU', namespace + own) ?? globals.find('ENQU', own)) : undefined;
  const root = object?.xml && xmlOf(object.xml);
  if (!root) return undefined;
  const modes = rowsOf(root, 'DD26E_TABLE').map((row) => `MODE_${upper(row, 'TABNAME')}`);
  const keys = rowsOf(root, 'DD27P_TABLE').map((row) => ({ row, key: upper(row, 'VIEWFIELD') }));
  const controls = action === 'EN' ? ['_SCOPE', '_WAIT', '_COLLECT'] : ['_SCOPE', '_SYNCHRON', '_COLLECT'];
  const parameters = [
    ...keys.map(({ row, key }) => `VALUE(${key}) TYPE ${upper(row, 'TABNAME')}-${upper(row, 'FIELDNAME')}`),
    ...[...modes, ...keys.map(({ key }) => `X_${key}`), ...controls].map((each) => `VALUE(${each.slice(0, 30)})`),
  ];
  const exceptions = action === 'EN' ? 'EXCEPTIONS foreign_lock system_failure' : '';
  return `FUNCTION ${name} IMPORTING ${parameters.join(' OPTIONAL ')} OPTIONAL ${exceptions}.`;
}
