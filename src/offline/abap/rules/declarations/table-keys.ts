import { defineRule } from '../rule.js';

export const keyFitsCategory = defineRule({
  name: 'key_for_category',
  on: ['Declaration'],
  check({ spec }, { report }) {
    if (spec?.kind !== 'table') return;
    const { category } = spec;
    spec.keys.forEach(({ at, unique, components, name, category: secondary }, index) => {
      if (secondary) {
        if (secondary === 'hashed' && unique === false) report(at, 'A hashed key must be UNIQUE.');
      } else if (index > 0 && spec.keys.slice(0, index).some((each) => !each.category))
        report(
          at,
          'A table has one primary key. A further key is written WITH NON-UNIQUE SORTED KEY name COMPONENTS ….',
        );
      else if (name && name.upper !== 'PRIMARY_KEY')
        report(
          name,
          'The primary key can only be named primary_key. Give it another name with ALIAS, or make this a secondary key: SORTED KEY or HASHED KEY.',
        );
      else if (category === 'hashed' && unique === false)
        report(at, 'A hashed table needs a UNIQUE key. Use a SORTED TABLE for a non-unique one.');
      else if (category === 'standard' && unique)
        report(at, 'A standard table cannot have a UNIQUE key. Use a SORTED or HASHED TABLE.');
      else if (components === 'empty' && category !== 'standard')
        report(at, `Only a standard table can have an EMPTY KEY; a ${category} table needs key components.`);
    });
  },
});
