// The type of every SQL expression. Unknown where it depends on rules for lengths that are left out here.
import { didYouMean } from '../../../diagnostics/findings.js';
import { builtInType, faultOf } from '../../../dictionary/built-in-types.js';
import { dictionaryType } from '../../../dictionary/types.js';
import { quoted, type Token } from '../../../parsing/token.js';
import { literalType } from '../../types/literals.js';
import { elementary, INTEGER, type Type, UNKNOWN } from '../../types/type.js';
import { findVariable } from '../../walk/names.js';
import { evaluate } from '../../walk/operands.js';
import { FOREIGN_FUNCTIONS, FUNCTIONS, isAggregate, NEEDS_WINDOW } from '../functions.js';
import type { Call, Compound, Predicate, StatedType, Term } from '../tree.js';
import type { Place } from './check.js';
import { resolveColumn } from './columns.js';
import { hostType } from './hosts.js';
import {
  castType,
  checkArithmetic,
  checkComparison,
  checkRanges,
  checkValue,
  clash,
  demand,
  described,
  refuseLargeObject,
  refuseLiteral,
  type Typed,
} from './operands.js';

const SOME_TEXT = builtInType('CHAR');
const SOME_PACKED = elementary('p', Number.NaN, Number.NaN);

function typed(place: Place, term: Term): Typed {
  return { term, type: termType(place, term) };
}

/** An operand of an expression, or a column of the result. */
export function operandOf(place: Place, term: Term): Typed {
  const operand = typed(place, term);
  refuseLiteral(place.check, term);
  checkValue(place.check, operand);
  return operand;
}

function baseOf({ type }: Typed): string {
  return type.kind === 'elementary' ? type.base : '?';
}

function textType(operands: Typed[]): Type {
  return operands.some((each) => /^(string|\?)$/.test(baseOf(each))) ? UNKNOWN : SOME_TEXT;
}

function namedType({ check }: Place, name: Token, length?: number, decimals?: number): Type {
  const type = builtInType(name.upper, length, decimals);
  if (type.kind !== 'unknown') return type;
  const { globals, diagnostics } = check.walk;
  // An enumerated type of CDS is possible too.
  if (globals.find('DRTY', name.upper)) return UNKNOWN;
  if (/^(?!ABAP_)(\/|\w+_)/.test(name.upper) && !globals.get(dictionaryType, name.upper))
    return diagnostics.missing(name, name.upper, 'type');
  const hint =
    /Did you.*/.exec(faultOf({ name: name.upper }) ?? '')?.[0] ?? 'Write one such as CHAR( 10 ), INT4 or DEC( 15, 2 ).';
  return check.error(name, 'sql_operand_type', `${quoted(name)} is no built-in type of the dictionary. ${hint}`);
}

function statedType(place: Place, { name, sizes }: StatedType): Type {
  const [length, decimals] = sizes.map(
    (size) => termType(place, size) && (size.kind === 'literal' ? Number(size.value.value) : Number.NaN),
  );
  return namedType(place, name, length, length === undefined ? Number.NaN : decimals);
}

/** Of CASE and COALESCE. */
function commonType({ check }: Place, results: Typed[]): Type {
  const [first, ...others] = results;
  const odd = first && others.find(({ type }) => clash(first.type, type));
  if (odd)
    return check.error(
      odd.term.at,
      'sql_operand_type',
      `${described(odd)} does not go with ${described(first)}: all results need a common type.`,
    );
  if (
    first &&
    others.every(({ type }) => JSON.stringify(type) === JSON.stringify(first.type)) &&
    first.term.kind !== 'literal'
  )
    return first.type;
  return results.every((each) => baseOf(each) === 'c') ? SOME_TEXT : UNKNOWN;
}

function unknownFunction({ check }: Place, { name, isNamed, operands }: Call): Type {
  const { upper } = name;
  if (upper.startsWith('ST_')) return UNKNOWN;
  const hint = FOREIGN_FUNCTIONS.has(upper)
    ? ` Use ${FOREIGN_FUNCTIONS.get(upper)}.`
    : didYouMean(upper, FUNCTIONS.keys());
  const isMethod = check.walk.scope.class?.members.has(upper) || findVariable(check.walk, upper)?.kind === 'variable';
  // A scalar function of CDS takes named operands.
  if (!hint && !isMethod && (isNamed || operands.length === 0) && upper.includes('_')) {
    check.walk.diagnostics.doubt(name, { name: upper });
    return UNKNOWN;
  }
  return check.error(
    name,
    'sql_function',
    `${quoted(name)} is no SQL function.${hint || ' Put an ABAP function or method in @( … ).'}`,
  );
}

function checkPosition({ check, clause, isInAggregate }: Place, call: Call): void {
  const { name, isWindow } = call;
  const fail = (text: string): Type => check.error(name, 'sql_aggregate_position', `${name.upper} ${text}`);
  if (isWindow && /^(WHERE|ON|GROUP BY|HAVING|SET)$/.test(clause)) fail(`with OVER cannot stand in ${clause}.`);
  else if (!isWindow && NEEDS_WINDOW.test(name.upper)) fail('is a window function. Add OVER( ORDER BY … ).');
  else if (isAggregate(call) && isInAggregate) fail('cannot stand inside another aggregate function.');
  else if (isAggregate(call) && /^(WHERE|ON|GROUP BY|SET)$/.test(clause))
    fail(`is an aggregate function, which cannot stand in ${clause}. Use HAVING or a subquery.`);
}

function callType(place: Place, call: Call): Type {
  const { check } = place;
  const { name } = call;
  const known = FUNCTIONS.get(name.upper);
  if (!known) return unknownFunction(place, call);
  checkPosition(place, call);
  const inner = { ...place, isValue: false, isInAggregate: place.isInAggregate || isAggregate(call) };
  const operands = call.operands.map((term) =>
    (call.isNamed || name.upper === 'STRING_AGG' ? typed : operandOf)(inner, term),
  );
  for (const term of call.extras) termType(inner, term);
  const letters = name.upper === 'COALESCE' ? 'AA'.padEnd(255, 'a') : known.operands;
  const least = letters?.replace(/[a-z]/g, '').length ?? 0;
  if (letters !== undefined && !call.isNamed && (operands.length < least || operands.length > letters.length)) {
    const count = `${least}${letters.length > least ? ` to ${letters.length}` : ''} operand${letters.length === 1 ? '' : 's'}`;
    return check.error(name, 'sql_function', `${name.upper} takes ${count}, not ${operands.length}.`);
  }
  if (!call.isNamed)
    for (const [index, operand] of operands.entries()) demand(check, operand, letters?.[index] ?? 'A', name.upper);
  const [first] = operands;
  if (call.type) return castType(check, first, statedType(place, call.type));
  if (name.upper === 'COALESCE') return commonType(place, operands);
  if (known.result === 'text') return textType(operands);
  if (known.result !== 'first' || !first) return builtInType(known.result);
  return name.upper !== 'SUM' || baseOf(first) === 'f' ? first.type : baseOf(first) === 'p' ? SOME_PACKED : UNKNOWN;
}

function operationType(place: Place, { operators, operands: terms }: Compound): Type {
  const { check, clause } = place;
  const operands = terms.map((term) => operandOf(place, term));
  if (operators.length === 0) return operands[0]?.type ?? UNKNOWN;
  if (operators.some(({ upper }) => upper === '&&')) {
    for (const operand of operands) demand(check, operand, 'T', '&&');
    return textType(operands);
  }
  // In "column = column + value", the value is converted to the type of the column.
  if (clause !== 'SET') checkArithmetic(check, operands, operators);
  const bases = operands.map(baseOf);
  if (bases.every((base) => /^[bsi]$/.test(base))) return INTEGER;
  return bases.every((base) => /^[bsip]$/.test(base)) ? SOME_PACKED : UNKNOWN;
}

function checkPredicate(place: Place, { test, operands }: Predicate): void {
  const { check } = place;
  const [first, ...rest] = operands;
  if (!first) return;
  if (test === 'EXISTS' && first.kind === 'subquery') {
    check.subquery(first.query, place.names);
    return;
  }
  const left = typed({ ...place, isValue: false }, first);
  if (test !== 'IS' && test !== 'LIKE' && place.clause !== 'the select list') refuseLargeObject(place, left);
  if (test === 'LIKE') demand(check, left, 'T', 'LIKE');
  const width = first.kind === 'tuple' ? first.operands.length : 1;
  for (const term of rest) {
    if (term.kind === 'subquery') {
      const columns = check.subquery(term.query, place.names);
      if (columns && !columns.some((each) => each.relation) && columns.length !== width)
        check.error(
          term.at,
          'sql_column_count',
          `This subquery must have ${width === 1 ? 'one column' : `${width} columns`}, not ${columns.length}.`,
        );
      continue;
    }
    const right = typed({ ...place, isValue: true }, term);
    if (test === 'LIKE' && /^(operation|call|case)$/.test(term.kind))
      check.strictly(
        750,
        term.at,
        'sql_operand_type',
        'The pattern of LIKE is a literal or a host variable. Build it before this statement.',
      );
    if (term.kind === 'keyword' && test === '=')
      check.walk.diagnostics.warning(
        term.at,
        'sql_foreign_syntax',
        'A comparison with NULL is never true. Write IS NULL.',
      );
    if (test === 'LIKE' && term.kind === 'host' && check.mode > 0) demand(check, right, 'T', 'LIKE');
    (test === 'RANGE' ? checkRanges : checkValue)(check, right);
    if (test !== 'LIKE' && test !== 'RANGE') checkComparison(place, left, right);
  }
}

export function termType(place: Place, term: Term): Type {
  switch (term.kind) {
    case 'column':
      return resolveColumn(place, term, termType);
    case 'host':
      return hostType(place, term);
    case 'literal':
      if (!term.typeName) return literalType(term.value);
      return namedType(place, term.typeName, undefined, Number.NaN);
    case 'call':
      return callType(place, term);
    case 'operation':
      return operationType(place, term);
    case 'case':
      for (const test of term.tests) termType(place, test);
      return commonType(
        place,
        term.operands.map((each) => operandOf(place, each)),
      );
    case 'predicate':
      checkPredicate(place, term);
      break;
    case 'dynamic':
      evaluate(place.check.walk, term.value);
      if (place.names.allEntries) place.names.allEntries.isUsed = true;
      break;
    case 'junction':
    case 'tuple':
      for (const each of term.operands) termType(place, each);
  }
  return UNKNOWN;
}
