import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, errorsOf } from '../harness.js';

const program = (source) => check({ kind: 'program', name: 'ZX', source });

const LIST = `REPORT zx.
TABLES sscrfields.
DATA flights TYPE STANDARD TABLE OF spfli WITH EMPTY KEY.
CLASS clicks DEFINITION.
  PUBLIC SECTION.
    CLASS-METHODS on_link FOR EVENT link_click OF cl_salv_events_table IMPORTING row column.
ENDCLASS.
CLASS clicks IMPLEMENTATION.
  METHOD on_link.
    MESSAGE |{ row } { column }| TYPE 'I'.
  ENDMETHOD.
ENDCLASS.
INITIALIZATION.
  sscrfields-functxt_01 = icon_refresh.
START-OF-SELECTION.
  TRY.
      cl_salv_table=>factory( IMPORTING r_salv_table = DATA(alv) CHANGING t_table = flights ).
      alv->get_functions( )->set_all( abap_true ).
      alv->get_columns( )->set_optimize( ).
      DATA(column) = CAST cl_salv_column_table( alv->get_columns( )->get_column( 'CARRID' ) ).
      column->set_cell_type( if_salv_c_cell_type=>hotspot ).
      column->set_short_text( 'Airline' ).
      alv->get_sorts( )->add_sort( columnname = 'CARRID' subtotal = abap_true ).
      alv->get_layout( )->set_key( VALUE #( report = sy-repid ) ).
      SET HANDLER clicks=>on_link FOR alv->get_event( ).
      alv->display( ).
    CATCH cx_salv_error INTO DATA(error).
      MESSAGE error TYPE 'E'.
  ENDTRY.
  DATA(catalog) = VALUE slis_t_fieldcat_alv( ( fieldname = 'CARRID' seltext_m = 'Airline' ) ).
  CALL FUNCTION 'REUSE_ALV_GRID_DISPLAY' EXPORTING it_fieldcat = catalog TABLES t_outtab = flights.
  DATA(fields) = VALUE lvc_t_fcat( ( fieldname = 'CARRID' coltext = 'Airline' ) ).
  DATA(grid) = NEW cl_gui_alv_grid( i_parent = NEW cl_gui_custom_container( container_name = 'MAIN' ) ).
  grid->set_table_for_first_display( CHANGING it_outtab = flights it_fieldcatalog = fields ).
  grid->refresh_table_display( ).`;

const CLIENT = `REPORT zx.
DATA: BEGIN OF answer, id TYPE i, END OF answer.
cl_http_client=>create_by_url( EXPORTING url = \`https://example.com\` IMPORTING client = DATA(client) ).
client->request->set_method( if_http_request=>co_request_method_post ).
client->request->set_cdata( /ui2/cl_json=>serialize( data = answer pretty_name = /ui2/cl_json=>pretty_mode-camel_case ) ).
client->send( EXCEPTIONS http_communication_failure = 1 OTHERS = 2 ).
client->receive( ).
client->response->get_status( IMPORTING code = DATA(code) ).
/ui2/cl_json=>deserialize( EXPORTING json = client->response->get_cdata( ) CHANGING data = answer ).
DATA(zip) = NEW cl_abap_zip( ).
zip->add( name = \`answer.json\` content = client->response->get_data( ) ).
DATA(document) = cl_ixml=>create( )->create_document( ).
document->create_simple_element( name = \`code\` parent = document )->set_value( |{ code }| ).
TRY.
    DATA(mail) = cl_bcs=>create_persistent( ).
    mail->set_document( cl_document_bcs=>create_document( i_type = 'RAW' i_subject = 'Answer' ) ).
    mail->add_recipient( cl_cam_address_bcs=>create_internet_address( 'a@example.com' ) ).
    mail->send( ).
  CATCH cx_bcs.
ENDTRY.`;

const SERVICE = `REPORT zx.
CLASS provider DEFINITION INHERITING FROM /iwbep/cl_mgw_push_abs_data.
  PUBLIC SECTION.
    METHODS /iwbep/if_mgw_appl_srv_runtime~get_entityset REDEFINITION.
ENDCLASS.
CLASS provider IMPLEMENTATION.
  METHOD /iwbep/if_mgw_appl_srv_runtime~get_entityset.
    DATA(options) = io_tech_request_context->get_filter( )->get_filter_select_options( ).
    IF options IS INITIAL.
      RAISE EXCEPTION TYPE /iwbep/cx_mgw_busi_exception
        EXPORTING message_container = mo_context->get_message_container( ).
    ENDIF.
    copy_data_to_ref( EXPORTING is_data = options CHANGING cr_data = er_entityset ).
  ENDMETHOD.
ENDCLASS.`;

for (const [name, source] of Object.entries({ LIST, CLIENT, SERVICE }))
  test(`sound everyday code leaves nothing to report: ${name}`, () => {
    const { findings, unseen } = program(source);
    assert.deepEqual([...findings, ...unseen], []);
  });

// The type of the finding is E or W where the catalog's grade allows one.
const MISTAKES = [
  [LIST, 'alv->display', 'alv->show_grid', 'W'],
  [LIST, 'r_salv_table', 'r_table', 'E'],
  [LIST, "set_short_text( 'Airline' )", 'set_short_text( sy-title )', 'E'],
  [LIST, 'subtotal =', 'subtotals =', undefined],
  [LIST, '=>hotspot', '=>clickable', 'W'],
  [LIST, 'icon_refresh', 'icon_reload', 'E'],
  [LIST, 'seltext_m', 'coltext', 'E'],
  [LIST, 'coltext', 'seltext_m', 'E'],
  [LIST, 'coltext', 'heading', 'W'],
  [LIST, 'it_fieldcat =', 'it_fieldcatalog =', 'W'],
  [LIST, 'refresh_table_display', 'refresh', 'E'],
  [CLIENT, 'client->receive', 'client->execute', 'W'],
  [CLIENT, '=>deserialize', '=>parse', 'E'],
  [CLIENT, 'zip->add', 'zip->add_file', 'E'],
  [CLIENT, 'i_subject', 'i_title', 'E'],
  [CLIENT, 'mail->send', 'mail->send_mail', 'E'],
  [SERVICE, 'is_data = options', 'is_data = lt_options', 'E'],
];

for (const [source, right, wrong, type] of MISTAKES)
  test(`a made-up name stands out: ${wrong}`, () => {
    const { findings, unseen } = program(source.replace(right, wrong));
    assert.equal(findings[0]?.type, type, JSON.stringify(findings));
    if (!type) assert.equal(unseen.length, 1);
  });

test("an heir of SAP's class may call a protected method that the catalog does not list", () => {
  const heir = `REPORT zx.
CLASS grid DEFINITION INHERITING FROM cl_gui_alv_grid.
  PUBLIC SECTION.
    METHODS fit IMPORTING other TYPE REF TO cl_gui_alv_grid.
ENDCLASS.
CLASS grid IMPLEMENTATION.
  METHOD fit.
    other->optimize_all_cols( ).
  ENDMETHOD.
ENDCLASS.`;
  assert.deepEqual(errorsOf(program(heir)), []);
});

test('a class that is known in part does not say in which section a method is redefined', () => {
  const scan = `REPORT zx.
CLASS own DEFINITION INHERITING FROM cl_ci_test_scan.
  PROTECTED SECTION.
    METHODS inform REDEFINITION.
ENDCLASS.
CLASS own IMPLEMENTATION.
  METHOD inform.
  ENDMETHOD.
ENDCLASS.`;
  assert.deepEqual(errorsOf(program(scan)), []);
});
