// FAILED, MAPPED and REPORTED, and the changes that a saver is handed.
import { type Behavior, type BehaviorNode, isSeen } from '../../behavior/behavior.js';
import { nodeOf, targetOf } from '../../behavior/build.js';
import { savesItself } from '../../behavior/duties.js';
import { STRING, type Structure, type Type, UNKNOWN, type Unknown } from '../../model/types/type.js';
import type { Globals } from '../../workspace/globals.js';
import * as rows from './rows.js';
import { component, group, joined, marks, type Piece, perhaps, tableOf } from './rows.js';
import type { Response } from './syntax/derived-specs.js';

const MESSAGE: Type = { kind: 'object_reference', name: 'IF_ABAP_BEHV_MESSAGE' };

function failureType(globals: Globals): Type {
  const constants = globals.class('IF_ABAP_BEHV');
  const member = isSeen(constants) ? constants.members.get('T_FAILINFO') : undefined;
  return member?.kind === 'type' ? member.type : UNKNOWN;
}

export function responseRow(node: BehaviorNode, response: Response, isLate: boolean, globals: Globals): Structure {
  const identity = joined(!isLate && rows.CID, rows.transactionalKey(node));
  if (response === 'FAILED') return joined(identity, component('%FAIL', failureType(globals)), rows.operations(node));
  if (response === 'MAPPED') {
    const temporary = component('%TMP', joined(rows.key(node)));
    return isLate
      ? joined(group('%PRE', rows.preliminaryId(node), temporary), rows.key(node), perhaps(rows.preliminaryKey(node)))
      : identity;
  }
  const associations = marks(...(isSeen(node.entity) ? node.entity.associations.map(({ name }) => name) : []));
  return joined(
    identity,
    component('%MSG', MESSAGE),
    rows.operations(node, component('%ELEMENT', joined(rows.fieldMarks(node), group('%ASSOC', associations)))),
    marks('%GLOBAL'),
    component('%STATE_AREA', STRING),
    rows.path(node),
  );
}

/** The entities of other business objects that its responses can tell of. */
function foreignNodes(
  behavior: Behavior,
  globals: Globals,
): [alias: string | undefined, node: BehaviorNode | Unknown][] {
  const targets = behavior.nodes.flatMap((node) =>
    node.offers
      .filter(({ kind, keywords }) => kind === 'association' && !keywords.has('WITHOUT RESPONSE'))
      .map(({ name }) => targetOf(node, name.upper, globals)),
  );
  return [
    ...behavior.definition.foreign.map(({ name, alias }): [string, BehaviorNode | Unknown] => [
      (alias ?? name).upper,
      nodeOf(name.upper, globals),
    ]),
    ...targets
      .filter((each) => !isSeen(each) || each.behavior !== behavior)
      .map((each): [undefined, BehaviorNode | Unknown] => [undefined, each]),
  ];
}

export function responseType(
  behavior: Behavior | Unknown,
  response: Response,
  isLate: boolean,
  globals: Globals,
): Type {
  if (!isSeen(behavior)) return behavior;
  const variant = isLate ? `${response} LATE` : response;
  const table = (node: BehaviorNode | Unknown): Type =>
    isSeen(node)
      ? tableOf(
          rows.derivedFrom(node, {
            ...responseRow(node, response, isLate, globals),
            name: `FOR ${variant} ${node.alias}`,
          }),
        )
      : node;
  const own = behavior.nodes.map((node) => component(node.alias, table(node)));
  const foreign = foreignNodes(behavior, globals).map(([alias, node]): Piece => {
    if (alias) return component(alias, table(node));
    return isSeen(node)
      ? joined(component(node.name, table(node)), component(node.alias, table(node)))
      : { open: node };
  });
  const type = joined(
    ...foreign.map((each) => ({ ...perhaps(each), open: each.open })),
    response === 'REPORTED' ? group('%OWN', ...own) : joined(...own),
    response === 'REPORTED' &&
      joined(component('%OTHER', tableOf(MESSAGE)), perhaps(component('%FOREIGN', joined(...foreign, rows.ANYTHING)))),
    { open: behavior.open },
  );
  return { ...type, name: `RESPONSE FOR ${variant} ${behavior.name}` };
}

export function changeRow(node: BehaviorNode): Structure {
  return joined(rows.data(node), rows.control(node), perhaps(rows.preliminaryKey(node)));
}

export function keyRow(node: BehaviorNode): Structure {
  return joined(rows.fields(node, 'keys'), perhaps(rows.key(node)));
}

export function requestType(behavior: Behavior | Unknown, request: 'CHANGE' | 'DELETE'): Type {
  if (!isSeen(behavior)) return behavior;
  const row = request === 'CHANGE' ? changeRow : keyRow;
  const { definition, nodes } = behavior;
  const saved = nodes.filter(({ source }) => savesItself(source));
  const isForAll =
    savesItself(definition) || saved.length === 0 || definition.keywords.has('EXTENSIBLE WITH ADDITIONAL SAVE');
  const tables = (isForAll ? nodes : saved).map((node) =>
    component(node.alias, tableOf(rows.derivedFrom(node, row(node)))),
  );
  return { ...joined(...tables, { open: behavior.open }), name: `REQUEST FOR ${request} ${behavior.name}` };
}
