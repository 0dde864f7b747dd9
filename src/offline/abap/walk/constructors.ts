// The types of constructor expressions, and what "#" stands for.
import { quoted } from '../../parsing/token.js';
import type {
  Argument,
  Choice,
  Construction,
  Content,
  Conversion,
  Corresponding,
  Filter,
  Mapping,
  Reduction,
  Throw,
} from '../syntax/nodes.js';
import { isGeneric, withStandardKey } from '../types/families.js';
import { generic, type Type, UNKNOWN } from '../types/type.js';
import { declaredType, transfer, walkAssignment } from './assignments.js';
import { construct } from './calls.js';
import { evaluateCondition } from './conditions.js';
import { declareHelpers, declareIterations, evaluateRange, inOwnScope } from './iterations.js';
import { resolveClass } from './names.js';
import { evaluate, evaluateComponent, rowOf, tableOf } from './operands.js';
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

function fill(walk: Walk, content: Content, type: Type): void {
  const { base, value, lines, items, fallback } = content;
  const row = type.kind === 'table' ? rowOf(type) : type.kind === 'unknown' ? type : undefined;
  const title = (): string => (content.isRow ? 'the row' : 'the result');
  content.type = type;
  inOwnScope(walk, content.helpers.length + content.iterations.length > 0, () => {
    declareHelpers(walk, content.helpers);
    if (base && evaluate(walk, base, type)) transfer(walk, base, type, title);
    declareIterations(walk, content.iterations);
    if (lines && evaluate(walk, lines.table, UNKNOWN)) evaluateRange(walk, lines, rowOf(tableOf(walk, lines.table)));
    if (value && evaluate(walk, value, type)) transfer(walk, value, type, title, content.isRow ? 'row' : 'conversion');
    if (typeof fallback === 'object') evaluate(walk, fallback, type);
    const hasRows = items.some((item) => 'kind' in item);
    for (const item of items) {
      if ('kind' in item) fill(walk, item, row ?? UNKNOWN);
      else {
        const component = evaluateComponent(
          walk,
          item.component,
          hasRows || type.kind === 'table' ? (hasRows && row) || UNKNOWN : type,
        );
        evaluate(walk, item.value, component);
        transfer(walk, item.value, component, () => `component ${quoted(item.component.at)}`);
      }
    }
  });
  walk.visit(content);
}

function newType(walk: Walk, node: Construction, type: Type): Type {
  const { content } = node;
  if (type.kind !== 'object_reference') {
    fill(walk, content, type.kind === 'data_reference' && !isGeneric(type.target) ? type.target : UNKNOWN);
    return type;
  }
  const symbol = type.name === 'OBJECT' ? UNKNOWN : walk.classOf(type);
  const passed = content.items.flatMap((item): Argument[] => {
    if ('kind' in item) return item.value ? [{ section: 'EXPORTING', value: item.value }] : [];
    return [
      {
        section: 'EXPORTING',
        name: 'name' in item.component && item.component.kind !== 'dynamic' ? item.component.name : undefined,
        value: item.value,
      },
    ];
  });
  node.class = symbol.kind === 'unknown' ? undefined : symbol;
  construct(
    walk,
    node.typeName?.at ?? node.operator,
    symbol,
    content.value ? [{ section: 'EXPORTING', value: content.value }] : passed,
  );
  return type;
}

function conversionType(walk: Walk, { kind, value, fallback }: Conversion, type: Type | undefined): Type {
  if (!value) return type ?? UNKNOWN;
  const source = evaluate(walk, value, kind === 'ref' || kind === 'cast' || !type ? UNKNOWN : type);
  if (typeof fallback === 'object') evaluate(walk, fallback, UNKNOWN);
  if (kind === 'ref')
    return type && (type.kind !== 'data_reference' || !isGeneric(type.target))
      ? type
      : { kind: 'data_reference', target: isGeneric(source) ? generic('data') : source };
  const isEnumeration = source.kind === 'enumeration' || type?.kind === 'enumeration';
  if (type && !isEnumeration)
    transfer(walk, value, type, () => 'the result', kind === 'cast' ? 'downcast' : 'conversion');
  return type ?? (kind === 'exact' ? source : UNKNOWN);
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
      type ??= declaredType(found);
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

function correspondingType(walk: Walk, { base, value, lookup, mapping }: Corresponding, type: Type): Type {
  if (base) evaluate(walk, base, type);
  const source = evaluate(walk, value, UNKNOWN);
  evaluateMapping(walk, mapping, type, lookup ? evaluate(walk, lookup, UNKNOWN) : source);
  return type;
}

function reductionType(walk: Walk, { accumulators, iterations, steps }: Reduction, type: Type | undefined): Type {
  const [first = UNKNOWN] = declareHelpers(walk, accumulators, type ?? UNKNOWN);
  declareIterations(walk, iterations);
  for (const step of steps) walkAssignment(walk, step);
  return type ?? first;
}

function filterType(walk: Walk, { table, filterTable, where }: Filter, type: Type | undefined): Type {
  const source = evaluate(walk, table, UNKNOWN);
  const filterRow = filterTable && evaluate(walk, filterTable, UNKNOWN) && rowOf(tableOf(walk, filterTable));
  evaluateCondition(walk, where, rowOf(tableOf(walk, table)), filterRow);
  return type ?? source;
}

function throwType(walk: Walk, node: Throw): Type {
  const symbol = resolveClass(walk, node.className);
  node.class = symbol.kind === 'unknown' ? undefined : symbol;
  for (const operand of node.message) evaluate(walk, operand, UNKNOWN);
  construct(walk, node.className.at, symbol, node.arguments);
  return UNKNOWN;
}

function valueType(walk: Walk, { content }: Construction, type: Type | undefined): Type {
  const { value, fallback } = content;
  if (type || !value) {
    fill(walk, content, type ?? UNKNOWN);
    return type ?? UNKNOWN;
  }
  // With a table expression, "#" is the type of its result.
  content.type = evaluate(walk, value, UNKNOWN);
  if (typeof fallback === 'object') evaluate(walk, fallback, content.type);
  walk.visit(content);
  return content.type;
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
