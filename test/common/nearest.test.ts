import assert from 'node:assert/strict';
import { test } from 'node:test';
import { didYouMean, nearest } from '../../src/common/nearest.js';

test('suggests the closest word, and none that is far off', () => {
  const words = ['host', 'port', 'transport', 'transports'];
  assert.deepEqual(
    ['hots', 'PORT', 'transprt', 'tranpsorts', 'key', ''].map((word) => nearest(word, words)),
    ['host', 'port', 'transport', 'transports', undefined, undefined],
  );
});

test('a hint never repeats the word as it was written', () => {
  const lower = (text) => text.toLowerCase();
  assert.equal(didYouMean('sap_url', ['SAP_URL']), ' Did you mean SAP_URL?');
  assert.equal(didYouMean('sap_url', ['SAP_URL'], lower), '');
  assert.equal(didYouMean('WRTIE', ['WRITE'], lower), ' Did you mean write?');
});
