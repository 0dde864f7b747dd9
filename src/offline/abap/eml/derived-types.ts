// TYPE TABLE FOR … and the other types that a behavior definition gives.
import type { Span } from '../../parsing/token.js';
import type { AbapCursor } from '../syntax/cursor.js';
import { type Type, UNKNOWN } from '../types/type.js';
import type { Walk } from '../walk/walk.js';

export interface DerivedSpec {
  kind: 'derived';
  at: Span;
}

/** The cursor stands behind TYPE. Undefined, with the cursor unmoved, for any other type. */
export function parseDerivedSpec(cursor: AbapCursor): DerivedSpec | undefined {
  if (!cursor.is('FOR', 1) || !/^(TABLE|STRUCTURE|RESPONSE|REQUEST)$/.test(cursor.peek().upper)) return undefined;
  const at = cursor.peek();
  cursor.index = cursor.tokens.length;
  return { kind: 'derived', at };
}

export function derivedType(walk: Walk, { at }: DerivedSpec): Type {
  walk.diagnostics.skipped(at, 'derived types are not read.');
  return UNKNOWN;
}
