// What can be called where.
import { didYouMean } from '../../../diagnostics/findings.js';
import { quoted } from '../../../parsing/token.js';
import type { ArgumentKind } from '../../model/built-in-functions.js';
import { type Expression, typeOf } from '../../syntax/nodes.js';
import { isByteLike, isCharacterLike, isScalar, isTable } from '../../types/families.js';
import { isArithmetic } from '../operands.js';
import { defineRule } from '../rule.js';
import { described } from '../wording.js';

export const callNeedsResult = defineRule({
  name: 'no_returning_parameter',
  on: ['call'],
  check({ method, position, callee }, { report }) {
    const signature = method?.signature();
    if (
      !signature ||
      signature.open ||
      position === 'statement' ||
      signature.parameters.some(({ section }) => section === 'RETURNING')
    )
      return;
    report(
      callee.at,
      `${quoted(callee.at)} has no RETURNING parameter, so it cannot stand in an expression. Call it as a statement of its own.`,
    );
  },
});

export const builtInPosition = defineRule({
  name: 'built_in_function_position',
  on: ['call'],
  check({ builtIn, position, callee }, { report }) {
    if (!builtIn) return;
    const isPredicate = builtIn.result === 'predicate';
    if (position === 'statement')
      report(callee.at, `${builtIn.name}( ) only returns a value, so it cannot stand alone. Assign its result.`);
    else if (position === 'operand' && isPredicate)
      report(
        callee.at,
        `${builtIn.name}( ) is a condition and has no value. Use it alone behind IF, or write xsdbool( ${builtIn.name}( … ) ).`,
      );
    else if (position === 'condition' && !isPredicate)
      report(callee.at, `${builtIn.name}( ) is no condition. Compare its result.`);
  },
});

const EXPECTATIONS: Record<ArgumentKind, [what: string, test: (node: Expression) => boolean | undefined]> = {
  number: ['a number', (node) => isScalar(typeOf(node))],
  text: [
    'character-like',
    (node) => (isArithmetic(node) ? false : isScalar(typeOf(node)) && (isCharacterLike(typeOf(node)) || undefined)),
  ],
  bytes: ['byte-like', (node) => isByteLike(typeOf(node))],
  table: ['an internal table', (node) => isTable(typeOf(node))],
  row: [
    'a table expression such as itab[ … ]',
    (node) => node.kind === 'row' || (node.kind !== 'name' && node.kind !== 'literal' ? undefined : false),
  ],
  stamp: ['a time stamp', (node) => isScalar(typeOf(node))],
  any: ['', () => true],
};

export const builtInArguments = defineRule({
  name: 'built_in_function_argument',
  on: ['call'],
  check({ builtIn, arguments: passed, callee }, { report }) {
    if (!builtIn) return;
    const title = `${builtIn.name}( )`;
    const form = builtIn.required.map(([first = '']) => `${first.toLowerCase()} = …`).join(' ');
    for (const { name, value } of passed) {
      const kind = name ? builtIn.named.get(name.upper) : builtIn.unnamed;
      if (kind && EXPECTATIONS[kind][1](value) === false)
        report(value.at, `${described(value)} must be ${EXPECTATIONS[kind][0]} for ${title}.`);
      if (kind) continue;
      if (!name) report(value.at, `${title} needs named arguments: ${builtIn.name}( ${form} ).`);
      else
        report(
          name,
          `${title} has no argument "${name.text}".${didYouMean(name.upper, builtIn.named.keys()) || (builtIn.named.size > 0 ? ` It has ${[...builtIn.named.keys()].join(', ').toLowerCase()}.` : ' It takes one without a name.')}`,
        );
      return;
    }
    if (passed.some(({ name }) => !name)) return;
    const lacking = builtIn.required.find((group) => !passed.some(({ name }) => name && group.includes(name.upper)));
    if (lacking || (passed.length === 0 && builtIn.unnamed))
      report(
        callee.at,
        `${title} lacks its argument${lacking ? ` ${lacking.slice(0, 3).join(' or ').toLowerCase()}` : ''}.`,
      );
  },
});
