// The revisions of MCP that begin with `initialize`. They are dates, so they compare as text.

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
