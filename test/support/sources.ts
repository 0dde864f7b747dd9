/** A global class whose method `run` has `body` in line 7. */
export const classText = (name, body, more = '') =>
  `CLASS ${name} DEFINITION PUBLIC${more}.\nPUBLIC SECTION.\nMETHODS run.\nENDCLASS.\nCLASS ${name} IMPLEMENTATION.\nMETHOD run.\n${body}\nENDMETHOD.\nENDCLASS.\n`;

const field = (name, dataType, length, more = {}) => ({ name, dataType, length, ...more });

/** Objects for the fake system that new code can use, one of each type that has a definition. */
export const LIBRARY = [
  { type: 'INTF', name: 'ZIF_BASE', active: 'INTERFACE zif_base PUBLIC.\nMETHODS greet.\nENDINTERFACE.' },
  {
    type: 'CLAS',
    name: '/ABC/CL_PARENT',
    active:
      '* A remark\r\nCLASS /abc/cl_parent DEFINITION PUBLIC.\r\nPUBLIC SECTION.\r\nINTERFACES zif_base.\r\nMETHODS inherited. " ENDCLASS.\r\nENDCLASS.\r\n' +
      'CLASS /abc/cl_parent IMPLEMENTATION.\r\nMETHOD inherited.\r\nENDMETHOD.\r\nMETHOD zif_base~greet.\r\nENDMETHOD.\r\nENDCLASS.',
  },
  {
    type: 'CLAS',
    name: 'ZCL_LIBRARY',
    active: classText('zcl_library', "WRITE 'secret'.", ' INHERITING FROM /abc/cl_parent'),
  },
  { type: 'DTEL', name: 'ZORDER_ID', definition: { typeName: 'ZDOMAIN', dataType: 'CHAR', length: 10 } },
  {
    type: 'TABL',
    name: 'ZORDERS',
    active: "@EndUserText.label : 'Orders'\ndefine table zorders {\n  key id : zorder_id not null;\n}\n",
    fields: [field('ID', 'CHAR', 10, { key: true, dataElement: 'ZORDER_ID' })],
  },
  {
    type: 'TABL/DS',
    name: 'ZORDERS_MORE',
    appendTo: 'ZORDERS',
    active: 'extend type zorders with zorders_more {\n  zznote : abap.char(20);\n}\n',
    fields: [field('ZZNOTE', 'CHAR', 20)],
  },
  {
    type: 'TTYP',
    name: 'ZORDER_LIST',
    definition: { typeKind: 'dictionaryType', typeName: 'ZORDERS', dataType: 'STRU' },
  },
  {
    type: 'DDLS',
    name: 'ZI_ORDER',
    active: 'view entity ZI_Order as select from zorders {\n  key id as OrderId\n}\n',
    fields: [field('OrderId', 'CHAR', 10), field('ZZExtra', 'CHAR', 4)],
  },
  { type: 'VIEW/DV', name: 'ZV_ORDERS', fields: [field('TOTAL', 'DEC', 9, { decimals: 2 })] },
  { type: 'TYPE', name: 'ZPOOL', active: 'TYPE-POOL zpool.\nTYPES zpool_count TYPE i.' },
  {
    type: 'FUGR/FF',
    name: 'Z_ORDER_READ',
    group: 'ZORDER',
    active: "FUNCTION z_order_read\n  IMPORTING\n    VALUE(id) TYPE zorder_id.\n  WRITE 'secret'.\nENDFUNCTION.",
  },
];
