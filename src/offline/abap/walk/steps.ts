// The own steps of statements on data and internal tables.

import { resultOf } from '../../model/symbols.js';
import { pointerTo } from '../../model/types/inference.js';
import { generic, type Type, UNKNOWN } from '../../model/types/type.js';
import { quoted } from '../../parsing/token.js';
import { type Expression, exactly, typeOf } from '../syntax/nodes.js';
import type { Instruction } from '../syntax/statements.js';
import { assign, receive, transfer } from './assignments.js';
import { evaluateRowPart } from './captures.js';
import { groupKeyType } from './iterations.js';
import { asHeader, evaluate } from './operands.js';
import { completeType } from './type-specs.js';
import type { Walk } from './walk.js';

export function bindGroups(walk: Walk, statement: Instruction): void {
  const key = statement.find('by')?.groupKey;
  if (!key) return;
  const type = groupKeyType(walk, key);
  const pointer = statement.operand('pointer');
  const binding = statement.operand('binding') ?? pointer;
  const mode = binding?.kind === 'name' && binding.name.upper[0] === '<' ? 'alias' : 'conversion';
  if (binding) receive(walk, binding, pointer ? pointerTo(type) : type, 'the key of the group', mode);
  const group = binding ?? statement.operand('result');
  if (group?.kind !== 'name' && group?.kind !== 'inline') return;
  const variable = walk.scope.find('variable', group.name.upper);
  if (variable?.kind === 'variable') variable.members = statement.table;
}

/** AT NEW and AT END OF name a component of the loop's row. */
export function resolveLevel(walk: Walk, statement: Instruction): void {
  const level = statement.operand('level');
  const loop = walk.blocks.open.findLast(({ keyword }) => keyword === 'LOOP')?.statement;
  if (level && loop?.kind === 'Loop') evaluateRowPart(walk, loop, level);
}

export function resolveOrder(walk: Walk, statement: Instruction): void {
  const order = statement.operand('order');
  if (order) evaluate(walk, order, UNKNOWN);
}

function assignedType(walk: Walk, statement: Instruction, field: Expression | undefined, result: Expression): Type {
  const own = field ? evaluate(walk, field, UNKNOWN) : UNKNOWN;
  const cast = statement.find('type')?.type;
  const isCast = ['CASTING', 'TYPE', 'DECIMALS'].some((role) => statement.find(role));
  if (isCast) return cast && result.kind === 'inline' ? completeType(cast) : UNKNOWN;
  if (statement.find('INCREMENT')) return UNKNOWN;
  if (field?.withHeader) return asHeader(field);
  return !field || field.kind === 'dynamic' ? generic('data') : own;
}

export function assignSymbol(walk: Walk, statement: Instruction): void {
  const [field, result] = [statement.operand('field'), statement.operand('result')];
  if (!result) return;
  receive(walk, result, assignedType(walk, statement, field, result), field ? quoted(field.at) : 'the field', 'alias');
}

export function getReference(walk: Walk, statement: Instruction): void {
  const [result, value] = [statement.operand('result'), statement.operand('value')];
  if (result && value) receive(walk, result, pointerTo(typeOf(value)), `a reference to ${quoted(value.at)}`);
}

export function move(walk: Walk, statement: Instruction): void {
  const [result, value] = [statement.operand('result'), statement.operand('value')];
  const exact = statement.find('EXACT') && walk.sentence?.tokens[1];
  if (result && value)
    assign(walk, result, exact ? exactly(exact, value) : value, statement.find('?TO') ? 'downcast' : 'conversion');
}

export function returnValue(walk: Walk, statement: Instruction): void {
  const value = statement.operand('value');
  if (!value) return;
  const type = resultOf(walk.scope.routine?.signature)?.type ?? UNKNOWN;
  evaluate(walk, value, type);
  transfer(walk, value, type, () => 'the RETURNING parameter');
}
