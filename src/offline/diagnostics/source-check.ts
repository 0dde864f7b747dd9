import type { Fault } from '../parsing/cursor.js';
import { ddlTokens } from '../parsing/ddl-tokens.js';
import { PARSING } from '../parsing/explanations.js';
import type { Part, Token } from '../parsing/token.js';
import type { SourceObject } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';
import { Diagnostics } from './diagnostics.js';
import { type OfflineReport, unchecked } from './report.js';

export const NO_SOURCE = 'The workspace has no source file for it.';

/** The report on a source that is empty or does not parse. */
export function stoppedBy(
  faults: Fault[],
  part: Part,
  diagnostics: Diagnostics,
  code: 'cds_parser_error' | 'parser_error' = 'cds_parser_error',
): OfflineReport | undefined {
  if (faults.length === 0) return undefined;
  if (ddlTokens(part).length === 0) return unchecked('The source holds no definition.');
  for (const fault of faults) diagnostics.syntax(fault, fault.rule === PARSING.unbalanced ? 'structure' : code);
  return diagnostics.report('grammar', 'The check stopped at a syntax error.');
}

/** The check of an object whose source defines one name. `check` runs if it parses, and `depth` says how far that goes. */
export function sourceCheck<T extends { name?: Token; faults: Fault[] }>(
  parse: (part: Part) => T,
  depth: string,
  check: (parsed: T & { name: Token }, globals: Globals, diagnostics: Diagnostics, objectName: string) => void,
): (object: SourceObject, globals: Globals) => OfflineReport {
  return (object, globals) => {
    const part = object.sources.get('main');
    if (!part) return unchecked(NO_SOURCE);
    const diagnostics = new Diagnostics(globals, 'check_ddic');
    const parsed = parse(part);
    const stopped = stoppedBy(parsed.faults, part, diagnostics);
    if (stopped || !parsed.name) return stopped ?? unchecked(NO_SOURCE);
    check({ ...parsed, name: parsed.name }, globals, diagnostics, object.name);
    return diagnostics.report('semantics', depth);
  };
}
