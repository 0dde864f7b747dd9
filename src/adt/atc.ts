import { pause } from '../common/waiting.js';
import { attribute, childText, descendants, escapeXml, type XmlElement } from '../common/xml.js';
import { readXml, requestText, requestXml, unreadable } from './answers.js';
import { linkOf, type Message } from './check-run.js';
import { ADT_ROOT, type AdtClient } from './client.js';
import { adtLink } from './uris.js';

export interface AtcObject {
  /** Without its subtype, such as CLAS. */
  type: string;
  name: string;
  packageName: string;
  messages: Message[];
}

export interface AtcRun {
  objects: AtcObject[];
  /** Why the findings may not be all there are. */
  incomplete?: string;
  /** What ATC said of a check that could not run. */
  failure?: string;
}

const MAX_FINDINGS = 10_000;
const LONGEST_RUN_MS = 15 * 60_000;
const WORKLIST_PAUSES_MS = [100, 300, 1000, 2000];
const TYPE_OF_PRIORITY = ['E', 'E', 'W'];

async function createWorklist(client: AdtClient, checkVariant: string): Promise<string> {
  const path = `${ADT_ROOT}/atc/worklists`;
  const id = await requestText(client, {
    method: 'POST',
    path,
    query: { checkVariant },
    accept: 'text/plain',
    once: true,
  });
  if (!/^\w{1,64}$/.test(id.trim())) throw unreadable(client, 'no ATC worklist id');
  return id.trim();
}

function runXml(uris: string[]): string {
  const references = uris.map((uri) => `<adtcore:objectReference adtcore:uri="${escapeXml(uri)}"/>`);
  return (
    `<?xml version="1.0" encoding="UTF-8"?><atc:run xmlns:atc="http://www.sap.com/adt/atc" maximumVerdicts="${MAX_FINDINGS}">` +
    '<objectSets xmlns:adtcore="http://www.sap.com/adt/core"><objectSet kind="inclusive">' +
    `<adtcore:objectReferences>${references.join('')}</adtcore:objectReferences></objectSet></objectSets></atc:run>`
  );
}

async function awaitBackgroundRun(
  client: AdtClient,
  location: string,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const link = adtLink(location.replace(/^https?:\/\/[^/]*/, ''));
  if (!link) throw unreadable(client, 'an ATC run that cannot be followed');
  const deadline = Date.now() + LONGEST_RUN_MS;
  for (let wait = 100; Date.now() < deadline; wait = Math.min(wait * 2, 5000)) {
    const accept = 'application/vnd.sap.adt.backgroundrun.v1+xml';
    const status = attribute(await requestXml(client, { method: 'GET', ...link, accept }), 'status').toLowerCase();
    if (status === 'finished') return undefined;
    if (/fail|cancel|abort|error/.test(status)) return `The ATC run ended as "${status}".`;
    await pause(wait, signal);
  }
  return `The ATC run had not finished after ${LONGEST_RUN_MS / 60_000} minutes.`;
}

function infoOf(run: XmlElement, type: string): string | undefined {
  const info = descendants(run, 'info').find((each) => childText(each, 'type') === type);
  return info && (childText(info, 'description') || type);
}

/** Resolves when the run has ended. Its statistics show that checks ran, but can exceed a complete worklist. */
async function performRun(
  client: AdtClient,
  worklistId: string,
  uris: string[],
  signal?: AbortSignal,
): Promise<Omit<AtcRun, 'objects'> & { countsFindings?: boolean }> {
  const response = await client.request({
    method: 'POST',
    path: `${ADT_ROOT}/atc/runs`,
    query: { worklistId, clientWait: 'true' },
    contentType: 'application/xml',
    accept: 'application/xml',
    body: runXml(uris),
    slow: true,
    once: true,
  });
  const location = response.status === 201 ? response.header('location') : undefined;
  if (location) return { incomplete: await awaitBackgroundRun(client, location, signal) };
  const run = readXml(client, response, 'worklistRun');
  return { countsFindings: /[1-9]/.test(infoOf(run, 'FINDING_STATS') ?? ''), failure: infoOf(run, 'TOOL_FAILURE') };
}

function readFinding(finding: XmlElement): Message {
  const priority = Number(attribute(finding, 'priority')) || 0;
  return {
    type: TYPE_OF_PRIORITY[priority] ?? 'I',
    text: attribute(finding, 'messageTitle'),
    uri: attribute(finding, 'location'),
    code: [attribute(finding, 'checkTitle'), attribute(finding, 'messageId')].filter(Boolean).join(': '),
    priority: priority || undefined,
    longTextUri: linkOf(finding, '/documentation'),
  };
}

/** A worklist calls itself complete before the run has filled it, so other signs must agree. */
function gapIn(worklist: XmlElement, found: number): string | undefined {
  if (!descendants(worklist, 'objectSet').some((set) => attribute(set, 'kind') === 'LAST_RUN')) {
    return 'The ATC worklist shows no finished run. Try again.';
  }
  if (found >= MAX_FINDINGS || attribute(worklist, 'objectSetIsComplete') === 'false') {
    return 'The ATC worklist is cut off. Check fewer objects at once.';
  }
  return undefined;
}

async function readWorklist(client: AdtClient, id: string): Promise<AtcRun> {
  const path = `${ADT_ROOT}/atc/worklists/${id}`;
  const worklist = await requestXml(
    client,
    { method: 'GET', path, accept: 'application/atc.worklist.v1+xml' },
    'worklist',
  );
  const objects = descendants(worklist, 'object').map((object) => ({
    type: attribute(object, 'type').slice(0, 4),
    name: attribute(object, 'name').toUpperCase(),
    packageName: attribute(object, 'packageName').toUpperCase(),
    messages: descendants(object, 'finding').map(readFinding),
  }));
  const found = objects.reduce((sum, object) => sum + object.messages.length, 0);
  return { objects, incomplete: gapIn(worklist, found), failure: infoOf(worklist, 'TOOL_FAILURE') };
}

/** Leaves a worklist on the server. A URI that names nothing comes back clean: the caller must know that all exist. */
export async function runAtc(
  client: AdtClient,
  variant: string,
  uris: string[],
  signal?: AbortSignal,
): Promise<AtcRun> {
  const id = await createWorklist(client, variant);
  const run = await performRun(client, id, uris, signal);
  let worklist = await readWorklist(client, id);
  for (const ms of WORKLIST_PAUSES_MS) {
    if (run.incomplete || run.failure || !worklist.incomplete) break;
    await pause(ms, signal);
    worklist = await readWorklist(client, id);
  }
  const { objects } = worklist;
  const failure = run.failure ?? worklist.failure;
  // Beside a failure, only findings show that any check ran.
  const othersRan = run.countsFindings || objects.some(({ messages }) => messages.length > 0);
  const failed =
    failure && !othersRan ? `An ATC check failed, and nothing shows that another ran: ${failure}` : undefined;
  return { objects, failure, incomplete: run.incomplete ?? failed ?? worklist.incomplete };
}
