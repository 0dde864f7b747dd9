// The state of checking one SQL statement.

import type { Element, Entity } from '../../../model/entity.js';
import type { Type, Unknown } from '../../../model/types/type.js';
import { quoted, type Span } from '../../../parsing/token.js';
import type { Rule } from '../../../rule.js';
import { reportFirst, type Suspicion } from '../../rules/wording.js';
import type { Walk } from '../../walk/walk.js';
import { SQL } from '../explanations.js';
import { ESCAPED } from '../syntax/parser.js';
import type { Column, Host, Query, SqlStatement, Term } from '../syntax/tree.js';

/** A data source as the clauses see it. */
export interface Relation {
  /** Its alias, or else its name. */
  name: string;
  /** As a sentence names it. */
  title: string;
  columns: Element[];
  /** Set when it may have columns that are not listed. */
  open?: Unknown;
  /** Left out where its associations are not known. */
  entity?: Entity;
  client?: string;
  /** It may stand for several sources, under any names. */
  isDynamic?: boolean;
  /** An internal table. */
  table?: Type;
  /** Set for a hierarchy or a navigator: the columns that "*" reads, without those that describe the nodes. */
  content?: Element[];
  /** The associations that WITH gives it, with their targets. */
  exposed?: Map<string, Relation>;
}

export interface Names {
  relations: Relation[];
  outer?: Names;
  /** Of the select list. */
  aliases?: string[];
  allEntries?: { path: string; row: Type; isUsed: boolean };
}

export interface Use {
  column: Column;
  relation?: Relation;
}

export type Clause = 'the select list' | 'WHERE' | 'ON' | 'GROUP BY' | 'HAVING' | 'ORDER BY' | 'SET' | 'addition';

/** Where a term stands. */
export interface Place {
  check: SqlCheck;
  names: Names;
  clause: Clause;
  /** Collects the query's own columns that stand outside of aggregates. */
  loose: Use[];
  isInAggregate?: boolean;
  isInWindow?: boolean;
  /** Left out outside of the select list. */
  hasGroupingSets?: boolean;
  /** Where the old syntax takes a plain name for a variable. */
  isValue?: boolean;
  /** In a condition within an expression. */
  isInner?: boolean;
}

export interface ResultColumn {
  at: Span;
  name?: string;
  type: Type;
  term?: Term;
  /** Set for all columns of one source. */
  relation?: Relation;
}

/** Undefined where the select list is dynamic. */
export type Result = ResultColumn[] | undefined;

type QueryCheck = (check: SqlCheck, query: Query, outer?: Names) => Result;

export class SqlCheck {
  readonly walk: Walk;
  readonly statement: SqlStatement;
  readonly commonTables = new Map<string, Relation>();
  /** Those of them that a query reads. */
  readonly readTables = new Set<string>();
  /** All data sources so far. */
  readonly sources: Relation[] = [];
  /** Whether a part that is only known at run time may read one. */
  hasDynamicParts = false;
  /** Handed in, because queries and expressions hold each other. */
  readonly subquery: (query: Query, outer?: Names) => Result;
  mode: number;
  private readonly unescaped: Span[] = [];

  constructor(walk: Walk, statement: SqlStatement, checkQuery: QueryCheck) {
    this.walk = walk;
    this.statement = statement;
    this.subquery = (query, outer) => checkQuery(this, query, outer);
    this.mode = statement.mode;
  }

  place(names: Names, clause: Clause): Place {
    return { check: this, names, clause, loose: [] };
  }

  error(at: Span, rule: Rule, text: string): Unknown {
    return this.walk.error(at, rule, text);
  }

  mistyped(at: Span, text: string): Unknown {
    return this.error(at, SQL.sql_operand_type, text);
  }

  /** An error from this strict mode on, and a warning before. */
  strictly(mode: number, at: Span, rule: Rule, text: string): void {
    if (this.mode >= mode) this.error(at, rule, text);
    else this.walk.diagnostics.warning(at, rule, text);
  }

  refuseFirst(rule: Rule, suspicions: Suspicion[]): void {
    reportFirst((at, text) => this.error(at, rule, text), suspicions);
  }

  noteEscape({ at, isEscaped }: Host): void {
    if (!isEscaped) this.unescaped.push(at);
  }

  finish(): void {
    for (const { at, mode, rule, text } of this.statement.laxities)
      if (mode ? this.mode >= mode : this.walk.isInClass) this.error(at, rule, text);
    if (this.walk.language.release < ESCAPED) return;
    // The documentation has INTO as the last clause start a strict mode too, but no system confirms it.
    if (this.mode >= ESCAPED || this.statement.endsWithInto)
      for (const at of this.unescaped) this.strictly(ESCAPED, at, SQL.sql_missing_escape, escapeText(at));
  }
}

export function escapeText(at: Span): string {
  const name = quoted(at);
  return `The variable ${name} must be escaped, because this statement has the new syntax. Write @${name.slice(1, -1)}.`;
}
