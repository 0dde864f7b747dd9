// The release that brought each part of the language.

import type { Token } from '../../parsing/token.js';
import { allKeywords, type Context } from './context.js';

/** Keywords, kinds of definitions and operations, and keywords of one kind of operation. */
const SINCE: Record<number, string> = {
  754: 'MANAGED,PROJECTION',
  755: 'WITH DRAFT,DRAFT TABLE,DETERMINE,PRECHECK,MANDATORY:CREATE,READONLY:UPDATE,NUMBERING:MANAGED,SELECTIVE',
  756: 'STRICT,WITH PRIVILEGED MODE,AND CLEANUP,LOCK:NONE,GLOBAL,AUTHORIZATION:UPDATE,EARLY NUMBERING,SUPPRESS,MODIFY,FEATURES:GLOBAL,AUGMENT,WITH HIERARCHY,WITH CONTROL',
  757: 'STRICT ( 2 ),INTERFACE,EXTENSION,EXTENSIBLE,BASE CONTEXT,QUERY,WITH FULL DATA,REPEATABLE,EVENT,MANDATORY:EXECUTE,ANCESTOR',
  758: 'WITH MANAGED INSTANCE FILTER,USE SIDE EFFECTS,SIDE EFFECTS,AUTHORIZATION:GLOBAL,AUTHORIZATION:INSTANCE,NOTRIGGER,NOTRIGGER:WARN,OPTIMIZED,FOR ABSTRACT',
  816:
    'NONE,WITH COLLABORATIVE DRAFT,USE COLLABORATIVE DRAFT,CHANGEDOCUMENTS MASTER,FOR SIDE EFFECTS,WITH CROSS ASSOCIATIONS,AUXILIARY CLASS,WITH FRIENDS,LIKE ENTITY,WITH DEFAULTS,KEY,LINK,UNLINK,INVERSE,REORDER,COPY,' +
    'FACTORY [0..*],CREATE AUTHORIZATION:GLOBAL,UPDATE AUTHORIZATION:NONE,UPDATE AUTHORIZATION:GLOBAL,UPDATE AUTHORIZATION:INSTANCE,DELETE AUTHORIZATION:GLOBAL,DELETE AUTHORIZATION:INSTANCE,CREATE AUTHORIZATION:INSTANCE',
};
const RELEASES = new Map(
  Object.entries(SINCE).flatMap(([release, words]) => words.split(',').map((word) => [word, Number(release)])),
);

export function checkReleases({ definition, diagnostics }: Context): void {
  const { kind = '', at, strict, keywords, entities } = definition;
  const operations = entities.flatMap((each) => each.operations);
  const words: [string, Token | undefined][] = [
    [kind.toUpperCase(), at],
    [`STRICT ( ${strict} )`, keywords.get('STRICT')],
    ...operations.map((each): [string, Token] => [each.kind.toUpperCase(), each.name]),
    ...[...operations, ...operations.flatMap(({ create }) => create ?? [])].flatMap(({ kind, name, keywords }) =>
      [...keywords].map(([word, token]): [string, Token] => [
        `${kind === 'standard' ? name.upper : keywords.has('FACTORY') ? 'FACTORY' : kind} ${word}`,
        token,
      ]),
    ),
    ...allKeywords(definition).flatMap(([each]) => [...each]),
  ];
  for (const [word, token] of words)
    if (token) diagnostics.since(token, `"${word.toLowerCase()}"`, RELEASES.get(word) ?? 0);
  const children = kind === 'extension' ? entities.filter(({ form }) => form === 'define') : entities.slice(1);
  for (const { keywords, operations } of children) {
    const master = keywords.get('AUTHORIZATION MASTER');
    if (master) diagnostics.since(master, 'A child as authorization master', 816);
    for (const { kind, name } of operations) if (kind === 'event') diagnostics.since(name, 'An event of a child', 816);
  }
}
