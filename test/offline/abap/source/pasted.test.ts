// Source as people paste and save it gives the clean form's result, or one message that names the cause.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { aClass, assertFails, assertPasses, check, checkClass } from '../../harness.js';

const checkSource = (source) => check({ kind: 'class', name: 'ZCL_A', source });
const checkProgram = (body, files?) => check({ kind: 'program', name: 'ZP', source: `REPORT zp.\n${body}` }, files);
const POOL = 'ZCL_A'.padEnd(30, '=');
const LOCAL = 'CLASS lcl DEFINITION. ENDCLASS. CLASS lcl IMPLEMENTATION. ENDCLASS.';
const FORMS = {
  'a trailing Ctrl-Z': (source) => `${source}\x1a`,
  'DEFINITION DEFERRED first': (source) =>
    `CLASS lcl DEFINITION DEFERRED.\nCLASS zcl_a DEFINITION DEFERRED PUBLIC.\n${source}`,
  'a class pool': (source) =>
    `CLASS-POOL MESSAGE-ID zz.\n*"* class pool\nINCLUDE ${POOL}CCDEF.\nINCLUDE ${POOL}CCMAC.\n${source}`,
  'a class pool with its local classes': (source) => `class-pool .\nTYPES ty TYPE i.\n${LOCAL}\n${source}`,
};

for (const [name, dress] of Object.entries(FORMS)) {
  test(`${name} changes nothing`, () => {
    assertPasses(checkSource(dress(aClass())));
    assertFails(checkSource(dress(aClass({ body: 'CLEAR lv_none.' }))), 'lv_none', /not declared/);
  });
}

test('the frame of a class pool is named as such', () => {
  const frame = `class-pool .\ninclude ${POOL}ccdef.\ninclude ${POOL}cu.\ninclude ${POOL}co.\ninclude ${POOL}ci.\nendclass.
class ZCL_A implementation.\n  include methods.\nendclass.`;
  const { status, statusText, findings } = checkSource(frame);
  assert.deepEqual([status, findings], ['not_checked', []]);
  assert.match(statusText, /only the frame/);
});

test('characters that only look like blanks, quotes and dashes give one message', () => {
  const source = aClass({ body: "DATA lv_text TYPE string.\nlv_text = 'a b. c' && 'd'.\nlv_text = sy-uname && 12." });
  assertFails(checkSource(source.replaceAll(' ', '\u00a0')), 'CLASS', /U\+00A0/);
  assertFails(checkSource(source.replace(/_te|1(?=2)|\n/g, '$&\u200b')), undefined, /U\+200B/);
  assertFails(checkSource(source.replace(/'([^']*)'/g, '\u2018$1\u2019')), 'a b', /U\+2018/);
  assertFails(checkSource(source.replace(/'([^']*)'/g, '\u201c$1\u201d')), 'a b', /U\+201C/);
  assertFails(checkSource(source.replace('-', '\u2013')), 'uname', /U\+2013/);
  assertPasses(checkClass({ body: "DATA(text) = '\u00a0\u2018\u200b'. \" \u201c\u00a0" }));
});

test('database code is said not to be read, and what follows it is', () => {
  const native = "EXEC SQL.\n  SELECT 'a' FROM dual\n* ENDEXEC.\nENDEXEC.\n";
  assertPasses(checkProgram(native));
  assert.match(checkProgram(native + native).notes.join(), /was not read: behind line 2 and in 1 more/);
  assertFails(checkProgram(`${native}CLEAR lv_none.`), 'lv_none', /not declared/);
  assertFails(checkProgram('EXEC SQL.\nCLEAR lv_none.'), 'EXEC', /ENDEXEC is missing/);
  const methods =
    'METHOD db BY DATABASE PROCEDURE FOR HDB LANGUAGE SQLSCRIPT.\n-- ENDMETHOD.\nselect 1 from dummy;\nENDMETHOD.';
  const report = checkClass({ members: 'INTERFACES if_amdp_marker_hdb. METHODS db.', methods });
  assertPasses(report);
  assert.match(report.notes.join(), /AMDP .* not read/);
});

test('the macros of a type pool in the workspace expand', () => {
  const files = { 'zabc.type.abap': 'TYPE-POOL zabc.\nDEFINE zabc_declare.\nDATA &1 TYPE i.\nEND-OF-DEFINITION.' };
  assertFails(checkProgram('zabc_declare lv_a.\nlv_a = lv_none.', files), 'lv_none', /lv_none.* not declared/);
});

test('the macros of an unseen include may look like keywords, and open procedures', () => {
  const method = 'begin_method m changing container.\nDATA lv_a TYPE i.\nend_method.\n';
  assertPasses(checkProgram(`INCLUDE <object>.\n${method}${method}`));
  assertFails(checkProgram('INCLUDE <object>.\nCLAER sy-subrc.'), 'CLAER', /CLEAR/);
});

test('without its XML, a program with GET or NODES may use the selections of a logical database', () => {
  for (const use of ['NODES spfli.', 'GET spfli LATE.']) {
    const report = checkProgram(`INITIALIZATION.\nCLEAR carrid.\n${use}`);
    assertPasses(report);
    assert.match(report.unverified.join(), /logical database/i);
  }
  assertFails(checkProgram('GET TIME.\nCLEAR carrid.'), 'carrid', /not declared/);
});

test('a macro may be named like a comment of another language, and begin a statement with *&1', () => {
  assertPasses(checkProgram('DATA n TYPE i.\nDEFINE --.\n &1 = &1 - 1.\nEND-OF-DEFINITION.\n-- n.'));
  const starred = 'TABLES *t100.\nDEFINE m.\n *&1 = &2.\nEND-OF-DEFINITION.\nm t100 lv_none.';
  assertFails(checkProgram(starred), 'lv_none', /not declared/);
});

test('a function module may be kept under the name of its include', () => {
  const files = {
    'zg.fugr.saplzg.abap': 'FUNCTION-POOL zg.\nINCLUDE lzguxx.',
    'zg.fugr.lzgu01.abap': 'FUNCTION z_one.\nCLAER sy-subrc.\nENDFUNCTION.',
  };
  assertFails(check({ kind: 'function_group', name: 'ZG' }, files), 'CLAER', /CLEAR/);
});
