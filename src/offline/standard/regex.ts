import { aClass, type Entry, each, enumeration } from './notation.js';

const POSIX = 'ignore_case,simple_regex,no_submatches:abap_bool?';
const SUBJECT = 'text:clike? table:[standard]?';
const SUCCESS = '-> success:abap_bool';
const MATCHER_ERROR = 'RAISING cx_sy_matcher';

/** A factory method for each syntax. Each gets the options of all, since releases keep adding them. */
function factories(subject: string, result: string): string {
  const options = `ignore_case,enable_jit,enable_multiline,no_submatches,dot_all,extended:abap_bool?
    newline_mode:cl_abap_regex=>newline_mode? unicode_handling:cl_abap_regex=>unicode_handling?`;
  return `static create_posix pattern:clike ${subject} ${POSIX} ${result};
    static create_pcre pattern:clike ${subject} ${options} ${result};
    ${each('xsd xpath2', (name) => `static create_${name} pattern:clike ${subject} ${options} relaxed_escapes:abap_bool? ${result}`)}`;
}

export const REGEX: Entry[] = [
  aClass(
    'cl_abap_regex',
    'all methods',
    '',
    `${enumeration('newline_mode', 'c_newline_mode', 'crlfany cr lf crlf null unicode')};
    ${enumeration('regex_standard', 'c_regex_standard', 'posix pcre xpath2 xsd')};
    ${enumeration('unicode_handling', 'c_unicode_handling', 'strict ignore relaxed')};
    readonly pattern:string;
    ${factories('', '-> regex:*cl_abap_regex RAISING cx_sy_regex')};
    method constructor pattern:clike standard:regex_standard? ${POSIX} RAISING cx_sy_regex;
    method? get_regex_standard;
    method create_matcher ${SUBJECT} callout:unknown? -> matcher:*cl_abap_matcher ${MATCHER_ERROR}`,
  ),
  aClass(
    'cl_abap_matcher',
    'all methods',
    '',
    `readonly regex:*cl_abap_regex text:string table:string_table;
    ${factories(SUBJECT, `-> matcher:*cl_abap_matcher ${MATCHER_ERROR} cx_sy_regex`)};
    static create pattern:clike ${SUBJECT} ${POSIX} -> matcher:*cl_abap_matcher ${MATCHER_ERROR} cx_sy_regex;
    ${each('contains contains_posix', (name) => `static ${name} pattern:clike ${SUBJECT} ${POSIX} ${SUCCESS} ${MATCHER_ERROR} cx_sy_regex`)};
    ${each('matches matches_posix', (name) => `static ${name} pattern,text:clike ${POSIX} ${SUCCESS} RAISING cx_sy_regex`)};
    static get_object -> matcher:*cl_abap_matcher;
    method constructor regex:*cl_abap_regex ${SUBJECT} ${MATCHER_ERROR};
    ${each('match find_next', (name) => `method ${name} ${SUCCESS} ${MATCHER_ERROR}`)};
    method? get_mark set_callout;
    method find_all -> matches:match_result_tab ${MATCHER_ERROR};
    method get_match -> match:match_result ${MATCHER_ERROR};
    method get_line -> line:i ${MATCHER_ERROR};
    ${each('offset length', (part) => `method get_${part} index:i? -> ${part}:i ${MATCHER_ERROR}`)};
    method get_submatch index:i -> submatch:string ${MATCHER_ERROR};
    method replace_all newtext:clike -> count:i ${MATCHER_ERROR};
    ${each('found next', (which) => `method replace_${which} newtext:clike ${SUCCESS} ${MATCHER_ERROR}`)}`,
  ),
];
