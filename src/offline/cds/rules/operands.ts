// Resolves every operand, and checks what is done with it.

import { simpleTypeDefinition } from '../../dictionary/simple-types.js';
import { faultOf } from '../../model/dictionary-types.js';
import { typedLiteralFault } from '../../model/sql/literals.js';
import { decimalsOf, digitsOf, familyOf, isNoneOf, isOneOf, unequal } from '../../model/sql/types.js';
import { choiceAmong, didYouMean } from '../../parsing/text.js';
import { quoted } from '../../parsing/token.js';
import { CDS } from '../explanations.js';
import { contentOf, SESSION_VARIABLES } from '../expression-type.js';
import { type Expression, type Literal, type Operation, partsOf, type Variable } from '../syntax/tree.js';
import { checkCall } from './calls.js';
import { checkComparable, checkComparison, checkResults, refuseLargeObject } from './comparisons.js';
import { type Check, type Context, needsRelease } from './context.js';
import { checkPath } from './paths.js';
import { checkPosition, positionsOf } from './positions.js';
import { checkStatedType } from './types.js';

/** The documentation says 31, but public exports hold more. */
const LONGEST_PRODUCT = 37;

function checkArithmetic(
  { at, operands, operators = [] }: Operation,
  { definition, scope, diagnostics }: Context,
): void {
  const having = (test: (type: ReturnType<typeof scope.typeOf>) => boolean): Expression[] =>
    operands.filter((each) => test(scope.typeOf(each)));
  for (const each of having((type) => type.kind === 'enumeration' || isNoneOf(type, 'number')))
    diagnostics.error(
      each.at,
      CDS.not_a_number,
      `${quoted(each.at)} is ${familyOf(scope.typeOf(each))}, but arithmetic needs a number.`,
    );
  if (definition.contract === 'ANALYTICAL_QUERY' || operands.length < 2) return;
  const isField = ({ kind }: Expression): boolean => kind !== 'literal';
  const [floating, others] = [having((type) => isOneOf(type, 'FLTP')), having((type) => isNoneOf(type, 'FLTP'))];
  const [amount] = scope.dialect === 'entity' ? having((type) => isOneOf(type, 'CURR')) : [];
  const isScaled = operators.some((each) => /[*/]/.test(each));
  const odd = having((type) => isNoneOf(type, 'CURR') || unequal(decimalsOf(type), 2)).some(isField);
  const exact = having((type) => isOneOf(type, 'integer packed'));
  const zero = operands.find(
    (each, index) => operators[index - 1] === '/' && each.kind === 'literal' && Number(contentOf(each)) === 0,
  );
  const hasLiteralFactor = isScaled && !operators.includes('/') && operands.filter(isField).length === 1;
  const digits =
    operators.every((each) => each === '*') && exact.length === operands.length
      ? exact.reduce((sum, each) => sum + (isField(each) ? digitsOf(scope.typeOf(each)) : 0), 0)
      : 0;
  const isClassicQuotient = scope.dialect === 'view' && operators.includes('/');
  diagnostics.refuse(CDS.arithmetic_types, [
    [
      (isScaled || odd) && amount?.at,
      'Amounts of type CURR can only be added to and subtracted from each other. Convert this with curr_to_decfloat_amount, or cast it to DEC.',
      hasLiteralFactor ? 'warning' : 'error',
    ],
    [zero?.at, 'Nothing can be divided by 0.'],
    [
      isClassicQuotient && (exact.length === operands.length || (operands.length === 2 && exact.some(isField))) && at,
      'In a classic view, "/" only divides floating point numbers. Write division( a, b, decimals ).',
    ],
    [
      floating.some(isField) && others[0]?.at,
      'A calculation with FLTP needs FLTP for every operand. Cast this one, or give a literal a decimal point.',
      others.some(isField) ? 'error' : 'warning',
    ],
    [
      !floating.some(isField) && others.some(isField) && floating[0]?.at,
      "A literal with a decimal point has the type FLTP, unlike the other operands. Write abap.dec'…', or cast them.",
      'warning',
    ],
    [
      digits > LONGEST_PRODUCT && having((type) => isOneOf(type, 'DEC')).length === operands.length && at,
      'This product can have more digits than a packed number. Cast an operand to a shorter type, or to abap.decfloat34.',
    ],
  ]);
}

function checkLiteral(literal: Literal, context: Context): void {
  const { scope, globals, diagnostics } = context;
  const { at, type, constant } = literal;
  if (constant?.type) {
    const { upper: name } = constant.type;
    checkStatedType({ at: constant.type, name, isBuiltIn: false }, context);
    const enumerated = scope.typeOf(literal);
    const names = globals
      .get(simpleTypeDefinition, enumerated.kind === 'enumeration' ? enumerated.name : name)
      ?.constants?.map((each) => each.name.upper);
    if (names && !names.includes(constant.name.upper))
      diagnostics.error(
        constant.name,
        CDS.enumerated_type,
        `${constant.type.text} has no constant "${constant.name.text}".${choiceAmong(constant.name.upper, names)}`,
      );
  }
  if (literal.domain && literal.domain.upper !== 'CDSBOOLEAN' && scope.dialect === 'entity')
    diagnostics.error(
      at,
      CDS.classic_syntax,
      'A view entity does not name the domain of a fixed value. Write the value alone.',
    );
  if (literal.token?.kind === 'number' && /^\d{20,}$/.test(literal.token.text))
    diagnostics.error(at, CDS.typed_literal, "This number is beyond INT8. Write abap.dec'…'.");
  if (!type) return;
  needsRelease(context, 756, at, 'A typed literal');
  const wanted = typedLiteralFault(scope.typeOf(literal), contentOf(literal) ?? '');
  const unknown = scope.typeOf(literal).kind === 'unknown' && faultOf(type);
  diagnostics.refuse(CDS.typed_literal, [
    [scope.dialect === 'view' && at, 'A classic view has no typed literals. Use a cast.'],
    [
      /^(LCHR|LRAW|GEOM_EWKB|PREC|ACCP|VARC|DF\d\d_SCL)$/.test(type.name) && at,
      `There are no literals of type ${type.name}.`,
    ],
    [unknown && at, `${unknown}`],
    [type.length !== undefined && at, 'A typed literal takes its length from its value. Leave out the brackets.'],
    [wanted && at, `A literal of type ${type.name} holds ${wanted}.`],
    [
      type.name === 'CURR' && !/\.\d\d$/.test(contentOf(literal) ?? '') && at,
      'A literal of type CURR has two decimals.',
    ],
  ]);
}

function checkSessionVariable({ name }: Variable, context: Context): void {
  const { definition, diagnostics } = context;
  const [, release] = SESSION_VARIABLES.get(name.upper) ?? [];
  if (release) {
    needsRelease(context, release, name, `The session variable ${name.text}`);
    return;
  }
  const hint = didYouMean(name.upper, SESSION_VARIABLES.keys());
  diagnostics.refuse(CDS.unknown_session_variable, [
    // Applications have session variables of their own.
    [(hint || !name.upper.startsWith('BS_')) && name, `There is no session variable "${name.text}".${hint}`],
    [
      (definition.kind === 'view' || definition.parameters.length > 0) && name,
      'Only a view entity without parameters has the session variables of applications.',
    ],
  ]);
}

function checkCase({ operands, results = [] }: Operation, context: Context): void {
  const [subject, ...values] = operands.slice(0, -results.length);
  if (subject && subject.kind !== 'comparison' && subject.kind !== 'logic')
    // Public exports hold WHEN '0000-00-00' for a date.
    for (const value of values) checkComparable(subject, value, context, 'warning');
  for (const each of operands) refuseLargeObject(each, 'in CASE', context);
  if (subject?.kind === 'literal' && subject.constant?.type)
    context.diagnostics.error(
      subject.at,
      CDS.enumerated_type,
      'An enumerated constant stands behind WHEN, not behind CASE.',
    );
  checkResults(results, context);
}

function checkNull(literal: Literal, others: Expression[], context: Context): void {
  const isResult = others.some((each) => each.kind === 'case' && each.otherwise === literal);
  context.diagnostics.refuse(CDS.expression_place, [
    [!isResult && literal.at, 'NULL stands only behind ELSE, and in IS NULL.'],
    [
      context.definition.kind === 'view' && literal.at,
      'A classic view has no ELSE NULL. Leave it out: the result is the same.',
    ],
  ]);
  needsRelease(context, 757, literal.at, 'ELSE NULL');
}

function checkPart(part: Expression, context: Context): void {
  if (part.kind === 'call') checkCall(part, context);
  else if (part.kind === 'arithmetic') checkArithmetic(part, context);
  else if (part.kind === 'comparison') checkComparison(part, context);
  else if (part.kind === 'case') checkCase(part, context);
  else if (part.kind === 'literal') checkLiteral(part, context);
  else if (part.kind === 'session') checkSessionVariable(part, context);
  else if (part.kind === 'parameter' && part.hasColon && context.definition.kind === 'view_entity')
    context.diagnostics.error(part.at, CDS.classic_syntax, `A view entity writes $parameters.${part.name.text}.`);
}

export const operands: Check = (context) => {
  const { select, scope } = context;
  for (const { name, target, defaultFilter } of select.associations)
    if (defaultFilter) scope.visit(defaultFilter, { name: name.upper, target: scope.entity(target) });
  for (const [position, root] of positionsOf(context)) {
    // The names in a filter were resolved with its path, unless that leads nowhere.
    if (position !== 'filter') scope.visit(root);
    else if (!partsOf(root).every((part) => part.kind !== 'path' || scope.knows(part))) continue;
    checkPosition(position, root, context);
    const parts = partsOf(root);
    for (const part of parts) {
      if (part.kind === 'literal' && part.isNull) checkNull(part, parts, context);
      if (part.kind === 'literal' && part.type && position === 'association')
        needsRelease(context, 816, part.at, 'A typed literal in the condition of an association');
      if (part.kind === 'comparison' && position === 'having' && part.operator.endsWith('INITIAL'))
        needsRelease(context, 816, part.at, 'IS INITIAL in HAVING');
      if (part.kind === 'path') checkPath(part, part !== root, position, context);
      else checkPart(part, context);
    }
  }
};
