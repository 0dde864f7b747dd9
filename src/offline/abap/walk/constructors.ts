// The types of constructor expressions, and what "#" stands for.

import { isGeneric, withStandardKey } from '../../model/types/families.js';
import { pointerTo } from '../../model/types/inference.js';
import { type Type, UNKNOWN } from '../../model/types/type.js';
import { quoted } from '../../parsing/token.js';
import {
  type Argument,
  type Choice,
  type Construction,
  type Content,
  type Conversion,
  type Corresponding,
  type Filter,
  hasTableExpression,
  type KeyValue,
  type Mapping,
  type Reduction,
  type Throw,
  typeOf,
} from '../syntax/nodes.js';
import { declaredType, transfer, transferRows, walkAssignment } from './assignments.js';
import { construct } from './calls.js';
import { evaluateCondition } from './conditions.js';
import {
  declareAccumulators,
  declareHelpers,
  declareIterations,
  evaluateRange,
  evaluateTable,
  inOwnScope,
} from './iterations.js';
import { resolveClass } from './names.js';
import { evaluate, evaluateComponent, evaluateValue, rowOf } from './operands.js';
import { namedType, referenceType } from './type-specs.js';
import type { Walk } from './walk.js';

type Constructor = Construction | Conversion | Corresponding | Choice | Reduction | Filter;

/** Undefined when the expression must find its type in itself. */
function statedType(walk: Walk, node: Constructor, expected: Type | undefined): Type | undefined {
  const { kind, typeName } = node;
  if (typeName)
    return kind === 'new' || kind === 'cast' || kind === 'ref'
      ? referenceType(walk, typeName)
      : withStandardKey(namedType(walk, typeName));
  const type = expected && withStandardKey(expected);
  return type && isGeneric(type) ? UNKNOWN : type;
}

function fillComponent(walk: Walk, { component, value }: KeyValue, structure: Type): void {
  const type = evaluateComponent(walk, component, structure);
  evaluateValue(walk, value, type);
  transfer(walk, value, type, () => `component ${quoted(component.at)}`);
}

function fillItems(walk: Walk, { items }: Content, type: Type): void {
  const row = type.kind === 'table' ? rowOf(type) : UNKNOWN;
  const hasRows = items.some((item) => item.kind === 'content');
  // Components beside rows belong to those rows. Rules report what has the wrong shape for its type.
  let holder = type;
  if (hasRows || type.kind === 'table') holder = hasRows ? row : UNKNOWN;
  for (const item of items)
    if (item.kind === 'content') fill(walk, item, row);
    else fillComponent(walk, item, holder);
}

/** Without `stated`, the type is that of BASE or of a table expression. */
function fill(walk: Walk, content: Content, stated: Type | undefined): Type {
  const { base, value, lines, fallback, isRow } = content;
  const title = (): string => (isRow ? 'the row' : 'the result');
  inOwnScope(walk, content.helpers.length + content.iterations.length > 0, () => {
    declareHelpers(walk, content.helpers);
    const source = base ?? value;
    const found = source ? evaluate(walk, source, stated ?? UNKNOWN) : UNKNOWN;
    if (source && stated) transfer(walk, source, stated, title, isRow && value ? 'row' : 'conversion');
    content.type = stated ?? (isGeneric(found) ? UNKNOWN : found);
    declareIterations(walk, content.iterations);
    if (lines) {
      evaluate(walk, lines.table, UNKNOWN);
      evaluateRange(walk, lines, UNKNOWN);
      transferRows(walk, lines.table, content.type, 'row');
    }
    if (typeof fallback === 'object') {
      evaluate(walk, fallback, content.type);
      transfer(walk, fallback, content.type, title);
    }
    fillItems(walk, content, content.type);
  });
  walk.visit(content);
  return typeOf(content);
}

function valueType(walk: Walk, { content }: Construction, type: Type | undefined): Type {
  if (!content.value || hasTableExpression(content.value)) return fill(walk, content, type);
  // A rule reports the single value, whatever its type.
  fill(walk, content, UNKNOWN);
  return type ?? UNKNOWN;
}

function argumentsOf({ value, items }: Content): Argument[] {
  if (value) return [{ section: 'EXPORTING', value }];
  return items.flatMap((item): Argument[] => {
    if (item.kind === 'content') return item.value ? [{ section: 'EXPORTING', value: item.value }] : [];
    const { component } = item;
    const name = 'name' in component && component.kind !== 'dynamic' ? component.name : undefined;
    return [{ section: 'EXPORTING', name, value: item.value }];
  });
}

function newType(walk: Walk, node: Construction, type: Type): Type {
  const { content } = node;
  if (type.kind !== 'object_reference') {
    fill(walk, content, type.kind === 'data_reference' && !isGeneric(type.target) ? type.target : UNKNOWN);
    return type;
  }
  const symbol = type.name === 'OBJECT' ? UNKNOWN : walk.classOf(type);
  node.class = symbol.kind === 'unknown' ? undefined : symbol;
  construct(walk, node.typeName?.at ?? node.operator, symbol, argumentsOf(content));
  return type;
}

function pointerType(walk: Walk, { value, fallback }: Conversion, type: Type | undefined): Type {
  if (!value) return UNKNOWN;
  const own = pointerTo(evaluate(walk, value, UNKNOWN));
  if (typeof fallback === 'object') evaluate(walk, fallback, UNKNOWN);
  if (type?.kind === 'unknown') return type;
  if (type?.kind !== 'data_reference') return own;
  transfer(walk, value, type.target, () => 'what the result points to', 'alias');
  return type;
}

function conversionType(walk: Walk, { kind, value }: Conversion, type: Type | undefined): Type {
  if (!value) return type ?? UNKNOWN;
  const source = evaluateValue(walk, value, kind === 'cast' || !type ? UNKNOWN : type);
  if (!type) return kind === 'exact' && value.kind !== 'operation' ? source : UNKNOWN;
  if (source.kind !== 'enumeration' && type.kind !== 'enumeration')
    transfer(walk, value, type, () => 'the result', kind === 'cast' ? 'downcast' : 'conversion');
  return type;
}

function choiceType(walk: Walk, { subject, branches }: Choice, stated: Type | undefined): Type {
  let type = stated;
  if (subject) evaluate(walk, subject, UNKNOWN);
  for (const { condition, values, helpers, result } of branches) {
    if (condition) evaluateCondition(walk, condition);
    for (const value of values) evaluate(walk, value, UNKNOWN);
    inOwnScope(walk, helpers.length > 0, () => {
      declareHelpers(walk, helpers);
      const found = evaluate(walk, result, type);
      if (type) transfer(walk, result, type, () => 'the result');
      else type = declaredType(found);
    });
  }
  return type ?? UNKNOWN;
}

function evaluateMapping(walk: Walk, { pairs, except }: Mapping, target: Type, source: Type): void {
  const [into, from] = [target, source].map((type) => (type.kind === 'table' ? rowOf(type) : type)) as [Type, Type];
  for (const pair of pairs) {
    const left = evaluateComponent(walk, pair.target, into);
    const right = pair.source ? evaluateComponent(walk, pair.source, from) : UNKNOWN;
    if (pair.fallback) evaluate(walk, pair.fallback, left);
    if (pair.nested) evaluateMapping(walk, pair.nested, left, right);
  }
  for (const component of except) evaluateComponent(walk, component, into);
}

function correspondingType(walk: Walk, { base, value, lookup, values, mapping }: Corresponding, type: Type): Type {
  if (base) evaluate(walk, base, type);
  const source = evaluate(walk, value, UNKNOWN);
  const looked = lookup && evaluate(walk, lookup, UNKNOWN);
  const pairs = values.map(({ component, value }) => ({ target: component, source: value }));
  if (looked) evaluateMapping(walk, { pairs, except: [] }, looked, source);
  evaluateMapping(walk, mapping, type, looked ?? source);
  return type;
}

function reductionType(walk: Walk, node: Reduction, type: Type | undefined): Type {
  const first = declareAccumulators(walk, node, type ?? UNKNOWN);
  for (const step of node.steps) walkAssignment(walk, step);
  const at = node.accumulators[0]?.name;
  if (at && type) {
    const titles = (): [string, string] => [quoted(at), 'the result'];
    walk.visit({ kind: 'transfer', at, from: first, to: type, titles, mode: 'conversion' });
  }
  return type ?? first;
}

function filterType(walk: Walk, { table, filterTable, where }: Filter, type: Type | undefined): Type {
  const source = evaluateTable(walk, table);
  evaluateCondition(walk, where, rowOf(source), filterTable && rowOf(evaluateTable(walk, filterTable)));
  if (source && type) transfer(walk, table, type, () => 'the result');
  return type ?? source ?? UNKNOWN;
}

function throwType(walk: Walk, node: Throw): Type {
  const symbol = resolveClass(walk, node.className);
  node.class = symbol.kind === 'unknown' ? undefined : symbol;
  for (const operand of node.message) evaluate(walk, operand, UNKNOWN);
  construct(walk, node.className.at, symbol, node.arguments);
  return UNKNOWN;
}

export function evaluateConstructor(walk: Walk, node: Constructor | Throw, expected: Type | undefined): Type {
  if (node.kind === 'throw') return throwType(walk, node);
  const type = statedType(walk, node, expected);
  const usable = type && isGeneric(type) ? UNKNOWN : type;
  if (node.typeName) node.typeName.type = type;
  return inOwnScope(walk, node.helpers.length > 0 || node.kind === 'reduce', () => {
    declareHelpers(walk, node.helpers);
    switch (node.kind) {
      case 'value':
        return valueType(walk, node, usable);
      case 'ref':
        return pointerType(walk, node, usable);
      case 'new':
        return newType(walk, node, usable ?? UNKNOWN);
      case 'cond':
      case 'switch':
        return choiceType(walk, node, usable);
      case 'corresponding':
        return correspondingType(walk, node, usable ?? UNKNOWN);
      case 'reduce':
        return reductionType(walk, node, usable);
      case 'filter':
        return filterType(walk, node, usable);
      default:
        return conversionType(walk, node, usable);
    }
  });
}
