import { type Entry, members } from './notation.js';

const byName = (table: string, row: string) => `TYPES ${table} TYPE STANDARD TABLE OF ${row} WITH KEY name`;
const unique = (category: string, table: string, row: string, key = 'name') =>
  `TYPES ${table} TYPE ${category} TABLE OF ${row} WITH UNIQUE KEY ${key}`;
const listed = (row: string, components: string) => `structure ${row} ${components}; ${byName(`${row}_tab`, row)}`;

const BASICS = `
  types abap_bool,abap_char1,abap_endian:c1 abap_cr_lf:c2 abap_byte_order_mark:x2 abap_byte_order_utf8:x3
    abap_encoding:abap_encod;
  constants abap_bool abap_true='X' abap_on='X' abap_undefined='-';
  CONSTANTS: abap_false TYPE abap_bool VALUE ' ', abap_off TYPE abap_bool VALUE ' ';
  constants i abap_max_abs_type_name_ln=200 abap_max_class_name_ln=30 abap_max_intf_name_ln=30 abap_max_comp_name_ln=30
    abap_max_key_name_ln=255 abap_max_class_comp_name_ln=61 abap_max_edit_mask_ln=7 abap_max_help_id_ln=62
    abap_max_db_string_ln=536870912 abap_max_db_rawstring_ln=1073741824`;

const TYPE_DESCRIPTIONS = `
  types abap_typekind,abap_typecategory,abap_typepropkind,abap_structkind,abap_tablekind,abap_keydefkind:c1
    abap_classkind,abap_intfkind,abap_parmkind,abap_visibility:c1 abap_editmask:c7 abap_helpid:c62 abap_abstypename:c200
    abap_compname,abap_classname,abap_intfname,abap_parmname,abap_excpname:c30 abap_keyname,abap_keycompname:c255
    abap_typename,abap_attrname,abap_methname,abap_evntname:c61;
  ${listed('abap_compdescr', 'length,decimals:i type_kind:c1 name:c30')};
  structure abap_componentdescr name:string type:*cl_abap_datadescr as_include:abap_bool suffix:string;
  ${byName('abap_component_tab', 'abap_componentdescr')};
  structure abap_simple_componentdescr name:string type:*cl_abap_datadescr;
  ${unique('HASHED', 'abap_component_symbol_tab', 'abap_simple_componentdescr')};
  ${byName('abap_component_view_tab', 'abap_simple_componentdescr')};
  ${listed('abap_keydescr', 'name:c255')};
  structure abap_table_keycompdescr name:c255;
  TYPES: BEGIN OF abap_table_keydescr, components TYPE STANDARD TABLE OF abap_table_keycompdescr WITH DEFAULT KEY,
    name TYPE abap_compname, is_primary TYPE abap_bool, access_kind TYPE abap_tablekind, is_unique TYPE abap_bool,
    key_kind TYPE abap_keydefkind, END OF abap_table_keydescr;
  ${byName('abap_table_keydescr_tab', 'abap_table_keydescr')};
  structure abap_key_alias_pair name,alias:c30;
  TYPES abap_key_alias_map TYPE SORTED TABLE OF abap_key_alias_pair WITH NON-UNIQUE KEY name
    WITH UNIQUE SORTED KEY key_alias COMPONENTS alias;
  ${listed('abap_parmdescr', 'length,decimals:i type_kind:c1 name:c30 parm_kind,by_value,is_optional:c1')};
  ${listed('abap_excpdescr', 'name:c30 is_resumable:c1')};
  ${listed('abap_frnddescr', 'name:c30')};
  ${listed('abap_intfdescr', 'name:c30 is_inherited:c1')};
  ${listed('abap_typedef', 'name,alias_for:c61 visibility,is_interface,is_inherited:c1')};
  ${listed(
    'abap_attrdescr',
    `length,decimals:i name:c61 type_kind,visibility,is_interface,is_inherited,is_class,is_constant:c1
      is_virtual,is_read_only:c1 alias_for:c61`,
  )};
  ${listed(
    'abap_methdescr',
    `parameters:abap_parmdescr_tab exceptions:abap_excpdescr_tab name,for_event:c61 of_class:c30
      visibility,is_interface,is_inherited,is_redefined,is_abstract,is_final,is_class:c1 alias_for:c61
      is_raising_excps:c1`,
  )};
  ${listed(
    'abap_evntdescr',
    'parameters:abap_parmdescr_tab name:c61 visibility,is_interface,is_inherited,is_class:c1 alias_for:c61',
  )};
  TYPES abap_frndtypes_tab TYPE STANDARD TABLE OF REF TO cl_abap_typedescr WITH KEY table_line`;

const DYNAMIC_CALLS = `
  constants i abap_func_exporting=10 abap_func_importing=20 abap_func_tables=30 abap_func_changing=40;
  structure abap_func_parmbind value,tables_wa:*data kind:i name:c30;
  ${unique('SORTED', 'abap_func_parmbind_tab', 'abap_func_parmbind', 'kind name')};
  structure abap_func_excpbind message:*data value:i name:c30;
  ${unique('HASHED', 'abap_func_excpbind_tab', 'abap_func_excpbind')};
  structure abap_parmbind name:c30 kind:c1 value:*data;
  ${unique('HASHED', 'abap_parmbind_tab', 'abap_parmbind')};
  structure abap_excpbind name:c30 value:i;
  ${unique('HASHED', 'abap_excpbind_tab', 'abap_excpbind')};
  types abap_trans_parmname,abap_trans_parmvalue,abap_trans_objname,abap_trans_srcname,abap_trans_resname:string
    abap_trans_parmref:*data;
  ${listed('abap_trans_parmbind', 'name,value:string')};
  structure abap_trans_parm_obj_bind name:string value:*data;
  ${unique('SORTED', 'abap_trans_parm_obj_bind_tab', 'abap_trans_parm_obj_bind')};
  ${listed('abap_trans_objbind', 'name:string value:*object')};
  ${listed('abap_trans_srcbind', 'name:string value:*data')};
  ${unique('SORTED', 'abap_trans_srcbind_tab_sorted', 'abap_trans_srcbind')};
  ${listed('abap_trans_resbind', 'name:string value:*data')};
  ${unique('SORTED', 'abap_trans_resbind_tab_sorted', 'abap_trans_resbind')}`;

/** Partial, because names that begin with ABAP_ may also be dictionary types. */
export const TYPE_POOLS: Entry[] = [
  [
    'abap',
    () => ({
      kind: 'type_pool',
      source: members(`${BASICS}; ${TYPE_DESCRIPTIONS}; ${DYNAMIC_CALLS}`),
      complete: false,
    }),
  ],
];
