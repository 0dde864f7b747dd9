import assert from 'node:assert/strict';
import { test } from 'node:test';
import { warnOfExposure } from '../../../src/transport/http/guards/exposure.js';
import { RateLimit } from '../../../src/transport/http/guards/rate-limit.js';
import { ALICE, BOB, checkClass, exchange, rpc, settingsWith, startService, TOKENS } from '../harness.js';

const PING = rpc('ping');
const IDE = 'https://ide.example.com';
const basic = (pair) => ({ authorization: `Basic ${btoa(pair)}` });

async function assertStatuses({ post }, cases) {
  for (const [headers, status] of cases)
    assert.equal((await post(PING, headers)).status, status, JSON.stringify(headers));
}

test('on loopback, Host and Origin must be our own or listed', async (t) => {
  const service = await startService(t, {
    listener: { allowedHosts: ['Team.example.com:8443'], allowedOrigins: [IDE] },
  });
  const { port } = new URL(service.url);
  await assertStatuses(service, [
    [{ host: `LOCALHOST:${port}` }, 200],
    [{ host: `[::1]:${port}` }, 200],
    [{ host: 'team.example.com:8443', origin: 'https://team.example.com:8443' }, 200],
    [{ host: 'team.example.com' }, 403],
    [{ host: 'localhost.example.com' }, 403],
    [{ host: '127.0.0.1.example.com' }, 403],
    [{ origin: `http://localhost:${port}` }, 200],
    [{ origin: IDE }, 200],
    [{ origin: 'http://localhost:1' }, 403],
    [{ origin: `${IDE}.example.org` }, 403],
    [{ origin: 'null' }, 403],
  ]);
  const { id, error } = (await service.post(PING, { host: 'other.example.com' })).json;
  assert.deepEqual([id, error.code], [null, -32000]);
  assert.equal((await service.get('/mcp/health', { host: 'other.example.com', origin: 'null' })).status, 200);
});

test('on the network any Host passes, but no foreign Origin, even one that agrees with it', async (t) => {
  await assertStatuses(await startService(t, {}, 'network'), [
    [{ host: 'other.example.com' }, 200],
    [{ host: 'other.example.com', origin: 'http://other.example.com' }, 403],
  ]);
});

test('DNS protection makes the lists exact', async (t) => {
  const listener = { dnsProtection: true, allowedHosts: ['localhost:1'], allowedOrigins: [IDE] };
  await assertStatuses(await startService(t, { listener }, 'network'), [
    [{ host: 'localhost:1', origin: IDE }, 200],
    [{}, 403],
    [{ host: 'localhost:1', origin: 'http://localhost:1' }, 403],
  ]);
});

test('CORS is for listed origins only, and every response has the security headers', async (t) => {
  const { url, post } = await startService(t, { listener: { allowedOrigins: [IDE] }, access: { tokens: TOKENS } });
  const preflight = (origin) =>
    exchange(url, { method: 'OPTIONS', headers: { origin, 'access-control-request-headers': 'mcp-name' } });
  const answers = [
    await preflight(IDE),
    await preflight('https://other.example.com'),
    await post(PING, { origin: IDE }),
    await post(PING, ALICE),
  ];
  assert.deepEqual(
    answers.map(({ status, headers }) => [status, headers['access-control-allow-origin']]),
    [
      [204, IDE],
      [403, undefined],
      [401, IDE],
      [200, undefined],
    ],
  );
  assert.equal(answers[0].headers['access-control-allow-headers'], 'mcp-name');
  for (const { headers } of answers)
    assert.deepEqual([headers['x-content-type-options'], headers['cache-control']], ['nosniff', 'no-store']);
});

test('a token comes as bearer, API key or Basic, and names its caller', async (t) => {
  const service = await startService(t, { access: { tokens: TOKENS, allowAnonymous: true } });
  for (const headers of [
    BOB,
    { authorization: 'bearer token-of-bob' },
    { 'x-api-key': 'token-of-bob' },
    basic('bob:token-of-bob'),
  ]) {
    await service.post(checkClass('ZCL_A'), headers);
    assert.equal(service.calls.pop().caller.name, 'bob');
  }
  const wrong = [
    {},
    { authorization: 'Bearer' },
    { authorization: 'Bearer token-of-bo' },
    { 'x-api-key': 'bob' },
    basic('alice:token-of-bob'),
    basic('bob:'),
  ];
  await assertStatuses(
    service,
    wrong.map((headers) => [headers, 401]),
  );
  assert.match((await service.post(PING)).headers['www-authenticate'], /^Bearer /);
  const statuses = [
    await service.get('/metrics'),
    await service.get('/metrics', BOB),
    await service.get('/mcp/health'),
  ];
  assert.deepEqual(
    statuses.map(({ status }) => status),
    [401, 200, 200],
  );
  assert.doesNotMatch(JSON.stringify(service.lines), /token-of/);
});

const PROXIED = { 'x-forwarded-for': '192.0.2.1' };
for (const [exposure, access, headers, mayUseStored, local] of [
  ['loopback', {}, {}, true, true],
  ['loopback', {}, PROXIED, true, false],
  ['loopback', {}, { host: 'team.example.com' }, true, false],
  ['network', {}, {}, false, false],
  ['network', { allowAnonymous: true }, {}, true, false],
  ['network', { tokens: TOKENS }, ALICE, true, false],
  ['unknown', {}, {}, true, true],
  ['unknown', {}, PROXIED, false, false],
]) {
  test(`trust with exposure ${exposure}, ${Object.keys({ ...access, ...headers })}`, async (t) => {
    const { post, calls } = await startService(
      t,
      { access, listener: { allowedHosts: ['team.example.com'] } },
      exposure,
    );
    await post(checkClass('ZCL_A'), headers);
    assert.deepEqual([calls[0].caller.mayUseStored, calls[0].caller.local], [mayUseStored, local]);
  });
}

test('an open port without authentication is warned of, with the fix', () => {
  const warnings = (authenticated) => {
    const lines = [];
    warnOfExposure(settingsWith(), authenticated, { warn: (line) => lines.push(line) });
    return lines.join('\n');
  };
  assert.match(warnings(false), /not authenticated.*--auth-token.*--allow-anonymous/);
  assert.doesNotMatch(warnings(true), /not authenticated/);
});

test('SAP headers reach the check, an umlaut in either encoding', async (t) => {
  const { url, calls } = await startService(t);
  for (const password of ['grün', Buffer.from('grün').toString('latin1')]) {
    const headers = { 'x-mcp-destination': 'D', 'x-sap-login': 'U', 'x-sap-password': password, 'x-sap-url': '' };
    await fetch(url, {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json' },
      body: JSON.stringify(checkClass('A')),
    });
    assert.deepEqual(calls.pop().caller.sap, { destination: 'D', login: 'U', password: 'grün' });
  }
});

test('the rate limit is per caller, counts each message of a batch, and counts failed logons', async (t) => {
  const service = await startService(t, { limits: { rate: 2 }, access: { tokens: TOKENS } });
  await assertStatuses(service, [
    [ALICE, 200],
    [ALICE, 200],
    [ALICE, 429],
    [{}, 401],
    [{}, 401],
    [{}, 429],
  ]);
  assert.ok(Number((await service.post(PING, ALICE)).headers['retry-after']) >= 1);
  assert.equal((await service.post([PING, PING, PING], BOB)).status, 429);
  await assertStatuses(service, [[BOB, 200]]);
});

test('the rate limit refills evenly, and 0 turns it off', () => {
  const limit = new RateLimit(6);
  limit.take('a', 6, 0);
  assert.throws(() => limit.take('a', 1, 4000), { status: 429, headers: { 'Retry-After': 6 } });
  limit.take('a', 1, 10_000);
  assert.throws(() => limit.take('a', 1, 10_000), { status: 429 });
  new RateLimit(0).take('a', 1_000_000);
});
