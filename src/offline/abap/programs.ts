import type { Finding, Target } from '../../common/model.js';
import { type OfflineReport, unchecked } from '../diagnostics/report.js';
import { UNKNOWN, unseen } from '../model/types/type.js';
import { codeOnly, hasProgramHeader, hasStatement } from '../parsing/text.js';
import type { Part } from '../parsing/token.js';
import type { SourceObject } from '../workspace/catalog.js';
import { groupProgram, isGroupProgram } from '../workspace/file-names.js';
import type { Globals } from '../workspace/globals.js';
import { Analysis } from './analysis.js';
import { analyseClass } from './classes.js';
import { moduleSignature, modulesWithGlobalInterface } from './function-modules.js';
import { findInclude, includesOf, mayInclude } from './source/includes.js';
import { WALK } from './walk/explanations.js';
import type { StatementReader } from './walk/reader.js';
import type { Walk } from './walk/walk.js';

const MODULE_HEADER = /(?<=^|\.)\s*FUNCTION\s+([\w/]+)/di;
/** Some folders keep a function module under the name of its include. */
const MODULE_INCLUDE = /^(\/\w+\/)?L.+U\d\d$/;
const PROGRAM_NAME = /(?<=^|\.)\s*(?:REPORT|PROGRAM|FUNCTION-POOL)\s+([\w/]+)/i;
const NODE_STATEMENT = /^[ \t]*(?:NODES[\s:]+\w|GET[\s:]+(?!TIME\b)[\w/]+\s*(?:[.,]|LATE\b|FIELDS\b))/im;

function mainPartOf(group: SourceObject): Part | undefined {
  return group.sources.get('main') ?? group.sources.get(groupProgram('SAPL', group.name));
}

function readModule(name: string, part: Part, analysis: Analysis, reader: StatementReader): void {
  const header = MODULE_HEADER.exec(codeOnly(part.text));
  const [start = 0, end = 0] = header?.indices?.[1] ?? [];
  const stated = header?.[1]?.toUpperCase();
  if (!header && /^(\/\w+\/)?L/.test(name)) return;
  analysis.names.set(part, name);
  const text = stated
    ? `The source is of the function module ${stated}, not of ${name}.`
    : `The source has no statement FUNCTION ${name}.`;
  if (stated === name || MODULE_INCLUDE.test(name)) reader.readPart(part);
  else analysis.diagnostics.error({ part, start, end }, WALK.global_source, text, 'structure');
}

function readGroup(group: SourceObject, analysis: Analysis, reader: StatementReader, walk: Walk): void {
  const main = mainPartOf(group);
  for (const module of modulesWithGlobalInterface(group)) {
    for (const { name, type } of moduleSignature(group, module, walk.globals).parameters)
      walk.top.parent?.variables.set(name, {
        kind: 'variable',
        name,
        role: 'data',
        type: walk.top.parent.variables.has(name) ? UNKNOWN : type,
      });
  }
  if (main) {
    analysis.names.set(main, groupProgram('SAPL', group.name));
    reader.readPart(main);
  } else walk.top.open = UNKNOWN;
  for (const [name, part] of group.sources) {
    walk.blocks.closeDownTo(0);
    walk.scope = walk.top;
    const isModule = MODULE_INCLUDE.test(name) || !isGroupProgram(name, group.name);
    if (isModule && !analysis.names.has(part)) readModule(name, part, analysis, reader);
  }
}

/** It declares its selections and nodes for the program. Only the XML names it; without that, NODES and GET tell of one. */
function noteLogicalDatabase({ xml }: SourceObject, part: Part, walk: Walk): void {
  const at = { part, start: 0, end: 0 };
  const name = xml && /<LDBNAME>(?!D\$|_)([^<]+)</.exec(xml.text)?.[1];
  if (name) walk.top.open = walk.doubt(at, unseen(name, 'other'));
  else if (!xml && /\b(NODES|GET)\b/i.test(part.text) && NODE_STATEMENT.test(codeOnly(part.text))) {
    walk.diagnostics.doubt(at, { name: 'the logical database' });
    walk.top.open = UNKNOWN;
  }
}

/** `include` takes the place of the stored one of its name. */
function analyse(main: SourceObject, globals: Globals, include = main, hidesGlobals = false): Analysis {
  if (main.type === 'CLAS') return analyseClass(main, globals, include);
  const analysis = new Analysis(main, globals);
  const find = (name: string): Part | undefined => {
    const part = findInclude(name, [include, main], globals);
    if (part) analysis.names.set(part, name);
    return part;
  };
  if (main.type === 'FUGR') {
    const storedSignature = (name: string) => moduleSignature(main, name, globals);
    const read = (reader: StatementReader, walk: Walk): void => readGroup(main, analysis, reader, walk);
    return analysis.run({ kind: 'function_group', findInclude: find, storedSignature }, read);
  }
  const read = (reader: StatementReader, walk: Walk): void => {
    const part = find(main.name);
    if (hidesGlobals) walk.top.open = UNKNOWN;
    else if (part) noteLogicalDatabase(main, part, walk);
    if (part) reader.readPart(part);
  };
  return analysis.run({ kind: 'program', findInclude: find }, read);
}

function storedAnalysis(key: string, globals: Globals): Analysis | undefined {
  const [type = '', name = ''] = key.split(' ');
  const main = globals.find(type, name);
  return main && analyse(main, globals);
}

/** The includes and modules of one main program share its analysis. */
function analysisOf(main: SourceObject, globals: Globals, include = main): Analysis {
  const isStored =
    !globals.onUse && [main, include].every((object) => object === globals.find(object.type, object.name));
  return (
    (isStored ? globals.get(storedAnalysis, `${main.type} ${main.name}`) : undefined) ?? analyse(main, globals, include)
  );
}

function programType({ xml }: SourceObject): string | undefined {
  return xml && /<SUBC>(\w)</.exec(xml.text)?.[1];
}

function isMainProgram(object: SourceObject): boolean {
  const { type, name, sources } = object;
  const stated = programType(object);
  if (type !== 'PROG' || stated) return stated !== 'I';
  const text = sources.get('main')?.text ?? '';
  // A TOP include holds the statement that names its main program.
  const isTop = name.endsWith('TOP') && PROGRAM_NAME.exec(codeOnly(text))?.[1]?.toUpperCase() !== name;
  return hasProgramHeader(text) && !isTop;
}

function hasIncludes({ sources }: SourceObject): boolean {
  return [...sources.values()].some(({ text }) => mayInclude(text));
}

function mainProgramsByInclude(_: string, globals: Globals): Map<string, SourceObject[]> {
  const found = new Map<string, SourceObject[]>();
  const programs = [...globals.all('PROG'), ...globals.all('FUGR')].filter(isMainProgram);
  for (const main of [...programs, ...globals.all('CLAS', hasIncludes)])
    for (const name of includesOf(main, globals)) found.set(name, [...(found.get(name) ?? []), main]);
  return found;
}

function checkInMainProgram(
  object: SourceObject,
  globals: Globals,
  { name, mainProgram }: Target,
): OfflineReport | undefined {
  for (const main of object.type === 'FUGR' ? [object] : (globals.get(mainProgramsByInclude, '')?.get(name) ?? [])) {
    const mainName = main.type === 'FUGR' ? groupProgram('SAPL', main.name) : main.name;
    if (mainProgram !== undefined && mainProgram !== mainName && mainProgram !== main.name) continue;
    const analysis = analysisOf(main, globals, object);
    if (![...analysis.names.values()].includes(name)) continue;
    const report = analysis.report(name, true);
    return { ...report, notes: [`Checked within ${mainName}.`, ...report.notes] };
  }
  return undefined;
}

function firstError({ findings }: OfflineReport): Finding | undefined {
  return findings.find(({ type }) => type === 'E');
}

function checkAlone(object: SourceObject, part: Part, globals: Globals, { name }: Target): OfflineReport {
  const program = { ...object, type: 'PROG', name, sources: new Map([['main', part]]) };
  const strict = analyse(program, globals).report(name);
  const note = 'It is no main program, and no program in the workspace includes it, so it was checked alone.';
  const error = firstError(strict);
  if (!error) return { ...strict, notes: [note, ...strict.notes] };
  const report = analyse(program, globals, program, true).report(name);
  if (firstError(report)) return { ...report, notes: [note, ...report.notes] };
  return unchecked(
    `Alone it cannot be judged: ${error.text} An include needs its main program in the workspace, and a program its REPORT statement.`,
  );
}

export function checkProgram(object: SourceObject, globals: Globals, target: Target): OfflineReport {
  const { name, mainProgram } = target;
  const part = object.sources.get(object.type === 'FUGR' ? name : 'main');
  if (!part)
    return unchecked('The workspace has no source file for it.', object.type === 'FUGR' ? 'missing' : 'not_checked');
  const empty = hasStatement(part) ? undefined : unchecked('The source holds no statement.');
  if (empty && target.source !== undefined) return empty;
  if (object.type === 'PROG' && isMainProgram(object) && mainProgram === undefined)
    return empty ?? analysisOf(object, globals).report(name);
  if (/^\s*(CLASS\s+\S+\s+DEFINITION|INTERFACE\s+\S+)\s+PUBLIC\b(?!\s+SECTION)/i.test(codeOnly(part.text)))
    return unchecked('The source is of a global class or interface, not of a program.');
  const report = checkInMainProgram(object, globals, target);
  if (report) return report;
  if (mainProgram !== undefined) return unchecked(`The workspace has no program ${mainProgram} that includes it.`);
  // Where the XML says that it is an include, it may well be empty.
  return (programType(object) === 'I' ? undefined : empty) ?? checkAlone(object, part, globals, target);
}

export function checkFunctionGroup(group: SourceObject, globals: Globals): OfflineReport {
  const mainName = groupProgram('SAPL', group.name);
  const analysis = analysisOf(group, globals);
  if (![...analysis.names.keys()].some(hasStatement))
    return unchecked(`The function group holds no statement. Its main program is ${mainName}.`);
  const notes = mainPartOf(group) ? [] : [`The main program ${mainName} is missing, so global data is not known.`];
  const report = analysis.report(mainName);
  return { ...report, notes: [...notes, ...report.notes] };
}

export function checkFunctionModule(group: SourceObject, globals: Globals, { name }: Target): OfflineReport {
  const part = group.sources.get(name);
  if (!part) return unchecked(`The function group ${group.name} has no file for it.`, 'missing');
  const analysis = analysisOf(group, globals);
  if (!analysis.names.has(part)) return unchecked(`The source has no statement FUNCTION ${name}.`);
  const report = analysis.report(name, true);
  if (!mainPartOf(group)) report.notes.push('Its function group is not in the workspace, so global data is not known.');
  return group.stored ? { ...report, group: group.name } : report;
}
