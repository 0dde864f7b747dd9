// The memory that ASSIGN points to, and the type that it sees there: ABAPASSIGN_MEM_AREA and ABAPASSIGN_CASTING.

import { compatible, isNo } from '../../../model/types/compatibility.js';
import { isAmong, isFlat, isGeneric, isReference, isSingle } from '../../../model/types/families.js';
import { leastBytesOf } from '../../../model/types/layout.js';
import { typeText } from '../../../model/types/printing.js';
import { ANY, type Type } from '../../../model/types/type.js';
import type { Span } from '../../../parsing/token.js';
import { type Expression, hasTableExpression, isDataObject, typeOf } from '../../syntax/nodes.js';
import type { Instruction } from '../../syntax/statements.js';
import { rowOf } from '../../walk/operands.js';
import { holderOf, integerOf, isPlace, spelling } from '../operands.js';
import { defineRule, type RuleContext } from '../rule.js';
import { reportFirst } from '../wording.js';

function checkMemory(node: Instruction, { report }: RuleContext): void {
  const [field, structure] = [node.operand('field'), node.operand('structure')];
  const isRow = field && hasTableExpression(field);
  const isPlain = field && !node.find('INCREMENT') && (isDataObject(field) ? !isDynamic(field) : !isRow);
  const part = field?.kind === 'substring' ? field : undefined;
  const isOpenEnded = part?.offset && !part.length && !node.find('RANGE') && !spelling(part).endsWith('(*)');
  const named = field?.kind === 'dynamic' ? field : undefined;
  const position = named?.name ?? node.operand('component');
  const isSymbol = part?.base.kind === 'name' && part.base.name.upper[0] === '<';
  reportFirst(report, [
    [
      structure && !isPlace(structure) && !isDataObject(structure) && structure.at,
      'A field symbol cannot point into the result of an expression. Assign it to a variable first.',
    ],
    [
      node.find('INCREMENT') && (part || isRow || field?.kind === 'dereference') && field?.at,
      'INCREMENT needs the plain name of a variable or field symbol.',
    ],
    [isPlain && node.find('ELSE UNASSIGN')?.at, 'This assignment cannot fail, so it has no ELSE UNASSIGN.'],
    [
      isRow && node.captures.find(({ role }) => /^(RANGE|type|handle|name|decimals)$/.test(role))?.at,
      'A table expression is assigned without RANGE or TYPE.',
    ],
    [part && !isDataObject(part) && part.at, 'ASSIGN takes no offset or length behind an expression.'],
    [
      part && node.operand('result')?.kind === 'inline' && part.at,
      'With an offset or length, declare the field symbol before, with FIELD-SYMBOLS.',
    ],
    [integerOf(part?.length) === 0 && part?.at, 'The length cannot be 0.'],
    [
      named?.selector === '->' && isReference(typeOf(named.base)) === false && named.at,
      'Only a reference can stand before ->( ). For a structure, write -( ).',
    ],
    [
      position && isSingle(typeOf(position)) === false && position.at,
      'A single field must stand here, which holds a name or a position.',
    ],
    [
      isOpenEnded && (isSymbol ? typeOf(part.base).kind === 'structure' : holderOf(part)?.role === 'data') && part.at,
      'With an offset, ASSIGN needs a length. (*) is the rest of the field.',
    ],
    [
      structure &&
        !isDataObject(structure) &&
        /^(elementary|table|\w+_reference)$/.test(typeOf(structure).kind) &&
        structure.at,
      'This is no structure, so it has no components.',
    ],
  ]);
}

function isDynamic(node: Expression): boolean {
  return (
    node.kind === 'dynamic' ||
    node.kind === 'dereference' ||
    ('base' in node && node.base !== undefined && isDynamic(node.base))
  );
}

function checkCast(node: Instruction, casting: Span, { report }: RuleContext): void {
  const [field, result, stated] = [node.operand('field'), node.operand('result'), node.find('type')];
  const isExplicit = node.captures.some(({ role }) => /^(CASTING )?(TYPE|DECIMALS)\b/.test(role) || role === 'type');
  const own = result?.kind === 'inline' ? ANY : typeOf(result);
  const [from, to] = [node.kind === 'Assign' ? typeOf(field) : rowOf(node.table), stated ? typeOf(stated) : own];
  const isComplete = own.kind !== 'unknown' && !isGeneric(own);
  const isLoose = (type: Type): boolean => isGeneric(type) && type.kind !== 'elementary';
  reportFirst(report, [
    [(from.kind === 'enumeration' || to.kind === 'enumeration') && casting, 'An enumeration cannot be cast. Use CONV.'],
    [
      !isExplicit && isLoose(own) && casting,
      'CASTING alone needs a field symbol that was declared with a complete type.',
    ],
    [isExplicit && isComplete && casting, 'The field symbol has a complete type already. Write CASTING alone.'],
    [stated?.spec?.kind === 'named' && !stated.spec.like && isLoose(to) && stated.at, 'CASTING needs a complete type.'],
    [
      stated && isNo(compatible(to, own)) && stated.at,
      `This type does not fit the field symbol (${typeText(own, true)}).`,
    ],
    [
      stated && node.find('DECIMALS') && isAmong(to, ['p']) === false && stated.at,
      'DECIMALS casts to the type p only.',
    ],
    [
      field?.kind === 'name' &&
        !node.find('RANGE') &&
        from.kind === 'elementary' &&
        leastBytesOf(from) < leastBytesOf(to) &&
        field.at,
      `The field (${typeText(from, true)}) is shorter than ${typeText(to, true)}.`,
    ],
    [
      isFlat(from) !== undefined &&
        isFlat(to) === !isFlat(from) &&
        (!isFlat(to) || from.kind === 'elementary') &&
        casting,
      'Strings, tables and references cannot be cast to flat data, nor the other way round.',
    ],
    [
      [from, to].every((type) => isFlat(type) === false && type.kind !== 'structure') &&
        (from.kind !== 'table' || to.kind !== 'table') &&
        isNo(compatible(from, to)) &&
        casting,
      'A string, table or reference can only be cast to its own type.',
    ],
  ]);
}

export const assignedMemoryFits = defineRule({
  name: 'assign_memory',
  summary:
    'The additions of ASSIGN fit what is assigned, and CASTING gets its type from the field symbol or from TYPE.',
  given: 'FIELD-SYMBOLS <bytes> TYPE any.',
  wrong: 'ASSIGN sy-uname TO <bytes> CASTING.',
  right: 'ASSIGN sy-uname TO <bytes> CASTING TYPE x.',
  on: ['Assign', 'Loop', 'ReadTable', 'Append', 'InsertInternal', 'ModifyInternal', 'Collect'],
  check(node, context) {
    const casting = node.captures.find(({ role }) => role.startsWith('CASTING'));
    if (node.kind === 'Assign') checkMemory(node, context);
    if (casting) checkCast(node, casting.at, context);
  },
});
