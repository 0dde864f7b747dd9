// Which built-in types CAST converts to which, and what AVG can be given as.

import type { Type } from '../types/type.js';
import {
  builtInsOf,
  builtInText,
  type Dialect,
  decimalsOf,
  digitsOf,
  isNoneOf,
  isOneOf,
  typesIn,
  unequal,
  widthOf,
} from './types.js';

const VIEW = {
  'integer packed': 'number CHAR SSTRING',
  INT1: 'CLNT',
  decfloat: 'integer packed decfloat',
  'CHAR SSTRING': 'text',
  NUMC: 'number CHAR SSTRING NUMC DATS TIMS ACCP CLNT',
  'DATS TIMS CLNT LANG UNIT CUKY': 'CHAR SSTRING',
  ACCP: 'CHAR SSTRING NUMC',
};

/** From what to what. Every type can be cast to itself. */
const CASTS: Record<Dialect, Record<string, string>> = {
  view: VIEW,
  entity: { ...VIEW, 'CHAR SSTRING DATS TIMS FLTP': 'integer packed decfloat', 'DECFLOAT16 DECFLOAT34': 'CHAR' },
  sql: {
    'integer packed FLTP DECFLOAT16 DECFLOAT34': 'number CHAR SSTRING',
    'DF16_DEC DF34_DEC': 'integer decfloat FLTP',
    'CHAR SSTRING': 'number text',
    NUMC: 'number CHAR SSTRING NUMC DATS TIMS CLNT',
    'DATS TIMS': 'number CHAR SSTRING NUMC',
    'DATS DATN': 'DATS DATN',
    'TIMS TIMN': 'TIMS TIMN',
    'CLNT LANG UNIT CUKY ACCP': 'CHAR SSTRING',
    'CLNT ACCP': 'NUMC',
  },
};

/** The first pair that fits says what to write instead. */
const DETOURS: [from: string, to: string, advice: string][] = [
  ['number', 'NUMC DATS TIMS', 'Cast it to CHAR first.'],
  ['FLTP', 'packed', 'Use fltp_to_dec.'],
  ['letters', 'number', 'Cast it to NUMC first.'],
  ['RAW', 'text', 'Use bintohex.'],
  ['text', 'RAW', 'Use hextobin.'],
  ['DATS', 'DATN', 'Use dats_to_datn.'],
  ['DATN', 'DATS', 'Use dats_from_datn.'],
  ['packed', 'UTCLONG', 'Use tstmpl_to_utcl.'],
  ['UTCLONG', 'packed', 'Use tstmpl_from_utcl.'],
  ['text', 'STRING', 'SSTRING holds up to 1333 characters.'],
];

function converts(dialect: Dialect, from: string, to: string): boolean {
  const fits = ([sources, targets]: [string, string]): boolean =>
    typesIn(sources).includes(from) && typesIn(targets).includes(to);
  return from === to || Object.entries(CASTS[dialect]).some(fits);
}

/** The end of a sentence about the operand, if no type that it may have converts. */
export function castFault(dialect: Dialect, from: Type, to: Type): string | undefined {
  const [sources, targets] = [builtInsOf(from), builtInsOf(to)];
  if (sources.length === 0 || targets.length === 0) return undefined;
  if (sources.some((source) => targets.some((target) => converts(dialect, source, target)))) return undefined;
  const advice = DETOURS.find(([source, target]) => isOneOf(from, source) && isOneOf(to, target))?.[2];
  return `has the type ${sources[0]}, which cannot be cast to ${targets[0]}.${advice ? ` ${advice}` : ''}`;
}

/** The same, for types that convert only with fitting lengths. */
export function castLengthFault(dialect: Dialect, from: Type, to: Type): string | undefined {
  const [given, wanted] = [widthOf(from), widthOf(to)];
  const fault = (rule: string): string => `has the type ${builtInText(from)}, so ${builtInText(to)} ${rule}.`;
  // CDS counts the sign and the decimal point too.
  const marks = dialect === 'sql' || isOneOf(from, 'INT1') ? 0 : decimalsOf(from) > 0 ? 2 : 1;
  if (isOneOf(to, 'CHAR') && digitsOf(from) + marks > wanted) return fault('is too short for it');
  if (dialect === 'sql' && isOneOf(to, 'RAW UNIT'))
    return unequal(given, wanted) ? fault('must be as long') : undefined;
  if (dialect === 'sql')
    return isOneOf(to, 'NUMC DATS TIMS') && isOneOf(from, 'CHAR NUMC') && given < wanted
      ? fault('is too long for it. Fill it with lpad')
      : undefined;
  const mustMatch = isOneOf(from, 'NUMC') && isOneOf(to, 'NUMC DATS TIMS CLNT');
  return mustMatch && unequal(given, wanted) ? fault('must be as long. Cast it to CHAR first') : undefined;
}

/** Why the type behind AS cannot hold the average of such values. */
export function averageFault(from: Type, to: Type): string | undefined {
  if (isNoneOf(to, 'packed decfloat FLTP')) return 'The type of an average is DEC, CURR, QUAN, D16N, D34N or FLTP.';
  if (isOneOf(from, 'FLTP') && isNoneOf(to, 'FLTP')) return 'The average of FLTP values has the type FLTP.';
  if (isOneOf(from, 'DECFLOAT16 DECFLOAT34') && isNoneOf(to, `DECFLOAT34 ${builtInsOf(from)[0]}`))
    return 'The average of decimal floating point numbers has their type, or D34N.';
  const whole = (type: Type): number => digitsOf(type) - (decimalsOf(type) || 0);
  const isNarrow = whole(to) + 1 < whole(from) || decimalsOf(to) < decimalsOf(from);
  return isNarrow
    ? `The type of the average must hold every value of ${builtInText(from)}. Give it more digits.`
    : undefined;
}
