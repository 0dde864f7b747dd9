// Where each statement may stand.

import { inheritsFrom } from '../../../model/hierarchy.js';
import type { ClassSymbol } from '../../../model/symbols.js';
import type { Part } from '../../../parsing/token.js';
import { quoted } from '../../../parsing/token.js';
import { Instruction, type Statement } from '../../syntax/statements.js';
import { WALK } from '../../walk/explanations.js';
import { defineRule, type RuleContext } from '../rule.js';

const MEMBER = /^(Declaration|Begin|End|IncludeType|Methods|Events|InterfaceDef|Aliases)$/;
const ANYWHERE = /^(TypePools|(Class|Interface)(Pool|Deferred)|SetExtendedCheck|EndOfBlock|\w*Enhancement\w*)$/;
const ONLY_MEMBER = /^(Methods|Events|InterfaceDef|Aliases|Section)$/;
const POOL_LEVEL = /^(Class(Definition|Implementation|LocalFriends)|Interface)$/;
const DEFINITION = /^(ClassDefinition|Interface)$/;
const POOL_HEADER = /^[ \t]*(CLASS|INTERFACE)-POOL\b/im;
const wholePools = new WeakMap<Part, boolean>();

function isWholePool(part: Part): boolean {
  const isWhole = wholePools.get(part) ?? POOL_HEADER.test(part.text);
  wholePools.set(part, isWhole);
  return isWhole;
}

function keywordOf(statement: Statement): string {
  return 'keyword' in statement ? statement.keyword : '';
}

/** SAP tolerates members in front of the first section of a behavior pool, a handler and a saver. */
function isForBehavior(owner: ClassSymbol): boolean {
  const parents = ['HANDLER', 'SAVER', 'EVENT_HANDLER'];
  return Boolean(owner.behavior) || parents.some((each) => inheritsFrom(owner, `CL_ABAP_BEHAVIOR_${each}`) === true);
}

function checkInDefinition(statement: Statement, isInterface: boolean, { walk, report, warn }: RuleContext): void {
  const [form, keyword, owner] = [statement.kind, keywordOf(statement), walk.scope.class];
  if (form === 'Section') {
    if (isInterface) report(statement.at, 'An interface has no sections: all its members are public.');
  } else if (!MEMBER.test(form) || keyword === 'FIELD-SYMBOLS' || keyword === 'STATICS')
    report(
      statement.at,
      `${keyword || 'This statement'} cannot stand in the definition of a class or interface, only in a method.`,
    );
  else if (!walk.section && !owner?.open)
    (owner && isForBehavior(owner) ? warn : report)(
      statement.at,
      'A member must stand in a section. Put PUBLIC SECTION, PROTECTED SECTION or PRIVATE SECTION before it.',
    );
}

export const statementInClass = defineRule({
  name: 'misplaced_statement',
  summary:
    'Members stand in the sections of a definition, methods in an implementation, and other statements in methods.',
  wrong: 'METHODS run.',
  right: 'INTERFACE task.\nMETHODS run.\nENDINTERFACE.',
  code: 'structure',
  on: ['statement'],
  check(statement, context) {
    const { walk, report } = context;
    const form = statement.kind;
    const block = walk.blocks.innermost;
    const around = block?.statement?.kind;
    if (ANYWHERE.test(form) || walk.blocks.isUnreliable || (block && !around)) return;
    if (around === 'ClassDefinition' || around === 'Interface')
      checkInDefinition(statement, around === 'Interface', context);
    else if (around === 'ClassImplementation') {
      if (form !== 'MethodImplementation')
        report(
          statement.at,
          'Only methods can stand in the implementation of a class. Move this into a METHOD, or a declaration into a section of the definition.',
        );
    } else if (ONLY_MEMBER.test(form) || keywordOf(statement) === 'CLASS-DATA') {
      if (!walk.top.hidden || block)
        report(statement.at, 'This statement can only stand in the definition of a class or interface.');
    } else if (form === 'MethodImplementation' && !walk.top.hidden)
      report(statement.at, 'METHOD can only stand between CLASS … IMPLEMENTATION and ENDCLASS.');
  },
});

function checkInMainSource(statement: Statement, { walk, report }: RuleContext): void {
  const { name, kind } = walk.unit;
  const form = statement.kind;
  if (!POOL_LEVEL.test(form) || !(statement instanceof Instruction)) {
    const advice = kind === 'class' ? ', a declaration into one of its sections' : '';
    report(statement.at, `${quoted(statement.at)} cannot stand outside the ${kind} ${name}. Move it inside${advice}.`);
    return;
  }
  const stated = statement.token('name');
  if (!stated || form === 'ClassLocalFriends') return;
  if (stated.upper !== name) {
    const advice = kind === 'class' ? ', or put a local class into the include for local types or tests' : '';
    report(stated, `The source of ${name} cannot also hold ${stated.upper}. Make it an object of its own${advice}.`);
  } else if (DEFINITION.test(form) && !statement.find('PUBLIC'))
    report(stated, `A global ${kind} needs the addition PUBLIC.`);
}

function checkInPool(statement: Statement, { walk, report }: RuleContext): void {
  const form = statement.kind;
  if (!POOL_LEVEL.test(form) && !MEMBER.test(form))
    report(statement.at, 'Outside its methods, a class pool holds only declarations.');
  if (
    !DEFINITION.test(form) ||
    !(statement instanceof Instruction) ||
    statement.token('name')?.upper === walk.unit.name
  )
    return;
  const addition = statement.find('PUBLIC');
  if (addition) report(addition.at, 'Only a global class or interface has the addition PUBLIC.');
}

/** The source of a global class or interface holds that and nothing else; its includes hold only declarations and classes. */
export const globalSource = defineRule({
  ...WALK.global_source,
  code: 'global_class',
  on: ['statement'],
  check(statement, context) {
    const { unit, blocks } = context.walk;
    if (unit.kind !== 'class' && unit.kind !== 'interface') return;
    if (blocks.innermost || blocks.isUnreliable || ANYWHERE.test(statement.kind)) return;
    const { part } = statement.at;
    // A pool that is printed whole has its includes in the same text.
    (part === unit.main && !isWholePool(part) ? checkInMainSource : checkInPool)(statement, context);
  },
});
