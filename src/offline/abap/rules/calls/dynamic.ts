// Methods and classes that are named at run time.

import { isCharacterLike, isNumeric } from '../../../model/types/families.js';
import { type Expression, typeOf } from '../../syntax/nodes.js';
import type { Walk } from '../../walk/walk.js';
import { needsTargetType } from '../assignments/constructors.js';
import { isCalculation, isCall, isNoObjectReference } from '../operands.js';
import { defineRule } from '../rule.js';
import { described, reportFirst } from '../wording.js';

function isNamedAtRunTime(callee: Expression): boolean {
  return callee.kind === 'dynamic' || (callee.kind === 'static' && callee.base.kind === 'dynamic');
}

/** Of the method behind CALL METHOD. */
function calleeFault(callee: Expression, walk: Walk): string | undefined {
  if (callee.kind === 'call')
    return isNamedAtRunTime(callee.callee)
      ? 'A method that is named at run time takes no parentheses around its arguments.'
      : undefined;
  if (callee.kind === 'attribute' && (isCall(callee) || 'operator' in callee.base))
    return 'A chain of calls needs parentheses behind its last method too.';
  if (callee.kind !== 'dynamic') return undefined;
  if (!callee.base) return walk.isInClass ? undefined : 'Outside a class, a method needs an object or a class.';
  return callee.selector === '->' && isNoObjectReference(callee.base)
    ? 'Only an object reference has methods.'
    : undefined;
}

export const callIsStaticOrDynamic = defineRule({
  name: 'dynamic_call',
  summary: 'A method that is named at run time is called with CALL METHOD, and only it takes a PARAMETER-TABLE.',
  given: 'DATA job TYPE REF TO object.',
  wrong: "job->('RUN')( ).",
  right: "CALL METHOD job->('RUN').",
  on: ['Call', 'CallMethod', 'CreateObject'],
  check(node, { walk, report }) {
    if (node.kind === 'Call') {
      if (node.call.kind === 'call' && node.call.callee.kind === 'dynamic')
        report(
          node.call.callee.at,
          'A method that is named at run time needs CALL METHOD, and no parentheses around its arguments.',
        );
      return;
    }
    const [callee, passed = []] = [node.operand('callee'), node.find('arguments')?.arguments];
    const isLate = callee ? isNamedAtRunTime(callee) : node.find('name') !== undefined;
    const fault = callee && calleeFault(callee, walk);
    const output = callee ? undefined : passed.find(({ section }) => !section.startsWith('EX'));
    const untyped = passed.find(({ value }) => value.kind === 'inline' || needsTargetType(value));
    reportFirst(report, [
      [fault !== undefined && callee?.at, `${fault}`],
      [!isLate && node.find('list')?.at, 'A table of parameters or exceptions is only for a name in parentheses.'],
      [
        isLate && untyped?.value.at,
        'A dynamic call tells no type for its parameters. Declare the variable beforehand, or name the type.',
      ],
      [isLate && output?.name, 'A constructor takes only EXPORTING and EXCEPTIONS.'],
      [callee?.kind === 'call' && passed[0]?.name, 'All arguments stand within the parentheses.'],
    ]);
  },
});

export const bindingsHaveTheirType = defineRule({
  ...callIsStaticOrDynamic,
  on: ['CallMethod', 'CreateObject', 'CallFunction'],
  check({ kind, captures }, { report }) {
    for (const [index, { role, at, expression }] of captures.entries()) {
      const table = typeOf(expression);
      if (role !== 'list' || table.kind !== 'table' || !/^(standard|sorted|hashed)$/.test(table.category)) continue;
      const content = captures[index - 1]?.role === 'PARAMETER-TABLE' ? 'parm' : 'excp';
      const name = `abap_${kind === 'CallFunction' ? 'func_' : ''}${content}bind_tab`;
      const category = name === 'abap_func_parmbind_tab' ? 'sorted' : 'hashed';
      if (table.category !== category) report(at, `This call takes an ${name} here, which is ${category}.`);
    }
  },
});

export const dynamicNameIsText = defineRule({
  ...callIsStaticOrDynamic,
  on: ['dynamic'],
  check({ at, name, base, selector }, { walk: { sentence }, report }) {
    // Parentheses also hold the numbers of WRITE and of format options.
    const isNaming =
      /^(ASSIGN|CALL|CREATE)$/.test(sentence?.tokens[0]?.upper ?? '') &&
      !sentence?.tokens.some(({ kind, start }) => kind === 'template' && start < at.start);
    const isPosition = selector === '-' || typeOf(base).kind === 'data_reference';
    const isNoText = isNumeric(typeOf(name)) || (selector && isCharacterLike(typeOf(name)) === false);
    if (selector === '-' && base && /^(elementary|table|\w+_reference)$/.test(typeOf(base).kind))
      report(base.at, `${described(base)} is no structure.`);
    else if (isNaming && !selector && (isCall(name) || isCalculation(name)))
      report(name.at, 'A name in parentheses is a variable or a literal. Assign the expression to a variable first.');
    else if (isNaming && !isPosition && name.kind !== 'literal' && !name.withHeader && isNoText)
      report(name.at, `A name in parentheses is a text, not ${described(name)}.`);
  },
});
