// Projections with the provider contract ANALYTICAL_QUERY.

import type { Breach } from '../../diagnostics/diagnostics.js';
import { isNoneOf } from '../../model/sql/types.js';
import { annotation } from '../../parsing/annotations.js';
import { isBefore } from '../../release.js';
import { definitionOf } from '../definitions.js';
import { CDS } from '../explanations.js';
import { type Expression, type Item, isAggregate, partsOf, pathsOf } from '../syntax/tree.js';
import type { Check, Context } from './context.js';
import { checkLength } from './names.js';

const FUNCTIONS = /^(CAST|CURR_TO_DECFLOAT_AMOUNT|GET_NUMERIC_VALUE|DATS_DAYS_BETWEEN|DATS_ADD_DAYS|\w+_CONVERSION)$/;

function caseBreaches(value: Expression | undefined, isFormula: boolean): Breach[] {
  if (value?.kind !== 'case') return [];
  const { at, operands, results = [], otherwise } = value;
  const isNull = !otherwise || (otherwise.kind === 'literal' && otherwise.isNull);
  return [
    [operands.length - results.length > 1 && at, 'In an analytical query, CASE has one WHEN, with a condition.'],
    [isFormula && !otherwise && at, 'The CASE of a formula needs ELSE.'],
    [!isFormula && !isNull && otherwise.at, 'A CASE with ELSE is a formula, and needs @Aggregation.default: #FORMULA.'],
  ];
}

function elementBreaches({ value, annotations }: Item, { scope }: Context): Breach[] {
  const isFormula = annotation(annotations, 'AGGREGATION.DEFAULT')?.value?.text === 'FORMULA';
  const literal = value?.kind === 'literal' ? value : undefined;
  return [
    [value?.kind === 'arithmetic' && !isFormula && value.at, 'A calculation needs @Aggregation.default: #FORMULA.'],
    [
      literal && (!literal.type || isNoneOf(scope.typeOf(literal), 'number UNIT CUKY')) && literal.at,
      "Here a literal is a typed number, unit or currency, such as abap.int4'1'.",
    ],
    ...caseBreaches(value, isFormula),
  ];
}

/** What the analytical engine lacked up to 7.58. It has gained more with each release since. */
function earlyBreaches(context: Context): Breach[] {
  const { select, scope } = context;
  const { items, where, associations } = select;
  const parts = [...items.map(({ value }) => value), where].flatMap((each) => partsOf(each));
  const calls = parts.filter((each) => each.kind === 'call');
  const calculated = parts.flatMap((each) => (each.kind === 'arithmetic' ? each.operands : []));
  return [
    [associations[0]?.target, 'An analytical query cannot define associations.'],
    [
      items.find((each) => scope.ofItem(each).kind === 'association')?.at,
      'An analytical query exposes no associations.',
    ],
    ...items.flatMap((each) => elementBreaches(each, context)),
    [
      calls.find(({ name, names }) => !names.some(Boolean) && !FUNCTIONS.test(name.upper))?.name,
      'An analytical query does not have this function.',
    ],
    [
      parts.find((each) => each.kind === 'session' && !each.name.upper.endsWith('_DATE'))?.at,
      'An analytical query has only the session variables system_date and user_date.',
    ],
    [
      [...calculated, ...pathsOf(where)].find((each) => each.kind === 'path' && scope.ofPath(each).joins.length > 0)
        ?.at,
      'An analytical query cannot follow an association in a calculation or in WHERE.',
    ],
  ];
}

export const analyticalQuery: Check = (context) => {
  const { definition, name, select, scope, globals, diagnostics } = context;
  if (definition.contract !== 'ANALYTICAL_QUERY') return;
  const [base] = scope.sources.values();
  const source = base?.kind === 'view_entity' ? definitionOf(base.name, globals) : undefined;
  const category = source && annotation(source.annotations, 'ANALYTICS.DATACATEGORY')?.value?.text;
  if (!annotation(definition.annotations, 'ANALYTICS.TECHNICALNAME')) checkLength(name, diagnostics, 28);
  diagnostics.refuse(CDS.provider_contract, [
    [
      annotation(definition.annotations, 'ACCESSCONTROL.AUTHORIZATIONCHECK')?.value?.text !== 'NOT_ALLOWED' && name,
      'An analytical query needs @AccessControl.authorizationCheck: #NOT_ALLOWED.',
    ],
    [
      source?.faults.length === 0 && !/^(CUBE|DIMENSION)$/.test(category ?? '') && name,
      'An analytical query is made on a view with @Analytics.dataCategory: #CUBE or #DIMENSION.',
    ],
    [select.items.find(({ key }) => key)?.at, 'An analytical query has no key elements.'],
    [
      select.items.flatMap(({ value }) => partsOf(value)).find(isAggregate)?.at,
      'An analytical query aggregates by @Aggregation.default, not by a function.',
    ],
    ...(isBefore(816, globals.settings.language) ? earlyBreaches(context) : []),
  ]);
};
