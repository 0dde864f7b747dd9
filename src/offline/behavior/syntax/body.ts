// The statements between an entity's braces.
import { GENERAL } from '../../diagnostics/explanations.js';
import type { Token } from '../../parsing/token.js';
import { BEHAVIOR } from '../explanations.js';
import type { BdlCursor } from './cursor.js';
import { association, callable, determineAction, event, reuse, STANDARD, standard, triggered } from './operations.js';
import { sideEffect } from './side-effects.js';
import { type EntityBehavior, type Keywords, type Mapping, newOperation } from './tree.js';

const CHARACTERISTICS = [
  'READONLY : UPDATE',
  'READONLY : CREATE',
  'READONLY',
  'MANDATORY : CREATE',
  'MANDATORY : EXECUTE',
  'MANDATORY',
  'FEATURES : INSTANCE',
  'NUMBERING : MANAGED',
  'SUPPRESS',
  'NOTRIGGER : WARN',
  'NOTRIGGER',
  'MODIFY',
  'HIERARCHY-INDEX',
  'RECOMMENDATIONS',
  'READ ONLY',
];
const CHANGE_OPTIONS = ['NONE', 'KEY', 'DATA'];
const ORDERED = ['INTERNAL', 'STATIC', 'DEFAULT', 'FACTORY'];
const QUALIFIERS = [...ORDERED, 'DRAFT', 'REPEATABLE', 'MANAGED', 'UNMANAGED', 'EXTEND'];

export function implementation(cursor: BdlCursor, needsUnique = false): Token {
  const name = cursor.name('a class');
  if (needsUnique) cursor.expect('UNIQUE');
  else cursor.accept('UNIQUE');
  return name;
}

function mapping(cursor: BdlCursor, keywords: Keywords): Mapping {
  const type = cursor.name('a type');
  const control = cursor.accept('CONTROL') && cursor.name('a type');
  const isCorresponding = cursor.keyword(keywords, 'CORRESPONDING');
  if (isCorresponding) cursor.keyword(keywords, 'EXTENSIBLE');
  const except = isCorresponding && cursor.accept('EXCEPT') ? cursor.names('a field') : [];
  const pairs: Mapping['pairs'] = [];
  const pair = (): void => {
    const prefix = cursor.is('=', 2) ? cursor.acceptOne('PARAMETER', 'SUB') : undefined;
    if (prefix === 'SUB') keywords.set(prefix, cursor.peek(-1));
    const own = cursor.name('a field');
    const other = cursor.expect('=') && cursor.name('a component');
    const flag = cursor.is('=', 1) ? undefined : cursor.accept('CONTROL') && cursor.name('a component');
    if (flag && !control)
      cursor.note(flag, GENERAL.syntax, `This needs "control …" behind "mapping for ${type.text}".`);
    pairs.push({ own: prefix === 'PARAMETER' ? undefined : own, other, control: flag });
    cursor.semicolon();
  };
  if (isCorresponding) cursor.blockOrSemicolon(pair);
  else cursor.block(pair);
  return { type, control, keywords, except, pairs };
}

function changeDocuments(cursor: BdlCursor): void {
  cursor.expect('(');
  do {
    cursor.expectOne(...STANDARD);
    cursor.expect(':');
    cursor.expectOne(...CHANGE_OPTIONS);
  } while (cursor.accept(','));
  cursor.expect(')');
  cursor.semicolon();
}

function alternativeKey(cursor: BdlCursor, { operations }: EntityBehavior): void {
  cursor.acceptOne('PURE', 'SECONDARY');
  const key = newOperation('key', cursor.expect('KEY') && cursor.newName());
  operations.push(key);
  cursor.block(() => {
    key.fields.push(...cursor.names('a field'));
    cursor.semicolon();
  });
}

function qualifiers(cursor: BdlCursor): Keywords {
  const keywords: Keywords = new Map();
  for (let word = cursor.keyword(keywords, ...QUALIFIERS, 'SAVE'); word; ) {
    if (word === 'SAVE' && cursor.is('(')) cursor.options(keywords, ['FINALIZE', 'ADJUSTNUMBERS']);
    const [before, at] = [word, cursor.peek()];
    word = cursor.keyword(keywords, ...QUALIFIERS, 'SAVE');
    if (word && ORDERED.includes(word) && ORDERED.indexOf(word) < ORDERED.indexOf(before))
      cursor.note(at, GENERAL.syntax, `"${at.text}" stands before "${before.toLowerCase()}".`);
  }
  return keywords;
}

/** What may begin with INTERNAL, STATIC and the like. */
function qualified(cursor: BdlCursor, entity: EntityBehavior): void {
  const { operations } = entity;
  const keywords = qualifiers(cursor);
  const isPlain = [...keywords.keys()].every((each) => each === 'INTERNAL');
  if (isPlain && cursor.acceptOne(...STANDARD)) operations.push(standard(cursor, keywords, operations));
  else if (cursor.keyword(keywords, 'DETERMINE') && cursor.expect('ACTION'))
    determineAction(cursor, keywords, operations);
  else if (cursor.keyword(keywords, 'COPY', 'REORDER') ? cursor.expect('ACTION') : cursor.accept('ACTION'))
    callable(cursor, 'action', keywords, operations);
  else if (cursor.keyword(keywords, 'KEY')) {
    const basis = cursor.accept('(') ? [cursor.name('a key'), cursor.expect(')')][0] : cursor.name('a key');
    cursor.expect('FUNCTION');
    callable(cursor, 'function', keywords, operations).basis = basis;
  } else if (cursor.keyword(keywords, 'RECOMMENDATION') ? cursor.expect('FUNCTION') : cursor.accept('FUNCTION'))
    callable(cursor, 'function', keywords, operations);
  else if (cursor.accept('EVENT')) event(cursor, keywords, operations);
  else if (cursor.keyword(keywords, 'DEEP') ? cursor.expect('MAPPING FOR') : cursor.accept('MAPPING FOR'))
    entity.mappings.push(mapping(cursor, keywords));
  else {
    cursor.keyword(keywords, 'ANCESTOR', 'ASCENDING', 'DESCENDING');
    cursor.expect('ASSOCIATION');
    association(cursor, keywords, operations);
  }
}

function group(cursor: BdlCursor, entity: EntityBehavior, inner: () => void): void {
  const { groups, classes, mappings, operations, fieldControls } = entity;
  const members = (): Keywords[] => [...operations, ...fieldControls].map(({ keywords }) => keywords);
  if (!entity.keywords.has('GROUP')) entity.keywords.set('GROUP', cursor.peek(-1));
  const [name, outside, before] = [cursor.newName(), mappings.length, new Set(members())];
  if (groups.push(name) === 1 && classes[0])
    cursor.note(classes[0], BEHAVIOR.behavior_pool, 'With groups, each group names its class, and the entity none.');
  classes.push(cursor.expect('IMPLEMENTATION IN CLASS') && implementation(cursor, cursor.isStrict));
  cursor.block(inner);
  for (const each of members()) if (!before.has(each)) entity.grouped.add(each);
  for (const at of [...mappings.slice(outside).map(({ type }) => type), ...groups.slice(groups.indexOf(name) + 1)])
    cursor.note(at, GENERAL.syntax, 'A mapping or a group cannot stand in a group.');
}

export function statement(cursor: BdlCursor, entity: EntityBehavior): void {
  const { operations } = entity;
  const inner = (): void => cursor.nested(() => statement(cursor, entity));
  const keywords: Keywords = new Map();
  cursor.annotations();
  if (cursor.accept('FIELD')) {
    cursor.options(keywords, CHARACTERISTICS);
    entity.fieldControls.push({ keywords, fields: cursor.names('a field') });
    cursor.semicolon();
  } else if (cursor.keyword(keywords, 'USE')) reuse(cursor, keywords, operations);
  else if (cursor.accept('DETERMINATION')) triggered(cursor, 'determination', operations);
  else if (cursor.accept('VALIDATION')) triggered(cursor, 'validation', operations);
  else if (cursor.keyword(entity.keywords, 'SIDE EFFECTS')) cursor.block(() => sideEffect(cursor, entity.sideEffects));
  else if (cursor.accept('GROUP')) group(cursor, entity, inner);
  else if (cursor.accept('INSTANCE HIERARCHY') && cursor.unchecked('a hierarchy')) cursor.blockOrSemicolon(inner);
  else if (cursor.is('DEFINE') && !cursor.is('BEHAVIOR', 1) && cursor.next()) alternativeKey(cursor, entity);
  else if (cursor.is('CHANGEDOCUMENTS') && cursor.next()) changeDocuments(cursor);
  // A group names these two to say which class implements them.
  else if (entity.groups.length > 0 && cursor.acceptOne('READ', 'LOCK')) cursor.semicolon();
  else qualified(cursor, entity);
}
