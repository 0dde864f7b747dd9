// The entities, their tree and their tables.

import { cdsEntityNamed, entityNamed, NOUNS } from '../../cds/names.js';
import { checkUnique } from '../../cds/rules/names.js';
import type { Entity } from '../../model/entity.js';
import { didYouMean } from '../../parsing/text.js';
import type { Token } from '../../parsing/token.js';
import { isSeen } from '../behavior.js';
import { tasksIn } from '../duties.js';
import { BEHAVIOR } from '../explanations.js';
import { fieldIn } from '../names.js';
import type { Keywords, Kind } from '../syntax/tree.js';
import { type Context, type EntityRule, isProvider, strictly } from './context.js';

const ENTITY_KINDS: Partial<Record<Kind, Entity['kind'][]>> = {
  managed: ['view_entity', 'view', 'table', 'custom'],
  unmanaged: ['view_entity', 'view', 'table', 'custom', 'abstract'],
  projection: ['projection'],
  interface: ['projection'],
  abstract: ['abstract'],
};

export const entity: EntityRule = (context) => {
  const { name: root, definition, source, node, globals, diagnostics } = context;
  const { name } = source;
  const { nodes } = node.behavior;
  const error = (text: string): void => diagnostics.error(name, BEHAVIOR.composition_tree, text);
  const above = nodes.flatMap((each) => (each !== node && isSeen(each.entity) ? [each.entity] : []));
  const children = above.flatMap(({ associations }) => associations.filter(({ role }) => role === 'composition'));
  const isTreeSeen =
    above.length === nodes.length - 1 &&
    above.every(({ open, associations }) => !open && associations.every(({ target }) => target));
  const isChild = children.some(({ target }) => target === name.upper);
  if (node !== nodes[0] && isTreeSeen && !isChild) {
    const hint = didYouMean(
      name.upper,
      children.flatMap(({ target }) => target ?? []),
    );
    error(
      `"${name.text}" is no entity of ${root}: no composition leads to it from an entity that has a behavior here.${hint}`,
    );
    return;
  }
  const found = cdsEntityNamed(name, globals, diagnostics);
  if (!found || !definition.kind) return;
  if (!ENTITY_KINDS[definition.kind]?.includes(found.kind))
    diagnostics.error(
      name,
      BEHAVIOR.wrong_implementation_type,
      `${name.text} is ${NOUNS[found.kind]}, which cannot have a behavior that is "${definition.kind}".`,
    );
  else if (name.upper === root && !found.isRoot)
    error(`${name.text} is no root entity. Its data definition needs "define root".`);
  else if (found.kind === 'view' && definition.strict)
    strictly(
      context,
      name,
      BEHAVIOR.strict_mode,
      `${name.text} is a classic view, but strict mode asks for a view entity.`,
      2,
    );
  else if (
    name.upper === root &&
    found.contract &&
    /INTERFACE/i.test(found.contract) !== (definition.kind === 'interface')
  )
    diagnostics.error(
      name,
      BEHAVIOR.wrong_implementation_type,
      `${name.text} has the provider contract ${found.contract.toLowerCase()}, so its behavior cannot be "${definition.kind}".`,
    );
  for (const [key, field] of source.named)
    if (/ETAG MASTER|TOTAL ETAG|FIELD/.test(key)) fieldIn(node, field, diagnostics);
  const query = source.named.get('QUERY');
  const view = query && cdsEntityNamed(query, globals, diagnostics);
  if (view && !/^(view|view_entity|other)$/.test(view.kind))
    diagnostics.error(
      query,
      BEHAVIOR.draft_table,
      `${query.text} is ${NOUNS[view.kind]}, but the query is a view on the draft table.`,
    );
  if (source.form === 'scalar' && !definition.keywords.has('WITH HIERARCHY'))
    diagnostics.error(name, BEHAVIOR.hierarchy_needed, 'A scalar entity needs "with hierarchy;" in the header.');
};

/** Undefined when it is not seen, or no table. */
export function tableNamed({ globals, diagnostics }: Context, name: Token): Entity | undefined {
  const table = entityNamed(name.upper, name, globals, diagnostics);
  if (!isSeen(table) || table.kind === 'other') return undefined;
  if (table.kind === 'table') return table;
  // A view of the dictionary, or a writable view entity, can stand for its table.
  if (
    table.kind !== 'dictionary_view' &&
    !/\bwritable\b/i.test(globals.find('DDLS', name.upper)?.sources.get('main')?.text ?? '')
  )
    diagnostics.error(
      name,
      BEHAVIOR.not_a_database_table,
      `${name.text} is ${NOUNS[table.kind]}, but a database table must stand here.`,
    );
  return undefined;
}

export const persistence: EntityRule = (context) => {
  const { definition, source, node, diagnostics } = context;
  if (definition.kind !== 'managed' || !isProvider(definition)) return;
  const name = source.named.get('PERSISTENT TABLE');
  const savesItself = (keywords: Map<string, unknown>): boolean => keywords.has('WITH UNMANAGED SAVE');
  const isUnmanaged = savesItself(source.keywords) || savesItself(definition.keywords);
  const isTable = !isSeen(node.entity) || node.entity.kind === 'table';
  if (!name && !isUnmanaged && !isTable)
    diagnostics.error(
      source.name,
      BEHAVIOR.persistent_table,
      `${source.name.text} needs "persistent table …" or "with unmanaged save".`,
    );
  if (name && isUnmanaged)
    diagnostics.error(name, BEHAVIOR.persistent_table, 'With unmanaged save, an entity has no persistent table.');
  const table = name && tableNamed(context, name);
  if (name && name.upper === source.named.get('DRAFT TABLE')?.upper)
    diagnostics.error(name, BEHAVIOR.persistent_table, 'The persistent table and the draft table must be two tables.');
  if (!name || !table || table.open || !isSeen(node.entity)) return;
  const mapping = source.mappings.find(({ type }) => type.upper === name.upper);
  const isMapped = (field: string): boolean =>
    mapping?.pairs.some(({ own }) => own?.upper === field) ||
    ((mapping?.keywords.has('CORRESPONDING') ?? true) && table.elements.some((each) => each.name === field));
  // SAP warns of calculated fields too, but nothing is lost there.
  const spellings = table.elements.map((each) => each.name.replaceAll('_', ''));
  const lost = node.entity.elements
    .filter((each) => (each.key || spellings.includes(each.name.replaceAll('_', ''))) && !isMapped(each.name))
    .map((each) => each.name.toLowerCase());
  if (lost.length > 0)
    diagnostics.warning(
      mapping?.type ?? name,
      BEHAVIOR.unmapped_field,
      `No column of ${name.text} is mapped to ${lost.join(', ')}, so that is not saved. Add it to "mapping for ${name.text}".`,
    );
};

export const groups: EntityRule = ({ definition, source, diagnostics }) => {
  if (source.groups.length === 0) return;
  const isOutside = ({ keywords }: { keywords: Keywords }): boolean => !source.grouped.has(keywords);
  const [operations, fieldControls] = [source.operations.filter(isOutside), source.fieldControls.filter(isOutside)];
  const tasks = tasksIn(definition, { ...source, keywords: new Map(), operations, fieldControls });
  for (const at of new Set(tasks.map((each) => each.at).filter((each) => each !== source.name)))
    diagnostics.error(
      at,
      BEHAVIOR.behavior_pool,
      `With groups, "${at.text}" must stand in one, so that a class implements it.`,
    );
};

export const uniqueNames: EntityRule = ({ source, diagnostics }) => {
  const { groups, mappings } = source;
  // A hierarchy names associations that are declared beside it.
  const operations = source.operations.filter(
    ({ keywords }) => !keywords.has('ASCENDING') && !keywords.has('DESCENDING'),
  );
  const names = operations.map(({ kind, alias, name }) => (kind === 'association' ? name : (alias ?? name)));
  const of = (pattern: RegExp): Token[] => names.filter((_, index) => pattern.test(operations[index]?.kind ?? ''));
  checkUnique(
    [...of(/^(action|function|determination|validation)$/), ...groups].sort((a, b) => a.start - b.start),
    'name',
    diagnostics,
  );
  checkUnique(of(/^standard$/), 'operation', diagnostics);
  for (const kind of ['association', 'event', 'key']) checkUnique(of(new RegExp(kind)), kind, diagnostics);
  checkUnique(
    mappings.map(({ type }) => type),
    'mapping for',
    diagnostics,
  );
};
