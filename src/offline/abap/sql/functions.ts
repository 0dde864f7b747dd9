// The built-in functions of ABAP SQL. Their operands and releases differ from those of CDS.
import type { Term } from './tree.js';

export interface SqlFunction {
  release: number;
  /** One letter for each operand, in lower case where it is optional. Left out where they are named, or any number. */
  operands?: string;
  /** A built-in type, `first` for the type of the first operand, `text` for a text of some length, or nothing. */
  result: string;
}

/** By release: `NAME(operands)result`. Operands are Any, Number, Integer, Text, Letters (no NUMC) or Date and time. */
const BY_RELEASE: [number, string][] = [
  [0, 'AVG(N) COUNT(A) MAX(A)first MIN(A)first SUM(N)first'],
  [740.05, 'ABS(N)first CEIL(N) FLOOR(N) DIV(NN) MOD(NN) COALESCE CAST(A)'],
  [750, 'ROUND(NI) CONCAT(TT)text LPAD(TIT)text LENGTH(T)INT4 LTRIM(TT)text RTRIM(TT)text REPLACE(TTT)text'],
  [750, 'RIGHT(TI)text SUBSTRING(TII)text'],
  [751, 'LEFT(TI)text RPAD(TIT)text CONCAT_WITH_SPACE(TTI)text INSTR(TT)INT4 DIVISION(NNI) LOWER(L)text UPPER(L)text'],
  [751, 'DATS_IS_VALID(D)INT4 DATS_DAYS_BETWEEN(DD)INT4 DATS_ADD_DAYS(DI)DATS DATS_ADD_MONTHS(DI)DATS'],
  [752, 'BINTOHEX(A)CHAR HEXTOBIN(A)RAW'],
  [
    753,
    'TIMS_IS_VALID(D)INT4 TSTMP_IS_VALID(A)INT4 TSTMP_CURRENT_UTCTIMESTAMP() TSTMP_SECONDS_BETWEEN GROUPING(A)INT1',
  ],
  [753, 'TSTMP_ADD_SECONDS TSTMP_TO_DATS:DATS TSTMP_TO_TIMS:TIMS TSTMP_TO_DST:CHAR DATS_TIMS_TO_TSTMP'],
  [753, 'ABAP_SYSTEM_TIMEZONE:CHAR ABAP_USER_TIMEZONE:CHAR'],
  [754, 'STRING_AGG(Aa) UUID()RAW ROW_NUMBER()INT8 RANK()INT8 DENSE_RANK()INT8 LEAD(Aaa)first LAG(Aaa)first'],
  [754, 'UTCL_CURRENT()UTCLONG UTCL_ADD_SECONDS(DN)UTCLONG UTCL_SECONDS_BETWEEN(DD)'],
  [754, 'DATN_DAYS_BETWEEN(DD)INT4 DATN_ADD_DAYS(DI)DATN DATN_ADD_MONTHS(DI)DATN'],
  [
    755,
    'ALLOW_PRECISION_LOSS(A) FIRST_VALUE(A)first LAST_VALUE(A)first NTILE(I)INT8 AS_GEO_JSON(A) TO_CLOB(A) TO_BLOB(A)',
  ],
  [755, 'MEDIAN(N) STDDEV(N) VAR(N) CORR(NN) CORR_SPEARMAN(NN) PRODUCT(N) CURRENCY_CONVERSION'],
  [755, 'TSTMPL_TO_UTCL:UTCLONG TSTMPL_FROM_UTCL DATS_TO_DATN:DATN DATS_FROM_DATN:DATS TIMS_TO_TIMN:TIMN'],
  [755, 'TIMS_FROM_TIMN:TIMS REPLACE_REGEXPR LIKE_REGEXPR:INT4 OCCURRENCES_REGEXPR:INT4'],
  [
    756,
    'INITCAP(T)text LOCATE(TTii)INT4 LOCATE_REGEXPR:INT4 LOCATE_REGEXPR_AFTER:INT4 SUBSTRING_REGEXPR UNIT_CONVERSION',
  ],
  [
    756,
    'IS_VALID(D)INT4 EXTRACT_YEAR(D)INT4 EXTRACT_MONTH(D)INT4 EXTRACT_DAY(D)INT4 EXTRACT_HOUR(D)INT4 WEEKDAY(D)INT4',
  ],
  [756, 'EXTRACT_MINUTE(D)INT4 EXTRACT_SECOND(D)INT4 DAYNAME(D) MONTHNAME(D) DAYS_BETWEEN(DD)INT4 ADD_DAYS(DI)'],
  [756, 'ADD_MONTHS(DI)'],
  [758, 'HIERARCHY_COMPOSITE_ID'],
];

export const FUNCTIONS = new Map(
  BY_RELEASE.flatMap(([release, list]) =>
    list.split(' ').map((entry): [string, SqlFunction] => {
      const [, name = '', operands, result = ''] = /^(\w+)(?:\((\w*)\))?:?(\w*)$/.exec(entry) ?? [];
      return [name, { release, operands, result }];
    }),
  ),
);

const AGGREGATE = /^(AVG|COUNT|MAX|MIN|SUM|PRODUCT|MEDIAN|STDDEV|VAR|CORR|CORR_SPEARMAN|STRING_AGG|GROUPING)$/;
export const NEEDS_WINDOW = /^(ROW_NUMBER|RANK|DENSE_RANK|LEAD|LAG|FIRST_VALUE|LAST_VALUE|NTILE)$/;

/** With OVER it is a window function, which groups nothing. */
export function isAggregate(term: Term): boolean {
  return term.kind === 'call' && !term.isWindow && AGGREGATE.test(term.name.upper);
}

/** Functions of other SQL dialects, with ABAP SQL's way. */
export const FOREIGN_FUNCTIONS = new Map(
  Object.entries({
    IFNULL: 'coalesce',
    ISNULL: 'coalesce',
    NVL: 'coalesce',
    LEN: 'length',
    STRLEN: 'length',
    SUBSTR: 'substring',
    TO_UPPER: 'upper',
    TO_LOWER: 'lower',
    TRIM: 'ltrim and rtrim',
    YEAR: 'extract_year',
    MONTH: 'extract_month',
    DAY: 'extract_day',
    DATEDIFF: 'days_between',
    NOW: 'utcl_current',
    GROUP_CONCAT: 'string_agg',
  }),
);
