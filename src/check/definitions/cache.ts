import type { Memory } from '../sap/system.js';
import type { Definition } from './look-up.js';

const CHANGING_MS = 60_000;
const STANDARD_MS = 60 * 60_000;
const MAX_CHARACTERS = 16_000_000;
const CHARACTERS_OF_AN_ENTRY = 500;

/** Definitions by system and SAP user, with one bound for all of them. The oldest go first. */
export class DefinitionCache {
  private readonly entries = new Map<string, { definition: Definition; until: number; size: number }>();
  private size = 0;

  recall({ id }: Memory, key: string): Definition | undefined {
    const entry = this.entries.get(`${id} ${key}`);
    return entry && entry.until > Date.now() ? entry.definition : undefined;
  }

  remember({ id }: Memory, key: string, definition: Definition, mayChange: boolean): void {
    const size = Object.values(definition.files).reduce((sum, text) => sum + text.length, CHARACTERS_OF_AN_ENTRY);
    this.forget(`${id} ${key}`);
    this.entries.set(`${id} ${key}`, { definition, size, until: Date.now() + (mayChange ? CHANGING_MS : STANDARD_MS) });
    this.size += size;
    for (const oldest of this.entries.keys()) {
      if (this.size <= MAX_CHARACTERS) break;
      this.forget(oldest);
    }
  }

  private forget(key: string): void {
    this.size -= this.entries.get(key)?.size ?? 0;
    this.entries.delete(key);
  }
}
