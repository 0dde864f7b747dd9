import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { Settings } from '../../../config/settings.js';
import { Conversation } from '../../conversation.js';
import type { Dispatcher } from '../../dispatcher.js';
import { ERROR, failure, type RequestId } from '../../json-rpc.js';
import { allowsEmptyEvents } from '../../revisions.js';
import type { Admitted } from '../guards/admission.js';
import type { EventStream, EventStreams } from '../messages/event-stream.js';
import { Refusal, sendEmpty, unavailable, whenClosed } from '../messages/respond.js';
import { ReplayBuffer, ResumableStream } from './replay.js';

const SWEEP_MS = 10_000;

/** One client of Streamable HTTP, from `initialize` until DELETE or expiry. */
export class HttpSession {
  readonly id = randomUUID();
  readonly opener: Admitted;
  readonly conversation: Conversation;
  private usedAt = performance.now();
  private readonly streams: EventStreams;
  private readonly buffer: ReplayBuffer;
  private readonly listeners = new Set<EventStream>();
  private readonly resumable = new Map<string, ResumableStream>();
  private lastStream = 0;

  constructor(opener: Admitted, conversation: Conversation, streams: EventStreams, buffer: ReplayBuffer) {
    this.opener = opener;
    this.conversation = conversation;
    this.streams = streams;
    this.buffer = buffer;
  }

  get idleMs(): number {
    return this.conversation.busy || this.listeners.size > 0 ? 0 : performance.now() - this.usedAt;
  }

  touch(): void {
    this.usedAt = performance.now();
  }

  /** The GET stream. This server has nothing to say unasked, so it carries heartbeats only. */
  listen(response: ServerResponse): void {
    const stream = this.streams.open(response);
    this.listeners.add(stream);
    whenClosed(response, () => this.listeners.delete(stream));
  }

  openStream(response: ServerResponse): ResumableStream {
    const name = String(++this.lastStream);
    const stream: ResumableStream = new ResumableStream(name, () => {
      this.touch();
      this.buffer.add(stream, () => this.resumable.delete(name));
    });
    this.resumable.set(name, stream);
    const priming = `id: ${stream.idOf(0)}\n${allowsEmptyEvents(this.conversation.revision) ? 'data: \n' : ''}`;
    stream.attach(this.streams.open(response, priming), 0);
    return stream;
  }

  resume(response: ServerResponse, lastEventId: string): void {
    const [, name = '', number] = /^(\d+)-(\d+)$/.exec(lastEventId) ?? [];
    const stream = this.resumable.get(name);
    if (!stream) throw new Refusal(400, 'This Last-Event-ID is unknown or no longer kept. Send the request again.');
    // 204 tells a reader of server-sent events to stop reconnecting.
    if (stream.hasNothingAfter(Number(number))) sendEmpty(response, 204);
    else stream.attach(this.streams.open(response), Number(number));
  }

  end(): void {
    this.conversation.cancelAll();
    for (const stream of this.listeners) stream.end();
    for (const stream of this.resumable.values()) this.buffer.remove(stream);
  }
}

export class HttpSessions {
  private readonly sessions = new Map<string, HttpSession>();
  private readonly buffer = new ReplayBuffer();
  private readonly dispatcher: Dispatcher;
  private readonly streams: EventStreams;
  private readonly idleMs: number;
  private readonly limit: number;
  private readonly sweeper: NodeJS.Timeout;

  constructor(dispatcher: Dispatcher, streams: EventStreams, { listener, limits }: Settings) {
    this.dispatcher = dispatcher;
    this.streams = streams;
    this.idleMs = listener.sessionIdleMs;
    this.limit = limits.connections;
    this.sweeper = setInterval(() => this.expire(), Math.min(this.idleMs, SWEEP_MS)).unref();
  }

  get size(): number {
    return this.sessions.size;
  }

  open(opener: Admitted): HttpSession {
    if (this.sessions.size >= this.limit) this.makeRoomFor(opener);
    const session = new HttpSession(opener, new Conversation(this.dispatcher), this.streams, this.buffer);
    this.sessions.set(session.id, session);
    return session;
  }

  /** Another caller's session is as unknown as one that never was. */
  find(id: string | undefined, { caller }: Admitted, requestId: RequestId | null = null): HttpSession {
    const refusal = (status: number, reason: string): Refusal =>
      new Refusal(status, failure(requestId, ERROR.refused, reason));
    if (id === undefined) throw refusal(400, 'The Mcp-Session-Id header is missing. "initialize" gives one.');
    const session = this.sessions.get(id);
    if (session?.opener.caller.name !== caller.name || session.idleMs > this.idleMs) {
      throw refusal(404, 'Session not found. Start a new one with "initialize".');
    }
    session.touch();
    return session;
  }

  end(session: HttpSession): void {
    this.sessions.delete(session.id);
    session.end();
  }

  endWithdrawn(): void {
    for (const session of this.sessions.values()) if (session.opener.identity?.withdrawn) this.end(session);
  }

  close(): void {
    clearInterval(this.sweeper);
    for (const session of this.sessions.values()) this.end(session);
  }

  private expire(): void {
    for (const session of this.sessions.values()) if (session.idleMs > this.idleMs) this.end(session);
  }

  /** Many clients never send DELETE. A caller pays for that with its own longest idle session, never with another's. */
  private makeRoomFor({ account }: Admitted): void {
    let oldest: HttpSession | undefined;
    for (const session of this.sessions.values()) {
      if (session.opener.account === account && session.idleMs > (oldest?.idleMs ?? 0)) oldest = session;
    }
    if (!oldest)
      throw unavailable(`The limit of ${this.limit} sessions is reached. Try again, or raise --max-connections.`);
    this.end(oldest);
  }
}
