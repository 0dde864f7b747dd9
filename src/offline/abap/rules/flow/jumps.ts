// Statements that leave a block or a procedure.

import { resultOf } from '../../../model/symbols.js';
import { IN_METHOD } from '../../../rule.js';
import type { Block } from '../../walk/blocks.js';
import { resumable } from '../exceptions/handlers.js';
import { defineRule } from '../rule.js';

const LOOPS = new Set(['DO', 'WHILE', 'LOOP', 'SELECT', 'WITH', 'PROVIDE', 'TEST-INJECTION']);

export function isLoop({ keyword }: Block): boolean {
  return LOOPS.has(keyword);
}

export const continueNeedsLoop = defineRule({
  name: 'continue_outside_loop',
  summary: 'CONTINUE stands in a loop.',
  wrong: 'CONTINUE.',
  right: 'DO 3 TIMES.\nCONTINUE.\nENDDO.',
  on: ['Continue'],
  check({ at }, { walk: { blocks, top, scope }, report }) {
    const mayBeIncludedInLoop = top.open && !scope.routine;
    if (!blocks.isUnreliable && !mayBeIncludedInLoop && !blocks.open.some(isLoop))
      report(at, 'CONTINUE can only stand in a loop. RETURN leaves a procedure.');
  },
});

export const cleanupRunsToItsEnd = defineRule({
  name: 'jump_from_cleanup',
  summary: 'A CLEANUP block runs to its end.',
  wrong: 'TRY.\nCLEANUP.\nRETURN.\nENDTRY.',
  right: 'TRY.\nCLEANUP.\nCLEAR sy-subrc.\nENDTRY.',
  on: ['Return', 'Exit', 'Continue', 'Check'],
  check({ kind, at }, { walk: { blocks }, report }) {
    const depth = blocks.open.findLastIndex(({ branch }) => branch === 'CLEANUP');
    const staysInside = kind !== 'Return' && blocks.open.slice(depth).some(isLoop);
    if (depth >= 0 && !staysInside && !blocks.isUnreliable)
      report(at, `A CLEANUP block must run to its end, so ${kind.toUpperCase()} cannot leave it.`);
  },
});

export const returnValueNeedsParameter = defineRule({
  name: 'return_value',
  summary: 'RETURN takes a value only in a method with a RETURNING parameter.',
  wrong: 'RETURN 1.',
  right: 'RETURN.',
  setting: IN_METHOD,
  on: ['Return'],
  check(node, { walk, report }) {
    const value = node.operand('value');
    const signature = walk.scope.routine?.signature;
    if (value && !signature?.open && !resultOf(signature))
      report(value.at, 'RETURN takes a value only in a method with a RETURNING parameter.');
  },
});

export const retryNeedsCatch = defineRule({
  name: 'jump_outside_catch',
  summary: 'RETRY and RESUME stand in a CATCH block.',
  wrong: 'TRY.\nRETRY.\nCATCH cx_root.\nENDTRY.',
  right: 'TRY.\nCATCH cx_root.\nRETRY.\nENDTRY.',
  on: ['Retry', 'Resume'],
  check({ kind, at }, { walk: { blocks }, report }) {
    if (!blocks.isUnreliable && !blocks.open.some(({ branch }) => branch === 'CATCH'))
      report(at, `${kind.toUpperCase()} can only stand in a CATCH block.`);
  },
});

export const handlerKeepsItsSession = defineRule({
  ...cleanupRunsToItsEnd,
  on: ['Submit', 'CallTransaction', 'CallDialog', 'Stop', 'Reject', 'Leave'],
  check(node, { walk: { blocks }, report }) {
    const returns = node.kind.startsWith('Call') || node.find('AND RETURN');
    if (!returns && !blocks.isUnreliable && blocks.open.some(({ branch }) => branch === 'CLEANUP'))
      report(node.at, 'A CLEANUP block must run to its end, so this cannot leave it.');
    else if (
      (node.kind !== 'Leave' || node.find('obsolete')) &&
      blocks.open.some((block) => block.branch === 'CATCH' && resumable.has(block))
    )
      report(node.at, 'This may end the session, so it cannot stand behind CATCH BEFORE UNWIND.');
  },
});
