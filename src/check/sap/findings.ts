import type { Message, StoredVersion } from '../../adt/check-run.js';
import { longText, quickFixProposals } from '../../adt/fix-hints.js';
import { readSource } from '../../adt/repository.js';
import { adtLink, isPartOf, type Location, locationOf, nameIn, uriKey } from '../../adt/uris.js';
import { CheckError } from '../../common/errors.js';
import type { Finding } from '../../common/model.js';
import { excerptOf, splitLines } from '../../common/text.js';
import type { CallOptions } from '../request.js';
import { bySeverity } from '../result.js';
import { artifactsOf, asInclude, type Subject, sourceUri } from './subject.js';
import type { Sap } from './system.js';

// Each costs a request, and the first findings are the ones that matter.
const MAX_SOURCES = 20;
const MAX_HINTED = 10;
const CLASS_INCLUDE = /\/oo\/classes\/[^/]+\/includes\/[^/]+$/;

interface Source {
  path: string;
  text: string;
  lines: string[];
}

/** A finding is worth having without its extras. */
async function extra<T>(answer: Promise<T>): Promise<T | undefined> {
  try {
    return await answer;
  } catch (error) {
    if (error instanceof CheckError && error.kind !== 'cancelled') return undefined;
    throw error;
  }
}

function includeOf(subject: Subject, path: string): string | undefined {
  const key = uriKey(path);
  if (key === '' || key === uriKey(subject.uri)) return undefined;
  if (!CLASS_INCLUDE.test(key)) return nameIn(path);
  const part = nameIn(path)?.toLowerCase();
  if (!isPartOf(path, subject.uri)) return `${nameIn(path, 'classes')} ${part}`;
  return part === 'main' ? undefined : part;
}

/** SAP may name a program as its own include. */
function locationIn(subject: Subject, uri: string): Location {
  const location = locationOf(uri);
  const { kind, group } = subject.request;
  const isOwn = kind === 'program' && !group && uriKey(location.path) === uriKey(asInclude(subject).uri);
  return isOwn ? { ...location, path: sourceUri(subject) } : location;
}

function toFinding(message: Message, { start, end, member }: Location, include: string | undefined): Finding {
  const finding: Finding = { type: message.type, text: message.text };
  if (start) finding.line = start.line;
  if (start?.column !== undefined) finding.column = start.column + 1;
  if (start && end) finding.end_line = end.line;
  if (start && end?.column !== undefined) finding.end_column = end.column + 1;
  if (message.code) finding.code = message.code;
  if (message.priority) finding.priority = message.priority;
  if (include || member) finding.include = [include, member].filter(Boolean).join(' ');
  if (message.uri) finding.href = message.uri;
  return finding;
}

/** The text that SAP compiled at `path`: ours if we sent it, else the stored one. */
async function sourceAt(sap: Sap, subject: Subject, version: StoredVersion, path: string): Promise<Source | undefined> {
  const key = uriKey(path).replace(/\/includes\/main$/, '');
  const sourcePath = CLASS_INCLUDE.test(uriKey(path)) || /\/source\/main$/i.test(path) ? path : `${path}/source/main`;
  if (!adtLink(sourcePath)) return undefined;
  const sent = artifactsOf(subject).find((artifact) => uriKey(artifact.uri) === key);
  const text = sent?.text ?? (await extra(readSource(sap.client, sourcePath, version)));
  return text === undefined ? undefined : { path: sourcePath, text, lines: splitLines(text) };
}

async function addHints(sap: Sap, finding: Finding, message: Message, source: Source | undefined): Promise<void> {
  const { start } = locationOf(message.uri);
  const [text, fixes] = await Promise.all([
    message.longTextUri ? extra(longText(sap.client, message.longTextUri)) : undefined,
    message.hasQuickFix && start && source
      ? extra(quickFixProposals(sap.client, source.path, start, source.text))
      : undefined,
  ]);
  if (text) finding.long_text = text;
  if (fixes?.length) finding.quick_fixes = fixes;
}

/** Only the findings that the result will show are worked out; the others are there to be counted. */
export async function readFindings(
  sap: Sap,
  subject: Subject,
  { messages, version }: { messages: Message[]; version: StoredVersion },
  { maxFindings, fixHints }: CallOptions,
): Promise<Finding[]> {
  if (messages.length === 0) return [];
  const includes = new Map<string, string | undefined>();
  const { error, warning, info } = bySeverity(messages);
  const ordered = error.concat(warning, info);
  const shown = ordered.slice(0, maxFindings).map((message) => {
    const location = locationIn(subject, message.uri);
    const { path } = location;
    if (!includes.has(path)) includes.set(path, includeOf(subject, path));
    return { message, path, finding: toFinding(message, location, includes.get(path)) };
  });
  const paths = [...new Set(shown.filter(({ finding }) => finding.line).map(({ path }) => path))].slice(0, MAX_SOURCES);
  const texts = await Promise.all(paths.map((path) => sourceAt(sap, subject, version, path)));
  const sources = new Map(paths.map((path, index) => [path, texts[index]]));
  for (const { finding, path } of shown) {
    const line = finding.line && sources.get(path)?.lines[finding.line - 1];
    if (line) finding.excerpt = excerptOf(line);
  }
  const hinted = fixHints ? shown.filter(({ message }) => message.longTextUri || message.hasQuickFix) : [];
  await Promise.all(
    hinted.slice(0, MAX_HINTED).map(({ finding, message, path }) => addHints(sap, finding, message, sources.get(path))),
  );
  return shown.map(({ finding }) => finding).concat(ordered.slice(shown.length));
}
