import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertPasses } from '../harness.js';
import { assertMarks, BEHAVIORS, checkBehavior, DEFINITIONS, FILES } from './library.js';

const COMPLETE = { completeNamespaces: ['Z'] };

for (const [name, source] of Object.entries(BEHAVIORS)) {
  test(`${name} is sound, and only its pool is unverified`, () => {
    const { findings, coverage, unverified } = checkBehavior(name, source);
    const pools = source.match(/zbp_\w+/g) ?? [];
    assert.deepEqual([findings, coverage, unverified], [[], 'semantics', pools.map((each) => each.toUpperCase())]);
  });

  test(`${name} is unverified, not wrong, when its entities or its base are not seen`, () => {
    const alone = checkBehavior(name, source, {});
    assertPasses(alone);
    assert.ok(alone.unverified.some((each) => !each.startsWith('ZBP')));
    assertPasses(checkBehavior(name, source, DEFINITIONS));
  });
}

/** The rule, the source, what is replaced by what, the message, and what is marked unless the new text has the mark. */
const MISTAKES = [
  ['name_differs', 'za_loan', /define.*/, '', /named after its root/, 'abstract'],
  [
    'composition_tree',
    'zr_book',
    /$/,
    '\ndefine behavior for §ZR_Plain persistent table zbook lock dependent authorization dependent { }',
    /no composition/,
  ],
  ['duplicate_name', 'zc_book', 'alias Copy', 'alias §Book', /alias "Book" occurs twice/],
  ['duplicate_name', 'zr_book', 'action shelve', 'action shelve; action §Lend', /occurs twice/],
  ['duplicate_name', 'zr_book', 'Title = name;', 'Title = name; §Title = state;', /mapped field/],
  ['strict_mode', 'zr_book', 'strict ( 2 );\nextensible;', 'extensible;\n§strict;', /second statement/],
  ['strict_mode', 'za_loan', 'abstract', '§implementation abstract', /Leave it out/],
  ['strict_mode', 'zr_book', 'Id, Book', 'Id', /readonly \) book/, 'ZR_Copy alias'],
  ['strict_mode', 'zr_book', 'order [1]', 'order parameter §$self [1]', /\$self/],
  ['not_extensible', 'zx_book', 'ZI_Book', '§ZC_Book', /does not say "extensible"/],
  ['behavior_pool', 'zr_note', /unmanaged.*/, '§unmanaged;', /implementation in class/],
  ['unknown_context', 'zr_note', 'disabling Quiet', 'disabling §Quite', /not defined here/],
  ['wrong_implementation_type', 'zc_book', 'use create', '§create', /Write "use"/],
  ['wrong_implementation_type', 'zr_book', '  create;', '  §use create;', /"managed"/],
  ['wrong_implementation_type', 'zr_note', 'draft table', '§persistent table zbook draft table', /only in "managed"/],
  ['persistent_table', 'zr_book', 'persistent table zcopy', '', /needs "persistent table/, 'ZR_Copy alias'],
  ['persistent_table', 'zr_book', 'zbook\nwith additional', '§zbook\nwith unmanaged', /no persistent table/],
  ['not_a_database_table', 'zr_book', 'table zcopy', 'table §ZR_Plain', /view entity/],
  ['unknown_object', 'zr_book', 'table zcopy', 'table §zcopi', /Did you mean zcopy/],
  ['unknown_object', 'zr_book', 'lend parameter ZA_Loan', 'lend parameter §ZA_Nothing', /does not exist/],
  ['master_or_dependent', 'zr_book', 'authorization master ( global )', '', /In strict mode/, 'ZR_Book alias'],
  ['master_or_dependent', 'zr_book', 'lock dependent by _Book', '§lock master', /Only the root/],
  ['master_or_dependent', 'zr_book', 'etag master Changed', '§etag dependent', /nothing to depend on/],
  ['association_missing', 'zr_book', 'association _Book;', '', /association _book;/, 'ZR_Copy alias'],
  ['unknown_association', 'zr_book', 'lock dependent by _Book', 'lock dependent by §_Boook', /Did you mean _book/],
  ['unknown_association', 'zr_book', 'field _Copies', 'field §_Copy', /no association/],
  ['create_by_association', 'zr_book', 'association _Book;', 'association _Book { §create; }', /parent/],
  ['create_by_association', 'zr_book', '  update;\n', '  §create;\n', /through its parent/],
  ['ancestor', 'zr_book', 'association _Book;', '§ancestor association _Book;', /anyway/],
  ['no_behavior', 'zc_book', /(_Copies.*\n}).*/s, '§$1', /ZC_COPY/],
  ['unknown_field', 'zr_book', 'State, Changed', '§Stat, Changed', /Did you mean state/],
  ['unknown_field', 'zr_book', 'master Changed', 'master §_Copies', /It is an association/],
  ['unknown_field', 'zr_book', '{ field Shelf', '{ field §Title', /ZR_COPY has no field/],
  ['unknown_field', 'zr_book', 'Title = name', '§Name = name', /no field/],
  ['unknown_field', 'zr_book', '( Shelf, Id', '( §Pages, Id', /ZR_COPY/],
  ['unknown_field', 'zx_book', 'field Title', 'field §Pages', /ZI_BOOK/],
  ['unknown_component', 'zr_book', 'Title = name', 'Title = §title', /zbook has no component/],
  ['numbering', 'zr_book', 'readonly ) Id;', 'readonly ) §Pages;', /key field/],
  ['numbering', 'zr_book', 'readonly ) Id, Book', 'readonly ) Book; field ( numbering : managed ) §Id', /raw\(16\)/],
  ['numbering', 'zr_note', 'late numbering', 'late numbering §early numbering', /either/],
  ['operation_additions', 'zr_book', 'internal action', 'internal action ( §precheck )', /"internal"/],
  ['operation_additions', 'zr_book', 'static action', 'static action ( §features : instance )', /"static"/],
  ['operation_additions', 'zr_book', '  create;', '  create ( §features : instance );', /"create"/],
  ['operation_signature', 'zr_book', 'order [1]', '§order', /cardinality/],
  ['operation_signature', 'zr_book', 'order [1]', 'order result [1] §$self', /no result/],
  ['operation_signature', 'zr_book', /tally.*/, '§tally;', /needs a result/],
  ['operation_signature', 'zr_book', 'shelve;', 'shelve { §default function GetDefaultsForShelve; }', /parameter/],
  ['hierarchy_needed', 'zr_book', 'deep parameter ZA_Loan', 'deep parameter §ZR_Plain', /with hierarchy/],
  ['hierarchy_needed', 'za_loan', 'with hierarchy;', '', /with control/, 'ZA_Loan'],
  ['trigger', 'zr_book', 'open on modify { create; }', '§open on modify { }', /needs a trigger/],
  ['trigger', 'zr_book', 'create; update; field', '§update; field', /needs "create"/],
  ['trigger', 'zr_book', 'update; field Title', 'update; field §Pages', /notrigger/],
  ['determine_action', 'zr_book', '{ validation named', '{ determination §open', /on modify/],
  ['unknown_operation', 'zr_book', '{ validation named', '{ determination §named', /It is a validation/],
  ['unknown_operation', 'zr_book', '( action lend', '( action §lent', /It is an event/],
  ['unknown_entity', 'zr_book', 'Copy~', '§Issue~', /It has Book, Copy/],
  ['unknown_entity', 'zx_book', 'Volume', '§Book', /It has Volume/],
  ['draft', 'zr_book', 'action shelve', '§draft action Edit', /with draft;/],
  ['draft', 'zr_note', 'draft table znote_d', '', /draft table/, 'ZR_Note'],
  ['draft', 'zr_note', 'total etag Changed', '', /total etag/, 'ZR_Note'],
  ['draft', 'zr_note', 'draft action Resume;', '', /Missing: Resume/, 'ZR_Note'],
  ['draft', 'zr_note', 'action Resume', 'action §Resum', /Did you mean resume/],
  ['draft', 'zr_note', 'draft action Edit', 'action §Edit', /reserved/],
  ['draft_table', 'zr_note', 'table znote_d', 'table §zbook', /lacks draftuuid/],
  ['unknown_operation', 'zc_book', 'action lend', 'action §land', /Did you mean lend/],
  ['unknown_operation', 'zc_book', 'use update', 'use §delete', /no operation delete/],
  ['not_in_base', 'zc_book', 'action lend', 'action §tidy', /internal/],
  ['not_in_base', 'zc_book', 'use create', 'field ( mandatory : create ) §State', /readonly in the base/],
  ['not_in_base', 'zi_book', 'extensible;', '§use draft;', /needs draft/],
];

for (const [rule, name, from, to, message, place] of MISTAKES) {
  test(`${rule}: ${from} as ${to || 'nothing'} in ${name}`, () => {
    const changed = BEHAVIORS[name].replace(from, to);
    const marked = place ? changed.replace(place, `§${place}`) : changed;
    assertMarks(marked, (source) => checkBehavior(name, source, FILES, COMPLETE), rule, message);
  });
}

for (const [rule, name, from, to, message] of [
  ['behavior_pool', 'zr_book', 'class zbp_book', 'class §zbp_book', /does not exist yet/],
  ['unmapped_field', 'zr_book', 'zbook corresponding', '§zbook', /key id/],
  ['field_characteristics', 'zr_book', 'action shelve', 'field ( mandatory ) §State', /both/],
  ['side_effect', 'zr_book', '( action lend', '( action §order', /static/],
]) {
  test(`${rule} is a warning`, () => {
    const run = (source) => checkBehavior(name, source, FILES, COMPLETE);
    assertMarks(BEHAVIORS[name].replace(from, to), run, rule, message, 'W');
  });
}

test('a projection may use what an extension in the workspace adds, or what one elsewhere could', () => {
  const using = (name) => checkBehavior('zc_book', BEHAVIORS.zc_book.replace('lend as borrow', name));
  assert.deepEqual([using('bind').findings, using('bind').unverified], [[], []]);
  assert.deepEqual([using('zzglue').findings, using('zzglue').unverified], [[], ['ZZGLUE']]);
});

test('a projection needs the strict mode of its base', () => {
  const files = { ...FILES, 'zr_book.bdef.asbdef': BEHAVIORS.zr_book.replace('strict ( 2 )', 'strict') };
  const marked = BEHAVIORS.zc_book.replace('strict', '§strict');
  assertMarks(marked, (source) => checkBehavior('zc_book', source, files), 'not_in_base', /strict \( 2 \)/);
});

test('an ETag that the base lacks is only a warning', () => {
  const marked = BEHAVIORS.zc_book.replace('alias Copy', 'alias Copy §use etag');
  assertMarks(marked, (source) => checkBehavior('zc_book', source), 'not_in_base', /no ETag/, 'W');
});

test('OPTIMIZED stands on either side of the additional implementation', () => {
  for (const words of ['optimized with additional implementation', 'with additional implementation optimized'])
    assertPasses(checkBehavior('zr_note', BEHAVIORS.zr_note.replace('Activate', `Activate ${words}`)));
});

test('a deep mapping to an entity names its associations', () => {
  const source = BEHAVIORS.zr_book.replace('mapping for', 'deep mapping for ZC_Book { sub _Copies = _Copies; } $&');
  assertPasses(checkBehavior('zr_book', source));
});

test('the oldest header names its class behind the kind', () => {
  const source = 'implementation unmanaged in class zbp_note unique; define behavior for ZR_Note { create; }';
  assert.deepEqual(checkBehavior('zr_note', source).unverified, ['ZBP_NOTE']);
  assertPasses(checkBehavior('zr_note', source));
});
