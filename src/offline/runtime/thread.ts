import { Worker } from 'node:worker_threads';
import { inflateRawSync } from 'node:zlib';
import { offlineWorker } from '#embedded';
import { cancelled, codeOf, messageOf } from '../../common/errors.js';
import type { OfflineSettings } from '../../config/settings.js';
import { type OfflineReport, unchecked } from '../diagnostics/report.js';
import type { Job } from './job.js';

type Limits = Pick<OfflineSettings, 'timeoutMs' | 'memoryMb'>;

/** For more, a worker trades memory for fewer garbage collections. */
const FEW_OBJECTS = 20;

/** The engine's code comes as the first message, so that it is inflated while the thread starts. */
const LOADER = `require('node:worker_threads').parentPort.once('message', (code) =>
  require('node:vm').compileFunction(code, ['require'])(require))`;

/** One worker, started when it is needed and replaced when it fails. */
export class Thread {
  private worker: Worker | undefined;
  private readonly limits: Limits;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** An object that crashes the worker or takes too long is not checked; the others still are. */
  async run(job: Job, signal: AbortSignal, deliver: (index: number, report: OfflineReport) => void): Promise<void> {
    const pending = job.indices.toReversed();
    const deliverNext = (report: OfflineReport): void => {
      const index = pending.pop();
      if (index !== undefined) deliver(index, report);
    };
    while (pending.length > 0) {
      if (signal.aborted) throw cancelled();
      const failure = await this.attempt({ ...job, indices: pending.toReversed() }, signal, deliverNext);
      if (failure === undefined) return;
      await this.stop();
      if (signal.aborted) throw cancelled();
      deliverNext(unchecked(failure));
    }
  }

  async stop(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private start(objects: number): Worker {
    const worker = new Worker(LOADER, {
      eval: true,
      env: {},
      execArgv: [],
      // Ours may carry the protocol.
      stdout: true,
      stderr: true,
      resourceLimits: {
        maxOldGenerationSizeMb: this.limits.memoryMb,
        maxYoungGenerationSizeMb: objects > FEW_OBJECTS ? 192 : 48,
        stackSizeMb: 8,
      },
    });
    worker.postMessage(inflateRawSync(Buffer.from(offlineWorker, 'base64'), { chunkSize: 1 << 22 }).toString());
    const forget = (): void => {
      if (this.worker === worker) this.worker = undefined;
    };
    return worker.on('error', forget).on('exit', forget);
  }

  /** Resolves with the reason when the worker did not get through. */
  private attempt(
    job: Job,
    signal: AbortSignal,
    deliver: (report: OfflineReport) => void,
  ): Promise<string | undefined> {
    this.worker ??= this.start(job.indices.length);
    const { worker, limits } = this;
    let outstanding = job.indices.length;
    return new Promise((resolve) => {
      const finish = (failure?: string): void => {
        clearTimeout(timer);
        signal.removeEventListener('abort', onExit);
        worker.off('message', onReport).off('error', onError).off('exit', onExit).unref();
        resolve(failure);
      };
      const onExit = (): void => finish('The offline engine stopped before it was done.');
      const onError = (error: Error): void =>
        finish(
          codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY'
            ? `The offline engine needed more than ${limits.memoryMb} MB. Raise --offline-memory.`
            : `The offline engine failed: ${messageOf(error)}`,
        );
      const onReport = (report: OfflineReport): void => {
        timer.refresh();
        deliver(report);
        if (--outstanding === 0) finish();
      };
      const tooSlow = `The offline engine took longer than ${limits.timeoutMs} ms. Raise --offline-timeout.`;
      const timer = setTimeout(finish, limits.timeoutMs, tooSlow);
      signal.addEventListener('abort', onExit);
      worker.on('message', onReport).on('error', onError).on('exit', onExit).postMessage(job);
    });
  }
}
