import { aClass, anInterface, type Entry, fields, words } from './notation.js';

/** Subclasses by superclass, without the prefix CX_. `!` marks a final class, `~` an abstract one. */
const SUBCLASSES: Record<string, string> = {
  static_check: `abap_auth_check_exception! abap_context_info_error! abap_datfm abap_decfloat_parse_err abap_foreign_lock!
    abap_invalid_name abap_invalid_value abap_lock_failure! abap_message_digest! abap_not_a_program abap_not_a_table
    abap_not_an_integer abap_not_in_package abap_not_in_whitelist abap_timefm_invalid ai_system_fault apj_dt_content!
    apj_rt apj_rt_content bali_runtime~ bcs_mail! http_dest_provider_error! number_ranges rap_query_filter_no_range
    rap_query_provider~ rfc_dest_provider_error! sadl_exit~ tstmp_internal_error! uuid_error!
    web_http_client_error! sql_exception`,
  dynamic_check: `abap_random! ai_application_fault parameter_invalid
    rap_query_response_set_twic! sxml_illegal_argument_error! sxml_name_error!
    sxml_parse_error! sxml_state_error! sy_arithmetic_error~ sy_assign_error~ sy_buffer_overflow!
    sy_codepage_converter_init! sy_compression_error! sy_conversion_error~ sy_create_error~ sy_data_access_error~
    sy_db_procedure_call sy_dyn_call_error~ sy_dyn_table_error~ sy_export_no_shared_memory sy_file_access_error
    sy_find_infinite_loop! sy_gen_source_too_wide sy_import_mismatch_error sy_itab_error sy_matcher
    sy_message_illegal_text! sy_missing_outbuf! sy_move_cast_error! sy_no_reference sy_program_not_found
    sy_provide_exception sy_read_src_line_too_long sy_ref_is_initial! sy_ref_not_supported! sy_regex
    sy_replace_infinite_loop! sy_scan_source_too_wide sy_serializable_object! sy_sql_error sy_strg_format!
    sy_strg_par_val! sy_string_size_too_large sy_type_creation sy_type_not_released! sy_unknown_type
    sy_write_invalid_style sy_write_src_line_too_long transformation_error web_http_conversion_failed! web_message_error!`,
  no_check: `badi sy_authorization_error sy_export_buffer_no_memory sy_generate_subpool_full sy_illegal_handler!
    sy_localization_error sy_nested_print_on sy_no_handler! sy_pipe_reopen sy_pipes_not_supported sy_rtti_no_check~
    sy_remote_call_error sy_too_many_files`,
  abap_datfm: `abap_datfm_ambiguous! abap_datfm_format_unknown! abap_datfm_invalid_date! abap_datfm_no_date!
    abap_utclong_invalid!`,
  abap_decfloat_parse_err: 'abap_decfloat_invalid_char!',
  badi: 'badi_context_error badi_filter_error! badi_initial_context badi_initial_reference! badi_not_single_use badi_unknown_error!',
  badi_not_single_use: 'badi_multiply_implemented badi_not_implemented',
  bali_runtime: 'bali_internal_error! bali_invalid_parameter! bali_not_found! bali_not_possible!',
  number_ranges: 'nr_object_not_found! nr_subobject!',
  parameter_invalid: 'parameter_invalid_range parameter_invalid_type sy_unknown_currency!',
  rap_query_provider: 'rap_query_prov_not_impl~',
  st_condition: 'st_cond_check_fail! st_group_missing_case! st_switch_no_case!',
  st_error: `st_call_error! st_call_method_error! st_condition st_constraint_error! st_deserialization_error!
    st_format_error! st_invalid_xml! st_match st_ref_access! st_runtime_error! st_serialization_error!`,
  st_match: 'st_match_named st_match_text! st_match_type!',
  st_match_named: 'st_match_attribute! st_match_element!',
  sy_arithmetic_error: `sy_arg_out_of_domain! sy_arithmetic_overflow! sy_operation_failure! sy_precision_loss!
    sy_type_not_exact! sy_unsupported_function! sy_zerodivide!`,
  sy_assign_cast_error: 'sy_assign_cast_illegal_cast! sy_assign_cast_unknown_type',
  sy_assign_error: 'sy_assign_cast_error~ sy_assign_out_of_range!',
  sy_conversion_error: `sy_conversion_codepage! sy_conversion_codepage_ex! sy_conversion_data_loss!
    sy_conversion_exact_not_sup! sy_conversion_inexact_fltp! sy_conversion_lost_decimals sy_conversion_no_boolean!
    sy_conversion_no_date! sy_conversion_no_date_time! sy_conversion_no_enum_value! sy_conversion_no_number!
    sy_conversion_no_qname! sy_conversion_no_raw sy_conversion_no_time! sy_conversion_no_uuid!
    sy_conversion_not_supported! sy_conversion_overflow! sy_conversion_rounding sy_conversion_src_too_short!
    sy_conversion_unknown_curr! sy_conversion_unknown_langu! sy_conversion_unknown_unit!`,
  sy_create_error: 'sy_create_data_error! sy_create_object_error!',
  sy_data_access_error: 'sy_offset_not_allowed! sy_range_out_of_bounds! sy_tab_range_out_of_bounds!',
  sy_db_procedure: 'sy_db_procedure_sql_error',
  sy_db_procedure_call: `sy_db_procedure_connection sy_db_procedure_not_found sy_db_procedure_not_supp
    sy_db_procedure_overflow sy_db_procedure_parameter`,
  sy_db_procedure_parameter: `sy_db_procedure_dyn_in_out sy_db_procedure_dyn_missing sy_db_procedure_dyn_not_fnd
    sy_db_procedure_type_error`,
  sy_dyn_call_error: `sy_dyn_call_illegal_class! sy_dyn_call_illegal_form sy_dyn_call_illegal_func!
    sy_dyn_call_illegal_method! sy_dyn_call_parameter_error~`,
  sy_dyn_call_parameter_error: `sy_dyn_call_excp_not_found! sy_dyn_call_illegal_type! sy_dyn_call_param_missing!
    sy_dyn_call_param_not_found! sy_dyn_call_parameter_conv!`,
  sy_dyn_table_error: 'sy_dyn_table_ill_comp_val sy_dyn_table_ill_line_type',
  sy_dynamic_osql_error: 'sy_dynamic_osql_semantics sy_dynamic_osql_syntax',
  sy_file_access_error:
    'sy_file_authority sy_file_close sy_file_io sy_file_open sy_file_open_mode sy_file_position sy_file_truncate',
  sy_import_mismatch_error: 'sy_import_format_error!',
  sy_itab_error: 'sy_itab_duplicate_key! sy_itab_dyn_loop! sy_itab_line_not_found!',
  sy_matcher: `sy_invalid_regex_format sy_invalid_regex_operation sy_invalid_submatch sy_no_current_match
    sy_regex_locale_mismatch sy_regex_too_complex`,
  sy_open_sql_error: `sy_dynamic_osql_error sy_open_sql_data_error! sy_open_sql_db sy_sql_redirect_error
    sy_sql_replacement_error sy_sql_sharing_error! sy_sql_unsupported_feature!`,
  sy_provide_exception: 'sy_provide_interval_overlap sy_provide_table_not_sorted',
  sy_regex: 'sy_invalid_regex',
  sy_rtti_no_check: 'sy_rtti_syntax_error! sy_rtti_type_not_released!',
  sy_sql_error: 'sy_db_procedure sy_expimp_db_sql_error sy_native_sql_error sy_open_sql_error',
  sy_struct_creation: 'sy_struct_attributes! sy_struct_comp_name! sy_struct_comp_type! sy_struct_suffix_name!',
  sy_table_creation: 'sy_table_attributes! sy_table_key_specification! sy_table_line_type!',
  sy_type_creation: 'sy_enum_creation! sy_ref_creation! sy_struct_creation sy_table_creation',
  transformation_error: 'call_st_error! invalid_transformation! st_error sy_trans_option_error! xslt_exception',
  xslt_exception: 'xslt_call_error xslt_system_error',
  xslt_system_error: `xslt_abap_call_error! xslt_deserialization_error! xslt_format_error xslt_invalid_xml!
    xslt_runtime_error xslt_serialization_error!`,
};

const MARKS: Record<string, string> = { '!': ' FINAL', '~': ' ABSTRACT' };
/** Those whose interfaces and aliases we do not know. */
const WITH_METHODS = /sql|db_|remote|trans_/;
const CONSTRUCTOR = 'METHODS constructor IMPORTING textid LIKE textid OPTIONAL previous LIKE previous OPTIONAL';

/** For the classes that programs raise most: their own attributes, then the inherited ones that the constructor takes. */
const ATTRIBUTES: Record<string, [own: string, inherited?: string]> = {
  abap_invalid_name: ['name:string'],
  abap_invalid_value: ['value:string'],
  parameter_invalid: ['parameter:string'],
  parameter_invalid_range: ['value:string', 'parameter:string'],
  parameter_invalid_type: ['type:string', 'parameter:string'],
  sy_arg_out_of_domain: ['', 'operation:string'],
  sy_arithmetic_error: ['operation:string'],
  sy_arithmetic_overflow: ['', 'operation:string'],
  sy_assign_error: [''],
  sy_conversion_data_loss: ['value:string'],
  sy_conversion_error: [''],
  sy_conversion_no_date: ['value:string'],
  sy_conversion_no_number: ['value:string'],
  sy_conversion_no_time: ['value:string'],
  sy_conversion_overflow: ['value:string'],
  sy_create_data_error: ['typename:string'],
  sy_create_object_error: ['classname:string'],
  sy_data_access_error: [''],
  sy_illegal_handler: [''],
  sy_itab_duplicate_key: ['key_name,key_comp_values:string'],
  sy_itab_error: [''],
  sy_itab_line_not_found: ['index:i key_name,key_comp_values:string'],
  sy_move_cast_error: ['source_typename,target_typename:string'],
  sy_no_handler: ['classname:string'],
  sy_precision_loss: ['', 'operation:string'],
  sy_range_out_of_bounds: ['offset,length,size:i'],
  sy_ref_is_initial: [''],
  sy_strg_par_val: ['value,parameter,function:string'],
  sy_zerodivide: ['', 'operation:string'],
};

function bodyOf(name: string): string {
  const [own, inherited = ''] = ATTRIBUTES[name] ?? [];
  if (own === undefined) return 'method? constructor';
  const parameters = fields(`${inherited} ${own}`).map((parameter) => ` ${parameter} OPTIONAL`);
  return `data ${own}; ${CONSTRUCTOR}${parameters.join('')}`;
}

/** Never complete, because the constants that name their texts are left out. */
function subclass(parent: string, marked: string): Entry {
  const name = marked.replace(/\W$/, '');
  const extent = /^(sy|parameter)_/.test(name) && !WITH_METHODS.test(name) ? 'all methods' : 'partial';
  return aClass(`cx_${name}`, extent, `INHERITING FROM cx_${parent}${MARKS[marked.slice(-1)] ?? ''}`, bodyOf(name));
}

export const EXCEPTIONS: Entry[] = [
  anInterface('if_serializable_object', 'complete', ''),
  anInterface(
    'if_message',
    'complete',
    `method get_text -> result:string;
    method get_longtext VALUE(preserve_newlines):abap_bool? -> result:string`,
  ),
  anInterface(
    'if_t100_message',
    'complete',
    `interfaces if_message;
    CONSTANTS: BEGIN OF default_textid, msgid TYPE symsgid VALUE 'SY', msgno TYPE symsgno VALUE '530',
      ${[1, 2, 3, 4].map((n) => `attr${n} TYPE scx_attrname VALUE '',`).join(' ')} END OF default_textid;
    data t100key:scx_t100key`,
  ),
  anInterface(
    'if_t100_dyn_msg',
    'complete',
    'interfaces if_message if_t100_message; data msgv1,msgv2,msgv3,msgv4:symsgv msgty:symsgty',
  ),
  aClass(
    'cx_root',
    'complete',
    'ABSTRACT',
    `interfaces if_message if_serializable_object;
    aliases if_message get_text get_longtext;
    constants c32 cx_root='16AA9A3937A9BB56E10000000A11447B';
    readonly textid:c32 previous:*cx_root kernel_errid:c30 is_resumable:abap_bool;
    ${CONSTRUCTOR};
    method get_source_position EXPORTING program_name,include_name:syrepid source_line:i`,
  ),
  ...words('cx_static_check cx_dynamic_check cx_no_check').map((name) =>
    aClass(name, 'complete', 'INHERITING FROM cx_root ABSTRACT', CONSTRUCTOR),
  ),
  ...Object.entries(SUBCLASSES).flatMap(([parent, names]) => words(names).map((name) => subclass(parent, name))),
];
