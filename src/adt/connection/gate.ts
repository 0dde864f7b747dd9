import { CheckError } from '../../common/errors.js';
import { pause } from '../../common/waiting.js';
import type { Limits } from '../../config/settings.js';
import { Limiter } from './limiter.js';
import { NetworkFault } from './network-errors.js';
import type { Answer, Exchange, Wire } from './wire.js';

const OVERLOAD_STATUS = [429, 502, 503, 504];
const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 10_000;
const FAILURES_TO_OPEN = 5;
const OPEN_MS = 5000;

function retryAfterMs(answer: Answer): number {
  const value = answer.header('retry-after') ?? '';
  return (/^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now()) || 0;
}

/** All requests to one system, whoever sends them: their number, their retries and a circuit breaker. */
export class Gate {
  private failures = 0;
  private lastFailure = '';
  private openUntil = 0;
  private readonly limiter: Limiter;

  constructor({ sapParallel, sapQueue }: Limits) {
    this.limiter = new Limiter(sapParallel, sapQueue);
  }

  /** Repeats after a passing fault, but never after a time-out. */
  async send(wire: Wire, exchange: Exchange, retries: number): Promise<Answer> {
    for (let attempt = 0; ; attempt++) {
      const outcome = await this.sendOnce(wire, exchange, attempt);
      if (!(outcome instanceof NetworkFault) && !OVERLOAD_STATUS.includes(outcome.status)) {
        this.failures = 0;
        return outcome;
      }
      const askedMs = outcome instanceof NetworkFault ? 0 : retryAfterMs(outcome);
      const fault = outcome instanceof NetworkFault ? outcome : overloaded(wire, outcome.status, askedMs);
      if (fault.fault !== 'passing' || attempt >= retries || askedMs > LONGEST_PAUSE_MS) throw this.count(fault);
      await pause(Math.max(askedMs, FIRST_PAUSE_MS * 3 ** attempt * (1 + Math.random())), exchange.signal);
    }
  }

  private async sendOnce(wire: Wire, exchange: Exchange, attempt: number): Promise<Answer | NetworkFault> {
    const turn = this.limiter.enter(exchange.signal);
    if (turn) await turn;
    try {
      if (attempt === 0) this.assertClosed(wire);
      return await wire.send(exchange);
    } catch (error) {
      if (error instanceof NetworkFault) return error;
      throw error;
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

function overloaded({ host }: Wire, status: number, askedMs: number): NetworkFault {
  const when = askedMs > 0 ? `in ${Math.ceil(askedMs / 1000)} s` : 'later';
  return new NetworkFault('passing', `${host} is overloaded or not available (HTTP ${status}). Try again ${when}.`);
}
