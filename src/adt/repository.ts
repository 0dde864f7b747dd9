import { attribute, child, descendants, type XmlElement } from '../common/xml.js';
import { AdtRefusal, concernsOneRequest, readXml, requestText, requestXml, unreadable } from './answers.js';
import type { StoredVersion } from './check-run.js';
import { ADT_ROOT, type AdtClient } from './client.js';
import { nameIn } from './uris.js';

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

export async function groupOfModule(client: AdtClient, name: string): Promise<string | undefined> {
  const root = await requestXml(client, {
    method: 'GET',
    path: `${ADT_ROOT}/repository/informationsystem/search`,
    query: { operation: 'quickSearch', query: name, objectType: 'FUGR/FF', maxResults: '25' },
    accept: '*/*',
  });
  const match = descendants(root, 'objectReference')
    .map(readReference)
    .find((reference) => reference.type === 'FUGR/FF' && reference.name.toUpperCase() === name);
  return match && nameIn(match.uri, 'groups');
}
