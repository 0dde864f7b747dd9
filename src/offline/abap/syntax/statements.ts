// Which parser a statement is for.
import { GENERAL } from '../../diagnostics/explanations.js';
import type { Table } from '../../model/types/type.js';
import type { Span, Token } from '../../parsing/token.js';
import { type EmlStatement, isEml, parseEml } from '../eml/syntax/statements.js';
import { isSql, parseSql, type SqlStatement } from '../sql/syntax/statements.js';
import { ASSIGNING_OPERATORS, isConstructor, parseAssignment } from './constructors.js';
import type { AbapCursor } from './cursor.js';
import { type Bracket, DECLARING, type Declaration, parseDeclaration } from './declarations.js';
import { parseOperand } from './expressions.js';
import { type Form, firstWords, readForm } from './forms/form.js';
import { FORMS, type FormName } from './forms/index.js';
import { matchPattern } from './matcher.js';
import { type Assignment, type Call, type Expression, exactly, hasTableExpression } from './nodes.js';
import type { Capture } from './operands.js';
import { keywordsOf } from './patterns.js';
import { type Procedure, parseProcedure } from './signatures.js';

/** A statement that was matched against a form. */
export class Instruction {
  readonly kind: FormName;
  readonly form: Form;
  readonly at: Span;
  readonly captures: Capture[];
  /** Found: the internal table that it works on. */
  table: Table | undefined;

  constructor(kind: FormName, form: Form, at: Span, captures: Capture[]) {
    this.kind = kind;
    this.form = form;
    this.at = at;
    this.captures = captures;
  }

  /** An operand by its role, or a keyword by its phrase. */
  find(role: string): Capture | undefined {
    return this.captures.find((each) => each.role === role);
  }

  all(role: string): Capture[] {
    return this.captures.filter((each) => each.role === role);
  }

  operand(role: string): Expression | undefined {
    return this.find(role)?.expression;
  }

  token(role: string): Token | undefined {
    return this.find(role)?.token;
  }
}

export interface CallStatement {
  kind: 'Call';
  at: Span;
  call: Call | Expression;
}

/** `at` is its first token. */
export type Statement = (
  | Instruction
  | Assignment
  | CallStatement
  | Declaration
  | Bracket
  | Procedure
  | SqlStatement
  | EmlStatement
) & {
  /** What the parser has passed over. */
  skipped?: Span[];
  /** Operands that only need to exist. */
  asides?: Expression[];
};

export interface Reading {
  /** Tells an internal table from a database table, which may have a work area of its name. */
  mayBeItab(name: string): boolean | undefined;
  isSelectionTable?(name: string): boolean;
  isVariable?(name: string): boolean;
  /** For the second reading of a faulty statement. */
  reservesKeywords?: boolean;
}

const NAMES_BY_WORD = new Map<string, FormName[]>();
for (const name of Object.keys(FORMS) as FormName[])
  for (const word of firstWords(FORMS[name])) NAMES_BY_WORD.set(word, [...(NAMES_BY_WORD.get(word) ?? []), name]);
const formsByWord = new Map<string, [FormName, Form][]>();

/** Most sources need few forms, so each is read when its first word is met. */
function formsOf(word: string): [FormName, Form][] {
  const names = formsByWord.has(word) ? undefined : NAMES_BY_WORD.get(word);
  if (names)
    formsByWord.set(
      word,
      names.map((name) => [name, readForm(FORMS[name])]),
    );
  return formsByWord.get(word) ?? [];
}

function matchForm(cursor: AbapCursor, word: string, reading: Reading): Instruction | undefined {
  for (const [name, form] of formsOf(word)) {
    const captures = matchPattern(form.pattern, cursor, reading.reservesKeywords);
    if (captures) return new Instruction(name, form, cursor.tokens[0] ?? cursor.end, captures);
  }
  return undefined;
}

function isAssignment(cursor: AbapCursor): boolean {
  let ahead = isConstructor(cursor) ? 2 : 1;
  while (!cursor.peek(ahead).spaced && !ASSIGNING_OPERATORS.has(cursor.peek(ahead).upper))
    ahead = (cursor.is('(', ahead) || cursor.is('[', ahead) ? cursor.closing(ahead) : ahead) + 1;
  return ASSIGNING_OPERATORS.has(cursor.peek(ahead).upper);
}

function parseCall(cursor: AbapCursor): CallStatement {
  const at = cursor.peek();
  const call = parseOperand(cursor);
  if (call.kind !== 'call' && call.kind !== 'new' && call.kind !== 'cast') cursor.stop('=');
  return { kind: 'Call', at, call };
}

const DECLARATION = new Set<string>(DECLARING.map((keyword) => keyword.replace(/-.*/, '')));
const PROCEDURE = /^(METHODS|EVENTS|FORM|FUNCTION)$/;

function parserFor(cursor: AbapCursor, reading: Reading): ((cursor: AbapCursor) => Statement) | undefined {
  const first = cursor.peek().upper;
  const isSpacedInline = cursor.is('DATA (') && cursor.is(') =', 3);
  if (isSpacedInline || isAssignment(cursor)) return () => parseAssignment(cursor, true);
  if (first === 'COMPUTE' && cursor.peek(1).spaced)
    return () => {
      cursor.notInCloud(cursor.next(), 'COMPUTE');
      const exact = !cursor.is('=', 1) && cursor.accept('EXACT');
      const node = parseAssignment(cursor, true);
      const target = node.targets.find((each) => each.kind === 'inline' || hasTableExpression(each));
      if (target) cursor.reject(target.at, GENERAL.syntax, 'This target cannot follow COMPUTE. Leave that word out.');
      return exact ? { ...node, value: exactly(exact, node.value) } : node;
    };
  const isClassMember = first === 'CLASS' && cursor.touches('-', 1);
  if (PROCEDURE.test(isClassMember ? cursor.peek(2).upper : first) && cursor.peek(isClassMember ? 3 : 1).spaced)
    return parseProcedure;
  const keyword = DECLARATION.has(first) ? DECLARING.find((each) => cursor.is(each)) : undefined;
  // "DATA(x) TYPE i" is a declaration gone wrong, but "data( x )" is a call.
  if (
    keyword &&
    (cursor.peek(keyword.includes('-') ? 3 : 1).spaced || (cursor.touches('(', 1) && !cursor.peek(2).spaced))
  )
    return parseDeclaration;
  if (isEml(cursor)) return parseEml;
  return isSql(cursor, reading.mayBeItab) ? parseSql : undefined;
}

function parseAny(cursor: AbapCursor, reading: Reading): Statement | undefined {
  const whole = (parse: (cursor: AbapCursor) => Statement): Statement | undefined =>
    cursor.attempt(() => {
      const statement = parse(cursor);
      cursor.expectEnd();
      return statement;
    });
  if (reading.isVariable) cursor.isVariable = reading.isVariable;
  if (reading.isSelectionTable) cursor.isSelectionTable = reading.isSelectionTable;
  const parser = parserFor(cursor, reading);
  if (parser) return whole(parser);
  const word = cursor.peek().upper;
  const isChain = !cursor.peek(1).spaced;
  const looksLikeCall = isChain ? !cursor.touches('-', 1) : isConstructor(cursor);
  return (
    (looksLikeCall ? whole(parseCall) : undefined) ??
    matchForm(cursor, word, reading) ??
    (!looksLikeCall && (isChain || !isKeyword(word)) ? whole(parseCall) : undefined)
  );
}

/** Undefined when it does not parse; the cursor then has the fault. */
export function parseStatement(cursor: AbapCursor, reading: Reading): Statement | undefined {
  const statement = parseAny(cursor, reading);
  if (statement && cursor.skipped.length > 0) statement.skipped = cursor.skipped;
  if (statement && cursor.asides.length > 0) statement.asides = cursor.asides;
  return statement;
}

/** Whether any statement begins with this word. */
export function isKeyword(word: string): boolean {
  return NAMES_BY_WORD.has(word) || DECLARATION.has(word) || PROCEDURE.test(word);
}

/** The first word of each addition that a statement with this first word can have. */
export function additionsOf(word: string): string[] {
  return formsOf(word).flatMap(([, { pattern }]) => keywordsOf(pattern));
}
