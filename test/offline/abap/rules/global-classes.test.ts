// What a global class is held to by the way that SAP stores it.
import { abapGitXml } from '../../harness.js';
import { ruleCases } from './cases.js';

const stored = (body, attribute = '') => ({
  body,
  files: {
    'zcl_a.clas.abap': 'CLASS zcl_a DEFINITION PUBLIC. ENDCLASS. CLASS zcl_a IMPLEMENTATION. ENDCLASS.',
    'zcl_a.clas.xml': abapGitXml(`<VSEOCLASS><CLSNAME>ZCL_A</CLSNAME>${attribute}</VSEOCLASS>`),
    'zm.msag.xml': abapGitXml('<T100><T100><MSGNR>001</MSGNR><TEXT>Saved</TEXT></T100></T100>'),
  },
});
const DEFAULT = '<MSG_ID>ZM</MSG_ID>';
const FAR = 'zcl_far=>run( ).';

ruleCases('message_class_missing', {
  invalid: [[stored('MESSAGE «s001».'), /s001\(class\), or the class's XML needs MSG_ID/]],
  valid: [stored('MESSAGE s001(zm).'), stored('MESSAGE s001.', DEFAULT), 'MESSAGE s001.'],
  unseen: [FAR],
});

ruleCases('message_text', {
  warned: [[stored('MESSAGE «s002».', DEFAULT), /ZM has no message 002/]],
  valid: [stored('MESSAGE s002(zfar).', DEFAULT)],
  unseen: [FAR],
});

const implemented = (text) => ({
  source: `CLASS zcl_a DEFINITION PUBLIC.\n* Runs.\nPUBLIC SECTION. METHODS: a, b.\nENDCLASS.\nCLASS zcl_a IMPLEMENTATION.\n${text}\nENDCLASS.`,
});
const [A, B] = ['METHOD a.\nENDMETHOD.', 'METHOD b.\nENDMETHOD.'];

ruleCases('comment_between_methods', {
  warned: [
    [implemented(`«* First»\n${A}\n* Second\n${B}`), /Move each into a method/],
    [implemented(`${A}\n\n  «" Second»\n${B}`), /between its methods/],
    [implemented(`${A}\n${B}\n«* METHOD c.»`), /between its methods/],
  ],
  valid: [implemented(`METHOD a.\n* Inside\nENDMETHOD. " a\n* <SIGNATURE>---+\n* | Instance Public Method\n${B}`)],
  unseen: [FAR],
});
