// What actions, functions and events take and give.
import { type BehaviorNode, DRAFT_ACTIONS, isSeen, type Offer } from '../../behavior/behavior.js';
import { nodeOf, targetOf } from '../../behavior/build.js';
import type { Typing } from '../../behavior/syntax/tree.js';
import { FLAG, type Structure, type Type, UNKNOWN, UNSTATED, unseen } from '../../model/types/type.js';
import type { Globals } from '../../workspace/globals.js';
import * as rows from './rows.js';
import { ANYTHING, CID, CID_REF, component, joined, marks, perhaps, tableOf } from './rows.js';

/** The framework gives these their parameters, which the documentation does not list. */
const FRAMEWORK_TYPED = ['DEFAULT FUNCTION', 'KEY', 'RECOMMENDATION', 'LINK', 'UNLINK', 'INVERSE', 'COPY', 'REORDER'];

/** `above` ends a circle of associations. */
export function hierarchyRow(node: BehaviorNode, globals: Globals, above: BehaviorNode[] = []): Type {
  const { entity, source, offers, behavior } = node;
  if (above.includes(node) || source.form === 'scalar' || !isSeen(entity)) return isSeen(entity) ? UNKNOWN : entity;
  const mayHave = (child?: string): boolean =>
    !child || behavior.isExtensible || !!behavior.open || behavior.nodes.some(({ name }) => name === child);
  const below = entity.associations
    .filter(
      ({ name, role, target }) =>
        offers.some((each) => each.name.upper === name) || (role === 'composition' && mayHave(target)),
    )
    .map(({ name, toMany }) => {
      const target = targetOf(node, name, globals);
      const row = isSeen(target) ? hierarchyRow(target, globals, [...above, node]) : target;
      return { name, type: toMany && row.kind !== 'unknown' ? tableOf(row) : row };
    });
  const control = joined(rows.fieldMarks(node), marks(...below.map(({ name }) => name)));
  return joined(
    rows.data(node),
    { components: below },
    source.keywords.has('WITH CONTROL') && component('%CONTROL', control),
  );
}

function typeOf(node: BehaviorNode, { name: { upper: name }, form }: Typing, globals: Globals): Type {
  if (name === '$SELF') return rows.instance(node);
  if (form === 'flat') {
    const type = globals.type(name) ?? unseen(name, 'type');
    return type.kind === 'structure' ? { ...type, hasUnknownLayout: true } : type;
  }
  const other = nodeOf(name, globals);
  if (!isSeen(other)) return other;
  if (form === 'entity') return rows.instance(other);
  const row = hierarchyRow(other, globals);
  return form === 'deep table' ? tableOf(row) : row;
}

function isVague({ origin, name }: Offer): boolean {
  if (origin?.has('DRAFT')) return !DRAFT_ACTIONS.includes(name.upper);
  return !origin || FRAMEWORK_TYPED.some((each) => origin.has(each));
}

/** What such an operation may have beside the key. A default function gives the input of its owner. */
function vagueRow(node: BehaviorNode, { owner }: Offer, globals: Globals): Structure {
  const input =
    owner?.kind === 'standard' ? rows.instance(node) : owner?.parameter && typeOf(node, owner.parameter, globals);
  return joined(
    rows.transactionalKey(node),
    perhaps(joined(CID, CID_REF, component('%PARAM', input ?? UNSTATED))),
    ANYTHING,
  );
}

function subject(node: BehaviorNode, { kind, origin }: Offer): Structure {
  if (origin?.has('STATIC')) return joined(CID, perhaps(rows.draftMark(node)));
  const hasCid = origin?.has('FACTORY') || origin?.has('REPEATABLE');
  // Such an action knows by itself whether it is for the draft or the active instance.
  const isBound = origin?.has('SAVE') || (origin?.has('DRAFT') && !origin.has('DETERMINE'));
  const mayHaveCid = origin?.has('DRAFT') || kind === 'function';
  return joined(
    hasCid ? CID : mayHaveCid && perhaps(CID),
    kind === 'action' ? CID_REF : perhaps(CID_REF),
    isBound ? rows.preliminaryKey(node) : rows.transactionalKey(node),
  );
}

export function importRow(node: BehaviorNode, offer: Offer, globals: Globals): Structure {
  const { name, origin, parameter } = offer;
  if (isVague(offer)) return vagueRow(node, offer, globals);
  if (origin?.has('DRAFT')) {
    const type = name.upper === 'EDIT' ? joined(component('PRESERVE_CHANGES', FLAG)) : UNKNOWN;
    return joined(
      subject(node, offer),
      name.upper === 'EDIT' ? component('%PARAM', type) : perhaps(component('%PARAM', type)),
    );
  }
  const type = parameter && typeOf(node, parameter, globals);
  // A factory action of a draft is told what kind of instance to make.
  const draft = origin?.has('FACTORY') ? joined(rows.draftMark(node)) : undefined;
  const hasDraft = draft && draft.components.length + (draft.groups?.length ?? 0) > 0;
  const whole = hasDraft ? (!type || type.kind === 'structure' ? joined(draft, type) : UNKNOWN) : type;
  return joined(subject(node, offer), whole && component('%PARAM', whole));
}

/** Undefined when it has no result. */
export function resultRow(node: BehaviorNode, offer: Offer, globals: Globals): Structure | undefined {
  if (isVague(offer) || offer.origin?.has('DRAFT')) return vagueRow(node, offer, globals);
  if (!offer.result) return undefined;
  return joined(subject(node, offer), component('%PARAM', typeOf(node, offer.result, globals)));
}

/** A mark for each part of the result. Undefined when the result is not selective. */
export function requestRow(node: BehaviorNode, offer: Offer): Structure | undefined {
  const { origin, result } = offer;
  if (isVague(offer)) return joined(ANYTHING);
  if (!origin?.has('SELECTIVE')) return undefined;
  return joined(result?.name.upper === '$SELF' ? rows.fieldMarks(node) : ANYTHING);
}

export function eventRow(node: BehaviorNode, { parameter, origin }: Offer, globals: Globals): Structure {
  const type = parameter && typeOf(node, parameter, globals);
  return joined(
    rows.key(node),
    type && (type.kind === 'structure' ? rows.group('%PARAM', type) : joined(component('%PARAM', type), ANYTHING)),
    // A deep parameter has a %key of its own, which must not hide the entity's.
    perhaps(rows.transactionalKey(node)),
    (!origin || origin.has('MANAGED')) && ANYTHING,
  );
}
