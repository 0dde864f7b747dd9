// What holds for the names in any source of CDS.
import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { GENERAL } from '../../diagnostics/explanations.js';
import { DICTIONARY } from '../../dictionary/explanations.js';
import type { Token } from '../../parsing/token.js';

const LONGEST_NAME = 30;

export function checkLength(name: Token | undefined, diagnostics: Diagnostics, longest = LONGEST_NAME): void {
  if (name && name.upper.length > longest)
    diagnostics.error(name, GENERAL.name_too_long, `The name "${name.text}" is longer than ${longest} characters.`);
}

export function checkStatedName(
  stated: Token,
  name: string,
  diagnostics: Diagnostics,
  severity: 'error' | 'warning' = 'error',
): void {
  checkLength(stated, diagnostics);
  if (stated.upper !== name)
    diagnostics[severity](
      stated,
      DICTIONARY.name_differs,
      `The source defines ${stated.upper}, not ${name}. Both names must be the same.`,
      'cds_parser_error',
    );
}

/** Reports each name that an earlier one has already. */
export function checkUnique(names: (Token | undefined)[], noun: string, diagnostics: Diagnostics): void {
  const seen = new Set<string>();
  for (const token of names.filter((each) => each !== undefined)) {
    if (seen.has(token.upper))
      diagnostics.error(token, DICTIONARY.duplicate_name, `The ${noun} "${token.text}" occurs twice.`);
    seen.add(token.upper);
  }
}

export function namesIn(items: { name?: Token }[]): (Token | undefined)[] {
  return items.map(({ name }) => name);
}
