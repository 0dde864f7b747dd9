import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { ERROR, failure, type RpcFailure } from '../../json-rpc.js';
import { ASSUMED_REVISION, inRevision } from '../../revisions.js';
import { headerOf, VERSION_HEADER } from './headers.js';

export const SECURITY_HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "default-src 'none'; frame-ancestors 'none'",
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
};

export const JSON_TYPE = 'application/json';
export const TEXT_TYPE = 'text/plain; charset=utf-8';

/** What a guard throws to end a request. It is no Error, so that a flood of refusals builds no stack traces. */
export class Refusal {
  readonly status: number;
  readonly reply: RpcFailure;
  readonly headers: OutgoingHttpHeaders | undefined;
  readonly type: string;

  constructor(status: number, reason: string | RpcFailure, headers?: OutgoingHttpHeaders, type = JSON_TYPE) {
    this.reply = typeof reason === 'string' ? failure(null, ERROR.refused, reason) : reason;
    this.status = status;
    this.headers = headers;
    this.type = type;
  }

  send(response: ServerResponse): void {
    const { status, reply, type, headers } = this;
    const revision = headerOf(response.req, VERSION_HEADER) ?? ASSUMED_REVISION;
    const body = type === JSON_TYPE ? JSON.stringify(inRevision(reply, revision)) : reply.error.message;
    send(response, status, type, body, headers);
  }
}

export function methodNotAllowed(allowed: string[]): Refusal {
  return new Refusal(405, 'Method Not Allowed', { Allow: allowed.join(', ') }, TEXT_TYPE);
}

export function assertMethod(request: IncomingMessage, ...allowed: string[]): void {
  if (!allowed.includes(request.method ?? '')) throw methodNotAllowed(allowed);
}

export function unavailable(reason: string, headers?: OutgoingHttpHeaders): Refusal {
  return new Refusal(503, reason, { 'Retry-After': 1, ...headers });
}

export function send(
  response: ServerResponse,
  status: number,
  type: string,
  body: string,
  headers?: OutgoingHttpHeaders,
): void {
  const length = Buffer.byteLength(body);
  response.writeHead(status, { 'Content-Type': type, 'Content-Length': length, ...SECURITY_HEADERS, ...headers });
  const request = response.req;
  if (request.complete || !hasBody(request)) {
    response.end(body);
    return;
  }
  // Closing on a client that is still sending would reset the connection before it has read the answer.
  response.write(body);
  request.once('end', () => response.end()).resume();
}

function hasBody({ headers }: IncomingMessage): boolean {
  return headers['content-length'] !== undefined || headers['transfer-encoding'] !== undefined;
}

export function sendEmpty(response: ServerResponse, status: number, headers?: OutgoingHttpHeaders): void {
  response.writeHead(status, { ...SECURITY_HEADERS, ...(status !== 204 && { 'Content-Length': 0 }), ...headers }).end();
}

/** Cuts off a client that stops taking what is queued for it. Node does not count a write that advances as idle. */
export function dropIfStalled(response: ServerResponse, timeoutMs: number): void {
  if (response.writableLength > 0) response.socket?.setTimeout(timeoutMs);
}

/** Also for a client that had left before we were handed its request. */
export function whenClosed(response: ServerResponse, listener: () => void): void {
  if (response.destroyed) process.nextTick(listener);
  else response.on('close', listener);
}

/** Node never closes a pipelined response that still waits for its turn when the connection goes. */
export function closeWithConnection(response: ServerResponse): void {
  if (response.socket || response.destroyed) return;
  const connection = response.req.socket;
  const close = (): void => void response.destroy().emit('close');
  connection.setMaxListeners(0).once('close', close);
  response.once('socket', () => connection.off('close', close));
}
