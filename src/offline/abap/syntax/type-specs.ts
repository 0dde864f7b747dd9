// What follows TYPE or LIKE.

import type { Table } from '../../model/types/type.js';
import type { Span, Token } from '../../parsing/token.js';
import { type DerivedSpec, parseDerivedSpec } from '../eml/syntax/derived-specs.js';
import type { AbapCursor } from './cursor.js';
import { SYNTAX } from './explanations.js';
import { isDynamic, parseDynamic, parsePath, parseSuffixes } from './expressions.js';
import type { Expression } from './nodes.js';

export interface KeySpec {
  at: Span;
  unique?: boolean;
  /** Of a secondary key only. */
  category?: 'sorted' | 'hashed';
  name?: Token;
  alias?: Token;
  components: Expression[] | 'default' | 'empty';
}

export interface Alteration {
  at: Span;
  /** Its keywords, such as WITH INDICATORS or READER FOR ALL OTHER COLUMNS. */
  phrase: string;
  /** Of the component that it adds. */
  name?: Token;
  typeName?: Expression;
}

export interface NamedSpec {
  kind: 'named';
  at: Span;
  like: boolean;
  prefix?: 'REF TO' | 'LINE OF' | 'RANGE OF';
  name: Expression;
  /** The additions that make another structure of it. */
  alterations?: Alteration[];
}

export interface TableSpec {
  kind: 'table';
  at: Span;
  category: Table['category'];
  row?: NamedSpec;
  keys: KeySpec[];
  hasFurtherKeys: boolean;
}

export type TypeSpec = NamedSpec | TableSpec | DerivedSpec | { kind: 'any structure'; at: Span };

export function namedIn(spec: TypeSpec | undefined): NamedSpec | undefined {
  if (spec?.kind === 'table') return spec.row;
  return spec?.kind === 'named' ? spec : undefined;
}

export function keysIn(spec: TypeSpec | undefined): KeySpec[] {
  return spec?.kind === 'table' ? spec.keys : [];
}

const CATEGORIES = new Set(['STANDARD', 'SORTED', 'HASHED', 'INDEX', 'ANY']);
/** What builds a type, and so cannot stand within another. */
const INNER = ['TABLE OF', 'RANGE OF', ...[...CATEGORIES].map((category) => `${category} TABLE`)];
const KEY_ENDS = ['WITH', 'WITHOUT', 'INITIAL SIZE', 'VALUE IS', 'READ-ONLY'];
const LOB_HANDLES = ['READER FOR', 'WRITER FOR', 'LOCATOR FOR', 'LOB HANDLE FOR'];
const ALTERATIONS = ['WITH INDICATORS', 'CLIENT SPECIFIED', ...LOB_HANDLES];

/** Whether the word there is the next parameter's name, although it looks like a keyword. */
export function namesParameter(cursor: AbapCursor, ahead = 0): boolean {
  const isTyping = (at: number): boolean => cursor.is('TYPE', at) || cursor.is('LIKE', at);
  return isTyping(ahead + 1) && !isTyping(ahead + 2);
}

function parseNamed(cursor: AbapCursor, like: boolean, prefixes: NonNullable<NamedSpec['prefix']>[]): NamedSpec {
  const first = cursor.peek();
  const prefix = prefixes.find((each) => cursor.is(each));
  if (prefix) cursor.index += 2;
  const inner = INNER.find((each) => cursor.is(each));
  if (inner && !namesParameter(cursor, 1))
    cursor.reject(
      cursor.peek(),
      SYNTAX.anonymous_type,
      `${inner} cannot stand here. Declare that type with TYPES first, and name it.`,
    );
  const path = isDynamic(cursor) ? parseDynamic(cursor) : parsePath(cursor, like ? 'a data object' : 'a type');
  return { kind: 'named', like, prefix, name: like ? parseSuffixes(cursor, path) : path, at: cursor.from(first) };
}

export function parseKey(cursor: AbapCursor): KeySpec {
  const first = cursor.next();
  const uniqueness = cursor.acceptOne('UNIQUE', 'NON-UNIQUE');
  const unique = uniqueness && uniqueness === 'UNIQUE';
  const whole = cursor.acceptOne('DEFAULT KEY', 'EMPTY KEY');
  if (whole === 'EMPTY KEY') cursor.since(740.02, cursor.peek(-2), 'EMPTY KEY');
  if (whole) return { at: cursor.from(first), unique, components: whole === 'EMPTY KEY' ? 'empty' : 'default' };
  const secondary = cursor.acceptOne('SORTED', 'HASHED');
  cursor.expect('KEY');
  const isNamed = secondary !== undefined || cursor.is('COMPONENTS', 1) || cursor.is('ALIAS', 1);
  const name = isNamed ? cursor.name('the name of the key') : undefined;
  const alias = isNamed && cursor.accept('ALIAS') ? cursor.name() : undefined;
  if (isNamed) cursor.expect('COMPONENTS');
  const line = cursor.is('TABLE LINE') && cursor.accept('TABLE LINE');
  if (line) {
    const at = cursor.from(line);
    return {
      at: cursor.from(first),
      unique,
      components: [{ kind: 'name', at, name: { ...line, ...at, upper: 'TABLE_LINE' } }],
    };
  }
  const components: Expression[] = [];
  do components.push(isDynamic(cursor) ? parseDynamic(cursor) : parsePath(cursor, 'a component'));
  while (cursor.peek().kind === 'word' && !KEY_ENDS.some((phrase) => cursor.is(phrase)) && !cursor.beginsStatement());
  return {
    at: cursor.from(first),
    unique,
    category: secondary && (secondary === 'SORTED' ? 'sorted' : 'hashed'),
    name,
    alias,
    components,
  };
}

function parseTable(cursor: AbapCursor, like: boolean, isTyping: boolean): TableSpec {
  const first = cursor.peek();
  const category = (first.upper === 'TABLE' ? 'standard' : cursor.next().upper.toLowerCase()) as Table['category'];
  cursor.expect('TABLE');
  const row = cursor.accept('OF') && parseNamed(cursor, like, ['REF TO', 'LINE OF']);
  if (row && isTyping)
    cursor.reject(
      cursor.from(first),
      SYNTAX.anonymous_type,
      `A table type cannot be built here. Declare one first, as in "TYPES ty_rows TYPE ${first.upper === 'TABLE' ? 'STANDARD' : first.upper} TABLE OF ${row.at.part.text.slice(row.at.start, row.at.end)} WITH ${category === 'standard' ? 'EMPTY KEY' : 'UNIQUE KEY table_line'}.", and write TYPE ty_rows.`,
    );
  if (row && (cursor.is('LENGTH') || cursor.is('DECIMALS')))
    cursor.reject(
      cursor.peek(),
      SYNTAX.anonymous_type,
      `A row type cannot have ${cursor.peek().upper} here. Declare it with TYPES first, and name that type behind TABLE OF.`,
    );
  const keys: KeySpec[] = [];
  while (row && cursor.is('WITH') && !cursor.is('WITH HEADER') && !cursor.is('WITH FURTHER'))
    keys.push(parseKey(cursor));
  const hasFurtherKeys = cursor.is('WITH FURTHER');
  if (hasFurtherKeys || cursor.is('WITHOUT'))
    cursor.expectOne('WITH FURTHER SECONDARY KEYS', 'WITHOUT FURTHER SECONDARY KEYS');
  return { kind: 'table', at: cursor.from(first), category, row, keys, hasFurtherKeys };
}

function parseAlteration(cursor: AbapCursor): Alteration {
  const at = cursor.peek();
  const phrase = cursor.expectOne(...ALTERATIONS);
  if (LOB_HANDLES.includes(phrase)) {
    const all = cursor.accept('ALL') ? ['ALL', cursor.acceptOne('OTHER'), cursor.acceptOne('BLOB', 'CLOB')] : [];
    cursor.expect('COLUMNS');
    if (all.length === 0) cursor.skip(() => LOB_HANDLES.some((each) => cursor.is(each)));
    return { at, phrase: [phrase, ...all, 'COLUMNS'].filter(Boolean).join(' ') };
  }
  const name = cursor.name();
  if (phrase !== 'WITH INDICATORS') return { at, phrase, name };
  if (cursor.accept('AS BITFIELD')) return { at, phrase: `${phrase} AS BITFIELD`, name };
  return { at, phrase, name, typeName: cursor.accept('TYPE') && parsePath(cursor, 'a type') };
}

/** The cursor stands at TYPE or LIKE. `isTyping` is for parameters and field symbols, which can only name a type. */
export function parseTypeSpec(cursor: AbapCursor, isTyping = false): TypeSpec {
  const like = cursor.next().upper === 'LIKE';
  const first = cursor.peek();
  const derived = !like && parseDerivedSpec(cursor);
  if (derived && isTyping)
    cursor.reject(
      derived.at,
      SYNTAX.anonymous_type,
      'A derived type cannot stand here. Declare it with TYPES first, and name it.',
    );
  if (derived) return derived;
  if (cursor.is('ANY STRUCTURE') && cursor.accept('ANY STRUCTURE')) {
    if (!isTyping && cursor.accept('CONTAINING')) cursor.skip();
    return { kind: 'any structure', at: cursor.from(first) };
  }
  const isTable = CATEGORIES.has(first.upper)
    ? cursor.is('TABLE', 1) && !namesParameter(cursor, 1)
    : first.upper === 'TABLE' && cursor.peek(1).spaced && (!like || cursor.is('OF', 1));
  if (isTable) return parseTable(cursor, like, isTyping);
  const spec = parseNamed(cursor, like, ['REF TO', 'LINE OF', 'RANGE OF']);
  if (isTyping && spec.prefix === 'RANGE OF')
    cursor.reject(
      spec.at,
      SYNTAX.anonymous_type,
      'A ranges table cannot be built here. Declare its type with TYPES first, and name that.',
    );
  while (!isTyping && ALTERATIONS.some((phrase) => cursor.is(phrase)))
    spec.alterations = [...(spec.alterations ?? []), parseAlteration(cursor)];
  return spec;
}
