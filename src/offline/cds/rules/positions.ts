// Which kinds of expressions can stand where.
import { CDS } from '../explanations.js';
import { type Expression, isAggregate, isComparison, isReuse, partsOf, pathsOf } from '../syntax/tree.js';
import type { Context } from './context.js';

export type Position = keyof typeof POSITIONS;

/**
 * What each refuses in every view, and what only in a classic one. With "<", it is refused on the left of a comparison;
 * with "~", as an operand of BETWEEN, LIKE and IS INITIAL.
 */
const POSITIONS = {
  element: { noun: 'the element list', refused: '', classic: '$projection <arithmetic' },
  join: { noun: 'the condition of a join', refused: 'arithmetic case $projection <function', classic: 'cast' },
  association: { noun: 'the condition of an association', refused: 'arithmetic case cast function', classic: '' },
  filter: { noun: 'a filter', refused: 'arithmetic case', classic: 'cast' },
  where: {
    noun: 'WHERE',
    refused: '$projection ~arithmetic ~case',
    classic: 'arithmetic case cast <function <literal',
  },
  group: { noun: 'GROUP BY', refused: 'arithmetic case cast function literal parameter session', classic: '' },
  having: { noun: 'HAVING', refused: 'BETWEEN', classic: 'arithmetic case cast' },
};

const NOUNS: Record<string, string> = {
  arithmetic: 'A calculation',
  case: 'CASE',
  cast: 'CAST',
  function: 'A function',
  literal: 'A literal',
  parameter: 'A parameter',
  session: 'A session variable',
};

function sortOf(part: Expression): string {
  if (part.kind === 'call') return part.name.upper === 'CAST' ? 'cast' : isAggregate(part) ? 'aggregate' : 'function';
  if (part.kind === 'comparison') return part.operator.replace('NOT ', '');
  return isReuse(part) ? '$projection' : part.kind;
}

/** Every expression of the SELECT that stands on its own, with filters last. */
export function positionsOf({ select }: Context): [Position, Expression][] {
  const roots: [Position, (Expression | undefined)[]][] = [
    ['element', select.items.map(({ value }) => value)],
    ['association', select.associations.map(({ on }) => on)],
    ['join', [...select.joins.map(({ on }) => on), ...select.conditions]],
    ['where', [select.where]],
    ['group', select.groupBy ?? []],
    ['having', [select.having]],
  ];
  const paths = roots.flatMap(([, list]) => list.flatMap((each) => pathsOf(each)));
  const filters = paths.flatMap(({ steps }) => steps.map(({ filter }) => filter?.condition));
  roots.push(['filter', [...filters, ...select.associations.map(({ defaultFilter }) => defaultFilter)]]);
  return roots.flatMap(([position, list]) =>
    list.flatMap((each): [Position, Expression][] => (each ? [[position, each]] : [])),
  );
}

/** A part with a word of the table that could refuse it, and the side that a message then names. */
type Entry = [part: Expression, word: string, side: string];

function entriesOf(part: Expression): Entry[] {
  const sort = sortOf(part);
  const operands = isComparison(part) ? part.operands : [];
  const isPredicate = /BETWEEN|LIKE|INITIAL/.test(sort);
  const marked = (list: Expression[], mark: string, side: string): Entry[] =>
    list.map((each) => [each, mark + sortOf(each), side]);
  return [
    [part, sort, ''],
    ...marked(operands.slice(0, 1), '<', 'on the left '),
    ...marked(isPredicate ? operands : [], '~', `beside ${sort} `),
  ];
}

export function checkPosition(position: Position, root: Expression, { definition, diagnostics }: Context): void {
  if (definition.contract === 'ANALYTICAL_QUERY' && position === 'association') return;
  const { noun, refused, classic } = POSITIONS[position];
  // SAP's own example of a projection has $projection in WHERE.
  const words = `${refused} ${definition.kind === 'view' ? classic : ''}`
    .split(' ')
    .filter((word) => word !== '$projection' || definition.kind !== 'projection');
  // What a function is given is its own matter.
  const parts = partsOf(root, (each) => each.kind !== 'call' || position === 'element');
  const [part, word = '', side] = parts.flatMap(entriesOf).find(([, each]) => words.includes(each)) ?? [];
  if (!part) return;
  const sort = sortOf(part);
  const where = `${side}in ${noun}${refused.split(' ').includes(word) ? '' : ' of a classic view'}`;
  const advice =
    position === 'group'
      ? 'List the fields that it reads.'
      : sort === 'BETWEEN'
        ? 'Use >= and <=.'
        : 'Make it an element of a view below this one.';
  diagnostics.error(part.at, CDS.expression_place, `${NOUNS[sort] ?? sort} cannot stand ${where}. ${advice}`);
}
