// Makes a business object of a behavior definition, its base and its extensions.
import { definitionOf } from '../cds/definitions.js';
import { UNKNOWN, type Unknown, unseen } from '../model/types/type.js';
import type { SourceObject } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';
import { type Behavior, type BehaviorNode, DRAFT_ACTIONS, isSeen, nodeNamed, offerOf } from './behavior.js';
import { allExtensions, definitionIn, extendedBy, ownerOf } from './definitions.js';
import { type Definition, type EntityBehavior, newOperation } from './syntax/tree.js';

/** What is in the workspace is not listed as unverified, even if its behavior is not. */
function unseenUnlessAtHand(name: string, globals: Globals): Unknown {
  return globals.find('DDLS', name) ? UNKNOWN : unseen(name, 'data_source');
}

function addMembers(node: BehaviorNode, { operations, fieldControls }: EntityBehavior): void {
  for (const operation of operations) {
    const { kind, name, keywords } = operation;
    if (keywords.has('EXTEND')) continue;
    if (!keywords.has('USE')) node.offers.push({ ...operation, origin: keywords });
    else {
      const used = isSeen(node.base) ? offerOf(node.base, kind, name.upper) : undefined;
      const [parameter, result] = [operation.parameter ?? used?.parameter, operation.result ?? used?.result];
      node.offers.push({ ...operation, parameter, result, origin: used?.origin });
    }
  }
  for (const { keywords, fields } of fieldControls)
    for (const { upper } of fields)
      node.fields.set(upper, new Set([...(node.fields.get(upper) ?? []), ...keywords.keys()]));
}

/** The characteristics of the base's fields, under the names that the projection gives them. */
function projectedFields(name: string, { fields }: BehaviorNode, globals: Globals): BehaviorNode['fields'] {
  const own = new Map(fields);
  for (const { name: field, value, hasAlias } of definitionOf(name, globals)?.selects[0]?.items ?? []) {
    const isRenamed = value?.kind === 'path' && value.steps.length === 1;
    const words = isRenamed ? fields.get(value.steps[0].name.upper) : undefined;
    if (field && words) own.set(field.upper, words);
    else if (field && hasAlias && isRenamed) own.delete(field.upper);
  }
  return own;
}

function addNode(behavior: Behavior, name: string, source: EntityBehavior, globals: Globals): void {
  const entity = globals.entity(name) ?? unseenUnlessAtHand(name, globals);
  const { base: whole } = behavior;
  const below = isSeen(entity) && isSeen(whole) ? whole.nodes.find((each) => each.name === entity.base) : undefined;
  const inherited = below ? projectedFields(name, below, globals) : new Map();
  const node: BehaviorNode = {
    name,
    alias: source.alias?.upper ?? name,
    behavior,
    source,
    entity,
    base: whole && (below ?? (isSeen(whole) ? UNKNOWN : whole)),
    offers: [],
    inherited,
    fields: new Map(inherited),
  };
  behavior.nodes.push(node);
  addMembers(node, source);
}

/** One that goes through an interface extends both that and its base, and names the entities as the interface does. */
function addExtension(behavior: Behavior, extension: Definition, extended: string | undefined, globals: Globals): void {
  const { name, definition } = behavior;
  const through =
    extension.using && extended !== name ? definitionIn(globals.find('BDEF', extension.using.upper)) : undefined;
  const nodeFor = (stated: string): BehaviorNode | undefined => {
    const view = through?.entities.find(
      (each) => (each.alias ?? each.name).upper === stated || each.name.upper === stated,
    );
    return nodeNamed(behavior, (view && globals.entity(view.name.upper)?.base) ?? stated);
  };
  const isMine = extended
    ? extended === name || (through !== undefined && globals.entity(extended)?.base === name)
    : extension.keywords.has('FOR PROJECTION') === (definition.kind === 'projection') &&
      extension.entities.some((each) => nodeFor(each.name.upper));
  if (!isMine) return;
  if (extension.faults.length > 0) behavior.open = UNKNOWN;
  for (const source of extension.entities) {
    const node = source.form === 'extend' ? nodeFor(source.name.upper) : undefined;
    if (node) addMembers(node, source);
    else if (source.form !== 'extend')
      addNode(behavior, ((!through && source.using) || source.name).upper, source, globals);
  }
}

function baseOf(name: string, globals: Globals): Behavior | Unknown {
  const entity = globals.entity(name);
  if (!entity?.base) return unseenUnlessAtHand(name, globals);
  const base = nodeOf(entity.base, globals);
  return isSeen(base) ? base.behavior : base;
}

/** An extension gives what it extends. */
export function behaviorIn(object: SourceObject, globals: Globals): Behavior | Unknown {
  const { name } = object;
  const definition = definitionIn(object);
  if (!definition?.kind) return UNKNOWN;
  const { kind, keywords, entities, faults } = definition;
  if (kind === 'extension') {
    const extended = extendedBy(object, globals);
    return extended ? behaviorOf(extended, globals) : UNKNOWN;
  }
  const base = kind === 'projection' || kind === 'interface' ? baseOf(name, globals) : undefined;
  const behavior: Behavior = {
    name,
    definition,
    nodes: [],
    base,
    isDraft: [...keywords.keys()].some((each) => each.endsWith(' DRAFT')),
    isExtensible: keywords.has('EXTENSIBLE'),
    open: faults.length > 0 || keywords.has('BY BOPF') ? UNKNOWN : undefined,
  };
  for (const source of entities) addNode(behavior, source.name.upper, source, globals);
  if (behavior.isExtensible)
    for (const each of allExtensions(globals)) addExtension(behavior, each.definition, each.extended, globals);
  const [root] = behavior.nodes;
  for (const upper of root && behavior.isDraft ? DRAFT_ACTIONS : []) {
    if (!root || offerOf(root, 'action', upper)) continue;
    const at = root.source.name;
    const implied = newOperation('action', { ...at, upper, text: upper }, new Map([['DRAFT', at]]));
    // Unless it is declared, Edit has feature control.
    if (upper === 'EDIT' && !base) implied.keywords.set('FEATURES:INSTANCE', at);
    root.offers.push({ ...implied, origin: implied.keywords });
  }
  return behavior;
}

function buildBehavior(name: string, globals: Globals): Behavior | Unknown | undefined {
  const object = globals.find('BDEF', name);
  return object && behaviorIn(object, globals);
}

export function behaviorOf(name: string, globals: Globals): Behavior | Unknown {
  return globals.get(buildBehavior, name) ?? unseenUnlessAtHand(name, globals);
}

/** The behavior of an entity, wherever it stands in its business object. */
export function nodeOf(name: string, globals: Globals): BehaviorNode | Unknown {
  const behavior = behaviorOf(ownerOf(name, globals) ?? name, globals);
  return isSeen(behavior) ? (behavior.nodes.find((each) => each.name === name) ?? UNKNOWN) : behavior;
}

/** The behavior of the entity that an association leads to. */
export function targetOf(
  { entity, behavior }: BehaviorNode,
  association: string,
  globals: Globals,
): BehaviorNode | Unknown {
  if (!isSeen(entity)) return entity;
  const found = entity.associations.find(({ name }) => name === association);
  const target = found?.target;
  if (!target) return found?.unseen ?? entity.open ?? UNKNOWN;
  return behavior.nodes.find(({ name }) => name === target) ?? nodeOf(target, globals);
}
