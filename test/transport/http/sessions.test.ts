import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import {
  ALICE,
  BOB,
  cancellation,
  checkClass,
  checkedName,
  eventually,
  exchange,
  initialize,
  open,
  rpc,
  startService,
  TOKENS,
} from '../harness.js';

const PROGRESS = { progressToken: 'p' };

async function start(t, { listener = {}, limits = {} } = {}) {
  const service = await startService(t, {
    listener: { sessions: true, ...listener },
    limits,
    access: { tokens: TOKENS },
  });
  const begin = async (caller = ALICE, revision?) => ({
    ...caller,
    'mcp-session-id': (await service.post(initialize(revision), caller)).headers['mcp-session-id'],
  });
  const resume = (headers, id) => open(service.url, { method: 'GET', headers: { ...headers, 'last-event-id': id } });
  return { ...service, begin, resume };
}

test('a session is needed, belongs to its caller, and ends with DELETE', async (t) => {
  const { post, begin, url, callOf } = await start(t);
  const headers = await begin();
  assert.equal((await post(rpc('ping'), headers)).status, 200);
  assert.equal((await post(rpc('ping'), ALICE)).status, 400);
  assert.equal((await post(rpc('initialize'), ALICE)).headers['mcp-session-id'], undefined);
  for (const method of ['POST', 'GET', 'DELETE']) {
    const body = method === 'POST' ? rpc('ping') : undefined;
    assert.equal((await exchange(url, { method, body, headers: { ...headers, ...BOB } })).status, 404);
  }
  const stream = await open(url, { method: 'GET', headers });
  const running = post(checkClass('HELD'), headers);
  const { signal } = await callOf('HELD');
  assert.equal((await exchange(url, { method: 'DELETE', headers })).status, 200);
  await Promise.all([stream.ended, running]);
  assert.equal(signal.aborted, true);
  assert.equal((await post(rpc('ping'), headers)).status, 404);
});

test('a cancellation stays within its session', async (t) => {
  const { post, begin, callOf } = await start(t);
  const [first, second] = [await begin(), await begin()];
  const answers = [post(checkClass('HELD_A'), first), post(checkClass('HELD_B'), second)];
  const [a, b] = [await callOf('HELD_A'), await callOf('HELD_B')];
  await post(cancellation(1), second);
  assert.deepEqual([a.signal.aborted, b.signal.aborted], [false, true]);
  a.finish();
  assert.equal(checkedName((await answers[0]).json), 'HELD_A');
});

test('an idle session expires; one with an open stream does not', async (t) => {
  const { post, begin, url, gauge } = await start(t, { listener: { sessionIdleMs: 1000 } });
  const listening = await begin();
  await open(url, { method: 'GET', headers: listening });
  const idle = await begin();
  await eventually(async () => (await gauge('abap_check_sessions', ALICE)) === 1);
  assert.deepEqual([(await post(rpc('ping'), idle)).status, (await post(rpc('ping'), listening)).status], [404, 200]);
});

test("at the limit a caller loses its own oldest session, never another's", async (t) => {
  const { post, begin } = await start(t, { limits: { connections: 4 } });
  const oldest = await begin();
  const later = [await begin(), await begin(), await begin()];
  assert.equal((await post(initialize(), BOB)).status, 503);
  later.push(await begin());
  assert.equal((await post(rpc('ping'), oldest)).status, 404);
  for (const headers of later) assert.equal((await post(rpc('ping'), headers)).status, 200);
});

test('a cut stream is replayed after Last-Event-ID, with its own events only', async (t) => {
  const { url, begin, resume, callOf, post, gauge } = await start(t);
  const headers = await begin();
  const cut = await open(url, { body: checkClass('HELD', 1, PROGRESS), headers });
  const call = await callOf('HELD');
  call.onProgress(1, 3);
  await eventually(() => cut.messages.length === 1);
  assert.match(cut.text, /^id: \S+\ndata: \n/);
  const lastId = [...cut.text.matchAll(/^id: (.*)/gm)].at(-1)[1];
  cut.response.destroy();
  await eventually(async () => (await gauge('abap_check_open_streams', ALICE)) === 0);
  call.onProgress(2, 3);
  await post(checkClass('ZCL_OTHER', 2, PROGRESS), headers);

  const resumed = await resume(headers, lastId);
  call.finish();
  await resumed.ended;
  assert.deepEqual(
    resumed.messages.map((message) => message.params?.progress ?? checkedName(message)),
    [2, 'HELD'],
  );
  assert.equal((await resume(headers, [...resumed.text.matchAll(/^id: (.*)/gm)].at(-1)[1])).status, 204);
  assert.equal((await resume(await begin(), lastId)).status, 400);
});

test('a client of an earlier revision gets no empty event', async (t) => {
  const { post, begin } = await start(t);
  assert.doesNotMatch(
    (await post(checkClass('ZCL_A', 1, PROGRESS), await begin(ALICE, '2025-06-18'))).text,
    /^data: $/m,
  );
});

test('the replay buffer forgets the oldest streams', async (t) => {
  const { post, begin, resume, callOf } = await start(t);
  const headers = await begin();
  const firstIds = [];
  for (const name of ['HELD_A', 'HELD_B']) {
    const answer = post(checkClass(name, name, PROGRESS), headers);
    (await callOf(name)).finish('x'.repeat(5_000_000));
    firstIds.push(/^id: (.*)/.exec((await answer).text)[1]);
  }
  const [forgotten, kept] = [await resume(headers, firstIds[0]), await resume(headers, firstIds[1])];
  assert.deepEqual([forgotten.status, kept.status], [400, 200]);
  await kept.ended;
});

test('the SDK client resumes a cut stream by itself', async (t) => {
  const { url, callOf } = await start(t);
  const cutter = new AbortController();
  const cuttingFetch = (address, init) =>
    fetch(address, String(init.body).includes('HELD') ? { ...init, signal: cutter.signal } : init);
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(
    new StreamableHTTPClientTransport(new URL(url), { requestInit: { headers: ALICE }, fetch: cuttingFetch }),
  );
  t.after(() => client.close());
  const answer = client.callTool(checkClass('HELD').params, undefined, { onprogress: () => cutter.abort() });
  const call = await callOf('HELD');
  call.onProgress(1, 2);
  await eventually(() => cutter.signal.aborted);
  call.finish();
  assert.equal((await answer).structuredContent.object_name, 'HELD');
});
