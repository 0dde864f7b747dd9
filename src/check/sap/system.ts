import { ifAnswered } from '../../adt/answers.js';
import type { AdtClient } from '../../adt/client.js';
import { supportedCollections } from '../../adt/discovery.js';
import { inactiveObjects } from '../../adt/inactive-objects.js';
import type { ObjectReference } from '../../adt/repository.js';

const RECENT_MS = 60_000;
const RECENT_ENTRIES = 1000;

/** What earlier calls learned about a system, as one SAP user sees it. */
class Memory {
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
  private draftList: Promise<ObjectReference[]> | undefined;

  constructor(shared: AdtClient, maxNesting: number, signal: AbortSignal | undefined) {
    this.shared = shared;
    this.client = { system: shared.system, maxNesting, request: (request) => shared.request({ ...request, signal }) };
    const known = memories.get(shared);
    this.memory = known ?? new Memory();
    if (!known) memories.set(shared, this.memory);
  }

  drafts(): Promise<ObjectReference[]> {
    this.draftList ??= inactiveObjects(this.client);
    return this.draftList;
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
