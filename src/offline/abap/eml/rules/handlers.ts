// The handlers of a behavior pool, against what its behavior definition asks for.

import { type BehaviorNode, offerOf } from '../../../behavior/behavior.js';
import { type Task, tasksIn } from '../../../behavior/duties.js';
import { AS_HANDLER, handlerClass, inPool, LEND } from '../../../behavior/examples.js';
import { titleOf } from '../../../behavior/names.js';
import { inheritsFrom } from '../../../model/hierarchy.js';
import { defineRule } from '../../rules/rule.js';
import { WALK } from '../../walk/explanations.js';
import type { Walk } from '../../walk/walk.js';
import { EML } from '../explanations.js';
import { subjects } from '../handlers.js';
import { isEventPool, isExtensionPool, wholePool } from '../paths.js';
import { HANDLER } from '../savers.js';
import type { Duty, HandlerKind } from '../syntax/handlers.js';

/** The classes that may implement an entity. None are named in the oldest definitions. */
function poolsOf({ behavior: { definition }, source: { classes, groups } }: BehaviorNode): string[] {
  return [...classes, ...(groups.length > 0 || classes.length === 0 ? definition.classes : [])].map(
    ({ upper }) => upper,
  );
}

function mentions({ offers, fields }: BehaviorNode, keyword: string): boolean {
  const inOperation = offers.some(({ keywords, create }) => keywords.has(keyword) || create?.keywords.has(keyword));
  return inOperation || [...fields.values()].some((each) => each.has(keyword));
}

/** What the behavior definition would have to say for this handler to be called. */
function lacking(kind: HandlerKind, duty: Duty): string | undefined {
  const { variant } = duty;
  const subject = subjects.get(duty);
  if (!subject || subject.node.behavior.open) return undefined;
  const { node, offer, target } = subject;
  const { keywords } = node.source;
  const implementation = node.behavior.definition.kind;
  const needs = (holds: boolean | undefined, text: string): string | undefined => (holds ? undefined : text);
  const [scope = '', topic] = kind.split(' ');
  if (topic === 'FEATURES') return needs(mentions(node, `FEATURES:${scope}`), `"features : ${scope.toLowerCase()}"`);
  if (topic === 'AUTHORIZATION') {
    const isStated = node.behavior.nodes.some((each) => each.source.keywords.has(scope));
    return needs(
      isStated || mentions(node, `AUTHORIZATION:${scope}`),
      `"authorization master ( ${scope.toLowerCase()} )"`,
    );
  }
  if (scope === 'DETERMINE') return needs(offer?.keywords.has(kind.slice(10)), `"${kind.slice(10).toLowerCase()}"`);
  if (kind === 'PRECHECK') return needs(offer?.keywords.has('PRECHECK'), '"( precheck )"');
  if (kind === 'NUMBERING') return needs((target ?? node).source.keywords.has('EARLY NUMBERING'), '"early numbering"');
  if (kind === 'LOCK') {
    if (node.base || keywords.has('LOCK DEPENDENT')) return '"lock master"';
    return needs(implementation !== 'managed' || keywords.has('UNMANAGED'), '"lock master unmanaged"');
  }
  if (offer?.keywords.has('USE') && kind === 'MODIFY') return needs(offer.keywords.has('AUGMENT'), '"( augment )"');
  if (node.base && kind === 'READ' && offer?.keywords.has('USE') !== false) return 'a function of its own';
  if (offer?.keywords.has('DRAFT') && /^(EDIT|ACTIVATE|DISCARD|RESUME)$/.test(offer.name.upper))
    return needs(offer.keywords.has('WITH ADDITIONAL IMPLEMENTATION'), '"with additional implementation"');
  if (offer?.keywords.has('DETERMINE') && kind === 'MODIFY') return needs(implementation !== 'managed', '"unmanaged"');
  if (target && implementation === 'managed' && target.behavior === node.behavior) {
    const association = offerOf(node, 'association', duty.path.association?.upper ?? '');
    return needs(association?.keywords.has('UNMANAGED'), '"unmanaged"');
  }
  const isStandard = !target && /^(CREATE|UPDATE|DELETE|READ IMPORT)$/.test(variant);
  return needs(!isStandard || implementation !== 'managed', '"unmanaged"');
}

export const handlerIsAskedFor = defineRule({
  name: 'handler_not_defined',
  summary: 'A handler implements only what the behavior definition leaves to the pool.',
  wrong: 'METHODS run FOR MODIFY IMPORTING rows FOR CREATE book. " which is managed',
  right: LEND,
  setting: AS_HANDLER,
  on: ['Methods'],
  check({ handler }, { walk, report }) {
    if (!handler || isExtensionPool(walk)) return;
    for (const duty of handler.duties) {
      const missing = lacking(handler.kind, duty);
      const subject = subjects.get(duty);
      if (missing && subject)
        report(
          duty.path.at,
          `This handler FOR ${handler.kind} needs ${missing} in the behavior of ${titleOf(subject.node)}.`,
        );
    }
  },
});

const implemented = new WeakMap<Walk, Set<string>>();

function keyOf({ kind, operation = '', tail = '' }: Omit<Task, 'at'>, { name }: BehaviorNode): string {
  return `${kind} ${operation} ${name}${tail}`.toUpperCase();
}

/** As the behavior definition would ask for it, whichever form the handler has. */
function taskOf(stated: HandlerKind, duty: Duty): Omit<Task, 'at'> {
  const { variant, path } = duty;
  const { offer } = subjects.get(duty) ?? {};
  const [word = ''] = variant.split(' ');
  const operation = /^(CREATE|UPDATE|DELETE|READ|ACTION|FUNCTION|LOCK)$/.test(word) ? word : undefined;
  const obsolete: Partial<Record<HandlerKind, string>> = {
    BEHAVIOR: word === 'LOCK' ? word : /READ|FUNCTION/.test(word) ? 'READ' : 'MODIFY',
    DETERMINATION: `DETERMINE ON ${offer?.keywords.has('ON SAVE') ? 'SAVE' : 'MODIFY'}`,
    VALIDATION: 'VALIDATE ON SAVE',
  };
  const association =
    path.association &&
    (offerOf(subjects.get(duty)?.node ?? { offers: [] }, 'association', path.association.upper)?.name ??
      path.association);
  return {
    kind: obsolete[stated] ?? stated,
    operation,
    tail: association ? `\\${association.upper}` : path.member && `~${path.member.upper}`,
  };
}

export const handlerIsUnique = defineRule({
  ...WALK.implemented_twice,
  on: ['Methods'],
  check({ handler }, { walk, report }) {
    if (!handler) return;
    const done = implemented.get(walk) ?? new Set();
    implemented.set(walk, done);
    for (const duty of handler.duties) {
      const { path } = duty;
      const subject = subjects.get(duty);
      if (!subject) continue;
      const owner = handler.kind === 'ENTITY EVENT' ? (walk.scope.class?.name ?? '') : '';
      const key = owner + keyOf(taskOf(handler.kind, duty), subject.node);
      if (done.has(key))
        report(path.at, `Another method is the handler FOR ${handler.kind} of ${path.at.text} already.`);
      done.add(key);
    }
  },
});

export const handlerIsInPlace = defineRule({
  name: 'handler_misplaced',
  summary:
    'A handler is an instance method of a local class in a behavior pool, which inherits from CL_ABAP_BEHAVIOR_HANDLER.',
  wrong: `CLASS-${LEND}`,
  right: LEND,
  setting: AS_HANDLER,
  on: ['Methods'],
  check({ handler, isStatic, at }, { walk, report, warn }) {
    const owner = walk.scope.class;
    if (!handler || !owner) return;
    const parent = handler.kind === 'ENTITY EVENT' ? 'CL_ABAP_BEHAVIOR_EVENT_HANDLER' : HANDLER;
    if (isStatic) report(at, 'A handler is an instance method. Write METHODS.');
    else if (inheritsFrom(owner, parent) === false)
      report(handler.at, `A handler FOR ${handler.kind} needs a class that inherits from ${parent.toLowerCase()}.`);
    else if (handler.kind !== 'ENTITY EVENT' && isEventPool(walk))
      report(handler.at, 'A class that is defined FOR EVENTS OF has only handlers FOR ENTITY EVENT.');
    else if (walk.section && walk.section !== 'private')
      (handler.kind === 'ENTITY EVENT' ? report : warn)(handler.at, 'A handler belongs in the PRIVATE SECTION.');
    for (const duty of handler.kind === 'ENTITY EVENT' || isExtensionPool(walk) ? [] : handler.duties) {
      const node = subjects.get(duty)?.node;
      const pools =
        node?.behavior.definition.entities.includes(node.source) && !node.behavior.isExtensible ? poolsOf(node) : [];
      if (node && pools.length > 0 && !pools.includes(walk.unit.name))
        report(
          duty.path.at,
          `The behavior definition has ${titleOf(node)} implemented in ${pools.join(' or ').toLowerCase()}, not here.`,
        );
    }
  },
});

export const handlerTakesResult = defineRule({
  ...EML.handler_signature,
  on: ['Methods'],
  check({ handler }, { report }) {
    for (const duty of handler?.kind === 'MODIFY' ? handler.duties : []) {
      const { offer } = subjects.get(duty) ?? {};
      const result = duty.parameters.find(({ variant }) => variant === 'ACTION RESULT');
      if (offer?.result && !result) report(duty.path.at, 'This action is defined with a result. Add RESULT result.');
      else if (result && offer?.keywords.has('DRAFT'))
        report(result.name, 'The handler of a draft action has no RESULT.');
    }
  },
});

export const handlerIsThere = defineRule({
  name: 'handler_missing',
  summary: 'A behavior pool has a handler for all that its behavior definition leaves to it.',
  wrong: LEND,
  right: `${LEND.slice(0, -1)}\n  more FOR ACTION book~shelve.`,
  setting: inPool('action lend; action shelve;', handlerClass('§')),
  on: ['whole_class'],
  check({ symbol }, { walk, warn }) {
    const behavior = wholePool(walk, symbol);
    const unmet = new Set<string>();
    for (const node of behavior?.nodes ?? []) {
      const pools = poolsOf(node);
      if (pools.join() !== symbol.name || !node.behavior.definition.entities.includes(node.source)) continue;
      const missing = tasksIn(node.behavior.definition, node.source, node)
        .filter((task) => !implemented.get(walk)?.has(keyOf(task, node)))
        .map(
          ({ kind, operation, tail = '' }) =>
            `FOR ${kind}${operation && operation !== kind ? ` … ${operation}` : ''} ${titleOf(node)}${tail}`,
        );
      for (const each of missing) unmet.add(each);
    }
    if (unmet.size > 0)
      warn(
        symbol.at,
        `The behavior definition asks for these handlers, or the call fails at run time: ${[...unmet].join('; ')}.`,
      );
  },
});
