import { parentPort } from 'node:worker_threads';
import { CheckError, messageOf } from '../../common/errors.js';
import { unchecked } from '../diagnostics/report.js';
import { checkTarget } from './check-target.js';
import type { Job } from './job.js';
import { Session } from './session.js';

parentPort?.on('message', (job: Job) => {
  let session: Session | undefined;
  for (const target of job.indices.flatMap((index) => job.targets[index] ?? [])) {
    try {
      session ??= new Session(job);
      parentPort?.postMessage(checkTarget(target, session));
    } catch (error) {
      // It may have been left halfway through a definition.
      session = undefined;
      const reason = error instanceof CheckError ? error.message : `The offline engine failed: ${messageOf(error)}`;
      parentPort?.postMessage(unchecked(reason));
    }
  }
});
