import { childText, descendants, escapeXml, type XmlElement } from '../common/xml.js';
import { readXml } from './answers.js';
import { ADT_ROOT, type AdtClient } from './client.js';
import type { ObjectReference } from './repository.js';

const NODE_KEYS_TYPE = 'application/vnd.sap.as+xml; charset=UTF-8; dataname=com.sap.adt.RepositoryObjectTreeContent';

function nodeKeysXml(keys: string[]): string {
  return (
    '<?xml version="1.0" encoding="UTF-8"?><asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">' +
    `<asx:values><DATA>${keys.map((key) => `<TV_NODEKEY>${escapeXml(key)}</TV_NODEKEY>`).join('')}</DATA></asx:values>` +
    '</asx:abap>'
  );
}

async function nodeStructure(client: AdtClient, name: string, keys?: string[]): Promise<XmlElement | undefined> {
  const response = await client.request({
    method: 'POST',
    path: `${ADT_ROOT}/repository/nodestructure`,
    query: { parent_type: 'DEVC/K', parent_name: name, withShortDescriptions: 'true' },
    accept: 'application/vnd.sap.as+xml',
    ...(keys && { contentType: NODE_KEYS_TYPE, body: nodeKeysXml(keys) }),
  });
  return response.status === 200 && response.body === '' ? undefined : readXml(client, response, 'abap');
}

function rowsOf(root: XmlElement | undefined): ObjectReference[] {
  return (root ? descendants(root, 'SEU_ADT_REPOSITORY_OBJ_NODE') : [])
    .map((row) => ({
      type: childText(row, 'OBJECT_TYPE'),
      name: childText(row, 'OBJECT_NAME'),
      uri: childText(row, 'OBJECT_URI'),
    }))
    .filter((row) => row.name !== '');
}

/** One level of a package: its objects and subpackages. Empty for an empty package and for a missing one. */
export async function packageContents(client: AdtClient, name: string): Promise<ObjectReference[]> {
  const root = await nodeStructure(client, name);
  if (!root) return [];
  const rows = rowsOf(root);
  const listed = new Set(rows.map((row) => row.type));
  // Some releases only announce a type, and list its objects when asked for its node. DEVC/… are mere folders.
  const announcedKeys = descendants(root, 'SEU_ADT_OBJECT_TYPE_INFO')
    .map((info) => ({ type: childText(info, 'OBJECT_TYPE'), key: childText(info, 'NODE_ID') }))
    .filter(({ type, key }) => key !== '' && !listed.has(type) && (type === 'DEVC/K' || !type.startsWith('DEVC/')))
    .map(({ key }) => key);
  if (announcedKeys.length === 0) return rows;
  const announced = rowsOf(await nodeStructure(client, name, announcedKeys));
  return rows.concat(announced.filter((row) => !listed.has(row.type)));
}
