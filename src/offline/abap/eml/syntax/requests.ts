// The grammar of the operations within a statement of EML.

import type { Token } from '../../../parsing/token.js';
import type { AbapCursor } from '../../syntax/cursor.js';
import { SYNTAX } from '../../syntax/explanations.js';
import { parseExpression, parseOperand } from '../../syntax/expressions.js';
import type { Expression } from '../../syntax/nodes.js';
import type { VariantName } from './derived-specs.js';
import { EML_SYNTAX } from './explanations.js';
import { parseAssociation } from './paths.js';

export interface Operand {
  variant: VariantName;
  value: Expression;
  isResult?: boolean;
}

/** An operand, with the type of the dictionary that it must have. */
export type Plain = [value: Expression, type?: string];

/** One operation on one entity. The variant of its first operand tells which. */
export interface Request {
  at: Token;
  association?: Token;
  member?: Token;
  fields: Token[];
  /** Behind EXECUTE: the word FIELDS or SET, if the call has one. */
  selection?: Token;
  fillsCid?: Token;
  operands: [Operand, ...Operand[]];
}

/** These cannot be taken for an operand that is missing. */
const NO_OPERAND = /^(RESULT|FAILED|MAPPED|REPORTED)$/;

export function input(cursor: AbapCursor, variant: VariantName): Operand {
  if (NO_OPERAND.test(cursor.peek().upper) && /^(DATA|FINAL)$/.test(cursor.peek(1).upper)) cursor.stop('an operand');
  return { variant, value: parseExpression(cursor) };
}

function output(cursor: AbapCursor, variant: VariantName): Operand {
  return { variant, value: parseOperand(cursor), isResult: true };
}

/** The fields of a deep parameter have lists of their own. */
function fieldList(cursor: AbapCursor, isDeep: boolean): Token[] {
  const fields: Token[] = [];
  cursor.expect('(');
  if (!cursor.peek().spaced)
    cursor.reject(cursor.peek(-1), SYNTAX.missing_blank, 'This "(" must be followed by a blank.');
  do {
    fields.push(cursor.name('a field'));
    if (isDeep && (cursor.accept('+') || cursor.is('('))) cursor.nested(() => fieldList(cursor, true));
  } while (cursor.peek().kind === 'word' && !cursor.is('WITH'));
  cursor.close(')');
  return fields;
}

function request(cursor: AbapCursor, head: Omit<Request, 'fields' | 'operands'>, variant: VariantName): Request {
  const isCall = head.member !== undefined;
  const mayFillCid = variant === 'CREATE' || isCall;
  let fillsCid = mayFillCid ? cursor.accept('AUTO FILL CID') : undefined;
  const whole = variant === 'READ IMPORT' ? 'ALL FIELDS' : 'SET FIELDS';
  const at = cursor.peek();
  const form = cursor.expectOne(fillsCid ? 'WITH' : 'FROM', ...(variant === 'DELETE' ? [] : ['FIELDS', whole]));
  const fields = form === 'FIELDS' ? fieldList(cursor, isCall) : [];
  if (form.endsWith('FIELDS') && mayFillCid) fillsCid ??= cursor.accept('AUTO FILL CID');
  if (form.endsWith('FIELDS')) cursor.expect('WITH');
  const selection = isCall && form.endsWith('FIELDS') ? at : undefined;
  return { ...head, selection, fillsCid, fields, operands: [input(cursor, variant)] };
}

function call(cursor: AbapCursor, at: Token, kind: 'ACTION' | 'FUNCTION'): Request {
  const parsed = request(cursor, { at, member: cursor.name(`the ${kind.toLowerCase()}`) }, `${kind} IMPORT`);
  if (cursor.accept('REQUEST')) parsed.operands.push(input(cursor, `${kind} REQUEST`));
  if (kind === 'FUNCTION' ? cursor.expect('RESULT') : cursor.accept('RESULT'))
    parsed.operands.push(output(cursor, `${kind} RESULT`));
  return parsed;
}

/** With AUGMENTING, `related` takes the operands of RELATING TO. */
export function modification(cursor: AbapCursor, related?: Plain[]): Request {
  const at = cursor.peek();
  const word = cursor.expectOne('CREATE', 'UPDATE', 'DELETE', 'EXECUTE');
  const association = word === 'CREATE' && cursor.accept('BY') ? parseAssociation(cursor) : undefined;
  const parsed = word === 'EXECUTE' ? call(cursor, at, 'ACTION') : request(cursor, { at, association }, word);
  if (related && cursor.accept('RELATING TO'))
    related.push([parseOperand(cursor)], [cursor.expect('BY') && parseExpression(cursor), 'ABP_BEHV_RELATING_TAB']);
  return parsed;
}

export function retrieval(cursor: AbapCursor): Request {
  const at = cursor.peek();
  if (cursor.accept('EXECUTE')) return call(cursor, at, 'FUNCTION');
  const hasChanges = cursor.accept('WITH CHANGES');
  if (hasChanges) cursor.since(816, hasChanges, 'WITH CHANGES');
  const association = hasChanges ? undefined : cursor.accept('BY') && parseAssociation(cursor);
  const parsed = request(cursor, { at, association }, 'READ IMPORT');
  const take = (word: string | undefined): void => {
    if (word)
      parsed.operands.push(output(cursor, word === 'LINK' ? 'READ LINK' : hasChanges ? 'READ CHANGES' : 'READ RESULT'));
  };
  const first = cursor.expectOne('RESULT', ...(association ? ['LINK'] : []));
  take(first);
  if (association) take(cursor.acceptOne(first === 'LINK' ? 'RESULT' : 'LINK'));
  return parsed;
}

export function inquiry(cursor: AbapCursor, verb: string, only: string | undefined): Request {
  const at = cursor.peek();
  const isGlobal = only?.startsWith('GLOBAL');
  if (isGlobal && verb === 'GET PERMISSIONS' && cursor.is('FROM'))
    cursor.reject(at, EML_SYNTAX.permission_keys, `ONLY ${only} asks about no instance. Leave FROM out.`);
  if (only && !isGlobal && verb === 'GET PERMISSIONS' && cursor.is('REQUEST'))
    cursor.reject(at, EML_SYNTAX.permission_keys, `ONLY ${only} asks about instances. Name their keys with FROM.`);
  const keys = cursor.accept('FROM') && input(cursor, 'PERMISSIONS KEY');
  const asked = cursor.expect('REQUEST') && input(cursor, 'PERMISSIONS REQUEST');
  const result = cursor.expect('RESULT') && output(cursor, 'PERMISSIONS RESULT');
  return { at, fields: [], operands: keys ? [keys, asked, result] : [asked, result] };
}
