import { describeRules, type Setting } from '../rule.js';

const inXml = (file: string, values: string): Setting => ({
  file,
  frame: `<abapGit version="v1.0.0"><asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0"><asx:values>
${values}
</asx:values></asx:abap></abapGit>`,
});
const others = {
  'zaddress.tabl.ddic': 'define structure zaddress { town : abap.char(20); }',
  'zif_order.intf.abap': 'INTERFACE zif_order PUBLIC. ENDINTERFACE.',
};
const TABLE: Setting = { file: 'zorder.tabl.ddic', others };
const FIELDS: Setting = { ...TABLE, frame: 'define table zorder {\n§\n}' };
const FURTHER_FIELDS: Setting = { ...TABLE, frame: 'define table zorder {\nkey id : abap.int4;\n§\n}' };
const COMPONENTS: Setting = { ...TABLE, frame: 'define structure zorder {\n§\n}' };
const TABLE_TYPE = {
  ...inXml('zaddresses.ttyp.xml', '<DD40V><TYPENAME>ZADDRESSES</TYPENAME><ROWTYPE>ZADDRESS</ROWTYPE>§'),
  others,
};
const DOMAIN = inXml(
  'zstatus.doma.xml',
  '<DD01V><DOMNAME>ZSTATUS</DOMNAME><DATATYPE>CHAR</DATATYPE><LENG>000001</LENG></DD01V>\n§',
);
const price = (currency: string, type = 'cuky'): string =>
  `@Semantics.amount.currencyCode : 'zorder.${currency}'\nprice : abap.curr(15,2);\ncurrency : abap.${type};`;
const keys = (count: number): string =>
  Array.from({ length: count }, (_, at) => `key k${at + 1} : abap.int1;`).join(' ');
const keyedBy = (field: string): string =>
  `<KEYDEF>K</KEYDEF></DD40V>\n<DD42V><DD42V><KEYFIELD>${field}</KEYFIELD></DD42V></DD42V>`;

export const DICTIONARY = describeRules({
  malformed_xml: {
    summary: 'An XML file is well-formed.',
    wrong: '<DD07V_TAB>',
    right: '<DD07V_TAB/>',
    setting: DOMAIN,
  },
  built_in_type: {
    summary: 'A built-in type of the dictionary has its exact name, and a length and decimals within its limits.',
    wrong: 'title : abap.varchar(40);',
    right: 'title : abap.char(40);',
    setting: FURTHER_FIELDS,
  },
  circular_type: {
    summary: 'A type contains itself only through a reference.',
    wrong: 'parent : zorder;',
    right: 'parent : reference to zorder;',
    setting: COMPONENTS,
  },
  dictionary_name: {
    summary:
      'Names in the dictionary hold letters, digits and _, and that of a table or structure has no _ in its second or third place.',
    wrong: '_title : abap.char(40);',
    right: 'title : abap.char(40);',
    setting: FURTHER_FIELDS,
  },
  duplicate_name: {
    summary: 'Each field or element has a name of its own, also against those that are included.',
    wrong: 'include zaddress;\ntown : abap.char(20);',
    right: 'include zaddress;\nhome_town : abap.char(20);',
    setting: FURTHER_FIELDS,
  },
  enhancement_category: {
    summary: 'The fields of a table or structure, and of its appends, keep to its enhancement category.',
    wrong: '#EXTENSIBLE_CHARACTER',
    right: '#EXTENSIBLE_CHARACTER_NUMERIC',
    setting: { ...TABLE, frame: '@AbapCatalog.enhancement.category : §\ndefine table zorder { key id : abap.int4; }' },
  },
  fixed_value_too_long: {
    summary: 'A fixed value fits into its domain.',
    wrong: '<DD07V_TAB><DD07V><DOMVALUE_L>OPEN</DOMVALUE_L></DD07V></DD07V_TAB>',
    right: '<DD07V_TAB><DD07V><DOMVALUE_L>O</DOMVALUE_L></DD07V></DD07V_TAB>',
    setting: DOMAIN,
  },
  fixed_value_type: {
    summary: 'Only domains of text and of numbers have fixed values, and those of numbers are digits.',
    wrong: 'A',
    right: '1',
    setting: inXml(
      'zstatus.doma.xml',
      '<DD01V><DOMNAME>ZSTATUS</DOMNAME><DATATYPE>NUMC</DATATYPE><LENG>000001</LENG></DD01V>\n<DD07V_TAB><DD07V><DOMVALUE_L>§</DOMVALUE_L></DD07V></DD07V_TAB>',
    ),
  },
  foreign_key: {
    summary: 'A field with a foreign key has a data element, and is matched with the key of a database table.',
    wrong: 'key client : abap.clnt with foreign key t000 where mandt = zorder.client;',
    right: 'key client : mandt with foreign key t000 where mandt = zorder.client;',
    setting: FIELDS,
  },
  key_component: {
    summary: 'The key of a table type names components of its row.',
    wrong: keyedBy('CITY'),
    right: keyedBy('TOWN'),
    setting: TABLE_TYPE,
  },
  key_missing: {
    summary: 'A database table has at least one key field.',
    wrong: 'id : abap.int4;',
    right: 'key id : abap.int4;',
    setting: FIELDS,
  },
  key_not_leading: {
    summary: 'The key fields stand together at the start.',
    wrong: 'title : abap.char(40);\nkey item : abap.int4;',
    right: 'key item : abap.int4;\ntitle : abap.char(40);',
    setting: FURTHER_FIELDS,
  },
  key_type: {
    summary: 'Strings, long fields and binary floating point numbers cannot be key fields.',
    wrong: 'key id : abap.string(0);',
    right: 'key id : abap.char(40);',
    setting: FIELDS,
  },
  key_uniqueness: {
    summary: 'A hashed key is unique, and the primary key of a standard table is not.',
    wrong: '<ACCESSMODE>H</ACCESSMODE><KEYDEF>D</KEYDEF><KEYKIND>N</KEYKIND></DD40V>',
    right: '<ACCESSMODE>H</ACCESSMODE><KEYDEF>D</KEYDEF><KEYKIND>U</KEYKIND></DD40V>',
    setting: TABLE_TYPE,
  },
  name_differs: {
    summary: 'A definition states the name of the object whose file it is.',
    wrong: 'define table zorders { key id : abap.int4; }',
    right: 'define table zorder { key id : abap.int4; }',
    setting: TABLE,
  },
  no_elements: {
    summary: 'A table, structure or view has at least one field.',
    wrong: 'define structure zorder { }',
    right: 'define structure zorder { id : abap.int4; }',
    setting: TABLE,
  },
  not_a_type: {
    summary:
      'Only a reference can be typed with a class or interface, and nothing in the dictionary with a CDS entity.',
    wrong: 'model : zif_order;',
    right: 'model : reference to zif_order;',
    setting: COMPONENTS,
  },
  not_elementary: {
    summary: 'A field of a database table has an elementary type. A structure can be included.',
    wrong: 'address : zaddress;',
    right: 'address : include zaddress;',
    setting: FURTHER_FIELDS,
  },
  reference_missing: {
    summary: 'An amount names the field of its currency, and a quantity that of its unit.',
    wrong: 'price : abap.curr(15,2);\ncurrency : abap.cuky;',
    right: price('currency'),
    setting: FURTHER_FIELDS,
  },
  reference_type: {
    summary: 'The currency of an amount has the type CUKY, and the unit of a quantity the type UNIT.',
    wrong: price('currency', 'char(5)'),
    right: price('currency'),
    setting: FURTHER_FIELDS,
  },
  reference_unknown: {
    summary: 'The field that an amount or quantity refers to exists.',
    wrong: price('waers'),
    right: price('currency'),
    setting: FURTHER_FIELDS,
  },
  reserved_field: {
    summary: 'No field of a database table is named with a word that a database reserves.',
    wrong: 'level : abap.int1;',
    right: 'approval_level : abap.int1;',
    setting: FURTHER_FIELDS,
  },
  search_help_method: {
    summary: 'An elementary search help selects from a table or view, or through a function module.',
    wrong: '<ISSIMPLE>X</ISSIMPLE>',
    right: '<ISSIMPLE>X</ISSIMPLE><SELMETHOD>T000</SELMETHOD>',
    setting: inXml('zclients.shlp.xml', '<DD30V><SHLPNAME>ZCLIENTS</SHLPNAME>§</DD30V>'),
  },
  table_limit: {
    summary:
      'A database table keeps to the limits for the length of its key and fields, and has a long field only at its end.',
    wrong: 'note : abap.char(2000);',
    right: 'note : abap.string(0);',
    setting: FURTHER_FIELDS,
  },
  table_setting: {
    summary: 'The annotations of a table take their own values only.',
    wrong: '@AbapCatalog.deliveryClass : #APPLICATION',
    right: '@AbapCatalog.deliveryClass : #A',
    setting: { ...TABLE, frame: '§\ndefine table zorder { key id : abap.int4; }' },
  },
  text_too_long: {
    summary: 'A text or value fits into its field, or abapGit cuts it off.',
    wrong: '<SCRTEXT_S>Order status</SCRTEXT_S>',
    right: '<SCRTEXT_S>Status</SCRTEXT_S>',
    setting: inXml('zstatus.dtel.xml', '<DD04V><ROLLNAME>ZSTATUS</ROLLNAME>§<DATATYPE>INT1</DATATYPE></DD04V>'),
  },
  too_many_keys: {
    summary: 'A database table has at most 16 key fields.',
    wrong: keys(17),
    right: keys(16),
    setting: FIELDS,
  },
  view_basis: {
    summary: 'A view of the dictionary is built on database tables.',
    wrong: 'ZADDRESS',
    right: 'T000',
    setting: {
      ...inXml(
        'zclients.view.xml',
        '<DD25V><VIEWNAME>ZCLIENTS</VIEWNAME></DD25V>\n<DD26V_TABLE><DD26V><TABNAME>§</TABNAME></DD26V></DD26V_TABLE>',
      ),
      others,
    },
  },
});
