// What the dictionary demands of the names of its objects.
import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { GENERAL } from '../diagnostics/explanations.js';
import { isReservedName } from '../model/reserved-names.js';
import type { Span } from '../parsing/token.js';
import { isExported } from '../workspace/file-part.js';
import { DICTIONARY } from './explanations.js';

type Restriction = [broken: RegExp, demand: string];

const OF_TYPES: Restriction[] = [
  [/^(?!\/\w+\/\w+$|[A-Z]\w*$)/, 'starts with a letter, and holds only letters, digits and _'],
];
const OF_VIEWS: Restriction[] = [...OF_TYPES, [/_$/, 'cannot end with _'], [/^QCM/, 'cannot start with QCM']];
const OF_TABLES: Restriction[] = [...OF_VIEWS, [/^[^J/]_/, 'cannot have _ in its second place']];

/** Data aging prescribes this name. */
const AGING_COLUMN = '_DATAAGING';

const KINDS = {
  'database table': { longest: 16, restrictions: OF_TABLES },
  structure: { longest: 30, restrictions: OF_TABLES },
  view: { longest: 16, restrictions: OF_VIEWS },
  'lock object': { longest: 16, restrictions: [...OF_TYPES, [/^[^E/]/, 'starts with E']] },
  'search help': { longest: 30, restrictions: OF_TYPES },
  'table type': { longest: 30, restrictions: OF_TYPES },
  'data element': { longest: 30, restrictions: OF_TYPES },
  'scalar function': { longest: 26, restrictions: OF_VIEWS },
  domain: { longest: 30, restrictions: OF_TYPES },
  'table field': { longest: 30, restrictions: OF_TYPES },
  // Only the fields of tables are checked strictly.
  component: { longest: 30, restrictions: [[/^TABLE_LINE$/, 'cannot be TABLE_LINE']] },
} satisfies Record<string, { longest: number; restrictions: Restriction[] }>;

export function checkObjectName(name: string, kind: keyof typeof KINDS, at: Span, diagnostics: Diagnostics): void {
  const { longest, restrictions } = KINDS[kind];
  const tooLong = `The name ${name} is longer than ${longest} characters, the most for a ${kind}.`;
  if (name.length > longest) diagnostics.error(at, GENERAL.name_too_long, tooLong);
  for (const [broken, demand] of restrictions)
    if (broken.test(name))
      diagnostics.error(at, DICTIONARY.dictionary_name, `The name of a ${kind} ${demand}: ${name}.`);
}

/** CI_ and SI_ start the includes that SAP leaves to customers and industries. Sketches outside a repository get a warning. */
export function checkThirdPlace(name: string, at: Span, isImported: boolean, diagnostics: Diagnostics): void {
  const text = `The name of a table or structure cannot have _ in its third place: ${name}.`;
  if (/^(?![CS]I_)[^J/][^_]_/.test(name))
    diagnostics[isImported ? 'error' : 'warning'](at, DICTIONARY.dictionary_name, text);
}

/** Old releases reserve more words, for databases that the newer ones do not run on. */
export function checkColumnName(name: string, at: Span, release: number, diagnostics: Diagnostics): void {
  if (name !== AGING_COLUMN) checkObjectName(name, 'table field', at, diagnostics);
  // A table that was active before its word was reserved stays so.
  if (isReservedName(name) || name === 'TABLE_LINE' || (name === 'DATA' && release <= 731))
    diagnostics[isExported(at.part) ? 'warning' : 'error'](
      at,
      DICTIONARY.reserved_field,
      `${name} is a reserved word. Choose another field name.`,
    );
}
