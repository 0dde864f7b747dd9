import { CheckError } from '../common/errors.js';
import { printable, shorten } from '../common/text.js';
import { childText, parseXml, type XmlElement, XmlError } from '../common/xml.js';
import type { AdtClient, AdtRequest, AdtResponse } from './client.js';

type Source = Pick<AdtClient, 'system' | 'maxNesting'>;

/** ADT understood the request and said no. */
export class AdtRefusal extends CheckError {
  /** SAP's own words, in the logon language. */
  readonly reason: string;
  readonly status: number;

  constructor(status: number, reason: string) {
    const hint = status === 403 ? ' Ask for the ADT authorisations S_ADT_RES and S_DEVELOP (display).' : '';
    super(status === 404 ? 'not_found' : 'sap', `SAP Error: ${reason} (HTTP ${status})${hint}`);
    this.reason = reason;
    this.status = status;
  }
}

function tryParse(client: Source, body: string): XmlElement | XmlError {
  try {
    return parseXml(body, client.maxNesting);
  } catch (error) {
    if (error instanceof XmlError) return error;
    throw error;
  }
}

function oneLine(text: string): string {
  return printable(shorten(text.trim(), 400).replace(/\s+/g, ' '));
}

export function refusalIn(client: Source, response: AdtResponse): AdtRefusal {
  const root = tryParse(client, response.body);
  const markup = response.body.includes('<') ? '' : response.body;
  const reason = root instanceof XmlError ? markup : childText(root, 'localizedMessage') || childText(root, 'message');
  return new AdtRefusal(
    response.status,
    oneLine(reason) || `system ${client.system} gave no reason. Run "abap-check doctor"`,
  );
}

export function unreadable(client: Source, what: string): CheckError {
  const advice = 'Try again; if it stays so, run "abap-check doctor".';
  return new CheckError('sap', `SAP system ${client.system} answered with ${what}, so nothing was checked. ${advice}`);
}

/** The answer's root element. A root named `expected` is taken under status 400 too, as SAP may send a report so. */
export function readXml(client: Source, response: AdtResponse, expected?: string): XmlElement {
  const root = tryParse(client, response.body);
  if (response.status >= 300 && (root.name !== expected || response.status !== 400)) throw refusalIn(client, response);
  if (root instanceof XmlError) {
    throw unreadable(client, response.body.trim() ? `unreadable XML (${oneLine(root.message)})` : 'an empty body');
  }
  if (root.name === 'exception') throw refusalIn(client, response);
  if (expected && root.name !== expected) throw unreadable(client, `<${oneLine(root.name)}> instead of <${expected}>`);
  return root;
}

export async function requestXml(client: AdtClient, request: AdtRequest, expected?: string): Promise<XmlElement> {
  return readXml(client, await client.request(request), expected);
}

export async function requestText(client: AdtClient, request: AdtRequest): Promise<string> {
  const response = await client.request(request);
  if (response.status >= 300) throw refusalIn(client, response);
  return response.body;
}

/** True for a failure of one request, after which the system is still worth asking. */
export function concernsOneRequest(error: unknown): error is CheckError {
  return error instanceof CheckError && (error.kind === 'sap' || error.kind === 'not_found');
}

/** For a question whose answer is welcome but not needed. */
export async function ifAnswered<T>(answer: Promise<T>): Promise<T | undefined> {
  try {
    return await answer;
  } catch (error) {
    if (concernsOneRequest(error)) return undefined;
    throw error;
  }
}
