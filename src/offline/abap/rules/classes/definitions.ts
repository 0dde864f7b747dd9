// The frame of a class: its additions, sections, interfaces and aliases.

import { findDeclared, findMember, inheritsFrom } from '../../../model/hierarchy.js';
import { quoted } from '../../../parsing/token.js';
import type { Declaration } from '../../syntax/declarations.js';
import type { Expression } from '../../syntax/nodes.js';
import type { Procedure } from '../../syntax/signatures.js';
import { Instruction } from '../../syntax/statements.js';
import { namedIn } from '../../syntax/type-specs.js';
import { spelling, wholeOf } from '../operands.js';
import { defineRule } from '../rule.js';

const SECTIONS = ['public', 'protected', 'private'];

export const testAttributes = defineRule({
  name: 'test_class_addition',
  summary: 'RISK LEVEL and DURATION are for test classes.',
  wrong: 'CLASS tests DEFINITION RISK LEVEL HARMLESS.\nENDCLASS.',
  right: 'CLASS tests DEFINITION FOR TESTING RISK LEVEL HARMLESS.\nENDCLASS.',
  on: ['ClassDefinition'],
  check(node, { report }) {
    const addition = node.captures.find(({ role }) => /^(RISK LEVEL|DURATION)/.test(role));
    if (addition && !node.find('FOR TESTING')) report(addition.at, 'RISK LEVEL and DURATION need FOR TESTING.');
  },
});

export const sectionOrder = defineRule({
  name: 'section_order',
  summary: 'The sections of a class are PUBLIC, PROTECTED and PRIVATE, in that order.',
  wrong: 'CLASS job DEFINITION.\nPRIVATE SECTION.\nPUBLIC SECTION.\nENDCLASS.',
  right: 'CLASS job DEFINITION.\nPUBLIC SECTION.\nPRIVATE SECTION.\nENDCLASS.',
  code: 'structure',
  on: ['statement'],
  check(node, { walk, report }) {
    const { section, scope } = walk;
    if (!(node instanceof Instruction) || node.kind !== 'Section' || !section) return;
    if (scope.defining?.kind !== 'class' || scope.defining.open || scope.defining.body) return;
    if (SECTIONS.findIndex((each) => node.find(`${each.toUpperCase()} SECTION`)) <= SECTIONS.indexOf(section))
      report(node.at, 'The sections stand in the order PUBLIC, PROTECTED, PRIVATE, each at most once.');
  },
});

/** The types, data objects and exception classes that a declaration names, without their components. */
function namesUsedBy(node: Declaration | Procedure | Instruction): Expression[] {
  if ('captures' in node) return [node.operand('parent') ?? node.operand('interface') ?? []].flat();
  const typed = node.kind === 'Declaration' ? [node] : node.parameters;
  const values =
    node.kind === 'Declaration'
      ? [node.value, node.length]
      : [...node.parameters.map(({ fallback }) => fallback), ...node.raising];
  return [...typed.map(({ spec }) => namedIn(spec)?.name), ...values].flatMap((each) =>
    typeof each === 'object' ? wholeOf(each) : [],
  );
}

export const publicTypesAreGlobal = defineRule({
  name: 'local_type_in_public_section',
  summary:
    'Outside its private section, the definition of a global class names none of its local classes, types and constants.',
  wrong:
    'CLASS zcl_example DEFINITION PUBLIC.\nPUBLIC SECTION.\nDATA job TYPE REF TO task.\nENDCLASS.\nCLASS zcl_example IMPLEMENTATION.\nENDCLASS.',
  right:
    'CLASS zcl_example DEFINITION PUBLIC.\nPRIVATE SECTION.\nDATA job TYPE REF TO task.\nENDCLASS.\nCLASS zcl_example IMPLEMENTATION.\nENDCLASS.',
  setting: {
    file: 'zcl_example.clas.abap',
    others: { 'zcl_example.clas.locals_def.abap': 'INTERFACE task. ENDINTERFACE.' },
  },
  on: ['Declaration', 'Methods', 'Events', 'ClassDefinition', 'InterfaceDef'],
  check(node, { walk, report, warn }) {
    const { section = 'public', scope, top } = walk;
    const owner = scope.defining;
    if (!owner || owner.pool || section === 'private') return;
    // Public exports hold this in a protected section.
    const say = section === 'public' ? report : warn;
    for (const path of namesUsedBy(node)) {
      const name = path.kind === 'static' ? path.base : path;
      if (name.kind !== 'name' || findMember(owner, name.name.upper)) continue;
      const { upper } = name.name;
      if (
        top.types.has(upper) ||
        top.variables.has(upper) ||
        (walk.classes.has(upper) && upper !== owner.name && !walk.globals.isClass(upper))
      )
        say(name.at, `${quoted(name.at)} is local, so the ${section} section of a global class cannot use it.`);
    }
  },
});

export const sectionShowsNothingHidden = defineRule({
  name: 'hidden_member_in_signature',
  summary: 'A declaration names no type or constant of its class that is less visible than itself.',
  given: 'CLASS base DEFINITION.\nPROTECTED SECTION.\nTYPES id TYPE i.\nENDCLASS.',
  wrong: 'CLASS job DEFINITION INHERITING FROM base.\nPUBLIC SECTION.\nDATA number TYPE id.\nENDCLASS.',
  right: 'CLASS job DEFINITION INHERITING FROM base.\nPROTECTED SECTION.\nDATA number TYPE id.\nENDCLASS.',
  on: ['Declaration', 'Methods', 'Events'],
  check(node, { walk: { scope, section }, report, warn }) {
    const owner = scope.defining;
    if (!owner?.parent || section !== 'public') return;
    for (const path of namesUsedBy(node)) {
      const isOwn = path.kind === 'name' || (path.kind === 'static' && inheritsFrom(owner, spelling(path.base)));
      const member = isOwn ? findDeclared(owner, path.name.upper) : undefined;
      if ((member?.kind === 'type' || member?.kind === 'variable') && member.visibility === 'protected')
        // Public exports do this in local classes, and with types in global ones.
        (owner.pool || member.kind === 'type' ? warn : report)(
          path.at,
          `${quoted(path.at)} is protected in ${member.owner?.name}, so the public section cannot use it.`,
        );
    }
  },
});
