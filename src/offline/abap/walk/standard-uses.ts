// Whether the release and the language version that code is checked as have the SAP object or member that it names.

import type { UnseenObject } from '../../../common/model.js';
import type { Found } from '../../model/hierarchy.js';
import type { Span } from '../../parsing/token.js';
import { NEWEST, tooNew } from '../../release.js';
import { familyRelease, standardObject } from '../../standard/index.js';
import { SYNTAX } from '../syntax/explanations.js';
import type { Walk } from './walk.js';

function checkRelease({ language, diagnostics }: Walk, at: Span, what: string, since: number | undefined): void {
  if (since === undefined || language.release >= since) return;

  // abaplint does not know SAP's objects, so code that it passes for a release may well use later ones.
  diagnostics[language.isAssumed ? 'warning' : 'error'](at, SYNTAX.later_release, tooNew(what, language, since));
}

export function isUseJudged({ language }: Walk): boolean {
  return language.release < NEWEST.release || language.isCloud;
}

/** For a global class, type or function module. */
export function noteUse(walk: Walk, at: Span, name: string, use: UnseenObject['use']): void {
  if (!isUseJudged(walk)) return;
  walk.diagnostics.uses(at, name, use);
  const since = standardObject(name, use === 'function_module' ? 'function' : 'type')?.since ?? familyRelease(name);
  if (since && !walk.globals.has(name) && !walk.globals.groupOf(name)) checkRelease(walk, at, name, since);
}

export function checkMemberRelease(walk: Walk, at: Span, { owner, name }: Found): void {
  if (owner?.isStandard && isUseJudged(walk))
    checkRelease(walk, at, `${owner.name}=>${name}`, standardObject(owner.name)?.membersSince.get(name));
}
