import type { UnseenObject } from '../../common/model.js';
import type { Language } from '../release.js';
import { classicSuccessor } from '../standard/classic.js';
import type { Globals } from '../workspace/globals.js';

const TYPES = ['DTEL', 'TABL', 'TTYP', 'CDS_STOB', 'DRTY', 'CLAS', 'INTF', 'VIEW'];
/** The object types of SAP's list under which each use is looked up. */
const LISTED_AS: Record<UnseenObject['use'], string[]> = {
  type: TYPES,
  class: TYPES,
  data_source: ['CDS_STOB', 'TABL', 'VIEW'],
  function_module: ['FUNC'],
  type_pool: ['TYPE'],
  include: [],
  other: [],
};
/** A customer's or partner's object needs no release by SAP. */
const NOT_SAPS = /^[ZY/]/;

/** What stands against the use of a global object in ABAP Cloud: the list of --released-apis, else what we know. */
export function releaseFault(
  name: string,
  use: UnseenObject['use'],
  { isCloud, isCloudAssumed }: Language,
  globals: Globals,
): { isError: boolean; text: string } | undefined {
  const { releaseStates } = globals.settings;
  if (!isCloud || LISTED_AS[use].length === 0 || globals.isInWorkspace(name)) return undefined;
  if (!releaseStates) {
    const instead = classicSuccessor(name, use === 'function_module');
    return instead
      ? { isError: !isCloudAssumed, text: `${name} is not released for ABAP Cloud. Use ${instead}.` }
      : undefined;
  }
  const listed = LISTED_AS[use].map((type) => releaseStates.get(`${type} ${name}`)).find(Boolean);
  if (listed?.state === 'released' || (!listed && NOT_SAPS.test(name))) return undefined;
  const successors = listed?.successors ?? [];
  const advice = successors.length > 0 ? ` Use ${successors.join(' or ')}.` : '';
  if (listed?.state === 'deprecated') return { isError: false, text: `${name} is deprecated in ABAP Cloud.${advice}` };
  return {
    isError: true,
    text: `${name} is not released for ABAP Cloud.${advice || " SAP's list names no successor."}`,
  };
}
