import { splitLines } from '../../common/text.js';
import { codeOf, WORD } from '../abap-text.js';

/** A source with one name replaced wherever it is a token. Comments and literals stay, and so does each line's number. */
export class Renaming {
  readonly text: string;
  readonly originalLines: string[];
  /** For each line, the offsets at which the name stood. */
  private readonly offsets: number[][];
  private readonly from: string;
  private readonly to: string;

  constructor(source: string, from: string, to: string) {
    this.from = from;
    this.to = to;
    this.originalLines = splitLines(source);
    this.offsets = splitLines(codeOf(source)).map((line) =>
      [...line.matchAll(WORD)].filter(([word]) => word.toUpperCase() === from).map(({ index }) => index),
    );
    const lines = this.originalLines.map((line, index) =>
      (this.offsets[index] ?? []).reduceRight(
        (text, at) => text.slice(0, at) + to + text.slice(at + from.length),
        line,
      ),
    );
    this.text = lines.join('\n');
  }

  /** Lines and columns count from 1. */
  originalColumn(line: number, column: number): number {
    let offset = column - 1;
    for (const at of this.offsets[line - 1] ?? []) {
      if (offset <= at) break;
      if (offset < at + this.to.length) return Math.min(offset, at + this.from.length - 1) + 1;
      offset -= this.to.length - this.from.length;
    }
    return offset + 1;
  }
}

/** For SAP's messages, which may spell a name in either case. */
export function renamedInText(text: string, from: string, to: string): string {
  return text.replace(WORD, (word) => (word.toUpperCase() === from ? to : word));
}
