// Which statements may stand in a behavior pool, and which only there.

import { isSeen, strictness } from '../../../behavior/behavior.js';
import { IN_HANDLER } from '../../../behavior/examples.js';
import { BEHAVIOR } from '../../../behavior/explanations.js';
import { GENERAL } from '../../../diagnostics/explanations.js';
import { inheritsFrom } from '../../../model/hierarchy.js';
import { defineRule } from '../../rules/rule.js';
import { EML } from '../explanations.js';
import { handlerKind } from '../handlers.js';
import { isEventPool, isExtensionPool, isOutsidePool, poolBehavior, resolveRoot } from '../paths.js';
import { HANDLER, isIn, SAVER } from '../savers.js';
import { handlerIsInPlace } from './handlers.js';

const READING_HANDLERS = /^(READ|VALIDAT|INSTANCE|GLOBAL|LOCK|PRECHECK)/;
const LATE_SAVERS = /^(CHECK_BEFORE_SAVE|ADJUST_NUMBERS|SAVE|SAVE_MODIFIED|CLEANUP)$/;
/** What ends the program when a handler runs it, and what to do instead. */
const FATAL: [statement: RegExp, advice: string][] = [
  [/^CALL FUNCTION .* IN (UPDATE TASK|BACKGROUND (TASK|UNIT))|^RAISE ENTITY EVENT/, 'Do it in the saver.'],
  [/^MESSAGE (?!.* (INTO|RAISING) )/, 'Add the message to REPORTED.'],
  [/^(CALL (SCREEN|TRANSACTION|SELECTION)|SUBMIT|LEAVE) /, 'A handler has no screen and cannot leave.'],
];

export const poolHasBehavior = defineRule({
  ...GENERAL.no_behavior,
  on: ['ClassDefinition'],
  check(statement, { walk }) {
    const root = statement.token('behavior') ?? statement.token('events');
    if (root) resolveRoot(walk, root);
  },
});

export const classIsInPool = defineRule<'ClassDefinition'>({
  ...handlerIsInPlace,
  on: ['ClassDefinition'],
  check(statement, { walk, report }) {
    const [own, root] = [walk.scope.class, statement.token('behavior') ?? statement.token('events')];
    const parent = own?.parent?.resolve();
    if (root && own?.pool) report(root, 'Only a global class can be a behavior pool.');
    if (!own || !isSeen(parent) || ![HANDLER, SAVER].some((each) => inheritsFrom(parent, each) === true)) return;
    if (parent.pool) report(own.at, `"${parent.name.toLowerCase()}" is a handler or saver, and so it is final.`);
    else if (own.pool && isOutsidePool(walk))
      report(
        own.at,
        'A handler or saver is a local class of a global class that is defined FOR BEHAVIOR OF, or FOR EVENTS OF, its root entity.',
      );
  },
});

export const transactionIsNotEnded = defineRule({
  name: 'commit_in_behavior_pool',
  summary: 'A handler or saver leaves it to the framework to end the transaction.',
  wrong: 'MODIFY ENTITY IN LOCAL MODE zr_book DELETE FROM CORRESPONDING #( keys ).\nCOMMIT ENTITIES.',
  right: 'MODIFY ENTITY IN LOCAL MODE zr_book DELETE FROM CORRESPONDING #( keys ).',
  setting: IN_HANDLER,
  on: ['statement'],
  check({ at }, { walk, report }) {
    const [first, second] = walk.sentence?.tokens ?? [];
    if (first?.upper !== 'COMMIT' && first?.upper !== 'ROLLBACK') return;
    if (/^(ENTITIES|WORK)$/.test(second?.upper ?? '') && (isIn(walk, HANDLER) || isIn(walk, SAVER)))
      report(
        at,
        `${first.upper} ${second?.upper} cannot stand in a handler or saver. The framework ends the transaction.`,
      );
  },
});

export const statementSuitsHandler = defineRule({
  name: 'illegal_in_handler',
  summary: 'A handler shows nothing, and leaves updates and events to the saver.',
  wrong: "MESSAGE 'Lent' TYPE 'S'.",
  right: "APPEND new_message_with_text( 'Lent' ) TO reported-%other.",
  setting: IN_HANDLER,
  on: ['statement'],
  check({ at }, { walk, warn }) {
    const kind = handlerKind(walk.scope.routine?.signature);
    if (!kind || kind === 'ENTITY EVENT') return;
    const words = walk.sentence?.tokens.map(({ upper }) => upper).join(' ') ?? '';
    const advice = FATAL.find(([statement]) => statement.test(words))?.[1];
    if (advice) warn(at, `In a handler FOR ${kind}, this is a run-time error. ${advice}`);
  },
});

export const emlIsInPlace = defineRule({
  ...EML.eml_misplaced,
  on: ['Eml'],
  check({ verb, mode, at, targets }, { walk, report, warn }) {
    const { routine } = walk.scope;
    const behavior = poolBehavior(walk);
    const kind = handlerKind(routine?.signature);
    const saver = routine && LATE_SAVERS.test(routine.name) && isIn(walk, SAVER) ? routine.name : undefined;
    const place =
      kind && READING_HANDLERS.test(kind)
        ? `A handler FOR ${kind}`
        : saver && `The saver method ${saver.toLowerCase()}`;
    // They may be save actions.
    const callsOnly = targets.every(({ entities }) =>
      entities.every(({ requests }) => requests.every(({ member }) => member)),
    );
    // Without strict mode, in a function, in feature control and for a saver's use of another object, it fails only at run time.
    const isChecked = saver ? mode?.name === 'IN LOCAL MODE' : !/READ|FEATURES/.test(kind ?? '');
    const isRefused = isSeen(behavior) && strictness(behavior) > 0 && isChecked;
    if (verb === 'MODIFY' && place && !(saver === 'ADJUST_NUMBERS' && callsOnly))
      (isRefused ? report : warn)(at, `${place} cannot modify entities.`);
    else if (mode?.name === 'AUGMENTING' && (isOutsidePool(walk) || (isSeen(behavior) && !behavior.base)))
      report(mode.at, 'Only the behavior pool of a projection can augment a request.');
    else if (verb === 'RAISE ENTITY' && isEventPool(walk))
      report(at, 'Only a behavior pool can raise an entity event.');
    else if (!isOutsidePool(walk)) return;
    else if (mode?.name === 'IN LOCAL MODE')
      warn(mode.at, 'IN LOCAL MODE works only when the behavior pool of this business object is the caller.');
    else if (verb === 'RAISE ENTITY') report(at, 'Only a behavior pool can raise an entity event.');
    else if (verb === 'SET ENTITIES') report(at, 'Only a behavior pool can block its business object.');
  },
});

export const contextIsDefined = defineRule({
  ...BEHAVIOR.unknown_context,
  on: ['AuthorizationContext'],
  check(statement, { walk, report }) {
    const [at, behavior] = [statement.find('context')?.skipped?.[0], poolBehavior(walk)];
    const [root, name] = at?.part.text.slice(at.start, at.end).toUpperCase().split('~') ?? [];
    const own =
      isSeen(behavior) && behavior.name === root && !behavior.isExtensible && !behavior.open ? behavior : undefined;
    if (at && isOutsidePool(walk)) report(at, 'Only a behavior pool can disable an authorization context.');
    else if (at && !name) report(at, 'Name the context with its behavior definition: root~context.');
    else if (at && isSeen(behavior) && !behavior.base && !isExtensionPool(walk) && behavior.name !== root)
      report(at, `This pool can disable only the contexts of ${behavior.name}.`);
    else if (at && own?.definition.contexts.every(({ upper }) => upper !== name))
      report(at, `The behavior of ${root} defines no such authorization context.`);
  },
});
