// The type of every SQL expression. Unknown where it depends on rules for lengths that are left out here.

import { commonType, SOME_PACKED, textType } from '../../../model/sql/calls.js';
import { typedLiteralFault } from '../../../model/sql/literals.js';
import { clash, isOneOf } from '../../../model/sql/types.js';
import { isString } from '../../../model/types/families.js';
import { literalType } from '../../../model/types/literals.js';
import { INTEGER, type Type, UNKNOWN } from '../../../model/types/type.js';
import type { Token } from '../../../parsing/token.js';
import { SQL } from '../explanations.js';
import type { Compound, Term } from '../syntax/tree.js';
import { checkDynamic } from './additions.js';
import { callType, namedType } from './calls.js';
import type { Place } from './check.js';
import { resolveColumn } from './columns.js';
import { hostType } from './hosts.js';
import {
  argumentOf,
  checkArithmetic,
  checkValue,
  demand,
  described,
  refuseGeneric,
  refuseLargeObject,
  refuseLiteral,
  type Typed,
} from './operands.js';
import { checkComparison, checkPredicate } from './predicates.js';
import { checkTextLength } from './sizes.js';

export const UNTYPED_NULL = 'Nothing tells the type of this NULL. Write CAST( NULL AS … ).';

export function typed(place: Place, term: Term): Typed {
  return { term, type: termType(place, term) };
}

/** An operand of an expression, or a column of the result. */
export function operandOf(place: Place, term: Term): Typed {
  const operand = typed(place, term);
  refuseLiteral(place.check, term);
  checkValue(place.check, operand);
  refuseGeneric(place.check, operand);
  return operand;
}

function baseOf({ type }: Typed): string {
  return type.kind === 'elementary' ? type.base : '?';
}

/** Of CASE and COALESCE. */
export function checkedCommonType({ check }: Place, results: Typed[]): Type {
  const [first, ...others] = results;
  if (first && results.every(({ term }) => term.kind === 'keyword')) return check.mistyped(first.term.at, UNTYPED_NULL);
  const odd = first && others.find(({ type }) => clash(first.type, type));
  if (odd)
    return check.mistyped(
      odd.term.at,
      `${described(odd)} does not go with ${described(first)}: all results need a common type.`,
    );
  return commonType(results.map(argumentOf));
}

function operationType(place: Place, { operators, operands: terms }: Compound): Type {
  const { check, clause } = place;
  const operands = terms.map((term) => operandOf(place, term));
  if (operators.length === 0) return operands[0]?.type ?? UNKNOWN;
  if (operators.some(({ upper }) => upper === '&&')) {
    for (const operand of operands) demand(check, operand, 'letters', '&&');
    const long = operands.find(({ term, type }) => term.kind === 'host' && isString(type));
    if (long) check.mistyped(long.term.at, `&& takes ABAP values of type c, not ${described(long)}.`);
    checkTextLength(check, '&&', operands);
    return textType(operands.map(({ type }) => type));
  }
  // In "column = column + value", the value is converted to the type of the column.
  if (clause !== 'SET') checkArithmetic(check, operands, operators);
  const bases = operands.map(baseOf);
  if (bases.every((base) => /^[bsi]$/.test(base))) return INTEGER;
  return bases.every((base) => /^[bsip]$/.test(base)) ? SOME_PACKED : UNKNOWN;
}

function typedLiteralType(place: Place, { at, value }: Extract<Term, { kind: 'literal' }>, name: Token): Type {
  const type = namedType(place, name, undefined, Number.NaN);
  if (isOneOf(type, 'ACCP LCHR LRAW GEOM_EWKB PREC'))
    return place.check.error(at, SQL.sql_literal, `There are no literals of type ${name.upper}.`);
  const wanted = typedLiteralFault(type, value.value, true);
  return wanted ? place.check.error(at, SQL.sql_literal, `A literal of type ${name.upper} holds ${wanted}.`) : type;
}

function caseType(place: Place, { tests, operands }: Extract<Term, { kind: 'case' }>): Type {
  const [subject, ...values] = tests.map((test) => typed(place, test));
  for (const value of values) if (subject) checkComparison({ ...place, isInner: true }, subject, value);
  const results = operands.map((each) => operandOf(place, each));
  for (const each of subject ? [subject, ...results] : [])
    refuseLargeObject({ ...place, clause: 'the select list' }, each, 'in CASE');
  return checkedCommonType(place, results);
}

export function termType(place: Place, term: Term): Type {
  switch (term.kind) {
    case 'column':
      return resolveColumn(place, term, termType);
    case 'host':
      return hostType(place, term);
    case 'literal':
      return term.typeName ? typedLiteralType(place, term, term.typeName) : literalType(term.value);
    case 'call':
      return callType(place, term);
    case 'operation':
      return operationType(place, term);
    case 'case':
      return caseType(place, term);
    case 'predicate':
      checkPredicate(place, term);
      break;
    case 'dynamic':
      checkDynamic(place.check, term.value);
      if (place.names.allEntries) place.names.allEntries.isUsed = true;
      break;
    case 'junction':
    case 'tuple':
      for (const each of term.operands) termType(place, each);
  }
  return UNKNOWN;
}
