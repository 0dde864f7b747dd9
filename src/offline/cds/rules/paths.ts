// Which associations a path can follow.

import { CDS } from '../explanations.js';
import { NOUNS } from '../names.js';
import { checkArguments } from '../paths.js';
import { type Expression, type Filter, isAggregate, isReuse, lastStep, type Path, pathsOf } from '../syntax/tree.js';
import { type Context, needsRelease } from './context.js';
import type { Position } from './positions.js';

/** A cast alone leaves a field usable, and so does the association `own` itself. */
function isCalculated(value: Expression, own: string | undefined, scope: Context['scope']): boolean {
  return value.kind === 'call' && value.name.upper === 'CAST'
    ? value.operands.some((each) => isCalculated(each, own, scope))
    : value.kind !== 'path' || scope.ofPath(value).joins.some(({ name }) => name !== own);
}

function checkJoins(path: Path, position: Position, context: Context): void {
  const { definition, name, select, scope, globals, diagnostics } = context;
  const { at } = path;
  const { joins, source, kind } = scope.ofPath(path);
  const own = source ? undefined : select.associations.find((each) => each.name.upper === joins[0]?.name);
  if (joins.length === 0 || definition.contract === 'ANALYTICAL_QUERY') return;
  if (position === 'association' || position === 'filter') {
    // The condition of an association names its own target.
    const isOwn = joins.length === 1 && own?.on && own.on.at.start <= at.start && at.end <= own.on.at.end;
    const text = 'This condition cannot follow an association. Join its target, or use a view below this one.';
    // SAP's own DDIC-based views expose associations whose condition does.
    const isTolerated = definition.kind === 'view' && position === 'association';
    if (!isOwn) diagnostics[isTolerated ? 'warning' : 'error'](at, CDS.path_not_joinable, text);
    return;
  }
  for (const [index, step] of path.steps.slice(-joins.length - 1, -1).entries()) {
    const target = step.arguments ? undefined : globals.entity(joins[index]?.target ?? '');
    if (target) checkArguments(step, target, scope);
  }
  const isEntity = definition.kind === 'view_entity';
  const unreadable = joins
    .map(({ target = '' }) => globals.entity(target))
    .find((each) => each && (/^(abstract|custom)$/.test(each.kind) || (isEntity && each.kind === 'projection')));
  const calculated = pathsOf(own?.on)
    .filter(isReuse)
    .map((each) => select.items.find((item) => item.name?.upper === lastStep(each).name.upper))
    .find((item) => item?.value && isCalculated(item.value, own?.name.upper, scope));
  if (own?.role === 'composition' && isEntity && position !== 'group')
    diagnostics.error(at, CDS.composition_path, 'A view entity cannot read elements through its own composition.');
  diagnostics.refuse(CDS.path_not_joinable, [
    [
      unreadable && at,
      `This path leads to ${unreadable && NOUNS[unreadable.kind]}, which no view can read. Expose the association instead.`,
    ],
    [own?.target.upper === name.upper && at, 'A view cannot follow an association to itself. Expose it instead.'],
    [
      own && definition.kind === 'projection' && at,
      'A projection can only expose an association that it defines. Read the element in its base view.',
    ],
    [
      calculated && at,
      `The condition of ${own?.name.text} uses the element ${calculated?.name?.text}, which is no plain field of a data source, so only a view on this one can follow it.`,
    ],
    [
      definition.kind === 'projection' && kind === 'association' && at,
      'A projection exposes the associations of its base, not those at the end of a path.',
    ],
    [
      position === 'join' && definition.kind !== 'hierarchy' && at,
      'The condition of a join cannot follow an association. Join its target.',
    ],
  ]);
}

function checkFilter(
  { at, condition, joinType, where, inWords }: Filter,
  { definition: { kind }, diagnostics }: Context,
): void {
  diagnostics.refuse(CDS.path_not_joinable, [
    [!condition && !joinType && at, 'The brackets need a condition.'],
    [!joinType && where, 'In a filter, WHERE follows only INNER or LEFT OUTER. Leave it out.'],
    [kind === 'view' && inWords && at, 'A classic view writes the cardinality of a filter as 1: or *:.'],
    [kind === 'projection' && joinType, 'In a projection, a path has no join type.'],
  ]);
}

function checkReuse(path: Path, context: Context): void {
  const { definition, select, diagnostics } = context;
  const { value } = select.items.find(({ name }) => name?.upper === path.steps[1]?.name.upper) ?? {};
  needsRelease(context, 756, path.at, '$projection in the element list');
  const isRefused = value && (isAggregate(value) || /^(parameter|session)$/.test(value.kind));
  const text = '$projection is not meant for an aggregate, a parameter or a session variable. Repeat it here.';
  if (isRefused && definition.kind === 'view_entity') diagnostics.warning(path.at, CDS.expression_place, text);
}

export function checkPath(path: Path, isOperand: boolean, position: Position, context: Context): void {
  const { definition, select, scope, diagnostics } = context;
  const meaning = scope.ofPath(path);
  const { name, filter, arguments: passed } = lastStep(path);
  if (isOperand && meaning.kind === 'association' && meaning.association.target && definition.kind !== 'hierarchy')
    diagnostics.error(
      name,
      CDS.association_as_operand,
      `"${name.text}" is an association. Name one of its elements: ${name.text}.element.`,
    );
  if (position === 'element' && isReuse(path)) checkReuse(path, context);
  for (const step of path.steps) if (step.filter) checkFilter(step.filter, context);
  const isLocal = position === 'association' && definition.kind === 'projection' && isReuse(path);
  const item = isLocal && select.items.find((each) => each.name?.upper === name.upper);
  const isForeign = item && (item.virtual || scope.ofItem(item).joins.length > 0);
  const isAnalytical = definition.contract === 'ANALYTICAL_QUERY';
  diagnostics.refuse(CDS.path_not_joinable, [
    [
      isForeign && !isAnalytical && name,
      'In a projection, the condition of an association uses only elements of the base, no virtual one and no path.',
    ],
    [filter?.joinType, 'An association that is only exposed has no join type.'],
    [
      !isAnalytical && meaning.kind === 'association' && passed?.[0]?.name,
      'An association that is only exposed is passed no parameters.',
    ],
  ]);
  checkJoins(path, position, context);
  const isLocalized = select.items.some((each) => each.isLocalized && each.value === path);
  const isProjected = definition.kind === 'projection' && !isAnalytical && !isLocalized;
  const place = /where|having/.test(position)
    ? position.toUpperCase()
    : isProjected && position === 'element' && 'a projection';
  const step = place ? meaning.toMany?.name : undefined;
  // Where the base is not seen, a redefined composition is only taken to be to-many.
  const isGuessed = select.redefinitions.some(
    (each) =>
      each.name?.upper === step?.upper && each.value?.kind === 'path' && scope.ofPath(each.value).kind === 'unknown',
  );
  if (step && !isGuessed)
    diagnostics.error(
      step,
      CDS.to_many_in_condition,
      `${step.text} can find several rows, so ${place} cannot use it. Filter it to one: ${step.text}[1: …].`,
    );
}
