import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Agent } from 'node:http';
import { connect } from 'node:net';
import { test } from 'node:test';
import { ALICE, checkClass, checkedName, eventually, exchange, open, rpc, startService, TOKENS } from '../harness.js';

const PING = rpc('ping');
const head = (url, length) =>
  `POST ${new URL(url).pathname} HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: ${length}\r\n\r\n`;

function rawSocket(t, url) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {});
  t.after(() => socket.destroy());
  return socket;
}

test('health, metrics and the audit line', async (t) => {
  const { get, post, lines, url } = await startService(t, { access: { tokens: TOKENS } });
  assert.ok(lines[0].message.endsWith(`listening on ${url}`));
  assert.match(
    (await get('/mcp/health')).text,
    /^\{"status":"ok","uptime":\d+,"version":"\d+\.\d+\.\d+","transport":"http"\}$/,
  );
  await post(
    rpc('tools/call', { name: 'CheckClass', arguments: { class_name: 'ZCL_A', source_code: 'private text' } }),
    ALICE,
  );
  const { caller, tool, object, verdict, duration_ms } = lines.find(({ message }) => message === 'call');
  assert.deepEqual(
    [caller, tool, object, verdict, typeof duration_ms],
    ['alice', 'CheckClass', 'ZCL_A', 'passed', 'number'],
  );
  assert.doesNotMatch(JSON.stringify(lines), /private text/);
  const { text } = await get('/metrics', ALICE);
  assert.match(text, /^abap_check_calls_total\{tool="CheckClass",verdict="passed"\} 1$/m);
  assert.match(text, /^abap_check_call_duration_seconds_bucket\{tool="CheckClass",le="\+Inf"\} 1$/m);
  assert.match(text, /^abap_check_http_responses_total\{status="200"\} 2$/m);
});

test('a port in use gets one clear line', async (t) => {
  const port = Number(new URL((await startService(t)).url).port);
  await assert.rejects(startService(t, { listener: { port } }), {
    message: /^Port \d+ on 127.0.0.1 is already in use.*--port\.$/,
  });
});

test('an oversized request gets 413: declared, streamed, or before it is sent', async (t) => {
  const { post, url } = await startService(t, { limits: { requestBytes: 1000 } });
  const padded = (bytes) => JSON.stringify(PING).padEnd(bytes);
  assert.equal((await post(padded(1000))).status, 200);
  assert.equal((await post(padded(1001))).status, 413);
  assert.equal((await post(padded(5_000_000), { 'transfer-encoding': 'chunked' })).status, 413);
  const socket = rawSocket(t, url);
  socket.write(head(url, 1e12));
  assert.match(String(await once(socket, 'data')), /^HTTP\/1.1 413/);
});

test('large bodies that arrive together are bounded with 503', async (t) => {
  const { url, post } = await startService(t);
  const part = Buffer.alloc(10_000_000, ' ');
  const sockets = Array.from({ length: 14 }, () => rawSocket(t, url));
  for (const socket of sockets) socket.write(head(url, part.length + 1), () => socket.write(part));
  assert.match(String(await Promise.race(sockets.map((socket) => once(socket, 'data')))), /^HTTP\/1.1 503/);
  for (const socket of sockets) socket.destroy();
  await eventually(async () => (await post(JSON.stringify(PING).padEnd(part.length))).status === 200);
});

test('a connection beyond the limit gets 503, until one is free', async (t) => {
  const { url, post, callOf } = await startService(t, { limits: { connections: 1 } });
  const holding = open(url, { body: checkClass('HELD') });
  await callOf('HELD');
  const { status, headers } = await post(PING);
  assert.deepEqual([status, headers['retry-after']], [503, '1']);
  holding.hangUp();
  await eventually(async () => (await post(PING)).status === 200);
});

test('silent, slow and idle connections time out; a long call does not', async (t) => {
  const { url, post, callOf } = await startService(t, { listener: { clientTimeoutMs: 500 } });
  const long = post(checkClass('HELD'));
  const call = await callOf('HELD');
  const body = JSON.stringify(PING);
  await Promise.all(
    ['', 'POST / HTTP/1.1\r\nHo', `${head(url, 100)}{`, head(url, body.length) + body].map((text) => {
      const socket = rawSocket(t, url).resume();
      socket.write(text);
      return eventually(() => socket.destroyed);
    }),
  );
  call.finish();
  assert.equal(checkedName((await long).json), 'HELD');
});

test('pipelined calls are all cancelled when their connection goes', async (t) => {
  const { url, callOf } = await startService(t);
  const socket = rawSocket(t, url);
  const names = ['HELD_A', 'HELD_B'];
  for (const body of names.map((name) => JSON.stringify(checkClass(name)))) socket.write(head(url, body.length) + body);
  const calls = await Promise.all(names.map(callOf));
  socket.destroy();
  await eventually(() => calls.every(({ signal }) => signal.aborted));
});

test('shutting down finishes running calls, large answers too, and takes no new ones', async (t) => {
  const { url, post, callOf, close } = await startService(t, { listener: { drainMs: 30_000 } });
  const agent = new Agent({ keepAlive: true });
  await exchange(url, { body: PING, agent });
  const running = post(checkClass('HELD'));
  const call = await callOf('HELD');
  const closed = close();
  assert.equal((await exchange(new URL('/mcp/health', url), { method: 'GET', agent })).status, 503);
  assert.equal((await exchange(url, { body: PING, agent })).status, 503);
  await assert.rejects(post(PING), { code: 'ECONNREFUSED' });
  call.finish('x'.repeat(5_000_000));
  assert.equal(checkedName((await running).json), 'HELD');
  await closed;
});

test('a call that outlasts the drain time is aborted, and its caller is told', async (t) => {
  const { post, callOf, close } = await startService(t, { listener: { drainMs: 10 } });
  const running = post(checkClass('HELD'));
  const { signal } = await callOf('HELD');
  await close();
  assert.match((await running).json.error.message, /shut down/);
  assert.equal(signal.aborted, true);
});
