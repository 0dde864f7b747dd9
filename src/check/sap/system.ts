import { ifAnswered } from '../../adt/answers.js';
import type { AdtClient } from '../../adt/client.js';
import { supportedCollections } from '../../adt/discovery.js';
import { type Draft, inactiveObjects } from '../../adt/inactive-objects.js';
import { unlessCancelled } from '../../common/waiting.js';

const RECENT_MS = 60_000;
const RECENT_ENTRIES = 1000;

/** What earlier calls learned about a system, as one SAP user sees it. */
export class Memory {
  private static count = 0;
  readonly id = Memory.count++;
  readonly trials = new Map<string, { answer: Promise<unknown>; until: number }>();
  textType = 'text/plain; charset=utf-8';
  collections: Promise<Set<string> | undefined> | undefined;
  private readonly recent = new Map<string, { value: string; until: number }>();

  recall(key: string): string | undefined {
    const entry = this.recent.get(key);
    return entry && entry.until > Date.now() ? entry.value : undefined;
  }

  remember(key: string, value: string): void {
    this.recent.delete(key);
    this.recent.set(key, { value, until: Date.now() + RECENT_MS });
    const [oldest] = this.recent.keys();
    if (oldest && this.recent.size > RECENT_ENTRIES) this.recent.delete(oldest);
  }
}

const memories = new WeakMap<AdtClient, Memory>();

/** A SAP system for the length of one call. */
export class Sap {
  /** Its requests end when the call is cancelled. */
  readonly client: AdtClient;
  readonly memory: Memory;
  private readonly shared: AdtClient;
  private draftList: Promise<Draft[]> | undefined;
  private readonly signal: AbortSignal | undefined;

  constructor(shared: AdtClient, maxNesting: number | undefined, signal: AbortSignal | undefined) {
    this.shared = shared;
    this.signal = signal;
    this.client = {
      system: shared.system,
      hosts: shared.hosts,
      maxNesting,
      request: (request) => shared.request({ ...request, signal }),
    };
    const known = memories.get(shared);
    this.memory = known ?? new Memory();
    if (!known) memories.set(shared, this.memory);
  }

  inactiveObjects(): Promise<Draft[]> {
    this.draftList ??= inactiveObjects(this.client);
    return this.draftList;
  }

  /** The user's drafts of source. */
  async drafts(): Promise<Draft[]> {
    return (await this.inactiveObjects()).filter(({ sideOnly }) => !sideOnly);
  }

  /** A trial that all calls share. An answer that is not `final` holds for a minute, and a failure not at all. */
  once<T>(key: string, trial: (sap: Sap) => Promise<T>, final: (answer: T) => boolean): Promise<T> {
    const { trials } = this.memory;
    const known = trials.get(key);
    if (known && known.until > Date.now()) return unlessCancelled(known.answer as Promise<T>, this.signal);
    const entry = {
      answer: trial(new Sap(this.shared, this.client.maxNesting, undefined)),
      until: Number.POSITIVE_INFINITY,
    };
    trials.set(key, entry);
    entry.answer.then(
      (answer) => {
        if (!final(answer)) entry.until = Date.now() + RECENT_MS;
      },
      () => trials.delete(key),
    );
    return unlessCancelled(entry.answer, this.signal);
  }

  /** False only when discovery was read and does not list the collection. */
  async offers(collection: string): Promise<boolean> {
    this.memory.collections ??= ifAnswered(supportedCollections(this.shared));
    let collections: Set<string> | undefined;
    try {
      collections = await this.memory.collections;
    } finally {
      if (!collections) this.memory.collections = undefined;
    }
    return !collections?.size || collections.has(collection);
  }
}
