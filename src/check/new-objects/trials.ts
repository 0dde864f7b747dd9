// Some releases may only pretend to compile what they are sent. A text with a known error shows which.
import { errorsOf, type StoredVersion } from '../../adt/check-run.js';
import { locationOf } from '../../adt/uris.js';
import type { ObjectKind } from '../../common/model.js';
import type { CheckRequest } from '../request.js';
import { type Run, runReporters } from '../sap/reporters.js';
import { type Subject, subjectOf } from '../sap/subject.js';
import type { Sap } from '../sap/system.js';

export const ABSENT_NAME = 'ZABAPCHECK_NONE';
const UNKNOWN = 'UNDEFINED_by_abap_check';
/** Each broken text has its error in this line. */
const BROKEN_LINE = 3;
export const BROKEN_DECLARATION = `DATA trial TYPE ${UNKNOWN}.`;

const BROKEN_TEXTS: Partial<Record<ObjectKind, string>> = {
  program: `REPORT ${ABSENT_NAME}.\n\n${BROKEN_DECLARATION}\n`,
  function_group: `FUNCTION-POOL ${ABSENT_NAME}.\n\n${BROKEN_DECLARATION}\n`,
  table: `define table ${ABSENT_NAME} {\n  key id : abap.char(1) not null;\n  ${UNKNOWN} : : ;\n}\n`,
  structure: `define structure ${ABSENT_NAME} {\n  id : abap.char(1);\n  ${UNKNOWN} : : ;\n}\n`,
  metadata_extension: `@Metadata.layer: #CUSTOMER\nannotate view ${ABSENT_NAME} with {\n  ${UNKNOWN} : : ;\n}\n`,
  service_definition: `@EndUserText.label: 'Trial'\ndefine service ${ABSENT_NAME} {\n  expose ${UNKNOWN} : : ;\n}\n`,
};

/** SAP is known to answer `processed` for source of this type although it has no such object. */
export function isCompiledWhenMissing({ kind, group, source }: CheckRequest): boolean {
  return source !== undefined && !group && kind in BROKEN_TEXTS;
}

/** The syntax check alone: further reporters look at what is stored. */
export function runSyntaxCheck(sap: Sap, subject: Subject, version: StoredVersion): Promise<Run> {
  return runReporters(sap, { ...subject, reporters: subject.reporters.slice(0, 1) }, version);
}

export function findsTheError(run: Run): boolean {
  return errorsOf(run).some(({ uri }) => locationOf(uri).start?.line === BROKEN_LINE);
}

/** What this system does with source for an object of that type that it lacks. */
export function treatmentOfMissing(sap: Sap, kind: ObjectKind): Promise<'compiles' | 'declines' | 'pretends'> {
  const subject = subjectOf({ kind, name: ABSENT_NAME, source: BROKEN_TEXTS[kind] });
  const trial = async (system: Sap): Promise<'compiles' | 'declines' | 'pretends'> => {
    const run = subject && (await runSyntaxCheck(system, subject, 'inactive'));
    if (run?.status !== 'processed') return 'declines';
    return findsTheError(run) ? 'compiles' : 'pretends';
  };
  return sap.once(`missing ${kind}`, trial, (treatment) => treatment === 'compiles');
}
