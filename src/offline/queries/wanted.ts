// Which definitions are worth reading from a system.

import type { UnseenObject } from '../../common/model.js';
import type { Member, Signature } from '../model/symbols.js';
import type { Type } from '../model/types/type.js';
import { type NameSpace, standardNames, standardObject } from '../standard/index.js';
import type { Dependency } from '../workspace/facts.js';
import { Globals } from '../workspace/globals.js';

type Use = UnseenObject['use'];

const SPACES: NameSpace[] = ['type', 'function', 'pool', 'include', 'domain'];
/** By the catalog's kinds and name spaces. */
const USES: Record<string, Use> = {
  class: 'class',
  interface: 'class',
  table: 'data_source',
  view: 'data_source',
  function: 'function_module',
  pool: 'type_pool',
  include: 'include',
  domain: 'other',
};

function objectNamed(name: string, space: NameSpace): UnseenObject {
  return { name, use: USES[standardObject(name, space)?.kind ?? space] ?? 'type' };
}

/** Without the structures that only the catalog has, for what several views share. */
export function standardObjects(): UnseenObject[] {
  const all = SPACES.flatMap((space) => standardNames(space).map((name) => objectNamed(name, space)));
  return all.filter(({ name }) => !name.startsWith('%'));
}

/** Those among all that `source` has read, which only a stub or a partial or inferred declaration of ours tells of. */
export function partialObjects(source: Dependency, globals: Globals): UnseenObject[] {
  const reached = new Set([source]);
  const found: UnseenObject[] = [];
  for (const each of reached) {
    for (const read of each.reads ?? []) if (read.reads) reached.add(read);
    if (!(each instanceof Globals) || !each.subject) continue;
    const { name, space } = each.subject;
    const origin = globals.originOf(space, name);
    const { grade, type } = standardObject(name, space) ?? {};
    const isKnown = grade === 'complete' || (grade === 'common' && type !== undefined);
    if (!isKnown && (origin ? origin === 'stub' : grade)) found.push(objectNamed(name, space));
  }
  return found;
}

function typesOfSignature({ parameters }: Signature): Type[] {
  return parameters.map(({ type }) => type);
}

function typesOfMember(member: Member): Type[] {
  if (member.kind === 'alias' || member.visibility === 'private') return [];
  return 'signature' in member ? typesOfSignature(member.signature()) : [member.type];
}

function typesOf({ name, use }: UnseenObject, globals: Globals): (Type | undefined)[] {
  if (use === 'function_module') return globals.functionModule(name)?.parameters.map(({ type }) => type) ?? [];
  if (use === 'type_pool') {
    const { types = [], variables = [] } = globals.typePool(name) ?? {};
    return [...types, ...variables].map(([, { type }]) => type);
  }
  const symbol = globals.class(name);
  return symbol && symbol.kind !== 'unknown'
    ? [...symbol.members.values()].flatMap(typesOfMember)
    : [globals.type(name)];
}

/** What the types in these definitions lack. References are not followed: they lead through the whole system. */
export function neededBy(objects: UnseenObject[], globals: Globals): UnseenObject[] {
  const types = new Set(objects.flatMap((object) => typesOf(object, globals)));
  const needed = new Map<string, UnseenObject>();
  for (const type of types) {
    if (type?.kind === 'structure')
      for (const each of [type.open, ...type.components.map((one) => one.type)]) types.add(each);
    else if (type?.kind === 'table') types.add(type.row);
    else if (type?.kind === 'unknown' && type.cause)
      needed.set(`${type.cause.use} ${type.cause.name}`, { name: type.cause.name, use: type.cause.use });
  }
  return [...needed.values()];
}
