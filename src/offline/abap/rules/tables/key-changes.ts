// The key fields of a row, which cannot be changed.

import { isSortedOrHashed } from '../../../model/types/keys.js';
import type { Table } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import type { Expression } from '../../syntax/nodes.js';
import type { Capture } from '../../syntax/operands.js';
import type { Walk } from '../../walk/walk.js';
import { spelling } from '../operands.js';
import { defineRule } from '../rule.js';
import { accessOf, isSecondary, tableIn } from './keys.js';
import { loopKeyOf } from './loops.js';

export const keyStaysUnchanged = defineRule({
  name: 'table_key_changed',
  summary: 'The primary key of a row in a sorted or hashed table cannot be changed.',
  given: 'DATA days TYPE SORTED TABLE OF syst WITH UNIQUE KEY datum.',
  wrong: 'MODIFY days FROM sy INDEX 1 TRANSPORTING datum.',
  right: 'MODIFY days FROM sy INDEX 1 TRANSPORTING uzeit.',
  on: ['ModifyInternal'],
  check(node, { walk, report }) {
    const [table, key] = [node.operand('table'), node.operand('key')];
    const used = table && key && spelling(key) === 'LOOP_KEY' ? loopKeyOf(table, walk) : key;
    const secondary = node.table && isSecondary(node.table, used) ? accessOf(node.table, used) : undefined;
    const access = secondary ?? (node.table && accessOf(node.table, undefined));
    if (!access || !isSortedOrHashed(access)) return;
    if (key && secondary && !node.find('TRANSPORTING') && !node.find('TABLE'))
      report(
        key.at,
        'The key by which the row is found cannot be overwritten. Add TRANSPORTING with the other components.',
      );
    for (const { at, expression } of node.all('transported'))
      if (expression?.kind === 'name' && access.components?.includes(expression.name.upper))
        report(
          at,
          `${quoted(at)} is in the ${access.category} key of the table and cannot be changed. Delete the row and insert it anew.`,
        );
  },
});

/** The table to whose rows an open LOOP assigns this field symbol. */
function tableBehind(symbol: Expression, { blocks }: Walk): Table | undefined {
  const assigns = ({ kind, expression }: Capture): boolean =>
    kind === 'assigning' &&
    expression !== undefined &&
    'name' in expression &&
    'upper' in expression.name &&
    expression.name.upper === spelling(symbol);
  const loop = blocks.open.findLast(
    ({ statement }) => statement?.kind === 'Loop' && statement.captures.some(assigns),
  )?.statement;
  return loop?.kind === 'Loop' ? loop.table : undefined;
}

export const keyIsNotWritten = defineRule({
  ...keyStaysUnchanged,
  on: ['write'],
  check({ target }, { walk, warn }) {
    const row = target.kind === 'component' ? target.base : target;
    const table = row.kind === 'row' ? tableIn(row.base) : row === target ? undefined : tableBehind(row, walk);
    const key = table && isSortedOrHashed(table) ? accessOf(table, undefined)?.components : undefined;
    if (key && (target.kind !== 'component' || key.includes(target.name.upper)))
      warn(
        target.at,
        `This overwrites the key of a ${table?.category} table, which fails when it runs. Delete the row and insert it anew.`,
      );
  },
});
