// A data definition as it is written.

import type { Typing } from '../../dictionary/typing.js';
import type { Association, Entity } from '../../model/entity.js';
import { AGGREGATES } from '../../model/sql/functions.js';
import type { Annotation } from '../../parsing/annotations.js';
import type { Fault } from '../../parsing/cursor.js';
import type { Span, Token } from '../../parsing/token.js';

/** What stands in square brackets. */
export interface Filter {
  at: Span;
  condition?: Expression;
  toMany?: boolean;
  /** Whether the cardinality is written so. */
  inWords: boolean;
  joinType?: Token;
  where?: Token;
}

export interface Step {
  name: Token;
  arguments?: { name: Token; value: Expression }[];
  filter?: Filter;
}

export interface Path {
  kind: 'path';
  at: Span;
  steps: [Step, ...Step[]];
}

export interface Call {
  kind: 'call';
  at: Span;
  name: Token;
  operands: Expression[];
  /** Of those operands that are passed with =>. */
  names: (Token | undefined)[];
  distinct: boolean;
  /** What follows AS. */
  type?: Typing;
  preserves?: Token;
}

export interface Operation {
  kind: 'arithmetic' | 'comparison' | 'logic' | 'case';
  at: Span;
  /** The first one, where there are several. */
  operator: string;
  /** All that stand between the operands of a calculation. */
  operators?: string[];
  operands: Expression[];
  /** Those operands of a CASE that are its results. */
  results?: Expression[];
  /** The result behind ELSE. */
  otherwise?: Expression;
  /** Of LIKE. */
  escape?: Token;
}

/** `token` is left out for an enumerated constant and for NULL. */
export interface Literal {
  kind: 'literal';
  at: Span;
  token?: Token;
  isNegative?: boolean;
  isNull?: boolean;
  type?: Typing;
  constant?: { type?: Token; name: Token };
  /** Of a fixed value. */
  domain?: Token;
}

export interface Variable {
  kind: 'parameter' | 'session';
  at: Span;
  name: Token;
  hasColon?: boolean;
}

export type Expression = Path | Call | Operation | Literal | Variable;

export interface Redirection {
  role: Association['role'];
  target: Token;
}

export interface AssociationDefinition {
  name: Token;
  target: Token;
  role: Association['role'];
  toMany: boolean;
  /** The source's part of a cardinality that is written in words; empty where only the target has one. */
  inWords?: string;
  on?: Expression;
  defaultFilter?: Expression;
}

/** An entry of an element or parameter list. It has a value or a type, unless it is a star. */
export interface Item {
  at: Span;
  annotations: Annotation[];
  /** Left out for a star, and for an expression without an alias. */
  name?: Token;
  value?: Expression;
  type?: Typing;
  /** The sources whose columns a star stands for: the one that it names, or all. */
  star?: Token | 'all';
  key?: boolean;
  virtual?: boolean;
  hasAlias?: boolean;
  isLocalized?: boolean;
  redirection?: Redirection;
}

export interface Source {
  path: Path;
  name: Token;
  /** As the entity of an access rule, which is passed no parameters. */
  needsNoArguments?: boolean;
  /** Its alias follows without AS. */
  lacksAs?: boolean;
}

export interface Join {
  kind: string;
  cardinality?: Span;
  on?: Expression;
  /** Those of both sides. */
  sources: Source[];
}

export interface Select {
  at: Span;
  /** What joins it to the branch before. */
  operator?: string;
  isDistinct?: boolean;
  sources: Source[];
  joins: Join[];
  /** What else reads the sources: the additions of a hierarchy. */
  conditions: Expression[];
  associations: AssociationDefinition[];
  /** A projection's REDEFINE ASSOCIATION. */
  redefinitions: Item[];
  items: Item[];
  where?: Expression;
  groupBy?: Expression[];
  having?: Expression;
  /** It has elements that are not listed, such as those of an aspect. */
  isOpen?: boolean;
}

export interface Hierarchy {
  association: Path;
  /** In the order in which they are written, each by its keywords and with its operands. */
  additions: { keywords: string; at: Span; operands: Expression[] }[];
}

export interface Definition {
  kind: Entity['kind'];
  annotations: Annotation[];
  /** Of an extension, the entity that it extends. Left out when the header has a fault. */
  name?: Token;
  isExtension: boolean;
  isRoot: boolean;
  isTransient?: boolean;
  contract?: string;
  nameList?: Token[];
  parameters: Item[];
  /** Several for a union. An entity that only declares its elements has one without sources. */
  selects: Select[];
  /** A table function's class and method. */
  implementation?: [Token, Token];
  hierarchy?: Hierarchy;
  faults: Fault[];
}

export function newSelect(at: Span): Select {
  return { at, sources: [], joins: [], conditions: [], associations: [], redefinitions: [], items: [] };
}

export function pathOf(name: Token): Path {
  return { kind: 'path', at: name, steps: [{ name }] };
}

export function lastStep({ steps }: Path): Step {
  return steps.at(-1) ?? steps[0];
}

/** The expression and all within it, but for the filters and arguments of paths. */
export function partsOf(expression: Expression | undefined, enters = (_: Expression): boolean => true): Expression[] {
  if (!expression) return [];
  const inner = 'operands' in expression && enters(expression) ? expression.operands : [];
  return [expression, ...inner.flatMap((operand) => partsOf(operand, enters))];
}

export function pathsOf(expression: Expression | undefined, enters?: (expression: Expression) => boolean): Path[] {
  return partsOf(expression, enters).filter((each) => each.kind === 'path');
}

export function isComparison(expression: Expression): expression is Operation {
  return expression.kind === 'comparison';
}

/** Whether it names an element of the same list, through $projection. */
export function isReuse(expression: Expression): boolean {
  return expression.kind === 'path' && expression.steps[0].name.upper === '$PROJECTION';
}

export function isAggregate(expression: Expression): boolean {
  return expression.kind === 'call' && AGGREGATES.test(expression.name.upper);
}
