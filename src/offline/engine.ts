import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { cancelled } from '../common/errors.js';
import type { Definitions, Target } from '../common/model.js';
import type { OfflineSettings } from '../config/settings.js';
import type { OfflineReport } from './diagnostics/report.js';
import { languageOf } from './release.js';
import type { Job } from './runtime/job.js';
import { Thread } from './runtime/thread.js';

interface CheckOptions {
  workspace?: string;
  definitions?: Definitions;
  signal?: AbortSignal;
  onReport?(index: number, report: OfflineReport): void;
}

/** A large batch takes two, and the third answers other calls meanwhile. Each is started only when it is needed. */
const THREADS = 3;
/** Below this, warming up a second thread costs more than it saves. */
const LARGE_BATCH = 150;

export class OfflineEngine {
  private readonly settings: OfflineSettings;
  private readonly threads: Thread[];
  /** The one used last is taken first: it is warm. */
  private readonly idle: Thread[];
  private readonly waiting = new Set<(thread: Thread) => void>();
  private readonly calls = new Set<AbortController>();

  constructor(settings: OfflineSettings) {
    this.settings = settings;
    this.threads = Array.from({ length: THREADS }, () => new Thread(settings));
    this.idle = [...this.threads];
  }

  async check(targets: Target[], options: CheckOptions = {}): Promise<OfflineReport[]> {
    const { workspace = this.settings.workspace, definitions, signal, onReport } = options;
    if (signal?.aborted) throw cancelled();
    const job: Omit<Job, 'indices'> = {
      targets,
      definitions,
      workspace: workspace && resolve(workspace),
      dependencies: this.settings.dependencies.map((folder) => resolve(folder)),
      language: languageOf(this.settings),
      completeNamespaces: this.settings.completeNamespaces,
      sourceBytes: this.settings.sourceBytes,
      encoding: this.settings.encoding,
      releasedApis: this.settings.releasedApis && resolve(this.settings.releasedApis),
    };
    const reports: OfflineReport[] = [];
    const call = new AbortController();
    const abort = (): void => call.abort();
    signal?.addEventListener('abort', abort);
    this.calls.add(call);
    const deliver = (index: number, report: OfflineReport): void => {
      reports[index] = report;
      onReport?.(index, report);
    };
    const lanes = targets.length >= LARGE_BATCH && availableParallelism() > 1 ? [0, 1] : [0];
    const runLane = async (lane: number): Promise<void> => {
      const indices = [...targets.keys()].filter((index) => index % lanes.length === lane);
      const thread = await this.take(call.signal);
      await thread.run({ ...job, indices }, call.signal, deliver).finally(() => this.release(thread));
    };
    try {
      await Promise.all(lanes.map(runLane));
      return reports;
    } finally {
      this.calls.delete(call);
      signal?.removeEventListener('abort', abort);
    }
  }

  async close(): Promise<void> {
    for (const call of this.calls) call.abort();
    await Promise.all(this.threads.map((thread) => thread.stop()));
  }

  private async take(signal: AbortSignal): Promise<Thread> {
    return (
      this.idle.pop() ??
      new Promise((resolve, reject) => {
        this.waiting.add(resolve);
        signal.addEventListener('abort', () => this.waiting.delete(resolve) && reject(cancelled()));
      })
    );
  }

  private release(thread: Thread): void {
    const [next] = this.waiting;
    if (next && this.waiting.delete(next)) next(thread);
    else this.idle.push(thread);
  }
}
