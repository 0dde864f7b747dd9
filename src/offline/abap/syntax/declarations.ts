// DATA, TYPES and their kin.

import type { Type } from '../../model/types/type.js';
import type { Span, Token } from '../../parsing/token.js';
import type { AbapCursor } from './cursor.js';
import { SYNTAX } from './explanations.js';
import { parseExpression, parseOperand, parsePath } from './expressions.js';
import type { Expression } from './nodes.js';
import { parseKey, parseTypeSpec, type TypeSpec } from './type-specs.js';

export const DECLARING = [
  'DATA',
  'TYPES',
  'CONSTANTS',
  'CLASS-DATA',
  'FIELD-SYMBOLS',
  'STATICS',
  'CONSTANT',
  'STATIC',
] as const;

interface Declaring {
  at: Span;
  keyword: 'DATA' | 'TYPES' | 'CONSTANTS' | 'CLASS-DATA' | 'FIELD-SYMBOLS' | 'STATICS';
  name: Token;
  readOnly?: Token;
  occurs?: Token;
  /** The number behind OCCURS or INITIAL SIZE. */
  size?: Expression;
}

export interface Association {
  target: Token;
  pairs: [target: Expression, source: Expression][];
  key?: Token;
}

export interface Declaration extends Declaring {
  kind: 'Declaration';
  spec?: TypeSpec;
  length?: Expression;
  decimals?: Expression;
  value?: Expression | 'initial';
  headerLine?: Token;
  boxed?: Token;
  /** Of a node of a mesh. */
  associations?: Association[];
  /** The addition STRUCTURE of a field symbol. */
  cast?: Token;
  /** Found. */
  type?: Type;
}

/** BEGIN OF and END OF. */
export interface Bracket extends Declaring {
  kind: 'Begin' | 'End';
  flavor?: 'ENUM' | 'MESH' | 'COMMON PART';
  /** Of an enumeration. */
  structure?: Token;
  base?: TypeSpec;
}

function parseFlavor(cursor: AbapCursor, keyword: Declaring['keyword']): Bracket['flavor'] {
  if (cursor.peek(1).kind !== 'word') return undefined;
  return keyword === 'TYPES' ? cursor.acceptOne('ENUM', 'MESH') : cursor.acceptOne('COMMON PART');
}

function parseSize(cursor: AbapCursor, node: Declaring): void {
  if (cursor.expectOne('OCCURS', 'INITIAL SIZE') === 'OCCURS') node.occurs = cursor.peek(-1);
  node.size = parseOperand(cursor);
  cursor.asides.push(node.size);
}

function parseBracket(cursor: AbapCursor, first: Token, keyword: Declaring['keyword']): Bracket {
  const kind = cursor.expectOne('BEGIN OF', 'END OF') === 'BEGIN OF' ? 'Begin' : 'End';
  const flavor = parseFlavor(cursor, keyword);
  if (flavor === 'ENUM') cursor.since(751, cursor.peek(-1), 'An enumeration');
  const name = flavor === 'COMMON PART' && cursor.atEnd ? cursor.peek(-1) : cursor.hyphenated();
  const bracket: Bracket = { kind, at: first, keyword, name, flavor };
  while (!cursor.atEnd) {
    if (flavor === 'ENUM' && cursor.accept('STRUCTURE')) bracket.structure = cursor.name();
    else if (flavor === 'ENUM' && kind === 'Begin' && cursor.accept('BASE')) bracket.base = parseTypeSpec(cursor);
    else if (cursor.accept('READ-ONLY')) bracket.readOnly = cursor.peek(-1);
    else if (kind === 'Begin' && keyword !== 'TYPES' && cursor.is('OCCURS')) parseSize(cursor, bracket);
    else if (cursor.accept('VALID BETWEEN')) {
      cursor.skip(() => true);
      cursor.expect('AND');
      cursor.skip(() => true);
    } else if (cursor.peek().upper.startsWith('%_')) cursor.skip();
    else break;
  }
  return bracket;
}

function parseAssociation(cursor: AbapCursor): Association {
  cursor.name('an association');
  cursor.expect('TO');
  const association: Association = { target: cursor.name('a node'), pairs: [] };
  cursor.expect('ON');
  do {
    const target = parsePath(cursor, 'a component');
    cursor.expect('=');
    association.pairs.push([target, parsePath(cursor, 'a component')]);
  } while (cursor.accept('AND'));
  if (cursor.accept('USING KEY')) association.key = cursor.name('a key');
  return association;
}

function parseAddition(cursor: AbapCursor, declaration: Declaration): boolean {
  const token = cursor.peek();
  if (token.upper === 'TYPE' || token.upper === 'LIKE') {
    if (declaration.spec)
      cursor.reject(
        token,
        SYNTAX.repeated_addition,
        `${token.upper} can stand only once. Is a comma or period missing before the next name?`,
      );
    declaration.spec = parseTypeSpec(cursor, declaration.keyword === 'FIELD-SYMBOLS');
    if (cursor.touches('('))
      cursor.reject(cursor.peek(), SYNTAX.length_behind_type, 'A length follows LENGTH, as in TYPE c LENGTH 10.');
    return true;
  }
  if (!declaration.spec) cursor.wanted('TYPE');
  if (declaration.keyword === 'FIELD-SYMBOLS') {
    if (!cursor.is('STRUCTURE')) return false;
    declaration.cast = cursor.next();
    declaration.spec = { kind: 'named', like: true, at: cursor.peek(), name: parsePath(cursor, 'a structure') };
    cursor.expect('DEFAULT');
    cursor.asides.push(parseOperand(cursor));
  } else if (!declaration.length && cursor.accept('LENGTH')) declaration.length = parseOperand(cursor);
  else if (!declaration.decimals && cursor.accept('DECIMALS')) declaration.decimals = parseOperand(cursor);
  else if (!declaration.value && cursor.accept('VALUE'))
    declaration.value = cursor.accept('IS INITIAL') ? 'initial' : parseExpression(cursor);
  else if (cursor.is('READ-ONLY')) declaration.readOnly = cursor.accept('READ-ONLY');
  else if (cursor.is('WITH HEADER')) declaration.headerLine = cursor.expect('WITH HEADER LINE');
  // Keys may also follow a header line or a size.
  else if (cursor.is('WITH') && declaration.spec?.kind === 'table') declaration.spec.keys.push(parseKey(cursor));
  else if (cursor.is('OCCURS') || cursor.is('INITIAL SIZE')) parseSize(cursor, declaration);
  else if (cursor.is('BOXED')) declaration.boxed = cursor.next();
  else if (cursor.is('%_PREDEFINED')) cursor.index++;
  else if (cursor.accept('ASSOCIATION'))
    declaration.associations = [...(declaration.associations ?? []), parseAssociation(cursor)];
  else return false;
  return true;
}

export function parseDeclaration(cursor: AbapCursor): Declaration | Bracket {
  const first = cursor.peek();
  const stated = cursor.expectOne(...DECLARING);
  const keyword = stated === 'CONSTANT' || stated === 'STATIC' ? (`${stated}S` as const) : stated;
  if (cursor.is('OF', 1) && (cursor.is('BEGIN') || cursor.is('END'))) return parseBracket(cursor, first, keyword);
  if (cursor.touches('(') && cursor.touches(')', 2) && /^(TYPE|LIKE|VALUE)$/.test(cursor.peek(3).upper)) {
    const { text } = cursor.peek(1);
    cursor.index += 4;
    cursor.reject(
      cursor.peek(-1),
      SYNTAX.typed_inline_declaration,
      `DATA(${text}) takes its type from an assignment. To state one, write DATA ${text} TYPE … without parentheses.`,
    );
  }
  const text = cursor.peek();
  // "DATA 'a'." puts a text without a name into an old structure.
  if (text.kind === 'literal' && text.text[0] === "'" && cursor.peek(1).kind === 'end' && keyword !== 'TYPES') {
    const value = parseOperand(cursor);
    const size = value.kind === 'literal' ? Math.max(value.value.length, 1) : 1;
    const length = { kind: 'literal', at: text, form: 'number', value: String(size) } as const;
    return { kind: 'Declaration', at: first, keyword, name: { ...text, upper: '' }, length, value };
  }
  // "DATA (4)." leaves a gap in an old structure.
  const name = cursor.is('(') && cursor.peek().spaced ? { ...cursor.peek(), upper: '' } : cursor.hyphenated();
  const declaration: Declaration = { kind: 'Declaration', at: first, keyword, name };
  if (cursor.touches('(') || name.upper === '') {
    cursor.index++;
    declaration.length = parseOperand(cursor);
    cursor.expect(')');
  }
  while (!cursor.atEnd && parseAddition(cursor, declaration));
  if (cursor.is('='))
    cursor.reject(
      cursor.peek(),
      SYNTAX.assignment_in_declaration,
      `A declaration cannot assign. Write VALUE and a constant, or DATA(${name.text}) = … without a type.`,
    );
  return declaration;
}
