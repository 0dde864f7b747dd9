// The type of every expression.

import { GENERAL } from '../../diagnostics/explanations.js';
import { isAppended } from '../../model/reserved-names.js';
import { isReferenceType } from '../../model/types/compatibility.js';
import { isCharacterLike, isOpen, isString } from '../../model/types/families.js';
import { literalType } from '../../model/types/literals.js';
import { typeText } from '../../model/types/printing.js';
import {
  ANY,
  componentOf,
  elementary,
  FLAG,
  INTEGER,
  type Table,
  type Type,
  UNKNOWN,
  unseen,
} from '../../model/types/type.js';
import { choiceAmong } from '../../parsing/text.js';
import { quoted, type Token } from '../../parsing/token.js';
import {
  type Expression,
  type KeyValue,
  type Name,
  type Selection,
  type Step,
  type Substring,
  type TableRow,
  typeOf,
} from '../syntax/nodes.js';
import { transfer } from './assignments.js';
import { evaluateCall } from './calls.js';
import { evaluateCondition } from './conditions.js';
import { evaluateConstructor } from './constructors.js';
import { WALK } from './explanations.js';
import { findVariable, resolveClass, resolveMember, SCREEN } from './names.js';
import { operationType, templateType } from './operations.js';
import { undeclared } from './undeclared.js';
import type { Walk } from './walk.js';

/** How the first name of a chain is taken: as a component of `row`, or as a variable that is used so. */
interface Root {
  row?: Type;
  use: 'read' | 'written' | 'structure';
}

const READ: Root = { use: 'read' };

function adviceOnComponent(type: Type, name: Token): string {
  if (name.kind === 'number' || type.kind === 'elementary')
    return 'To subtract, put blanks around "-"; an offset cannot be calculated in place.';
  if (isReferenceType(type)) return 'Use -> on a reference.';
  return type.kind === 'table' ? 'Read a row first.' : 'Use ASSIGN COMPONENT.';
}

export function componentType(walk: Walk, type: Type, name: Token, title: string): Type {
  const { diagnostics } = walk;
  if (type.kind === 'unknown')
    return type.gap ? diagnostics.lacking(name, [type], [], GENERAL.unknown_component) : type;
  if (type.kind === 'structure') {
    const found = componentOf(type, name.upper);
    if (found) return found;
    const names = [...type.components, ...(type.groups ?? [])].map((each) => each.name);
    if (type.open) return diagnostics.lacking(name, [type.open], names, GENERAL.unknown_component);
    // Old structures have hyphens in the names of components.
    if (type.components.some((each) => each.name.startsWith(`${name.upper}-`))) return UNKNOWN;
    if (isAppended(name.upper)) return walk.doubt(name, unseen(name.upper, 'other'));
    return walk.error(
      name,
      GENERAL.unknown_component,
      `${title} has no component "${name.text}".${choiceAmong(name.upper, names)}`,
    );
  }
  if (type.kind === 'generic' && type.name === 'any structure') return UNKNOWN;
  return walk.error(
    name,
    GENERAL.not_a_structure,
    `${title} (${typeText(type, true)}) is no structure, so it has no component "${name.text}". ${adviceOnComponent(type, name)}`,
  );
}

function rowComponentType(walk: Walk, { at, name }: Name, row: Type): Type {
  if (name.upper === 'TABLE_LINE' || row.kind === 'unknown') return row;
  if (row.kind === 'structure' || (row.kind === 'generic' && !isOpen(row)))
    return componentType(walk, row, name, 'The row');
  const advice = isOpen(row) ? `Name it at run time: ('${name.upper}').` : 'table_line is the whole row.';
  return walk.error(
    at,
    GENERAL.unknown_component,
    `The row (${typeText(row, true)}) has no component ${quoted(at)}. ${advice}`,
  );
}

function nameType(walk: Walk, node: Name, { row, use }: Root): Type {
  if (row) return rowComponentType(walk, node, row);
  const found = findVariable(walk, node.name.upper, use === 'written');
  if (found?.kind !== 'variable') return undeclared(walk, node.name, found, use);
  node.variable = found;
  return found.type;
}

/** TEXT-001 is one even where a variable is named text, unless that may be a structure. */
function isTextSymbol(walk: Walk, { base, name }: Selection): boolean {
  if (base.kind !== 'name' || base.name.upper !== 'TEXT' || name.upper.length !== 3) return false;
  const found = findVariable(walk, 'TEXT');
  if (found?.kind !== 'variable') return true;
  return found.type.kind === 'structure' ? !componentOf(found.type, name.upper) : found.type.kind !== 'unknown';
}

/** Outside classes a name may hold hyphens. */
function hyphenatedType(walk: Walk, node: Selection): Type | undefined {
  const words = [node.name.upper];
  let { base } = node;
  for (; base.kind === 'component'; base = base.base) words.unshift(base.name.upper);
  if (base.kind !== 'name') return undefined;
  const found =
    walk.isInClass && walk.unit.kind === 'class'
      ? undefined
      : walk.scope.find('variable', [base.name.upper, ...words].join('-'));
  node.variable = found?.kind === 'variable' ? found : undefined;
  return node.variable?.type;
}

/** A structure may have both a component TAX and one TAX-5. */
function hyphenatedComponent({ base, name }: Selection): Type | undefined {
  if (base.kind !== 'component') return undefined;
  const owner = base.base.withHeader?.row ?? typeOf(base.base);
  return owner.kind === 'structure' ? componentOf(owner, `${base.name.upper}-${name.upper}`) : undefined;
}

function selectionType(walk: Walk, node: Selection, root: Root): Type {
  if (node.kind === 'component') {
    if (!root.row && isTextSymbol(walk, node)) return elementary('c', Number.NaN);
    // How the kernel is handed the body of a table.
    if (node.name.upper === '*SYS*') return UNKNOWN;
    const whole = root.row ? undefined : hyphenatedType(walk, node);
    if (whole) return whole;
    const base = evaluateFrom(walk, node.base, root.use === 'read' && !root.row ? { use: 'structure' } : root);
    const sibling = base.kind !== 'unknown' && hyphenatedComponent(node);
    if (sibling) return sibling;
    const type =
      node.base.withHeader?.row ?? (walk.isDescribing && base.kind === 'table' ? (base.row ?? UNKNOWN) : base);
    const isScreen = node.base.kind === 'name' && node.base.variable === SCREEN;
    return componentType(
      walk,
      (isScreen && walk.globals.standardType('SCREEN')) || type,
      node.name,
      quoted(node.base.at),
    );
  }
  const base = node.kind === 'attribute' ? evaluateFrom(walk, node.base, root.row ? root : READ) : undefined;
  if (base?.kind === 'data_reference')
    return componentType(walk, base.target, node.name, `What ${quoted(node.base.at)} points to`);
  const member = resolveMember(
    walk,
    base ? receiverOf(walk, node) : resolveClass(walk, node.base),
    node.name,
    'variable',
  );
  if (member.kind === 'unknown') return member;
  node.variable = member;
  return member.type;
}

/** The class behind `base->`, once the base is evaluated. */
export function receiverOf(walk: Walk, { base, name }: Selection): ReturnType<Walk['classOf']> {
  const type = typeOf(base);
  if (type.kind === 'unknown') return type;
  if (type.kind === 'data_reference' && type.target.kind === 'unknown') return type.target;
  if (type.kind === 'object_reference' && type.name !== 'OBJECT') return walk.classOf(type);
  const what =
    type.kind === 'object_reference'
      ? 'is REF TO object, which has no members: cast it first'
      : `(${typeText(type, true)}) is no object reference`;
  return walk.error(name, WALK.not_a_reference, `"${name.text}" cannot be reached: ${quoted(base.at)} ${what}.`);
}

/** cnt(field) and sum(field) exist within a LOOP over the extract. */
function isExtractTotal(walk: Walk, { base }: Substring): boolean {
  if (base.kind !== 'name' || (base.name.upper !== 'CNT' && base.name.upper !== 'SUM')) return false;
  return walk.blocks.open.some(({ statement }) => statement?.kind === 'LoopExtract');
}

function substringType(walk: Walk, node: Substring, root: Root): Type {
  const type = isExtractTotal(walk, node) ? UNKNOWN : evaluateFrom(walk, node.base, root);
  for (const amount of [node.offset, node.length]) if (amount) evaluate(walk, amount, INTEGER);
  const length = node.length?.kind === 'literal' ? Number(node.length.value) : Number.NaN;
  if (isString(type)) return type;
  if (type.kind === 'structure') return elementary('c', length);
  if (type.kind !== 'elementary') return UNKNOWN;
  if (type.base === 'c' || type.base === 'x') return elementary(type.base, length);
  return isCharacterLike(type) ? elementary('n', length) : UNKNOWN;
}

/** The table that an evaluated operand is. Anything else is reported. */
export function tableOf(walk: Walk, node: Expression): Table | undefined {
  const type = node.withHeader ?? typeOf(node);
  if (type.kind === 'table') return type;
  if (!isOpen(type))
    walk.error(node.at, WALK.not_a_table, `${quoted(node.at)} (${typeText(type, true)}) is not an internal table.`);
  return undefined;
}

export function rowOf(table: Table | undefined): Type {
  return table ? (table.row ?? ANY) : UNKNOWN;
}

/** For an evaluated operand in a position that takes more than tables: there, such a name is the header line. */
export function asHeader(node: Expression): Type {
  if (node.withHeader) node.type = rowOf(node.withHeader);
  return typeOf(node);
}

function rowType(walk: Walk, node: TableRow, root: Root): Type {
  evaluateFrom(walk, node.base, root.row ? root : { use: root.use === 'written' ? 'written' : 'read' });
  const row = rowOf(tableOf(walk, node.base));
  if (node.key?.kind === 'dynamic') evaluate(walk, node.key);
  if (node.index) evaluate(walk, node.index, INTEGER);
  for (const pair of node.values) evaluateKeyValue(walk, pair, row);
  return row;
}

/** What a row is searched by. The value is converted to the component's type, but references are compared. */
export function evaluateKeyValue(walk: Walk, { component, value }: KeyValue, row: Type): void {
  const type = evaluateComponent(walk, component, row);
  const isCompared = isReferenceType(evaluateValue(walk, value, type)) && isReferenceType(type);
  if (!isCompared) transfer(walk, value, type, () => `component ${quoted(component.at)}`);
}

function dereferencedType(walk: Walk, { at, base }: Step, root: Root): Type {
  const type = evaluateFrom(walk, base, root.row ? root : READ);
  if (type.kind === 'data_reference') return type.target;
  if (isOpen(type)) return UNKNOWN;
  const text = `${quoted(base.at)} (${typeText(type, true)}) is no data reference, so ->* cannot follow it.`;
  return walk.error(at, WALK.not_a_reference, text);
}

function plainType(walk: Walk, node: Expression, root: Root, expected: Type | undefined): Type {
  switch (node.kind) {
    case 'name':
      return nameType(walk, node, root);
    case 'literal':
      return literalType(node);
    case 'component':
    case 'attribute':
    case 'static':
      return selectionType(walk, node, root);
    case 'template':
      return templateType(walk, node);
    case 'operation':
      return operationType(walk, node, expected);
    case 'substring':
      return substringType(walk, node, root);
    case 'row':
      return rowType(walk, node, root);
    case 'body': {
      evaluateFrom(walk, node.base, root);
      const table = tableOf(walk, node.base);
      return table ? { ...table, hasHeaderLine: false } : UNKNOWN;
    }
    case 'dereference':
      return dereferencedType(walk, node, root);
    case 'path':
      evaluateFrom(walk, node.base, root);
      return UNKNOWN;
    case 'dynamic':
      if (node.base && node.selector === '=>' && node.base.kind === 'name') resolveClass(walk, node.base);
      else if (node.base) evaluateFrom(walk, node.base, root);
      evaluate(walk, node.name);
      return UNKNOWN;
    case 'truth':
      evaluateCondition(walk, node.condition);
      return FLAG;
    case 'inline':
      return walk.error(
        node.at,
        WALK.misplaced_inline_declaration,
        `The inline declaration ${quoted(node.at)} is not possible here. Declare it before this statement.`,
      );
    case 'call':
      return evaluateCall(walk, node, 'operand');
    default:
      return evaluateConstructor(walk, node, expected);
  }
}

function evaluateFrom(walk: Walk, node: Expression, root: Root, expected?: Type): Type {
  node.expected = expected;
  let type = plainType(walk, node, root, expected);
  if (type.kind === 'unknown') walk.doubt(node.at, type);
  else if (type.kind === 'table' && type.hasHeaderLine) [node.withHeader, type] = [type, UNKNOWN];
  node.type = type;
  if (!walk.isDescribing && node.kind !== 'call') walk.visit(node);
  return type;
}

/** `expected` is what "#" stands for. It is left out where the position has no type, and unknown where that is not known. */
export function evaluate(walk: Walk, node: Expression, expected?: Type): Type {
  return evaluateFrom(walk, node, READ, expected);
}

/** For a position that is not one for tables. */
export function evaluateValue(walk: Walk, node: Expression, expected?: Type): Type {
  evaluate(walk, node, expected);
  return asHeader(node);
}

/** For an operand that begins with a component of a table's row, or of a structure that is being built. */
export function evaluateComponent(walk: Walk, node: Expression, row: Type): Type {
  return evaluateFrom(walk, node, { row, use: 'read' }, UNKNOWN);
}

export function evaluateWritten(walk: Walk, node: Expression): Type {
  const type = evaluateFrom(walk, node, { use: 'written' }, UNKNOWN);
  walk.visit({ kind: 'write', at: node.at, target: node });
  return type;
}
