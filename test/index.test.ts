import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import express from 'express';
import * as library from '../src/index.js';
import { ALICE, checkClass, eventually, exchange, open, rpc } from './transport/harness.js';

const { CheckError, createChecker, createRequestHandler } = library;
const PING = rpc('ping');
const example = (name) => join(import.meta.dirname, '../examples/library', name);
const outputOf = async (name) => (await promisify(execFile)(process.execPath, [example(name)])).stdout;

async function mount(t, options, wrap = (handler) => handler) {
  const handler = createRequestHandler(createChecker(), { path: '/mcp', ...options });
  const server = createServer(wrap(handler));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => handler.close().then(() => server.close().closeAllConnections()));
  return `http://127.0.0.1:${server.address().port}`;
}

test('the public names', () => {
  assert.deepEqual(Object.keys(library).sort(), [
    'CheckError',
    'createChecker',
    'createMcpServer',
    'createRequestHandler',
  ]);
});

test('example: a check in the same process', async () => {
  assert.match(await outputOf('check.mjs'), /^failed\n3:7 .*greting/i);
});

test('example: a transport of the SDK', async () => {
  assert.equal(await outputOf('sdk-transport.mjs'), 'passed\n');
});

for (const [name, statusWithoutToken] of [
  ['node-http.mjs', 200],
  ['express.mjs', 401],
]) {
  test(`example: ${name}`, async (t) => {
    const env = { ...process.env, PORT: '0', MCP_AUTH_TOKEN: 'token-of-alice' };
    const child = spawn(process.execPath, [example(name)], { env, stdio: ['ignore', 'pipe', 'inherit'] });
    t.after(() => child.kill('SIGKILL'));
    const url = String((await child.stdout.take(1).toArray())[0]).trim();
    const source_code = `REPORT za.\n${'* a long program\n'.repeat(10_000)}WRITE 'a'.\n`;
    const body = rpc('tools/call', { name: 'CheckProgram', arguments: { program_name: 'ZA', source_code } });
    assert.equal((await exchange(url, { body, headers: ALICE })).json.result.structuredContent.verdict, 'passed');
    assert.equal((await exchange(url, { body: PING })).status, statusWithoutToken);
    assert.equal((await exchange(url, { body: PING, headers: { ...ALICE, host: 'other.example.com' } })).status, 403);
    assert.equal((await exchange(new URL('/', url), { method: 'GET' })).text, 'The host answers.');
    child.kill('SIGTERM');
    assert.deepEqual(await once(child, 'exit'), [0, null]);
  });
}

test('a body that the host has read as text, as bytes or as JSON passes the same checks', async (t) => {
  for (const parser of [express.text({ type: '*/*' }), express.raw({ type: '*/*' }), express.json()]) {
    const url = `${await mount(t, {}, (handler) => express().use(parser, handler))}/mcp`;
    assert.deepEqual((await exchange(url, { body: PING })).json.result, {});
    assert.equal((await exchange(url, { body: `${'['.repeat(65)}${']'.repeat(65)}` })).status, 400);
  }
});

test('SSE under a prefix names its endpoint with that prefix', async (t) => {
  const url = await mount(t, { transport: 'sse' }, (handler) => express().use('/abap', handler));
  const stream = await open(`${url}/abap/mcp`, { method: 'GET' });
  const [, path] = await eventually(() => /^data: (.*)\n/m.exec(stream.text));
  assert.equal((await exchange(url + path, { body: PING })).status, 202);
});

test("the host's authentication names the caller, and only a name lets anyone in", async (t) => {
  const calls = [];
  const answers = { known: 'carol', late: Promise.resolve(undefined) };
  const authenticate = ({ headers }) => answers[headers['x-user']];
  const url = `${await mount(t, { authenticate, onCall: (call) => calls.push(call) })}/mcp`;
  const statusAs = async (user) =>
    (await exchange(url, { body: checkClass('ZCL_A'), headers: { 'x-user': user } })).status;
  assert.deepEqual([await statusAs('known'), await statusAs('late'), await statusAs('other')], [200, 401, 401]);
  assert.deepEqual(
    calls.map(({ caller, tool }) => [caller, tool]),
    [['carol', 'CheckClass']],
  );
});

test('bad options are refused at once', () => {
  for (const options of [
    { tokens: { a: undefined } },
    { tokens: {} },
    { tokens: 'a' },
    { path: 'mcp' },
    { transport: 'stdio' },
  ]) {
    assert.throws(() => createRequestHandler(createChecker(), options), CheckError, JSON.stringify(options));
  }
  assert.throws(() => createRequestHandler({}), /createChecker/);
});

test('what an untyped caller gets wrong is refused, not dropped', async () => {
  const checker = createChecker();
  for (const options of [{ token: 'abc' }, { allowedHosts: 'a' }, { authenticate: async () => 'me' }]) {
    assert.throws(() => createRequestHandler(checker, options), CheckError);
  }
  for (const more of [{ source_code: 'x' }, { source: Buffer.from('x') }]) {
    await assert.rejects(checker.check({ kind: 'class', name: 'ZCL_A', ...more }), { kind: 'argument' });
  }
});

test('an observer that fails does not cost the result, and a task is run as an ordinary call', async (t) => {
  const url = await mount(t, { onCall: () => Promise.reject(new Error('boom')) });
  const params = { name: 'CheckClass', arguments: { class_name: 'ZCL_A' }, task: { ttl: 1000 } };
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params });
  const response = await fetch(`${url}/mcp`, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  assert.equal((await response.json()).result.structuredContent.verdict, 'not_checked');
});
