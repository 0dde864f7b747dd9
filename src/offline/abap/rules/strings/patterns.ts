// Regular expressions that are written as literals, and the results of a search.

import { compatible, isNo } from '../../../model/types/compatibility.js';
import { rowOrSelf } from '../../../model/types/families.js';
import { type Call, type Expression, typeOf } from '../../syntax/nodes.js';
import type { Instruction } from '../../syntax/statements.js';
import { defineRule } from '../rule.js';
import { operandFitsRole } from '../statements/operands.js';
import { described } from '../wording.js';

/** What stands for one character: an escape, or a set with its classes. */
const ATOMS = /\\.|\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]/gs;

/** Quoted parts and comments can hold anything. */
function faultOf(pattern: string, isPosix: boolean): string | undefined {
  if (/\\Q|#/.test(pattern)) return undefined;
  const bare = pattern.replace(ATOMS, 'a');
  if (bare.includes('[')) return 'a "[" is not closed';
  if (/^[*+?]/.test(bare)) return `"${bare[0]}" has nothing before it to repeat`;
  if (bare.endsWith('\\')) return 'it ends with "\\"';
  const reserved = isPosix && /[*+]\?|\d,?\}\?|\(\?[^:=!>]/.exec(bare)?.[0];
  if (reserved) return `only PCRE has "${reserved.replace(/\d,?/, '')}", so write PCRE for REGEX`;
  let depth = 0;
  for (const each of bare) if (depth >= 0) depth += each === '(' ? 1 : each === ')' ? -1 : 0;
  return depth === 0 ? undefined : 'its parentheses do not pair up';
}

function patternIn(node: Instruction | Call): [pattern: Expression | undefined, isPosix: boolean] {
  if ('captures' in node) return [node.operand('regex'), !node.find('PCRE')];
  const argument = node.builtIn && node.arguments.find(({ name }) => /^(REGEX|PCRE)$/.test(name?.upper ?? ''));
  return [argument?.value, argument?.name?.upper === 'REGEX'];
}

export const patternIsValid = defineRule({
  name: 'invalid_regex',
  summary: 'A regular expression closes its brackets, and repeats something.',
  given: 'DATA file TYPE string.',
  wrong: "FIND PCRE '*.txt' IN file.",
  right: "FIND PCRE '\\.txt$' IN file.",
  on: ['Find', 'Replace', 'call'],
  check(node, { report }) {
    const [pattern, isPosix] = patternIn(node);
    const fault = pattern?.kind === 'literal' && faultOf(pattern.value, isPosix);
    if (fault)
      report(
        pattern.at,
        `This regular expression is invalid: ${fault}. Put "\\" before a character that is meant as it is.`,
      );
  },
});

export const resultsHaveTheirType = defineRule({
  ...operandFitsRole,
  on: ['Find', 'Replace'],
  check(node, { walk, report }) {
    const results = node.operand('results');
    if (!results || results.kind === 'inline') return;
    const name = node.kind === 'Find' ? 'match_result' : 'repl_result';
    const wanted = walk.globals.standardType(name.toUpperCase());
    if (wanted && isNo(compatible(rowOrSelf(typeOf(results)), wanted)))
      report(results.at, `Here ${described(results)} must be a result structure or table: ${name} or ${name}_tab.`);
  },
});
