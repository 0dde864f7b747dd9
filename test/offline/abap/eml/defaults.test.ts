// Operations whose parameters the framework gives.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FILES } from '../../behavior/library.js';
import { assertFails, assertPasses, check } from '../../harness.js';

const files = {
  ...FILES,
  'zr_book.bdef.asbdef': FILES['zr_book.bdef.asbdef']
    .replace('create;', 'create { default function GetDefaultsForCreate; }')
    .replace('ZA_Loan result [1] $self;', 'ZA_Loan result [1] $self { default function GetDefaultsForLend; }'),
};

function rowOf(name, body) {
  const source = `REPORT z.\nDATA row TYPE STRUCTURE FOR FUNCTION RESULT zr_book~GetDefaultsFor${name}.\n${body}`;
  return check({ kind: 'program', name: 'Z', source }, files);
}

test('a default function gives the input of its operation', () => {
  for (const sound of [
    rowOf('Create', 'CLEAR: row-%cid, row-%param-title.'),
    rowOf('Lend', 'CLEAR row-%param-days.'),
  ]) {
    assertPasses(sound);
    assert.deepEqual(sound.unverified, []);
  }
  assertFails(rowOf('Create', 'CLEAR row-%param-days.'), 'days', /no component "days"/);
  assertFails(rowOf('Lend', 'CLEAR row-%param-title.'), 'title', /no component "title"/);
});

test('any other component of such a row is unverified', () => {
  assert.deepEqual(rowOf('Lend', 'CLEAR row-%other.').unverified, ['%OTHER']);
});
