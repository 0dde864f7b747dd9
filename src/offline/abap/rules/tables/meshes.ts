// Where a mesh path can stand. The type of a mesh is not modelled, so its associations are not checked.

import { isOpen } from '../../../model/types/families.js';
import { typeOf } from '../../syntax/nodes.js';
import type { Instruction } from '../../syntax/statements.js';
import { defineRule, type RuleContext } from '../rule.js';
import { described, reportFirst } from '../wording.js';

const ON_PATHS = /^(Loop|InsertInternal|ModifyInternal|DeleteInternal)$/;
const INSIDE = 'A mesh path takes no index or groups, and its conditions stand in its square brackets.';

function checkStatement(node: Instruction, report: RuleContext['report']): void {
  const path = node.kind === 'SetAssociation' && node.operand('path');
  if (path && path.kind !== 'path')
    report(path.at, 'SET ASSOCIATION needs a path such as mesh-node\\_association[ … ].');
  if (node.operand('table')?.kind !== 'path') return;
  reportFirst(report, [
    [!ON_PATHS.test(node.kind) && node.at, 'Only LOOP, INSERT, MODIFY and DELETE take a mesh path as their table.'],
    [node.captures.find(({ role }) => /^(where|index|from|to|step|by)$/.test(role))?.at, INSIDE],
  ]);
}

export const meshPathStandsAlone = defineRule({
  name: 'mesh_path',
  summary: 'A mesh path starts at a node of a mesh, and holds its own conditions.',
  given: `TYPES days TYPE TABLE OF syst WITH EMPTY KEY.
TYPES: BEGIN OF MESH plan, due TYPE days ASSOCIATION _done TO done ON datum = datum, done TYPE days, END OF MESH plan.
DATA mesh TYPE plan.`,
  wrong: 'DELETE mesh-due\\_done[ sy ] WHERE index = 1.',
  right: 'DELETE mesh-due\\_done[ sy WHERE index = 1 ].',
  on: [
    'path',
    'rows',
    'SetAssociation',
    'Loop',
    'InsertInternal',
    'ModifyInternal',
    'DeleteInternal',
    'Append',
    'Sort',
    'ReadTable',
  ],
  check(node, { report }) {
    if (node.kind === 'path') {
      if (!isOpen(typeOf(node.base))) report(node.base.at, `${described(node.base)} is no node of a mesh.`);
    } else if (node.kind === 'rows') {
      const { table, index, where, key, bounds, group } = node;
      if (table.kind === 'path' && (index ?? where ?? key ?? bounds[0] ?? group)) report(table.at, INSIDE);
    } else if ('captures' in node) checkStatement(node, report);
  },
});
