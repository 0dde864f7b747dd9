// DEFINE ROLE and DEFINE ACCESSPOLICY.

import { type Annotation, annotations } from '../../parsing/annotations.js';
import type { Cursor, Fault } from '../../parsing/cursor.js';
import { bracketed, expectSemicolon, members, name, parseSource } from '../../parsing/ddl-source.js';
import type { Part, Span, Token } from '../../parsing/token.js';
import { type AccessRule, condition, enclosed, leftSide } from './access-conditions.js';
import { path } from './expressions.js';

export interface AccessControl {
  annotations: Annotation[];
  name?: Token;
  isRole?: boolean;
  isSwitchable?: boolean;
  /** What an access policy defines. */
  defined?: Token;
  skipped: Span[];
  rules: AccessRule[];
  faults: Fault[];
}

function accessRule(cursor: Cursor): AccessRule {
  annotations(cursor);
  cursor.expect('GRANT SELECT ON');
  const lists = { operands: [], others: [], policies: [], comparisons: [], authorized: [], roots: [], optional: [] };
  const rule: AccessRule = { ...lists, entity: name(cursor), isVoid: false };
  if (cursor.accept('AS PROJECTION ON')) {
    rule.base = name(cursor);
    rule.others.push(rule.base);
    if (cursor.expect('FALLBACK ASSOCIATION')) rule.roots.push([path(cursor), rule.base]);
  }
  if (cursor.accept('WITH OPTIONAL ELEMENTS'))
    bracketed(cursor, () => {
      rule.optional.push(cursor.peek().upper);
      return leftSide(cursor, rule) && cursor.expectOne('DEFAULT TRUE', 'DEFAULT FALSE');
    });
  rule.mode = cursor.acceptOne('COMBINATION MODE OR', 'COMBINATION MODE AND', 'REDEFINITION');
  if (cursor.is('INHERIT')) rule.inherits = cursor.peek();
  if (rule.inherits || cursor.accept('WHERE')) {
    rule.isVoid = true;
    condition(cursor, rule);
  }
  expectSemicolon(cursor);
  return rule;
}

export function parseAccessControl(part: Part): AccessControl {
  const parsed: AccessControl = { annotations: [], rules: [], skipped: [], faults: [] };
  parseSource(part, parsed.faults, (cursor) => {
    parsed.annotations = annotations(cursor);
    cursor.accept('DEFINE');
    parsed.isRole = cursor.expectOne('ROLE', 'ACCESSPOLICY') === 'ROLE';
    parsed.name = name(cursor);
    parsed.isSwitchable = cursor.accept('SWITCHABLE') !== undefined;
    parsed.skipped = cursor.skipped;
    if (!parsed.isRole)
      parsed.defined = cursor.tokens.find((_, index) =>
        /^(PFCG_MAPPING|ASPECT)$/.test(cursor.tokens[index - 1]?.upper ?? ''),
      );
    if (parsed.isRole) members(cursor, parsed.faults, accessRule, parsed.rules);
    else enclosed(cursor, '{', '}');
    cursor.accept(';');
  });
  return parsed;
}
