import { Diagnostics } from '../diagnostics/diagnostics.js';
import type { OfflineReport } from '../diagnostics/report.js';
import { UNKNOWN } from '../model/types/type.js';
import { placeAt } from '../parsing/text.js';
import type { Part, Span } from '../parsing/token.js';
import { type Language, languageName } from '../release.js';
import type { SourceObject } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';
import { standardInclude } from './definitions.js';
import { RULES } from './rules/index.js';
import { bySubject } from './rules/rule.js';
import { StatementReader } from './walk/reader.js';
import { type Unit, Walk } from './walk/walk.js';

const RULES_BY_SUBJECT = bySubject(RULES);

/** The rules that SAP applies, or applies in full, only to a program with Unicode checks. */
const UNICODE_CHECKS = new Set(
  `character_operand character_rows invalid_name missing_addition offset_operand offset_out_of_bounds sql_target
  sql_work_area statement_operand varying_operand assign_memory unreachable_statement`.split(/\s+/),
);

const CLOUD_VERSION = /<(UNICODE|UCCHECK)>5<|"abapLanguageVersion"\s*:\s*"cloudDevelopment"/;

/** The attributes of an object have its language version, which is how SAP compiles it. */
function languageOf({ xml, programXml = xml, json }: SourceObject, { settings }: Globals): Language {
  const attributes = (programXml ?? json)?.text ?? '';
  const { language } = settings;
  if (attributes.includes('<PROGDIR>') && !attributes.includes('<UCCHECK>')) return { ...language, isNonUnicode: true };
  const isCloud = language.isCloudAssumed && CLOUD_VERSION.test(attributes);
  return isCloud ? { ...language, isCloud, isCloudAssumed: false } : language;
}

function foreignTextNotes(leads: Span[], includeOf: (part: Part) => string | undefined): string[] {
  const [first] = leads;
  if (!first) return [];
  const include = includeOf(first.part);
  const place = `line ${placeAt(first.part.text, first.start).line}${include ? ` of ${include}` : ''}`;
  const more = leads.length > 1 ? ` and in ${leads.length - 1} more place(s)` : '';
  return [`The database code of AMDP methods and EXEC SQL is not ABAP and was not read: behind ${place}${more}.`];
}

/** What was found in a whole unit. One include's or module's share is cut from it. */
export class Analysis {
  /** The name of the include or module that each part is. */
  readonly names = new Map<Part, string>();
  readonly diagnostics: Diagnostics;
  private foreignTexts: Span[] = [];
  private readonly name: string;
  private readonly globals: Globals;

  constructor(object: SourceObject, globals: Globals) {
    this.name = object.name;
    this.globals = globals;
    this.diagnostics = new Diagnostics(globals);
    this.diagnostics.language = languageOf(object, globals);
  }

  run(
    unit: Omit<Unit, 'name' | 'language' | 'globals' | 'diagnostics' | 'rules'>,
    read: (reader: StatementReader, walk: Walk) => void,
  ): this {
    const { name, globals, diagnostics } = this;
    const { constants, macros } = globals.settings;
    const { language } = diagnostics;
    if (language.isNonUnicode) diagnostics.tolerated = UNICODE_CHECKS;
    const findStandardInclude = (include: string) => globals.get(standardInclude, include);
    const walk = new Walk({
      ...unit,
      findStandardInclude,
      name,
      language,
      globals,
      diagnostics,
      rules: RULES_BY_SUBJECT,
    });
    const reader = new StatementReader(walk);
    for (const constant of constants)
      walk.top.parent?.variables.set(constant, { kind: 'variable', name: constant, role: 'constant', type: UNKNOWN });
    for (const macro of macros) reader.macros.set(macro, undefined);
    read(reader, walk);
    walk.finish();
    this.foreignTexts = reader.foreignTexts;
    return this;
  }

  /** `own` names the object's main source; with `only`, the other parts are left out. */
  report(own: string, only = false): OfflineReport {
    const includeOf = (part: Part): string | undefined =>
      this.names.get(part) === own ? undefined : this.names.get(part);
    const report = this.diagnostics.report('semantics', '', { includeOf, only });
    const elsewhere = this.diagnostics.errorCount - report.findings.filter(({ type }) => type === 'E').length;
    const exception = report.unverified.length > 0 ? ', but for the unverified names' : '';
    return {
      ...report,
      statusText:
        report.statusText ||
        `Grammar, names and types were checked offline (${languageName(this.diagnostics.language)})${exception}.`,
      notes: [
        ...(elsewhere > 0 ? [`${this.name} has ${elsewhere} error(s) in its other parts. Check it as a whole.`] : []),
        ...foreignTextNotes(
          this.foreignTexts.filter(({ part }) => !only || !includeOf(part)),
          includeOf,
        ),
      ],
    };
  }
}
