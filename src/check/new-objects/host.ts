// SAP compiles a class or interface only under a name that it has. An existing, empty object lends its own.
import { errorsOf } from '../../adt/check-run.js';
import { isPartOf, locationOf, uriKey } from '../../adt/uris.js';
import type { ClassInclude, Finding } from '../../common/model.js';
import { excerptOf } from '../../common/text.js';
import { codeOf, wordsOf } from '../abap-text.js';
import type { CallOptions, CheckRequest } from '../request.js';
import type { Outcome } from '../result.js';
import type { Run } from '../sap/reporters.js';
import { outcomeOf } from '../sap/single.js';
import { artifactsOf, partsOf, type Subject, sourceUri, subjectIn } from '../sap/subject.js';
import type { Sap } from '../sap/system.js';
import { Renaming, renamedInText } from './renaming.js';
import { BROKEN_DECLARATION, findsTheError, runSyntaxCheck } from './trials.js';

export interface Host {
  kind: 'class' | 'interface';
  name: string;
}

const LONGEST_LINE = 255;
const VALID_NAME = /^(?=.{1,30}$)(\/\w+\/\w|[A-Z_])\w*$/;
/** These depend on the category or the name under which the class is stored. */
const NOT_CARRIED: [RegExp, string][] = [
  [/\bFOR\s+(BEHAVIOR|EVENTS)\s+OF\b/i, 'a behavior pool'],
  [/\bINHERITING\s+FROM\s+(\/\w+\/|[ZY]\w*?)?CX_/i, 'an exception class'],
  [/\bFOR\s+TESTING\b/i, 'a global test class'],
  [/\bFOR\s+(TABLE|SCALAR)\s+FUNCTION\b/i, 'the class of a CDS function'],
];

function hosted({ kind, name }: Host, parts: Partial<Record<ClassInclude, string>>): Subject {
  const { main, ...otherIncludes } = parts;
  return subjectIn({ kind, name, source: main, otherIncludes });
}

function textWith({ kind, name }: Host, declaration: string): string {
  if (kind === 'interface') return `INTERFACE ${name}\n  PUBLIC.\n${declaration}\nENDINTERFACE.\n`;
  const definition = `CLASS ${name} DEFINITION PUBLIC FINAL CREATE PUBLIC.\nPUBLIC SECTION.\n${declaration}\nENDCLASS.\n`;
  return `${definition}CLASS ${name} IMPLEMENTATION.\nENDCLASS.\n`;
}

/** Why the host cannot be trusted with this part; undefined when it can. */
export function faultOfHost(sap: Sap, host: Host, part = 'main'): Promise<string | undefined> {
  const sound = textWith(host, 'DATA trial TYPE i.');
  const broken =
    part === 'main'
      ? { main: textWith(host, BROKEN_DECLARATION) }
      : { main: sound, [part]: `\n\n${BROKEN_DECLARATION}\n` };
  const trial = async (system: Sap): Promise<string | undefined> => {
    if (part === 'main') {
      const run = await runSyntaxCheck(system, hosted(host, { main: sound }), 'active');
      const complaint = run.status === 'processed' ? errorsOf(run)[0]?.text : run.statusText || run.status;
      if (complaint !== undefined) return `Host ${host.name} did not pass a sound text: ${complaint}`;
    }
    const run = await runSyntaxCheck(system, hosted(host, broken), 'active');
    if (run.status === 'processed' && findsTheError(run)) return undefined;
    return `Host ${host.name} missed the error in a broken text${part === 'main' ? '' : ` of its include ${part}`}.`;
  };
  return sap.once(`host ${host.kind} ${host.name} ${part}`, trial, (fault) => fault === undefined);
}

function notCarried({ name }: CheckRequest, host: Host, parts: Map<string, Renaming>): string | undefined {
  const codes = new Map([...parts].map(([part, { originalLines }]) => [part, codeOf(originalLines.join('\n'))]));
  const main = codes.get('main');
  if (main === undefined) return 'a class without its main source';
  if (!VALID_NAME.test(name)) return 'an object whose name is not valid';
  if ([...codes.values()].some((code) => wordsOf(code).has(host.name))) return 'source that names the host';
  const crossesLimit = ({ text, originalLines }: Renaming): boolean =>
    text
      .split('\n')
      .some((line, index) => line.length > LONGEST_LINE !== (originalLines[index] ?? '').length > LONGEST_LINE);
  if ([...parts.values()].some(crossesLimit)) return `a line that its name takes across ${LONGEST_LINE} characters`;
  return NOT_CARRIED.find(([pattern]) => pattern.test(main))?.[1];
}

function asUsers(finding: Finding, own: Subject, host: Subject, parts: Map<string, Renaming>): Finding {
  const rename = (text: string): string => renamedInText(text, host.request.name, own.request.name);
  const { line, column, end_line, end_column, href = '', include = 'main', long_text, quick_fixes } = finding;
  const result = { ...finding, text: rename(finding.text) };
  if (long_text) result.long_text = rename(long_text);
  if (quick_fixes) result.quick_fixes = quick_fixes.map(rename);
  if (!isPartOf(href, host.uri)) return result;
  const renaming = parts.get(include);
  result.href = renaming && line ? `${sourceUri(own, include)}#start=${line}` : own.uri;
  if (!renaming || !line) return result;
  if (column) result.column = renaming.originalColumn(line, column);
  if (result.column) result.href += `,${result.column - 1}`;
  if (end_line && end_column) result.end_column = renaming.originalColumn(end_line, end_column);
  if (result.end_column) result.href += `;end=${end_line},${result.end_column - 1}`;
  if (finding.excerpt) result.excerpt = excerptOf(renaming.originalLines[line - 1] ?? '');
  return result;
}

/** The report without what it says about the host's own includes. Undefined when those hold an error. */
function aboutSentParts(run: Run, subject: Subject): Run | undefined {
  const sent = [subject.uri, `${subject.uri}/includes/main`, ...artifactsOf(subject).map(({ uri }) => uri)].map(uriKey);
  const messages = run.messages.filter(
    ({ uri }) => !isPartOf(uri, subject.uri) || sent.includes(uriKey(locationOf(uri).path)),
  );
  const own = { ...run, messages };
  return errorsOf(own).length === errorsOf(run).length ? own : undefined;
}

/** SAP's outcome as if the object had its own name, or why the host gives none. */
export async function checkUnderHost(
  sap: Sap,
  request: CheckRequest,
  host: Host,
  options: CallOptions,
): Promise<Outcome | string> {
  const withCode = partsOf(request).filter(([part, text]) => part === 'main' || /\S/.test(codeOf(text)));
  const parts = new Map(withCode.map(([part, text]) => [part, new Renaming(text, request.name, host.name)]));
  const what = notCarried(request, host, parts);
  if (what) return `Host ${host.name} cannot carry ${what}.`;
  for (const part of new Set(['main', ...parts.keys()])) {
    const fault = await faultOfHost(sap, host, part);
    if (fault) return fault;
  }
  const subject = hosted(host, Object.fromEntries([...parts].map(([part, { text }]) => [part, text])));
  const run = aboutSentParts(await runSyntaxCheck(sap, subject, 'active'), subject);
  if (!run) return `Host ${host.name} is not empty: its own includes fail beside this source.`;
  if (run.status !== 'processed') return `Host ${host.name} was not checked: ${run.statusText}`;
  const outcome = await outcomeOf(sap, subject, run, options);
  const own = subjectIn(request);
  return {
    ...outcome,
    statusText: renamedInText(outcome.statusText, host.name, request.name),
    findings: outcome.findings.map((finding) => asUsers(finding, own, subject, parts)),
    notes: [`SAP does not have this ${host.kind} yet, so it was compiled under the name of host ${host.name}.`],
  };
}
