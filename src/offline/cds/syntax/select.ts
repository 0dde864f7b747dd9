// SELECT and PROJECTION ON: sources, element lists and clauses.

import { typing } from '../../dictionary/typing.js';
import { annotations } from '../../parsing/annotations.js';
import type { Cursor, Fault } from '../../parsing/cursor.js';
import { bracketed, expectSeparator, name, separated } from '../../parsing/ddl-source.js';
import { startsLine, type Token } from '../../parsing/token.js';
import { CDS } from '../explanations.js';
import { associationDefinition, redirection } from './associations.js';
import { cardinalityInWords, condition, expression, freeName, isReserved, path } from './expressions.js';
import { type Item, lastStep, newSelect, partsOf, type Select } from './tree.js';

const BEHIND_SOURCE = /^([{);]|ON|INNER|LEFT|RIGHT|CROSS|JOIN|ASSOCIATION|COMPOSITION|WHERE|GROUP|UNION|)$/;

function alias(cursor: Cursor): Token | undefined {
  if (!cursor.accept('AS')) return undefined;
  const token = cursor.peek();
  if (isReserved(token))
    cursor.reject(token, CDS.reserved_name, `"${token.text}" is a reserved word. Choose another name.`);
  return name(cursor);
}

export function source(cursor: Cursor, select: Select): void {
  const entity = path(cursor, 'a data source');
  const next = cursor.peek();
  const lacksAs =
    next.kind === 'word' && !isReserved(next) && !cursor.is('REDEFINE') && BEHIND_SOURCE.test(cursor.peek(1).upper);
  select.sources.push({
    path: entity,
    name: alias(cursor) ?? (lacksAs ? cursor.next() : lastStep(entity).name),
    lacksAs,
  });
}

function joinOperand(cursor: Cursor, select: Select): void {
  if (cursor.accept('(')) {
    cursor.nested(() => joins(cursor, select));
    cursor.expect(')');
  } else source(cursor, select);
}

function joins(cursor: Cursor, select: Select): void {
  const first = select.sources.length;
  joinOperand(cursor, select);
  for (;;) {
    const kind = cursor.acceptOne('INNER', 'LEFT', 'RIGHT', 'CROSS');
    if (kind === 'LEFT' || kind === 'RIGHT') cursor.expect('OUTER');
    const word = cursor.peek();
    const cardinality = cardinalityInWords(cursor) === undefined ? undefined : cursor.from(word);
    if (!(kind || cardinality ? cursor.expect('JOIN') : cursor.accept('JOIN'))) return;
    cursor.nested(() => (kind === 'CROSS' ? joinOperand : joins)(cursor, select));
    const on = kind === 'CROSS' ? undefined : cursor.expect('ON') && condition(cursor);
    select.joins.push({ kind: kind ?? 'INNER', cardinality, on, sources: select.sources.slice(first) });
  }
}

/** What stands between the sources and the element list. */
export function localDefinitions(cursor: Cursor, select: Select): void {
  for (;;) {
    const association = associationDefinition(cursor);
    if (association) select.associations.push(association);
    else if (cursor.accept('REDEFINE ASSOCIATION')) {
      const value = path(cursor);
      const named = alias(cursor) ?? lastStep(value).name;
      select.redefinitions.push({
        at: value.at,
        annotations: [],
        value,
        name: named,
        redirection: redirection(cursor),
      });
    } else if (cursor.accept('BIND ASPECT')) {
      name(cursor);
      if (cursor.is('(')) bracketed(cursor, () => name(cursor) && cursor.expect('=>') && expression(cursor));
      alias(cursor);
      select.isOpen = true;
    } else return;
  }
}

/** The elements of an aspect or structure. */
export function inclusion(cursor: Cursor, select: Select): void {
  select.isOpen = true;
  cursor.expect('INCLUDE');
  separated(cursor, () => cursor.accept('*') ?? name(cursor), '.');
  if (cursor.accept('EXCLUDING')) {
    const isBraced = cursor.accept('{');
    separated(cursor, name);
    if (isBraced) cursor.expect('}');
  }
  cursor.accept('SIGNATURE ONLY');
  alias(cursor);
}

function item(cursor: Cursor, select: Select): Item | undefined {
  const notes = annotations(cursor);
  const at = cursor.peek();
  const key = Boolean(cursor.accept('KEY'));
  const made: Item = { at, annotations: notes, key };
  const leads = (keyword: string): boolean =>
    cursor.is(keyword) && cursor.peek(1).kind === 'word' && !cursor.is('AS', 1);
  if (leads('INCLUDE')) {
    inclusion(cursor, select);
    return undefined;
  }
  if (cursor.is('*') || cursor.is('. *', 1)) {
    const prefix = cursor.is('*') ? 'all' : cursor.next();
    cursor.expectOne('*', '. *');
    return { ...made, star: prefix };
  }
  if (leads('VIRTUAL') && cursor.next()) {
    made.virtual = true;
    made.name = freeName(cursor);
    cursor.expect(':');
    made.type = typing(cursor);
  } else {
    made.value = expression(cursor);
    const named = alias(cursor);
    made.hasAlias = named !== undefined;
    made.name = named ?? (made.value.kind === 'path' ? lastStep(made.value).name : undefined);
    made.isLocalized = cursor.accept(': LOCALIZED') !== undefined;
    if (!made.isLocalized && cursor.accept(':')) made.redirection = redirection(cursor);
  }
  made.annotations.push(...annotations(cursor, '@ <'));
  return made;
}

/** The index of the brace that closes the one just taken, or the end. */
function closingBrace({ tokens, index }: Cursor): number {
  for (let [at, depth] = [index, 1]; at < tokens.length; at++) {
    const text = tokens[at]?.text;
    depth += text === '{' ? 1 : text === '}' ? -1 : 0;
    if (depth === 0) return at;
  }
  return tokens.length;
}

/** After a fault it goes on at the next line that follows a comma and plainly begins an element. */
export function elementList(cursor: Cursor, select: Select, faults: Fault[]): void {
  cursor.expect('{');
  const close = closingBrace(cursor);
  const entry = (): void => {
    const made = item(cursor, select);
    if (made) select.items.push(made);
    if (cursor.is(', }')) cursor.reject(cursor.next(), CDS.trailing_comma, 'No comma follows the last element.');
    if (!cursor.is('}')) expectSeparator(cursor, ',');
  };
  const begins = (): boolean => cursor.is('@') || cursor.is('KEY') || cursor.is('AS', 1) || cursor.is('AS', 3);
  const resumes = (): boolean => cursor.index >= close || (cursor.is(',', -1) && startsLine(cursor.peek()) && begins());
  while (cursor.index < close) cursor.recover(entry, (fault) => faults.push(fault), resumes);
  cursor.index = close;
  cursor.expect('}');
}

export function clauses(cursor: Cursor, select: Select): void {
  const first = cursor.accept('WHERE') && cursor.peek();
  if (first) select.where = condition(cursor);
  const calculation = partsOf(select.where).find(({ kind, at }) => kind === 'arithmetic' && at.start === first?.start);
  if (calculation && first?.text === '(')
    cursor.reject(first, CDS.expression_place, 'WHERE cannot begin with a calculation in brackets. Put 1 * in front.');
  if (cursor.accept('GROUP BY')) select.groupBy = separated(cursor, expression);
  if (cursor.accept('HAVING')) select.having = condition(cursor);
  if (cursor.is('ORDER BY'))
    cursor.reject(cursor.peek(), CDS.order_by, 'A view has no ORDER BY. Sort where it is read.');
}

export function setOperator(cursor: Cursor): string | undefined {
  return cursor.acceptOne('UNION ALL', 'UNION', 'EXCEPT', 'INTERSECT');
}

/** Adds one SELECT for each branch. Only a classic view may list its elements before FROM. */
export function selects(cursor: Cursor, into: Select[], faults: Fault[], isClassic: boolean, first?: string): void {
  let operator = first;
  const goesOn = (): string | undefined => {
    operator = setOperator(cursor);
    return operator;
  };
  do {
    if (cursor.accept('(')) {
      cursor.nested(() => selects(cursor, into, faults, isClassic, operator));
      cursor.expect(')');
      continue;
    }
    const select = newSelect(cursor.expect('SELECT'));
    into.push(select);
    select.operator = operator;
    select.isDistinct = cursor.accept('DISTINCT') !== undefined;
    const listsFirst = isClassic && !cursor.is('FROM') && !cursor.is('FORM');
    if (listsFirst) select.items = separated(cursor, () => item(cursor, select)).filter((each) => each !== undefined);
    cursor.expect('FROM');
    joins(cursor, select);
    localDefinitions(cursor, select);
    if (!listsFirst && /^(WHERE|GROUP)$/.test(cursor.peek().upper))
      cursor.reject(cursor.peek(), CDS.foreign_syntax, 'WHERE and GROUP BY stand behind the element list.');
    if (!listsFirst) elementList(cursor, select, faults);
    clauses(cursor, select);
  } while (goesOn());
}
