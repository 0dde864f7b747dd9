import { aClass, anInterface, type Entry, each } from './notation.js';

const CODE_PAGE_ERRORS = 'RAISING cx_sy_codepage_converter_init cx_sy_conversion_codepage cx_parameter_invalid_type';
const CONVERTER_OPTIONS = 'encoding:abap_encoding? endian:abap_endian? replacement:unknown? ignore_cerr:abap_bool?';
const CODE_PAGE_OPTIONS = 'codepage:string? endian,replacement:unknown? ignore_cerr:abap_bool?';
const DIGEST_ERROR = 'RAISING cx_abap_message_digest';
const GZIP_ERRORS = 'RAISING cx_parameter_invalid_range cx_sy_buffer_overflow cx_sy_compression_error';

/** CL_ABAP_MESSAGE_DIGEST and CL_ABAP_HMAC differ in a word, in the key, and in one result. */
function digestMembers(owner: string, word: string, key: string, finish: string, moreResults = ''): string {
  const results = `EXPORTING ef_${word}string,ef_${word}b64string:string ef_${word}xstring:xstring ${moreResults}`;
  const calculate = (suffix: string, type: string) =>
    `static calculate_${word}_for_${suffix} if_algorithm:string? ${key} if_data:${type} if_length:i? ${results} ${DIGEST_ERROR}`;
  return `${calculate('char', 'string')}; ${calculate('raw', 'xstring')};
    static get_instance if_algorithm:string? ${key} -> ro_object:*${owner} ${DIGEST_ERROR};
    static string_to_xstring if_input:string -> er_output:xstring ${DIGEST_ERROR};
    method update if_data:xstring if_offset,if_length:i? ${DIGEST_ERROR};
    method ${finish} if_data:xstring? if_offset,if_length:i? ${results} ${DIGEST_ERROR};
    method reset ${DIGEST_ERROR};
    method get_algorithm -> rf_algorithm:string;
    method to_string -> er_${word}string:string ${DIGEST_ERROR};
    method to_base64 -> er_${word}b64string:string ${DIGEST_ERROR}`;
}

const converter = (direction: string, from: string, to: string) =>
  anInterface(
    `if_abap_conv_${direction}`,
    'all methods',
    `method convert source:${from} -> result:${to} RAISING cx_sy_conversion_codepage`,
  );

export const BYTES: Entry[] = [
  converter('in', 'xstring', 'string'),
  converter('out', 'string', 'xstring'),
  aClass(
    'cl_abap_conv_codepage',
    'all methods',
    'FINAL CREATE PRIVATE',
    `${each(
      'in out',
      (direction) => `static create_${direction} codepage:string? replacement_char:abap_char1?
        -> instance:*if_abap_conv_${direction} RAISING cx_parameter_invalid_range`,
    )};
    static? create_in_from_sap_cp create_out_to_sap_cp get_sap_codepage get_http_name get_java_name`,
  ),
  aClass(
    'cl_abap_codepage',
    'partial',
    '',
    `static convert_to source:string ${CODE_PAGE_OPTIONS} -> result:xstring ${CODE_PAGE_ERRORS};
    static convert_from source:xstring ${CODE_PAGE_OPTIONS} -> result:string ${CODE_PAGE_ERRORS};
    static? sap_codepage`,
  ),
  aClass(
    'cl_abap_conv_in_ce',
    'all methods',
    '',
    `static create ${CONVERTER_OPTIONS} input:xsequence? -> conv:*cl_abap_conv_in_ce ${CODE_PAGE_ERRORS};
    static uccp uccp:simple -> char:unknown ${CODE_PAGE_ERRORS};
    static uccpi uccp:i -> char:unknown ${CODE_PAGE_ERRORS};
    method convert input:xsequence n:i? EXPORTING data:simple len:i input_too_short:unknown ${CODE_PAGE_ERRORS};
    method read n:i? view:unknown? EXPORTING data:any len:i ${CODE_PAGE_ERRORS};
    method? convert_struc get_buffer reset skip_c skip_x`,
  ),
  aClass(
    'cl_abap_conv_out_ce',
    'all methods',
    '',
    `static create ${CONVERTER_OPTIONS} -> conv:*cl_abap_conv_out_ce ${CODE_PAGE_ERRORS};
    static uccp char:clike -> uccp:unknown ${CODE_PAGE_ERRORS};
    static uccpi char:clike -> uccp:i ${CODE_PAGE_ERRORS};
    method convert data:simple n:i? EXPORTING buffer:xstring len:i ${CODE_PAGE_ERRORS};
    method write data:any n:i? view:unknown? EXPORTING len:i ${CODE_PAGE_ERRORS};
    method get_buffer -> buffer:xstring;
    method? convert_struc reset`,
  ),
  aClass(
    'cl_abap_message_digest',
    'all methods',
    'FINAL CREATE PRIVATE',
    `${digestMembers('cl_abap_message_digest', 'hash', '', 'digest', 'ef_hashx:xsequence')};
    static is_equal if_digesta,if_digestb:xstring -> er_equal:abap_bool;
    method get_digest -> er_hash:xstring ${DIGEST_ERROR};
    method get_digest_length -> ri_length:i ${DIGEST_ERROR}`,
  ),
  aClass(
    'cl_abap_hmac',
    'partial',
    'FINAL CREATE PRIVATE',
    `${digestMembers('cl_abap_hmac', 'hmac', 'if_key:xstring', 'final')};
    method get_hmac -> er_hmac:xstring ${DIGEST_ERROR}`,
  ),
  aClass(
    'cl_abap_gzip',
    'partial',
    'FINAL',
    `static compress_binary raw_in:xsequence raw_in_len,compress_level:i? EXPORTING gzip_out:xsequence gzip_out_len:i
      ${GZIP_ERRORS};
    static decompress_binary gzip_in:xsequence gzip_in_len:i? EXPORTING raw_out:xsequence raw_out_len:i ${GZIP_ERRORS};
    static compress_text text_in:csequence text_in_len,compress_level:i? conversion:abap_encod?
      EXPORTING gzip_out:xsequence gzip_out_len:i ${GZIP_ERRORS} cx_sy_conversion_codepage;
    static decompress_text gzip_in:xsequence gzip_in_len:i? conversion:abap_encod?
      EXPORTING text_out:csequence text_out_len:i ${GZIP_ERRORS} cx_sy_conversion_codepage`,
  ),
  aClass(
    'cl_web_http_utility',
    'partial',
    'FINAL',
    `static encode_base64 unencoded:string -> encoded:string;
    static decode_base64 encoded:string -> decoded:string;
    static encode_x_base64 unencoded:xstring -> encoded:string;
    static decode_x_base64 encoded:string -> decoded:xstring;
    static encode_utf8 unencoded:string -> encoded:xstring RAISING cx_web_http_conversion_failed;
    static decode_utf8 encoded:xstring -> unencoded:string RAISING cx_web_http_conversion_failed;
    static escape_url unescaped:string options:i? -> escaped:string;
    static unescape_url escaped:string options:i? -> unescaped:string`,
  ),
];
