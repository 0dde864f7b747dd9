import type { Finding } from '../../common/model.js';
import { errorAt } from '../diagnostics/findings.js';
import type { Session } from '../runtime/session.js';
import type { Part } from '../workspace/catalog.js';

export interface Reference {
  name: string;
  offset?: number;
}

/** A name that is not at hand is unverified, or an error in a namespace that the user declared complete. */
export function lookUp(
  references: Reference[],
  part: Part,
  session: Session,
): { errors: Finding[]; unverified: string[] } {
  const unseen = references.filter(({ name }) => name !== '' && !session.catalog.has(name));
  const absent = unseen.filter(({ name }) => session.isRuledOut(name));
  return {
    errors: absent.map(({ name, offset }) => errorAt(part, offset, 'unknown_types', `${name} does not exist.`)),
    unverified: session.unverified.of(
      new Map(unseen.filter((each) => !absent.includes(each)).map(({ name }) => [name, undefined])),
    ),
  };
}
