const FREE_FAILURES = 10;
const FORGIVE_ONE_MS = 60_000;
const ADDRESSES_KEPT = 10_000;
const ALL_OTHERS = '';

/** One machine has a whole /64 of IPv6 addresses to choose from. */
function networkOf(address: string): string {
  if (address.includes('.') || !address.includes(':')) return address.replace(/^::ffff:/, '');
  const [head = [], tail = []] = address.split('::').map((part) => part.split(':').filter(Boolean));
  return [...head, ...Array(Math.max(0, 8 - head.length - tail.length)).fill('0'), ...tail].slice(0, 4).join(':');
}

/** Counts wrong tokens by address. A right one resets nothing, or a caller could guess at the others' tokens. */
export class GuessLimit {
  /** When all failures of an address will have been forgiven. */
  private readonly clearAt = new Map<string, number>();
  private sweptAt = 0;

  /** 0 while the address may try a short token. */
  secondsToWait(address: string, now = performance.now()): number {
    if (this.clearAt.size === 0) return 0;
    const owedMs = (this.clearAt.get(this.keyOf(address, now)) ?? now) - now;
    return Math.max(0, Math.ceil((owedMs - (FREE_FAILURES - 1) * FORGIVE_ONE_MS) / 1000));
  }

  countFailure(address: string, now = performance.now()): void {
    const key = this.keyOf(address, now);
    this.clearAt.set(key, Math.max(now, this.clearAt.get(key) ?? 0) + FORGIVE_ONE_MS);
  }

  /** When the table is full, further addresses share one count: to push others out would give them new tries. */
  private keyOf(address: string, now: number): string {
    if (now - this.sweptAt > FORGIVE_ONE_MS) {
      this.sweptAt = now;
      for (const [key, at] of this.clearAt) if (at <= now) this.clearAt.delete(key);
    }
    const key = networkOf(address);
    return this.clearAt.has(key) || this.clearAt.size < ADDRESSES_KEPT ? key : ALL_OTHERS;
  }
}
