import type { Span } from '../../../parsing/token.js';
import type { Walk } from '../../walk/walk.js';
import type { Node, NodeOf, Subject } from '../rule.js';

export interface Feature {
  /** 7.40 SP08 is 740.08. */
  since: number;
  /** As the subject of a sentence. */
  name: string;
  on: Subject[];
  /** Where a node uses it. */
  find(node: Node, walk: Walk): Span | false | undefined;
}

export function feature<Kind extends Subject>(
  since: number,
  name: string,
  on: Kind[],
  find: (node: NodeOf<Kind>, walk: Walk) => Span | false | undefined,
): Feature {
  return { since, name, on, find } as Feature;
}

/** Words of the statement that no node keeps. */
export function phrase(since: number, words: string, on: Subject): Feature {
  const wanted = words.split(' ');
  return feature(since, words, [on], (_, { sentence }) =>
    sentence?.tokens.find((_token, at, all) => at > 1 && wanted.every((word, next) => all[at + next]?.upper === word)),
  );
}
