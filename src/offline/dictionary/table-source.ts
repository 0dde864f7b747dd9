// DEFINE TABLE, DEFINE STRUCTURE and EXTEND TYPE.
import { annotation, annotations } from '../parsing/annotations.js';
import type { Cursor } from '../parsing/cursor.js';
import { expectSemicolon, members, name, parseSource } from '../parsing/ddl-source.js';
import type { Part, Token } from '../parsing/token.js';
import { DICTIONARY } from './explanations.js';
import type { Field, ForeignKey, TableDefinition } from './table-definition.js';
import { typing } from './typing.js';

function pair(cursor: Cursor): ForeignKey['pairs'][number] {
  const [field, partner]: [Token, Token[]] = [name(cursor), []];
  cursor.expect('=');
  if (/literal|number/.test(cursor.peek().kind)) cursor.next();
  else
    do partner.push(name(cursor));
    while (cursor.accept('.'));
  return { field, partner };
}

function cardinality(cursor: Cursor): void {
  const first = cursor.peek();
  let text = '';
  while (cursor.peek().kind === 'number' || /^(\.\.|[*,])$/.test(cursor.peek().text)) text += cursor.next().text;
  if (!/^(1|0\.\.1|[01]\.\.\*)?(,(1|0\.\.1|[01]\.\.\*)?)?$/.test(text))
    cursor.reject(first, DICTIONARY.foreign_key, 'A cardinality is written as [0..*,1], with 1, 0..1, 1..* and 0..*.');
  cursor.expect(']');
}

/** Takes one foreign key or value help, or its removal. */
function inputCheck(cursor: Cursor, owner?: Field): boolean {
  if (cursor.acceptOne('REMOVE FOREIGN KEY', 'REMOVE VALUE HELP')) return true;
  const kind = cursor.acceptOne('WITH FOREIGN KEY', 'WITH VALUE HELP');
  if (!kind) return false;
  if (cursor.accept('[')) cardinality(cursor);
  const key: ForeignKey = { table: name(cursor), pairs: [] };
  if (cursor.accept('WHERE'))
    do key.pairs.push(pair(cursor));
    while (cursor.accept('AND'));
  if (owner && kind === 'WITH FOREIGN KEY') owner.foreignKey = key;
  return true;
}

/** EXTEND changes the input checks of a field that is defined elsewhere. */
function extensions(cursor: Cursor): void {
  for (annotations(cursor); cursor.accept('EXTEND'); annotations(cursor)) {
    name(cursor);
    cursor.expect(':');
    while (inputCheck(cursor));
  }
}

function field(cursor: Cursor): Field | undefined {
  const notes = annotations(cursor);
  const isKeyword = (word: string): boolean => cursor.is(word) && !cursor.is(':', 1);
  if (isKeyword('EXTEND')) {
    extensions(cursor);
    expectSemicolon(cursor);
    return undefined;
  }
  const key = isKeyword('KEY') && Boolean(cursor.next());
  const label = isKeyword('INCLUDE') ? undefined : name(cursor);
  if (label) cursor.expect(':');
  const include = Boolean(cursor.accept('INCLUDE'));
  const reference = cursor.accept('REFERENCE TO') && ('either' as const);
  const type = { ...typing(cursor), reference };
  const made: Field = { name: label?.upper ?? '', at: label ?? type.at, key, type, include, annotations: notes };
  for (;;) {
    if (include && cursor.accept('WITH SUFFIX')) made.suffix = cursor.next().upper;
    else if (cursor.accept('NOT NULL')) made.notNull = true;
    else if (cursor.is('BOXED')) made.boxed = cursor.next();
    else if (!inputCheck(cursor, made)) break;
  }
  if (include) extensions(cursor);
  expectSemicolon(cursor);
  const unit =
    annotation(notes, 'SEMANTICS.AMOUNT.CURRENCYCODE') ?? annotation(notes, 'SEMANTICS.QUANTITY.UNITOFMEASURE');
  if (unit?.value) {
    const [column = '', table = ''] = unit.value.text.split('.').reverse();
    made.reference = { table, field: column, at: unit.value.at };
  }
  return made;
}

export function parseTable(part: Part): TableDefinition {
  const table: TableDefinition = { name: '', at: { part, start: 0, end: 0 }, isTable: false, fields: [], faults: [] };
  parseSource(part, table.faults, (cursor) => {
    const notes = annotations(cursor);
    table.annotations = notes;
    table.category = annotation(notes, 'ABAPCATALOG.ENHANCEMENT.CATEGORY')?.value?.text;
    table.isTemporary = annotation(notes, 'ABAPCATALOG.TABLECATEGORY')?.value?.text === 'GLOBAL_TEMPORARY';
    if (cursor.accept('EXTEND TYPE')) {
      table.appendsTo = name(cursor).upper;
      cursor.expect('WITH');
    } else {
      cursor.expect('DEFINE');
      table.isTable = cursor.expectOne('TABLE', 'STRUCTURE', 'TYPE') === 'TABLE';
    }
    const stated = name(cursor);
    [table.name, table.at] = [stated.upper, stated];
    members(cursor, table.faults, field, table.fields);
  });
  return table;
}
