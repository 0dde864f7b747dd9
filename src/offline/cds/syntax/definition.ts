// The statements of a data definition.

import { GENERAL } from '../../diagnostics/explanations.js';
import { typing } from '../../dictionary/typing.js';
import { HIERARCHY_OPTIONS } from '../../model/sql/hierarchies.js';
import { annotations } from '../../parsing/annotations.js';
import type { Cursor } from '../../parsing/cursor.js';
import { bracketed, expectSemicolon, members, name, parseSource, separated } from '../../parsing/ddl-source.js';
import type { Part } from '../../parsing/token.js';
import { associationDefinition } from './associations.js';
import { condition, expression, freeName, path, variable } from './expressions.js';
import { clauses, elementList, inclusion, localDefinitions, selects, setOperator, source } from './select.js';
import { type Definition, type Expression, type Hierarchy, type Item, newSelect, pathOf, type Select } from './tree.js';

const KINDS = {
  'VIEW ENTITY': 'view_entity',
  VIEW: 'view',
  'ABSTRACT ENTITY': 'abstract',
  'CUSTOM ENTITY': 'custom',
  'TABLE FUNCTION': 'table_function',
  'TABLE ENTITY': 'table',
  'EXTERNAL ENTITY': 'other',
  HIERARCHY: 'hierarchy',
} as const;

function sortKey(cursor: Cursor): Expression {
  const key = path(cursor);
  cursor.acceptOne('ASCENDING', 'DESCENDING');
  return key;
}

const HIERARCHY_OPERANDS: Record<string, (cursor: Cursor) => Expression[]> = {
  PERIOD: (cursor) => ['FROM', 'TO', 'VALID FROM', 'TO'].map((lead) => cursor.expect(lead) && expression(cursor)),
  DIRECTORY: (cursor) => [path(cursor), cursor.expect('FILTER BY') && condition(cursor)],
  'START WHERE': (cursor) => [condition(cursor)],
  'SIBLINGS ORDER BY': (cursor) => separated(cursor, sortKey),
  DEPTH: (cursor) => [expression(cursor)],
  NODETYPE: (cursor) => [path(cursor)],
  LOAD: (cursor) => (cursor.acceptOne('BULK', 'INCREMENTAL') ? [] : [variable(cursor) ?? cursor.stop()]),
};

function addSelect(cursor: Cursor, definition: Definition): Select {
  const select = newSelect(definition.name ?? cursor.peek());
  definition.selects.push(select);
  return select;
}

function externalName(cursor: Cursor): void {
  if (cursor.accept('EXTERNAL NAME')) cursor.next();
}

/** A parameter, or with `select` an element or association of an entity that has no source. */
function declaration(cursor: Cursor, select?: Select, isStored = false): Item {
  const notes = annotations(cursor);
  const at = cursor.peek();
  const key = Boolean(select && cursor.accept('KEY'));
  const label = freeName(cursor);
  if (select && /^(ASSOCIATION|COMPOSITION)$/.test(label.upper) && !cursor.is(':')) {
    const text = `Here the name comes first, without AS: _Name : ${label.text} […] ${label.upper === 'ASSOCIATION' ? 'to' : 'of'} Target;`;
    cursor.reject(label, GENERAL.syntax, text);
  }
  cursor.expect(':');
  const association = select && associationDefinition(cursor, label);
  if (association) select.associations.push(association);
  const content = association ? { value: pathOf(label) } : { type: typing(cursor) };
  if (isStored) {
    cursor.acceptOne('NULL', 'NOT NULL');
    externalName(cursor);
  }
  return { at, key, name: label, ...content, annotations: [...notes, ...annotations(cursor, '@ <')] };
}

function declarations(cursor: Cursor, definition: Definition): void {
  const select = addSelect(cursor, definition);
  const member = (): Item | undefined => {
    const isInclude = cursor.is('INCLUDE') && !cursor.is(':', 1);
    if (isInclude) inclusion(cursor, select);
    const made = isInclude ? undefined : declaration(cursor, select, /^(table|other)$/.test(definition.kind));
    expectSemicolon(cursor);
    return made;
  };
  members(cursor, definition.faults, member, select.items);
}

function hierarchy(cursor: Cursor, definition: Definition): void {
  const select = addSelect(cursor, definition);
  for (const phrase of ['AS PARENT CHILD HIERARCHY', '(', 'SOURCE']) cursor.expect(phrase);
  source(cursor, select);
  cursor.expect('CHILD TO PARENT ASSOCIATION');
  const { association, additions }: Hierarchy = { association: path(cursor), additions: [] };
  definition.hierarchy = { association, additions };
  select.conditions.push(association);
  while (!cursor.accept(')')) {
    const at = cursor.peek();
    const keywords = cursor.expectOne(...Object.keys(HIERARCHY_OPERANDS), ...HIERARCHY_OPTIONS);
    const operands = HIERARCHY_OPERANDS[keywords]?.(cursor) ?? [];
    additions.push({ keywords, at, operands });
    // NODETYPE, LOAD and the filter of a directory name no elements of the source.
    if (!/^(NODETYPE|LOAD)$/.test(keywords))
      select.conditions.push(...(keywords === 'DIRECTORY' ? operands.slice(0, 1) : operands));
  }
  elementList(cursor, select, definition.faults);
}

function view(cursor: Cursor, definition: Definition): void {
  cursor.expect('AS');
  if (definition.kind === 'view' || !cursor.accept('PROJECTION ON')) {
    selects(cursor, definition.selects, definition.faults, definition.kind === 'view');
    return;
  }
  definition.kind = 'projection';
  const select = addSelect(cursor, definition);
  source(cursor, select);
  localDefinitions(cursor, select);
  elementList(cursor, select, definition.faults);
  if (cursor.accept('WHERE')) select.where = condition(cursor);
}

function extension(cursor: Cursor, definition: Definition): void {
  cursor.expect('WITH');
  if (definition.kind !== 'view' && definition.kind !== 'view_entity') {
    declarations(cursor, definition);
    return;
  }
  if (definition.kind === 'view') freeName(cursor, 'the name of the extension');
  let operator: string | undefined;
  do {
    const select = addSelect(cursor, definition);
    select.operator = operator;
    localDefinitions(cursor, select);
    elementList(cursor, select, definition.faults);
    clauses(cursor, select);
    operator = setOperator(cursor);
  } while (operator);
}

function entity(cursor: Cursor, definition: Definition): void {
  const { kind } = definition;
  if (kind === 'view' && cursor.is('(')) definition.nameList = bracketed(cursor, name);
  const contract = (): void => {
    if (kind === 'view_entity' && cursor.accept('PROVIDER CONTRACT'))
      definition.contract = cursor.expectOne(
        'TRANSACTIONAL_QUERY',
        'TRANSACTIONAL_INTERFACE',
        'ANALYTICAL_QUERY',
        'SQL_QUERY',
      );
  };
  contract();
  if (cursor.accept('WITH PARAMETERS')) definition.parameters = separated(cursor, () => declaration(cursor));
  if (!definition.contract) contract();
  if (kind === 'view' || kind === 'view_entity') view(cursor, definition);
  else if (kind === 'hierarchy') hierarchy(cursor, definition);
  else {
    if (kind === 'table_function') cursor.expect('RETURNS');
    if (kind === 'other') externalName(cursor);
    declarations(cursor, definition);
  }
  if (kind === 'table_function' && cursor.expect('IMPLEMENTED BY METHOD'))
    definition.implementation = [name(cursor), cursor.expect('=>') && name(cursor)];
  if (kind === 'other' && cursor.accept('WITH FEDERATED DATA')) {
    if (cursor.expectOne('PROVIDED AT RUNTIME', 'PROVIDED BY') === 'PROVIDED BY') name(cursor);
  }
}

export function parseDefinition(part: Part): Definition {
  const definition: Definition = {
    kind: 'other',
    annotations: [],
    isExtension: false,
    isRoot: false,
    parameters: [],
    selects: [],
    faults: [],
  };
  parseSource(part, definition.faults, (cursor) => {
    definition.annotations = annotations(cursor);
    definition.isExtension = cursor.acceptOne('DEFINE', 'EXTEND') === 'EXTEND';
    if (!definition.isExtension) {
      definition.isTransient = cursor.acceptOne('WRITABLE', 'TRANSIENT') === 'TRANSIENT';
      definition.isRoot = Boolean(cursor.accept('ROOT'));
    }
    definition.kind = KINDS[cursor.expectOne(...(Object.keys(KINDS) as (keyof typeof KINDS)[]))];
    definition.name = freeName(cursor);
    (definition.isExtension ? extension : entity)(cursor, definition);
    cursor.accept(';');
  });
  return definition;
}
