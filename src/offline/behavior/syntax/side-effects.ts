import type { Token } from '../../parsing/token.js';
import type { BdlCursor } from './cursor.js';
import { STANDARD } from './operations.js';
import type { Reference } from './tree.js';

function reference(cursor: BdlCursor, kind: Reference['kind']): Reference {
  const path: Token[] = [];
  do {
    if (kind === 'field' && cursor.accept('*')) return { kind, path };
    path.push(cursor.name());
  } while (cursor.accept('.'));
  return { kind, name: kind === 'entity' ? undefined : path.pop(), path };
}

function references(cursor: BdlCursor, kind: Reference['kind'], all: Reference[]): void {
  const isList = cursor.accept('(');
  do all.push(reference(cursor, kind));
  while (isList && cursor.accept(','));
  if (isList) cursor.expect(')');
}

function permission(cursor: BdlCursor, all: Reference[]): void {
  if (cursor.acceptOne(...STANDARD)) {
    if (cursor.peek().kind === 'word') references(cursor, 'entity', all);
  } else if (cursor.accept('FIELD')) references(cursor, 'field', all);
  else if (cursor.accept('ACTION')) references(cursor, 'action', all);
  // Behind a bare path stands a field or an action.
  else all.push({ ...reference(cursor, 'field'), name: undefined });
}

function properties(cursor: BdlCursor, all: Reference[]): void {
  do {
    const word = cursor.expectOne('FIELD', 'ENTITY', 'ACTION', '$SELF', 'MESSAGES', 'PERMISSIONS');
    if (word === 'PERMISSIONS') {
      const isList = cursor.accept('(');
      do permission(cursor, all);
      while (isList && cursor.accept(','));
      if (isList) cursor.expect(')');
    } else if (word !== '$SELF' && word !== 'MESSAGES')
      references(cursor, word.toLowerCase() as Reference['kind'], all);
  } while (cursor.accept(','));
}

export function sideEffect(cursor: BdlCursor, all: Reference[]): void {
  const trigger = cursor.expectOne('FIELD', '$SELF', 'ACTION', 'DETERMINE ACTION', 'EVENT', 'RECOMMENDATION FUNCTION');
  if (trigger !== '$SELF') references(cursor, trigger.replace(/.* /, '').toLowerCase() as Reference['kind'], all);
  if (trigger.includes(' ') && cursor.expect('EXECUTED ON')) properties(cursor, all);
  if (trigger === 'RECOMMENDATION FUNCTION' ? cursor.accept('AFFECTS') : cursor.expect('AFFECTS'))
    properties(cursor, all);
  cursor.semicolon();
}
