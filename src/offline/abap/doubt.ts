// A finding is let off only when something that the engine cannot see could explain it.

import { nearest } from '../../common/nearest.js';
import { isTypingGap } from './gaps.js';
import type { Hierarchy } from './hierarchy.js';
import { classify, type Subject } from './messages.js';
import {
  couldBeFromTypePool,
  isLocalByName,
  isLocalClassByName,
  isLocalTypeByName,
  isParameterByName,
  isVariableByName,
} from './naming.js';
import type { UnknownStatement } from './statements.js';
import { STUBS, UNSEEN_ANCESTOR } from './stubs.js';
import type { Surroundings } from './surroundings.js';
import { hidesGlobals, type Unit } from './unit.js';
import type { Walk } from './walk.js';

const BOOLEANS = ['ABAP_TRUE', 'ABAP_FALSE', 'ABAP_UNDEFINED'];

const DECLARATION =
  /^(CLASS|INTERFACES?|METHODS|EVENTS|ALIASES|DATA|TYPES|CONSTANTS|STATICS|FIELD|PARAMETERS?|RANGES|TABLES|FORM)$/;

/** The names that a statement which was not understood may declare. */
function declaredBy({ tokens, macro }: UnknownStatement): string[] {
  const words = tokens.map((token) => token.getUpperStr());
  return macro || DECLARATION.test(words[0] ?? '') || words[2] === 'OPTIONS' ? words : [];
}

export class Doubt {
  private readonly undefinedMethods: Set<string>;
  private readonly unit: Unit;
  private readonly hierarchy: Hierarchy;
  private readonly skippedWords: Set<string>;
  private readonly globalsHidden: boolean;

  constructor(unit: Unit, hierarchy: Hierarchy, unknown: UnknownStatement[], walk: Walk) {
    this.undefinedMethods = walk.undefinedMethods;
    this.unit = unit;
    this.hierarchy = hierarchy;
    this.skippedWords = new Set(unknown.flatMap(declaredBy));
    this.globalsHidden = hidesGlobals(unit);
  }

  /** A statement that could not be read may be the one that declares the name. */
  isSkipped(name: string): boolean {
    return this.skippedWords.has(name.toUpperCase());
  }

  explains(message: string, here: Surroundings): boolean {
    const { subject, name } = classify(message);
    switch (subject) {
      case 'variable':
        return this.mayBeData(name, message, here);
      case 'table':
        return !here.variables().includes(name.replace(/-.*/, '').toUpperCase()) && this.mayBeData(name, message, here);
      case 'event': {
        const [, event = '', owner] = /FOR EVENT (\S+) OF ([\w/]+)/i.exec(here.statement?.concatTokens() ?? '') ?? [];
        return this.hierarchy.mayInherit(owner, event);
      }
      case 'definition':
        return this.mayBeDefined(name, here);
      case 'member':
        return this.mayBeMember(name, message, here);
      case 'appended':
        return true;
      case 'form':
        return this.globalsHidden;
      case 'type':
        return name.includes('=>') ? this.mayBeMember(name, message, here) : this.mayBeType(name, here);
      default:
        return isTypingGap(message, here.statement?.concatTokens() ?? '') || this.mayFit(subject, message, here);
    }
  }

  /** For a type, class or interface that is declared nowhere in sight. */
  mayBeType(name: string, here: Surroundings): boolean {
    if (this.globalsHidden) return true;
    if (isLocalClassByName(name)) return this.unit.hidden === 'local classes';
    return !isLocalTypeByName(name) || this.hierarchy.mayInherit(here.className, name);
  }

  /** What a class is compatible with, and how it is constructed, can depend on what it inherits. */
  private mayFit(subject: Subject, message: string, here: Surroundings): boolean {
    const classes = here.classesInStatement();
    const ancestors = classes.flatMap((name) => this.hierarchy.unseenAncestor(name) ?? []);
    // RAP adds parameters to the methods of its handlers.
    if (subject === 'parameter') {
      const own = /"(FAILED|REPORTED|MAPPED|RESULT)"/.test(message)
        ? this.hierarchy.unseenAncestor(here.className)
        : undefined;
      return [...ancestors, own].some((name) => name?.startsWith('CL_ABAP_BEHAVIOR_'));
    }
    if (subject !== 'conversion') return false;
    // An unseen interface can include one of SAP's that is seen.
    const wantsStub = classes.some((name) => STUBS.get(name.toUpperCase())?.type === 'INTF');
    return (
      ancestors.length > 0 ||
      classes.includes(UNSEEN_ANCESTOR) ||
      (wantsStub && classes.some((name) => this.hierarchy.unseenInterfaces(name).length > 0))
    );
  }

  private mayBeData(name: string, message: string, here: Surroundings): boolean {
    if (/=>|->/.test(name)) return this.mayBeMember(name, message, here);
    return this.mayBeVariable(name.replace(/[-[].*/, ''), message, here);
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
    const signatureHidden = this.undefinedMethods.has(`${procedure?.filename} ${procedure?.start.getRow()}`);
    if (this.unit.unseenIncludes.length > 0) return true;
    if (procedure && isLocalByName(name)) return false;
    if (this.globalsHidden && !(procedure && !signatureHidden && isParameterByName(name))) return true;
    if (isFieldSymbol) return false;
    if (signatureHidden || name.startsWith('%_')) return true;
    if (!isParameterByName(name) && this.hierarchy.mayInherit(className, name)) return true;
    // abaplint takes a database table that it does not see for an internal one.
    const isDeletedFrom = here.statement?.concatTokens().toUpperCase().startsWith(`DELETE ${name.toUpperCase()} FROM `);
    if (isDeletedFrom && !isVariableByName(name)) return !nearest(name, here.variables());
    // A type pool has no variables to write to.
    return (
      !/Target/.test(message) &&
      couldBeFromTypePool(name) &&
      !nearest(name, [...here.variables(), ...here.inlineNames(), ...BOOLEANS])
    );
  }
}
