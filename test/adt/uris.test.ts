import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { adtLink, encodeName, isPartOf, locationOf, nameIn, uriKey } from '../../src/adt/uris.js';

const CLASSES = '/sap/bc/adt/oo/classes';

for (const [fragment, location] of [
  ['#start=15,24;end=15,50', { start: { line: 15, column: 24 }, end: { line: 15, column: 50 } }],
  ['?context=%2fx#start=8,0', { start: { line: 8, column: 0 } }],
  ['#start=3', { start: { line: 3 } }],
  ['#start=0,0', { start: undefined }],
  ['#start=x', { start: undefined }],
  ['#type=CLAS%2FOM;name=RUN;start=21', { member: 'RUN' }],
  ['', {}],
]) {
  test(`reads the position in "${fragment}"`, () =>
    assert.deepEqual(locationOf(`/p${fragment}`), { path: '/p', ...location }));
}

test('a name stays one segment of its URI', () => {
  assert.equal(encodeName('/ABC/X'), '%2fabc%2fx');
  assert.equal(encodeName('$TMP'), '%24tmp');
  const staysOne = (name) => nameIn(`${CLASSES}/${encodeName(name)}/includes/macros`, 'classes') === name.toUpperCase();
  fc.assert(fc.property(fc.string({ minLength: 1 }), staysOne), { seed: 7 });
});

test('spellings of one object have one key, and its parts do not', () => {
  assert.equal(uriKey(`${CLASSES}/%2FABC%2F$X/source/main#start=1`), uriKey(`${CLASSES}/%2fabc%2f%24x?version=active`));
  assert.ok(isPartOf(`${CLASSES}/zcl_a/includes/macros`, `${CLASSES}/ZCL_A`));
  assert.ok(!isPartOf(`${CLASSES}/zcl_ab`, `${CLASSES}/zcl_a`));
});

test('only links inside ADT are followed', () => {
  assert.deepEqual(adtLink('/sap/bc/adt/m/longtext?a=1%202#x'), {
    path: '/sap/bc/adt/m/longtext',
    query: { a: '1 2' },
  });
  for (const link of [
    '//other/sap/bc/adt/x',
    'https://other/sap/bc/adt/x',
    '/sap/bc/adt/../gui',
    '/sap/bc/adt/%2E%2e/gui',
    '/sap/bc/adt/a\r\nb',
    '/sap/bc/adt/..\\gui',
  ]) {
    assert.equal(adtLink(link), undefined, link);
  }
});
