// Access by offset and length: ABENOFFSET_LENGTH.

import { isByteLike, isCharacterLike, isOpen, isScalar, isString } from '../../../model/types/families.js';
import { fieldsOf, fragmentsOf, lengthOf } from '../../../model/types/layout.js';
import type { Type } from '../../../model/types/type.js';
import { type Expression, typeOf } from '../../syntax/nodes.js';
import { integerOf, isTextSymbol } from '../operands.js';
import { defineRule } from '../rule.js';
import { described } from '../wording.js';

function hasParts(type: Type): boolean {
  if (type.kind !== 'structure') return isOpen(type) || isCharacterLike(type) !== false || isByteLike(type) !== false;
  const [first] = fieldsOf(type);
  return !first || !!type.hasUnknownLayout || (!isString(first) && isCharacterLike(first) !== false);
}

export const substringOperand = defineRule({
  name: 'offset_operand',
  summary: 'Only a character-like or byte-like data object has an offset and length.',
  wrong: 'DATA(next) = sy-index+1.',
  right: 'DATA(next) = sy-index + 1.',
  on: ['substring'],
  check({ base, offset, length }, { walk, report }) {
    // This is the whole operand.
    if (!length && offset?.kind === 'literal' && offset.value === '0') return;
    const type = typeOf(base);
    const advice = type.kind === 'table' ? 'A row is read with [ ].' : 'To add, put blanks around "+".';
    if (!hasParts(type)) report(base.at, `${described(base)} has no parts to reach by offset and length. ${advice}`);
    else if (base.kind === 'literal' || (walk.isInClass && isTextSymbol(base)))
      report(base.at, 'A literal or text symbol has no offset or length. Use substring( ).');
    else if (base.kind === 'dereference' && type.kind === 'generic')
      report(base.at, 'An offset or length needs a reference with a complete type.');
    else if (base.kind === 'row')
      report(base.at, 'No offset or length can follow a table expression directly. Use substring( ).');
    for (const amount of [offset, length])
      if (amount && isScalar(typeOf(amount)) === false)
        report(amount.at, `An offset or length must be a number, not ${described(amount)}.`);
  },
});

export const substringWithinBounds = defineRule({
  name: 'offset_out_of_bounds',
  summary: 'A constant offset and length lie within the field.',
  wrong: 'DATA(day) = sy-datum+7(2).',
  right: 'DATA(day) = sy-datum+6(2).',
  on: ['substring'],
  check({ at, base, offset, length }, { walk, report }) {
    const [start = 0, count] = [integerOf(offset), integerOf(length)];
    const type = typeOf(base);
    // Of a structure, only the characters at its start can be reached.
    const isLaidOut = type.kind === 'structure' && !type.open && !type.hasUnknownLayout;
    const size = isLaidOut ? fragmentsOf(type)?.[0]?.size : lengthOf(type);
    // ASSIGN may reach beyond a field.
    if (walk.sentence?.tokens[0]?.upper === 'ASSIGN') return;
    if (start < 0 || (count ?? 0) < 0) report(at, 'An offset or length cannot be negative.');
    else if (size && count === 0) report(at, `The length 0 is only possible on a string, not on ${described(base)}.`);
    else if (size && start + (count ?? 1) > size)
      report(at, `This reaches beyond the ${isLaidOut ? 'leading characters' : 'end'} of ${described(base)}.`);
  },
});

function isPartOfString(node: Expression | undefined): node is Expression {
  return node?.kind === 'substring' && isString(typeOf(node.base));
}

export const noWriteToPartOfString = defineRule({
  name: 'string_offset_write',
  summary: 'A part of a string cannot be written by offset and length.',
  given: 'DATA(text) = `abc`.',
  wrong: "text+1(1) = 'x'.",
  right: "REPLACE SECTION OFFSET 1 LENGTH 1 OF text WITH 'x'.",
  on: ['write'],
  check({ target }, { report }) {
    if (isPartOfString(target))
      report(
        target.at,
        'A part of a string cannot be written by offset and length. Use REPLACE SECTION OFFSET … LENGTH … OF … WITH ….',
      );
  },
});

const POINTED_TO = ['field', 'value', 'first', 'next'];

export const noPointerToPartOfString = defineRule({
  name: 'string_offset_position',
  summary: 'A part of a string cannot be pointed to or passed as a parameter.',
  given: 'DATA(text) = `abc`.',
  wrong: 'DATA(pointer) = REF #( text+1(1) ).',
  right: 'DATA(pointer) = NEW string( text+1(1) ).',
  on: ['invocation', 'ref', 'Assign', 'GetReference', 'Do', 'While'],
  check(node, { report }) {
    let operands: (Expression | undefined)[];
    if (node.kind === 'invocation') operands = node.arguments.map(({ value }) => value);
    else operands = 'captures' in node ? POINTED_TO.map((role) => node.operand(role)) : [node.value];
    const use = node.kind === 'invocation' ? 'passed as a parameter' : 'pointed to';
    for (const { at } of operands.filter(isPartOfString))
      report(at, `A part of a string cannot be ${use} by offset and length. Assign it to a variable first.`);
  },
});
