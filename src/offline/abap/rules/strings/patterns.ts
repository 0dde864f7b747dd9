// Regular expressions that are written as literals.

import { compatible, isNo } from '../../../model/types/compatibility.js';
import { UNKNOWN } from '../../../model/types/type.js';
import { typeOf } from '../../syntax/nodes.js';
import { rowOf } from '../../walk/operands.js';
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

export const patternIsValid = defineRule({
  name: 'invalid_regex',
  summary: 'A regular expression closes its brackets, and repeats something.',
  given: 'DATA file TYPE string.',
  wrong: "FIND PCRE '*.txt' IN file.",
  right: "FIND PCRE '\\.txt$' IN file.",
  on: ['Find', 'Replace', 'call'],
  check(node, { report }) {
    const argument =
      'captures' in node
        ? undefined
        : node.builtIn && node.arguments.find(({ name }) => /^(REGEX|PCRE)$/.test(name?.upper ?? ''));
    const pattern = 'captures' in node ? node.operand('regex') : argument?.value;
    if (pattern?.kind !== 'literal') return;
    const fault = faultOf(pattern.value, 'captures' in node ? !node.find('PCRE') : argument?.name?.upper === 'REGEX');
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
    const [name, type] = [node.kind === 'Find' ? 'match_result' : 'repl_result', typeOf(results)];
    if (
      isNo(
        compatible(
          type.kind === 'table' ? rowOf(type) : type,
          walk.globals.standardType(name.toUpperCase()) ?? UNKNOWN,
        ),
      )
    )
      report(results.at, `Here ${described(results)} must be a result structure or table: ${name} or ${name}_tab.`);
  },
});
