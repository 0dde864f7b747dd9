import { AdtRefusal, unreadable } from '../../adt/answers.js';
import { type CheckObject, mergeReports, postCheckRun, type Report, type StoredVersion } from '../../adt/check-run.js';
import { uriKey } from '../../adt/uris.js';
import { artifactsOf, type Subject } from './subject.js';
import type { Sap } from './system.js';

const BARE_TEXT = 'text/plain';

/** All that the reporters said about one version of a subject. */
export interface Run extends Report {
  version: StoredVersion;
  notes: string[];
}

export function checkObjectOf(subject: Subject, version: StoredVersion): CheckObject {
  const uri = subject.context ? `${subject.uri}?context=${encodeURIComponent(subject.context)}` : subject.uri;
  return { uri, version, artifacts: artifactsOf(subject) };
}

/** An old system refuses a charset, and names the media type that it wants in any language. */
export async function requestReports(
  sap: Sap,
  objects: CheckObject[],
  reporter: string | undefined,
): Promise<Report[]> {
  const { textType } = sap.memory;
  const reports = await postCheckRun(sap.client, objects, reporter, textType);
  const wantsBareText = (report: Report): boolean =>
    report.status !== 'processed' && report.statusText.includes(BARE_TEXT);
  if (textType === BARE_TEXT || !reports.some(wantsBareText)) return reports;
  sap.memory.textType = BARE_TEXT;
  return postCheckRun(sap.client, objects, reporter, BARE_TEXT);
}

async function askReporter(sap: Sap, object: CheckObject, reporter: string | undefined): Promise<Report> {
  const reports = await requestReports(sap, [object], reporter);
  const isOwn = ({ triggeringUri }: Report): boolean =>
    triggeringUri === object.uri ||
    triggeringUri === '' ||
    [object, ...object.artifacts].some(({ uri }) => uriKey(uri) === uriKey(triggeringUri));
  const own = reports.find(isOwn);
  if (!own) throw unreadable(sap.client, 'no report on this object');
  return mergeReports(
    own,
    reports.filter((report) => report !== own),
  );
}

function isDispensable(subject: Subject, reporter: string | undefined): boolean {
  return reporter === 'tableStatusCheck' && subject.request.reporter === undefined;
}

/** One request per reporter. A further reporter that fails is shown, and never hides the main one's findings. */
export async function runReporters(sap: Sap, subject: Subject, version: StoredVersion): Promise<Run> {
  const object = checkObjectOf(subject, version);
  const [mainReporter, ...further] = subject.reporters;
  const main = await askReporter(sap, object, mainReporter);
  if (further.length === 0 || main.status !== 'processed') return { ...main, version, notes: [] };
  const notes: string[] = [];
  const reports: Report[] = [];
  for (const reporter of further) {
    const answer = await askReporter(sap, object, reporter).catch((error: Error) => error);
    if (!(answer instanceof Error) && answer.status === 'processed') {
      reports.push(answer);
      continue;
    }
    const statusText = `${reporter} did not run: ${answer instanceof Error ? answer.message : answer.statusText}`;
    notes.push(`${mainReporter} ran, but ${statusText}`);
    if (answer instanceof AdtRefusal && answer.status < 500 && isDispensable(subject, reporter)) continue;
    const messages = answer instanceof Error ? [] : answer.messages;
    reports.push({ triggeringUri: object.uri, status: 'notProcessed', statusText, messages });
  }
  return { ...mergeReports(main, reports), version, notes };
}
