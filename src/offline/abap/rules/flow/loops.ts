import type { Block } from '../../walk/blocks.js';
import { defineRule } from '../rule.js';

export function isLoop({ keyword }: Block): boolean {
  return /^(DO|WHILE|LOOP|SELECT|WITH|PROVIDE)$/.test(keyword);
}

export const continueNeedsLoop = defineRule({
  name: 'continue_outside_loop',
  on: ['Continue'],
  check({ at }, { walk: { blocks }, report }) {
    if (!blocks.isUnreliable && !blocks.open.some((block) => isLoop(block) || block.keyword === 'TEST-INJECTION'))
      report(at, 'CONTINUE can only stand in a loop. RETURN leaves a procedure.');
  },
});
