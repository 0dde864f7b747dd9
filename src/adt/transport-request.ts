import { CheckError } from '../common/errors.js';
import { attribute, descendants, type XmlElement } from '../common/xml.js';
import { requestXml } from './answers.js';
import { ADT_ROOT, type AdtClient } from './client.js';
import type { ObjectReference } from './repository.js';

/** A request lists whole objects and their parts. Each entry stands for the object that is checked for it. */
const ENTRY_TYPES: Record<string, string> = {
  'CLAS/OC': 'CLAS CLSD CPUB CPRO CPRI CINC METH',
  'INTF/OI': 'INTF INTD',
  'PROG/P': 'PROG REPS',
  'FUGR/F': 'FUGR',
  'FUGR/FF': 'FUNC',
  'TABL/DT': 'TABL TABD TABT',
  'DOMA/DD': 'DOMA DOMD',
  'DTEL/DE': 'DTEL DTED',
  'DDLS/DF': 'DDLS',
  'DDLX/EX': 'DDLX',
  'BDEF/BDO': 'BDEF',
  'DEVC/K': 'DEVC',
};
const CLASS_NAME_LENGTH = 30;
const GROUP_INCLUDE = /^(\/\w+\/)?(?:SAPL(.+)|L(.+)\w{3})$/;

function referenceOf(entry: XmlElement): ObjectReference {
  const entryType = attribute(entry, 'type');
  const workbenchType = attribute(entry, 'wbtype');
  const name = attribute(entry, 'name');
  const type = Object.keys(ENTRY_TYPES).find((key) => ENTRY_TYPES[key]?.split(' ').includes(entryType)) ?? entryType;
  // A part's name is the class's name, padded with blanks or "=", and then its own.
  if (type === 'CLAS/OC') return { type, name: name.slice(0, CLASS_NAME_LENGTH).split(/[ =]/)[0] ?? name, uri: '' };
  const [, namespace = '', frame, include] =
    (workbenchType.startsWith('FUGR/') && entryType === 'REPS' && GROUP_INCLUDE.exec(name)) || [];
  if (frame ?? include) return { type: 'FUGR/F', name: namespace + (frame ?? include), uri: '' };
  return { type: workbenchType === 'TABL/DS' || workbenchType === 'PROG/I' ? workbenchType : type, name, uri: '' };
}

/** The objects of a request and its tasks, or of one task. An old release ignores the number and sends all requests. */
export async function transportObjects(client: AdtClient, number: string): Promise<ObjectReference[]> {
  const root = await requestXml(client, {
    method: 'GET',
    path: `${ADT_ROOT}/cts/transportrequests/${encodeURIComponent(number)}`,
    accept: 'application/vnd.sap.adt.transportorganizer.v1+xml, */*;q=0.5',
  });
  const holders = [...descendants(root, 'request'), ...descendants(root, 'task')].filter(
    (holder) => attribute(holder, 'number') === number || attribute(holder, 'parent') === number,
  );
  if (holders.length === 0) throw new CheckError('not_found', `Transport request ${number} not found.`);
  return holders
    .flatMap((holder) => descendants(holder, 'abap_object'))
    .filter((entry) => attribute(entry, 'pgmid') !== 'CORR' && attribute(entry, 'obj_func') !== 'D')
    .map(referenceOf);
}
