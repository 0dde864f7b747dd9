import type { ServerResponse } from 'node:http';
import type { ListenerSettings } from '../../../config/settings.js';
import { dropIfStalled, SECURITY_HEADERS, whenClosed } from './respond.js';

export const EVENT_STREAM_TYPE = 'text/event-stream';

const RETRY_MS = 1000;
const BACKLOG_BYTES = 4 * 1024 * 1024;
const HEADERS = {
  ...SECURITY_HEADERS,
  'Content-Type': EVENT_STREAM_TYPE,
  'Cache-Control': 'no-cache, no-store, no-transform',
  'X-Accel-Buffering': 'no',
};

export function eventOf(message: object, id?: string): string {
  return `event: message\n${id === undefined ? '' : `id: ${id}\n`}data: ${JSON.stringify(message)}\n\n`;
}

/** One response that carries server-sent events. */
export class EventStream {
  private readonly response: ServerResponse;
  private readonly timeoutMs: number;

  constructor(response: ServerResponse, timeoutMs: number) {
    this.response = response;
    this.timeoutMs = timeoutMs;
    response.on('drain', () => response.socket?.setTimeout(0));
  }

  /** The reader has fallen behind. */
  get congested(): boolean {
    return this.response.writableNeedDrain;
  }

  /** The reader is so far behind that it must be given no more work. */
  get overloaded(): boolean {
    return this.response.writableLength > BACKLOG_BYTES;
  }

  send(event: string): void {
    const { response } = this;
    if (response.writableEnded || response.destroyed) return;
    const wasCongested = this.congested;
    if (!response.write(event) && !wasCongested) dropIfStalled(response, this.timeoutMs);
  }

  /** For what the next event makes obsolete: progress and heartbeats. */
  offer(event: string): void {
    if (!this.congested) this.send(event);
  }

  end(): void {
    dropIfStalled(this.response.end(), this.timeoutMs);
  }
}

/** All open streams, under one heartbeat timer. */
export class EventStreams {
  private readonly streams = new Set<EventStream>();
  private readonly settings: ListenerSettings;
  private heartbeat: NodeJS.Timeout | undefined;

  constructor(settings: ListenerSettings) {
    this.settings = settings;
  }

  get size(): number {
    return this.streams.size;
  }

  /** `firstFields` are lines that go into one event with the retry hint. */
  open(response: ServerResponse, firstFields = ''): EventStream {
    const stream = new EventStream(response, this.settings.clientTimeoutMs);
    response.writeHead(200, HEADERS);
    stream.send(`${firstFields}retry: ${RETRY_MS}\n\n`);
    this.streams.add(stream);
    whenClosed(response, () => this.streams.delete(stream));
    this.heartbeat ??= setInterval(() => this.beat(), this.settings.heartbeatMs).unref();
    return stream;
  }

  endAll(): void {
    clearInterval(this.heartbeat);
    for (const stream of this.streams) stream.end();
  }

  private beat(): void {
    for (const stream of this.streams) stream.offer(': heartbeat\n\n');
  }
}
