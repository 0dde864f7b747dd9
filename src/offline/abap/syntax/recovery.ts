// What is wrong with a statement that does not parse, and what can still be made of it.
import { didYouMean } from '../../../common/nearest.js';
import type { Fault } from '../../parsing/cursor.js';
import { indentOf, quoted, startsLine, type Token } from '../../parsing/token.js';
import { type Language, languageName, NEWEST } from '../../release.js';
import { missingPeriod, type Sentence } from '../source/sentences.js';
import { AbapCursor } from './cursor.js';
import { KEYWORDS } from './keywords.js';
import { isKeyword, parseStatement, type Reading, type Statement } from './statements.js';

export interface Recovery {
  fault: Fault;
  /** As the newest release reads it. */
  statement?: Statement;
  /** The two statements that a missing period had joined. */
  halves?: [Sentence, Sentence];
}

/** Words of other languages, with ABAP's way. */
const FOREIGN = new Map(
  Object.entries({
    ELSIF: 'ELSEIF',
    ELIF: 'ELSEIF',
    FOR: 'DO, WHILE or LOOP',
    FOREACH: 'LOOP AT',
    THROW: 'RAISE EXCEPTION',
    PRINT: 'WRITE',
    FINALLY: 'CLEANUP',
    SWITCH: 'CASE',
    VAR: 'DATA',
    TYPE: 'TYPES',
    END: 'ENDIF, ENDDO or the like',
  }),
);

function splitAtMissingPeriod(
  sentence: Sentence,
  stoppedAt: number,
  parses: (tokens: Token[]) => boolean,
): Recovery | undefined {
  const { tokens } = sentence;
  const margin = indentOf(tokens[0] ?? sentence.end);
  for (let cut = Math.min(stoppedAt, tokens.length - 1), tries = 0; cut > 0 && tries < 4; cut--) {
    const [last, next] = [tokens[cut - 1], tokens[cut]];
    if (!last || !next || sentence.isExpanded || !startsLine(next)) continue;
    tries++;
    const [head, tail] = [tokens.slice(0, cut), tokens.slice(cut)];
    if (!parses(head) || !((KEYWORDS.has(next.upper) && indentOf(next) <= margin) || parses(tail))) continue;
    return {
      fault: missingPeriod(last),
      halves: [
        { ...sentence, tokens: head, end: last, faults: [] },
        { ...sentence, tokens: tail, faults: [] },
      ],
    };
  }
  return undefined;
}

function unknownStart(first: Token): Fault {
  const meant = FOREIGN.get(first.upper);
  const hint = meant ? ` ABAP has ${meant}.` : didYouMean(first.upper, KEYWORDS);
  return { at: first, text: `No statement begins with ${quoted(first)}.${hint}` };
}

/** The commonest slips, which the list of what was expected would not explain. */
function slipAt(tokens: Token[], index: number): Fault | undefined {
  const [previous, token, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (!token) return undefined;
  if (token.upper === ',')
    return {
      at: token,
      rule: 'stray_comma',
      text: 'A comma cannot stand here: it only separates the links of a chain, which begins with a colon.',
    };
  const operator = [token, previous].find((each) => each?.kind === 'symbol' && /^[-+*/]$/.test(each.text));
  if (operator && (operator === token ? next && !next.spaced : !token.spaced) && operator.spaced)
    return { at: operator, rule: 'missing_blank', text: `The operator ${operator.text} needs a blank on each side.` };
  return undefined;
}

export function recover(sentence: Sentence, failed: AbapCursor, language: Language, reading: Reading): Recovery {
  const { tokens, end } = sentence;
  const read = (some: Token[]): Statement | undefined =>
    parseStatement(new AbapCursor({ tokens: some, end }, NEWEST), reading);
  const statement = language.isCloud || language.release < NEWEST.release ? read(tokens) : undefined;
  const first = tokens[0] ?? failed.end;
  if (statement) {
    const fault = failed.fault();
    if (fault.rule === 'later_release' || fault.rule === 'not_in_cloud') return { fault, statement };
    const at = tokens[failed.stoppedAt] ?? first;
    const text = `${at === first ? 'This statement' : `The addition ${quoted(at)}`} is not available in ${languageName(language)}.`;
    return { fault: { at, rule: language.isCloud ? 'not_in_cloud' : 'later_release', text }, statement };
  }
  const split = splitAtMissingPeriod(sentence, failed.stoppedAt, (some) => read(some) !== undefined);
  if (split) return split;
  const strict = new AbapCursor(sentence, NEWEST);
  parseStatement(strict, { ...reading, reservesKeywords: true });
  const cursor = strict.stoppedAt > 1 ? strict : failed;
  const fault = cursor.fault();
  if (fault.rule) return { fault };
  const isUnknown =
    cursor.stoppedAt <= 1 && tokens[1]?.spaced !== false && !KEYWORDS.has(first.upper) && !isKeyword(first.upper);
  if (isUnknown && tokens[1]?.upper !== '==') return { fault: unknownStart(first) };
  return { fault: slipAt(tokens, cursor.stoppedAt) ?? fault };
}
