import { severityOf } from '../common/model.js';
import { attribute, child, childText, descendants, escapeXml, type XmlElement } from '../common/xml.js';
import { requestXml } from './answers.js';
import { ADT_ROOT, type AdtClient } from './client.js';

export type StoredVersion = 'active' | 'inactive';

export interface Artifact {
  uri: string;
  text: string;
}

export interface CheckObject {
  uri: string;
  version: StoredVersion;
  artifacts: Artifact[];
}

export interface Message {
  type: string;
  text: string;
  uri: string;
  code?: string;
  priority?: number;
  longTextUri?: string;
  hasQuickFix?: boolean;
}

export interface Report {
  triggeringUri: string;
  status: string;
  statusText: string;
  messages: Message[];
}

function checkObjectXml({ uri, version, artifacts }: CheckObject, textType: string): string {
  const start = `<chkrun:checkObject adtcore:uri="${escapeXml(uri)}" chkrun:version="${version}"`;
  if (artifacts.length === 0) return `${start}/>`;
  const contents = artifacts.map(
    (artifact) =>
      `<chkrun:artifact chkrun:contentType="${textType}" chkrun:uri="${escapeXml(artifact.uri)}">` +
      `<chkrun:content>${Buffer.from(artifact.text).toString('base64')}</chkrun:content></chkrun:artifact>`,
  );
  return `${start}><chkrun:artifacts>${contents.join('')}</chkrun:artifacts></chkrun:checkObject>`;
}

export function linkOf(element: XmlElement, relation: string): string | undefined {
  const link = element.children.find((each) => each.name === 'link' && attribute(each, 'rel').endsWith(relation));
  return link?.attributes.get('href');
}

function readMessage(element: XmlElement): Message {
  const key = child(element, 't100Key');
  return {
    type: attribute(element, 'type').toUpperCase(),
    text: attribute(element, 'shortText') || childText(element, 'shortText'),
    uri: attribute(element, 'uri'),
    code: attribute(element, 'code') || (key && `${attribute(key, 'msgid')}(${attribute(key, 'msgno')})`),
    longTextUri: linkOf(element, '/longtext'),
    hasQuickFix: linkOf(element, '/quickfixes') !== undefined,
  };
}

/** The older layout, whose `line` is only trusted when the link has no position of its own. */
function readOldMessage(element: XmlElement): Message {
  const href = attribute(element, 'href');
  const line = attribute(element, 'line');
  return {
    type: attribute(element, 'type').toUpperCase(),
    text: descendants(element, 'txt')
      .map((part) => part.text.trim())
      .join(' '),
    uri: line && !href.includes('#') ? `${href}#start=${line}` : href,
  };
}

function readReport(element: XmlElement): Report {
  const status = attribute(element, 'status') || 'unknown';
  const statusText = attribute(element, 'statusText').trim();
  const messages = descendants(element, 'checkMessage')
    .map(readMessage)
    .concat(descendants(element, 'msg').map(readOldMessage));
  // Some systems repeat "has been checked" as a message of type E.
  const isEcho = (message: Message): boolean =>
    status === 'processed' && statusText !== '' && message.type === 'E' && message.text.trim() === statusText;
  return {
    triggeringUri: attribute(element, 'triggeringUri'),
    status,
    statusText,
    messages: messages.filter((message) => !isEcho(message)),
  };
}

export async function postCheckRun(
  client: AdtClient,
  objects: CheckObject[],
  reporter: string | undefined,
  textType: string,
): Promise<Report[]> {
  const body =
    '<?xml version="1.0" encoding="UTF-8"?>' +
    '<chkrun:checkObjectList xmlns:chkrun="http://www.sap.com/adt/checkrun" xmlns:adtcore="http://www.sap.com/adt/core">' +
    `${objects.map((object) => checkObjectXml(object, textType)).join('')}</chkrun:checkObjectList>`;
  const root = await requestXml(
    client,
    {
      method: 'POST',
      path: `${ADT_ROOT}/checkruns`,
      query: reporter ? { reporters: reporter } : undefined,
      contentType: 'application/vnd.sap.adt.checkobjects+xml',
      accept: 'application/vnd.sap.adt.checkmessages+xml',
      body,
      slow: objects.length > 1,
    },
    'checkRunReports',
  );
  return descendants(root, 'checkReport').map(readReport);
}

export function errorsOf(report: Report): Message[] {
  return report.messages.filter((message) => severityOf(message) === 'error');
}

/** One report out of several: it is processed only if all are. */
export function mergeReports(first: Report, others: Report[]): Report {
  if (others.length === 0 && first.messages.length < 2) return first;
  const reports = [first, ...others];
  const distinct = new Map<string, Message>();
  for (const report of reports) {
    for (const message of report.messages) distinct.set(`${message.type}\n${message.uri}\n${message.text}`, message);
  }
  return { ...(reports.find((report) => report.status !== 'processed') ?? first), messages: [...distinct.values()] };
}
