import { decodeText } from '../../common/decode.js';
import { cancelled } from '../../common/errors.js';
import type { NetworkSettings } from '../../config/settings.js';
import type { AdtResponse } from '../client.js';
import { type Fetch, type FetchInit, type FetchResponse, type TimedFetch, withTimeout } from './fetch.js';
import { explain, NetworkFault, tooLarge } from './network-errors.js';

export type TimeoutName = keyof NetworkSettings['timeouts'];

export interface Exchange extends Omit<FetchInit, 'redirect'> {
  /** Path and query. */
  target: string;
  timeout: TimeoutName;
}

export interface Answer extends AdtResponse {
  cookies: string[];
}

export interface WireOptions {
  maxBytes: number;
  /** In place of our own, which honours the network settings. */
  fetch?: Fetch;
}

const TIMEOUT_SETTINGS = { requestMs: 'SAP_TIMEOUT_DEFAULT', csrfMs: 'SAP_TIMEOUT_CSRF', longMs: 'SAP_TIMEOUT_LONG' };

/** Single HTTP exchanges with one origin. Every failure comes out as a CheckError that says what to set. */
export class Wire {
  readonly origin: string;
  readonly host: string;
  private transport: { fetch: TimedFetch; close?(): void } | undefined;
  private readonly setting: string;
  private readonly network: NetworkSettings;
  private readonly maxBytes: number;

  /** `setting` is the one that holds the URL. */
  constructor(url: string, setting: string, network: NetworkSettings, { maxBytes, fetch }: WireOptions) {
    ({ origin: this.origin, host: this.host } = new URL(url));
    this.setting = setting;
    this.network = network;
    this.maxBytes = maxBytes;
    this.transport = fetch && { fetch: withTimeout(fetch) };
  }

  async send({ target, timeout, method, headers, body, signal }: Exchange): Promise<Answer> {
    const timeoutMs = this.network.timeouts[timeout];
    try {
      if (!this.transport) {
        const { agentFetch } = await import('./agent-fetch.js');
        this.transport ??= agentFetch(this.origin, this.network, this.maxBytes);
      }
      signal?.throwIfAborted();
      const response = await this.transport.fetch(
        this.origin + target,
        { method, headers, body, signal, redirect: 'manual' },
        timeoutMs,
      );
      return {
        status: response.status,
        header: (name) => response.headers.get(name) ?? undefined,
        cookies: response.headers.getSetCookie(),
        body: decodeText(await this.bytesOf(response)),
      };
    } catch (error) {
      if (signal?.aborted) throw cancelled();
      if (!(error instanceof Error && error.name === 'TimeoutError')) throw explain(error, this.host, this.setting);
      const advice = `Try again, or raise ${TIMEOUT_SETTINGS[timeout]}`;
      throw new NetworkFault(
        'outage',
        `No answer from ${this.host}: the request timed out after ${timeoutMs} ms. ${advice}.`,
      );
    }
  }

  close(): void {
    this.transport?.close?.();
  }

  private async bytesOf({ body }: FetchResponse): Promise<Uint8Array> {
    if (Array.isArray(body) && body.length === 1) return body[0];
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of body ?? []) {
      size += chunk.length;
      if (size > this.maxBytes) throw tooLarge(this.host, this.maxBytes);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  }
}
