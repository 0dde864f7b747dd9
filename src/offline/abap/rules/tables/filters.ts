// What must be searched by a sorted or hashed key: FILTER, a lookup table, and WHERE with a secondary key.

import { compatible, isNo } from '../../../model/types/compatibility.js';
import { isNumeric, isTable } from '../../../model/types/families.js';
import { type Access, isSortedOrHashed } from '../../../model/types/keys.js';
import { lengthOf } from '../../../model/types/layout.js';
import type { Type } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import { languageName } from '../../../release.js';
import { type Comparison, type Condition, type Junction, type Predicate, typeOf } from '../../syntax/nodes.js';
import { isCalculation, spelling } from '../operands.js';
import { defineRule, type RuleContext } from '../rule.js';
import { described, reportFirst } from '../wording.js';
import { accessOf, checkCover, componentsIn, isSecondary, tableIn } from './keys.js';

/** Undefined unless they are joined by AND alone. */
export function termsOf(condition: Condition): (Comparison | Predicate)[] | undefined {
  if (condition.kind !== 'junction') return [condition];
  const parts = condition.operands.map(termsOf);
  const isConjunction = condition.operators.every(({ upper }) => upper === 'AND');
  return isConjunction && !parts.includes(undefined) ? parts.flatMap((part) => part ?? []) : undefined;
}

function checkTerm(term: Comparison | Predicate, access: Access | undefined, { report }: RuleContext): void {
  if (term.kind === 'predicate') return;
  const {
    left,
    operator,
    right: [right],
  } = term;
  const isStored = right && right.kind !== 'literal' && !isCalculation(right);
  reportFirst(report, [
    [access?.category === 'hashed' && !isEquality(term) && operator, 'With a hashed key, FILTER compares only with =.'],
    [
      /^(IN|BETWEEN|><|=<|=>)$/.test(operator.upper) && operator,
      `FILTER cannot compare with ${operator.upper}. Use FOR … WHERE.`,
    ],
    [
      isStored &&
        isNo(compatible(typeOf(right), typeOf(left))) &&
        !convertsWithoutLoss(typeOf(right), typeOf(left)) &&
        right.at,
      `FILTER needs operands of one type, and ${described(left)} has another. Use CONV.`,
    ],
  ]);
}

function isEquality(term: Condition): term is Comparison {
  return term.kind === 'comparison' && /^(=|EQ)$/.test(term.operator.upper);
}

/** Whether a comparison gives what a search by key would. */
function convertsWithoutLoss(from: Type, to: Type): boolean {
  if (from.kind !== 'elementary' || to.kind !== 'elementary') return true;
  if (isNumeric(from) && isNumeric(to)) return true;
  if (to.base === 'string') return from.base === 'c';
  return from.base === to.base && !((lengthOf(from) ?? 0) > (lengthOf(to) ?? Number.NaN));
}

export const filterUsesKey = defineRule({
  name: 'filter_needs_key',
  summary: 'FILTER reads by a sorted or hashed key, with comparisons that AND joins.',
  wrong:
    'DATA numbers TYPE STANDARD TABLE OF i WITH NON-UNIQUE KEY table_line.\nDATA(large) = FILTER #( numbers WHERE table_line > 9 ).',
  right:
    'DATA numbers TYPE SORTED TABLE OF i WITH NON-UNIQUE KEY table_line.\nDATA(large) = FILTER #( numbers WHERE table_line > 9 ).',
  on: ['filter'],
  check({ table, key, filterTable, filterKey, where }, context) {
    const keyed = filterTable && !key ? filterTable : table;
    const type = tableIn(keyed);
    const access = type && accessOf(type, keyed === table ? key : filterKey);
    const terms = termsOf(where);
    const advice = 'Write VALUE #( FOR row IN … WHERE ( … ) ( row ) ).';
    if (!terms) context.report(where.at, `FILTER takes only comparisons that are joined by AND. ${advice}`);
    else if (access && !isSortedOrHashed(access))
      context.report(
        keyed.at,
        `FILTER needs a sorted or hashed key, and ${quoted(keyed.at)} is not read by one. ${advice}`,
      );
    else {
      const components = terms.flatMap((term) => {
        if (term.kind === 'predicate') return [term.operand];
        return keyed === table ? [term.left] : term.right;
      });
      if (key && filterKey) context.report(filterKey.at, 'USING KEY stands behind only one of the two tables.');
      checkCover(access, components, access?.category === 'hashed' ? 'exactly' : 'within', where.at, context);
      for (const term of terms) checkTerm(term, access, context);
    }
  },
});

export const lookupUsesKey = defineRule({
  ...filterUsesKey,
  on: ['corresponding'],
  check({ lookup, key, values, base, value }, context) {
    const table = tableIn(lookup);
    const access = table && accessOf(table, key);
    if (!lookup) return;
    if (base) context.report(base.at, 'A CORRESPONDING with a lookup table has no BASE.');
    else if (isTable(typeOf(value)) === false) context.report(value.at, 'A lookup table serves only to fill a table.');
    else if (access?.category === 'standard' || isTable(typeOf(lookup)) === false)
      context.report(lookup.at, 'A lookup table is read by a sorted or hashed key. Name one with USING KEY.');
    else checkCover(access, componentsIn(values), 'exactly', lookup.at, context);
  },
});

/** The release from which SAP rearranges a condition to use a key. */
const REARRANGED = 758;

function mentions(condition: Condition, test: (junction: Junction) => boolean): boolean {
  return condition.kind === 'junction' && (test(condition) || condition.operands.some((each) => mentions(each, test)));
}

/** The components that a condition gives one value each. */
function fixedBy(condition: Condition, release: number): string[] {
  if (condition.kind === 'junction')
    return condition.operators.every(({ upper }) => upper === 'AND' || upper === '(')
      ? condition.operands.flatMap((each) => fixedBy(each, release))
      : [];
  const isInitial = condition.kind === 'predicate' && condition.test === 'INITIAL' && release >= 740;
  const component = isEquality(condition) ? condition.left : isInitial && condition.operand;
  return component ? [spelling(component)] : [];
}

export const whereUsesKey = defineRule({
  name: 'where_without_key',
  summary:
    'With a hashed secondary key, WHERE compares each of its components with =. Older releases demand that of a sorted one too.',
  given: 'DATA days TYPE TABLE OF syst WITH UNIQUE HASHED KEY by_day COMPONENTS datum.',
  wrong: 'DELETE days USING KEY by_day WHERE uzeit = sy-uzeit.',
  right: 'DELETE days USING KEY by_day WHERE datum = sy-datum.',
  on: ['Loop', 'DeleteInternal', 'ModifyInternal', 'rows'],
  check(node, { walk: { language }, report, warn }) {
    const isStatement = 'captures' in node;
    const [key, where] = isStatement ? [node.operand('key'), node.find('where')?.condition] : [node.key, node.where];
    const table = isStatement ? node.table : tableIn(node.table);
    const access = table && isSecondary(table, key) && accessOf(table, key);
    const components = access ? access.components : undefined;
    if (!where || !access || !components || (where.kind === 'predicate' && !where.test)) return;
    const isOld = language.release < REARRANGED;
    const fixed = fixedBy(where, language.release);
    const isTangled = mentions(where, ({ operators }) =>
      operators.some(({ upper }) => upper === 'OR' || upper === 'NOT'),
    );
    const needed = access.category === 'hashed' ? components : components.slice(0, isOld ? 1 : 0);
    const missing = needed.find(
      (name) => !fixed.some((each) => each === name || each.startsWith(`${name}-`) || name.startsWith(`${each}-`)),
    );
    if (isOld ? !missing && !isTangled : !missing || isTangled) return;
    const text = isTangled ? 'join its comparisons by AND alone' : `compare ${missing?.toLowerCase()} with =`;
    (language.isAssumed && isOld ? warn : report)(
      where.at,
      `To use the key ${quoted(key.at)} in ${languageName(language)}, WHERE must ${text}.`,
    );
  },
});
