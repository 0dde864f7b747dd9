import type { Token } from '../../parsing/token.js';
import { BEHAVIOR } from '../explanations.js';
import type { BdlCursor } from './cursor.js';
import { STANDARD } from './operations.js';
import type { Reference } from './tree.js';

const SOURCES = ['FIELD', 'ENTITY', '$SELF'];
const TARGETS = [...SOURCES, 'ACTION', 'MESSAGES', 'PERMISSIONS'];
const NEEDED: Record<string, string> = { 'DETERMINE ACTION': 'DETERMINE', EVENT: 'FOR SIDE EFFECTS' };

/** ENTITY is not documented here, but public exports hold it. */
const TRIGGERS = ['FIELD', '$SELF', 'ENTITY', 'ACTION', 'DETERMINE ACTION', 'EVENT', 'RECOMMENDATION FUNCTION'];

/** A list in brackets may stand at any step of a path. */
function references(cursor: BdlCursor, kind: Reference['kind'], all: Reference[], path: Token[] = []): void {
  if (cursor.accept('(')) {
    do cursor.nested(() => references(cursor, kind, all, path));
    while (cursor.accept(','));
    cursor.expect(')');
  } else if ((kind === 'field' || kind === 'member') && cursor.accept('*')) all.push({ kind, path });
  else {
    const name = cursor.name();
    if (cursor.accept('.')) cursor.nested(() => references(cursor, kind, all, [...path, name]));
    else all.push(kind === 'entity' ? { kind, path: [...path, name] } : { kind, path, name });
  }
}

function permission(cursor: BdlCursor, all: Reference[]): void {
  if (cursor.acceptOne(...STANDARD)) {
    if (cursor.peek().kind === 'word' || cursor.peek(-1).upper === 'CREATE') references(cursor, 'entity', all);
  } else if (cursor.accept('FIELD')) references(cursor, 'field', all);
  else if (cursor.accept('ACTION')) references(cursor, 'action', all);
  // Behind a bare path stands a field or an action.
  else references(cursor, 'member', all);
}

function properties(cursor: BdlCursor, all: Reference[], words: string[], isOfSelf = false): void {
  do {
    const [at, count] = [cursor.peek(), all.length];
    const word = cursor.expectOne(...words);
    if (word === 'PERMISSIONS') {
      const isList = cursor.accept('(');
      do permission(cursor, all);
      while (isList && cursor.accept(','));
      if (isList) cursor.expect(')');
    } else if (word !== '$SELF' && word !== 'MESSAGES')
      references(cursor, word.toLowerCase() as Reference['kind'], all);
    if (isOfSelf && (word === '$SELF' || (word === 'FIELD' && all.slice(count).some(({ path }) => path.length === 0))))
      cursor.note(at, BEHAVIOR.side_effect, 'A side effect of $self affects only other entities. Name an association.');
  } while (cursor.accept(','));
}

export function sideEffect(cursor: BdlCursor, all: Reference[]): void {
  const trigger = cursor.expectOne(...TRIGGERS);
  const kind = trigger.replace(/.* /, '').toLowerCase() as Reference['kind'];
  const [at, count] = [cursor.peek(), all.length];
  if (trigger !== '$SELF') references(cursor, kind, all);
  const [first, second] = all.slice(count);
  if (first) first.needs = NEEDED[trigger];
  if (second || (first && !first.name && kind !== 'entity'))
    cursor.note(at, BEHAVIOR.side_effect, `One ${kind} triggers a side effect. Write a statement for each.`);
  if (trigger.includes(' ') && cursor.expect('EXECUTED ON')) properties(cursor, all, SOURCES);
  if (trigger === 'RECOMMENDATION FUNCTION' ? cursor.accept('AFFECTS') : cursor.expect('AFFECTS'))
    properties(cursor, all, TARGETS, trigger === '$SELF');
  cursor.semicolon();
}
