// Makes an entity of a data definition and its extensions.

import { typeOf } from '../dictionary/lookup.js';
import { builtInType } from '../model/dictionary-types.js';
import type { Association, Element, Entity } from '../model/entity.js';
import { eitherOpen, UNKNOWN, type Unknown } from '../model/types/type.js';
import { annotation } from '../parsing/annotations.js';
import type { Globals } from '../workspace/globals.js';
import { extended, extensionsOf, sqlViewName } from './definitions.js';
import { Scope } from './scope.js';
import type { Definition, Item } from './syntax/tree.js';

/** What an unseen source passes on can be told from an element by its name alone. TO_ may begin either. */
export const ASSOCIATION_NAME = /^(\/\w+\/)?(ZZ)?_/;

/** An inherited association knows its fields by the names that they have here. */
function exposed(item: Item, association: Association, scope: Scope): Association {
  const name = item.name?.upper ?? '';
  const { source, joins } = scope.ofItem(item);
  if (!source && joins.length === 0) return { ...association, name };
  const renamed = (field: string): string[] => {
    const holder = scope.select.items.find((each) => {
      const meaning = scope.ofItem(each);
      return (
        meaning.kind === 'element' && meaning.source === source && meaning.joins.length === 0 && meaning.name === field
      );
    });
    return holder?.name ? [holder.name.upper] : [];
  };
  return {
    name,
    target: association.target,
    unseen: association.unseen,
    role: scope.definition.kind === 'projection' ? association.role : 'association',
    toMany: association.toMany,
    ownFields: joins.length === 0 ? association.ownFields?.flatMap(renamed) : undefined,
  };
}

function members(scope: Scope): Pick<Entity, 'elements' | 'associations' | 'open'> {
  const elements: Element[] = [];
  const associations: Association[] = [];
  let open: Unknown | undefined = scope.select.isOpen ? UNKNOWN : undefined;
  for (const item of scope.select.items) {
    const { star, key = false } = item;
    for (const [source, entity] of star ? scope.sources : []) {
      if (star !== 'all' && star?.upper !== source.name.upper) continue;
      open = eitherOpen(open, entity.kind === 'unknown' ? entity : entity.open);
      if (entity.kind !== 'unknown') elements.push(...entity.elements);
    }
    if (star) continue;
    const name = item.name?.upper ?? '';
    const meaning = scope.ofItem(item);
    if (meaning.kind === 'association') associations.push(exposed(item, meaning.association, scope));
    else if (meaning.kind === 'element') elements.push({ name, key, type: meaning.type, virtual: meaning.virtual });
    else {
      const isAssociation = !key && ASSOCIATION_NAME.test(name);
      if (isAssociation || name.startsWith('TO_'))
        associations.push({ name, unseen: meaning.type, role: 'association', toMany: false });
      if (!isAssociation) elements.push({ name, key, type: meaning.type });
    }
  }
  return { elements, associations, open };
}

export function buildEntity(name: string, definition: Definition, globals: Globals): Entity {
  const { kind, isRoot, contract, nameList, selects } = definition;
  const extensions = extensionsOf(definition.name?.upper ?? name, globals);
  const select =
    selects[0] &&
    extended(
      selects[0],
      extensions.map((each) => each.selects[0]),
    );
  const found = select ? members(new Scope(definition, select, globals)) : { elements: [], associations: [] };
  const elements = found.elements.map((each, index) => ({ ...each, name: nameList?.[index]?.upper ?? each.name }));
  const isBroken =
    [definition, ...extensions].some(({ faults }) => faults.length > 0) || elements.some((each) => !each.name);
  const entity: Entity = {
    ...found,
    name,
    // A fault may come before the words that tell the kind.
    kind: select ? kind : 'other',
    isRoot,
    contract,
    implementation: definition.implementation?.map((part) => part?.upper).join('=>'),
    elements: elements.filter((each) => each.name),
    parameters: definition.parameters.map(({ name: token, type, annotations }) => ({
      name: token?.upper ?? '',
      type: type ? typeOf(type, globals) : UNKNOWN,
      optional: annotation(annotations, 'ENVIRONMENT.SYSTEMFIELD') !== undefined,
    })),
    base: kind === 'projection' ? select?.sources[0]?.path.steps[0].name.upper : undefined,
    ...(isBroken && { open: UNKNOWN }),
  };
  if (kind !== 'view' || name !== sqlViewName(definition) || name === definition.name?.upper) return entity;
  // The SQL view of a client-dependent view has a client column that the entity lacks.
  const hasClient = elements.some((each) => /^(MANDT|CLIENT)$/.test(each.name));
  const client = hasClient ? [] : [{ name: 'MANDT', type: builtInType('CLNT'), key: true }];
  return {
    ...entity,
    kind: 'dictionary_view',
    elements: [...client, ...elements],
    associations: [],
    open: entity.open ?? UNKNOWN,
  };
}
