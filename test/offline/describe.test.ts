import assert from 'node:assert/strict';
import { test } from 'node:test';
import { describe } from '../../src/offline/queries/describe.js';
import { sessionOf } from './harness.js';

const manyMethods = Array.from({ length: 200 }, (_, index) => `METHODS m${index} IMPORTING value TYPE string.`);
const FILES = {
  'zif_shape.intf.abap': 'INTERFACE zif_shape PUBLIC. METHODS area RETURNING VALUE(result) TYPE f. ENDINTERFACE.',
  'zcl_base.clas.abap': `CLASS zcl_base DEFINITION PUBLIC.
    PUBLIC SECTION.
      INTERFACES zif_shape.
      TYPES: BEGIN OF point, " a remark
        x TYPE i, y TYPE i, END OF point, size TYPE i.
      METHODS: move IMPORTING !to TYPE point, stop.
    PROTECTED SECTION. DATA origin TYPE point.
    PRIVATE SECTION. DATA hidden TYPE i.
    ENDCLASS.`,
  'zcl_leaf.clas.abap':
    'CLASS zcl_leaf DEFINITION PUBLIC INHERITING FROM zcl_base FINAL. PUBLIC SECTION. METHODS stop REDEFINITION. ENDCLASS.',
  'zcl_orphan.clas.abap': 'CLASS zcl_orphan DEFINITION PUBLIC INHERITING FROM zcl_unseen. ENDCLASS.',
  'zcl_large.clas.abap': `CLASS zcl_large DEFINITION PUBLIC. PUBLIC SECTION. ${manyMethods.join(' ')} ENDCLASS.`,
  'ztrip.tabl.ddic': 'define table ztrip { key id : abap.int4; start_date : abap.dats; end_date : abap.dats; }',
  'zr_trip.ddls.asddls': `define root view entity zr_trip as select from ztrip
    association [0..*] to ztrip as _all on 1 = 1 { key id, _all }`,
  'zr_trip.bdef.asbdef': `managed; define behavior for zr_trip persistent table ztrip lock master {
    create; // a remark
    action cancel result [1] $self; mapping for ztrip { id = id; } }`,
};
const { globals, knowledge } = sessionOf([], FILES);
const described = (name) => describe(name.toUpperCase(), globals, knowledge.catalog.names());
const linesOf = (name) => described(name).text.split('\n  ');

test('a class has the declarations that its users and subclasses see', () => {
  assert.deepEqual(linesOf('zcl_base'), [
    'CLASS zcl_base DEFINITION PUBLIC. INTERFACES zif_shape.',
    'TYPES: BEGIN OF point, x TYPE i, y TYPE i, END OF point.',
    'TYPES size TYPE i.',
    'METHODS move IMPORTING to TYPE point.',
    'METHODS stop.',
    'DATA origin TYPE point. " protected',
    'METHODS area RETURNING VALUE(result) TYPE f. " zif_shape~area',
  ]);
  assert.deepEqual(linesOf('zcl_leaf->*o*').slice(1), [
    'TYPES: BEGIN OF point, x TYPE i, y TYPE i, END OF point. " of zcl_base',
    'METHODS move IMPORTING to TYPE point. " of zcl_base',
    'METHODS stop. " of zcl_base',
  ]);
  assert.equal(linesOf('zcl_leaf->area').length, 2);
  assert.equal(described('zcl_base->hidden').found, false);
});

test('it says whether more may exist, and what would have to be seen', () => {
  const { complete, unseen } = described('zcl_orphan');
  assert.deepEqual([complete, unseen], [false, [{ name: 'ZCL_UNSEEN', use: 'class' }]]);
  assert.deepEqual([described('zcl_leaf').complete, described('zcl_leaf').source], [true, 'workspace']);
  assert.deepEqual([described('mara').complete, described('mara').source], [false, 'catalog']);
});

test('a pattern narrows a table, and a view brings its behavior', () => {
  assert.deepEqual(linesOf('ztrip-*_da*'), ['table ztrip', 'start_date TYPE d', 'end_date TYPE d']);
  assert.deepEqual(linesOf('zr_trip').slice(1), [
    'key id TYPE i',
    '_all: association [*] to ztrip',
    'managed;',
    'define behavior for zr_trip persistent table ztrip lock master {',
    'create;',
    'action cancel result [1] $self;',
    '}',
  ]);
});

test('a data element of the catalog says that its type is inferred', () => {
  assert.match(described('actio').text, /^TYPES actio TYPE c LENGTH 4\. " inferred/);
});

test("the catalog's declarations are plain ABAP", () => {
  assert.match(
    described('cl_abap_unit_assert=>assert_true').text,
    /CLASS-METHODS assert_true IMPORTING act TYPE abap_bool/,
  );
  assert.match(described('abap_parmbind').text, /BEGIN OF abap_parmbind, name TYPE c LENGTH 30,/);
});

test('a long one lists names, and an unknown one the nearest', () => {
  assert.match(
    described('zcl_large').text,
    /^CLASS zcl_large.*\n {2}Methods: m0 m1 .* m199\nFor declarations, name a member/,
  );
  assert.deepEqual(described('zcl_laef').nearest, ['ZCL_LEAF']);
  assert.deepEqual(described('zcl_l*').nearest, ['ZCL_LEAF', 'ZCL_LARGE']);
  assert.deepEqual(described('ztrip-date').nearest, ['END_DATE', 'START_DATE']);
});
