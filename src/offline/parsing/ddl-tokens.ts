// The tokens of CDS, access controls, service, table and behavior definitions.

import { Cursor } from './cursor.js';
import type { Part, Token } from './token.js';

const BLANK = /\s+|\/\/.*|--.*/;
/** The value of an annotation can run over several lines. */
const LITERAL = /'(?:[^'\\\n]|\\.|'')*'|'[^'\n]*'|'(?<=:\s*')[^'@]*'(?=[ \t]*[,}\]\r\n])/;
const NUMBER = /\d+(?:\.\d+(?:[eE][+-]?\d+)?)?(?![\w$%])/;
/** In a/b/c the slashes divide, but _/b/c is the name of an association. */
const WORD = /(?:(?<![\w)])_?\/\w+\/)?[\w$%]+|"[^"\n]+"/;
const SYMBOL = /\/\*|\.\.|<[=>]|[>!?]=|=>|[\s\S]/;
const KINDS = [undefined, 'literal', 'number', 'word', 'symbol'] as const;
const TOKEN = new RegExp([BLANK, LITERAL, NUMBER, WORD, SYMBOL].map(({ source }) => `(${source})`).join('|'), 'uy');

/**
 * A name in double quotes is a word whose `upper` has no quotes. A literal that is not closed leaves the symbol ',
 * and such a comment ends the tokens with the symbol slash-star.
 */
export function ddlTokens(part: Part): Token[] {
  const source = part.text;
  const tokens: Token[] = [];
  for (let start = 0, spaced = true; start < source.length; ) {
    TOKEN.lastIndex = start;
    const match = TOKEN.exec(source) as RegExpExecArray;
    const [text] = match;
    const kind = KINDS[match.indexOf(text, 1) - 1];
    const close = text === '/*' ? source.indexOf('*/', start + 2) : -1;
    const end = close < 0 ? start + text.length : close + 2;
    if (kind && close < 0) {
      const upper = (kind === 'word' && text[0] === '"' ? text.slice(1, -1) : text).toUpperCase();
      tokens.push({ kind, text, upper, spaced, part, start, end });
      if (text === '/*') break;
    }
    spaced = !kind || close >= 0;
    start = end;
  }
  return tokens;
}

export function ddlCursor(part: Part): Cursor {
  return new Cursor(ddlTokens(part), { part, start: part.text.length, end: part.text.length });
}
