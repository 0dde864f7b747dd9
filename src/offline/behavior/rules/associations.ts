// Associations, and the lock, authorization and ETag that depend on them.

import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { GENERAL } from '../../diagnostics/explanations.js';
import type { Association } from '../../model/entity.js';
import { didYouMean } from '../../parsing/text.js';
import type { Token } from '../../parsing/token.js';
import { type BehaviorNode, isAbove, isSeen, offerOf, parentOf } from '../behavior.js';
import { targetOf } from '../build.js';
import { isBehaviorRuledOut, ownerOf } from '../definitions.js';
import { BEHAVIOR } from '../explanations.js';
import { titleOf } from '../names.js';
import { DEPENDENCIES } from '../syntax/definition.js';
import { type EntityRule, isProvider, strictly } from './context.js';
import { checkHierarchical } from './parameters.js';

export function associationIn(
  { entity }: Pick<BehaviorNode, 'entity'>,
  token: Token,
  diagnostics: Diagnostics,
): Association | undefined {
  const found = isSeen(entity) ? entity.associations.find(({ name }) => name === token.upper) : undefined;
  const open = isSeen(entity) ? entity.open : entity;
  const known = isSeen(entity) ? entity.associations.map(({ name }) => name) : [];
  if (!found && open) diagnostics.lacking(token, [open], known, BEHAVIOR.unknown_association);
  else if (!found && isSeen(entity)) {
    const hint = didYouMean(token.upper, known);
    diagnostics.error(
      token,
      BEHAVIOR.unknown_association,
      `${entity.name} exposes no association "${token.text}".${hint}`,
    );
  }
  return found;
}

export const masters: EntityRule = ({ definition, source: { name, keywords }, node, diagnostics }) => {
  if (!isProvider(definition)) return;
  const isRoot = node === node.behavior.nodes[0];
  const error = (at: Token, text: string): void => diagnostics.error(at, BEHAVIOR.master_or_dependent, text);
  for (const topic of DEPENDENCIES) {
    const [master, dependent] = [keywords.get(`${topic} MASTER`), keywords.get(`${topic} DEPENDENT`)];
    const word = topic.toLowerCase();
    const isOfRoot = topic === 'LOCK' || topic === 'AUTHORIZATION';
    const isNeeded = isOfRoot && (definition.strict > 0 || (topic === 'LOCK' && definition.kind === 'managed'));
    const right = isRoot
      ? `"${word} master${topic === 'LOCK' ? '' : ' ( global )'}"`
      : `"${word} dependent by _Association"`;
    if (master && dependent) error(dependent, `An entity is either ${word} master or ${word} dependent.`);
    else if (master && topic === 'LOCK' && !isRoot)
      error(master, `Only the root entity can be ${word} master. Write ${right}.`);
    else if (dependent && isRoot && !definition.keywords.has('WITH CROSS ASSOCIATIONS'))
      error(dependent, `The root entity has nothing to depend on. Write "${word} master".`);
    else if (!master && !dependent && isNeeded)
      error(
        name,
        `${definition.strict ? 'In strict mode' : 'In a managed business object'}, ${name.text} needs ${right}.`,
      );
  }
  const none = keywords.get('NONE');
  if (none && (keywords.has('GLOBAL') || keywords.has('INSTANCE')))
    error(none, '"none" excludes "global" and "instance".');
};

export const dependents: EntityRule = (context) => {
  const { source, node, globals, diagnostics } = context;
  for (const topic of DEPENDENCIES) {
    const by = source.named.get(`${topic} DEPENDENT`);
    const association = by && associationIn(node, by, diagnostics);
    if (!by || !association?.target) continue;
    const target = targetOf(node, by.upper, globals);
    const word = topic.toLowerCase();
    // An entity that should be the master and is not has an error of its own.
    const isRootOfStrict =
      isSeen(target) && target === node.behavior.nodes[0] && topic !== 'ETAG' && context.definition.strict > 0;
    const isMaster =
      !isSeen(target) ||
      isRootOfStrict ||
      target.source.named.has(`${topic} MASTER`) ||
      target.source.keywords.has(`${topic} MASTER`);
    const hasNone =
      !isSeen(target) &&
      !ownerOf(association.target, globals) &&
      isSeen(node.entity) &&
      association.role === 'association' &&
      isBehaviorRuledOut(association.target, globals);
    if (association.role === 'composition')
      diagnostics.error(
        by,
        BEHAVIOR.master_or_dependent,
        `"${by.text}" leads to a child, but the ${word} master stands above.`,
      );
    else if (!isMaster || hasNone)
      diagnostics.error(
        by,
        BEHAVIOR.master_or_dependent,
        `"${by.text}" leads to ${association.target}, which is not the ${word} master.`,
      );
    else if (!offerOf(node, 'association', by.upper) && association.role !== 'parent')
      strictly(
        context,
        by,
        BEHAVIOR.association_missing,
        `The way to the ${word} master must be declared: "association ${by.text};".`,
      );
  }
};

export const associations: EntityRule = (context) => {
  const { definition, source, node, globals, diagnostics } = context;
  for (const { kind, name, keywords, create } of source.operations) {
    const found = kind === 'association' ? associationIn(node, name, diagnostics) : undefined;
    if (!found) continue;
    const isWithin = node.behavior.nodes.some((each) => each.name === found.target);
    const hierarchy = keywords.get('WITH HIERARCHY');
    if (hierarchy && found.role === 'composition')
      diagnostics.error(hierarchy, BEHAVIOR.hierarchy_needed, 'A child is in the hierarchy anyway. Leave this out.');
    else if (hierarchy && found.target) checkHierarchical(context, hierarchy, found.target, 'with hierarchy');
    if (definition.kind === 'abstract' && (isWithin || found.role !== 'composition')) continue;
    const { target, role, toMany } = found;
    const [internal, ancestor] = [keywords.get('INTERNAL'), keywords.get('ANCESTOR')];
    const other = targetOf(node, name.upper, globals);
    const isForeignRoot = isSeen(other) && !isWithin && other === other.behavior.nodes[0] && !other.behavior.open;
    const lacksCreate = isForeignRoot && isProvider(definition) && !offerOf(other, 'standard', 'CREATE');
    const isManaged = definition.kind === 'managed' && !keywords.has('UNMANAGED');
    const isBeside = isSeen(other) && (!isWithin || isAbove(other, node) === false);
    diagnostics.refuse(BEHAVIOR.create_by_association, [
      [
        role === 'association' && isWithin && isManaged && create?.name,
        `Within a managed business object only a composition creates, and "${name.text}" is none.`,
      ],
      [lacksCreate && create?.name, `The behavior of ${target} offers no create.`],
      [role === 'parent' && create?.name, 'A parent cannot be created through its child.'],
    ]);
    if (internal && definition.strict && role !== 'association')
      diagnostics.error(
        internal,
        BEHAVIOR.strict_mode,
        'In strict mode, the way to a parent or child cannot be internal.',
      );
    diagnostics.refuse(BEHAVIOR.ancestor, [
      [
        (toMany || role === 'composition' || isBeside) && ancestor,
        `"${name.text}" does not lead to one entity above, so it is no ancestor.`,
      ],
      [role === 'parent' && ancestor, 'The parent is an ancestor anyway. Leave "ancestor" out.'],
    ]);
    const isLeftOut =
      role !== 'association' &&
      !node.behavior.nodes.some((each) => each.name === target) &&
      !node.behavior.isExtensible;
    if (
      target &&
      (isLeftOut || (!ownerOf(target, globals) && globals.has(target) && isBehaviorRuledOut(target, globals)))
    )
      strictly(
        context,
        name,
        GENERAL.no_behavior,
        `"${name.text}" leads to ${target}, for which no behavior is defined.`,
      );
  }
  const isAbstract = definition.kind === 'abstract';
  if (!definition.strict || !(isProvider(definition) || isAbstract) || !isSeen(node.entity)) return;
  for (const { name, role, target, ownFields = [] } of node.entity.associations) {
    const other = node.behavior.nodes.find((each) => each.name === target);
    if (role === 'association' || !other || (isAbstract && role === 'parent')) continue;
    if (!offerOf(node, 'association', name))
      diagnostics.error(
        source.name,
        BEHAVIOR.association_missing,
        `In strict mode, ${titleOf(node)} needs "association ${name.toLowerCase()};" for its ${role === 'parent' ? 'parent' : 'child'}.`,
      );
    const isWritable = (field: string): boolean =>
      ![...(node.fields.get(field) ?? [])].some((each) => each.startsWith('READONLY'));
    for (const field of other === parentOf(node) ? ownFields.filter(isWritable) : [])
      diagnostics.error(
        source.name,
        BEHAVIOR.strict_mode,
        `In strict mode, the link to the parent needs "field ( readonly ) ${field.toLowerCase()};".`,
      );
  }
};
