import type { Finding, ObjectKind, Target } from '../../common/model.js';
import { FENCED_FILE, isFenced } from '../../common/pasted.js';
import { checkClassOrInterface } from '../abap/classes.js';
import { checkEnhancement } from '../abap/enhancements.js';
import { checkFunctionGroup, checkFunctionModule, checkProgram } from '../abap/programs.js';
import { findInclude } from '../abap/source/includes.js';
import { checkServiceBinding, checkTransformation } from '../abapgit/bindings.js';
import { importFindings } from '../abapgit/check.js';
import { withImport } from '../abapgit/import-log.js';
import { screenAndTextFindings } from '../abapgit/screens-and-texts.js';
import { checkBehavior } from '../behavior/check.js';
import { checkAccessControl } from '../cds/access-control.js';
import { checkDataDefinition } from '../cds/check.js';
import { checkMetadataExtension } from '../cds/metadata-extension.js';
import { checkServiceDefinition } from '../cds/service-definition.js';
import { checkCdsType, checkScalarFunction } from '../cds/types-and-functions.js';
import { GENERAL } from '../diagnostics/explanations.js';
import { checked, errorAt } from '../diagnostics/findings.js';
import { type OfflineReport, unchecked } from '../diagnostics/report.js';
import { checkDictionaryView, checkLockObject, checkSearchHelp } from '../dictionary/aggregates.js';
import { checkDataElement, checkDomain } from '../dictionary/elementary.js';
import { checkTable } from '../dictionary/table.js';
import { checkTableType } from '../dictionary/table-type-check.js';
import { checkXml } from '../dictionary/xml-file.js';
import type { SourceObject } from '../workspace/catalog.js';
import { groupProgram } from '../workspace/file-names.js';
import { inItsPiece, type JoinedPart } from '../workspace/gcts.js';
import type { Globals } from '../workspace/globals.js';
import { withIgnoreComments } from './ignore-comments.js';
import { checkPackage } from './package.js';
import type { Session } from './session.js';

type Check = (object: SourceObject, globals: Globals, target: Target) => OfflineReport;

const checkMessageClass: Check = (object) =>
  checkXml(object, 'T100A', () =>
    checked('semantics', 'Its XML and the lengths of its messages were checked offline.', []),
  );

const CHECKS: Record<Exclude<ObjectKind, 'package'>, Check> = {
  access_control: checkAccessControl,
  behavior_definition: checkBehavior,
  cds_type: checkCdsType,
  class: checkClassOrInterface,
  data_element: checkDataElement,
  dictionary_view: checkDictionaryView,
  domain: checkDomain,
  enhancement: checkEnhancement,
  function_group: checkFunctionGroup,
  function_module: checkFunctionModule,
  interface: checkClassOrInterface,
  lock_object: checkLockObject,
  message_class: checkMessageClass,
  metadata_extension: checkMetadataExtension,
  program: checkProgram,
  scalar_function: checkScalarFunction,
  search_help: checkSearchHelp,
  service_binding: checkServiceBinding,
  service_definition: checkServiceDefinition,
  structure: checkTable,
  table: checkTable,
  table_type: checkTableType,
  transformation: checkTransformation,
  view: checkDataDefinition,
};

function checkObject(check: Check, object: SourceObject, globals: Globals, target: Target): OfflineReport {
  const parts = [...object.sources.values()];
  const { unread }: Partial<JoinedPart> = parts[0] ?? {};
  if (unread) return unchecked(unread);
  const fenced = parts.find(({ text }) => isFenced(text));
  if (fenced)
    return checked('grammar', 'The check stopped at the first line.', [
      errorAt(fenced, 0, GENERAL.fenced_source, 'parser_error', FENCED_FILE),
    ]);
  const found = check(object, globals, target);
  const isWhole = ['class', 'program', 'function_group'].includes(target.kind) && object.name === target.name;
  const unmet = isWhole && target.source === undefined ? screenAndTextFindings(object, globals) : [];
  const notes = [...found.notes, ...parts.flatMap(({ notes = [] }) => notes)];
  return { ...found, findings: [...found.findings, ...unmet], notes };
}

/** A module or include of a function group answers for its own file alone. */
function checkFiles(copies: SourceObject[], globals: Globals, target: Target): Finding[] {
  if (target.source !== undefined) return [];
  const findings = importFindings(copies, globals.settings.language);
  if (copies[0]?.type !== 'FUGR' || target.kind === 'function_group') return findings;
  return findings.filter(({ file }) => copies.some(({ sources }) => sources.get(target.name)?.file === file));
}

function withComments(report: OfflineReport, object: SourceObject, globals: Globals, target: Target): OfflineReport {
  const isPiece = object.type === 'FUGR' && target.kind !== 'function_group';
  const main = isPiece ? target.name : object.type === 'FUGR' ? groupProgram('SAPL', object.name) : 'main';
  const parts = [...object.sources].filter(([name]) => !isPiece || name === main);
  const own = new Map(parts.map(([name, part]) => [name === main || name === 'main' ? undefined : name, part]));
  const isAbap = ['CLAS', 'INTF', 'PROG', 'FUGR', 'ENHO'].includes(object.type);
  return withIgnoreComments(report, own, (include) => findInclude(include, [], globals), isAbap);
}

export function checkTarget(target: Target, session: Session, globals = session.globals): OfflineReport {
  const report = checkCopies(target, session, globals);
  const { releaseStates, language } = globals.settings;
  if (!releaseStates || language.isCloud) return report;
  return {
    ...report,
    notes: [...report.notes, '--released-apis needs --abap-language cloud, unless an object states it.'],
  };
}

function checkCopies(target: Target, session: Session, globals: Globals): OfflineReport {
  const { kind, name } = target;
  if (kind === 'package') return checkPackage(name, session);
  const copies = globals.subjectsOf(target);
  const reports = copies.map((object) => {
    const report = withComments(checkObject(CHECKS[kind], object, globals, target), object, globals, target);
    const main = object.sources.get('main');
    return main ? { ...report, findings: report.findings.map((each) => inItsPiece(each, main)) } : report;
  });
  const report = reports.find(({ status }) => status !== 'checked') ?? reports[0];
  if (!report) {
    const near = globals.nearObject(name);
    const hint = near && near !== name ? ` Did you mean ${near}?` : '';
    return unchecked(`The workspace has no file for it.${hint}`, 'missing');
  }
  const ofFiles = checkFiles(copies, globals, target);
  if (reports.length === 1) return withImport(report, ofFiles);
  const notes = [...report.notes, `It lies in ${reports.length} folders of the workspace; each copy was checked.`];
  return withImport({ ...report, findings: reports.flatMap(({ findings }) => findings), notes }, ofFiles);
}
