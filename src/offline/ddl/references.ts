import type { Finding } from '../../common/model.js';
import { errorAt } from '../diagnostics/findings.js';
import { unverifiedList } from '../diagnostics/unverified.js';
import type { Part } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';

export interface Reference {
  name: string;
  offset?: number;
}

/** A name that is not at hand is unverified, or an error in a namespace that the user declared complete. */
export function lookUp(
  references: Reference[],
  part: Part,
  globals: Globals,
): { errors: Finding[]; unverified: string[] } {
  const unseen = references.filter(({ name }) => name !== '' && !globals.has(name));
  const absent = unseen.filter(({ name }) => globals.isRuledOut(name));
  return {
    errors: absent.map(({ name, offset }) => errorAt(part, offset, 'unknown_types', `${name} does not exist.`)),
    unverified: unverifiedList(unseen.filter((each) => !absent.includes(each)).map(({ name }) => [name, undefined])),
  };
}
