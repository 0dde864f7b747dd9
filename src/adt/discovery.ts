import { attribute, descendants } from '../common/xml.js';
import { requestXml } from './answers.js';
import { ADT_ROOT, type AdtClient } from './client.js';

/** The collections that this release offers, as paths below the ADT root, such as `ddic/domains`. */
export async function supportedCollections(client: AdtClient, signal?: AbortSignal): Promise<Set<string>> {
  const root = await requestXml(
    client,
    { method: 'GET', path: `${ADT_ROOT}/discovery`, accept: 'application/atomsvc+xml', slow: true, signal },
    'service',
  );
  const paths = descendants(root, 'collection').map((collection) => attribute(collection, 'href'));
  return new Set(paths.map((path) => path.split(`${ADT_ROOT}/`).at(-1)?.replace(/\/$/, '') ?? path));
}
