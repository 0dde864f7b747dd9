import { CheckError } from '../../common/errors.js';
import { inParallel } from '../../common/parallel.js';
import type { CallOptions, CheckRequest } from '../request.js';
import { notChecked, type Outcome } from '../result.js';
import { type BatchRequest, formGroups, type Member, runGroup } from './grouped.js';
import { outcomeOf } from './single.js';
import type { Sap } from './system.js';

/** One outcome for each request. `checkOne` settles what the grouped requests leave open. */
export async function checkBatchOnSap(
  sap: Sap,
  requests: BatchRequest[],
  checkOne: (request: CheckRequest) => Promise<Outcome>,
  width: number,
  options: CallOptions,
): Promise<(Outcome | undefined)[]> {
  const outcomes = new Map<CheckRequest, Outcome>();
  const settle = (request: CheckRequest, outcome: Outcome): void => {
    outcomes.set(request, outcome);
    options.onProgress?.(outcomes.size, requests.length);
  };
  const giveUp = (error: unknown, affected: CheckRequest[]): void => {
    if (!(error instanceof CheckError) || error.kind === 'cancelled') throw error;
    for (const request of affected) settle(request, notChecked('sap', error.message));
  };
  const checkGroup = async (members: Member[]): Promise<void> => {
    const runs = await runGroup(sap, members);
    for (const [index, { subject }] of members.entries()) {
      const run = runs[index];
      if (run) settle(subject.request, await outcomeOf(sap, subject, run, options));
    }
  };

  await inParallel(await formGroups(sap, requests), width, (members) =>
    checkGroup(members).catch((error) => {
      // One oversized answer or slow object says nothing about the others in its group.
      if (error instanceof CheckError && (error.kind === 'limit' || error.kind === 'network')) return;
      giveUp(
        error,
        members.map(({ subject }) => subject.request),
      );
    }),
  );
  const open = requests.filter((request) => !outcomes.has(request));
  await inParallel(open, width, (request) =>
    checkOne(request).then(
      (outcome) => settle(request, outcome),
      (error) => giveUp(error, [request]),
    ),
  );
  return requests.map((request) => outcomes.get(request));
}
