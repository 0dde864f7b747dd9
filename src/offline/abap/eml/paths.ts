// Finds the entities and associations that ABAP names.

import { type Behavior, type BehaviorNode, isSeen, nodeNamed, type Offer, offerOf } from '../../behavior/behavior.js';
import { behaviorOf, nodeOf, targetOf } from '../../behavior/build.js';
import {
  definitionIn,
  entityWithAlias,
  extensionWithPool,
  isBehaviorRuledOut,
  ownerOf,
} from '../../behavior/definitions.js';
import { nodeIn, offerIn, titleOf } from '../../behavior/names.js';
import { GENERAL } from '../../diagnostics/explanations.js';
import type { ClassSymbol } from '../../model/symbols.js';
import { UNKNOWN, type Unknown } from '../../model/types/type.js';
import type { Token } from '../../parsing/token.js';
import type { Walk } from '../walk/walk.js';
import { EML } from './explanations.js';
import type { Path } from './syntax/paths.js';

/** The name of an entity has a prefix, so a name without one is no entity that is merely unseen. */
const PREFIXED = /^[ZY/]|._/;

/** The name behind FOR BEHAVIOR OF or FOR EVENTS OF in the class pool that is being read. */
export function poolRoot({ unit, classes, globals }: Walk): string | undefined {
  const symbol = classes.get(unit.name) ?? (unit.kind === 'class' ? globals.class(unit.name) : undefined);
  const stated = isSeen(symbol) ? symbol.behavior : undefined;
  // The pool of an extension can state the base, and still names the entities as the interface does.
  return stated && (extensionWithPool(unit.name, globals) ?? stated);
}

export function poolBehavior(walk: Walk): Behavior | Unknown | undefined {
  const root = poolRoot(walk);
  return root === undefined ? undefined : behaviorOf(root, walk.globals);
}

/** False also where the global class is not seen. */
export function isOutsidePool(walk: Walk): boolean {
  const { unit, classes } = walk;
  const isUnseen = unit.kind === 'class' && !classes.has(unit.name);
  return !isUnseen && !poolRoot(walk);
}

/** The behavior of a pool, if `symbol` is its global class and all of its local classes were read. */
export function wholePool(walk: Walk, symbol: ClassSymbol): Behavior | undefined {
  const { unit, diagnostics, top } = walk;
  if (symbol.name !== unit.name || unit.hidesLocalClasses || top.hidden || diagnostics.errorCount > 0) return undefined;
  const behavior = poolBehavior(walk);
  return isSeen(behavior) && !behavior.open && poolRoot(walk) === behavior.name ? behavior : undefined;
}

export function isEventPool({ unit, classes }: Walk): boolean {
  const symbol = classes.get(unit.name);
  return isSeen(symbol) && symbol.isForEvents === true;
}

export function isExtensionPool(walk: Walk): boolean {
  return definitionIn(walk.globals.find('BDEF', poolRoot(walk) ?? ''))?.kind === 'extension';
}

function withoutBehavior(walk: Walk, token: Token): Unknown {
  const { globals, diagnostics } = walk;
  const { upper: name } = token;
  if (!globals.has(name)) return diagnostics.missing(token, name, 'data_source');
  if (isBehaviorRuledOut(name, globals) || !globals.find('DDLS', name))
    return walk.error(token, GENERAL.no_behavior, `No behavior is defined for "${token.text}".`);
  diagnostics.doubt(token, { name: `behavior of ${name}` });
  return UNKNOWN;
}

export function resolveRoot(walk: Walk, token: Token): Behavior | Unknown {
  const owner = ownerOf(token.upper, walk.globals);
  if (owner === token.upper) return behaviorOf(owner, walk.globals);
  if (owner)
    return walk.error(
      token,
      EML.root_entity_needed,
      `"${token.text}" is no root entity. Write ${owner.toLowerCase()}.`,
    );
  const pool = poolBehavior(walk);
  const aliased =
    (isSeen(pool) ? nodeNamed(pool, token.upper)?.name : undefined) ??
    (PREFIXED.test(token.upper) ? undefined : entityWithAlias(token.upper, walk.globals));
  if (!aliased || walk.globals.has(token.upper)) return withoutBehavior(walk, token);
  return walk.error(token, EML.alias_misplaced, `An alias cannot stand here. Write ${aliased.toLowerCase()}.`);
}

export function resolveIn(walk: Walk, behavior: Behavior | Unknown, token: Token): BehaviorNode | Unknown {
  return isSeen(behavior) ? nodeIn(behavior, token, walk.diagnostics) : walk.doubt(token, behavior);
}

/** With `takesAlias`, as in a handler's signature, a behavior pool may use the aliases of its own entities. */
export function resolveEntity(walk: Walk, { root, entity }: Path, takesAlias = false): BehaviorNode | Unknown {
  if (root) {
    const node = resolveIn(walk, resolveRoot(walk, root), entity);
    if (isSeen(node) && node.alias !== entity.upper)
      walk.error(entity, EML.entity_path, `Behind the root, an entity is named by its alias: ${titleOf(node)}.`);
    return node;
  }
  const pool = takesAlias ? poolBehavior(walk) : undefined;
  const own = isSeen(pool) ? nodeNamed(pool, entity.upper) : undefined;
  if (own) return own;
  if (ownerOf(entity.upper, walk.globals)) return nodeOf(entity.upper, walk.globals);
  if (pool && !isSeen(pool) && !walk.globals.has(entity.upper)) return walk.doubt(entity, pool);
  return resolveIn(walk, resolveRoot(walk, entity), entity);
}

export interface Link {
  offer?: Offer;
  target: BehaviorNode | Unknown;
}

/** Compositions and the way to the parent can be read without being declared. */
export function resolveAssociation(walk: Walk, node: BehaviorNode, token: Token, use: 'read' | 'create'): Link {
  const { entity, base } = node;
  const isImplied =
    !base &&
    (!isSeen(entity) || entity.associations.some(({ name, role }) => name === token.upper && role !== 'association'));
  const offer = isImplied
    ? offerOf(node, 'association', token.upper)
    : offerIn(node, 'association', token, walk.diagnostics);
  if (!offer && !isImplied) return { target: UNKNOWN };
  if (use === 'create' && !offer?.create && !node.behavior.open) {
    const advice = `The behavior definition would need "association ${token.text} { create; }".`;
    walk.error(token, GENERAL.unknown_operation, `${titleOf(node)} cannot create by ${token.text}. ${advice}`);
  }
  const target = targetOf(node, (offer?.name ?? token).upper, walk.globals);
  if (!isSeen(target)) walk.diagnostics.doubt(token, target.cause ?? { name: `behavior behind ${token.upper}` });
  return { offer, target };
}
