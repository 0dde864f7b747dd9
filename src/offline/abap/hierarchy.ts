import { type ABAPFile, ABAPObject, type IRegistry } from '@abaplint/core';
import { UNSEEN_ANCESTOR } from './stubs.js';

type Info = ReturnType<ABAPFile['getInfo']>;
export type ClassInfo = ReturnType<Info['listClassDefinitions']>[number];
type InterfaceInfo = ReturnType<Info['listInterfaceDefinitions']>[number];

export interface Declared {
  name: string;
  info: ClassInfo | InterfaceInfo;
  file: ABAPFile;
  parent?: string;
}

function declaredIn(object: ABAPObject, name: string): Declared | undefined {
  for (const file of object.getABAPFiles()) {
    const aClass = file.getInfo().getClassDefinitionByName(name);
    const info = aClass ?? file.getInfo().getInterfaceDefinitionByName(name);
    if (info) return { name, info, file, parent: aClass?.superClassName?.toUpperCase() };
  }
  return undefined;
}

/** What RAP's base classes hand down, the implicit parameters of their methods included. */
const RAP_MEMBERS =
  /^(NEW_MESSAGE(_WITH_TEXT)?|MS|FINALIZE|CHECK_BEFORE_SAVE|ADJUST_NUMBERS|SAVE(_MODIFIED)?|CLEANUP(_FINALIZE)?|MAP_MESSAGES|MAPPED|FAILED|REPORTED|RESULT|(ASSOCIATION_)?LINKS?)$/;

/** Classes and interfaces as one object sees them, its own local ones first. */
export class Hierarchy {
  private readonly object: ABAPObject;
  private readonly registry: IRegistry;

  constructor(object: ABAPObject, registry: IRegistry) {
    this.object = object;
    this.registry = registry;
  }

  find(name: string | undefined): Declared | undefined {
    if (name === undefined) return undefined;
    const upper = name.toUpperCase();
    const local = declaredIn(this.object, upper);
    if (local) return local;
    const global = this.registry.getObject('CLAS', upper) ?? this.registry.getObject('INTF', upper);
    return global instanceof ABAPObject ? declaredIn(global, upper) : undefined;
  }

  /** The class and its ancestors, as far as they are seen. */
  lineage(name: string | undefined): Declared[] {
    const line: Declared[] = [];
    for (let next = this.find(name); next; next = this.find(next.parent)) {
      if (line.some((each) => each.name === next.name)) break;
      line.push(next);
    }
    return line;
  }

  inheritsFromItself(name: string): boolean {
    return this.lineage(name).at(-1)?.parent === name.toUpperCase();
  }

  unseenAncestor(name: string | undefined): string | undefined {
    return this.lineage(name).at(-1)?.parent;
  }

  /** These interfaces and the ones that they include. */
  withNested(interfaces: readonly { name: string }[]): Set<string> {
    const names = new Set(interfaces.map(({ name }) => name.toUpperCase()));
    for (const name of names)
      for (const nested of this.find(name)?.info.interfaces ?? []) names.add(nested.name.toUpperCase());
    return names;
  }

  unseenInterfaces(name: string | undefined): string[] {
    const all = this.withNested(this.lineage(name).flatMap(({ info }) => info.interfaces));
    return [...all].filter((each) => !this.find(each));
  }

  /** Whether a class or interface could get this member from something unseen. */
  mayInherit(owner: string | undefined, member: string): boolean {
    if (owner === UNSEEN_ANCESTOR) return true;
    const [first = '', second] = member.toUpperCase().split('~');
    if (second !== undefined) {
      const isSeen = this.find(first) !== undefined;
      if (isSeen && this.mayInherit(first, second)) return true;
      const isStated = this.withNested(this.lineage(owner).flatMap(({ info }) => info.interfaces)).has(first);
      if (isStated) return !isSeen;
      return this.unseenAncestor(owner) !== undefined || this.unseenInterfaces(owner).length > 0;
    }
    const aliases = this.lineage(owner).flatMap(({ info }) => info.aliases);
    const alias = aliases.find(({ name }) => name.toUpperCase() === first);
    // abaplint follows only some kinds of alias, and an alias is a member in any case.
    if (alias) return true;
    const ancestor = this.unseenAncestor(owner);
    return ancestor?.startsWith('CL_ABAP_BEHAVIOR_') ? RAP_MEMBERS.test(first) : ancestor !== undefined;
  }
}
