// Which version to check. SAP is silent or misleading when asked for one that does not exist.
import { ifAnswered, unreadable } from '../../adt/answers.js';
import { errorsOf, mergeReports, type Report, type StoredVersion } from '../../adt/check-run.js';
import { type ObjectState, probeObject, readSource } from '../../adt/repository.js';
import { locationOf, uriKey } from '../../adt/uris.js';
import { draftParts } from './draft-parts.js';
import { type Run, runReporters } from './reporters.js';
import { type Subject, sourceUri } from './subject.js';
import type { Sap } from './system.js';

/** Checks a version of the subject, at most once. */
export type RunOf = (version: StoredVersion) => Promise<Run>;

export const NEVER_ACTIVATED = 'It has no active version yet. A syntax check of version "inactive" covers the draft.';

function noted(run: Run, note: string): Run {
  return { ...run, notes: [...run.notes, note] };
}

/** "REPORT statement missing", which SAP also says of a program version that is not there. */
function hasOnlyHeaderError(report: Report): boolean {
  const [error, ...others] = errorsOf(report);
  if (!error || others.length > 0 || (error.code && error.code !== 'MESSAGE(G46)')) return false;
  const { start } = locationOf(error.uri);
  return start?.line === 1 && !start.column;
}

/** The report may mean no more than that the object, or this version of it, does not exist. */
export function isDoubtful(subject: Subject, report: Report): boolean {
  if (report.status !== 'processed') return true;
  const errors = errorsOf(report);
  if (errors.length === 0) return false;
  // A missing program is compiled without its attributes, which gives false errors.
  if (subject.request.source !== undefined) return true;
  return hasOnlyHeaderError(report) || errors.every((error) => !locationOf(error.uri).start);
}

/** From the object's document, or else the list of drafts. Undefined when SAP gives neither. */
export async function hasDraft(sap: Sap, { uri }: Subject, state?: ObjectState): Promise<boolean | undefined> {
  if (state?.exists && state.version) return state.version !== 'active';
  return (await ifAnswered(sap.drafts()))?.some((draft) => uriKey(draft.uri) === uriKey(uri));
}

export async function runActive(sap: Sap, subject: Subject, runOf: RunOf, draft: boolean | undefined): Promise<Run> {
  const run = await runOf('active');
  if (draft === undefined && !subject.request.version) return noted(run, 'SAP did not tell whether a draft exists.');
  if (!draft) return run;
  const { version, source } = subject.request;
  if (!(await wasActivated(sap, subject, run))) {
    if (version === 'active' && source === undefined)
      return { ...run, status: 'notProcessed', statusText: NEVER_ACTIVATED, messages: [] };
    return noted(await runOf('inactive'), 'There is no active version to check, so the inactive one was checked.');
  }
  return version
    ? run
    : noted(run, 'An inactive version exists and was not checked. Pass version "latest" to check it.');
}

/** For an object that has a draft. `run` is SAP's report on the active version, if there is one at hand. */
export async function wasActivated(sap: Sap, { uri }: Subject, run?: Report): Promise<boolean> {
  const state = await probeObject(sap.client, uri, 'active');
  if (!state.exists || state.version === '') {
    return state.exists !== false && run?.status === 'processed' && !hasOnlyHeaderError(run);
  }
  if (state.version === 'active') sap.memory.remember(`active ${uri}`, state.superPackage);
  return state.version === 'active';
}

/** Checking one module or include compiles the whole group or program. */
async function runParts(sap: Sap, first: Subject, others: Subject[]): Promise<Run> {
  const runPart = (part: Subject): Promise<Run> => runReporters(sap, part, 'inactive');
  const [run, runs] = await Promise.all([runPart(first), Promise.all(others.map(runPart))]);
  return { ...run, ...mergeReports(run, runs) };
}

/** Only then can a look at the active version not hide an error of the draft. */
async function hasSameTextInBoth(sap: Sap, subject: Subject): Promise<boolean> {
  const read = (version: StoredVersion): Promise<string | undefined> =>
    ifAnswered(readSource(sap.client, sourceUri(subject), version));
  const [active, inactive] = await Promise.all([read('active'), read('inactive')]);
  return Boolean(active) && active === inactive;
}

/** The object's document said that there is a draft, which SAP may then fail to find. */
async function runDraft(sap: Sap, subject: Subject, runOf: RunOf): Promise<Run> {
  const run = await runOf('inactive');
  // Only for this type is `notProcessed` known to mean "no such version".
  const declined = run.status !== 'processed' && subject.request.kind === 'metadata_extension';
  if (!(declined || hasOnlyHeaderError(run)) || !(await hasSameTextInBoth(sap, subject))) return run;
  const said = declined ? run.statusText : errorsOf(run)[0]?.text;
  return noted(await runOf('active'), `The active version was checked. Asked for the inactive one, SAP said: ${said}`);
}

export async function runLatest(sap: Sap, subject: Subject, runOf: RunOf, draft: boolean | undefined): Promise<Run> {
  if (draft) return runDraft(sap, subject, runOf);
  const { version, source } = subject.request;
  const parts = source === undefined ? await draftParts(sap, subject) : [];
  const [part, ...others] = parts ?? [];
  if (part) return runParts(sap, part, others);
  if (draft === undefined && source === undefined) throw unreadable(sap.client, 'no word on whether a draft exists');
  const run = await runOf('active');
  if (!parts)
    return noted(run, 'A draft in only one include or module may have been missed: SAP gave no usable list of drafts.');
  return version === 'inactive' ? noted(run, 'There is no inactive version, so the active one was checked.') : run;
}
