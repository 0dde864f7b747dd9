// The form of a statement as data, and the notation in which ours are written.
import type { Language } from '../../release.js';
import type { AbapCursor } from './cursor.js';
import type { OperandKind } from './operands.js';

export type Pattern =
  | { kind: 'keyword'; phrase: string }
  /** One token. */
  | { kind: 'token'; test(cursor: AbapCursor): boolean }
  /** Takes nothing. */
  | { kind: 'guard'; test(cursor: AbapCursor): boolean }
  | { kind: 'operand'; role: string; operand: OperandKind; inline?: string }
  | { kind: 'sequence' | 'choice'; parts: Pattern[] }
  /** Each part at most once, in any order. */
  | { kind: 'permutation'; parts: Pattern[]; mayBeEmpty: boolean }
  | { kind: 'optional' | 'repetition'; part: Pattern }
  /** What the part takes is kept as one token. */
  | { kind: 'named'; role: string; part(): Pattern };

export function onlyIn(allows: (language: Language) => boolean): Pattern {
  return { kind: 'guard', test: (cursor) => allows(cursor.language) };
}

const MARKS = new Map<string, Pattern>([
  ['@standard', onlyIn(({ isCloud }) => !isCloud)],
  ['@obsolete', { kind: 'operand', role: 'obsolete', operand: 'mark' }],
  ['@inline', { kind: 'guard', test: (cursor) => cursor.is('DATA (') || cursor.is('FINAL (') }],
  ['@continued', { kind: 'guard', test: (cursor) => !cursor.beginsStatement() }],
]);
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['<<', '>>'],
]);

function markOf(word: string): Pattern {
  const since = Number(word.slice(1));
  const mark = since ? onlyIn(({ release }) => release >= since) : MARKS.get(word);
  if (!mark) throw new Error(`The mark ${word} is not known.`);
  return mark;
}

function oneOr(kind: 'sequence' | 'choice', parts: Pattern[]): Pattern {
  return (parts.length === 1 && parts[0]) || { kind, parts };
}

/**
 * KEYWORD   role:kind   role:kind=type of an inline declaration   $fragment   $$fragment without parentheses
 * ( a | b )   [ optional ]   { once or more }   << each at most once | in any order >>
 * @750 from that release on   @standard not in ABAP Cloud   @obsolete not in classes
 * @inline an inline declaration follows   @continued no new statement seems to begin here
 */
export function readPattern(notation: string, fragments: Record<string, string>): Pattern {
  const fragment = (name: string): string => {
    const text = fragments[name];
    if (text === undefined) throw new Error(`The fragment ${name} is not known in ${notation}`);
    return text;
  };
  const spliced = notation.replace(/\$\$(\w+)/g, (_, name) => fragment(name));
  const words = spliced.trim().split(/\s+/).reverse();
  const alternatives = (closer?: string): Pattern[] => {
    const all: Pattern[][] = [[]];
    for (let word = words.pop(); word !== closer; word = words.pop()) {
      if (word === undefined) throw new Error(`A bracket is open in ${notation}`);
      if (word === '|') all.push([]);
      else all.at(-1)?.push(single(word));
    }
    return all.map((parts) => oneOr('sequence', parts));
  };
  const single = (word: string): Pattern => {
    if (CLOSERS.has(word)) {
      const parts = alternatives(CLOSERS.get(word));
      if (word === '<<') return { kind: 'permutation', parts, mayBeEmpty: true };
      const part = oneOr('choice', parts);
      return word === '(' ? part : { kind: word === '[' ? 'optional' : 'repetition', part };
    }
    if (word[0] === '$') return readPattern(fragment(word.slice(1)), fragments);
    if (word[0] === '@') return markOf(word);
    const [, role, operand, inline] = /^(\w+):(\w+)(?:=(\w+))?$/.exec(word) ?? [];
    if (role) return { kind: 'operand', role, operand: operand as OperandKind, inline };
    let phrase = word;
    while (/^[A-Z][A-Z-]*$/.test(words.at(-1) ?? '')) phrase += ` ${words.pop()}`;
    return { kind: 'keyword', phrase };
  };
  return oneOr('choice', alternatives());
}

/** The words that a form can begin with; undefined stands for a form that can be empty. */
export function firstWords(pattern: Pattern): (string | undefined)[] {
  switch (pattern.kind) {
    case 'keyword':
      return [pattern.phrase.split(/[ -]/)[0]];
    case 'guard':
      return [undefined];
    case 'sequence': {
      const words: (string | undefined)[] = [];
      for (const part of pattern.parts) {
        const first = firstWords(part);
        words.push(...first.filter(Boolean));
        if (!first.includes(undefined)) return words;
      }
      return [...words, undefined];
    }
    case 'choice':
    case 'permutation':
      return pattern.parts.flatMap(firstWords);
    case 'optional':
      return [...firstWords(pattern.part), undefined];
    case 'repetition':
      return firstWords(pattern.part);
    default:
      return pattern.kind === 'operand' && pattern.operand === 'mark' ? [undefined] : [];
  }
}

/** The first word of each of its phrases. */
export function keywordsOf(pattern: Pattern): string[] {
  if (pattern.kind === 'keyword') return pattern.phrase.split(' ', 1);
  if ('parts' in pattern) return pattern.parts.flatMap(keywordsOf);
  return pattern.kind === 'optional' || pattern.kind === 'repetition' ? keywordsOf(pattern.part) : [];
}
