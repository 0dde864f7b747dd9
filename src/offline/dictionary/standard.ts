// SAP's own types and entities, with what the workspace appends to them.
import type { Association, Entity } from '../model/entity.js';
import { eitherOpen, type Type, UNKNOWN } from '../model/types/type.js';
import { standardObject } from '../standard/index.js';
import type { Globals } from '../workspace/globals.js';
import { structureType } from './structures.js';

export function extendedStandardType(name: string, globals: Globals): Type | undefined {
  const type = globals.standardType(name);
  if (type?.kind !== 'structure') return type;
  const { components, open } = structureType(name, { fields: [], faults: [] }, globals);
  if (components.length === 0 && !open) return type;
  return { ...type, components: [...type.components, ...components], open: eitherOpen(type.open, open) };
}

/** The words of a list such as `A,B:TARGET`, as pairs. */
function pairsOf(list: string[]): [name: string, value: string | undefined][] {
  return list.flatMap((word) => {
    const [names = '', value] = word.split(':');
    return names.split(',').map((name): [string, string | undefined] => [name, value]);
  });
}

function associationsOf(list: string[], toMany: boolean): Association[] {
  return pairsOf(list).map(([name, target]) => ({ name, target, role: 'association', toMany }));
}

export function extendedStandardEntity(name: string, globals: Globals): Entity | undefined {
  const { kind, lists } = standardObject(name) ?? {};
  const type = kind === 'table' || kind === 'view' ? extendedStandardType(name, globals) : undefined;
  if (!lists || type?.kind !== 'structure') return undefined;
  return {
    name,
    kind: kind === 'table' ? 'table' : 'other',
    isRoot: false,
    elements: type.components.map((each) => ({ ...each, key: lists.key.includes(each.name) })),
    associations: [...associationsOf(lists.one, false), ...associationsOf(lists.many, true)],
    parameters: pairsOf(lists.parameters).map(([each]) => ({ name: each, type: UNKNOWN, optional: true })),
    open: type.open,
  };
}
