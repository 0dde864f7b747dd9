import { aClass, anInterface, type Entry, each } from './notation.js';

const DESCRIPTION = '-> p_descr_ref:*cl_abap_typedescr';
const DATA_DESCRIPTION = '-> p_descr_ref:*cl_abap_datadescr';
const DICTIONARY_ERRORS = 'EXCEPTIONS not_found no_ddic_type';
const ELEMENT = '-> p_result:*cl_abap_elemdescr';
const SIZED_ELEMENT = `${ELEMENT} RAISING cx_parameter_invalid_range`;
const TABLE = '-> p_result:*cl_abap_tabledescr RAISING cx_sy_table_creation';
const REFERENCE = '-> p_result:*cl_abap_refdescr RAISING cx_sy_ref_creation';

/** GET… may reuse a description, CREATE… does not; their signatures are alike. */
const getAndCreate = (rest: string) => `static get${rest}; static create${rest}`;

export const RTTI: Entry[] = [
  anInterface('if_abap_data_type_handle', 'partial', ''),
  aClass(
    'cl_abap_typedescr',
    'complete',
    'ABSTRACT',
    `readonly absolute_name:abap_abstypename type_kind:abap_typekind length,decimals:i kind:abap_typecategory;
    constants abap_bool true=abap_true false=abap_false undefined=abap_undefined;
    constants abap_typecategory kind_elem='E' kind_struct='S' kind_table='T' kind_ref='R' kind_class='C' kind_intf='I'
      kind_enum='E';
    constants abap_typekind typekind_char='C' typekind_num='N' typekind_date='D' typekind_time='T' typekind_string='g'
      typekind_hex='X' typekind_xstring='y' typekind_int='I' typekind_int1='b' typekind_int2='s' typekind_int8='8'
      typekind_packed='P' typekind_float='F' typekind_decfloat16='a' typekind_decfloat34='e' typekind_utclong='p'
      typekind_enum='k' typekind_w='w' typekind_struct1='u' typekind_struct2='v' typekind_table='h' typekind_dref='l'
      typekind_oref='r' typekind_iref='m' typekind_bref='j' typekind_class='*' typekind_intf='+' typekind_any='~'
      typekind_data='#' typekind_simple='$' typekind_clike='&' typekind_csequence='?' typekind_xsequence='!'
      typekind_numeric='%' typekind_decfloat='/';
    CONSTANTS typekind_any_structure TYPE abap_typekind VALUE IS INITIAL;
    constants abap_typepropkind typepropkind_dbmaxlen='D' typepropkind_hasclient='C';
    static describe_by_data p_data:any ${DESCRIPTION};
    static describe_by_name p_name:any ${DESCRIPTION} EXCEPTIONS type_not_found;
    static describe_by_data_ref p_data_ref:*data ${DESCRIPTION} EXCEPTIONS reference_is_initial;
    static describe_by_object_ref p_object_ref:*object ${DESCRIPTION} EXCEPTIONS reference_is_initial;
    method get_relative_name -> p_relative_name:string;
    method has_property p_property_kind:abap_typepropkind -> p_abap_bool:abap_bool;
    method get_property p_property_kind:abap_typepropkind -> p_value:*data;
    method is_ddic_type -> p_abap_bool:abap_bool;
    method is_instantiatable -> p_result:abap_bool;
    method get_ddic_header -> p_header:unknown ${DICTIONARY_ERRORS};
    method get_ddic_object -> p_object:unknown ${DICTIONARY_ERRORS}`,
  ),
  aClass(
    'cl_abap_datadescr',
    'complete',
    'INHERITING FROM cl_abap_typedescr ABSTRACT',
    `interfaces if_abap_data_type_handle;
    static get_data_type_kind p_data:data -> p_type_kind:abap_typekind;
    static is_read_only p_data:*data -> p_flag:abap_bool;
    method applies_to_data p_data:data -> p_flag:abap_bool;
    method applies_to_data_ref p_data:*data -> p_flag:abap_bool;
    method? applies_to_data_descr get_rtdd_object`,
  ),
  aClass(
    'cl_abap_elemdescr',
    'complete',
    'INHERITING FROM cl_abap_datadescr CREATE PRIVATE',
    `structure fixvalue low,high:c10 option:c2 ddlanguage:c1 ddtext:c60;
    TYPES fixvalues TYPE STANDARD TABLE OF fixvalue WITH DEFAULT KEY;
    constants i type_c_max_length=262143 type_n_max_length=262143 type_x_max_length=524287 type_p_max_length=16
      type_p_max_decimals=14;
    readonly output_length:i edit_mask:abap_editmask help_id:abap_helpid;
    static load_class;
    ${each('string xstring i int1 int2 int8 f decfloat16 decfloat34 d t utclong', (type) => `static get_${type} ${ELEMENT}`)};
    ${each('c n x', (type) => `static get_${type} p_length:i ${SIZED_ELEMENT}`)};
    static get_p p_length,p_decimals:i ${SIZED_ELEMENT};
    static get_by_kind p_type_kind:abap_typekind p_length,p_decimals:i? ${SIZED_ELEMENT};
    method get_ddic_field p_langu:langu? -> p_flddescr:unknown ${DICTIONARY_ERRORS};
    method get_ddic_fixed_values p_langu:langu? -> p_fixed_values:fixvalues ${DICTIONARY_ERRORS}`,
  ),
  aClass(
    'cl_abap_enumdescr',
    'complete',
    'INHERITING FROM cl_abap_elemdescr FINAL CREATE PROTECTED',
    `structure member name:c30 value:string;
    TYPES member_table TYPE STANDARD TABLE OF member WITH KEY name;
    readonly base_type_kind:abap_typekind members:member_table;
    static load_enum;
    ${getAndCreate(` p_base_type:*cl_abap_elemdescr? p_members:member_table -> p_result:*cl_abap_enumdescr
      RAISING cx_sy_enum_creation`)}`,
  ),
  aClass(
    'cl_abap_refdescr',
    'complete',
    'INHERITING FROM cl_abap_datadescr FINAL CREATE PROTECTED',
    `static load_class;
    ${getAndCreate(` p_referenced_type:*cl_abap_typedescr ${REFERENCE}`)};
    ${getAndCreate(`_boxed p_referenced_type:*cl_abap_structdescr ${REFERENCE}`)};
    ${getAndCreate(`_by_name p_referenced_type_name:csequence ${REFERENCE} cx_sy_unknown_type`)};
    ${getAndCreate(`_boxed_by_name p_referenced_type_name:csequence ${REFERENCE} cx_sy_unknown_type`)};
    ${each('data object', (target) => `static get_ref_to_${target} -> p_result:*cl_abap_refdescr`)};
    method get_referenced_type ${DESCRIPTION}`,
  ),
  aClass('cl_abap_complexdescr', 'complete', 'INHERITING FROM cl_abap_datadescr ABSTRACT', ''),
  aClass(
    'cl_abap_structdescr',
    'complete',
    'INHERITING FROM cl_abap_complexdescr FINAL CREATE PROTECTED',
    `types component:abap_componentdescr component_table:abap_component_tab symbol_table:abap_component_symbol_tab
      included_view:abap_component_view_tab;
    constants abap_structkind structkind_flat='F' structkind_nested='N' structkind_mesh='M';
    readonly struct_kind:abap_structkind components:abap_compdescr_tab has_include:abap_bool;
    static load_class;
    ${getAndCreate(` p_components:component_table p_strict:abap_bool? -> p_result:*cl_abap_structdescr
      RAISING cx_sy_struct_creation`)};
    static? get_bdef_derived_type;
    method get_components -> p_result:component_table;
    method get_symbols -> p_result:symbol_table;
    method get_included_view p_level:i? -> p_result:included_view;
    method get_component_type p_name:any ${DATA_DESCRIPTION} EXCEPTIONS component_not_found unsupported_input_type;
    method get_ddic_field_list p_langu:langu? p_including_substructres:abap_bool? -> p_field_list:unknown
      ${DICTIONARY_ERRORS}`,
  ),
  aClass(
    'cl_abap_tabledescr',
    'complete',
    'INHERITING FROM cl_abap_complexdescr FINAL CREATE PROTECTED',
    `constants abap_tablekind tablekind_std='S' tablekind_sorted='O' tablekind_hashed='H' tablekind_index='I'
      tablekind_any='A';
    constants abap_keydefkind keydefkind_default='D' keydefkind_tableline='L' keydefkind_user='U' keydefkind_empty='E';
    constants i further_scnd_keys_not_spec=26453701 further_scnd_keys_yes=26453702 further_scnd_keys_no=26453703;
    readonly table_kind:abap_tablekind key:abap_keydescr_tab key_defkind:abap_keydefkind has_unique_key:abap_bool
      initial_size:i;
    static load_class;
    ${getAndCreate(` p_line_type:*cl_abap_datadescr p_table_kind:abap_tablekind? p_unique:abap_bool?
      p_key:abap_keydescr_tab? p_key_kind:abap_keydefkind? ${TABLE}`)};
    ${getAndCreate(`_with_keys p_line_type:*cl_abap_datadescr p_keys:abap_table_keydescr_tab
      p_key_aliases:abap_key_alias_map? p_initial_size:i? ${TABLE}`)};
    static? get_bdef_derived_type;
    method get_table_line_type ${DATA_DESCRIPTION};
    method get_keys -> p_keys:abap_table_keydescr_tab;
    method get_key_aliases -> p_key_aliases:abap_key_alias_map`,
  ),
  aClass(
    'cl_abap_objectdescr',
    'complete',
    'INHERITING FROM cl_abap_typedescr ABSTRACT',
    `constants abap_visibility public='U' protected='O' private='I';
    constants abap_parmkind importing='I' exporting='E' changing='C' returning='R' receiving='R';
    readonly interfaces:abap_intfdescr_tab types:abap_typedef_tab attributes:abap_attrdescr_tab
      methods:abap_methdescr_tab events:abap_evntdescr_tab;
    method get_type p_name:any ${DESCRIPTION} EXCEPTIONS type_not_found;
    method get_attribute_type p_name:any ${DATA_DESCRIPTION} EXCEPTIONS attribute_not_found;
    method get_interface_type p_name:any -> p_descr_ref:*cl_abap_intfdescr EXCEPTIONS interface_not_found;
    ${each(
      'method event',
      (owner) => `method get_${owner}_parameter_type p_${owner}_name,p_parameter_name:any ${DATA_DESCRIPTION}
        EXCEPTIONS parameter_not_found ${owner}_not_found`,
    )};
    method applies_to p_object_ref:*object -> p_bool:abap_bool;
    method applies_to_class p_classname:any -> p_bool:abap_bool`,
  ),
  aClass(
    'cl_abap_classdescr',
    'complete',
    'INHERITING FROM cl_abap_objectdescr FINAL CREATE PROTECTED',
    `constants abap_classkind classkind_common='C' classkind_final='F' classkind_abstract='A';
    readonly class_kind:abap_classkind create_visibility:abap_visibility;
    static load_class;
    static get_class_name p_object:*object -> p_name:abap_abstypename;
    method get_super_class_type -> p_descr_ref:*cl_abap_classdescr EXCEPTIONS super_class_not_found;
    method get_friend_types -> p_friends_tab:abap_frndtypes_tab;
    method is_shared_memory_enabled -> p_is_shared_memory_enabled:abap_bool`,
  ),
  aClass(
    'cl_abap_intfdescr',
    'complete',
    'INHERITING FROM cl_abap_objectdescr FINAL CREATE PROTECTED',
    `constants abap_intfkind intfkind_flatt='F' intfkind_nested='N';
    readonly intf_kind:abap_intfkind;
    static load_class`,
  ),
];
