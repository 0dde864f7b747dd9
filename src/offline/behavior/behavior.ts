// What EML, handlers and other behavior definitions know of a business object. Names are in upper case.

import type { Entity } from '../model/entity.js';
import type { Unknown } from '../model/types/type.js';
import type { Definition, EntityBehavior, Operation } from './syntax/tree.js';

export interface Behavior {
  name: string;
  definition: Definition;
  nodes: BehaviorNode[];
  /** What a projection or interface is made on. */
  base?: Behavior | Unknown;
  isDraft: boolean;
  /** Whether an extension that is not seen may add to it. */
  isExtensible: boolean;
  /** Set when it has syntax errors, so that anything may be missing. */
  open?: Unknown;
}

/** An operation as an entity offers it: one that is reused has the parameter and result of its origin. */
export interface Offer extends Operation {
  /** The keywords of the statement that defines it. Left out when that is not seen. */
  origin?: Operation['keywords'];
}

export interface BehaviorNode {
  name: string;
  /** Its name if it has none. */
  alias: string;
  behavior: Behavior;
  source: EntityBehavior;
  entity: Entity | Unknown;
  base?: BehaviorNode | Unknown;
  /** With those of extensions, and the draft actions that need not be declared. */
  offers: Offer[];
  /** The characteristics of each field, with those of the base. */
  fields: Map<string, Set<string>>;
  /** Those of the base alone. */
  inherited: Map<string, Set<string>>;
}

export const DRAFT_ACTIONS = ['EDIT', 'ACTIVATE', 'DISCARD', 'RESUME', 'PREPARE'];

export function isSeen<T extends object>(thing: T | Unknown | undefined): thing is T {
  return thing !== undefined && !('kind' in thing && thing.kind === 'unknown');
}

export function nodeNamed({ nodes }: Behavior, name: string): BehaviorNode | undefined {
  return nodes.find(({ alias }) => alias === name) ?? nodes.find((each) => each.name === name);
}

/** An abbreviation stands beside an association's name; AS replaces that of what is reused. */
export function namesOf({ kind, name, alias }: Operation): string[] {
  return alias ? [alias.upper, ...(kind === 'association' ? [name.upper] : [])] : [name.upper];
}

export function offerOf(
  { offers }: Pick<BehaviorNode, 'offers'>,
  kind: Operation['kind'],
  name: string,
): Offer | undefined {
  return offers.find((each) => each.kind === kind && namesOf(each).includes(name));
}

export function parentOf({ behavior, entity, name }: BehaviorNode): BehaviorNode | undefined {
  const target = isSeen(entity) ? entity.associations.find(({ role }) => role === 'parent')?.target : undefined;
  return behavior.nodes.find((each) => each.name === target && target !== name);
}

/** Undefined where the way from `node` to the root is not seen. */
export function isAbove(other: BehaviorNode, node: BehaviorNode): boolean | undefined {
  const way = new Set([node]);
  for (const each of way) {
    const parent = parentOf(each);
    if (parent) way.add(parent);
  }
  return (
    other !== node &&
    (way.has(other) || (node.behavior.nodes.slice(0, 1).some((root) => way.has(root)) ? false : undefined))
  );
}

/** Undefined when the base that decides it is not seen. */
export function hasLateNumbering({ base, source }: BehaviorNode): boolean | undefined {
  if (base) return isSeen(base) ? hasLateNumbering(base) : undefined;
  return source.keywords.has('LATE NUMBERING') || source.keywords.has('LATE NUMBERING IN PLACE');
}

/** The version of strict mode, or 0. An interface has that of its base. */
export function strictness({ definition, base }: Behavior): number {
  return definition.kind === 'interface' && isSeen(base) ? strictness(base) : definition.strict;
}
