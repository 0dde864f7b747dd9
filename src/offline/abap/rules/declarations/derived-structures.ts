// The structures that indicators and LOB handles make of another.

import { isGeneric } from '../../../model/types/families.js';
import { componentOf } from '../../../model/types/type.js';
import { typeOf } from '../../syntax/nodes.js';
import { completeType } from '../../walk/type-specs.js';
import { spelling } from '../operands.js';
import { defineRule } from '../rule.js';
import { reportFirst, type Suspicion } from '../wording.js';
import { structureContent } from './structures.js';

/** Over the phrases of all additions, with commas between them. */
const HANDLE_FAULTS: [RegExp, string][] = [
  [/^(?=.*WRITER).*(READER|LOB HANDLE)/, 'WRITER excludes READER and LOB HANDLE.'],
  [/^(?=.*,).*ALL COLUMNS/, 'ALL COLUMNS stands alone, without other LOB handles.'],
  [/^(?!.*FOR COLUMNS).*OTHER|OTHER COLUMNS,/, 'ALL OTHER comes behind the columns that are named.'],
  [/([BC]LOB COLUMNS).*\1/, 'BLOB COLUMNS and CLOB COLUMNS can each be covered only once.'],
];

export const derivedFromStructure = defineRule({
  ...structureContent,
  on: ['Declaration'],
  check({ spec, keyword }, { walk, report }) {
    if (spec?.kind !== 'named' || !spec.alterations?.[0]) return;
    const { at, name, typeName, phrase } = spec.alterations[0];
    const base = typeOf(spec.name);
    const phrases = spec.alterations.map((each) => each.phrase).join();
    const isOwn = spec.name.kind === 'static' || walk.scope.find('type', spelling(spec.name))?.kind === 'type';
    reportFirst(report, [
      [!/^(structure|unknown)$/.test(base.kind) && spec.at, 'Indicators and LOB handles are added to a structure.'],
      [(spec.like || !(name ? /TYPES/ : /TYPES|DATA/).test(keyword)) && at, `${phrase} follows TYPES … TYPE.`],
      [isOwn && !phrase.includes('INDICATORS') && spec.at, `${phrase} needs a database table or view.`],
      [
        name && base.kind === 'structure' && componentOf(base, name.upper) && name,
        'The structure already has a component of this name.',
      ],
      [typeName && isGeneric(completeType(typeOf(typeName))) && typeName.at, 'An indicator needs a complete type.'],
      ...HANDLE_FAULTS.map(([wrong, text]): Suspicion => [wrong.test(phrases) && at, text]),
    ]);
  },
});
