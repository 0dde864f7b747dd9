// Where a class can be named: behind its definition, and a test class only in tests.

import { type Call, type Construction, type Expression, type Selection, typeOf } from '../../syntax/nodes.js';
import type { Instruction } from '../../syntax/statements.js';
import { WALK } from '../../walk/explanations.js';
import type { Walk } from '../../walk/walk.js';
import { defineRule, type TypeName } from '../rule.js';
import { statementInClass } from '../source/placement.js';

type Naming = Selection | Call | Construction | Instruction | TypeName;

/** The name of a class whose definition this needs. */
function classNamedBy(node: Naming): Expression | undefined {
  if ('captures' in node)
    return node.operand('parent') ?? node.operand('interface') ?? node.operand('class') ?? node.operand('reference');
  if (node.kind === 'new') return node.typeName;
  const path = node.kind === 'type_name' ? node.path : node.kind === 'call' ? node.callee : node;
  return path.kind === 'static' || path.kind === 'attribute' ? path.base : undefined;
}

/** An injection is test code, though it takes the place of a seam. */
function isTestCode({ scope, blocks }: Walk): boolean {
  return scope.class?.isForTesting === true || blocks.open.some(({ keyword }) => keyword === 'TEST-INJECTION');
}

export const classIsUsable = defineRule({
  name: 'class_not_usable',
  summary: 'Before its definition a DEFERRED class serves only REF TO and FRIENDS, and a test class only other tests.',
  given: 'INTERFACE task DEFERRED.',
  wrong: 'DATA id TYPE task=>id.\nINTERFACE task.\nTYPES id TYPE i.\nENDINTERFACE.',
  right: 'INTERFACE task.\nTYPES id TYPE i.\nENDINTERFACE.\nDATA id TYPE task=>id.',
  on: ['static', 'attribute', 'call', 'type_name', 'new', 'CreateObject', 'ClassDefinition', 'InterfaceDef'],
  check(node, { walk, report }) {
    const named = classNamedBy(node as Naming);
    const type = typeOf(named);
    if (
      !named ||
      type.kind !== 'object_reference' ||
      !type.pool ||
      ('captures' in node && node.find('TYPE') && node.find('name'))
    )
      return;
    const symbol = walk.classes.get(type.name);
    if (symbol?.kind === 'unknown')
      walk.atEnd(() => {
        if (walk.classes.get(type.name)?.kind !== 'unknown')
          report(named.at, `${type.name} is only DEFERRED so far. Move its definition before this statement.`);
      });
    else if (symbol?.isForTesting && node.kind !== 'ClassDefinition' && !isTestCode(walk))
      report(named.at, `${type.name} is a test class, which only a class with FOR TESTING can use.`);
  },
});

export const friendsAreKnown = defineRule({
  name: 'friends',
  summary: 'A local friend is defined or DEFERRED before it is named. Only a global class has GLOBAL or LOCAL FRIENDS.',
  wrong: 'CLASS job DEFINITION FRIENDS planner.\nENDCLASS.\nCLASS planner DEFINITION.\nENDCLASS.',
  right:
    'CLASS planner DEFINITION DEFERRED.\nCLASS job DEFINITION FRIENDS planner.\nENDCLASS.\nCLASS planner DEFINITION.\nENDCLASS.',
  on: ['ClassDefinition', 'ClassLocalFriends'],
  check(node, { walk, report }) {
    const { classes, unit, globals, top } = walk;
    const [name, isLocal] = [node.token('name'), node.kind === 'ClassLocalFriends'];
    const scope = node.captures.find(({ role }) => role.startsWith('GLOBAL'));
    const last = node.captures.at(-1);
    if (node.find('friend') && last?.role !== 'friend')
      report(last?.at ?? node.at, 'FRIENDS comes behind all other additions.');
    if (scope && !node.find('PUBLIC')) report(scope.at, 'Only a global class has GLOBAL FRIENDS. Write FRIENDS.');
    if (isLocal && name && name.upper !== unit.name && classes.has(name.upper))
      report(name, 'Only the global class has LOCAL FRIENDS. A local one names its FRIENDS in its definition.');
    for (const { at, token } of node.all('friend')) {
      const friend = token?.upper ?? '';
      if (classes.has(friend) || globals.isClass(friend) || top.hidden || unit.hidesLocalClasses) continue;
      walk.atEnd(() => {
        if (classes.has(friend))
          report(at, `${friend} is not known yet. Put CLASS ${friend.toLowerCase()} DEFINITION DEFERRED before this.`);
      });
    }
  },
});

export const classNameIsItsOwn = defineRule({
  ...WALK.declared_twice,
  on: ['naming', 'ClassDefinition', 'Interface'],
  check(node, { walk: { classes, top, scope }, report }) {
    const at = 'symbol' in node ? node.symbol.at : node.token('name');
    const name = 'symbol' in node ? node.symbol.name : (node.token('name')?.upper ?? '');
    const isTaken =
      'symbol' in node ? node.symbol.kind === 'type' && scope === top && classes.has(name) : top.types.has(name);
    if (at && isTaken)
      report(at, `"${name.toLowerCase()}" is already declared: types, classes and interfaces share one set of names.`);
  },
});

const PROGRAM = /^[ \t]*(REPORT|PROGRAM)\s/im;

export const programHasLocalClasses = defineRule({
  ...WALK.global_source,
  on: ['ClassDefinition', 'Interface', 'ClassImplementation'],
  check(node, { walk: { unit, scope }, report }) {
    const addition = node.find('PUBLIC');
    if (addition && unit.kind === 'program' && PROGRAM.test(node.at.part.text))
      report(addition.at, 'Only a global class or interface has the addition PUBLIC.');
    if (node.kind === 'ClassImplementation' && scope.class?.kind === 'interface')
      report(node.at, 'An interface has no implementation.');
  },
});

export const announcementIsGlobal = defineRule({
  ...statementInClass,
  on: ['ClassDeferred', 'InterfaceDeferred'],
  check(node, { walk: { scope, blocks }, report }) {
    const isInside = scope.routine ?? (scope.class && !node.find('PUBLIC'));
    if (isInside && node.find('DEFERRED') && !blocks.isUnreliable)
      report(node.at, 'DEFERRED stands outside classes and procedures.');
  },
});
