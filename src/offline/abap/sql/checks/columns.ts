import { dictionaryName } from '../../../model/dictionary-types.js';
import { implementsInterface } from '../../../model/hierarchy.js';
import { isAppended } from '../../../model/reserved-names.js';
import { type Type, UNKNOWN, unseen } from '../../../model/types/type.js';
import { choiceAmong, didYouMean } from '../../../parsing/text.js';
import { quoted, type Token } from '../../../parsing/token.js';
import { findVariable } from '../../walk/names.js';
import { isClassByName } from '../../walk/naming.js';
import { SQL } from '../explanations.js';
import { ESCAPED } from '../syntax/parser.js';
import type { Column, Step, Term } from '../syntax/tree.js';
import { escapeText, type Names, type Place, type Relation, type SqlCheck } from './check.js';
import { hostType, PROGRAM_NAME } from './hosts.js';
import { checkAssigned } from './operands.js';
import { openRelation, relationOf } from './relations.js';

type Typing = (place: Place, term: Term) => Type;

function levelsOf(names: Names | undefined): Relation[][] {
  return names ? [names.relations, ...levelsOf(names.outer)] : [];
}

function has({ columns }: Relation, name: Token): boolean {
  return columns.some((each) => each.name === name.upper);
}

/** Whether it may have a column that hides one of an outer query. SAP's tables are taken to list such a column. */
function mayHide({ open }: Relation): boolean {
  return open !== undefined && !open.gap?.lacks;
}

export function relationNamed({ check, names }: Place, name: Token): Relation {
  const all = levelsOf(names).flat();
  const found = all.find((each) => each.name === name.upper) ?? all.find((each) => each.isDynamic);
  if (found) return found;
  // In the old syntax, interface~attribute is a host variable. Its name and type stay unverified.
  const { class: own } = check.walk.scope;
  const isInterface = own && check.mode < ESCAPED && implementsInterface(own, name.upper);
  if (own && (isInterface ?? isClassByName(name.upper)))
    return openRelation(name.upper, check.walk.doubt(name, unseen(name.upper, isInterface ? 'other' : 'class')));
  const renamed = all.find((each) => each.title === `"${name.upper.toLowerCase()}"`);
  const advice = renamed
    ? ` Use its alias ${renamed.name.toLowerCase()}.`
    : didYouMean(
        name.upper,
        all.map((each) => each.name),
      );
  return openRelation(
    name.upper,
    check.error(name, SQL.sql_unknown_source, `No data source is named ${quoted(name)} here.${advice}`),
  );
}

/** The type of a column of one of these sources, of which at most one has it. */
export function columnType(check: SqlCheck, relations: Relation[], name: Token, advice = ''): Type {
  const { walk } = check;
  const columns = relations.flatMap((each) => each.columns);
  const found = columns.find((each) => each.name === name.upper);
  if (found?.virtual)
    walk.diagnostics.warning(
      name,
      SQL.sql_unknown_column,
      `${quoted(name)} is a virtual element, which has no value on the database.`,
    );
  if (found) {
    const owner = relations.find((each) => each.columns.includes(found))?.entity?.name;
    walk.diagnostics.refer(name, { kind: 'field', name: found.name, type: found.type, owner });
    return found.type;
  }
  const vague = relations.flatMap((each) => each.open ?? []);
  const names = columns.map((each) => each.name);
  if (vague.length > 0) return walk.diagnostics.lacking(name, vague, names, SQL.sql_unknown_column);
  if (isAppended(name.upper) && relations.some((each) => each.entity))
    return walk.doubt(name, unseen(name.upper, 'other'));
  const titles = [...new Set(relations.map(({ title }) => title))];
  const bare = (text: string): string => text.replaceAll('_', '');
  const meant = names.find((each) => bare(each) === bare(name.upper));
  const hint = advice || (meant ? ` Did you mean ${meant.toLowerCase()}?` : choiceAmong(name.upper, names));
  const subject = titles.length === 1 ? `${titles[0]} has no` : `None of ${titles.join(', ')} has a`;
  return check.error(name, SQL.sql_unknown_column, `${subject} column ${quoted(name)}.${hint}`);
}

export function checkParameters(
  place: Place,
  { entity }: Relation,
  { name, parameters, isCalled }: Step,
  typeOf: Typing,
): void {
  const { check } = place;
  for (const [index, { name: formal, value }] of parameters.entries()) {
    const given = { term: value, type: typeOf({ ...place, isValue: true, clause: 'addition' }, value) };
    const { type = UNKNOWN, optional } = entity?.parameters.find((each) => each.name === formal.upper) ?? {};
    checkAssigned(check, { term: { kind: 'keyword', at: formal }, type }, given);
    if (optional && dictionaryName(type) === 'CLNT')
      check.error(formal, SQL.sql_parameter, `The client is passed to ${quoted(formal)} implicitly. Leave it out.`);
    if (parameters.findIndex((each) => each.name.upper === formal.upper) < index)
      check.error(formal, SQL.sql_duplicate_name, `The parameter ${quoted(formal)} is passed twice.`);
  }
  if (!entity || entity.kind === 'other') return;
  const names = entity.parameters.map((each) => each.name);
  const stranger = parameters.find((each) => !names.includes(each.name.upper))?.name;
  const missing = entity.parameters.find(
    (each) => !each.optional && !parameters.some((given) => given.name.upper === each.name),
  );
  if (stranger)
    check.error(
      stranger,
      SQL.sql_parameter,
      `${quoted(name)} has no parameter ${quoted(stranger)}.${didYouMean(stranger.upper, names)}`,
    );
  else if (isCalled && names.length === 0 && !entity.open && entity.kind !== 'table_function')
    check.error(name, SQL.sql_parameter, `${quoted(name)} has no parameters. Leave out the parentheses.`);
  else if (missing) {
    const formal = missing.name.toLowerCase();
    check.error(
      name,
      SQL.sql_parameter,
      `${quoted(name)} needs its parameter ${formal}. Write ${name.text}( ${formal} = … ).`,
    );
  }
}

export function targetOf({ walk }: SqlCheck, sources: Relation[], name: Token): Relation {
  const own = sources.find(({ exposed }) => exposed?.has(name.upper))?.exposed?.get(name.upper);
  if (own) return own;
  const associations = sources.flatMap(({ entity }) => entity?.associations ?? []);
  const found = associations.find((each) => each.name === name.upper);
  const entity = found?.target ? walk.globals.entity(found.target) : undefined;
  if (entity) return relationOf(entity);
  if (found)
    return openRelation(
      name.upper,
      walk.doubt(name, found.target ? unseen(found.target, 'data_source') : (found.unseen ?? UNKNOWN)),
    );
  const opens = sources.flatMap((each) => each.open ?? (each.entity || each.exposed || each.table ? [] : UNKNOWN));
  const names = [
    ...associations.map((each) => each.name),
    ...sources.flatMap((each) => [...(each.exposed?.keys() ?? [])]),
  ];
  const text = `${sources.map(({ title }) => title).join(', ')} exposes no association ${quoted(name)}.`;
  return openRelation(
    name.upper,
    opens.length > 0
      ? walk.diagnostics.lacking(name, opens, names, SQL.sql_unknown_association)
      : walk.error(name, SQL.sql_unknown_association, text + choiceAmong(name.upper, names)),
  );
}

/** The target of the last association. */
export function follow(place: Place, start: Relation[], path: Step[], typeOf: Typing): Relation[] {
  return path.reduce((sources, step) => {
    const target = targetOf(place.check, sources, step.name);
    checkParameters(place, target, step, typeOf);
    if (step.filter) typeOf(place.check.place({ relations: [{ ...target, name: '' }] }, 'ON'), step.filter);
    return [target];
  }, start);
}

/** Undefined unless a name without "@" means a variable. */
function variableType(place: Place, { at, host, source }: Column, candidates: Relation[]): Type | undefined {
  const { check, isValue } = place;
  if (host?.kind !== 'name') return undefined;
  const isStrict = check.mode >= ESCAPED;
  const isColumn = source
    ? candidates.some((each) => each.name === source.upper)
    : candidates.some((each) => has(each, host.name));
  if (isColumn && (isStrict || source || !isValue)) return undefined;
  const variable = findVariable(check.walk, host.name.upper);
  const asHost = (): Type => hostType(place, { kind: 'host', at, value: host, isEscaped: false });
  const mayBeColumn = isColumn || candidates.some((each) => (source ? each.isDynamic : each.open));
  const isNamedAsData = PROGRAM_NAME.test(host.name.upper);
  if (isValue && !isStrict)
    return variable?.kind === 'variable' || (!isColumn && !source && (isNamedAsData || !mayBeColumn))
      ? asHost()
      : undefined;
  if (variable?.kind !== 'variable' || !(isValue || isNamedAsData)) return undefined;
  if (!mayBeColumn || (isNamedAsData && isValue)) return check.error(at, SQL.sql_missing_escape, escapeText(at));
  return undefined;
}

export function resolveColumn(place: Place, column: Column, typeOf: Typing): Type {
  const { check, names, clause } = place;
  const { source, path, name } = column;
  const levels = levelsOf(names);
  const variable = variableType(place, column, levels.flat());
  if (variable) return variable;
  const level = source
    ? [relationNamed(place, source)]
    : (levels.find((relations) => path.length > 0 || relations.some((each) => has(each, name) || mayHide(each))) ??
      levels.find((relations) => relations.some((each) => each.open)) ??
      names.relations);
  const owners = path.length > 0 ? [] : level.filter((each) => has(each, name));
  const [relation] = source ? level : owners;
  if (owners.length > 1) {
    const choices = owners.map((each) => `${each.name.toLowerCase()}~${name.text}`).join(' or ');
    return check.error(
      name,
      SQL.sql_ambiguous_column,
      `Several data sources have a column ${quoted(name)}. Write ${choices}.`,
    );
  }
  if (relation?.client === name.upper && /^(WHERE|ON|HAVING)$/.test(clause) && !check.statement.namesClients)
    check.strictly(
      ESCAPED,
      column.at,
      SQL.sql_client_column,
      `The client column ${quoted(name)} cannot stand in ${clause}: the client is set implicitly. Leave it out, or write USING CLIENT.`,
    );
  const isAlias = !source && names.aliases?.includes(name.upper);
  const advice = isAlias ? ' An alias of the select list can only be used in ORDER BY; repeat its expression.' : '';
  const errors = check.walk.diagnostics.errorCount;
  const type = columnType(check, follow(place, level, path, typeOf), name, advice);
  const isOwn = relation ? names.relations.includes(relation) : !names.outer;
  if (isOwn && !place.isInAggregate && errors === check.walk.diagnostics.errorCount)
    place.loose.push({ column, relation });
  return type;
}
