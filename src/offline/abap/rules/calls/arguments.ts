// Actual against formal parameters.
import { didYouMean } from '../../../diagnostics/findings.js';
import { quoted } from '../../../parsing/token.js';
import type { Parameter } from '../../model/symbols.js';
import { type Argument, type Expression, type Invocation, typeOf } from '../../syntax/nodes.js';
import { type Answer, answerOf, fitsTyping, isNo } from '../../types/compatibility.js';
import { convertible } from '../../types/conversion.js';
import { isByteLike, isCharacterLike, isGeneric, isNumeric, isOpen } from '../../types/families.js';
import { literalFits } from '../../types/literals.js';
import { typeText } from '../../types/printing.js';
import type { Walk } from '../../walk/walk.js';
import { isArithmetic } from '../operands.js';
import { defineRule, type RuleContext } from '../rule.js';
import { because } from '../wording.js';

const CALLED_AS = {
  IMPORTING: 'EXPORTING',
  EXPORTING: 'IMPORTING',
  CHANGING: 'CHANGING',
  RETURNING: 'RECEIVING',
  TABLES: 'TABLES',
  USING: 'USING',
};

/** SAP's compiler does not look at a function module's signature: a wrong call fails when it runs. */
function complaint({ callee }: Invocation, { report, warn }: RuleContext): RuleContext['report'] {
  return callee === 'function_module' ? warn : report;
}

export const parameterExists = defineRule({
  name: 'unknown_parameter',
  on: ['invocation'],
  check(call, context) {
    const { signature, title, callee } = call;
    if (signature.open || callee === 'form') return;
    const say = complaint(call, context);
    const names = signature.parameters.map(({ name }) => name);
    for (const { name, section, formal, value } of call.arguments) {
      const other = signature.parameters.find((each) => each.name === name?.upper);
      const inputs = signature.parameters
        .filter((each) => each.section === 'IMPORTING')
        .map((each) => each.name.toLowerCase());
      if (formal || section === 'EXCEPTIONS') continue;
      if (!name)
        say(
          value.at,
          inputs.length === 0
            ? `The ${title.replace(/^the /, '')} takes no argument.`
            : `The ${title.replace(/^the /, '')} has several parameters, so each must be named: ${inputs.join(' = … ')} = ….`,
        );
      else if (other)
        say(
          name,
          `"${name.text}" is ${/^[IE]/.test(other.section) ? 'an' : 'a'} ${other.section} parameter of ${title}: pass it behind ${CALLED_AS[other.section]}.`,
        );
      else
        say(
          name,
          `The parameter "${name.text}" of ${title} does not exist.${didYouMean(name.upper, names) || (names.length > 0 && names.length < 7 ? ` It has ${names.join(', ').toLowerCase()}.` : '')}`,
        );
    }
  },
});

export const parameterSupplied = defineRule({
  name: 'missing_parameter',
  on: ['invocation'],
  check(call, context) {
    const { signature, arguments: passed, callee, title } = call;
    if (
      signature.open ||
      callee === 'form' ||
      passed.some(({ formal, section }) => !formal && section !== 'EXCEPTIONS')
    )
      return;
    const isNeeded = ({ section, optional }: Parameter): boolean =>
      !optional && (callee === 'event' || (section !== 'EXPORTING' && section !== 'RETURNING'));
    const missing = signature.parameters.filter(
      (each) => isNeeded(each) && !passed.some(({ formal }) => formal === each),
    );
    if (missing.length > 0)
      complaint(call, context)(
        call.at,
        `The call of ${title} lacks the mandatory parameter ${missing.map(({ name }) => `"${name.toLowerCase()}"`).join(', ')}.`,
      );
  },
});

/** Calculations and built-in functions fit a whole family of types: ABENTYPING_ARITH_EXPR. */
function inputFits(value: Expression, { type }: Parameter, walk: Walk): Answer {
  const actual = typeOf(value);
  if (value.kind === 'literal') return literalFits(value, type);
  if (value.kind === 'name' && value.name.upper === 'SPACE')
    return literalFits({ kind: 'literal', at: value.at, form: 'text', value: '' }, type);
  if (isOpen(type)) return true;
  if (value.kind === 'operation' || value.kind === 'template' || (value.kind === 'call' && value.builtIn)) {
    if (isArithmetic(value) || isNumeric(actual)) return answerOf(isNumeric(type));
    if (isCharacterLike(actual)) return answerOf(isCharacterLike(type));
    return isByteLike(actual) ? answerOf(isByteLike(type)) : undefined;
  }
  // The result of a method is converted where the parameter is fully typed.
  if (value.kind === 'call' && !isGeneric(type)) return convertible(actual, type, walk);
  return fitsTyping(actual, type, walk);
}

function fits({ section, value }: Argument, formal: Parameter, walk: Walk): Answer {
  if (section === 'EXPORTING') return inputFits(value, formal, walk);
  if (section === 'RECEIVING') return convertible(formal.type, typeOf(value), walk);
  const isReference = formal.type.kind.endsWith('reference');
  if (section === 'IMPORTING' && isReference && formal.byValue) return fitsTyping(formal.type, typeOf(value), walk);
  return section === 'IMPORTING' && isReference ? undefined : fitsTyping(typeOf(value), formal.type, undefined);
}

export const parameterFits = defineRule({
  name: 'parameter_type',
  on: ['invocation'],
  check(call, context) {
    for (const argument of call.arguments) {
      const { formal, value, section } = argument;
      const answer =
        formal && section !== 'TABLES' && value.kind !== 'inline' ? fits(argument, formal, context.walk) : undefined;
      if (!formal || !isNo(answer)) continue;
      const actual = typeOf(value);
      const canConvert =
        section === 'EXPORTING' && !isGeneric(formal.type) && !isNo(convertible(actual, formal.type, context.walk));
      const text = `${quoted(value.at)} (${typeText(actual)}) is not compatible with parameter "${formal.name.toLowerCase()}" (${typeText(formal.type)}) of ${call.title}${because(answer)}`;
      complaint(call, context)(value.at, canConvert ? `${text} Declare it with that type, or pass CONV #( … ).` : text);
    }
  },
});
