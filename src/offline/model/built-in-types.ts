import { type Base, elementary, type Generic, generic, type Type } from './types/type.js';

const BASES: Base[] = [
  'i',
  'int8',
  'p',
  'decfloat16',
  'decfloat34',
  'f',
  'c',
  'n',
  'd',
  't',
  'x',
  'string',
  'xstring',
  'utclong',
];
const GENERICS: Generic['name'][] = ['any', 'data', 'simple', 'clike', 'csequence', 'numeric', 'decfloat', 'xsequence'];

export const BUILT_IN_TYPES = new Map<string, Type>([
  ...BASES.map((base): [string, Type] => [base.toUpperCase(), elementary(base)]),
  ...GENERICS.map((name): [string, Type] => [name.toUpperCase(), generic(name)]),
  ['INT1', elementary('b')],
  ['INT2', elementary('s')],
  ['CURSOR', elementary('i')],
]);

/** The types of inline declarations, by the names that forms give them. */
export const INLINE_TYPES: Record<string, Type> = {
  i: elementary('i'),
  c: elementary('c', 1),
  d: elementary('d'),
  t: elementary('t'),
  string: elementary('string'),
  xstring: elementary('xstring'),
  decfloat34: elementary('decfloat34'),
  utclong: elementary('utclong'),
  timestamp: elementary('p', 8),
};
