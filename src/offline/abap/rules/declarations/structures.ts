// What stands between BEGIN OF and END OF.

import { isNumeric, isString } from '../../../model/types/families.js';
import { leastBytesOf } from '../../../model/types/layout.js';
import { typeText } from '../../../model/types/printing.js';
import { quoted } from '../../../parsing/token.js';
import { typeOf } from '../../syntax/nodes.js';
import type { Statement } from '../../syntax/statements.js';
import { constantValue } from '../../walk/declarations.js';
import type { OpenStructure } from '../../walk/structures.js';
import { integerOf } from '../operands.js';
import { defineRule, type RuleContext } from '../rule.js';
import { checkMesh } from './meshes.js';
import { LONGEST_NAME } from './names.js';

const PART =
  /^(Declaration|Begin|End|IncludeType|Ranges|Tables|Parameter|SelectOption|TypePools|Set\w+Check)$|Enhancement/;

function checkContent(node: Statement, open: OpenStructure, { walk, report }: RuleContext): void {
  const { keyword, name } = open.bracket;
  const own = node.kind === 'Declaration' || node.kind === 'End' ? node : undefined;
  const isPart = open.enumeration ? own : PART.test(node.kind) && own?.keyword !== 'FIELD-SYMBOLS';
  // Where END OF is missing, that is the one fault.
  if (!isPart) open.stranger ??= node.at;
  if (!isPart || !own) return;
  const isEnd = own.kind === 'End';
  // Old programs mix DATA with its kin.
  const isMixed = own.keyword !== keyword && (walk.isInClass || own.keyword === 'TYPES' || keyword === 'TYPES');
  if (isEnd && open.stranger) report(open.stranger, `This cannot stand between BEGIN OF and END OF ${name.text}.`);
  else if (isEnd && open.declarations.length + open.type.components.length === 0)
    report(name, `${quoted(name)} needs at least one component.`);
  else if (isMixed && !(isEnd && open.declarations.some((each) => each.keyword === own.keyword)))
    report(own.name, `${quoted(own.name)} stands within ${keyword} BEGIN OF ${name.text}, so it needs ${keyword}.`);
}

export const structureContent = defineRule({
  name: 'structure_content',
  summary: 'A structure has at least one component, declared by the keyword that began it.',
  wrong: 'TYPES: BEGIN OF row, END OF row.',
  right: 'TYPES: BEGIN OF row, id TYPE i, END OF row.',
  on: ['statement'],
  check(node, context) {
    const open = context.walk.structures.at(-1);
    if (open && !open.type.open) checkContent(node, open, context);
    if (open?.bracket.flavor === 'MESH') {
      if (node.kind === 'End') checkMesh(open.declarations, context);
    } else if (node.kind === 'Declaration' && node.associations)
      context.report(node.name, 'Only a node of a mesh has an ASSOCIATION.');
  },
});

export const includeNeedsStructures = defineRule({
  name: 'include_type',
  summary: 'INCLUDE TYPE takes the components of a structure into another.',
  wrong: 'TYPES BEGIN OF row.\nINCLUDE TYPE string.\nTYPES END OF row.',
  right: 'TYPES BEGIN OF row.\nINCLUDE TYPE syst.\nTYPES END OF row.',
  on: ['IncludeType'],
  check(node, { walk, report }) {
    const included = node.operand('type') ?? node.operand('structure');
    const type = typeOf(included);
    const open = walk.structures.at(-1);
    const [group, suffix] = [node.token('group'), node.token('suffix')];
    const { components = [], groups = [] } = open?.type ?? {};
    if (group && [...components, ...groups].filter(({ name }) => name === group.upper).length > 1)
      report(group, `The structure already has a component ${quoted(group)}.`);
    if (suffix && components.some(({ name }) => name.length > LONGEST_NAME))
      report(suffix, `With this suffix, a name has more than ${LONGEST_NAME} characters.`);
    if (!open && !walk.scope.hidden)
      report(node.at, 'INCLUDE TYPE and INCLUDE STRUCTURE can only stand between BEGIN OF and END OF.');
    else if (open?.bracket.keyword === 'CONSTANTS')
      report(node.at, 'A constant cannot include components, because each needs a VALUE.');
    else if (included && type.kind !== 'structure' && type.kind !== 'unknown')
      report(
        included.at,
        `${quoted(included.at)} (${typeText(type, true)}) is no structure. Declare a component of it.`,
      );
  },
});

const LONGEST_BASE = 16;

function checkValues({ bracket, declarations }: OpenStructure, { report }: RuleContext): void {
  const seen = new Set<string>();
  for (const { name, value } of declarations) {
    const stated = typeof value === 'object' ? constantValue(value) : value;
    const text =
      typeof value === 'object' && integerOf(value) === 0 && value.kind === 'literal' && value.form === 'number'
        ? 'initial'
        : stated;
    if (!value) report(name, 'Either all values of an enumeration have VALUE, or none.');
    else if (text !== undefined && seen.has(text)) report(name, 'This value is already in the enumeration.');
    if (text !== undefined) seen.add(text);
  }
  if (!declarations.some(({ value }) => value === 'initial'))
    report(bracket.name, 'One value of the enumeration must have VALUE IS INITIAL.');
}

export const enumerationValues = defineRule({
  name: 'enumeration_values',
  summary: 'The values of an enumeration are distinct, fit its flat base type, and one is initial.',
  wrong: 'TYPES: BEGIN OF ENUM size, small VALUE 1, large VALUE 2, END OF ENUM size.',
  right: 'TYPES: BEGIN OF ENUM size, small VALUE IS INITIAL, large VALUE 2, END OF ENUM size.',
  on: ['statement'],
  check(node, context) {
    const open = context.walk.structures.at(-1);
    if (node.kind !== 'End' || !open?.enumeration || open.type.open) return;
    const { base } = open.enumeration;
    const [typed] = open.declarations.flatMap(({ spec, length }) => spec ?? length ?? []);
    if (typed) context.report(typed.at, 'A value of an enumeration has no TYPE. BASE TYPE gives all of them one.');
    const { at } = open.bracket.base ?? { at: open.bracket.name };
    if (isString(base) || /^(generic|structure|table|\w+_reference)$/.test(base.kind))
      context.report(at, `The base type of an enumeration must be flat and elementary, not ${typeText(base, true)}.`);
    else if (leastBytesOf(base) > LONGEST_BASE)
      context.report(at, `The base type of an enumeration has at most ${LONGEST_BASE} bytes, which are 8 characters.`);
    else if (open.bracket.structure?.upper !== node.structure?.upper)
      context.report(
        node.structure ?? node.name,
        'BEGIN OF ENUM and END OF ENUM must have the same addition STRUCTURE.',
      );
    else if (open.declarations.some(({ value }) => value)) checkValues(open, context);
    else if (isNumeric(base) === false)
      context.report(at, 'With a base type that is no number, each value needs VALUE.');
  },
});
