import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { LineReader } from '../../src/transport/lines.js';
import { parsePayload } from '../../src/transport/payload.js';
import { rpc } from './harness.js';

const RUNS = { seed: 3, numRuns: 300 };
const depthOf = (value) =>
  typeof value === 'object' && value ? 1 + Math.max(0, ...Object.values(value).map(depthOf)) : 0;

for (const [text, code, id] of [
  ['{"password":"secret', -32700, null],
  ['null', -32600, null],
  ['[]', -32600, null],
  [JSON.stringify(Array(101).fill(rpc('ping'))), -32600, null],
  [`{"a":[${'{},'.repeat(250_000)}1]}`, -32600, null],
  ['{"id":4,"method":"ping"}', -32600, 4],
  ['{"jsonrpc":"2.0","id":"a"}', -32600, 'a'],
  [JSON.stringify(rpc('ping', {}, null)), -32600, null],
  [JSON.stringify(rpc('ping', {}, 1.5)), -32600, null],
  [JSON.stringify(rpc('ping', [])), -32602, 1],
  [JSON.stringify(rpc('ping', { _meta: 1 })), -32602, 1],
  [JSON.stringify(rpc('ping', { _meta: { progressToken: {} } })), -32602, 1],
]) {
  test(`refuses ${text.slice(0, 90)}`, () => {
    const { reply } = parsePayload(text, 64);
    assert.deepEqual([reply.error.code, reply.id], [code, id]);
    assert.doesNotMatch(reply.error.message, /secret/);
  });
}

test('the nesting limit counts brackets, and none inside strings', () => {
  const tricky = fc.string({ unit: fc.constantFrom('"', '\\', '[', '{', ']', 'a') });
  fc.assert(
    fc.property(fc.jsonValue(), tricky, (value, text) => {
      const message = rpc('ping', { text, value });
      const kindAt = (limit) => parsePayload(JSON.stringify(message), limit).kind;
      assert.deepEqual([kindAt(depthOf(message)), kindAt(depthOf(message) - 1)], ['request', 'invalid']);
    }),
    RUNS,
  );
});

test('lines come out the same however the bytes are cut', () => {
  const line = fc.string({ unit: fc.constantFrom('a', 'ü', '😀'), minLength: 1, maxLength: 12 });
  fc.assert(
    fc.property(fc.array(line), fc.integer({ min: 1, max: 40 }), (lines, step) => {
      const seen = [];
      const reader = new LineReader(20, { onLine: (text) => seen.push(text), onOverlong: () => seen.push(null) });
      const bytes = Buffer.from(lines.join('\n'));
      for (let at = 0; at < bytes.length; at += step) reader.push(bytes.subarray(at, at + step));
      reader.endLine();
      assert.deepEqual(
        seen,
        lines.map((text) => (Buffer.byteLength(text) > 20 ? null : text)),
      );
    }),
    RUNS,
  );
});
