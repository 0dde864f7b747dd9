import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { assertMarks, FILES } from '../../behavior/library.js';
import { aClass, check } from '../../harness.js';

const run = (source, files = FILES, settings = {}) => check({ kind: 'class', name: 'ZCL_A', source }, files, settings);
const ROWS = 'VALUE #( ( ) )';
const READ = `READ ENTITIES OF zr_book ENTITY book ALL FIELDS WITH ${ROWS} RESULT DATA(books).`;
const modify = (operations) => `MODIFY ENTITIES OF zr_book ENTITY book ${operations}.`;

const SOUND = [
  `${READ} DATA(id) = books[ 1 ]-%tky-%pky-%key-id. id = books[ KEY entity %data-id = id ]-id.`,
  `READ ENTITY zr_book BY \\_copies FIELDS ( shelf ) WITH VALUE #( ( %control-shelf = '01' ) ) LINK DATA(links) RESULT FINAL(copies)
     EXECUTE tally FROM ${ROWS} RESULT DATA(tallies) FAILED DATA(failed).
   DATA(days) = tallies[ 1 ]-%param-days + links[ 1 ]-target-id. ASSERT failed-copy[ 1 ]-%fail-cause = if_abap_behv=>cause-locked.`,
  `MODIFY ENTITIES OF zr_book ENTITY Book CREATE AUTO FILL CID FIELDS ( title ) WITH VALUE #( ( title = 'a' ) )
     CREATE BY \\_Copies SET FIELDS WITH VALUE #( ( %cid_ref = 'a' %target = VALUE #( ( %cid = 'b' shelf = 'A' ) ) ) )
     EXECUTE lend FROM VALUE #( ( %param-days = 3 ) ) RESULT DATA(lent) DELETE FROM ${ROWS}
     ENTITY copy UPDATE FROM VALUE #( ( %control-shelf = if_abap_behv=>mk-on ) ) MAPPED DATA(mapped) REPORTED DATA(reported).
   CLEAR: lent[ 1 ]-%param-title, mapped-copy, reported-%other, reported-note, reported-copy[ 1 ]-%path-book-%tky.`,
  modify(`EXECUTE load FROM VALUE #( ( %cid = 'a' %param-%control-days = '01' ) ) EXECUTE bind FROM ${ROWS}`),
  `MODIFY ENTITY zc_book EXECUTE borrow FROM VALUE #( ( %param-days = 1 ) ).`,
  `MODIFY ENTITY PRIVILEGED zr_note CREATE FIELDS ( id ) AUTO FILL CID WITH VALUE #( ( %is_draft = '01' ) )
     EXECUTE edit FROM VALUE #( ( %pid = '01' %param-preserve_changes = abap_true ) ).`,
  `COMMIT ENTITIES BEGIN RESPONSE OF zr_note FAILED DATA(failed) RESPONSE OF zr_book REPORTED DATA(reported).
   CONVERT KEY OF zr_note FROM failed-zr_note[ 1 ]-%pid TO DATA(key). COMMIT ENTITIES END. ROLLBACK ENTITIES.`,
  `GET PERMISSIONS ONLY INSTANCE FEATURES ENTITY zr_book FROM ${ROWS} REQUEST VALUE #( %action-lend = '01' ) RESULT DATA(may).
   CLEAR: may-instances[ 1 ]-%field-pages, may-global-%perm-%create.`,
  `SET LOCKS OF zr_book ENTITY book FROM VALUE #( ( id = '01' ) ) FAILED DATA(failed).`,
  `DATA: row TYPE STRUCTURE FOR UPDATE zr_book\\\\copy, names TYPE string_table, late TYPE RESPONSE FOR MAPPED LATE zr_note.
   SET NAMES names FROM FLAGS row. SET FLAGS row FROM NAMES names MAPPING TYPE zcopy. CLEAR late-zr_note[ 1 ]-%pre-%tmp-id.`,
  `DATA entry TYPE zr_book. DATA row TYPE STRUCTURE FOR READ RESULT zr_book. entry = row-%data. row-%data = entry.`,
];

for (const body of SOUND) {
  test(`${body.slice(0, 50)} is sound, and unverified without its behavior`, () => {
    const seen = run(aClass({ body }));
    assert.deepEqual([seen.status, seen.findings, seen.unverified], ['checked', [], []]);
    const alone = run(aClass({ body }), {});
    assert.deepEqual([alone.status, alone.findings], ['checked', []]);
    assert.notDeepEqual(alone.unverified, []);
  });
}

test('an entity may be mapped to a type that is not seen', () => {
  const body = `${READ} DATA rows TYPE zunseen_rows. rows = CORRESPONDING #( books MAPPING FROM ENTITY ).`;
  assert.deepEqual(
    run(aClass({ body })).findings.filter(({ type }) => type === 'E'),
    [],
  );
});

test('the indicators of a mapped row are those of its entity, not of the table', () => {
  const body = `DATA rows TYPE TABLE FOR UPDATE zr_book.
    UPDATE zbook FROM TABLE @rows INDICATORS SET STRUCTURE %control MAPPING FROM ENTITY.`;
  assert.deepEqual(run(aClass({ body })).findings, []);
});

test('SET LOCKS needs an entity with a lock, also through a projection', () => {
  const files = { ...FILES, 'zr_book.bdef.asbdef': 'unmanaged; define behavior for ZR_Book { update; }' };
  for (const entity of ['zr_book', 'zc_book']) {
    const source = aClass({ body: `SET LOCKS ENTITY §${entity} FROM ${ROWS}.` });
    assertMarks(source, (text) => run(text, files), 'unknown_operation', /no "lock master"/);
    assert.deepEqual(run(source.replace('§', '')).findings, []);
  }
});

test('a row with a string field converts to no other derived type', () => {
  const files = {
    ...FILES,
    'zbook.tabl.astabl': FILES['zbook.tabl.astabl'].replace('abap.char(40)', 'abap.string(0)'),
  };
  const body =
    'DATA: row TYPE STRUCTURE FOR READ RESULT zr_book, keys TYPE TABLE FOR FAILED LATE zr_book. APPEND §row TO keys.';
  assertMarks(aClass({ body }), (text) => run(text, files), 'derived_type_mismatch', /CORRESPONDING/);
});

test('the dynamic forms are read', () => {
  const body = `DATA operations TYPE zoperations. READ ENTITIES OPERATIONS operations FAILED DATA(failed).
    MODIFY ENTITIES OPERATIONS operations FAILED failed. GET PERMISSIONS ONLY (operations) OPERATIONS operations.
    SET LOCKS operations. COMMIT ENTITIES IN SIMULATION MODE RESPONSES OF operations REPORTED failed.`;
  assert.deepEqual(run(aClass({ body })).findings, []);
});

for (const [rule, body, message, type] of [
  ['syntax', modify(`CREATE §FEILDS ( title ) WITH ${ROWS}`), /Did you mean FIELDS/],
  ['unknown_operation', `MODIFY ENTITY IN LOCAL MODE zr_copy CREATE BY \\§_Book FROM ${ROWS}.`, /cannot create/],
  ['stray_comma', modify(`CREATE FIELDS ( title§, pages ) WITH ${ROWS}`), /comma/],
  ['syntax', modify(`DELETE §FIELDS ( id ) WITH ${ROWS}`), /Expected FROM/],
  ['syntax', 'READ ENTITIES §utter garbage here.', /Expected OF/],
  ['syntax', READ.replace(/\.$/, ' §MAPPED DATA(mapped).'), /cannot stand here/],
  ['entity_path', modify(`CREATE BY §_copies FROM ${ROWS}`), /backslash/],
  ['entity_path', 'DATA rows TYPE TABLE FOR ACTION IMPORT §zr_book.', /entity~name/],
  ['derived_type', 'DATA rows TYPE §TABLE FOR PERMISSIONS REQUEST zr_book.', /STRUCTURE FOR/],
  [
    'permission_keys',
    `GET PERMISSIONS ONLY GLOBAL ENTITY zr_book §FROM ${ROWS} REQUEST VALUE #( ) RESULT DATA(r).`,
    /Leave FROM out/,
  ],
  ['unknown_object', READ.replace('zr_book', '§zr_boook'), /Did you mean zr_book/],
  ['no_behavior', 'DATA rows TYPE TABLE FOR UPDATE §zr_plain.', /No behavior/],
  ['alias_misplaced', 'DATA rows TYPE TABLE FOR UPDATE §volume.', /Write zi_book/],
  ['field_selection', modify(`EXECUTE lend §FIELDS ( days ) WITH ${ROWS}`), /Write FROM/],
  ['root_entity_needed', READ.replace('zr_book', '§zr_copy'), /Write zr_book/],
  ['unknown_entity', READ.replace('ENTITY book', 'ENTITY §boook'), /Did you mean book/],
  ['unknown_field', modify(`CREATE BY \\_copies FIELDS ( §title ) WITH ${ROWS}`), /ZR_COPY has no field/],
  ['readonly_field', modify(`CREATE FIELDS ( title §state ) WITH ${ROWS}`), /IN LOCAL MODE/],
  ['readonly_field', modify(`UPDATE FIELDS ( §title ) WITH ${ROWS}`), /readonly:update/],
  ['readonly_field', `MODIFY ENTITY zc_book CREATE FIELDS ( §state ) WITH ${ROWS}.`, /readonly/],
  ['stated_twice', modify(`DELETE FROM ${ROWS} §DELETE FROM ${ROWS}`), /twice/],
  ['unknown_operation', `MODIFY ENTITY zr_copy §DELETE FROM ${ROWS}.`, /no operation delete/],
  ['unknown_operation', modify(`EXECUTE §tally FROM ${ROWS}`), /It is a function/],
  ['unknown_operation', `MODIFY ENTITY zc_book EXECUTE §lend FROM ${ROWS}.`, /no action/],
  ['unknown_operation', READ.replace('ALL', 'BY \\§_note ALL'), /no association/],
  ['unknown_operation', 'DATA rows TYPE TABLE FOR CREATE zr_copy\\§_book.', /cannot create/],
  ['no_result', modify(`EXECUTE shelve FROM ${ROWS} RESULT §DATA(r)`), /without a result/],
  ['no_privileged_mode', 'READ ENTITY §PRIVILEGED zc_book FROM VALUE #( ) RESULT DATA(r).', /with privileged mode/],
  ['unknown_component', 'MODIFY ENTITY zr_note EXECUTE edit FROM VALUE #( ( §%tky = VALUE #( ) ) ).', /no component/],
  ['unknown_component', `MODIFY ENTITY zr_note EXECUTE discard FROM VALUE #( ( §%is_draft = '01' ) ).`, /no component/],
  ['derived_type', 'DATA keys TYPE TABLE FOR VALIDATION §zr_book~named.', /Only the behavior pool/],
  ['derived_type', 'DATA tree TYPE STRUCTURE FOR HIERARCHY §zr_book.', /with hierarchy/],
  ['derived_type_mismatch', `DATA r TYPE TABLE OF zr_book. ${modify(`EXECUTE lend FROM ${ROWS} RESULT §r`)}`, /inline/],
  ['root_entity_needed', 'DATA failed TYPE RESPONSE FOR FAILED §zr_copy.', /Write zr_book/],
  ['unknown_table_key', `${READ} LOOP AT books INTO DATA(book) USING KEY §draft. ENDLOOP.`, /entity, id/],
  [
    'derived_type_mismatch',
    'DATA: rows TYPE TABLE FOR UPDATE zr_copy, flat TYPE TABLE OF zcopy. flat = §rows.',
    /by name/,
  ],
  [
    'entity_mapping',
    `${READ} DATA rows TYPE TABLE OF zcopy. rows = §CORRESPONDING #( books MAPPING FROM ENTITY USING CONTROL ).`,
    /%control/,
  ],
  [
    'entity_mapping',
    `${READ} DATA rows TYPE TABLE OF zbook. rows = §CORRESPONDING #( books MAPPING TO ENTITY ).`,
    /Write MAPPING FROM/,
  ],
  ['permission_keys', 'GET PERMISSIONS ONLY INSTANCE ENTITY zr_book §REQUEST VALUE #( ) RESULT DATA(r).', /with FROM/],
  [
    'derived_type_mismatch',
    'DATA: row TYPE zbook, names TYPE abp_field_name_tab. SET FLAGS §row FROM NAMES names.',
    /%control/,
  ],
  ['no_behavior', '§READ ENTITY za_loan FROM VALUE #( ) RESULT DATA(loans).', /abstract/],
  ['eml_misplaced', '§SET ENTITIES OF zr_book BLOCKED.', /Only a behavior pool/],
  ['unknown_component', modify(`CREATE FROM VALUE #( ( §%cid_ref = 'a' ) )`), /no component/],
  ['unknown_component', modify(`UPDATE FROM VALUE #( ( §%is_draft = '01' ) )`), /no component/],
  ['unknown_component', modify(`EXECUTE lend FROM VALUE #( ( %param-§weeks = 1 ) )`), /no component/],
  ['unknown_component', `${READ} CLEAR books[ 1 ]-§titel.`, /Did you mean title/],
  ['unknown_component', `${modify(`DELETE FROM ${ROWS} FAILED DATA(failed)`)} CLEAR failed-§zr_book.`, /no component/],
  ['derived_type_mismatch', `${READ} ${modify('UPDATE FROM §books')}`, /read result book.*update book.*CORRESPONDING/],
  ['derived_type_mismatch', `DATA rows TYPE TABLE FOR CREATE zr_book. ${modify('UPDATE FROM §rows')}`, /create book/],
  ['derived_type_mismatch', modify('DELETE FROM §iv_count'), /is i, but/],
  [
    'derived_type_mismatch',
    `DATA r TYPE RESPONSE FOR REPORTED zr_book. ${modify(`DELETE FROM ${ROWS} FAILED §r`)}`,
    /inline/,
  ],
  ['derived_type_mismatch', `${READ} DATA rows TYPE TABLE FOR UPDATE zr_book. rows = §books.`, /CORRESPONDING/],
  ['eml_misplaced', `§RAISE ENTITY EVENT zr_book~lent FROM ${ROWS}.`, /behavior pool/],
  ['eml_misplaced', READ.replace('ENTITY', '§IN LOCAL MODE ENTITY'), /behavior pool/, 'W'],
  ['derived_type', 'DATA rows TYPE TABLE FOR CHANGE §zr_book.', /behavior pool/],
  ['unknown_field', modify(`EXECUTE load FIELDS ( §weeks ) WITH ${ROWS}`), /parameter of "load"/],
  ['field_selection', modify(`EXECUTE shelve §AUTO FILL CID WITH ${ROWS}`), /no %cid/],
  ['eml_misplaced', `${READ} §CONVERT KEY OF zr_book FROM books[ 1 ]-id TO DATA(key).`, /no late numbering/],
  [
    'entity_mapping',
    'DATA rows TYPE TABLE OF zbook. MODIFY zbook FROM TABLE @§rows MAPPING FROM ENTITY.',
    /FOR CREATE/,
  ],
  ['internal_operation', modify(`EXECUTE §tidy FROM ${ROWS}`), /internal/, 'W'],
]) {
  test(`${rule}: ${body.slice(Math.max(body.indexOf('§') - 20, 0))}`, () => {
    assertMarks(aClass({ body }), (source) => run(source, FILES, { completeNamespaces: ['Z'] }), rule, message, type);
  });
}

test('whichever word is dropped from a statement, the check ends and skips nothing', () => {
  const property = fc.property(fc.constantFrom(...SOUND), fc.nat(), (text, at) => {
    const words = text.split(' ');
    return run(aClass({ body: words.toSpliced(at % words.length, 1).join(' ') })).status === 'checked';
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('a child has %pidparent, %element has %assoc, and a deep parameter leaves an event its %key', () => {
  const behavior = FILES['zr_book.bdef.asbdef'].replace('lent parameter', 'lent deep parameter');
  const files = { ...FILES, 'zr_book.bdef.asbdef': behavior.replaceAll(/^(?=lock )/gm, 'late numbering ') };
  const body = `DATA: copy TYPE STRUCTURE FOR READ RESULT zr_copy, told TYPE STRUCTURE FOR REPORTED zr_book,
    lent TYPE STRUCTURE FOR EVENT zr_book~lent.
    CLEAR: copy-%pidparent, told-%element-%assoc-_copies, told-%element-_copies, lent-%key-id, lent-%param-days.`;
  assert.deepEqual(run(aClass({ body }), files).findings, []);
});

test('members in front of the first section of a saver are only a warning', () => {
  const source = `REPORT zp. CLASS saver DEFINITION INHERITING FROM cl_abap_behavior_saver.
    §TYPES count TYPE i. PROTECTED SECTION. ENDCLASS.`;
  const checkProgram = (text) => check({ kind: 'program', name: 'ZP', source: text });
  assertMarks(source, checkProgram, 'misplaced_statement', /in a section/, 'W');
});

test('a parameter takes a derived type only where it has the same one', () => {
  const withType = (type) =>
    aClass({
      members: `TYPES formal TYPE ${type}. METHODS take CHANGING value TYPE formal.`,
      methods: 'METHOD take. ENDMETHOD.',
      body: `${modify(`DELETE FROM ${ROWS} REPORTED DATA(reported)`)} take( CHANGING value = §reported-book ).`,
    });
  assert.deepEqual(run(withType('TABLE FOR REPORTED zr_book').replace('§', '')).findings, []);
  for (const type of ['TABLE FOR REPORTED LATE zr_book', 'STANDARD TABLE OF zr_book WITH EMPTY KEY'])
    assertMarks(withType(type), run, 'derived_type_mismatch', /parameter "value"/);
});

test('WITH CHANGES gives %chg, and statements know their release', () => {
  const body = `${READ.replace('ALL', '§WITH CHANGES ALL')} ASSERT books[ 1 ]-%chg = if_abap_behv=>cop-update.`;
  assert.deepEqual(run(aClass({ body: body.replace('§', '') })).findings, []);
  const on = (release) => (source) => run(source, FILES, { language: { release } });
  assertMarks(aClass({ body }), on(758), 'later_release', /needs 8.16/);
  assertMarks(aClass({ body: modify(`CREATE §AUTO FILL CID WITH ${ROWS}`) }), on(755), 'later_release', /needs 7.56/);
});
