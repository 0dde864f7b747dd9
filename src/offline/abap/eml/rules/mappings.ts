import { type BehaviorNode, isSeen } from '../../../behavior/behavior.js';
import { IN_CONSUMER } from '../../../behavior/examples.js';
import { titleOf } from '../../../behavior/names.js';
import { isFlat } from '../../../model/types/families.js';
import { componentOf, type Structure, type Type } from '../../../model/types/type.js';
import { defineRule } from '../../rules/rule.js';
import { typeOf } from '../../syntax/nodes.js';
import type { Walk } from '../../walk/walk.js';
import { originOf } from '../rows.js';

function rowOf(type: Type | undefined): Structure | undefined {
  if (type?.kind === 'table') return rowOf(type.row);
  return type?.kind === 'structure' ? type : undefined;
}

/** Undefined where a base or an extension could have the mapping. */
function partnersOf({ source, base, behavior, entity }: BehaviorNode): (string | undefined)[] | undefined {
  if (base || behavior.open || behavior.isExtensible || !isSeen(entity)) return undefined;
  const mapped = source.mappings.flatMap(({ type, control }) => [type.upper, control?.upper]);
  return [...mapped, source.named.get('PERSISTENT TABLE')?.upper, entity.name];
}

function isBare({ open, hasUnknownLayout, components }: Structure): boolean {
  return !open && !hasUnknownLayout && !components.some(({ name }) => name[0] === '%');
}

/** The structure of a CDS entity can stand for a derived type, and any name but a table's may be given to one. */
function isPlain(row: Structure, { globals }: Walk): boolean {
  return isBare(row) && (row.name === undefined || globals.entity(row.name)?.kind === 'table');
}

export const entityIsMapped = defineRule({
  name: 'entity_mapping',
  summary: 'CORRESPONDING maps an entity only between a derived type and one that the behavior definition maps.',
  given: 'DATA: changed TYPE STRUCTURE FOR UPDATE zr_book, book TYPE zbook, copy TYPE zcopy.',
  wrong: 'copy = CORRESPONDING #( changed MAPPING FROM ENTITY ).',
  right: 'book = CORRESPONDING #( changed MAPPING FROM ENTITY ).',
  setting: IN_CONSUMER,
  on: ['corresponding'],
  check(node, { walk, report }) {
    const { entity, control } = node.mapping;
    if (!entity && !control) return;
    const [source, target] = [rowOf(typeOf(node.value)), rowOf(typeOf(node))];
    const isInward = entity === 'MAPPING TO ENTITY' || (!entity && control === 'CHANGING CONTROL');
    const [derived, partner] = isInward ? [target, source] : [source, target];
    const origin = originOf(derived);
    const partners = origin && partnersOf(origin);
    const name = partner?.name ?? '';
    if (entity && derived && !derived.hasUnknownLayout && originOf(partner))
      report(node.at, `The derived type is on the other side. Write MAPPING ${isInward ? 'FROM' : 'TO'} ENTITY.`);
    else if (derived && ((control && isBare(derived) && isFlat(derived)) || (entity && isPlain(derived, walk))))
      report(
        node.at,
        `${control ?? entity} needs a type that is derived from an entity as its ${isInward ? 'target' : 'source'}.`,
      );
    else if (control && origin && derived && !derived.open && !componentOf(derived, '%CONTROL'))
      report(node.at, `${control} needs a derived type with %control, such as one FOR UPDATE.`);
    // Only a type of the dictionary is known by its name.
    else if (entity && partner && partners?.includes(name) === false && walk.globals.type(name) === partner)
      report(node.at, `The behavior of ${origin && titleOf(origin)} needs "mapping for ${name.toLowerCase()}".`);
  },
});

export const rowsAreDerived = defineRule<'Sql'>({
  ...entityIsMapped,
  on: ['Sql'],
  check({ body }, { walk, report }) {
    if (body.kind !== 'change' || !body.rows?.isMapped || body.target.kind !== 'named') return;
    const { value } = body.rows.host;
    const [row, table] = [rowOf(typeOf(value)), body.target.name];
    const origin = originOf(row);
    if (row && (isPlain(row, walk) || /^FOR (READ IMPORT|ACTION|FAILED|MAPPED|REPORTED)/.test(row.name ?? '')))
      report(value.at, 'MAPPING FROM ENTITY needs a type that is derived FOR CREATE, UPDATE, DELETE or CHANGE.');
    else if (origin && partnersOf(origin)?.includes(table.upper) === false)
      report(table, `The behavior of ${titleOf(origin)} needs "mapping for ${table.text}".`);
  },
});
