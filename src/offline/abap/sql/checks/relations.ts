import { otherKindOf } from '../../../dictionary/lookup.js';
import { dictionaryName } from '../../../model/dictionary-types.js';
import type { Entity } from '../../../model/entity.js';
import { UNKNOWN, type Unknown } from '../../../model/types/type.js';
import { didYouMean } from '../../../parsing/text.js';
import { quoted, type Token } from '../../../parsing/token.js';
import { findVariable } from '../../walk/names.js';
import { undeclared } from '../../walk/undeclared.js';
import { SQL } from '../explanations.js';
import { ESCAPED } from '../syntax/parser.js';
import type { Relation, Result, ResultColumn, SqlCheck } from './check.js';
import { PROGRAM_NAME } from './hosts.js';

export function openRelation(name: string, open: Unknown = UNKNOWN): Relation {
  return { name, title: `"${name.toLowerCase()}"`, columns: [], open };
}

export function relationOf(entity: Entity): Relation {
  const { name, elements: columns, open } = entity;
  const [first] = columns;
  const builtIn = dictionaryName(first?.type);
  // Most of SAP's data elements do not tell CLNT from CHAR, so only the names of SAP's own client columns count.
  const isClient = builtIn ? builtIn === 'CLNT' : /^R?(MAN?DT|MANDANT|CLIENT|CLNT)$/.test(first?.name ?? '');
  // The table of clients is the one whose first key is no client column.
  const client = entity.kind === 'table' && first?.key && isClient && name !== 'T000' ? first.name : undefined;
  return { ...openRelation(name), columns, open, entity, client };
}

/** With each "*" spelt out. Undefined where not all are known. */
export function columnsOf(result: Result, hasClient = true): ResultColumn[] | undefined {
  if (result?.some(({ relation }) => relation?.open)) return undefined;
  return result?.flatMap(({ relation, ...own }): ResultColumn | ResultColumn[] =>
    relation
      ? relation.columns
          .filter(({ name }) => hasClient || name !== relation.client)
          .map(({ name, type }) => ({ at: own.at, name, type }))
      : own,
  );
}

function absent(check: SqlCheck, name: Token): Unknown {
  const { walk } = check;
  const other = otherKindOf(name.upper, walk.globals);
  // SAP's views are often stood in for by structures of their name.
  if (other && /^[YZ]/.test(name.upper) && !walk.scope.hidden)
    return check.error(name, SQL.sql_data_source, `${quoted(name)} is ${other}, not a database table or view.`);
  if (!PROGRAM_NAME.test(name.upper)) return walk.diagnostics.missing(name, name.upper, 'data_source');
  const variable = findVariable(walk, name.upper);
  if (variable?.kind !== 'variable') return undeclared(walk, name, variable, 'read');
  const advice =
    variable.type.kind === 'table'
      ? `To read an internal table, write @${name.text} AS alias.`
      : `For a name given at run time, write (${name.text}).`;
  return check.error(
    name,
    SQL.sql_data_source,
    `${quoted(name)} is a variable, not a database table or view. ${advice}`,
  );
}

export function namedRelation(check: SqlCheck, name: Token): Relation {
  if (name.upper[0] === '+') {
    const common = check.commonTables.get(name.upper);
    check.readTables.add(name.upper);
    if (common) return common;
    const hint = didYouMean(name.upper, check.commonTables.keys());
    check.error(name, SQL.sql_data_source, `No common table expression ${quoted(name)} is defined before this.${hint}`);
    return openRelation(name.upper);
  }
  const entity = check.walk.globals.entity(name.upper);
  if (!entity && check.commonTables.has(`+${name.upper}`))
    check.walk.diagnostics.warning(name, SQL.sql_data_source, `The common table expression is named +${name.text}.`);
  if (!entity) return openRelation(name.upper, absent(check, name));
  check.walk.diagnostics.uses(name, name.upper, 'data_source');
  if (entity.kind === 'abstract' || entity.kind === 'custom')
    check.error(
      name,
      SQL.sql_data_source,
      `The ${entity.kind} entity ${quoted(name)} is not in the database, so ABAP SQL cannot use it.`,
    );
  if (entity.kind === 'dictionary_view' && !check.walk.globals.holds('VIEW', entity.name) && check.mode >= 750)
    check.walk.diagnostics.warning(
      name,
      SQL.sql_obsolete,
      `${quoted(name)} is the SQL view of a CDS view. Read the CDS view.`,
    );
  if (/^(view_entity|projection)$/.test(entity.kind)) check.mode = Math.max(check.mode, ESCAPED);
  return relationOf(entity);
}
