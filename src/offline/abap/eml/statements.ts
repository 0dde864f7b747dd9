// The statements of EML.
import type { Span } from '../../parsing/token.js';
import type { AbapCursor } from '../syntax/cursor.js';
import { salvageInline } from '../walk/salvage.js';
import type { Walk } from '../walk/walk.js';

export interface EmlStatement {
  kind: 'Eml';
  at: Span;
}

const BEGINNING =
  /^((READ|MODIFY|COMMIT|ROLLBACK) (AUGMENTING|ENTITY|ENTITIES)|(GET|SET) (PERMISSIONS|LOCKS|FLAGS|NAMES)|RAISE ENTITY|CONVERT KEY)$/;

export function isEml(cursor: AbapCursor): boolean {
  return (
    BEGINNING.test(`${cursor.peek().upper} ${cursor.peek(1).upper}`) &&
    cursor.peek(2).spaced &&
    !/^(FROM|INDEX|TRANSPORTING)$/.test(cursor.peek(2).upper)
  );
}

export function parseEml(cursor: AbapCursor): EmlStatement {
  const at = cursor.peek();
  cursor.index = cursor.tokens.length;
  return { kind: 'Eml', at };
}

export function walkEml(walk: Walk, { at }: EmlStatement): void {
  salvageInline(walk, walk.sentence?.tokens ?? []);
  walk.diagnostics.skipped(at, 'EML is not read.');
}
