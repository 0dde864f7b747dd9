// Inheritance, interfaces and the members that come through them.

import { type Alias, type ClassSymbol, type Member, mayBeAdded, type Visibility } from './symbols.js';
import { UNKNOWN, type Unknown } from './types/type.js';

export type Found = Exclude<Member, Alias>;

export function isSame(a: ClassSymbol | undefined, b: ClassSymbol | undefined): boolean {
  return a !== undefined && a.name === b?.name && a.pool === b.pool;
}

/** The class and its ancestors, and what hides the rest of them. */
export function lineage(start: ClassSymbol): { classes: ClassSymbol[]; open?: Unknown } {
  const classes = [start];
  for (let next = start.parent?.resolve(); next; next = next.parent?.resolve()) {
    if (next.kind === 'unknown') return { classes, open: next };
    const parent = next;
    if (classes.some((each) => isSame(each, parent))) return { classes, open: UNKNOWN };
    classes.push(parent);
  }
  return { classes };
}

/** By name: all interfaces of these classes, with those that they include. */
export function interfacesOf(classes: ClassSymbol[]): Map<string, ClassSymbol | Unknown> {
  const found = new Map<string, ClassSymbol | Unknown>();
  const add = ({ interfaces }: ClassSymbol): void => {
    for (const { name, resolve } of interfaces) {
      if (found.has(name)) continue;
      const each = resolve();
      found.set(name, each);
      if (each.kind !== 'unknown') add(each);
    }
  };
  classes.forEach(add);
  return found;
}

function enhancementWith(name: string, classes: ClassSymbol[]): Unknown | undefined {
  const enhanced = classes.find((each) => each.enhanced)?.enhanced;
  return enhanced && mayBeAdded(name) ? enhanced : undefined;
}

/** What could give the class further interfaces. */
function hiddenInterfaces(start: ClassSymbol): Unknown | undefined {
  const { classes, open } = lineage(start);
  const interfaces = [...interfacesOf(classes).values()];
  return open ?? [...classes, ...interfaces].map((each) => (each.kind === 'unknown' ? each : each.open)).find(Boolean);
}

export function inheritsFrom(special: ClassSymbol, name: string): boolean | undefined {
  const { classes, open } = lineage(special);
  if (classes.some((each) => each.name === name) || open?.cause?.name === name) return true;
  return open || classes.some((each) => each.mayHaveOtherAncestors) ? undefined : false;
}

export function implementsInterface(special: ClassSymbol, name: string): boolean | undefined {
  if (interfacesOf(lineage(special).classes).has(name)) return true;
  return hiddenInterfaces(special) ? undefined : false;
}

export function isSubtype(special: ClassSymbol, general: ClassSymbol): boolean | undefined {
  if (general.kind === 'class') return inheritsFrom(special, general.name);
  return isSame(special, general) || implementsInterface(special, general.name);
}

function interfaceMember(start: ClassSymbol, name: string): Found | Unknown | undefined {
  const [interfaceName = '', member = ''] = name.split('~');
  const source = start.name === interfaceName ? start : interfacesOf(lineage(start).classes).get(interfaceName);
  if (!source) return hiddenInterfaces(start) ?? enhancementWith(name, lineage(start).classes);
  return source.kind === 'unknown' ? source : findMember(source, member);
}

/** The declaration itself, which may be an alias. A private member of an ancestor comes last. */
export function findDeclared(start: ClassSymbol, name: string): Member | Unknown | undefined {
  const own = start.members.get(name);
  if (own) return own;
  const { classes, open } = lineage(start);
  let hidden: Member | undefined;
  for (const { members } of classes) {
    const member = members.get(name);
    if (member && member.visibility !== 'private') return member;
    hidden ??= member;
  }
  if (name.includes('~')) return interfaceMember(start, name);
  return hidden ?? open ?? classes.find((each) => each.open)?.open ?? enhancementWith(name, classes);
}

/** Undefined only when the member certainly does not exist. */
export function findMember(start: ClassSymbol, name: string): Found | Unknown | undefined {
  const member = findDeclared(start, name);
  if (member?.kind !== 'alias') return member;
  const isQualified = member.target.includes('~') && !member.target.startsWith(`${member.owner.name}~`);
  return (isQualified && findMember(start, member.target)) || UNKNOWN;
}

/** The name that a method has in the class, whichever alias it is called by. */
export function fullName(start: ClassSymbol, name: string): string {
  const found = findMember(start, name);
  if (found?.kind === 'method' && found.owner.kind === 'interface') return `${found.owner.name}~${found.name}`;
  if (found?.kind === 'method' && found.name === name && name.includes('~')) {
    const original = interfaceMember(start, name);
    return original?.kind === 'method' ? `${original.owner.name}~${original.name}` : name;
  }
  // A redefinition may have the name of an inherited alias.
  const isRedefined = found?.kind === 'method' && found.isRedefinition;
  const alias =
    (isRedefined &&
      lineage(start)
        .classes.map(({ members }) => members.get(name))
        .find((each) => each?.kind === 'alias')) ||
    findDeclared(start, name);
  if (alias?.kind !== 'alias') return name;
  return alias.target.includes('~') ? fullName(start, alias.target) : alias.target;
}

/** The member that a redefinition of this name stands for. */
export function redefined(owner: ClassSymbol, name: string): Found | Unknown | undefined {
  const parent = owner.parent?.resolve();
  return parent?.kind === 'unknown' ? parent : parent && findMember(parent, name);
}

/** Of some of SAP's classes we leave out constants and attributes, and what only heirs and friends see, but no method. */
export function listsAllMethods(start: ClassSymbol, user?: ClassSymbol): boolean {
  const { classes, open } = lineage(start);
  const isInsider = (each: ClassSymbol): boolean => each.kind === 'class' && mayUse(user, each, 'protected') !== false;
  const isListed = (each: ClassSymbol): boolean | undefined =>
    !each.open || (each.hasAllMethods && (start.isFinal || !isInsider(each)));
  return !open && classes.every((each) => each.isStandard && isListed(each));
}

export function memberNames(start: ClassSymbol, kind: Found['kind']): string[] {
  const { classes } = lineage(start);
  const names = ({ members }: ClassSymbol): string[] =>
    [...members.values()].filter((each) => each.kind === kind || each.kind === 'alias').map(({ name }) => name);
  const qualified = [...interfacesOf(classes)].flatMap(([name, each]) =>
    each.kind === 'unknown' ? [] : names(each).map((member) => `${name}~${member}`),
  );
  return [...classes.flatMap(names), ...qualified];
}

/** Friendship passes to subclasses and through interfaces. */
function isFriend(user: ClassSymbol, { friends }: ClassSymbol): boolean | undefined {
  if (friends.length === 0) return false;
  const { classes } = lineage(user);
  const names = [...classes.map(({ name }) => name), ...interfacesOf(classes).keys()];
  return names.some((name) => friends.includes(name)) || (hiddenInterfaces(user) ? undefined : false);
}

/** Whether code of `user` may use what `owner` declares with this visibility, reaching it through `receiver`. */
export function mayUse(
  user: ClassSymbol | undefined,
  owner: ClassSymbol,
  visibility: Visibility,
  receiver = owner,
): boolean | undefined {
  if (visibility === 'public' || isSame(user, owner)) return true;
  if (!user) return false;
  const answers = [isFriend(user, owner)];
  if (visibility === 'protected') {
    // A redefinition is also open to the class that first declared the method.
    answers.push(
      inheritsFrom(user, owner.name),
      inheritsFrom(owner, user.name),
      ...lineage(receiver).classes.map((each) => isFriend(user, each)),
    );
  }
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}
