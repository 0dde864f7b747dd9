import { aType, type Entry, types, words } from './notation.js';

// Left out: elements whose length differs between releases, such as MATNR and most amounts.
const BY_TYPE: Record<string, string> = {
  c1: `abap_boolean abp_behv_draft abp_behv_kind abp_behv_op_modify abp_behv_op_read abp_behv_typekind as4local ballevel
    balprobcl bapi_mtype bapisign bapiupdate bapiwait boole_d boolean char01 checkbox ddsign flag inttype keyflag koart
    langu msgty os_boolean sap_bool shkzg sobkz spras sybatch sychar01 sylangu symsgty trfunction trstatus wdy_boolean
    xfeld xflag xsdboolean xsdlanguage`,
  c2: 'activ_auth bapioption blart bschl ddoption intca laiso mwskz parvw periv',
  c3: 'isocd land1 mandt meins msehi regio symandt',
  c4: `bukrs datatype_d dzterm ekorg fkart gsber icon_d kokrs ktopl kurst lgort_d mtart pgmid sxco_ar_object_type sydynnr
    sysaprl trobjtype vkorg werks_d`,
  c5: 'bapi_rcode convexit sycurr waers waers_curc',
  c6: 'systzonlo timezone tznzone',
  c8: 'btcjobcnt sysysid tabclass',
  c10: 'bapilogsys belnr_d charg_d ebeln hkont kostl kunnr lifnr logsys logsystem prctr scrtext_s vbeln vbeln_va vbeln_vf',
  c12: `abp_creation_user abp_lastchange_user abp_locinst_lastchange_user as4user aufnr sxco_user_name syuname uname usnam
    xubname`,
  c14: 'xsddatetime_local',
  c16: 'xblnr',
  c18: 'dzuonr ean11',
  c20: `abap_encod arbgb balobj_d balognr balsubobj memoryid scrtext_m stceg sxco_transport symsgid sypfkey sytcode
    tcode trkorr`,
  c22: 'balloghndl guid_22 sysuuid_c22',
  c25: 'bktxt',
  c26: 'sysuuid_c26',
  c30: `abp_action_name abp_association_name abp_element_name abp_entity_name abp_field_name abp_root_entity_name bapi_fld
    ddobjname devclass domname fieldname funcname lvc_fname rollname rs38l_fnam seoclsname seocmpname seosconame
    sxco_ad_field_name sxco_ad_object_name sxco_ao_object_name sxco_cds_association_name sxco_cds_field_name
    sxco_cds_object_name sxco_package tabname tdsfname`,
  c32: 'bapi_param btcjob guid_32 rfcdest syhost sysuuid_c sysuuid_c32',
  c35: 'name1_gp',
  c36: 'sysuuid_c36',
  c40: `ad_namefir ad_namelas maktx progname programm repid scrtext_l sobj_name sxco_ar_object_name sycprog syrepid`,
  c50: 'msgv1 msgv2 msgv3 msgv4 sgtxt so_obj_des symsgv',
  c55: 'reptext',
  c60: 'as4text ddtext val_text',
  c61: 'seocpdname',
  c70: 'lvc_title sytitle syucomm ui_func',
  c73: 'natxt',
  c100: 'balnrext',
  c120: 'trobj_name',
  c132: 'bdc_fval tdline',
  c220: 'bapi_msg',
  c241: 'ad_smtpadr',
  c255: 'so_text255',
  n2: 'monat',
  n3: 'buzei poper symsgno',
  n4: 'gjahr',
  n5: 'ebelp',
  n6: 'balmnr posnr posnr_va',
  n8: 'persno pernr_d',
  x1: 'abp_behv_feature abp_behv_flag',
  x16: 'abp_behv_pid guid_16 sdraft_uuid sysuuid_x sysuuid_x16 xsduuid_raw',
  i: 'bapi_line bapimaxrow int4 sydbcnt syfdpos syindex sysubrc sytabix sytfill',
  d: `abp_creation_date abp_lastchange_date abp_locinst_lastchange_date aedat as4date begda bldat budat datn dats datum
    endda erdat sydate sydatum xsddate_d`,
  t: `abp_creation_time abp_lastchange_time abp_locinst_lastchange_time as4time erzet syuzeit timn tims uzeit xsdtime_t`,
  p8: 'timestamp tzntstmps xsddatetime_z',
  'p7.3': 'menge_d',
  'p11.7': `abp_creation_tstmpl abp_lastchange_tstmpl abp_locinst_lastchange_tstmpl timestampl tzntstmpl
    xsddatetime_long_z`,
  'p12.4': 'bapicurr_d',
  decfloat16: 'd16n',
  decfloat34: 'd34n',
  utclong: 'abp_creation_utcl abp_lastchange_utcl abp_locinst_lastchange_utcl utcl',
  string: 'abp_behv_cid scx_attrname',
  xstring: 'xsdany',
};

/** Families that carry the length in the name. Not every length exists. */
const SIZED = [
  [
    'char',
    'c',
    '1 2 3 4 5 6 8 10 11 12 14 15 16 17 18 20 22 24 25 26 30 32 35 38 40 45 50 60 64 70 79 80 90 100 120 128',
  ],
  ['char', 'c', '134 140 200 251 255 256 260 1024'],
  ['text', 'c', '6 8 9 10 12 15 20 25 30 35 40 50 60 70 80 90 100 128 132 180 200 240 255 256'],
  ['numc', 'n', '1 2 3 4 5 6 8 10'],
] as const;

export const DATA_ELEMENTS: Entry[] = [
  ...types(BY_TYPE),
  ...SIZED.flatMap(([prefix, kind, lengths]) => words(lengths).map((length) => aType(prefix + length, kind + length))),
];
