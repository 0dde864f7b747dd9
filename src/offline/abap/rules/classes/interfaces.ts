// INTERFACES and ALIASES: ABAPINTERFACES_CLASS and ABAPINTERFACES_IFAC.

import { findMember, implementsInterface, memberNames } from '../../../model/hierarchy.js';
import type { ClassSymbol, Implemented, Member } from '../../../model/symbols.js';
import { quoted } from '../../../parsing/token.js';
import { IN_INTERFACE } from '../../../rule.js';
import type { Instruction } from '../../syntax/statements.js';
import { memberHint } from '../../walk/names.js';
import { firstVarying } from '../operands.js';
import { defineRule, type RuleContext } from '../rule.js';
import { repeatedIn, reportFirst } from '../wording.js';

function interfaceFault(owner: ClassSymbol, added: Implemented, section: string | undefined): string | undefined {
  const { name, isPartial, abstractMethods } = added;
  if (added.resolve().kind === 'class') return `${name} is a class. Write INHERITING FROM in the CLASS statement.`;
  if (section && section !== 'public') return 'INTERFACES can only stand in the public section.';
  if (owner.interfaces.some((each) => each !== added && each.name === name)) return `${name} is already listed.`;
  if (name === owner.name) return `${owner.name} cannot include itself.`;
  if (owner.open) return undefined;
  if (isPartial && !owner.isForTesting) return 'PARTIALLY IMPLEMENTED is only for test classes.';
  return abstractMethods.length > 0 && !owner.isAbstract
    ? 'Only an ABSTRACT class can have abstract methods.'
    : undefined;
}

const WANTED: Record<string, Member['kind']> = { abstract: 'method', final: 'method', attribute: 'variable' };

function checkAdditions(node: Instruction, owner: ClassSymbol, added: Implemented, { report }: RuleContext): void {
  const additions = node.captures.filter(({ kind, role }) => kind === 'keyword' && role !== 'INTERFACES');
  const [, second] = additions.filter(({ role }) => role.includes('METHODS'));
  reportFirst(report, [
    [owner.kind === 'interface' && additions[0]?.at, 'In an interface, INTERFACES has no additions.'],
    [
      additions.some(({ role }) => role.startsWith('ALL')) && second?.at,
      'ALL METHODS excludes any other word on the methods.',
    ],
  ]);
  const varying = firstVarying(node.all('value').map(({ expression }) => expression));
  const twice = repeatedIn(node.all('attribute'), ({ token }) => token?.upper ?? '');
  reportFirst(report, [
    [varying?.at, 'DATA VALUES takes literals and constants.'],
    [twice?.at, 'This attribute has its value already.'],
  ]);
  const source = added.resolve();
  for (const { role, at, token } of node.captures) {
    if (!token || !WANTED[role] || source.kind === 'unknown') continue;
    const member = findMember(source, token.upper);
    const isAbstract = added.abstractMethods !== 'all' && added.abstractMethods.includes(token.upper);
    reportFirst(report, [
      [
        member?.kind !== WANTED[role] && member?.kind !== 'unknown' && at,
        `${added.name} has no ${role === 'attribute' ? role : 'method'} ${quoted(at)}.`,
      ],
      [member?.kind === 'variable' && member.role === 'constant' && at, 'DATA VALUES cannot change a constant.'],
      [member?.kind === 'method' && member.isStatic && at, `A static method cannot be ${role}.`],
      [role === 'final' && isAbstract && at, `${quoted(at)} cannot be both abstract and final.`],
    ]);
  }
}

export const interfaceCanBeAdded = defineRule({
  name: 'interfaces_statement',
  summary: 'INTERFACES names an interface once, in the public section, with additions that fit its members.',
  given: 'INTERFACE task.\nENDINTERFACE.',
  wrong: 'CLASS job DEFINITION.\nPRIVATE SECTION.\nINTERFACES task.\nENDCLASS.',
  right: 'CLASS job DEFINITION.\nPUBLIC SECTION.\nINTERFACES task.\nENDCLASS.',
  on: ['InterfaceDef'],
  check(node, context) {
    const { walk, report } = context;
    const owner = walk.scope.defining;
    const added = owner?.interfaces.at(-1);
    const fault = owner && added && interfaceFault(owner, added, walk.section);
    if (fault) report(added.at, fault);
    else if (owner && added) checkAdditions(node, owner, added, context);
  },
});

export const aliasHasTarget = defineRule({
  name: 'alias_target',
  summary: 'An alias stands for a member of an interface that is implemented before it.',
  wrong: 'ALIASES text FOR if_message~get_text.',
  right: 'INTERFACES if_message.\nALIASES text FOR if_message~get_text.',
  setting: IN_INTERFACE,
  on: ['Aliases'],
  check(node, { walk, report }) {
    const [target, owner] = [node.token('member'), walk.scope.defining];
    if (!target || !owner) return;
    const [source = '', member] = target.upper.split('~');
    if (!member) report(target, 'An alias stands for a member of an interface: write interface~member.');
    else if (target.upper.split('~').length > 2)
      report(target, 'A name holds one "~": name the interface that declares the member.');
    else if (implementsInterface(owner, source) === false)
      report(target, `${owner.name} does not implement ${source}. Put INTERFACES ${source.toLowerCase()} before this.`);
    else if (!findMember(owner, target.upper))
      report(
        target,
        `${source} has no member "${member.toLowerCase()}".${memberHint(target.upper, memberNames(owner, 'method'))}`,
      );
  },
});
