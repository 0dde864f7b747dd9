// DEFINE SCALAR FUNCTION, as far as its callers need it.
import { typeOf } from '../dictionary/lookup.js';
import { typing } from '../dictionary/typing.js';
import type { Operand, SqlFunction } from '../model/sql/functions.js';
import { isOneOf } from '../model/sql/types.js';
import { annotations } from '../parsing/annotations.js';
import type { Cursor, Fault } from '../parsing/cursor.js';
import { name, parseSource, separated } from '../parsing/ddl-source.js';
import type { Globals } from '../workspace/globals.js';

function parameter(cursor: Cursor, globals: Globals): Operand {
  annotations(cursor);
  const { upper } = name(cursor);
  cursor.expect(':');
  const type = typeOf(typing(cursor), globals);
  // What follows is about amounts and quantities, or names another parameter.
  const ends = (): boolean => cursor.is('RETURNS') || (cursor.is(',') && (cursor.is(':', 2) || cursor.is('@', 1)));
  if (!ends()) cursor.skip(ends);
  const kind = ['number', 'text'].find((each) => isOneOf(type, each)) ?? 'any';
  return { name: upper, kind, isOptional: false, repeats: false };
}

/** A Build. Undefined for a function that is not at hand, or whose source is not understood. */
export function scalarFunction(functionName: string, globals: Globals): SqlFunction | undefined {
  const part = globals.find('DSFD', functionName)?.sources.get('main');
  if (!part) return undefined;
  const known: SqlFunction = { name: functionName, operands: [], result: 'unknown', release: 758 };
  const faults: Fault[] = [];
  parseSource(part, faults, (cursor) => {
    annotations(cursor);
    cursor.expect('DEFINE SCALAR FUNCTION');
    name(cursor);
    if (cursor.accept('WITH PARAMETERS')) known.operands = separated(cursor, () => parameter(cursor, globals));
    cursor.expect('RETURNS');
    cursor.skip();
  });
  return faults.length === 0 ? known : undefined;
}
