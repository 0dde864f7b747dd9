import type { Logger } from '../../common/log.js';
import type { Limits, SystemSettings } from '../../config/settings.js';
import type { Fetch } from './fetch.js';
import { LockoutGuard } from './lockout-guard.js';
import { SapSession } from './sap-session.js';
import { TrafficControl } from './traffic-control.js';
import { Wire } from './wire.js';

interface Entry {
  session: SapSession;
  wire: Wire;
  wireKey: string;
  url: string;
  /** Undefined for a configured system, whose session stays. */
  lastUsed: number | undefined;
}

const MAX_HEADER_LOGONS = 500;
const HEADER_LOGON_IDLE_MS = 30 * 60_000;

/** One session for each identity. Those that come in request headers are bounded in number and expire. */
export class SessionPool {
  private readonly entries = new Map<string, Entry>();
  private readonly trafficByUrl = new Map<string, TrafficControl>();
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
  session(key: string, fromHeaders: boolean, settingsOf: () => SystemSettings): SapSession {
    const entry = this.entries.get(key) ?? this.open(key, fromHeaders, settingsOf());
    if (fromHeaders) entry.lastUsed = Date.now();
    return entry.session;
  }

  async close(): Promise<void> {
    clearInterval(this.sweeper);
    await Promise.all([...this.entries].map(([key, entry]) => this.drop(key, entry)));
  }

  private open(key: string, fromHeaders: boolean, settings: SystemSettings): Entry {
    const { url, name, network } = settings;
    if (fromHeaders) {
      this.sweeper ??= setInterval(() => this.evict(), 60_000).unref();
      this.evict();
    }
    const traffic = this.trafficByUrl.get(url) ?? new TrafficControl(this.limits);
    this.trafficByUrl.set(url, traffic);
    const wireOptions = { maxBytes: this.limits.sapAnswerBytes, fetch: this.fetch };
    // Header logons to one system share connections with each other, but none that carries a client certificate.
    const wireKey = fromHeaders ? `headers ${name} ${url}` : key;
    const shared = [...this.entries.values()].find((other) => other.wireKey === wireKey)?.wire;
    const wire = shared ?? new Wire(url, fromHeaders ? 'x-sap-url' : 'SAP_URL', network, wireOptions);
    const session = new SapSession(settings, {
      wire,
      traffic,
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
      if (idle.length - index >= MAX_HEADER_LOGONS || (entry.lastUsed ?? 0) + HEADER_LOGON_IDLE_MS < Date.now())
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
    if (!others.some((other) => other.url === url)) this.trafficByUrl.delete(url);
  }
}
