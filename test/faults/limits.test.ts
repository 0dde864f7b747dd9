// Each limit at its default, far exceeded, in a process whose heap could not hold the input once parsed.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { truncateSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { startFakeAdt } from '../support/fake-adt.js';
import { runCli, tempFolder } from '../support/product.js';
import { eventually, exchange, rpc } from '../transport/harness.js';
import { MIB, spawnCapped, unlessHung } from './capped.js';
import { stdioClient } from './clients.js';

const FLOOD_MIB = 400;
const PEAK_ALLOWED = 300 * MIB;
const BLOCK = Buffer.alloc(MIB, 'x');
const flood = () => Readable.from(Array(FLOOD_MIB).fill(BLOCK));

const checkClass = (more = {}) => ({ name: 'CheckClass', arguments: { class_name: 'ZCL_A', ...more } });
const isCheck = (request) => request.path.endsWith('/checkruns');

async function start(t, transport = 'stdio', args = []) {
  const sap = await startFakeAdt({ objects: [{ type: 'CLAS', name: 'ZCL_A' }] });
  t.after(sap.close);
  const product = await spawnCapped(transport, args, sap.env);
  t.after(product.kill);
  const client = transport === 'stdio' ? stdioClient(product, assert.fail) : undefined;
  const ask = async (params) =>
    client ? client.call(params) : (await exchange(product.url, { body: rpc('tools/call', params) })).json;
  const call = async (params) => (await product.alive(unlessHung(ask(params), params.name))).result;
  let stdout = '';
  product.child.stdout.on('data', (text) => {
    stdout += text;
  });
  return {
    ...product,
    sap,
    call,
    printed: (pattern) => product.alive(eventually(() => pattern.test(stdout))),
    async refusal(params) {
      const { isError, content } = await call(params);
      assert.equal(isError, true, content[0].text.slice(0, 300));
      return content[0].text;
    },
    async assertUnharmed() {
      if (transport !== 'sse') assert.equal((await call(checkClass())).structuredContent.verdict, 'passed');
      const { peakBytes } = await product.memory();
      assert.ok(peakBytes < PEAK_ALLOWED, `It took ${Math.round(peakBytes / MIB)} MiB`);
    },
  };
}

function socketTo(t, url) {
  const { port, hostname } = new URL(url);
  const socket = Object.assign(connect(Number(port), hostname), { received: '' });
  t.after(() => socket.destroy());
  return socket
    .on('error', () => {})
    .on('data', (text) => {
      socket.received += text;
    });
}

function postHead(url, framing) {
  const { pathname, search, host } = new URL(url);
  return `POST ${pathname}${search} HTTP/1.1\r\nhost: ${host}\r\ncontent-type: application/json\r\n${framing}\r\n\r\n`;
}

async function postUrl(t, transport, url) {
  if (transport === 'http') return url;
  const stream = socketTo(t, url);
  stream.write(`GET /sse HTTP/1.1\r\nhost: ${new URL(url).host}\r\n\r\n`);
  return new URL(await eventually(() => /data: (\/\S+)\n/.exec(stream.received)?.[1]), url).href;
}

describe('what a caller sends', () => {
  it('a line beyond the request size', async (t) => {
    const product = await start(t);
    await product.alive(pipeline(flood(), product.child.stdin, { end: false }));
    product.child.stdin.write('\n');
    await product.printed(/--max-request-size/);
    await product.assertUnharmed();
  });

  for (const transport of ['http', 'sse']) {
    it(`a body beyond the request size, announced or not, over ${transport}`, async (t) => {
      const product = await start(t, transport);
      const url = await postUrl(t, transport, product.url);
      const announced = socketTo(t, url);
      announced.write(postHead(url, `content-length: ${FLOOD_MIB * MIB}`));
      const chunked = socketTo(t, url);
      chunked.write(`${postHead(url, 'transfer-encoding: chunked')}${(FLOOD_MIB * MIB).toString(16)}\r\n`);
      flood().pipe(chunked, { end: false });
      for (const socket of [announced, chunked]) {
        await eventually(() => socket.received.includes('}'));
        assert.match(socket.received, /^HTTP\/1.1 413.*--max-request-size/s);
      }
      await product.assertUnharmed();
    });
  }

  it('many large bodies that never end', async (t) => {
    const product = await start(t, 'http');
    const sockets = Array.from({ length: 45 }, () => socketTo(t, product.url));
    for (const socket of sockets) {
      socket.write(postHead(product.url, `content-length: ${10 * MIB}`));
      for (let sent = 0; sent < 9; sent++) socket.write(BLOCK);
    }
    await eventually(() => sockets.filter(({ received }) => received.startsWith('HTTP/1.1 503')).length >= 30);
    for (const socket of sockets) socket.destroy();
    await eventually(async () => (await exchange(product.url, { body: rpc('ping') })).status === 200);
    await product.assertUnharmed();
  });

  it('nesting, the number of containers and the messages of a batch', async (t) => {
    const product = await start(t);
    const lines = ['['.repeat(9 * MIB), `[${'{},'.repeat(3_000_000)}0]`, JSON.stringify(Array(101).fill(rpc('ping')))];
    product.child.stdin.write(`${lines.join('\n')}\n`);
    await product.printed(/limit of 64 levels.*\n.*250000 objects.*\n.*1 to 100 messages/);
    await product.assertUnharmed();
  });

  it('the size of a source, counted in bytes', async (t) => {
    const product = await start(t);
    for (const source_code of ['x'.repeat(9 * MIB), 'ü'.repeat(3 * MIB)]) {
      assert.match(await product.refusal(checkClass({ source_code })), /--max-source-size/);
    }
    assert.equal(product.sap.checks().length, 0);
    await product.assertUnharmed();
  });

  it('the objects of a batch, listed or in a package', async (t) => {
    const product = await start(t);
    const objects = Array.from({ length: 200_000 }, (_, index) => ({ type: 'class', name: `Z${index}` }));
    for (const { name } of objects.slice(0, 5001)) product.sap.add({ type: 'CLAS', name, package: 'ZBIG' });
    for (const selection of [{ objects }, { package_name: 'ZBIG' }]) {
      assert.match(await product.refusal({ name: 'CheckObjects', arguments: selection }), /--max-batch-objects/);
    }
    assert.equal(product.sap.checks().length, 0);
    await product.assertUnharmed();
  });

  it('requests a minute', async (t) => {
    const product = await start(t, 'http');
    const body = Array.from({ length: 100 }, (_, id) => rpc('ping', undefined, id));
    let admitted = 0;
    let answer = await exchange(product.url, { body });
    for (; answer.status === 200 && admitted < 20_000; admitted += 100) answer = await exchange(product.url, { body });
    assert.deepEqual([answer.status, admitted >= 6000, answer.headers['retry-after'] > 0], [429, true, true]);
    assert.ok((await product.memory()).peakBytes < PEAK_ALLOWED);
  });

  // The default of 2,000 is more than many machines let one process open.
  it('open connections', async (t) => {
    const product = await start(t, 'http', ['--max-connections=200']);
    const held = Array.from({ length: 200 }, () => socketTo(t, product.url));
    await Promise.all(held.map((socket) => once(socket, 'connect')));
    const { status, headers } = await exchange(product.url, { body: rpc('ping') });
    assert.deepEqual([status, headers['retry-after'] > 0], [503, true]);
    for (const socket of held) socket.destroy();
    await eventually(async () => (await exchange(product.url, { body: rpc('ping') })).status === 200);
    await product.assertUnharmed();
  });

  it('requests to SAP at once, and the queue behind them', async (t) => {
    const product = await start(t);
    await product.call(checkClass());
    const release = new AbortController();
    const released = once(release.signal, 'abort');
    product.sap.intercept(() => released.then(() => undefined));
    const calls = Array.from({ length: 1200 }, (_, index) => product.call(checkClass({ source_code: `" ${index}` })));
    assert.match((await calls.at(-1)).content[0].text, /--max-sap-queue/);
    await eventually(() => product.sap.counters.parallel === 8);
    release.abort();
    const passed = (await Promise.all(calls)).filter((result) => result.structuredContent?.success);
    assert.deepEqual([passed.length, product.sap.counters.peakParallel], [1008, 8]);
    await product.assertUnharmed();
  });
});

describe('what SAP sends', () => {
  const headers = { 'content-type': 'application/xml' };
  const streamed = (more) => (response) => {
    flood().pipe(response.writeHead(200, { ...headers, ...more }));
    return 'stall';
  };
  const packed = () => Buffer.concat(Array(FLOOD_MIB).fill(gzipSync(BLOCK)));
  const ANSWERS = [
    ['an announced flood', streamed({ 'content-length': FLOOD_MIB * MIB }), /--max-sap-answer-size/],
    ['an unannounced flood', streamed({}), /--max-sap-answer-size/],
    [
      'a packed flood',
      () => ({ headers: { ...headers, 'content-encoding': 'gzip' }, body: packed() }),
      /--max-sap-answer-size/,
    ],
    ['nesting', () => ({ headers, body: '<a>'.repeat(5_000_000) }), /nest|deep/],
  ];
  for (const [name, answer, reason] of ANSWERS) {
    it(name, async (t) => {
      const product = await start(t);
      const stop = product.sap.intercept((request, { response }) => (isCheck(request) ? answer(response) : undefined));
      assert.match(await product.refusal(checkClass()), reason);
      stop();
      await product.assertUnharmed();
    });
  }

  it('more findings than are shown', async (t) => {
    const product = await start(t);
    const { check_result } = (await product.call(checkClass({ source_code: 'UNDEFINED_x\n'.repeat(20_000) })))
      .structuredContent;
    assert.deepEqual([check_result.errors.length, check_result.total_messages], [100, 20_000]);
    await product.assertUnharmed();
  });
});

describe('what a file holds', () => {
  const env = { NODE_OPTIONS: '--max-old-space-size=96' };
  const FILES = [
    ['big.yaml', ['--conf=big.yaml'], /--max-config-size/],
    ['big.env', ['--env-path=big.env'], /--max-config-size/],
    ['zbig.prog.abap', ['check', 'zbig.prog.abap'], /--max-source-size/],
  ];
  for (const [name, args, reason] of FILES) {
    it(`too much in ${name}`, async () => {
      const cwd = tempFolder({ [name]: '' });
      truncateSync(join(cwd, name), FLOOD_MIB * MIB);
      const { code, stdout, stderr } = await runCli(args, { cwd, env });
      assert.match(stdout + stderr, reason);
      assert.equal(code, args[0] === 'check' ? 2 : 1);
    });
  }

  it('nesting in YAML', async () => {
    const cwd = tempFolder({
      'deep.yaml': Array.from({ length: 1000 }, (_, depth) => `${' '.repeat(depth)}a:\n`).join(''),
    });
    const { code, stderr } = await runCli(['--conf=deep.yaml'], { cwd, env });
    assert.match(stderr, /64 levels/);
    assert.equal(code, 1);
  });
});
