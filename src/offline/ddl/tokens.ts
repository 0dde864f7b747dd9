// The words of CDS, table and behavior definitions.
import type { Finding } from '../../common/model.js';
import { errorAt } from '../diagnostics/findings.js';
import type { Part } from '../workspace/catalog.js';

export interface Word {
  /** In upper case. */
  text: string;
  offset: number;
}

const WORD = /\/\/.*|--.*|\/\*[\s\S]*?\*\/|('(?:[^'\\\n]|\\.|'')*'|"[^"\n]*"|(?:\/\w+\/)?[\w$#%]+|\/\*|\S)/g;
const CLOSERS = new Map([
  ['{', '}'],
  ['(', ')'],
  ['[', ']'],
]);

export function wordsOf(text: string): Word[] {
  return [...text.matchAll(WORD)].flatMap(({ 1: word, index }) =>
    word ? [{ text: word.toUpperCase().replace(/^"([\w/%]+)"$/, '$1'), offset: index }] : [],
  );
}

export function isName(word: Word | undefined): word is Word {
  return word !== undefined && /^[\w/%]+$/.test(word.text) && word.text !== '/';
}

export function unbalanced(part: Part, words: Word[]): Finding | undefined {
  const error = ({ offset }: Word, text: string): Finding => errorAt(part, offset, 'structure', text);
  const notClosed = (word: Word): Finding => error(word, `This ${word.text} is not closed.`);
  const open: Word[] = [];
  for (const word of words) {
    if (word.text === "'" || word.text === '/*') return notClosed(word);
    if (CLOSERS.has(word.text)) open.push(word);
    else if ('})]'.includes(word.text)) {
      const opener = open.pop();
      if (opener && CLOSERS.get(opener.text) === word.text) continue;
      const closesOuter = opener && open.some(({ text }) => CLOSERS.get(text) === word.text);
      return closesOuter ? notClosed(opener) : error(word, `This ${word.text} closes nothing.`);
    }
  }
  const last = open.pop();
  return last && notClosed(last);
}

/** The index behind the bracket that closes the one at `start`. */
export function behindGroup(words: Word[], start: number): number {
  let depth = 0;
  for (let index = start; index < words.length; index++) {
    const text = words[index]?.text ?? '';
    if (CLOSERS.has(text)) depth++;
    else if ('})]'.includes(text) && --depth === 0) return index + 1;
  }
  return words.length;
}

/** The words that are left when every `@name.name: value` is taken out. */
export function withoutAnnotations(words: Word[]): Word[] {
  const rest: Word[] = [];
  const text = (index: number): string => words[index]?.text ?? '';
  for (let index = 0; index < words.length; ) {
    if (text(index) !== '@') {
      rest.push(...words.slice(index, ++index));
      continue;
    }
    index += text(index + 1) === '<' ? 3 : 2;
    while (text(index) === '.') index += 2;
    if (text(index) !== ':') continue;
    index += text(index + 1) === '-' ? 2 : 1;
    index = CLOSERS.has(text(index)) ? behindGroup(words, index) : index + 1;
    while (text(index) === '.') index += 2;
    if (text(index) === '(') index = behindGroup(words, index);
  }
  return rest;
}
