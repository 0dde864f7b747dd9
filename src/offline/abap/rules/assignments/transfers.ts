// Whether a value can go where a statement puts it.
import type { Transfer } from '../../syntax/nodes.js';
import { type Answer, compatible, isNo } from '../../types/compatibility.js';
import { castable, convertible } from '../../types/conversion.js';
import { typeText } from '../../types/printing.js';
import type { Type } from '../../types/type.js';
import type { Walk } from '../../walk/walk.js';
import { isDataObject } from '../operands.js';
import { defineRule } from '../rule.js';
import { because } from '../wording.js';

function rowFits({ source, from, to }: Transfer, walk: Walk): Answer {
  const converts = convertible(from, to, walk);
  if (isNo(converts) || !source || !isDataObject(source) || to.kind.endsWith('reference')) return converts;
  const isStringRow = to.kind === 'elementary' && to.base === 'string';
  const isText = (type: Type): boolean => type.kind === 'elementary' && type.base === 'c';
  if ((source.kind === 'literal' && !isStringRow) || (isText(from) && isText(to))) return undefined;
  const answer = compatible(from, to);
  return isNo(answer)
    ? `${answer || 'a row must have exactly its type'}; write ${source.kind === 'literal' ? `\`${source.value}\`` : 'CONV #( … )'}`
    : answer;
}

function answerTo(node: Transfer, walk: Walk): Answer {
  const { mode, from, to } = node;
  if (mode === 'conversion') return convertible(from, to, walk);
  return mode === 'downcast' ? castable(from, to, walk) : mode === 'row' ? rowFits(node, walk) : compatible(from, to);
}

const VERBS = {
  conversion: 'cannot be converted to',
  downcast: 'cannot be cast to',
  row: 'is not compatible with',
  alias: 'is not compatible with',
};

export const valueFits = defineRule({
  name: 'type_mismatch',
  on: ['transfer'],
  check(node, { walk, report }) {
    const answer = answerTo(node, walk);
    if (!isNo(answer)) return;
    const [source, target] = node.titles();
    report(
      node.at,
      `${source.replace(/^[a-z]/, (letter) => letter.toUpperCase())} (${typeText(node.from)}) ${VERBS[node.mode]} ${target} (${typeText(node.to)})${because(answer)}`,
    );
  },
});
