// What LET, INIT and FOR declare.

import { isAmong, NUMERIC } from '../../../model/types/families.js';
import { typeText } from '../../../model/types/printing.js';
import { quoted } from '../../../parsing/token.js';
import { isDataObject } from '../../syntax/nodes.js';
import { holderOf, isPlace, isSamePlace } from '../operands.js';
import { defineRule } from '../rule.js';
import { described } from '../wording.js';
import { pointerNeedsPlace } from './constructors.js';

export const counterCanCount = defineRule({
  name: 'iteration_needs_then',
  summary: 'FOR counts by itself only with a number, date or time.',
  wrong: 'DATA(texts) = VALUE string_table( FOR text = `a` UNTIL text = `aaa` ( text ) ).',
  right: 'DATA(texts) = VALUE string_table( FOR text = `a` THEN text && `a` UNTIL text = `aaa` ( text ) ).',
  on: ['counting'],
  check({ counter: { name, type }, next }, { report }) {
    if (name.upper[0] === '<') report(name, 'A FOR that counts declares a variable, not a field symbol.');
    else if (!next && type && isAmong(type, [...NUMERIC, 'd', 't']) === false)
      report(name, `"${name.text}" (${typeText(type, true)}) is no number, so THEN must give its next value.`);
  },
});

export const reductionAssignsItsOwn = defineRule({
  name: 'reduce_target',
  summary: 'NEXT assigns once to each name that INIT declares, and to no other.',
  given: 'DATA total TYPE i.',
  wrong: 'total = REDUCE #( INIT sum = 0 FOR n = 1 UNTIL n > 9 NEXT total = sum + n ).',
  right: 'total = REDUCE #( INIT sum = 0 FOR n = 1 UNTIL n > 9 NEXT sum = sum + n ).',
  on: ['reduce'],
  check({ accumulators, steps }, { report }) {
    const targets = steps.flatMap((step) => step.targets);
    const assigned = targets.map((target) => holderOf(target)?.name);
    const idle = assigned.includes(undefined)
      ? undefined
      : accumulators.find(({ name }) => !assigned.includes(name.upper));
    if (idle && assigned.every((each) => accumulators.some(({ name }) => name.upper === each)))
      report(idle.name, `NEXT gives ${quoted(idle.name)} no value. Declare it with LET instead.`);
    for (const [index, target] of targets.entries()) {
      const holder = holderOf(target);
      if (holder && !holder.owner && !accumulators.some(({ name }) => name.upper === holder.name))
        report(target.at, `NEXT can only assign to what INIT declares, not to ${described(target)}.`);
      else if (targets.slice(0, index).some((earlier) => isSamePlace(earlier, target)))
        report(target.at, `NEXT can assign to ${quoted(target.at)} only once.`);
    }
  },
});

export const helperPointsToPlace = defineRule({
  ...pointerNeedsPlace,
  on: ['reduce', 'value', 'new', 'conv', 'cond', 'switch'],
  check(node, { report }) {
    const own =
      node.kind === 'reduce'
        ? [
            ...node.accumulators,
            ...node.steps.map(({ targets: [target], value }) => ({
              name: target?.kind === 'name' ? target.name : undefined,
              value,
            })),
          ]
        : [];
    for (const { name, value } of [...node.helpers, ...own])
      if (
        name?.upper[0] === '<' &&
        value &&
        !isPlace(value) &&
        !isDataObject(value) &&
        value.kind !== 'cast' &&
        value.kind !== 'new'
      )
        report(value.at, `A field symbol cannot point to the result of ${quoted(value.at)}. Use a variable.`);
  },
});
