// What each release brought to CDS, beyond its functions and operands. From SAP's release news.

import type { Entity } from '../../model/entity.js';
import type { Span } from '../../parsing/token.js';
import { isBefore, NEWEST } from '../../release.js';
import { NOUNS } from '../names.js';
import { isAggregate, isComparison, partsOf } from '../syntax/tree.js';
import { type Check, needsRelease } from './context.js';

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
const CONTRACTS: Record<string, number> = {
  TRANSACTIONAL_QUERY: 756,
  TRANSACTIONAL_INTERFACE: 757,
  ANALYTICAL_QUERY: 757,
  SQL_QUERY: 816,
};

export const releases: Check = (context) => {
  const { definition, name, globals } = context;
  if (!isBefore(NEWEST.release, globals.settings.language)) return;
  const { kind, contract = '', isRoot, parameters, selects } = definition;
  const associations = selects.flatMap((each) => each.associations);
  const joins = selects.flatMap((each) => each.joins);
  const parts = selects
    .flatMap(({ items, where, having }) => [...items.map(({ value }) => value), where, having])
    .concat(joins.map(({ on }) => on))
    .flatMap((each) => partsOf(each));
  const calls = parts.filter((each) => each.kind === 'call');
  const casts = calls.filter((each) => each.name.upper === 'CAST');
  const comparisons = parts.filter(isComparison);
  const branch = (operators: RegExp): Span | undefined =>
    selects.find(({ operator = '' }) => operators.test(operator))?.at;
  const isEntity = kind === 'view_entity';
  const features: [since: number | undefined, at: Span | false | undefined, what: string][] = [
    [RELEASES[kind], name, NOUNS[kind].replace('a', 'A')],
    [CONTRACTS[contract], name, `The provider contract ${contract}`],
    [740.08, parameters[0]?.at, 'A parameter'],
    [750, casts.find(({ type }) => type?.isBuiltIn === false)?.at, 'A cast to a data element'],
    [750, casts.find(({ operands }) => operands[0]?.kind === 'case')?.at, 'A cast of CASE'],
    [751, casts.find(({ operands }) => operands.some(isAggregate))?.at, 'A cast of an aggregate'],
    [751, calls.find(({ name, type }) => name.upper === 'AVG' && type)?.at, 'AVG with AS'],
    [751, joins.find((each) => each.kind === 'CROSS')?.sources.at(-1)?.name, 'CROSS JOIN'],
    [751, associations.find(({ defaultFilter }) => defaultFilter)?.target, 'WITH DEFAULT FILTER'],
    [753, comparisons.find(({ operator }) => operator === 'IS INITIAL')?.at, 'IS INITIAL'],
    [754, isRoot && name, 'A root entity'],
    [754, associations.find(({ role }) => role !== 'association')?.target, 'A composition or an association to parent'],
    [755, kind === 'projection' && associations[0]?.target, 'An association that a projection defines'],
    [756, branch(/^(EXCEPT|INTERSECT)$/), 'EXCEPT or INTERSECT'],
    [756, isEntity && branch(/^UNION/), 'UNION in a view entity'],
    [756, isEntity && selects.find(({ isDistinct }) => isDistinct)?.at, 'DISTINCT in a view entity'],
    [
      756,
      isEntity &&
        comparisons.flatMap(({ operands }) => operands).find((each) => /^(arithmetic|case)$/.test(each.kind))?.at,
      'A calculation or CASE in a comparison',
    ],
    [756, selects[0]?.redefinitions[0]?.at, 'REDEFINE ASSOCIATION'],
    [758, contract === 'TRANSACTIONAL_INTERFACE' && selects[0]?.where?.at, 'WHERE in a transactional interface'],
    [758, associations.find(({ inWords }) => inWords)?.target, 'A cardinality in words'],
  ];
  for (const [since, at, what] of features) if (since && at) needsRelease(context, since, at, what);
};
