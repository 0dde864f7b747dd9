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
  ['strict_mode', 'zr_book', /strict \( 2 \);\n(.*)/, '$1\n§strict;', /second statement/],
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
  ['hierarchy_needed', 'za_loan', 'with hierarchy;', '', /with control/, 'with control'],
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
  [
    'hierarchy_needed',
    'za_loan',
    /with hierarchy;(.*)with control.*/s,
    '$1{ §deep mapping for zbook corresponding; }',
    /with hierarchy/,
  ],
  ['field_characteristics', 'za_loan', 'with control { field ( ', '{ field ( §', /with control/],
  ['field_characteristics', 'zr_book', 'action shelve', 'field ( suppress ) §Id', /is a key/],
  ['field_characteristics', 'zr_book', 'action shelve', 'field ( suppress ) §Changed', /ETag/],
  ['field_characteristics', 'zc_book', 'use create', 'field ( features : instance ) §Title', /"modify"/],
  ['not_extensible', 'zc_book', 'strict ( 2 );', '$& §extensible;', /an entity must say/],
  ['unknown_context', 'zr_book', /$/, 'define own authorization context §by privileged mode;', /disabling/],
  [
    'wrong_implementation_type',
    'zi_book',
    'interface;',
    'interface implementation in class §zbp_x unique;',
    /no behavior pool/,
  ],
  [
    'wrong_implementation_type',
    'zi_book',
    'use update;',
    '§side effects { field Title affects messages; }',
    /"interface"/,
  ],
  [
    'wrong_implementation_type',
    'zi_book',
    /interface.*ZI_Book/s,
    'projection; define behavior for §ZI_Book',
    /provider contract/,
  ],
  [
    'stated_twice',
    'zr_book',
    'action shelve;',
    'side effects { field Id affects messages; }',
    /twice/,
    'side effects { field Title',
  ],
  ['side_effect', 'zr_book', 'field Title affects field', '$self affects §field', /other entities/],
  ['unknown_field', 'zr_book', '( action lend', '( _Copies.§Shelve', /Did you mean shelf/],
  ['name_too_long', 'zr_book', '_Copies {', '_Copies abbreviation §_AllCopiesOfTheBook {', /at most 16/],
  ['syntax', 'zr_book', 'result [0..1]', 'result [0..§n]', /cannot stand/],
  [
    'syntax',
    'zr_book',
    /mapping for (.*)/,
    'group More implementation in class zbp_more unique { mapping for §$1 }',
    /cannot stand in a group/,
  ],
  ['strict_mode', 'zr_book', 'association _Book;', '§internal association _Book;', /cannot be internal/],
  ['ancestor', 'zr_book', 'association _Copies', '§ancestor association _Copies', /no ancestor/],
  ['mapping_types', 'zr_book', 'Title = name;', '$& Changed = §pages; Pages = state;', /cannot be converted/],
  ['duplicate_name', 'zr_book', 'Title = name;', '$& State = §name;', /mapped component/],
  ['operation_additions', 'zr_book', '  update;\n', '  delete ( §authorization : none );\n', /authorization master/],
  [
    'operation_signature',
    'zr_book',
    'static factory action order',
    'static default factory action a [1]; static default factory action §order',
    /only one default/,
  ],
  ['operation_signature', 'zr_book', '[0..1] ZA_Loan', '[0..1] entity §ZA_Loan', /Leave "entity" out/],
  ['operation_signature', 'zr_book', 'lent parameter ZA_Loan', 'lent parameter §ZR_Plain', /abstract entity/],
  ['determine_action', 'zr_book', '{ validation named;', '$& validation §named;', /twice/],
  ['determine_action', 'zr_book', '{ field Shelf;', '{ delete;', /triggered by "delete"/, 'placed'],
  ['draft', 'zr_note', /(total etag Changed)\n(.*)/, '$2 §$1', /right behind "lock master"/],
  ['draft', 'zr_note', 'action Edit', 'action Edit §optimized', /only Activate/],
  ['draft', 'zr_book', 'action recheck', 'action §recheck extensible', /Only with draft/],
  ['beyond_extension', 'zx_book', '( authorization : global ) ', '§', /its own authorization/],
  ['beyond_extension', 'zx_book', 'validation titled', 'determination §titled', /with determinations on save/],
  ['beyond_extension', 'zx_book', 'bind;', '$& field ( readonly ) §Title;', /field of the base/],
  ['beyond_extension', 'zx_book', 'bind;', '$& §delete;', /in the base already/],
  [
    'beyond_extension',
    'zx_book',
    'bind;',
    '$& extend determine action §recheck { validation titled; }',
    /not marked as extensible/,
  ],
  ['beyond_extension', 'zx_book', 'Volume', 'Volume §lock master', /cannot say/],
  ['strict_mode', 'zr_book', 'etag master', '§etag', /old form/],
  ['operation_additions', 'zi_book', 'use update', 'use update ( §authorization : none )', /"use"/],
  ['operation_signature', 'zc_book', 'lend as', 'lend parameter §ZA_Loan as', /keeps its parameter/],
  ['not_in_base', 'zc_book', 'lend as', 'lend deep parameter §ZA_Loan as', /what is deep/],
  ['wrong_implementation_type', 'zi_book', 'use update', 'field ( §mandatory ) Title', /"interface"/],
  ['mapping_types', 'zr_book', 'for zbook corresponding', 'for zbook control §zbook corresponding', /length 1/],
  ['unknown_object', 'zr_note', 'znote_d', 'znote_d query §ZR_Nothing', /does not exist/],
  ['not_in_base', 'zc_book', 'use create', 'field ( mandatory ) §Title', /readonly:update in the base/],
  ['not_in_base', 'zi_book', 'extensible;', '§use draft;', /needs draft/],
  ['side_effect', 'zr_book', '( action lend', '( action §order', /static/],
  ['syntax', 'zr_book', 'action shelve', 'static §internal action shelve2', /stands before/],
  ['syntax', 'zr_book', 'action shelve', 'action shelve result [§2..5] $self', /cannot stand here/],
  ['operation_signature', 'zr_book', 'action shelve', 'action shelve result [1] entity §$self', /self stands alone/],
  ['operation_signature', 'zr_book', 'action shelve', 'action shelve deep parameter §$self', /self stands alone/],
  [
    'operation_signature',
    'zr_book',
    'action shelve;',
    'action shelve; action pin parameter ZA_Loan { default function §Wrong; }',
    /The name of/,
  ],
  [
    'operation_signature',
    'zr_book',
    'action shelve;',
    'action shelve { §default function GetDefaultsForShelve; }',
    /Default values need/,
  ],
  [
    'operation_signature',
    'zr_book',
    '  create;',
    '  create { default function §GetDefaultsForNew; }',
    /The default function/,
  ],
  ['syntax', 'zr_book', 'action shelve;', 'group G §{ action shelve; }', /Expected implementation in/],
  ['syntax', 'zr_book', 'field Title affects', 'field Title§, field Pages affects', /cannot stand here/],
  ['side_effect', 'zr_book', 'field Title affects', 'event §lent affects', /must be defined/],
  [
    'side_effect',
    'zr_book',
    'field Title affects',
    'determine action §shelve executed on field Title affects',
    /must be defined/,
  ],
  ['determine_action', 'zr_book', '{ validation named;', '{ validation named; validation §named;', /is assigned twice/],
  [
    'operation_additions',
    'zr_book',
    'determine action recheck',
    'static §determine action recheck',
    /cannot stand with/,
  ],
  ['operation_additions', 'zr_book', 'event lent', '§static event lent', /cannot stand with/],
  [
    'operation_additions',
    'zr_book',
    'association _Copies { create; }',
    'association _Copies { create ( §lock : none ); }',
    /create by association/,
  ],
  ['duplicate_name', 'zr_book', 'foreign entity ZR_Note alias Note', 'foreign entity §ZR_Copy', /occurs twice/],
  [
    'duplicate_name',
    'zr_book',
    'foreign entity ZR_Note alias Note',
    'foreign entity ZR_Note alias §Book',
    /occurs twice/,
  ],
  [
    'wrong_implementation_type',
    'zr_book',
    'field ( readonly ) State',
    'field ( §mandatory : execute ) State',
    /cannot stand in/,
  ],
  ['not_an_entity', 'zr_note', 'znote_d', 'znote_d query §zbook', /but a CDS/],
  ['unknown_operation', 'zc_book', 'use create', 'use create; use event §gone', /The behavior of/],
  [
    'not_in_base',
    'zc_book',
    'strict ( 2 );',
    'strict ( 2 ); §with privileged mode disabling base context;',
    /with privileged mode/,
  ],
  ['beyond_extension', 'zx_book', 'action ( authorization : global ) bind', '§create', /is in the/],
  [
    'wrong_implementation_type',
    'za_loan',
    'with control {',
    'with control { determination §d on save { create; }',
    /A behavior definition/,
  ],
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
  ['unmapped_field', 'zr_book', 'zbook corresponding', '§zbook', /mapped to id, state, pages, changed,/],
  ['field_characteristics', 'zr_book', 'action shelve', 'field ( mandatory ) §State', /both/],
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

test('a projection may make a mandatory field readonly', () => {
  const files = { ...FILES, 'zr_book.bdef.asbdef': BEHAVIORS.zr_book.replace('readonly : update', 'mandatory') };
  assertPasses(checkBehavior('zc_book', BEHAVIORS.zc_book.replace('use create', 'field ( readonly ) Title'), files));
});

test('a save action may have feature control', () => {
  assertPasses(checkBehavior('zr_book', BEHAVIORS.zr_book.replace('action ( features', 'save ( finalize ) $&')));
});

test('the oldest header names its class behind the kind', () => {
  const source = 'implementation unmanaged in class zbp_note unique; define behavior for ZR_Note { create; }';
  assert.deepEqual(checkBehavior('zr_note', source).unverified, ['ZBP_NOTE']);
  assertPasses(checkBehavior('zr_note', source));
});

test('an extension finds its base by the entity that it extends', () => {
  const source = 'extension; extend behavior for Book { event zzfound; }';
  assert.deepEqual(checkBehavior('zx_other', source).unverified, []);
  const marked = source.replace('event zzfound', 'event §lent');
  assertMarks(marked, (text) => checkBehavior('zx_other', text), 'beyond_extension', /in the base already/);
});

for (const [columns, message, type] of [
  ['key id : abap.raw(16); changed : abap.utclong;', /lacks the administrative/, 'E'],
  ['key id : abap.raw(16); changed : abap.utclong; include sych_bdl_draft_admin_inc;', /group name/, 'W'],
  ['id : abap.raw(16); changed : abap.utclong; "%admin" : include sych_bdl_draft_admin_inc;', /entity's key/, 'E'],
]) {
  test(`a draft table with ${columns}`, () => {
    const files = {
      ...FILES,
      'znote_d.tabl.astabl': `define table znote_d { key draftuuid : abap.raw(16); ${columns} }`,
    };
    const marked = BEHAVIORS.zr_note.replace('znote_d', '§znote_d');
    assertMarks(marked, (source) => checkBehavior('zr_note', source, files), 'draft_table', message, type);
  });
}

test('what a later release brought is refused in an earlier one', () => {
  const on = (release) => (source) => checkBehavior('zr_book', source, FILES, { language: { release } });
  const childAsMaster = BEHAVIORS.zr_book.replace(
    'authorization dependent by _Book',
    '§authorization master ( global )',
  );
  assertPasses(on(816)(childAsMaster.replace('§', '')));
  assertMarks(childAsMaster, on(758), 'later_release', /needs 8.16/);
  const withEffects = BEHAVIORS.zr_book.replace(', notrigger', '').replace('side effects', '§side effects');
  assertMarks(withEffects, on(757), 'later_release', /needs 7.58/);
});

test('what public exports hold passes, although it is not documented', () => {
  assertPasses(checkBehavior('za_loan', 'implementation abstract; define behavior for ZA_Loan etag master Days { }'));
  const source = BEHAVIORS.zr_book.replace('field Title affects', 'entity _Copies affects');
  assertPasses(checkBehavior('zr_book', source.replace('side effects', 'field ( readonly : create ) Pages; $&')));
});

test('a projection may narrow a characteristic of its base', () => {
  const base = BEHAVIORS.zr_book.replace('readonly : update', 'mandatory');
  const source = BEHAVIORS.zc_book.replace('use create;', '$& field ( mandatory : create ) Title;');
  assertPasses(checkBehavior('zc_book', source, { ...FILES, 'zr_book.bdef.asbdef': base }));
});

test('a projection may add a characteristic for another operation', () => {
  assertPasses(
    checkBehavior('zc_book', BEHAVIORS.zc_book.replace('use create;', '$& field ( mandatory : create ) Title;')),
  );
});

test('a name that is not looked into is unverified', () => {
  const source = BEHAVIORS.zr_book.replace('foreign entity', 'save after ZR_Note, ZR_Other; $&');
  assert.deepEqual(checkBehavior('zr_book', source).unverified.toSorted(), ['ZBP_BOOK', 'ZR_OTHER']);
});

test('an entity can trigger a side effect', () => {
  const source = BEHAVIORS.zr_book.replace('field Title affects', 'entity _Copies affects');
  assert.deepEqual(checkBehavior('zr_book', source).findings, []);
});

test('an unmanaged association creates within a managed business object', () => {
  const view = FILES['zr_book.ddls.asddls'].replace(
    /\{ key(.*)_Copies/,
    'association [0..*] to ZR_Copy as _Spare on _Spare.Book = zbook.id { key$1_Spare, _Copies',
  );
  const run = (source) => checkBehavior('zr_book', source, { ...FILES, 'zr_book.ddls.asddls': view });
  const adding = (text) => BEHAVIORS.zr_book.replace('action shelve;', `$& ${text}`);
  assertPasses(run(adding('unmanaged association _Spare { create; }')));
  assertMarks(adding('association _Spare { §create; }'), run, 'create_by_association', /only a composition/);
});
