// SAP's published list of which objects ABAP Cloud may use: objectReleaseInfo*.json of SAP/abap-atc-cr-cv-s4hc.
import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { decodeText } from '../../common/decode.js';
import { CheckError, messageOf } from '../../common/errors.js';

export interface ReleaseState {
  state: 'released' | 'deprecated' | 'not released';
  successors: string[];
}

/** By object type and name, as in "TABL T005". */
export type ReleaseStates = Map<string, ReleaseState>;

interface Row {
  objectType?: unknown;
  objectKey?: unknown;
  state?: unknown;
  successors?: { objectKey?: unknown }[];
  successorConceptName?: unknown;
}

let kept: { stamp: string; states: ReleaseStates } | undefined;

function statesIn(text: string): ReleaseStates {
  const rows: Row[] | undefined = JSON.parse(text)?.objectReleaseInfo;
  if (!Array.isArray(rows) || rows.length === 0)
    throw new Error('it has no list "objectReleaseInfo". Use one of SAP\'s objectReleaseInfo files.');
  return new Map(
    rows.map(({ objectType, objectKey, state, successors = [], successorConceptName }, index) => {
      if (typeof objectType !== 'string' || typeof objectKey !== 'string' || typeof state !== 'string')
        throw new Error(`entry ${index + 1} lacks objectType, objectKey or state.`);
      const names = [...successors.map((each) => each.objectKey), successorConceptName].filter(Boolean).map(String);
      const known = state === 'released' || state === 'deprecated' ? state : 'not released';
      return [`${objectType} ${objectKey}`.toUpperCase(), { state: known, successors: names }];
    }),
  );
}

/** The file has megabytes, so it is read again only when it has changed. */
export function readReleaseStates(path: string): ReleaseStates {
  try {
    const { size, ctimeMs } = statSync(path);
    const stamp = `${path} ${size} ${ctimeMs}`;
    if (kept?.stamp !== stamp) kept = { stamp, states: statesIn(decodeText(readFileSync(path))) };
    return kept.states;
  } catch (error) {
    throw new CheckError('config', `${basename(path)} (--released-apis) cannot be used: ${messageOf(error)}`);
  }
}
