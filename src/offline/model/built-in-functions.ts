// ABAP's built-in functions: ABENBUILT_IN_FUNCTIONS_OVERVIEW.
import { elementary, FLAG, INTEGER, STRING, type Type, XSTRING } from './types/type.js';

export type ArgumentKind = 'number' | 'count' | 'flag' | 'text' | 'long' | 'bytes' | 'table' | 'row' | 'stamp' | 'any';

export interface BuiltInFunction {
  name: string;
  /** The kind of its one unnamed argument, if it can be called that way. */
  unnamed?: ArgumentKind;
  named: Map<string, ArgumentKind>;
  /** At least one of each list must be passed. */
  required: string[][];
  /** At most one of each list may be passed. */
  alternatives: string[][];
  /** `calculation`: that of its numeric arguments. `float`: f, or decfloat34 for such an argument. */
  result: Type | 'calculation' | 'float' | 'predicate';
}

const SEARCH = 'sub|regex|pcre';
const [DECFLOAT, UTCLONG] = [elementary('decfloat34'), elementary('utclong')];

/** Names, result, unnamed argument, named ones. "?" marks an optional one; "a|b" is one of the two, "a+b" one or both. */
const ROWS: [string, BuiltInFunction['result'], ArgumentKind | undefined, string?][] = [
  ['abs ceil floor frac sign trunc', 'calculation', 'number'],
  ['ipow', 'calculation', undefined, 'base exp'],
  ['nmax nmin', 'calculation', undefined, 'val1 val2 val3? val4? val5? val6? val7? val8? val9?'],
  [
    'acos asin atan cos sin tan cosh sinh tanh exp log log10 sqrt erf erfc erf_inv erfc_inv gamma log_gamma',
    'float',
    'number',
  ],
  ['factorial', 'calculation', 'number'],
  ['binomial', 'calculation', undefined, 'n k'],
  ['round rescale', DECFLOAT, undefined, 'val dec|prec mode?'],
  ['charlen numofchar strlen', INTEGER, 'text'],
  ['dbmaxlen', INTEGER, 'long'],
  ['xstrlen', INTEGER, 'bytes'],
  ['lines', INTEGER, 'table'],
  ['line_index', INTEGER, 'row'],
  ['line_exists', 'predicate', 'row'],
  ['boolc', STRING, 'any'],
  ['xsdbool', FLAG, 'any'],
  ['boolx', XSTRING, undefined, 'bool bit'],
  ['bit-set', XSTRING, 'number'],
  ['char_off', INTEGER, undefined, 'val add off?'],
  ['cmax cmin', STRING, undefined, 'val1 val2 val3? val4? val5? val6? val7? val8? val9?'],
  ['concat_lines_of', STRING, 'table', 'table sep?'],
  ['condense', STRING, 'text', 'val del? from? to?'],
  ['contains', 'predicate', undefined, `val ${SEARCH}|start|end|xpath|xsd case? off? len? occ?`],
  ['contains_any_of contains_any_not_of', 'predicate', undefined, 'val sub|start|end off? len? occ?'],
  ['matches', 'predicate', undefined, 'val regex|pcre|xpath|xsd case? off? len?'],
  ['count', INTEGER, undefined, `val ${SEARCH}|xpath|xsd case? off? len?`],
  ['count_any_of count_any_not_of', INTEGER, undefined, 'val sub off? len?'],
  ['distance', INTEGER, undefined, 'val1 val2 max?'],
  ['escape', STRING, undefined, 'val format'],
  ['find find_end', INTEGER, undefined, `val ${SEARCH}|xpath|xsd case? off? len? occ?`],
  ['find_any_of find_any_not_of', INTEGER, undefined, 'val sub off? len? occ?'],
  ['insert', STRING, undefined, 'val sub off?'],
  ['match', STRING, undefined, 'val regex|pcre|xpath|xsd case? occ?'],
  ['repeat', STRING, undefined, 'val occ'],
  ['replace', STRING, undefined, `val with ${SEARCH}|xpath|xsd+off+len case? occ?`],
  ['reverse to_lower to_upper', STRING, 'text', 'val'],
  ['segment', STRING, undefined, 'val index sep|space?'],
  ['shift_left shift_right', STRING, 'text', 'val places|circular|sub?'],
  ['substring', STRING, undefined, 'val off+len'],
  [
    'substring_from substring_after substring_before substring_to',
    STRING,
    undefined,
    `val ${SEARCH}|xpath|xsd case? occ? len?`,
  ],
  ['to_mixed from_mixed', STRING, 'text', 'val sep? case? min?'],
  ['translate', STRING, undefined, 'val from to'],
  ['utclong_current', UTCLONG, undefined],
  ['utclong_add', UTCLONG, undefined, 'val days+hours+minutes+seconds'],
  ['utclong_diff', DECFLOAT, undefined, 'high low'],
];

function kindOf(parameter: string, functionName: string, result: BuiltInFunction['result']): ArgumentKind {
  if (/^(off|len|occ|index|places|circular|min|max|add|bit|format|days|hours|minutes|seconds)$/.test(parameter))
    return 'count';
  if (parameter === 'case' && !functionName.endsWith('mixed')) return 'flag';
  if (parameter === 'table') return 'table';
  if (functionName.startsWith('utclong')) return 'stamp';
  if (parameter === 'bool') return 'any';
  return result === 'calculation' || result === DECFLOAT ? 'number' : 'text';
}

export const BUILT_IN_FUNCTIONS = new Map(
  ROWS.flatMap(([names, result, unnamed, parameters]) =>
    names.split(' ').map((name): [string, BuiltInFunction] => {
      const groups = parameters?.toUpperCase().split(' ') ?? [];
      const alternatives = groups.flatMap((group) => group.replace('?', '').split('+')).map((each) => each.split('|'));
      const named = new Map(alternatives.flat().map((each) => [each, kindOf(each.toLowerCase(), name, result)]));
      const required = groups.filter((group) => !group.endsWith('?')).map((group) => group.split(/[|+]/));
      return [name.toUpperCase(), { name, unnamed, named, required, alternatives, result }];
    }),
  ),
);

/** What ABAP has in place of the functions of other languages. */
export const FOREIGN_FUNCTIONS = new Map(
  Object.entries({
    MAX: 'nmax( val1 = … val2 = … )',
    MIN: 'nmin( val1 = … val2 = … )',
    'POW POWER': 'ipow( base = … exp = … ) and the operator **',
    'MOD DIV': 'the operators MOD and DIV, as in a MOD b',
    'LEN LENGTH SIZE': 'strlen( ) and lines( )',
    'UPPER TOUPPER UPPERCASE LOWER TOLOWER LOWERCASE': 'to_upper( ) and to_lower( )',
    'TRIM STRIP': 'condense( )',
    'CONCAT CONCATENATE JOIN': 'the operator && and concat_lines_of( )',
    'SUBSTR LEFT RIGHT': 'substring( val = … off = … len = … )',
    'STRING STR TO_STRING INT I': 'CONV, as in CONV string( … )',
    SPLIT: 'the statement SPLIT and segment( )',
  }).flatMap(([names, meant]) => names.split(' ').map((name): [string, string] => [name, meant])),
);
