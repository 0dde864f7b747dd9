// Determinations, validations, determine actions and side effects.

import { UNKNOWN } from '../../model/types/type.js';
import { type BehaviorNode, isAbove, isSeen, offerOf } from '../behavior.js';
import { BEHAVIOR } from '../explanations.js';
import { fieldIn, nodeIn, offerIn } from '../names.js';
import { STANDARD } from '../syntax/operations.js';
import { associationIn } from './associations.js';
import type { EntityRule } from './context.js';

export const triggers: EntityRule = ({ definition, source, node, diagnostics }) => {
  for (const { kind, name, keywords, fields } of source.operations) {
    for (const field of fields) {
      const controls = fieldIn(node, field, diagnostics) && kind !== 'key' ? node.fields.get(field.upper) : undefined;
      const text = `"${field.text}" is marked as notrigger.`;
      if (controls?.has('NOTRIGGER')) diagnostics.error(field, BEHAVIOR.trigger, text);
      else if (controls?.has('SUPPRESS')) diagnostics.error(field, BEHAVIOR.trigger, `"${field.text}" is suppressed.`);
      else if (controls?.has('NOTRIGGER:WARN')) diagnostics.warning(field, BEHAVIOR.trigger, text);
    }
    const noun = keywords.has('DETERMINE') && !keywords.has('DRAFT') ? 'determine action' : kind;
    if (!/^(determin|validation)/.test(noun)) continue;
    const update = keywords.get('UPDATE');
    if (definition.kind === 'unmanaged' && !node.behavior.isDraft)
      diagnostics.error(name, BEHAVIOR.trigger, `Without draft, an unmanaged business object has no ${noun}s.`);
    else if (kind === 'action') continue;
    else if (fields.length === 0 && !STANDARD.some((each) => keywords.has(each)))
      diagnostics.error(name, BEHAVIOR.trigger, `"${name.text}" needs a trigger: create, update, delete or a field.`);
    else if (update && keywords.has('ON SAVE') && !keywords.has('CREATE'))
      diagnostics.error(update, BEHAVIOR.trigger, 'On save, the trigger "update" needs "create" beside it.');
  }
};

export const determineActions: EntityRule = ({ definition, source, node, diagnostics }) => {
  for (const { assigned, keywords, name: action } of source.operations) {
    if (keywords.has('EXTEND') && assigned.length === 0)
      diagnostics.error(action, BEHAVIOR.determine_action, 'Add a determination or validation, or leave this out.');
    assigned.forEach(({ kind, entity, name }, index) => {
      const error = (text: string): void => diagnostics.error(name, BEHAVIOR.determine_action, text);
      const owner = entity ? nodeIn(node.behavior, entity, diagnostics) : node;
      const offer = isSeen(owner) ? offerIn(owner, kind, name, diagnostics) : undefined;
      if (
        assigned.slice(0, index).some((each) => each.name.upper === name.upper && each.entity?.upper === entity?.upper)
      )
        error(`"${name.text}" is assigned twice.`);
      else if (offer?.keywords.has('ON MODIFY'))
        error(`A determine action runs only what is "on save", but "${name.text}" is "on modify".`);
      else if (isSeen(owner) && owner !== node && isAbove(node, owner) === false)
        error(`"${name.text}" belongs neither to this entity nor to one below it.`);
      else if (offer?.keywords.has('DELETE') && owner !== node)
        error(`"${name.text}" belongs to a child and is triggered by "delete", so it cannot be assigned.`);
      else if (offer && definition.kind === 'extension' && offer.name.part !== name.part)
        error(`An extension assigns only what it defines itself, and "${name.text}" is not its own.`);
    });
  }
};

export const sideEffects: EntityRule = ({ definition, source, node, globals, diagnostics }) => {
  for (const { kind, path, name, needs } of source.sideEffects) {
    let reached: Pick<BehaviorNode, 'entity'> = node;
    for (const step of path) {
      const target = associationIn(reached, step, diagnostics)?.target;
      const own = node.behavior.nodes.find((each) => each.name === target);
      reached = own ?? { entity: (target && globals.entity(target)) || UNKNOWN };
    }
    const owner = node.behavior.nodes.find((each) => each === reached);
    if (!name || kind === 'entity') continue;
    if (kind === 'member') {
      if (owner && !offerOf(owner, 'action', name.upper)) fieldIn(reached, name, diagnostics);
    } else if (kind === 'field') fieldIn(reached, name, diagnostics);
    else if (owner && definition.kind !== 'extension') {
      const origin = offerIn(owner, kind, name, diagnostics)?.origin;
      if (origin?.has('STATIC'))
        diagnostics.error(name, BEHAVIOR.side_effect, `"${name.text}" is static, so it has no side effects.`);
      else if (needs && origin?.has(needs) === false && !origin.has('DRAFT'))
        diagnostics.error(name, BEHAVIOR.side_effect, `"${name.text}" must be defined with "${needs.toLowerCase()}".`);
    }
  }
};
