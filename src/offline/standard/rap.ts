import { aClass, anInterface, type Entry, each, enumeration } from './notation.js';

const SEVERITY = 'severity:if_abap_behv_message=>t_severity';
const SET_TWICE = 'RAISING cx_rap_query_response_set_twic';

/** A constant structure of structures. */
function groups(name: string, type: string, values: Record<string, string>): string {
  const inner = Object.entries(values).map(
    ([group, text]) => `BEGIN OF ${group}, ${text.replace(/=(\S+)/g, ` TYPE ${type} VALUE '$1',`)} END OF ${group},`,
  );
  return `CONSTANTS: BEGIN OF ${name}, ${inner.join(' ')} END OF ${name}`;
}

const FIELD_CONTROL = 'unrestricted=00 mandatory=01 read_only=02 all=FF';

// The compiler types the parameters of these methods from the behavior definition.
const SAVER_METHODS = `readonly in_phase:unknown;
  PROTECTED SECTION;
  ${each('finalize check_before_save', (name) => `method ${name} CHANGING failed,reported:unknown`)};
  method adjust_numbers CHANGING mapped:unknown reported,failed:unknown?;
  method save CHANGING reported,failed:unknown?;
  method save_modified create,update,delete:unknown CHANGING reported,failed:unknown?;
  method map_messages CHANGING reported:unknown;
  method cleanup;
  method cleanup_finalize`;

export const RAP: Entry[] = [
  // A structure cannot be partial inside a class, so those that grow with the releases (TYPEKIND, COP) are left out.
  anInterface(
    'if_abap_behv',
    'partial',
    `types t_char01:c1 t_xflag:x1;
    ${enumeration('t_fail_cause', 'cause', 'unspecific unauthorized not_found conflict locked dependency disabled readonly')};
    structure t_failinfo cause:t_fail_cause;
    group mk t_xflag off='00' on='01';
    group auth t_xflag allowed='00' unauthorized='01';
    ${groups('fc', 't_xflag', { f: FIELD_CONTROL, o: 'enabled=00 disabled=01' })};
    ${groups('perm', 't_xflag', {
      f: `${FIELD_CONTROL} mandatory_create=10 read_only_update=20`,
      o: 'enabled=00 disabled=01 unauthorized=02',
    })};
    ${groups('op', 't_char01', { m: 'create=C update=U delete=D action=A create_ba=O', r: 'read=R read_ba=N evaluate=E' })};
    constants string state_area_none='%NONE' state_area_all='%ALL'`,
  ),
  anInterface(
    'if_abap_behv_message',
    'partial',
    `interfaces if_message if_t100_dyn_msg if_t100_message;
    types t_char01:c1;
    TYPES: BEGIN OF ENUM t_severity STRUCTURE severity BASE TYPE t_char01, none VALUE IS INITIAL, error VALUE 'E',
      warning VALUE 'W', information VALUE 'I', success VALUE 'S', END OF ENUM t_severity STRUCTURE severity;
    data m_severity:t_severity`,
  ),
  aClass(
    'cl_abap_behv',
    'complete',
    'CREATE PROTECTED',
    `types t_cid:abp_behv_cid t_pid:abp_behv_pid t_flag:abp_behv_flag;
    constants abp_behv_flag flag_null='00' flag_changed='01' flag_error='80';
    CLASS-DATA: co_techfield_name TYPE unknown, co_key_name TYPE unknown;
    PROTECTED SECTION;
    CONSTANTS ms LIKE if_abap_behv_message=>severity VALUE if_abap_behv_message=>severity;
    CONSTANTS mc LIKE if_abap_behv=>cause VALUE if_abap_behv=>cause;
    method new_message id:symsgid number:symsgno ${SEVERITY} v1,v2,v3,v4:simple? -> obj:*if_abap_behv_message;
    method new_message_with_text ${SEVERITY}? text:csequence? PREFERRED PARAMETER text -> obj:*if_abap_behv_message`,
  ),
  aClass(
    'cl_abap_behavior_handler',
    'complete',
    'INHERITING FROM cl_abap_behv',
    `group fc abp_behv_feature unrestricted='00' mandatory='01' read_only='02';
    group fco abp_behv_flag disabled='00' enabled='01';
    PROTECTED SECTION;
    types t_std_param:unknown`,
  ),
  aClass('cl_abap_behavior_event_handler', 'complete', 'INHERITING FROM cl_abap_behavior_handler', ''),
  aClass('cl_abap_behavior_saver', 'complete', 'INHERITING FROM cl_abap_behv CREATE PROTECTED', SAVER_METHODS),
  aClass('cl_abap_behavior_saver_failed', 'complete', 'INHERITING FROM cl_abap_behavior_saver CREATE PROTECTED', ''),
  aClass('cl_abap_tx', 'partial', '', 'static? modify save'),
  anInterface(
    'if_rap_query_provider',
    'partial',
    `method select io_request:*if_rap_query_request io_response:*if_rap_query_response
      RAISING cx_rap_query_prov_not_impl cx_rap_query_provider`,
  ),
  anInterface(
    'if_rap_query_request',
    'partial',
    `method get_entity_id -> rv_entity_id:string;
    ${each('data total_numb_of_rec', (what) => `method is_${what}_requested -> rv_is_requested:abap_bool`)};
    method get_paging -> ro_paging:*if_rap_query_paging;
    method get_search_expression -> rv_search_expression:string;
    method? get_aggregation get_filter get_parameters get_requested_elements get_sort_elements`,
  ),
  anInterface(
    'if_rap_query_paging',
    'partial',
    `constants int8 page_size_unlimited=-1;
    ${each('offset page_size', (what) => `method get_${what} -> rv_${what}:int8`)}`,
  ),
  anInterface(
    'if_rap_query_response',
    'partial',
    `method set_data it_data:[standard] ${SET_TWICE};
    method set_total_number_of_records iv_total_number_of_records:int8 ${SET_TWICE}`,
  ),
];
