import type { Fault } from '../../parsing/cursor.js';
import { certain } from '../../parsing/mends.js';
import type { Part, Token } from '../../parsing/token.js';
import type { Rule } from '../../rule.js';
import { SOURCE } from './explanations.js';
import {
  addPlain,
  BLANKS,
  DASHES,
  INVISIBLES,
  type Lookalike,
  lookalikeOf,
  lookalikeText,
  QUOTES,
} from './lookalikes.js';

const WORD = new RegExp(`<[\\w/%$-]+>|\\\\?[^\\0- .,:;()[\\]+'\`|"@\\\\{}=${BLANKS}${DASHES}${QUOTES}-]+`, 'y');
const INVISIBLE = new RegExp(`[${INVISIBLES}]`, 'g');
const TYPOGRAPHIC_LITERAL = new RegExp(`[${QUOTES}](?:[^${QUOTES}'"\\n]*[${QUOTES}'"])?`, 'y');
/** Within a statement, only what follows a comma counts: elsewhere these could be operators. */
const FOREIGN_COMMENT = /\/\*[\s*][\s\S]{0,2000}?\*\/|(?:\/\/|--|#(?!#)|\*(?![\w/]|&\d)).*/y;
const MACRO_LIKE_COMMENT = /\bDEFINE[\s:]+(?:[-#*]|\/[/*])/i;
const FINAL_SEMICOLON = /;[ \t]*(?:$|"|\/\/)/my;
const SYMBOL = /=>|->|(?:&&|[-+?*/<>!=])?=<?/y;
const LITERAL = /'(?:[^'\n]|'')*'|`(?:[^`\n]|``)*`/y;
/** Its quote would begin a comment within the embedded expression. */
const JSON_OBJECT = /\{(?:"| *"\w+" *:)/y;
const TEMPLATE_TEXT = /(?:[^|{}\\\n]|\\[^\n])*/y;
const PRAGMA = /##+[\w/]+(?:\[[^\]\n]*\])*/y;
const FRACTION = /\.\d+(?:E[+-]?\d+)?(?![\w=])/iy;
const SINGLES = ',:;()[]@';

/** Cuts ABAP text into tokens, without its comments and pragmas. */
export class Lexer {
  /** Met since the caller last emptied them. */
  faults: Fault[] = [];
  pragmas: string[] = [];
  /** Set when a literal ran to the end of its line, and so took the statement's period with it. */
  ranOff = false;
  private readonly part: Part;
  private readonly text: string;
  private offset = 0;
  private spaced = true;
  private openTemplates = 0;
  private isBetweenStatements = true;
  private hasMacroLikeComment: boolean | undefined;
  private readonly hasInvisibles: boolean;
  private readonly lookalikes = new Map<Lookalike, Fault>();

  constructor(part: Part) {
    this.part = part;
    this.text = part.text;
    this.hasInvisibles = part.text.search(INVISIBLE) >= 0;
  }

  next(): Token | undefined {
    const { text } = this;
    for (this.skipBlanks(); this.offset < text.length; this.skipBlanks()) {
      const character = text.charAt(this.offset);
      const lookalike = character > '\x7f' ? lookalikeOf(character) : undefined;
      if (character === '.' || (character === ';' && this.ahead(FINAL_SEMICOLON))) return this.period(character);
      if (SINGLES.includes(character)) return this.take('symbol', this.offset + 1);
      if (character === "'" || character === '`') return this.literal(character);
      if (character === '|' || (character === '}' && this.openTemplates > 0)) return this.template(character);
      if (lookalike === 'quote' || lookalike === 'dash') return this.standIn(lookalike);
      if (lookalike) this.lookalike(lookalike, this.offset++);
      else if (character === '#' && this.ahead(PRAGMA)) this.pragma();
      else if (!('/-#*'.includes(character) && this.skipForeignComment()))
        return this.hasInvisibles ? this.withoutInvisibles(this.word(character)) : this.word(character);
      this.spaced = true;
    }
    return undefined;
  }

  /** Passes over text in another language, up to the next match or the end. */
  skipTo(pattern: RegExp): void {
    pattern.lastIndex = this.offset;
    this.offset = pattern.exec(this.text)?.index ?? this.text.length;
  }

  private ahead(pattern: RegExp, offset = this.offset): boolean {
    pattern.lastIndex = offset;
    return pattern.test(this.text);
  }

  private lineEnd(): number {
    const end = this.text.indexOf('\n', this.offset);
    return end < 0 ? this.text.length : end;
  }

  private skipBlanks(): void {
    const { text } = this;
    while (this.offset < text.length) {
      const code = text.charCodeAt(this.offset);
      const isComment = code === 34 || (code === 42 && (this.offset === 0 || text.charCodeAt(this.offset - 1) === 10));
      if (isComment) this.offset = this.lineEnd();
      else if (code <= 32) this.offset++;
      else return;
      this.spaced = true;
    }
  }

  private take(kind: Token['kind'], end: number): Token {
    const { part, spaced, offset: start } = this;
    const text = this.text.slice(start, end);
    this.offset = end;
    this.spaced = false;
    this.isBetweenStatements = false;
    return { kind, text, upper: kind === 'word' ? text.toUpperCase() : text, spaced, part, start, end };
  }

  private fault(start: number, end: number, rule: Rule, text: string): void {
    this.faults.push({ at: { part: this.part, start, end }, rule, text });
  }

  private period(character: string): Token {
    const token = this.take('symbol', this.offset + 1);
    this.openTemplates = 0;
    this.isBetweenStatements = true;
    if (character === '.') return token;
    this.fault(token.start, token.end, SOURCE.missing_period, 'A statement ends with a period, not with ";".');
    return { ...token, text: '.', upper: '.' };
  }

  private pragma(): void {
    this.pragmas.push(this.text.slice(this.offset, PRAGMA.lastIndex).toUpperCase());
    this.offset = PRAGMA.lastIndex;
  }

  private skipForeignComment(): boolean {
    const followsComma =
      this.text.startsWith('//', this.offset) && /,\s*$/.test(this.text.slice(this.offset - 80, this.offset));
    if (!(this.isBetweenStatements || followsComma) || !this.ahead(FOREIGN_COMMENT)) return false;
    this.hasMacroLikeComment ??= MACRO_LIKE_COMMENT.test(this.text);
    if (this.hasMacroLikeComment) return false;
    const opener = /^(\/.|--|.)/.exec(this.text.slice(this.offset, this.offset + 2))?.[0] ?? '';
    const text = `${opener} begins no comment here. A comment begins with " or, in the first column only, with *.`;
    this.fault(this.offset, this.offset + opener.length, SOURCE.foreign_comment, text);
    this.offset = FOREIGN_COMMENT.lastIndex;
    return true;
  }

  /** Pasted text has hundreds, so all of a kind are one fault, at the first. */
  private lookalike(kind: Lookalike, start: number, end = start + 1): void {
    const fault = this.lookalikes.get(kind) ?? {
      at: { part: this.part, start, end: start + 1, mend: certain('Write plain characters') },
      rule: SOURCE.lookalike_character,
      text: lookalikeText(kind, this.text.charAt(start)),
    };
    this.lookalikes.set(kind, fault);
    if (fault.at.mend) addPlain(fault.at.mend, kind, this.text.slice(start, end), start);
    if (this.faults.at(-1) !== fault) this.faults.push(fault);
  }

  /** The token that was meant. */
  private standIn(kind: 'quote' | 'dash'): Token {
    const isLiteral = this.ahead(TYPOGRAPHIC_LITERAL);
    this.lookalike(kind, this.offset, isLiteral ? TYPOGRAPHIC_LITERAL.lastIndex : undefined);
    if (kind === 'dash') return { ...this.take('symbol', this.offset + 1), text: '-', upper: '-' };
    const token = this.take('literal', TYPOGRAPHIC_LITERAL.lastIndex);
    const text = `'${token.text.slice(1, -1)}'`;
    return { ...token, text, upper: text };
  }

  private withoutInvisibles(token: Token): Token {
    const index = token.text.search(INVISIBLE);
    if (index < 0) return token;
    this.lookalike('blank', token.start + index, token.end);
    const text = token.text.replace(INVISIBLE, '');
    return { ...token, kind: /^\d+$/.test(text) ? 'number' : token.kind, text, upper: text.toUpperCase() };
  }

  private word(first: string): Token {
    const mayBeSymbol = first < 'A' && (first < '0' || first > '9');
    if (mayBeSymbol && this.ahead(SYMBOL)) return this.take('symbol', SYMBOL.lastIndex);
    if (!this.ahead(WORD)) return this.take('symbol', this.offset + 1);
    const end = WORD.lastIndex;
    if (first >= 'A') return this.take('word', end);
    const text = this.text.slice(this.offset, end);
    if (!/^\d+$/.test(text)) return this.take(/[\w%$]/.test(text) ? 'word' : 'symbol', end);
    if (!this.ahead(FRACTION, end)) return this.take('number', end);
    const token = this.take('number', FRACTION.lastIndex);
    const advice = `A period ends the statement, so a number with decimals needs quotes: '${token.text}'.`;
    this.fault(token.start, token.end, SOURCE.unquoted_decimals, advice);
    return token;
  }

  private literal(quote: string): Token {
    if (this.ahead(LITERAL)) return this.take('literal', LITERAL.lastIndex);
    const token = this.take('literal', this.lineEnd());
    const text = `This literal is not closed on its line. Write ${quote}${quote} for a ${quote} inside it.`;
    this.runOff(token, text);
    return token;
  }

  /** The quote that was meant to close it on a later line is no fault of its own. */
  private runOff({ start, end }: Token, text: string): void {
    if (!this.ranOff) this.fault(start, end, SOURCE.unclosed_literal, text);
    this.ranOff = true;
  }

  private template(first: string): Token {
    if (first === '}') this.openTemplates--;
    let end = this.offset;
    do {
      if (end > this.offset)
        this.fault(end, end + 1, SOURCE.template_text, `Write \\${this.text[end]} for a brace in a string template.`);
      this.ahead(TEMPLATE_TEXT, end + 1);
      end = TEMPLATE_TEXT.lastIndex;
    } while (this.text[end] === '}' || this.ahead(JSON_OBJECT, end));
    const last = this.text[end];
    if (last === '{') this.openTemplates++;
    const isClosed = last === '{' || last === '|';
    const token = this.take('template', isClosed ? end + 1 : this.lineEnd());
    if (!isClosed) {
      this.openTemplates = 0;
      const text =
        'This string template is not closed on its line. Close it with | and go on with &&; \\| is a plain bar.';
      this.runOff(token, text);
    } else if (token.text.includes('\\')) this.checkEscapes(token);
    return token;
  }

  private checkEscapes({ text, start }: Token): void {
    for (const { 0: sequence, index } of text.matchAll(/\\./g)) {
      if (/[\\|{}nrt]$/.test(sequence)) continue;
      const alone = /\w/.test(sequence) ? '' : `${sequence[1]} alone, or `;
      const advice = `${sequence} is no escape in a string template. Write ${alone}\\${sequence} for a backslash.`;
      this.fault(start + index, start + index + 2, SOURCE.template_text, advice);
    }
  }
}
