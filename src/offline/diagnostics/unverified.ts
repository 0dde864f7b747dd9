import { nearestInSorted } from '../../common/nearest.js';

const MOST_NAMES = 12;
/** Such as ZCL_ or a namespace. A typo is looked for in the rest of the name. */
const STEM = /^\w{1,3}_|^\/\w+\/|^./;
const SHORTEST_REST = 3;
const CUSTOMER_NAME = /^[ZY/]/;

function split(name: string): [stem: string, rest: string] {
  const stem = STEM.exec(name)?.[0] ?? '';
  return [stem, name.slice(stem.length)];
}

export class NearNames {
  private readonly byStem = new Map<string, string[]>();

  constructor(names: Iterable<string>) {
    for (const name of [...names].sort()) {
      const [stem, rest] = split(name);
      if (!this.byStem.get(stem)?.push(rest)) this.byStem.set(stem, [rest]);
    }
  }

  find(name: string): string | undefined {
    const [stem, rest] = split(name);
    const near =
      rest.length < SHORTEST_REST ? undefined : nearestInSorted(rest.toUpperCase(), this.byStem.get(stem) ?? []);
    return near && stem + near;
  }
}

/** Likely typos come first, then customer objects: these are the ones worth a look. */
export function unverifiedList(names: [name: string, near: string | undefined][]): string[] {
  const ranked = names
    .map(([name, like]) => {
      const near = like?.toUpperCase();
      if (near && near !== name) return { rank: 0, text: `${name} (did you mean ${near}?)` };
      return { rank: CUSTOMER_NAME.test(name) ? 1 : 2, text: name };
    })
    .sort((a, b) => a.rank - b.rank || (a.rank === 0 ? a.text.localeCompare(b.text) : 0))
    .map(({ text }) => text);
  const rest = ranked.length - MOST_NAMES;
  return rest > 1 ? [...ranked.slice(0, MOST_NAMES), `and ${rest} more`] : ranked;
}
