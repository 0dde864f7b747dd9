/** The edits between a word and each beginning of a candidate, where swapping neighbours counts as one. */
class Edits {
  private readonly word: string;
  private readonly rows: Uint32Array[];
  private candidate = '';
  /** How many letters of `candidate` the rows stand for. A next one that begins alike starts from there. */
  depth = 0;

  constructor(word: string) {
    this.word = word;
    this.rows = [new Uint32Array(word.length + 1).map((_, index) => index)];
  }

  /** Undefined as soon as its first `depth` letters need `bound` edits. */
  to(candidate: string, bound: number): number | undefined {
    let shared = 0;
    while (shared < this.depth - 1 && candidate[shared] === this.candidate[shared]) shared++;
    this.candidate = candidate;
    for (this.depth = shared; this.depth < candidate.length; ) if (this.fill(++this.depth) >= bound) return undefined;
    return this.rows[this.depth]?.[this.word.length];
  }

  /** Gives the least of the row. */
  private fill(i: number): number {
    const { word, candidate, rows } = this;
    const row = rows[i] ?? new Uint32Array(word.length + 1);
    const previous = rows[i - 1] ?? row;
    const letter = candidate.charCodeAt(i - 1);
    let least = i;
    rows[i] = row;
    row[0] = i;
    for (let j = 1; j <= word.length; j++) {
      const replaced = (previous[j - 1] ?? 0) + (letter === word.charCodeAt(j - 1) ? 0 : 1);
      const isSwap = i > 1 && j > 1 && letter === word.charCodeAt(j - 2) && candidate[i - 2] === word[j - 1];
      const swapped = isSwap ? (rows[i - 2]?.[j - 2] ?? 0) + 1 : replaced;
      const edits = Math.min((previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1, replaced, swapped);
      row[j] = edits;
      if (edits < least) least = edits;
    }
    return least;
  }
}

function tooManyEdits(word: string): number {
  return word.length < 6 ? 2 : 3;
}

/** The candidate that `word` is most likely a typo of, whatever the letter case. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const table = new Edits(word.toLowerCase());
  let best: string | undefined;
  let bound = tooManyEdits(word);
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bound) continue;
    const edits = table.to(candidate.toLowerCase(), bound) ?? bound;
    if (edits < bound) [best, bound] = [candidate, edits];
  }
  return best;
}

/** As `nearest`, for many candidates in the word's letter case: all that share a hopeless beginning are passed over. */
export function nearestInSorted(word: string, sorted: string[]): string | undefined {
  const table = new Edits(word);
  let best: string | undefined;
  let bound = tooManyEdits(word);
  for (let index = 0; index < sorted.length; index++) {
    const candidate = sorted[index] ?? '';
    const edits = table.to(candidate, bound);
    if (edits === undefined) index = lastWith(candidate.slice(0, table.depth), sorted, index);
    else if (edits < bound) [best, bound] = [candidate, edits];
  }
  return best;
}

function lastWith(beginning: string, sorted: string[], first: number): number {
  let last = first;
  let step = 1;
  for (; sorted[last + step]?.startsWith(beginning); step *= 2) last += step;
  for (; step >= 1; step /= 2) if (sorted[last + step]?.startsWith(beginning)) last += step;
  return last;
}

/** A sentence to append to a message, or nothing. `spell` gives a word the form in which it is shown and compared. */
export function didYouMean(word: string, candidates: Iterable<string>, spell = (text: string): string => text): string {
  const match = nearest(word, candidates);
  return match && spell(match) !== spell(word) ? ` Did you mean ${spell(match)}?` : '';
}
