// Standard operations, actions, functions, triggers, events and associations, and their reuse.
import { GENERAL } from '../../diagnostics/explanations.js';
import { BEHAVIOR } from '../explanations.js';
import type { BdlCursor } from './cursor.js';
import { type Keywords, newOperation, type Operation, type Typing } from './tree.js';

const OPTIONS = [
  'FEATURES : INSTANCE',
  'FEATURES : GLOBAL',
  'PRECHECK',
  'AUTHORIZATION : NONE',
  'AUTHORIZATION : UPDATE',
  'AUTHORIZATION : GLOBAL',
  'AUTHORIZATION : INSTANCE',
  'LOCK : NONE',
  'AUGMENT',
];
const LONGEST_ABBREVIATION = 16;
export const STANDARD = ['CREATE', 'UPDATE', 'DELETE'];

function options(cursor: BdlCursor, keywords: Keywords): void {
  if (cursor.is('(')) cursor.options(keywords, OPTIONS);
}

function named(cursor: BdlCursor, kind: Operation['kind'], keywords: Keywords, all: Operation[]): Operation {
  options(cursor, keywords);
  const operation = newOperation(kind, cursor.newName(), keywords);
  all.push(operation);
  cursor.external();
  return operation;
}

function cardinality(cursor: BdlCursor, { keywords }: Operation): void {
  keywords.set('CARDINALITY', cursor.expect('['));
  const least = cursor.expectOne('0', '1', '*');
  const hasRange = least === '0' ? cursor.expect('..') : least === '1' && cursor.accept('..');
  if ((hasRange && cursor.expectOne('1', '*') === '*') || least !== '1') keywords.set('[0..*]', cursor.peek(-1));
  cursor.expect(']');
}

function typing(cursor: BdlCursor, form: Typing['form']): Typing {
  const name = cursor.accept('$SELF') ?? cursor.name('a type');
  if (name.upper === '$SELF' && form !== 'flat')
    cursor.note(name, BEHAVIOR.operation_signature, `$self stands alone. Leave "${form}" out.`);
  return { form, name };
}

function parameter(cursor: BdlCursor, operation: Operation): void {
  const phrase = cursor.acceptOne('PARAMETER', 'DEEP PARAMETER', 'DEEP TABLE PARAMETER');
  const form = phrase === 'PARAMETER' ? 'flat' : phrase === 'DEEP PARAMETER' ? 'deep' : 'deep table';
  if (phrase) operation.parameter = typing(cursor, form);
}

function result(cursor: BdlCursor, operation: Operation): void {
  const phrase = cursor.is('RESULT EXTERNAL') ? undefined : cursor.acceptOne('RESULT', 'DEEP RESULT');
  if (!phrase) return;
  cursor.keyword(operation.keywords, 'SELECTIVE');
  if (!operation.keywords.has('USE')) cardinality(cursor, operation);
  operation.result = typing(cursor, phrase === 'DEEP RESULT' ? 'deep' : cursor.accept('ENTITY') ? 'entity' : 'flat');
  cursor.external();
}

/** The end of an operation that may have a function for default values. */
function defaults(cursor: BdlCursor, owner: Operation, all: Operation[], isByAssociation = false): void {
  cursor.blockOrSemicolon(() => {
    const at = cursor.expect('DEFAULT FUNCTION');
    // That of a create by association is named like that of an action.
    const isOfCreate = owner.kind === 'standard' && !isByAssociation;
    const isNamed = !isOfCreate || cursor.peek().kind === 'word';
    const name = isNamed ? cursor.newName() : { ...at, text: 'GetDefaultsForCreate', upper: 'GETDEFAULTSFORCREATE' };
    const external = isOfCreate ? undefined : cursor.external();
    if (isOfCreate && name.upper !== 'GETDEFAULTSFORCREATE')
      cursor.note(name, BEHAVIOR.operation_signature, 'The default function of "create" is GetDefaultsForCreate.');
    for (const each of [name, external])
      if (each && !/^'?(\/\w+\/)?GetDefaultsFor/i.test(each.text))
        cursor.note(each, BEHAVIOR.operation_signature, 'The name of a default function begins with GetDefaultsFor.');
    owner.keywords.set('WITH DEFAULTS', at);
    const operation = newOperation('function', name, new Map([['DEFAULT FUNCTION', at]]));
    all.push(isByAssociation ? operation : { ...operation, owner });
    cursor.semicolon();
  });
}

/** The cursor stands behind the operation's keyword. */
export function standard(cursor: BdlCursor, keywords: Keywords, all: Operation[], isByAssociation = false): Operation {
  const operation = newOperation('standard', cursor.peek(-1), keywords);
  options(cursor, keywords);
  if (operation.name.upper === 'CREATE') defaults(cursor, operation, all, isByAssociation);
  else cursor.semicolon();
  return operation;
}

export function callable(
  cursor: BdlCursor,
  kind: 'action' | 'function',
  keywords: Keywords,
  all: Operation[],
): Operation {
  const operation = named(cursor, kind, keywords, all);
  if (keywords.has('DRAFT')) {
    while (cursor.keyword(keywords, 'OPTIMIZED', 'WITH ADDITIONAL IMPLEMENTATION'));
  }
  parameter(cursor, operation);
  if (keywords.has('FACTORY') && cursor.is('[')) cardinality(cursor, operation);
  else result(cursor, operation);
  defaults(cursor, operation, all);
  return operation;
}

export function determineAction(cursor: BdlCursor, keywords: Keywords, all: Operation[]): void {
  const { assigned } = named(cursor, 'action', keywords, all);
  cursor.keyword(keywords, 'EXTENSIBLE');
  cursor.blockOrSemicolon(() => {
    const kind = cursor.expectOne('DETERMINATION', 'VALIDATION') === 'VALIDATION' ? 'validation' : 'determination';
    if (cursor.is('(')) cursor.options(new Map(), ['ALWAYS']);
    do {
      const first = cursor.name();
      assigned.push(cursor.accept('~') ? { kind, entity: first, name: cursor.name() } : { kind, name: first });
    } while (cursor.accept(','));
    cursor.semicolon();
  });
}

export function triggered(cursor: BdlCursor, kind: 'determination' | 'validation', all: Operation[]): void {
  const operation = newOperation(kind, cursor.newName());
  all.push(operation);
  if (!cursor.keyword(operation.keywords, 'ON SAVE', ...(kind === 'validation' ? [] : ['ON MODIFY']))) cursor.stop();
  cursor.block(() => {
    if (!cursor.keyword(operation.keywords, ...STANDARD) && cursor.expect('FIELD'))
      operation.fields.push(...cursor.names('a field'));
    cursor.semicolon();
  });
}

export function event(cursor: BdlCursor, keywords: Keywords, all: Operation[]): void {
  const operation = named(cursor, 'event', keywords, all);
  if (keywords.has('MANAGED')) operation.basis = cursor.expect('ON') && cursor.name('an event');
  parameter(cursor, operation);
  cursor.keyword(keywords, 'FOR SIDE EFFECTS');
  cursor.semicolon();
}

function associationMember(cursor: BdlCursor, owner: Operation, all: Operation[]): void {
  const keywords: Keywords = new Map([...owner.keywords].filter(([key]) => key === 'USE' || key === 'INTERNAL'));
  if (cursor.keyword(owner.keywords, 'WITH DRAFT', 'WITH DEPENDENT DRAFT', 'WITH CASCADING DELETE')) {
    cursor.semicolon();
    return;
  }
  if (cursor.accept('INTERNAL')) keywords.set('INTERNAL', cursor.peek(-1));
  if (owner.create && cursor.is('CREATE'))
    cursor.note(cursor.peek(), GENERAL.stated_twice, '"create" is stated twice.');
  if (cursor.accept('CREATE')) owner.create = standard(cursor, keywords, all, true);
  else if (cursor.keyword(keywords, 'LINK', 'UNLINK') && cursor.expect('ACTION')) {
    named(cursor, 'action', keywords, all);
    options(cursor, keywords);
    cursor.semicolon();
  } else if (cursor.keyword(keywords, 'INVERSE') && cursor.expect('FUNCTION'))
    callable(cursor, 'function', keywords, all);
  else cursor.stop();
}

export function association(cursor: BdlCursor, keywords: Keywords, all: Operation[]): void {
  if (cursor.is('(')) cursor.options(keywords, ['MANDATORY : EXECUTE']);
  const operation = newOperation('association', cursor.name('an association'), keywords);
  all.push(operation);
  if (cursor.accept('ABBREVIATION')) operation.alias = cursor.newName(LONGEST_ABBREVIATION);
  cursor.keyword(keywords, 'WITHOUT RESPONSE');
  cursor.keyword(keywords, 'WITH HIERARCHY');
  if (cursor.accept('USING') && cursor.unchecked('an entity') && cursor.acceptOne('\\', '~'))
    cursor.unchecked('a name');
  cursor.blockOrSemicolon(() => associationMember(cursor, operation, all));
}

/** The cursor stands behind USE. */
export function reuse(cursor: BdlCursor, keywords: Keywords, all: Operation[]): void {
  if (cursor.acceptOne(...STANDARD)) all.push(standard(cursor, keywords, all));
  else if (cursor.accept('ASSOCIATION')) association(cursor, keywords, all);
  else {
    const kind = cursor.expectOne('ACTION', 'FUNCTION', 'EVENT', 'KEY').toLowerCase() as Operation['kind'];
    const operation = named(cursor, kind, keywords, all);
    for (let start = -1; start < cursor.index; ) {
      start = cursor.index;
      parameter(cursor, operation);
      result(cursor, operation);
      if (!operation.alias && cursor.accept('AS')) operation.alias = cursor.newName();
      if (cursor.is('RESULT EXTERNAL')) keywords.set('RESULT EXTERNAL', cursor.expect('RESULT'));
      cursor.external();
    }
    cursor.semicolon();
  }
}
