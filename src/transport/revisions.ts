// The revisions of MCP that begin with `initialize`. They are dates, so they compare as text.
import { ERROR, type RpcFailure } from './json-rpc.js';

export const HANDSHAKE_REVISIONS: [string, ...string[]] = ['2025-11-25', '2025-06-18', '2025-03-26', '2024-11-05'];

/** What the specification assumes of a client that has stated none. */
export const ASSUMED_REVISION = '2025-03-26';

export function allowsBatches(revision: string): boolean {
  return revision < '2025-06-18';
}

/** Earlier clients fail on an event whose data is empty. */
export function allowsEmptyEvents(revision: string): boolean {
  return revision >= '2025-11-25';
}

/** JSON-RPC writes an unknown id as null; since 2025-11-25 MCP leaves it out. Later still, it gave up the code -32000. */
export function inRevision(reply: RpcFailure, revision: string): RpcFailure {
  const { id, error } = reply;
  if (!/^\d{4}-/.test(revision) || revision < '2025-11-25') return reply;
  const code = error.code === ERROR.refused && revision > '2025-11-25' ? ERROR.refusedModern : error.code;
  return { ...reply, id: id ?? undefined, error: { ...error, code } };
}
