// What all parts of the SQL parser share: the strict mode, host variables, lists and dynamic tokens.

import { nearest } from '../../../../common/nearest.js';
import { quoted, type Span, type Token } from '../../../parsing/token.js';
import type { AbapCursor } from '../../syntax/cursor.js';
import { SYNTAX } from '../../syntax/explanations.js';
import { isDynamic, parseDynamic, parseExpression, parseOperand } from '../../syntax/expressions.js';
import { parseLiteral } from '../../syntax/literals.js';
import type { Expression } from '../../syntax/nodes.js';
import { SQL_SYNTAX } from './explanations.js';
import type { Host, Laxity, Operand, Query, Term } from './tree.js';

/** The first strict mode: host variables have "@", and lists have commas. */
export const ESCAPED = 740.05;

const CLAUSES = [
  ...['FROM', 'INTO', 'APPENDING', 'WHERE', 'GROUP BY', 'HAVING', 'ORDER BY', 'UP TO', 'FOR ALL', 'UNION', 'INTERSECT'],
  ...['EXCEPT', '%_HINTS', 'BYPASSING BUFFER', 'PRIVILEGED ACCESS', 'CLIENT SPECIFIED', 'WHEN'],
];
/** These may also be the names of columns. */
const ADDITIONS = ['OFFSET', 'OPTIONS', 'CONNECTION'];
const KEYWORDS = [...CLAUSES, ...ADDITIONS, 'ASCENDING', 'DESCENDING'].map((phrase) => phrase.replace(/ .*/, ''));

const FOREIGN = new Map(
  Object.entries({
    ASC: 'Write ASCENDING.',
    DESC: 'Write DESCENDING.',
    LIMIT: 'Write UP TO n ROWS behind the INTO clause.',
    TOP: 'Write UP TO n ROWS behind the INTO clause.',
    FULL: 'Combine a LEFT and a RIGHT OUTER JOIN with UNION.',
    ILIKE: 'Write upper( column ) LIKE.',
    '!=': 'Write <>.',
    '==': 'Write =.',
    CP: 'Write LIKE, with % and _.',
    CS: 'Write LIKE, with % and _.',
  }),
);

export function needsParentheses(value: Expression): boolean {
  if (value.kind === 'name' || value.kind === 'inline' || value.kind === 'literal') return false;
  return (
    value.kind === 'call' || value.kind === 'row' || !('base' in value && value.base && !needsParentheses(value.base))
  );
}

export class SqlParser {
  readonly cursor: AbapCursor;
  /** Handed in, because queries and expressions hold each other. */
  readonly subquery: () => Query;
  mode: number;
  readonly laxities: Laxity[] = [];
  readonly operands: Operand[] = [];
  /** The latest addition that switches the client. */
  client: Span | undefined;
  readonly options = new Set<string>();
  namesClients = false;
  endsWithInto = false;
  private readonly hasEscapes: boolean;

  constructor(cursor: AbapCursor, subquery: (parser: SqlParser) => Query) {
    this.cursor = cursor;
    this.subquery = () => cursor.nested(() => subquery(this));
    this.mode = cursor.language.isCloud ? cursor.language.release : 0;
    this.hasEscapes = cursor.tokens.some(({ upper }) => upper === '@');
  }

  /** Syntax of this release, which also switches its strict mode on. */
  needs(release: number, at: Span, what: string, linted?: number): void {
    this.cursor.since(release, at, what, linted);
    this.mode = Math.max(this.mode, release);
  }

  /** Takes a phrase that came with this release. */
  acceptSince(release: number, phrase: string): Token | undefined {
    const first = this.cursor.accept(phrase);
    if (first) this.needs(release, this.cursor.from(first), phrase);
    return first;
  }

  /** Something is out of place from this strict mode on. */
  misplaced(mode: number, at: Span, text: string): void {
    this.laxities.push({ at, mode, rule: SQL_SYNTAX.sql_clause_order, text });
  }

  atClause(): boolean {
    return CLAUSES.some((phrase) => this.cursor.is(phrase));
  }

  foreign(at: Span, text: string): never {
    return this.cursor.reject(at, SQL_SYNTAX.sql_foreign_syntax, text);
  }

  /** Rejects a word of other SQL dialects, if one comes next. */
  refuseForeign(): void {
    const token = this.cursor.peek();
    const advice = FOREIGN.get(token.upper);
    if (advice) this.foreign(token, `ABAP SQL has no ${quoted(token)}. ${advice}`);
  }

  commas<T>(item: () => T): T[] {
    const items = [item()];
    while (this.cursor.accept(',')) items.push(item());
    return items;
  }

  /** The old syntax separates by blanks. `mayGoOn` tells whether a word without a comma before it can be an item. */
  list<T>(item: () => T, mayGoOn = (): boolean => true): T[] {
    const { cursor } = this;
    const items = [item()];
    for (;;) {
      const next = cursor.peek();
      if (cursor.accept(',')) this.needs(ESCAPED, next, 'A list with commas');
      else if (this.beginsItem() && mayGoOn()) {
        const text = `A comma is missing before ${quoted(next)}: with the new syntax of this statement, lists need commas.`;
        this.laxities.push({ at: next, mode: ESCAPED, rule: SQL_SYNTAX.sql_missing_comma, text });
      } else return items;
      items.push(item());
    }
  }

  atDynamic(): boolean {
    const { cursor } = this;
    if (!isDynamic(cursor)) return false;
    for (let ahead = cursor.closing(); ahead > 0; ahead--) if (cursor.peek(ahead).spaced) return false;
    return true;
  }

  /** `(name)`, which holds a piece of SQL at run time. */
  dynamic(): Extract<Term, { kind: 'dynamic' }> | undefined {
    if (!this.atDynamic()) return undefined;
    const value = parseDynamic(this.cursor);
    return { kind: 'dynamic', at: value.at, value };
  }

  /** A host variable or host expression, or a variable without "@". */
  host(what = 'a host variable'): Host {
    const { cursor } = this;
    const first = cursor.peek();
    const isEscaped = cursor.is('@');
    if (isEscaped) {
      this.needs(ESCAPED, cursor.next(), 'The escape character @');
      if (!cursor.peek().spaced && cursor.is('(')) {
        this.needs(750, cursor.from(first), 'A host expression', 740.05);
        cursor.index++;
        const value = cursor.nested(() => parseExpression(cursor));
        cursor.close(')');
        return { kind: 'host', at: cursor.from(first), value, isEscaped };
      }
      if (cursor.peek().spaced && !cursor.atEnd) cursor.reject(first, SYNTAX.stray_blank, 'No blank may follow "@".');
    } else if (first.kind !== 'template' && (first.kind !== 'word' || this.atClause())) cursor.stop(what);
    const value = parseOperand(cursor);
    if (value.kind === 'inline' && value.keyword === 'FIELD-SYMBOL')
      this.refuse(value.at, 'ABAP SQL declares no field symbols. Write @DATA(name).');
    if (value.kind === 'literal' && isEscaped) this.refuse(first, 'A literal takes no "@".');
    if (value.kind === 'inline') this.needs(740.08, value.at, 'An inline declaration in ABAP SQL', 740.05);
    if (needsParentheses(value))
      cursor.reject(
        value.at,
        SQL_SYNTAX.sql_host_expression,
        `${quoted(value.at)} is an ABAP expression. Put it in @( … ).`,
      );
    return { kind: 'host', at: cursor.from(first), value, isEscaped };
  }

  /** A literal or a host variable. */
  value(what = 'a literal or a host variable'): Term {
    const { kind } = this.cursor.peek();
    if (kind !== 'literal' && kind !== 'number' && !this.cursor.is('-')) return this.host(what);
    const value = parseLiteral(this.cursor);
    return { kind: 'literal', at: value.at, value };
  }

  /** The operand of an addition. */
  addition(kind?: Operand['kind']): void {
    this.operands.push({ term: this.value(), kind });
  }

  /** In the newer syntax, parentheses that group or call keep a blank from the names and numbers inside. */
  close(open: Token): void {
    const { cursor } = this;
    const first = cursor.tokens[cursor.tokens.indexOf(open) + 1];
    const isTight = cursor.touches(')') && /^(word|number)$/.test(cursor.peek(-1).kind);
    const at = cursor.expect(')');
    if (isTight || (first?.kind === 'word' && !first.spaced))
      this.laxities.push({
        at: isTight ? at : open,
        mode: ESCAPED,
        rule: SYNTAX.missing_blank,
        text: 'These parentheses need a blank inside, at both ends.',
      });
  }

  /** Additions that exclude or need each other. */
  refuse(at: Span, text: string): never {
    return this.cursor.reject(at, SQL_SYNTAX.sql_combination, text);
  }

  /** A name that is not checked, or its dynamic form. */
  nameOrDynamic(what: string): void {
    const dynamic = this.dynamic();
    if (dynamic) this.operands.push({ term: dynamic });
    else this.cursor.run(what);
  }

  /** A host variable in a place that takes no host expression. */
  variable(what: string): Host {
    const host = this.host(what);
    const text = `A host expression cannot stand here, only ${what}. Assign it to a variable first.`;
    return needsParentheses(host.value) ? this.cursor.reject(host.at, SQL_SYNTAX.sql_host_expression, text) : host;
  }

  private beginsItem(): boolean {
    const { kind, upper } = this.cursor.peek();
    if (kind !== 'word' || this.atClause() || /^(ASC|DESC)$/.test(upper)) return false;
    const after = this.cursor.peek(1);
    if (ADDITIONS.includes(upper))
      return (
        after.kind === 'end' ||
        /^(FROM|INTO|AS|=)$/.test(after.upper) ||
        (upper !== 'CONNECTION' && !this.hasEscapes && after.kind === 'word')
      );
    const isMisspelt = this.cursor.is('BY', 1) || (this.hasEscapes && nearest(upper, KEYWORDS) !== undefined);
    return (
      !isMisspelt && !(FOREIGN.has(upper) && this.cursor.peek(1).kind !== 'word' && this.cursor.peek(1).kind !== 'end')
    );
  }
}

/** A part of a word, such as what follows "~". */
export function pieceOf(token: Token, from: number, to = token.text.length): Token {
  const isInPlace = token.end - token.start === token.text.length;
  const place = isInPlace ? { start: token.start + from, end: token.start + to } : {};
  return { ...token, ...place, text: token.text.slice(from, to), upper: token.text.slice(from, to).toUpperCase() };
}
