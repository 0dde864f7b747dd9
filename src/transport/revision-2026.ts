// All of MCP 2026-07-28, as a layer over a server that speaks the revisions before it.
import type { IncomingHttpHeaders } from 'node:http';
import type { Caller } from '../check/caller.js';
import type { Cancel, Dispatcher, Recipient } from './dispatcher.js';
import {
  ERROR,
  failure,
  isObject,
  type Params,
  type RequestId,
  type RpcFailure,
  type RpcReply,
  type RpcRequest,
  success,
} from './json-rpc.js';
import { HANDSHAKE_REVISIONS } from './revisions.js';

export const MODERN_REVISION = '2026-07-28';
const SUPPORTED = [MODERN_REVISION, ...HANDSHAKE_REVISIONS];

const VERSION_KEY = 'io.modelcontextprotocol/protocolVersion';
const CAPABILITIES_KEY = 'io.modelcontextprotocol/clientCapabilities';
const SERVER_KEY = 'io.modelcontextprotocol/serverInfo';
const SUBSCRIPTION_KEY = 'io.modelcontextprotocol/subscriptionId';

const HEADER_MISMATCH = -32020;
const UNSUPPORTED_VERSION = -32022;

const DISCOVER = 'server/discover';
const LISTEN = 'subscriptions/listen';
const METHODS = [DISCOVER, LISTEN, 'tools/list', 'tools/call'];
/** The list changes only with a restart. It is private because it names the configured systems. */
const CACHE_HINTS = { ttlMs: 300_000, cacheScope: 'private' };

/** Whether the request belongs to this layer: it states a revision without a handshake, or needs one. */
export function isModern(request: RpcRequest, versionHeader?: string): boolean {
  const stated = request.params?._meta?.[VERSION_KEY];
  if (request.method === DISCOVER || request.method === LISTEN) return true;
  if (stated !== undefined && !HANDSHAKE_REVISIONS.includes(stated as string)) return true;
  return isModernRevision(versionHeader) && request.method !== 'initialize';
}

export function isModernRevision(versionHeader: string | undefined): boolean {
  return versionHeader === MODERN_REVISION;
}

export function capabilitiesOf({ params }: RpcRequest): Params | undefined {
  const capabilities = params?._meta?.[CAPABILITIES_KEY];
  return isObject(capabilities) ? capabilities : undefined;
}

export function isSubscription(request: RpcRequest): boolean {
  return request.method === LISTEN;
}

export function unsupportedRevision(id: RequestId | null, requested: string): RpcFailure | undefined {
  if (SUPPORTED.includes(requested)) return undefined;
  return failure(id, UNSUPPORTED_VERSION, 'Unsupported protocol version', { supported: SUPPORTED, requested });
}

export function startModern(dispatcher: Dispatcher, request: RpcRequest, caller: Caller, recipient: Recipient): Cancel {
  const { serverInfo, capabilities, instructions } = dispatcher.identity;
  const complete = (result: Params): RpcReply =>
    success(request.id, {
      ...result,
      ...((request.method === DISCOVER || request.method === 'tools/list') && CACHE_HINTS),
      resultType: 'complete',
      _meta: { ...result._meta, [SERVER_KEY]: serverInfo },
    });

  const refusal = refusalOf(request);
  if (refusal || request.method === DISCOVER) {
    recipient.reply(refusal ?? complete({ supportedVersions: SUPPORTED, capabilities, instructions }));
    return () => {};
  }
  const completing: Recipient = {
    notify: (notification) => recipient.notify(notification),
    reply: (reply) => recipient.reply('result' in reply ? complete(reply.result) : reply),
  };
  return isSubscription(request)
    ? listen(dispatcher, request.id, completing)
    : dispatcher.start(request, caller, completing);
}

/** What Streamable HTTP must refuse with a status of its own, before any work starts. */
export function httpRefusalOf(
  request: RpcRequest,
  headers: IncomingHttpHeaders,
): { status: number; reply: RpcFailure } | undefined {
  const stated = request.params?._meta?.[VERSION_KEY];
  const name = request.params?.name;
  const mismatch = (header: string, sent: unknown, inBody: unknown): RpcFailure | undefined => {
    if (typeof inBody !== 'string' || sent === inBody) return undefined;
    const problem = sent === undefined ? 'is missing' : 'does not match the request body';
    return failure(request.id, HEADER_MISMATCH, `Header mismatch: the ${header} header ${problem}.`);
  };
  const reply =
    mismatch('MCP-Protocol-Version', headers['mcp-protocol-version'], stated) ??
    problemOfMeta(request) ??
    mismatch('Mcp-Method', headers['mcp-method'], request.method) ??
    (request.method === 'tools/call' ? mismatch('Mcp-Name', decodeHeader(headers['mcp-name']), name) : undefined) ??
    problemOfMethod(request);
  return reply && { status: reply.error.code === ERROR.methodNotFound ? 404 : 400, reply };
}

function refusalOf(request: RpcRequest): RpcFailure | undefined {
  return problemOfMeta(request) ?? problemOfMethod(request);
}

function problemOfMeta({ id, params }: RpcRequest): RpcFailure | undefined {
  const stated = params?._meta?.[VERSION_KEY];
  if (typeof stated !== 'string') return failure(id, ERROR.invalidParams, `"_meta" needs the string "${VERSION_KEY}".`);
  const unsupported = unsupportedRevision(id, stated);
  if (unsupported || isObject(params?._meta?.[CAPABILITIES_KEY])) return unsupported;
  return failure(id, ERROR.invalidParams, `"_meta" needs the object "${CAPABILITIES_KEY}".`);
}

function problemOfMethod({ id, method, params }: RpcRequest): RpcFailure | undefined {
  if (!METHODS.includes(method)) return failure(id, ERROR.methodNotFound, 'Method not found');
  if (method !== LISTEN || isObject(params?.notifications)) return undefined;
  return failure(id, ERROR.invalidParams, '"notifications" must be an object.');
}

function decodeHeader(value: string | string[] | undefined): unknown {
  const encoded = typeof value === 'string' ? /^=\?base64\?([A-Za-z0-9+/]*={0,2})\?=$/.exec(value)?.[1] : undefined;
  return encoded === undefined ? value : Buffer.from(encoded, 'base64').toString();
}

/** Nothing here ever changes, so the subscription is acknowledged with no notification types. */
function listen(dispatcher: Dispatcher, id: RequestId, recipient: Recipient): Cancel {
  const _meta = { [SUBSCRIPTION_KEY]: id };
  const cancel = (): void => void dispatcher.subscriptions.delete(end);
  const end = (): void => {
    cancel();
    recipient.reply(success(id, { _meta }));
  };
  dispatcher.subscriptions.add(end);
  const params = { _meta, notifications: {} };
  recipient.notify({ jsonrpc: '2.0', method: 'notifications/subscriptions/acknowledged', params });
  return cancel;
}
