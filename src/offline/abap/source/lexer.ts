import type { Fault } from '../../parsing/cursor.js';
import type { Token } from '../../parsing/token.js';
import type { Part } from '../../workspace/catalog.js';

/** Characters that look like blanks or quotes, and that SAP takes for neither. */
const LOOKALIKES =
  '\\u00a0\\u00ad\\u1680\\u2000-\\u200f\\u2013\\u2014\\u2018-\\u201f\\u2028-\\u202f\\u205f\\u2060\\u2212\\u3000\\ufeff';
const LOOKALIKE = new RegExp(`[${LOOKALIKES}]`, 'y');
const WORD = new RegExp(`<[\\w/%$-]+>|\\\\?[^\\s.,:()[\\]+'\`|"@\\\\{}=${LOOKALIKES}-]+`, 'y');
const SYMBOL = /=>|->|(?:&&|[-+?*/<>!=])?=<?/y;
const LITERAL = /'(?:[^'\n]|'')*'|`(?:[^`\n]|``)*`/y;
const TEMPLATE_TEXT = /(?:[^|{}\\\n]|\\[^\n])*/y;
const PRAGMA = /##[\w/]+(?:\[[^\]\n]*\])*/y;
const FRACTION = /\.\d+(?:E[+-]?\d+)?(?![\w=])/iy;
const SINGLES = '.,:()[]@';

function lookalikeText(character: string): string {
  const code = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  if (/[\u2018-\u201f]/.test(character)) return `The typographic quote ${code} cannot stand in code. Write ' or \`.`;
  if (/[\u2013\u2014\u2212]/.test(character)) return `The dash ${code} cannot stand in code. Write -.`;
  return `The invisible character ${code} cannot stand in code. Remove it, or write a plain blank.`;
}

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

  constructor(part: Part) {
    this.part = part;
    this.text = part.text;
  }

  next(): Token | undefined {
    const { text } = this;
    for (this.skipBlanks(); this.offset < text.length; this.skipBlanks()) {
      const character = text.charAt(this.offset);
      if (SINGLES.includes(character)) {
        if (character === '.') this.openTemplates = 0;
        return this.take('symbol', this.offset + 1);
      }
      if (character === "'" || character === '`') return this.literal(character);
      if (character === '|' || (character === '}' && this.openTemplates > 0)) return this.template(character);
      if (character === '#' && this.ahead(PRAGMA)) this.pragmas.push(this.take('word', PRAGMA.lastIndex).upper);
      else if (character > '\x7f' && this.ahead(LOOKALIKE)) this.lookalike(character);
      else return this.word(character);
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
    return { kind, text, upper: kind === 'word' ? text.toUpperCase() : text, spaced, part, start, end };
  }

  private fault(start: number, end: number, rule: string, text: string): void {
    this.faults.push({ at: { part: this.part, start, end }, rule, text });
  }

  private lookalike(character: string): void {
    if (!this.faults.some(({ rule }) => rule === 'lookalike_character'))
      this.fault(this.offset, this.offset + 1, 'lookalike_character', lookalikeText(character));
    this.offset++;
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
    this.fault(token.start, token.end, 'unquoted_decimals', advice);
    return token;
  }

  private literal(quote: string): Token {
    if (this.ahead(LITERAL)) return this.take('literal', LITERAL.lastIndex);
    this.ranOff = true;
    const token = this.take('literal', this.lineEnd());
    const text = `This literal is not closed on its line. Write ${quote}${quote} for a ${quote} inside it.`;
    this.fault(token.start, token.end, 'unclosed_literal', text);
    return token;
  }

  private template(first: string): Token {
    if (first === '}') this.openTemplates--;
    let end = this.offset;
    do {
      if (end > this.offset) this.fault(end, end + 1, 'template_text', 'Write \\} for a brace in a string template.');
      this.ahead(TEMPLATE_TEXT, end + 1);
      end = TEMPLATE_TEXT.lastIndex;
    } while (this.text[end] === '}');
    const last = this.text[end];
    if (last === '{') this.openTemplates++;
    const isClosed = last === '{' || last === '|';
    const token = this.take('template', isClosed ? end + 1 : this.lineEnd());
    if (!isClosed) {
      this.ranOff = true;
      this.openTemplates = 0;
      const text =
        'This string template is not closed on its line. Close it with | and go on with &&; \\| is a plain bar.';
      this.fault(token.start, token.end, 'unclosed_literal', text);
    } else if (token.text.includes('\\')) this.checkEscapes(token);
    return token;
  }

  private checkEscapes({ text, start }: Token): void {
    for (const { 0: sequence, index } of text.matchAll(/\\./g)) {
      if (/[\\|{}nrt]$/.test(sequence)) continue;
      const advice = `${sequence} is no escape in a string template. Write \\${sequence} for a backslash.`;
      this.fault(start + index, start + index + 2, 'template_text', advice);
    }
  }
}
