import type { Part } from '../workspace/catalog.js';

/** A stretch of a source text, by offsets. `end` is exclusive. */
export interface Span {
  readonly part: Part;
  readonly start: number;
  readonly end: number;
}

export interface Token extends Span {
  /** A `template` is the literal text of a string template, with the `|`, `{` or `}` around it. */
  readonly kind: 'word' | 'number' | 'literal' | 'template' | 'symbol' | 'end';
  readonly text: string;
  /** A literal keeps its quotes, so it never equals a keyword. */
  readonly upper: string;
  /** Whether a blank, a comment or a line break comes before it. */
  readonly spaced: boolean;
}

export function spanning(first: Span, last: Span): Span {
  const isForward = first.part === last.part && last.end >= first.end;
  return { part: first.part, start: first.start, end: isForward ? last.end : first.end };
}

export function startsLine({ part, start }: Span): boolean {
  return part.text.slice(part.text.lastIndexOf('\n', start) + 1, start).trim() === '';
}

export function textOf(tokens: readonly Token[]): string {
  return tokens.map(({ spaced, text }, index) => (spaced && index > 0 ? ` ${text}` : text)).join('');
}
