// The annotations of tables and structures, and what their enhancement category promises.
import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { dictionaryName } from '../model/dictionary-types.js';
import type { Type } from '../model/types/type.js';
import { type Annotation, annotation } from '../parsing/annotations.js';
import type { Globals } from '../workspace/globals.js';
import { DICTIONARY } from './explanations.js';
import { typeOf } from './lookup.js';
import { CATEGORIES, type TableDefinition } from './table-definition.js';

const oneOf = (list: string): [RegExp, string] => [
  new RegExp(`^(${list.replaceAll(' ', '|')})$`),
  `one of #${list.replaceAll(' ', ', #')}`,
];
const PERCENT: [RegExp, string] = [/^(\d\d?|100)$/, 'a number from 0 to 100'];
const VALUES: Record<string, [RegExp, string]> = {
  'ABAPCATALOG.DELIVERYCLASS': oneOf('A C L G E S W'),
  'ABAPCATALOG.TABLECATEGORY': oneOf('TRANSPARENT GLOBAL_TEMPORARY'),
  'ABAPCATALOG.DATAMAINTENANCE': oneOf('RESTRICTED NOT_ALLOWED ALLOWED DISPLAY LIMITED'),
  'ABAPCATALOG.ACTIVATIONTYPE': oneOf(
    'NOT_CLASSIFIED NAMETAB_GENERATION_OFFLINE ADAPT_C_STRUCTURES INITIAL_TABLE_REQUIRED',
  ),
  'ABAPCATALOG.ENHANCEMENT.CATEGORY': oneOf(CATEGORIES),
  'ABAPCATALOG.ENHANCEMENTCATEGORY': oneOf(CATEGORIES),
  'ABAPCATALOG.ENHANCEMENT.FIELDSUFFIX': [/^\w{3}$/, 'three characters long'],
  'ABAPCATALOG.ENHANCEMENT.QUOTAMAXIMUMFIELDS': [/^(\d{1,3}|1000)$/, 'a number from 0 to 1000'],
  'ABAPCATALOG.ENHANCEMENT.QUOTASHARECUSTOMER': PERCENT,
  'ABAPCATALOG.ENHANCEMENT.QUOTASHAREPARTNER': PERCENT,
  'ABAPCATALOG.FOREIGNKEY.KEYTYPE': oneOf('NON_KEY KEY TEXT_KEY'),
  'ABAPCATALOG.FOREIGNKEY.SCREENCHECK': [/^(TRUE|FALSE)$/, 'true or false'],
  'ABAPCATALOG.DECFLOAT.OUTPUTSTYLE': oneOf(
    'NORMAL SIGN_RIGHT SCALE_PRESERVING SCIENTIFIC SCIENTIFIC_WITH_LEADING_ZERO SCALE_PRESERVING_SCIENTIFIC ENGINEERING',
  ),
};
/** The annotations that fit one built-in type only. */
const TYPES: Record<string, string> = {
  'ABAPCATALOG.TEXTLANGUAGE': 'LANG',
  'ABAPCATALOG.GEO.SPATIALREFSYSTEM': 'GEOM_EWKB',
};
const KNOWN = /^(ABAPCATALOG\.|ENDUSERTEXT\.LABEL$|SEMANTICS\.(AMOUNT\.CURRENCYCODE|QUANTITY\.UNITOFMEASURE)$)/;

function checkAnnotation({ name, path, value }: Annotation, type: Type | undefined, diagnostics: Diagnostics): void {
  const [at] = path;
  if (!at) return;
  const title = `@${path.map(({ text }) => text).join('.')}`;
  const [allowed, demand] = VALUES[name] ?? [];
  const [builtIn, wanted] = [dictionaryName(type), TYPES[name]];
  if (value && allowed?.test(value.text) === false)
    diagnostics.error(value.at, DICTIONARY.table_setting, `${title} is ${demand}.`);
  if (wanted && builtIn && builtIn !== wanted)
    diagnostics.error(at, DICTIONARY.table_setting, `${title} needs a field of type ${wanted}.`);
  if (!KNOWN.test(name))
    diagnostics.warning(at, DICTIONARY.table_setting, `Tables and structures have no ${title}. It belongs in a view.`);
}

function exceeds(type: Type, category: string | undefined): boolean {
  const isDeep = type.kind === 'elementary' ? type.base.endsWith('string') : /table|reference/.test(type.kind);
  if (category === 'EXTENSIBLE_CHARACTER') return isDeep || (type.kind === 'elementary' && !/^[cndt]$/.test(type.base));
  return isDeep && category === 'EXTENSIBLE_CHARACTER_NUMERIC';
}

/** `base` is what an append structure is appended to. */
export function checkSettings(
  table: TableDefinition,
  base: TableDefinition | undefined,
  globals: Globals,
  diagnostics: Diagnostics,
): void {
  for (const each of table.annotations ?? []) checkAnnotation(each, undefined, diagnostics);
  const stated = (name: string): Annotation | undefined => annotation(table.annotations ?? [], `ABAPCATALOG.${name}`);
  // A sketch states neither.
  if (table.isTable && stated('TABLECATEGORY')?.value?.text === 'TRANSPARENT' && !stated('DELIVERYCLASS'))
    diagnostics.error(table.at, DICTIONARY.table_setting, 'A table needs @AbapCatalog.deliveryClass, such as #A.');
  if (base?.category === 'NOT_EXTENSIBLE')
    diagnostics.error(
      table.at,
      DICTIONARY.enhancement_category,
      `${base.name} is #NOT_EXTENSIBLE, so it takes no append.`,
    );
  for (const { name, at, type: typing, annotations = [] } of table.fields) {
    const type = typeOf(typing, globals);
    for (const each of annotations) checkAnnotation(each, type, diagnostics);
    const owner = [table, base].find((each) => exceeds(type, each?.category));
    const text = `${owner?.name} is #${owner?.category}, which the type of ${name} goes beyond. Choose a wider category.`;
    if (owner) diagnostics.error(at, DICTIONARY.enhancement_category, text);
  }
}
