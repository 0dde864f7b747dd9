// What an extension may add to its base.

import { definitionOf } from '../../cds/definitions.js';
import { CDS } from '../../cds/explanations.js';
import type { Token } from '../../parsing/token.js';
import { type Behavior, type BehaviorNode, isSeen, offerOf } from '../behavior.js';
import { BEHAVIOR } from '../explanations.js';
import { offerIn, titleOf } from '../names.js';
import type { Operation } from '../syntax/tree.js';
import { allKeywords, type Context, type EntityRule, isProvider, stated } from './context.js';

const NOWHERE = [
  'LOCK MASTER',
  'TOTAL ETAG',
  'CHANGEDOCUMENTS MASTER',
  'FOR DISABLE',
  'AUGMENT',
  'MANDATORY:EXECUTE',
  'STRICT',
  'WITH DRAFT',
  'USE DRAFT',
  'AUXILIARY CLASS',
  'DEFINE OWN AUTHORIZATION CONTEXT',
];
const NOT_IN_PROJECTION = ['MANDATORY', 'MODIFY'];
const NOT_FOR_OLD_ENTITIES = ['NUMBERING:MANAGED', 'MANDATORY:CREATE'];
const CHARACTERISTICS_OF_OLD_ENTITIES =
  /^(WITH ADDITIONAL SAVE|WITH FULL DATA|AND CLEANUP|SIDE EFFECTS|GROUP|AUTHORIZATION|GLOBAL|INSTANCE)$/;

export function checkExtensionKeywords({ definition, diagnostics }: Context): void {
  for (const [keywords, entity] of allKeywords(definition)) {
    const barred = [
      // Behind an association, WITH DRAFT is another thing.
      ...NOWHERE.filter((each) => each !== 'WITH DRAFT' || !entity),
      ...(entity ? [] : ['WITH ADDITIONAL SAVE', 'WITH UNMANAGED SAVE']),
      ...(entity?.form === 'extend' ? NOT_FOR_OLD_ENTITIES : []),
      ...(entity?.form === 'extend' && entity.keywords === keywords
        ? [...keywords.keys()].filter((each) => !CHARACTERISTICS_OF_OLD_ENTITIES.test(each))
        : []),
      ...(definition.keywords.has('FOR PROJECTION') ? NOT_IN_PROJECTION : []),
    ];
    for (const [text, at] of stated(keywords, ...barred))
      diagnostics.error(at, BEHAVIOR.beyond_extension, `An extension cannot say ${text} here.`);
  }
}

export function checkExtended({ definition, diagnostics }: Context, extended: Behavior): void {
  const error = (at: Token, text: string): void => diagnostics.error(at, BEHAVIOR.beyond_extension, text);
  const { using, keywords, entities } = definition;
  const { name, base, definition: original } = extended;
  const provider = original.kind === 'interface' ? base : extended;
  const context = keywords.get('EXTEND OWN AUTHORIZATION CONTEXT');
  if (using && original.kind !== 'interface') error(using, `The behavior of ${name} is no interface.`);
  const offers =
    !isSeen(provider) || provider.open || provider.definition.keywords.has('DEFINE OWN AUTHORIZATION CONTEXT');
  if (context && !offers)
    error(context, `The behavior of ${provider.name} defines no own authorization context to extend.`);
  for (const added of entities.filter(({ form }) => form !== 'extend'))
    if (original.entities.some((each) => each.name.upper === added.name.upper))
      error(added.name, `"${added.name.text}" has a behavior in ${name} already. Write "extend behavior for".`);
}

/** An interface leaves it to its base what can be extended. */
function providerOf(node: BehaviorNode): BehaviorNode | undefined {
  if (node.behavior.definition.kind !== 'interface') return node;
  return isSeen(node.base) ? node.base : undefined;
}

function faultOf({ kind, name, keywords }: Operation, provider: BehaviorNode): string | undefined {
  const { definition } = provider.behavior;
  const isOriginal = (node: BehaviorNode): boolean =>
    node.source.operations.some((each) => each.kind === kind && each.name.upper === name.upper);
  if (keywords.has('EXTEND'))
    return offerOf(provider, kind, name.upper)?.keywords.has('EXTENSIBLE') === false
      ? 'is not marked as extensible in the base'
      : undefined;
  if (isOriginal(provider)) return 'is in the base already';
  if (keywords.has('USE'))
    return isSeen(provider.base) && isOriginal(provider.base)
      ? 'comes from no extension, so an extension cannot reuse it'
      : undefined;
  if (kind === 'standard' || kind === 'key' || keywords.has('DRAFT')) return 'cannot be added by an extension';
  if (kind === 'action' && keywords.has('DEFAULT')) return 'cannot be the default factory action in an extension';
  const isGuarded = [...keywords.keys()].some((each) => /^(AUTHORIZATION|INTERNAL|DETERMINE)/.test(each));
  if (kind === 'action' && !isGuarded && isProvider(definition))
    return 'needs its own authorization, as in "action ( authorization : global )"';
  const point = `WITH ${kind.toUpperCase()}S ON ${keywords.has('ON SAVE') ? 'SAVE' : 'MODIFY'}`;
  const isAllowed =
    definition.keywords.has(`EXTENSIBLE ${point}`) || (kind !== 'determination' && kind !== 'validation');
  return isAllowed ? undefined : `needs "extensible { ${point.toLowerCase()}; }" in the base`;
}

/** For `extend behavior for`. */
export const additions: EntityRule = ({ source, node, globals, diagnostics }) => {
  const error = (at: Token, text: string): void =>
    diagnostics.error(at, BEHAVIOR.beyond_extension, `"${at.text}" ${text}.`);
  const provider = providerOf(node);
  // What another extension brought is not the base's to restrict.
  if (!provider || provider.behavior.open || !provider.behavior.definition.entities.includes(provider.source)) return;
  const { keywords } = provider.behavior.definition;
  if (!provider.source.keywords.has('EXTENSIBLE'))
    diagnostics.error(
      source.name,
      CDS.not_extensible,
      `${titleOf(provider)} in ${provider.behavior.name} does not say "extensible".`,
    );
  const saving = source.keywords.get('WITH ADDITIONAL SAVE');
  if (saving && !keywords.has('EXTENSIBLE WITH ADDITIONAL SAVE'))
    diagnostics.error(
      saving,
      BEHAVIOR.beyond_extension,
      'This needs "extensible { with additional save; }" in the base.',
    );
  for (const operation of source.operations) {
    const { kind, name, keywords: own } = operation;
    const fault = faultOf(operation, provider);
    const owner = own.has('EXTEND') ? provider : own.has('USE') && provider.base;
    if (fault) error(name, fault);
    else if (owner && isSeen(owner) && kind !== 'association') offerIn(owner, kind, name, diagnostics);
  }
  const original = definitionOf(node.name, globals)?.selects[0]?.items.map(({ name }) => name?.upper) ?? [];
  const fields = [
    ...source.fieldControls.flatMap((each) => each.fields),
    ...source.mappings.flatMap(({ pairs }) => pairs.flatMap(({ own }) => own ?? [])),
  ];
  for (const field of fields)
    if (original.includes(field.upper))
      error(field, 'is a field of the base. An extension speaks only of the fields that extensions add');
  for (const { type } of source.mappings.filter((each) => each.keywords.has('EXTEND')))
    if (!provider.source.mappings.some((each) => each.type.upper === type.upper && each.keywords.has('EXTENSIBLE')))
      error(type, 'has no mapping that is "corresponding extensible" in the base');
};
