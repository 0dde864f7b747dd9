import { CheckError } from '../common/errors.js';
import type { OtherObject } from '../common/model.js';
import type { Limits } from '../config/settings.js';
import type { CheckRequest } from './request.js';
import type { CheckResult, Verdict } from './result.js';

export interface Listing<Request = CheckRequest> {
  requests: Request[];
  unsupported: OtherObject[];
  /** Offline: the files of a package whose names tell no object. */
  otherFiles?: string[];
}

export interface BatchResult {
  success: boolean;
  verdict: Verdict;
  summary: Record<Verdict, number>;
  message: string;
  /** Failed objects first, then those not checked, then those that passed. */
  results: CheckResult[];
  /** ATC only: the check variant. */
  variant?: string;
  /** What concerns the batch as a whole. */
  notes?: string[];
  /** Objects of types that cannot be checked: their names by type. They are in no count of `summary`. */
  unsupported?: Record<string, string[]>;
}

const WORST_FIRST = ['failed', 'not_checked', 'passed'] as const;

export function assertBatchSize(objects: number, { batchObjects }: Limits): void {
  if (objects <= batchObjects) return;
  const advice = 'Check a smaller selection, or raise --max-batch-objects.';
  throw new CheckError('limit', `The batch holds more than ${batchObjects} objects. ${advice}`);
}

export function unsupportedOf(batch: BatchResult): OtherObject[] {
  return Object.entries(batch.unsupported ?? {}).flatMap(([type, names]) => names.map((name) => ({ type, name })));
}

function namesByType(objects: OtherObject[]): Record<string, string[]> {
  const names = new Map<string, Set<string>>();
  for (const { type, name } of objects) names.set(type, (names.get(type) ?? new Set<string>()).add(name));
  return Object.fromEntries([...names].map(([type, ofType]) => [type, [...ofType]]));
}

export function toBatchResult(unordered: CheckResult[], others: OtherObject[], notes: string[] = []): BatchResult {
  const summary = { passed: 0, failed: 0, not_checked: 0 };
  for (const { verdict } of unordered) summary[verdict]++;
  const verdict = WORST_FIRST.find((candidate) => summary[candidate] > 0) ?? 'not_checked';
  const unsupported = namesByType(others);
  const skipped = Object.values(unsupported).flat().length;
  const counts = `${summary.passed} passed, ${summary.failed} failed, ${summary.not_checked} not checked.`;
  const checked = unordered.length > 0 ? counts : 'Nothing was checked: the selection holds no object that can be.';
  const variant = unordered.find((result) => result.variant)?.variant;
  return {
    success: verdict === 'passed',
    verdict,
    summary,
    message: skipped > 0 ? `${checked} ${skipped} object(s) of other types were skipped.` : checked,
    results: WORST_FIRST.flatMap((rank) => unordered.filter((result) => result.verdict === rank)),
    ...(variant && { variant }),
    ...(notes.length > 0 && { notes }),
    ...(skipped > 0 && { unsupported }),
  };
}

export function mergeBatches(batches: BatchResult[]): BatchResult {
  const results = batches.flatMap((batch) => batch.results);
  const notes = new Set(batches.flatMap((batch) => batch.notes ?? []));
  return toBatchResult(results, batches.flatMap(unsupportedOf), [...notes]);
}

/** With nothing changed there is nothing to fail. */
export function orUnchanged(batch: BatchResult, ref: string | undefined): BatchResult {
  if (ref === undefined || batch.results.length > 0) return batch;
  return { ...batch, success: true, verdict: 'passed', message: 'No object that can be checked has changed.' };
}
