// What concerns a data definition as a whole.

import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { GENERAL } from '../../diagnostics/explanations.js';
import { annotation, type Value } from '../../parsing/annotations.js';
import type { Globals } from '../../workspace/globals.js';
import { CDS } from '../explanations.js';
import { NOUNS } from '../names.js';
import type { Check } from './context.js';

const LONGEST_SQL_VIEW_NAME = 16;

/** Of a classic view or of its extension. */
export function checkSqlName({ at, text }: Value, globals: Globals, diagnostics: Diagnostics): void {
  diagnostics.refuse(CDS.sql_view_name, [
    [
      text.length > LONGEST_SQL_VIEW_NAME && at,
      `The name of an SQL view has at most ${LONGEST_SQL_VIEW_NAME} characters.`,
    ],
    [!/^[\w/]+ *$/.test(text) && at, 'The name of an SQL view consists of letters, digits and underscores.'],
    [globals.find('TABL', text) && at, `A table or structure is called ${text} already.`],
  ]);
}

export const sqlViewName: Check = ({ definition: { kind, annotations }, name, globals, diagnostics }) => {
  const stated = annotation(annotations, 'ABAPCATALOG.SQLVIEWNAME')?.value;
  const isClassic = kind === 'view';
  diagnostics.refuse(CDS.sql_view_name, [
    [
      /^(view_entity|projection)$/.test(kind) && stated?.at,
      'A view entity has no SQL view. Remove @AbapCatalog.sqlViewName.',
    ],
    [
      isClassic && !stated && name,
      'A classic view needs @AbapCatalog.sqlViewName. Add it, or write DEFINE VIEW ENTITY.',
    ],
    [isClassic && stated?.text === name.upper && stated.at, 'The SQL view needs another name than the CDS view.'],
  ]);
  if (isClassic && stated) checkSqlName(stated, globals, diagnostics);
};

export const providerContract: Check = ({ definition: { kind, contract }, name, diagnostics }) => {
  if (contract && kind !== 'projection')
    diagnostics.error(
      name,
      CDS.provider_contract,
      'Only a projection view has a provider contract. Remove it, or write AS PROJECTION ON.',
    );
};

export const implementingClass: Check = ({ definition: { implementation }, globals, diagnostics }) => {
  // A table function is activated before its class exists.
  const [owner] = implementation ?? [];
  if (owner && !globals.holds('CLAS', owner.upper)) diagnostics.doubt(owner, { name: owner.upper, use: 'class' });
};

export const formFitsKind: Check = ({ definition: { kind, isRoot, selects }, name, diagnostics }) => {
  const associations = selects.flatMap((each) => each.associations);
  const rare = selects.find(({ operator = '' }) => /^(EXCEPT|INTERSECT)$/.test(operator));
  const isTabular = kind === 'table_function' || kind === 'hierarchy';
  if (rare && kind === 'view')
    diagnostics.error(rare.at, CDS.union_elements, `A classic view has no ${rare.operator}.`);
  diagnostics.refuse(GENERAL.syntax, [
    [isTabular && isRoot && name, `${name.text} is ${NOUNS[kind]}, which cannot be a root. Remove ROOT.`],
    [isTabular && associations[0]?.name, `${name.text} is ${NOUNS[kind]}, which cannot define associations.`],
    [
      kind === 'view' && associations.find(({ inWords }) => inWords !== undefined)?.target,
      'A classic view has its cardinalities in numbers, such as [0..1].',
    ],
  ]);
};
