import { attribute, child, descendants, type XmlElement } from '../common/xml.js';
import { requestXml, unreadable } from './answers.js';
import { ADT_ROOT, type AdtClient } from './client.js';
import { type ObjectReference, readReference } from './repository.js';
import { nameIn, uriKey } from './uris.js';

export interface Draft extends ObjectReference {
  /** Only its text pool or technical settings are a draft, not its source. */
  sideOnly?: boolean;
}

const CLASS_URI = /^.*\/oo\/classes\/[^/#?]+/i;
const SIDE_TYPES = ['PROG/PX', 'TABL/DTT'];
const TYPE_IN = new Map([
  ['classes', 'CLAS/OC'],
  ['programs', 'PROG/P'],
  ['groups', 'FUGR/F'],
  ['tables', 'TABL/DT'],
]);

function objectAt(uri: string): ObjectReference | undefined {
  const type = TYPE_IN.get(uriKey(uri).split('/').at(-2) ?? '');
  const name = nameIn(uri);
  return type && name ? { type, name, uri: uriKey(uri) } : undefined;
}

/** The list names parts of objects too. Each stands for its whole, but a module or include is checked by itself. */
function readDraft(element: XmlElement): Draft {
  const reference = readReference(element);
  const owner = SIDE_TYPES.includes(reference.type) && objectAt(attribute(element, 'parentUri'));
  if (owner) return { ...owner, sideOnly: true };
  // A group's frame program has the group's own source as its URI.
  const whole = reference.type === 'FUGR/I' ? reference.uri : CLASS_URI.exec(reference.uri)?.[0];
  return objectAt(whole ?? '') ?? reference;
}

/** The drafts of the logged-on user. */
export async function inactiveObjects(client: AdtClient): Promise<Draft[]> {
  const root = await requestXml(client, {
    method: 'GET',
    path: `${ADT_ROOT}/activation/inactiveobjects`,
    accept: 'application/vnd.sap.adt.inactivectsobjects.v1+xml, application/xml;q=0.5',
  });
  if (root.name !== 'inactiveObjects' && root.name !== 'objectReferences') {
    throw unreadable(client, 'no list of inactive objects');
  }
  const entries = descendants(root, 'object')
    .filter((object) => attribute(object, 'deleted') !== 'true')
    .flatMap((object) => child(object, 'ref') ?? []);
  const drafts = new Map<string, Draft>();
  for (const draft of [...entries, ...descendants(root, 'objectReference')].map(readDraft)) {
    if (!draft.sideOnly || !drafts.has(uriKey(draft.uri))) drafts.set(uriKey(draft.uri), draft);
  }
  return [...drafts.values()];
}
