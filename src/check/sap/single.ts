import { ifAnswered } from '../../adt/answers.js';
import { errorsOf, type StoredVersion } from '../../adt/check-run.js';
import { isCompiledWhenMissing } from '../new-objects/trials.js';
import { typeOf } from '../object-types.js';
import type { CallOptions, CheckRequest, Version } from '../request.js';
import { notChecked, type Outcome } from '../result.js';
import { type Found, findObject, notFound } from './existence.js';
import { readFindings } from './findings.js';
import type { BatchRequest } from './grouped.js';
import { type Run, runReporters } from './reporters.js';
import { asInclude, isProgramInclude, locate, type Subject, withinMainProgram } from './subject.js';
import type { Sap } from './system.js';
import { hasDraft, isDoubtful, type RunOf, runActive, runLatest } from './versions.js';

/** SAP does not have the object yet, and so did not check its unsaved source. */
export interface Declined {
  declined: string;
}

export async function outcomeOf(sap: Sap, subject: Subject, run: Run, options: CallOptions): Promise<Outcome> {
  return {
    engine: 'sap',
    status: run.status,
    statusText: run.statusText,
    version: run.status === 'processed' || run.messages.length > 0 ? run.version : undefined,
    findings: await readFindings(sap, subject, run, options),
    notes: [...subject.notes, ...run.notes],
    group: subject.request.group,
  };
}

/** Unsaved source is sent with the version that exists. */
function wantedVersion({ kind, version, defaultVersion, source }: CheckRequest): Version {
  return version ?? (source === undefined ? (defaultVersion ?? typeOf(kind).defaultVersion) : 'latest');
}

function runsOf(sap: Sap, subject: Subject): RunOf {
  const runs: Partial<Record<StoredVersion, Promise<Run>>> = {};
  return (version) => {
    runs[version] ??= runReporters(sap, subject, version);
    return runs[version];
  };
}

/** With a stated version that is known to exist, or whose absence SAP would report, one run can be enough. */
async function checkDirectly(
  sap: Sap,
  subject: Subject,
  runOf: RunOf,
  options: CallOptions,
): Promise<Outcome | undefined> {
  const { kind, version } = subject.request;
  if (version !== 'active' && version !== 'inactive') return undefined;
  const reportsAbsence = typeOf(kind).missedVersions.includes(version) && !isCompiledWhenMissing(subject.request);
  const superPackage = reportsAbsence ? '' : sap.memory.recall(`${version} ${subject.uri}`);
  if (superPackage === undefined) return undefined;
  const run = await ifAnswered(runOf(version));
  if (!run || isDoubtful(subject, run)) return undefined;
  const outcome = await outcomeOf(sap, subject, run, options);
  outcome.superPackage = superPackage;
  return outcome;
}

/** SAP's own words on a stored object that it lacks, if a run gave any. */
async function notStored(sap: Sap, request: CheckRequest, firstRun: Promise<Run> | undefined): Promise<Outcome> {
  const run = firstRun && (await ifAnswered(firstRun));
  const missing = notFound(sap, request);
  if (run?.status !== 'notProcessed' || !run.statusText) throw missing;
  return { ...notChecked('sap', run.statusText), notes: [missing.message] };
}

async function checkExisting(
  sap: Sap,
  { subject, state }: Found,
  runOf: RunOf,
  options: CallOptions,
): Promise<Outcome> {
  const { kind } = subject.request;
  const draft = await hasDraft(sap, subject, state);
  const superPackage = state.exists ? state.superPackage : '';
  if (state.exists && draft !== undefined)
    sap.memory.remember(`${draft ? 'inactive' : 'active'} ${subject.uri}`, superPackage);
  const wantsActive = wantedVersion(subject.request) === 'active';
  const run = await (wantsActive ? runActive : runLatest)(sap, subject, runOf, draft);
  // While it is open whether the object exists, only a report that cannot stem from its absence counts.
  const isClean = errorsOf(run).length === 0;
  const mayBeMissing = isClean
    ? typeOf(kind).missedVersions.length === 0 || isCompiledWhenMissing(subject.request)
    : isDoubtful(subject, run);
  if (state.exists === undefined && run.status === 'processed' && mayBeMissing) throw state.failure;
  return { ...(await outcomeOf(sap, subject, run, options)), superPackage };
}

export async function checkOnSap(sap: Sap, request: BatchRequest, options: CallOptions): Promise<Outcome | Declined> {
  const located = await locate(sap, request);
  if (!located) {
    if (request.source === undefined) throw notFound(sap, request);
    return { declined: `SAP knows no function module ${request.name}.` };
  }
  const { kind, name, group, isInclude, mainProgram = name } = request;
  const subject = kind === 'program' && !group && (isInclude || mainProgram !== name) ? asInclude(located) : located;
  const runOf = runsOf(sap, subject);
  const needsContext = isProgramInclude(subject);
  const direct = needsContext ? undefined : await checkDirectly(sap, subject, runOf, options);
  if (direct) return direct;

  const wanted = wantedVersion(request);
  const version = needsContext || wanted === 'latest' ? undefined : wanted;
  // The run that is most likely needed starts beside the look-up.
  const [found] = await Promise.all([findObject(sap, subject), version && ifAnswered(runOf(version))]);
  if (found.state.exists === false) {
    return request.source === undefined
      ? notStored(sap, subject.request, version && runOf(version))
      : { declined: found.state.reason };
  }
  const placed = isProgramInclude(found.subject) ? await withinMainProgram(sap, found.subject) : found.subject;
  if (!placed) return notChecked('sap', 'It is an include that no program uses. Name one with main_program.');
  return checkExisting(sap, { ...found, subject: placed }, placed === subject ? runOf : runsOf(sap, placed), options);
}
