// The few SAP classes and interfaces without which most objects could not be judged, cut down to their members.

/** Stands in for a superclass that cannot be seen.  */
export const UNSEEN_ANCESTOR = '/UNSEEN/ANCESTOR';

export interface Stub {
  type: 'CLAS' | 'INTF';
  text: string;
}

function abstractClass(name: string, parent: string | undefined, members = ''): [string, Stub] {
  const header = `CLASS ${name} DEFINITION PUBLIC ${parent ? `INHERITING FROM ${parent}` : ''} ABSTRACT.`;
  const text = `${header} PUBLIC SECTION. ${members} ENDCLASS. CLASS ${name} IMPLEMENTATION. ENDCLASS.`;
  return [name, { type: 'CLAS', text }];
}

function anInterface(name: string, members = ''): [string, Stub] {
  return [name, { type: 'INTF', text: `INTERFACE ${name} PUBLIC. ${members} ENDINTERFACE.` }];
}

const EXCEPTION_CONSTRUCTOR =
  'METHODS constructor IMPORTING textid LIKE textid OPTIONAL previous LIKE previous OPTIONAL.';

export const STUBS: ReadonlyMap<string, Stub> = new Map([
  abstractClass(UNSEEN_ANCESTOR, undefined),
  abstractClass(
    'CX_ROOT',
    undefined,
    `INTERFACES: if_message, if_serializable_object.
     ALIASES: get_text FOR if_message~get_text, get_longtext FOR if_message~get_longtext.
     CONSTANTS cx_root TYPE sotr_conc VALUE IS INITIAL.
     DATA: textid TYPE sotr_conc, previous TYPE REF TO cx_root, kernel_errid TYPE s380errid, is_resumable TYPE abap_bool.
     ${EXCEPTION_CONSTRUCTOR}
     METHODS get_source_position EXPORTING program_name TYPE syrepid include_name TYPE syrepid source_line TYPE i.`,
  ),
  ...['CX_STATIC_CHECK', 'CX_DYNAMIC_CHECK', 'CX_NO_CHECK'].map((name) =>
    abstractClass(name, 'cx_root', EXCEPTION_CONSTRUCTOR),
  ),
  anInterface('IF_SERIALIZABLE_OBJECT'),
  anInterface(
    'IF_MESSAGE',
    `METHODS get_text RETURNING VALUE(result) TYPE string.
     METHODS get_longtext IMPORTING preserve_newlines TYPE abap_bool OPTIONAL RETURNING VALUE(result) TYPE string.`,
  ),
  anInterface(
    'IF_T100_MESSAGE',
    `INTERFACES if_message.
     DATA t100key TYPE scx_t100key.
     CONSTANTS default_textid TYPE scx_t100key VALUE IS INITIAL.`,
  ),
  anInterface(
    'IF_T100_DYN_MSG',
    `INTERFACES if_t100_message.
     DATA: msgty TYPE symsgty, msgv1 TYPE symsgv, msgv2 TYPE symsgv, msgv3 TYPE symsgv, msgv4 TYPE symsgv.`,
  ),
  anInterface('IF_OO_ADT_CLASSRUN', 'METHODS main IMPORTING out TYPE REF TO if_oo_adt_classrun_out.'),
]);
