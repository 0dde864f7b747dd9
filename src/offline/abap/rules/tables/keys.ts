// Access to a table by one of its keys.

import { type Access, keyNamed } from '../../../model/types/keys.js';
import type { Table } from '../../../model/types/type.js';
import { didYouMean } from '../../../parsing/text.js';
import { quoted, type Span } from '../../../parsing/token.js';
import { type Expression, type KeyValue, type Name, typeOf } from '../../syntax/nodes.js';
import type { Instruction } from '../../syntax/statements.js';
import { rowOf } from '../../walk/operands.js';
import { spelling } from '../operands.js';
import { defineRule, type RuleContext } from '../rule.js';
import { repeatedIn } from '../wording.js';

/** Undefined where the key is named at run time, or is not known. */
export function accessOf(table: Table, key: Expression | undefined): Access | undefined {
  if (key && key.kind !== 'name') return undefined;
  return keyNamed(table, key?.name.upper) || undefined;
}

export function isSecondary(table: Table | undefined, key: Expression | undefined): key is Name {
  return key?.kind === 'name' && key.name.upper !== 'PRIMARY_KEY' && key.name.upper !== table?.keyAlias;
}

export function tableIn(operand: Expression | undefined): Table | undefined {
  const type = typeOf(operand);
  return type.kind === 'table' ? type : undefined;
}

export function checkName(table: Table | undefined, key: Expression | undefined, { report }: RuleContext): void {
  if (!table || key?.kind !== 'name') return;
  if (!table.row && !/^(PRIMARY|LOOP)_KEY$/.test(key.name.upper))
    report(key.at, `The table is generic, so its key is named at run time: ('${key.name.upper}').`);
  if (keyNamed(table, key.name.upper) !== false) return;
  const names = table.secondaryKeys === 'unknown' ? [] : table.secondaryKeys.map(({ name }) => name);
  const hint = didYouMean(key.name.upper, names) || ' The primary key is named primary_key.';
  report(key.at, `The table has no key named ${quoted(key.at)}.${hint}`);
}

export const keyExists = defineRule({
  name: 'unknown_table_key',
  summary: "A key that a statement names is one of the table's.",
  given: 'DATA numbers TYPE TABLE OF i WITH NON-UNIQUE SORTED KEY by_value COMPONENTS table_line.',
  wrong: 'DELETE numbers INDEX 1 USING KEY by_size.',
  right: 'DELETE numbers INDEX 1 USING KEY by_value.',
  on: [
    'Loop',
    'ReadTable',
    'ModifyInternal',
    'DeleteInternal',
    'DeleteAdjacent',
    'row',
    'rows',
    'filter',
    'corresponding',
  ],
  check(node, context) {
    if (node.kind === 'corresponding') return checkName(tableIn(node.lookup), node.key, context);
    if ('captures' in node) return checkName(node.table, node.operand('key'), context);
    checkName(tableIn(node.kind === 'row' ? node.base : node.table), node.key, context);
    if (node.kind === 'filter') checkName(tableIn(node.filterTable), node.filterKey, context);
  },
});

/** Undefined unless each is a plain name. */
function namesOf(components: Expression[]): string[] | undefined {
  const names = components.flatMap((each) => (each.kind === 'name' ? [each.name.upper] : []));
  return names.length === components.length ? names : undefined;
}

function listed(names: string[]): string {
  return names.join(', ').toLowerCase() || 'empty';
}

/** All of the key and nothing else; its start, in order; nothing but the key; or as much as its category needs. */
type Cover = 'exactly' | 'leading' | 'within' | 'enough';

export function checkCover(
  access: Access | undefined,
  components: Expression[],
  how: Cover,
  at: Span,
  { report }: RuleContext,
): void {
  const [key, given] = [access?.components, namesOf(components)];
  if (!key || !given || [...key, ...given].some((name) => /^%|-/.test(name))) return;
  if (given.includes('TABLE_LINE') !== key.includes('TABLE_LINE') && key.length > 0) return;
  const isWhole = how === 'exactly' || access?.category === 'hashed';
  const needed = isWhole ? key : key.slice(0, how === 'leading' ? given.length : 1);
  const missing = needed.find((name) => !given.includes(name));
  const stray =
    how === 'exactly' || how === 'within' ? components[given.findIndex((name) => !key.includes(name))] : undefined;
  if (stray)
    report(stray.at, `${quoted(stray.at)} is not part of the table's key (${listed(key)}). Search with a free key.`);
  else if (missing) report(at, `The key (${listed(key)}) needs a value for ${missing.toLowerCase()} too.`);
}

export function componentsIn(pairs: (KeyValue | undefined)[]): Expression[] {
  return pairs.flatMap((pair) => (pair ? [pair.component] : []));
}

function checkOnce(components: Expression[], { report }: RuleContext): void {
  const twice = repeatedIn(
    components.filter(({ kind }) => kind === 'name'),
    spelling,
  );
  if (twice) report(twice.at, `${quoted(twice.at)} is given twice.`);
  const part = components.find(
    (each) =>
      (each.kind === 'component' || each.kind === 'substring') &&
      components.some((other) => spelling(other) === spelling(each.base) && spelling(other) !== 'TABLE_LINE'),
  );
  if (part) report(part.at, `${quoted(part.at)} is a part of a component that is given too.`);
}

function checkStatement(node: Instruction, context: RuleContext): void {
  const components = componentsIn(node.all('pair').map(({ pair }) => pair));
  const [whole, binary, key] = [node.find('WITH TABLE KEY'), node.find('BINARY SEARCH'), node.operand('key')];
  checkOnce(components, context);
  const row = rowOf(node.table);
  // The name of an included structure stands for its components.
  const hasGroup =
    row.kind === 'structure' && components.some((each) => row.groups?.some(({ name }) => name === spelling(each)));
  const access = node.table && components.length > 0 && !hasGroup ? accessOf(node.table, key) : undefined;
  if (whole) checkCover(access, components, 'exactly', whole.at, context);
  else if (isSecondary(node.table, key)) checkCover(access, components, 'enough', key.at, context);
  else if (binary && access?.category === 'sorted') checkCover(access, components, 'leading', binary.at, context);
}

export const keyIsCovered = defineRule({
  name: 'table_key_components',
  summary: 'Access by a table key names the components of that key.',
  given: 'DATA days TYPE SORTED TABLE OF syst WITH UNIQUE KEY datum uzeit.',
  wrong: 'DELETE TABLE days WITH TABLE KEY datum = sy-datum.',
  right: 'DELETE TABLE days WITH TABLE KEY datum = sy-datum uzeit = sy-uzeit.',
  on: ['ReadTable', 'DeleteInternal', 'row'],
  check(node, context) {
    if ('captures' in node) return checkStatement(node, context);
    const { base, key, values } = node;
    const table = tableIn(base);
    checkOnce(componentsIn(values), context);
    const access = table && key && values.length > 0 ? accessOf(table, key) : undefined;
    if (!key || !access) return;
    const { language, sentence } = context.walk;
    // Later releases search freely behind KEY, as line_exists( ) and line_index( ) always have.
    const isFree =
      language.isAssumed ||
      language.release > 758 ||
      sentence?.tokens.some(({ upper }) => /^LINE_(EXISTS|INDEX)$/.test(upper));
    if (!isFree || isSecondary(table, key))
      checkCover(access, componentsIn(values), isFree ? 'enough' : 'exactly', key.at, context);
  },
});

export const orderNeedsKey = defineRule({
  name: 'empty_table_key',
  summary: 'SORT and DELETE ADJACENT DUPLICATES do nothing by an empty key.',
  given: 'DATA numbers TYPE TABLE OF i WITH EMPTY KEY.',
  wrong: 'SORT numbers.',
  right: 'SORT numbers BY table_line.',
  on: ['Sort', 'DeleteAdjacent'],
  check(node, { warn }) {
    const [operand, key] = [node.find('table'), node.table?.key];
    const addition = node.kind === 'Sort' ? 'BY' : 'COMPARING';
    if (operand && typeof key === 'object' && key.components === 'empty' && !node.find(addition) && !node.find('key'))
      warn(operand.at, `${quoted(operand.at)} has an empty key, so this does nothing. Add ${addition}.`);
  },
});
