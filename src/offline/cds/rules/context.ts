import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Lookup } from '../../dictionary/lookup.js';
import type { Token } from '../../parsing/token.js';
import type { Entity } from '../entity.js';
import type { Scope } from '../scope.js';
import type { Definition, Select } from '../syntax/tree.js';

/** One SELECT or element list under check. For an extension, that of the extended entity with the additions. */
export interface Context {
  definition: Definition;
  /** The entity's name. */
  name: Token;
  /** Left out when an extended entity is not at hand. */
  entity?: Entity;
  select: Select;
  scope: Scope;
  lookup: Lookup;
  diagnostics: Diagnostics;
}

export type Rule = (context: Context) => void;

/** The key as CDS sees it, without the client. */
export function keysOf({ elements }: Entity): string[] {
  const keys = elements.filter(({ key }) => key);
  const isClient = ({ name, type }: Entity['elements'][number]): boolean =>
    type.kind === 'elementary' && type.dictionary ? type.dictionary === 'CLNT' : /^(MANDT|CLIENT)$/.test(name);
  return keys.filter((each) => !isClient(each)).map(({ name }) => name);
}
