// ABAPMETHODS_CONSTRUCTOR and ABAPCLASS-METHODS_CONSTRUCTOR.

import { isWider, type Method } from '../../../model/symbols.js';
import type { Procedure } from '../../syntax/signatures.js';
import { isSuper } from '../../walk/calls.js';
import { isLoop } from '../flow/jumps.js';
import { isSelf } from '../operands.js';
import { defineRule } from '../rule.js';

function instanceFault(
  { parameters }: Procedure,
  { isStatic, owner, visibility = 'public' }: Method,
): string | undefined {
  if (isStatic) return 'Write METHODS constructor, or CLASS-METHODS class_constructor.';
  const output = parameters.find(({ section }) => section !== 'IMPORTING');
  if (output) return `A constructor has only IMPORTING parameters, no ${output.section}.`;
  const creation = owner.creation ?? (owner.parent ? undefined : 'public');
  return creation && !owner.isAbstract && isWider(creation, visibility)
    ? `The class is CREATE ${creation.toUpperCase()}, so its constructor cannot be ${visibility}.`
    : undefined;
}

function staticFault(
  { parameters, raising, exceptions }: Procedure,
  { isStatic, visibility }: Method,
): string | undefined {
  if (!isStatic) return 'Write CLASS-METHODS class_constructor, or METHODS constructor.';
  if (parameters.length + raising.length + exceptions.length > 0)
    return 'The static constructor has no parameters and no exceptions.';
  return visibility === 'public' ? undefined : 'The static constructor must stand in the public section.';
}

export const constructorDeclaration = defineRule({
  name: 'constructor_declaration',
  summary: 'An instance constructor has only inputs; the static one is public and has no signature.',
  wrong:
    'CLASS job DEFINITION.\nPUBLIC SECTION.\nMETHODS constructor EXPORTING id TYPE i.\nENDCLASS.\nCLASS job IMPLEMENTATION.\nMETHOD constructor.\nENDMETHOD.\nENDCLASS.',
  right:
    'CLASS job DEFINITION.\nPUBLIC SECTION.\nMETHODS constructor IMPORTING id TYPE i.\nENDCLASS.\nCLASS job IMPLEMENTATION.\nMETHOD constructor.\nENDMETHOD.\nENDCLASS.',
  on: ['Methods'],
  check(node, { report }) {
    const { method, name } = node;
    if (!method || method.isRedefinition || !/^(CLASS_)?CONSTRUCTOR$/.test(method.name)) return;
    const faultOf = method.name === 'CONSTRUCTOR' ? instanceFault : staticFault;
    const fault = method.owner.kind === 'interface' ? 'An interface has no constructor.' : faultOf(node, method);
    if (fault) report(name, fault);
  },
});

export const constructorIsNotCalled = defineRule({
  name: 'constructor_call',
  summary: 'A constructor is called only by NEW, CREATE OBJECT and the constructor of a subclass.',
  given: 'DATA failure TYPE REF TO cx_sy_zerodivide.',
  wrong: 'failure->constructor( ).',
  right: 'failure = NEW #( ).',
  on: ['call'],
  check({ callee, method }, { report }) {
    if (method?.name === 'CLASS_CONSTRUCTOR') report(callee.at, 'The static constructor runs by itself.');
    else if (method?.name === 'CONSTRUCTOR' && !isSuper(callee))
      report(callee.at, 'A constructor cannot be called. NEW and CREATE OBJECT run it.');
  },
});

export const superclassIsConstructed = defineRule({
  name: 'super_constructor_missing',
  summary: 'The constructor of a subclass calls super->constructor( ).',
  given: 'CLASS failure DEFINITION INHERITING FROM cx_no_check.\nPUBLIC SECTION.\nMETHODS constructor.\nENDCLASS.',
  wrong: 'CLASS failure IMPLEMENTATION.\nMETHOD constructor.\nENDMETHOD.\nENDCLASS.',
  right: 'CLASS failure IMPLEMENTATION.\nMETHOD constructor.\nsuper->constructor( ).\nENDMETHOD.\nENDCLASS.',
  on: ['MethodImplementation'],
  check(node, { walk, report }) {
    const { scope } = walk;
    const { routine, class: owner } = scope;
    if (routine?.method?.name !== 'CONSTRUCTOR' || routine.method.owner !== owner || !owner.parent) return;
    walk.atEnd(() => {
      if (!routine.hasConstructedParent && !scope.hidden)
        report(node.token('name') ?? node.at, 'The constructor of a subclass must call super->constructor( ).');
    });
  },
});

export const constructorRunsInOrder = defineRule({
  name: 'constructor_body',
  summary: 'A constructor is not left before super->constructor( ), and calls no abstract method of its class.',
  given: 'CLASS failure DEFINITION INHERITING FROM cx_no_check.\nPUBLIC SECTION.\nMETHODS constructor.\nENDCLASS.',
  wrong:
    'CLASS failure IMPLEMENTATION.\nMETHOD constructor.\nCHECK sy-subrc = 0.\nsuper->constructor( ).\nENDMETHOD.\nENDCLASS.',
  right:
    'CLASS failure IMPLEMENTATION.\nMETHOD constructor.\nsuper->constructor( ).\nCHECK sy-subrc = 0.\nENDMETHOD.\nENDCLASS.',
  on: ['Return', 'Check', 'Exit', 'call'],
  check(node, { walk, report, warn }) {
    const { routine, class: owner } = walk.scope;
    if (routine?.name !== 'CONSTRUCTOR' || !owner) return;
    if (!('captures' in node)) {
      const { callee, method } = node;
      const isOwn = callee.kind === 'name' || (callee.kind === 'attribute' && isSelf(callee.base));
      if (isOwn && method?.isAbstract)
        report(callee.at, 'A constructor cannot call an abstract method: it runs before the subclass exists.');
    } else if (
      owner.parent &&
      !routine.hasConstructedParent &&
      (node.kind === 'Return' || !walk.blocks.open.some(isLoop))
    )
      walk.atEnd(() => {
        if (routine.hasConstructedParent)
          // The documentation forbids CHECK too, but public exports have it.
          (node.kind === 'Check' ? warn : report)(
            node.at,
            'A constructor cannot be left before super->constructor( ) is called.',
          );
      });
  },
});
