// One bare client for each transport. Every message that arrives must answer something this client asked.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Agent, request as httpRequest } from 'node:http';
import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';
import { cancellation, exchange, initialize, open, rpc } from '../transport/harness.js';

/** Pairs replies with requests on a channel that carries many. */
class Mailbox {
  waiting = new Map();
  lastId = 0;

  constructor(readonly onProblem) {}

  expect(id) {
    return new Promise((resolve) => this.waiting.set(id, resolve));
  }

  receive(text) {
    let message;
    try {
      message = JSON.parse(text);
    } catch {
      return this.onProblem(`Not JSON: ${text.slice(0, 200)}`);
    }
    const isProgress = message.method === 'notifications/progress';
    const id = isProgress ? message.params.progressToken : message.id;
    if (id == null && message.error) return undefined;
    if (!this.waiting.has(id)) return this.onProblem(`Misdelivered, or answered twice: ${text.slice(0, 300)}`);
    if (isProgress) return undefined;
    this.waiting.get(id)(message);
    return this.waiting.delete(id);
  }
}

/** Every caller counts from 1, so that ids and progress tokens collide between callers. */
const callMessage = (id, params) =>
  rpc('tools/call', { ...params, _meta: id % 3 ? undefined : { progressToken: id } }, id);

async function dribble(stream, text, random) {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; ) {
    const end = at + 1 + random.below(Math.ceil(bytes.length / 4));
    stream.write(bytes.subarray(at, end));
    at = end;
    await delay(2);
  }
}

export function stdioClient({ child }, onProblem) {
  const mailbox = new Mailbox(onProblem);
  const lines = createInterface({ input: child.stdout }).on('line', (line) => mailbox.receive(line));
  let writing = Promise.resolve();
  const send = (text, random?) => {
    writing = writing.then(() => (random ? dribble(child.stdin, `${text}\n`, random) : child.stdin.write(`${text}\n`)));
    return writing;
  };
  const ask = (messageOf, random?) => {
    const id = ++mailbox.lastId;
    void send(JSON.stringify(messageOf(id)), random);
    return mailbox.expect(id);
  };
  return {
    call: (params, slowly?) => ask((id) => callMessage(id, params), slowly),
    async abandon(params, random) {
      void this.call(params);
      const id = mailbox.lastId;
      await delay(random.below(4));
      await send(JSON.stringify(cancellation(id)));
    },
    async sendBad(text) {
      void send(text);
      assert.deepEqual((await ask((id) => rpc('ping', undefined, id))).result, {});
    },
    close: () => lines.removeAllListeners('line'),
  };
}

function poster(headers) {
  const agent = new Agent({ keepAlive: true, timeout: 500 });
  const all = { 'content-type': 'application/json', accept: 'application/json, text/event-stream', ...headers };
  const head = (url, length) =>
    [`POST ${url.pathname}${url.search} HTTP/1.1`, `host: ${url.host}`, `content-length: ${length}`]
      .concat(
        Object.entries(all).map((pair) => pair.join(': ')),
        '',
        '',
      )
      .join('\r\n');
  const rawSocket = (url) =>
    connect(Number(url.port), url.hostname)
      .on('error', () => {})
      .resume();
  const closed = (socket) => new Promise((resolve) => socket.on('close', resolve));
  return {
    headers: all,
    async post(url, body, slowly?) {
      if (!slowly) return exchange(url, { body, headers: all, agent });
      const request = httpRequest(url, { method: 'POST', headers: all, agent });
      const answered = once(request, 'response');
      const [[response]] = await Promise.all([answered, dribble(request, body, slowly).then(() => request.end())]);
      return { status: response.statusCode, text: Buffer.concat(await response.toArray()).toString() };
    },
    /** Sends all or a part of a request, and then hangs up, resets, or falls silent until the server hangs up. */
    async vanish(url, body, random, mayComplete) {
      const whole = head(url, Buffer.byteLength(body)) + body;
      const completes = mayComplete && random.oneIn(2);
      const socket = rawSocket(url);
      const gone = closed(socket);
      await once(socket, 'connect');
      socket.write(completes ? whole : whole.slice(0, random.below(whole.length)));
      if (!completes && random.oneIn(12)) return gone;
      await delay(random.below(4));
      if (!socket.destroyed) socket[random.pick(['destroy', 'resetAndDestroy'])]();
      return gone;
    },
    /** The server may hang up on an oversized body before its refusal can be read. */
    async postBad(url, body) {
      const socket = rawSocket(url);
      const gone = closed(socket);
      socket.write(head(url, Buffer.byteLength(body)) + body);
      const first = await Promise.race([new Promise((resolve) => socket.once('data', resolve)), gone]);
      socket.destroy();
      if (first instanceof Buffer) assert.match(String(first), /^HTTP\/1.1 (20[02]|4\d\d)/);
      else assert.ok(body.length > 100_000, `No answer to ${body.slice(0, 100)}`);
    },
    close: () => agent.destroy(),
  };
}

export async function httpClient(product, headers, onProblem) {
  const url = new URL(product.url);
  const session = (await exchange(url, { body: initialize(), headers })).headers['mcp-session-id'];
  const wire = poster({ ...headers, ...(session && { 'mcp-session-id': session }) });
  let lastId = 0;
  return {
    async call(params, slowly?) {
      const id = ++lastId;
      const { status, text } = await wire.post(url, JSON.stringify(callMessage(id, params)), slowly);
      assert.equal(status, 200, text);
      const mailbox = new Mailbox(onProblem);
      const reply = mailbox.expect(id);
      const messages = text.startsWith('{') ? [text] : (text.match(/(?<=^data: )\{.*/gm) ?? []);
      for (const message of messages) mailbox.receive(message);
      assert.equal(mailbox.waiting.size, 0, `No reply in: ${text}`);
      return reply;
    },
    abandon: (params, random) => wire.vanish(url, JSON.stringify(callMessage(++lastId, params)), random, true),
    sendBad: (text) => wire.postBad(url, text),
    async close() {
      if (session) await exchange(url, { method: 'DELETE', headers: wire.headers });
      wire.close();
    },
  };
}

export async function sseClient(product, headers, onProblem) {
  const wire = poster(headers);
  async function openStream() {
    const mailbox = new Mailbox(onProblem);
    const opening = open(product.url, { method: 'GET', headers });
    const lines = createInterface({ input: (await opening).response }).on('error', () => {});
    const url = await new Promise((resolve) =>
      lines.on('line', (line) => {
        if (line.startsWith('data: /')) resolve(new URL(line.slice(6), product.url));
        else if (line.startsWith('data: ')) mailbox.receive(line.slice(6));
      }),
    );
    async function send(params, slowly?) {
      const id = ++mailbox.lastId;
      const reply = mailbox.expect(id);
      const { status, text } = await wire.post(url, JSON.stringify(callMessage(id, params)), slowly);
      assert.equal(status, 202, text);
      return { reply };
    }
    return { url, send, hangUp: opening.hangUp };
  }
  const stream = await openStream();
  return {
    call: async (params, slowly?) => (await stream.send(params, slowly)).reply,
    async abandon(params, random) {
      if (random.oneIn(2)) return wire.vanish(stream.url, JSON.stringify(callMessage(0, params)), random, false);
      const other = await openStream();
      await other.send(params);
      return other.hangUp();
    },
    sendBad: (text) => wire.postBad(stream.url, text),
    close() {
      stream.hangUp();
      wire.close();
    },
  };
}
