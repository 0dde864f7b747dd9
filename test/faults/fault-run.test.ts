import { describe, it } from 'node:test';
import { faultRun, MODES } from './fault-run.js';

describe('while SAP and callers misbehave, no call is lost, misdelivered or falsely passed', { concurrency: 2 }, () => {
  for (const mode of Object.keys(MODES)) it(mode, () => faultRun(mode, { seed: 1, calls: 250 }));
});
