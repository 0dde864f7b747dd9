import type { IncomingMessage } from 'node:http';
import type { Limits } from '../../../config/settings.js';
import { ERROR, failure } from '../../json-rpc.js';
import { type Payload, parsePayload, tooLarge } from '../../payload.js';
import type { RateLimit } from '../guards/rate-limit.js';
import { headerOf } from './headers.js';
import { Refusal, unavailable } from './respond.js';

/** Bodies that are still arriving may hold this much together, or one largest body if that is more. */
const ARRIVING_BYTES = 128 * 1024 * 1024;

export class BodyReader {
  /** How many bodies are arriving. */
  reading = 0;
  private heldBytes = 0;
  private readonly limits: Limits;
  private readonly rate: RateLimit;

  constructor(limits: Limits, rate: RateLimit) {
    this.limits = limits;
    this.rate = rate;
  }

  async payloadOf(request: IncomingMessage, account: string): Promise<Payload> {
    if (!/^application\/json\s*(?:;|$)/i.test(request.headers['content-type'] ?? '')) {
      throw new Refusal(415, 'The Content-Type must be application/json.');
    }
    if (Number(request.headers['content-length']) > this.limits.requestBytes) throw this.oversized();
    const text = request.readableEnded ? this.readByHost(request) : await this.read(request);
    const payload = parsePayload(text, this.limits.nesting);
    // Admission has counted the first message.
    if (payload.kind === 'batch') this.rate.take(account, payload.messages.length - 1);
    return payload;
  }

  private read(request: IncomingMessage): Promise<string> {
    if ((headerOf(request, 'content-encoding') ?? 'identity') !== 'identity') {
      throw new Refusal(415, 'The body must not be compressed.', { 'Accept-Encoding': 'identity' });
    }
    if (request.destroyed) throw cutOff();
    const { requestBytes } = this.limits;
    return new Promise((resolve, reject) => {
      let chunks: Buffer[] | undefined = [];
      let size = 0;
      const stop = (refusal?: Refusal): void => {
        if (!chunks) return;
        if (refusal) reject(refusal);
        else resolve(String(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)));
        chunks = undefined;
        this.reading--;
        this.heldBytes -= size;
      };
      this.reading++;
      request.on('data', (chunk: Buffer) => {
        if (!chunks) return;
        chunks.push(chunk);
        size += chunk.length;
        this.heldBytes += chunk.length;
        if (size > requestBytes) stop(this.oversized());
        else if (this.heldBytes > Math.max(ARRIVING_BYTES, requestBytes)) {
          stop(unavailable('Too many large requests are arriving at once. Try again.'));
        }
      });
      request.on('end', stop).on('close', () => chunks && stop(cutOff()));
    });
  }

  /** A host's body parser has consumed the stream. Its result passes the same checks as text from the wire. */
  private readByHost(request: IncomingMessage & { body?: unknown }): string {
    const { body } = request;
    if (body === undefined) throw new Error('The host has read the request body without leaving it in request.body.');
    const text = typeof body === 'string' || Buffer.isBuffer(body) ? String(body) : JSON.stringify(body);
    if (Buffer.byteLength(text) > this.limits.requestBytes) throw this.oversized();
    return text;
  }

  private oversized(): Refusal {
    return new Refusal(413, failure(null, ERROR.invalidRequest, tooLarge(this.limits.requestBytes)));
  }
}

function cutOff(): Refusal {
  return new Refusal(400, 'The request body was cut off.');
}
