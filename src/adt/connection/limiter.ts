import { CheckError, cancelled } from '../../common/errors.js';

/** So many at once, and a bounded queue behind them, first come first served. */
export class Limiter {
  private free: number;
  private readonly waiting = new Set<() => void>();
  private readonly maxWaiting: number;

  constructor(atOnce: number, maxWaiting: number) {
    this.free = atOnce;
    this.maxWaiting = maxWaiting;
  }

  /** Undefined when there is no need to wait. */
  enter(signal: AbortSignal | undefined): Promise<void> | undefined {
    if (signal?.aborted) throw cancelled();
    if (this.free > 0) {
      this.free--;
      return undefined;
    }
    if (this.waiting.size >= this.maxWaiting) {
      throw new CheckError(
        'limit',
        'Too many requests are waiting for this SAP system (--max-sap-queue). Try again shortly.',
      );
    }
    return new Promise((resolve, reject) => {
      const admit = (): void => {
        signal?.removeEventListener('abort', giveUp);
        resolve();
      };
      const giveUp = (): void => {
        this.waiting.delete(admit);
        reject(cancelled());
      };
      this.waiting.add(admit);
      signal?.addEventListener('abort', giveUp);
    });
  }

  leave(): void {
    const [next] = this.waiting;
    if (!next) this.free++;
    else if (this.waiting.delete(next)) next();
  }
}
