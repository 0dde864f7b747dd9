// What can be called where, and what a call may hold there.

import { resultOf } from '../../../model/symbols.js';
import { completionOf } from '../../../model/types/inference.js';
import { typeText } from '../../../model/types/printing.js';
import { quoted } from '../../../parsing/token.js';
import { integerOf, isConstant } from '../operands.js';
import { defineRule } from '../rule.js';

export const callNeedsResult = defineRule({
  name: 'no_returning_parameter',
  summary: 'Only a method with a RETURNING parameter can stand in an expression.',
  given: 'INTERFACE task.\nMETHODS run EXPORTING count TYPE i.\nENDINTERFACE.\nDATA job TYPE REF TO task.',
  wrong: 'DATA(count) = job->run( ).',
  right: 'job->run( IMPORTING count = DATA(count) ).',
  on: ['call'],
  check({ method, position, callee }, { report }) {
    const signature = position === 'statement' ? undefined : method?.signature();
    if (!signature || signature.open || resultOf(signature)) return;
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

const LARGEST_CODE = 65535;

export const exceptionsAreClassic = defineRule({
  name: 'exceptions_in_call',
  summary: 'EXCEPTIONS gives numbers up to 65535 to the classic exceptions; exception classes are caught with TRY.',
  given: 'INTERFACE task.\nMETHODS run EXCEPTIONS failed.\nENDINTERFACE.\nDATA job TYPE REF TO task.',
  wrong: 'job->run( EXCEPTIONS failed = 99999 ).',
  right: 'job->run( EXCEPTIONS failed = 1 ).',
  on: ['invocation'],
  check({ signature, callee, title, arguments: passed }, { report }) {
    for (const { section, name, value } of passed) {
      if (section !== 'EXCEPTIONS') continue;
      const code = integerOf(value) ?? 0;
      if (isConstant(value) === false && callee !== 'function_module')
        report(value.at, 'The code of an exception is a number or a constant.');
      if (name?.upper === 'OTHERS' && passed.at(-1)?.name !== name)
        report(name, 'OTHERS is the last of the exceptions.');
      // Old code has ERROR_MESSAGE = -1.
      if (code > LARGEST_CODE) report(value.at, `An exception gets a number from 0 to ${LARGEST_CODE}.`);
      if (callee !== 'function_module' && signature.raising.length > 0 && name && name.upper !== 'OTHERS')
        report(
          name,
          `The ${title.replace(/^the /, '')} raises exception classes. Catch them with TRY instead of EXCEPTIONS.`,
        );
    }
  },
});
