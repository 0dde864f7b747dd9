// The grammar of EML.
import type { Token } from '../../../parsing/token.js';
import type { AbapCursor } from '../../syntax/cursor.js';
import {
  parseExpression,
  parseNamedOrDynamic,
  parseOperand,
  parsePath as parseTypeName,
} from '../../syntax/expressions.js';
import type { Expression } from '../../syntax/nodes.js';
import type { Response, VariantName } from './derived-specs.js';
import { EML_SYNTAX } from './explanations.js';
import { type Path, parsePath } from './paths.js';
import { input, inquiry, modification, type Plain, type Request, retrieval } from './requests.js';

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
  /** Operands that have no derived type. A table of operations holds references, so it is only read. */
  reads: Plain[];
  writes: Expression[];
  typeName?: Expression;
}

const BEGINNING =
  /^((READ|MODIFY|COMMIT|ROLLBACK) (AUGMENTING|ENTITY|ENTITIES)|GET (PERMISSIONS|FEATURES|GLOBAL)|SET (LOCKS|FLAGS|NAMES|ENTITIES)|RAISE ENTITY|CONVERT KEY)$/;

const SINCE = {
  'GET PERMISSIONS': 756,
  'MODIFY AUGMENTING': 756,
  'RAISE ENTITY': 757,
  'AUTO FILL CID': 756,
  'IN SIMULATION MODE': 756,
  'SET ENTITIES': 758,
};

export function isEml(cursor: AbapCursor): boolean {
  return (
    BEGINNING.test(`${cursor.peek().upper} ${cursor.peek(1).upper}`) &&
    cursor.peek(2).spaced &&
    !/^(FROM|INDEX|TRANSPORTING)$/.test(cursor.peek(2).upper) &&
    !(cursor.is('MODIFY') && cursor.tokens.length === 2)
  );
}

function parseRoot(cursor: AbapCursor): Token {
  const { root, entity } = parsePath(cursor);
  return root ? cursor.reject(entity, EML_SYNTAX.entity_path, 'Behind OF stands only the root entity.') : entity;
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
  if (!isShort && (statement.mode ? cursor.expect('OF') : cursor.accept('OF'))) target.root = parseRoot(cursor);
  mode(cursor, statement);
  if (!isShort && !target.root)
    statement.reads.push([
      cursor.expect('OPERATIONS') && parseOperand(cursor),
      isRead ? 'ABP_BEHV_RETRIEVALS_TAB' : 'ABP_BEHV_CHANGES_TAB',
    ]);
  else {
    if (target.root) cursor.expect('ENTITY');
    const related = statement.mode?.name === 'AUGMENTING' ? statement.reads : undefined;
    if (isRead) entities(cursor, target, () => retrieval(cursor), /^(BY|EXECUTE|FROM|FIELDS|ALL)$/);
    else entities(cursor, target, () => modification(cursor, related), /^(CREATE|UPDATE|DELETE|EXECUTE)$/);
  }
  if (statement.mode?.name !== 'AUGMENTING')
    responses(cursor, target, 'FAILED', 'REPORTED', ...(isRead ? [] : (['MAPPED'] as const)));
}

/** GET PERMISSIONS and SET LOCKS have a short, a long and a dynamic form. */
function threeForms(cursor: AbapCursor, statement: EmlStatement, target: Target, next: () => Request): void {
  if (cursor.accept('OF')) target.root = parseRoot(cursor);
  if (target.root && statement.verb !== 'SET LOCKS') mode(cursor, statement);
  if (target.root ? cursor.expect('ENTITY') : cursor.accept('ENTITY')) entities(cursor, target, next);
  else if (statement.verb === 'SET LOCKS') statement.reads.push([parseExpression(cursor), 'ABP_BEHV_LOCKS_TAB']);
  else
    statement.reads.push([
      cursor.expect('OPERATIONS') && parseOperand(cursor),
      statement.verb === 'GET PERMISSIONS' ? 'ABP_BEHV_PERMISSIONS_TAB' : undefined,
    ]);
  responses(cursor, target, 'FAILED', 'REPORTED');
}

function permissions(cursor: AbapCursor, statement: EmlStatement, target: Target): void {
  const scopes = ['GLOBAL', 'INSTANCE'].flatMap((scope) => [`${scope} FEATURES`, `${scope} AUTHORIZATION`, scope]);
  let only: string | undefined;
  mode(cursor, statement);
  if (cursor.accept('ONLY')) {
    if (cursor.is('(')) statement.reads.push([parseNamedOrDynamic(cursor, 'a scope')]);
    else only = cursor.expectOne(...scopes, 'FEATURES', 'AUTHORIZATION');
  }
  mode(cursor, statement);
  threeForms(cursor, statement, target, () => inquiry(cursor, statement.verb, only));
}

function commit(cursor: AbapCursor, statement: EmlStatement, target: Target): void {
  if (cursor.accept('END')) return;
  cursor.accept('BEGIN');
  cursor.accept('IN SIMULATION MODE');
  if (cursor.accept('RESPONSES')) {
    if (cursor.accept('OF')) statement.reads.push([parseExpression(cursor), 'ABP_ENTITY_NAME_TAB']);
    responses(cursor, target, 'FAILED', 'REPORTED');
    return;
  }
  while (cursor.accept('RESPONSE OF')) {
    const each: Target = { root: parseRoot(cursor), entities: [], responses: [] };
    statement.targets.push(each);
    responses(cursor, each, 'FAILED', 'REPORTED');
  }
}

function flagsAndNames(cursor: AbapCursor, statement: EmlStatement): void {
  statement.writes.push(parseOperand(cursor));
  cursor.expect(statement.verb === 'SET FLAGS' ? 'FROM NAMES' : 'FROM FLAGS');
  statement.reads.push([parseExpression(cursor)]);
  if (!cursor.accept('MAPPING')) return;
  if (cursor.expectOne('TYPE', 'LIKE') === 'LIKE') statement.reads.push([parseOperand(cursor)]);
  else statement.typeName = parseTypeName(cursor, 'a type');
}

function keyConversion(cursor: AbapCursor, statement: EmlStatement, target: Target): void {
  cursor.expect('OF');
  if (cursor.is('(')) statement.reads.push([parseNamedOrDynamic(cursor, 'an entity')]);
  else target.entities.push({ path: parsePath(cursor), requests: [] });
  cursor.expect('FROM');
  if (!cursor.is('TO', 1)) cursor.accept('TEMPORARY');
  statement.reads.push([parseExpression(cursor)]);
  statement.writes.push(cursor.expect('TO') && parseOperand(cursor));
}

export function parseEml(cursor: AbapCursor): EmlStatement {
  const at = cursor.next();
  const isAccess = at.upper === 'READ' || at.upper === 'MODIFY';
  const verb = isAccess ? at.upper : `${at.upper} ${cursor.next().upper}`;
  cursor.since(754, at, 'EML');
  for (const [phrase, release] of Object.entries(SINCE)) {
    const found = cursor.tokens.find((_, index) => cursor.is(phrase, index - cursor.index));
    if (found) cursor.since(release, found, phrase);
  }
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
    target.root = cursor.expect('OF') && parseRoot(cursor);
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
