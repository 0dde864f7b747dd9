// Which additions an operation can have, and which it needs.

import type { Token } from '../../parsing/token.js';
import { isSeen, offerOf } from '../behavior.js';
import { BEHAVIOR } from '../explanations.js';
import { offerIn } from '../names.js';
import type { Keywords, Operation } from '../syntax/tree.js';
import { type Context, type EntityRule, isProvider, stated, strictly } from './context.js';

const CONTROLS =
  'FEATURES:INSTANCE FEATURES:GLOBAL PRECHECK AUTHORIZATION:UPDATE AUTHORIZATION:GLOBAL AUTHORIZATION:INSTANCE';
const ACTION_ONLY = 'FACTORY DRAFT SAVE LOCK:NONE DEFAULT AUGMENT';
const CALLABLE_ONLY = `${ACTION_ONLY} ${CONTROLS} AUTHORIZATION:NONE STATIC REPEATABLE`;
/** What cannot stand with a keyword, or with an operation of this name or kind. */
const EXCLUDED: Record<string, string> = {
  INTERNAL: `${CONTROLS} EXTENSIBLE`,
  STATIC: 'FEATURES:INSTANCE AUTHORIZATION:INSTANCE REPEATABLE DRAFT DETERMINE LOCK:NONE',
  SAVE: 'DEFAULT REPEATABLE AUTHORIZATION:UPDATE LOCK:NONE',
  DRAFT: 'FACTORY REPEATABLE SAVE LOCK:NONE',
  DETERMINE: 'FACTORY REPEATABLE SAVE LOCK:NONE PRECHECK FEATURES:INSTANCE FEATURES:GLOBAL',
  USE: `${CONTROLS.replace(' PRECHECK', '')} AUTHORIZATION:NONE LOCK:NONE INTERNAL`,
  FACTORY: 'REPEATABLE',
  'FEATURES:INSTANCE': 'FEATURES:GLOBAL',
  'AUTHORIZATION:NONE': 'AUTHORIZATION:UPDATE AUTHORIZATION:GLOBAL AUTHORIZATION:INSTANCE',
  'AUTHORIZATION:UPDATE': 'AUTHORIZATION:GLOBAL AUTHORIZATION:INSTANCE',
  create: 'FEATURES:INSTANCE AUTHORIZATION:INSTANCE AUTHORIZATION:UPDATE LOCK:NONE',
  'create by association': 'LOCK:NONE',
  update: 'AUTHORIZATION:UPDATE LOCK:NONE',
  delete: 'LOCK:NONE AUGMENT',
  action: 'AUGMENT UNMANAGED',
  function: `${ACTION_ONLY} PRECHECK MANAGED UNMANAGED`,
  event: `${CALLABLE_ONLY} UNMANAGED`,
  association: CALLABLE_ONLY,
  mapping: `${CALLABLE_ONLY} INTERNAL MANAGED UNMANAGED`,
};
/** These have the result that the framework gives them. */
const NEEDS_NO_RESULT = ['USE', 'DEFAULT FUNCTION', 'KEY', 'INVERSE', 'RECOMMENDATION'];

function checkAdditions({ diagnostics }: Context, own: string, keywords: Keywords): void {
  for (const key of [own, ...keywords.keys()])
    for (const [text, at] of stated(keywords, ...(EXCLUDED[key]?.split(' ') ?? [])))
      diagnostics.error(at, BEHAVIOR.operation_additions, `${text} cannot stand with "${key.toLowerCase()}".`);
}

function checkCallable(context: Context, { kind, name, keywords, parameter, result }: Operation): void {
  const { diagnostics } = context;
  const error = (at: Token, text: string): void => diagnostics.error(at, BEHAVIOR.operation_signature, text);
  const defaults = keywords.get('WITH DEFAULTS');
  if (keywords.has('FACTORY') && result)
    error(result.name, 'A factory action has no result. Write only a cardinality: [1].');
  else if (keywords.has('FACTORY') && !keywords.has('CARDINALITY'))
    error(name, `A factory action needs a cardinality: ${name.text} [1].`);
  else if (kind === 'function' && !result && !NEEDS_NO_RESULT.some((each) => keywords.has(each)))
    error(name, `A function needs a result, as in "${name.text} result [1] $self".`);
  if (keywords.has('DRAFT') && (parameter ?? result))
    error(name, 'A draft action has no parameter or result of its own.');
  for (const typing of keywords.has('USE') ? [parameter, result] : [])
    if (typing?.form === 'flat' && typing.name.upper !== '$SELF')
      error(typing.name, 'With "use", it keeps its parameter and result, unless they are deep or an entity.');
  if (defaults && !parameter) error(defaults, `Default values need a parameter, and "${name.text}" has none.`);
  if (keywords.has('SAVE') && !keywords.has('FINALIZE') && !keywords.has('ADJUSTNUMBERS'))
    strictly(context, name, BEHAVIOR.operation_signature, 'Name the phase of a save action: "save ( finalize )".');
  if (keywords.has('MANAGED') && kind === 'action' && !keywords.has('REORDER'))
    error(name, 'Only a reorder action can be managed.');
  if (kind === 'action' && keywords.has('DEFAULT') && !(keywords.has('STATIC') && keywords.has('FACTORY')))
    error(name, 'Only a static factory action can be the default.');
}

export const operations: EntityRule = (context) => {
  const { definition, source, node, diagnostics } = context;
  const defaults = source.operations.filter(({ kind, keywords }) => kind === 'action' && keywords.has('DEFAULT'));
  for (const { name } of defaults.slice(1))
    diagnostics.error(name, BEHAVIOR.operation_signature, 'An entity has only one default factory action.');
  const isGuarded = node.behavior.nodes.some((each) => each.source.keywords.has('AUTHORIZATION MASTER'));
  for (const { keywords } of source.mappings) checkAdditions(context, 'mapping', keywords);
  for (const operation of source.operations) {
    const { kind, name, keywords, basis, create } = operation;
    checkAdditions(context, kind === 'standard' ? name.upper.toLowerCase() : kind, keywords);
    if (create) checkAdditions(context, 'create by association', create.keywords);
    if (kind === 'action' || kind === 'function') checkCallable(context, operation);
    // An extension can derive its event from one of the base that the interface leaves out.
    const owner =
      basis && kind === 'event' && isSeen(node.base) && !offerOf(node, 'event', basis.upper) ? node.base : node;
    if (basis) offerIn(owner, kind === 'event' ? 'event' : 'key', basis, diagnostics);
    const none =
      kind === 'standard' && source.keywords.has('AUTHORIZATION DEPENDENT') && keywords.get('AUTHORIZATION:NONE');
    const text = `With "${name.text}", "authorization:none" stands only in the authorization master.`;
    if (none) diagnostics.error(none, BEHAVIOR.operation_additions, text);
    if (isProvider(definition) && !isGuarded)
      for (const [word, at] of stated(keywords, 'AUTHORIZATION:UPDATE', 'AUTHORIZATION:NONE'))
        diagnostics.error(at, BEHAVIOR.operation_additions, `${word} needs an authorization master.`);
    const isChild = definition.kind === 'managed' && node !== node.behavior.nodes[0];
    if (isChild && kind === 'standard' && name.upper === 'CREATE' && !keywords.has('INTERNAL'))
      strictly(
        context,
        name,
        BEHAVIOR.create_by_association,
        'A managed child is created through its parent: "association _Child { create; }".',
      );
  }
};
