// Which arguments a call has, against the parameters of what it calls.

import { GENERAL } from '../../../diagnostics/explanations.js';
import type { Parameter } from '../../../model/symbols.js';
import { choiceAmong, didYouMean } from '../../../parsing/text.js';
import type { Token } from '../../../parsing/token.js';
import { standardObject } from '../../../standard/index.js';
import type { Invocation } from '../../syntax/nodes.js';
import { defineRule, type RuleContext } from '../rule.js';

const CALLED_AS = {
  IMPORTING: 'EXPORTING',
  EXPORTING: 'IMPORTING',
  CHANGING: 'CHANGING',
  RETURNING: 'RECEIVING',
  TABLES: 'TABLES',
  USING: 'USING',
};
const ALWAYS_RAISED = /^(OTHERS|ERROR_MESSAGE|SYSTEM_FAILURE|COMMUNICATION_FAILURE|RESOURCE_FAILURE)$/;

/** SAP's compiler does not look at a function module's signature: a wrong call fails when it runs. */
export function complaint({ callee }: Invocation, { report, warn }: RuleContext): RuleContext['report'] {
  return callee === 'function_module' ? warn : report;
}

/** A method of SAP's whose signature may have more parameters than are listed. */
function isCatalogued({ signature, callee }: Invocation): boolean {
  return signature.open?.gap !== undefined && callee !== 'function_module';
}

function whyNameless({ signature, title }: Invocation): string {
  const inputs = signature.parameters.filter(({ section }) => section === 'IMPORTING');
  const subject = `The ${title.replace(/^the /, '')}`;
  if (inputs.length === 0) return `${subject} takes no argument.`;
  const form = inputs.map(({ name }) => `${name.toLowerCase()} = …`).join(' ');
  return `${subject} has several parameters, so each must be named: ${form}.`;
}

function whyUnknown({ signature, title }: Invocation, name: Token): string {
  const section = signature.parameters.find((each) => each.name === name.upper)?.section;
  if (section)
    return `"${name.text}" is ${/^[IE]/.test(section) ? 'an' : 'a'} ${section} parameter of ${title}: pass it behind ${CALLED_AS[section]}.`;
  const names = signature.parameters.map((each) => each.name);
  return `The parameter "${name.text}" of ${title} does not exist.${choiceAmong(name.upper, names)}`;
}

export const parameterExists = defineRule({
  ...GENERAL.unknown_parameter,
  on: ['invocation'],
  check(call, context) {
    const { signature, callee } = call;
    if (callee === 'form') return;
    // Whatever else a signature may have, it has each name once.
    const isCertain = (name: Token | undefined): boolean =>
      !signature.open || (isCatalogued(call) && signature.parameters.some((each) => each.name === name?.upper));
    for (const { name, section, formal, value } of call.arguments)
      if (!formal && section !== 'EXCEPTIONS' && isCertain(name))
        complaint(call, context)(name ?? value.at, name ? whyUnknown(call, name) : whyNameless(call));
  },
});

export const exceptionExists = defineRule({
  name: 'unknown_exception',
  summary: 'A call handles only the classic exceptions that the method declares.',
  given: 'INTERFACE task.\nMETHODS run EXCEPTIONS failed.\nENDINTERFACE.\nDATA job TYPE REF TO task.',
  wrong: 'job->run( EXCEPTIONS broken = 1 ).',
  right: 'job->run( EXCEPTIONS failed = 1 ).',
  on: ['invocation'],
  check({ signature, title, callee, arguments: passed }, { warn }) {
    const { open, exceptions } = signature;
    // A module's exceptions that it does not declare are common, and do no harm.
    if (open || callee === 'function_module') return;
    for (const { name, section } of passed)
      if (section === 'EXCEPTIONS' && name && !ALWAYS_RAISED.test(name.upper) && !exceptions.includes(name.upper))
        warn(name, `"${name.text}" is not among the EXCEPTIONS of ${title}.${didYouMean(name.upper, exceptions)}`);
  },
});

export const parameterPassedOnce = defineRule({
  name: 'parameter_passed_twice',
  summary: 'A call passes each parameter once.',
  wrong: 'DATA(part) = substring( val = `abc` off = 1 off = 2 ).',
  right: 'DATA(part) = substring( val = `abc` off = 1 len = 2 ).',
  on: ['invocation', 'call'],
  check(node, { report }) {
    if (node.arguments.length < 2 || (node.kind === 'call' && !node.builtIn)) return;
    const seen = new Set<string>();
    for (const { name, section } of node.arguments) {
      const key = `${section} ${name?.upper}`;
      if (name && seen.has(key)) report(name, `"${name.text}" is passed twice.`);
      seen.add(key);
    }
  },
});

export const parameterSupplied = defineRule({
  name: 'missing_parameter',
  summary: 'A call passes every parameter that is not optional.',
  given: 'INTERFACE task.\nMETHODS run IMPORTING times TYPE i.\nENDINTERFACE.\nDATA job TYPE REF TO task.',
  wrong: 'job->run( ).',
  right: 'job->run( 3 ).',
  on: ['invocation'],
  check(call, context) {
    const { signature, arguments: passed, callee, title } = call;
    const strangers = passed.filter(({ formal, section }) => !formal && section !== 'EXCEPTIONS');
    // A misspelt name is probably the missing one, and is reported where it is certainly wrong.
    if (signature.open ? !isCatalogued(call) : strangers.length > 0) return;
    const isNeeded = ({ name, section, optional }: Parameter): boolean =>
      !optional &&
      name !== signature.preferred &&
      !strangers.some((each) => each.name?.upper === name) &&
      (callee === 'event' || !/^(EXPORTING|RETURNING)$/.test(section));
    const missing = signature.parameters
      .filter((each) => isNeeded(each) && !passed.some(({ formal }) => formal === each))
      .map(({ name }) => `"${name.toLowerCase()}"`);
    if (missing.length === 0) return;
    // The signatures of a partly known class rest on uses and on memory.
    const isInferred = standardObject(signature.open?.cause?.name ?? '')?.grade === 'partial';
    (isInferred ? context.warn : complaint(call, context))(
      call.at,
      `The call of ${title} lacks the mandatory parameter ${missing.join(', ')}.`,
    );
  },
});

export const noSurplusArgument = defineRule({
  name: 'surplus_argument',
  summary: 'PERFORM passes no more arguments than the subroutine has parameters.',
  wrong: 'PERFORM show USING 1 2.\nFORM show USING number TYPE i.\nENDFORM.',
  right: 'PERFORM show USING 1.\nFORM show USING number TYPE i.\nENDFORM.',
  on: ['invocation'],
  check({ signature, callee, title, arguments: passed }, { report }) {
    const surplus = callee === 'form' && !signature.open && passed.find(({ formal }) => !formal);
    if (surplus) report(surplus.value.at, `The ${title} has no parameter left for this argument.`);
  },
});
