// Results advise in the words of the tools, also when a service sends them. On the command line, flags do the same.
import type { BatchResult } from '../../check/batch-result.js';

const WORDINGS: [RegExp, string][] = [
  [/([Pp]ass) (?:source_code|ddl_code|ddl_source)\b/, '$1 its file'],
  [/, or start abap-check with --workspace/, ', or --workspace'],
  [/Start abap-check with --workspace/, 'Pass --workspace'],
  [/Set system to/, 'Set --system to'],
  [/with main_program/, 'with --main-program'],
  [/Pass version "latest"/, 'Pass --check-version latest'],
  [/check of version "inactive"/, 'check with --check-version inactive'],
  [/ The tool for this type checks it as version "latest"\./, ' Check it with --check-version inactive.'],
  [/Check those with CheckObjects/, 'Check those as package:NAME, or by their folder'],
  [
    /Set include to testclasses or implementations/,
    'Name its file as abapGit does, such as zcl_a.clas.testclasses.abap',
  ],
];

export function inFlags(text: string): string {
  return WORDINGS.reduce((worded, [pattern, wording]) => worded.replace(pattern, wording), text);
}

export function withFlagAdvice(batch: BatchResult): BatchResult {
  const results = batch.results.map((result) => ({
    ...result,
    message: inFlags(result.message),
    check_result: { ...result.check_result, message: inFlags(result.check_result.message) },
    notes: result.notes?.map(inFlags),
  }));
  return { ...batch, results };
}
