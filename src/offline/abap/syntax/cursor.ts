import { Cursor } from '../../parsing/cursor.js';
import { indentOf, type Span, spanning, startsLine, type Token, textOf } from '../../parsing/token.js';
import { type Language, languageName, tooNew } from '../../release.js';
import type { Sentence } from '../source/sentences.js';
import { SYNTAX } from './explanations.js';
import { KEYWORDS, leadingWord } from './keywords.js';
import type { Expression } from './nodes.js';

/** A text needs no blank before it, nor a name behind a length: `WRITE: /'Sum', (9)sum`. */
function beginsOperand({ kind, text }: Token, before: string): boolean {
  return /^['`|]/.test(text) ? before !== '(' : kind === 'word' && before === ')';
}

/** A cursor over one ABAP statement, where blanks and the release matter. */
export class AbapCursor extends Cursor {
  readonly language: Language;
  /** Outside classes, such a table alone is a condition. */
  isSelectionTable: (name: string) => boolean = () => false;
  /** Operands that no node keeps, such as the number behind OCCURS. The walk resolves them. */
  readonly asides: Expression[] = [];
  isVariable: (name: string) => boolean = () => false;

  constructor({ tokens, end }: Pick<Sentence, 'tokens' | 'end'>, language: Language) {
    super(tokens, end);
    this.language = language;
  }

  /** Whether this symbol follows without a blank. */
  touches(symbol: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return !token.spaced && token.upper === symbol;
  }

  /**
   * Rejects syntax that came with a later release. 7.40 SP08 is 740.08. `linted` is the earlier release from which
   * abaplint passes it, so that its settings say nothing against it.
   */
  since(release: number, at: Span, what: string, linted = release): void {
    if (this.language.release >= (this.language.isAssumed ? linted : release)) return;
    this.reject(at, SYNTAX.later_release, tooNew(what, this.language, release));
  }

  notInCloud(at: Span, what: string): void {
    if (this.language.isCloud)
      this.reject(at, SYNTAX.not_in_cloud, `${what} is not available in ${languageName(this.language)}.`);
  }

  /** A name, without the escape character "!". */
  name(what = 'a name'): Token {
    const token = this.expectKind('word', what);
    return token.upper[0] === '!' ? { ...token, upper: token.upper.slice(1) } : token;
  }

  /** A name that may hold hyphens, as outside classes, made one token. */
  hyphenated(what = 'a name'): Token {
    const start = this.index;
    if (this.is('-') && this.peek().spaced && !this.peek(1).spaced) this.next();
    if (this.peek().kind === 'number' || (this.language.isNonUnicode && this.is('&'))) this.next();
    else this.name(what);
    while (this.touches('-')) this.index += this.peek(1).spaced || this.peek(1).kind === 'symbol' ? 1 : 2;
    return this.joined(start);
  }

  /** All tokens up to the next blank or operand, made one. */
  run(what = 'a name'): Token {
    const start = this.index;
    if (this.atEnd) this.stop(what);
    do this.index++;
    while (!this.peek().spaced && !beginsOperand(this.peek(), this.peek(-1).upper));
    return this.joined(start);
  }

  /** Whether a line begins here, no further in than the statement did, with a keyword: a period may be missing. */
  beginsStatement(): boolean {
    const token = this.peek();
    const first = this.tokens[0] ?? token;
    const word = leadingWord(this.tokens.slice(this.index, this.index + 5));
    const isKeyword = KEYWORDS.has(word) && (word !== token.upper || this.peek(1).spaced);
    return isKeyword && startsLine(token) && indentOf(token) <= indentOf(first);
  }

  /** How far ahead the bracket lies that closes the one at `ahead`; the end if there is none. */
  closing(ahead = 0): number {
    for (let depth = 0, at = ahead; ; at++) {
      const { kind, text } = this.peek(at);
      if (kind === 'end') return at;
      if (kind !== 'symbol') continue;
      if (text === '(' || text === '[') depth++;
      else if ((text === ')' || text === ']') && --depth === 0) return at;
    }
  }

  /** A closing bracket needs a blank after a name or number. */
  close(bracket: ')' | ']'): void {
    const { kind, text } = this.peek(-1);
    if (this.touches(bracket) && (kind === 'word' || kind === 'number'))
      this.reject(this.peek(), SYNTAX.missing_blank, `A blank is missing between "${text}" and "${bracket}".`);
    this.expect(bracket);
  }

  /** The tokens from `start` up to here, made one. */
  joined(start: number): Token {
    const first = this.tokens[start] ?? this.end;
    if (this.index === start + 1 && first.upper[0] !== '!') return first;
    const text = textOf(this.tokens.slice(start, this.index));
    return { ...first, ...spanning(first, this.peek(-1)), text, upper: text.toUpperCase().replace(/^!/, '') };
  }
}
