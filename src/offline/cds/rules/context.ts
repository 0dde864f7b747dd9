import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Entity } from '../../model/entity.js';
import type { Span, Token } from '../../parsing/token.js';
import { isBefore, tooNew } from '../../release.js';
import type { Globals } from '../../workspace/globals.js';
import { CDS } from '../explanations.js';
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
  globals: Globals;
  diagnostics: Diagnostics;
}

export type Check = (context: Context) => void;

/** The key as CDS sees it, without the client. */
export function keysOf({ elements }: Entity): string[] {
  const keys = elements.filter(({ key }) => key);
  const isClient = ({ name, type }: Entity['elements'][number]): boolean =>
    type.kind === 'elementary' && type.dictionary ? type.dictionary === 'CLNT' : /^(MANDT|CLIENT)$/.test(name);
  return keys.filter((each) => !isClient(each)).map(({ name }) => name);
}

/** The release in abaplint.json says nothing of CDS. */
export function needsRelease(
  { globals, diagnostics }: Pick<Context, 'globals' | 'diagnostics'>,
  release: number,
  at: Span,
  what: string,
): void {
  const { language } = globals.settings;
  if (isBefore(release, language)) diagnostics.error(at, CDS.cds_release, tooNew(what, language, release));
}
