// GROUP BY, and the members of its groups.

import { completionOf } from '../../../model/types/inference.js';
import { quoted } from '../../../parsing/token.js';
import { type Expression, isDataObject, isStored, typeOf } from '../../syntax/nodes.js';
import type { Instruction } from '../../syntax/statements.js';
import type { Walk } from '../../walk/walk.js';
import { isSamePlace } from '../operands.js';
import { defineRule } from '../rule.js';
import { repeatedIn, reportFirst } from '../wording.js';
import { loopKeepsItsTable, openLoops } from './loops.js';

function isBound(group: Expression, walk: Walk): boolean {
  if (group.kind !== 'name') return group.kind !== 'dereference';
  if (group.variable?.isHelper) return group.variable.members !== undefined;
  if (!group.variable || walk.blocks.isUnreliable) return true;
  if (walk.blocks.open.some(({ statement }) => !statement)) return true;
  return openLoops(walk).some((loop) => {
    const binding = loop.operand('binding') ?? loop.operand('pointer') ?? loop.operand('result');
    const name = binding?.kind === 'name' || binding?.kind === 'inline' ? binding.name.upper : group.name.upper;
    const table = loop.operand('table');
    return (
      loop.find('by') && !loop.find('WITHOUT MEMBERS') && (!table || isDataObject(table)) && name === group.name.upper
    );
  });
}

export const groupIsBound = defineRule({
  name: 'not_a_group',
  summary: 'LOOP AT GROUP and FOR … IN GROUP name the group of an open GROUP BY.',
  given: 'DATA numbers TYPE TABLE OF i.',
  wrong: 'LOOP AT numbers INTO DATA(number).\nLOOP AT GROUP number INTO DATA(member).\nENDLOOP.\nENDLOOP.',
  right:
    'LOOP AT numbers INTO DATA(number) GROUP BY number.\nLOOP AT GROUP number INTO DATA(member).\nENDLOOP.\nENDLOOP.',
  on: ['Loop', 'rows'],
  check(node, { walk, report }) {
    const group = 'captures' in node ? node.operand('group') : node.ofGroup && node.table;
    const limit = node.kind === 'rows' && group && (node.key ?? node.bounds[0]);
    if (limit) report(limit.at, 'The members of a group can only be limited by WHERE.');
    if (group && !isBound(group, walk))
      report(
        group.at,
        `${quoted(group.at)} stands for no group here. Name what an open LOOP … GROUP BY with members puts its groups into.`,
      );
  },
});

export const groupKeyIsComplete = defineRule({
  name: 'group_key',
  summary:
    'The parts of a group key have complete types and names of their own; GROUP SIZE and GROUP INDEX need a target.',
  given: 'DATA names TYPE string_table.',
  wrong: 'LOOP AT names INTO DATA(name) GROUP BY ( key = name size = GROUP SIZE ).\nENDLOOP.',
  right: 'LOOP AT names INTO DATA(name) GROUP BY ( key = name size = GROUP SIZE ) INTO DATA(group).\nENDLOOP.',
  on: ['Loop', 'rows'],
  check(node, { report }) {
    const key = 'captures' in node ? node.find('by')?.groupKey : node.group?.key;
    if (!key) return;
    const parts = Array.isArray(key) ? key : [];
    const values = Array.isArray(key) ? key.flatMap(({ value }) => value ?? []) : [key];
    const hasTarget = 'captures' in node ? (node.find('binding') ?? node.find('pointer')) : node.group?.name;
    const area = 'captures' in node ? node.operand('binding') : undefined;
    const target = typeOf(area);
    const names =
      target.kind === 'structure' && !target.open && !target.hasUnknownLayout ? target.components : undefined;
    reportFirst(report, [
      [
        names && parts.find(({ name }, at) => name.upper !== names[at]?.name)?.name,
        'The target for the key of the group needs components of these names, in this order.',
      ],
      [
        node.kind === 'rows' && !hasTarget && node.group?.withoutMembers,
        'WITHOUT MEMBERS needs a name for the key behind GROUPS.',
      ],
      [repeatedIn(parts, ({ name }) => name.upper)?.name, 'The key of the group has this part already.'],
      [
        values.find((each) => isStored(each) && !completionOf(typeOf(each)))?.at,
        'The key of a group needs a complete type. Use CONV.',
      ],
      [
        !hasTarget && parts.find(({ value }) => !value)?.name,
        'GROUP SIZE and GROUP INDEX need a target for the key of the group.',
      ],
    ]);
  },
});

export const groupedTableStays = defineRule({
  ...loopKeepsItsTable,
  on: ['Append', 'InsertInternal', 'DeleteInternal', 'ModifyInternal', 'Sort'],
  check(node, { walk, warn }) {
    const target = node.operand('table');
    const groups = (loop: Instruction): unknown => {
      const table = loop.operand('table');
      return loop.find('by') && !loop.find('WITHOUT MEMBERS') && table && target && isSamePlace(table, target);
    };
    if (target && openLoops(walk).some(groups))
      warn(
        target.at,
        `${quoted(target.at)} cannot be changed within a LOOP over its groups, unless that is WITHOUT MEMBERS.`,
      );
  },
});
