// The built-in functions of ABAP SQL and CDS.
import type { Dialect } from './types.js';

/**
 * `names(operands) result | where since`. Where is `sql`, `view` for classic CDS views, `entity`, or `cds` for both.
 * A row for `early` replaces that for `sql` before release 8.16.
 * An operand is a kind of calls.ts, or the literals that it can be. `?` makes it optional, `...` repeats it, and
 * `name:` is the name that it is passed by. The result is a built-in type, that of the `first` operand, one `common`
 * to all, their `sum`, some `text`, or `unknown`.
 */
const TABLE = `
abs(calculable) first | sql 740.05
abs(number) first | cds 740.08
ceil floor(fraction) unknown | sql 740.05
ceil floor(number) unknown | cds 740.08
div mod(whole, whole) unknown | sql 740.05
div(whole, whole) unknown | view 740.08
div(decimal, decimal) unknown | entity
mod(integer, integer) first | cds 740.08
division(exact, exact, places) DEC | sql 751
division(exact, exact, count) DEC | view 740.08
division(decimal, decimal, count) DEC | entity
round(rounded, small) unknown | sql 750, cds 740.08
coalesce(value, value...) common | sql 740.05
coalesce(value, value) common | cds 740.08
greatest least(value, value...) common | sql 816
cast(any) unknown | sql 740.05, cds

concat(text, text) text | sql 750, cds 740.08
concat_with_space(text, text, length) text | sql 751
concat_with_space(text, text, width) text | cds 750
left(text, size) text | sql 751, entity
right(text, size) text | sql 750, entity
left right(text, width) text | view 750
substring(text, size, size) text | sql 750, entity
substring(text, width, width) text | view
lpad(text, integer, characters) text | sql 750
rpad(text, integer, characters) text | sql 751
lpad rpad(text, length, fixed) text | early
lpad rpad(text, width, constant) text | cds
ltrim rtrim(text, text) text | sql 750
ltrim rtrim(text, character) text | cds 750, early
replace(text, text, text) text | sql 750, cds 740.08
lower upper(letters) text | sql 751, cds 751
initcap(letters) text | sql 756
length(characters) INT4 | sql 750
length(text) INT4 | cds 750
instr(text, fixed) INT4 | sql 751
instr(text, needle) INT4 | cds 750
locate(text, fixed, integer?, integer?) INT4 | sql 756
like_regexpr occurrences_regexpr(pcre:characters, value:characters, case_sensitive:flag?) INT4 | sql 755
replace_regexpr(pcre:characters, value:characters, with:characters, occurrence:size?, case_sensitive:flag?,
  start:integer?) unknown | sql 755
replace_regexpr(pcre:characters, value:text, with:text, result_length:width, occurrence:size?, case_sensitive:switch?,
  single_line:switch?, multi_line:switch?, ungreedy:switch?) unknown | entity
locate_regexpr locate_regexpr_after(pcre:characters, value:characters, occurrence:integer?, case_sensitive:flag?,
  start:integer?, group:integer?) INT4 | sql 756
substring_regexpr(pcre:characters, value:characters, occurrence:integer?, case_sensitive:flag?, start:integer?,
  group:integer?) unknown | sql 756

bintohex(RAW) CHAR | sql 752, cds 750
hextobin(hexadecimal) RAW | sql 752, cds 750
to_clob(letters) STRING | sql 755
to_blob(RAW) RAWSTRING | sql 755
as_geo_json(geometry) STRING | sql 755
uuid() RAW | sql 754
fltp_to_dec(FLTP) unknown | cds 751
get_numeric_value(number) DECFLOAT34 | entity 756
curr_to_decfloat_amount(CURR) DECFLOAT34 | entity 756
decimal_shift(amount:CURR, currency:CUKY, error_handling:'FAIL_ON_ERROR SET_TO_NULL KEEP_UNCONVERTED'?) unknown | view 740.08
currency_conversion(amount:money, source_currency:CUKY, target_currency:CUKY, exchange_rate_date:date,
  exchange_rate_type:text?, client:text?, round:switch?, decimal_shift:switch?, decimal_shift_back:switch?,
  error_handling:'FAIL_ON_ERROR SET_TO_NULL KEEP_UNCONVERTED'?) unknown | view 740.08
currency_conversion(amount:money, source_currency:currency, target_currency:currency, exchange_rate_date:date,
  exchange_rate_type:text?, client:text?, round:switch?, decimal_shift:switch?, decimal_shift_back:switch?,
  error_handling:'FAIL_ON_ERROR SET_TO_NULL KEEP_UNCONVERTED'?) unknown | entity
currency_conversion(amount:amount, source_currency:letters, target_currency:letters, exchange_rate_date:date,
  exchange_rate_type:letters?, client:text?, round:flag?, decimal_shift:flag?, decimal_shift_back:flag?,
  on_error:option?) unknown | sql 755
unit_conversion(quantity:quantity, source_unit:unit, target_unit:unit, client:text?,
  error_handling:'FAIL_ON_ERROR SET_TO_NULL KEEP_UNCONVERTED'?) unknown | cds 740.08
unit_conversion(quantity:amount, source_unit:letters, target_unit:letters, client:text?,
  on_error:option?) unknown | sql 756

is_valid(moment) INT4 | sql 756
extract_year extract_month extract_day weekday(date) INT4 | sql 756
extract_hour extract_minute extract_second(time) INT4 | sql 756
dayname monthname(date) unknown | sql 756
days_between(date, date) INT4 | sql 756
add_days add_months(date, small) unknown | sql 756
dats_is_valid(DATS) INT4 | sql 751
dats_is_valid(day) INT4 | cds 750
dats_days_between(DATS, DATS) INT4 | sql 751
dats_days_between(day, day) INT4 | cds 750
dats_add_days dats_add_months(DATS, small) DATS | sql 751
dats_add_days dats_add_months(day, small, 'FAIL NULL INITIAL UNCHANGED') DATS | cds 750
datn_days_between(DATN, DATN) INT4 | sql 754, cds 754
datn_add_days datn_add_months(DATN, integer) DATN | sql 754, cds 754
tims_is_valid(TIMS) INT4 | sql 753
tims_is_valid(clock) INT4 | cds 750
utcl_current() UTCLONG | sql 754, cds 754
utcl_add_seconds(UTCLONG, exact) UTCLONG | sql 754, cds 754
utcl_seconds_between(UTCLONG, UTCLONG) DEC | sql 754, cds 754
tstmp_is_valid(timestamp) INT4 | sql 753, cds 750
tstmp_current_utctimestamp() DEC | sql 753, cds 750
tstmp_seconds_between(tstmp1:timestamp, tstmp2:timestamp, on_error:option?) DEC | sql 753
tstmp_seconds_between(timestamp, timestamp, 'FAIL NULL INITIAL') DEC | cds 750
tstmp_add_seconds(tstmp:timestamp, seconds:timestamp, on_error:option?) DEC | sql 753
tstmp_add_seconds(timestamp, timestamp, 'FAIL NULL INITIAL UNCHANGED') DEC | cds 750

abap_system_timezone(client:text?, on_error:option?) CHAR | sql 753
abap_system_timezone(CLNT, 'FAIL NULL INITIAL') CHAR | cds 751
abap_user_timezone(user:letters?, client:text?, on_error:option?) CHAR | sql 753
abap_user_timezone(letters, CLNT, 'FAIL NULL INITIAL') CHAR | cds 751
tstmp_to_dats(tstmp:timestamp, tzone:letters, client:text?, on_error:option?) DATS | sql 753
tstmp_to_dats(DEC, letters, CLNT, 'FAIL NULL INITIAL') DATS | cds 751
tstmp_to_tims(tstmp:timestamp, tzone:letters, client:text?, on_error:option?) TIMS | sql 753
tstmp_to_tims(DEC, letters, CLNT, 'FAIL NULL INITIAL') TIMS | cds 751
tstmp_to_dst(tstmp:timestamp, tzone:letters, client:text?, on_error:option?) CHAR | sql 753
tstmp_to_dst(DEC, letters, CLNT, 'FAIL NULL INITIAL') CHAR | cds 751
dats_tims_to_tstmp(date:DATS, time:TIMS, tzone:letters, client:text?, on_error:option?) DEC | sql 753
dats_tims_to_tstmp(day, clock, letters, CLNT, 'FAIL NULL INITIAL') DEC | cds 751
tstmpl_to_utcl(tstmpl:longstamp, on_error:option?, on_initial:option?) UTCLONG | sql 755
tstmpl_to_utcl(longstamp, 'FAIL NULL INITIAL', 'FAIL NULL INITIAL') UTCLONG | cds 754
tstmpl_from_utcl(utcl:UTCLONG, on_null:option?) DEC | sql 755
tstmpl_from_utcl(UTCLONG, 'FAIL NULL INITIAL') DEC | cds 754
dats_to_datn(dats:DATS, on_error:option?, on_initial:option?) DATN | sql 755
dats_to_datn(day, 'FAIL NULL INITIAL', 'FAIL NULL INITIAL') DATN | cds 754
dats_from_datn(datn:DATN, on_null:option?) DATS | sql 755
dats_from_datn(DATN, 'FAIL NULL INITIAL') DATS | cds 754
tims_to_timn(tims:TIMS, on_error:option?) TIMN | sql 755
tims_to_timn(clock, 'FAIL NULL INITIAL') TIMN | cds 754
tims_from_timn(timn:TIMN, on_null:option?) TIMS | sql 755
tims_from_timn(TIMN, 'FAIL NULL INITIAL') TIMS | cds 754

count(value?) INT4 | cds
count(value) unknown | sql
max min(value) first | sql, view
max min(ordered) first | entity
sum(calculable) sum | sql
sum(number) first | cds
avg(calculable) unknown | sql
avg(number) unknown | cds
median product(plain) unknown | sql 755
stddev var(floating) unknown | sql 755
corr corr_spearman(number, number) unknown | sql 755
string_agg(text, characters?) unknown | sql 754
string_agg(text, fixed?) unknown | early
grouping(any) INT1 | sql 753
allow_precision_loss(any) unknown | sql 755
row_number rank dense_rank() INT8 | sql 754
ntile(size) INT8 | sql 755
lead lag(value, distance?, value?) first | sql 754
first_value last_value(value) first | sql 755
hierarchy_composite_id(any...) unknown | sql 758`;

export interface Operand {
  /** In upper case. */
  name?: string;
  kind: string;
  isOptional: boolean;
  repeats: boolean;
}

export interface SqlFunction {
  name: string;
  operands: Operand[];
  result: string;
  release: number;
}

function operandOf(text: string): Operand {
  const [, name, kind = '', mark] = /^(?:(\w+):)?(.+?)(\?|\.\.\.)?$/.exec(text) ?? [];
  return { name: name?.toUpperCase(), kind, isOptional: mark === '?', repeats: mark === '...' };
}

/** By their names in upper case. */
export const FUNCTIONS: Record<Dialect | 'early', Map<string, SqlFunction>> = {
  sql: new Map(),
  early: new Map(),
  view: new Map(),
  entity: new Map(),
};

for (const [, names = '', list = '', result = '', places = ''] of TABLE.matchAll(
  /^(.+?)\(([^)]*)\) (\w+) \| (.+)$/gm,
)) {
  const operands = list ? list.split(/,\s+/).map(operandOf) : [];
  for (const [where, since = 0] of places.split(', ').map((place) => place.split(' ')))
    for (const dialect of (where === 'cds' ? ['view', 'entity'] : [where]) as Dialect[])
      for (const name of names.toUpperCase().split(' '))
        FUNCTIONS[dialect].set(name, { name, operands, result, release: Number(since) });
}

export const AGGREGATES = /^(AVG|COUNT|MAX|MIN|SUM|PRODUCT|MEDIAN|STDDEV|VAR|CORR|CORR_SPEARMAN|STRING_AGG|GROUPING)$/;

/** Functions of ABAP and of other SQL dialects, with what does their job here. */
export const FOREIGN_FUNCTIONS = new Map(
  Object.entries({
    'IFNULL ISNULL NVL': 'coalesce',
    'LEN STRLEN': 'length',
    SUBSTR: 'substring',
    TO_UPPER: 'upper',
    TO_LOWER: 'lower',
    'TRIM CONDENSE': 'ltrim',
    YEAR: 'extract_year substring',
    MONTH: 'extract_month substring',
    DAY: 'extract_day substring',
    'DATEDIFF DAYS_BETWEEN': 'days_between dats_days_between',
    ADD_DAYS: 'dats_add_days',
    ADD_MONTHS: 'dats_add_months',
    NOW: 'utcl_current',
    GROUP_CONCAT: 'string_agg',
  }).flatMap(([names, own]) => names.split(' ').map((name): [string, string[]] => [name, own.split(' ')])),
);
