// The parameters and results of operations and events.

import { cdsEntityNamed } from '../../cds/names.js';
import type { Entity } from '../../model/entity.js';
import type { Token } from '../../parsing/token.js';
import { type BehaviorNode, isSeen } from '../behavior.js';
import { nodeOf } from '../build.js';
import { isBehaviorRuledOut, ownerOf } from '../definitions.js';
import { BEHAVIOR } from '../explanations.js';
import type { Operation, Typing } from '../syntax/tree.js';
import type { Context, EntityRule } from './context.js';
import { typeNamed } from './mappings.js';

/** A deep parameter, and the target of an association with hierarchy. */
export function checkHierarchical({ globals, diagnostics }: Context, at: Token, name: string, word: string): void {
  const node = nodeOf(name, globals);
  const isFlat = isSeen(node)
    ? !node.behavior.open && !node.behavior.definition.keywords.has('WITH HIERARCHY')
    : !ownerOf(name, globals) && isBehaviorRuledOut(name, globals);
  if (isFlat)
    diagnostics.error(
      at,
      BEHAVIOR.hierarchy_needed,
      `"${word}" needs an abstract behavior "with hierarchy" for ${name}.`,
    );
}

function checkTyping(context: Context, { name, form }: Typing): void {
  const { globals, diagnostics } = context;
  if (name.upper === '$SELF') return;
  if (form === 'flat') typeNamed(context, name);
  const entity = form === 'flat' ? undefined : cdsEntityNamed(name, globals, diagnostics);
  if (entity?.kind === 'abstract' && form === 'entity')
    diagnostics.error(name, BEHAVIOR.operation_signature, `${name.text} is an abstract entity. Leave "entity" out.`);
  if (entity && form !== 'entity') checkHierarchical(context, name, name.upper, 'deep');
}

/** What the parameter of an event must be, and is not. */
function payloadFault(
  { globals }: Context,
  { entity }: BehaviorNode,
  { parameter, basis, keywords }: Operation,
): string | undefined {
  const payload = parameter?.form === 'flat' ? globals.entity(parameter.name.upper) : undefined;
  const isOther = (kind: Entity['kind']): boolean =>
    parameter?.name.upper === '$SELF' || (payload !== undefined && payload.kind !== 'other' && payload.kind !== kind);
  if (!basis)
    return isOther('abstract') || (parameter?.form === 'deep table' && !keywords.has('USE'))
      ? 'an abstract entity, flat or deep'
      : undefined;
  if (parameter?.form !== 'flat' || isOther('view_entity')) return 'a view entity';
  if (payload?.kind !== 'view_entity') return undefined;
  if (payload.associations.length > 0) return 'a view entity without associations';
  const keysOf = ({ elements }: Entity): number => elements.filter(({ key }) => key).length;
  const isSame = !isSeen(entity) || entity.open || payload.open || keysOf(entity) === keysOf(payload);
  return isSame ? undefined : `a view entity with the key of ${entity.name}`;
}

export const parameters: EntityRule = (context) => {
  const { definition, source, node, diagnostics } = context;
  for (const operation of source.operations) {
    const { kind, name, parameter, result, basis } = operation;
    const wanted = kind === 'event' && payloadFault(context, node, operation);
    if (wanted)
      diagnostics.error(
        parameter?.name ?? name,
        BEHAVIOR.operation_signature,
        `The parameter of ${basis ? 'a managed' : 'an'} event is ${wanted}.`,
      );
    for (const typing of [parameter, result]) if (typing) checkTyping(context, typing);
    const given = definition.strict && result?.form === 'flat' && context.globals.entity(result.name.upper);
    if (given && given.kind !== 'abstract' && given.kind !== 'other')
      diagnostics.warning(
        result.name,
        BEHAVIOR.strict_mode,
        'Strict mode asks for an abstract entity as the result, or for "entity" before a view.',
      );
    if (parameter?.name.upper === '$SELF' && definition.strict)
      diagnostics.error(
        parameter.name,
        BEHAVIOR.strict_mode,
        'Strict mode does not allow $self as a parameter. Use an abstract entity.',
      );
  }
};
