// ABAP SQL: which statements belong to it, and the way into its parser.
import type { AbapCursor } from '../../syntax/cursor.js';
import { parseChange } from './changes.js';
import { SqlParser } from './parser.js';
import { parseQuery } from './queries.js';
import { parseReading } from './readings.js';
import { contains, isAggregate, type Query, type SqlStatement } from './tree.js';

export type { SqlStatement };

const CHANGES = /^(INSERT|MODIFY|DELETE|UPDATE|MERGE)$/;
const ONLY_FOR_ITABS = /^(INDEX|TRANSPORTING|TO|WHERE|ASSIGNING|REFERENCE|KEY)$/;

/** INSERT, MODIFY and DELETE also work on internal tables. `isItab` is undefined where something unseen may declare the name. */
export function isSql(cursor: AbapCursor, isItab: (name: string) => boolean | undefined): boolean {
  const [first, second] = [cursor.peek().upper, cursor.peek(1)];
  if (!second.spaced) return false;
  if (/^(SELECT|WITH|UPDATE|FETCH|MERGE)$/.test(first) || cursor.is('OPEN CURSOR') || cursor.is('CLOSE CURSOR'))
    return true;
  if (!CHANGES.test(first)) return false;
  if (second.upper === 'INTO') return true;
  if (second.upper === '(') return !cursor.is('INTO', cursor.closing(1) + 1);
  if (second.upper === 'FROM') return !/^(MEMORY|SHARED|DATABASE)$/.test(cursor.peek(2).upper);
  if (second.kind !== 'word' || second.upper[0] === '<' || second.upper === 'SCREEN') return false;
  if (second.upper === 'TABLE') return false;
  if (first === 'INSERT' && cursor.is('FROM', 2)) return true;
  if (
    ['FROM TABLE', 'FROM @', 'FROM ( SELECT', 'USING CLIENT', 'CLIENT SPECIFIED', 'VALUES'].some((each) =>
      cursor.is(each, 2),
    )
  )
    return true;
  const isForItab = cursor.tokens.some(
    ({ upper, spaced }, index) =>
      index > 2 && spaced && (ONLY_FOR_ITABS.test(upper) || (first === 'DELETE' && /^[-+]$/.test(upper))),
  );
  if (isForItab || !/^(FROM|USING|CONNECTION|VERSION|)$/.test(cursor.peek(2).upper)) return false;
  // A work area is neither a number nor an expression.
  return !(
    isItab(second.upper) ??
    (cursor.peek(3).kind === 'number' || /^[)\]]$/.test(cursor.tokens.at(-1)?.text ?? ''))
  );
}

function isLoop({ selects, into }: Query): boolean | undefined {
  const [select] = selects;
  if (into?.form === 'table') return into.inPackages;
  if (select?.single) return false;
  if (!select || selects.length > 1 || select.groupBy) return true;
  if (select.items.every(({ value }) => isAggregate(value))) return false;
  // The documentation leaves open what aggregates beside literals, or inside expressions, make of it.
  return select.items.some(({ value }) => contains(value, isAggregate)) ? undefined : true;
}

export function parseSql(cursor: AbapCursor): SqlStatement {
  const at = cursor.peek();
  const sql = new SqlParser(cursor, parseQuery);
  const body = CHANGES.test(at.upper) ? parseChange(sql) : parseReading(sql);
  const { mode, laxities, operands, options, namesClients, endsWithInto } = sql;
  const mayLoop = body.kind === 'reading' && /^(SELECT|WITH)$/.test(at.upper);
  return {
    kind: 'Sql',
    at,
    isLoop: mayLoop && isLoop(body.query),
    body,
    mode,
    laxities,
    operands,
    options,
    namesClients,
    endsWithInto,
  };
}
