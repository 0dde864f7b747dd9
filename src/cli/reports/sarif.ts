import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '#embedded';
import { type BatchResult, unsupportedOf } from '../../check/batch-result.js';
import { type CheckResult, findingsOf } from '../../check/result.js';
import { type Finding, severityOf } from '../../common/model.js';
import { toJson } from './json.js';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' };
const NOT_CHECKED_RULE = 'not_checked';

/** SARIF reads brackets as links. */
function message(text: string): { text: string } {
  return { text: text.replace(/[[\]]/g, '\\$&') };
}

function artifactLocation(file: string): object {
  if (isAbsolute(file)) return { uri: pathToFileURL(file).href };
  return { uri: file.split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
}

function regionOf({ line, column, end_line, end_column, excerpt }: Finding): object | undefined {
  if (line === undefined) return undefined;
  const snippet = excerpt === undefined ? undefined : { text: excerpt };
  return { startLine: line, startColumn: column, endLine: end_line, endColumn: end_column, snippet };
}

/** A line is given only with the file that it lies in; else it stands in the logical location's name. */
function locationOf(result: CheckResult, finding?: Finding): object {
  const file = finding?.file ?? result.file;
  const region = finding?.file ? regionOf(finding) : undefined;
  const name = [result.object_type, result.object_name, finding?.include, region ? undefined : finding?.line];
  return {
    physicalLocation: file ? { artifactLocation: artifactLocation(file), region } : undefined,
    logicalLocations: [{ name: result.object_name, fullyQualifiedName: name.filter(Boolean).join(':') }],
  };
}

function resultsOf(result: CheckResult): { ruleId: string }[] {
  const findings = findingsOf(result).map((finding) => ({
    ruleId: finding.code ?? 'syntax',
    properties: finding.rule && { rule: finding.rule },
    level: LEVELS[severityOf(finding)],
    message: message([finding.text, finding.long_text, ...(finding.quick_fixes ?? [])].filter(Boolean).join('\n')),
    locations: [locationOf(result, finding)],
  }));
  if (result.verdict !== 'not_checked') return findings;
  const unchecked = {
    ruleId: NOT_CHECKED_RULE,
    level: 'error',
    message: message(result.message),
    locations: [locationOf(result)],
  };
  return [unchecked, ...findings];
}

export function sarifReport(batch: BatchResult): string {
  const results = batch.results.flatMap(resultsOf);
  const rules = [...new Set(results.map(({ ruleId }) => ruleId))].map((id) => ({ id }));
  const skipped = unsupportedOf(batch).map(({ type, name }) => ({
    level: 'note',
    message: message(`${type} ${name} was skipped: this type cannot be checked.`),
  }));
  const notes = (batch.notes ?? []).map((note) => ({ level: 'note', message: message(note) }));
  const executionSuccessful = batch.verdict !== 'not_checked' && batch.summary.not_checked === 0;
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'abap-check', version, rules } },
        invocations: [{ executionSuccessful, toolExecutionNotifications: [...skipped, ...notes] }],
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  });
}
