// What depends on the LOOP statements that are open.

import { compatible, isNo } from '../../../model/types/compatibility.js';
import { fieldsOf } from '../../../model/types/layout.js';
import { UNKNOWN } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import { IN_METHOD } from '../../../rule.js';
import { type Expression, typeOf } from '../../syntax/nodes.js';
import type { Instruction } from '../../syntax/statements.js';
import type { Walk } from '../../walk/walk.js';
import { holderOf, isSamePlace } from '../operands.js';
import { defineRule } from '../rule.js';
import { hasImplicitIndex } from './categories.js';
import { isSecondary } from './keys.js';

export function openLoops({ blocks }: Walk): Instruction[] {
  return blocks.open.flatMap(({ statement }) => (statement?.kind === 'Loop' ? [statement] : []));
}

function isInAnyLoop({ blocks }: Walk): boolean {
  return blocks.isUnreliable || blocks.open.some(({ keyword }) => keyword === 'LOOP');
}

/** The key of the innermost open LOOP over this table. */
export function loopKeyOf(table: Expression, walk: Walk): Expression | undefined {
  return openLoops(walk)
    .findLast((loop) => loop.find('table') && isSamePlace(loop.operand('table') ?? table, table))
    ?.operand('key');
}

function loopOver(target: Expression, walk: Walk): Instruction | undefined {
  const isHeader = target.withHeader !== undefined;
  if (isHeader || holderOf(target)?.role === 'field_symbol') return undefined;
  return openLoops(walk).find((loop) => {
    const table = loop.operand('table');
    return loop.table && table && !loop.find('WITHOUT MEMBERS') && isSamePlace(table, target);
  });
}

export const loopKeepsItsTable = defineRule({
  name: 'table_replaced_in_loop',
  summary: 'A table is not cleared or overwritten within a LOOP over itself.',
  given: 'DATA numbers TYPE TABLE OF i.',
  wrong: 'LOOP AT numbers INTO DATA(number).\nCLEAR numbers.\nENDLOOP.',
  right: 'LOOP AT numbers INTO DATA(number).\nENDLOOP.\nCLEAR numbers.',
  setting: IN_METHOD,
  on: ['Assignment', 'Clear', 'Free', 'Refresh', 'Move', 'Split'],
  check(node, { walk, report, warn }) {
    const isExtended = node.kind === 'Assignment' && node.value.kind === 'value' && node.value.content.base;
    const target =
      node.kind === 'Assignment'
        ? node.targets[0]
        : (node.operand('result') ?? node.operand('table') ?? node.operand('parts'));
    const loop = target && !isExtended ? loopOver(target, walk) : undefined;
    // Public exports hold FREE in a class.
    if (target && loop)
      ((walk.isInClass && node.kind !== 'Free') || isSecondary(loop.table, loop.operand('key')) ? report : warn)(
        target.at,
        `${quoted(target.at)} cannot be cleared or overwritten within a LOOP over itself. Do that behind ENDLOOP.`,
      );
  },
});

export const currentRowNeedsLoop = defineRule({
  name: 'no_current_row',
  summary: 'Outside a LOOP, INSERT, MODIFY and DELETE need an index or a key.',
  given: 'DATA numbers TYPE TABLE OF i.',
  wrong: 'INSERT 1 INTO numbers.',
  right: 'INSERT 1 INTO TABLE numbers.',
  setting: IN_METHOD,
  on: ['InsertInternal', 'ModifyInternal', 'DeleteInternal'],
  check(node, { walk, report, warn }) {
    const operand = node.operand('table');
    const advice = node.kind === 'InsertInternal' ? 'Write INTO TABLE' : 'Write TABLE before its name';
    const key = node.operand('key');
    const loopKey = operand && hasImplicitIndex(node) && loopKeyOf(operand, walk);
    if (operand && loopKey && loopKey.kind === 'name' && !key)
      report(operand.at, 'In a LOOP with USING KEY, the current row is named by USING KEY loop_key.');
    else if (key?.kind === 'name' && hasImplicitIndex(node) && key.name.upper !== 'LOOP_KEY')
      report(key.at, 'Without INDEX or WHERE, the only key is loop_key.');
    else if (key?.kind === 'name' && key.name.upper === 'LOOP_KEY' && !isInAnyLoop(walk))
      report(key.at, 'loop_key exists only within a LOOP.');
    else if (operand && node.table && walk.isInClass && hasImplicitIndex(node) && !isInAnyLoop(walk))
      warn(
        operand.at,
        `Outside a LOOP, ${quoted(operand.at)} has no current row, so this fails. ${advice}, or add INDEX.`,
      );
  },
});

export const groupLevelNeedsLoop = defineRule({
  name: 'at_outside_loop',
  summary: 'AT and SUM stand in a LOOP over rows, and a LOOP over the extract in no other.',
  given: 'DATA numbers TYPE TABLE OF i.',
  wrong: 'AT FIRST.\nENDAT.',
  right: 'LOOP AT numbers INTO DATA(number).\nAT FIRST.\nENDAT.\nENDLOOP.',
  setting: IN_METHOD,
  on: ['At', 'Sum', 'LoopExtract'],
  check(node, { walk, report }) {
    const loop = openLoops(walk).at(-1);
    const area = loop?.find('result');
    const isConverted =
      area?.kind === 'into' && loop?.table?.row && isNo(compatible(typeOf(area.expression), loop.table.row));
    if (node.kind === 'LoopExtract') {
      if (walk.blocks.open.some(({ statement }) => statement?.kind === node.kind && statement !== node))
        report(node.at, 'A LOOP over the extract cannot stand in another.');
    } else if (node.kind === 'Sum') {
      if (!isInAnyLoop(walk) && walk.isInClass) report(node.at, 'SUM can only stand in a LOOP.');
      else if (area && (area.kind !== 'into' || isConverted))
        report(node.at, 'SUM needs a LOOP with INTO and a work area that has the type of the rows.');
      else if (fieldsOf(loop?.table?.row ?? UNKNOWN).some(({ kind }) => kind === 'table'))
        report(node.at, 'SUM cannot add up rows that hold tables.');
    } else if (loop?.find('step')) report(node.at, 'AT cannot stand in a LOOP with STEP.');
    else if (loop?.find('by') ?? loop?.find('group')) report(node.at, 'AT cannot stand in a LOOP over groups.');
    else if (node.find('group') || !walk.isInClass) return;
    else if (!isInAnyLoop(walk)) report(node.at, 'AT can only stand in a LOOP.');
    else if (isConverted) report(node.at, 'AT needs a work area that has the type of the rows.');
  },
});
