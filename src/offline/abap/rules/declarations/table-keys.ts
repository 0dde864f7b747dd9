// The keys of a table type: ABAPTYPES_PRIMARY_KEY and ABAPTYPES_SECONDARY_KEY.

import { DICTIONARY } from '../../../dictionary/explanations.js';
import { isSortedOrHashed, keyNamed } from '../../../model/types/keys.js';
import { fieldsOf } from '../../../model/types/layout.js';
import { quoted } from '../../../parsing/token.js';
import { typeOf } from '../../syntax/nodes.js';
import { type KeySpec, keysIn, type TableSpec } from '../../syntax/type-specs.js';
import { spelling } from '../operands.js';
import { defineRule } from '../rule.js';

const MOST_SECONDARY_KEYS = 15;

function primaryFault({ unique, components }: KeySpec, category: TableSpec['category']): string | undefined {
  if (category === 'hashed' && unique === false)
    return 'A hashed table needs a UNIQUE key. Use a SORTED TABLE for a non-unique one.';
  if (category === 'standard' && unique)
    return 'A standard table cannot have a UNIQUE key. Use a SORTED or HASHED TABLE.';
  if ((category === 'any' || category === 'index') && unique !== undefined)
    return `The key of ${category.toUpperCase()} TABLE says neither UNIQUE nor NON-UNIQUE.`;
  if (components === 'empty' && category !== 'standard')
    return `Only a standard table can have an EMPTY KEY; a ${category} table needs key components.`;
  return undefined;
}

function secondaryFault({ unique, category }: KeySpec, index: number): string | undefined {
  if (index >= MOST_SECONDARY_KEYS) return `A table has at most ${MOST_SECONDARY_KEYS} secondary keys.`;
  if (category === 'hashed' && !unique) return 'A hashed key must be UNIQUE.';
  return unique === undefined ? 'A secondary key must say UNIQUE or NON-UNIQUE.' : undefined;
}

export const keyFitsCategory = defineRule({
  name: 'key_for_category',
  summary: 'The key of a standard table is non-unique, and that of a hashed table unique.',
  wrong: 'DATA numbers TYPE STANDARD TABLE OF i WITH UNIQUE KEY table_line.',
  right: 'DATA numbers TYPE SORTED TABLE OF i WITH UNIQUE KEY table_line.',
  on: ['Declaration', 'CreateData'],
  check(node, { report }) {
    const typed = 'captures' in node ? node.find('type') : node;
    const spec = typed?.spec;
    if (spec?.kind !== 'table') return;
    const named = 'captures' in node && spec.keys.find(({ name }) => name);
    if (named)
      report(
        named.at,
        'CREATE DATA defines neither secondary keys nor the name of the primary one. Name a table type.',
      );
    const [primary, second] = spec.keys.filter(({ category }) => !category);
    const fault = primary && primaryFault(primary, spec.category);
    if (fault) report(primary.at, fault);
    const table = typeOf(typed);
    const access = table.kind === 'table' && isSortedOrHashed(table) && keyNamed(table);
    if (primary?.components === 'default' && access && access.components?.length === 0)
      report(
        primary.at,
        'The row has no character-like or byte-like component, so its DEFAULT KEY is empty. Name the components.',
      );
    if (
      spec.hasFurtherKeys &&
      ('captures' in node || node.keyword !== 'TYPES' || spec.keys.length > MOST_SECONDARY_KEYS)
    )
      report(
        spec.at,
        `Only a type with less than ${MOST_SECONDARY_KEYS} secondary keys can have FURTHER SECONDARY KEYS.`,
      );
    const misplaced = spec.keys[0]?.category && primary;
    if (misplaced) report(misplaced.at, 'The primary key comes before the secondary ones.');
    if (second)
      report(
        second.at,
        'A table has one primary key. A further key is written WITH NON-UNIQUE SORTED KEY name COMPONENTS ….',
      );
    for (const [index, key] of spec.keys.filter(({ category }) => category).entries()) {
      const text = secondaryFault(key, index);
      if (text) report(key.at, text);
    }
  },
});

export const keyName = defineRule({
  name: 'key_name',
  summary: 'The keys of a table have different names, and the primary one is primary_key.',
  wrong: 'DATA numbers TYPE TABLE OF i WITH NON-UNIQUE SORTED KEY primary_key COMPONENTS table_line.',
  right: 'DATA numbers TYPE TABLE OF i WITH NON-UNIQUE SORTED KEY by_value COMPONENTS table_line.',
  on: ['Declaration'],
  check({ spec }, { report }) {
    if (spec?.kind !== 'table') return;
    const taken = new Set(['PRIMARY_KEY', 'LOOP_KEY']);
    for (const { name, alias, category } of spec.keys) {
      if (!category && name && name.upper !== 'PRIMARY_KEY')
        report(
          name,
          'The primary key can only be named primary_key. Give it another name with ALIAS, or make this a secondary key: SORTED KEY or HASHED KEY.',
        );
      for (const chosen of [category && name, alias]) {
        if (chosen && taken.has(chosen.upper)) report(chosen, `The key name ${quoted(chosen)} is already taken.`);
        if (chosen) taken.add(chosen.upper);
      }
    }
  },
});

export const keyComponents = defineRule({
  ...DICTIONARY.key_component,
  on: ['Declaration'],
  check({ spec }, { report }) {
    for (const { components } of keysIn(spec)) {
      if (typeof components === 'string') continue;
      const names = components.map(spelling);
      components.forEach((component, index) => {
        const { at } = component;
        if (names.indexOf(names[index] ?? '') < index) report(at, `${quoted(at)} is already part of this key.`);
        else if (names[index] === 'TABLE_LINE') {
          if (names.length > 1) report(at, 'table_line is the whole row, so the key can have no other component.');
        } else if (fieldsOf(typeOf(component)).some(({ kind }) => kind === 'table'))
          report(at, `${quoted(at)} is or holds an internal table, which cannot be part of a key.`);
      });
    }
  },
});
