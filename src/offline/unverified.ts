import { nearest } from '../common/nearest.js';
import type { Catalog } from './catalog.js';

/** Upper-case names, each with the near match that its surroundings suggest. */
export type UnseenNames = Map<string, string | undefined>;

const MOST_NAMES = 12;
const STEM_LENGTH = 3;
const CUSTOMER_NAME = /^[ZY/]/;

export class UnverifiedList {
  private readonly catalog: Catalog;
  private byStem: Map<string, string[]> | undefined;

  constructor(catalog: Catalog) {
    this.catalog = catalog;
  }

  /** Likely typos come first, then customer objects: these are the ones worth a look. */
  of(names: UnseenNames): string[] {
    const ranked = [...names]
      .map(([name, local]) => {
        const near = (local ?? this.nearObject(name))?.toUpperCase();
        if (near && near !== name) return { rank: 0, text: `${name} (did you mean ${near}?)` };
        return { rank: CUSTOMER_NAME.test(name) ? 1 : 2, text: name };
      })
      .sort((a, b) => a.rank - b.rank)
      .map(({ text }) => text);
    const rest = ranked.length - MOST_NAMES;
    return rest > 1 ? [...ranked.slice(0, MOST_NAMES), `and ${rest} more`] : ranked;
  }

  nearObject(name: string): string | undefined {
    if (!this.byStem) {
      this.byStem = new Map();
      for (const known of this.catalog.names()) {
        const stem = known.slice(0, STEM_LENGTH);
        if (!this.byStem.get(stem)?.push(known)) this.byStem.set(stem, [known]);
      }
    }
    return nearest(name, this.byStem.get(name.slice(0, STEM_LENGTH)) ?? []);
  }
}
