// Matches a statement against a pattern, by backtracking. Each pattern is compiled to closures once.
import type { AbapCursor } from './cursor.js';
import { type Capture, OPERANDS } from './operands.js';
import type { Pattern } from './patterns.js';

interface Match {
  cursor: AbapCursor;
  captures: Capture[];
  /** One for each open permutation: the parts that it has used. And for each open named part: where it began. */
  stack: (Set<number> | number)[];
  /** A form's own keywords are not taken for operands, so that the fault is found where it is. */
  reserved?: Set<string>;
  steps: number;
}

type Step = (match: Match) => boolean;

/** No sound statement comes near this; it ends the search in an ambiguous one. */
const MOST_STEPS = 200_000;

function taking(match: Match, index: number, capture: Capture | undefined, next: Step): boolean {
  if (capture) match.captures.push(capture);
  if (++match.steps < MOST_STEPS && next(match)) return true;
  if (capture) match.captures.pop();
  match.cursor.index = index;
  return false;
}

function operandStep({ role, operand, inline }: Pattern & { kind: 'operand' }, next: Step): Step {
  const read = OPERANDS[operand];
  const mayBeEmpty = operand === 'mark' || operand === 'arguments' || operand === 'moduleArguments';
  return (match) => {
    const { cursor } = match;
    const { index } = cursor;
    const first = cursor.peek();
    if (!mayBeEmpty && (cursor.atEnd || (match.reserved?.has(first.upper) && cursor.peek(1).spaced))) {
      cursor.wanted('an operand');
      return false;
    }
    const content = cursor.attempt(() => read(cursor));
    const at = cursor.index > index ? cursor.from(first) : first;
    return content !== undefined && taking(match, index, { role, kind: operand, at, inline, ...content }, next);
  };
}

function permutationStep({ parts, mayBeEmpty }: Pattern & { kind: 'permutation' }, next: Step): Step {
  const loop: Step = (match) => {
    const used = match.stack.at(-1) as Set<number>;
    const goesOn = steps.some((step, index) => {
      if (used.has(index)) return false;
      used.add(index);
      return step(match) || !used.delete(index);
    });
    if (goesOn || (used.size === 0 && !mayBeEmpty)) return goesOn;
    match.stack.pop();
    return next(match) || match.stack.push(used) < 0;
  };
  const steps = parts.map((part) => lazily(() => compile(part, loop)));
  return (match) => {
    match.stack.push(new Set());
    return loop(match) || match.stack.pop() === undefined;
  };
}

function namedStep({ role, part }: Pattern & { kind: 'named' }, next: Step): Step {
  const finish: Step = (match) => {
    const start = match.stack.pop() as number;
    const token = match.cursor.index > start ? match.cursor.joined(start) : undefined;
    return (
      taking(match, match.cursor.index, token && { role, kind: 'word', at: token, token }, next) ||
      match.stack.push(start) < 0
    );
  };
  const inner = lazily(() => compile(part(), finish));
  return (match) => {
    match.stack.push(match.cursor.index);
    return inner(match) || match.stack.pop() === undefined;
  };
}

function lazily(make: () => Step): Step {
  let step: Step | undefined;
  return (match) => {
    step ??= make();
    return step(match);
  };
}

function compile(pattern: Pattern, next: Step): Step {
  switch (pattern.kind) {
    case 'keyword':
      return (match) => {
        const { cursor } = match;
        const { index } = cursor;
        const first = cursor.accept(pattern.phrase);
        if (!first) return false;
        // "table-name" and "line( )" only begin like a keyword.
        const isLonger =
          cursor.touches('->') ||
          cursor.touches('=>') ||
          (cursor.touches('-') &&
            first.kind === 'word' &&
            !cursor.peek(1).spaced &&
            cursor.peek(1).kind === 'word' &&
            index > 0);
        const capture: Capture = { role: pattern.phrase, kind: 'keyword', at: cursor.from(first) };
        return taking(match, index, capture, isLonger ? () => false : next);
      };
    case 'token':
      return (match) => {
        const { cursor } = match;
        if (!cursor.atEnd && pattern.test(cursor)) return taking(match, cursor.index++, undefined, next);
        cursor.wanted('');
        return false;
      };
    case 'guard':
      return (match) => pattern.test(match.cursor) && next(match);
    case 'operand':
      return operandStep(pattern, next);
    case 'sequence':
      return pattern.parts.reduceRight((rest, part) => compile(part, rest), next);
    case 'choice': {
      const steps = pattern.parts.map((part) => compile(part, next));
      return (match) => steps.some((step) => step(match));
    }
    case 'optional': {
      const step = compile(pattern.part, next);
      return (match) => step(match) || next(match);
    }
    case 'repetition': {
      // As few as will do, so that a list does not take the keywords behind it.
      const step: Step = compile(pattern.part, (match) => next(match) || (!match.cursor.atEnd && step(match)));
      return step;
    }
    case 'permutation':
      return permutationStep(pattern, next);
    case 'named':
      return namedStep(pattern, next);
  }
}

function keywordsOf(pattern: Pattern): string[] {
  if (pattern.kind === 'keyword') return pattern.phrase.split(' ', 1);
  if ('parts' in pattern) return pattern.parts.flatMap(keywordsOf);
  return pattern.kind === 'optional' || pattern.kind === 'repetition' ? keywordsOf(pattern.part) : [];
}

function atEnd({ cursor }: Match): boolean {
  if (!cursor.atEnd) cursor.wanted('the end of the statement');
  return cursor.atEnd;
}

export type Matcher = (cursor: AbapCursor, reservesKeywords: boolean) => Capture[] | undefined;

export function matcherOf(pattern: Pattern): Matcher {
  const step = lazily(() => compile(pattern, atEnd));
  let keywords: Set<string> | undefined;
  return (cursor, reservesKeywords) => {
    if (reservesKeywords) keywords ??= new Set(keywordsOf(pattern));
    const match: Match = {
      cursor,
      captures: [],
      stack: [],
      reserved: reservesKeywords ? keywords : undefined,
      steps: 0,
    };
    return step(match) ? match.captures : undefined;
  };
}
