// A statement as data: its syntax, in the notation of patterns.ts, and what else SAP demands of it.
import { type Pattern, readPattern } from '../patterns.js';
import { FRAGMENTS } from './fragments.js';

/** A form without restrictions is its syntax alone. */
export type Notation = string | Restricted;

interface Restricted {
  syntax: string;
  /**
   * Sentences about keywords, by their phrases, and operands, by their roles. "A | B" is any of these.
   *
   *     needs B                  A needs B               A excludes B
   *     one of A | B | C         at most 4 role          A demands role/demand
   *     distinct role            A precedes B
   *
   * ": Text" at the end replaces the message. At the start, "warn" makes it a warning, and "in classes" limits it to these.
   */
  restrictions?: string[];
  /** Where it may stand. */
  place?: Place;
  /** What to write for a variant that is marked @obsolete. */
  instead?: string;
}

export type Place = 'outside all blocks' | 'outside procedures' | 'outside methods' | 'in procedures';

export interface Restriction {
  verb: 'needs' | 'excludes' | 'one of' | 'at most' | 'distinct' | 'precedes' | 'demands';
  /** Empty where it holds for the whole statement. */
  given: string[];
  others: string[];
  count: number;
  text?: string;
  isWarning: boolean;
  isForClasses: boolean;
}

export interface Form extends Pick<Restricted, 'place' | 'instead'> {
  pattern: Pattern;
  restrictions: Restriction[];
}

const SENTENCE =
  /^(warn )?(in classes )?(?:(.+?) )??(needs|excludes|one of|at most|distinct|precedes|demands) (?:(\d+) )?(.+?)(?:: (.+))?$/;

function readRestriction(sentence: string): Restriction {
  const [, warn, classes, given, verb, count, others, text] = SENTENCE.exec(sentence) ?? [];
  if (!others) throw new Error(`This is no restriction: ${sentence}`);
  return {
    verb: verb as Restriction['verb'],
    given: given?.split(' | ') ?? [],
    others: others.split(' | '),
    count: Number(count),
    text,
    isWarning: warn !== undefined,
    isForClasses: classes !== undefined,
  };
}

export function readForm(notation: Notation): Form {
  const { syntax, restrictions = [], place, instead } = typeof notation === 'string' ? { syntax: notation } : notation;
  return { pattern: readPattern(syntax, FRAGMENTS), restrictions: restrictions.map(readRestriction), place, instead };
}

/** Without reading the form. Behind its marks, each begins with a keyword or with a plain choice of keywords. */
export function firstWords(notation: Notation): string[] {
  const syntax = typeof notation === 'string' ? notation : notation.syntax;
  const [, choice, word = ''] = /^(?:@\S+ )*(?:\( ([^)]+)|(\S+))/.exec(syntax) ?? [];
  return [...new Set((choice?.split('|') ?? [word]).map((each) => /[A-Z]+/.exec(each)?.[0] ?? ''))];
}
