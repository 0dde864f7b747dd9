// Which types the operators, functions and conditions of SQL take.

import { builtInType, dictionaryName } from '../../../model/dictionary-types.js';
import { type Argument, unmetKind } from '../../../model/sql/calls.js';
import { typedLiteralFault } from '../../../model/sql/literals.js';
import { clash, isNoneOf, isOneOf } from '../../../model/sql/types.js';
import { isNo } from '../../../model/types/compatibility.js';
import { convertible } from '../../../model/types/conversion.js';
import { isGeneric, isOpen, isReference, isScalar, isString } from '../../../model/types/families.js';
import { lengthOf } from '../../../model/types/layout.js';
import { type LiteralValue, literalFits } from '../../../model/types/literals.js';
import { typeText } from '../../../model/types/printing.js';
import type { Component, Type } from '../../../model/types/type.js';
import { quoted, type Token } from '../../../parsing/token.js';
import { holderOf } from '../../rules/operands.js';
import { because } from '../../rules/wording.js';
import { constantValue } from '../../walk/declarations.js';
import { SQL } from '../explanations.js';
import type { Term } from '../syntax/tree.js';
import type { Place, SqlCheck } from './check.js';
import { checkDigits } from './sizes.js';

export interface Typed {
  term: Term;
  type: Type;
}

/** Only the database knows a column's built-in type: what comes from ABAP has its ABAP type. */
export function abapTypeOf(type: Type): Type {
  return type.kind === 'elementary' ? { ...type, dictionary: undefined } : type;
}

export function argumentOf({ term, type }: Typed): Argument {
  const { at } = term;
  if (term.kind !== 'host') {
    const isFixed = term.kind === 'literal' || term.kind === 'keyword';
    return { at, type, isFixed, literal: term.kind === 'literal' && !term.typeName ? term.value.value : undefined };
  }
  const isFixed = type.kind === 'unknown' || (holderOf(term.value)?.role ?? 'constant') === 'constant';
  const literal = isOneOf(type, 'integer') ? constantValue(term.value) : undefined;
  const isLong = isString(type) && !dictionaryName(type) && !isOneOf(type, 'RAWSTRING');
  return { at, type: isLong ? builtInType('STRING') : abapTypeOf(type), isFixed, literal };
}

export function described({ term, type }: Typed): string {
  return `${quoted(term.at)} (${typeText(type, true)})`;
}

/** `kind` is as in the table of functions. */
export function demand(check: SqlCheck, operand: Typed, kind: string, by: string): void {
  const wanted = unmetKind(kind, argumentOf(operand));
  if (wanted)
    check.mistyped(operand.term.at, `${by} needs ${wanted}, not ${described(operand)}. Convert it with CAST.`);
}

export function refuseLiteral(check: SqlCheck, term: Term): void {
  if (term.kind !== 'literal' || term.typeName) return;
  if (term.value.form === 'string')
    check.error(term.at, SQL.sql_literal, "An SQL expression cannot hold a string literal. Write '…'.");
  else if (term.value.value === '')
    check.error(
      term.at,
      SQL.sql_literal,
      "An SQL expression cannot hold the empty literal. Write ' ', with one blank.",
    );
}

export function refuseLargeObject(
  { check, clause, names }: Place,
  { term, type }: Typed,
  where = `in ${clause}`,
): void {
  const name = dictionaryName(type) ?? '';
  if (
    term.kind === 'column' &&
    name &&
    isOneOf(type, 'large') &&
    names.relations.every((each) => each.entity) &&
    (check.mode > 0 || clause !== 'WHERE')
  )
    check.mistyped(term.at, `${quoted(term.at)} has the type ${name}, which cannot be used ${where}.`);
}

export function checkArithmetic(check: SqlCheck, operands: Typed[], operators: Token[]): void {
  for (const operand of operands) demand(check, operand, 'calculable', 'Arithmetic');
  checkDigits(check, operands, operators);
  const floating = operands.find(({ type }) => isOneOf(type, 'FLTP'));
  const odd =
    floating &&
    operands.find(({ type }) =>
      isOneOf(type, check.walk.language.release < 816 ? 'integer packed decfloat' : 'packed'),
    );
  if (odd && !operands.some(({ type }) => type.kind !== 'elementary' || type.base.startsWith('decfloat')))
    check.mistyped(odd.term.at, `${described(odd)} cannot be calculated with FLTP. Cast it to FLTP.`);
  const isExact = ({ term, type }: Typed): boolean =>
    isOneOf(type, 'integer packed') || (term.kind === 'call' && term.name.upper === 'COUNT');
  const division = operators.find(({ upper }) => upper === '/');
  if (division && operands.every(isExact))
    check.mistyped(
      division,
      'In SQL, "/" only divides floating point numbers. Write division( a, b, decimals ) or div( a, b ).',
    );
}

/** A literal or constant must go into a column without loss. */
export function checkLiteral(check: SqlCheck, column: Typed, { term, type: own }: Typed): void {
  const { type } = column;
  const constant =
    term.kind === 'host' && isOneOf(own, 'integer CHAR CLNT LANG CUKY UNIT') && constantValue(term.value);
  const form = isOneOf(own, 'integer') ? 'number' : 'text';
  const literal: LiteralValue | undefined =
    term.kind === 'literal' && !term.typeName ? term.value : constant ? { form, value: constant } : undefined;
  if (!literal || type.kind !== 'elementary') return;
  const fail = (text: string): void => check.strictly(constant ? 751 : 750, term.at, SQL.sql_operand_type, text);
  const wanted =
    literal.form === 'number' && isOneOf(type, 'integer') && typedLiteralFault(type, `${Number(literal.value)}`);
  if (wanted) fail(`${described(column)} holds ${wanted}.`);
  if (literal.form !== 'text') return;
  const isShortDate = /^[dt]$/.test(type.base) && literal.value.length < (type.base === 'd' ? 8 : 6);
  const isCut = constant && literal.value.length > Number(lengthOf(own));
  const isNumber = type.base === 'n' && /^[-+\d .]*$/.test(literal.value);
  const answer = isShortDate || isCut || isNumber ? undefined : literalFits(literal, type);
  if (isNo(answer))
    fail(
      `The ${constant ? 'constant' : 'literal'} ${term.at.part.text.slice(term.at.start, term.at.end)} does not fit ${described(column)}${because(answer)}`,
    );
}

export function checkValue(check: SqlCheck, operand: Typed): void {
  const { term, type } = operand;
  const isOwnEnumeration = type.kind === 'enumeration' && !check.walk.globals.has(type.name);
  if (term.kind === 'host' && isOwnEnumeration)
    check.mistyped(term.at, `ABAP SQL does not know the enumeration ${described(operand)}. Use CONV to its base type.`);
  if (term.kind !== 'host' || isScalar(type) !== false) return;
  const advice = type.kind === 'table' ? ' Use a ranges table behind IN, or FOR ALL ENTRIES.' : '';
  check.mistyped(term.at, `${described(operand)} is no elementary value.${advice}`);
}

/** A host variable is converted to the type of its column. */
export function checkHostFits(check: SqlCheck, column: Typed, host: Typed): void {
  const isPlain =
    host.term.kind === 'host' && /^(elementary|structure)$/.test(host.type.kind) && column.type.kind === 'elementary';
  if (isPlain && isNo(convertible(host.type, column.type, check.walk)))
    check.mistyped(host.term.at, `${described(host)} cannot be converted to the type of ${described(column)}.`);
}

/** What is written to a column, or passed to a parameter. */
export function checkAssigned(check: SqlCheck, target: Typed, given: Typed): void {
  // A reference may be a handle for a large object.
  if (!isReference(given.type) || isNoneOf(target.type, 'large')) checkValue(check, given);
  checkLiteral(check, target, given);
  checkHostFits(check, target, given);
  const { term } = given;
  const isConverted = term.kind === 'literal' ? !term.typeName : term.kind !== 'call';
  const isStrict = term.kind === 'host' && dictionaryName(target.type) === 'UTCLONG';
  if ((!isConverted || isStrict) && clash(target.type, given.type))
    check.mistyped(given.term.at, `${described(given)} does not go into ${described(target)}.`);
}

export function refuseGeneric(check: SqlCheck, operand: Typed): void {
  if (operand.term.kind === 'host' && operand.type.kind !== 'table' && isGeneric(operand.type))
    check.mistyped(operand.term.at, `${described(operand)} is generic, but an SQL expression needs a complete type.`);
}

export function checkRanges(check: SqlCheck, operand: Typed): void {
  const { type } = operand;
  const row = type.kind === 'table' ? type.row : undefined;
  if (isOpen(type) || (type.kind === 'table' && (!row || isOpen(row) || row.kind === 'generic'))) return;
  // SIGN has one character, OPTION two.
  const mayFit = ({ type }: Component, index: number): boolean =>
    index > 1 || type.kind !== 'elementary' || (type.base === 'c' && !(Number(type.length) > index + 1));
  if (row?.kind === 'structure' && (row.open || (row.components.length >= 4 && row.components.every(mayFit)))) return;
  const text = `IN needs a ranges table (TYPE RANGE OF), not ${described(operand)}. For a plain table use FOR ALL ENTRIES.`;
  check.error(operand.term.at, SQL.ranges_table_needed, text);
}
