import { pause } from './waiting.js';

/** The HTTP statuses that mean "later". */
export const OVERLOAD_STATUS: readonly number[] = [429, 502, 503, 504];

/** How long a Retry-After header asks to wait, given in seconds or as a date. */
export function retryAfterMs(header: string | null | undefined): number {
  const value = header ?? '';
  return Math.max(0, (/^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now()) || 0);
}

/** `pauseAfter` says how long to wait before the next attempt, or throws what ends them. Attempts count from 0. */
export async function withRetries<T>(
  work: (attempt: number) => Promise<T>,
  pauseAfter: (error: unknown, attempt: number) => number,
  signal?: AbortSignal,
): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await work(attempt);
    } catch (error) {
      await pause(pauseAfter(error, attempt), signal);
    }
  }
}
