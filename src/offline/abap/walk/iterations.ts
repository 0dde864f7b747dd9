// The names that LET, INIT and FOR declare within an expression.

import { Scope } from '../../model/scope.js';
import type { Variable } from '../../model/symbols.js';
import { compatible, isNo } from '../../model/types/compatibility.js';
import { typeText } from '../../model/types/printing.js';
import { INTEGER, standardTable, type Table, type Type, UNKNOWN } from '../../model/types/type.js';
import { quoted, type Token } from '../../parsing/token.js';
import {
  type Expression,
  type GroupKey,
  type Helper,
  type Iteration,
  isDataObject,
  type Reduction,
  type RowRange,
} from '../syntax/nodes.js';
import { declaredType, evaluateInitial, transfer } from './assignments.js';
import { evaluateCondition } from './conditions.js';
import { WALK } from './explanations.js';
import { evaluate, rowOf, tableOf } from './operands.js';
import { completeType, namedType } from './type-specs.js';
import type { Walk } from './walk.js';

function isTaken({ scope: innermost }: Walk, name: string): boolean {
  for (let scope: Scope | undefined = innermost; scope && scope.routine === innermost.routine; scope = scope.parent)
    if (scope.variables.has(name)) return true;
  return false;
}

/** Another expression of the procedure may use the name again, with the same type. */
function reserve(walk: Walk, name: Token, variable: Variable): void {
  const { routine } = walk.scope;
  const helpers = walk.helpers.get(routine) ?? new Map<string, Variable>();
  const earlier = helpers.get(name.upper)?.type;
  const title = `"${name.text}" is already declared`;
  if (isTaken(walk, name.upper))
    walk.error(
      name,
      WALK.helper_name_taken,
      `${title}. FOR, LET and INIT declare their own variables: choose a new name.`,
    );
  else if (!earlier) walk.helpers.set(routine, helpers.set(name.upper, variable));
  else if (isNo(compatible(variable.type, earlier))) {
    const types = `as ${typeText(earlier, true)} and cannot be ${typeText(variable.type, true)} here`;
    walk.error(name, WALK.helper_name_taken, `${title} by an earlier expression ${types}. Choose a new name.`);
  }
}

function declareHelper(walk: Walk, name: Token, source: Type): Variable {
  const isSymbol = name.upper[0] === '<';
  const variable: Variable = {
    kind: 'variable',
    name: name.upper,
    at: name,
    type: isSymbol ? source : declaredType(source),
    role: isSymbol ? 'field_symbol' : 'data',
    isHelper: true,
  };
  reserve(walk, name, variable);
  walk.visit({ kind: 'helper', symbol: variable });
  walk.scope.variables.set(name.upper, variable);
  return variable;
}

function helperType(walk: Walk, { name, value, typeName }: Helper, expected?: Type): Type {
  if (!value) return typeName ? completeType(namedType(walk, typeName)) : UNKNOWN;
  if (name.upper[0] === '<') return evaluate(walk, value);
  const isInferred = value.kind === 'value' || value.kind === 'conv' || value.kind === 'new';
  return evaluateInitial(walk, value, isInferred ? expected : undefined);
}

export function declareHelpers(walk: Walk, helpers: Helper[]): Type[] {
  return helpers.map((helper) => {
    helper.type = declareHelper(walk, helper.name, helperType(walk, helper)).type;
    return helper.type;
  });
}

/** They can be used only behind NEXT, so they come last. `expected` is what "#" stands for in the first. */
export function declareAccumulators(walk: Walk, { accumulators, iterations }: Reduction, expected: Type): Type {
  const types = accumulators.map((helper, index) => helperType(walk, helper, index === 0 ? expected : undefined));
  declareIterations(walk, iterations);
  for (const [index, helper] of accumulators.entries())
    helper.type = declareHelper(walk, helper.name, types[index] ?? UNKNOWN).type;
  return accumulators[0]?.type ?? UNKNOWN;
}

export function inOwnScope<T>(walk: Walk, isNeeded: boolean, step: () => T): T {
  return isNeeded ? walk.within(new Scope(walk.scope), step) : step();
}

export function evaluateRange(walk: Walk, { key, bounds, where }: RowRange, row: Type): void {
  if (key?.kind === 'dynamic') evaluate(walk, key);
  for (const bound of bounds) evaluate(walk, bound, INTEGER);
  if (where) evaluateCondition(walk, where, row);
}

export function groupKeyType(walk: Walk, key: GroupKey): Type {
  if (!Array.isArray(key)) return declaredType(evaluate(walk, key));
  return {
    kind: 'structure',
    components: key.map(({ name, value }) => ({
      name: name.upper,
      type: value ? declaredType(evaluate(walk, value)) : INTEGER,
    })),
  };
}

/** The table whose rows an operand behind GROUP stands for. */
export function membersOf(walk: Walk, group: Expression): Table | undefined {
  evaluate(walk, group);
  return group.kind === 'name' ? group.variable?.members : undefined;
}

/** An operand whose rows are read. Nothing there tells what "#" stands for. */
export function evaluateTable(walk: Walk, node: Expression): Table | undefined {
  evaluate(walk, node);
  return tableOf(walk, node);
}

function declareRows(walk: Walk, iteration: Iteration & { kind: 'rows' }): void {
  const { row, index, group } = iteration;
  const table = iteration.ofGroup ? membersOf(walk, iteration.table) : evaluateTable(walk, iteration.table);
  const variable = declareHelper(walk, row, rowOf(table));
  evaluateRange(walk, iteration, rowOf(table));
  const key = group && groupKeyType(walk, group.key);
  if (index) declareHelper(walk, index, INTEGER);
  if (!group || !key) return;
  const binding = group.name ? declareHelper(walk, group.name, key) : variable;
  if (!group.withoutMembers && isDataObject(iteration.table)) binding.members = table ?? standardTable(UNKNOWN);
}

export function declareIterations(walk: Walk, iterations: Iteration[]): void {
  for (const iteration of iterations) {
    if (iteration.kind === 'rows') declareRows(walk, iteration);
    else {
      const [type = UNKNOWN] = declareHelpers(walk, [iteration.counter]);
      if (iteration.next) {
        evaluate(walk, iteration.next, type);
        transfer(walk, iteration.next, type, () => quoted(iteration.counter.name));
      }
      evaluateCondition(walk, iteration.condition);
    }
    walk.visit(iteration);
    declareHelpers(walk, iteration.helpers);
  }
}
