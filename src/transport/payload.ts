// From the text of a line or a body to checked JSON-RPC messages.
import {
  ERROR,
  failure,
  isObject,
  isRequestId,
  type JsonObject,
  type RequestId,
  type RpcFailure,
  type RpcNotification,
  type RpcRequest,
} from './json-rpc.js';

export type Incoming =
  | { kind: 'request'; request: RpcRequest }
  | { kind: 'cancellation'; id: RequestId }
  | { kind: 'invalid'; reply: RpcFailure }
  /** Any other notification, or a response. It needs no answer. */
  | { kind: 'other'; content: JsonObject };

export type Payload = Incoming | { kind: 'batch'; messages: Incoming[] };

const BATCH_MESSAGES = 100;
/** Each costs about thirty times its two bytes once parsed. */
const CONTAINERS = 250_000;

export function parsePayload(text: string, maxNesting: number): Payload {
  const excess = excessOf(text, maxNesting);
  if (excess) return invalid(null, excess);
  let value: unknown;
  try {
    value = JSON.parse(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text);
  } catch {
    // The parser's own message quotes the input, which may be source text or a secret.
    return invalid(null, 'Parse error: the message is not valid JSON.', ERROR.parse);
  }
  if (!Array.isArray(value)) return classify(value);
  if (value.length === 0 || value.length > BATCH_MESSAGES) {
    return invalid(null, `A batch holds 1 to ${BATCH_MESSAGES} messages; this one has ${value.length}.`);
  }
  return { kind: 'batch', messages: value.map(classify) };
}

export function messagesOf(payload: Payload): Incoming[] {
  return payload.kind === 'batch' ? payload.messages : [payload];
}

export function tooLarge(limit: number): string {
  return `The request is larger than the limit of ${limit} bytes. Send less at once, or raise --max-request-size.`;
}

function invalid(id: RequestId | null, message: string, code: number = ERROR.invalidRequest): Incoming {
  return { kind: 'invalid', reply: failure(id, code, message) };
}

function classify(value: unknown): Incoming {
  if (!isObject(value)) return invalid(null, 'A JSON-RPC message must be an object.');
  const id = isRequestId(value.id) ? value.id : null;
  if (value.jsonrpc !== '2.0') return invalid(id, '"jsonrpc" must be "2.0".');
  if (value.method === undefined && ('result' in value || 'error' in value)) return { kind: 'other', content: value };
  const { method } = value;
  if (typeof method !== 'string') return invalid(id, '"method" must be a string.');
  const params = value.params ?? undefined;
  if (value.id === undefined) {
    const cancelled = method === 'notifications/cancelled' && isObject(params) ? params.requestId : undefined;
    return isRequestId(cancelled) ? { kind: 'cancellation', id: cancelled } : { kind: 'other', content: value };
  }
  if (id === null) return invalid(null, '"id" must be a string or an integer.');
  const problem = problemOfEnvelope(params);
  if (problem) return invalid(id, problem, ERROR.invalidParams);
  return { kind: 'request', request: { jsonrpc: '2.0', id, method, params: params as RpcNotification['params'] } };
}

function problemOfEnvelope(params: unknown): string | undefined {
  if (params === undefined) return undefined;
  if (!isObject(params)) return '"params" must be an object.';
  if (params._meta === undefined) return undefined;
  if (!isObject(params._meta)) return '"_meta" must be an object.';
  const token = params._meta.progressToken;
  return token === undefined || isRequestId(token) ? undefined : '"progressToken" must be a string or an integer.';
}

/** Looks at the brackets before JSON.parse allocates anything for them. */
function excessOf(text: string, maxNesting: number): string | undefined {
  let depth = 0;
  let containers = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = endOfString(text, at);
    else if (character === '}' || character === ']') depth--;
    else if (character === '{' || character === '[') {
      if (++depth > maxNesting) return `The message is nested deeper than the limit of ${maxNesting} levels.`;
      if (++containers > CONTAINERS) return `The message holds more than ${CONTAINERS} objects and arrays.`;
    }
  }
  return undefined;
}

function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (text[quote - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return quote;
  }
  return text.length;
}
