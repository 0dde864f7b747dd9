// The operands of additions, and dynamic tokens.

import { isNoneOf, unequal, widthOf } from '../../../model/sql/types.js';
import { isCharacterLike, isOpen } from '../../../model/types/families.js';
import { fieldsOf } from '../../../model/types/layout.js';
import { componentOf, type Type } from '../../../model/types/type.js';
import { described as describedNode } from '../../rules/wording.js';
import { type Expression, typeOf } from '../../syntax/nodes.js';
import { evaluate } from '../../walk/operands.js';
import type { Operand } from '../syntax/tree.js';
import type { SqlCheck } from './check.js';
import { argumentOf, checkRanges, checkValue, demand, described, type Typed } from './operands.js';

const MOST_ROWS = 2 ** 31 - 2;

function isNoClient(type: Type | undefined): boolean {
  return type !== undefined && (isCharacterLike(type) === false || unequal(widthOf(type), 3));
}

/** What an operand has to be, and when it is not. */
const DEMANDS: Partial<Record<string, [wanted: string, refuses: (type: Type) => boolean]>> = {
  client: ['a client, of type c with the length 3', isNoClient],
  clients: [
    'a ranges table of clients',
    (type) => type.kind === 'table' && type.row?.kind === 'structure' && isNoClient(componentOf(type.row, 'LOW')),
  ],
  text: ['a text', (type) => isCharacterLike(type) === false],
  cursor: ['a variable of the type CURSOR', (type) => isNoneOf(type, 'integer') || type.kind === 'structure'],
  result: [
    'a reference to CL_OSQL_EXTENDED_RESULT',
    (type) =>
      type.kind === 'object_reference' ? type.name === 'OBJECT' : !isOpen(type) && type.kind !== 'data_reference',
  ],
};

function checkCount(check: SqlCheck, count: Typed): void {
  const { literal, at } = argumentOf(count);
  checkValue(check, count);
  if (check.mode >= 751) demand(check, count, 'integer', 'A number of rows');
  if (Number(literal) < (check.mode >= 751 ? 1 : 0) || (check.mode > 0 && Number(literal) > MOST_ROWS))
    check.mistyped(at, `A fixed number of rows must be from 1 to ${MOST_ROWS}.`);
}

export function checkAddition(check: SqlCheck, operand: Typed, kind: Operand['kind']): void {
  if (kind === 'rows') checkCount(check, operand);
  if (kind === 'distance') demand(check, operand, kind, 'The end of a frame');
  if (kind === 'clients') checkRanges(check, operand);
  const [wanted, refuses] = DEMANDS[kind ?? ''] ?? [];
  if (refuses?.(operand.type)) check.mistyped(operand.term.at, `This must be ${wanted}, not ${described(operand)}.`);
}

export function checkDynamic(check: SqlCheck, token: Expression): void {
  evaluate(check.walk, token);
  const value = token.kind === 'dynamic' ? token.name : token;
  const type = typeOf(value);
  const text = type.kind === 'table' ? type.row : type;
  const isKeyed = type.kind === 'table' && /^(sorted|hashed)$/.test(type.category);
  check.hasDynamicParts = true;
  if (isKeyed || (text && fieldsOf(text).some((each) => isCharacterLike(each) === false)))
    check.mistyped(
      token.at,
      `A dynamic part of SQL is a text or a standard table of texts, not ${describedNode(value)}.`,
    );
}
