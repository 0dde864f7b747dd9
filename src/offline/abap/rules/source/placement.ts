// Where each statement may stand.
import { quoted } from '../../../parsing/token.js';
import { Instruction, type Statement } from '../../syntax/statements.js';
import { defineRule } from '../rule.js';

const MEMBER = /^(Declaration|Begin|End|IncludeType|Methods|Events|InterfaceDef|Aliases)$/;
const ANYWHERE = /^(TypePools|ClassDeferred|InterfaceDeferred|EndOfBlock|\w*Enhancement\w*)$/;
const POOL_LEVEL = /^(Class(Definition|Implementation|LocalFriends|Pool)|Interface|InterfacePool)$/;

function formOf(statement: Statement): string {
  return statement instanceof Instruction ? statement.form : statement.kind;
}

export const statementInClass = defineRule({
  name: 'misplaced_statement',
  code: 'structure',
  on: ['statement'],
  check(statement, { walk, report, warn }) {
    const form = formOf(statement);
    const block = walk.blocks.innermost;
    const owner = walk.scope.class;
    const around = block?.statement?.kind;
    if (ANYWHERE.test(form) || walk.blocks.isUnreliable || (block && !around)) return;
    const keyword = 'keyword' in statement ? statement.keyword : '';
    if (around === 'ClassDefinition' || around === 'Interface') {
      if (form === 'Section') {
        if (around === 'Interface') report(statement.at, 'An interface has no sections: all its members are public.');
      } else if (!MEMBER.test(form) || keyword === 'FIELD-SYMBOLS' || keyword === 'STATICS')
        report(
          statement.at,
          `${keyword || 'This statement'} cannot stand in the definition of a class or interface, only in a method.`,
        );
      else if (!walk.section && !owner?.open)
        (owner?.behavior ? warn : report)(
          statement.at,
          'A member must stand in a section. Put PUBLIC SECTION, PROTECTED SECTION or PRIVATE SECTION before it.',
        );
    } else if (around === 'ClassImplementation') {
      if (form !== 'MethodImplementation')
        report(
          statement.at,
          'Only methods can stand in the implementation of a class. Move this into a METHOD, or a declaration into a section of the definition.',
        );
    } else if (/^(Methods|Events|InterfaceDef|Aliases|Section)$/.test(form) || keyword === 'CLASS-DATA') {
      if (!walk.top.hidden || block)
        report(statement.at, 'This statement can only stand in the definition of a class or interface.');
    } else if (form === 'MethodImplementation' && !walk.top.hidden)
      report(statement.at, 'METHOD can only stand between CLASS … IMPLEMENTATION and ENDCLASS.');
  },
});

/** The source of a global class or interface holds that and nothing else; its includes hold only declarations and classes. */
export const globalSource = defineRule({
  name: 'global_source',
  code: 'global_class',
  on: ['statement'],
  check(statement, { walk, report }) {
    const { name, kind, main } = walk.unit;
    const form = formOf(statement);
    if (
      (kind !== 'class' && kind !== 'interface') ||
      walk.blocks.innermost ||
      walk.blocks.isUnreliable ||
      ANYWHERE.test(form)
    )
      return;
    const isMain = statement.at.part === main;
    const stated = statement instanceof Instruction ? statement.token('name') : undefined;
    if (!POOL_LEVEL.test(form)) {
      if (isMain)
        report(
          statement.at,
          `${quoted(statement.at)} cannot stand outside the ${kind} ${name}. Move it inside${kind === 'class' ? ', a declaration into one of its sections' : ''}.`,
        );
      else if (!MEMBER.test(form)) report(statement.at, 'Outside its methods, a class pool holds only declarations.');
    } else if (isMain && stated && stated.upper !== name && form !== 'ClassLocalFriends')
      report(
        stated,
        `The source of ${name} cannot also hold ${stated.upper}. Make it an object of its own${kind === 'class' ? ', or put a local class into the include for local types or tests' : ''}.`,
      );
    else if (
      isMain &&
      stated &&
      statement instanceof Instruction &&
      /^(ClassDefinition|Interface)$/.test(form) &&
      !statement.find('PUBLIC')
    )
      report(stated, `A global ${kind} needs the addition PUBLIC.`);
    else if (
      !isMain &&
      statement instanceof Instruction &&
      /^(ClassDefinition|Interface)$/.test(form) &&
      statement.find('PUBLIC')
    )
      report(statement.find('PUBLIC')?.at ?? statement.at, 'Only a global class or interface has the addition PUBLIC.');
  },
});
