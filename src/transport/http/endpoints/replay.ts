// What lets a client pick up a stream that was cut.
import type { Answer, ReplyChannel } from '../../conversation.js';
import type { RpcNotification } from '../../json-rpc.js';
import { type EventStream, eventOf } from '../messages/event-stream.js';
import { repliesOf } from '../messages/reply-channels.js';

const NOTIFICATIONS_KEPT = 128;
const BUFFER_BYTES = 16 * 1024 * 1024;
const BUFFER_STREAMS = 2000;

/** The events of one POST. They outlive the connection that carries them. */
export class ResumableStream implements ReplyChannel {
  private readonly name: string;
  bytes = 0;
  private readonly events: { number: number; text: string }[] = [];
  private lastNumber = 0;
  private finished = false;
  private connection: EventStream | undefined;
  private readonly onFinish: () => void;

  constructor(name: string, onFinish: () => void) {
    this.name = name;
    this.onFinish = onFinish;
  }

  idOf(number: number): string {
    return `${this.name}-${number}`;
  }

  hasNothingAfter(number: number): boolean {
    return this.finished && number >= this.lastNumber;
  }

  /** Carries on over this connection, with the events after the given one. */
  attach(connection: EventStream, after: number): void {
    this.connection?.end();
    for (const { number, text } of this.events) if (number > after) connection.send(text);
    if (this.finished) connection.end();
    else this.connection = connection;
  }

  notify(notification: RpcNotification): void {
    if (this.events.length >= NOTIFICATIONS_KEPT) this.bytes -= this.events.shift()?.text.length ?? 0;
    const text = this.keep(notification);
    this.connection?.offer(text);
  }

  finish(answer: Answer): void {
    for (const text of repliesOf(answer).map((reply) => this.keep(reply))) this.connection?.send(text);
    this.connection?.end();
    this.connection = undefined;
    this.finished = true;
    this.onFinish();
  }

  private keep(message: object): string {
    const number = ++this.lastNumber;
    const text = eventOf(message, this.idOf(number));
    this.events.push({ number, text });
    this.bytes += text.length;
    return text;
  }
}

/** Bounds the finished streams of all sessions together, by forgetting the oldest. */
export class ReplayBuffer {
  private readonly finished = new Map<ResumableStream, () => void>();
  private bytes = 0;

  add(stream: ResumableStream, forget: () => void): void {
    for (const [oldest, forgetOldest] of this.finished) {
      if (this.bytes + stream.bytes <= BUFFER_BYTES && this.finished.size < BUFFER_STREAMS) break;
      this.remove(oldest);
      forgetOldest();
    }
    this.finished.set(stream, forget);
    this.bytes += stream.bytes;
  }

  remove(stream: ResumableStream): void {
    if (this.finished.delete(stream)) this.bytes -= stream.bytes;
  }
}
