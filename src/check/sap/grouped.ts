// The quick way through a batch: many objects in one request. What it leaves open is checked one by one.
import { ifAnswered } from '../../adt/answers.js';
import { errorsOf, mergeReports, type Report, type StoredVersion } from '../../adt/check-run.js';
import { uriKey } from '../../adt/uris.js';
import type { ObjectKind } from '../../common/model.js';
import { ABSENT_NAME, isCompiledWhenMissing, treatmentOfMissing } from '../new-objects/trials.js';
import { typeOf } from '../object-types.js';
import type { CheckRequest } from '../request.js';
import { checkObjectOf, type Run, requestReports } from './reporters.js';
import { type Subject, subjectOf } from './subject.js';
import type { Sap } from './system.js';
import { isDoubtful } from './versions.js';

const GROUP_OBJECTS = 25;
const GROUP_SOURCE_CHARACTERS = 1_000_000;

export interface Member {
  subject: Subject;
  version: StoredVersion;
}

/** A request that SAP itself listed needs no proof that its object exists. */
export interface BatchRequest extends CheckRequest {
  listed?: boolean;
  /** A program that SAP listed as an include. */
  isInclude?: boolean;
}

/** The reports of each member, in the members' order. */
async function reportsByMember(sap: Sap, members: Member[], reporter: string | undefined): Promise<Report[][]> {
  const objects = members.map(({ subject, version }) => checkObjectOf(subject, version));
  const reports = (await ifAnswered(requestReports(sap, objects, reporter))) ?? [];
  const keys = reports.map((report) => uriKey(report.triggeringUri));
  return members.map(({ subject }) => {
    const key = uriKey(subject.uri);
    return reports.filter((_, index) => keys[index] === key || keys[index]?.startsWith(`${key}/includes/`));
  });
}

/** Asks about a name that does not exist. Where SAP complains, a clean report proves that an object exists. */
async function kindsReportedMissing(sap: Sap, kinds: ObjectKind[]): Promise<Set<ObjectKind>> {
  const members = kinds
    .flatMap((kind) => subjectOf({ kind, name: ABSENT_NAME, group: ABSENT_NAME }) ?? [])
    .map((subject): Member => ({ subject, version: 'active' }));
  const reports = members.length > 0 ? await reportsByMember(sap, members, 'abapCheckRun') : [];
  const complains = (report: Report): boolean => report.status !== 'processed' || errorsOf(report).length > 0;
  return new Set(
    members.filter((_, index) => reports[index]?.some(complains)).map(({ subject }) => subject.request.kind),
  );
}

function needsProof(request: BatchRequest): boolean {
  return !request.listed && !isCompiledWhenMissing(request) && !typeOf(request.kind).missedVersions.includes('active');
}

/** The kinds whose unsaved source SAP may call clean without having read it, if the object is missing. */
async function kindsPretended(sap: Sap, requests: BatchRequest[]): Promise<ObjectKind[]> {
  const kinds = [...new Set(requests.filter(isCompiledWhenMissing).map(({ kind }) => kind))];
  const treatments = await Promise.all(kinds.map((kind) => ifAnswered(treatmentOfMissing(sap, kind))));
  return kinds.filter((_, index) => (treatments[index] ?? 'pretends') === 'pretends');
}

/** Undefined where the version takes more than the list of drafts to decide. */
function memberFor(
  request: BatchRequest,
  drafts: Set<string>,
  mayHaveDraftPart: (subject: Subject) => boolean,
): Member | undefined {
  const subject = subjectOf(request);
  if (!subject || request.isInclude || request.mainProgram || request.kind === 'package') return undefined;
  if (request.version === 'active') return { subject, version: 'active' };
  if (drafts.has(uriKey(subject.uri))) return { subject, version: 'inactive' };
  return request.version === 'inactive' || mayHaveDraftPart(subject) ? undefined : { subject, version: 'active' };
}

function intoGroups(members: Member[]): Member[][] {
  const groups: Member[][] = [];
  const filling = new Map<string, { members: Member[]; characters: number }>();
  for (const member of members) {
    const { reporters, request, uri } = member.subject;
    const key = reporters.join();
    let group = filling.get(key);
    // Reports are told apart by URI, so one object cannot stand twice in a request.
    const repeats = group?.members.some(({ subject }) => subject.uri === uri);
    if (!group || repeats || group.members.length >= GROUP_OBJECTS || group.characters >= GROUP_SOURCE_CHARACTERS) {
      group = { members: [], characters: 0 };
      filling.set(key, group);
      groups.push(group.members);
    }
    group.members.push(member);
    group.characters += request.source?.length ?? 0;
  }
  return groups;
}

/** The requests that can travel together; the others are left out. */
export async function formGroups(sap: Sap, requests: BatchRequest[]): Promise<Member[][]> {
  if (requests.length < 2) return [];
  const unproven = [...new Set(requests.filter(needsProof).map(({ kind }) => kind))];
  const [drafts, provable, pretended] = await Promise.all([
    requests.every(({ version }) => version === 'active') ? [] : ifAnswered(sap.drafts()),
    kindsReportedMissing(sap, unproven),
    kindsPretended(sap, requests),
  ]);
  if (!drafts) return [];
  const draftKeys = new Set(drafts.map(({ uri }) => uriKey(uri)));
  const groupsWithDrafts = new Set([...draftKeys].map((key) => key.replace(/\/(fmodules|includes)\/[^/]+$/, '')));
  const includesHaveDrafts = drafts.some(({ type }) => type === 'PROG/I');
  const mayHaveDraftPart = ({ uri, request }: Subject): boolean =>
    groupsWithDrafts.has(uriKey(uri)) || (includesHaveDrafts && request.kind === 'program');
  return intoGroups(
    requests
      .filter((request) => !needsProof(request) || provable.has(request.kind))
      .filter((request) => !isCompiledWhenMissing(request) || !pretended.includes(request.kind))
      .flatMap((request) => memberFor(request, draftKeys, mayHaveDraftPart) ?? []),
  );
}

/** For each member its run, or undefined when the reports do not settle it. */
export async function runGroup(sap: Sap, members: Member[]): Promise<(Run | undefined)[]> {
  const reporters = members[0]?.subject.reporters ?? [];
  const answers = await Promise.all(reporters.map((reporter) => reportsByMember(sap, members, reporter)));
  return members.map(({ subject, version }, index) => {
    const reports = answers.map((answer) => answer[index] ?? []);
    const [first, ...others] = reports.flat();
    if (!first || reports.some((ofReporter) => ofReporter.length === 0)) return undefined;
    const report = mergeReports(first, others);
    return isDoubtful(subject, report) ? undefined : { ...report, version, notes: [] };
  });
}
