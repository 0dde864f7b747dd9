import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  ALICE,
  BOB,
  cancellation,
  checkClass,
  checkedName,
  eventually,
  exchange,
  initialize,
  MODERN_META,
  open,
  rpc,
  startService,
  TOKENS,
} from '../harness.js';

test('stateless: JSON replies, no session, POST only', async (t) => {
  const { post, url } = await startService(t);
  assert.equal(new URL(url).pathname, '/mcp/stream/http');
  const { status, headers, json } = await post(initialize('2025-06-18'));
  assert.deepEqual([status, headers['content-type'], headers['mcp-session-id']], [200, 'application/json', undefined]);
  assert.equal(json.result.protocolVersion, '2025-06-18');
  const accepted = await post({ jsonrpc: '2.0', method: 'notifications/initialized' });
  assert.deepEqual([accepted.status, accepted.text], [202, '']);
  for (const method of ['GET', 'DELETE', 'PUT']) {
    const refused = await exchange(url, { method });
    assert.deepEqual([refused.status, refused.text, refused.headers.allow], [405, 'Method Not Allowed', 'POST']);
  }
});

test('what cannot be served gets its status', async (t) => {
  const { post, get } = await startService(t);
  for (const [body, headers, status, code] of [
    ['{oops', {}, 400, -32700],
    ['', {}, 400, -32700],
    [{ id: 1 }, {}, 400, -32600],
    ['['.repeat(65), {}, 400, -32600],
    [rpc('ping'), { 'content-type': 'text/plain' }, 415, -32000],
    [rpc('ping'), { 'content-encoding': 'gzip' }, 415, -32000],
    [rpc('ping'), { accept: 'text/html' }, 406, -32000],
    [rpc('ping'), { 'mcp-protocol-version': '1999-01-01' }, 400, -32022],
    [[rpc('ping')], { 'mcp-protocol-version': '2025-06-18' }, 400, -32600],
    [rpc('nothing'), {}, 200, -32601],
  ]) {
    const answer = await post(body, headers);
    assert.deepEqual([answer.status, answer.json.error.code], [status, code], JSON.stringify([body, headers]));
  }
  assert.match((await get('/mcp')).json.error.message, /served at \/mcp\/stream\/http/);
});

test('a batch of 2025-03-26 is answered as one', async (t) => {
  const { post } = await startService(t);
  const { json } = await post([checkClass('ZCL_A', 1), checkClass('ZCL_B', 2)], { accept: undefined });
  assert.deepEqual(json.map((reply) => [reply.id, checkedName(reply)]).sort(), [
    [1, 'ZCL_A'],
    [2, 'ZCL_B'],
  ]);
  assert.equal((await post([cancellation(1)])).status, 202);
});

test('progress opens a stream with a retry hint and heartbeats; equal ids and tokens never meet', async (t) => {
  const { url, callOf } = await startService(t, { listener: { heartbeatMs: 10 } });
  const names = ['HELD_A', 'HELD_B'];
  const streams = await Promise.all(
    names.map((name) => open(url, { body: checkClass(name, 1, { progressToken: 'p' }) })),
  );
  await eventually(() => streams.every(({ text }) => text.includes(': heartbeat\n\n')));
  for (const [index, name] of names.entries()) {
    const call = await callOf(name);
    call.onProgress(index + 1, 2);
    await eventually(() => streams[index].messages.length === 1);
    call.finish();
  }
  for (const [index, stream] of streams.entries()) {
    await stream.ended;
    assert.equal(stream.headers['x-accel-buffering'], 'no');
    assert.match(stream.text, /^retry: \d+\n/);
    const [progress, reply, ...rest] = stream.messages;
    assert.deepEqual(progress.params, { progressToken: 'p', progress: index + 1, total: 2 });
    assert.deepEqual([reply.id, checkedName(reply), rest], [1, names[index], []]);
  }
});

test('json-response forces JSON', async (t) => {
  const { post } = await startService(t, { listener: { jsonResponse: true } });
  assert.equal(checkedName((await post(checkClass('ZCL_A', 1, { progressToken: 1 }))).json), 'ZCL_A');
});

test('hanging up cancels that call alone', async (t) => {
  const { url, post, callOf } = await startService(t);
  const leaving = open(url, { body: checkClass('HELD_A') });
  const staying = post(checkClass('HELD_B'));
  const [a, b] = [await callOf('HELD_A'), await callOf('HELD_B')];
  leaving.hangUp();
  await eventually(() => a.signal.aborted);
  b.finish();
  assert.equal(checkedName((await staying).json), 'HELD_B');
});

test("without a session, a cancellation reaches its sender's call and no other", async (t) => {
  const { post, callOf } = await startService(t, { access: { tokens: TOKENS } });
  const alice = post(checkClass('HELD_A'), ALICE);
  const a = await callOf('HELD_A');
  await post(cancellation(1), BOB);
  const bob = post(checkClass('HELD_B'), BOB);
  const b = await callOf('HELD_B');
  await post(cancellation(1), BOB);
  assert.deepEqual([a.signal.aborted, b.signal.aborted, (await bob).text], [false, true, '']);

  const again = post(checkClass('HELD_C'), ALICE);
  const c = await callOf('HELD_C');
  await post(cancellation(1), ALICE);
  assert.deepEqual([a.signal.aborted, c.signal.aborted], [false, false], 'it could mean either');
  a.finish();
  c.finish();
  await Promise.all([alice, again]);
});

test('an anonymous cancellation is obeyed only while one client is known', async (t) => {
  const { post, callOf } = await startService(t);
  for (const [clients, obeyed] of [false, true, false].entries()) {
    const answer = post(checkClass(`HELD_${clients}`));
    const call = await callOf(`HELD_${clients}`);
    await post(cancellation(1));
    assert.equal(call.signal.aborted, obeyed);
    call.finish();
    await answer;
    await post(initialize());
  }
});

test('2026-07-28: headers, status codes and result fields, also beside sessions', async (t) => {
  const { post, url } = await startService(t, { listener: { sessions: true } });
  const headers = { 'mcp-protocol-version': '2026-07-28', 'mcp-method': 'tools/call', 'mcp-name': 'CheckClass' };
  const call = checkClass('ZCL_A', 8, MODERN_META);
  const stating = (version) =>
    checkClass('ZCL_A', 8, { ...MODERN_META, 'io.modelcontextprotocol/protocolVersion': version });
  for (const [body, changed, status, code] of [
    [call, {}, 200, undefined],
    [call, { 'mcp-name': `=?base64?${btoa('CheckClass')}?=`, 'mcp-session-id': 'stale' }, 200, undefined],
    [call, { 'mcp-name': 'CheckTable' }, 400, -32020],
    [call, { 'mcp-name': undefined }, 400, -32020],
    [call, { 'mcp-method': 'tools/list' }, 400, -32020],
    [call, { 'mcp-protocol-version': undefined }, 400, -32020],
    [stating('2025-11-25'), {}, 400, -32020],
    [stating('2099-01-01'), { 'mcp-protocol-version': '2099-01-01' }, 400, -32022],
    [checkClass('ZCL_A', 8), {}, 400, -32602],
    [checkClass('ZCL_A', 8, { 'io.modelcontextprotocol/protocolVersion': '2026-07-28' }), {}, 400, -32602],
    [rpc('ping', { _meta: MODERN_META }, 8), { 'mcp-method': 'ping' }, 404, -32601],
  ]) {
    const answer = await post(body, { ...headers, ...changed });
    assert.deepEqual(
      [answer.status, answer.json.id, answer.json.error?.code],
      [status, 8, code],
      JSON.stringify(changed),
    );
    assert.equal(answer.headers['mcp-session-id'], undefined);
  }
  const { result } = (await post(rpc('tools/list', { _meta: MODERN_META }), { ...headers, 'mcp-method': 'tools/list' }))
    .json;
  assert.deepEqual([result.resultType, result.cacheScope, result.ttlMs > 0], ['complete', 'private', true]);
  assert.equal((await exchange(url, { method: 'GET', headers })).status, 405);
});

test('a subscription is released on hanging up, and ended gracefully at shutdown', async (t) => {
  const { url, gauge, close } = await startService(t);
  const headers = { 'mcp-protocol-version': '2026-07-28', 'mcp-method': 'subscriptions/listen' };
  const body = rpc('subscriptions/listen', { _meta: MODERN_META, notifications: {} });
  const [leaving, staying] = [await open(url, { body, headers }), await open(url, { body, headers })];
  leaving.response.destroy();
  await eventually(async () => (await gauge('abap_check_open_streams')) === 1);
  await close();
  await staying.ended;
  const kinds = staying.messages.map((message) => message.method ?? message.result.resultType);
  assert.deepEqual(kinds, ['notifications/subscriptions/acknowledged', 'complete']);
});

test('a refusal is written as the revision of its request asks', async (t) => {
  const { post } = await startService(t, { listener: { sessions: true } });
  const refusalIn = async (revision, headers = { origin: 'null' }) => {
    const { json } = await post(rpc('ping', {}, 7), { ...headers, 'mcp-protocol-version': revision });
    return ['id' in json ? json.id : 'left out', json.error.code];
  };
  assert.deepEqual(await refusalIn('2025-06-18'), [null, -32000]);
  assert.deepEqual(await refusalIn('2025-11-25'), ['left out', -32000]);
  assert.deepEqual(await refusalIn('2026-07-28'), ['left out', -31000]);
  assert.deepEqual(await refusalIn('2025-11-25', { 'mcp-session-id': 'gone' }), [7, -32000]);
});
