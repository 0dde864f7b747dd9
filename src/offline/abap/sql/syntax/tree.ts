// The syntax tree of ABAP SQL. Names given as strings are in upper case.

import { AGGREGATES } from '../../../model/sql/functions.js';
import type { Span, Token } from '../../../parsing/token.js';
import type { Rule } from '../../../rule.js';
import type { Expression, Literal } from '../../syntax/nodes.js';

export interface Parameter {
  name: Token;
  value: Term;
}

/** A data source or association, with what stands in the brackets behind it. */
export interface Step {
  name: Token;
  parameters: Parameter[];
  filter?: Term;
  /** Whether parentheses follow its name, even empty ones. */
  isCalled?: boolean;
}

export interface Column {
  kind: 'column';
  at: Span;
  /** What stands before "~". */
  source?: Token;
  path: Step[];
  name: Token;
  /** The same name as a variable, where the old syntax may mean one. */
  host?: Expression;
}

export interface Host {
  kind: 'host';
  at: Span;
  value: Expression;
  isEscaped: boolean;
}

export interface StatedType {
  name: Token;
  sizes: Term[];
}

export interface Call {
  kind: 'call';
  at: Span;
  name: Token;
  operands: Term[];
  /** Of those operands that are passed by name. */
  names: (Token | undefined)[];
  /** Behind AS. */
  type?: StatedType;
  /** What it partitions and sorts by. */
  extras: Term[];
  isWindow: boolean;
  isDistinct: boolean;
}

export interface Compound {
  kind: 'operation' | 'junction' | 'tuple';
  at: Span;
  operators: Token[];
  operands: Term[];
}

export interface Predicate {
  kind: 'predicate';
  at: Span;
  /** `=` stands for every comparison, IS for IS INITIAL, and RANGE for IN with a ranges table. */
  test: '=' | 'BETWEEN' | 'LIKE' | 'IN' | 'RANGE' | 'IS' | 'NULL' | 'EXISTS';
  /** Within an expression, where no operand is converted. */
  isInner?: boolean;
  operands: Term[];
}

export type Term =
  | Column
  | Host
  | Call
  | Compound
  | Predicate
  | { kind: 'literal'; at: Span; value: Literal; typeName?: Token }
  | { kind: 'case'; at: Span; tests: Term[]; operands: Term[] }
  | { kind: 'subquery'; at: Span; query: Query }
  | { kind: 'dynamic'; at: Span; value: Expression }
  | { kind: 'all'; at: Span; source?: Token }
  | { kind: 'keyword'; at: Span };

export interface NamedSource extends Step {
  kind: 'named';
  path: Step[];
  alias?: Token;
}

export interface Hierarchy {
  kind: 'hierarchy';
  name: Token;
  source: Source;
  join?: { source: Source; on: Term };
  association?: Token;
  /** The terms of its other additions, by their first words. */
  terms: Partial<Record<string, Term[]>>;
  measures: Item[];
  alias?: Token;
}

export type Source =
  | NamedSource
  | { kind: 'itab'; table: Host; alias?: Token }
  | { kind: 'dynamic'; value: Expression; alias?: Token }
  | Hierarchy
  | { kind: 'join'; left: Source; right: Source; on?: Term; side?: Token };

export interface Item {
  value: Term;
  alias?: Token;
}

export interface Select {
  at: Span;
  single?: Token;
  isDistinct: boolean;
  items: Item[];
  from: Source;
  /** Where USING CLIENT or CLIENT SPECIFIED stands. */
  client?: Span;
  locks?: Span;
  allEntries?: Host;
  where?: Term;
  groupBy?: Term[];
  hasGroupingSets?: boolean;
  having?: Term;
}

export interface Target {
  host: Host;
  isNew: boolean;
}

export interface Indicators {
  /** Left out where it is dynamic. */
  name?: Token;
  isBitfield: boolean;
}

export interface Into {
  at: Span;
  form: 'list' | 'row' | 'table';
  targets: Target[];
  isCorresponding: boolean;
  indicators?: Indicators;
  inPackages: boolean;
}

export interface Order {
  at: Span;
  /** Empty for PRIMARY KEY. */
  terms: Term[];
}

export interface Query {
  /** More than one with UNION, INTERSECT or EXCEPT. */
  selects: Select[];
  order?: Order;
  into?: Into;
  upTo?: Token;
  offset?: Token;
}

/** An association behind WITH ASSOCIATIONS: a new one, or one of its data sources. */
export type Exposed =
  | { name: Token; target: Source; on: Term }
  | { name: Token; source?: Token; path: Step[]; redirect?: { to: Token; via: Token } };

export interface CommonTable {
  name: Token;
  columns?: Token[];
  query: Query;
  /** What stands behind WITH HIERARCHY. */
  hierarchy?: Token;
  associations: Exposed[];
  /** Whether it exposes something that is only named at run time. */
  isDynamic?: boolean;
}

export interface Reading {
  kind: 'reading';
  tables: CommonTable[];
  /** Without selects for FETCH and CLOSE CURSOR, and where all of it is dynamic. */
  query: Query;
  /** The cursor that it opens. */
  opens?: Host;
}

export interface Change {
  kind: 'change';
  verb: Token;
  target: Source;
  /** Of MERGE. */
  using?: Source;
  rows?: { host: Host; isTable: boolean; isMapped: boolean; indicators?: Indicators };
  client?: Span;
  query?: Query;
  settings: Parameter[];
  conditions: Term[];
  /** Dynamic settings, and what DELETE sorts by. */
  others: Term[];
  /** Without FROM: the table work area is meant. */
  isShort: boolean;
}

/** What only the old syntax allows. */
export interface Laxity {
  at: Span;
  /** The first strict mode that forbids it. Left out where classes do. */
  mode?: number;
  rule: Rule;
  text: string;
}

/** Of an addition. Without a kind it only has to exist. */
export interface Operand {
  term: Term;
  kind?: 'rows' | 'client' | 'clients' | 'text' | 'cursor' | 'distance' | 'result';
}

export interface SqlStatement {
  kind: 'Sql';
  at: Span;
  /** Whether ENDSELECT or ENDWITH must close it; undefined where that cannot be told. */
  isLoop: boolean | undefined;
  body: Reading | Change;
  /** The release of the strict mode that its syntax calls for; 0 for none. */
  mode: number;
  laxities: Laxity[];
  operands: Operand[];
  /** The first words of additions that bear on all of it: DECLARE, EXPOSE, PRIVILEGED and the like. */
  options: Set<string>;
  /** With CLIENT SPECIFIED or several clients, a condition may name the client column. */
  namesClients: boolean;
  endsWithInto: boolean;
}

/** The terms directly inside, without those of a subquery. */
export function partsOf(term: Term): Term[] {
  if (term.kind === 'case') return [...term.tests, ...term.operands];
  if (term.kind === 'call') return [...term.operands, ...term.extras];
  return 'operands' in term ? term.operands : [];
}

export function contains(term: Term, test: (part: Term) => boolean): boolean {
  return test(term) || partsOf(term).some((part) => contains(part, test));
}

/** With OVER it is a window function, which groups nothing. */
export function isAggregate(term: Term): boolean {
  return term.kind === 'call' && !term.isWindow && AGGREGATES.test(term.name.upper);
}

export function isPath(term: Term): boolean {
  return term.kind === 'column' && term.path.length > 0;
}

/** What stands in its parentheses, if it is nothing else. */
export function bare(term: Term): Term {
  return (term.kind === 'operation' && term.operators.length === 0 && term.operands[0]) || term;
}

/** What the database has to calculate. */
export function isExpression(term: Term): boolean {
  return term.kind === 'operation' ? term.operators.length > 0 : /^(call|case)$/.test(term.kind) && !isAggregate(term);
}
