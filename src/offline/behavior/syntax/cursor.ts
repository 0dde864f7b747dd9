import { GENERAL } from '../../diagnostics/explanations.js';
import { annotations } from '../../parsing/annotations.js';
import { Cursor, type Fault } from '../../parsing/cursor.js';
import { ddlTokens } from '../../parsing/ddl-tokens.js';
import { PARSING } from '../../parsing/explanations.js';
import type { Part } from '../../parsing/token.js';
import { type Span, startsLine, type Token } from '../../parsing/token.js';
import type { Rule } from '../../rule.js';
import { BEHAVIOR } from '../explanations.js';
import type { Keywords } from './tree.js';

const LONGEST_NAME = 30;

function withoutPragmas(tokens: Token[]): Token[] {
  const opens = (index: number): boolean => tokens[index]?.text === '#' && tokens[index + 1]?.text === '#';
  return tokens.filter((_, index) => !opens(index) && !opens(index - 1) && !opens(index - 2));
}

/** A cursor over BDL, whose keywords are written in lower case. */
export class BdlCursor extends Cursor {
  readonly faults: Fault[];
  isStrict = false;

  constructor(part: Part, faults: Fault[]) {
    super(withoutPragmas(ddlTokens(part)), { part, start: part.text.length, end: part.text.length });
    this.faults = faults;
  }

  override accept(phrase: string): Token | undefined {
    const start = this.index;
    const first = super.accept(phrase);
    const wrong = this.tokens.slice(start, this.index).find(({ text }) => /[A-Z]/.test(text) && text !== 'BOPF');
    if (wrong)
      this.note(wrong, BEHAVIOR.keyword_case, `Keywords are written in lower case: ${wrong.text.toLowerCase()}.`);
    return first;
  }

  override fault(): Fault {
    const fault = super.fault();
    const text = fault.text.replace(/(?<= Expected | Did you mean ).*/, (wish) => wish.toLowerCase());
    return { ...fault, text };
  }

  /** A fault that parsing can go on behind. */
  note(at: Token, rule: Rule, text: string): void {
    this.faults.push({ at, rule, text });
  }

  name(what = 'a name'): Token {
    return this.expectKind('word', what);
  }

  /** A name whose meaning is not looked into, so that it is unverified unless such an object is at hand. */
  unchecked(what: string): Span {
    return this.peek().kind === 'word' ? this.skip(() => true) : this.stop(what);
  }

  /** A name that the definition brings in. */
  newName(longest = LONGEST_NAME): Token {
    const name = this.name();
    if (name.text.length > longest)
      this.note(name, GENERAL.name_too_long, `This name has at most ${longest} characters, not ${name.text.length}.`);
    else if (!/^[A-Z_/][\w/]*$/.test(name.upper))
      this.note(name, GENERAL.syntax, 'A name begins with a letter or an underscore, and holds only these and digits.');
    return name;
  }

  names(what: string): Token[] {
    const names = [this.name(what)];
    while (this.accept(',')) names.push(this.name(what));
    return names;
  }

  /** Takes one of the phrases, and adds it to `keywords`. */
  keyword<Phrase extends string>(keywords: Keywords, ...phrases: Phrase[]): Phrase | undefined {
    const at = this.peek();
    const phrase = this.acceptOne(...phrases);
    const key = phrase?.replace(' : ', ':');
    if (key && keywords.has(key)) this.note(at, GENERAL.stated_twice, `"${key.toLowerCase()}" is stated twice.`);
    if (key) keywords.set(key, at);
    return phrase;
  }

  /** Some of the phrases, in round brackets. */
  options(keywords: Keywords, phrases: string[]): void {
    this.expect('(');
    do if (!this.keyword(keywords, ...phrases)) this.stop();
    while (this.accept(','));
    this.expect(')');
  }

  external(): Token | undefined {
    if (!this.accept('EXTERNAL')) return undefined;
    return this.peek().kind === 'word' ? this.next() : this.expectKind('literal', 'a name in quotes');
  }

  annotations(): void {
    if (this.is('@')) annotations(this);
  }

  /** One that is missing at the end of a line is reported there, and the next line is read as if it stood. */
  semicolon(): void {
    if (this.accept(';')) return;
    const [last, next] = [this.peek(-1), this.peek()];
    if (!this.atEnd && next.text !== '}' && !(startsLine(next) && next.kind === 'word')) this.stop();
    this.note(last, PARSING.separator_missing, `A semicolon is missing after "${last.text}".`);
  }

  /** Statements in braces. After a fault it goes on behind the statement. */
  block(statement: () => void): void {
    this.expect('{');
    while (!this.atEnd && !this.is('}')) {
      let [scanned, depth] = [this.index, 0];
      const resumes = (): boolean => {
        for (; scanned < this.index; scanned++) {
          const text = this.tokens[scanned]?.text;
          depth += Number(text === '{') - Number(text === '}');
        }
        return depth <= 0 && (this.is('}') || /^[;}]$/.test(this.peek(-1).text));
      };
      if (this.is(';')) this.note(this.next(), PARSING.wrong_separator, 'This semicolon ends nothing. Remove it.');
      else this.recover(statement, (fault) => this.faults.push(fault), resumes);
    }
    if (!this.atEnd || this.faults.length === 0) this.expect('}');
  }

  blockOrSemicolon(statement: () => void): void {
    if (this.is('{')) this.block(statement);
    else this.semicolon();
  }
}
