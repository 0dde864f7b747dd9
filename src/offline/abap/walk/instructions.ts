// Statements with a form. Most operands are resolved by their kind; a few statements have a step of their own.
import { quoted } from '../../parsing/token.js';
import { INLINE_TYPES } from '../model/built-in-types.js';
import { standardType } from '../model/definitions.js';
import type { FormName } from '../syntax/forms/index.js';
import { type Expression, typeOf } from '../syntax/nodes.js';
import type { Capture } from '../syntax/operands.js';
import type { Instruction } from '../syntax/statements.js';
import { isGeneric } from '../types/families.js';
import { generic, INTEGER, STRING, standardTable, type Table, type Type, UNKNOWN, XSTRING } from '../types/type.js';
import { assign, declareInline, evaluateTarget, receive, transfer } from './assignments.js';
import {
  addAlias,
  addInterface,
  addLocalFriends,
  announceClass,
  beginDefinition,
  beginImplementation,
  beginSection,
} from './classes.js';
import { evaluateCondition } from './conditions.js';
import {
  callFunction,
  callMethod,
  catchInto,
  createObject,
  perform,
  raiseEvent,
  raiseException,
  setHandler,
} from './invocations.js';
import { groupKeyType, membersOf } from './iterations.js';
import { resolveClass } from './names.js';
import { evaluate, evaluateComponent, rowOf, tableOf } from './operands.js';
import { enterMethod } from './procedures.js';
import { declareOthers, declareParameter, declareRange, declareWorkArea } from './selection-screens.js';
import { includeComponents } from './structures.js';
import { completeType, specType } from './type-specs.js';
import type { Walk } from './walk.js';

type Step = (walk: Walk, statement: Instruction) => void;

const RESULTS = new Set(['target', 'buffer', 'into', 'assigning', 'reference']);

export function isByteMode(statement: Instruction): boolean {
  return statement.find('IN BYTE MODE') !== undefined;
}

function inlineType(walk: Walk, statement: Instruction, { inline }: Capture): Type | undefined {
  const text = isByteMode(statement) ? XSTRING : STRING;
  if (inline === 'text' || inline === 'texts') return inline === 'text' ? text : standardTable(text, 'empty');
  if (inline !== 'match' && inline !== 'replacement')
    return inline === undefined ? undefined : (INLINE_TYPES[inline] ?? UNKNOWN);
  const isAll = statement.captures.some(({ role }) => role.startsWith('ALL '));
  return standardType(`${inline === 'match' ? 'MATCH' : 'REPL'}_RESULT${isAll ? '_TAB' : ''}`, walk.globals) ?? UNKNOWN;
}

function pointerTo(target: Type): Type {
  return { kind: 'data_reference', target: isGeneric(target) ? generic('data') : target };
}

function evaluateTable(walk: Walk, statement: Instruction): Table | undefined {
  const group = statement.kind === 'Loop' && statement.operand('group');
  if (group) return membersOf(walk, group);
  const { kind, expression } = statement.captures.find((each) => each.kind === 'table' || each.kind === 'itab') ?? {};
  if (!expression) return undefined;
  if (kind === 'itab') evaluateTarget(walk, expression);
  else evaluate(walk, expression, UNKNOWN);
  return tableOf(walk, expression);
}

function evaluateInput(walk: Walk, statement: Instruction, capture: Capture, row: Type): void {
  const { kind, expression, condition, pair, spec } = capture;
  if (condition) evaluateCondition(walk, condition, kind === 'where' ? row : undefined);
  else if (pair) evaluate(walk, pair.value, evaluateComponent(walk, pair.component, row));
  else if (spec) capture.type = specType(walk, spec);
  else if (!expression || kind === 'table' || kind === 'itab' || kind === 'own' || expression.type) return;
  else if (kind === 'component') evaluateSortKey(walk, statement, expression, row);
  else if (kind === 'class') resolveClass(walk, expression);
  else if (kind === 'key' || kind === 'special') {
    if (expression.kind === 'dynamic' && statement.kind !== 'Assign' && !statement.operand('callee'))
      evaluate(walk, expression);
  } else evaluate(walk, expression, kind === 'row' ? row : kind === 'number' ? INTEGER : UNKNOWN);
  if (kind === 'row' && expression && statement.operand('table')) {
    const isByKey = statement.find('INTO TABLE') !== undefined || statement.kind === 'Collect';
    transfer(
      walk,
      expression,
      row,
      () => `a row of ${quoted(statement.find('table')?.at ?? statement.at)}`,
      isByKey ? 'row' : 'conversion',
    );
  }
}

function evaluateSortKey(walk: Walk, statement: Instruction, component: Expression, row: Type): void {
  // Outside classes SORT also takes a field symbol, or the component of a header line.
  const isLoose =
    !walk.isInClass && (statement.operand('table')?.withHeader || component.at.part.text[component.at.start] === '<');
  if (statement.kind === 'Sort' && component.kind === 'name' && component.name.upper[0] === '<')
    evaluate(walk, component);
  else evaluateComponent(walk, component, isLoose ? UNKNOWN : row);
}

function evaluateResult(walk: Walk, statement: Instruction, capture: Capture, row: Type): void {
  const { kind, expression } = capture;
  if (!expression) return;
  const title = `a row of ${quoted((statement.find('table') ?? statement.find('group') ?? statement).at)}`;
  if (kind === 'into') receive(walk, expression, row, title);
  else if (kind === 'assigning') receive(walk, expression, statement.find('CASTING') ? UNKNOWN : row, title, 'alias');
  else if (kind === 'reference') receive(walk, expression, pointerTo(row), `a reference to ${title}`);
  else evaluateTarget(walk, expression, inlineType(walk, statement, capture));
}

/** The table comes first, since other operands refer to its rows; the results last, since they may declare names. */
function evaluateOperands(walk: Walk, statement: Instruction): void {
  statement.table = evaluateTable(walk, statement);
  const row = rowOf(statement.table);
  for (const capture of statement.captures)
    if (capture.kind !== 'keyword' && !RESULTS.has(capture.kind)) evaluateInput(walk, statement, capture, row);
  for (const capture of statement.captures)
    if (RESULTS.has(capture.kind)) evaluateResult(walk, statement, capture, row);
}

function bindGroups(walk: Walk, statement: Instruction): void {
  const key = statement.find('by')?.groupKey;
  if (!key) return;
  const type = groupKeyType(walk, key);
  const [binding, pointer] = [statement.operand('binding'), statement.operand('pointer')];
  const group = binding ?? pointer ?? statement.operand('result');
  if (group && (binding || pointer)) {
    if (group.kind === 'inline') declareInline(walk, group, pointer ? pointerTo(type) : type);
    else evaluate(walk, group);
  }
  const variable =
    group && 'name' in group && group.kind !== 'dynamic' && walk.scope.find('variable', group.name.upper);
  if (variable && variable.kind === 'variable') variable.members = statement.table;
}

function assignSymbol(walk: Walk, statement: Instruction): void {
  const [field, result] = [statement.operand('field'), statement.operand('result')];
  const own = field ? evaluate(walk, field, UNKNOWN) : UNKNOWN;
  const cast = statement.find('type')?.type;
  const isCast = statement.captures.some(({ role }) => /^(CASTING|TYPE|DECIMALS)/.test(role));
  const isDynamic = !field || field.kind === 'dynamic';
  const type = cast ? completeType(cast) : isCast || field?.withHeader ? UNKNOWN : isDynamic ? generic('data') : own;
  if (result)
    receive(
      walk,
      result,
      isCast && result.kind !== 'inline' ? UNKNOWN : type,
      field ? quoted(field.at) : 'the field',
      'alias',
    );
}

function withValue(step: (walk: Walk, result: Expression, value: Expression, statement: Instruction) => void): Step {
  return (walk, statement) => {
    const [result, value] = [statement.operand('result'), statement.operand('value')];
    if (result && value) step(walk, result, value, statement);
  };
}

/** These take the place of the usual resolution. */
const INSTEAD: Partial<Record<FormName, Step>> = {
  ClassDefinition: beginDefinition,
  Interface: beginDefinition,
  ClassDeferred: announceClass,
  InterfaceDeferred: announceClass,
  ClassLocalFriends: addLocalFriends,
  ClassImplementation: beginImplementation,
  Section: beginSection,
  InterfaceDef: addInterface,
  Aliases: addAlias,
  MethodImplementation: enterMethod,
  IncludeType: includeComponents,
  Parameter: declareParameter,
  SelectOption: declareRange,
  Ranges: declareRange,
  Tables: declareWorkArea,
  Move: withValue((walk, result, value, statement) =>
    assign(walk, result, value, statement.find('?TO') ? 'downcast' : 'conversion'),
  ),
  Return: (walk, statement) => {
    const value = statement.operand('value');
    const type =
      walk.scope.routine?.signature.parameters.find(({ section }) => section === 'RETURNING')?.type ?? UNKNOWN;
    if (value && evaluate(walk, value, type)) transfer(walk, value, type, () => 'the RETURNING parameter');
  },
  // Its operands may be fields of the selection screen, or names that the kernel knows.
  CallKernel: () => undefined,
};

/** These follow it. */
const AFTERWARDS: Partial<Record<FormName | 'Other', Step>> = {
  Loop: bindGroups,
  Assign: assignSymbol,
  GetReference: withValue((walk, result, value) =>
    receive(walk, result, pointerTo(typeOf(value)), `a reference to ${quoted(value.at)}`),
  ),
  Sort: (walk, statement) => {
    const order = statement.operand('order');
    if (order) evaluate(walk, order, UNKNOWN);
  },
  CallMethod: callMethod,
  CallBadi: callMethod,
  CallFunction: callFunction,
  Receive: callFunction,
  Perform: perform,
  CreateObject: createObject,
  Raise: raiseException,
  RaiseEvent: raiseEvent,
  SetHandler: setHandler,
  Catch: catchInto,
  Cleanup: catchInto,
  WhenType: catchInto,
  Other: declareOthers,
};

export function walkInstruction(walk: Walk, statement: Instruction): void {
  const instead = statement.kind !== 'Other' && INSTEAD[statement.kind];
  (instead || evaluateOperands)(walk, statement);
  AFTERWARDS[statement.kind]?.(walk, statement);
}
