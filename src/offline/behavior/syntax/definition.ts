// The header of a behavior definition, and the characteristics of its entities.

import { GENERAL } from '../../diagnostics/explanations.js';
import { parseSource } from '../../parsing/ddl-source.js';
import type { Part } from '../../parsing/token.js';
import { BEHAVIOR } from '../explanations.js';
import { implementation, statement } from './body.js';
import { BdlCursor } from './cursor.js';
import type { Definition, EntityBehavior, Keywords, Kind } from './tree.js';

export const DEPENDENCIES = ['LOCK', 'AUTHORIZATION', 'ETAG', 'CHANGEDOCUMENTS'];
const SWITCHES = [
  'WITH DRAFT',
  'USE DRAFT',
  'USE SIDE EFFECTS',
  'WITH HIERARCHY',
  'WITH CROSS ASSOCIATIONS',
  'WITH MANAGED INSTANCE FILTER',
  'WITH COLLABORATIVE DRAFT',
  'USE COLLABORATIVE DRAFT',
  'WITH BOPF DRAFT',
  'USE RECOMMENDATIONS',
];
export const EXTENSION_POINTS = [
  'WITH VALIDATIONS ON SAVE',
  'WITH DETERMINATIONS ON SAVE',
  'WITH DETERMINATIONS ON MODIFY',
  'WITH ADDITIONAL SAVE',
];
const NAMING = ['PERSISTENT TABLE', 'DRAFT TABLE', 'QUERY', 'ETAG MASTER', 'TOTAL ETAG'];
const FOLLOWS: Record<string, string[]> = { 'TOTAL ETAG': ['LOCK MASTER', 'UNMANAGED'], QUERY: ['DRAFT TABLE'] };

function saving(cursor: BdlCursor, keywords: Keywords): boolean {
  if (!cursor.keyword(keywords, 'WITH ADDITIONAL SAVE', 'WITH UNMANAGED SAVE')) return false;
  while (cursor.keyword(keywords, 'AND CLEANUP', 'WITH FULL DATA'));
  return true;
}

function dependency(cursor: BdlCursor, { keywords, named }: EntityBehavior): boolean {
  const kinds: Keywords = new Map();
  if (cursor.is('(')) cursor.options(kinds, DEPENDENCIES);
  else if (!cursor.keyword(kinds, ...DEPENDENCIES)) return false;
  cursor.expect('DEPENDENT');
  const by = cursor.accept('BY') && cursor.name('an association');
  // The oldest form names the fields: lock dependent ( own = master ).
  if (!by && cursor.is('=', 2) && cursor.accept('(')) {
    do named.set(`FIELD ${named.size}`, cursor.name('a field'));
    while (cursor.expect('=') && cursor.unchecked('a field') && cursor.accept(','));
    cursor.expect(')');
  }
  for (const [kind, at] of kinds) {
    if (keywords.has(`${kind} DEPENDENT`))
      cursor.note(at, GENERAL.stated_twice, `"${at.text} dependent" is stated twice.`);
    keywords.set(`${kind} DEPENDENT`, at);
    if (by) named.set(`${kind} DEPENDENT`, by);
  }
  return true;
}

function characteristic(cursor: BdlCursor, entity: EntityBehavior): boolean {
  const { keywords } = entity;
  const last = [...keywords.keys()].at(-1);
  const at = cursor.peek();
  const naming = cursor.keyword(keywords, ...NAMING);
  const before = FOLLOWS[naming ?? ''];
  if (before && !before.includes(last ?? ''))
    cursor.note(at, BEHAVIOR.draft, `"${naming?.toLowerCase()}" stands right behind "${before[0]?.toLowerCase()}".`);
  if (naming) entity.named.set(naming, cursor.name());
  else if (cursor.keyword(keywords, 'LOCK MASTER')) cursor.keyword(keywords, 'UNMANAGED');
  else if (
    cursor.keyword(keywords, 'AUTHORIZATION MASTER') ||
    (cursor.is('AUTHORIZATION (') && cursor.keyword(keywords, 'AUTHORIZATION'))
  )
    cursor.options(keywords, ['GLOBAL', 'INSTANCE', 'NONE']);
  else if (cursor.keyword(keywords, 'CHANGEDOCUMENTS MASTER')) {
    while (cursor.acceptOne('ASYNCHRONOUS', 'UTC', 'FOR PERSISTENT TABLES'));
    cursor.expect('(');
    cursor.unchecked('a change document object');
    cursor.expect(')');
  } else if (entity.classes.length === 0 && cursor.accept('IMPLEMENTATION IN CLASS'))
    entity.classes.push(implementation(cursor, cursor.isStrict));
  else if (cursor.keyword(keywords, 'USING')) entity.using = cursor.name('an entity');
  // The oldest form is "etag field".
  else if (cursor.is('ETAG') && !cursor.is('DEPENDENT', 1) && !cursor.is('BY', 2) && cursor.keyword(keywords, 'ETAG'))
    entity.named.set('ETAG MASTER', cursor.name('a field'));
  else
    return (
      cursor.keyword(
        keywords,
        'USE ETAG',
        'EXTENSIBLE',
        'EARLY NUMBERING',
        'LATE NUMBERING IN PLACE',
        'LATE NUMBERING',
        'WITH CONTROL',
      ) !== undefined ||
      saving(cursor, keywords) ||
      dependency(cursor, entity)
    );
  return true;
}

function entityBehavior(cursor: BdlCursor, form: EntityBehavior['form'], { entities }: Definition): void {
  const entity: EntityBehavior = {
    name: cursor.name('an entity'),
    form,
    keywords: new Map(),
    named: new Map(),
    classes: [],
    groups: [],
    grouped: new Set(),
    operations: [],
    fieldControls: [],
    mappings: [],
    sideEffects: [],
  };
  entities.push(entity);
  if (form === 'scalar') {
    entity.named.set('FIELD', cursor.expect('FIELD') && cursor.name('a field'));
    cursor.accept(';');
    return;
  }
  if (form === 'define' && cursor.accept('ALIAS')) entity.alias = cursor.newName();
  if (form === 'define') cursor.external();
  cursor.wanted('{');
  while (characteristic(cursor, entity));
  cursor.block(() => statement(cursor, entity));
}

function authorizationObjects(cursor: BdlCursor): void {
  cursor.block(() => {
    if (cursor.peek().kind === 'literal') cursor.next();
    else cursor.unchecked('an authorization object');
    cursor.semicolon();
  });
}

function authorizationContext(cursor: BdlCursor, { contexts, keywords }: Definition): boolean {
  if (cursor.accept('DEFINE AUTHORIZATION CONTEXT')) {
    keywords.set('DEFINE AUTHORIZATION CONTEXT', cursor.peek(-3));
    contexts.push(cursor.newName());
    const disables = cursor.accept('FOR DISABLE');
    if (disables) keywords.set('FOR DISABLE', disables);
    // Each of these is assigned once in the whole definition.
    if (disables) cursor.options(keywords, ['MODIFY', 'READ', 'SAVE : EARLY', 'SAVE : LATE']);
  } else if (!cursor.keyword(keywords, 'DEFINE OWN AUTHORIZATION CONTEXT', 'EXTEND OWN AUTHORIZATION CONTEXT'))
    return false;
  if (cursor.keyword(keywords, 'BY PRIVILEGED MODE') && !cursor.accept('AND')) cursor.semicolon();
  else authorizationObjects(cursor);
  return true;
}

function strictMode(cursor: BdlCursor): number {
  cursor.isStrict = true;
  if (!cursor.accept('(')) return 1;
  const version = cursor.expectKind('number', 'a version');
  if (!/^[12]$/.test(version.text)) cursor.note(version, BEHAVIOR.strict_mode, 'Strict mode has the versions 1 and 2.');
  cursor.expect(')');
  return Number(version.text);
}

function headerStatement(cursor: BdlCursor, definition: Definition): void {
  const { keywords } = definition;
  const at = cursor.peek();
  if (saving(cursor, new Map())) {
    const advice =
      definition.kind === 'managed'
        ? 'Write it behind "managed", before the first semicolon, or behind the name of an entity.'
        : 'Only a managed behavior has it: leave it out.';
    cursor.reject(cursor.from(at), GENERAL.syntax, `This is no statement of its own. ${advice}`);
  }
  const word = cursor.keyword(keywords, 'STRICT', 'EXTENSIBLE', 'WITH PRIVILEGED MODE', 'AUXILIARY CLASS', ...SWITCHES);
  if (word === 'STRICT') definition.strict = strictMode(cursor);
  else if (word === 'AUXILIARY CLASS')
    do cursor.unchecked('a class');
    while (cursor.accept(','));
  else if (word === 'USE DRAFT') cursor.keyword(keywords, 'AS DEPENDENT');
  else if (word === 'WITH HIERARCHY') cursor.keyword(keywords, 'LIKE ENTITY');
  else if (word === 'WITH PRIVILEGED MODE') {
    if (cursor.keyword(keywords, 'DISABLING') && (!cursor.keyword(keywords, 'BASE CONTEXT') || cursor.accept('AND')))
      definition.disabled = cursor.name('an authorization context');
  } else if (word === 'EXTENSIBLE') {
    if (cursor.keyword(keywords, 'WITH FRIENDS'))
      do cursor.unchecked('an extension');
      while (cursor.accept(','));
    cursor.blockOrSemicolon(() => {
      const at = cursor.peek();
      keywords.set(`EXTENSIBLE ${cursor.expectOne(...EXTENSION_POINTS)}`, at);
      cursor.semicolon();
    });
    return;
  } else if (!word && cursor.accept('SAVE AFTER'))
    do cursor.unchecked('a business object');
    while (cursor.accept(','));
  else if (!word) {
    keywords.set('FOREIGN ENTITY', cursor.expect('FOREIGN ENTITY'));
    definition.foreign.push({ name: cursor.name('an entity'), alias: cursor.accept('ALIAS') && cursor.newName() });
  }
  cursor.semicolon();
}

function firstStatement(cursor: BdlCursor, definition: Definition): void {
  const { keywords } = definition;
  cursor.annotations();
  if (cursor.is('IMPLEMENTATION')) cursor.keyword(keywords, 'IMPLEMENTATION');
  definition.at = cursor.peek();
  const kind = cursor.expectOne('MANAGED', 'UNMANAGED', 'PROJECTION', 'INTERFACE', 'ABSTRACT', 'EXTENSION');
  definition.kind = kind.toLowerCase() as Kind;
  if (kind === 'MANAGED') cursor.keyword(keywords, 'BY BOPF');
  if (keywords.has('BY BOPF') && cursor.peek().kind === 'word' && !cursor.is('IMPLEMENTATION'))
    cursor.unchecked('a business object');
  if (kind === 'EXTENSION' && cursor.accept('USING INTERFACE')) definition.using = cursor.name('an interface');
  else if (kind === 'EXTENSION') cursor.keyword(keywords, 'FOR PROJECTION', 'FOR ABSTRACT');
  saving(cursor, keywords);
  // The oldest form is "implementation unmanaged in class".
  if (cursor.accept('IMPLEMENTATION IN CLASS') ?? (keywords.has('IMPLEMENTATION') && cursor.accept('IN CLASS')))
    definition.classes.push(implementation(cursor, true));
  saving(cursor, keywords);
  cursor.semicolon();
}

export function parseBehavior(part: Part): Definition {
  const definition: Definition = {
    keywords: new Map(),
    strict: 0,
    classes: [],
    foreign: [],
    contexts: [],
    skipped: [],
    entities: [],
    faults: [],
  };
  const { entities, faults } = definition;
  const cursor = new BdlCursor(part, faults);
  const topStatement = (): void => {
    cursor.annotations();
    const phrase = cursor.acceptOne('DEFINE BEHAVIOR FOR', 'EXTEND BEHAVIOR FOR', 'SCALAR ENTITY');
    if (phrase) entityBehavior(cursor, phrase.slice(0, 6).toLowerCase() as EntityBehavior['form'], definition);
    else if (authorizationContext(cursor, definition)) return;
    else if (entities.length === 0) headerStatement(cursor, definition);
    else cursor.stop();
  };
  const resumes = (): boolean => cursor.is('BEHAVIOR FOR', 1);
  const whole = (): void => {
    firstStatement(cursor, definition);
    while (!cursor.atEnd)
      if (cursor.is(';')) cursor.next();
      else cursor.recover(topStatement, (fault) => faults.push(fault), resumes);
  };
  cursor.recover(
    whole,
    (fault) => faults.push(fault),
    () => false,
  );
  definition.skipped = cursor.skipped;
  // This adds nothing, but replaces the faults if a bracket that is not closed explains them.
  if (faults.length > 0) parseSource(part, faults, (plain) => (plain.index = plain.tokens.length));
  return definition;
}
