// `define table` and `define structure`. abaplint's reader gives no position and rejects value helps.
import type { Field, TableDefinition } from '../dictionary/fields.js';
import { behindGroup, isName, type Word, withoutAnnotations } from './tokens.js';

export class DdlError extends Error {
  readonly offset: number | undefined;

  constructor(message: string, offset: number | undefined) {
    super(message);
    this.offset = offset;
  }
}

class Reader {
  private readonly words: Word[];
  private index = 0;

  constructor(words: Word[]) {
    this.words = words;
  }

  definition(): TableDefinition {
    const extension = this.takes('EXTEND');
    if (!extension) this.expect('DEFINE');
    const isTable = !extension && this.takes('TABLE');
    if (!isTable && !this.takes('STRUCTURE') && !this.takes('TYPE')) this.fail('"table" or "structure"');
    let name = this.name();
    if (extension && this.expect('WITH')) name = this.name();
    this.expect('{');
    const fields: Field[] = [];
    while (!this.takes('}')) fields.push(...this.member());
    if (this.words[this.index]) this.fail('The end of the source');
    return { name: name.text, offset: name.offset, isTable, mayBeEmpty: extension, fields };
  }

  private member(): Field[] {
    const key = this.peek(1) !== ':' && this.takes('KEY');
    const isLabelled = this.peek(1) === ':';
    if (!isLabelled && this.takes('EXTEND')) {
      this.skipClause();
      this.expect(';');
      return [];
    }
    const label = this.peek() === 'INCLUDE' && !isLabelled ? undefined : this.name();
    if (label) this.expect(':');
    const field: Field = { name: label?.text ?? '', offset: label?.offset, key, ...this.type() };
    for (;;) {
      if (this.takes('NOT')) this.expect('NULL');
      else if (this.peek() === 'WITH' && this.peek(1) === 'SUFFIX' && this.takes('WITH', 'SUFFIX'))
        field.suffix = this.name().text;
      else if (/^(WITH|EXTEND|REMOVE)$/.test(this.peek())) this.skipClause(field.include);
      else break;
    }
    this.expect(';');
    return [{ ...field, offset: field.offset ?? field.typeOffset }];
  }

  private type(): Partial<Field> {
    const include = this.takes('INCLUDE');
    if (this.takes('REFERENCE', 'TO')) {
      this.name();
      if (this.takes('.')) this.builtIn();
      return {};
    }
    const { text, offset } = this.name();
    return text === 'ABAP' && this.takes('.')
      ? { ...this.builtIn(), typeOffset: offset }
      : { type: text, typeOffset: offset, include };
  }

  private builtIn(): Partial<Field> {
    const builtIn = { type: this.name().text, length: 0, decimals: 0 };
    if (this.takes('(')) {
      builtIn.length = this.number();
      if (this.takes(',')) builtIn.decimals = this.number();
      this.expect(')');
    }
    return { builtIn };
  }

  /** Foreign keys and value helps. A colon in them shows that the next field has begun. */
  private skipClause(include = true): void {
    while (!/^[;}]?$/.test(this.peek()) && (include || this.peek(1) !== ':')) {
      this.index = this.peek() === '[' ? behindGroup(this.words, this.index) : this.index + 1;
    }
  }

  private peek(ahead = 0): string {
    return this.words[this.index + ahead]?.text ?? '';
  }

  private takes(...texts: string[]): boolean {
    const matches = texts.every((text, ahead) => this.peek(ahead) === text);
    if (matches) this.index += texts.length;
    return matches;
  }

  private expect(text: string): boolean {
    if (text === ';' && this.peek() !== ';')
      throw new DdlError('A semicolon is missing.', this.words[this.index - 1]?.offset);
    return this.takes(text) || this.fail(`"${text.toLowerCase()}"`);
  }

  private name(): Word {
    const word = this.words[this.index];
    if (!isName(word)) this.fail('A name');
    this.index++;
    return word;
  }

  private number(): number {
    return /^\d+$/.test(this.peek()) ? Number(this.name().text) : this.fail('A number');
  }

  private fail(expected: string): never {
    const word = this.words[this.index];
    const found = word ? `"${word.text.toLowerCase()}"` : 'the end';
    throw new DdlError(`${expected} was expected, not ${found}.`, (word ?? this.words.at(-1))?.offset);
  }
}

export function readTableSource(words: Word[]): TableDefinition {
  return new Reader(withoutAnnotations(words)).definition();
}
