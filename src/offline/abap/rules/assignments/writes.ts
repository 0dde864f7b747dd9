// What may only be read.

import { implementsInterface, mayUse } from '../../../model/hierarchy.js';
import type { ClassSymbol } from '../../../model/symbols.js';
import { typeText } from '../../../model/types/printing.js';
import { quoted } from '../../../parsing/token.js';
import { type Expression, typeOf } from '../../syntax/nodes.js';
import type { Walk } from '../../walk/walk.js';
import { holderOf, isCall, isPlace, isTextSymbol, wholeOf } from '../operands.js';
import { defineRule } from '../rule.js';

/** The attribute of an interface is also open to the friends of a class that implements it. */
function isOutsider({ scope }: Walk, owner: ClassSymbol, path: Expression): boolean {
  if (owner.kind === 'class') return mayUse(scope.class, owner, 'protected') === false;
  const isDirect =
    path.kind === 'attribute' &&
    !path.name.upper.includes('~') &&
    typeText(typeOf(path.base)) === `REF TO ${owner.name.toLowerCase()}`;
  return !scope.class || (isDirect && implementsInterface(scope.class, owner.name) === false);
}

export const targetIsWritable = defineRule({
  name: 'read_only',
  summary:
    'Constants, inputs passed by reference, FINAL variables and READ-ONLY attributes of others cannot be changed.',
  wrong: 'CONSTANTS most TYPE i VALUE 10.\nmost = 20.',
  right: 'DATA most TYPE i VALUE 10.\nmost = 20.',
  on: ['write'],
  check({ target }, { walk, report }) {
    const { immutable, isReadOnly, owner } = holderOf(target) ?? {};
    const fail = (reason: string): void => report(target.at, `${quoted(target.at)} cannot be changed${reason}.`);
    if (target.kind === 'literal') fail(': it is a literal, not a variable');
    else if (!isPlace(target)) fail(': it is the result of an expression, not a variable');
    else if (isCall(wholeOf(target))) fail(' through a call. Assign the reference to a variable first');
    else if (target.kind === 'component' && isTextSymbol(target) && (walk.isInClass || walk.language.release >= 750))
      fail(': it is a text symbol');
    else if (immutable) fail(`: ${immutable}`);
    else if (isReadOnly && owner && isOutsider(walk, owner, wholeOf(target)))
      fail(` from outside ${owner.name}: it is READ-ONLY`);
  },
});

const CHANGED = new Set(['itab', 'buffer', 'into', 'target']);
const WITH_RESULT_POSITION = /^(Clear|Free|SetBit|GetBit|MoveCorresponding)$/;

function isWithinRow(node: Expression): boolean {
  return node.kind === 'row' || ((node.kind === 'component' || node.kind === 'substring') && isWithinRow(node.base));
}

/** Of the statements, only "=", CLEAR, ASSIGN and SET BIT have a result position. */
export const tableExpressionNeedsResultPosition = defineRule({
  name: 'table_expression_as_target',
  summary: 'Only an assignment, CLEAR and ASSIGN can change what a table expression finds.',
  given: 'DATA names TYPE string_table.',
  wrong: 'CONDENSE names[ 1 ].',
  right: 'names[ 1 ] = condense( names[ 1 ] ).',
  on: ['instruction'],
  check(node, { report }) {
    for (const { kind, at, expression } of node.captures)
      if (expression && CHANGED.has(kind) && isWithinRow(expression) && !WITH_RESULT_POSITION.test(node.kind))
        report(at, `This statement cannot change a table expression. ASSIGN ${quoted(at)} to a field symbol first.`);
  },
});
