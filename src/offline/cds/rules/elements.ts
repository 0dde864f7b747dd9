// Sources and the element list.

import { GENERAL } from '../../diagnostics/explanations.js';
import { DICTIONARY } from '../../dictionary/explanations.js';
import { isReservedName } from '../../model/reserved-names.js';
import { isNoneOf, isOneOf } from '../../model/sql/types.js';
import type { Globals } from '../../workspace/globals.js';
import { ASSOCIATION_NAME } from '../build.js';
import { definitionOf, entitiesReadBy } from '../definitions.js';
import { CDS } from '../explanations.js';
import { isCdsEntity, NOUNS } from '../names.js';
import { type Item, isReuse, lastStep, pathsOf } from '../syntax/tree.js';
import { refuseLargeObject } from './comparisons.js';
import type { Check } from './context.js';
import { checkLength, checkUnique, namesIn } from './names.js';

function readsInTurn(start: string, name: string, globals: Globals): boolean {
  const reached = new Set([start]);
  for (const each of reached) {
    const definition = globals.holds('DDLS', each) ? definitionOf(each, globals) : undefined;
    for (const { upper } of definition?.selects.flatMap(entitiesReadBy) ?? []) reached.add(upper);
  }
  return start !== name && reached.has(name);
}

export const sources: Check = ({ definition, name, select, scope, globals, diagnostics }) => {
  const circle = entitiesReadBy(select).find(({ upper }) => readsInTurn(upper, name.upper, globals));
  if (circle) diagnostics.error(circle, CDS.wrong_source, `${circle.text} itself reads ${name.text}: that is a cycle.`);
  checkUnique(namesIn(select.sources), 'name of the data source', diagnostics);
  for (const [{ path, name: alias }, entity] of scope.sources) {
    const token = lastStep(path).name;
    const error = (text: string): void => diagnostics.error(token, CDS.wrong_source, text);
    checkLength(alias, diagnostics);
    if (entity.kind === 'unknown' || entity.kind === 'other') continue;
    const described = `${token.text} is ${NOUNS[entity.kind]}`;
    if (entity.name === name.upper) error('A view cannot read itself.');
    else if (entity.kind === 'abstract' || entity.kind === 'custom')
      error(`${described}, which has no data to select from.`);
    else if (definition.kind === 'projection' && !isCdsEntity(entity, globals))
      error(
        `${described}, but a projection is made on a CDS view. Write AS SELECT FROM, or put a view entity between them.`,
      );
    else if (entity.kind === 'dictionary_view' && definition.kind === 'view_entity')
      error(`${described}, which a view entity cannot read. Use its tables, or the CDS entity.`);
    else if (definition.kind === 'projection' && /^(table_function|hierarchy)$/.test(entity.kind))
      error(`${described}, but a projection is made on a CDS view.`);
    else if (
      entity.kind === 'projection' &&
      (definition.kind !== 'projection' || entity.contract === 'TRANSACTIONAL_QUERY')
    )
      error(`${described}, which other views cannot read. Use ${entity.base?.toLowerCase()}.`);
  }
};

export const joins: Check = ({ definition: { kind }, select, scope, diagnostics }) => {
  const isClassic = kind === 'view';
  for (const { name, path, lacksAs } of select.sources)
    diagnostics.refuse(GENERAL.syntax, [
      [lacksAs && !isClassic && name, `Write AS in front of the alias ${name.text}.`],
      [
        isClassic && path.steps.length > 1 && name === lastStep(path).name && name,
        'A path that is a data source needs a name. Add AS and an alias.',
        'warning',
      ],
    ]);
  for (const { kind: type, cardinality, on, sources: sides } of select.joins) {
    const stranger = pathsOf(on).find((path) => {
      const { source } = scope.ofPath(path);
      return source && !sides.includes(source);
    });
    if (cardinality && type !== 'LEFT' && (isClassic || type !== 'INNER'))
      diagnostics.error(cardinality, GENERAL.syntax, 'This kind of join takes no cardinality. Leave it out.');
    if (stranger)
      diagnostics.error(
        stranger.at,
        CDS.unknown_element,
        'The condition of a join sees only the sources on its two sides.',
      );
  }
};

/** Whether an element is calculated from itself, through $projection. */
function reusesItself(start: Item, items: Item[]): boolean {
  const reached = new Set([start]);
  for (const { value } of reached)
    for (const { steps } of pathsOf(value).filter(isReuse)) {
      const reused = items.find(({ name }) => name?.upper === steps[1]?.name.upper);
      if (reused === start) return true;
      if (reused) reached.add(reused);
    }
  return false;
}

export const elementNames: Check = ({
  definition,
  select: { items, at, sources: from, isOpen },
  scope,
  diagnostics,
}) => {
  const { kind, nameList, selects } = definition;
  const hasElement = items.some((each) => scope.ofItem(each).kind !== 'association');
  if ((kind === 'abstract' ? !hasElement : items.length === 0) && !isOpen && !definition.isExtension)
    diagnostics.error(
      at,
      DICTIONARY.no_elements,
      items.length > 0 ? 'An abstract entity needs an element beside its associations.' : 'The element list is empty.',
    );
  const cyclic = items.find((each) => reusesItself(each, items));
  if (cyclic)
    diagnostics.error(cyclic.at, CDS.expression_place, 'Through $projection, this element is calculated from itself.');
  if (nameList && nameList.length !== items.length && !scope.isOpen)
    diagnostics.error(
      at,
      CDS.alias_missing,
      `The name list has ${nameList.length} names for ${items.length} elements.`,
    );
  checkUnique(nameList ?? namesIn(items), 'element', diagnostics);
  for (const { name, value, star, at: start, hasAlias, virtual, type } of items) {
    if (star && kind !== 'view')
      diagnostics.error(start, CDS.star_in_view_entity, 'Only a classic view can select *. List the elements.');
    if (star === 'all' && (from.length > 1 || selects.length > 1 || nameList))
      diagnostics.error(
        start,
        CDS.star_in_view_entity,
        'A view with a join, a union or a name list cannot select *. List the elements.',
      );
    if (value && !name && !nameList)
      diagnostics.error(value.at, CDS.alias_missing, 'This expression needs a name. Add AS and an alias.');
    checkLength(name, diagnostics);
    const isRenamed = hasAlias && !(value?.kind === 'path' && lastStep(value).name.upper === name?.upper);
    if (name && (isRenamed || type) && !nameList && kind !== 'table_function' && isReservedName(name.upper))
      diagnostics.error(name, CDS.reserved_name, `"${name.text}" is a reserved word. Choose another name.`);
    if (virtual && kind !== 'projection')
      diagnostics.error(start, CDS.virtual_element, 'Only a projection view can have a virtual element.');
  }
};

/** Only a classic view, a table function or a hierarchy may write them behind, with "@<". */
export const leadingAnnotations: Check = ({ definition: { kind, parameters }, select, diagnostics }) => {
  if (!/^(view_entity|projection|custom|abstract)$/.test(kind)) return;
  for (const { at, annotations } of [...parameters, ...select.items]) {
    const late = annotations.flatMap(({ path }) => path).find((each) => each.start > at.start);
    if (late) diagnostics.error(late, CDS.classic_syntax, 'Put this annotation in front of what it describes.');
  }
};

/** The database cannot tell whether two large objects are equal. */
export const largeObjects: Check = (context) => {
  const { definition, select, scope, diagnostics } = context;
  const removesTwins = definition.selects.some(
    ({ operator }) => operator && (operator !== 'UNION ALL' || definition.kind === 'view'),
  );
  for (const each of select.groupBy ?? []) refuseLargeObject(each, 'in GROUP BY', context);
  for (const item of select.items) {
    const meaning = scope.ofItem(item);
    if (item.value && (select.isDistinct || removesTwins))
      refuseLargeObject(item.value, select.isDistinct ? 'with DISTINCT' : 'in this union', context);
    if (item.key && meaning.kind === 'element' && definition.kind === 'view_entity' && isOneOf(meaning.type, 'large'))
      diagnostics.warning(item.at, CDS.large_object, 'A key element should not be a string or another large object.');
  }
};

export const clientElement: Check = ({ definition: { kind }, select, scope, diagnostics }) => {
  for (const item of kind === 'view_entity' ? select.items : []) {
    const meaning = scope.ofItem(item);
    const table = meaning.source && meaning.joins.length === 0 ? scope.sources.get(meaning.source) : undefined;
    const first = table?.kind === 'table' && table.name !== 'T000' ? table.elements[0] : undefined;
    if (meaning.kind === 'element' && first?.key && first.name === meaning.name && isOneOf(first.type, 'CLNT'))
      diagnostics.error(
        item.at,
        CDS.client_element,
        'A view entity handles the client itself. Leave this element out.',
      );
  }
};

export const keys: Check = ({ definition, select, scope, diagnostics }) => {
  const { kind } = definition;
  if (kind === 'custom' && !definition.isExtension && select.items[0] && !select.items.some(({ key }) => key))
    diagnostics.error(
      select.items[0].at,
      DICTIONARY.key_not_leading,
      'A custom entity begins with a key element. Add KEY.',
    );
  let hasGap = false;
  for (const item of select.items) {
    const meaning = scope.ofItem(item);
    const at = item.name ?? item.at;
    if (item.key && meaning.kind === 'association')
      diagnostics.error(at, CDS.key_association, 'An association cannot be a key element.');
    if (item.key && item.virtual)
      diagnostics.error(at, CDS.virtual_element, 'A virtual element cannot be a key element.');
    if (item.key && hasGap && /^(view|custom|abstract|hierarchy|table_function)/.test(kind))
      // Older releases let it through in a DDIC-based view.
      diagnostics[kind === 'view' ? 'warning' : 'error'](
        at,
        DICTIONARY.key_not_leading,
        'Key elements stand together at the start of the element list. Move this one up.',
      );
    const isClient =
      meaning.kind !== 'association' &&
      item === select.items[0] &&
      kind !== 'view_entity' &&
      !isNoneOf(meaning.type, 'CLNT');
    hasGap ||=
      !item.key && !isClient && meaning.kind !== 'association' && !ASSOCIATION_NAME.test(item.name?.upper ?? '');
  }
};
