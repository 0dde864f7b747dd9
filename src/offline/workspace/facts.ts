// What was asked of the workspace, and what was made of the answers.

export type Answer = string | boolean | undefined;

/** An answer, or something that was made of others. */
export interface Dependency {
  readonly reads?: Set<Dependency>;
}

interface Fact<T> extends Dependency {
  readonly answer: T;
}

/** A copy that does not hold alive the source text which `text` was cut from. */
export function detached(text: string): string {
  return JSON.parse(JSON.stringify(text));
}

/** The answers to one kind of question. */
export class Facts<T extends Answer> {
  private readonly known = new Map<string, Fact<T>>();
  private readonly ask: (key: string) => T;

  constructor(ask: (key: string) => T) {
    this.ask = ask;
  }

  get size(): number {
    return this.known.size;
  }

  read(key: string, reads?: Set<Dependency>): T {
    let fact = this.known.get(key);
    if (!fact) {
      const own = detached(key);
      fact = { answer: this.ask(own) };
      this.known.set(own, fact);
    }
    reads?.add(fact);
    return fact.answer;
  }

  /** Asks each question again, and gives up the facts that no longer hold. */
  outdated(): Dependency[] {
    const outdated: Dependency[] = [];
    for (const [key, fact] of this.known) {
      if (this.holds(key, fact)) continue;
      this.known.delete(key);
      outdated.push(fact);
    }
    return outdated;
  }

  private holds(key: string, { answer }: Fact<T>): boolean {
    try {
      return this.ask(key) === answer;
    } catch {
      // Whoever needs the answer meets the error again.
      return false;
    }
  }
}

/** `outdated` and all that was made of it, among what `roots` have read directly or through others. */
export function affectedBy(outdated: Dependency[], roots: Dependency[]): Set<Dependency> {
  const affected = new Set(outdated);
  const readers = new Map<Dependency, Dependency[]>();
  const reached = new Set(roots);
  for (const reader of reached) {
    for (const read of reader.reads ?? []) {
      if (read.reads) reached.add(read);
      else if (!affected.has(read)) continue;
      if (!readers.get(read)?.push(reader)) readers.set(read, [reader]);
    }
  }
  for (const each of affected) for (const reader of readers.get(each) ?? []) affected.add(reader);
  return affected;
}
