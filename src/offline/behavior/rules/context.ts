import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Token } from '../../parsing/token.js';
import type { Rule } from '../../rule.js';
import type { Globals } from '../../workspace/globals.js';
import type { BehaviorNode } from '../behavior.js';
import type { Definition, EntityBehavior, Keywords } from '../syntax/tree.js';

export interface Context {
  name: string;
  definition: Definition;
  globals: Globals;
  diagnostics: Diagnostics;
}

/** `source` is what this definition says of the entity; in an extension, `node` has more. */
export type EntityRule = (context: Context & { source: EntityBehavior; node: BehaviorNode }) => void;

/** Whether it says how its entities are changed, rather than passing on another's behavior. */
export function isProvider({ kind, keywords }: Definition): boolean {
  return (kind === 'managed' || kind === 'unmanaged') && !keywords.has('BY BOPF');
}

/** Those of the keywords that are there, as the source spells them. */
export function stated(keywords: Keywords, ...wanted: string[]): [text: string, at: Token][] {
  return [...keywords].filter(([key]) => wanted.includes(key)).map(([key, at]) => [`"${key.toLowerCase()}"`, at]);
}

/** Strict mode makes errors of some warnings. What has an extension is strict. */
export function strictly(
  { definition, diagnostics }: Pick<Context, 'definition' | 'diagnostics'>,
  at: Token,
  rule: Rule,
  text: string,
  version = 1,
): void {
  if (definition.strict >= version || (definition.kind === 'extension' && version === 1))
    diagnostics.error(at, rule, text);
  else diagnostics.warning(at, rule, text);
}

/** Every set of keywords in a definition, with the entity that it stands in. */
export function allKeywords({ keywords, entities }: Definition): [Keywords, EntityBehavior?][] {
  const within = entities.flatMap((entity) => {
    const { operations, fieldControls, mappings } = entity;
    const holders = [
      entity,
      ...operations,
      ...operations.flatMap(({ create }) => create ?? []),
      ...fieldControls,
      ...mappings,
    ];
    return holders.map((each): [Keywords, EntityBehavior] => [each.keywords, entity]);
  });
  return [[keywords], ...within];
}
