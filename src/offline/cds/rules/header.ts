// What concerns a data definition as a whole.

import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { GENERAL } from '../../diagnostics/explanations.js';
import { DICTIONARY } from '../../dictionary/explanations.js';
import type { Entity } from '../../model/entity.js';
import { annotation, type Value } from '../../parsing/annotations.js';
import type { Span, Token } from '../../parsing/token.js';
import type { Globals } from '../../workspace/globals.js';
import { CDS } from '../explanations.js';
import { NOUNS } from '../names.js';
import { type Check, needsRelease, refuse } from './context.js';

const LONGEST_SQL_VIEW_NAME = 16;
const LONGEST_NAME = 30;

const RELEASES: Partial<Record<Entity['kind'], number>> = {
  table_function: 750,
  abstract: 753,
  hierarchy: 753,
  custom: 754,
  projection: 754,
  view_entity: 755,
  table: 816,
  other: 816,
};
const CONTRACTS: Record<string, number> = { TRANSACTIONAL_INTERFACE: 757, ANALYTICAL_QUERY: 757, SQL_QUERY: 816 };

export function checkLength(name: Token | undefined, diagnostics: Diagnostics, longest = LONGEST_NAME): void {
  if (name && name.upper.length > longest)
    diagnostics.error(name, GENERAL.name_too_long, `The name "${name.text}" is longer than ${longest} characters.`);
}

export function checkStatedName(stated: Token, name: string, diagnostics: Diagnostics): void {
  checkLength(stated, diagnostics);
  if (stated.upper !== name)
    diagnostics.error(
      stated,
      DICTIONARY.name_differs,
      `The source defines ${stated.upper}, not ${name}. Both names must be the same.`,
      'cds_parser_error',
    );
}

/** Reports each name that an earlier one has already. */
export function checkUnique(names: (Token | undefined)[], noun: string, diagnostics: Diagnostics): void {
  const seen = new Set<string>();
  for (const token of names.filter((each) => each !== undefined)) {
    if (seen.has(token.upper))
      diagnostics.error(token, DICTIONARY.duplicate_name, `The ${noun} "${token.text}" occurs twice.`);
    seen.add(token.upper);
  }
}

/** Of a classic view or of its extension. */
export function checkSqlName({ at, text }: Value, globals: Globals, diagnostics: Diagnostics): void {
  refuse(diagnostics, CDS.sql_view_name, [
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
  refuse(diagnostics, CDS.sql_view_name, [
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

export const releases: Check = (context) => {
  const { definition, name } = context;
  const { kind, contract, isRoot, parameters, selects } = definition;
  const needs = (release = 0, at: Span | false | undefined, what: string): void => {
    if (at) needsRelease(context, release, at, what);
  };
  const associations = selects.flatMap((each) => each.associations);
  needs(RELEASES[kind], name, NOUNS[kind].replace('a', 'A'));
  needs(CONTRACTS[contract ?? ''], name, `The provider contract ${contract}`);
  needs(758, contract === 'TRANSACTIONAL_INTERFACE' && selects[0]?.where?.at, 'WHERE in a transactional interface');
  needs(754, isRoot && name, 'A root entity');
  needs(740.08, parameters[0]?.at, 'A parameter');
  needs(
    754,
    associations.find(({ role }) => role !== 'association')?.target,
    'A composition or an association to parent',
  );
  needs(758, associations.find(({ inWords }) => inWords)?.target, 'A cardinality in words');
  const rare = selects.find(({ operator = '' }) => /^(EXCEPT|INTERSECT)$/.test(operator));
  needs(756, rare?.at, `${rare?.operator}`);
  const isTabular = kind === 'table_function' || kind === 'hierarchy';
  refuse(context.diagnostics, CDS.union_elements, [
    [kind === 'view' && rare?.at, `A classic view has no ${rare?.operator}.`],
  ]);
  refuse(context.diagnostics, GENERAL.syntax, [
    [isTabular && isRoot && name, `${name.text} is ${NOUNS[kind]}, which cannot be a root. Remove ROOT.`],
    [isTabular && associations[0]?.name, `${name.text} is ${NOUNS[kind]}, which cannot define associations.`],
    [
      kind === 'view' && associations.find(({ inWords }) => inWords !== undefined)?.target,
      'A classic view has its cardinalities in numbers, such as [0..1].',
    ],
  ]);
};
