// ABAP SQL.
import type { Span } from '../../parsing/token.js';
import type { AbapCursor } from '../syntax/cursor.js';
import { salvageInline } from '../walk/salvage.js';
import type { Walk } from '../walk/walk.js';

export interface SqlStatement {
  kind: 'Sql';
  at: Span;
  /** Whether ENDSELECT or ENDWITH must close it; undefined where that cannot be told. */
  isLoop: boolean | undefined;
}

/** INSERT, MODIFY and DELETE also work on internal tables. */
export function isSql(cursor: AbapCursor, isVariable: (name: string) => boolean): boolean {
  const [first, second] = [cursor.peek().upper, cursor.peek(1)];
  if (!second.spaced) return false;
  if (/^(SELECT|WITH|UPDATE|FETCH|MERGE)$/.test(first) || cursor.is('OPEN CURSOR') || cursor.is('CLOSE CURSOR'))
    return true;
  if (!/^(INSERT|MODIFY|DELETE)$/.test(first)) return false;
  if (second.upper === 'INTO' || second.upper === '(')
    return cursor.peek(second.upper === '(' ? cursor.closing(1) + 1 : 1).upper !== 'INTO' || second.upper === 'INTO';
  if (second.upper === 'FROM') return !/^(MEMORY|SHARED|DATABASE)$/.test(cursor.peek(2).upper);
  const isPlain =
    second.kind === 'word' && second.upper[0] !== '<' && /^(FROM|CLIENT|USING|CONNECTION|)$/.test(cursor.peek(2).upper);
  return isPlain && second.upper !== 'SCREEN' && (!isVariable(second.upper) || cursor.is('FROM TABLE', 2));
}

export function parseSql(cursor: AbapCursor): SqlStatement {
  const at = cursor.peek();
  cursor.index = cursor.tokens.length;
  return { kind: 'Sql', at, isLoop: /^(SELECT|WITH)$/.test(at.upper) ? undefined : false };
}

export function walkSql(walk: Walk, { at }: SqlStatement): void {
  salvageInline(walk, walk.sentence?.tokens ?? []);
  walk.diagnostics.skipped(at, 'ABAP SQL is not read.');
}
