import type { Finding } from '../../common/model.js';
import { nearest } from '../../common/nearest.js';
import { excerptOf } from '../../common/text.js';
import { placeAt } from '../abap/source/text.js';
import type { Part } from '../workspace/catalog.js';
import type { OfflineReport } from './report.js';

/** Adds the file and the source line. */
export function inPart(part: Part, finding: Finding): Finding {
  const line = finding.line === undefined ? undefined : part.text.split('\n', finding.line)[finding.line - 1];
  return { ...finding, ...(part.file && { file: part.file }), ...(line && { excerpt: excerptOf(line) }) };
}

/** Without an offset the error is about the part as a whole. */
export function errorAt(part: Part, offset: number | undefined, code: string, text: string): Finding {
  return inPart(part, { type: 'E', text, code, ...(offset !== undefined && placeAt(part.text, offset)) });
}

export function didYouMean(word: string, candidates: Iterable<string>): string {
  const near = nearest(word, candidates);
  return near && near.toLowerCase() !== word.toLowerCase() ? ` Did you mean ${near.toLowerCase()}?` : '';
}

export function checked(
  coverage: 'semantics' | 'grammar',
  statusText: string,
  findings: Finding[],
  unverified: string[] = [],
): OfflineReport {
  return { status: 'checked', statusText, coverage, findings, unverified, notes: [] };
}
