// Rare additions of declarations are read to their end.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertPasses, check } from '../harness.js';

const checked = (source) => check({ kind: 'program', name: 'Z', source: `REPORT z.\n${source}.` });
const mesh = (association) =>
  `TYPES rows TYPE SORTED TABLE OF t000 WITH UNIQUE KEY mandt.\nTYPES: BEGIN OF MESH net, node TYPE rows ${association}, END OF MESH net`;
const intervals = 'DATA: BEGIN OF spans OCCURS 0, low TYPE i, high TYPE i, END OF spans VALID BETWEEN';

for (const [sound, broken] of [
  ['TYPES row TYPE t000 WITH INDICATORS flags TYPE abap_bool', 'TYPES row TYPE t000 WITH INDICATORS flags more'],
  ['TYPES row TYPE t000 WITH INDICATORS flags AS BITFIELD', 'TYPES row TYPE t000 WITH INDICATORS'],
  [
    'TYPES row TYPE zfar READER FOR COLUMNS a b LOB HANDLE FOR ALL OTHER CLOB COLUMNS',
    'TYPES row TYPE zfar READER FOR a b',
  ],
  ['TYPES row TYPE zfar CLIENT SPECIFIED client', 'TYPES row TYPE zfar CLIENT SPECIFIED client more'],
  [
    mesh(
      'ASSOCIATION a TO node ON mandt = mandt AND mtext = mtext USING KEY primary_key ASSOCIATION b TO node ON mandt = mandt',
    ),
    mesh('ASSOCIATION a TO node'),
  ],
  [`${intervals} low AND high`, `${intervals} low high`],
])
  test(`fails ${JSON.stringify(broken)}, and passes its sound twin`, () => {
    assertPasses(checked(sound));
    assert.ok(checked(broken).findings.some(({ type }) => type === 'E'));
  });
