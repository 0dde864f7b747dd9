// What each release brought to ABAP SQL, beyond the keywords and functions that its parser dates.

import type { Span } from '../../../parsing/token.js';
import {
  isAggregate,
  isExpression,
  partsOf,
  type Query,
  type Source,
  type SqlStatement,
  type Term,
} from '../../sql/syntax/tree.js';
import type { Walk } from '../../walk/walk.js';
import { type Feature, feature } from './feature.js';

/** All that a statement holds, at any depth. */
interface Parts {
  queries: Query[];
  sources: Source[];
  terms: Term[];
}

function within(term: Term | undefined): Term[] {
  return term ? [term, ...partsOf(term).flatMap(within)] : [];
}

function gather({ body }: SqlStatement): Parts {
  const parts: Parts = { queries: [], sources: [], terms: [] };
  function addTerm(term: Term | undefined): void {
    for (const each of within(term)) {
      parts.terms.push(each);
      if (each.kind === 'subquery') addQuery(each.query);
    }
  }
  function addSource(source: Source): void {
    parts.sources.push(source);
    if (source.kind !== 'join') return;
    addSource(source.left);
    addSource(source.right);
    addTerm(source.on);
  }
  function addQuery(query: Query): void {
    parts.queries.push(query);
    for (const { from, items, where, groupBy = [], having } of query.selects) {
      addSource(from);
      for (const term of [...items.map(({ value }) => value), where, ...groupBy, having]) addTerm(term);
    }
  }
  if (body.query) addQuery(body.query);
  if (body.kind === 'change') body.conditions.forEach(addTerm);
  else for (const { query } of body.tables) addQuery(query);
  return parts;
}

const gathered = new WeakMap<SqlStatement, Parts>();

function sqlFeature(
  since: number,
  name: string,
  find: (parts: Parts, walk: Walk) => Span | false | undefined,
): Feature {
  return feature(since, name, ['Sql'], (statement, walk) => {
    const parts = gathered.get(statement) ?? gather(statement);
    gathered.set(statement, parts);
    return find(parts, walk);
  });
}

function term(since: number, name: string, test: (term: Term, walk: Walk) => unknown): Feature {
  return sqlFeature(since, name, ({ terms }, walk) => terms.find((each) => test(each, walk))?.at);
}

function inJoin(since: number, name: string, test: (term: Term, walk: Walk) => unknown): Feature {
  return sqlFeature(
    since,
    `${name} behind ON`,
    ({ sources }, walk) =>
      sources.flatMap((each) => (each.kind === 'join' ? within(each.on) : [])).find((each) => test(each, walk))?.at,
  );
}

/** For words that the tree does not keep. */
function holds({ at }: Term, { sentence }: Walk, word: string): boolean | undefined {
  return sentence?.tokens.some(({ upper, start }) => upper === word && start >= at.start && start < at.end);
}

function entityBesideTable({ sources }: Parts, { globals }: Walk): Span | false | undefined {
  const named = sources.filter((each) => each.kind === 'named');
  const ofKind = (kind: string): Span | undefined =>
    named.find(
      ({ name }) =>
        globals.entity(name.upper)?.kind === kind && (kind === 'table' || globals.holds('DDLS', name.upper)),
    )?.name;
  return named.length > 1 && ofKind('table') && ofKind('view');
}

function outerColumnInWhere({ queries, sources }: Parts): Span | undefined {
  const outer = sources.flatMap((each) =>
    each.kind === 'join' && each.side?.upper === 'LEFT' && each.right.kind === 'named'
      ? (each.right.alias ?? each.right.name).upper
      : [],
  );
  return within(queries[0]?.selects[0]?.where).find(
    (each) => each.kind === 'column' && outer.includes(each.source?.upper ?? ''),
  )?.at;
}

export const SQL_FEATURES: Feature[] = [
  sqlFeature(740.05, 'A column of the right side of an outer join behind WHERE', outerColumnInWhere),
  inJoin(740.08, 'OR', (each, walk) => each.kind === 'junction' && holds(each, walk, 'OR')),
  inJoin(740.08, 'LIKE or IN', (each) => each.kind === 'predicate' && /^(LIKE|IN)$/.test(each.test)),
  term(
    740.08,
    'An SQL expression inside an aggregate',
    (each) => isAggregate(each) && partsOf(each).some(isExpression),
  ),
  sqlFeature(
    740.08,
    'An SQL expression behind GROUP BY',
    ({ queries }) =>
      queries.flatMap(({ selects }) => selects.flatMap(({ groupBy = [] }) => groupBy)).find(isExpression)?.at,
  ),

  inJoin(750, 'A dynamic condition', ({ kind }) => kind === 'dynamic'),
  sqlFeature(750, 'A CDS entity beside a database table', entityBesideTable),
  term(
    750,
    'COALESCE with more than two arguments',
    (each) => each.kind === 'call' && each.name.upper === 'COALESCE' && each.operands.length > 2,
  ),
  feature(
    751,
    'An inline declaration of a cursor',
    ['Sql'],
    ({ body }) => body.kind === 'reading' && body.opens?.value.kind === 'inline' && body.opens.at,
  ),
  term(
    752,
    'LIKE inside CASE',
    (each) =>
      each.kind === 'case' &&
      each.tests.flatMap(within).some((part) => part.kind === 'predicate' && part.test === 'LIKE'),
  ),
  term(752, 'ORDER BY in a subquery', (each) => each.kind === 'subquery' && each.query.order),
  term(755, 'A frame of a window', (each, walk) => each.kind === 'call' && each.isWindow && holds(each, walk, 'ROWS')),
  term(
    755,
    'A list of operands before IN with a subquery',
    (each) => each.kind === 'predicate' && each.operands[0]?.kind === 'tuple' && each.operands[1]?.kind === 'subquery',
  ),
  sqlFeature(
    758,
    'A second internal table as data source',
    ({ sources }) => sources.filter((each) => each.kind === 'itab')[1]?.table.at,
  ),
];
