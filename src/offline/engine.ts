import { resolve } from 'node:path';
import { cancelled } from '../common/errors.js';
import type { Target } from '../common/model.js';
import type { OfflineSettings } from '../config/settings.js';
import type { Job } from './job.js';
import { dialectOf } from './release.js';
import type { OfflineReport } from './report.js';
import { Thread } from './thread.js';

interface CheckOptions {
  workspace?: string;
  signal?: AbortSignal;
  onReport?(index: number, report: OfflineReport): void;
}

/** A second thread answers while the first is held up. It is started only then. */
const THREADS = 2;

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
    const { workspace = this.settings.workspace, signal, onReport } = options;
    if (signal?.aborted) throw cancelled();
    const job: Job = {
      targets,
      from: 0,
      to: targets.length,
      workspace: workspace && resolve(workspace),
      dependencies: this.settings.dependencies.map((folder) => resolve(folder)),
      dialect: dialectOf(this.settings),
      completeNamespaces: this.settings.completeNamespaces,
      sourceBytes: this.settings.sourceBytes,
    };
    const reports: OfflineReport[] = [];
    const call = new AbortController();
    const abort = (): void => call.abort();
    signal?.addEventListener('abort', abort);
    this.calls.add(call);
    try {
      const thread = await this.take(call.signal);
      await thread
        .run(job, call.signal, (index, report) => {
          reports[index] = report;
          onReport?.(index, report);
        })
        .finally(() => this.release(thread));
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
