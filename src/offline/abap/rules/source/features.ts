// What each release brought, beyond the keywords that the parser and the forms date. From SAP's release news.

import { inheritsFrom } from '../../../model/hierarchy.js';
import { isAmong, isByteLike, isGeneric, isOpen, withStandardKey } from '../../../model/types/families.js';
import { lengthOf } from '../../../model/types/layout.js';
import type { Span } from '../../../parsing/token.js';
import { type Call, type Condition, type Expression, type Template, typeOf } from '../../syntax/nodes.js';
import { keysIn } from '../../syntax/type-specs.js';
import { classIn } from '../../walk/invocations.js';
import type { Walk } from '../../walk/walk.js';
import { calculationOf, isCalculation, isNewFunction, spelling } from '../operands.js';
import { termsOf } from '../tables/filters.js';
import { builtInArgument, builtInFunctions, builtInType, type Feature, feature, phrase } from './feature.js';

function outputOf({ arguments: passed }: Call): Span | undefined {
  return passed.find(({ section }) => section !== 'EXPORTING')?.name;
}

/** Before 7.40, an expression took the short form of a call alone. So did the end of a chain in 7.02. */
function longForm(call: Call, { sentence }: Walk): Span | false | undefined {
  const word = sentence?.tokens.filter(({ start }) => start >= call.callee.at.end)[1];
  const isStated = call.arguments[0]?.name && word?.upper === 'EXPORTING' && call.arguments[0].name.start > word.start;
  return outputOf(call) ?? (isStated && word);
}

function isFullyGeneric(node: Expression | undefined): boolean {
  return typeOf(node).kind === 'generic' && isOpen(typeOf(node));
}

function isAssigned({ at }: Expression, { sentence }: Walk): boolean {
  return sentence?.tokens[0]?.upper === 'ASSIGN' && sentence.tokens[1]?.start === at.start;
}

function optionOf({ options }: Template['embedded'][number], name: string): Expression | undefined {
  return options.find((each) => each.name.upper === name)?.value;
}

function oddTimeZone(zone: Expression | undefined): Span | false | undefined {
  const type = typeOf(zone);
  return type.kind === 'elementary' && (isAmong(type, ['c']) === false || (lengthOf(type) ?? 6) !== 6) && zone?.at;
}

function instanceTest(condition: Condition | undefined): Span | undefined {
  if (condition?.kind === 'junction') return condition.operands.map(instanceTest).find(Boolean);
  return condition?.kind === 'predicate' && condition.test === 'INSTANCE OF' ? condition.at : undefined;
}

const ON_ROWS = [
  'Loop',
  'ReadTable',
  'Append',
  'InsertInternal',
  'Collect',
  'ModifyInternal',
  'DeleteInternal',
  'Sort',
] as const;

export const FEATURES: Feature[] = [
  builtInType(702, 'decfloat16'),
  builtInType(702, 'decfloat34'),
  feature(702, 'This built-in function', ['call'], (call) => isNewFunction(call) && call.callee.at),
  feature(
    702,
    'A calculation in a comparison',
    ['comparison'],
    ({ left, right }) => [left, ...right].find(isCalculation)?.at,
  ),
  feature(
    702,
    'A calculation as an argument',
    ['call'],
    (call) => call.method && call.arguments.find(({ value }) => isCalculation(value))?.value.at,
  ),
  feature(702, 'A secondary key', ['Declaration'], ({ spec }) => keysIn(spec).find(({ category }) => category)?.at),
  feature(702, 'BOXED', ['Declaration'], ({ boxed }) => boxed),
  feature(
    731,
    'EXPORTING, IMPORTING, CHANGING or EXCEPTIONS at the end of a chain of calls',
    ['call'],
    (call, walk) =>
      call.position === 'statement' &&
      'base' in call.callee &&
      call.callee.base?.kind === 'call' &&
      longForm(call, walk),
  ),

  builtInFunctions(740.02, /^(ipow|line_\w+)$/),
  feature(
    740.02,
    'RETURNING beside EXPORTING or CHANGING',
    ['Methods'],
    ({ parameters }) =>
      parameters.at(-1)?.section === 'RETURNING' && parameters.find(({ section }) => /^[EC]/.test(section))?.name,
  ),
  feature(
    740.02,
    'EXPORTING, IMPORTING or CHANGING in a call within an expression',
    ['call'],
    (call, walk) => call.position !== 'statement' && longForm(call, walk),
  ),
  feature(
    740.02,
    'An expression as the value of a key',
    ['ReadTable', 'DeleteInternal'],
    (node) =>
      node.all('pair').find(({ pair }) => pair && (isCalculation(pair.value) || isNewFunction(pair.value)))?.pair?.value
        .at,
  ),
  feature(740.02, 'An expression as a row', ['Append', 'InsertInternal', 'ModifyInternal'], (node) => {
    const row = node.operand('row');
    return row && (isCalculation(row) || isNewFunction(row)) && row.at;
  }),
  feature(
    740.02,
    'PREFERRED PARAMETER beside EXPORTING or CHANGING',
    ['Methods'],
    ({ parameters, preferred }) => parameters.some(({ section }) => /^[EC]/.test(section)) && preferred,
  ),
  feature(
    740.02,
    'A string expression with BETWEEN',
    ['comparison'],
    ({ left, operator, right }) =>
      operator.upper === 'BETWEEN' && [left, ...right].find((each) => calculationOf(each) === 'text')?.at,
  ),
  feature(740.02, 'A time zone that is not of type c with length 6', ['ConvertStamp', 'ConvertDate'], (node) =>
    oddTimeZone(node.operand('zone')),
  ),
  feature(740.05, 'A mesh', ['Begin'], ({ flavor, name }) => flavor === 'MESH' && name),
  feature(
    740.05,
    'MOVE-CORRESPONDING between tables',
    ['MoveCorresponding'],
    (node) => typeOf(node.operand('value')).kind === 'table' && node.at,
  ),
  feature(
    740.08,
    'A method call as a condition',
    ['predicate'],
    ({ test, operand }) =>
      !test && operand.kind === 'call' && (operand.method || operand.callee.kind !== 'name') && operand.at,
  ),
  feature(
    740.08,
    'An optional method',
    ['Methods'],
    ({ additions }) => additions.get('DEFAULT IGNORE') ?? additions.get('DEFAULT FAIL'),
  ),

  builtInFunctions(740.08, /^xsdbool$/),

  builtInType(750, 'int8'),
  phrase(750, 'FOR TABLE FUNCTION', 'Methods'),
  phrase(750, 'BY DATABASE FUNCTION', 'MethodImplementation'),
  feature(750, 'LANGUAGE behind VIA JOB', ['Submit'], (node) => node.find('LANGUAGE')?.at),
  feature(750, 'MESSAGE behind THROW', ['throw'], ({ message: [first] }) => first?.at),
  feature(750, 'A lookup table', ['corresponding'], ({ lookup }) => lookup?.at),
  feature(
    750,
    'REDUCE # without a typed target',
    ['reduce'],
    ({ typeName, expected, operator }) => !typeName && (!expected || isGeneric(withStandardKey(expected))) && operator,
  ),
  feature(
    750,
    'CONV # for a generic parameter',
    ['conv'],
    ({ typeName, expected, operator }) => !typeName && expected && isGeneric(withStandardKey(expected)) && operator,
  ),
  feature(750, 'Casting bytes that are no multiple of four to characters', ['Assign'], (node) => {
    const [field, cast] = [node.operand('field'), node.find('type') ?? node.operand('result')];
    const size = isByteLike(typeOf(field)) ? (lengthOf(typeOf(field)) ?? 0) : 0;
    return node.find('CASTING') && size % 4 > 0 && isAmong(typeOf(cast), ['c', 'n']) && field?.at;
  }),
  feature(
    751,
    'CORRESPONDING # with a generic target',
    ['corresponding'],
    ({ typeName, expected, operator }) => !typeName && expected?.kind === 'generic' && operator,
  ),
  feature(
    751,
    'LIKE REF TO something generic',
    ['Declaration'],
    ({ spec }) =>
      spec?.kind === 'named' && spec.like && spec.prefix === 'REF TO' && isFullyGeneric(spec.name) && spec.at,
  ),
  feature(
    751,
    'MESSAGE with an object and without TYPE',
    ['Message'],
    (node) => typeOf(node.operand('text')).kind === 'object_reference' && !node.find('TYPE') && node.at,
  ),
  feature(
    752,
    'table_line as the source of a mapping',
    ['corresponding'],
    ({ mapping }) => mapping.pairs.find(({ source }) => source && spelling(source) === 'TABLE_LINE')?.source?.at,
  ),
  phrase(752, 'AMDP OPTIONS', 'Methods'),
  phrase(752, 'USING MESSAGE', 'throw'),
  feature(
    752,
    'A key of the filtered table beside a filter table',
    ['filter'],
    ({ key, filterTable }) => filterTable && key?.at,
  ),
  phrase(753, 'THROW SHORTDUMP', 'throw'),
  feature(753, 'IS INSTANCE OF behind WHERE', ['Loop', 'DeleteInternal', 'ModifyInternal', 'rows'], (node) =>
    instanceTest(node.kind === 'rows' ? node.where : node.find('where')?.condition),
  ),
  feature(754, 'DECIMALS beside TIMESTAMP or TIMEZONE', ['template'], ({ embedded }) => {
    const stamp = embedded.find((each) => optionOf(each, 'TIMESTAMP') ?? optionOf(each, 'TIMEZONE'));
    return stamp && optionOf(stamp, 'DECIMALS')?.at;
  }),
  builtInType(754, 'utclong'),
  builtInFunctions(754, /^utclong/),

  builtInArgument(755, /^PCRE$/),
  feature(755, 'VERBATIM', ['Replace'], (node) => node.find('VERBATIM')?.at),
  phrase(755, 'WITH INDICATORS', 'Declaration'),
  feature(
    755,
    'Declaring CX_ROOT or a CX_NO_CHECK exception',
    ['Methods', 'Form'],
    ({ raising }, walk) =>
      raising.find((name) => {
        const symbol = classIn(walk, name);
        return symbol.kind === 'class' && (symbol.name === 'CX_ROOT' || inheritsFrom(symbol, 'CX_NO_CHECK'));
      })?.at,
  ),
  builtInArgument(756, /^(XPATH|XSD)$/),
  phrase(756, 'AS BITFIELD', 'Declaration'),
  feature(
    756,
    'An alias of a secondary key',
    ['Declaration'],
    ({ spec }) => keysIn(spec).find(({ category, alias }) => category && alias)?.alias,
  ),
  feature(
    756,
    'Dereferencing a generic reference other than by ASSIGN ref->* TO',
    ['dereference'],
    (node, walk) => isFullyGeneric(node) && !isAssigned(node, walk) && node.at,
  ),
  feature(
    756,
    'A selector behind a dynamic component',
    ['dereference', 'component'],
    ({ at, base }) => base.kind === 'dynamic' && base.base && at,
  ),
  feature(756, '->* behind a method call', ['dereference'], ({ at, base }) => base.kind === 'call' && at),
  feature(
    756,
    'A table that is typed any or data',
    [...ON_ROWS],
    (node) => isFullyGeneric(node.operand('table')) && node.find('table')?.at,
  ),
  feature(
    756,
    '->( ) behind what is typed any or data',
    ['dynamic'],
    ({ base, selector }) => selector === '->' && isFullyGeneric(base) && base?.at,
  ),
  feature(757, 'A table that is typed any or data, in an expression', ['row', 'rows'], (node) => {
    const table = node.kind === 'row' ? node.base : !node.ofGroup && node.table;
    return table && isFullyGeneric(table) && table.at;
  }),
  phrase(758, 'FOR SCALAR FUNCTION', 'Methods'),

  builtInFunctions(816, /^(factorial|binomial|erf\w*|\w*gamma)$/),
  feature(
    816,
    'IS INITIAL in FILTER',
    ['filter'],
    ({ where }) => termsOf(where)?.find(({ kind }) => kind === 'predicate')?.at,
  ),
  feature(
    816,
    'FOR GROUPS in NEW',
    ['new'],
    ({ content, operator }) => content.iterations.some((each) => each.kind === 'rows' && each.group) && operator,
  ),
];
