// DEFINE TYPE: the simple and enumerated types of CDS.
import { faultOf } from '../model/dictionary-types.js';
import { typedLiteralFault } from '../model/sql/literals.js';
import { builtInText, isNoneOf, isOneOf, widthOf } from '../model/sql/types.js';
import { type Type, UNKNOWN } from '../model/types/type.js';
import { annotations, isSet } from '../parsing/annotations.js';
import type { Cursor, Fault } from '../parsing/cursor.js';
import { expectSemicolon, members, name, parseSource } from '../parsing/ddl-source.js';
import type { Token } from '../parsing/token.js';
import type { Globals } from '../workspace/globals.js';
import { typeOf } from './lookup.js';
import { type Typing, typing } from './typing.js';

interface SimpleType {
  name?: Token;
  base?: Typing;
  isUpperCase?: boolean;
  /** Of an enumerated type. */
  constants?: { name: Token; value: string }[];
  faults: Fault[];
}

function constant(cursor: Cursor): { name: Token; value: string } {
  annotations(cursor);
  const token = name(cursor);
  cursor.expect('=');
  const sign = cursor.accept('-')?.text ?? '';
  const value =
    cursor.accept('INITIAL') ?? cursor.expectKind(cursor.peek().kind === 'number' ? 'number' : 'literal', 'a value');
  expectSemicolon(cursor);
  return { name: token, value: sign + (value.kind === 'word' ? value.upper : value.text) };
}

/** A Build. */
export function simpleTypeDefinition(typeName: string, globals: Globals): SimpleType | undefined {
  const part = globals.find('DRTY', typeName)?.sources.get('main');
  if (!part) return undefined;
  const parsed: SimpleType = { faults: [] };
  parseSource(part, parsed.faults, (cursor) => {
    parsed.isUpperCase = isSet(annotations(cursor), 'OBJECTMODEL.UPPERCASE');
    parsed.name = cursor.expect('DEFINE TYPE') && name(cursor);
    parsed.base = cursor.expect(':') && typing(cursor);
    parsed.constants = cursor.accept('ENUM') && [];
    if (parsed.constants) members(cursor, parsed.faults, constant, parsed.constants);
    cursor.accept(';');
  });
  return parsed;
}

export function simpleType(typeName: string, globals: Globals): Type {
  const { base, constants, faults = [] } = globals.get(simpleTypeDefinition, typeName) ?? {};
  const type = base && faults.length === 0 ? typeOf(base, globals) : UNKNOWN;
  return constants && type.kind === 'elementary' ? { kind: 'enumeration', name: typeName, base: type } : type;
}

function fits(value: string, type: Type): boolean {
  const content = value.replace(/^'|'$/g, '').replaceAll("''", "'");
  return typedLiteralFault(type, content) === undefined && !(content.length > widthOf(type));
}

/** Why SAP would not activate the type. It is told where the type is used, since nothing else checks its source. */
export function simpleTypeFault(typeName: string, globals: Globals): string | undefined {
  const { name: stated, base, constants, isUpperCase, faults = [] } = globals.get(simpleTypeDefinition, typeName) ?? {};
  if (faults[0] || !base) return faults[0]?.text;
  if (stated?.upper !== typeName) return `Its source defines ${stated?.upper}.`;
  const type = typeOf(base, globals);
  if (type.kind === 'structure' || type.kind === 'table') return 'It needs an elementary type.';
  const fault = base.isBuiltIn ? faultOf(base) : undefined;
  if (fault) return fault;
  if (isOneOf(type, 'FLTP ACCP LCHR LRAW')) return `A CDS type cannot have the type ${builtInText(type)}.`;
  if (isUpperCase && isOneOf(type, 'number')) return '@ObjectModel.upperCase needs a character-like type.';
  if (!constants) return undefined;
  if (isNoneOf(type, 'INT1 INT2 INT4 CHAR NUMC') || widthOf(type) > 8)
    return 'Its base type must be INT1, INT2, INT4, or CHAR or NUMC of at most 8 characters.';
  if (!constants.some(({ value }) => value === 'INITIAL')) return 'One of its constants must be INITIAL.';
  const misfit = constants.find(({ value }) => value !== 'INITIAL' && !fits(value, type));
  if (misfit) return `The value of ${misfit.name.text} does not fit the type ${builtInText(type)}.`;
  if (constants.some((each) => each.name.upper.length > 30)) return 'The name of a constant has at most 30 characters.';
  const keys = constants.flatMap((each) => [`${each.name.upper} =`, each.value.replace(/^(0+|' *')$/, 'INITIAL')]);
  return new Set(keys).size < keys.length ? 'Its constants need different names and values.' : undefined;
}
