// Operand positions that took only data objects before a certain release. New syntax is the parser's to refuse.
import { languageName, releaseName } from '../../../release.js';
import type { Expression } from '../../syntax/nodes.js';
import { Instruction } from '../../syntax/statements.js';
import { isDataObject } from '../operands.js';
import { defineRule } from '../rule.js';

interface Position {
  since: number;
  name: string;
  /** Whether it took functional calls before. */
  tookCalls?: boolean;
}

/** By the form and the role of the operand. */
const POSITIONS = new Map<string, Position>(
  Object.entries({
    'CallFunction arguments': { since: 740.02, name: 'an argument of CALL FUNCTION' },
    'RaiseEvent arguments': { since: 740.02, name: 'an argument of RAISE EVENT', tookCalls: true },
    'Case subject': { since: 740.02, name: 'the operand of CASE', tookCalls: true },
    'Assign component': { since: 740.02, name: 'the component of ASSIGN' },
    'Loop table': { since: 740.02, name: 'the table of LOOP' },
    'ReadTable table': { since: 740.02, name: 'the table of READ TABLE' },
    'SetHandler sender': { since: 740.02, name: 'the sender of SET HANDLER' },
    'Message with': { since: 740.02, name: 'an operand of MESSAGE … WITH' },
    'Write value': { since: 740.02, name: 'the operand of WRITE' },
    'Raise object': { since: 752, name: 'the operand of RAISE EXCEPTION', tookCalls: true },
  }),
);
const LATEST = Math.max(...[...POSITIONS.values()].map(({ since }) => since));

function isCall(node: Expression): boolean {
  return node.kind === 'call' || ((node.kind === 'component' || node.kind === 'attribute') && isCall(node.base));
}

export const laterRelease = defineRule({
  name: 'later_release',
  code: 'parser_error',
  on: ['instruction', 'comparison', 'call', 'predicate'],
  check(node, { walk: { language }, report }) {
    if (language.release >= LATEST) return;
    const refuse = ({ at }: Expression, since: number, what: string): void => {
      if (language.release < since)
        report(at, `${what} is not available in ${languageName(language)}; it needs ${releaseName(since)}.`);
    };
    if (node instanceof Instruction) {
      for (const { role, expression, arguments: passed = [] } of node.captures) {
        const position = POSITIONS.get(`${node.form} ${role}`);
        for (const value of position ? [expression, ...passed.map((each) => each.value)] : [])
          if (position && value && !isDataObject(value) && !(position.tookCalls && isCall(value)))
            refuse(value, position.since, `An expression as ${position.name}`);
      }
    } else if (node.kind === 'predicate') {
      if (!node.test && node.operand.kind === 'call' && node.operand.method)
        refuse(node.operand, 740.08, 'A method call as a condition');
    } else {
      const operands = node.kind === 'call' ? node.arguments.map(({ value }) => value) : [node.left, ...node.right];
      for (const operand of node.kind === 'call' && !node.method ? [] : operands)
        if (operand.kind === 'operation' && operand.operators.some(({ upper }) => upper !== '&'))
          refuse(operand, 702, 'A calculation in this position');
    }
  },
});
