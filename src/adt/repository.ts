import { attribute, child, descendants, type XmlElement } from '../common/xml.js';
import { AdtRefusal, concernsOneRequest, readXml, refusalIn, requestText, requestXml, unreadable } from './answers.js';
import type { StoredVersion } from './check-run.js';
import type { AdtClient, AdtRequest, AdtResponse } from './client.js';

/** A repository object as SAP's lists name it. */
export interface ObjectReference {
  /** Such as CLAS/OC. */
  type: string;
  name: string;
  uri: string;
}

export type ObjectState =
  | { exists: true; type: string; version: string; superPackage: string }
  | { exists: false; reason: string }
  /** The answer told neither: an old release's empty page, a missing authorisation. */
  | { exists: undefined; failure: Error };

export function readReference(element: XmlElement): ObjectReference {
  return { type: attribute(element, 'type'), name: attribute(element, 'name'), uri: attribute(element, 'uri') };
}

/** Asked for `inactive`, the document says `inactive` only when a draft exists. */
export async function probeObject(client: AdtClient, uri: string, version: StoredVersion): Promise<ObjectState> {
  try {
    const response = await client.request({ method: 'GET', path: uri, query: { version }, accept: '*/*' });
    // ADT says why it finds nothing. A bare 404 comes from something in front of it.
    if (response.body === '') throw unreadable(client, `an empty body (HTTP ${response.status})`);
    const root = readXml(client, response);
    return {
      exists: true,
      type: attribute(root, 'type'),
      version: attribute(root, 'version'),
      superPackage: attribute(child(root, 'superPackage'), 'name'),
    };
  } catch (error) {
    if (error instanceof AdtRefusal && error.kind === 'not_found') return { exists: false, reason: error.reason };
    if (concernsOneRequest(error)) return { exists: undefined, failure: error };
    throw error;
  }
}

export function readSource(client: AdtClient, path: string, version: StoredVersion): Promise<string> {
  return requestText(client, { method: 'GET', path, query: { version }, accept: 'text/plain' });
}

export async function mainProgramsOf(client: AdtClient, includeUri: string): Promise<ObjectReference[]> {
  const root = await requestXml(client, { method: 'GET', path: `${includeUri}/mainprograms`, accept: '*/*' });
  return descendants(root, 'objectReference').map(readReference);
}

/** Undefined only when ADT itself says that there is no such thing: a bare 404 comes from something in front of it. */
export async function ifFound(client: AdtClient, request: AdtRequest): Promise<AdtResponse | undefined> {
  const response = await client.request(request);
  if (response.status === 200) return response;
  if (response.status === 404 && /<(\w+:)?exception\b/.test(response.body)) return undefined;
  throw refusalIn(client, response);
}
