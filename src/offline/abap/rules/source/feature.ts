// The ways to state what a release brought.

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
  const [first, ...rest] = words.split(' ');
  return feature(since, words, [on], (_, { sentence }) =>
    sentence?.tokens.find(
      ({ upper }, at, all) =>
        upper === first && at > 1 && rest.every((word, next) => all[at + next + 1]?.upper === word),
    ),
  );
}

export function builtInType(since: number, name: string): Feature {
  return feature(
    since,
    `The type ${name}`,
    ['type_name'],
    ({ path }, { scope }) =>
      path.kind === 'name' &&
      path.name.upper === name.toUpperCase() &&
      scope.find('type', path.name.upper)?.kind !== 'type' &&
      path.at,
  );
}

export function builtInFunctions(since: number, names: RegExp): Feature {
  return feature(
    since,
    'This built-in function',
    ['call'],
    ({ builtIn, callee }) => builtIn && names.test(builtIn.name) && callee.at,
  );
}

export function builtInArgument(since: number, names: RegExp): Feature {
  return feature(
    since,
    'This kind of regular expression',
    ['call'],
    (call) => call.builtIn && call.arguments.find(({ name }) => names.test(name?.upper ?? ''))?.name,
  );
}
