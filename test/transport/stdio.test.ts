import assert from 'node:assert/strict';
import { PassThrough } from 'node:stream';
import { test } from 'node:test';
import { createMcpServer } from '../../src/tools/server.js';
import { Dispatcher } from '../../src/transport/dispatcher.js';
import { serveStdio } from '../../src/transport/stdio.js';
import {
  cancellation,
  checkClass,
  checkedName,
  eventually,
  initialize,
  MODERN_META,
  rpc,
  settingsWith,
  steeredChecker,
} from './harness.js';

async function start(limits = {}) {
  const checker = steeredChecker(settingsWith({ limits }));
  const [input, output] = [new PassThrough(), new PassThrough()];
  const service = serveStdio(
    await Dispatcher.connect(createMcpServer(checker)),
    checker.settings.limits,
    input,
    output,
  );
  let text = '';
  output.on('data', (chunk) => {
    text += chunk;
  });
  const send = (message) => input.write(`${typeof message === 'string' ? message : JSON.stringify(message)}\r\n`);
  const next = async () => {
    await eventually(() => text.includes('\n'));
    const [line] = text.split('\n', 1);
    text = text.slice(line.length + 1);
    return JSON.parse(line);
  };
  const ask = (message) => {
    send(message);
    return next();
  };
  return { ...checker, service, input, output, send, next, ask };
}

test('each revision with a handshake is agreed to, and an unknown one gets the newest', async () => {
  const { ask } = await start();
  for (const revision of ['2024-11-05', '2025-03-26', '2025-06-18', '2025-11-25']) {
    assert.equal((await ask(initialize(revision))).result.protocolVersion, revision);
  }
  assert.equal((await ask(initialize('1999-01-01'))).result.protocolVersion, '2025-11-25');
});

test('bad lines get an error, and the server lives on', async () => {
  const { ask, send } = await start({ requestBytes: 1000 });
  send('  ');
  assert.equal((await ask('{oops')).error.code, -32700);
  assert.equal((await ask(rpc('nothing'))).error.code, -32601);
  for (const bad of [rpc('initialize'), rpc('tools/call'), rpc('tools/call', { name: 'CheckClass', arguments: 1 })]) {
    assert.equal((await ask(bad)).error.code, -32602);
  }
  assert.deepEqual(await ask(`\ufeff${JSON.stringify(rpc('ping', null, 0))}`), { jsonrpc: '2.0', id: 0, result: {} });
});

test('an id that cannot be read is null, but left out from 2025-11-25 on', async () => {
  for (const [first, id] of [
    [initialize('2025-06-18'), null],
    [initialize('2025-11-25'), undefined],
    [rpc('tools/list', { _meta: MODERN_META }), undefined],
  ]) {
    const { ask } = await start();
    await ask(first);
    assert.equal((await ask('{oops')).id, id);
  }
});

test('a request is answered even if the SDK could not read its _meta', async () => {
  const { ask } = await start();
  assert.deepEqual((await ask(rpc('ping', { _meta: { 'io.modelcontextprotocol/related-task': 1 } }))).result, {});
});

test('an oversized line is refused under its own id, wherever that stands', async () => {
  const { ask } = await start({ requestBytes: 1000 });
  const params = { id: 99, text: 'x'.repeat(5000), more: { a: 1, id: 98 } };
  const first = await ask(rpc('ping', params, 'a'));
  assert.deepEqual([first.id, first.error.code], ['a', -32600]);
  assert.match(first.error.message, /limit of 1000 bytes/);
  assert.equal((await ask({ method: 'ping', params, jsonrpc: '2.0', id: 7 })).id, 7);
  assert.equal((await ask({ method: 'ping', jsonrpc: '2.0', params })).id, null);
});

test('a batch is answered as one where the revision has batches', async () => {
  const { ask } = await start();
  const batch = [rpc('ping'), cancellation(5), 7, checkClass('ZCL_A', 2)];
  await ask(initialize('2025-03-26'));
  assert.deepEqual((await ask(batch)).map(({ id }) => id).sort(), [1, 2, null]);
  assert.equal((await ask([initialize()])).error.code, -32600);
  await ask(initialize('2025-06-18'));
  assert.match((await ask(batch)).error.message, /no batches/);
});

test('a cancelled call is aborted and never answered, also with id 0', async () => {
  const { ask, send, callOf } = await start();
  send(checkClass('HELD', 0));
  const { signal } = await callOf('HELD');
  assert.match((await ask(rpc('ping', {}, 0))).error.message, /still running/);
  send(cancellation(0));
  await eventually(() => signal.aborted);
  assert.equal((await ask(rpc('ping', {}, 9))).id, 9);
});

test('calls received before the input closes are answered, a last line without a line feed too', async () => {
  const { input, next, callOf, service } = await start();
  let ended = false;
  service.ended.then(() => {
    ended = true;
  });
  input.end(JSON.stringify(checkClass('HELD')));
  const call = await callOf('HELD');
  assert.equal(ended, false);
  call.finish();
  assert.equal(checkedName(await next()), 'HELD');
  await service.ended;
});

test('nothing more is read while the output is not', async () => {
  const { input, output, send } = await start();
  output.pause();
  for (let id = 0; id < 20; id++) send(rpc('tools/list', {}, id));
  await eventually(() => input.isPaused());
  output.resume();
  await eventually(() => !input.isPaused());
});

test('a broken output cancels the calls and ends the service', async () => {
  const { output, send, callOf, service } = await start();
  send(checkClass('HELD'));
  const { signal } = await callOf('HELD');
  output.destroy(new Error('EPIPE'));
  await service.ended;
  await eventually(() => signal.aborted);
});

test('2026-07-28 needs no handshake, and a subscription ends gracefully', async () => {
  const { ask, input, next } = await start();
  const { result } = await ask(rpc('server/discover', { _meta: MODERN_META }));
  assert.equal(result.supportedVersions[0], '2026-07-28');
  assert.deepEqual(
    [result.capabilities, result._meta['io.modelcontextprotocol/serverInfo'].name],
    [{ tools: {} }, 'abap-check'],
  );
  assert.equal((await ask(checkClass('ZCL_A', 1, MODERN_META))).result.resultType, 'complete');
  assert.equal((await ask(checkClass('ZCL_A'))).result.resultType, undefined);
  assert.equal((await ask(rpc('ping', { _meta: MODERN_META }))).error.code, -32601);

  const listen = rpc('subscriptions/listen', { _meta: MODERN_META, notifications: { toolsListChanged: true } }, 's');
  assert.deepEqual((await ask(listen)).params, {
    _meta: { 'io.modelcontextprotocol/subscriptionId': 's' },
    notifications: {},
  });
  input.end();
  assert.equal((await next()).result._meta['io.modelcontextprotocol/subscriptionId'], 's');
});
