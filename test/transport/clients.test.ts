import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as modern from '@modelcontextprotocol/client';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { SSEClientTransport } from '@modelcontextprotocol/sdk/client/sse.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { checkClass, eventually, startService } from './harness.js';

const INFO = { name: 'test', version: '1' };
const PINNED = { versionNegotiation: { mode: { pin: '2026-07-28' } } };

async function sdkClient(transport) {
  const client = new Client(INFO);
  await client.connect(transport);
  return { client, call: (params, options) => client.callTool(params, undefined, options) };
}

async function pinnedClient(url) {
  const client = new modern.Client(INFO, PINNED);
  await client.connect(new modern.StreamableHTTPClientTransport(url));
  return { client, call: (params, options) => client.callTool(params, options) };
}

for (const [what, settings, connect] of [
  ['SDK 1.x, stateless', {}, (url) => sdkClient(new StreamableHTTPClientTransport(url))],
  ['SDK 1.x, sessions', { listener: { sessions: true } }, (url) => sdkClient(new StreamableHTTPClientTransport(url))],
  ['SDK 1.x, SSE', { transport: 'sse' }, (url) => sdkClient(new SSEClientTransport(url))],
  ['client 2.x on 2026-07-28', {}, pinnedClient],
]) {
  test(`${what}: progress arrives, and an abort reaches the check`, async (t) => {
    const { url, callOf } = await startService(t, settings);
    const { client, call } = await connect(new URL(url));
    t.after(() => client.close());
    await client.listTools();

    const seen = [];
    const answer = call(checkClass('HELD_A').params, { onprogress: ({ progress }) => seen.push(progress) });
    const first = await callOf('HELD_A');
    first.onProgress(1, 2);
    await eventually(() => seen[0] === 1);
    first.finish();
    assert.equal((await answer).structuredContent.verdict, 'passed');

    const controller = new AbortController();
    const aborted = assert.rejects(call(checkClass('HELD_B').params, { signal: controller.signal }));
    const { signal } = await callOf('HELD_B');
    controller.abort();
    await aborted;
    await eventually(() => signal.aborted);
  });
}
