import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  ALICE,
  BOB,
  checkClass,
  checkedName,
  eventually,
  exchange,
  open,
  rpc,
  startService,
  TOKENS,
} from '../harness.js';

async function start(t, listener = {}, headers = {}) {
  const service = await startService(t, { transport: 'sse', listener, access: { tokens: TOKENS } });
  const stream = await open(service.url, { method: 'GET', headers: { ...ALICE, ...headers } });
  const [, path] = await eventually(() => /^event: endpoint\ndata: (.*)\nretry: \d+\n\n/.exec(stream.text));
  const send = (body, extra = {}, to = path) =>
    exchange(new URL(to, service.url), { body, headers: { ...ALICE, ...extra } });
  return { ...service, stream, path, send };
}

test('answers leave on the stream, and the GET fixes the SAP connection', async (t) => {
  const { stream, path, send, callOf, get } = await start(t, {}, { 'x-sap-client': '100' });
  assert.match(path, /^\/messages\?sessionId=[\w-]{36}$/);
  assert.equal((await send(checkClass('ZCL_A'), { 'x-sap-client': '200' })).status, 202);
  assert.deepEqual((await callOf('ZCL_A')).caller.sap, { client: '100' });
  assert.equal((await send(rpc('ping', {}, 2), { 'x-session-id': path.split('=')[1] }, '/messages')).status, 202);
  await eventually(() => stream.messages.length === 2);
  assert.equal(checkedName(stream.messages[0]), 'ZCL_A');
  const { transport, activeSessions } = (await get('/mcp/health')).json;
  assert.deepEqual([transport, activeSessions], ['sse', 1]);
});

test("an unknown session, and another caller's, is invalid", async (t) => {
  const { send } = await start(t);
  for (const answer of [await send(rpc('ping'), {}, '/messages?sessionId=x'), await send(rpc('ping'), BOB)]) {
    assert.deepEqual([answer.status, answer.text], [400, 'Invalid session']);
  }
  assert.equal((await send('{oops')).json.error.code, -32700);
  assert.equal((await send(rpc('ping'), {}, '/sse')).status, 405);
});

test('closing the stream cancels its calls and releases the session', async (t) => {
  const { stream, send, callOf, gauge } = await start(t);
  await send(checkClass('HELD'));
  const { signal } = await callOf('HELD');
  stream.response.destroy();
  await eventually(() => signal.aborted);
  assert.deepEqual([await gauge('abap_check_sessions', ALICE), await gauge('abap_check_open_streams', ALICE)], [0, 0]);
});

async function clog({ stream, send, callOf }) {
  stream.response.pause();
  await send(checkClass('HELD_BIG', 'big'));
  (await callOf('HELD_BIG')).finish('x'.repeat(12_000_000));
}

test('a slow reader gets no new work and no progress, and loses no answer', async (t) => {
  const service = await start(t);
  const { stream, send, callOf } = service;
  await send(checkClass('HELD', 1, { progressToken: 1 }));
  await clog(service);
  const refused = await send(rpc('ping', {}, 2));
  assert.deepEqual([refused.status, refused.headers['retry-after']], [503, '1']);
  const call = await callOf('HELD');
  call.onProgress(1, 2);
  call.finish();
  await send(rpc('ping', {}, 3));
  stream.response.resume();
  await eventually(() => stream.text.endsWith('"id":1}\n\n'));
  assert.deepEqual(
    stream.messages.map(({ id }) => id),
    ['big', 1],
  );
});

test('a reader that has stalled is cut off', async (t) => {
  const service = await start(t, { clientTimeoutMs: 1000 });
  await clog(service);
  await eventually(async () => (await service.gauge('abap_check_open_streams', ALICE)) === 0);
});
