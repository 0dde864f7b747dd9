// The syntax tree of expressions and conditions. The members marked "found" are filled in by the walk.

import type { BuiltInFunction } from '../../model/built-in-functions.js';
import type { ClassSymbol, Method, Parameter, Signature, TypeSymbol, Variable } from '../../model/symbols.js';
import type { LiteralValue } from '../../model/types/literals.js';
import { type Table, type Type, UNKNOWN } from '../../model/types/type.js';
import type { Span, Token } from '../../parsing/token.js';

interface Operand<Kind extends string> {
  kind: Kind;
  at: Span;
  /** Found. Read it with `typeOf`. */
  type?: Type;
  /** Found: the table, where it has a header line and so stands for either. */
  withHeader?: Table;
  /** Found: the type of the target or formal parameter that it goes to. */
  expected?: Type;
}

export type Literal = Operand<'literal'> & LiteralValue;

export interface Template extends Operand<'template'> {
  embedded: { value: Expression; options: { name: Token; value: Expression }[] }[];
}

export interface Name extends Operand<'name'> {
  name: Token;
  /** Found. */
  variable?: Variable;
}

/** `base-name`, `base->name` or `base=>name`. */
export interface Selection extends Operand<'component' | 'attribute' | 'static'> {
  base: Expression;
  name: Token;
  /** Found. */
  variable?: Variable;
  typeSymbol?: TypeSymbol;
}

/** `base->*`, `base[]`, or a step along a mesh. */
export interface Step extends Operand<'dereference' | 'body' | 'path'> {
  base: Expression;
}

/** `(name)`, alone or behind a selector. */
export interface Dynamic extends Operand<'dynamic'> {
  base?: Expression;
  selector?: string;
  name: Expression;
}

export interface Substring extends Operand<'substring'> {
  base: Expression;
  offset?: Expression;
  length?: Expression;
}

export interface KeyValue {
  kind?: undefined;
  component: Expression;
  value: Expression;
}

export interface TableRow extends Operand<'row'> {
  base: Expression;
  key?: Expression;
  index?: Expression;
  values: KeyValue[];
}

export type Section = 'EXPORTING' | 'IMPORTING' | 'CHANGING' | 'RECEIVING' | 'TABLES' | 'EXCEPTIONS';

export interface Argument {
  section: Section;
  name?: Token;
  value: Expression;
  /** Found. */
  formal?: Parameter;
}

/** Arguments with what they are passed to. It is not parsed, but made by the walk for each kind of call. */
export interface Invocation {
  kind: 'invocation';
  /** The name of what is called. */
  at: Span;
  /** As a sentence names it: `method "run"`. */
  title: string;
  callee: 'method' | 'constructor' | 'event' | 'function_module' | 'form';
  signature: Signature;
  arguments: Argument[];
}

export interface Call extends Operand<'call'> {
  /** A name, a selection, or something dynamic. */
  callee: Expression;
  arguments: Argument[];
  /** Found. */
  method?: Method;
  builtIn?: BuiltInFunction;
  position?: 'statement' | 'condition' | 'operand';
}

/** Operands with arithmetic, string or bit operators between them; one operand with a sign or in parentheses. */
export interface Operation extends Operand<'operation'> {
  operands: Expression[];
  operators: Token[];
}

/** The argument of `xsdbool` and its kin. */
export interface Truth extends Operand<'truth'> {
  condition: Condition;
}

export interface Inline extends Operand<'inline'> {
  keyword: 'DATA' | 'FINAL' | 'FIELD-SYMBOL';
  name: Token;
}

/** A name of LET, INIT or FOR. */
export interface Helper {
  name: Token;
  value?: Expression;
  typeName?: Expression;
  /** Found. */
  type?: Type;
}

export interface RowRange {
  key?: Expression;
  /** The operands of FROM, TO and STEP. */
  bounds: Expression[];
  step?: Expression;
  where?: Condition;
}

/** One key, or named parts. A part without a value is GROUP SIZE or GROUP INDEX. */
export type GroupKey = Expression | { name: Token; value?: Expression }[];

export type Iteration =
  | { kind: 'counting'; counter: Helper; next?: Expression; condition: Condition; helpers: Helper[] }
  | ({ kind: 'rows'; row: Token; table: Expression; ofGroup: boolean; index?: Token; helpers: Helper[] } & RowRange & {
        group?: { name?: Token; key: GroupKey; withoutMembers?: Token };
      });

/** What stands between the parentheses of VALUE or NEW, or of one of their rows. */
export interface Content {
  kind: 'content';
  at: Span;
  helpers: Helper[];
  base?: Expression;
  iterations: Iteration[];
  items: (KeyValue | Content)[];
  value?: Expression;
  /** OPTIONAL or DEFAULT behind a table expression. */
  fallback?: Expression | 'optional';
  lines?: RowRange & { table: Expression };
  /** Found: what it builds. */
  type?: Type;
  isRow?: boolean;
}

interface Constructor<Kind extends string> extends Operand<Kind> {
  operator: Token;
  /** Left out for "#". */
  typeName?: Expression;
  helpers: Helper[];
}

export interface Construction extends Constructor<'value' | 'new'> {
  content: Content;
  /** Found, for NEW of a class. */
  class?: ClassSymbol;
}

export interface Conversion extends Constructor<'conv' | 'exact' | 'cast' | 'ref'> {
  value?: Expression;
  fallback?: Content['fallback'];
}

export interface Mapping {
  pairs: { target: Expression; source?: Expression; fallback?: Expression; nested?: Mapping; discarding?: Token }[];
  /** DISCARDING DUPLICATES before it. */
  discarding?: Token;
  except: Expression[];
  exceptsAll?: boolean;
  /** The additions that take the mapping from a behavior definition. */
  entity?: 'MAPPING FROM ENTITY' | 'MAPPING TO ENTITY';
  control?: 'USING CONTROL' | 'CHANGING CONTROL';
}

export interface Corresponding extends Constructor<'corresponding'> {
  base?: Expression;
  value: Expression;
  exact?: Token;
  deep?: Token;
  /** The table behind FROM, with what follows USING. */
  lookup?: Expression;
  key?: Expression;
  values: KeyValue[];
  mapping: Mapping;
}

export interface Throw extends Operand<'throw'> {
  className: Expression;
  /** The operands of the addition MESSAGE. */
  message: Expression[];
  arguments: Argument[];
  /** Found. */
  class?: ClassSymbol;
}

export interface Choice extends Constructor<'cond' | 'switch'> {
  subject?: Expression;
  branches: { condition?: Condition; values: Expression[]; helpers: Helper[]; result: Expression }[];
}

export interface Assignment {
  kind: 'Assignment';
  at: Span;
  targets: Expression[];
  operator: Token;
  value: Expression;
}

export interface Reduction extends Constructor<'reduce'> {
  accumulators: Helper[];
  iterations: Iteration[];
  steps: Assignment[];
}

export interface Filter extends Constructor<'filter'> {
  table: Expression;
  key?: Expression;
  filterTable?: Expression;
  filterKey?: Expression;
  where: Condition;
}

export type Expression =
  | Literal
  | Template
  | Name
  | Selection
  | Step
  | Dynamic
  | Substring
  | TableRow
  | Call
  | Operation
  | Truth
  | Inline
  | Construction
  | Conversion
  | Corresponding
  | Throw
  | Choice
  | Reduction
  | Filter;

/** `right` has two operands for BETWEEN, and any number for IN with a list. */
export interface Comparison {
  kind: 'comparison';
  at: Span;
  left: Expression;
  operator: Token;
  right: Expression[];
}

/** Without `test`, a predicate function, a predicative method call or a dynamic condition. */
export interface Predicate {
  kind: 'predicate';
  at: Span;
  operand: Expression;
  test?: 'INITIAL' | 'BOUND' | 'ASSIGNED' | 'SUPPLIED' | 'REQUESTED' | 'INSTANCE OF';
  className?: Expression;
}

export interface Junction {
  kind: 'junction';
  at: Span;
  operands: Condition[];
  /** AND, OR, EQUIV, NOT, or an opening parenthesis. */
  operators: Token[];
}

export type Condition = Comparison | Predicate | Junction;

/** Made by the walk for each operand that a statement changes. */
export interface Write {
  kind: 'write';
  at: Span;
  target: Expression;
}

/** Made by the walk for each value that gives a new variable its type. */
export interface Inference {
  kind: 'inference';
  value: Expression;
}

/** Made by the walk wherever a value goes into something that has a type. */
export interface Transfer {
  kind: 'transfer';
  at: Span;
  source?: Expression;
  from: Type;
  to: Type;
  /** As a sentence names the two. */
  titles: () => [source: string, target: string];
  /** `row`: into a table by its key. `alias`: a field symbol or reference comes to point at it. */
  mode: 'conversion' | 'downcast' | 'row' | 'alias';
}

/** The type that the walk found. */
export function typeOf(node: { type?: Type } | undefined): Type {
  return node?.type ?? UNKNOWN;
}

/** Whether it names a data object or is a literal, so that nothing has to be calculated. */
export function isDataObject(node: Expression): boolean {
  switch (node.kind) {
    case 'literal':
    case 'name':
    case 'static':
    case 'inline':
      return true;
    case 'dynamic':
    case 'component':
    case 'attribute':
    case 'dereference':
    case 'body':
    case 'substring':
      return !node.base || isDataObject(node.base);
    default:
      return false;
  }
}

export function hasTableExpression(node: Expression): boolean {
  if (node.kind === 'row' || node.kind === 'path') return true;
  return node.kind !== 'corresponding' && 'base' in node && node.base !== undefined && hasTableExpression(node.base);
}

/** Whether its type, if generic, is so by a declaration rather than for lack of a better one. */
export function isStored({ kind }: Expression): boolean {
  return kind === 'name' || kind === 'dereference' || kind === 'row';
}

/** What the addition EXACT of MOVE and COMPUTE stands for. */
export function exactly(operator: Token, value: Expression): Conversion {
  return { kind: 'exact', at: value.at, operator, helpers: [], value };
}
