import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertMarks, FILES } from '../../behavior/library.js';
import { assertPasses, check, findingsOf } from '../../harness.js';

const HANDLER = 'cl_abap_behavior_handler';
const SAVER = 'cl_abap_behavior_saver';

/** The local classes of a pool with one method. */
function pool(method, body = '', parent = HANDLER) {
  return `CLASS lcl DEFINITION INHERITING FROM ${parent}.
  ${parent === SAVER ? 'PROTECTED' : 'PRIVATE'} SECTION.
    METHODS ${method}.
ENDCLASS.
CLASS lcl IMPLEMENTATION.
  METHOD ${/\w+/.exec(method)}.
    ${body}
  ENDMETHOD.
ENDCLASS.`;
}

/** These pools are cut down to one method, so what they lack is left out unless it is asked for. */
function run(locals, root = 'zr_book', files = FILES, isWhole = false) {
  const name = { zr_book: 'zbp_book', zr_note: 'zbp_note', zx_book: 'zbp_more' }[root];
  const main = `CLASS ${name} DEFINITION PUBLIC ABSTRACT FINAL FOR BEHAVIOR OF ${root}.\nENDCLASS.\nCLASS ${name} IMPLEMENTATION.\nENDCLASS.`;
  const report = check(
    { kind: 'class', name: name.toUpperCase() },
    { ...files, [`${name}.clas.abap`]: main, [`${name}.clas.locals_imp.abap`]: locals },
  );
  const findings = report.findings.filter(({ rule }) => isWhole || !/^(handler_missing|saver_incomplete)$/.test(rule));
  return { ...report, findings };
}

const LEND = 'm FOR MODIFY IMPORTING keys FOR ACTION book~lend RESULT result';
const NAMED = 'm FOR VALIDATE ON SAVE IMPORTING keys FOR book~named';
const OPEN = 'm FOR DETERMINE ON MODIFY keys FOR book~open';
const FEATURES = 'm FOR INSTANCE FEATURES IMPORTING keys REQUEST asked FOR book RESULT result';
const GLOBAL = 'm FOR GLOBAL AUTHORIZATION REQUEST asked FOR book RESULT result';
const DELETE = 'MODIFY ENTITIES OF zr_book IN LOCAL MODE ENTITY copy DELETE FROM VALUE #( ).';

for (const [locals, root] of [
  [
    pool(
      LEND,
      `MODIFY ENTITIES OF zr_book IN LOCAL MODE ENTITY book UPDATE FIELDS ( state ) WITH CORRESPONDING #( keys ) FAILED failed.
       READ ENTITIES OF zr_book IN LOCAL MODE ENTITY book ALL FIELDS WITH CORRESPONDING #( keys ) RESULT DATA(books).
       result = VALUE #( FOR b IN books ( %tky = b-%tky %param = b ) ). CLEAR mapped-copy. ${DELETE}`,
    ),
  ],
  [
    pool(
      NAMED,
      `APPEND VALUE #( %element-title = '01' %state_area = 'A' %msg = new_message_with_text( 'a' ) ) TO reported-book.`,
    ),
  ],
  [pool(FEATURES, `result = VALUE #( ( %features-%action-lend = asked-%delete %field-pages = fc-read_only ) ).`)],
  [pool(GLOBAL, 'result-%create = asked-%action-shelve.')],
  [pool('m FOR PRECHECK IMPORTING REFERENCE(rows) FOR UPDATE book CHANGING failed TYPE data', 'CLEAR failed-book.')],
  [
    pool(
      'save_modified REDEFINITION',
      'RAISE ENTITY EVENT zr_book~lent FROM VALUE #( FOR b IN create-book ( %key = b-%key days = 1 ) ).',
      SAVER,
    ),
  ],
  [pool('m FOR MODIFY rows FOR CREATE zr_note', 'mapped-zr_note = CORRESPONDING #( rows ).'), 'zr_note'],
  [pool('adjust_numbers REDEFINITION', 'CLEAR mapped-zr_note[ 1 ]-%pid.', SAVER), 'zr_note'],
  [pool('m FOR VALIDATE ON SAVE keys FOR volume~titled', 'CLEAR failed-volume.'), 'zx_book'],
  [pool('m FOR ENTITY EVENT rows FOR book~lent', 'ASSERT rows[ 1 ]-days > 0.', 'cl_abap_behavior_event_handler')],
]) {
  test(`${/METHODS.*/.exec(locals)} is sound, and unverified without its behavior`, () => {
    const seen = run(locals, root);
    assert.deepEqual([seen.status, seen.findings, seen.unverified], ['checked', [], []]);
    const alone = run(locals, root, {});
    assert.deepEqual([alone.status, alone.findings], ['checked', []]);
    assert.notDeepEqual(alone.unverified, []);
  });
}

for (const [rule, locals, message] of [
  ['unknown_entity', pool(NAMED.replace('book', '§boook')), /Did you mean book/],
  ['unknown_operation', pool(LEND.replace('lend', '§land')), /Did you mean lend/],
  ['unknown_operation', pool(NAMED.replace('named', '§open')), /It is a determination/],
  ['no_result', pool('m FOR MODIFY keys FOR ACTION book~shelve RESULT §result'), /without a result/],
  ['handler_not_defined', pool('m FOR DETERMINE ON SAVE keys FOR §book~open'), /"on save"/],
  ['handler_not_defined', pool(FEATURES.replace('book', '§copy')), /features : instance/],
  ['handler_not_defined', pool('m FOR AUTHORIZATION keys REQUEST r FOR §book RESULT result'), /master \( instance \)/],
  ['handler_not_defined', pool('m FOR MODIFY rows FOR UPDATE §book'), /"unmanaged"/],
  ['handler_not_defined', pool('m FOR PRECHECK rows FOR CREATE §book'), /precheck/],
  ['handler_not_defined', pool('m FOR NUMBERING rows FOR CREATE §book'), /early numbering/],
  ['handler_not_defined', pool('m FOR LOCK keys FOR LOCK §book'), /lock master unmanaged/],
  ['implemented_twice', pool(`${NAMED} more FOR §book~named`), /already/],
  ['handler_misplaced', pool(NAMED.replace('VALIDATE', '§VALIDATE'), '', 'object'), /inherits from/],
  ['handler_signature', pool(NAMED.replace('VALIDATE', '§VALIDATION')), /Write FOR VALIDATE ON/],
  ['handler_signature', pool(`${NAMED} §RAISING cx_static_check`), /RAISING/],
  ['handler_signature', pool(NAMED.replace('keys', '§VALUE(keys)')), /by reference/],
  ['handler_signature', pool('m FOR MODIFY keys FOR ACTION §book~lend'), /Add RESULT/],
  ['saver_not_defined', pool('§adjust_numbers REDEFINITION', '', SAVER), /late numbering/],
  ['undeclared_name', pool(OPEN, 'CLEAR §failed.'), /not declared/],
  ['undeclared_name', pool(NAMED, 'CLEAR §mapped.'), /not declared/],
  ['unknown_component', pool(FEATURES, 'CLEAR result[ 1 ]-%action-§shelve.'), /no component/],
  ['unknown_component', pool(NAMED, `APPEND VALUE #( §%msg = VALUE #( ) ) TO failed-book.`), /no component/],
  [
    'unknown_component',
    pool('save_modified REDEFINITION', 'ASSERT delete-book[ 1 ]-§title = 1.', SAVER),
    /no component/,
  ],
  ['alias_misplaced', pool(LEND, DELETE.replace('zr_book', '§book')), /Write zr_book/],
  ['derived_type_mismatch', pool(OPEN, DELETE.replace('.', ' REPORTED §reported.')), /reported late/],
  ['cannot_instantiate', pool(LEND, 'DATA(other) = NEW §lcl( ).'), /FOR TESTING/],
  ['saver_not_defined', pool('§finalize REDEFINITION', '', SAVER), /"unmanaged"/],
  ['saver_not_defined', pool('§cleanup REDEFINITION', '', SAVER), /"and cleanup"/],
  ['undeclared_name', pool('save_modified REDEFINITION', 'CLEAR §failed.', SAVER), /not declared/],
  ['unknown_component', pool('save_modified REDEFINITION', 'ASSERT create-§copy IS INITIAL.', SAVER), /no component/],
  ['unknown_component', pool('save_modified REDEFINITION', 'DATA(k) = update-book[ 1 ]-§%tky.', SAVER), /no component/],
  ['unknown_component', pool(GLOBAL, 'CLEAR result-%action-§tidy.'), /no component/],
  ['alias_misplaced', pool(LEND, 'DATA rows TYPE TABLE FOR UPDATE §book.'), /Write zr_book/],
  ['no_result', pool(LEND.replace('RESULT', 'REQUEST §asked RESULT')), /result selective/],
  ['handler_not_defined', pool('m FOR READ keys FOR READ §book\\_copies FULL f RESULT r LINK l'), /"unmanaged"/],
  ['eml_misplaced', pool(LEND, 'MODIFY §AUGMENTING ENTITY zr_book DELETE FROM VALUE #( ).'), /projection/],
  ['commit_in_behavior_pool', pool(LEND, '§COMMIT ENTITIES.'), /framework/],
  ['commit_in_behavior_pool', pool(LEND, '§ROLLBACK WORK.'), /framework/],
  ['eml_misplaced', pool(LEND, '§SET ENTITIES OF zr_note BLOCKED.'), /pool of ZR_NOTE/],
  ['eml_misplaced', pool(NAMED, `§${DELETE}`), /cannot modify/],
  ['eml_misplaced', pool('save_modified REDEFINITION', `§${DELETE}`, SAVER), /cannot modify/],
]) {
  test(`${rule}: ${/.*§.*/.exec(locals)[0].trim()}`, () => assertMarks(locals, run, rule, message));
}

test('a handler needs a behavior pool', () => {
  const main = 'CLASS zbp DEFINITION PUBLIC.\nENDCLASS.\nCLASS zbp IMPLEMENTATION.\nENDCLASS.';
  const alone = (locals) =>
    check({ kind: 'class', name: 'ZBP' }, { 'zbp.clas.abap': main, 'zbp.clas.locals_imp.abap': locals });
  assertMarks(pool(NAMED).replace('lcl', '§lcl'), alone, 'handler_misplaced', /FOR BEHAVIOR OF/);
});

function checkPoolOfBook(name, definition, body) {
  const files = {
    ...FILES,
    [`${name}.clas.abap`]: `CLASS ${name} DEFINITION PUBLIC ABSTRACT FINAL FOR BEHAVIOR OF zr_book. ENDCLASS.
      CLASS ${name} IMPLEMENTATION. ENDCLASS.`,
    [`${name}.clas.locals_imp.abap`]: `CLASS handler DEFINITION INHERITING FROM cl_abap_behavior_handler.
      PRIVATE SECTION. METHODS run ${definition}. ENDCLASS.
      CLASS handler IMPLEMENTATION. METHOD run. ${body} ENDMETHOD. ENDCLASS.`,
  };
  return check({ kind: 'class', name: name.toUpperCase() }, files);
}

test('the pool of an extension that states the base names entities as the interface does', () => {
  assertPasses(checkPoolOfBook('zbp_more', 'FOR MODIFY IMPORTING keys FOR ACTION volume~bind', 'CLEAR failed-volume.'));
});

test('in the obsolete form of a validation, FAILED may be a table', () => {
  const body = 'APPEND INITIAL LINE TO failed.';
  assertPasses(checkPoolOfBook('zbp_book', 'FOR VALIDATION book~named IMPORTING keys FOR book', body));
});

for (const [rule, locals, message] of [
  ['handler_misplaced', pool(NAMED.replace('VALIDATE', '§VALIDATE')).replace('PRIVATE', 'PUBLIC'), /PRIVATE/],
  ['derived_type_mismatch', pool(LEND, 'result = VALUE #( FOR k IN keys ( %tky = §k-%key ) ).'), /%key and %tky/],
  ['illegal_in_handler', pool(LEND, "§CALL FUNCTION 'Z_POST' IN UPDATE TASK."), /in the saver/],
  [
    'eml_misplaced',
    pool(LEND, 'READ ENTITY §IN LOCAL MODE zr_note FROM VALUE #( ) RESULT DATA(notes).'),
    /own business/,
  ],
]) {
  test(`${rule} warns: ${message}`, () => assertMarks(locals, run, rule, message, 'W'));
}

test('a pool is told which handlers it lacks, and its saver which methods', () => {
  const texts = (locals, root) =>
    run(locals, root, FILES, true)
      .findings.map(({ type, text }) => `${type} ${text}`)
      .join('\n');
  const book = texts(pool(LEND), 'zr_book');
  for (const part of [
    'PRECHECK … UPDATE Book;',
    'INSTANCE FEATURES Book;',
    'FUNCTION Book~tally',
    'ON SAVE Copy~placed',
    'should redefine save_modified',
  ])
    assert.ok(book.includes(part), `${part} in ${book}`);
  assert.doesNotMatch(book, /^E|~lend|~bind|~recheck|CREATE/m);
  assert.match(
    texts(pool('m FOR MODIFY rows FOR CREATE zr_note'), 'zr_note'),
    /: FOR INSTANCE AUTHORIZATION ZR_Note; FOR LOCK ZR_Note; FOR READ ZR_Note\./,
  );
  assert.match(
    texts(pool('adjust_numbers REDEFINITION', '', SAVER), 'zr_note'),
    /^E The saver must redefine save for/m,
  );
});

test('only the class that the behavior definition names implements an entity', () => {
  const files = { ...FILES, 'zr_note.bdef.asbdef': FILES['zr_note.bdef.asbdef'].replace('zbp_note', 'zbp_other') };
  const { findings } = run(pool('m FOR MODIFY rows FOR CREATE zr_note'), 'zr_note', files);
  assert.match(findings[0].text, /implemented in zbp_other, not here/);
});

test('Edit has feature control as long as it is not declared', () => {
  const implicit = FILES['zr_note.bdef.asbdef'].replace('strict ( 2 );', '').replace('draft action Edit;', '');
  const locals = pool(FEATURES.replace('book', 'zr_note'), 'CLEAR result[ 1 ]-%action-edit.');
  assert.deepEqual(run(locals, 'zr_note', { ...FILES, 'zr_note.bdef.asbdef': implicit }).findings, []);
  assert.equal(run(locals, 'zr_note').findings[0].rule, 'handler_not_defined');
});

test('a pool disables only the contexts of its behavior definition', () => {
  const disabling = (name) =>
    pool(
      'm FOR MODIFY rows FOR CREATE zr_note',
      `AUTHORITY-CHECK DISABLE BEGIN CONTEXT ${name}. AUTHORITY-CHECK DISABLE END.`,
    );
  assertPasses(run(disabling('zr_note~quiet'), 'zr_note'));
  assertMarks(disabling('§zr_note~loud'), (locals) => run(locals, 'zr_note'), 'unknown_context', /no such/);
});

test('a saver that modifies another business object is warned of', () => {
  const report = run(pool('save_modified REDEFINITION', 'MODIFY ENTITY zr_note CREATE FROM VALUE #( ).', SAVER));
  assert.deepEqual(findingsOf(report), ['W eml_misplaced']);
});
