import { messageOf } from '../../common/errors.js';

export interface Step {
  step: string;
  /** The SAP system that it is about. */
  system?: string;
  status: 'ok' | 'warning' | 'failed' | 'skipped';
  detail: string;
}

/** Says what it found, or throws what is broken and what to set. */
export type Probe = () => Promise<string | Pick<Step, 'status' | 'detail'>>;

/** Each probe needs the ones before it, so the rest is skipped after a failure. */
export async function walk(probes: Record<string, Probe>, system?: string): Promise<Step[]> {
  const steps: Step[] = [];
  for (const [step, probe] of Object.entries(probes)) {
    const blocked = steps.some(({ status }) => status === 'failed');
    const found = blocked
      ? ({ status: 'skipped', detail: 'Not tried' } as const)
      : await probe().catch((error) => ({ status: 'failed', detail: messageOf(error) }) as const);
    steps.push({ step, system, ...(typeof found === 'string' ? { status: 'ok', detail: found } : found) });
  }
  return steps;
}
