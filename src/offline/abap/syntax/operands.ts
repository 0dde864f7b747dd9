// The kinds of operand that a statement's form can ask for, and how each is read.

import type { Type } from '../../model/types/type.js';
import type { Span, Token } from '../../parsing/token.js';
import { FUNCTION_SECTIONS, METHOD_SECTIONS, parseNamedArguments, parseSections } from './arguments.js';
import { parseCondition } from './conditions.js';
import { isConstructor } from './constructors.js';
import { AbapCursor } from './cursor.js';
import {
  parseDynamic,
  parseExpression,
  parseKeyValue,
  parseNamedOrDynamic,
  parseOperand,
  parsePath,
} from './expressions.js';
import { parseGroupKey } from './iterations.js';
import { parseLiteral, parseMessage } from './literals.js';
import type { Argument, Condition, Expression, GroupKey, KeyValue } from './nodes.js';
import { parseTypeSpec, type TypeSpec } from './type-specs.js';

/** What was read for an operand: one of these. */
interface Content {
  token?: Token;
  expression?: Expression;
  /** The parts of a position in a list. */
  amounts?: Expression[];
  condition?: Condition;
  pair?: KeyValue;
  arguments?: Argument[];
  groupKey?: GroupKey;
  spec?: TypeSpec;
}

/** An operand or keyword of a statement. A keyword's role is its phrase, such as "SORTED BY". */
export interface Capture extends Content {
  role: string;
  kind: OperandKind | 'keyword';
  at: Span;
  /** The name of the type that an inline declaration gets here. */
  inline?: string;
  skipped?: Span[];
  /** What the form asks of it. */
  demands?: string[];
  /** Found, for a `spec` and for the name of a field that is declared. */
  type?: Type;
}

type Read = (cursor: AbapCursor) => Content;

const anyExpression: Read = (cursor) => ({ expression: parseExpression(cursor) });
const oneOperand: Read = (cursor) => ({ expression: parseOperand(cursor) });
const named =
  (what: string): Read =>
  (cursor) => ({ expression: parseNamedOrDynamic(cursor, what) });

/** All up to the next blank, if it has this shape. */
const shaped =
  (shape: RegExp, what: string): Read =>
  (cursor) => {
    const { index } = cursor;
    const token = cursor.run(what);
    if (shape.test(token.upper)) return { token };
    cursor.index = index;
    return cursor.stop(what);
  };

/** As in /column(length), where each part may be missing, a number or a variable. */
function amountsOf(cursor: AbapCursor): Expression[] {
  const amounts: Expression[] = [];
  const amount = (): void => {
    if (cursor.peek().kind === 'number' || /^(\d+|\*\*?)$/.test(cursor.peek().upper)) cursor.next();
    else amounts.push(parsePath(cursor, 'a number or a name'));
  };
  if (!cursor.atEnd && !cursor.is('(')) amount();
  if (cursor.accept('(')) {
    amount();
    cursor.expect(')');
  }
  cursor.expectEnd();
  return amounts;
}

/** Of list output. `read` takes its text. */
const placed =
  (read: Read): Read =>
  (cursor) => {
    const { index, end, language } = cursor;
    const { token } = read(cursor);
    const tokens = cursor.tokens.slice(index, cursor.index);
    const [first] = tokens;
    // The lexer takes the slash for a part of the word behind it.
    if (first?.upper === '/') tokens.shift();
    else if (first?.upper[0] === '/')
      tokens[0] = { ...first, start: first.start + 1, text: first.text.slice(1), upper: first.upper.slice(1) };
    const inner = new AbapCursor({ tokens, end }, language);
    return { token, amounts: inner.attempt(() => amountsOf(inner)) ?? cursor.stop() };
  };

const word: Read = (cursor) => ({ token: cursor.run() });
const name: Read = (cursor) => ({ token: cursor.hyphenated() });

/** Outside classes, its name may be all digits. */
function component(cursor: AbapCursor): Content {
  if (isConstructor(cursor)) cursor.stop('a component');
  if (!/^\d+$/.test(cursor.peek().text)) return named('a component')(cursor);
  const digits = cursor.next();
  return { expression: { kind: 'name', at: digits, name: digits } };
}

/** On a selection screen, as in /5(20). A label needs no blank behind it. */
function column(cursor: AbapCursor): Content {
  const start = cursor.index;
  if (/^\/?(\d+|POS_LOW|POS_HIGH)$|^\/$/.test(cursor.peek().upper)) cursor.next();
  if (cursor.is('(') && cursor.peek(1).kind === 'number' && cursor.is(')', 2)) cursor.index += 3;
  return cursor.index > start ? { token: cursor.joined(start) } : cursor.stop('a position such as 1(20)');
}

function symbol(cursor: AbapCursor): Content {
  const expression = parseOperand(cursor);
  return { expression: expression.kind === 'body' ? expression.base : expression };
}

export const OPERANDS = {
  /** A general expression position. */
  source: anyExpression,
  /** A numeric expression position. */
  number: anyExpression,
  /** A character-like expression position; byte-like IN BYTE MODE. */
  text: anyExpression,
  /** A functional operand position. */
  operand: oneOperand,
  /** A data object or literal only. */
  data: oneOperand,
  /** The same, character-like; byte-like IN BYTE MODE. */
  chars: oneOperand,
  /** It is written to. */
  target: oneOperand,
  /** The same, character-like; byte-like IN BYTE MODE. */
  buffer: oneOperand,
  /** The internal table that the kinds below refer to. `itab` is one that is changed. */
  table: oneOperand,
  itab: oneOperand,
  row: anyExpression,
  into: oneOperand,
  assigning: oneOperand,
  reference: oneOperand,
  component,
  key: named('the name of a key'),
  pair: (cursor) => ({ pair: parseKeyValue(cursor) }),
  where: (cursor) => ({ condition: parseCondition(cursor, true) }),
  grouping: (cursor) => ({ groupKey: parseGroupKey(cursor) }),
  condition: (cursor) => ({ condition: parseCondition(cursor) }),
  literal: (cursor) => ({ expression: parseLiteral(cursor) }),
  dynamic: (cursor) => ({ expression: parseDynamic(cursor) }),
  class: (cursor) => (cursor.beginsStatement() ? cursor.stop() : { expression: parsePath(cursor, 'a class') }),
  /** These the statement's own step of the walk resolves. */
  special: named('a name'),
  own: oneOperand,
  /** A field symbol, where old code writes <table>[] too. */
  symbol,
  spec: (cursor) => (cursor.is('TYPE') || cursor.is('LIKE') ? { spec: parseTypeSpec(cursor) } : cursor.stop('TYPE')),
  typeName: (cursor) => ({ expression: parsePath(cursor, 'a type') }),
  arguments: (cursor) => ({ arguments: parseSections(cursor, METHOD_SECTIONS) }),
  moduleArguments: (cursor) => ({ arguments: parseSections(cursor, FUNCTION_SECTIONS) }),
  exports: (cursor) => ({ arguments: parseNamedArguments(cursor, 'EXPORTING') }),
  /** Names that are no data objects: one with hyphens, or all up to the next blank. */
  name,
  word,
  /** Of the repository. Its type stands behind "=", as abapGit names it. */
  object: word,
  /** A text symbol, or the name of a variable that the statement declares. */
  label: name,
  message: (cursor) => ({ token: parseMessage(cursor) }),
  integer: shaped(/^\d+$/, 'a number'),
  subroutine: shaped(/^[^('`]+$/, 'a subroutine'),
  externalSubroutine: shaped(/^[^(]+\(.+\)$/, 'a subroutine'),
  functionKey: shaped(/^PF\d\d?$/, ''),
  area: shaped(/^[^(]+\(.{1,2}\)$/, 'a table with an area of two characters, such as indx(ab)'),
  /** How the kernel is handed a table with a header line. */
  systemTable: shaped(/-\*SYS\*$/, ''),
  column,
  /** In a list: with AT, and without. */
  placement: placed(word),
  position: placed(shaped(/^(\/?\d*(\((\d+|\*\*?)\))?|\/[^(]*\(.+\))$/, '')),
  /** These stay unverified: a name of something that is never seen, and all that is left of the statement. */
  unread: (cursor) => cursor.skip(() => cursor.peek().spaced) && {},
  rest: (cursor) => (cursor.beginsStatement() ? cursor.stop() : cursor.skip(() => cursor.beginsStatement()) && {}),
  mark: () => ({}),
} satisfies Record<string, Read>;

export type OperandKind = keyof typeof OPERANDS;
