// Holds a call against the table of functions.

import { didYouMean } from '../../parsing/text.js';
import { quoted, type Span, type Token } from '../../parsing/token.js';
import { builtInType, dictionaryName } from '../dictionary-types.js';
import { elementary, type Type, UNKNOWN } from '../types/type.js';
import { FOREIGN_FUNCTIONS, FUNCTIONS, type Operand, type SqlFunction } from './functions.js';
import {
  builtInText,
  clash,
  type Dialect,
  decimalsOf,
  digitsOf,
  isNoneOf,
  isOneOf,
  typesIn,
  unequal,
  widthOf,
} from './types.js';

export interface Argument {
  at: Span;
  type: Type;
  name?: Token;
  /** The content of an untyped literal, whose type is open within its family. */
  literal?: string;
  /** Whether it is a literal of any kind. In ABAP SQL, a constant counts too. */
  isFixed?: boolean;
}

export interface CallFault {
  at: Span;
  about: 'operands' | 'type' | 'range';
  text: string;
}

function outside(least: number, most: number): (given: Argument) => boolean {
  return ({ isFixed, literal }) => !isFixed || Number(literal) < least || Number(literal) > most;
}

/** In CDS, a date or time can be given by its digits, even without quotes. */
function unlike(name: string, digits: number): (given: Argument) => boolean {
  return ({ type, literal }) =>
    literal === undefined ? isNoneOf(type, name) : ![0, digits].includes(literal.trim().length);
}

/** Any other kind is a built-in type. */
const KINDS: Record<string, [wanted: string, types: string, refuses?: (given: Argument) => boolean]> = {
  number: ['a number', 'number'],
  integer: ['an integer', 'integer'],
  size: ['a positive integer', 'integer', ({ literal }) => Number(literal) < 1],
  small: ['an integer of type INT4 or less', 'INT1 INT2 INT4'],
  distance: ['a literal or constant from 0 on', 'integer', outside(0, Number.POSITIVE_INFINITY)],
  length: ['a literal or constant from 1 to 1333', 'integer', outside(1, 1333)],
  places: ['a literal or constant from 0 to 14', 'integer', outside(0, 14)],
  fixed: ['a text literal or constant', 'text STRING', ({ isFixed }) => !isFixed],
  flag: ["'X' or ' '", 'CHAR', ({ literal = '' }) => !/^(x| *)$/i.test(literal)],
  option: [
    "an enumerated constant of the function's class SQL_…",
    'text number',
    ({ literal }) => literal !== undefined,
  ],
  calculable: ['a number', 'integer packed FLTP DECFLOAT16 DECFLOAT34 DF16_DEC DF34_DEC'],
  plain: ['a number', 'integer packed FLTP DECFLOAT16 DECFLOAT34'],
  fraction: ['a packed number with decimals, or DECFLOAT', 'packed decfloat', ({ type }) => decimalsOf(type) === 0],
  amount: ['a packed number or DECFLOAT34', 'packed DECFLOAT34'],
  longstamp: ['a number of type DEC(21,7)', 'packed', ({ type }) => unequal(decimalsOf(type), 7)],
  geometry: ['a geometry', 'GEOM_EWKB RAWSTRING'],
  floating: ['a number of type FLTP or DECFLOAT34', 'FLTP DECFLOAT34 DF34_DEC'],
  hexadecimal: ['pairs of hexadecimal digits', 'text', ({ literal = '' }) => !/^ *([\dA-F]{2})* *$/i.test(literal)],
  count: ['an integer literal from 0 on', 'integer', outside(0, Number.POSITIVE_INFINITY)],
  width: ['an integer literal from 1 to 1333', 'integer', outside(1, 1333)],
  day: ['a date of type DATS', 'DATS integer', unlike('DATS', 8)],
  clock: ['a time of type TIMS', 'TIMS integer', unlike('TIMS', 6)],
  currency: ["the type CUKY, as abap.cuky'EUR' has", 'CUKY', ({ literal }) => literal !== undefined],
  unit: ["the type UNIT, as cast( 'KG' as abap.unit ) has", 'UNIT', ({ literal }) => literal !== undefined],
  quantity: ['a quantity', 'INT1 INT2 INT4 DEC QUAN decfloat FLTP'],
  money: ['an amount of type CURR or DECFLOAT34', 'CURR DECFLOAT34'],
  needle: ['a literal that is not empty', 'text', ({ isFixed, literal }) => !isFixed || literal === ''],
  switch: ["'X' or ' '", 'text', ({ isFixed, literal = '' }) => !isFixed || !/^(x|true|false| *)$/i.test(literal)],
  constant: ['a literal', 'text', ({ isFixed }) => !isFixed],
  character: ['a literal of one character', 'text', ({ isFixed, literal = '' }) => !isFixed || literal.length > 1],
  whole: ['a number without decimals', 'integer packed', ({ type }) => decimalsOf(type) > 0],
  exact: ['an integer or a packed number', 'integer packed'],
  decimal: ['an integer or a number of type DEC', 'integer DEC'],
  rounded: ['a number other than FLTP', 'integer packed decfloat'],
  timestamp: ['a number of type DEC(15,0)', 'packed', ({ type }) => decimalsOf(type) > 0 || digitsOf(type) > 15],
  text: ['a text of at most 1333 characters', 'text'],
  characters: ['a text', 'text STRING'],
  letters: ['a text of type CHAR or SSTRING', 'letters'],
  date: ['a date', 'DATS DATN UTCLONG'],
  time: ['a time', 'TIMS TIMN UTCLONG'],
  moment: ['a date or time', 'DATS DATN TIMS TIMN UTCLONG'],
  ordered: [
    'a value that is no large object, currency or unit',
    'number text DATN TIMN UTCLONG RAW',
    ({ type }) => isOneOf(type, 'CUKY UNIT'),
  ],
  value: ['a value that is no large object', 'number text DATN TIMN UTCLONG RAW'],
};

const SOME_TEXT = builtInType('CHAR');
export const SOME_PACKED = elementary('p', Number.NaN, Number.NaN);

/** What the operand would have to be, if it is not. */
export function unmetKind(kind: string, given: Argument): string | undefined {
  const { type, literal } = given;
  if (kind === 'any') return undefined;
  if (kind[0] === "'") {
    const choices = kind.slice(1, -1).split(' ');
    const fits = literal === undefined ? given.isFixed : choices.includes(literal.toUpperCase());
    return fits ? undefined : `one of '${choices.join("', '")}'`;
  }
  const [wanted, types, refuses] = KINDS[kind] ?? [`the type ${kind}`, kind];
  const isRefused =
    literal === undefined
      ? isNoneOf(type, types)
      : kind !== 'RAW' && typesIn(types).every((name) => clash(type, builtInType(name)));
  return isRefused || refuses?.(given) ? wanted : undefined;
}

function countFault({ name, operands }: SqlFunction, count: number): string | undefined {
  const least = operands.filter(({ isOptional }) => !isOptional).length;
  const most = operands.at(-1)?.repeats ? 255 : operands.length;
  if (count >= least && count <= most) return undefined;
  return `${name} takes ${least}${most > least ? ` to ${most}` : ''} operand${most === 1 ? '' : 's'}, not ${count}.`;
}

function namingFault({ name, operands }: SqlFunction, at: Span, given: Argument[]): [Span, string] | undefined {
  const names = operands.flatMap((each) => each.name ?? []);
  const twice = given.find(
    (each, index) => given.findIndex((one) => one.name?.upper === each.name?.upper) < index,
  )?.name;
  if (twice) return [twice, `The parameter ${quoted(twice)} is passed twice.`];
  // The only one that must be passed needs no name.
  if (given.length === 1 && !given[0]?.name && operands.filter((each) => !each.isOptional).length === 1)
    return undefined;
  const stray = given.find((each) => (each.name ? !names.includes(each.name.upper) : names.length > 0));
  const list = names.join(', ').toLowerCase();
  if (stray?.name && names.length > 0)
    return [
      stray.name,
      `${name} has no parameter ${quoted(stray.name)}.${didYouMean(stray.name.upper, names) || ` It has ${list}.`}`,
    ];
  if (stray)
    return [stray.name ?? stray.at, `${name} takes its operands ${list ? `by name: ${list}` : 'without names'}.`];
  const absent = operands.find(
    (each) => each.name && !each.isOptional && !given.some((one) => one.name?.upper === each.name),
  );
  return absent && [at, `${name} needs its parameter ${absent.name?.toLowerCase()}.`];
}

/** Literals that reach behind the end of the text. */
function rangeFaults({ name }: SqlFunction, [text, ...sizes]: Argument[]): CallFault[] {
  if (!text || !/^(LEFT|RIGHT|SUBSTRING)$/.test(name) || text.literal !== undefined) return [];
  const [width, last] = [widthOf(text.type), sizes.reduce((end, { literal = 1 }) => end + Number(literal) - 1, 1)];
  const fault = `${name} reaches character ${last}, but ${quoted(text.at)} has only ${width}.`;
  return last > width ? [{ at: sizes.at(-1)?.at ?? text.at, about: 'range', text: fault }] : [];
}

export function callFaults(known: SqlFunction, at: Span, given: Argument[]): CallFault[] {
  const count = countFault(known, given.length);
  const [place, text] = namingFault(known, at, given) ?? [at, count];
  if (text) return [{ at: place, about: 'operands', text }];
  const { name, operands } = known;
  const formalOf = (each: Argument, index: number): Operand | undefined =>
    each.name ? operands.find((one) => one.name === each.name?.upper) : (operands[index] ?? operands.at(-1));
  const faults = given.flatMap((each, index): CallFault[] => {
    const wanted = unmetKind(formalOf(each, index)?.kind ?? 'any', each);
    const found = each.literal === undefined ? `${quoted(each.at)} (${builtInText(each.type)})` : quoted(each.at);
    return wanted ? [{ at: each.at, about: 'type', text: `${name} needs ${wanted}, not ${found}.` }] : [];
  });
  return [...faults, ...rangeFaults(known, given)];
}

export function textType(types: Type[]): Type {
  return types.some((type) => type.kind !== 'elementary' || type.base === 'string') ? UNKNOWN : SOME_TEXT;
}

/** Of CASE and COALESCE. The lengths of results that differ are left open. */
export function commonType(results: Argument[]): Type {
  const [first] = results;
  const isSame = results.every(({ type }) => JSON.stringify(type) === JSON.stringify(first?.type));
  // A literal has a built-in type in CDS only.
  if (first && isSame && (first.literal === undefined || dictionaryName(first.type))) return first.type;
  if (results.every(({ type }) => isOneOf(type, 'CHAR'))) return SOME_TEXT;
  return results.every(({ type }) => type.kind === 'elementary' && type.base === 'c')
    ? elementary('c', Number.NaN)
    : UNKNOWN;
}

export function resultType({ name, result }: SqlFunction, given: Argument[]): Type {
  const first = given[0]?.type ?? UNKNOWN;
  if (result === 'common') return commonType(given);
  // These keep the type of their operand.
  if (/^(SUBSTRING|UPPER|LOWER)$/.test(name) && !isOneOf(first, 'CHAR'))
    return isOneOf(first, 'CHAR CLNT LANG CUKY UNIT') ? elementary('c', Number.NaN) : UNKNOWN;
  // Public exports read such an element of another view without its currency.
  if (name === 'ABS' && isOneOf(first, 'CURR QUAN')) return UNKNOWN;
  if (result === 'text') return textType(given.map(({ type }) => type));
  if (result === 'sum' && first.kind === 'elementary' && first.base === 'p')
    return { ...SOME_PACKED, dictionary: first.dictionary };
  if (result === 'sum') return isOneOf(first, 'FLTP') ? first : UNKNOWN;
  return result === 'first' ? first : builtInType(result, undefined, Number.NaN);
}

/** The rest of a message about a function that the dialect lacks. */
export function functionHint(dialect: Dialect, name: string): string {
  const own = FOREIGN_FUNCTIONS.get(name)?.find((each) => FUNCTIONS[dialect].has(each.toUpperCase()));
  return own ? ` Use ${own}.` : didYouMean(name, FUNCTIONS[dialect].keys());
}
