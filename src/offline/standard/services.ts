import { aClass, anInterface, type Entry, each, words } from './notation.js';

const OF_USER = 'iv_buser:ty_user_name?';
const NO_CONTEXT = 'RAISING cx_abap_context_info_error';
const UUID_FORMATS = 'x16 c22 c26 c32 c36';

function uuidMethods(kind: 'method' | 'static', formats: string): string {
  return each(formats, (format) => {
    const others = words(formats).filter((other) => other !== format);
    return `${kind} create_uuid_${format} -> uuid:sysuuid_${format} RAISING cx_uuid_error;
      ${kind} convert_uuid_${format} uuid:sysuuid_${format}
        EXPORTING ${others.map((other) => `uuid_${other}:sysuuid_${other}`).join(' ')} RAISING cx_uuid_error`;
  });
}

export const SERVICES: Entry[] = [
  anInterface('if_amdp_marker_hdb', 'partial', ''),
  anInterface('if_badi_interface', 'complete', ''),
  anInterface('if_oo_adt_classrun', 'complete', 'method main out:*if_oo_adt_classrun_out'),
  anInterface(
    'if_oo_adt_classrun_out',
    'partial',
    `method write data:any name:string? -> output:*if_oo_adt_classrun_out;
    method get data:any? name:string? PREFERRED PARAMETER data -> output:string`,
  ),
  aClass(
    'cl_demo_output',
    'partial',
    '',
    'static? begin_section display display_data display_text end_section get line new next_section write write_data write_text',
  ),
  aClass(
    'cl_abap_context_info',
    'partial',
    'FINAL',
    `types ty_system_date:d ty_system_time:t ty_user_name:c12 ty_user_alias:c40 ty_time_zone:c6 ty_language_key:c1
      ty_language_iso_code:c2;
    static get_system_date -> rv_date:d;
    static get_system_time -> rv_time:t;
    static get_system_url -> rv_system_url:string ${NO_CONTEXT};
    static get_user_technical_name -> rv_technical_name:string;
    static get_user_alias -> rv_alias:ty_user_alias;
    static get_user_time_zone ${OF_USER} -> rv_timezone:ty_time_zone ${NO_CONTEXT};
    static get_user_language_abap_format ${OF_USER} -> rv_language:ty_language_key ${NO_CONTEXT};
    static get_user_language_iso_format ${OF_USER} -> rv_language:ty_language_iso_code ${NO_CONTEXT};
    static get_user_formatted_name ${OF_USER} -> rv_formatted_name:string ${NO_CONTEXT};
    static get_user_description ${OF_USER} -> rv_user_description:string ${NO_CONTEXT};
    static get_user_business_partner_id ${OF_USER} -> rv_business_partner_id:string ${NO_CONTEXT}`,
  ),
  anInterface('if_system_uuid', 'partial', uuidMethods('method', 'x16 c22 c26 c32')),
  anInterface('if_system_uuid_static', 'partial', uuidMethods('static', UUID_FORMATS)),
  aClass(
    'cl_system_uuid',
    'partial',
    'FINAL',
    `interfaces if_system_uuid if_system_uuid_static;
    ${each(UUID_FORMATS, (format) =>
      each(
        'create convert',
        (verb) => `ALIASES ${verb}_uuid_${format}_static FOR if_system_uuid_static~${verb}_uuid_${format}`,
      ),
    )}`,
  ),
  aClass('cl_uuid_factory', 'partial', 'FINAL', 'static create_system_uuid -> generator:*if_system_uuid'),
  aClass(
    'cl_message_helper',
    'partial',
    'FINAL CREATE PRIVATE',
    `static get_latest_t100_exception exception:*cx_root -> result:*if_t100_message;
    static get_text_for_message text:*if_message -> result:string;
    static set_msg_vars_for_clike text:clike;
    static? get_longtext_for_message set_msg_vars_for_any set_msg_vars_for_if_msg set_msg_vars_for_if_t100_msg`,
  ),
  aClass(
    'cl_sql_statement',
    'partial',
    '',
    'method? constructor execute_ddl execute_procedure execute_query execute_update set_param set_param_struct set_param_table',
  ),
];
