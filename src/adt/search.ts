import { descendants } from '../common/xml.js';
import { requestXml } from './answers.js';
import { ADT_ROOT, type AdtClient } from './client.js';
import { type ObjectReference, readReference } from './repository.js';
import { nameIn } from './uris.js';

const MAX_RESULTS = 100;

export interface Namesakes {
  objects: ObjectReference[];
  /** The answer was not cut off. Even so, the search misses generated function modules. */
  complete: boolean;
}

/** The objects of exactly this name. */
export async function searchByName(client: AdtClient, name: string, objectType?: string): Promise<Namesakes> {
  const query = {
    operation: 'quickSearch',
    query: name,
    ...(objectType && { objectType }),
    maxResults: `${MAX_RESULTS}`,
  };
  const path = `${ADT_ROOT}/repository/informationsystem/search`;
  const root = await requestXml(client, { method: 'GET', path, query, accept: '*/*' }, 'objectReferences');
  const found = descendants(root, 'objectReference').map(readReference);
  // Release 7.50 puts a label behind the name.
  const objects = found.filter((object) => object.name.trim().split(' ')[0]?.toUpperCase() === name);
  return { objects, complete: found.length < MAX_RESULTS };
}

export async function groupOfModule(client: AdtClient, name: string): Promise<string | undefined> {
  const module = (await searchByName(client, name, 'FUGR/FF')).objects.find(({ type }) => type === 'FUGR/FF');
  return module && nameIn(module.uri, 'groups');
}
