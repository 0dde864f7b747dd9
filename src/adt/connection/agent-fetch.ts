// A fetch over node:http(s) agents. Node's own takes no CA, client certificate or proxy for a single system.
import type { IncomingMessage } from 'node:http';
import { pipeline, type Readable, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { codeOf } from '../../common/errors.js';
import type { NetworkSettings } from '../../config/settings.js';
import type { FetchInit, FetchResponse, TimedFetch } from './fetch.js';
import { timedOut, tooLarge } from './network-errors.js';
import { proxyFault, proxyRefusal } from './proxy.js';
import { type Route, routeTo } from './route.js';

function unpacker(encoding: string | undefined): Transform | undefined {
  if (encoding === 'br') return createBrotliDecompress();
  return encoding === 'gzip' || encoding === 'x-gzip' || encoding === 'deflate' ? createUnzip() : undefined;
}

function responseOf({ statusCode = 0, headers }: IncomingMessage, body: Buffer[]): FetchResponse {
  return {
    status: statusCode,
    headers: { get: (name) => headers[name]?.toString() ?? null, getSetCookie: () => headers['set-cookie'] ?? [] },
    body,
  };
}

function exchange(
  route: Route,
  target: URL,
  path: string,
  init: FetchInit,
  timeoutMs: number,
  maxBytes: number,
): Promise<FetchResponse> {
  return new Promise((resolve, reject) => {
    const { forwarder, options } = route;
    const { method, signal } = init;
    // Node takes a flat list as it is, which is quicker than setting each header.
    const headers = route.headers.slice();
    for (const name in init.headers) headers.push(name, init.headers[name] ?? '');
    if (method === 'POST') headers.push('content-length', String(Buffer.byteLength(init.body ?? '')));
    const request = route.send({ host: options.host, port: options.port, agent: options.agent, method, path, headers });
    const finish = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    };
    const fail = (error: unknown): void => {
      finish();
      request.destroy();
      reject(error);
    };
    const abort = (): void => fail(signal?.reason);
    const timer = setTimeout(() => fail(timedOut()), timeoutMs);
    signal?.addEventListener('abort', abort);
    request.on('error', (error) =>
      fail(forwarder && codeOf(error) !== 'ECONNRESET' ? proxyFault(error, forwarder, target) : error),
    );
    request.on('response', (answer) => {
      if (forwarder && answer.statusCode === 407) return fail(proxyRefusal(forwarder, target, 407));
      const unpack = unpacker(answer.headers['content-encoding']);
      const stream: Readable = unpack ? pipeline(answer, unpack, () => {}) : answer;
      const chunks: Buffer[] = [];
      let size = 0;
      stream.on('error', fail);
      stream.on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size <= maxBytes) return chunks.push(chunk);
        fail(tooLarge(target.host, maxBytes));
        stream.destroy();
      });
      stream.on('end', () => {
        finish();
        resolve(responseOf(answer, chunks));
      });
    });
    request.end(init.body);
  });
}

/** For URLs of one origin. */
export function agentFetch(
  origin: string,
  network: NetworkSettings,
  maxBytes: number,
): { fetch: TimedFetch; close(): void } {
  const target = new URL(origin);
  const route = routeTo(target, network);
  return {
    fetch: (url, init, timeoutMs) =>
      exchange(route, target, route.forwarder ? url : url.slice(origin.length), init, timeoutMs, maxBytes),
    close: () => route.options.agent.destroy(),
  };
}
