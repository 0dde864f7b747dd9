// The part of the fetch standard that the client needs. Node's own fetch fits it.

export interface FetchInit {
  method: string;
  headers: Record<string, string>;
  body?: string;
  signal?: AbortSignal;
  redirect: 'manual';
}

export interface FetchResponse {
  status: number;
  headers: { get(name: string): string | null; getSetCookie(): string[] };
  body: AsyncIterable<Uint8Array> | Iterable<Uint8Array> | null;
}

export type Fetch = (url: string, init: FetchInit) => Promise<FetchResponse>;

/** A fetch that keeps the time itself, which spares an AbortController for each request. */
export type TimedFetch = (url: string, init: FetchInit, timeoutMs: number) => Promise<FetchResponse>;

export function withTimeout(fetch: Fetch): TimedFetch {
  return (url, init, timeoutMs) => {
    const timeout = AbortSignal.timeout(timeoutMs);
    return fetch(url, { ...init, signal: init.signal ? AbortSignal.any([init.signal, timeout]) : timeout });
  };
}
