// An object's own document may not show a draft that lies in only one of its methods, includes or modules.
import { ifAnswered } from '../../adt/answers.js';
import { mainProgramsOf } from '../../adt/repository.js';
import { isPartOf } from '../../adt/uris.js';
import { isProgramInclude, type Subject } from './subject.js';
import type { Sap } from './system.js';

// Finding out whose include a draft is costs one request.
const MAX_INCLUDES = 20;

function hasParts(subject: Subject): boolean {
  const { kind, group } = subject.request;
  return kind === 'class' || kind === 'function_group' || (kind === 'program' && !group && !isProgramInclude(subject));
}

async function includesOf(sap: Sap, program: Subject, drafts: string[]): Promise<Subject[] | undefined> {
  const includes = drafts.map((uri) => ({ ...program, uri, context: program.uri })).filter(isProgramInclude);
  if (includes.length > MAX_INCLUDES) return undefined;
  const users = await Promise.all(includes.map(({ uri }) => ifAnswered(mainProgramsOf(sap.client, uri))));
  if (users.includes(undefined)) return undefined;
  return includes.filter((_, index) => users[index]?.some(({ uri }) => isPartOf(uri, program.uri)));
}

/** What to check as `inactive` to cover the user's drafts within an object. Undefined when SAP does not tell. */
export async function draftParts(sap: Sap, subject: Subject): Promise<Subject[] | undefined> {
  if (!hasParts(subject)) return [];
  const drafts = (await ifAnswered(sap.drafts()))?.map(({ uri }) => uri);
  if (drafts && subject.request.kind === 'program') return includesOf(sap, subject, drafts);
  return drafts?.filter((uri) => isPartOf(uri, subject.uri)).map((uri) => ({ ...subject, uri }));
}
