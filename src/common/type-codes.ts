import type { ObjectKind } from './model.js';

/** SAP's type and subtype of each kind. */
export const ADT_TYPES: Record<ObjectKind, string> = {
  access_control: 'DCLS/DL',
  behavior_definition: 'BDEF/BDO',
  cds_type: 'DRTY/STY',
  class: 'CLAS/OC',
  data_element: 'DTEL/DE',
  dictionary_view: 'VIEW/DV',
  domain: 'DOMA/DD',
  enhancement: 'ENHO/XH',
  function_group: 'FUGR/F',
  function_module: 'FUGR/FF',
  interface: 'INTF/OI',
  lock_object: 'ENQU/DL',
  message_class: 'MSAG/N',
  metadata_extension: 'DDLX/EX',
  package: 'DEVC/K',
  program: 'PROG/P',
  scalar_function: 'DSFD/SCF',
  search_help: 'SHLP/DH',
  service_binding: 'SRVB/SVB',
  service_definition: 'SRVD/SRV',
  table: 'TABL/DT',
  structure: 'TABL/DS',
  table_type: 'TTYP/DA',
  transformation: 'XSLT/VT',
  view: 'DDLS/DF',
};

/** The type alone, as in file names. Of two kinds with one code, the first is the usual one. */
export const TYPE_CODES = Object.fromEntries(
  Object.entries(ADT_TYPES).map(([kind, type]) => [kind, type.slice(0, 4)]),
) as Record<ObjectKind, string>;
