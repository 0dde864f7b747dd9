// What each table category allows.

import { isCharacterLike, isNumeric, isTable } from '../../../model/types/families.js';
import { keyNamed } from '../../../model/types/keys.js';
import { fieldsOf } from '../../../model/types/layout.js';
import { typeText } from '../../../model/types/printing.js';
import type { Table, Type } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import { type Expression, isDataObject, isStored, typeOf } from '../../syntax/nodes.js';
import type { Capture } from '../../syntax/operands.js';
import type { Instruction } from '../../syntax/statements.js';
import { defineRule, type RuleContext } from '../rule.js';
import { described } from '../wording.js';
import { accessOf, tableIn } from './keys.js';

/** Undefined if there is an index, or may be one. */
function whyNoIndex(operand: Expression, table: Table | undefined, key: Expression | undefined): string | undefined {
  const isAnything = typeOf(operand).kind === 'generic' && isStored(operand) && !key;
  if (!table)
    return isAnything
      ? `${quoted(operand.at)} is not typed as a table with an index, such as STANDARD TABLE`
      : undefined;
  const category = accessOf(table, key)?.category;
  if (category === 'any') return `${quoted(operand.at)} is typed ANY TABLE, which may be hashed, and has no index`;
  if (category !== 'hashed') return undefined;
  return `${key ? `The key ${quoted(key.at)} is hashed` : `${quoted(operand.at)} is a hashed table`} and has no index`;
}

/** Whether it works on the current row of a loop. */
export function hasImplicitIndex(node: Instruction): boolean {
  const places = ['TABLE', 'INTO TABLE', 'WHERE', 'index', 'from', 'to', 'step'];
  if (node.kind === 'InsertInternal') return !['TABLE', 'INTO TABLE', 'index'].some((role) => node.find(role));
  return (node.kind === 'ModifyInternal' || node.kind === 'DeleteInternal') && !places.some((role) => node.find(role));
}

function checkStatement(node: Instruction, { report }: RuleContext): void {
  const operand = node.operand('table');
  const why = operand && whyNoIndex(operand, node.table, node.operand('key'));
  if (!why) return;
  const isRanged = node.kind === 'Loop' || node.kind === 'DeleteInternal';
  const bound = isRanged ? (node.find('from') ?? node.find('to')) : undefined;
  const index = node.find('index') ?? node.find('BINARY SEARCH') ?? bound;
  if (node.kind === 'Append' || (node.kind === 'InsertInternal' && (index || hasImplicitIndex(node))))
    report(operand.at, `${why}. Use INSERT … INTO TABLE.`);
  else if (index) report(index.at, `${why}. Use its key.`);
  else if (hasImplicitIndex(node) && !node.find('key')) report(operand.at, `${why}. Write TABLE before its name.`);
}

export const indexNeedsIndexTable = defineRule({
  name: 'index_on_hashed_table',
  summary: 'Only a standard or sorted table, or a sorted key, has an index.',
  given: 'DATA numbers TYPE HASHED TABLE OF i WITH UNIQUE KEY table_line.',
  wrong: 'APPEND 1 TO numbers.',
  right: 'INSERT 1 INTO TABLE numbers.',
  on: ['Append', 'InsertInternal', 'ReadTable', 'ModifyInternal', 'DeleteInternal', 'Loop', 'row'],
  check(node, context) {
    const ranked = node.kind === 'Append' && node.table?.category === 'sorted' && node.find('SORTED BY');
    if (ranked) context.report(ranked.at, 'SORTED BY is only for standard tables.');
    if ('captures' in node) return checkStatement(node, context);
    const { base, index, key } = node;
    const table = typeOf(base);
    const why = index && table.kind === 'table' && whyNoIndex(base, table, key);
    if (why) context.report(index.at, `${why}. Read it by key.`);
  },
});

export const sortNeedsUnsortedTable = defineRule({
  name: 'sort_sorted_table',
  summary: 'A sorted table cannot be sorted anew.',
  wrong: 'DATA numbers TYPE SORTED TABLE OF i WITH NON-UNIQUE KEY table_line.\nSORT numbers DESCENDING.',
  right: 'DATA numbers TYPE STANDARD TABLE OF i WITH NON-UNIQUE KEY table_line.\nSORT numbers DESCENDING.',
  on: ['Sort'],
  check(node, { report }) {
    const operand = node.operand('table');
    if (operand && node.table?.category === 'sorted')
      report(
        operand.at,
        `${quoted(operand.at)} is a sorted table and keeps the order of its key. Copy it to a standard table to sort it otherwise.`,
      );
  },
});

/** The table that lists the sort keys. */
function orderIn({ role, expression: key }: Capture): Table | undefined {
  if (key?.kind === 'dynamic') return tableIn(key.name);
  return role === 'order' ? tableIn(key) : undefined;
}

function isNoOrder(row: Type | undefined): boolean {
  return row?.kind === 'structure' ? !row.open && row.components.length !== 3 : row?.kind === 'elementary';
}

export const sortKeyFits = defineRule({
  name: 'sort_key',
  summary: 'SORT sorts by components, and AS TEXT by character-like ones.',
  given: 'DATA numbers TYPE TABLE OF i.',
  wrong: 'SORT numbers BY table_line AS TEXT.',
  right: 'SORT numbers BY table_line.',
  on: ['Sort'],
  check({ captures }, { report }) {
    const order = captures.find((each) => each.role === 'order' || (each.role === 'sorted' && orderIn(each)));
    const other = order && captures.find((each) => each !== order && /^(DESCENDING|AS TEXT|sorted)/.test(each.role));
    if (other) report(other.at, 'The table behind BY gives each component and its direction. Leave this out.');
    let key: Expression | undefined;
    for (const capture of captures) {
      const { role, expression } = capture;
      const isKey = role === 'sorted' || role === 'order';
      if (isKey) key = expression;
      const type = typeOf(key);
      if (key && isKey && (key.kind === 'literal' || !isDataObject(key)) && isTable(type) === false)
        report(key.at, 'SORT cannot sort by an expression. Keep its value in a component, and sort by that.');
      else if (key && isKey && isNoOrder(orderIn(capture)?.row))
        report(key.at, 'A table of sort keys has the type abap_sortorder_tab.');
      else if (key && role === 'AS TEXT' && type.kind !== 'structure' && isCharacterLike(type) === false)
        report(key.at, `AS TEXT needs a text, not ${described(key)}.`);
    }
  },
});

export const collectAddsNumbers = defineRule({
  name: 'collect_needs_numbers',
  summary: 'For COLLECT, all components outside the primary key are numeric.',
  given: 'DATA: BEGIN OF row, id TYPE i, name TYPE string, sum TYPE i, END OF row.',
  wrong: 'DATA rows LIKE TABLE OF row WITH KEY id.\nCOLLECT row INTO rows.',
  right: 'DATA rows LIKE TABLE OF row WITH KEY id name.\nCOLLECT row INTO rows.',
  on: ['Collect'],
  check(node, { report }) {
    const { table } = node;
    const access = table && keyNamed(table);
    const key = access ? access.components : undefined;
    if (!key || key.some((name) => name === 'TABLE_LINE' || name.includes('-')) || table?.row?.kind !== 'structure')
      return;
    const other = table.row.components.find(
      ({ name, type }) => !key.includes(name) && fieldsOf(type).some((field) => isNumeric(field) === false),
    );
    const operand = node.find('table');
    if (other && operand && !table.row.groups?.length)
      report(
        operand.at,
        `COLLECT adds up all that is not in the key, but ${other.name.toLowerCase()} (${typeText(other.type, true)}) is no number.`,
      );
  },
});
