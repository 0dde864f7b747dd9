import { abapType, aType, type Entry, structures, words } from './notation.js';

const BAPI_LOG = 'message:c220 log_no:c20 log_msg_no:n6 message_v1,message_v2,message_v3,message_v4:c50';
const BAPI_MESSAGE = `type:c1 id:c20 number:n3 ${BAPI_LOG}`;

const COMPONENTS = {
  abap_sortorder: 'name:string descending,astext:c1',
  abaptxt255: 'line:c255',
  bapiret1: BAPI_MESSAGE,
  bapiret2: `${BAPI_MESSAGE} parameter:c32 row:i field:c30 system:c10`,
  bapireturn: `type:c1 code:c5 ${BAPI_LOG}`,
  bapireturn1: BAPI_MESSAGE,
  bapiparex: 'structure:c30 valuepart1,valuepart2,valuepart3,valuepart4:c240',
  bdcdata: 'program:c40 dynpro:n4 dynbegin:c1 fnam,fval:c132',
  ihttpnvp: 'name,value:string',
  match_result: 'line,offset,length:i submatches:submatch_result_tab',
  repl_result: 'line,offset,length:i',
  scx_t100key: 'msgid:symsgid msgno:symsgno attr1,attr2,attr3,attr4:scx_attrname',
  soli: 'line:c255',
  solisti1: 'line:c255',
  solix: 'line:x255',
  submatch_result: 'offset,length:i',
  symsg: 'msgty:c1 msgid:c20 msgno:n3 msgv1,msgv2,msgv3,msgv4:c50',
  textpool: 'id:c1 key:c8 entry:c255 length:i',
  tline: 'tdformat:c2 tdline:c132',
};

/** Standard tables with the standard key, by row type. The key decides compatibility, so a guess has no place here. */
const TABLES_BY_ROW = {
  abap_sortorder: 'abap_sortorder_tab',
  bapiret2: 'bapiret2_t bapirettab',
  i: 'int4_table',
  match_result: 'match_result_tab',
  repl_result: 'repl_result_tab',
  soli: 'soli_tab',
  solix: 'solix_tab',
  string: 'string_table stringtab',
  submatch_result: 'submatch_result_tab',
};

/** RAP's dynamic forms gain components from release to release. */
const GROWING = {
  abp_behv_changes: 'op:c1 entity_name,sub_name:c30 instances,results,request:*data',
  abp_behv_response: 'root_name,entity_name:c30 entries:*data',
  abp_behv_retrievals: 'op:c1 entity_name,sub_name:c30 instances:*data full:c1 results,links:*data',
};

export const STRUCTURES: Entry[] = [
  ...structures('type', 'complete', COMPONENTS),
  ...structures('type', 'partial', GROWING),
  ...Object.entries(TABLES_BY_ROW).flatMap(([row, names]) =>
    words(names).map((name) => aType(name, `STANDARD TABLE OF ${abapType(row)} WITH DEFAULT KEY`)),
  ),
];
