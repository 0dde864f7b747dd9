// Which version to check. SAP is silent or misleading when asked for one that does not exist.
import { ifAnswered, unreadable } from '../../adt/answers.js';
import { errorsOf, mergeReports, type Report, type StoredVersion } from '../../adt/check-run.js';
import { type ObjectState, probeObject, readSource } from '../../adt/repository.js';
import { isPartOf, locationOf, uriKey } from '../../adt/uris.js';
import { type Run, runReporters } from './reporters.js';
import { type Subject, sourceUri } from './subject.js';
import type { Sap } from './system.js';

/** Checks a version of the subject, at most once. */
export type RunOf = (version: StoredVersion) => Promise<Run>;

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
export async function hasDraft(sap: Sap, { uri }: Subject, state: ObjectState): Promise<boolean | undefined> {
  if (state.exists && state.version) return state.version !== 'active';
  return (await ifAnswered(sap.drafts()))?.some((draft) => uriKey(draft.uri) === uriKey(uri));
}

export async function runActive(sap: Sap, subject: Subject, runOf: RunOf, draft: boolean | undefined): Promise<Run> {
  const run = await runOf('active');
  if (draft === undefined && !subject.request.version) return noted(run, 'SAP did not tell whether a draft exists.');
  if (!draft) return run;
  const state = await probeObject(sap.client, subject.uri, 'active');
  const neverActivated = state.exists === false || (state.exists && ['inactive', 'new'].includes(state.version));
  if (subject.request.version === 'active') {
    if (!neverActivated && !hasOnlyHeaderError(run)) {
      if (state.exists) sap.memory.remember(`active ${subject.uri}`, state.superPackage);
      return run;
    }
    const statusText = 'It has no active version yet. Pass version "inactive" to check the draft.';
    return { ...run, status: 'notProcessed', statusText, messages: [] };
  }
  if (neverActivated || run.status !== 'processed' || hasOnlyHeaderError(run)) {
    return noted(await runOf('inactive'), 'There is no active version to check, so the inactive one was checked.');
  }
  return noted(run, 'An inactive version exists and was not checked. Pass version "latest" to check it.');
}

/** The object's own document may not show a draft that lies in only one method, include or module. */
async function draftParts(sap: Sap, { uri, request }: Subject): Promise<string[]> {
  if (request.kind !== 'class' && request.kind !== 'function_group') return [];
  const drafts = (await ifAnswered(sap.drafts())) ?? [];
  return drafts.map((draft) => draft.uri).filter((part) => isPartOf(part, uri));
}

/** Checking one part of a function group compiles the whole group. */
async function runGroupParts(sap: Sap, group: Subject, first: string, others: string[]): Promise<Run> {
  const runPart = (uri: string): Promise<Run> => runReporters(sap, { ...group, uri }, 'inactive');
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

export async function runLatest(sap: Sap, subject: Subject, runOf: RunOf, draft: boolean | undefined): Promise<Run> {
  const { kind, version, source } = subject.request;
  const [part, ...otherParts] = draft || source !== undefined ? [] : await draftParts(sap, subject);
  if (!draft && !part) {
    if (draft === undefined && source === undefined) throw unreadable(sap.client, 'no word on whether a draft exists');
    const run = await runOf('active');
    return version === 'inactive' ? noted(run, 'There is no inactive version, so the active one was checked.') : run;
  }
  if (part && kind === 'function_group') return runGroupParts(sap, subject, part, otherParts);
  const run = await runOf('inactive');
  if (!hasOnlyHeaderError(run) || !(await hasSameTextInBoth(sap, subject))) return run;
  const said = errorsOf(run)[0]?.text;
  return noted(await runOf('active'), `The active version was checked. Asked for the inactive one, SAP said: ${said}`);
}
