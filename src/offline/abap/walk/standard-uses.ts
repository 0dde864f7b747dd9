// Whether the release and the language version that code is checked as have the SAP object or member that it names.

import type { UnseenObject } from '../../../common/model.js';
import type { Found } from '../../model/hierarchy.js';
import type { Span } from '../../parsing/token.js';
import { NEWEST } from '../../release.js';
import { standardObject } from '../../standard/index.js';
import type { Walk } from './walk.js';

export function isUseJudged({ language }: Walk): boolean {
  return language.release < NEWEST.release || language.isCloud;
}

/** For a global class, type or function module. */
export function noteUse(walk: Walk, at: Span, name: string, use: UnseenObject['use']): void {
  if (isUseJudged(walk)) walk.diagnostics.uses(at, name, use);
}

export function checkMemberRelease(walk: Walk, at: Span, { owner, name }: Found): void {
  if (owner?.isStandard && isUseJudged(walk))
    walk.diagnostics.since(at, `${owner.name}=>${name}`, standardObject(owner.name)?.membersSince.get(name));
}
