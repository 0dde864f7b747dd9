import { type ObjectState, probeObject } from '../../adt/repository.js';
import { CheckError } from '../../common/errors.js';
import { typeOf } from '../object-types.js';
import type { CheckRequest } from '../request.js';
import { asInclude, asStructure, isProgramInclude, type Subject } from './subject.js';
import type { Sap } from './system.js';

export interface Found {
  subject: Subject;
  state: ObjectState;
}

export function notFound(sap: Sap, { kind, name, group }: CheckRequest): CheckError {
  const { noun, sourceArgument } = typeOf(kind);
  const where = kind === 'function_module' && group ? ` in function group ${group}` : '';
  const unsaved = sourceArgument ? `, or pass ${sourceArgument} to check text that is not saved yet` : '';
  const advice = `SAP system ${sap.client.system} has none of that name${where}. Check the spelling${unsaved}.`;
  return new CheckError('not_found', `${noun} ${name} not found. ${advice}`);
}

async function probe(sap: Sap, subject: Subject): Promise<Found> {
  return { subject, state: await probeObject(sap.client, subject.uri, 'inactive') };
}

/** Where the object really is, and whether it has a draft. Throws when the release lacks the whole type. */
export async function findObject(sap: Sap, subject: Subject): Promise<Found> {
  const { kind, name, group, source } = subject.request;
  const found = await probe(sap, subject);
  const { state } = found;
  if (kind === 'program' && !group && !isProgramInclude(subject) && (!state.exists || state.type === 'PROG/I')) {
    const include = await probe(sap, asInclude(subject));
    if (include.state.exists) return include;
  }
  const { collection, label } = typeOf(kind);
  if (state.exists || (await sap.offers(collection))) return found;
  if (kind === 'table') {
    const structure = await probe(sap, asStructure(subject));
    const isNew = source !== undefined && structure.state.exists === false;
    if (structure.state.exists || (isNew && (await sap.offers(typeOf('structure').collection)))) return structure;
  }
  const orMissing = kind === 'table' ? ` It finds some among the structures, but ${name} is not one of them.` : '';
  const plural = label.endsWith('s') ? `${label}es` : `${label}s`;
  throw new CheckError(
    'unsupported',
    `System ${sap.client.system}: this release cannot check ${plural} through ADT.${orMissing} ` +
      'Check it in SAP GUI, or check its abapGit files with --offline.',
  );
}
