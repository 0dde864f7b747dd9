import { attribute, child, descendants } from '../common/xml.js';
import { requestXml, unreadable } from './answers.js';
import { ADT_ROOT, type AdtClient } from './client.js';
import { type ObjectReference, readReference } from './repository.js';
import { nameIn } from './uris.js';

const CLASS_URI = /^.*\/oo\/classes\/[^/#?]+/i;

/** A method, section or include of a class stands for the class. */
function wholeObject(reference: ObjectReference): ObjectReference {
  const uri = CLASS_URI.exec(reference.uri)?.[0];
  return uri ? { type: 'CLAS/OC', name: nameIn(uri) ?? reference.name, uri } : reference;
}

/** The drafts of the logged-on user. */
export async function inactiveObjects(client: AdtClient): Promise<ObjectReference[]> {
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
  const objects = [...entries, ...descendants(root, 'objectReference')].map(readReference).map(wholeObject);
  return [...new Map(objects.map((object) => [object.uri.toLowerCase(), object])).values()];
}
