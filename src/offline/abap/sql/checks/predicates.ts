// Comparisons and the other tests of a condition.

import { dictionaryName } from '../../../model/dictionary-types.js';
import { areUnlikeInSql } from '../../../model/sql/comparability.js';
import { clash, isOneOf, unequal, widthOf } from '../../../model/sql/types.js';
import { isAmong } from '../../../model/types/families.js';
import { componentOf, UNKNOWN } from '../../../model/types/type.js';
import { SQL } from '../explanations.js';
import { ESCAPED, needsParentheses } from '../syntax/parser.js';
import { isExpression, type Predicate, type Term } from '../syntax/tree.js';
import type { Place, SqlCheck } from './check.js';
import { isEntry } from './hosts.js';
import {
  checkHostFits,
  checkLiteral,
  checkRanges,
  checkValue,
  demand,
  described,
  refuseGeneric,
  refuseLargeObject,
  refuseLiteral,
  type Typed,
} from './operands.js';
import { columnsOf } from './relations.js';
import { typed } from './terms.js';

/** Unlike other host variables, the components of FOR ALL ENTRIES are not converted. */
function checkEntry(check: SqlCheck, column: Typed, entry: Typed): void {
  const [a, b] = [column.type, entry.type];
  if (a.kind !== 'elementary' || b.kind !== 'elementary' || column.term.kind !== 'column') return;
  const text = `With FOR ALL ENTRIES, ${described(entry)} needs the type and length of ${described(column)}.`;
  if (a.base === b.base && !unequal(widthOf(a), widthOf(b))) return;
  // With "@", public exports hold texts of other lengths. Newer releases may take what converts without loss.
  const mayFit =
    b.base === 'string' ||
    a.base === 'string' ||
    (isOneOf(a, 'number') && isOneOf(b, 'number')) ||
    (check.mode >= ESCAPED && a.base === 'c' && (b.base === 'c' || widthOf(b) <= widthOf(a))) ||
    ((a.isInferred || b.isInferred) && /^[cn][cn]$/.test(a.base + b.base));
  check.walk.diagnostics[mayFit ? 'warning' : 'error'](entry.term.at, SQL.sql_operand_type, text);
}

export function checkComparison({ check, isInner }: Place, left: Typed, right: Typed): void {
  if (!isInner && (left.term.kind === 'column' || left.term.kind === 'call')) checkLiteral(check, left, right);
  if (left.term.kind === 'column') checkHostFits(check, left, right);
  const isUntyped = ({ term }: Typed): boolean => term.kind === 'host' || (term.kind === 'literal' && !term.typeName);
  // Inside an expression, nothing is converted.
  const isExact = (each: Typed): boolean =>
    each.term.kind === 'column'
      ? each.term.source !== undefined || check.mode > 0
      : Boolean(isInner) || !isUntyped(each);
  const differ =
    isUntyped(left) || isUntyped(right)
      ? clash(left.type, right.type)
      : areUnlikeInSql(left.type, right.type, isInner ? 'expression' : 'condition');
  if (differ && isExact(left) && isExact(right))
    check.strictly(
      740.08,
      right.term.at,
      SQL.sql_operand_type,
      `${described(left)} cannot be compared with ${described(right)}. Convert one with CAST.`,
    );
}

function checkPattern(check: SqlCheck, text: Typed, pattern: Typed, isEscape: boolean): void {
  const { term, type } = pattern;
  const length = term.kind === 'literal' ? term.value.value.length : Number.NaN;
  if (isEscape && unequal(length || widthOf(type), 1))
    check.strictly(length ? 0 : ESCAPED, term.at, SQL.sql_literal, 'ESCAPE takes one character.');
  if (length > 2 * widthOf(text.type))
    check.strictly(752, term.at, SQL.sql_literal, `This pattern is more than twice as long as ${described(text)}.`);
  if (/^(operation|call|case)$/.test(term.kind) || (term.kind === 'column' && check.mode > 0 && dictionaryName(type)))
    check.strictly(ESCAPED, term.at, SQL.sql_operand_type, 'The pattern of LIKE is a literal or a host variable.');
  else if (term.kind === 'host' && needsParentheses(term.value))
    check.error(term.at, SQL.sql_host_expression, 'LIKE takes no host expression. Build the pattern beforehand.');
  else if (check.mode > 0 && type.kind === 'elementary' && !isAmong(type, ['c', 'string']))
    check.mistyped(term.at, `LIKE needs a pattern of type c or string, not ${described(pattern)}.`);
}

/** `lefts` are the one operand on the left, or those of its list. */
function checkRow(place: Place, lefts: Typed[], term: Term): void {
  const columns = term.kind === 'subquery' ? columnsOf(place.check.subquery(term.query, place.names)) : [];
  const rights =
    term.kind === 'subquery'
      ? columns?.map(({ type }) => ({ term, type }))
      : (term.kind === 'tuple' ? term.operands : [term]).map((each) => typed({ ...place, isValue: true }, each));
  if (!rights) return;
  const wanted = lefts.length === 1 ? 'one column' : `${lefts.length} columns`;
  if (rights.length !== lefts.length)
    place.check.error(
      term.at,
      SQL.sql_column_count,
      `This ${term.kind === 'subquery' ? term.kind : 'tuple'} must have ${wanted}, not ${rights.length}.`,
    );
  else
    for (const [index, right] of rights.entries())
      checkComparison({ ...place, isInner: term.kind !== 'subquery' }, lefts[index] ?? right, right);
}

/** On the right of a statement's condition, a plain name would be that of a variable. */
export function checkQualified({ check, names }: Place, { term }: Typed): void {
  if (term.kind !== 'column' || term.source || term.path.length > 0 || check.mode < ESCAPED) return;
  const owner = names.relations.find(({ columns }) => columns.some(({ name }) => name === term.name.upper));
  if (owner)
    check.error(
      term.at,
      SQL.sql_missing_escape,
      `On the right, a column needs its data source and a variable "@". Write ${owner.name.toLowerCase()}~${term.name.text} for the column.`,
    );
}

function checkRight(place: Place, test: Predicate['test'], left: Typed, right: Typed): void {
  const { check, isInner } = place;
  const { term } = right;
  if (term.kind === 'keyword' && test === '=')
    check.walk.diagnostics.warning(
      term.at,
      SQL.sql_foreign_syntax,
      'A comparison with NULL is never true. Write IS NULL.',
    );
  if (test === 'IN' && term.kind === 'column' && term.source && check.mode > 0)
    check.mistyped(term.at, 'The list behind IN holds literals and host variables, not columns.');
  if (isInner) refuseGeneric(check, right);
  else checkQualified(place, right);
  if (isInner && term.kind === 'literal' && term.value.form === 'string') refuseLiteral(check, term);
  refuseLargeObject(place, right);
  if (term.kind === 'host' && test === '=' && isEntry(place, term)) checkEntry(check, left, right);
  checkComparison(place, left, right);
}

export function checkPredicate(outer: Place, { test, operands, isInner }: Predicate): void {
  const place = { ...outer, isInner, isValue: false };
  const { check } = place;
  const [first, ...rest] = operands;
  if (first?.kind === 'subquery') check.subquery(first.query, place.names);
  if (!first || first.kind === 'subquery') return;
  const lefts = (first.kind === 'tuple' ? first.operands : [first]).map((each) => typed(place, each));
  const [left = { term: first, type: UNKNOWN }] = lefts;
  checkValue(check, left);
  if (test !== 'NULL' || isOneOf(left.type, 'LCHR LRAW')) refuseLargeObject(place, left);
  if (test === 'LIKE') demand(check, left, 'characters', 'LIKE');
  if (place.names.allEntries && (first.kind === 'host' ? isEntry(place, first) : isExpression(first)))
    // Public exports hold an expression there.
    check.walk.diagnostics[first.kind === 'host' ? 'error' : 'warning'](
      first.at,
      SQL.sql_combination,
      'With FOR ALL ENTRIES, a column must stand on the left.',
    );
  for (const term of rest) {
    if (term.kind === 'subquery' || lefts.length > 1) {
      checkRow(place, lefts, term);
      continue;
    }
    const right = typed({ ...place, isValue: true }, term);
    (test === 'RANGE' ? checkRanges : checkValue)(check, right);
    const row = right.type.kind === 'table' ? right.type.row : undefined;
    if (test === 'LIKE') checkPattern(check, left, right, term !== rest[0]);
    else if (test !== 'RANGE') checkRight(place, test, left, right);
    else if (row?.kind === 'structure' && check.mode > 0) {
      const low = { term, type: componentOf(row, 'LOW') ?? UNKNOWN };
      if (low.type.kind === 'enumeration') checkValue(check, low);
      checkHostFits(check, left, low);
    }
  }
}
