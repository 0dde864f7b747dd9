// DEFINE TYPE: the simple and enumerated types of CDS.
import { faultOf } from '../model/dictionary-types.js';
import { typedLiteralFault } from '../model/sql/literals.js';
import { builtInText, isNoneOf, isOneOf, widthOf } from '../model/sql/types.js';
import { type Type, UNKNOWN } from '../model/types/type.js';
import { type Annotation, annotations, isSet } from '../parsing/annotations.js';
import type { Cursor, Fault } from '../parsing/cursor.js';
import { expectSemicolon, members, name, parseSource } from '../parsing/ddl-source.js';
import type { Part, Span, Token } from '../parsing/token.js';
import type { Globals } from '../workspace/globals.js';
import { typeOf } from './lookup.js';
import { type Typing, typing } from './typing.js';

const DEEPEST = 5;

interface SimpleType {
  name?: Token;
  base?: Typing;
  annotations: Annotation[];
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

export function parseSimpleType(part: Part): SimpleType {
  const parsed: SimpleType = { annotations: [], faults: [] };
  parseSource(part, parsed.faults, (cursor) => {
    parsed.annotations = annotations(cursor);
    parsed.name = cursor.expect('DEFINE TYPE') && name(cursor);
    parsed.base = cursor.expect(':') && typing(cursor);
    parsed.constants = cursor.accept('ENUM') && [];
    if (parsed.constants) members(cursor, parsed.faults, constant, parsed.constants);
    cursor.accept(';');
  });
  return parsed;
}

/** A Build. */
export function simpleTypeDefinition(typeName: string, globals: Globals): SimpleType | undefined {
  const part = globals.find('DRTY', typeName)?.sources.get('main');
  return part && parseSimpleType(part);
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

/** What the documentation demands of a type that parses, and it lacks. */
export function restrictionsBroken(definition: SimpleType, globals: Globals): [at: Span, text: string][] {
  const { name: stated, base, constants, annotations } = definition;
  if (!stated || !base) return [];
  const type = typeOf(base, globals);
  const below = (typing?: Typing): Typing | undefined =>
    typing?.isBuiltIn === false ? globals.get(simpleTypeDefinition, typing.name)?.base : undefined;
  const stack = [base];
  for (let next = below(base); next && stack.length <= DEEPEST; next = below(next)) stack.push(next);
  const ofBase = (text: string): [Span, string][] => [[base.at, text]];
  if (stack.some(({ name, isBuiltIn }) => !isBuiltIn && name === stated.upper)) return ofBase('It is based on itself.');
  if (stack.length > DEEPEST) return ofBase(`At most ${DEEPEST} CDS types can be based on one another.`);
  if (/structure|table|reference/.test(type.kind)) return ofBase('It needs an elementary type.');
  const fault = base.isBuiltIn ? faultOf(base) : undefined;
  if (fault) return ofBase(fault);
  if (isOneOf(type, 'FLTP ACCP LCHR LRAW')) return ofBase(`A CDS type cannot have the type ${builtInText(type)}.`);
  if (isSet(annotations, 'OBJECTMODEL.UPPERCASE') && isOneOf(type, 'number'))
    return ofBase('@ObjectModel.upperCase needs a character-like type.');
  if (!constants) return [];
  if (isNoneOf(type, 'INT1 INT2 INT4 CHAR NUMC') || widthOf(type) > 8)
    return ofBase('Its base type must be INT1, INT2, INT4, or CHAR or NUMC of at most 8 characters.');
  if (!constants.some(({ value }) => value === 'INITIAL')) return [[stated, 'One of its constants must be INITIAL.']];
  const isNumeric = isOneOf(type, 'INT1 INT2 INT4 NUMC');
  const plain = (value: string): string =>
    value.replace(/^INITIAL$|^'| *'$/g, '').replace(isNumeric ? /^0+/ : /^$/, '');
  return constants.flatMap(({ name, value }): [Span, string][] => {
    const twin = constants.find((each) => each.name.upper === name.upper || plain(each.value) === plain(value))?.name;
    if (value !== 'INITIAL' && !fits(value, type))
      return [[name, `The value of ${name.text} does not fit the type ${builtInText(type)}.`]];
    if (name.upper.length > 30) return [[name, 'The name of a constant has at most 30 characters.']];
    return twin === name ? [] : [[name, `The constant ${name.text} needs another name and value than ${twin?.text}.`]];
  });
}

/** The first reason, for where the type is used. */
export function simpleTypeFault(typeName: string, globals: Globals): string | undefined {
  const definition = globals.get(simpleTypeDefinition, typeName);
  if (!definition || definition.faults[0]) return definition?.faults[0]?.text;
  if (definition.name?.upper !== typeName) return `Its source defines ${definition.name?.upper}.`;
  return restrictionsBroken(definition, globals)[0]?.[1];
}
