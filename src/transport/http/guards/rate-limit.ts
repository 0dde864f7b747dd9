import { Refusal } from '../messages/respond.js';

const MINUTE_MS = 60_000;

/** A bucket for each caller that holds a minute's requests and refills evenly. */
export class RateLimit {
  private readonly perMinute: number;
  private readonly buckets = new Map<string, { left: number; at: number }>();
  private sweptAt = 0;

  constructor(perMinute: number) {
    this.perMinute = perMinute;
  }

  take(key: string, requests = 1, now = performance.now()): void {
    const { perMinute } = this;
    if (perMinute === 0) return;
    if (now - this.sweptAt > MINUTE_MS) this.forgetFull(now);
    const bucket = this.buckets.get(key) ?? { left: perMinute, at: now };
    bucket.left = Math.min(perMinute, bucket.left + ((now - bucket.at) * perMinute) / MINUTE_MS);
    bucket.at = now;
    this.buckets.set(key, bucket);
    if (bucket.left < requests) {
      const seconds = Math.min(60, Math.ceil(((requests - bucket.left) * 60) / perMinute));
      const reason = `More than ${perMinute} requests a minute. Try again in ${seconds} s, or raise --rate-limit.`;
      throw new Refusal(429, reason, { 'Retry-After': seconds });
    }
    bucket.left -= requests;
  }

  private forgetFull(now: number): void {
    this.sweptAt = now;
    for (const [key, { at }] of this.buckets) if (now - at > MINUTE_MS) this.buckets.delete(key);
  }
}
