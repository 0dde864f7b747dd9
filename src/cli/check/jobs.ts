import type { CheckRequest, Selection } from '../../check/request.js';
import type { CheckResult } from '../../check/result.js';
import type { OtherObject } from '../../common/model.js';
import type { Values } from '../../config/values.js';

/** The local files of one object, by the `include` that a finding names; `main` is the object's own. */
export type ObjectFiles = Record<string, string>;

/** One batch. Each workspace needs its own, and so does each package or transport request. */
export interface Job {
  selection: Selection & { objects: CheckRequest[] };
  workspace?: string;
  /** Stays with the embedded engine even where there is a SAP system. */
  offline?: boolean;
  /** Added to each of its results. */
  note?: string;
}

export function wantsAtc({ atc, atcVariant }: Values): boolean {
  return atc || atcVariant !== undefined;
}

export function objectKey(type: string, name: string): string {
  return `${type}:${name}`;
}

/** What the targets of a command come to. */
export class Plan {
  readonly jobs: Job[] = [];
  readonly unchecked: CheckResult[] = [];
  readonly unsupported: OtherObject[] = [];
  readonly files = new Map<string, ObjectFiles>();

  add(request: CheckRequest, where: Omit<Job, 'selection'>): void {
    const fits = (job: Job): boolean =>
      job.selection.objects.length > 0 && job.workspace === where.workspace && job.note === where.note;
    const job = this.jobs.find(fits);
    if (job) job.selection.objects.push(request);
    else this.jobs.push({ ...where, selection: { objects: [request] } });
  }
}
