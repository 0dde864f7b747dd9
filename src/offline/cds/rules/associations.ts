// Associations, and the compositions that make a business object's tree.

import { GENERAL } from '../../diagnostics/explanations.js';
import type { Entity } from '../../model/entity.js';
import type { Rule } from '../../rule.js';
import { CDS } from '../explanations.js';
import { NOUNS } from '../names.js';
import { type AssociationDefinition, type Item, lastStep, partsOf, pathsOf, type Select } from '../syntax/tree.js';
import { type Check, type Context, keysOf } from './context.js';
import { checkLength, checkUnique, namesIn } from './names.js';

function exposures({ name }: AssociationDefinition, { select }: Context): Item[] {
  return select.items.filter(
    ({ value }) => value?.kind === 'path' && value.steps.length === 1 && value.steps[0].name.upper === name.upper,
  );
}

/** The names of the sources' elements that the element list uses anywhere. */
function usedFields({ select }: Context): Set<string> {
  return new Set(select.items.flatMap(({ value }) => pathsOf(value).map((path) => lastStep(path).name.upper)));
}

/** Public exports hold classic views with stale conditions, in associations that nothing uses. */
export function withoutIdleConditions(select: Select): Select {
  const { items, where, having, joins } = select;
  const paths = [...items.map(({ value }) => value), where, having, ...joins.map(({ on }) => on)].flatMap((each) =>
    pathsOf(each),
  );
  const used = new Set(paths.flatMap(({ steps }) => steps.map(({ name }) => name.upper)));
  const associations = select.associations.map((each) =>
    each.role !== 'association' || used.has(each.name.upper) ? each : { ...each, on: undefined },
  );
  return { ...select, associations };
}

function checkComposition({ target }: AssociationDefinition, child: Entity, context: Context): void {
  const { name, entity, diagnostics } = context;
  const error = (rule: Rule, text: string): void => diagnostics.error(target, rule, text);
  const parent = child.associations.find(({ role }) => role === 'parent');
  if (child.isRoot)
    error(CDS.composition_child, `${target.text} is a root entity, so it cannot be the child of a composition.`);
  else if (parent ? parent.target !== name.upper : !child.open)
    error(CDS.composition_child, `The child ${target.text} needs an ASSOCIATION TO PARENT ${name.text}.`);
  if (!entity || entity.kind === 'abstract' || parent?.target !== name.upper) return;
  const keys = keysOf(entity);
  const stray = parent.targetFields?.find((field) => !entity.elements.some((each) => each.key && each.name === field));
  if (stray)
    error(
      CDS.parent_key,
      `${target.text} finds its parent by ${stray.toLowerCase()}, so that must be a key element here.`,
    );
  const unused = keys.find((key) => !parent.targetFields?.includes(key));
  if (unused && parent.targetFields?.length)
    error(
      CDS.parent_key,
      `The association to parent of ${target.text} must use every key element of this entity, but lacks ${unused.toLowerCase()}.`,
    );
}

function checkToParent(association: AssociationDefinition, parent: Entity | undefined, context: Context): void {
  const { definition, select, scope, diagnostics } = context;
  const { name, target, on } = association;
  if (definition.isRoot)
    diagnostics.error(target, CDS.root_with_parent, 'A root entity has no parent. Remove ROOT, or TO PARENT.');
  if (select.associations.find(({ role }) => role === 'parent') !== association)
    diagnostics.error(target, CDS.second_parent, 'An entity has only one association to parent.');
  if (definition.kind === 'abstract') return;
  if (!select.items.some(({ key }) => key))
    diagnostics.error(name, CDS.child_without_key, 'An entity with a parent needs a key element.');
  const direct = pathsOf(on).find((path) => scope.ofPath(path).source);
  const odd = partsOf(on).find(
    (part) => part.kind !== 'path' && !('operator' in part && /^(=|AND)$/.test(part.operator)),
  );
  const fields = pathsOf(on).map(({ steps }) => steps.map((step) => step.name.upper).join('.'));
  const subject = 'The condition of an association to parent';
  diagnostics.refuse(CDS.parent_condition, [
    [definition.kind === 'view_entity' && direct?.at, `${subject} names own elements with $projection.`],
    [odd?.at, `${subject} only compares elements, with = and AND.`],
    [new Set(fields).size < fields.length && on?.at, `${subject} names each element once.`],
  ]);
  // Public exports hold a table as the parent, found by a part of its key.
  if (!parent || parent.open || !on || parent.kind === 'table') return;
  const used = scope.ofAssociation(association).targetFields ?? [];
  const stray = used.find((field) => parent.elements.some((each) => each.name === field && !each.key));
  const unused = keysOf(parent).find((key) => !used.includes(key));
  const isResolved = pathsOf(on).every((path) => scope.ofPath(path).kind !== 'unknown');
  if (stray)
    diagnostics.error(on.at, CDS.parent_key, `${stray.toLowerCase()} is no key element of the parent ${target.text}.`);
  else if (unused && isResolved)
    diagnostics.error(
      on.at,
      CDS.parent_key,
      `The condition must use every key element of ${target.text}, but lacks ${unused.toLowerCase()}.`,
    );
}

export const associations: Check = (context) => {
  const { definition, select, scope, diagnostics } = context;
  if (select.sources.length > 0) checkUnique(namesIn([...select.sources, ...select.associations]), 'name', diagnostics);
  for (const association of select.associations) {
    const { name, target, role } = association;
    const found = scope.entity(target);
    const entity = found.kind === 'unknown' || found.kind === 'other' ? undefined : found;
    checkLength(name, diagnostics);
    const isDeclared = select.sources.length === 0 && !definition.isExtension;
    const variable = partsOf(association.on).find(
      ({ kind }) => kind === 'parameter' || (kind === 'session' && definition.kind === 'abstract'),
    );
    const described = `${target.text} is ${entity && NOUNS[entity.kind]}`;
    const unfit = `${described}, which cannot be the target here.`;
    diagnostics.refuse(CDS.wrong_source, [
      [entity?.kind === 'dictionary_view' && /^(view_entity|projection)$/.test(definition.kind) && target, unfit],
      [entity?.kind === 'projection' && definition.kind === 'view' && target, unfit],
      [entity?.kind === 'projection' && /^(abstract|custom)$/.test(definition.kind) && target, unfit, 'warning'],
    ]);
    const needsOn = role === 'association' || (role === 'parent' && entity && entity.kind !== 'abstract');
    diagnostics.refuse(GENERAL.syntax, [
      [isDeclared && needsOn && !association.on && target, 'This association needs an ON condition.'],
      [isDeclared && variable?.at, 'In this entity, the condition of an association compares elements and literals.'],
    ]);
    if (role === 'association') continue;
    const twin = select.associations.find((each) => each.role !== 'association' && each.target.upper === target.upper);
    const isUnfit = /^(table_function|hierarchy|projection|dictionary_view)$/.test(entity?.kind ?? '');
    diagnostics.refuse(CDS.composition_child, [
      [twin !== association && role === 'composition' && target, `${target.text} is a parent or child here already.`],
      [isUnfit && definition.kind !== 'projection' && target, `${described}, which cannot be a parent or child here.`],
    ]);
    const noun = role === 'parent' ? 'association to parent' : 'composition';
    if (definition.kind === 'projection')
      diagnostics.error(
        target,
        CDS.projection_composition,
        `A projection cannot define a new ${noun}. Expose that of its base with REDIRECTED TO.`,
      );
    else if (target.upper === context.name.upper)
      diagnostics.error(target, CDS.composition_child, `An entity cannot be the target of its own ${noun}.`);
    else if (role === 'parent') checkToParent(association, entity, context);
    else if (entity) checkComposition(association, entity, context);
    const [exposed, again] = exposures(association, context);
    if (!exposed)
      diagnostics.error(name, CDS.not_exposed, `The ${noun} ${name.text} must be listed among the elements.`);
    else if (!again && exposed.name?.upper !== name.upper)
      diagnostics.error(exposed.at, CDS.not_exposed, `The ${noun} ${name.text} must be listed under its own name.`);
  }
};

/** The parent has this fault too, but it is repaired here. */
export const namesItsParent: Check = ({ definition, name, entity, select, scope, globals, diagnostics }) => {
  if (!entity || entity.open || definition.isRoot || entity.associations.some(({ role }) => role === 'parent')) return;
  for (const item of select.items) {
    const meaning = scope.ofItem(item);
    const target = meaning.kind === 'association' && meaning.association.target;
    const owner = target ? globals.entity(target) : undefined;
    if (!owner?.associations.some((each) => each.role === 'composition' && each.target === name.upper)) continue;
    const phrase = definition.kind === 'projection' ? 'REDIRECTED TO PARENT' : 'ASSOCIATION TO PARENT';
    const text = `${owner.name.toLowerCase()} has a composition of this entity, so the way back needs ${phrase}.`;
    diagnostics.error(item.name ?? item.at, CDS.parent_missing, text);
  }
};

/** Whoever follows an exposed association joins by the fields of its condition. */
export const exposedConditions: Check = (context) => {
  const { definition, select, scope, diagnostics } = context;
  if (scope.isOpen || select.sources.length === 0 || definition.contract === 'ANALYTICAL_QUERY') return;
  const used = usedFields(context);
  const text = (field: string, association: string): string =>
    `The condition of the exposed association ${association} uses ${field.toLowerCase()}, so that must be in the element list.`;
  for (const association of select.associations.filter((each) => exposures(each, context).length > 0)) {
    for (const path of pathsOf(association.on)) {
      const meaning = scope.ofPath(path);
      const isClient = /^(MANDT|CLIENT)$/.test(lastStep(path).name.upper);
      if (meaning.kind === 'element' && meaning.source && !used.has(meaning.name) && !isClient)
        diagnostics.error(path.at, CDS.condition_field_hidden, text(meaning.name, association.name.text));
    }
  }
  for (const item of select.items) {
    const meaning = scope.ofItem(item);
    if (meaning.kind !== 'association' || !item.name || item.value?.kind !== 'path') continue;
    const hidden =
      meaning.source && meaning.joins.length === 0 && meaning.association.ownFields?.find((field) => !used.has(field));
    if (hidden && definition.kind !== 'view')
      diagnostics.error(item.name, CDS.condition_field_hidden, text(hidden, item.name.text));
    if (lastStep(item.value).filter?.condition && !item.hasAlias && definition.kind !== 'view')
      diagnostics.error(
        item.name,
        CDS.alias_missing,
        'An association that is exposed with a filter needs a new name. Add AS and an alias.',
      );
  }
};
