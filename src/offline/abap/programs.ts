import type { Finding, Target } from '../../common/model.js';
import { checked, errorAt } from '../diagnostics/findings.js';
import { type OfflineReport, unchecked } from '../diagnostics/report.js';
import { xmlOf } from '../dictionary/xml-file.js';
import type { Session } from '../runtime/session.js';
import type { Part, SourceObject } from '../workspace/catalog.js';
import { groupProgram, isGroupProgram } from '../workspace/file-names.js';
import { Analysis } from './analysis.js';
import { fileNameOf } from './parse.js';
import { readModule, type Signature, signaturesXml, storedSignature } from './signature.js';
import { Includer } from './source/includes.js';
import { codeOnly, hasProgramHeader } from './source/text.js';
import type { Unit, UnitFile } from './unit.js';

interface Assembled {
  unit: Unit;
  parts: Set<string>;
  errors: Finding[];
}

/** The includes of one main program are usually checked in a row. */
const analyses = new WeakMap<SourceObject, Analysis>();

const contents = new WeakMap<Session, { main: SourceObject; parts: Set<string> }[]>();

function assembleProgram(program: SourceObject, part: Part, includer: Includer): Assembled {
  const { name } = program;
  const file = includer.append({ name: fileNameOf('PROG', name, 'abap'), lines: [], origins: [] }, name, part);
  return {
    unit: { type: 'PROG', name, files: [file], unseenIncludes: [...includer.unseen] },
    parts: includer.used,
    errors: [],
  };
}

function assembleGroup(group: SourceObject, includer: Includer): Assembled {
  const { name, sources } = group;
  const mainName = groupProgram('SAPL', name);
  const main = sources.get('main') ?? sources.get(mainName);
  const file: UnitFile = { name: fileNameOf('FUGR', name, 'sapl.abap'), lines: [], origins: [] };
  if (main) includer.append(file, mainName, main);
  const xml = group.xml && xmlOf(group.xml);
  const signatures: Signature[] = [];
  const errors: Finding[] = [];
  for (const [module, part] of sources) {
    if (part === main || includer.used.has(module) || isGroupProgram(module, name)) continue;
    const source = readModule(part.text, storedSignature(xml, module));
    const error = (offset: number | undefined, text: string): number =>
      errors.push({ ...errorAt(part, offset, 'structure', text), include: module });
    if (!source) {
      if (!/^(\/\w+\/)?L/.test(module)) error(undefined, `The source has no statement FUNCTION ${module}.`);
      continue;
    }
    if (source.signature.name !== module)
      error(source.nameOffset, `The source is of the function module ${source.signature.name}, not of ${module}.`);
    signatures.push(source.signature);
    includer.append(file, module, part, source.text);
  }
  const unit: Unit = {
    type: 'FUGR',
    name,
    files: [file],
    signatures: signaturesXml(signatures),
    unseenIncludes: [...includer.unseen],
  };
  return { unit: main ? unit : { ...unit, hidden: 'globals' }, parts: includer.used, errors };
}

/** `include` takes the place of the stored one of its name. */
function assemble(main: SourceObject, session: Session, include = main): Assembled {
  const includer = new Includer(session.catalog, [include, main]);
  return main.type === 'FUGR'
    ? assembleGroup(main, includer)
    : assembleProgram(main, main.sources.get('main') ?? { text: '' }, includer);
}

function analyse(main: SourceObject, unit: Unit, session: Session): Analysis {
  const analysis = analyses.get(main) ?? new Analysis(unit, session);
  analyses.set(main, analysis);
  return analysis;
}

function isMainProgram({ type, sources, xml }: SourceObject): boolean {
  const stated = xml && /<SUBC>(\w)</.exec(xml.text)?.[1];
  return type === 'FUGR' || (stated ? stated !== 'I' : hasProgramHeader(sources.get('main')?.text ?? ''));
}

function mainProgramsOf(include: string, session: Session): SourceObject[] {
  const all =
    contents.get(session) ??
    session.catalog
      .programs()
      .filter(isMainProgram)
      .map((main) => ({ main, parts: assemble(main, session).parts }));
  contents.set(session, all);
  return all.filter(({ parts }) => parts.has(include)).map(({ main }) => main);
}

function checkInMainProgram(
  object: SourceObject,
  session: Session,
  { name, mainProgram }: Target,
): OfflineReport | undefined {
  const candidates = object.type === 'FUGR' ? [object] : mainProgramsOf(name, session);
  for (const main of candidates) {
    const mainName = main.type === 'FUGR' ? groupProgram('SAPL', main.name) : main.name;
    if (mainProgram !== undefined && mainProgram !== mainName && mainProgram !== main.name) continue;
    const { unit, parts } = assemble(main, session, object);
    if (!parts.has(name)) continue;
    const isShared = object === session.catalog.find(object.type, object.name);
    const report = (isShared ? analyse(main, unit, session) : new Analysis(unit, session)).report(name, true);
    return { ...report, notes: [`Checked within ${mainName}.`, ...report.notes] };
  }
  return undefined;
}

function firstError({ findings }: OfflineReport): Finding | undefined {
  return findings.find(({ type }) => type === 'E');
}

function checkAlone(object: SourceObject, part: Part, session: Session, { name }: Target): OfflineReport {
  const { unit } = assembleProgram({ ...object, name }, part, new Includer(session.catalog, [object]));
  const strict = new Analysis(unit, session).report(name);
  const note = 'It has no REPORT statement and no program in the workspace includes it, so it was checked alone.';
  const error = firstError(strict);
  if (!error) return { ...strict, notes: [note] };
  const report = new Analysis({ ...unit, hidden: 'globals' }, session).report(name);
  if (firstError(report)) return { ...report, notes: [note] };
  return unchecked(
    `Alone it cannot be judged: ${error.text} An include needs its main program in the workspace, and a program its REPORT statement.`,
  );
}

export function checkProgram(object: SourceObject, session: Session, target: Target): OfflineReport {
  const { name, mainProgram } = target;
  const part = object.sources.get(object.type === 'FUGR' ? name : 'main');
  if (!part)
    return unchecked('The workspace has no source file for it.', object.type === 'FUGR' ? 'missing' : 'not_checked');
  const code = codeOnly(part.text);
  const isEmpty = !/\w/.test(code);
  if (isEmpty && target.source !== undefined) return unchecked('The source holds no statement.');
  if (object.type === 'PROG' && isMainProgram(object) && mainProgram === undefined) {
    return isEmpty
      ? unchecked('The source holds no statement.')
      : analyse(object, assemble(object, session).unit, session).report(name);
  }
  const global = /^\s*(CLASS\s+\S+\s+DEFINITION|INTERFACE\s+\S+)\s+PUBLIC\b(?!\s+SECTION)/i.exec(code);
  if (global) return unchecked('The source is of a global class or interface, not of a program.');
  const report = checkInMainProgram(object, session, target);
  if (report) return report;
  if (mainProgram !== undefined) return unchecked(`The workspace has no program ${mainProgram} that includes it.`);
  return isEmpty ? unchecked('The source holds no statement.') : checkAlone(object, part, session, target);
}

export function checkFunctionGroup(group: SourceObject, session: Session): OfflineReport {
  const { unit, errors } = assemble(group, session);
  const mainName = groupProgram('SAPL', group.name);
  if (unit.files.every(({ lines }) => codeOnly(lines.join('\n')).trim() === '')) {
    return unchecked(`The function group holds no statement. Its main program is ${mainName}.`);
  }
  const report = analyse(group, unit, session).report(mainName);
  const notes = unit.hidden ? [`The main program ${mainName} is missing, so global data is not known.`] : [];
  return { ...report, findings: [...errors, ...report.findings], notes };
}

export function checkFunctionModule(group: SourceObject, session: Session, { name }: Target): OfflineReport {
  const part = group.sources.get(name);
  if (!part) return unchecked(`The function group ${group.name} has no file for it.`, 'missing');
  const { unit, parts, errors } = assemble(group, session);
  const own = errors.filter(({ include }) => include === name).map(({ include, ...finding }) => finding);
  if (own.length > 0) return checked('grammar', 'The check stopped at the FUNCTION statement.', own);
  if (!parts.has(name)) return unchecked(`The source has no statement FUNCTION ${name}.`);
  const report = analyse(group, unit, session).report(name, true);
  if (unit.hidden) report.notes.push('Its function group is not in the workspace, so global data is not known.');
  return group.stored ? { ...report, group: group.name } : report;
}
