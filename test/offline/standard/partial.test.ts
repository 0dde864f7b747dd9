// What is certain about SAP's objects although the catalog knows them only in part.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkProgram, twins } from '../abap/rules/twins.js';
import { assertPasses, check, errorsOf, findingsOf } from '../harness.js';

const DATA = `TYPES: BEGIN OF ty_item, vbeln TYPE vbeln, werks TYPE werks_d, netwr TYPE netwr, END OF ty_item.
DATA: item TYPE ty_item, items TYPE TABLE OF ty_item, order TYPE vbak, orders TYPE TABLE OF vbak, text TYPE string,
  alv TYPE REF TO cl_salv_table, grid TYPE REF TO cl_gui_alv_grid, client TYPE REF TO if_http_client.
START-OF-SELECTION.\n`;
const program = (text) => checkProgram(DATA + text);
const view = (text) => check({ kind: 'view', name: 'ZV', source: `define view entity zv as select from ${text}` });

twins(program, {
  sql_unknown_column: [
    ['SELECT SINGLE «lifnr¦matnr» FROM ekpo INTO @text.', /EKPO-LIFNR does not exist\. It is in ekko/],
    ['SELECT SINGLE «waers¦waerk» FROM vbak INTO @text.', /Did you mean waerk/],
    ['SELECT SINGLE «vbeln¦salesorder» FROM i_salesorder INTO @text.', /does not exist/],
    ['SELECT SINGLE «sales_order¦salesorder» FROM i_salesorder INTO @text.', /Did you mean salesorder/],
  ],
  unknown_component: [['text = order-«posnr¦vbeln».', /It is in vbap/]],
  unknown_member: [
    [
      'DATA column TYPE REF TO cl_salv_column«¦_table». column->set_cell_type( if_salv_c_cell_type=>hotspot ).',
      /It is in cl_salv_column_list/,
    ],
    ['client->«if_http_client~¦»close( ).', /is the interface itself\. Write close/],
  ],
  unknown_parameter: [
    ['/ui2/cl_json=>deserialize( EXPORTING json = text «IMPORTING¦CHANGING» data = items ).', /behind CHANGING/],
  ],
  missing_parameter: [["client->response->set_status( «200¦code = 200 reason = 'OK'» ).", /"code", "reason"/]],
  parameter_type: [
    ['PERFORM f USING «order¦item». FORM f USING a TYPE ty_item. ENDFORM.', /different components/],
    ['PERFORM f USING order. FORM f USING a TYPE «vbap¦vbak». ENDFORM.', /different components/],
    ['DATA layout TYPE «slis_layout_alv¦lvc_s_layo». grid->set_frontend_layout( layout ).', /different components/],
    ['PERFORM f USING order-netwr. FORM f USING a TYPE «menge_d¦netwr». ENDFORM.', /not compatible/],
    [
      'SELECT SINGLE matnr FROM mara INTO @DATA(id). DATA(copy) = id. PERFORM f USING copy. FORM f USING a TYPE «string¦matnr». ENDFORM.',
      /not compatible/,
    ],
  ],
  ranges_table_needed: [
    [
      `DATA: BEGIN OF row, sign TYPE «matnr¦c», option TYPE c LENGTH «4¦2», low TYPE matnr, high TYPE matnr, END OF row, rows LIKE TABLE OF row.
      SELECT SINGLE matnr FROM mara WHERE matnr IN @rows INTO @text.`,
      /needs a ranges table/,
    ],
  ],
  sql_work_area: [['SELECT * FROM vbak INTO TABLE @«items¦orders».', /too short/]],
  sql_operand_type: [
    ['SELECT * FROM vbak INTO TABLE orders FOR ALL ENTRIES IN items WHERE vbeln = items-«werks¦vbeln».', /and length/],
  ],
  read_only: [["«TEXT-b01¦text» = 'a'.", /text symbol/]],
});

twins(view, {
  unknown_element: [
    ['mara { key matnr, «maktx¦mtart» }', /It is in makt/],
    ['vbak { key vbeln, «_Item.posnr¦erdat» }', /no element or association of vbak/],
    ['vbak { key vbeln as SalesOrder } where «SalesOrder¦vbeln» is not initial', /no element/],
  ],
  function_operand: [['vbap { key vbeln, max( «meins¦matnr» ) as most } group by vbeln', /currency or unit/]],
});

test('a system field is no column', () =>
  assert.match(errorsOf(view('vbak { key vbeln } where erdat = sy-datum'))[0].text, /"sy" is no element/));

for (const [title, text] of Object.entries({
  'a field that a second include may have': `DATA BEGIN OF row. INCLUDE TYPE mara. INCLUDE TYPE zunseen. DATA END OF row.
    text = row-werks.`,
  'a field that one source of a join may have': `SELECT SINGLE lifnr FROM ekpo
    JOIN zunseen ON zunseen~id = ekpo~ebeln INTO @text.`,
  'a column of the outer query': `SELECT SINGLE matnr FROM marc
    WHERE EXISTS ( SELECT * FROM mara WHERE matnr = marc~matnr AND werks = 'A' ) INTO @text.`,
  'a field that is spelt almost as a listed one': 'DATA plant TYPE bapi_marc. plant-min_lot_size = 1.',
  'a text column for a date in the old syntax': 'SELECT SINGLE ernam FROM vbak INTO order-erdat.',
  'a long text as the work area of a table': 'DATA line TYPE c LENGTH 4000. SELECT SINGLE * FROM t001w INTO line.',
  'a longer text of FOR ALL ENTRIES in the new syntax':
    'SELECT * FROM t001w FOR ALL ENTRIES IN @items WHERE werks = @items-vbeln INTO TABLE @DATA(plants).',
  'a parameter that is not listed beside those that are': 'text = /ui2/cl_json=>serialize( data = items later = 1 ).',
}))
  test(`passes ${title}`, () => assertPasses(program(text)));

test('passes an association that is named as an element', () =>
  assertPasses(view('i_salesorder { key SalesOrder, _CreationDate }')));

test('a parameter that only a partly known class is taken to need is warned of', () => {
  const report = program("alv->set_screen_status( pfstatus = 'A' ).");
  assert.deepEqual(findingsOf(report), ['W missing_parameter']);
});

test('a column that is read into another kind of field is warned of', () => {
  for (const text of ['vbeln, werks, erdat FROM vbap INTO @item', 'ernam FROM vbak INTO @order-erdat']) {
    const report = program(`SELECT SINGLE ${text}.`);
    assert.deepEqual(findingsOf(report), ['W sql_target'], text);
  }
});
