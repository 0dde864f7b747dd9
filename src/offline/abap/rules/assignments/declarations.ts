// Variables that take their type from a value, and the names that expressions declare.

import { completionOf } from '../../../model/types/inference.js';
import { lengthOf } from '../../../model/types/layout.js';
import { isDataObject, isStored, typeOf } from '../../syntax/nodes.js';
import type { Instruction } from '../../syntax/statements.js';
import { WALK } from '../../walk/explanations.js';
import { firstVarying } from '../operands.js';
import { defineRule, type RuleContext } from '../rule.js';
import { described } from '../wording.js';

function checkReferenced(node: Instruction, report: RuleContext['report']): void {
  const value = node.operand('value');
  if (!value || node.operand('result')?.kind !== 'inline') return;
  const type = typeOf(value);
  if (type.kind === 'generic' && type.name !== 'data' && isStored(value))
    report(value.at, `${described(value)} is generic, so no reference can be declared from it. Write REF data( … ).`);
}

export const inferredTypeIsComplete = defineRule({
  name: 'inline_type_unknown',
  summary: 'An inline declaration needs a value whose type is known before the program runs.',
  given: 'FIELD-SYMBOLS <value> TYPE any.',
  wrong: 'DATA(copy) = <value>.',
  right: 'DATA(copy) = CONV string( <value> ).',
  on: ['inference', 'GetReference'],
  check(node, { report }) {
    if ('captures' in node) return checkReferenced(node, report);
    const { value } = node;
    const advice = 'Declare the variable with DATA … TYPE, or use CONV.';
    if (isStored(value) && !completionOf(typeOf(value)))
      report(value.at, `${described(value)} is generic, so no type can be derived from it. ${advice}`);
    if (value.kind !== 'substring' || !isDataObject(value) || !lengthOf(typeOf(value.base))) return;
    // Without a length, the offset decides it.
    const varying = firstVarying([value.length ?? value.offset]);
    if (varying)
      report(varying.at, `No type can be derived from a part of ${described(value.base)} that varies. ${advice}`);
  },
});

export const helperNameStaysTaken = defineRule({
  ...WALK.helper_name_taken,
  on: ['naming'],
  check({ symbol: { kind, name, at, owner } }, { walk, report }) {
    if (kind === 'variable' && at && !owner && walk.helpers.get(walk.scope.routine)?.has(name))
      report(at, `"${name.toLowerCase()}" is already declared by FOR, LET or INIT further up. Choose a new name.`);
  },
});

export const chainDeclaresNothing = defineRule({
  ...WALK.misplaced_inline_declaration,
  on: ['Assignment'],
  check({ targets, operator }, { report }) {
    if (operator.upper === '?=' && targets[0]?.kind === 'inline')
      report(operator, '?= needs a variable that has a type already. Write DATA(…) = CAST type( … ).');
    const inline = targets.length > 1 && targets.find(({ kind }) => kind === 'inline');
    if (inline) report(inline.at, 'An assignment to several variables cannot declare one. Declare it before.');
  },
});
