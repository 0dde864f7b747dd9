// METHODS … FOR MODIFY and the other methods of a behavior pool.
import type { Span } from '../../parsing/token.js';
import { openSignature, type Signature } from '../model/symbols.js';
import type { AbapCursor } from '../syntax/cursor.js';
import { UNKNOWN } from '../types/type.js';
import type { Walk } from '../walk/walk.js';

export interface HandlerSpec {
  at: Span;
}

/** The cursor stands at FOR. */
export function parseHandler(cursor: AbapCursor): HandlerSpec {
  const at = cursor.peek();
  cursor.index = cursor.tokens.length;
  return { at };
}

export function handlerSignature(walk: Walk, { at }: HandlerSpec): Signature {
  walk.diagnostics.skipped(at, 'handlers are not read.');
  return openSignature(UNKNOWN);
}
