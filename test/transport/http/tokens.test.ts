import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { callerTokens } from '../../../src/config/service/caller-tokens.js';
import { GuessLimit } from '../../../src/transport/http/callers/guess-limit.js';
import { tempFolder } from '../../support/product.js';
import { ALICE, BOB, checkClass, eventually, initialize, open, rpc, startService } from '../harness.js';
import { bearer } from '../issuer.js';

const PING = rpc('ping');
const [OF_ALICE, OF_BOB] = ['alice=token-of-alice\n', 'bob=token-of-bob\n'];

async function serviceWithFile(t, overrides = {}) {
  const file = join(tempFolder({ tokens: OF_ALICE + OF_BOB }), 'tokens');
  const service = await startService(t, { ...overrides, access: callerTokens(file, 1000, []) });
  const readings = () => service.lines.filter(({ message }) => message === 'Read the token file again').length;
  const change = async (edit) => {
    const before = readings();
    edit(file);
    await eventually(() => readings() > before);
  };
  return { ...service, change, write: (text) => change(() => writeFileSync(file, text)) };
}

test("a withdrawn token loses its sessions, streams and calls, and nobody else's are touched", async (t) => {
  const { url, post, write, callOf, gauge } = await serviceWithFile(t, { listener: { sessions: true } });
  const begin = async (token, name) => {
    const headers = { ...token, 'mcp-session-id': (await post(initialize(), token)).headers['mcp-session-id'] };
    const listening = await open(url, { method: 'GET', headers });
    const running = await open(url, { headers, body: checkClass(name, 2, { progressToken: 1 }) });
    return { headers, listening, running, call: await callOf(name) };
  };
  const [alice, bob] = [await begin(ALICE, 'HELD_A'), await begin(BOB, 'HELD_B')];
  await write(`${OF_ALICE}bob=new-token-of-bob\n`);
  await Promise.all([bob.listening.ended, bob.running.ended]);
  await eventually(() => bob.call.signal.aborted);
  assert.equal((await post(PING, bob.headers)).status, 401);
  assert.equal((await post(PING, { ...bob.headers, ...bearer('new-token-of-bob') })).status, 404);
  assert.deepEqual([await gauge('abap_check_sessions', ALICE), await gauge('abap_check_open_streams', ALICE)], [1, 2]);
  alice.call.finish();
  await alice.running.ended;
  assert.equal(alice.running.messages[0].result.structuredContent.verdict, 'passed');
});

test('a withdrawn token loses its SSE stream', async (t) => {
  const { url, write, gauge } = await serviceWithFile(t, { transport: 'sse' });
  const stream = await open(url, { method: 'GET', headers: BOB });
  await write(OF_ALICE);
  await stream.ended;
  assert.equal(await gauge('abap_check_sessions', ALICE), 0);
});

test('a withdrawn token loses its stateless call', async (t) => {
  const { url, write, callOf } = await serviceWithFile(t);
  const answer = open(url, { headers: BOB, body: checkClass('HELD') });
  const { signal } = await callOf('HELD');
  await write(OF_ALICE);
  await assert.rejects(answer, { code: 'ECONNRESET' });
  await eventually(() => signal.aborted);
});

const asFolder = (file) => {
  rmSync(file);
  mkdirSync(file);
};
for (const [name, edit, statusOfAlice] of [
  ['empty', (file) => writeFileSync(file, '# nobody\n'), 401],
  ['missing', rmSync, 401],
  ['unreadable', asFolder, 401],
  ['only a name', (file) => writeFileSync(file, 'continuous-integration='), 401],
  ['faulty in one line', (file) => writeFileSync(file, `${OF_ALICE}carol=`), 200],
]) {
  test(`a token file that has become ${name} opens nothing, and can be mended`, async (t) => {
    const { post, change, lines } = await serviceWithFile(t);
    await change(edit);
    const statuses = [];
    for (const headers of [{}, BOB, bearer('continuous-integration='), ALICE])
      statuses.push((await post(PING, headers)).status);
    assert.deepEqual(statuses, [401, 401, 401, statusOfAlice]);
    assert.match(lines.find(({ level }) => level === 'error').message, /^--auth-token: .*tokens/);
    await change((file) => {
      rmSync(file, { recursive: true, force: true });
      writeFileSync(file, OF_BOB);
    });
    assert.equal((await post(PING, BOB)).status, 200);
  });
}

test('after ten wrong tokens a short right one looks like a wrong one, and a long one still gets in', async (t) => {
  const long = 'k'.repeat(32);
  const tokens = [
    { name: 'short', token: '4711' },
    { name: 'long', token: long },
  ];
  const { post, lines } = await startService(t, { access: { tokens }, limits: { rate: 0 } });
  const statusOf = async (headers) => (await post(PING, headers)).status;
  for (let guess = 0; guess < 10; guess++) {
    assert.deepEqual([await statusOf({}), await statusOf(bearer('4711'))], [401, 200]);
    assert.equal(await statusOf(bearer(`guess-${guess}`)), 401);
  }
  for (const send of [
    bearer,
    (key) => ({ 'x-api-key': key }),
    (key) => ({ authorization: `Basic ${btoa(`:${key}`)}` }),
  ])
    assert.deepEqual(
      [await statusOf(send('4711')), await statusOf(send('4712')), await statusOf(send(long))],
      [429, 429, 200],
    );
  assert.equal(await statusOf({ ...bearer('x'.repeat(40)), 'x-api-key': '4711' }), 429);
  assert.equal(lines.filter(({ level, message }) => level === 'warn' && /Too many wrong/.test(message)).length, 1);
  assert.doesNotMatch(JSON.stringify(lines), /guess-|kkkk/);
});

test('failures are forgiven one a minute, and an IPv6 network counts as one address', () => {
  const limit = new GuessLimit();
  for (let guess = 0; guess < 10; guess++) limit.countFailure(`2001:db8::${guess}`, 0);
  const waits = ['2001:db8:0:0:1:2:3:4', '2001:db8:0:1::1', '192.0.2.1'].map((from) => limit.secondsToWait(from, 0));
  assert.deepEqual([...waits, limit.secondsToWait('2001:db8::1', 60_000)], [60, 0, 0, 0]);
  limit.countFailure('2001:db8::1', 60_000);
  assert.equal(limit.secondsToWait('2001:db8::1', 60_000), 60);
});

test('many addresses neither grow the table nor win new tries', () => {
  const limit = new GuessLimit();
  for (let guess = 0; guess < 10; guess++) limit.countFailure('192.0.2.1', 0);
  for (let network = 1; network <= 20_000; network++) limit.countFailure(`2001:db8:${network.toString(16)}::1`, 0);
  assert.equal(limit.clearAt.size, 10_001);
  assert.ok(limit.secondsToWait('192.0.2.1', 0) > 0 && limit.secondsToWait('192.0.2.2', 0) > 0);
  assert.equal(limit.secondsToWait('192.0.2.2', 61_000), 0);
});
