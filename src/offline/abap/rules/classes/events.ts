// Events, their handlers and their registration: ABAPMETHODS_EVENT_HANDLER and ABAPSET_HANDLER.

import { findMember, inheritsFrom, mayUse } from '../../../model/hierarchy.js';
import { isWider, type Method } from '../../../model/symbols.js';
import { typeText } from '../../../model/types/printing.js';
import { UNKNOWN } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import { IN_INTERFACE } from '../../../rule.js';
import { type Expression, typeOf } from '../../syntax/nodes.js';
import { classIn } from '../../walk/invocations.js';
import type { Walk } from '../../walk/walk.js';
import { isNoObjectReference } from '../operands.js';
import { defineRule } from '../rule.js';
import { described, reportFirst } from '../wording.js';

export const handlerFitsEvent = defineRule({
  name: 'event_declaration',
  summary: 'A handler is no more visible than its event and has no RAISING; only an instance event has a sender.',
  given: 'CLASS-EVENTS done.',
  wrong: 'METHODS on_done FOR EVENT done OF zif_example IMPORTING sender.',
  right: 'METHODS on_done FOR EVENT done OF zif_example.',
  setting: IN_INTERFACE,
  on: ['Methods', 'Events'],
  check({ kind, name, method, event, parameters, raising: [raised] }, { walk, report }) {
    if (!method || (kind === 'Methods' && !event)) return;
    const { owner, visibility = 'public' } = method;
    const sender = parameters.find((each) => each.name.upper === 'SENDER')?.name;
    const source = classIn(walk, event?.owner);
    const found = event && source.kind !== 'unknown' ? findMember(source, event.name.upper) : undefined;
    const handled = found?.kind === 'event' ? found : undefined;
    const section = handled?.visibility ?? 'public';
    reportFirst(report, [
      [owner.isShared && name, 'A class with SHARED MEMORY ENABLED can neither declare nor handle events.'],
      [!event && !method.isStatic && sender, 'Every instance event has "sender" already. Leave it out.'],
      [handled?.isStatic && sender, 'A static event has no sender.'],
      [event && /^(CLASS_)?CONSTRUCTOR$/.test(name.upper) && name, 'A constructor cannot handle an event.'],
      [raised?.at, 'An event handler cannot have RAISING. Catch its exceptions within it.'],
      [
        handled && mayUse(owner, handled.owner, section) === false && event?.name,
        `The event is ${section} in ${handled?.owner.name}.`,
      ],
      [
        handled && inheritsFrom(owner, handled.owner.name) && isWider(visibility, section) && name,
        `The event is ${section}, so its handler cannot be ${visibility}.`,
      ],
    ]);
  },
});

function handlerOf(walk: Walk, handler: Expression): Method | undefined {
  if (handler.kind !== 'name' && handler.kind !== 'static' && handler.kind !== 'attribute') return undefined;
  const owner = handler.kind === 'name' ? (walk.scope.class ?? UNKNOWN) : classIn(walk, handler.base);
  const method = owner.kind === 'unknown' ? undefined : findMember(owner, handler.name.upper);
  return method?.kind === 'method' ? method : undefined;
}

export const registrationFitsEvent = defineRule({
  name: 'handler_registration',
  summary: 'SET HANDLER names the sender of an instance event with FOR, and none for a static event.',
  given:
    'INTERFACE task.\nEVENTS done.\nMETHODS on_done FOR EVENT done OF task.\nENDINTERFACE.\nDATA job TYPE REF TO task.',
  wrong: 'SET HANDLER job->on_done.',
  right: 'SET HANDLER job->on_done FOR job.',
  on: ['SetHandler'],
  check(node, { walk, report }) {
    const sender = node.operand('sender');
    const addition = node.find('FOR ALL INSTANCES') ?? node.find('FOR');
    const type = typeOf(sender);
    if (sender && isNoObjectReference(sender)) report(sender.at, `${described(sender)} is no object reference.`);
    for (const { at, expression } of node.all('handler')) {
      const method = expression && handlerOf(walk, expression);
      const event = method?.signature().event;
      if (!event) continue;
      const isForeign =
        type.kind === 'object_reference' &&
        event.sender.kind === 'object_reference' &&
        walk.isSubtype(type, event.sender) === false &&
        walk.isSubtype(event.sender, type) === false &&
        walk.isInterface(type) === false;
      reportFirst(report, [
        [
          (expression?.kind === 'static' || (expression?.kind === 'name' && walk.scope.routine?.method?.isStatic)) &&
            !method?.isStatic &&
            at,
          `${quoted(at)} is an instance method: it needs an object and ->.`,
        ],
        [
          method?.visibility === 'private' &&
            mayUse(walk.scope.class, method.owner, 'private', method.owner) === false &&
            at,
          `${quoted(at)} is private.`,
        ],
        [event.isStatic && addition?.at, `${quoted(at)} handles a static event, which has no sender. Leave out FOR.`],
        [!event.isStatic && !addition && at, `${quoted(at)} handles an instance event. Add FOR and the sender.`],
        [
          isForeign && sender?.at,
          `${quoted(at)} handles the event of a ${typeText(event.sender)}, not of a ${typeText(type)}.`,
        ],
      ]);
    }
  },
});

export const eventIsRaisedByOwner = defineRule({
  ...handlerFitsEvent,
  on: ['RaiseEvent'],
  check(node, { walk: { scope }, report }) {
    const [event, owner] = [node.operand('event'), scope.class];
    const found = owner && event?.kind === 'name' ? findMember(owner, event.name.upper) : undefined;
    reportFirst(report, [
      [
        event && /^(call|dynamic)$/.test(event.kind) && event.at,
        'RAISE EVENT takes the plain name of an event, and its arguments behind EXPORTING.',
      ],
      [!owner && !scope.hidden && node.at, 'Only a method can raise an event.'],
      [
        found?.kind === 'event' && mayUse(owner, found.owner, found.visibility ?? 'public') === false && event?.at,
        'This event is private in a superclass.',
      ],
    ]);
  },
});
