// The built-in functions of CDS.
import type { Expression } from './syntax/tree.js';

export interface BuiltInFunction {
  /** Left out where the operands are named. */
  operands?: number;
  /** A built-in type, `first` for the type of the first operand, or `text` for a text of some length. */
  result?: string;
}

/** Each entry is the result, a colon, and functions with their numbers of operands. */
const TABLE = [
  'first: ABS/1 MAX/1 MIN/1 SUM/1',
  'text: CONCAT/2 CONCAT_WITH_SPACE/3 LEFT/2 RIGHT/2 LOWER/1 UPPER/1 LPAD/3 RPAD/3 LTRIM/2 RTRIM/2 REPLACE/3 SUBSTRING/3',
  'INT4: COUNT INSTR/2 LENGTH/1 DATS_IS_VALID/1 TIMS_IS_VALID/1 TSTMP_IS_VALID/1 DATS_DAYS_BETWEEN/2 DATN_DAYS_BETWEEN/2',
  'DATS: DATS_ADD_DAYS/3 DATS_ADD_MONTHS/3 DATS_FROM_DATN/2 TSTMP_TO_DATS/4',
  'DATN: DATN_ADD_DAYS/2 DATN_ADD_MONTHS/2 DATS_TO_DATN/3',
  'TIMS: TIMS_FROM_TIMN/2 TSTMP_TO_TIMS/4',
  'TIMN: TIMS_TO_TIMN/2',
  'UTCLONG: UTCL_CURRENT/0 UTCL_ADD_SECONDS/2 TSTMPL_TO_UTCL/3',
  'DECFLOAT34: GET_NUMERIC_VALUE/1 CURR_TO_DECFLOAT_AMOUNT/1',
  'CHAR: BINTOHEX/1 ABAP_SYSTEM_TIMEZONE/2 ABAP_USER_TIMEZONE/3 TSTMP_TO_DST/4',
  'RAW: HEXTOBIN/1',
  ': CAST/1 AVG/1 FLTP_TO_DEC/1 CEIL/1 FLOOR/1 DIV/2 MOD/2 DIVISION/3 ROUND/2 COALESCE/2 DATS_TIMS_TO_TSTMP/5',
  ': TSTMP_CURRENT_UTCTIMESTAMP/0 TSTMP_ADD_SECONDS/3 TSTMP_SECONDS_BETWEEN/3 TSTMPL_FROM_UTCL/2 UTCL_SECONDS_BETWEEN/2',
  ': REPLACE_REGEXPR CURRENCY_CONVERSION UNIT_CONVERSION DECIMAL_SHIFT',
];

export const FUNCTIONS = new Map(
  TABLE.flatMap((row) => {
    const [result, list = ''] = row.split(': ');
    return list.split(' ').map((entry): [string, BuiltInFunction] => {
      const [name = '', count] = entry.split('/');
      return [name, { operands: count ? Number(count) : undefined, result: result || undefined }];
    });
  }),
);

export function isAggregate(expression: Expression): boolean {
  return expression.kind === 'call' && /^(AVG|COUNT|MAX|MIN|SUM)$/.test(expression.name.upper);
}
