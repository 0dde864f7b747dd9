// GROUP BY and the branches of a union.

import type { Association } from '../../model/entity.js';
import { areComparableInCds } from '../../model/sql/comparability.js';
import { builtInText, clash, decimalsOf, isNoneOf, isOneOf, unequal, widthOf } from '../../model/sql/types.js';
import type { Type } from '../../model/types/type.js';
import { isSet } from '../../parsing/annotations.js';
import type { Span } from '../../parsing/token.js';
import { ASSOCIATION_NAME } from '../build.js';
import { CDS } from '../explanations.js';
import { type Expression, isAggregate, lastStep, type Path, partsOf, pathsOf, type Select } from '../syntax/tree.js';
import type { Check, Context } from './context.js';

const outsideAggregates = (expression: Expression): boolean => !isAggregate(expression);

function written({ part, start, end }: Span): string {
  return part.text.slice(start, end);
}

export const grouping: Check = ({
  definition,
  select: { items, groupBy, having, where, joins },
  scope,
  diagnostics,
}) => {
  for (const call of [where, ...joins.map(({ on }) => on), ...(groupBy ?? [])]
    .flatMap((each) => partsOf(each))
    .filter(isAggregate))
    diagnostics.error(
      call.at,
      CDS.aggregate_place,
      'An aggregate can only stand in the element list or behind HAVING.',
    );
  if (having && !groupBy)
    diagnostics.error(having.at, CDS.not_grouped, 'HAVING needs GROUP BY. Without groups, write WHERE.');
  const values = [...items.map(({ value }) => value), having];
  const aggregates = values.flatMap((value) => partsOf(value, outsideAggregates)).filter(isAggregate);
  for (const inner of aggregates.flatMap((call) => partsOf(call).slice(1)).filter(isAggregate))
    diagnostics.error(inner.at, CDS.aggregate_place, 'Aggregates cannot be nested.');
  if ((aggregates.length === 0 && !groupBy) || definition.kind === 'projection' || scope.isOpen) return;
  const behindAlias = (path: Path): Path[] =>
    path.steps[0].name.upper === '$PROJECTION'
      ? pathsOf(items.find(({ name }) => name?.upper === path.steps[1]?.name.upper)?.value)
      : [];
  const grouped = (groupBy ?? []).flatMap((each) => pathsOf(each)).flatMap((path) => [path, ...behindAlias(path)]);
  const isGrouped = (path: Path): boolean =>
    grouped.some((other) => {
      const [one, two] = [scope.ofPath(path).source, scope.ofPath(other).source];
      return lastStep(other).name.upper === lastStep(path).name.upper && (!one || !two || one === two);
    });
  for (const path of values.flatMap((value) => pathsOf(value, outsideAggregates))) {
    const { kind } = scope.ofPath(path);
    const name = lastStep(path).name.upper;
    const mayBeAssociation =
      kind === 'association' || (kind === 'unknown' && (ASSOCIATION_NAME.test(name) || name.startsWith('TO_')));
    // A classic view groups by its client anyway.
    const isClient = definition.kind === 'view' && /^(MANDT|CLIENT|RCLNT)$/.test(name);
    if (mayBeAssociation || isClient || path.steps[0].name.upper === '$PROJECTION' || isGrouped(path)) continue;
    const advice = groupBy ? 'Add it to GROUP BY.' : `Add GROUP BY ${written(path.at)} behind the element list.`;
    diagnostics.error(path.at, CDS.not_grouped, `"${written(path.at)}" is neither aggregated nor grouped. ${advice}`);
  }
};

function unites(a: Type, b: Type, isEntity: boolean): boolean {
  const differs = (types: string, partners: string): boolean =>
    (isOneOf(a, types) && isNoneOf(b, partners)) || (isOneOf(b, types) && isNoneOf(a, partners));
  const areDigits = isOneOf(a, 'NUMC DATS TIMS') && isOneOf(b, 'NUMC DATS TIMS');
  const loners = isEntity ? ['CURR', 'UNIT', 'CUKY', 'DATN', 'TIMN', 'STRING'] : [];
  const isUnequal = (size: (type: Type) => number): boolean => unequal(size(a), size(b));
  const needsLength =
    areDigits || (isOneOf(a, 'CHAR LANG') && isOneOf(b, 'NUMC LANG')) || (isOneOf(a, 'LANG') && isOneOf(b, 'CHAR'));
  return (
    !clash(a, b) &&
    (areComparableInCds(a, b) || [a, b].every((each) => isOneOf(each, 'NUMC LANG'))) &&
    !(needsLength && isUnequal(widthOf)) &&
    !(isEntity && isOneOf(a, 'CURR') && isUnequal(decimalsOf)) &&
    !loners.some((each) => differs(each, each))
  );
}

/** As far as both are known. */
function areAlike(a: Association, b: Association): boolean {
  const [fields, others] = [a, b].map(({ targetFields }) => [...new Set(targetFields)].sort().join());
  return (
    !a.target ||
    !b.target ||
    (a.target === b.target && a.toMany === b.toMany && (!fields || !others || fields === others))
  );
}

/** `branches` has one context for each SELECT. */
export function checkUnion(branches: Context[]): void {
  const [head, ...rest] = branches;
  if (!head) return;
  const { definition, select: first, diagnostics } = head;
  const { kind, annotations, nameList } = definition;
  const others = rest.map(({ select }) => select);
  if ([first, ...others].some(({ items, isOpen }) => isOpen || items.some(({ star }) => star))) return;
  if (others[0] && kind === 'view_entity' && !isSet(annotations, 'METADATA.IGNOREPROPAGATEDANNOTATIONS'))
    diagnostics.error(
      others[0].at,
      CDS.union_annotation,
      'A view entity with several branches needs @Metadata.ignorePropagatedAnnotations: true.',
    );
  const composition =
    others[0] &&
    first.associations.find(
      ({ role }) => role === 'composition' || (role === 'parent' && !others[0]?.operator?.startsWith('UNION')),
    );
  if (composition)
    diagnostics.error(
      composition.target,
      CDS.union_elements,
      `A view with ${others[0]?.operator} cannot define ${composition.role === 'parent' ? 'an association to parent' : 'a composition'}.`,
    );
  // A classic view adds the client column to the branches that lack it.
  const counted = (items: Select['items']): number =>
    items.filter(({ name }) => kind !== 'view' || !/^(MANDT|CLIENT)$/.test(name?.upper ?? '')).length;
  for (const { select, scope } of rest) {
    const { at, items } = select;
    if (items.length !== first.items.length && counted(items) !== counted(first.items)) {
      diagnostics.error(
        at,
        CDS.union_elements,
        `This branch has ${items.length} elements, but the first has ${first.items.length}.`,
      );
      continue;
    }
    for (const [index, item] of items.length === first.items.length ? items.entries() : []) {
      const { name, key, annotations: own } = item;
      const model = first.items[index];
      if (!name || !model?.name) continue;
      const error = (text: string): void => diagnostics.error(name, CDS.union_elements, text);
      const [one, other] = [head.scope.ofItem(model), scope.ofItem(item)];
      const isLiteral = [model, item].some(({ value }) => value?.kind === 'literal');
      if (
        one.kind === 'element' &&
        other.kind === 'element' &&
        (isLiteral ? clash(one.type, other.type) : !unites(one.type, other.type, kind !== 'view'))
      )
        error(
          `"${name.text}" has the type ${builtInText(other.type)}, but ${builtInText(one.type)} in the first branch. Cast it.`,
        );
      if (one.kind === 'association' && other.kind === 'association' && !areAlike(one.association, other.association))
        error(`${name.text} needs the same target, cardinality and condition in every branch.`);
      if ([one.kind, other.kind].sort().join() === 'association,element')
        error(`${name.text} must be an association in all branches or in none.`);
      if (name.upper !== model.name.upper && !nameList)
        error(`The first branch calls this element ${model.name.text}. Both need the same name.`);
      if (kind === 'view') continue;
      if (key !== model.key) error(`"${name.text}" must be a key element in all branches or in none.`);
      if (own.length > 0) error('Only the elements of the first branch can have annotations.');
    }
  }
}
