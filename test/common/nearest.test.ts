import assert from 'node:assert/strict';
import { test } from 'node:test';
import { nearest } from '../../src/common/nearest.js';

test('suggests the closest word, and none that is far off', () => {
  const words = ['host', 'port', 'transport', 'transports'];
  assert.deepEqual(
    ['hots', 'PORT', 'transprt', 'tranpsorts', 'key', ''].map((word) => nearest(word, words)),
    ['host', 'port', 'transport', 'transports', undefined, undefined],
  );
});
