import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { test } from 'node:test';
import { createAuthority } from '../support/certificates.js';
import { connected, isCheckRun } from '../support/checker.js';
import { runCli, tempFolder } from '../support/product.js';
import { spawnService } from '../support/service.js';

async function serviceFor(t, args = []) {
  const { sap } = await connected(t, { objects: [{ type: 'PROG', name: 'ZR', package: 'ZP' }] });
  const service = await spawnService(['--transport=http', '--port=0', ...args], { env: sap.env });
  t.after(() => service.stop());
  return { sap, url: service.url };
}

test('checks files and packages through a service with token, private CA and client certificate', async (t) => {
  const ca = createAuthority();
  const [server, agent] = [ca.server({}), ca.client({ name: 'agent' })];
  const tls = [
    `--tls-cert=${server.certFile}`,
    `--tls-key=${server.keyFile}`,
    `--tls-ca=${ca.certFile}`,
    '--tls-require-client-cert',
  ];
  const { url } = await serviceFor(t, [...tls, '--auth-token=right-token', '--http-sessions']);
  const cwd = tempFolder({ 'zcl_a.clas.abap': 'fine', 'zcl_a.clas.macros.abap': '\nUNDEFINED_x' });
  const trust = ['--server-ca', ca.certFile];
  const identity = ['--server-cert', agent.certFile, '--server-key', agent.keyFile];
  const run = (args, MCP_AUTH_TOKEN = 'right-token') =>
    runCli(['check', '.', 'package:ZP', '--server', new URL(url).origin, ...args], { cwd, env: { MCP_AUTH_TOKEN } });
  const { code, stdout } = await run([...trust, ...identity]);
  assert.equal(code, 1, stdout);
  assert.match(stdout, /zcl_a.clas.macros.abap:2:1: error.*PASSED Program ZR/s);
  for (const [refused, reason] of [
    [await run(identity), /--server-ca\b/],
    [await run([...trust, ...identity], 'wrong-token'), /HTTP 401/],
  ]) {
    assert.equal(refused.code, 2);
    assert.match(refused.stdout, reason);
    assert.doesNotMatch(refused.stdout + refused.stderr, /(right|wrong)-token/);
  }
});

test('reconnects when a connection is cut, before a call and in the middle of one', async (t) => {
  const { sap, url } = await serviceFor(t);
  const sockets = [];
  const relay = createServer((socket) => {
    if (sockets.push(socket.on('error', () => {})) === 1) socket.destroy();
    else socket.pipe(connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {})).pipe(socket);
  }).listen(0, '127.0.0.1');
  t.after(() => relay.close());
  await once(relay, 'listening');
  const cutAll = (request) => {
    if (!isCheckRun(request)) return undefined;
    for (const socket of sockets) socket.destroy();
    return 'reset';
  };
  sap.intercept(cutAll, { times: 1 });
  const { code, stdout } = await runCli([
    'check',
    'class:ZCL_A',
    '--server',
    `http://127.0.0.1:${relay.address().port}`,
  ]);
  assert.equal(code, 0, stdout);
  assert.ok(sockets.length >= 3);
});

test('a wrong token past the limit on guessing fails at once', async (t) => {
  const { url } = await serviceFor(t, ['--auth-token=right-token']);
  for (let guess = 0; guess < 10; guess++)
    await (await fetch(url, { method: 'POST', headers: { authorization: 'Bearer wrong' } })).text();
  const { code, stdout } = await runCli(['check', 'class:ZCL_A', '--server', url], {
    env: { MCP_AUTH_TOKEN: 'mistyped' },
  });
  assert.equal(code, 2);
  assert.match(stdout, /too many wrong ones.*--server-token/);
});
