import type { Logger } from '../../common/log.js';
import type { Limits, SystemSettings } from '../../config/settings.js';
import type { Fetch } from './fetch.js';
import { Gate } from './gate.js';
import { LockoutGuard } from './lockout-guard.js';
import { Session } from './session.js';
import { Wire } from './wire.js';

interface Entry {
  session: Session;
  wire: Wire;
  wireKey: string;
  url: string;
  /** Undefined for a configured system, whose session stays. */
  lastUsed: number | undefined;
}

const MAX_GUESTS = 500;
const GUEST_IDLE_MS = 30 * 60_000;

/** One session for each identity. Guests, who bring their own logon, are bounded in number and expire. */
export class SessionPool {
  private readonly entries = new Map<string, Entry>();
  private readonly gates = new Map<string, Gate>();
  private readonly guard = new LockoutGuard();
  /** The wires on which a logoff is under way. */
  private readonly leaving: Wire[] = [];
  private readonly limits: Limits;
  private readonly log: Logger;
  private readonly fetch: Fetch | undefined;
  private sweeper: NodeJS.Timeout | undefined;

  constructor(limits: Limits, log: Logger, fetch: Fetch | undefined) {
    this.limits = limits;
    this.log = log;
    this.fetch = fetch;
  }

  /** `key` holds all that tells one identity from another, its secret too. */
  session(key: string, isGuest: boolean, settingsOf: () => SystemSettings): Session {
    const entry = this.entries.get(key) ?? this.open(key, isGuest, settingsOf());
    if (isGuest) entry.lastUsed = Date.now();
    return entry.session;
  }

  async close(): Promise<void> {
    clearInterval(this.sweeper);
    await Promise.all([...this.entries].map(([key, entry]) => this.drop(key, entry)));
  }

  private open(key: string, isGuest: boolean, settings: SystemSettings): Entry {
    const { url, name, network } = settings;
    if (isGuest) {
      this.sweeper ??= setInterval(() => this.evict(), 60_000).unref();
      this.evict();
    }
    const gate = this.gates.get(url) ?? new Gate(this.limits);
    this.gates.set(url, gate);
    const wireOptions = { maxBytes: this.limits.sapAnswerBytes, fetch: this.fetch };
    // Guests of one system share connections with each other, but none that carries a client certificate.
    const wireKey = isGuest ? `guests ${name} ${url}` : key;
    const shared = [...this.entries.values()].find((other) => other.wireKey === wireKey)?.wire;
    const wire = shared ?? new Wire(url, isGuest ? 'x-sap-url' : 'SAP_URL', network, wireOptions);
    const session = new Session(settings, {
      wire,
      gate,
      guard: this.guard,
      log: this.log,
      wireOptions,
      limits: this.limits,
    });
    const entry = { session, wire, wireKey, url, lastUsed: undefined };
    this.entries.set(key, entry);
    return entry;
  }

  private evict(): void {
    const idle = [...this.entries]
      .filter(([, { lastUsed, session }]) => lastUsed !== undefined && session.running === 0)
      .sort(([, a], [, b]) => (a.lastUsed ?? 0) - (b.lastUsed ?? 0));
    for (const [index, [key, entry]] of idle.entries()) {
      if (idle.length - index >= MAX_GUESTS || (entry.lastUsed ?? 0) + GUEST_IDLE_MS < Date.now())
        void this.drop(key, entry);
    }
  }

  private async drop(key: string, { session, wire, url }: Entry): Promise<void> {
    this.entries.delete(key);
    this.leaving.push(wire);
    await session.logOff();
    this.leaving.splice(this.leaving.indexOf(wire), 1);
    const others = [...this.entries.values()];
    if (!this.leaving.includes(wire) && !others.some((other) => other.wire === wire)) wire.close();
    if (!others.some((other) => other.url === url)) this.gates.delete(url);
  }
}
