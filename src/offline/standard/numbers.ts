import { aClass, type Entry, each, words } from './notation.js';

const RANDOM_ERROR = 'RAISING cx_abap_random';

function generator(suffix: string, type: string, bounds: 'bounded' | 'unbounded', types = ''): Entry {
  const name = `cl_abap_random_${suffix}`;
  const create =
    bounds === 'bounded'
      ? `min,max:${type}? PREFERRED PARAMETER seed -> prng:*${name} ${RANDOM_ERROR}`
      : `-> prng:*${name}`;
  return aClass(
    name,
    'complete',
    suffix === 'int8' ? 'FINAL' : 'FINAL CREATE PRIVATE',
    `interfaces if_serializable_object; ${types}; static create seed:i? ${create}; method get_next -> value:${type}`,
  );
}

export const NUMBERS: Entry[] = [
  aClass(
    'cl_abap_math',
    'all methods',
    'FINAL CREATE PRIVATE',
    `constants i round_ceiling=0 round_up=1 round_half_up=2 round_half_even=3 round_half_down=4 round_down=5
      round_floor=6 min_int4=-2147483648 max_int4=2147483647;
    constants int1 min_int1=0 max_int1=255;
    constants int2 min_int2=-32768 max_int2=32767;
    constants int8 min_int8=-9223372036854775808 max_int8=9223372036854775807;
    constants decfloat16 min_decfloat16='1E-383' max_decfloat16='9.999999999999999E+384';
    constants decfloat34 min_decfloat34='1E-6143' max_decfloat34='9.999999999999999999999999999999999E+6144';
    constants n2 simple=0 sign_as_postfix=1 scale_preserving=2 scientific=3 scientific_with_leading_zero=4
      scale_preserving_scientific=5 engineering=6;
    static round_f_to_15_decs f_in:f -> f_out:f;
    static normalize val:decfloat -> norm_val:decfloat34;
    ${each('get_scale get_scale_normalized', (name) => `static ${name} val:decfloat -> scale:i`)};
    static get_number_of_digits val:decfloat -> num_of_digits:i;
    static get_exponent val:decfloat -> exponent:i;
    static get_max_db_value in:decfloat -> max_value:decfloat34;
    static get_db_length_decs in:decfloat EXPORTING length,decimals:i RAISING cx_parameter_invalid_type`,
  ),
  aClass(
    'cl_abap_exceptional_values',
    'partial',
    'ABSTRACT FINAL',
    each('min max', (end) => `static get_${end}_value in:any -> out:*data`),
  ),
  aClass(
    'cl_abap_random',
    'complete',
    'FINAL CREATE PRIVATE',
    `interfaces if_serializable_object;
    types p31_0:p16;
    static create seed:i? -> prng:*cl_abap_random;
    static seed -> seed:i;
    ${each('int int31', (name) => `method ${name} -> value:i`)};
    ${each('int8 decfloat16 decfloat34', (type) => `method ${type} -> value:${type}`)};
    method float -> value:f;
    method packed -> value:p31_0;
    method intinrange low,high:i? -> value:i ${RANDOM_ERROR};
    method int8inrange low,high:int8? -> value:int8 ${RANDOM_ERROR};
    method packedinrange min,max:p31_0? -> value:p31_0 ${RANDOM_ERROR}`,
  ),
  generator('int', 'i', 'bounded'),
  generator('int8', 'int8', 'bounded'),
  generator('float', 'f', 'unbounded'),
  generator('decfloat16', 'decfloat16', 'unbounded'),
  generator('decfloat34', 'decfloat34', 'unbounded'),
  generator('packed', 'p31_0', 'bounded', 'types p31_0:p16'),
  ...words('1 2 3 4 5 6 7 8 9 10 11 12 13 14').map((n) =>
    generator(`packed_dec${n}`, `p31_${n}`, 'bounded', `types p31_${n}:p16.${n}`),
  ),
];
