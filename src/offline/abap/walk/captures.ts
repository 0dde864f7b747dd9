// Resolves the operands of a statement by the kinds that its form gives them.

import { INLINE_TYPES } from '../../model/built-in-types.js';
import { isOpen } from '../../model/types/families.js';
import { pointerTo } from '../../model/types/inference.js';
import { INTEGER, STRING, standardTable, type Table, type Type, UNKNOWN, XSTRING } from '../../model/types/type.js';
import { quoted, sourceText } from '../../parsing/token.js';
import type { Expression } from '../syntax/nodes.js';
import type { Capture } from '../syntax/operands.js';
import type { Instruction } from '../syntax/statements.js';
import { evaluateTarget, receive, transfer, transferRows } from './assignments.js';
import { evaluateCondition } from './conditions.js';
import { membersOf } from './iterations.js';
import { resolveClass } from './names.js';
import { evaluate, evaluateComponent, evaluateKeyValue, evaluateValue, rowOf, tableOf } from './operands.js';
import { resolveObject, resolveTable } from './repository.js';
import { declareLabel } from './selection-screens.js';
import { specType } from './type-specs.js';
import type { Walk } from './walk.js';

const RESULTS = new Set(['target', 'buffer', 'into', 'assigning', 'reference']);

export function isByteMode(statement: Instruction): boolean {
  return statement.find('IN BYTE MODE') !== undefined;
}

function inlineType(walk: Walk, statement: Instruction, { inline }: Capture): Type | undefined {
  switch (inline) {
    case undefined:
      return undefined;
    case 'text':
      return isByteMode(statement) ? XSTRING : STRING;
    case 'texts':
      // The documentation gives it an empty key, yet SAP's own code passes it for string_table.
      return { ...standardTable(isByteMode(statement) ? XSTRING : STRING), key: 'unknown' };
    case 'match':
    case 'replacement': {
      const name = inline === 'match' ? 'MATCH_RESULT' : 'REPL_RESULT';
      const isAll = statement.captures.some(({ role }) => role.startsWith('ALL '));
      return walk.globals.standardType(isAll ? `${name}_TAB` : name) ?? UNKNOWN;
    }
    default:
      return INLINE_TYPES[inline] ?? walk.globals.standardType(inline.toUpperCase()) ?? UNKNOWN;
  }
}

function statedTable(walk: Walk, statement: Instruction): Table | undefined {
  const group = statement.kind === 'Loop' && statement.operand('group');
  if (group) return membersOf(walk, group);
  const { kind, expression } = statement.captures.find((each) => each.kind === 'table' || each.kind === 'itab') ?? {};
  if (!expression) return undefined;
  if (kind === 'itab') evaluateTarget(walk, expression);
  else evaluate(walk, expression);
  const isDatabase = !walk.isInClass && expression.kind === 'name' && expression.variable?.isWorkArea;
  return isDatabase ? undefined : tableOf(walk, expression);
}

function rowTitle(statement: Instruction): string {
  return `a row of ${quoted((statement.find('table') ?? statement.find('group') ?? statement).at)}`;
}

/** A row that is placed by its key, or of which only parts are used, is not converted. */
function rowMode(statement: Instruction): 'row' | 'conversion' {
  const isExact =
    statement.kind === 'Collect' ||
    statement.kind === 'ReadTable' ||
    (statement.kind === 'ModifyInternal' && statement.table?.category === 'sorted') ||
    ['INTO TABLE', 'TABLE', 'transported', 'SORTED BY'].some((role) => statement.find(role));
  return isExact ? 'row' : 'conversion';
}

export function evaluateRowPart(walk: Walk, statement: Instruction, component: Expression): void {
  const row = rowOf(statement.table);
  // SORT also takes a field symbol; outside classes any statement does, or the component of a header line.
  const isSymbol = component.kind === 'name' && component.name.upper[0] === '<';
  if (statement.kind === 'Sort' && isSymbol) evaluate(walk, component);
  else if (walk.isInClass) evaluateComponent(walk, component, row);
  else {
    const root = sourceText(component.at)
      .toUpperCase()
      .replace(/[-+(].*/, '');
    const isLoose = root[0] === '<' || (statement.operand('table')?.withHeader && walk.scope.find('variable', root));
    evaluateComponent(walk, component, isLoose ? UNKNOWN : row);
  }
}

function evaluateOperand(walk: Walk, statement: Instruction, { kind, role }: Capture, node: Expression): void {
  const row = rowOf(statement.table);
  switch (kind) {
    case 'table':
    case 'itab':
    case 'own':
    case 'symbol':
      break;
    case 'component':
      evaluateRowPart(walk, statement, node);
      break;
    case 'class':
      resolveClass(walk, node);
      break;
    case 'key':
    case 'special':
      if (node.kind === 'dynamic' && statement.kind !== 'Assign' && !statement.operand('callee')) evaluate(walk, node);
      break;
    case 'row':
      evaluateValue(walk, node, row);
      transfer(walk, node, row, () => rowTitle(statement), rowMode(statement));
      break;
    default:
      if (role === 'lines' && statement.find('LINES OF')) {
        evaluate(walk, node);
        transferRows(walk, node, row, rowMode(statement));
      } else evaluate(walk, node, kind === 'number' ? INTEGER : UNKNOWN);
  }
}

function evaluateInput(walk: Walk, statement: Instruction, capture: Capture): void {
  const { kind, expression, condition, pair, spec, amounts, token } = capture;
  if (condition) evaluateCondition(walk, condition, kind === 'where' ? rowOf(statement.table) : undefined);
  else if (pair) evaluateKeyValue(walk, pair, rowOf(statement.table));
  else if (amounts) for (const amount of amounts) evaluate(walk, amount, INTEGER);
  else if (token && kind === 'label') declareLabel(walk, token, capture.inline);
  else if (token && kind === 'object') resolveObject(walk, token, capture.inline ?? '');
  else if (token && kind === 'area') resolveTable(walk, token);
  else if (spec) capture.type = specType(walk, spec);
  else if (expression && !expression.type) evaluateOperand(walk, statement, capture, expression);
}

function evaluateResult(walk: Walk, statement: Instruction, capture: Capture): void {
  const { kind, expression } = capture;
  const row = rowOf(statement.table);
  if (!expression) return;
  const isPartial = statement.find('transported') ?? statement.find('compared');
  if (kind === 'into') receive(walk, expression, row, rowTitle(statement), isPartial ? 'row' : 'conversion');
  else if (kind === 'assigning')
    receive(walk, expression, statement.find('CASTING') ? UNKNOWN : row, rowTitle(statement), 'alias');
  else if (kind === 'reference') {
    // Whether a generic row fits a typed reference shows only at run time.
    const target = isOpen(row) && expression.kind !== 'inline' ? UNKNOWN : row;
    receive(walk, expression, pointerTo(target), `a reference to ${rowTitle(statement)}`);
  } else evaluateTarget(walk, expression, inlineType(walk, statement, capture));
}

/** The table comes first, since other operands refer to its rows; the results last, since they may declare names. */
export function evaluateOperands(walk: Walk, statement: Instruction): void {
  statement.table = statedTable(walk, statement);
  for (const capture of statement.captures) if (!RESULTS.has(capture.kind)) evaluateInput(walk, statement, capture);
  for (const capture of statement.captures) if (RESULTS.has(capture.kind)) evaluateResult(walk, statement, capture);
}
