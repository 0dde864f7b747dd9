// A projection or interface uses only what its base offers.

import type { Token } from '../../parsing/token.js';
import type { Globals } from '../../workspace/globals.js';
import { type Behavior, isSeen, strictness } from '../behavior.js';
import { nodeOf } from '../build.js';
import { isBehaviorRuledOut, ownerOf } from '../definitions.js';
import { BEHAVIOR } from '../explanations.js';
import { offerIn, titleOf } from '../names.js';
import type { Typing } from '../syntax/tree.js';
import { type Context, type EntityRule, stated } from './context.js';

export function checkBase({ definition: { kind, keywords, strict }, diagnostics }: Context, { base }: Behavior): void {
  if (!isSeen(base) || base.open) return;
  const lacks = (words: string[], has: boolean, what: string): void => {
    for (const [text, at] of has ? [] : stated(keywords, ...words))
      diagnostics.error(at, BEHAVIOR.not_in_base, `${text} needs ${what} in the behavior of ${base.name}.`);
  };
  const isBaseSeen = !base.base || isSeen(base.base);
  lacks(['USE DRAFT', 'USE COLLABORATIVE DRAFT'], base.isDraft || keywords.has('AS DEPENDENT'), 'draft');
  lacks(['STRICT'], strictness(base) >= strict || !isBaseSeen, strict > 1 ? '"strict ( 2 )"' : 'strict mode');
  const at = keywords.get('STRICT');
  if (at && strictness(base) > strict)
    diagnostics.warning(at, BEHAVIOR.strict_mode, `${base.name} has "strict ( 2 )". Use the same version here.`);
  const has = (word: string): boolean => base.definition.keywords.has(word);
  lacks(
    ['WITH PRIVILEGED MODE'],
    has(base.base ? 'WITH PRIVILEGED MODE' : 'DISABLING'),
    '"with privileged mode disabling …"',
  );
  lacks(['EXTENSIBLE'], kind !== 'interface' || base.isExtensible, '"extensible"');
}

/** Why a reused operation cannot have this parameter or result in place of the base's. */
function misfitOf(own: Typing, old: Typing | undefined, globals: Globals): string | undefined {
  if (own.form === 'entity') {
    const projected = globals.entity(own.name.upper)?.base;
    if (old?.form !== 'entity' && old?.name.upper !== '$SELF')
      return 'Only a result that is an entity in the base can be projected.';
    const isOther = old.form === 'entity' && projected && ![projected, own.name.upper].includes(old.name.upper);
    return isOther ? `The result must be a projection on ${old.name.text}.` : undefined;
  }
  if (own.form === 'flat') return undefined;
  if (!old?.form.startsWith('deep')) return 'Only what is deep in the base can be replaced.';
  const [mine, theirs] = [own, old].map(({ name }) => nodeOf(name.upper, globals));
  if (!isSeen(mine) || !isSeen(theirs) || mine === theirs || mine.behavior.open || theirs.behavior.open)
    return undefined;
  if (!mine.source.mappings.some(({ type }) => type.upper === theirs.name))
    return `The behavior of ${mine.name} needs "deep mapping for ${old.name.text}".`;
  const isAlike = mine.source.keywords.has('WITH CONTROL') === theirs.source.keywords.has('WITH CONTROL');
  return isAlike ? undefined : `Either both ${mine.name} and ${theirs.name} say "with control", or neither.`;
}

export const reuse: EntityRule = ({ definition, source, node: { base, entity, behavior }, globals, diagnostics }) => {
  const error = (at: Token, text: string): void => diagnostics.error(at, BEHAVIOR.not_in_base, text);
  const below = isSeen(entity) ? entity.base : undefined;
  if (!base || !isSeen(entity) || !below) return;
  if (!isSeen(base)) {
    const isAbsent = isSeen(behavior.base)
      ? !behavior.base.open && !behavior.base.isExtensible
      : !ownerOf(below, globals) && isBehaviorRuledOut(below, globals);
    if (isAbsent)
      error(source.name, `${source.name.text} is a projection on ${below}, for which no behavior is defined.`);
    else
      diagnostics.doubt(
        source.name,
        base.cause ?? (ownerOf(below, globals) ? undefined : { name: `behavior of ${below}` }),
      );
    return;
  }
  const etag = source.keywords.get('USE ETAG');
  if (etag && !base.behavior.open && ![...base.source.keywords.keys()].some((each) => each.includes('ETAG')))
    diagnostics.warning(
      etag,
      BEHAVIOR.not_in_base,
      `The behavior of ${titleOf(base)} in ${base.behavior.name} has no ETag.`,
    );
  for (const { kind, name, keywords, create, parameter, result } of source.operations) {
    // The projection view may have renamed an association.
    const isRenamed =
      kind === 'association' &&
      !(isSeen(base.entity) && base.entity.associations.some((each) => each.name === name.upper));
    const used = keywords.has('USE') && !isRenamed ? offerIn(base, kind, name, diagnostics) : undefined;
    if (!used) continue;
    for (const side of ['parameter', 'result'] as const) {
      const own = used.origin && { parameter, result }[side];
      const misfit = own && misfitOf(own, used[side], globals);
      if (misfit) error(own.name, misfit);
    }
    if (used.origin && keywords.has('RESULT EXTERNAL') && !used.result) error(name, `"${name.text}" has no result.`);
    if (kind === 'event' && definition.kind === 'projection' && used.origin?.has('FOR SIDE EFFECTS') === false)
      error(name, 'A projection reuses only an event that is "for side effects". An interface reuses any.');
    if (used.keywords.has('INTERNAL'))
      error(name, `"${name.text}" is internal in ${base.behavior.name}, so it cannot be reused.`);
    else if (create && (!used.create || used.create.keywords.has('INTERNAL')) && !base.behavior.open)
      error(create.name, `${base.behavior.name} offers no create by "${name.text}".`);
  }
};
