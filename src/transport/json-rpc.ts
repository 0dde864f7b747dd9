export type RequestId = string | number;
export type JsonObject = Record<string, unknown>;
export type Params = JsonObject & { _meta?: JsonObject };

export interface RpcNotification {
  jsonrpc: '2.0';
  method: string;
  params?: Params;
}

export interface RpcRequest extends RpcNotification {
  id: RequestId;
}

export interface RpcSuccess {
  jsonrpc: '2.0';
  id: RequestId;
  result: Params;
}

export interface RpcFailure {
  jsonrpc: '2.0';
  /** Null or left out, by revision, where the request's id could not be read. */
  id?: RequestId | null;
  error: { code: number; message: string; data?: unknown };
}

export type RpcReply = RpcSuccess | RpcFailure;

export const ERROR = {
  parse: -32700,
  invalidRequest: -32600,
  methodNotFound: -32601,
  invalidParams: -32602,
  internal: -32603,
  refused: -32000,
  /** The same from 2026-07-28 on, which asks for a code outside JSON-RPC's reserved range. */
  refusedModern: -31000,
} as const;

export function success(id: RequestId, result: Params): RpcSuccess {
  return { jsonrpc: '2.0', id, result };
}

export function failure(id: RequestId | null, code: number, message: string, data?: unknown): RpcFailure {
  return { jsonrpc: '2.0', id, error: { code, message, data } };
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isRequestId(value: unknown): value is RequestId {
  return typeof value === 'string' || Number.isSafeInteger(value);
}
