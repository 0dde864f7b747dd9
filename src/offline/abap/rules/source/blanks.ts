import type { Token } from '../../../parsing/token.js';
import { SYNTAX } from '../../syntax/explanations.js';
import { defineRule } from '../rule.js';

const ASSIGNS = /^(?:&&|[-+?*/<>])?=$/;

function needsBlank(left: Token, right: Token): boolean {
  if (left.kind === 'literal')
    return right.kind === 'word' || right.kind === 'number' || right.kind === 'literal' || ASSIGNS.test(right.text);
  if (ASSIGNS.test(right.text)) return left.kind !== 'symbol' || left.text === ')' || left.text === ']';
  return ASSIGNS.test(left.text) && right.text !== ')';
}

/** ABAP cuts a statement at its blanks. Outside classes it still finds the end of a literal or length, with a warning. */
export const blankBetweenTokens = defineRule({
  ...SYNTAX.missing_blank,
  code: 'parser_error',
  on: ['statement'],
  check(statement, { walk, report, warn }) {
    const { tokens = [], isExpanded } = walk.sentence ?? {};
    if (
      isExpanded ||
      ('form' in statement && /^(Report|MethodImplementation|Submit|Enhancement\w*|SystemCall)$/.test(statement.kind))
    )
      return;
    tokens.forEach((right, index) => {
      const left = tokens[index - 1];
      if (right.spaced || !left || !needsBlank(left, right)) return;
      // "a=1" is one slip.
      if (ASSIGNS.test(left.text) && !left.spaced) return;
      const endsLength = left.upper === ')' && !left.spaced;
      // Outside classes, an exception needs no value, so "=1" passes for the name of another.
      const isException = !walk.isInClass && tokens.slice(0, index).some(({ upper }) => upper === 'EXCEPTIONS');
      const isTolerated =
        ((left.kind === 'literal' || endsLength) && !walk.isInClass) ||
        isException ||
        right.kind === 'literal' ||
        right.kind === 'template' ||
        left.kind === 'template';
      (isTolerated ? warn : report)(
        right,
        ASSIGNS.test(right.text) && tokens[index + 1]?.spaced === false
          ? `"${right.text}" needs a blank on each side.`
          : `A blank is missing between "${left.text.slice(-30)}" and "${right.text.slice(0, 30)}".`,
      );
    });
  },
});

const LONGEST_LITERAL = 255;

export const literalLength = defineRule({
  name: 'literal_too_long',
  summary: 'A literal holds at most 255 characters, and a statement 131,072.',
  wrong: `DATA(line) = '${'-'.repeat(256)}'.`,
  right: "DATA(line) = repeat( val = '-' occ = 256 ).",
  on: ['statement'],
  check(_, { walk, report }) {
    for (const token of walk.sentence?.tokens ?? []) {
      if (
        token.kind === 'literal' &&
        token.text.length > LONGEST_LITERAL + 2 &&
        token.text.slice(1, -1).replace(/''|``/g, '.').length > LONGEST_LITERAL
      )
        report(token, `A literal holds at most ${LONGEST_LITERAL} characters. Join shorter ones with &&.`);
    }
  },
});

const LONGEST_STATEMENT = 131072;

export const statementLength = defineRule({
  ...literalLength,
  on: ['statement'],
  check({ at }, { walk: { sentence }, report }) {
    if (!sentence || sentence.end.end - at.start < LONGEST_STATEMENT) return;
    const length = sentence.tokens.reduce((sum, { text }) => sum + text.length, 0);
    if (length > LONGEST_STATEMENT)
      report(at, `This statement has ${length} characters; ${LONGEST_STATEMENT} are allowed. Split it.`);
  },
});
