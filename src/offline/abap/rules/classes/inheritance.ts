// Superclasses, redefinitions and super->.

import {
  findDeclared,
  fullName,
  implementsInterface,
  isSame,
  lineage,
  mayUse,
  memberNames,
  redefined,
} from '../../../model/hierarchy.js';
import type { ClassSymbol, Method } from '../../../model/symbols.js';
import { didYouMean } from '../../../parsing/text.js';
import { quoted } from '../../../parsing/token.js';
import { IN_METHOD } from '../../../rule.js';
import type { Call } from '../../syntax/nodes.js';
import { isSuper } from '../../walk/calls.js';
import { WALK } from '../../walk/explanations.js';
import type { Walk } from '../../walk/walk.js';
import { defineRule } from '../rule.js';

const CONSTRUCTOR = /^(CLASS_)?CONSTRUCTOR$/;

function parentOf(symbol: ClassSymbol | undefined): ClassSymbol | undefined {
  const parent = symbol?.parent?.resolve();
  return parent?.kind === 'unknown' ? undefined : parent;
}

function superclassFault(symbol: ClassSymbol, parent: ClassSymbol): string | undefined {
  const { name } = parent;
  if (lineage(parent).classes.some((each) => isSame(each, symbol))) return `Class ${symbol.name} inherits from itself.`;
  if (parent.kind === 'interface')
    return `${name} is an interface. Write INTERFACES ${name.toLowerCase()} in the public section.`;
  if (parent.isFinal) return `The superclass ${name} is final.`;
  if (parent.isForTesting && !symbol.isForTesting) return `${name} is a test class, so its subclass needs FOR TESTING.`;
  if (symbol.isShared && !parent.isShared && !parent.isStandard && !parent.open)
    return `SHARED MEMORY ENABLED needs a superclass that has it too, and ${name} has not.`;
  if (
    symbol.creation &&
    symbol.creation !== 'private' &&
    parent.creation === 'private' &&
    mayUse(symbol, parent, 'private') === false
  )
    return `${name} is CREATE PRIVATE, so a subclass that is not its friend cannot be created, and has no addition CREATE.`;
  if (name === 'CX_ROOT' && !symbol.name.startsWith('CX_'))
    return 'An exception class inherits from CX_STATIC_CHECK, CX_DYNAMIC_CHECK or CX_NO_CHECK, not from CX_ROOT.';
  return undefined;
}

export const superclassAllowed = defineRule({
  name: 'superclass',
  summary:
    'A superclass is a class that is not final, and an exception class inherits from one of the three categories.',
  wrong: 'CLASS failure DEFINITION INHERITING FROM cx_root.\nENDCLASS.',
  right: 'CLASS failure DEFINITION INHERITING FROM cx_static_check.\nENDCLASS.',
  code: 'implement_methods',
  on: ['ClassDefinition'],
  check(node, { walk, report }) {
    const symbol = walk.scope.class;
    const parent = parentOf(symbol);
    const fault = symbol && parent && superclassFault(symbol, parent);
    if (fault) report(node.find('parent')?.at ?? node.at, fault);
  },
});

/** By INTERFACES … FINAL METHODS. */
function isMadeFinal(heir: ClassSymbol, { owner, name }: Method): boolean {
  return lineage(heir)
    .classes.flatMap(({ interfaces }) => interfaces)
    .some(
      ({ name: source, finalMethods }) =>
        source === owner.name && (finalMethods === 'all' || finalMethods.includes(name)),
    );
}

function redefinitionFault({ name, owner, visibility, isStatic }: Method, written: string): string | undefined {
  const title = `"${name.toLowerCase()}"`;
  if (!owner.parent) return `${owner.name} has no superclass, so it cannot redefine ${title}. Leave out REDEFINITION.`;
  if (CONSTRUCTOR.test(name)) return 'A constructor is not redefined: each class declares its own.';
  if (isStatic) return 'A static method cannot be redefined.';
  const [parent, original] = [parentOf(owner), redefined(owner, name)];
  if (!parent || original?.kind === 'unknown') return undefined;
  if (original?.kind !== 'method')
    return `The superclass ${parent.name} has no method ${title}.${didYouMean(name, memberNames(parent, 'method'))}`;
  const subject = `${title} of ${original.owner.name}`;
  if (original.isFinal || isMadeFinal(parent, original)) return `${subject} is final, so it cannot be redefined.`;
  if (original.isStatic) return `${subject} is static, so it cannot be redefined.`;
  if (original.visibility === 'private') return `${subject} is private, so it cannot be redefined.`;
  // An alias has a visibility of its own, and of a class that we know in part we may not know the sections.
  const isPlain = findDeclared(parent, name) === original && !name.includes('~') && !original.owner.open;
  if (written.includes('~') && visibility !== 'public')
    return `${subject} belongs to an interface, so it must be redefined in the public section.`;
  return isPlain && original.visibility !== visibility
    ? `${subject} is ${original.visibility}, so it must be redefined in that section.`
    : undefined;
}

export const redefinitionHasOriginal = defineRule({
  name: 'redefinition',
  summary: 'REDEFINITION is for an inherited instance method that is not final, in the section where it was declared.',
  given:
    'CLASS base DEFINITION.\nPUBLIC SECTION.\nMETHODS run.\nENDCLASS.\nCLASS base IMPLEMENTATION.\nMETHOD run.\nENDMETHOD.\nENDCLASS.',
  wrong:
    'CLASS job DEFINITION INHERITING FROM base.\nPROTECTED SECTION.\nMETHODS run REDEFINITION.\nENDCLASS.\nCLASS job IMPLEMENTATION.\nMETHOD run.\nENDMETHOD.\nENDCLASS.',
  right:
    'CLASS job DEFINITION INHERITING FROM base.\nPUBLIC SECTION.\nMETHODS run REDEFINITION.\nENDCLASS.\nCLASS job IMPLEMENTATION.\nMETHOD run.\nENDMETHOD.\nENDCLASS.',
  on: ['Methods'],
  check({ method, name }, { report }) {
    const fault = method?.isRedefinition && redefinitionFault(method, name.upper);
    if (fault) report(name, fault);
  },
});

export const inheritedBodyNeedsRedefinition = defineRule({
  ...WALK.undeclared_method,
  on: ['MethodImplementation'],
  check(node, { walk: { scope }, report }) {
    const [name, owner] = [node.token('name'), scope.class];
    const method = scope.routine?.method;
    if (!name || !owner?.parent || owner.open || method?.kind !== 'method' || method.owner === owner) return;
    const full = fullName(owner, name.upper);
    const isInherited =
      full.includes('~') && implementsInterface({ ...owner, parent: undefined }, full.replace(/~.*/, '')) === false;
    if (
      isInherited &&
      ![...owner.members.values()].some((each) => each.kind === 'method' && fullName(owner, each.name) === full)
    )
      report(name, `"${name.text}" is inherited. Declare METHODS ${name.text} REDEFINITION to implement it anew.`);
  },
});

export const inheritedNameIsTaken = defineRule({
  name: 'inherited_name',
  summary: 'A member cannot have the name of one that its class inherits.',
  wrong:
    'CLASS failure DEFINITION INHERITING FROM cx_no_check.\nPUBLIC SECTION.\nDATA previous TYPE string.\nENDCLASS.',
  right: 'CLASS failure DEFINITION INHERITING FROM cx_no_check.\nPUBLIC SECTION.\nDATA cause TYPE string.\nENDCLASS.',
  on: ['naming'],
  check({ symbol }, { report, warn }) {
    const { name, at, owner } = symbol;
    const parent = parentOf(owner);
    if (!parent || !at || CONSTRUCTOR.test(name) || (symbol.kind === 'method' && symbol.isRedefinition)) return;
    const inherited = findDeclared(parent, name);
    // Like a constructor, the kernel's destructor is declared by each class anew.
    if (name === 'DESTRUCTOR' && symbol.kind === 'method') return;
    if (!inherited || inherited.kind === 'unknown' || inherited.visibility === 'private') return;
    const isMethod = symbol.kind === 'method' && inherited.kind === 'method' && !inherited.isStatic;
    const advice = isMethod ? 'Write REDEFINITION in place of the parameters.' : 'Choose another name.';
    // Active classes are known to repeat an alias as it is.
    const isRepeated = symbol.kind === 'alias' && inherited.kind === 'alias' && symbol.target === inherited.target;
    (isRepeated ? warn : report)(at, `${quoted(at)} is already inherited from ${inherited.owner?.name}. ${advice}`);
  },
});

function superFault(name: string, { method }: Call, { scope }: Walk): string | undefined {
  const { class: owner, routine } = scope;
  if (!owner || !routine?.method) return undefined;
  if (name === 'CONSTRUCTOR')
    return routine.name === name ? undefined : 'Only a constructor can call super->constructor( ).';
  if (!owner.parent) return `${owner.name} has no superclass.`;
  if (method && !lineage(owner).open && fullName(owner, name) !== fullName(owner, routine.name))
    return 'super-> only calls the method that is being redefined. Call any other method without it.';
  return method?.isAbstract ? `It is abstract in ${method.owner.name}, so there is nothing to call.` : undefined;
}

export const superCallsOriginal = defineRule({
  name: 'super_call',
  summary: 'super-> calls the method that is being redefined, or in a constructor that of the superclass.',
  wrong: 'super->run( ).',
  right: 'run( ).',
  setting: IN_METHOD,
  on: ['call'],
  check(node, { walk, report }) {
    const { callee } = node;
    const fault = callee.kind === 'attribute' && isSuper(callee) && superFault(callee.name.upper, node, walk);
    if (fault) report(callee.at, fault);
  },
});
