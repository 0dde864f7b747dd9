// The real transports and MCP server over a checker that the test steers, so that nothing depends on timing.
import { once } from 'node:events';
import { createServer, request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { toResult } from '../../src/check/result.js';
import { createLogger } from '../../src/common/log.js';
import { settingsFrom } from '../../src/config/library.js';
import { entryPathOf } from '../../src/config/service/listener.js';
import { listen } from '../../src/transport/http/listener.js';
import { HttpService } from '../../src/transport/http/service.js';

export const TOKENS = [
  { name: 'alice', token: 'token-of-alice' },
  { name: 'bob', token: 'token-of-bob' },
];
export const ALICE = { authorization: 'Bearer token-of-alice' };
export const BOB = { authorization: 'Bearer token-of-bob' };
export const MODERN_META = {
  'io.modelcontextprotocol/protocolVersion': '2026-07-28',
  'io.modelcontextprotocol/clientCapabilities': {},
};

export const rpc = (method, params?, id: unknown = 1) => ({ jsonrpc: '2.0', id, method, params });
export const initialize = (protocolVersion = '2025-11-25') =>
  rpc('initialize', { protocolVersion, capabilities: {}, clientInfo: { name: 'test', version: '1' } });
export const checkClass = (name, id: unknown = 1, _meta?) =>
  rpc('tools/call', { name: 'CheckClass', arguments: { class_name: name }, _meta }, id);
export const cancellation = (requestId) => ({
  jsonrpc: '2.0',
  method: 'notifications/cancelled',
  params: { requestId },
});
export const checkedName = (reply) => reply.result.structuredContent.object_name;

export async function eventually(condition) {
  const deadline = Date.now() + 30_000;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Never came true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
}

export function settingsWith({ transport = 'http', listener = {}, limits = {}, access = {} } = {}) {
  const base = settingsFrom({});
  return {
    ...base,
    transport,
    listener: { ...base.listener, host: '127.0.0.1', port: 0, drainMs: 200, ...listener },
    limits: { ...base.limits, ...limits },
    access: { ...base.access, ...access },
  };
}

/** Passes every class at once, but for those named HELD…, which wait for their `finish`. */
export function steeredChecker(settings) {
  const calls = [];
  const check = (request, options) =>
    new Promise((resolve, reject) => {
      const outcome = { engine: 'sap', status: 'processed', statusText: '', findings: [] };
      const finish = (note?) => resolve(toResult(request, { ...outcome, notes: note ? [note] : [] }));
      calls.push({ ...options, ...request, finish });
      options.signal.addEventListener('abort', () => reject(new Error('aborted')));
      if (!request.name.startsWith('HELD')) finish();
    });
  return { settings, calls, check, callOf: (name) => eventually(() => calls.find((call) => call.name === name)) };
}

/** Resolves when the response begins. `text` grows as it arrives. */
export function open(url, { method = 'POST', headers = {}, body = undefined, ...options } = {}) {
  const defaults = { 'content-type': 'application/json', accept: 'application/json, text/event-stream' };
  const all = Object.fromEntries(
    Object.entries({ ...defaults, ...headers }).filter(([, value]) => value !== undefined),
  );
  const send = String(url).startsWith('https') ? httpsRequest : httpRequest;
  const request = send(url, { method, headers: all, agent: false, ...options });
  request.end(typeof body === 'object' ? JSON.stringify(body) : body);
  const answer = once(request, 'response').then(([response]) => {
    const opened = {
      status: response.statusCode,
      headers: response.headers,
      response,
      text: '',
      ended: new Promise((resolve) => response.on('error', () => {}).on('close', resolve)),
      get json() {
        return JSON.parse(this.text);
      },
      get messages() {
        return [...this.text.matchAll(/^data: (\{.*)\n/gm)].map(([, data]) => JSON.parse(data));
      },
    };
    response.setEncoding('utf8').on('data', (text) => {
      opened.text += text;
    });
    return opened;
  });
  answer.catch(() => {});
  return Object.assign(answer, { hangUp: () => request.on('error', () => {}).destroy() });
}

export async function exchange(url, options?) {
  const opened = await open(url, options);
  await opened.ended;
  return opened;
}

/** An `exposure` is pretended: the socket is on loopback in any case. */
export async function startService(t, overrides = {}, exposure?) {
  const settings = settingsWith(overrides);
  const checker = steeredChecker(settings);
  const lines = [];
  const log = createLogger({ level: 'debug', format: 'json' }, (line) => lines.push(JSON.parse(line)));
  const { url, close } = await (exposure ? listenAs(exposure, checker, log) : listen(checker, settings, log));
  t.after(close);
  const get = (path, headers?) => exchange(new URL(path, url), { method: 'GET', headers });
  return {
    ...checker,
    url,
    close,
    lines,
    get,
    post: (body, headers?) => exchange(url, { body, headers }),
    gauge: async (name, headers?) =>
      Number(new RegExp(`^${name} (.*)`, 'm').exec((await get(settings.listener.paths.metrics, headers)).text)[1]),
  };
}

async function listenAs(exposure, checker, log) {
  const { settings } = checker;
  const service = await HttpService.start(checker, {
    settings,
    log,
    exposure,
  });
  const server = createServer((request, response) => service.handle(request, response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => service.close().then(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}${entryPathOf(settings)}`, close };
}
