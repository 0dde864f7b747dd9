// SQLScript and Native SQL as text to search in. Neither is parsed.
import type { Span, Token } from '../../../parsing/token.js';
import { END_OF_AMDP, END_OF_NATIVE_SQL } from '../../source/sentences.js';
import type { Instruction } from '../../syntax/statements.js';
import type { Walk } from '../../walk/walk.js';

const COMMENTS_AND_TEXTS = /^\*.*|--.*|\/\*[\s\S]*?(?:\*\/|(?![\s\S]))|'[^']*'|".*/.source;
/** Its double quotes hold names, which stay, as does an ABAP comment behind the first line. */
const IN_SQLSCRIPT = new RegExp(`("[^"\\n]*"|"(?<=\\n.*).*)|${COMMENTS_AND_TEXTS}`, 'gm');
const IN_NATIVE_SQL = new RegExp(`()(?:${COMMENTS_AND_TEXTS}|\`.*?\`)`, 'gm');

/** The text behind the current statement, in which comments and the contents of literals are blanks. */
export class Code {
  readonly text: string;
  /** With its comments and literals. */
  readonly source: string;
  private readonly lead: Span;

  constructor(lead: Span, ignored: RegExp, end: RegExp) {
    const blank = (piece: string, name?: string): string =>
      name || (piece[0] === "'" ? `'${' '.repeat(piece.length - 2)}'` : ' '.repeat(piece.length));
    const rest = lead.part.text.slice(lead.end);
    this.source = rest.slice(0, Math.max(rest.search(end), 0));
    this.text = this.source.replace(ignored, blank);
    this.lead = lead;
  }

  /** The first group of each match. */
  all(pattern: RegExp, within = this.text): Token[] {
    return [...within.matchAll(new RegExp(pattern, 'dgi'))].flatMap(({ 1: text, indices }) => {
      const [start = 0, end = 0] = indices?.[1]?.map((index) => index + this.lead.end) ?? [];
      return text
        ? { kind: 'word', part: this.lead.part, start, end, text, upper: text.toUpperCase(), spaced: true }
        : [];
    });
  }
}

export function scriptOf(node: Instruction, { sentence }: Walk): Code | undefined {
  const isScript = sentence && node.token('language')?.upper === 'SQLSCRIPT';
  return isScript ? new Code(sentence.end, IN_SQLSCRIPT, END_OF_AMDP) : undefined;
}

export function nativeSqlOf({ sentence }: Walk): Code | undefined {
  return sentence && new Code(sentence.end, IN_NATIVE_SQL, END_OF_NATIVE_SQL);
}
