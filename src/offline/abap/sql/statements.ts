// The way into the checks of ABAP SQL.
import type { Walk } from '../walk/walk.js';
import { checkAddition } from './checks/additions.js';
import { checkChange } from './checks/changes.js';
import { SqlCheck } from './checks/check.js';
import { checkQuery, checkReading } from './checks/queries.js';
import { typed } from './checks/terms.js';
import type { SqlStatement } from './syntax/tree.js';

export function walkSql(walk: Walk, statement: SqlStatement): void {
  const check = new SqlCheck(walk, statement, checkQuery);
  const place = check.place({ relations: [] }, 'addition');
  for (const { term, kind } of statement.operands) checkAddition(check, typed(place, term), kind);
  if (statement.body.kind === 'change') checkChange(check, statement.body);
  else checkReading(check, statement.body);
  check.finish();
}
