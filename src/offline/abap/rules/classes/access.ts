// Static and instance, visibility and instantiation.

import { findDeclared, inheritsFrom, isSame, lineage, mayUse } from '../../../model/hierarchy.js';
import type { ClassSymbol, Method, TypeSymbol, Variable } from '../../../model/symbols.js';
import { quoted } from '../../../parsing/token.js';
import type { Expression, Name, Selection } from '../../syntax/nodes.js';
import { isSuper } from '../../walk/calls.js';
import { WALK } from '../../walk/explanations.js';
import { classIn } from '../../walk/invocations.js';
import type { Walk } from '../../walk/walk.js';
import { isSelf } from '../operands.js';
import { defineRule } from '../rule.js';

interface Use {
  member: Variable | Method | TypeSymbol;
  path: Name | Selection;
}

function memberOf(node: Expression): Use['member'] | undefined {
  if (node.kind === 'call') return node.method;
  if ('variable' in node && node.variable) return node.variable;
  return 'typeSymbol' in node ? node.typeSymbol : undefined;
}

/** Undefined for anything but a member that is named statically. */
function useOf(node: Expression): Use | undefined {
  const member = memberOf(node);
  const path = node.kind === 'call' ? node.callee : node;
  const isNamed = path.kind === 'name' || path.kind === 'static' || path.kind === 'attribute';
  return member?.owner && isNamed ? { member, path } : undefined;
}

function receiverIn(walk: Walk, path: Use['path']): ClassSymbol | undefined {
  const symbol = path.kind === 'name' || isSuper(path) ? walk.scope.class : classIn(walk, path.base);
  return symbol?.kind === 'unknown' ? undefined : symbol;
}

/** A subclass does not see its protected inheritance in the objects of its siblings. */
function isOtherBranch(user: ClassSymbol | undefined, receiver: ClassSymbol): boolean {
  if (!user || inheritsFrom(user, receiver.name) !== false || inheritsFrom(receiver, user.name) !== false) return false;
  return lineage(receiver).classes.every(({ friends }) => friends.length === 0);
}

/** Whether `user` is a superclass of `heir`, and cannot be its friend. */
export function isAncestor(user: ClassSymbol | undefined, heir: ClassSymbol): boolean {
  const { classes } = lineage(heir);
  return classes.slice(1).some((each) => isSame(each, user)) && classes.every(({ friends }) => friends.length === 0);
}

export const memberIsVisible = defineRule({
  name: 'not_visible',
  summary: 'A private member is for its class and friends, a protected one also for subclasses.',
  wrong:
    'CLASS counter DEFINITION.\nPRIVATE SECTION.\nCLASS-DATA count TYPE i.\nENDCLASS.\nSTART-OF-SELECTION.\ncounter=>count = 1.',
  right:
    'CLASS counter DEFINITION.\nPUBLIC SECTION.\nCLASS-DATA count TYPE i.\nENDCLASS.\nSTART-OF-SELECTION.\ncounter=>count = 1.',
  on: ['name', 'attribute', 'static', 'call', 'type_name'],
  check(node, { walk, report }) {
    const use = useOf(node.kind === 'type_name' ? node.path : node);
    const receiver = use && receiverIn(walk, use.path);
    if (!use || !receiver || use.member.name === 'CONSTRUCTOR') return;
    // An alias has a visibility of its own.
    const declared = findDeclared(receiver, use.path.name.upper);
    const { owner, visibility } = declared?.kind === 'alias' ? declared : use.member;
    // Before the global class is defined, its local friends are not yet known to it.
    if (owner?.name === walk.unit.name && !walk.classes.has(owner.name)) return;
    if (!owner || !visibility) return;
    const isHidden =
      visibility === 'protected' &&
      ((!use.member.isStatic && isOtherBranch(walk.scope.class, receiver)) ||
        (use.member.kind === 'variable' && isAncestor(walk.scope.class, owner)));
    if (!isHidden && mayUse(walk.scope.class, owner, visibility, receiver) !== false) return;
    // An injection has the rights of its test seam.
    if (!walk.blocks.open.some(({ keyword }) => keyword === 'TEST-INJECTION'))
      report(use.path.name, `${quoted(use.path.name)} of ${owner.name} is ${visibility}.`);
  },
});

export const instanceNeeded = defineRule({
  ...WALK.instance_member_in_static_context,
  on: ['name', 'static', 'call'],
  check(node, { walk, report }) {
    const use = useOf(node);
    if (!use || use.member.isStatic) return;
    const { member, path } = use;
    const noun = member.kind === 'method' ? 'method' : 'attribute';
    const keyword = member.kind === 'method' ? 'CLASS-METHODS' : 'CLASS-DATA';
    if (path.kind === 'static')
      report(path.name, `${quoted(path.name)} is an instance ${noun}: it needs an object and ->, not =>.`);
    else if (path.kind === 'name' && walk.scope.routine?.method?.isStatic)
      report(
        path.name,
        `${quoted(path.name)} is an instance ${noun}, which a static method has no object for. Create one, or declare it with ${keyword}.`,
      );
  },
});

export const interfaceHasNoCode = defineRule({
  name: 'call_through_interface_name',
  summary: 'A static method of an interface is called through a class or an object.',
  given: 'INTERFACE task.\nCLASS-METHODS run.\nENDINTERFACE.\nDATA job TYPE REF TO task.',
  wrong: 'task=>run( ).',
  right: 'job->run( ).',
  on: ['call'],
  check({ callee, method }, { walk, report }) {
    if (callee.kind === 'static' && method?.isStatic && classIn(walk, callee.base).kind === 'interface')
      report(
        callee.base.at,
        `An interface has no code to call. Name a class: class=>${method.owner.name.toLowerCase()}~${callee.name.text}( ).`,
      );
  },
});

/** Until the superclass is constructed, a constructor is like a static method. */
export const objectIsConstructed = defineRule({
  name: 'instance_before_super_constructor',
  summary: 'A constructor uses its object only after super->constructor( ).',
  given:
    'CLASS failure DEFINITION INHERITING FROM cx_no_check.\nPUBLIC SECTION.\nDATA code TYPE i.\nMETHODS constructor.\nENDCLASS.',
  wrong: 'CLASS failure IMPLEMENTATION.\nMETHOD constructor.\ncode = 1.\nsuper->constructor( ).\nENDMETHOD.\nENDCLASS.',
  right: 'CLASS failure IMPLEMENTATION.\nMETHOD constructor.\nsuper->constructor( ).\ncode = 1.\nENDMETHOD.\nENDCLASS.',
  on: ['name', 'call'],
  check(node, { walk, report, warn }) {
    const { routine, class: owner, hidden } = walk.scope;
    if (routine?.name !== 'CONSTRUCTOR' || routine.hasConstructedParent || !owner?.parent || hidden) return;
    const use = useOf(node);
    if (!isSelf(node) && !(use?.path.kind === 'name' && !use.member.isStatic)) return;
    // Public exports pass their attributes in that very call.
    const say = walk.sentence?.tokens.some(({ upper }) => upper === 'SUPER') ? warn : report;
    const { at } = use?.path ?? node;
    // Where the call is missing altogether, that is the one fault.
    walk.atEnd(() => {
      if (routine.hasConstructedParent) say(at, `${quoted(at)} cannot be used before super->constructor( ) is called.`);
    });
  },
});
