// What can be called where, and what a call may hold there.

import { isCharacterLike, isNumeric } from '../../../model/types/families.js';
import { completionOf } from '../../../model/types/inference.js';
import { typeText } from '../../../model/types/printing.js';
import { quoted } from '../../../parsing/token.js';
import type { Expression } from '../../syntax/nodes.js';
import { hasTableExpression, typeOf } from '../../syntax/nodes.js';
import { integerOf, isCall, isConstant, isDataObject, isNoObjectReference, spelling } from '../operands.js';
import { defineRule } from '../rule.js';
import { described, reportFirst } from '../wording.js';

export const callNeedsResult = defineRule({
  name: 'no_returning_parameter',
  summary: 'Only a method with a RETURNING parameter can stand in an expression.',
  given: 'INTERFACE task.\nMETHODS run EXPORTING count TYPE i.\nENDINTERFACE.\nDATA job TYPE REF TO task.',
  wrong: 'DATA(count) = job->run( ).',
  right: 'job->run( IMPORTING count = DATA(count) ).',
  on: ['call'],
  check({ method, position, callee }, { report }) {
    const signature = position === 'statement' ? undefined : method?.signature();
    if (!signature || signature.open || signature.parameters.some(({ section }) => section === 'RETURNING')) return;
    const output = signature.parameters.find(({ section }) => section === 'EXPORTING');
    const way = output ? `, with IMPORTING ${output.name.toLowerCase()} = …` : '';
    report(
      callee.at,
      `${quoted(callee.at)} has no RETURNING parameter, so it cannot stand in an expression. Call it as a statement of its own${way}.`,
    );
  },
});

export const functionalCall = defineRule({
  name: 'functional_call',
  summary: 'A call within an expression has no RECEIVING, no EXCEPTIONS and no inline declaration.',
  given:
    'INTERFACE task.\nMETHODS run EXPORTING log TYPE string RETURNING VALUE(count) TYPE i.\nENDINTERFACE.\nDATA job TYPE REF TO task.',
  wrong: 'DATA(count) = job->run( IMPORTING log = DATA(log) ).',
  right: 'DATA log TYPE string.\nDATA(count) = job->run( IMPORTING log = log ).',
  on: ['call'],
  check({ at, builtIn, position, arguments: passed }, { walk, report }) {
    if (builtIn || position === 'statement') return;
    // The links of a chain that stands alone may declare their outputs.
    const isLink = at.start === walk.sentence?.tokens[0]?.start;
    for (const { section, name, value } of passed) {
      if (section === 'RECEIVING' || section === 'EXCEPTIONS')
        report(name ?? value.at, `A call within an expression cannot have ${section}. Make it a statement of its own.`);
      else if (section === 'IMPORTING' && value.kind === 'inline' && !isLink)
        report(value.at, `A call within an expression cannot declare ${quoted(value.name)}. Declare it beforehand.`);
    }
  },
});

export const outputCanBeDeclared = defineRule({
  name: 'inline_argument',
  summary: "An output is declared inline only where a method's parameter gives it a complete type.",
  given: 'INTERFACE task.\nMETHODS run EXPORTING result TYPE any.\nENDINTERFACE.\nDATA job TYPE REF TO task.',
  wrong: 'job->run( IMPORTING result = DATA(count) ).',
  right: 'DATA count TYPE i.\njob->run( IMPORTING result = count ).',
  on: ['invocation'],
  check({ callee, arguments: passed }, { walk, report }) {
    for (const { section, value, formal } of passed) {
      if (value.kind !== 'inline' || section !== 'IMPORTING') continue;
      const subject = `${quoted(value.name)} cannot be declared here`;
      if (callee === 'function_module' && walk.language.release <= 758)
        report(value.at, `${subject}: CALL FUNCTION gives it no type. Declare it beforehand.`);
      else if (formal && !completionOf(formal.type))
        report(value.name, `${subject}: the parameter is generic (${typeText(formal.type)}). Declare it beforehand.`);
    }
  },
});

function isNamedAtRunTime(callee: Expression): boolean {
  return callee.kind === 'dynamic' || (callee.kind === 'static' && callee.base.kind === 'dynamic');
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
    const [list, callee] = [node.find('list'), node.operand('callee')];
    const isDynamic = callee ? spelling(callee).includes('(') || callee.kind === 'dynamic' : node.find('name');
    const passed = node.find('arguments')?.arguments ?? [];
    const isLate = callee ? isNamedAtRunTime(callee) : isDynamic;
    const untyped = passed.find(
      ({ value }) =>
        value.kind === 'inline' ||
        (/^(value|new|conv|corresponding)$/.test(value.kind) &&
          /^\w+\s+#/.test(spelling(value)) &&
          !hasTableExpression(('content' in value && value.content.value) || value)),
    );
    const output = passed.find(({ section }) => !/^EX(PORTING|CEPTIONS)$/.test(section));
    reportFirst(report, [
      [
        list && !isDynamic && list.at,
        'A table of parameters or exceptions is only for what is named at run time, in parentheses.',
      ],
      [
        isLate && untyped?.value.at,
        'What is named at run time gives no type to a declaration or to "#". Declare the variable beforehand, or name the type.',
      ],
      [node.kind === 'CreateObject' && isLate && output?.name, 'A constructor takes only EXPORTING and EXCEPTIONS.'],
      [
        callee?.kind === 'call' && isNamedAtRunTime(callee.callee) && callee.at,
        'A method that is named at run time takes no parentheses around its arguments.',
      ],
      [callee?.kind === 'call' && passed[0]?.name, 'All arguments stand within the parentheses.'],
      [
        callee?.kind === 'attribute' &&
          !isDataObject(callee) &&
          (isCall(callee) || 'operator' in callee.base) &&
          callee.at,
        'A chain of calls needs parentheses behind its last method too.',
      ],
      [
        callee?.kind === 'dynamic' && !callee.base && !walk.isInClass && callee.at,
        'Outside a class, a method needs an object or a class.',
      ],
      [
        callee?.kind === 'dynamic' &&
          callee.selector === '->' &&
          callee.base &&
          isNoObjectReference(callee.base) &&
          callee.base.at,
        'Only an object reference has methods.',
      ],
    ]);
  },
});

export const bindingsHaveTheirType = defineRule({
  ...callIsStaticOrDynamic,
  on: ['CallMethod', 'CreateObject', 'CallFunction'],
  check({ kind, captures }, { report }) {
    for (const [index, { role, at, expression }] of captures.entries()) {
      const table = typeOf(expression);
      if (role !== 'list' || table.kind !== 'table') continue;
      const isParameters = captures[index - 1]?.role === 'PARAMETER-TABLE';
      const isModule = kind === 'CallFunction';
      const category = isModule && isParameters ? 'sorted' : 'hashed';
      const [, second] = table.row?.kind === 'structure' && !table.row.open ? table.row.components : [];
      const isOtherRow =
        second && isNumeric(second.type) === (isParameters && !isModule) && !(isModule && isParameters);
      if (isOtherRow || (/^(standard|sorted|hashed)$/.test(table.category) && table.category !== category))
        report(
          at,
          `This call takes an abap_${isModule ? 'func_' : ''}${isParameters ? 'parm' : 'excp'}bind_tab here, which is ${category}.`,
        );
    }
  },
});

export const dynamicNameIsText = defineRule({
  ...callIsStaticOrDynamic,
  on: ['dynamic'],
  check({ name, base, selector }, { walk: { sentence }, report }) {
    // Parentheses also hold the numbers of WRITE and of format options.
    const isNaming =
      /^(ASSIGN|CALL|CREATE)$/.test(sentence?.tokens[0]?.upper ?? '') &&
      !sentence?.tokens.some(({ kind }) => kind === 'template');
    const isPosition = selector === '-' || typeOf(base).kind === 'data_reference';
    if (selector === '-' && base && /^(elementary|table|\w+_reference)$/.test(typeOf(base).kind))
      report(base.at, `${described(base)} is no structure.`);
    else if (
      isNaming &&
      !isPosition &&
      name.kind !== 'literal' &&
      !name.withHeader &&
      (isNumeric(typeOf(name)) || (selector && isCharacterLike(typeOf(name)) === false))
    )
      report(name.at, `A name in parentheses is a text, not ${described(name)}.`);
  },
});

const LARGEST_CODE = 65535;

export const exceptionsAreClassic = defineRule({
  name: 'exceptions_in_call',
  summary: 'EXCEPTIONS gives numbers up to 65535 to the classic exceptions; exception classes are caught with TRY.',
  given: 'INTERFACE task.\nMETHODS run RAISING cx_sy_zerodivide.\nENDINTERFACE.\nDATA job TYPE REF TO task.',
  wrong: 'job->run( EXCEPTIONS OTHERS = 1 ).',
  right: 'TRY.\njob->run( ).\nCATCH cx_sy_zerodivide.\nENDTRY.',
  on: ['invocation'],
  check({ signature, callee, title, arguments: passed }, { report }) {
    for (const { section, name, value } of passed) {
      if (section !== 'EXCEPTIONS') continue;
      const code = integerOf(value) ?? 0;
      if (isConstant(value) === false && callee !== 'function_module')
        report(value.at, 'The code of an exception is a number or a constant.');
      if (name?.upper === 'OTHERS' && passed.at(-1)?.name !== name)
        report(name, 'OTHERS is the last of the exceptions.');
      if (code < 0 || code > LARGEST_CODE) report(value.at, `An exception gets a number from 0 to ${LARGEST_CODE}.`);
      if (callee !== 'function_module' && signature.raising.length > 0 && name)
        report(
          name,
          `The ${title.replace(/^the /, '')} raises exception classes. Catch them with TRY instead of EXCEPTIONS.`,
        );
    }
  },
});
