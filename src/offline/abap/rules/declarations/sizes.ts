// LENGTH and DECIMALS.

import { quoted, type Span } from '../../../parsing/token.js';
import { IN_METHOD } from '../../../rule.js';
import type { Declaration } from '../../syntax/declarations.js';
import { type Expression, typeOf } from '../../syntax/nodes.js';
import { firstVarying, integerOf } from '../operands.js';
import { defineRule } from '../rule.js';
import { reportFirst } from '../wording.js';

const LONGEST: Record<string, number> = { c: 262143, n: 262143, x: 524287, p: 16 };
const MOST_DECIMALS = 14;

/** The built-in type that a declaration names directly. Without TYPE that is c. */
function builtInName({ spec }: Declaration): string | undefined {
  if (!spec) return 'c';
  return spec.kind === 'named' && !spec.like && !spec.prefix && spec.name.kind === 'name'
    ? spec.name.name.upper.toLowerCase()
    : undefined;
}

export const lengthNeedsSizedType = defineRule({
  name: 'length_not_allowed',
  summary: 'LENGTH is for the types c, n, p and x, and DECIMALS for p.',
  wrong: 'DATA name TYPE string LENGTH 20.',
  right: 'DATA name TYPE c LENGTH 20.',
  on: ['Declaration'],
  check(node, { report, walk }) {
    const name = builtInName(node) ?? '';
    const type = typeOf(node);
    // Outside classes a length in parentheses is ignored for these.
    const isRepeated = !walk.isInClass && /^[dtif]$/.test(name) && node.length?.at.start === node.name.end + 1;
    if (node.size && !node.occurs && type.kind !== 'table' && type.kind !== 'unknown')
      report(node.size.at, 'INITIAL SIZE can only be stated for a table.');
    if (type.kind === 'unknown') return;
    if (node.length && !(name in LONGEST) && !isRepeated)
      report(node.length.at, 'A length can only be stated for the types c, n, p and x. Leave it out.');
    if (node.decimals && name !== 'p' && (walk.isInClass || !/^[if]$/.test(name)))
      report(node.decimals.at, 'DECIMALS can only be stated for the type p.');
  },
});

function outsideOf(amount: Expression | undefined, least: number, most = Infinity): Span | undefined {
  const value = Number(integerOf(amount));
  return value < least || value > most ? amount?.at : undefined;
}

export const lengthInRange = defineRule({
  name: 'length_out_of_range',
  summary: 'A length or number of decimals is a constant within the limits of its type.',
  wrong: 'DATA amount TYPE p LENGTH 17 DECIMALS 2.',
  right: 'DATA amount TYPE p LENGTH 16 DECIMALS 2.',
  on: ['Declaration', 'Begin', 'CreateData'],
  check(node, { report }) {
    const isCreated = 'captures' in node;
    const { length, decimals, size }: Pick<Declaration, 'length' | 'decimals' | 'size'> = isCreated
      ? { length: node.operand('length'), decimals: node.operand('decimals') }
      : node;
    if (!length && !decimals && !size) return;
    const type = typeOf(isCreated ? node.find('type') : node.kind === 'Declaration' ? node : undefined);
    const base = type.kind === 'elementary' ? type.base : '';
    const varying = isCreated ? undefined : firstVarying([length, decimals, size]);
    reportFirst(report, [
      [varying?.at, `${varying && quoted(varying.at)} is not a constant.`],
      [
        base in LONGEST && outsideOf(length, 1, LONGEST[base]),
        `The type ${base} has a length from 1 to ${LONGEST[base]}${base === 'p' ? ' bytes, for up to 31 digits' : ''}.`,
      ],
      [base === 'p' && outsideOf(decimals, 0, MOST_DECIMALS), `The type p has 0 to ${MOST_DECIMALS} decimals.`],
      [outsideOf(size, 0), 'A number of rows cannot be negative.'],
    ]);
  },
});

export const typesNeedLength = defineRule({
  name: 'length_required',
  summary: 'In a class, TYPES states the length of c, n, p and x, and the decimals of p.',
  wrong: 'TYPES flag TYPE c.',
  right: 'TYPES flag TYPE c LENGTH 1.',
  setting: IN_METHOD,
  on: ['Declaration'],
  check(node, { walk, report }) {
    const name = builtInName(node);
    if (node.keyword !== 'TYPES' || !walk.isInClass || walk.structures.at(-1)?.enumeration) return;
    if (name && name in LONGEST && !node.length)
      report(node.spec?.at ?? node.name, `In a class, TYPES must state the length of ${name}: TYPE ${name} LENGTH ….`);
    else if (name === 'p' && !node.decimals)
      report(node.name, 'In a class, TYPES must state the decimals of p: add DECIMALS 0.');
  },
});
