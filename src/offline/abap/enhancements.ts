// Enhancement implementations. Their code stands in an object that is mostly SAP's, and so not at hand.
import { type Finding, severityOf } from '../../common/model.js';
import { childText, descendants } from '../../common/xml.js';
import { Diagnostics } from '../diagnostics/diagnostics.js';
import { checked } from '../diagnostics/findings.js';
import { type OfflineReport, unchecked } from '../diagnostics/report.js';
import { placeIn, xmlOf } from '../dictionary/xml-file.js';
import { UNKNOWN } from '../model/types/type.js';
import { codeOnly } from '../parsing/text.js';
import type { Part } from '../parsing/token.js';
import type { SourceObject } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';
import { Analysis } from './analysis.js';
import { checkFunctionGroup, checkProgram } from './programs.js';
import { findInclude, includesOf } from './source/includes.js';

const FRAME = /^[ \t]*(?:ENHANCEMENT\s+\d+(?:\s+[\w/]+)?|ENDENHANCEMENT)\s*\./gim;
/** abapGit writes the place of the code into its first line. */
const IN_PROCEDURE = /^"Name: (?:\\PR:([\w/]+)\\FO|\\FU):([\w/]+)\\SE:(BEGIN|END)\\EI/;

function withoutFrame({ text, file }: Part): Part {
  return { file, text: text.replace(FRAME, (frame) => frame.replace(/./g, ' ')) };
}

/** The enhanced program or function group, with an INCLUDE of `code` at the start or end of the procedure. */
function hostWith(code: Part, include: string, globals: Globals): SourceObject | undefined {
  const [, program, procedure = '', side] = IN_PROCEDURE.exec(code.text) ?? [];
  const group = globals.groupOf(program ?? procedure);
  const host = group ? globals.find('FUGR', group) : globals.find('PROG', program ?? '');
  if (!host || !side) return undefined;
  const keyword = program ? 'FORM' : 'FUNCTION';
  const pattern = new RegExp(
    String.raw`^([ \t]*${keyword}\s+${procedure}(?![\w/])[^.]*\.)[^]*?(?=\bEND${keyword}\b)`,
    'im',
  );
  const included = [...includesOf(host, globals)].map((name) => [name, findInclude(name, [host], globals)] as const);
  for (const [name, part] of [...host.sources, ...included]) {
    const found = part && pattern.exec(codeOnly(part.text));
    if (!found) continue;
    const at = found.index + (found[side === 'BEGIN' ? 1 : 0]?.length ?? 0);
    const text = `${part.text.slice(0, at)} INCLUDE ${include}. ${part.text.slice(at)}`;
    return { ...host, sources: new Map([...host.sources, [name, { text }], [include, code]]) };
  }
  return undefined;
}

function checkInHost(object: SourceObject, code: Part, globals: Globals): OfflineReport | undefined {
  const host = hostWith(code, object.name, globals);
  if (!host) return undefined;
  const own = includesOf({ ...object, sources: new Map([['main', code]]) }, globals).add(object.name);
  const report =
    host.type === 'FUGR'
      ? checkFunctionGroup(host, globals)
      : checkProgram(host, globals, { kind: 'program', name: host.name });
  const findings = report.findings.filter(({ include = '' }) => own.has(include));
  return report.status === 'checked' ? { ...report, findings, notes: [`Checked within ${host.name}.`] } : undefined;
}

function checkGrammar(object: SourceObject, code: Part, globals: Globals): OfflineReport {
  const analysis = new Analysis(object, globals);
  const find = (included: string): Part | undefined => {
    const part = findInclude(included, [], globals);
    if (part) analysis.names.set(part, included);
    return part;
  };
  analysis.run({ kind: 'program', findInclude: find }, (reader, walk) => {
    walk.top.open = UNKNOWN;
    reader.readPart(code);
  });
  const isCertain = ({ code }: Finding): boolean => code === 'parser_error' || code === 'structure';
  const findings = analysis.report(object.name).findings.filter(isCertain);
  const unread =
    findings.every((each) => severityOf(each) !== 'error') &&
    findings.find(({ rule }) => rule === 'statement_not_read');
  if (unread) return { ...unchecked(unread.text), coverage: 'grammar', findings };
  return checked(
    'grammar',
    'Only the grammar was checked offline, since the enhanced object is not at hand.',
    findings,
  );
}

/** An implementation of BAdIs has its code in classes. */
function checkClasses(part: Part, globals: Globals): OfflineReport {
  const root = xmlOf(part);
  if (!root) return unchecked('Its XML cannot be read.');
  const diagnostics = new Diagnostics(globals);
  for (const row of descendants(root, 'ENH_BADI_IMPL_DATA')) {
    const name = childText(row, 'IMPL_CLASS');
    if (name && !globals.isClass(name)) diagnostics.missing(placeIn(part, row, 'IMPL_CLASS'), name, 'class');
  }
  return diagnostics.report('grammar', 'It has no source. Its XML and the classes that it names were checked offline.');
}

export function checkEnhancement(object: SourceObject, globals: Globals): OfflineReport {
  const reports = [...object.sources.values()]
    .map(withoutFrame)
    .map((code) => checkInHost(object, code, globals) ?? checkGrammar(object, code, globals));
  const weakest =
    reports.find(({ status }) => status !== 'checked') ??
    reports.find(({ coverage }) => coverage === 'grammar') ??
    reports[0];
  if (!weakest) return checkClasses(object.xml ?? { text: '' }, globals);
  return { ...weakest, findings: reports.flatMap(({ findings }) => findings) };
}
