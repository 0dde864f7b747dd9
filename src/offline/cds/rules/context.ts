import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Entity } from '../../model/entity.js';
import type { Span, Token } from '../../parsing/token.js';
import { languageName, releaseName } from '../../release.js';
import type { Rule } from '../../rule.js';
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

/**
 * Where a restriction is broken, if it is, and what to say then. It is only a warning where public exports hold what the
 * documentation forbids, or a close neighbour of it.
 */
export type Breach = [at: Span | false | '' | undefined, text: string, severity?: 'error' | 'warning'];

export function refuse(diagnostics: Diagnostics, rule: Rule, breaches: Breach[]): void {
  for (const [at, text, severity = 'error'] of breaches) if (at) diagnostics[severity](at, rule, text);
}

/** abaplint.json states the oldest release that a project's ABAP should compile in, and says nothing of CDS. */
export function isBefore(release: number, { settings: { language } }: Globals): boolean {
  return language.release < release && !language.isAssumed;
}

export function needsRelease(
  { globals, diagnostics }: Pick<Context, 'globals' | 'diagnostics'>,
  release: number,
  at: Span,
  what: string,
): void {
  const { language } = globals.settings;
  const text = `${what} is not available in ${languageName(language)}; it needs ${releaseName(release)}.`;
  if (isBefore(release, globals)) diagnostics.error(at, CDS.cds_release, text);
}
