// The nodes of a mesh, and their associations.

import { compatible, isNo, isReferenceType } from '../../../model/types/compatibility.js';
import { isOpen } from '../../../model/types/families.js';
import { keyNamed } from '../../../model/types/keys.js';
import { fieldsOf } from '../../../model/types/layout.js';
import { type Type, UNKNOWN } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import type { Association, Declaration } from '../../syntax/declarations.js';
import { typeOf } from '../../syntax/nodes.js';
import { evaluateComponent } from '../../walk/operands.js';
import { spelling } from '../operands.js';
import type { RuleContext } from '../rule.js';
import { described } from '../wording.js';

function tableOf(node: Declaration | undefined): Type {
  const type = typeOf(node);
  return type.kind === 'data_reference' ? type.target : type;
}

function rowOfNode(node: Declaration | undefined): Type {
  const table = tableOf(node);
  return (table.kind === 'table' && table.row) || UNKNOWN;
}

function mayBeNode(node: Declaration): boolean {
  const [table, row] = [tableOf(node), rowOfNode(node)];
  if (table.kind !== 'table') return isOpen(table);
  return row.kind === 'structure'
    ? fieldsOf(row).every((each) => each.kind !== 'table' && !isReferenceType(each))
    : isOpen(row);
}

function keyFault(table: Type, name: string, pairs: Association['pairs']): string | undefined {
  const key = table.kind === 'table' ? keyNamed(table, name) : undefined;
  if (key === false || key?.category === 'standard') return 'The target node has no sorted or hashed key of this name.';
  const needed = key?.category === 'sorted' ? key.components?.slice(0, 1) : key?.components;
  const lacking = needed?.find((each) => !pairs.some(([compared]) => spelling(compared) === each));
  return lacking && `To use this key, ON must compare ${lacking.toLowerCase()}.`;
}

export function checkMesh(nodes: Declaration[], { walk, report }: RuleContext): void {
  for (const node of nodes) {
    if (!mayBeNode(node))
      report(
        node.spec?.at ?? node.name,
        'A node of a mesh is a table of structures that hold no tables or references.',
      );
    for (const { target, pairs, key } of node.associations ?? []) {
      const other = nodes.find(({ name }) => name.upper === target.upper);
      if (!other) report(target, `The mesh has no node ${quoted(target)}.`);
      const fault = key && keyFault(tableOf(other), key.upper, pairs);
      if (fault) report(key, fault);
      for (const [theirs, own] of pairs) {
        const wanted = evaluateComponent(walk, theirs, rowOfNode(other));
        if (isNo(compatible(wanted, evaluateComponent(walk, own, rowOfNode(node)))))
          report(own.at, `${described(own)} is not compatible with ${described(theirs)}.`);
      }
    }
  }
}
