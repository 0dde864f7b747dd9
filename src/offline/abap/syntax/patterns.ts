// The form of a statement as data, and the notation in which ours are written.
import type { Language } from '../../release.js';
import type { AbapCursor } from './cursor.js';
import type { OperandKind } from './operands.js';

export type Pattern =
  | { kind: 'keyword'; phrase: string }
  /** Takes nothing. */
  | { kind: 'guard'; test(cursor: AbapCursor): boolean }
  | { kind: 'operand'; role: string; operand: OperandKind; inline?: string; demands?: string[] }
  | { kind: 'sequence' | 'choice'; parts: Pattern[] }
  /** Each part at most once, in any order. */
  | { kind: 'permutation'; parts: Pattern[] }
  | { kind: 'optional' | 'repetition'; part: Pattern };

function onlyIn(allows: (language: Language) => boolean): Pattern {
  return { kind: 'guard', test: (cursor) => allows(cursor.language) };
}

const MARKS = new Map<string, Pattern>([
  ['@standard', onlyIn(({ isCloud }) => !isCloud)],
  ['@obsolete', { kind: 'operand', role: 'obsolete', operand: 'mark' }],
  ['@inline', { kind: 'guard', test: (cursor) => cursor.is('DATA (') || cursor.is('FINAL (') }],
  ['@keyword', { kind: 'guard', test: (cursor) => !cursor.isVariable(cursor.peek().upper) }],
  ['@continued', { kind: 'guard', test: (cursor) => !cursor.beginsStatement() }],
]);
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['<<', '>>'],
]);

function markOf(word: string): Pattern {
  if (/^@[\d.]+\?$/.test(word))
    return { kind: 'operand', role: 'since', operand: 'mark', demands: [word.slice(0, -1)] };
  const since = Number(word.slice(1));
  const mark = since ? onlyIn(({ release }) => release >= since) : MARKS.get(word);
  if (!mark) throw new Error(`The mark ${word} is not known.`);
  return mark;
}

function oneOr(kind: 'sequence' | 'choice', parts: Pattern[]): Pattern {
  return (parts.length === 1 && parts[0]) || { kind, parts };
}

/**
 * KEYWORD   $fragment   $$fragment without parentheses
 * ( a | b )   [ optional ]   { once or more }   << each at most once | in any order >>
 *
 * role:kind is an operand, of a kind in operands.ts. Behind it may stand
 *   =type       the type of an inline declaration; without it, none is possible
 *   /demand     what it must be, by a name in rules/statements/demands.ts; /demand? only warns
 *   /=trdir     one of SAP's structures; with [], a table of them       />if_x   a reference with that interface
 *   /<=8 /1..9  the most characters of a name or literal; the range of a number
 *   /@740.02    the release since which it may be an expression; with :calls or :values, what it could be before
 *
 * Marks take nothing, and hold for what follows them:
 *   @750        from that release on; @750? only warns where the release is assumed
 *   @standard   not in ABAP Cloud             @obsolete   not in classes
 *   @inline     an inline declaration follows @continued  no new statement seems to begin here
 *   @keyword    the next word names no variable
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
      if (word === '<<') return { kind: 'permutation', parts };
      const part = oneOr('choice', parts);
      return word === '(' ? part : { kind: word === '[' ? 'optional' : 'repetition', part };
    }
    if (word[0] === '$') return readPattern(fragment(word.slice(1)), fragments);
    if (word[0] === '@') return markOf(word);
    const [, role, operand, inline, demands] = /^(\w+):(\w+)(?:=(\w+))?(?:\/(.+))?$/.exec(word) ?? [];
    if (role) return { kind: 'operand', role, operand: operand as OperandKind, inline, demands: demands?.split('/') };
    let phrase = word;
    while (/^[A-Z][A-Z-]*$/.test(words.at(-1) ?? '')) phrase += ` ${words.pop()}`;
    return { kind: 'keyword', phrase };
  };
  return oneOr('choice', alternatives());
}

/** The first word of each of its phrases. */
export function keywordsOf(pattern: Pattern): string[] {
  if (pattern.kind === 'keyword') return pattern.phrase.split(' ', 1);
  if ('parts' in pattern) return pattern.parts.flatMap(keywordsOf);
  return pattern.kind === 'optional' || pattern.kind === 'repetition' ? keywordsOf(pattern.part) : [];
}
