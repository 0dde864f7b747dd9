// What a form can ask of an operand, by the names that stand behind its slash.

import { inheritsFrom } from '../../../model/hierarchy.js';
import {
  isAmong,
  isByteLike,
  isCharacterLike,
  isComputable,
  isFlat,
  isFlatText,
  isNumeric,
  isOpen,
  isReference,
  isScalar,
  isTable,
  rowOrSelf,
} from '../../../model/types/families.js';
import { isSortedOrHashed } from '../../../model/types/keys.js';
import { fieldsOf, lengthOf } from '../../../model/types/layout.js';
import type { Table, Type } from '../../../model/types/type.js';
import { type Expression, hasTableExpression, isDataObject, typeOf } from '../../syntax/nodes.js';
import { classIn } from '../../walk/invocations.js';
import type { Walk } from '../../walk/walk.js';
import { calculationOf, holderOf, isConstant, isNewFunction } from '../operands.js';
import { described } from '../wording.js';
import {
  atMost,
  between,
  type Demand,
  type Fits,
  implementing,
  modelledOn,
  ofKind,
  ofRows,
  option,
  spelt,
  tabular,
  typed,
  valued,
  withFields,
  without,
  written,
} from './demand.js';

const isTextOrBytes: Fits = (type) => isByteLike(type) !== false || isCharacterLike(type);
const hasOneKey = ({ secondaryKeys }: Table): boolean => secondaryKeys === 'unknown' || secondaryKeys.length === 0;
const isObject: Fits = (type) => (type.kind === 'data_reference' ? type.target.kind === 'unknown' : isReference(type));
const isClusterRow = withFields(([size, bytes]) => size && bytes !== undefined && isNumeric(size) && isByteLike(bytes));

function isDocument(type: Type): boolean | undefined {
  if (type.kind === 'table') return !type.row || fieldsOf(type.row).every((each) => isTextOrBytes(each) !== false);
  return isObject(type) || isAmong(type, ['string', 'xstring']);
}

function mayBeBadi(walk: Walk, reference: Expression | undefined): boolean {
  const symbol = classIn(walk, reference);
  return symbol.kind === 'unknown' || inheritsFrom(symbol, 'CL_BADI_BASE') !== false;
}

function isStamp(type: Type): boolean | undefined {
  const isSized = type.kind === 'elementary' && type.base === 'p' && type.length && !Number.isNaN(type.decimals);
  return isSized ? /^(8 0|11 7)$/.test(`${type.length} ${type.decimals}`) : isAmong(type, ['p']);
}

function holdsReference(type: Type): boolean {
  if (type.kind === 'table') return holdsReference(rowOrSelf(type));
  return type.kind === 'structure'
    ? type.components.some((each) => holdsReference(each.type))
    : isReference(type) === true;
}

export const DEMANDS: Record<string, Demand> = {
  single: typed('a single field', isScalar),
  unmixed: typed(
    'a structure of characters alone',
    (type) => type.kind !== 'structure' || !isFlat(type) || isCharacterLike(type),
  ),
  numeric: typed('numeric', isNumeric),
  number: typed('a number, or convertible to one', isComputable),
  day: typed('a date, or convertible to one', (type) => !isAmong(type, ['t']) && isComputable(type)),
  hour: typed('a time, or convertible to one', (type) => !isAmong(type, ['d']) && isComputable(type)),
  noDecfloat: typed('of another type than decfloat', (type) => isAmong(type, ['decfloat16', 'decfloat34']) !== true),
  // An enumeration is converted to its name.
  text: typed('character-like', (type) => type.kind === 'enumeration' || isCharacterLike(type)),
  sequence: typed('of type c or string', (type) => isAmong(type, ['c', 'string'])),
  field: typed('flat and character-like (c, n, d or t)', isFlatText),
  measurable: typed('flat and character-like; use strlen( ) on a string', isFlatText),
  oneCharacter: typed(
    'one character or byte long',
    (type) => isTextOrBytes(type) !== false && (lengthOf(type) || 1) === 1,
  ),
  bytes: typed('of type x or xstring', isByteLike),
  xstring: typed('an xstring', (type) => isAmong(type, ['xstring']), false),
  textOrObject: typed('a text or an object', (type) => isObject(type) || isCharacterLike(type)),
  document: typed('a string, a table of text or byte lines, or an object', isDocument),
  stamp: typed('a TIMESTAMP or TIMESTAMPL', isStamp),
  instant: typed('a TIMESTAMP, TIMESTAMPL or utclong', (type) => isAmong(type, ['utclong']) !== false || isStamp(type)),
  noUtclong: typed('no utclong', (type) => isAmong(type, ['utclong']) !== true),
  utclong: typed('a utclong', (type) => isAmong(type, ['utclong'])),
  d: typed('of type d', (type) => isAmong(type, ['d'])),
  t: typed('of type t', (type) => isAmong(type, ['t'])),
  decfloat34: typed('of type decfloat34', (type) => isAmong(type, ['decfloat34'])),

  flat: typed('flat', isFlat),
  record: typed('a single field or a flat structure', (type) => type.kind === 'elementary' || isFlat(type)),
  storable: typed('free of references', (type) => !holdsReference(type)),
  structure: ofKind('a structure', 'structure'),
  object: typed('an object reference', isObject, false),
  noReference: typed('no reference', (type) => isReference(type) !== true),
  noTable: typed('no internal table', (type) => isTable(type) !== true),
  bindings: ofRows(
    'a table that binds names to references',
    withFields((fields) => fields.some(isReference)),
  ),
  texts: ofRows('a table of names', (row) => fieldsOf(row).every((each) => isCharacterLike(each) !== false)),
  clusterRows: tabular(
    'a standard table of a length and bytes, without secondary keys',
    (table) => !isSortedOrHashed(table) && hasOneKey(table) && (!table.row || isClusterRow(table.row) !== false),
  ),
  selection: typed('compared with something, as in "= abap_true"', isOpen, false),
  badi: (operand, walk) =>
    typed('a reference to a BAdI', (type) => isObject(type) && mayBeBadi(walk, operand.expression))(operand, walk),
  badiMethod: ({ at, expression }, walk) =>
    expression?.kind === 'dynamic' || (expression?.kind === 'attribute' && mayBeBadi(walk, expression.base))
      ? undefined
      : [at, 'CALL BADI takes badi->method on a reference to a BAdI, and its parameters without parentheses.'],
  control: typed('a table control or its name', (type) => type.kind === 'structure' || isCharacterLike(type)),
  description: typed('of type sydes_desc', (type) => isFlat(type) !== true && isTable(type) !== true),
  dataReference: ofKind('a data reference', 'data_reference'),

  table: tabular('an internal table', () => true),
  structures: tabular(
    'a table of structures',
    ({ row }) => !row || row.kind === 'structure' || row.kind === 'generic' || isOpen(row),
  ),
  indexTable: tabular('a standard or sorted table', ({ category }) => category !== 'hashed'),
  standardTable: tabular('a standard table', (table) => !isSortedOrHashed(table)),
  lines: tabular(
    'a standard table of texts, without secondary keys',
    (table) => !isSortedOrHashed(table) && hasOneKey(table) && isCharacterLike(rowOrSelf(table)) !== false,
  ),
  withoutSecondaryKeys: typed('a table without secondary keys', (type) => type.kind !== 'table' || hasOneKey(type)),
  codes: typed('a function code or a table of them', (type) => isCharacterLike(rowOrSelf(type))),
  searchable: typed('a text, or an index table without secondary keys', (type) =>
    type.kind === 'table' ? type.category !== 'hashed' && hasOneKey(type) : isTextOrBytes(type),
  ),

  hideable: ({ at, expression }) =>
    expression && (isFlat(typeOf(expression)) === false || holderOf(expression)?.owner)
      ? [at, `HIDE takes a flat variable that is no attribute, not ${described(expression)}.`]
      : undefined,
  variable: written(
    'A variable must stand here, not a literal or constant.',
    (node) => isConstant(node) === true && isReference(typeOf(node)) === false,
  ),
  constant: written('A literal or constant must stand here.', (node) => isConstant(node) === false),
  wholeName: written(
    'This has no name of its own to be stored under in the cluster. Write name = value.',
    ({ kind }) => kind === 'attribute' || kind === 'substring',
  ),
  declared: written(
    'No declaration is possible here. Declare it before this statement.',
    ({ kind }) => kind === 'inline',
  ),
  dataObject: written(
    'Only a variable can stand here. Assign the expression to one first.',
    (node) => !isDataObject(node),
  ),
  noCalculation: written(
    'No calculation can stand here. Embed it in a string template: |{ … }|.',
    (node) => node.kind === 'operation' && (calculationOf(node) ?? 'text') !== 'text',
  ),
  noNumericFunction: written(
    'No numeric function can stand here. Embed it in a string template: |{ … }|.',
    (node) => node.kind === 'call' && node.builtIn !== undefined && isNumeric(typeOf(node)) === true,
  ),
  noNumber: written(
    'WRITE … TO cannot format a number literal. Put it in quotes.',
    (node) => node.kind === 'literal' && node.form === 'number',
  ),
  noColumn: spelt('UNDER sets the column, so none can stand here.', /^\/?[^(/]/),
  noLength: spelt('No length can stand here.', /\(/),
  fixedLength: spelt('With TIME ZONE the length cannot be * or **.', /\*/),
  onScreen: spelt(
    'A selection screen has the columns 1 to 83, and a length is 1 to 99.',
    /^\/?0*(8[4-9]|9\d|[1-9]\d\d|0\b)|\(0*([1-9]\d\d+|0)\)/,
  ),
  messageClass: spelt('A message class has at most 20 characters.', /\(.{21,}\)/),
  noClass: spelt('An exception class is caught with TRY and CATCH.', /^[YZ]?CX_/i),
  tabLength: spelt('A tab has a length of at most 79, and no position.', /^(?!\(0*[1-7]?\d\)$)/),
  plainValue: written(
    'MOVE takes no table expression, constructor expression, template or string function. Write target = source.',
    (node) => hasTableExpression(node) || 'operator' in node || node.kind === 'template' || isNewFunction(node),
  ),
  messageType: valued('The type of a message is A, E, I, S, W or X.', /^[AEISWX]/),
  state: valued("The state is 'A' or 'I'.", /^[AI]$/),
  version: valued("The language version is 'X', ' ' or a digit from 2 to 5.", /^[X2-5 ]?$/),
  noLineEnd: valued('LINEFEED already states the end of a line.', /^(?!(NT|UNIX)$)/),
  typeLetter: valued('A type is one of the letters C, D, F, I, N, P, T, X, b and s.', /^[CDFINPTXbs]/),
  packedLetter: valued("With DECIMALS the type is 'P'.", /^P/),
  flag: valued("This is 'X' or ' '.", /^[X ]?$/),
  named: ({ at, spec }) =>
    spec && (spec.kind === 'table' || (spec.kind === 'named' && spec.prefix === 'REF TO'))
      ? [at, 'Only the name of a type can stand here. Declare it with TYPES first.']
      : undefined,
  transformationOption: option(
    'CLEAR DATA_REFS INITIAL_COMPONENTS TECHNICAL_TYPES VALUE_HANDLING EXCEPTIONS XML_HEADER',
  ),
  databaseOption: option(
    'READ-ONLY DETERMINISTIC SUPPRESS SYNTAX ERRORS CDS SESSION CLIENT CURRENT DEPENDENT INDEPENDENT',
  ),
  noImporting: without(['IMPORTING'], 'its results are fetched with RECEIVE'),
  noExporting: without(['EXPORTING'], 'it only fetches results'),
  noExceptions: without(['EXCEPTIONS'], 'the function module runs later'),
  onlyInput: without(['IMPORTING', 'CHANGING'], 'the function module runs later'),
};

export function demandNamed(name: string): Demand | undefined {
  if (name.startsWith('<=')) return atMost(Number(name.slice(2)));
  if (name[0] === '=') return modelledOn(name.slice(1));
  if (name[0] === '>') return implementing(name.slice(1));
  const [least, most] = name.split('..');
  return most ? between(Number(least), Number(most)) : DEMANDS[name];
}
