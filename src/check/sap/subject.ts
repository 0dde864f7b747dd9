import { ifAnswered } from '../../adt/answers.js';
import type { Artifact } from '../../adt/check-run.js';
import { ADT_ROOT } from '../../adt/client.js';
import { mainProgramsOf } from '../../adt/repository.js';
import { groupOfModule } from '../../adt/search.js';
import { encodeName, nameIn } from '../../adt/uris.js';
import { typeOf } from '../object-types.js';
import { type CheckRequest, invalid } from '../request.js';
import type { Sap } from './system.js';

/** A request and the place in SAP that it is about. */
export interface Subject {
  request: CheckRequest;
  uri: string;
  /** The URI of the main program in which an include is compiled. */
  context?: string;
  reporters: readonly (string | undefined)[];
  notes: string[];
}

export const INCLUDES = 'programs/includes';

function uriIn(collection: string, name: string): string {
  return `${ADT_ROOT}/${collection}/${encodeName(name)}`;
}

/** For an object that lies directly in its type's collection. */
export function subjectIn(request: CheckRequest): Subject {
  const { kind, name, reporter } = request;
  const type = typeOf(kind);
  const reporters = reporter ? [...new Set([type.reporters[0], reporter])] : type.reporters;
  return { request, uri: uriIn(type.collection, name), reporters, notes: [] };
}

/** Undefined for a function module whose group is not known yet. */
export function subjectOf(request: CheckRequest): Subject | undefined {
  const { kind, name, group } = request;
  const subject = subjectIn(request);
  const groupUri = group && uriIn(typeOf('function_group').collection, group);
  if (kind === 'function_module') {
    return groupUri ? { ...subject, uri: `${groupUri}/fmodules/${encodeName(name)}` } : undefined;
  }
  return kind === 'program' && groupUri ? { ...subject, uri: `${groupUri}/includes/${encodeName(name)}` } : subject;
}

/** Undefined when SAP knows no function module of that name. */
export async function locate(sap: Sap, request: CheckRequest): Promise<Subject | undefined> {
  const subject = subjectOf(request);
  if (subject) return subject;
  const key = `group of ${request.name}`;
  let group = sap.memory.recall(key);
  if (!group) {
    group = await groupOfModule(sap.client, request.name);
    if (group) sap.memory.remember(key, group);
  }
  return subjectOf({ ...request, group });
}

export function asInclude(subject: Subject): Subject {
  return { ...subject, uri: uriIn(INCLUDES, subject.request.name) };
}

export function isProgramInclude({ uri }: Subject): boolean {
  return uri.startsWith(`${ADT_ROOT}/${INCLUDES}/`);
}

/** Release 7.50 has no endpoint for tables, but finds them among the structures. */
export function asStructure(subject: Subject): Subject {
  const { collection, reporters } = typeOf('structure');
  const note = 'This release has no ADT endpoint for tables, so the table was checked as a structure.';
  return { ...subject, uri: uriIn(collection, subject.request.name), reporters, notes: [note] };
}

/** Undefined when no program uses the include. */
export async function withinMainProgram(sap: Sap, include: Subject): Promise<Subject | undefined> {
  const { name, mainProgram } = include.request;
  const programs = (await ifAnswered(mainProgramsOf(sap.client, include.uri))) ?? [];
  const names = programs.map((program) => program.name.toUpperCase() || nameIn(program.uri));
  const index = mainProgram ? names.indexOf(mainProgram) : 0;
  if (index < 0 && programs.length > 0) {
    throw invalid(`${mainProgram} does not include ${name}. Its main programs are ${names.slice(0, 10).join(', ')}.`);
  }
  const context = programs[index]?.uri ?? (mainProgram && uriIn(typeOf('program').collection, mainProgram));
  if (!context) return undefined;
  const others = mainProgram ? [] : names.slice(1, 11);
  const more = others.length > 0 ? ` It is also used by ${others.join(', ')}: choose with main_program.` : '';
  const note = `This include was checked within main program ${mainProgram ?? names[0]}.${more}`;
  return { ...include, context, notes: [note] };
}

export function sourceUri(subject: Subject, include = 'main'): string {
  return include === 'main' ? `${subject.uri}/source/main` : `${subject.uri}/includes/${include}`;
}

/** The unsaved texts, by class include. */
export function partsOf({ source, include = 'main', otherIncludes }: CheckRequest): [string, string][] {
  return source === undefined ? [] : Object.entries({ ...otherIncludes, [include]: source });
}

export function artifactsOf(subject: Subject): Artifact[] {
  return partsOf(subject.request).map(([part, text]) => ({ uri: sourceUri(subject, part), text }));
}
