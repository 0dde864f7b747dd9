// A small workspace, and cases for rules that use it.
import { ruleCases } from '../rules/cases.js';

export const table = (name, columns) => `@EndUserText.label : 'Test'
@AbapCatalog.tableCategory : #TRANSPARENT
define table ${name} { key client : abap.clnt not null; ${columns} }`;

export const FILES = {
  'zorder.tabl.ddic': table(
    'zorder',
    'key id : abap.int4 not null; name : abap.char(10); code : abap.numc(4); amount : abap.dec(9,2); day : abap.dats; note : abap.string(0);',
  ),
  'zitem.tabl.ddic': table('zitem', 'key id : abap.int4 not null; key pos : abap.int4 not null; text : abap.char(20);'),
  'zlog.tabl.ddic': table('zlog', 'key id : abap.int4 not null;').replace('abap.clnt', 'mandt'),
  'zi_item.ddls.asddls':
    'define view entity ZI_Item as select from zitem { key id as Id, key pos as Pos, text as ItemText }',
  'zi_order.ddls.asddls': `define view entity ZI_Order as select from zorder
    association [*] to ZI_Item as _Item on _Item.Id = $projection.Id { key id as Id, name as OrderName, _Item }`,
  'zi_since.ddls.asddls':
    'define view entity ZI_Since with parameters p_day : abap.dats as select from zorder { key id } where day >= $parameters.p_day',
  'za_input.ddls.asddls': 'define abstract entity ZA_Input { id : abap.int4; }',
};

export const DATA = `TYPES: BEGIN OF pair, id TYPE i, name TYPE c LENGTH 10, END OF pair.
DATA: n TYPE i, s TYPE string, row TYPE pair, rows TYPE STANDARD TABLE OF pair WITH DEFAULT KEY, ids TYPE RANGE OF i,
  item TYPE zitem, items TYPE STANDARD TABLE OF zitem WITH DEFAULT KEY.
`;

function inShop(example) {
  const { body, settings } = typeof example === 'string' ? { body: example, settings: undefined } : example;
  return { body: DATA + body, files: FILES, settings };
}

export function sqlCases(rule, { invalid = [], warned = [], valid, unseen }) {
  const pairs = (cases) => cases.map(([example, message]) => [inShop(example), message]);
  ruleCases(rule, {
    invalid: pairs(invalid),
    warned: pairs(warned),
    valid: valid.map(inShop),
    unseen: unseen.map(inShop),
  });
}
