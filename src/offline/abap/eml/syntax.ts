// The grammar of EML.
import type { Token } from '../../parsing/token.js';
import type { AbapCursor } from '../syntax/cursor.js';
import {
  parseExpression,
  parseNamedOrDynamic,
  parseOperand,
  parsePath as parseTypeName,
} from '../syntax/expressions.js';
import type { Expression } from '../syntax/nodes.js';
import type { VariantName } from './derived-types.js';
import { type Path, parseAssociation, parsePath } from './paths.js';
import type { Response } from './responses.js';

export interface Operand {
  variant: VariantName;
  value: Expression;
  isResult?: boolean;
}

/** One operation on one entity. The variant of its first operand tells which. */
export interface Request {
  at: Token;
  association?: Token;
  member?: Token;
  fields: Token[];
  /** Behind EXECUTE: the word FIELDS or SET, if the call has one. */
  selection?: Token;
  operands: [Operand, ...Operand[]];
}

/** With `root` the long form, whose entities may have aliases. COMMIT has one for each RESPONSE OF. */
export interface Target {
  root?: Token;
  entities: { path: Path; requests: Request[] }[];
  responses: [Response, Expression][];
}

export interface EmlStatement {
  kind: 'Eml';
  at: Token;
  verb: string;
  mode?: { name: string; at: Token };
  targets: Target[];
  /** Operands that have no derived type. */
  reads: Expression[];
  writes: Expression[];
  typeName?: Expression;
}

const BEGINNING =
  /^((READ|MODIFY|COMMIT|ROLLBACK) (AUGMENTING|ENTITY|ENTITIES)|GET (PERMISSIONS|FEATURES|GLOBAL)|SET (LOCKS|FLAGS|NAMES|ENTITIES)|RAISE ENTITY|CONVERT KEY)$/;
/** These cannot be taken for an operand that is missing. */
const NO_OPERAND = /^(RESULT|FAILED|MAPPED|REPORTED)$/;

export function isEml(cursor: AbapCursor): boolean {
  return (
    BEGINNING.test(`${cursor.peek().upper} ${cursor.peek(1).upper}`) &&
    cursor.peek(2).spaced &&
    !/^(FROM|INDEX|TRANSPORTING)$/.test(cursor.peek(2).upper) &&
    !(cursor.is('MODIFY') && cursor.tokens.length === 2)
  );
}

function input(cursor: AbapCursor, variant: VariantName): Operand {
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
  if (!cursor.peek().spaced) cursor.reject(cursor.peek(-1), 'missing_blank', 'This "(" must be followed by a blank.');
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
  const fillsCid = mayFillCid && cursor.accept('AUTO FILL CID');
  const whole = variant === 'READ IMPORT' ? 'ALL FIELDS' : 'SET FIELDS';
  const at = cursor.peek();
  const form = cursor.expectOne(fillsCid ? 'WITH' : 'FROM', ...(variant === 'DELETE' ? [] : ['FIELDS', whole]));
  const fields = form === 'FIELDS' ? fieldList(cursor, isCall) : [];
  if (form.endsWith('FIELDS') && mayFillCid && !fillsCid) cursor.accept('AUTO FILL CID');
  if (form.endsWith('FIELDS')) cursor.expect('WITH');
  const selection = isCall && form.endsWith('FIELDS') ? at : undefined;
  return { ...head, selection, fields: isCall ? [] : fields, operands: [input(cursor, variant)] };
}

function call(cursor: AbapCursor, at: Token, kind: 'ACTION' | 'FUNCTION'): Request {
  const parsed = request(cursor, { at, member: cursor.name(`the ${kind.toLowerCase()}`) }, `${kind} IMPORT`);
  if (cursor.accept('REQUEST')) parsed.operands.push(input(cursor, `${kind} REQUEST`));
  if (kind === 'FUNCTION' ? cursor.expect('RESULT') : cursor.accept('RESULT'))
    parsed.operands.push(output(cursor, `${kind} RESULT`));
  return parsed;
}

function modification(cursor: AbapCursor, statement: EmlStatement): Request {
  const at = cursor.peek();
  const word = cursor.expectOne('CREATE', 'UPDATE', 'DELETE', 'EXECUTE');
  const association = word === 'CREATE' && cursor.accept('BY') ? parseAssociation(cursor) : undefined;
  const parsed = word === 'EXECUTE' ? call(cursor, at, 'ACTION') : request(cursor, { at, association }, word);
  if (statement.mode?.name === 'AUGMENTING' && cursor.accept('RELATING TO'))
    statement.reads.push(parseOperand(cursor), cursor.expect('BY') && parseExpression(cursor));
  return parsed;
}

function retrieval(cursor: AbapCursor): Request {
  const at = cursor.peek();
  if (cursor.accept('EXECUTE')) return call(cursor, at, 'FUNCTION');
  const association = cursor.accept('BY') && parseAssociation(cursor);
  const parsed = request(cursor, { at, association }, 'READ IMPORT');
  const take = (word: string | undefined): void => {
    if (word) parsed.operands.push(output(cursor, word === 'LINK' ? 'READ LINK' : 'READ RESULT'));
  };
  const first = cursor.expectOne('RESULT', ...(association ? ['LINK'] : []));
  take(first);
  if (association) take(cursor.acceptOne(first === 'LINK' ? 'RESULT' : 'LINK'));
  return parsed;
}

function inquiry(cursor: AbapCursor, { verb }: EmlStatement, only: string | undefined): Request {
  const at = cursor.peek();
  const isGlobal = only?.startsWith('GLOBAL');
  if (isGlobal && verb === 'GET PERMISSIONS' && cursor.is('FROM'))
    cursor.reject(at, 'permission_keys', `ONLY ${only} asks about no instance. Leave FROM out.`);
  const keys = cursor.accept('FROM') && input(cursor, 'PERMISSIONS KEY');
  const asked = cursor.expect('REQUEST') && input(cursor, 'PERMISSIONS REQUEST');
  const result = cursor.expect('RESULT') && output(cursor, 'PERMISSIONS RESULT');
  return { at, fields: [], operands: keys ? [keys, asked, result] : [asked, result] };
}

function responses(cursor: AbapCursor, target: Target, ...allowed: Response[]): void {
  const open = (): Response[] => allowed.filter((name) => !target.responses.some(([taken]) => taken === name));
  for (let name = cursor.acceptOne(...open()); name; name = cursor.acceptOne(...open()))
    target.responses.push([name, parseOperand(cursor)]);
}

function mode(cursor: AbapCursor, statement: EmlStatement): void {
  const at = cursor.peek();
  const name = statement.mode ? undefined : cursor.acceptOne('IN LOCAL MODE', 'PRIVILEGED', 'FORWARDING PRIVILEGED');
  if (name) statement.mode = { name, at };
}

/** `next` reads one operation. With `continues`, an entity may have several. */
function entities(cursor: AbapCursor, target: Target, next: () => Request, continues?: RegExp): void {
  do {
    const path = parsePath(cursor);
    const requests = [next()];
    while (continues?.test(cursor.peek().upper)) requests.push(next());
    // For the message only, should nothing else fit.
    for (const word of continues?.source.match(/\w+/g) ?? []) cursor.wanted(word);
    target.entities.push({ path, requests });
  } while (target.root && cursor.accept('ENTITY'));
}

function readOrModify(cursor: AbapCursor, statement: EmlStatement, target: Target): void {
  const isRead = statement.verb === 'READ';
  if (!isRead && cursor.is('AUGMENTING')) statement.mode = { name: 'AUGMENTING', at: cursor.next() };
  const isShort = cursor.expectOne('ENTITY', 'ENTITIES') === 'ENTITY';
  if (!isShort && cursor.accept('OF')) target.root = parsePath(cursor).entity;
  mode(cursor, statement);
  if (!isShort && !target.root) statement.writes.push(cursor.expect('OPERATIONS') && parseOperand(cursor));
  else {
    if (target.root) cursor.expect('ENTITY');
    if (isRead) entities(cursor, target, () => retrieval(cursor), /^(BY|EXECUTE|FROM|FIELDS|ALL)$/);
    else entities(cursor, target, () => modification(cursor, statement), /^(CREATE|UPDATE|DELETE|EXECUTE)$/);
  }
  if (statement.mode?.name !== 'AUGMENTING')
    responses(cursor, target, 'FAILED', 'REPORTED', ...(isRead ? [] : (['MAPPED'] as const)));
}

/** GET PERMISSIONS and SET LOCKS have a short, a long and a dynamic form. */
function threeForms(cursor: AbapCursor, statement: EmlStatement, target: Target, next: () => Request): void {
  if (cursor.accept('OF')) target.root = parsePath(cursor).entity;
  if (target.root && statement.verb !== 'SET LOCKS') mode(cursor, statement);
  if (target.root ? cursor.expect('ENTITY') : cursor.accept('ENTITY')) entities(cursor, target, next);
  else if (statement.verb === 'SET LOCKS') statement.reads.push(parseExpression(cursor));
  else statement.writes.push(cursor.expect('OPERATIONS') && parseOperand(cursor));
  responses(cursor, target, 'FAILED', 'REPORTED');
}

function permissions(cursor: AbapCursor, statement: EmlStatement, target: Target): void {
  const scopes = ['GLOBAL', 'INSTANCE'].flatMap((scope) => [`${scope} FEATURES`, `${scope} AUTHORIZATION`, scope]);
  let only: string | undefined;
  mode(cursor, statement);
  if (cursor.accept('ONLY')) {
    if (cursor.is('(')) statement.reads.push(parseNamedOrDynamic(cursor, 'a scope'));
    else only = cursor.expectOne(...scopes, 'FEATURES', 'AUTHORIZATION');
  }
  mode(cursor, statement);
  threeForms(cursor, statement, target, () => inquiry(cursor, statement, only));
}

function commit(cursor: AbapCursor, statement: EmlStatement, target: Target): void {
  if (cursor.accept('END')) return;
  cursor.accept('BEGIN');
  cursor.accept('IN SIMULATION MODE');
  if (cursor.accept('RESPONSES')) {
    if (cursor.accept('OF')) statement.reads.push(parseExpression(cursor));
    responses(cursor, target, 'FAILED', 'REPORTED');
    return;
  }
  while (cursor.accept('RESPONSE OF')) {
    const each: Target = { root: parsePath(cursor).entity, entities: [], responses: [] };
    statement.targets.push(each);
    responses(cursor, each, 'FAILED', 'REPORTED');
  }
}

function flagsAndNames(cursor: AbapCursor, statement: EmlStatement): void {
  statement.writes.push(parseOperand(cursor));
  cursor.expect(statement.verb === 'SET FLAGS' ? 'FROM NAMES' : 'FROM FLAGS');
  statement.reads.push(parseExpression(cursor));
  if (!cursor.accept('MAPPING')) return;
  if (cursor.expectOne('TYPE', 'LIKE') === 'LIKE') statement.reads.push(parseOperand(cursor));
  else statement.typeName = parseTypeName(cursor, 'a type');
}

function keyConversion(cursor: AbapCursor, statement: EmlStatement, target: Target): void {
  cursor.expect('OF');
  if (cursor.is('(')) statement.reads.push(parseNamedOrDynamic(cursor, 'an entity'));
  else target.entities.push({ path: parsePath(cursor), requests: [] });
  cursor.expect('FROM');
  if (!cursor.is('TO', 1)) cursor.accept('TEMPORARY');
  statement.reads.push(parseExpression(cursor));
  statement.writes.push(cursor.expect('TO') && parseOperand(cursor));
}

export function parseEml(cursor: AbapCursor): EmlStatement {
  const at = cursor.next();
  const isAccess = at.upper === 'READ' || at.upper === 'MODIFY';
  const verb = isAccess ? at.upper : `${at.upper} ${cursor.next().upper}`;
  cursor.since(754, at, 'EML');
  const target: Target = { entities: [], responses: [] };
  const statement: EmlStatement = { kind: 'Eml', at, verb, targets: [target], reads: [], writes: [] };
  const from = (variant: VariantName, member?: Token): Request => ({
    at: cursor.expect('FROM'),
    member,
    fields: [],
    operands: [input(cursor, variant)],
  });
  if (isAccess) readOrModify(cursor, statement, target);
  else if (verb === 'COMMIT ENTITIES') commit(cursor, statement, target);
  else if (verb === 'SET LOCKS') threeForms(cursor, statement, target, () => from('KEY OF'));
  else if (verb === 'SET FLAGS' || verb === 'SET NAMES') flagsAndNames(cursor, statement);
  else if (verb === 'CONVERT KEY') keyConversion(cursor, statement, target);
  else if (verb === 'SET ENTITIES') {
    target.root = cursor.expect('OF') && parsePath(cursor).entity;
    cursor.expectOne('BLOCKED', 'UNBLOCKED');
  } else if (verb === 'RAISE ENTITY') {
    const path = cursor.expect('EVENT') && parsePath(cursor, '~!');
    target.entities.push({ path, requests: [from('EVENT', path.member)] });
  } else if (at.upper === 'GET') {
    if (verb === 'GET GLOBAL') cursor.expect('FEATURES');
    permissions(cursor, statement, target);
  } else if (verb !== 'ROLLBACK ENTITIES') {
    cursor.index = 1;
    cursor.stop('ENTITIES');
  }
  return statement;
}
