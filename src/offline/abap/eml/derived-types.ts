// TYPE TABLE FOR … and the other types that a behavior definition gives.

import { type BehaviorNode, isSeen, type Offer, offerOf } from '../../behavior/behavior.js';
import { offerIn, titleOf } from '../../behavior/names.js';
import { GENERAL } from '../../diagnostics/explanations.js';
import { FLAG, type Type, UNKNOWN } from '../../model/types/type.js';
import type { Span, Token } from '../../parsing/token.js';
import type { Globals } from '../../workspace/globals.js';
import type { Walk } from '../walk/walk.js';
import { EML } from './explanations.js';
import { eventRow, hierarchyRow, importRow, requestRow, resultRow } from './parameters.js';
import { isOutsidePool, poolRoot, resolveAssociation, resolveEntity } from './paths.js';
import { changeRow, keyRow, requestType, responseRow, responseType } from './responses.js';
import * as rows from './rows.js';
import { CID_REF, component, group, joined, tableOf } from './rows.js';
import type { Response } from './syntax/derived-specs.js';
import { type DerivedSpec, hasTable, type VariantName } from './syntax/derived-specs.js';

/** What a derived type is made for. */
export interface Subject {
  node: BehaviorNode;
  offer?: Offer;
  /** Of an association. */
  target?: BehaviorNode;
}

interface Variant {
  /** What the entity must offer. */
  needs?: Offer['kind'];
  row(subject: Subject, globals: Globals): Type | undefined;
}

const keys = ({ node }: Subject): Type => joined(rows.transactionalKey(node));
const permissions = (node: BehaviorNode): rows.Piece =>
  group('%PERM', rows.operations(node), component('%FIELD', joined(rows.fieldMarks(node))));
const response = (name: Response, isLate: boolean): Variant => ({
  row: ({ node }, globals) => responseRow(node, name, isLate, globals),
});

function callable(needs: 'action' | 'function'): Record<'IMPORT' | 'RESULT' | 'REQUEST', Variant> {
  const variant = { needs } as const;
  return {
    IMPORT: { ...variant, row: ({ node, offer }, globals) => offer && importRow(node, offer, globals) },
    RESULT: { ...variant, row: ({ node, offer }, globals) => offer && resultRow(node, offer, globals) },
    REQUEST: { ...variant, row: ({ node, offer }) => offer && requestRow(node, offer) },
  };
}

const [ACTION, FUNCTION] = [callable('action'), callable('function')];

const VARIANTS: Record<VariantName, Variant> = {
  CREATE: {
    needs: 'standard',
    row: ({ node, target }) =>
      target
        ? joined(CID_REF, rows.transactionalKey(node), component('%TARGET', tableOf(rows.creation(target))))
        : rows.creation(node),
  },
  UPDATE: { needs: 'standard', row: ({ node }) => joined(CID_REF, rows.instance(node), rows.control(node)) },
  DELETE: { needs: 'standard', row: ({ node }) => joined(CID_REF, rows.transactionalKey(node)) },
  'READ IMPORT': {
    row: ({ node, target }) => joined(rows.transactionalKey(node), rows.control(target ?? node)),
  },
  'READ RESULT': { row: ({ node, target }) => rows.instance(target ?? node) },
  'READ CHANGES': { row: ({ node }) => joined(rows.instance(node), rows.control(node), component('%CHG', FLAG)) },
  'READ LINK': {
    row: ({ node, target = node }) =>
      joined(component('SOURCE', keys({ node })), component('TARGET', keys({ node: target }))),
  },
  'ACTION IMPORT': ACTION.IMPORT,
  'ACTION RESULT': ACTION.RESULT,
  'ACTION REQUEST': ACTION.REQUEST,
  'FUNCTION IMPORT': FUNCTION.IMPORT,
  'FUNCTION RESULT': FUNCTION.RESULT,
  'FUNCTION REQUEST': FUNCTION.REQUEST,
  'FAILED LATE': response('FAILED', true),
  FAILED: response('FAILED', false),
  'MAPPED LATE': response('MAPPED', true),
  MAPPED: response('MAPPED', false),
  'REPORTED LATE': response('REPORTED', true),
  REPORTED: response('REPORTED', false),
  DETERMINATION: { needs: 'determination', row: keys },
  VALIDATION: { needs: 'validation', row: keys },
  EVENT: { needs: 'event', row: ({ node, offer }, globals) => offer && eventRow(node, offer, globals) },
  CHANGE: { row: ({ node }) => changeRow(node) },
  'KEY OF': { row: ({ node }) => keyRow(node) },
  LOCK: { row: ({ node }) => keyRow(node) },
  HIERARCHY: { row: ({ node }, globals) => hierarchyRow(node, globals) },
  'AUTHORIZATION KEY': { row: keys },
  'AUTHORIZATION REQUEST': {
    row: ({ node }) => joined(rows.authorizations(node, 'INSTANCE'), rows.perhaps(rows.marks('%CREATE'))),
  },
  'AUTHORIZATION RESULT': {
    row: ({ node }) => joined(rows.transactionalKey(node), rows.authorizations(node, 'INSTANCE')),
  },
  'FEATURES KEY': { row: keys },
  'FEATURES REQUEST': { row: ({ node }) => joined(rows.features(node, 'INSTANCE')) },
  'FEATURES RESULT': {
    row: ({ node }) => joined(rows.transactionalKey(node), rows.features(node, 'INSTANCE')),
  },
  'GLOBAL AUTHORIZATION REQUEST': { row: ({ node }) => joined(rows.authorizations(node, 'GLOBAL')) },
  'GLOBAL AUTHORIZATION RESULT': { row: ({ node }) => joined(rows.authorizations(node, 'GLOBAL')) },
  'GLOBAL FEATURES REQUEST': { row: ({ node }) => joined(rows.features(node, 'GLOBAL')) },
  'GLOBAL FEATURES RESULT': { row: ({ node }) => joined(rows.features(node, 'GLOBAL')) },
  'PERMISSIONS KEY': { row: keys },
  'PERMISSIONS REQUEST': { row: ({ node }) => joined(permissions(node)) },
  'PERMISSIONS RESULT': {
    row: ({ node }) =>
      joined(
        component('INSTANCES', tableOf(joined(rows.transactionalKey(node), permissions(node)))),
        component('GLOBAL', joined(permissions(node))),
      ),
  },
};

/** Finds the operation or association that a variant is for. `at` is marked if a standard operation is not offered. */
export function subjectOf(
  walk: Walk,
  node: BehaviorNode,
  variant: VariantName,
  { at, association, member }: { at: Token; association?: Token; member?: Token },
  isLocal = poolRoot(walk) !== undefined,
): Subject | undefined {
  const { needs } = VARIANTS[variant];
  if (
    member &&
    !needs &&
    !node.source.groups.some(({ upper }) => upper === member.upper) &&
    !node.behavior.isExtensible &&
    !node.behavior.open
  )
    walk.error(member, GENERAL.unknown_operation, `The behavior of ${titleOf(node)} has no group "${member.text}".`);
  // A managed business object may create, update and delete its own entities without declaring that.
  const isImplied = isLocal && node.behavior.definition.kind === 'managed';
  if (isImplied && needs === 'standard' && !association) return { node, offer: offerOf(node, needs, variant) };
  if (association) {
    const isUpward =
      isSeen(node.entity) && node.entity.associations.find(({ name }) => name === association.upper)?.role === 'parent';
    const { offer, target } = resolveAssociation(
      walk,
      node,
      association,
      variant === 'CREATE' && (isUpward || !isImplied) ? 'create' : 'read',
    );
    return isSeen(target) ? { node, target, offer: variant === 'CREATE' ? offer?.create : offer } : undefined;
  }
  if (!needs) return { node };
  const offer = offerIn(node, needs, member ?? at, walk.diagnostics, member?.upper ?? variant);
  return offer && { node, offer };
}

/** The table, or the structure where there is none. `at` is marked if it has no result. */
export function typeFor(walk: Walk, subject: Subject | undefined, variant: VariantName, at: Span, asRow = false): Type {
  if (!subject) return UNKNOWN;
  const build = VARIANTS[variant].row;
  const { node, offer, target } = subject;
  const row = build(subject, walk.globals);
  if (!row)
    return walk.error(
      at,
      EML.no_result,
      `The ${offer?.kind} "${offer?.name.text}" is defined without ${variant.endsWith('REQUEST') ? '"result selective"' : 'a result'}.`,
    );
  if (row.kind !== 'structure') return row;
  if (row.open && !row.open.gap) walk.doubt(at, row.open);
  const name = `FOR ${variant} ${node.alias}${target ? ` to ${target.alias}` : ''}`;
  const named = rows.derivedFrom(variant === 'READ RESULT' ? (target ?? node) : node, { ...row, name });
  return asRow || !hasTable(variant) ? named : { ...tableOf(named), name: `TABLE ${name}` };
}

export function derivedType(walk: Walk, { form, variant, path }: DerivedSpec): Type {
  const node = resolveEntity(walk, path);
  if (!isSeen(node)) return node;
  const { behavior } = node;
  const { keywords } = behavior.definition;
  if (variant === 'HIERARCHY' && !keywords.has('WITH HIERARCHY') && !behavior.open)
    return walk.error(path.at, EML.derived_type, 'FOR HIERARCHY needs an abstract behavior "with hierarchy".');
  const isOfPool = form !== 'REQUEST' && /^(DETERMIN|VALID)ATION|^CHANGE|FEATURES|AUTHORIZATION/.test(variant);
  if (isOfPool && isOutsidePool(walk))
    return walk.error(path.at, EML.derived_type, `Only the behavior pool has a type FOR ${variant}.`);
  if (form === 'TABLE' || form === 'STRUCTURE')
    return typeFor(walk, subjectOf(walk, node, variant, path), variant, path.at, form === 'STRUCTURE');
  if (node !== behavior.nodes[0])
    walk.error(
      path.at,
      EML.root_entity_needed,
      `${form} FOR is for a whole business object. Write ${behavior.name.toLowerCase()}.`,
    );
  if (form === 'REQUEST') return requestType(behavior, variant === 'CHANGE' ? 'CHANGE' : 'DELETE');
  return responseType(behavior, variant.replace(' LATE', '') as Response, variant.endsWith('LATE'), walk.globals);
}
