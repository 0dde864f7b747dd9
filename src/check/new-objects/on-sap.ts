// SAP's own verdict on source for an object that it lacks.
import { concernsOneRequest } from '../../adt/answers.js';
import { errorsOf } from '../../adt/check-run.js';
import { locationOf } from '../../adt/uris.js';
import { codeOf } from '../abap-text.js';
import { typeOf } from '../object-types.js';
import type { CallOptions, CheckRequest } from '../request.js';
import type { Outcome } from '../result.js';
import { outcomeOf } from '../sap/single.js';
import { subjectIn } from '../sap/subject.js';
import type { Sap } from '../sap/system.js';
import { checkUnderHost } from './host.js';
import { isCompiledWhenMissing, runSyntaxCheck, treatmentOfMissing } from './trials.js';

const PROGRAM_HEADER = /(?:^|\.)[ \t]*(?:REPORT|PROGRAM)[\s.]/im;
const NEW_NOTE = 'SAP does not have this object yet, and compiled the source without stored attributes.';

async function checkUnderOwnName(sap: Sap, request: CheckRequest, options: CallOptions): Promise<Outcome | string> {
  const { kind, group, source = '' } = request;
  if (group || kind === 'function_module') return 'SAP compiles a part of a function group only once it is stored.';
  if (kind === 'program' && !PROGRAM_HEADER.test(codeOf(source)))
    return 'Without a REPORT statement it may be an include.';
  if (kind === 'table' && !(await sap.offers(typeOf(kind).collection)))
    return 'This release has no ADT endpoint for tables.';
  const subject = subjectIn(request);
  const run = await runSyntaxCheck(sap, subject, 'inactive');
  if (run.status !== 'processed') return '';
  const isProven = isCompiledWhenMissing(request) && (await treatmentOfMissing(sap, kind)) === 'compiles';
  // An error in a line shows that the text was read, but SAP invents one for a program that it does not read.
  const showsReading =
    kind !== 'program' && kind !== 'function_group' && errorsOf(run).some(({ uri }) => locationOf(uri).start);
  if (isProven || showsReading) return outcomeOf(sap, subject, { ...run, notes: [NEW_NOTE] }, options);
  return 'This system was not shown to compile the source of such an object.';
}

/** The outcome, or what there is to say about why SAP gives none. */
export async function checkMissingOnSap(
  sap: Sap,
  request: CheckRequest,
  options: CallOptions,
): Promise<Outcome | string> {
  const { kind } = request;
  try {
    if (kind !== 'class' && kind !== 'interface') return await checkUnderOwnName(sap, request, options);
    const name = sap.client.hosts?.[kind];
    if (name) return await checkUnderHost(sap, request, { kind, name }, options);
    return (await checkUnderOwnName(sap, request, options)) || `With --host-${kind}, SAP can compile a new ${kind}.`;
  } catch (error) {
    if (concernsOneRequest(error)) return error.message;
    throw error;
  }
}
