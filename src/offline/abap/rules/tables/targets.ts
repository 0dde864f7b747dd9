// Where LOOP and READ TABLE put their rows, and what IN compares with.

import { isOpen } from '../../../model/types/families.js';
import type { Type } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import { SQL } from '../../sql/explanations.js';
import { type Expression, hasTableExpression, typeOf } from '../../syntax/nodes.js';
import type { Capture } from '../../syntax/operands.js';
import type { Instruction } from '../../syntax/statements.js';
import type { Walk } from '../../walk/walk.js';
import { isCall, isPlace, wholeOf } from '../operands.js';
import { defineRule } from '../rule.js';
import { described } from '../wording.js';

export function mayHaveHeader(node: Instruction, walk: Walk): boolean {
  const operand = node.operand('table');
  if (operand?.withHeader) return !walk.isInClass;
  if (walk.isInClass) return operand !== undefined && !node.table && walk.unit.kind !== 'class';
  return !node.table;
}

export const rowNeedsTarget = defineRule({
  name: 'missing_row_target',
  summary: 'A statement says where the row goes or comes from, unless it can use a header line outside classes.',
  given: 'DATA numbers TYPE TABLE OF i.',
  wrong: 'READ TABLE numbers INDEX 1.',
  right: 'READ TABLE numbers INDEX 1 INTO DATA(first).',
  on: ['Loop', 'ReadTable', 'Append', 'InsertInternal', 'Collect'],
  check(node, { walk, report }) {
    const operand = node.operand('table') ?? node.operand('group');
    const isRead = node.kind === 'Loop' || node.kind === 'ReadTable';
    const isImplied = isRead
      ? !node.find('result') && !node.find('TRANSPORTING NO FIELDS')
      : node.find('obsolete') && !walk.isInClass;
    if (!operand || !isImplied || mayHaveHeader(node, walk)) return;
    const advice = isRead ? 'Add INTO, ASSIGNING, REFERENCE INTO or TRANSPORTING NO FIELDS' : 'Name the row too';
    report(
      operand.at,
      `${quoted(operand.at)} has no header line${operand.withHeader ? ' within a class' : ''}. ${advice}.`,
    );
  },
});

export const inlineRowNeedsType = defineRule({
  name: 'generic_row_target',
  summary: 'No variable can be declared from a row of generic type.',
  given: 'FIELD-SYMBOLS <rows> TYPE ANY TABLE.',
  wrong: 'LOOP AT <rows> INTO DATA(row).\nENDLOOP.',
  right: 'LOOP AT <rows> ASSIGNING FIELD-SYMBOL(<row>).\nENDLOOP.',
  on: ['Loop', 'ReadTable', 'rows'],
  check(node, { report }) {
    const text = 'The table has a generic row type, from which no variable can be declared.';
    if (node.kind === 'rows') {
      const table = typeOf(node.table);
      if (!node.ofGroup && table.kind === 'table' && !table.row && node.row.upper[0] !== '<')
        report(node.row, `${text} Write FOR <row>.`);
      return;
    }
    const result = node.find('result');
    if (result?.kind === 'into' && result.expression?.kind === 'inline' && node.table && !node.table.row)
      report(result.at, `${text} Write ASSIGNING FIELD-SYMBOL(<row>).`);
  },
});

export const pointerNeedsLastingTable = defineRule({
  name: 'row_of_temporary_table',
  summary: 'Only a table that outlasts the statement can be read with [ ], ASSIGNING or REFERENCE INTO.',
  wrong: 'READ TABLE VALUE string_table( ( `a` ) ) INDEX 1 REFERENCE INTO DATA(first).',
  right: 'READ TABLE VALUE string_table( ( `a` ) ) INDEX 1 INTO DATA(first).',
  on: ['ReadTable', 'row'],
  check(node, { report }) {
    if (node.kind === 'row') {
      if (node.base.kind === 'body')
        report(node.base.at, 'A table expression follows the name of the table, without [].');
      else if (isCall(node.base) || 'operator' in node.base)
        report(node.base.at, `[ ] cannot follow ${quoted(node.base.at)}. Assign the table to a variable first.`);
      return;
    }
    const [table, result] = [node.operand('table'), node.find('result')];
    if (!table || !result || result.kind === 'into') return;
    if (!isPlace(table) || (hasTableExpression(table) && wholeOf(table).kind === 'name'))
      report(
        result.at,
        `The result of ${quoted(table.at)} is gone after this statement. Read the row with INTO${isPlace(table) ? ', or ASSIGN a table expression' : ''}.`,
      );
  },
});

function wantsSymbol(node: Instruction, { kind, role }: Capture): boolean {
  if (node.kind === 'Assign') return role === 'result';
  if (role === 'binding') return node.captures.at(-2)?.role.endsWith('ASSIGNING') === true;
  return kind === 'assigning' || (node.kind === 'Unassign' && role === 'symbol');
}

function isSymbol(node: Expression): boolean {
  return node.kind === 'inline' ? node.keyword === 'FIELD-SYMBOL' : node.kind === 'name' && node.name.upper[0] === '<';
}

const ONLY_ASSIGNED = 'A field symbol can only be declared behind ASSIGNING or ASSIGN … TO. Write DATA(…) here.';

export const assigningNeedsFieldSymbol = defineRule({
  name: 'field_symbol_needed',
  summary: 'ASSIGN and ASSIGNING take a field symbol, and only they can declare one.',
  wrong: 'ASSIGN sy-datum TO DATA(day).',
  right: 'ASSIGN sy-datum TO FIELD-SYMBOL(<day>).',
  on: ['instruction', 'Assignment'],
  check(node, { report }) {
    if (node.kind === 'Assignment') {
      for (const target of node.targets)
        if (target.kind === 'inline' && isSymbol(target)) report(target.at, ONLY_ASSIGNED);
      return;
    }
    for (const capture of node.captures) {
      const { kind, at, expression } = capture;
      if (!expression) continue;
      if (wantsSymbol(node, capture)) {
        if (!isSymbol(expression))
          report(at, `A field symbol is needed here, such as FIELD-SYMBOL(<row>), not ${quoted(at)}.`);
      } else if ((kind !== 'own' || node.kind === 'Loop') && expression.kind === 'inline' && isSymbol(expression))
        report(at, ONLY_ASSIGNED);
    }
  },
});

function mayBeRanges(type: Type): boolean {
  if (type.kind !== 'table') return isOpen(type);
  const { row } = type;
  return !row || isOpen(row) || (row.kind === 'structure' && (row.open !== undefined || row.components.length === 4));
}

export const inNeedsRanges = defineRule({
  ...SQL.ranges_table_needed,
  on: ['comparison'],
  check({ operator, right: [operand, second] }, { report }) {
    if (operator.upper === 'IN' && operand && !second && !mayBeRanges(typeOf(operand)))
      report(
        operand.at,
        `IN needs a ranges table (TYPE RANGE OF), not ${described(operand)}. For a plain table use line_exists( ).`,
      );
  },
});
