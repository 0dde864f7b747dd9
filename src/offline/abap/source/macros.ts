import { sourceSpan, type Token, textOf } from '../../parsing/token.js';
import type { Globals } from '../../workspace/globals.js';
import { type Sentence, sentencesOf } from './sentences.js';

/** The runs of tokens that blanks separate. A macro's name and arguments are these. */
export function wordsOf(tokens: readonly Token[]): string[] {
  const words: string[] = [];
  for (const { text, spaced, kind } of tokens) {
    // A literal needs no blank behind the name of a macro.
    const isApart = spaced || words.length === 0 || (kind === 'literal' && words.length === 1);
    words.push(isApart ? text : words.pop() + text);
  }
  return words;
}

function filled(token: Token, values: string[]): Token {
  const text = token.text.replace(/&([1-9])/g, (placeholder, number) => {
    const value = values[Number(number) - 1];
    if (token.kind !== 'literal' && token.kind !== 'template') return value ?? '';
    return value === undefined || /['`|]/.test(value) ? placeholder : value;
  });
  return { ...token, text };
}

/** The statements that a call stands for. What is found in them is reported at the macro's name in the call. */
export function expanded(body: readonly Sentence[], call: Sentence): Sentence[] {
  const values = wordsOf(call.tokens).slice(1);
  const origin = sourceSpan(call.tokens[0] ?? call.end);
  const text = body.map(({ tokens }) => ` ${textOf(tokens.map((token) => filled(token, values)))} .`).join('\n');
  return Array.from(sentencesOf({ text, origin }), (sentence) => ({ ...sentence, isExpanded: true }));
}

/** A Build: the macros that a type pool of the workspace defines. */
export function macrosOfPool(name: string, globals: Globals): Map<string, Sentence[]> {
  const macros = new Map<string, Sentence[]>();
  let body: Sentence[] | undefined;
  for (const sentence of sentencesOf(globals.find('TYPE', name)?.sources.get('main') ?? { text: '' })) {
    const [keyword, macro] = wordsOf(sentence.tokens).map((word) => word.toUpperCase());
    if (keyword === 'END-OF-DEFINITION') body = undefined;
    else if (body) body.push(sentence);
    else if (keyword === 'DEFINE' && macro) {
      body = [];
      macros.set(macro, body);
    }
  }
  return macros;
}
