import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testMistakes } from '../cds/shop.js';
import { check } from '../harness.js';

const manyKeys = Array.from({ length: 14 }, (_, index) => `key k${index} : abap.int1;`).join(' ');

testMistakes([
  ['separator_missing', 'trips', 'abap.cuky;', 'abap.§cuky'],
  ['name_differs', 'legs', 'table zleg', 'structure §zleg'],
  ['duplicate_name', 'legs', 'town', '§miles'],
  ['name_too_long', 'legs', 'town', `§${'t'.repeat(31)}`],
  ['no_elements', 'stamp', /changed.*/, '', 'zstamp'],
  ['key_missing', 'legs', /key /g, '', 'zleg'],
  ['key_not_leading', 'legs', 'town', 'key §town'],
  ['key_type', 'legs', 'pos : abap.int4', '§pos : abap.string(0)'],
  ['too_many_keys', 'legs', 'miles', `${manyKeys} key §miles`],
  ['key_type', 'legs', 'pos : abap.int4', '§pos : abap.raw(70)'],
  ['table_limit', 'legs', 'pos : abap.int4', '§pos : abap.char(900)'],
  ['table_limit', 'legs', 'town : abap.char(20)', '§town : abap.char(1334)'],
  ['table_limit', 'legs', 'town', '§page : abap.lchr(300); town'],
  ['table_limit', 'legs', 'town', '§rate : abap.df16_scl; town'],
  ['reserved_field', 'legs', 'town', '§zone'],
  ['dictionary_name', 'stamp', /changed\w*/, '§table_line'],
  ['built_in_type', 'trips', 'abap.curr(15,2)', '§abap.curr(20,15)'],
  ['built_in_type', 'legs', 'abap.char', '§abap.chr'],
  ['built_in_type', 'trips', 'abap.curr(15,2)', '§abap.curr(40,2)'],
  ['not_elementary', 'legs', 'abap.char(20)', 'reference to §data'],
  ['circular_type', 'stamp', 'abap.utclong', '§zstamp'],
  ['reference_missing', 'trips', /@Semantics.*/, '', 'price'],
  ['reference_type', 'trips', "'ztrip.currency'", "§'ztrip.title'"],
  ['table_limit', 'legs', 'town : abap.char(20)', '§town : abap.raw(256)'],
  ['table_limit', 'legs', 'town : abap.char(20)', '§town : abap.geom_ewkb not null'],
  ...['string(100)', 'unit(1)', 'df16_dec(16,2)', 'dats(10)', 'char(20,2)', 'curr(15)'].map((type) => [
    'built_in_type',
    'legs',
    'abap.char(20)',
    `§abap.${type}`,
  ]),
  ['not_a_structure', 'stamp', 'utclong', 'utclong §boxed'],
  ['name_too_long', 'trips', 'suffix _a', 'suffix _adm', '"%admin"'],
  ['duplicate_name', 'trips', '"%admin"', '§title'],
  ['table_setting', 'trips', ': false', ': §#NO'],
  ['table_setting', 'trips', '  title', '  @§AbapCatalog.textLanguage title'],
  ['enhancement_category', 'stamp', /^/, '@AbapCatalog.enhancement.category : #EXTENSIBLE_CHARACTER ', 'changed'],
  ['foreign_key', 'legs', 'abap.numc(8)', 'abap.numc(8) with foreign key §ztrip'],
  ['foreign_key', 'legs', 'abap.numc(8)', 'mandt with foreign key [§2,1] t000'],
  ['unknown_field', 'legs', 'abap.char(20)', 'mandt with foreign key t000 where mandt = zleg.§client'],
]);

testMistakes(
  [
    ['unknown_object', 'legs', 'abap.char(20)', '§ztown'],
    ['not_elementary', 'legs', 'abap.char(20)', '§zstamp'],
    ['duplicate_name', 'trips', 'title', 'changed_a', '"%admin"'],
    ['reference_unknown', 'trips', "'ztrip.currency'", "§'ztrip.waers'"],
    ['reference_unknown', 'trips', "'ztrip.currency'", "§'zleg.currency'"],
    ['foreign_key', 'legs', 'abap.char(20)', 'mandt with foreign key §zstamp'],
    ['foreign_key', 'legs', 'abap.char(20)', 'mandt with foreign key ztrip where §title = zleg.town'],
    ['foreign_key', 'legs', 'abap.char(20)', 'mandt with foreign key ztrip where §id = zleg.pos'],
    ['unknown_field', 'legs', 'abap.char(20)', 'mandt with foreign key ztrip where §trip = zleg.trip'],
    ['not_a_type', 'stamp', 'abap.utclong', '§zr_leg'],
  ],
  true,
);

const rulesOf = (kind, name, fields = '', language = {}) => {
  const source = `define ${kind} ${name} { key id : abap.int4; ${fields} }`;
  return check({ kind, name: name.toUpperCase(), source }, undefined, { language }).findings.map(({ rule }) => rule);
};

for (const [kind, name, rules] of [
  ['table', 'zorders_and_items', ['name_too_long']],
  ['structure', 'zorders_and_items', []],
  ['table', 'z_order', ['dictionary_name']],
  ['structure', 'zs_order', ['dictionary_name']],
  ['table', 'zorder_', ['dictionary_name']],
  ['table', 'j_1order', []],
  ['structure', 'ci_order', []],
  ['table', '/a_b/t_order', []],
])
  test(`the name of the ${kind} ${name}`, () => assert.deepEqual(rulesOf(kind, name), rules));

test('reserved words hold for tables alone, and DATA only for old releases', () => {
  assert.deepEqual(rulesOf('structure', 'zorder', 'level : abap.int1;'), []);
  assert.deepEqual(rulesOf('table', 'zorder', 'data : abap.int1;'), []);
  assert.deepEqual(rulesOf('table', 'zorder', 'data : abap.int1;', { release: 731 }), ['reserved_field']);
});

test("a field has none of SAP's types that the release lacks", () => {
  for (const field of ['done : abap_boolean;', 'entity : abp_far_name;']) {
    assert.deepEqual(rulesOf('table', 'zorder', field, { release: 750 }), ['later_release']);
    assert.deepEqual(rulesOf('table', 'zorder', field, { release: 757 }), []);
  }
});

test('a long field follows the integer that holds its length', () => {
  assert.deepEqual(rulesOf('table', 'zorder', 'bytes : abap.int2; body : abap.lraw(300);'), []);
  assert.deepEqual(rulesOf('table', 'zorder', 'bytes : abap.int1; body : abap.lraw(300);'), ['table_limit']);
});

for (const [base, field, rules] of [
  ['@AbapCatalog.enhancement.category : #EXTENSIBLE_ANY', 'zztown : abap.string(0)', []],
  ['@AbapCatalog.enhancement.category : #NOT_EXTENSIBLE', 'zztown : abap.char(4)', ['enhancement_category']],
  ['@AbapCatalog.enhancement.category : #EXTENSIBLE_CHARACTER', 'zzmiles : abap.int4', ['enhancement_category']],
  ['', 'id : abap.char(4)', ['duplicate_name']],
  ['', 'level : abap.char(4)', ['reserved_field']],
])
  test(`an append with ${field} to a table ${base}`, () => {
    const files = { 'zbase.tabl.ddic': `${base} define table zbase { key id : abap.char(4); }` };
    const source = `extend type zbase with zmore { ${field}; }`;
    const { findings } = check({ kind: 'structure', name: 'ZMORE', source }, files);
    assert.deepEqual(
      findings.map(({ rule }) => rule),
      rules,
    );
  });

test('only the column of data aging starts with _', () => {
  assert.deepEqual(rulesOf('table', 'zorder', '_dataaging : abap.dats;'), []);
  assert.deepEqual(rulesOf('table', 'zorder', '_age : abap.dats;'), ['dictionary_name']);
});
