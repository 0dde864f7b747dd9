import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as modern from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { SSEClientTransport } from '@modelcontextprotocol/sdk/client/sse.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { createAuthority } from '../support/certificates.js';
import { BUNDLE, cleanEnvironment, runCli, tempFolder } from '../support/product.js';
import { spawnService, startSap } from '../support/service.js';
import { checkClass, eventually, exchange, initialize, open, rpc } from '../transport/harness.js';

const authority = createAuthority();
const [ca, server] = [authority.cert, authority.server()];
const INFO = { name: 'test', version: '1' };
const PINNED = { versionNegotiation: { mode: { pin: '2026-07-28' } } };
const SAMPLES = join(import.meta.dirname, '../../../shared/samples');

async function sapFor(t, latencyMs?) {
  const sap = await startSap(['ZCL_A'], latencyMs);
  t.after(sap.stop);
  return sap;
}

async function serviceFor(t, args, options?) {
  const service = await spawnService(['--port=0', ...args], options);
  t.after(service.stop);
  return service;
}

async function assertChecks(client, transport) {
  await client.connect(transport);
  try {
    await client.listTools();
    const { verdict, engine } = (await client.callTool(checkClass('ZCL_A').params)).structuredContent;
    assert.deepEqual([verdict, engine], ['passed', 'sap']);
  } finally {
    await client.close();
  }
}

/** Node's own fetch takes no CA. */
async function trustingFetch(url, { method, headers, body }) {
  const answer = await exchange(url, { method, headers: Object.fromEntries(new Headers(headers)), body, ca });
  return new Response(answer.text, { status: answer.status, headers: answer.headers });
}

test('both generations of clients check a class over HTTP', async (t) => {
  const url = new URL((await serviceFor(t, ['--transport=http'], await sapFor(t))).url);
  await assertChecks(new Client(INFO), new StreamableHTTPClientTransport(url));
  await assertChecks(new modern.Client(INFO, PINNED), new modern.StreamableHTTPClientTransport(url));
});

test('the SDK client checks a class over HTTPS', async (t) => {
  const { env } = await sapFor(t);
  const cwd = tempFolder({ 's.crt': server.cert, 's.key': server.key });
  const { url } = await serviceFor(t, ['--transport=http', '--tls-cert=s.crt'], {
    env: { ...env, MCP_TLS_KEY: 's.key' },
    cwd,
  });
  assert.match(url, /^https:/);
  await assertChecks(new Client(INFO), new StreamableHTTPClientTransport(new URL(url), { fetch: trustingFetch }));
});

test('the SDK client checks a class over SSE', async (t) => {
  const { url } = await serviceFor(t, ['--transport=sse'], await sapFor(t));
  await assertChecks(new Client(INFO), new SSEClientTransport(new URL(url)));
});

test('a client pinned to 2026-07-28 checks a class over stdio', async (t) => {
  const env = cleanEnvironment((await sapFor(t)).env);
  const launch = { command: process.execPath, args: [BUNDLE], cwd: tempFolder(), env, stderr: 'ignore' };
  await assertChecks(new modern.Client(INFO, PINNED), new StdioClientTransport(launch));
});

test('stdio: only protocol on stdout, and every call is answered after stdin has closed', async (t) => {
  const messages = [initialize(), checkClass('ZCL_A', 2), rpc('ping', { padding: 'x'.repeat(5_000_000) }, 3)];
  const input = `${messages.map((message) => JSON.stringify(message)).join('\n')}\n`;
  const { code, stdout, stderr } = await runCli(['--log-level=debug'], { env: (await sapFor(t, 50)).env, input });
  const replies = stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  assert.deepEqual([code, replies.map(({ id, result }) => result && id).sort()], [0, [1, 2, 3]]);
  assert.match(stderr, / call caller=local tool=CheckClass object=ZCL_A system=\S+ verdict=passed /);
});

test('SIGTERM lets a running call finish, and exits with 0', { skip: process.platform === 'win32' }, async (t) => {
  const service = await serviceFor(t, ['--transport=http'], await sapFor(t, 200));
  const running = await open(service.url, { body: checkClass('ZCL_A', 1, { progressToken: 1 }) });
  assert.equal(await service.stop(), 0);
  await eventually(() => running.messages.length > 0);
  assert.equal(running.messages.at(-1).result.structuredContent.verdict, 'passed');
});

test('SIGHUP reads the token file again, and ends no server', { skip: process.platform === 'win32' }, async (t) => {
  const cwd = tempFolder({ tokens: 'ci=4711' });
  const guarded = await serviceFor(t, ['--transport=http', '--auth-token=tokens'], { cwd });
  const anonymous = await serviceFor(t, ['--transport=http']);
  const statusOf = async ({ url }, key) =>
    (await exchange(url, { body: rpc('ping'), headers: { 'x-api-key': key } })).status;
  for (const { pid } of [anonymous, guarded]) process.kill(pid, 'SIGHUP');
  await eventually(() => /Read the token file again tokens=1/.test(guarded.stderr));
  writeFileSync(join(cwd, 'tokens'), 'ci=4712');
  await eventually(() => /withdrawn=ci/.test(guarded.stderr));
  const statuses = [await statusOf(guarded, '4711'), await statusOf(guarded, '4712'), await statusOf(anonymous, '')];
  assert.deepEqual(statuses, [401, 200, 200]);
});

test('a port in use gets one line, and exit code 1', async (t) => {
  const { port } = new URL((await serviceFor(t, ['--transport=http'])).url);
  const { code, stderr } = await runCli(['--transport=http', `--port=${port}`]);
  assert.equal(code, 1);
  assert.match(stderr, /^abap-check: Port \d+ on 127.0.0.1 is already in use[^\n]*\n$/);
});

test('the sample YAML file starts an HTTPS server', { skip: !existsSync(SAMPLES) }, async (t) => {
  const certificates = { 'certs/server.crt': server.cert, 'certs/server.key': server.key, 'certs/company-ca.crt': ca };
  const cwd = tempFolder({ ...certificates, 'onprem.env': readFileSync(join(SAMPLES, 'onprem.env')) });
  const { url } = await serviceFor(t, [`--conf=${join(SAMPLES, 'config.yaml')}`], { cwd });
  const statusAs = async (host) =>
    (await exchange(url, { body: initialize(), headers: { host }, servername: 'localhost', ca })).status;
  assert.deepEqual([await statusAs('localhost:8443'), await statusAs('localhost:1')], [200, 403]);
});
