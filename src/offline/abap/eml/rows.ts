// The rows of derived types. A name that only some releases or scenarios have stands among the groups.
import {
  type BehaviorNode,
  hasLateNumbering,
  isSeen,
  namesOf,
  type Offer,
  offerOf,
  parentOf,
} from '../../behavior/behavior.js';
import type { Element } from '../../model/entity.js';
import {
  type Component,
  elementary,
  STRING,
  type Structure,
  type Table,
  type Type,
  UNSTATED,
  type Unknown,
} from '../../model/types/type.js';

const MARK = elementary('x', 1);

/** Parts of a structure, to be joined. */
export interface Piece {
  components?: Component[];
  groups?: Component[];
  open?: Unknown;
}

export function joined(...pieces: (Piece | false | undefined)[]): Structure {
  const all = pieces.filter((each) => typeof each === 'object');
  const unique = (list: Component[]): Component[] => [...new Map(list.map((each) => [each.name, each])).values()];
  return {
    kind: 'structure',
    components: unique(all.flatMap(({ components = [] }) => components)),
    groups: unique(all.flatMap(({ groups = [] }) => groups)),
    open: all.find(({ open }) => open)?.open,
    hasUnknownLayout: true,
  };
}

export function component(name: string, type: Type): Piece {
  return { components: [{ name, type }] };
}

/** The pieces, and a name for them together. */
export function group(name: string, ...pieces: (Piece | false | undefined)[]): Piece {
  const type = joined(...pieces);
  return { ...type, groups: [...(type.groups ?? []), { name, type }] };
}

/** Named, because SAP warns where two kinds are mixed. */
function keyGroup(name: string, ...pieces: Piece[]): Piece {
  const type = { ...joined(...pieces), name };
  return { ...type, groups: [...(type.groups ?? []), { name, type }] };
}

/** Its names are accepted, but tell nothing about the layout. */
export function perhaps({ components = [], groups = [] }: Piece): Piece {
  return { groups: [...components, ...groups] };
}

export function marks(...names: string[]): Piece {
  return { components: names.map((name) => ({ name, type: MARK })) };
}

export function tableOf(row: Type): Table {
  return { kind: 'table', category: 'standard', row, key: 'unknown', secondaryKeys: 'unknown' };
}

const origins = new WeakMap<Type, BehaviorNode>();

export function derivedFrom(node: BehaviorNode, row: Structure): Structure {
  origins.set(row, node);
  return row;
}

/** The entity that a row, or a table of such rows, is derived from. */
export function originOf(type: Type | undefined): BehaviorNode | undefined {
  return type?.kind === 'table' ? originOf(type.row) : type && origins.get(type);
}

export const CID = component('%CID', STRING);
export const CID_REF = component('%CID_REF', STRING);
/** Any other name is unverified. */
export const ANYTHING: Piece = { open: UNSTATED };

/** Why derived types do not have this field of the entity. */
export function exclusionOf({ fields: controls, base }: BehaviorNode, { name, virtual }: Element): string | undefined {
  if (controls.get(name)?.has('SUPPRESS')) return 'The behavior definition suppresses it';
  return virtual && base && !controls.get(name)?.has('MODIFY')
    ? 'It is virtual, and not marked "field ( modify )"'
    : undefined;
}

export function fields(node: BehaviorNode, which: 'keys' | 'all', type?: Type): Piece {
  const { entity } = node;
  if (!isSeen(entity)) return { open: entity };
  const components = entity.elements
    .filter((each) => each.key || (which === 'all' && !exclusionOf(node, each)))
    .map((each) => ({ name: each.name, type: type ?? each.type }));
  return { components, open: entity.open };
}

export function key(node: BehaviorNode, type?: Type): Piece {
  return keyGroup('%KEY', fields(node, 'keys', type));
}

export function data(node: BehaviorNode, type?: Type): Piece {
  return group('%DATA', key(node, type), fields(node, 'all', type));
}

export function fieldMarks(node: BehaviorNode): Piece {
  const virtual = isSeen(node.entity) ? node.entity.elements.filter((each) => each.virtual) : [];
  // Messages and permissions can be about these, too.
  return joined(perhaps(marks(...virtual.map(({ name }) => name))), data(node, MARK));
}

export function control(node: BehaviorNode): Piece {
  return component('%CONTROL', joined(fieldMarks(node)));
}

export function draftMark({ behavior: { isDraft, base, open } }: BehaviorNode): Piece {
  if (isDraft) return marks('%IS_DRAFT');
  return open || (base && (!isSeen(base) || base.isDraft)) ? perhaps(marks('%IS_DRAFT')) : {};
}

export function preliminaryId(node: BehaviorNode): Piece {
  const type = elementary('x', 16);
  const pid = joined(
    component('%PID', type),
    node !== node.behavior.nodes[0] && perhaps(component('%PIDPARENT', type)),
  );
  if (hasLateNumbering(node)) return pid;
  const mayHave = node.behavior.open || node.behavior.nodes.some((each) => hasLateNumbering(each) !== false);
  return mayHave ? perhaps(pid) : {};
}

export function preliminaryKey(node: BehaviorNode): Piece {
  return keyGroup('%PKY', preliminaryId(node), key(node));
}

export function transactionalKey(node: BehaviorNode): Piece {
  return keyGroup('%TKY', draftMark(node), preliminaryKey(node));
}

export function instance(node: BehaviorNode): Structure {
  return joined(transactionalKey(node), data(node));
}

export function creation(node: BehaviorNode): Structure {
  return joined(CID, draftMark(node), data(node), control(node), perhaps(preliminaryId(node)));
}

/** %action and %assoc, with a mark for each operation that `counts`. */
function operationMarks(node: BehaviorNode, counts: (offer: Offer) => boolean = () => true): Piece {
  const { offers, behavior } = node;
  const named = (name: string, chosen: Offer[]): Piece =>
    chosen.length > 0 || behavior.open || behavior.isExtensible
      ? component(name, joined(marks(...chosen.flatMap(namesOf)), { open: behavior.open }))
      : {};
  return joined(
    named(
      '%ACTION',
      offers.filter((each) => (each.kind === 'action' || each.kind === 'function') && counts(each)),
    ),
    named(
      '%ASSOC',
      offers.filter((each) => each.kind === 'association' && counts({ ...each, ...each.create })),
    ),
    { open: behavior.open },
  );
}

export function operations(node: BehaviorNode, ...more: Piece[]): Piece {
  return group('%OP', marks('%CREATE', '%UPDATE', '%DELETE'), operationMarks(node), ...more);
}

/** What is asked of an authorization handler. Other operations are delegated to %update, so that is always there. */
export function authorizations(node: BehaviorNode, scope: 'INSTANCE' | 'GLOBAL'): Piece {
  const { base, behavior } = node;
  const has = (name: string): boolean => offerOf(node, 'standard', name) !== undefined || !!base || !!behavior.open;
  const counts = ({ keywords, origin }: Offer): boolean =>
    !keywords.has('INTERNAL') &&
    !keywords.has('AUTHORIZATION:NONE') &&
    !(scope === 'INSTANCE' && origin?.has('STATIC'));
  return group(
    '%OP',
    scope === 'GLOBAL' && (has('CREATE') || behavior.isDraft) && marks('%CREATE'),
    marks('%UPDATE'),
    has('DELETE') && marks('%DELETE'),
    operationMarks(node, counts),
  );
}

/** What has feature control of this kind. */
export function features(node: BehaviorNode, kind: 'INSTANCE' | 'GLOBAL'): Piece {
  const keyword = `FEATURES:${kind}`;
  const counts = ({ keywords }: Offer): boolean => keywords.has(keyword);
  const standard = node.offers.filter((each) => each.kind === 'standard' && counts(each));
  const controlled = [...node.fields].filter(([, keywords]) => keywords.has(keyword)).map(([name]) => name);
  return group(
    '%FEATURES',
    marks(...standard.map(({ name }) => `%${name.upper}`)),
    operationMarks(node, counts),
    controlled.length > 0 && component('%FIELD', joined(marks(...controlled))),
  );
}

/** The keys of all ancestors, for a message about a child. */
export function path(node: BehaviorNode): Piece {
  const ancestors = new Set<BehaviorNode>();
  let top = node;
  for (let parent = parentOf(node); parent && !ancestors.has(parent); parent = parentOf(parent)) {
    ancestors.add(parent);
    top = parent;
  }
  const keys = [...ancestors].map((each) => component(each.alias, joined(transactionalKey(each))));
  const isWhole = top === node.behavior.nodes[0];
  return isWhole && top === node ? {} : component('%PATH', joined(...keys, !isWhole && ANYTHING));
}
