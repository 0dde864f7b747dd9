import { AdtRefusal } from '../../adt/answers.js';
import { type AtcRun, runAtc } from '../../adt/atc.js';
import { findVariant, type Variant } from '../../adt/atc-variants.js';
import type { Message } from '../../adt/check-run.js';
import { ADT_ROOT } from '../../adt/client.js';
import { nameIn, uriKey } from '../../adt/uris.js';
import { CheckError } from '../../common/errors.js';
import { inParallel } from '../../common/parallel.js';
import { TYPE_CODES } from '../../common/type-codes.js';
import { kindNamed, typeOf } from '../object-types.js';
import { type AtcOptions, invalid } from '../request.js';
import { type CheckResult, notChecked, toResult } from '../result.js';
import { findObject, notFound } from './existence.js';
import type { BatchRequest } from './grouped.js';
import { outcomeOf } from './single.js';
import { locate, type Subject, subjectOf } from './subject.js';
import type { Sap } from './system.js';
import { hasDraft, NEVER_ACTIVATED, wasActivated } from './versions.js';

/** What one run said about one subject. */
interface Seen {
  messages: Message[];
  run: AtcRun;
}

// Each check has its own id for this message, so its wording must tell.
const SYNTAX_ERRORS =
  /syntax ?(error|fehler)|erreurs? de syntaxe|err\w+ (de |di )?sint[aá]|構文エラー|语法错误|синтаксическ\S+ ошибк/i;

/** ATC calls a URI that names nothing clean, so each object must be shown to exist. */
async function existingSubject(sap: Sap, request: BatchRequest): Promise<Subject> {
  if (request.source !== undefined) throw invalid('ATC checks only what is stored in SAP, not unsaved source.');
  const located = await locate(sap, request);
  if (!located) throw notFound(sap, request);
  const found = request.listed ? undefined : await findObject(sap, located);
  if (found?.state.exists === false) throw notFound(sap, request);
  if (found && found.state.exists === undefined) throw found.state.failure;
  const subject = { ...(found?.subject ?? located), notes: [] };
  if (!(await hasDraft(sap, subject, found?.state))) return subject;
  if (!(await wasActivated(sap, subject))) throw new CheckError('sap', NEVER_ACTIVATED);
  return { ...subject, notes: ['An inactive version exists. ATC checks only the active one.'] };
}

/** A URI of a type that the release has no endpoint for ends the whole run, as a table's does on 7.50. */
async function uriForAtc(sap: Sap, { request: { kind, name }, uri }: Subject): Promise<string> {
  if (await sap.offers(typeOf(kind).collection)) return uri;
  return `${ADT_ROOT}/atc/objects/R3TR/${TYPE_CODES[kind]}/${encodeURIComponent(name)}`;
}

/** ATC files a module or a group's include under the group. */
function filedAs({ request: { kind, name, group } }: Subject): string {
  return group ? `FUGR ${group}` : `${TYPE_CODES[kind]} ${name}`;
}

/** The subjects that the worklist mentions. A finding that fits none adds its object as a subject. */
function seenIn(run: AtcRun, subjects: Subject[]): Map<Subject, Seen> {
  const listed = new Set(
    run.objects.flatMap(({ type, name, packageName }) => [`${type} ${name}`, `DEVC ${packageName}`]),
  );
  const seen = new Map<Subject, Seen>();
  for (const subject of subjects) if (listed.has(filedAs(subject))) seen.set(subject, { messages: [], run });
  const byUri = new Map(subjects.map((subject) => [uriKey(subject.uri), subject]));
  const byName = new Map(subjects.toReversed().map((subject) => [filedAs(subject), subject]));
  for (const { type, name, messages } of run.objects) {
    const key = `${type} ${name}`;
    const kind = kindNamed(type);
    for (const message of messages) {
      const known = byUri.get(uriKey(message.uri)) ?? byName.get(key);
      const subject = known ?? (kind && subjectOf({ kind, name, group: nameIn(message.uri, 'groups') })) ?? subjects[0];
      if (!subject) continue;
      if (!known) byName.set(key, subject);
      if (!seen.get(subject)?.messages.push(message)) seen.set(subject, { messages: [message], run });
    }
  }
  return seen;
}

async function runVariant(
  sap: Sap,
  subjects: Subject[],
  options: AtcOptions,
): Promise<{ variant: Variant; seen: Map<Subject, Seen> }> {
  const variant = await findVariant(sap.client, options.variant);
  const runOn = async (some: Subject[]): Promise<AtcRun> =>
    runAtc(sap.client, variant.name, await Promise.all(some.map((each) => uriForAtc(sap, each))), options.signal);
  const first = await runOn(subjects);
  const seen = seenIn(first, subjects);
  // A worklist may leave out clean objects and unchecked ones alike.
  const left = subjects.filter((subject) => !seen.has(subject));
  const second = left.length > 0 && !first.incomplete ? await runOn(left) : first;
  const seenLater = second === first ? undefined : seenIn(second, left);
  const incomplete = second.incomplete ?? 'ATC ran twice, and its worklist never mentions this object.';
  for (const subject of left) seen.set(subject, { messages: [], run: { ...second, incomplete } });
  for (const [subject, later] of seenLater ?? []) seen.set(subject, later);
  return { variant, seen };
}

async function explained(sap: Sap, error: unknown): Promise<never> {
  const absent =
    error instanceof AdtRefusal ? error.kind === 'not_found' : error instanceof CheckError && error.kind === 'sap';
  if (!absent || (await sap.offers('atc/worklists'))) throw error;
  throw new CheckError('unsupported', `This release cannot run ATC through ADT (system ${sap.client.system}).`);
}

/** Why these findings are not all that the variant would find. */
function gapIn({ messages, run }: Seen, variant: Variant): string | undefined {
  const broken = messages.find(({ text }) => SYNTAX_ERRORS.test(text));
  if (broken) return `ATC could not look at it: "${broken.text}". Run a syntax check first.`;
  if (run.incomplete || variant.exists) return run.incomplete;
  return `SAP does not tell whether variant ${variant.name} exists, and runs DEFAULT in place of one that does not.`;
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
  const { variant, seen } = await runVariant(sap, subjects, options).catch((error) => explained(sap, error));
  options.onProgress?.(subjects.length, subjects.length);
  // Syntax errors in one part of a group keep ATC from all of it.
  const brokenParts = [...seen].filter(([, { messages }]) => messages.some(({ text }) => SYNTAX_ERRORS.test(text)));
  const broken = new Map(brokenParts.map(([subject, part]) => [filedAs(subject), part]));
  await inParallel([...seen], width, async ([subject, own]) => {
    const gap = gapIn(broken.get(filedAs(subject)) ?? own, variant);
    const report = {
      triggeringUri: '',
      status: gap ? 'notProcessed' : 'processed',
      statusText: gap ?? `Checked by ATC with variant ${variant.name}`,
      version: 'active' as const,
      messages: own.messages,
      notes: own.run.failure && !gap ? [`One ATC check could not run, the others did: ${own.run.failure}`] : [],
    };
    const outcome = await outcomeOf(sap, subject, report, options);
    results.push(toResult(subject.request, { ...outcome, variant: variant.name }, options));
  });
  return results;
}
