import { aClass, type Entry, each } from './notation.js';

export const TEXTS: Entry[] = [
  aClass(
    'cl_abap_char_utilities',
    'complete',
    'FINAL CREATE PRIVATE',
    // ABAP has no literal for a control character, so Unicode's pictures of them stand in.
    `types ty_number_format:n4;
    constants abap_char1 newline='␊' horizontal_tab='␉' vertical_tab='␋' form_feed='␌' backspace='␈' minchar='␀'
      maxchar='␡';
    constants abap_cr_lf cr_lf='␍␊';
    constants abap_byte_order_mark byte_order_mark_little='FFFE' byte_order_mark_big='FEFF';
    constants abap_byte_order_utf8 byte_order_mark_utf8='EFBBBF';
    constants i charsize=2;
    constants abap_endian endian='L';
    static get_simple_spaces_for_cur_cp -> s_str:string;
    static? endian_to_number_format number_format_to_endian`,
  ),
  aClass(
    'cl_abap_string_utilities',
    'all methods',
    'FINAL CREATE PRIVATE',
    `static c2str_preserving_blanks source:c EXPORTING dest:string;
    static del_trailing_blanks CHANGING str:string;
    static edit_distance val1,val2:csequence cost_del,cost_ins,cost_sub,max:i? -> result:i
      RAISING cx_parameter_invalid_range`,
  ),
  aClass(
    'cl_abap_format',
    'all methods',
    'FINAL CREATE PRIVATE',
    `constants i a_left=1 a_right=2 a_center=3 c_raw=0 c_upper=1 c_lower=2 l_raw=0 l_out=1 l_in=2 x_no=0 x_yes=1 z_yes=0
      z_no=1 s_left=1 s_leftplus=2 s_leftspace=3 s_right=4 s_rightplus=5 s_rightspace=6 exp_preserve=2147483647
      n_raw=0 n_user=1 n_environment=2 d_raw=0 d_user=1 d_iso=2 d_environment=3 t_raw=0 t_iso=1 t_user=2 t_environment=3
      ts_raw=0 ts_space=1 ts_user=2 ts_iso=3 ts_environment=4;
    constants n2 o_simple=0 o_sign_as_postfix=1 o_scale_preserving=2 o_scientific=3 o_scientific_with_leading_zero=4
      o_scale_preserving_scientific=5 o_engineering=6;
    constants i e_xml_text=0 e_xml_attr=1 e_xml_attr_dq=2 e_xml_attr_sq=3 e_html_text=4 e_html_attr=5 e_html_attr_dq=6
      e_html_attr_sq=7 e_html_js=8 e_html_js_html=10 e_url=12 e_url_full=14 e_uri=16 e_uri_full=18 e_regex=20
      e_string_tpl=22 e_json_string=24 e_xss_ml=26 e_xss_ml_nu=27 e_xss_js=28 e_xss_js_nu=29 e_xss_css=30
      e_xss_css_nu=31 e_xss_url=32 e_uri_1=33 e_pcre=40 e_pcre_extended=41`,
  ),
  aClass(
    'cl_abap_dyn_prg',
    'partial',
    'FINAL',
    `${each('quote quote_str escape_quotes escape_quotes_str', (name) => `static ${name} val:csequence -> out:string`)};
    static? check_column_name check_variable_name check_int_value check_table_name_str check_table_name_tab
      check_table_or_view_name_str check_table_or_view_name_tab check_whitelist_str check_whitelist_tab`,
  ),
  aClass(
    'cl_abap_container_utilities',
    'partial',
    '',
    `static fill_container_c im_value:any EXPORTING ex_container:csequence EXCEPTIONS illegal_parameter_type;
    static read_container_c im_container:csequence EXPORTING ex_value:any EXCEPTIONS illegal_parameter_type`,
  ),
];
