// Functions and casts.

import { builtInType, faultOf } from '../../../model/dictionary-types.js';
import { callFaults, functionHint, resultType } from '../../../model/sql/calls.js';
import { averageFault, castFault, castLengthFault } from '../../../model/sql/casts.js';
import { FUNCTIONS } from '../../../model/sql/functions.js';
import { isOneOf } from '../../../model/sql/types.js';
import { type Type, UNKNOWN } from '../../../model/types/type.js';
import { quoted, type Token } from '../../../parsing/token.js';
import { isBefore } from '../../../release.js';
import { findVariable } from '../../walk/names.js';
import { SQL } from '../explanations.js';
import { NEEDS_WINDOW } from '../syntax/calls.js';
import { type Call, isAggregate, isExpression, type StatedType, type Term } from '../syntax/tree.js';
import type { Place, SqlCheck } from './check.js';
import { abapTypeOf, argumentOf, demand, refuseLargeObject, type Typed } from './operands.js';
import { checkQuotient, checkTextLength } from './sizes.js';
import { checkedCommonType, operandOf, termType, typed } from './terms.js';

export function namedType({ check }: Place, name: Token, length?: number, decimals?: number): Type {
  const type = builtInType(name.upper, length, decimals);
  if (type.kind !== 'unknown') return type;
  const { globals, diagnostics } = check.walk;
  // An enumerated type of CDS is possible too.
  if (globals.find('DRTY', name.upper)) return globals.type(name.upper) ?? UNKNOWN;
  if (/^(?!ABAP_)(\/|\w+_)/.test(name.upper) && !globals.type(name.upper))
    return diagnostics.missing(name, name.upper, 'type');
  const hint =
    /Did you.*/.exec(faultOf({ name: name.upper }) ?? '')?.[0] ?? 'Write one such as CHAR( 10 ), INT4 or DEC( 15, 2 ).';
  return check.mistyped(name, `${quoted(name)} is no built-in type of the dictionary. ${hint}`);
}

function statedType(place: Place, { name, sizes }: StatedType, needsLength: boolean): Type {
  const { check } = place;
  const given = sizes.map((size) => typed(place, size));
  for (const size of given) demand(check, size, 'distance', 'A length');
  const [length, decimals] = given.map((size) => Number(argumentOf(size).literal));
  const type = namedType(place, name, length, length === undefined ? Number.NaN : decimals);
  if (type.kind !== 'elementary') return type;
  const most = isOneOf(type, 'packed') ? 2 : isOneOf(type, 'CHAR SSTRING NUMC RAW UNIT') ? 1 : 0;
  const fault = [
    isOneOf(type, 'ACCP PREC DF16_DEC DF34_DEC DF16_RAW DF34_RAW') && `Nothing can be cast to ${name.upper}.`,
    sizes.length > most && `${name.upper} takes no ${most === 0 ? 'length' : 'further size'}.`,
    needsLength && most > 0 && length === undefined && `${name.upper} needs its length here.`,
    Number(length) > 1333 && 'A text in SQL has at most 1333 characters.',
    Number(length) >= 0 && faultOf({ name: name.upper, length, decimals }),
  ].find(Boolean);
  return fault ? check.mistyped(name, fault) : type;
}

function convertedType(place: Place, call: Call, stated: StatedType, operand: Typed): Type {
  const { check } = place;
  const { at, kind } = operand.term;
  const isAverage = call.name.upper === 'AVG';
  const [from, to] = [operand.type, statedType(place, stated, isAverage || kind === 'keyword')];
  if (isAverage) {
    const fault = averageFault(from, to);
    return fault ? check.mistyped(stated.name, fault) : to;
  }
  const fault =
    castFault('sql', kind === 'host' ? abapTypeOf(from) : from, to) ??
    (kind === 'column' && castLengthFault('sql', from, to));
  if (fault) check.mistyped(at, `${quoted(at)} ${fault}`);
  return to;
}

function unknownFunction(place: Place, { name, names, operands }: Call): Type {
  const { check } = place;
  const { upper } = name;
  const isSpatial = upper.startsWith('ST_');
  const hint = isSpatial ? '' : functionHint('sql', upper);
  const isMethod = check.walk.scope.class?.members.has(upper) || findVariable(check.walk, upper)?.kind === 'variable';
  // A scalar function of CDS takes named operands.
  const mayBeScalar = (names.some(Boolean) || operands.length === 0) && upper.includes('_');
  if (hint || isMethod || !(isSpatial || mayBeScalar))
    return check.error(
      name,
      SQL.sql_function,
      `${quoted(name)} is no SQL function.${hint || ' Put an ABAP function or method in @( … ).'}`,
    );
  // The spatial functions include aggregates.
  for (const term of operands) termType({ ...place, isInAggregate: isSpatial || place.isInAggregate }, term);
  check.walk.diagnostics.doubt(name, { name: upper });
  return UNKNOWN;
}

function checkPosition({ check, clause, isInAggregate, isInWindow, hasGroupingSets }: Place, call: Call): void {
  const { name, isWindow } = call;
  const fail = (text: string): Type => check.error(name, SQL.sql_aggregate_position, `${name.upper} ${text}`);
  if (isWindow && /^(WHERE|ON|GROUP BY|HAVING|SET)$/.test(clause)) fail(`with OVER cannot stand in ${clause}.`);
  else if (isWindow && (isInAggregate || isInWindow)) fail('with OVER cannot stand inside an aggregate or window.');
  else if (!isWindow && NEEDS_WINDOW.test(name.upper)) fail('is a window function. Add OVER( ORDER BY … ).');
  else if (isAggregate(call) && isInAggregate) fail('cannot stand inside another aggregate function.');
  else if (isAggregate(call) && /^(WHERE|ON|GROUP BY|SET)$/.test(clause))
    fail(`is an aggregate function, which cannot stand in ${clause}. Use HAVING or a subquery.`);
  else if (name.upper === 'PRODUCT' && clause !== 'addition') fail('is only for HIERARCHY_ANCESTORS_AGGREGATE.');
  else if (name.upper === 'GROUPING' && hasGroupingSets === false) fail('needs GROUP BY GROUPING SETS.');
}

/** What the first operand would have to be written as. */
function unmetForm(check: SqlCheck, { name: { upper } }: Call, term: Term): string | undefined {
  if (upper === 'ALLOW_PRECISION_LOSS')
    return term.kind === 'call' && term.name.upper === 'SUM' ? undefined : 'SUM( … )';
  const takesColumn =
    /^(GROUPING|PRODUCT|(FIRST|LAST)_VALUE)$/.test(upper) || (upper === 'AVG' && check.walk.language.release <= 758);
  return takesColumn && isExpression(term) ? 'a column, not an expression. Calculate it in WITH first' : undefined;
}

export function callType(place: Place, call: Call): Type {
  const { check } = place;
  const { name, names } = call;
  const known =
    (isBefore(816, check.walk.language) && FUNCTIONS.early.get(name.upper)) || FUNCTIONS.sql.get(name.upper);
  if (!known) return unknownFunction(place, call);
  checkPosition(place, call);
  const isInAggregate = place.isInAggregate || isAggregate(call);
  const inner = { ...place, isValue: false, isInAggregate, isInWindow: place.isInWindow || call.isWindow };
  const operands = call.operands.map((term, index) =>
    (names[index] || name.upper === 'STRING_AGG' ? typed : operandOf)(inner, term),
  );
  for (const term of call.extras) refuseLargeObject(inner, typed(inner, term), 'to sort or partition');
  const given = operands.map((each, index) => ({ ...argumentOf(each), name: names[index] }));
  const faults = callFaults(known, name, given);
  for (const { at, about, text } of faults)
    check.error(at, about === 'operands' ? SQL.sql_function : SQL.sql_operand_type, text);
  const [first] = operands;
  if (faults.length > 0) return UNKNOWN;
  const wanted = first && unmetForm(check, call, first.term);
  if (wanted) return check.error(first.term.at, SQL.sql_function, `${name.upper} takes ${wanted}.`);
  checkTextLength(check, name.upper, operands);
  if (name.upper === 'DIVISION') checkQuotient(check, name, operands);
  if (first && operands[2] && /^(LEAD|LAG)$/.test(name.upper)) return checkedCommonType(place, [first, operands[2]]);
  if (call.type && first) return convertedType(place, call, call.type, first);
  if (name.upper === 'AVG' && first && isOneOf(first.type, 'INT8'))
    return check.mistyped(name, 'AVG of INT8 needs a type, as in avg( … AS DEC( 21, 2 ) ).');
  return known.result === 'common' ? checkedCommonType(place, operands) : resultType(known, given);
}
