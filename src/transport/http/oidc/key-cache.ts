import { messageOf } from '../../../common/errors.js';
import type { Logger } from '../../../common/log.js';

/** However many tokens name unknown keys, the provider is asked at most this often. */
export const PAUSE_MS = 5000;
const FRESH_MS = 10 * 60_000;
/** How long the last keys serve while the provider does not answer. */
const USABLE_MS = 24 * 60 * 60_000;

/** The provider's keys: loaded at once, again when they are old or do not fit a token, and kept through an outage. */
export class KeyCache<Keys> {
  private readonly load: () => Promise<Keys>;
  private readonly log: Logger;
  private readonly now: () => number;
  private loaded: { keys: Keys; at: number } | undefined;
  private loading: Promise<void> | undefined;
  private pausedUntil = Number.NEGATIVE_INFINITY;
  private failing = false;

  constructor(load: () => Promise<Keys>, log: Logger, now = Date.now) {
    this.load = load;
    this.log = log;
    this.now = now;
    // No pause follows this first try: a provider that starts after us is asked again for the first token.
    this.start(0);
  }

  async current(): Promise<Keys | undefined> {
    if (this.ageMs < FRESH_MS) return this.loaded?.keys;
    const renewed = this.renewed();
    // During an outage no caller waits for the next try.
    return this.failing && this.usable ? this.usable : renewed;
  }

  /** The same keys as before, if the provider was asked a moment ago or does not answer. */
  async renewed(): Promise<Keys | undefined> {
    if (!this.loading && this.now() >= this.pausedUntil) this.start(PAUSE_MS);
    await this.loading;
    return this.usable;
  }

  /** The keys are known to have changed, so none of the old ones may serve any more. */
  forget(): void {
    this.loaded = undefined;
    this.pausedUntil = Number.NEGATIVE_INFINITY;
  }

  private get ageMs(): number {
    return this.loaded ? this.now() - this.loaded.at : Number.POSITIVE_INFINITY;
  }

  private get usable(): Keys | undefined {
    return this.ageMs < USABLE_MS ? this.loaded?.keys : undefined;
  }

  private start(pauseMs: number): void {
    this.loading = this.attempt().then(() => {
      this.pausedUntil = this.now() + pauseMs;
      this.loading = undefined;
    });
  }

  private async attempt(): Promise<void> {
    try {
      this.loaded = { keys: await this.load(), at: this.now() };
      if (this.failing) this.log.info("The identity provider's keys can be read again");
      this.failing = false;
    } catch (error) {
      const consequence = this.usable ? 'The keys read before stay in use.' : 'Its tokens are refused for now.';
      const line = `The identity provider's keys cannot be read. ${messageOf(error)} ${consequence}`;
      this.log[this.failing ? 'debug' : 'warn'](line);
      this.failing = true;
    }
  }
}
