import { CheckError } from '../../common/errors.js';
import { OVERLOAD_STATUS, retryAfterMs, withRetries } from '../../common/retry.js';
import type { Limits } from '../../config/settings.js';
import { Limiter } from './limiter.js';
import { NetworkFault } from './network-errors.js';
import type { Answer, Exchange, Wire } from './wire.js';

const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 10_000;
const FAILURES_TO_OPEN = 5;
const OPEN_MS = 5000;

class Overload extends NetworkFault {
  readonly askedMs: number;

  constructor({ host }: Wire, answer: Answer) {
    const askedMs = retryAfterMs(answer.header('retry-after'));
    const when = askedMs > 0 ? `in ${Math.ceil(askedMs / 1000)} s` : 'later';
    super('passing', `${host} is overloaded or not available (HTTP ${answer.status}). Try again ${when}.`);
    this.askedMs = askedMs;
  }
}

/** All requests to one system, whoever sends them: their number, their retries and a circuit breaker. */
export class TrafficControl {
  private failures = 0;
  private lastFailure = '';
  private openUntil = 0;
  private readonly limiter: Limiter;

  constructor({ sapParallel, sapQueue }: Limits) {
    this.limiter = new Limiter(sapParallel, sapQueue);
  }

  /** Repeats after a passing fault, but never after a time-out. */
  send(wire: Wire, exchange: Exchange, retries: number): Promise<Answer> {
    const pauseAfter = (error: unknown, attempt: number): number => {
      if (!(error instanceof NetworkFault)) throw error;
      const askedMs = error instanceof Overload ? error.askedMs : 0;
      if (error.fault !== 'passing' || attempt >= retries || askedMs > LONGEST_PAUSE_MS) throw this.count(error);
      return Math.max(askedMs, FIRST_PAUSE_MS * 3 ** attempt * (1 + Math.random()));
    };
    return withRetries((attempt) => this.sendOnce(wire, exchange, attempt), pauseAfter, exchange.signal);
  }

  private async sendOnce(wire: Wire, exchange: Exchange, attempt: number): Promise<Answer> {
    const turn = this.limiter.enter(exchange.signal);
    if (turn) await turn;
    try {
      if (attempt === 0) this.assertClosed(wire);
      const answer = await wire.send(exchange);
      if (OVERLOAD_STATUS.includes(answer.status)) throw new Overload(wire, answer);
      this.failures = 0;
      return answer;
    } finally {
      this.limiter.leave();
    }
  }

  private assertClosed({ host }: Wire): void {
    if (this.failures < FAILURES_TO_OPEN) return;
    const waitMs = this.openUntil - Date.now();
    // When the time is up, this request is the trial, and the others go on failing fast.
    if (waitMs <= 0) this.openUntil = Date.now() + OPEN_MS;
    else
      throw new CheckError(
        'network',
        `${host} seems to be down, and is tried again in ${Math.ceil(waitMs / 1000)} s. ${this.lastFailure}`,
      );
  }

  private count(fault: NetworkFault): NetworkFault {
    if (fault.fault === 'lasting') return fault;
    this.failures++;
    this.lastFailure = fault.message;
    this.openUntil = Date.now() + OPEN_MS;
    return fault;
  }
}
