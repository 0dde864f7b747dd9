import { CheckError, messageOf } from '../common/errors.js';

/** A value as it was written, and where: a flag, a variable, or a file and line. */
export interface Given {
  value: string | string[];
  origin: string;
}

/** A fault at a line of a settings file. It never quotes the line, which may hold a secret. */
export class LineError extends Error {
  readonly line: number;

  constructor(line: number, reason: string) {
    super(reason);
    this.line = line;
  }
}

/** Gathers all that is wrong with the settings, so that it can be told at once. */
export class Problems {
  readonly errors: string[] = [];
  readonly warnings: string[] = [];
  /** The settings in force, for `doctor`. Secrets are hidden. */
  readonly origins: { name: string; value: string; origin: string }[] = [];

  /** The result of `read`, or undefined with its failure noted under `origin`. */
  attempt<T>(origin: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      const text = `${origin}${error instanceof LineError ? `:${error.line}` : ''}: ${messageOf(error)}`;
      if (!this.errors.includes(text)) this.errors.push(text);
      return undefined;
    }
  }

  record(name: string, { value, origin }: Given, secret: boolean | undefined): void {
    const shown = secret ? '(hidden)' : String(value).replace(/^(\w+:\/\/)?[^:]*:.*@/s, '$1(hidden)@');
    if (!this.origins.some((known) => known.name === name)) this.origins.push({ name, value: shown, origin });
  }

  throwIfAny(): void {
    if (this.errors.length === 0) return;
    const list =
      this.errors.length === 1 ? this.errors : [`${this.errors.length} problems in the settings:`, ...this.errors];
    throw new CheckError('config', list.join('\n  '));
  }
}
