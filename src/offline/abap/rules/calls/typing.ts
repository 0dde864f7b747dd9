// The types of actual against formal parameters.

import type { Parameter } from '../../../model/symbols.js';
import {
  type Answer,
  answerOf,
  compatible,
  fitsTyping,
  isNo,
  isReferenceType,
} from '../../../model/types/compatibility.js';
import { convertible } from '../../../model/types/conversion.js';
import { isByteLike, isCharacterLike, isGeneric, isNumeric, isOpen, isTable } from '../../../model/types/families.js';
import { withoutInferredSizes } from '../../../model/types/inference.js';
import { failsToCover } from '../../../model/types/layout.js';
import { literalFits, NO_NUMBER } from '../../../model/types/literals.js';
import { contrasted, typeText } from '../../../model/types/printing.js';
import type { Type } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import { IN_INTERFACE } from '../../../rule.js';
import { type Argument, type Expression, type Invocation, typeOf } from '../../syntax/nodes.js';
import { rowOf } from '../../walk/operands.js';
import type { Walk } from '../../walk/walk.js';
import { calculationOf, isArithmetic, isTextSymbol } from '../operands.js';
import { defineRule } from '../rule.js';
import { because } from '../wording.js';
import { complaint } from './arguments.js';

function isCalculated(value: Expression): boolean {
  return value.kind === 'operation' || value.kind === 'template' || (value.kind === 'call' && Boolean(value.builtIn));
}

/** Calculations and built-in functions fit a whole family of types: ABENTYPING_ARITH_EXPR. */
function calculationFits(value: Expression, type: Type): Answer {
  const actual = typeOf(value);
  if ((isArithmetic(value) || isNumeric(actual)) && type.kind === 'generic' && type.name === 'data')
    return 'data takes no calculation';
  if (isOpen(type)) return true;
  if (isArithmetic(value) || isNumeric(actual)) return answerOf(isNumeric(type));
  if (isCharacterLike(actual)) return answerOf(isCharacterLike(type));
  return isByteLike(actual) ? answerOf(isByteLike(type)) : undefined;
}

/** A call, or a chain that leads from one to an attribute or component. */
function isResult(value: Expression): boolean {
  return value.kind === 'attribute' || value.kind === 'component' ? isResult(value.base) : value.kind === 'call';
}

function inputFits(value: Expression, type: Type, walk: Walk): Answer {
  if (value.kind === 'literal') return literalFits(value, type);
  if (value.kind === 'name' && value.name.upper === 'SPACE') return literalFits({ form: 'text', value: '' }, type);
  // Parentheses may make a calculation of any operand.
  if (value.kind === 'operation' && !calculationOf(value) && isNumeric(type)) return undefined;
  if (isCalculated(value)) return calculationFits(value, type);
  // The result of a method is converted where the parameter is fully typed.
  if (isResult(value) && !isGeneric(type)) return convertible(typeOf(value), type, walk);
  return fitsTyping(typeOf(value), type, walk);
}

function outputFits(actual: Type, { type, byValue }: Parameter, walk: Walk): Answer {
  if (!type.kind.endsWith('reference')) return fitsTyping(actual, type, undefined);
  const answer = fitsTyping(type, actual, walk);
  return byValue || isNo(fitsTyping(actual, type, walk)) ? answer : undefined;
}

function rowsFit(actual: Type, formal: Type, { isCast }: Parameter): Answer {
  if (!isCast) return compatible(actual, formal);
  return failsToCover(actual, formal)
    ? 'STRUCTURE needs data that begins with its layout and is at least as long'
    : undefined;
}

function fits({ section, value }: Argument, formal: Parameter, { callee }: Invocation, walk: Walk): Answer {
  const actual = typeOf(value);
  const table = value.withHeader ?? actual;
  if (section === 'TABLES' && callee === 'form' && table.kind === 'table' && formal.type.kind === 'table')
    return rowsFit(rowOf(table), rowOf(formal.type), formal);
  if (section === 'TABLES') return answerOf(isTable(actual), 'TABLES takes an internal table');
  if (formal.isCast && callee === 'form' && value.kind !== 'literal') return rowsFit(actual, formal.type, formal);
  const isText = value.kind === 'literal' ? value.isTextSymbol : isTextSymbol(value);
  if (formal.isCast || value.kind === 'inline' || (callee === 'form' && isText)) return undefined;
  if (callee === 'form' && isReferenceType(actual)) return fitsTyping(actual, formal.type, undefined);
  if (section === 'EXPORTING' || callee === 'form') return inputFits(value, formal.type, walk);
  if (section === 'RECEIVING') return convertible(formal.type, actual, walk);
  return section === 'IMPORTING' ? outputFits(actual, formal, walk) : fitsTyping(actual, formal.type, undefined);
}

/** Whether the mismatch lies only in a size that the catalog may have wrong. */
function mayFit(argument: Argument, formal: Parameter, call: Invocation, walk: Walk): boolean {
  const value = { ...argument.value, type: withoutInferredSizes(typeOf(argument.value)) };
  return !isNo(fits({ ...argument, value }, { ...formal, type: withoutInferredSizes(formal.type) }, call, walk));
}

export const parameterFits = defineRule({
  name: 'parameter_type',
  summary: 'An argument has the type of its parameter; it is not converted as in an assignment.',
  given: 'INTERFACE task.\nMETHODS run IMPORTING name TYPE string.\nENDINTERFACE.\nDATA job TYPE REF TO task.',
  wrong: 'job->run( sy-uname ).',
  right: 'job->run( CONV #( sy-uname ) ).',
  on: ['invocation'],
  check(call, context) {
    const { walk } = context;
    for (const argument of call.arguments) {
      const { formal, value, section } = argument;
      const answer = formal && fits(argument, formal, call, walk);
      if (!formal || !isNo(answer)) continue;
      const actual = typeOf(value);
      const canConvert =
        section === 'EXPORTING' &&
        answer !== NO_NUMBER &&
        !isGeneric(formal.type) &&
        !isNo(convertible(actual, formal.type, walk));
      const [have, want] = contrasted(actual, formal.type);
      const text = `${quoted(value.at)} (${have}) is not compatible with parameter "${formal.name.toLowerCase()}" (${want}) of ${call.title}${because(answer)}`;
      const complain = mayFit(argument, formal, call, walk) ? context.warn : complaint(call, context);
      complain(value.at, canConvert ? `${text} Declare it with that type, or pass CONV #( … ).` : text);
    }
  },
});

/** A literal is converted when the method is called, so only its kind is checked. A data object is passed as it is. */
function defaultFits(fallback: Expression, type: Type, walk: Walk): Answer {
  const answer = convertible(typeOf(fallback), type, walk);
  if (fallback.kind === 'literal' || isNo(answer)) return answer;
  if (fallback.kind === 'name' && fallback.name.upper === 'SPACE') return undefined;
  return fitsTyping(withoutInferredSizes(typeOf(fallback)), withoutInferredSizes(type), walk);
}

export const defaultValue = defineRule({
  name: 'parameter_default',
  summary: 'DEFAULT takes a literal or a data object that fits the parameter.',
  wrong: "METHODS run IMPORTING names TYPE string_table DEFAULT 'a'.",
  right: 'METHODS run IMPORTING names TYPE string_table OPTIONAL.',
  setting: IN_INTERFACE,
  on: ['Methods', 'Events'],
  check({ parameters }, { walk, report }) {
    for (const parameter of parameters) {
      const { fallback, name } = parameter;
      if (!fallback) continue;
      const type = typeOf(parameter);
      if (!/^(literal|name|component|static|attribute|substring)$/.test(fallback.kind))
        report(fallback.at, 'DEFAULT takes a literal or a data object, not an expression. OPTIONAL leaves it initial.');
      else if (isNo(defaultFits(fallback, type, walk)))
        report(
          fallback.at,
          `${quoted(fallback.at)} (${typeText(typeOf(fallback))}) does not fit parameter ${quoted(name)} (${typeText(type)}).`,
        );
    }
  },
});
