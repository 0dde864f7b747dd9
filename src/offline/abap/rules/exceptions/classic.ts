// The exceptions that EXCEPTIONS declares, which do not mix with exception classes.
import { inheritsFrom } from '../../../model/hierarchy.js';
import { didYouMean } from '../../../parsing/text.js';
import { IN_METHOD } from '../../../rule.js';
import { classIn } from '../../walk/invocations.js';
import { isClassName } from '../../walk/names.js';
import { defineRule } from '../rule.js';
import { exceptionsIn } from './classes.js';

export const classicIsDeclared = defineRule({
  name: 'undeclared_exception',
  summary: 'RAISE names one of the EXCEPTIONS of its method.',
  wrong: 'RAISE cx_sy_zerodivide.',
  right: 'RAISE EXCEPTION TYPE cx_sy_zerodivide.',
  setting: IN_METHOD,
  on: ['Raise', 'Message'],
  check(node, { walk, report }) {
    const [name, routine] = [node.token('exception'), walk.scope.routine];
    if (name && !routine && node.kind === 'Raise' && isClassName(walk, name.upper))
      report(name, `"${name.text}" is a class. Write RAISE EXCEPTION TYPE ${name.text}.`);
    if (!name || routine?.kind !== 'method') return;
    const { open, exceptions } = routine.signature;
    if (open || exceptions.includes(name.upper)) return;
    const hint = isClassName(walk, name.upper)
      ? ` Write RAISE EXCEPTION TYPE ${name.text}.`
      : didYouMean(name.upper, exceptions);
    report(name, `"${name.text}" is not among the EXCEPTIONS of this method.${hint}`);
  },
});

export const oneKindOfExceptions = defineRule({
  name: 'mixed_exceptions',
  summary: 'A method has either classic exceptions or exception classes.',
  wrong:
    'CLASS job DEFINITION.\nPUBLIC SECTION.\nMETHODS run EXCEPTIONS failed.\nENDCLASS.\nCLASS job IMPLEMENTATION.\nMETHOD run.\nRAISE EXCEPTION TYPE cx_sy_zerodivide.\nENDMETHOD.\nENDCLASS.',
  right:
    'CLASS job DEFINITION.\nPUBLIC SECTION.\nMETHODS run RAISING cx_sy_zerodivide.\nENDCLASS.\nCLASS job IMPLEMENTATION.\nMETHOD run.\nRAISE EXCEPTION TYPE cx_sy_zerodivide.\nENDMETHOD.\nENDCLASS.',
  on: ['Raise', 'throw'],
  check(node, { walk, report, warn }) {
    const { routine } = walk.scope;
    const raisesClass = !('captures' in node) || node.captures.some(({ role }) => role.endsWith('EXCEPTION'));
    if (!raisesClass || routine?.kind !== 'method' || routine.signature.exceptions.length === 0) return;
    const symbol = classIn(walk, exceptionsIn(node)[0]);
    // Public exports raise what needs no declaration.
    (symbol.kind === 'class' && inheritsFrom(symbol, 'CX_NO_CHECK') === false ? report : warn)(
      node.at,
      'A method with EXCEPTIONS cannot raise an exception class. Declare it with RAISING instead.',
    );
  },
});
