// The restrictions that a form states on its additions and its place.

import { implementsInterface } from '../../../model/hierarchy.js';
import { isCharacterLike } from '../../../model/types/families.js';
import { quoted } from '../../../parsing/token.js';
import type { Place, Restriction } from '../../syntax/forms/form.js';
import { typeOf } from '../../syntax/nodes.js';
import type { Capture } from '../../syntax/operands.js';
import type { Instruction } from '../../syntax/statements.js';
import { classIn } from '../../walk/invocations.js';
import type { Walk } from '../../walk/walk.js';
import { integerOf } from '../operands.js';
import { defineRule, type RuleContext } from '../rule.js';
import { mayHaveHeader } from '../tables/targets.js';
import { alternatives } from '../wording.js';

const WITH_HEADER = /^(ReadTable|ModifyInternal|DeleteInternal)$/;

export function among({ captures }: Instruction, roles: string[]): Capture[] {
  return captures.filter(({ role }) => roles.includes(role));
}

/** How a breach is told; undefined where the restriction does not hold. */
export function voiceOf(
  { isForClasses, isWarning }: Restriction,
  { walk, report, warn }: RuleContext,
): typeof report | undefined {
  if (isForClasses && !walk.isInClass) return undefined;
  return isWarning ? warn : report;
}

/** A header line, a mesh path or a group brings along what is otherwise stated. */
function impliesOperands(node: Instruction, walk: Walk): boolean {
  if (node.operand('table')?.kind === 'path') return true;
  if (node.kind === 'Loop') return node.find('group') !== undefined && !node.find('GROUP BY');
  return WITH_HEADER.test(node.kind) && mayHaveHeader(node, walk);
}

function titleOf({ kind, role, at }: Capture): string {
  return kind === 'keyword' ? role : quoted(at);
}

export const additionIsPresent = defineRule({
  name: 'missing_addition',
  summary: 'A statement has the additions that it needs, and each addition those that it depends on.',
  given: 'DATA numbers TYPE TABLE OF i.',
  wrong: 'LOOP AT numbers TRANSPORTING NO FIELDS.\nENDLOOP.',
  right: 'LOOP AT numbers TRANSPORTING NO FIELDS WHERE table_line > 0.\nENDLOOP.',
  on: ['instruction'],
  check(node, context) {
    for (const restriction of node.form.restrictions) {
      const { verb, given, others, text } = restriction;
      if (verb !== 'needs' || others.some((role) => node.find(role))) continue;
      const cause = given.length > 0 ? among(node, given)[0] : node.captures.find(({ kind }) => kind === 'keyword');
      if (!cause || impliesOperands(node, context.walk)) continue;
      const wanted = alternatives(others.filter((role) => /^[A-Z]/.test(role)));
      voiceOf(restriction, context)?.(
        given.length > 0 ? cause.at : node.at,
        text ?? `${titleOf(cause)} needs ${wanted}.`,
      );
    }
    const text = node.kind === 'Message' ? node.operand('text') : undefined;
    if (text && !node.find('type') && isCharacterLike(typeOf(text)))
      context.report(text.at, "A message from a text needs a type, such as TYPE 'E'.");
    const sender =
      text && !node.find('type') && typeOf(text).kind === 'object_reference' && classIn(context.walk, text);
    if (sender && sender.kind === 'class' && implementsInterface(sender, 'IF_T100_DYN_MSG') === false)
      context.report(text.at, "Without IF_T100_DYN_MSG, the object has no message type. Add one, such as TYPE 'E'.");
  },
});

/** The two that cannot stand together, in their order. */
function rivalsOf(node: Instruction, { verb, given, others, count }: Restriction): (Capture | undefined)[] {
  const found = among(node, others);
  const [first] = found;
  if (!first) return [];
  if (verb === 'at most') return [first, found[count]];
  if (verb === 'distinct') {
    const earlier = ({ token }: Capture) => found.find((each) => each.token?.upper === token?.upper);
    const again = found.find((each) => earlier(each) !== each);
    return [again && earlier(again), again];
  }
  if (verb === 'one of') return [first, found.find(({ role }) => role !== first.role)];
  const [rival] = among(node, given);
  const isAhead = rival && rival.at.start < first.at.start;
  if (verb === 'precedes') return isAhead ? [] : [first, rival];
  return isAhead ? [rival, first] : [first, rival];
}

function faultOfStep(node: Instruction, step: number | undefined): string | undefined {
  if (step === 0) return 'STEP cannot be 0.';
  const isWide = node.kind === 'Loop' && Math.abs(step ?? 1) !== 1;
  return isWide && node.find('WHERE') ? 'With WHERE, STEP can only be 1 or -1.' : undefined;
}

export const additionsAgree = defineRule({
  name: 'conflicting_additions',
  summary: 'Additions that exclude each other do not stand in one statement.',
  wrong: "WRITE 'Total' LEFT-JUSTIFIED CENTERED.",
  right: "WRITE 'Total' CENTERED.",
  on: ['instruction'],
  check(node, context) {
    for (const restriction of node.form.restrictions) {
      if (restriction.verb === 'needs' || restriction.verb === 'demands') continue;
      const [first, second] = rivalsOf(node, restriction);
      if (!first || !second) continue;
      const relation = restriction.verb === 'precedes' ? 'must stand before' : 'cannot be combined with';
      const text = restriction.text ?? `${quoted(second.at)} ${relation} ${quoted(first.at)}.`;
      voiceOf(restriction, context)?.(second.at, text);
    }
    const step = node.operand('step');
    const fault = step && faultOfStep(node, integerOf(step));
    if (fault) context.report(step.at, fault);
  },
});

const IS_WRONG: Record<Place, (walk: Walk) => boolean> = {
  'outside all blocks': ({ blocks }) =>
    blocks.open.some(({ isDoubtful, keyword }) => !isDoubtful && !keyword.startsWith('ENHANCEMENT')),
  'outside procedures': ({ scope }) => scope.routine !== undefined,
  'outside methods': ({ scope }) => scope.routine?.kind === 'method',
  'in procedures': ({ scope, top }) => !scope.routine && !top.hidden,
};

export const statementIsInPlace = defineRule({
  name: 'statement_position',
  summary: 'Events and selection screens stand outside procedures, and a few statements only in a procedure.',
  wrong: 'FORM show.\n  START-OF-SELECTION.\nENDFORM.',
  right: 'START-OF-SELECTION.\n  PERFORM show.\nFORM show.\nENDFORM.',
  on: ['instruction'],
  check({ form: { place }, captures }, { walk, report }) {
    if (!place || walk.blocks.isUnreliable || !IS_WRONG[place](walk)) return;
    const keyword = captures.find(({ kind }) => kind === 'keyword');
    if (keyword) report(keyword.at, `${keyword.role} can only stand ${place}.`);
  },
});
