// What is wrong with a statement that does not parse, and what can still be made of it.

import { nearest } from '../../../common/nearest.js';
import type { Fault } from '../../parsing/cursor.js';
import { quoted, type Span, spanning, type Token } from '../../parsing/token.js';
import { type Language, languageName, NEWEST, releaseName } from '../../release.js';
import type { Sentence } from '../source/sentences.js';
import { METHOD_SECTIONS } from './arguments.js';
import { AbapCursor } from './cursor.js';
import { SYNTAX } from './explanations.js';
import { KEYWORDS, leadingWord } from './keywords.js';
import { type Damage, repairOf } from './repairs.js';
import { slipAt } from './slips.js';
import { additionsOf, Instruction, isKeyword, parseStatement, type Reading, type Statement } from './statements.js';

export interface Recovery {
  fault: Fault;
  /** As the newest release reads it. */
  statement?: Statement;
  /** What was meant, where only punctuation is wrong. */
  sentences?: Sentence[];
  /** The keyword that it should have begun with. */
  meant?: string;
}

const RELEASES = [702, 731, 740.02, 740.05, 740.08, 750, 751, 752, 753, 754, 755, 756, 757, 758, 816];

const LONGEST_MISREADING = 8;

/** Words of other languages, with ABAP's way. */
const FOREIGN = new Map(
  Object.entries({
    ELSIF: 'ELSEIF',
    ELIF: 'ELSEIF',
    FOR: 'DO, WHILE or LOOP',
    FOREACH: 'LOOP AT',
    REPEAT: 'DO',
    ENDFOR: 'ENDDO, ENDWHILE or ENDLOOP',
    THROW: 'RAISE EXCEPTION',
    PRINT: 'WRITE',
    ECHO: 'WRITE',
    EXCEPT: 'CATCH',
    FINALLY: 'CLEANUP',
    SWITCH: 'CASE',
    DEFAULT: 'WHEN OTHERS',
    OTHERWISE: 'WHEN OTHERS',
    VAR: 'DATA',
    LET: 'DATA',
    DIM: 'DATA',
    DECLARE: 'DATA',
    CONST: 'CONSTANTS',
    TYPE: 'TYPES',
    NEXT: 'CONTINUE',
    END: 'ENDIF, ENDDO or the like',
  }),
);

function additionAt(token: Token | undefined, statement: Statement): Span | undefined {
  if (!(statement instanceof Instruction)) return token;
  return statement.captures.find(({ kind, at }) => kind === 'keyword' && at.start === token?.start)?.at;
}

/** It parses in the newest release, so all that is wrong is the language that it is checked as. */
function unavailable(failed: AbapCursor, statement: Statement, parsesIn: (language: Language) => boolean): Fault {
  const fault = failed.fault();
  if (fault.rule === SYNTAX.later_release || fault.rule === SYNTAX.not_in_cloud) return fault;
  const { language, tokens, stoppedAt } = failed;
  // An older form may have taken the addition for an operand, and so have stopped one further on.
  const indexes = statement instanceof Instruction ? [stoppedAt - 1, stoppedAt] : [stoppedAt];
  const [at = tokens[0] ?? failed.end] = indexes.flatMap(
    (each) => (each > 0 && additionAt(tokens[each], statement)) || [],
  );
  const what = `${at === tokens[0] ? 'This statement' : `The addition ${quoted(at)}`} is not available in ${languageName(language)}`;
  const needed = RELEASES.find((release) => release > language.release && parsesIn({ ...language, release }));
  if (needed) return { at, rule: SYNTAX.later_release, text: `${what}; it needs ${releaseName(needed)}.` };
  return { at, rule: language.isCloud ? SYNTAX.not_in_cloud : SYNTAX.later_release, text: `${what}.` };
}

/** A misspelt addition is often taken for a name, so that parsing only stops behind it. */
function misspeltAddition({ sentence: { tokens }, stoppedAt, parses }: Damage): Fault | undefined {
  const additions = [...additionsOf(tokens[0]?.upper ?? ''), ...METHOD_SECTIONS];
  for (const index of [stoppedAt, stoppedAt - 1]) {
    const at = tokens[index];
    if (index < 1 || at?.kind !== 'word' || at.upper.length < 3) continue;
    const meant = nearest(at.upper, additions) ?? additions.find((each) => each.startsWith(at.upper));
    if (meant && parses(tokens.with(index, { ...at, upper: meant })))
      return { at, text: `${quoted(at)} cannot stand here. Did you mean ${meant}?` };
  }
  return undefined;
}

/** NO-EXTENSION has a hyphen, and NO INTERVALS has none. */
function misplacedHyphen(
  { sentence: { tokens }, stoppedAt }: Damage,
  read: ReturnType<typeof parserOf>,
): Fault | undefined {
  const index = tokens[stoppedAt - 1]?.upper === '-' ? stoppedAt - 1 : stoppedAt;
  const [left, token, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  const right = token?.upper === '-' ? next : token;
  if (left?.kind !== 'word' || right?.kind !== 'word' || !token) return undefined;
  const isSurplus = right === next;
  const hyphen: Token[] = isSurplus ? [] : [{ ...right, kind: 'symbol', text: '-', upper: '-', spaced: false }];
  const mended = tokens.toSpliced(index, isSurplus ? 2 : 1, ...hyphen, { ...right, spaced: isSurplus });
  const statement = read(mended);
  const keyword =
    statement instanceof Instruction &&
    statement.captures.find(({ kind, at }) => kind === 'keyword' && at.start <= left.start && right.end <= at.end);
  return keyword ? { at: spanning(left, right), text: `Write ${keyword.role}.` } : undefined;
}

/** As in "object.method( )": the word stands directly before or behind a period, with another on its other side. */
function touchesPeriod({ part: { text }, start, end }: Token): boolean {
  return /\w\.$/.test(text.slice(start - 2, start)) || /^\.\w/.test(text.slice(end, end + 2));
}

/** For a statement whose first word is no keyword, and that is no assignment or call either. */
function unknownStart({ tokens, end }: Sentence, first: Token): Recovery {
  const word = leadingWord(tokens);
  const at = { ...first, end: Math.min(first.start + word.length, end.end) };
  const saying = (advice: string, meant?: string): Recovery => ({
    fault: { at, text: `No statement begins with ${quoted(at)}. ${advice}`.trimEnd() },
    meant,
  });
  if (touchesPeriod(first))
    return saying('A period ends a statement: write - before a component, and -> before a member.');
  if (word[0] === '*') return saying('A comment begins with " or, in the first column only, with *.');
  const [, second, third] = tokens;
  const joined = word + (second?.upper ?? '');
  if (second && KEYWORDS.has(joined))
    return { fault: { at: spanning(first, second), text: `Write ${joined} as one word.` }, meant: joined };
  const foreign = FOREIGN.get(word);
  if (foreign)
    return saying(
      `ABAP has ${foreign}.`,
      third?.upper === 'IN' ? 'LOOP' : word === 'END' ? word : foreign.split(/,? /)[0],
    );
  const meant = word.length > 2 ? nearest(word, KEYWORDS) : undefined;
  return saying(meant ? `Did you mean ${meant}?` : '', meant);
}

function beginsUnknown(tokens: Token[], stoppedAt: number, reading: Reading): boolean {
  const word = leadingWord(tokens);
  const [first, second] = tokens;
  if (!first || KEYWORDS.has(word) || first.kind === 'template') return false;
  if (word[0] === '*' || (!second && touchesPeriod(first))) return true;
  if (reading.isVariable?.(first.upper)) return false;
  if (word !== first.upper) return nearest(word, KEYWORDS) !== undefined;
  if (second?.spaced === false || second?.upper === '=') return false;
  return FOREIGN.has(word) || (stoppedAt <= 1 && second?.kind !== 'symbol' && !isKeyword(word));
}

export function parserOf(
  { end }: Sentence,
  reading: Reading,
): (tokens: Token[], language?: Language) => Statement | undefined {
  return (tokens, language = NEWEST) => parseStatement(new AbapCursor({ tokens, end }, language), reading);
}

/** A variable may be named like a keyword. Shortly before where parsing stopped, each is tried as if it had the "!". */
export function readEscaped(failed: AbapCursor, reading: Reading): Statement | undefined {
  const { tokens, end, language, stoppedAt } = failed;
  for (let index = stoppedAt; index > Math.max(0, stoppedAt - LONGEST_MISREADING); index--) {
    const token = tokens[index];
    if (token?.kind !== 'word' || !/^[A-Z]+$/.test(token.upper) || !reading.isVariable?.(token.upper)) continue;
    const cursor = new AbapCursor(
      { tokens: tokens.with(index, { ...token, upper: `!${token.upper}` }), end },
      language,
    );
    const statement = parseStatement(cursor, reading);
    if (statement || cursor.stoppedAt > stoppedAt) return statement ?? readEscaped(cursor, reading);
  }
  return undefined;
}

export function recover(sentence: Sentence, failed: AbapCursor, reading: Reading, previous?: Sentence): Recovery {
  const { tokens } = sentence;
  const read = parserOf(sentence, reading);
  const isRestricted = failed.language.isCloud || failed.language.release < NEWEST.release;
  const statement = isRestricted && read(tokens);
  if (statement)
    return { fault: unavailable(failed, statement, (language) => read(tokens, language) !== undefined), statement };
  const newest = new AbapCursor(sentence, NEWEST);
  parseStatement(newest, reading);
  const damage = {
    sentence,
    previous,
    stoppedAt: newest.stoppedAt,
    parses: (some: Token[]) => read(some) !== undefined,
  };
  const repair = repairOf(damage);
  if (repair) return repair;
  const hyphen = misplacedHyphen(damage, read);
  if (hyphen) return { fault: hyphen };

  const strict = new AbapCursor(sentence, NEWEST);
  parseStatement(strict, { ...reading, reservesKeywords: true });
  const cursor = strict.stoppedAt > 1 ? strict : newest;
  const fault = cursor.fault();
  const { stoppedAt, end } = cursor;
  if (!fault.rule && beginsUnknown(tokens, stoppedAt, reading)) return unknownStart(sentence, tokens[0] ?? end);
  const slip = slipAt(tokens, stoppedAt, end, fault.rule !== undefined);
  return { fault: slip ?? (fault.rule ? undefined : misspeltAddition({ ...damage, stoppedAt })) ?? fault };
}
