// The hierarchy generator and the navigators.

import { HIERARCHY_OPTIONS, optionConflict } from '../../../model/sql/hierarchies.js';
import { parseSortColumns } from './calls.js';
import { parseInnerCondition } from './conditions.js';
import type { SqlParser } from './parser.js';
import { parseAlias, parseSingleSource } from './sources.js';
import { parseTerm } from './terms.js';
import type { Hierarchy, Term } from './tree.js';

/** The first words of the additions, in their order. Those with "!" are mandatory. */
const ADDITIONS = new Map(
  Object.entries({
    HIERARCHY: 'CHILD! PERIOD START! SIBLINGS DEPTH MULTIPLE ORPHANS CYCLES LOAD GENERATE CACHE',
    LEVELS: 'LEVELS! SIBLINGS CACHE',
    HIERARCHY_DESCENDANTS: 'START! DISTANCE',
    HIERARCHY_ANCESTORS: 'START! DISTANCE',
    HIERARCHY_SIBLINGS: 'START!',
    HIERARCHY_DESCENDANTS_AGGREGATE: 'JOIN MEASURES! WHERE WITH WITH WITH WITH',
    HIERARCHY_ANCESTORS_AGGREGATE: 'START MEASURES! WHERE',
  }),
);
const SWITCHES = [
  ...HIERARCHY_OPTIONS,
  ...['LOAD BULK', 'LOAD INCREMENTAL', 'WITH SUBTOTAL', 'WITH BALANCE', 'WITH NOT MATCHED', 'WITH TOTAL'],
];

/** Its terms, unless they have a place of their own in the tree. */
function parseAddition(sql: SqlParser, hierarchy: Hierarchy, word: string): Term[] {
  const { cursor } = sql;
  const behind = (...phrases: string[]): Term[] => phrases.map((phrase) => cursor.expect(phrase) && parseTerm(sql));
  if (word === 'PERIOD') return behind('PERIOD FROM', 'TO', 'VALID FROM', 'TO');
  if (/^(DEPTH|LOAD|LEVELS)$/.test(word)) return behind(word);
  if (cursor.acceptOne('START WHERE', 'WHERE')) return [parseInnerCondition(sql)];
  if (cursor.accept('SIBLINGS ORDER BY')) return parseSortColumns(sql);
  if (cursor.accept('DISTANCE'))
    return cursor.is('FROM') ? [...behind('FROM'), ...(cursor.is('TO') ? behind('TO') : [])] : behind('TO');
  if (cursor.accept('CHILD TO PARENT ASSOCIATION')) hierarchy.association = cursor.name('an association');
  else if (cursor.accept('JOIN'))
    hierarchy.join = { source: parseSingleSource(sql), on: cursor.expect('ON') && parseInnerCondition(sql) };
  else if (cursor.expect('MEASURES'))
    hierarchy.measures = sql.commas(() => ({ value: parseTerm(sql), alias: parseAlias(sql) ?? cursor.stop() }));
  return [];
}

export function atHierarchy({ cursor }: SqlParser): boolean {
  return cursor.is('( SOURCE', 1) && ADDITIONS.has(cursor.peek().upper);
}

export function parseHierarchy(sql: SqlParser): Hierarchy {
  const { cursor } = sql;
  const name = cursor.next();
  sql.needs(753, name, 'A hierarchy');
  cursor.expect('( SOURCE');
  const hierarchy: Hierarchy = { kind: 'hierarchy', name, source: parseSingleSource(sql), terms: {}, measures: [] };
  const hasLevels = name.upper === 'HIERARCHY' && cursor.is('LEVELS');
  if (hasLevels) sql.needs(816, cursor.peek(), 'A hierarchy of levels');
  const given: string[] = [];
  for (const addition of ADDITIONS.get(hasLevels ? 'LEVELS' : name.upper)?.split(' ') ?? []) {
    const word = addition.replace('!', '');
    if (cursor.is(word)) {
      const phrase = cursor.acceptOne(...SWITCHES);
      given.push(phrase ?? word);
      if (!phrase) hierarchy.terms[word] = parseAddition(sql, hierarchy, word);
    } else if (word === addition) cursor.wanted(word);
    else cursor.expect(word);
  }
  cursor.expect(')');
  const conflict =
    given.includes('WITH NOT MATCHED') && !hierarchy.join
      ? 'WITH NOT MATCHED needs JOIN.'
      : optionConflict(given, false);
  return conflict ? sql.refuse(name, conflict) : { ...hierarchy, alias: parseAlias(sql) };
}
