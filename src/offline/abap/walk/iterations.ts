// The names that LET, INIT and FOR declare within an expression.
import type { Token } from '../../parsing/token.js';
import { Scope } from '../model/scope.js';
import type { Variable } from '../model/symbols.js';
import type { Expression, GroupKey, Helper, Iteration, RowRange } from '../syntax/nodes.js';
import { INTEGER, type Table, type Type, UNKNOWN } from '../types/type.js';
import { declaredType } from './assignments.js';
import { evaluateCondition } from './conditions.js';
import { evaluate, rowOf, tableOf } from './operands.js';
import { completeType, namedType } from './type-specs.js';
import type { Walk } from './walk.js';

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
  walk.scope.variables.set(name.upper, variable);
  return variable;
}

/** `expected` is what "#" stands for in the first of them. */
export function declareHelpers(walk: Walk, helpers: Helper[], expected?: Type): Type[] {
  return helpers.map(({ name, value, typeName }, index) => {
    const isInferred = index === 0 && (value?.kind === 'value' || value?.kind === 'conv' || value?.kind === 'new');
    const type = value
      ? evaluate(walk, value, isInferred ? expected : undefined)
      : typeName
        ? completeType(namedType(walk, typeName))
        : UNKNOWN;
    return declareHelper(walk, name, type).type;
  });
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

export function declareIterations(walk: Walk, iterations: Iteration[]): void {
  for (const iteration of iterations) {
    if (iteration.kind === 'counting') {
      const [type] = declareHelpers(walk, [iteration.counter]);
      if (iteration.next) evaluate(walk, iteration.next, type);
      evaluateCondition(walk, iteration.condition);
    } else {
      const { table: source, row, index, group } = iteration;
      const table = iteration.ofGroup
        ? membersOf(walk, source)
        : evaluate(walk, source, UNKNOWN) && tableOf(walk, source);
      const variable = declareHelper(walk, row, rowOf(table));
      evaluateRange(walk, iteration, rowOf(table));
      if (index) declareHelper(walk, index, INTEGER);
      const key = group?.key && groupKeyType(walk, group.key);
      if (group) (group.name ? declareHelper(walk, group.name, key ?? UNKNOWN) : variable).members = table;
    }
    declareHelpers(walk, iteration.helpers);
  }
}
