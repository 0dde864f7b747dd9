import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { createAuthority } from '../support/certificates.js';
import { checkerWith, connected, started } from '../support/checker.js';
import { connectStdio, tempFolder } from '../support/product.js';
import { spawnService } from '../support/service.js';

const USERS = { DEVELOPER: 'stored', GUEST: 'own' };
const GUEST = { login: 'GUEST', password: 'own' };
const from = (sap, more = {}) => ({ caller: { name: 'team', mayUseStored: true, local: false, sap, ...more } });

test('one server serves two systems, whose cookies never mix', async (t) => {
  const [{ sap: dev }, { sap: qas }] = [
    await connected(t),
    await connected(t, { objects: [{ type: 'CLAS', name: 'ZCL_A', active: 'UNDEFINED_x' }] }),
  ];
  const entry = ({ env }) =>
    `{url: "${env.SAP_URL}", client: 100, username: DEVELOPER, password: "${env.SAP_PASSWORD}"}`;
  const client = await started(
    t,
    connectStdio(['--conf', `${tempFolder({ c: `systems:\n  dev: ${entry(dev)}\n  qas: ${entry(qas)}` })}/c`]),
  );
  const call = (system) => client.callTool({ name: 'CheckClass', arguments: { class_name: 'ZCL_A', system } });
  assert.deepEqual((await client.listTools()).tools[0].inputSchema.properties.system.enum, ['dev', 'qas']);
  assert.deepEqual(
    [(await call('dev')).structuredContent.verdict, (await call('QAS')).structuredContent.verdict],
    ['passed', 'failed'],
  );
  assert.match((await call()).content[0].text, /one of dev, qas/);
  assert.equal(qas.requests[0].headers.cookie, undefined);
});

test('100 warm HTTP checks under an own SAP user cause no new logon', async (t) => {
  const { sap } = await connected(t, { users: USERS });
  const service = await spawnService(['--transport=http', '--port=0'], { env: sap.env });
  t.after(() => service.stop());
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(
    new StreamableHTTPClientTransport(new URL(service.url), {
      requestInit: { headers: { 'x-sap-login': 'GUEST', 'x-sap-password': 'own' } },
    }),
  );
  for (let call = 0; call <= 100; call++) {
    assert.equal(
      (await client.callTool({ name: 'CheckClass', arguments: { class_name: 'ZCL_A' } })).structuredContent.verdict,
      'passed',
    );
  }
  await client.close();
  assert.deepEqual([sap.counters.logons, new Set(sap.requests.map(({ user }) => user))], [1, new Set(['GUEST'])]);
});

test("a wrong password never rides on another caller's session", async (t) => {
  const { sap, check } = await connected(t, { users: USERS });
  await check({}, from(GUEST));
  for (const language of ['EN', 'DE'])
    await assert.rejects(check({}, from({ ...GUEST, password: 'wrong', language })), { kind: 'logon' });
  assert.equal((await check({}, from(GUEST))).verdict, 'passed');
  assert.equal(sap.counters.failedLogons, 1);
});

test('off loopback, x-sap-url names only known systems, and stored credentials never go there', async (t) => {
  const { sap: other } = await connected(t, { users: USERS });
  const { check } = await connected(t, { users: USERS });
  await assert.rejects(check({}, from({ ...GUEST, url: other.url, client: '100' })), /--allowed-sap-urls/);
  await assert.rejects(check({}, from({ url: other.url }, { local: true })), /needs x-sap-login/);
  await assert.rejects(check({}, from({ url: other.url, login: 'DEVELOPER' }, { local: true })), /both needed/);
  assert.equal(other.counters.requests, 0);
  const allowing = await connected(t, { settings: { allowedSapUrls: [other.url] } });
  assert.equal(
    (await allowing.check({}, from({ ...GUEST, url: `${other.url}/sap`, client: '100' }))).verdict,
    'passed',
  );
});

test('the stored client certificate does not serve a header logon', async (t) => {
  const ca = createAuthority();
  const { certFile: certPath, keyFile: certKeyPath } = ca.client({ name: 'DEVELOPER' });
  const { check } = await connected(t, {
    tls: ca.server({}),
    clientCa: ca,
    system: { password: undefined, caFile: ca.certFile, certPath, certKeyPath },
  });
  await check();
  await assert.rejects(check({}, from({ login: 'GUEST', password: 'wrong' })), { kind: 'logon' });
});

test('a stranger gets neither the stored logon nor the workspace, but may bring a logon', async (t) => {
  const stranger = (sap) => from(sap, { mayUseStored: false });
  const { check } = await connected(t, { users: USERS });
  await assert.rejects(check({}, stranger()), /stored SAP logon.*--auth-token.*--allow-anonymous/);
  assert.equal((await check({}, stranger(GUEST))).verdict, 'passed');
  await assert.rejects(
    checkerWith(t, { workspace: tempFolder() }).check({ kind: 'class', name: 'ZCL_A' }, stranger()),
    /its workspace/,
  );
});

test('a destination header counts only when allowed, and cannot leave its folder', async (t) => {
  const { sap: other } = await connected(t);
  const file = Object.entries(other.env)
    .map((entry) => entry.join('='))
    .join('\n');
  const authBrokerPath = tempFolder({ 'sessions/QAS.env': file, 'outside.env': file });
  await (await connected(t, { settings: { authBrokerPath } })).check({}, from({ destination: 'QAS' }));
  assert.equal(other.counters.requests, 0);
  const { check } = await connected(t, { settings: { authBrokerPath, allowDestinationHeader: true } });
  for (const destination of ['../outside', '..\\outside', '/outside'])
    await assert.rejects(check({}, from({ destination })), /is no path/);
  await check({}, from({ destination: 'QAS' }));
  assert.equal(other.counters.logons, 1);
});

test('sessions of header logons are bounded in number and expire', async (t) => {
  t.mock.timers.enable({ apis: ['Date'], now: Date.now() });
  const { sap, check, checker } = await connected(t, { bearer: () => 'DEVELOPER', log: false });
  const visit = (jwt) => check({ version: 'active' }, from({ jwt }));
  for (let guest = 0; guest <= 500; guest++) await visit(`token${guest}`);
  await visit('token0');
  assert.equal(sap.counters.logons, 502);
  t.mock.timers.tick(31 * 60_000);
  await visit('late');
  await visit('token500');
  assert.equal(sap.counters.logons, 504);
  await checker.close();
});

test('callers cannot lock a user with ever new passwords, nor keep out one that is known to work', async (t) => {
  const { sap, check } = await connected(t, { users: USERS });
  await check({}, from(GUEST));
  for (let guess = 0; guess < 10; guess++) {
    const reason = guess < 3 ? /Correct x-sap-password/ : /no new one is tried for 30 minute/;
    await assert.rejects(check({}, from({ ...GUEST, password: `guess${guess}` })), reason);
  }
  assert.equal(sap.counters.failedLogons, 3);
  assert.equal((await check({}, from({ ...GUEST, language: 'DE' }))).verdict, 'passed');
});

test('another client than that of the stored logon is refused, not ignored', async (t) => {
  const { check } = await connected(t);
  await assert.rejects(check({}, from({ client: '200' })), /for client 100/);
  assert.equal((await check({}, from({ client: '100' }))).verdict, 'passed');
});
