import { Scope } from '../../model/scope.js';
import type { ClassReference, ClassSymbol, Visibility } from '../../model/symbols.js';
import { UNKNOWN, unseen } from '../../model/types/type.js';
import type { Expression } from '../syntax/nodes.js';
import type { Instruction } from '../syntax/statements.js';
import { declare } from './declarations.js';
import { WALK } from './explanations.js';
import { resolveClass } from './names.js';
import { evaluate } from './operands.js';
import { standInClass } from './salvage.js';
import type { Walk } from './walk.js';

const VISIBILITIES: Visibility[] = ['public', 'protected', 'private'];

function namesOf(statement: Instruction, role: string): string[] {
  return statement.all(role).flatMap(({ token }) => token?.upper ?? []);
}

export function classReference(walk: Walk, node: Expression): ClassReference {
  const name = node.kind === 'name' ? node.name.upper : '';
  if (walk.unit.rules.size > 0) resolveClass(walk, node);
  const isOwn = walk.classes.has(name) || name === walk.unit.name;
  return {
    name,
    resolve: () => (isOwn && walk.classes.get(name)) || (walk.globals.class(name) ?? unseen(name, 'class')),
  };
}

export function beginDefinition(walk: Walk, statement: Instruction): void {
  const name = statement.token('name');
  if (!name) return;
  const parentName = statement.operand('parent');
  const { unit } = walk;
  // An include that is checked alone goes by the name of its first local class.
  const isAlone = unit.kind === 'class' && !unit.main;
  const isGlobal = name.upper === unit.name && !isAlone && unit.kind !== 'program' && unit.kind !== 'function_group';
  const symbol: ClassSymbol = {
    kind: statement.kind === 'Interface' ? 'interface' : 'class',
    name: name.upper,
    at: name,
    pool: isGlobal ? undefined : walk.unit.name,
    parent:
      parentName?.kind === 'name' && parentName.name.upper !== 'OBJECT' ? classReference(walk, parentName) : undefined,
    interfaces: [],
    members: new Map(),
    friends: isGlobal ? walk.localFriends : [],
    creation: VISIBILITIES.find((each) => statement.find(`CREATE ${each.toUpperCase()}`)),
    isAbstract: statement.find('ABSTRACT') !== undefined,
    isFinal: statement.find('FINAL') !== undefined,
    isForTesting: statement.find('FOR TESTING') !== undefined,
    isShared: statement.find('SHARED MEMORY ENABLED') !== undefined,
    behavior: (statement.token('behavior') ?? statement.token('events'))?.upper,
    isForEvents: statement.token('events') !== undefined,
    isStandard: walk.unit.kind === 'standard',
  };
  symbol.friends.push(...namesOf(statement, 'friend'));
  const earlier = walk.classes.get(name.upper);
  if (earlier && earlier.kind !== 'unknown')
    walk.error(name, WALK.declared_twice, `"${name.text}" is already defined.`);
  else walk.classes.set(name.upper, symbol);
  walk.scope = new Scope(walk.top, { class: symbol });
  walk.section = symbol.kind === 'interface' ? 'public' : undefined;
}

export function announceClass(walk: Walk, statement: Instruction): void {
  const name = statement.token('name')?.upper ?? '';
  const isGlobal =
    statement.captures.some(({ role }) => /PUBLIC|LOAD/.test(role)) ||
    (name === walk.unit.name && walk.globals.isClass(name));
  if (!isGlobal && !walk.classes.has(name)) walk.classes.set(name, UNKNOWN);
}

export function addLocalFriends(walk: Walk, statement: Instruction): void {
  walk.localFriends.push(...namesOf(statement, 'friend'));
}

export function beginImplementation(walk: Walk, statement: Instruction): void {
  const name = statement.token('name');
  if (!name) return;
  const found = walk.classes.get(name.upper);
  const symbol = found && found.kind !== 'unknown' ? found : standInClass(name);
  if (!found && !walk.top.hidden && !walk.unit.hidesLocalClasses)
    walk.error(
      name,
      WALK.unknown_type,
      `The class "${name.text}" has no definition before its implementation.`,
      'unknown_types',
    );
  if (symbol.body) walk.error(name, WALK.implemented_twice, `The class "${name.text}" is already implemented.`);
  symbol.body ??= { at: name, methods: new Map() };
  walk.scope = new Scope(walk.top, { class: symbol });
  walk.section = undefined;
}

export function beginSection(walk: Walk, statement: Instruction): void {
  walk.section = VISIBILITIES.find((each) => statement.find(`${each.toUpperCase()} SECTION`));
}

export function addInterface(walk: Walk, statement: Instruction): void {
  const name = statement.operand('interface');
  if (!name) return;
  const methods = (addition: string): string[] | 'all' =>
    statement.find(`ALL METHODS ${addition}`) ? 'all' : namesOf(statement, addition.toLowerCase());
  const isPartial = statement.find('PARTIALLY IMPLEMENTED') !== undefined;
  walk.scope.class?.interfaces.push({
    ...classReference(walk, name),
    at: name.at,
    isPartial,
    abstractMethods: methods('ABSTRACT'),
    finalMethods: methods('FINAL'),
  });
  for (const { expression } of statement.all('value')) if (expression) evaluate(walk, expression);
}

export function addAlias(walk: Walk, statement: Instruction): void {
  const [name, member] = [statement.token('name'), statement.token('member')];
  const owner = walk.scope.defining;
  if (name && member && owner)
    declare(walk, { kind: 'alias', name: name.upper, at: name, owner, target: member.upper });
}
