// DEFINE SCALAR FUNCTION.
import { typeOf } from '../dictionary/lookup.js';
import { type Typing, typing } from '../dictionary/typing.js';
import type { SqlFunction } from '../model/sql/functions.js';
import { isOneOf } from '../model/sql/types.js';
import { annotations } from '../parsing/annotations.js';
import type { Cursor, Fault } from '../parsing/cursor.js';
import { name, parseSource, separated } from '../parsing/ddl-source.js';
import type { Part, Token } from '../parsing/token.js';
import type { Globals } from '../workspace/globals.js';

/** A generic one has neither. */
interface Typed {
  type?: Typing;
  like?: Token;
}

interface Signature {
  name?: Token;
  parameters: (Typed & { name: Token })[];
  result?: Typed;
  faults: Fault[];
}

function typed(cursor: Cursor): Typed {
  const like = cursor.accept('TYPE OF') && name(cursor);
  const type = like || cursor.acceptOne('NUMERIC', 'ANY') ? undefined : typing(cursor);
  const ends = (): boolean => cursor.is('RETURNS') || (cursor.is(',') && (cursor.is(':', 2) || cursor.is('@', 1)));
  if (cursor.accept('WITH REFERENCE TYPE')) cursor.skip(ends);
  return { type, like };
}

export function parseScalarFunction(part: Part): Signature {
  const parsed: Signature = { parameters: [], faults: [] };
  parseSource(part, parsed.faults, (cursor) => {
    annotations(cursor);
    parsed.name = cursor.expect('DEFINE SCALAR FUNCTION') && name(cursor);
    if (cursor.accept('WITH PARAMETERS'))
      parsed.parameters = separated(cursor, () => ({
        name: annotations(cursor) && name(cursor),
        ...(cursor.expect(':') && typed(cursor)),
      }));
    parsed.result = cursor.expect('RETURNS') && typed(cursor);
    cursor.accept(';');
  });
  return parsed;
}

/** A Build. Undefined for a function that is not at hand, or whose source is not understood. */
export function scalarFunction(functionName: string, globals: Globals): SqlFunction | undefined {
  const part = globals.find('DSFD', functionName)?.sources.get('main');
  const parsed = part && parseScalarFunction(part);
  if (!parsed || parsed.faults.length > 0) return undefined;
  const operands = parsed.parameters.map(({ name, type }) => {
    const kind = ['number', 'text'].find((each) => type && isOneOf(typeOf(type, globals), each)) ?? 'any';
    return { name: name.upper, kind, isOptional: false, repeats: false };
  });
  return { name: functionName, operands, result: 'unknown', release: 758 };
}
