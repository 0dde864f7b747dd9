import { probeObject } from '../../adt/repository.js';
import { CheckError } from '../../common/errors.js';
import { inParallel } from '../../common/parallel.js';
import type { CallOptions, CheckRequest } from '../request.js';
import { notChecked, type Outcome } from '../result.js';
import { type BatchRequest, formGroups, type Member, runGroup } from './grouped.js';
import { checkOnSap, type Declined, outcomeOf } from './single.js';
import type { Sap } from './system.js';

// Each costs a request.
const MAX_ASKED_FOR_DRAFTS = 25;
const OTHER_DRAFT =
  'Another user has a draft, which was not checked. The tool for this type checks it as version "latest".';
const OTHER_DRAFTS =
  'Where you have no draft of your own, the active version was checked. Drafts of other users were not looked for.';

export interface FirstAnswers {
  answers: Map<CheckRequest, Outcome | Declined>;
  notes: string[];
}

/** The list of drafts holds only the user's own. A colleague's shows in the object's document. */
function mayHideDraft({ subject: { request }, version }: Member): boolean {
  return request.version === 'latest' && request.source === undefined && version === 'active';
}

/** Objects go in groups, and what those leave open one by one. */
export async function checkBatchOnSap(
  sap: Sap,
  requests: BatchRequest[],
  width: number,
  options: CallOptions,
): Promise<FirstAnswers> {
  const outcomes = new Map<CheckRequest, Outcome | Declined>();
  const settle = (request: CheckRequest, outcome: Outcome | Declined): void => {
    outcomes.set(request, outcome);
    options.onProgress?.(outcomes.size, requests.length);
  };
  const giveUp = (error: unknown, affected: CheckRequest[]): void => {
    if (!(error instanceof CheckError) || error.kind === 'cancelled') throw error;
    for (const request of affected) settle(request, notChecked('sap', error.message));
  };
  const groups = await formGroups(sap, requests);
  const asksForDrafts = groups.flat().filter(mayHideDraft).length <= MAX_ASKED_FOR_DRAFTS;
  const notes = new Set<string>();
  const notesOnDrafts = async (member: Member): Promise<string[]> => {
    if (!mayHideDraft(member)) return [];
    const state = asksForDrafts ? await probeObject(sap.client, member.subject.uri, 'inactive') : undefined;
    if (!state?.exists || !state.version) notes.add(OTHER_DRAFTS);
    return state?.exists && state.version === 'inactive' ? [OTHER_DRAFT] : [];
  };
  const checkGroup = async (members: Member[]): Promise<void> => {
    const [runs, draftNotes] = await Promise.all([runGroup(sap, members), Promise.all(members.map(notesOnDrafts))]);
    for (const [index, { subject }] of members.entries()) {
      const run = runs[index];
      if (run)
        settle(subject.request, await outcomeOf(sap, subject, { ...run, notes: draftNotes[index] ?? [] }, options));
    }
  };

  await inParallel(groups, width, (members) =>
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
    checkOnSap(sap, request, options).then(
      (outcome) => settle(request, outcome),
      (error) => giveUp(error, [request]),
    ),
  );
  return { answers: outcomes, notes: [...notes] };
}
