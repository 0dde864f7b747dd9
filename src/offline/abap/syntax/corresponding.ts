// What stands between the parentheses of CORRESPONDING.

import type { Token } from '../../parsing/token.js';
import { isNamed } from './arguments.js';
import type { Head } from './constructors.js';
import type { AbapCursor } from './cursor.js';
import { openParenthesis, parseExpression, parseKeyValue, parseOperand, parsePath } from './expressions.js';
import { acceptKeyword } from './iterations.js';
import type { Expression, KeyValue, Mapping } from './nodes.js';

function acceptDiscarding(cursor: AbapCursor): Token | undefined {
  const first = cursor.accept('DISCARDING DUPLICATES');
  if (first) cursor.since(751, cursor.from(first), 'DISCARDING DUPLICATES');
  return first;
}

function parseMapping(cursor: AbapCursor): Mapping {
  const mapping: Mapping = { pairs: [], except: [] };
  const parsePair = (): Mapping['pairs'][number] => {
    const target = parsePath(cursor, 'a component');
    cursor.expect('=');
    const isDefault = (): boolean =>
      cursor.is('DEFAULT') && !cursor.is('=', 2) && acceptKeyword(cursor, 'DEFAULT', 758);
    if (isDefault()) return { target, fallback: parseExpression(cursor) };
    return {
      target,
      source: parsePath(cursor, 'a component'),
      fallback: isDefault() ? parseExpression(cursor) : undefined,
    };
  };
  mapping.discarding = acceptDiscarding(cursor);
  mapping.entity = cursor.acceptOne('MAPPING FROM ENTITY', 'MAPPING TO ENTITY');
  if (mapping.entity || !cursor.accept('MAPPING'))
    mapping.control = cursor.acceptOne('USING CONTROL', 'CHANGING CONTROL');
  else
    do {
      if (cursor.accept('(')) {
        mapping.pairs.push({ ...parsePair(), nested: cursor.nested(() => parseMapping(cursor)) });
        cursor.close(')');
      } else mapping.pairs.push({ ...parsePair(), discarding: acceptDiscarding(cursor) });
    } while (cursor.is('(') || isNamed(cursor));
  if (cursor.accept('EXCEPT *')) mapping.exceptsAll = true;
  else if (cursor.accept('EXCEPT'))
    do mapping.except.push(parsePath(cursor, 'a component'));
    while (cursor.peek().kind === 'word');
  return mapping;
}

export function parseCorresponding(cursor: AbapCursor, head: Head): Expression {
  let base: Expression | undefined;
  const take = (word: string, since?: number): Token | undefined =>
    acceptKeyword(cursor, word, since) ? cursor.peek(-1) : undefined;
  let [exact, deep] = [take('EXACT'), take('DEEP')];
  const isAppending = take('APPENDING', 756) !== undefined;
  deep ??= take('DEEP');
  exact ??= take('EXACT');
  if (acceptKeyword(cursor, 'BASE', 740.08) || (isAppending && cursor.is('('))) {
    openParenthesis(cursor);
    base = parseExpression(cursor);
    cursor.close(')');
  }
  const value = parseOperand(cursor);
  const lookup = cursor.accept('FROM') && parseOperand(cursor);
  let key: Expression | undefined;
  const values: KeyValue[] = [];
  if (lookup) {
    cursor.expect('USING');
    if (acceptKeyword(cursor, 'KEY')) key = parsePath(cursor, 'the name of a key');
    do values.push(parseKeyValue(cursor));
    while (isNamed(cursor));
  }
  const mapping = parseMapping(cursor);
  return { kind: 'corresponding', ...head, exact, deep, base, value, lookup, key, values, mapping };
}
