import { AdtRefusal } from '../../adt/answers.js';
import { type AtcRun, defaultVariant, runAtc } from '../../adt/atc.js';
import type { Message } from '../../adt/check-run.js';
import { nameIn, uriKey } from '../../adt/uris.js';
import { CheckError } from '../../common/errors.js';
import { inParallel } from '../../common/parallel.js';
import { TYPE_CODES } from '../../common/type-codes.js';
import { kindNamed } from '../object-types.js';
import { type AtcOptions, invalid } from '../request.js';
import { type CheckResult, notChecked, toResult } from '../result.js';
import { findObject, notFound } from './existence.js';
import type { BatchRequest } from './grouped.js';
import { outcomeOf } from './single.js';
import { locate, type Subject, subjectOf } from './subject.js';
import type { Sap } from './system.js';
import { hasDraft, NEVER_ACTIVATED, wasActivated } from './versions.js';

/** ATC calls a URI that names nothing clean, so each object must be shown to exist. */
async function existingSubject(sap: Sap, request: BatchRequest): Promise<Subject> {
  if (request.source !== undefined) throw invalid('ATC checks only what is stored in SAP, not unsaved source.');
  const located = await locate(sap, request);
  if (!located) throw notFound(sap, request);
  const found = request.listed ? undefined : await findObject(sap, located);
  if (found?.state.exists === false) throw notFound(sap, request);
  if (found && found.state.exists === undefined) throw found.state.failure;
  const subject = found?.subject ?? located;
  if (!(await hasDraft(sap, subject, found?.state))) return subject;
  if (!(await wasActivated(sap, subject))) throw new CheckError('sap', NEVER_ACTIVATED);
  return { ...subject, notes: [...subject.notes, 'An inactive version exists. ATC checks only the active one.'] };
}

/** ATC files a finding under its main object. One that fits no subject adds its object as a subject. */
function messagesBySubject(run: AtcRun, subjects: Subject[]): Map<Subject, Message[]> {
  const messages = new Map(subjects.map((subject): [Subject, Message[]] => [subject, []]));
  const byUri = new Map(subjects.map((subject) => [uriKey(subject.uri), subject]));
  const byName = new Map<string, Subject>();
  for (const subject of subjects) {
    const { kind, name, group } = subject.request;
    if (group) byName.set(`FUGR ${group}`, byName.get(`FUGR ${group}`) ?? subject);
    else byName.set(`${TYPE_CODES[kind]} ${name}`, subject);
  }
  for (const { type, name, messages: found } of run.objects) {
    for (const message of found) {
      const key = `${type} ${name}`;
      const other = (): Subject | undefined => {
        const kind = kindNamed(type);
        return (kind && subjectOf({ kind, name, group: nameIn(message.uri, 'groups') })) ?? subjects[0];
      };
      const subject = byUri.get(uriKey(message.uri)) ?? byName.get(key) ?? other();
      if (!subject) continue;
      if (!messages.has(subject)) {
        messages.set(subject, []);
        byName.set(key, subject);
      }
      messages.get(subject)?.push(message);
    }
  }
  return messages;
}

async function runVariant(sap: Sap, subjects: Subject[], options: AtcOptions): Promise<AtcRun & { variant: string }> {
  try {
    const variant = options.variant ?? (await defaultVariant(sap.client));
    const uris = subjects.map(({ uri }) => uri);
    return { variant, ...(await runAtc(sap.client, variant, uris, options.signal)) };
  } catch (error) {
    const absent =
      error instanceof AdtRefusal ? error.kind === 'not_found' : error instanceof CheckError && error.kind === 'sap';
    if (!absent || (await sap.offers('atc/worklists'))) throw error;
    throw new CheckError('unsupported', `This release cannot run ATC through ADT (system ${sap.client.system}).`);
  }
}

export async function atcOnSap(
  sap: Sap,
  requests: BatchRequest[],
  width: number,
  options: AtcOptions,
): Promise<CheckResult[]> {
  const results: CheckResult[] = [];
  const subjects: Subject[] = [];
  await inParallel(requests, width, async (request) => {
    try {
      subjects.push(await existingSubject(sap, request));
    } catch (error) {
      if (!(error instanceof CheckError) || ['cancelled', 'logon', 'network'].includes(error.kind)) throw error;
      results.push(toResult(request, notChecked('sap', error.message)));
    }
  });
  if (subjects.length === 0) return results;
  options.onProgress?.(0, subjects.length);
  const run = await runVariant(sap, subjects, options);
  options.onProgress?.(subjects.length, subjects.length);
  const report = {
    triggeringUri: '',
    status: run.incomplete ? 'notProcessed' : 'processed',
    statusText: run.incomplete ?? `Checked by ATC with variant ${run.variant}`,
    version: 'active' as const,
    notes: [],
  };
  await inParallel([...messagesBySubject(run, subjects)], width, async ([subject, messages]) => {
    const outcome = await outcomeOf(sap, subject, { ...report, messages }, options);
    results.push(toResult(subject.request, outcome, { maxFindings: options.maxFindings, atc: true }));
  });
  return results;
}
