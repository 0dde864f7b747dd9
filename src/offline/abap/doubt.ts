// A finding is let off only when something that the engine cannot see could explain it.
import { ScopeType } from '@abaplint/core';
import { nearest } from '../../common/nearest.js';
import type { Hierarchy } from './hierarchy.js';
import { classify } from './messages.js';
import {
  couldBeFromTypePool,
  isLocalByName,
  isLocalClassByName,
  isLocalTypeByName,
  isParameterByName,
} from './naming.js';
import type { UnknownStatement } from './statements.js';
import type { Surroundings } from './surroundings.js';
import type { Unit } from './unit.js';

const BOOLEANS = ['ABAP_TRUE', 'ABAP_FALSE', 'ABAP_UNDEFINED'];

export class Doubt {
  private readonly unit: Unit;
  private readonly hierarchy: Hierarchy;
  private readonly skippedWords: Set<string>;
  private readonly globalsHidden: boolean;

  constructor(unit: Unit, hierarchy: Hierarchy, unknown: UnknownStatement[]) {
    this.unit = unit;
    this.hierarchy = hierarchy;
    this.skippedWords = new Set(unknown.flatMap(({ tokens }) => tokens.map((token) => token.getUpperStr())));
    this.globalsHidden = unit.unseenIncludes.length > 0 || unit.hidden === 'globals';
  }

  /** A statement that could not be read may be the one that declares the name. */
  isSkipped(name: string): boolean {
    return this.skippedWords.has(name.toUpperCase());
  }

  explains(message: string, here: Surroundings): boolean {
    const { subject, name } = classify(message);
    switch (subject) {
      case 'variable':
        return /=>|->/.test(name)
          ? this.mayBeMember(name, message, here)
          : this.mayBeVariable(name.replace(/[-[].*/, ''), message, here);
      case 'definition':
        return this.mayBeDefined(name, here);
      case 'member':
        return this.mayBeMember(name, message, here);
      case 'form':
        return this.globalsHidden;
      case 'type':
        return name.includes('=>') ? this.mayBeMember(name, message, here) : this.mayBeType(name, here);
      case 'conversion':
        return here
          .classesInStatement()
          .some((each) => this.hierarchy.unseenAncestor(each) ?? this.mayBeStub(each, here));
      default:
        // abaplint takes a dynamic component, as in <row>-(name), for a static one.
        return message.startsWith('Not a structure') && (here.statement?.concatTokens().includes('-(') ?? false);
    }
  }

  /** For a type, class or interface that is declared nowhere in sight. */
  mayBeType(name: string, here: Surroundings): boolean {
    if (this.globalsHidden) return true;
    if (isLocalClassByName(name)) return this.unit.hidden === 'local classes';
    return !isLocalTypeByName(name) || this.hierarchy.mayInherit(here.className, name);
  }

  /** An unseen interface can include a seen one. */
  private mayBeStub(name: string, here: Surroundings): boolean {
    const wantsInterface = here.classesInStatement().some((each) => /^IF_/i.test(each));
    return wantsInterface && this.hierarchy.unseenInterfaces(name).length > 0;
  }

  private mayBeDefined(method: string, { className }: Surroundings): boolean {
    const { hierarchy } = this;
    const own = hierarchy.find(className)?.info;
    const declared = [...(own?.methods ?? []), ...(own?.aliases ?? [])].some(
      ({ name }) => name.toUpperCase() === method.toUpperCase(),
    );
    if (declared) return hierarchy.mayInherit(className, method);
    return (
      method.includes('~') &&
      hierarchy.unseenInterfaces(className).length > 0 &&
      hierarchy.mayInherit(className, method)
    );
  }

  private mayBeMember(name: string, message: string, here: Surroundings): boolean {
    const [member = '', qualifier] = name.split(/=>|->/).reverse();
    const stated = /not found in "(.+)"/.exec(message)?.[1] ?? (name.includes('=>') ? qualifier : here.receiver());
    const owners = stated ? [stated] : [...here.classesInStatement(), ...this.ownersInText(member, here)];
    const isOpaque = (owner: string | undefined): boolean => owner !== undefined && !this.hierarchy.find(owner);
    return owners.some((owner) => isOpaque(owner) || this.hierarchy.mayInherit(owner, member.replace(/-.*/, '')));
  }

  /** Declarations leave no references behind. */
  private ownersInText(member: string, here: Surroundings): (string | undefined)[] {
    const words = here.statement?.getTokens().map((token) => token.getUpperStr()) ?? [];
    const index = words.indexOf(member.toUpperCase());
    if (words[index - 1] === '=>') return [words[index - 2]];
    return words[index - 1] === '->' ? [] : [here.className];
  }

  private mayBeVariable(name: string, message: string, here: Surroundings): boolean {
    const { procedure, className } = here;
    const isFieldSymbol = name.startsWith('<');
    const method = procedure?.stype === ScopeType.Method ? procedure.sname : undefined;
    const signatureHidden = method !== undefined && this.hasHiddenSignature(className, method);
    if (procedure && isLocalByName(name)) return false;
    if (this.globalsHidden && !(procedure && !signatureHidden && isParameterByName(name))) return true;
    if (isFieldSymbol) return false;
    if (signatureHidden || name.startsWith('%_')) return true;
    if (!isParameterByName(name) && this.hierarchy.mayInherit(className, name)) return true;
    // A type pool has no variables to write to.
    return !/Target/.test(message) && couldBeFromTypePool(name) && !nearest(name, [...here.variables(), ...BOOLEANS]);
  }

  private hasHiddenSignature(className: string | undefined, method: string): boolean {
    const { hierarchy } = this;
    const line = hierarchy.lineage(className);
    const alias = line
      .flatMap(({ info }) => info.aliases)
      .find(({ name }) => name.toUpperCase() === method.toUpperCase());
    const [first = '', second] = (alias?.component ?? method).toUpperCase().split('~');
    const owners = second === undefined ? line : hierarchy.lineage(first);
    const methods = owners.flatMap(({ info }) => info.methods);
    return !methods.some(({ name, isRedefinition }) => !isRedefinition && name.toUpperCase() === (second ?? first));
  }
}
