// What one check finds: faults, names that it cannot see, and statements that it cannot read.

import type { Finding, UnseenObject } from '../../common/model.js';
import { isSapName } from '../../common/origin.js';
import { byLikelyMistake } from '../../common/unverified.js';
import type { Referent } from '../model/referent.js';
import { isAppended } from '../model/reserved-names.js';
import { UNKNOWN, type Unknown, unseen } from '../model/types/type.js';
import type { Fault } from '../parsing/cursor.js';
import { PARSING } from '../parsing/explanations.js';
import { certain, guessed } from '../parsing/mends.js';
import { choiceAmong } from '../parsing/text.js';
import type { Part } from '../parsing/token.js';
import { type Span, sourceSpan, type Token } from '../parsing/token.js';
import { type Language, NEWEST, tooNew } from '../release.js';
import type { Rule } from '../rule.js';
import { familyRelease, standardObject } from '../standard/index.js';
import type { Globals } from '../workspace/globals.js';
import { isOwnName } from '../workspace/settings.js';
import { absenceOf, type Doubt, entryOf } from './doubts.js';
import { GENERAL } from './explanations.js';
import { findingAt } from './findings.js';
import { mendOf } from './fixes.js';
import { releaseFault } from './release-contract.js';
import type { OfflineReport } from './report.js';
import { isLikelyTypo, typoOf } from './typos.js';

/** The values of a finding's `code`. Programs rely on them; `rule` is the finer name. */
export type Code =
  | 'check_syntax'
  | 'parser_error'
  | 'cds_parser_error'
  | 'structure'
  | 'unknown_types'
  | 'check_ddic'
  | 'global_class'
  | 'implement_methods'
  | 'begin_end_names'
  | 'method_implemented_twice'
  | 'identical_form_names';

interface Problem {
  at: Span;
  type: 'E' | 'W';
  rule: Rule;
  code: Code;
  text: string;
}

/**
 * Where a restriction is broken, if it is, and what to say then. It is only a warning where public exports hold what the
 * documentation forbids, or a close neighbour of it.
 */
export type Breach = [at: Span | false | '' | undefined, text: string, severity?: 'error' | 'warning'];

/** Which of several parts a report is about. */
export interface Cut {
  /** The include's name for each part but the object's main source. */
  includeOf(part: Part): string | undefined;
  /** Leaves the other parts out. */
  only?: boolean;
}

const NOUNS: Record<UnseenObject['use'], string> = {
  type: 'type',
  class: 'class or interface',
  data_source: 'table or view',
  function_module: 'function module',
  include: 'include',
  type_pool: 'type pool',
  other: 'object',
};

const NO_MEND = guessed('');

export class Diagnostics {
  private readonly globals: Globals;
  private readonly code: Code;
  private readonly problems = new Map<Part, Map<string, Problem>>();
  private readonly doubts = new Map<Part, Map<string, Doubt>>();
  /** The global objects that the source names and that are not at hand. */
  readonly unseenNames = new Set<string>();
  errorCount = 0;
  language: Language;
  /** The names of the rules whose errors are only warnings here. */
  tolerated: ReadonlySet<string> = new Set();

  constructor(globals: Globals, code: Code = 'check_syntax') {
    this.globals = globals;
    this.code = code;
    this.language = globals.settings.language;
  }

  /** Only the first error at a place is kept. */
  error(at: Span, rule: Rule, text: string, code = this.code): void {
    const isTolerated = this.tolerated.has(rule.name) || (this.language.isUnenforced && rule.name.endsWith('_release'));
    this.add({ at, type: isTolerated ? 'W' : 'E', rule, code, text });
  }

  warning(at: Span, rule: Rule, text: string, code = this.code): void {
    this.add({ at, type: 'W', rule, code, text });
  }

  /** Reports each that has a place. */
  refuse(rule: Rule, breaches: Breach[]): void {
    for (const [at, text, severity = 'error'] of breaches) if (at) this[severity](at, rule, text);
  }

  syntax({ at, rule = GENERAL.syntax, text }: Fault, code: Code = 'parser_error'): void {
    this.error(at, rule, text, code);
  }

  /** The object then fails or is not checked, but never passes. */
  skipped(at: Span, reason: string): void {
    this.warning(at, GENERAL.statement_not_read, `This statement was not checked: ${reason}`, 'parser_error');
  }

  /** A global name that is not at hand: an error if it is ruled out, else unverified. */
  missing(at: Span, name: string, use: UnseenObject['use'], near?: string): Unknown {
    const isDomain = use === 'type' && !isSapName(name) && this.globals.holds('DOMA', name);
    const advice = ' It is a domain: name a data element that uses it.';
    const { globals } = this;
    const isOwn = this.isMisspeltOwn(at, name, use);
    if (isOwn) this.wants(at, { name, use });
    else if (!globals.isRuledOut(name)) {
      // A data element of the same name nearly always lies beside its domain.
      if (isDomain) this.warning(at, GENERAL.unknown_object, `No type "${name.toLowerCase()}" is at hand.${advice}`);
      this.uses(at, name, use);
      this.unseenObject(at, name, use, near);
      return unseen(name, use);
    }
    const like = near ?? globals.nearObject(name);
    const hint = like && like !== name ? ` Did you mean ${like.toLowerCase()}?` : '';
    this.error(
      at,
      GENERAL.unknown_object,
      `The ${NOUNS[use]} "${name.toLowerCase()}" ${isOwn ? 'is not in the workspace, as the errorNamespace of abaplint.json demands' : 'does not exist'}.${isDomain ? advice : hint}`,
      'unknown_types',
    );
    return UNKNOWN;
  }

  /** Some projects that claim a namespace in abaplint.json draw on others all the same, so the claim alone is not enough. */
  private isMisspeltOwn({ part }: Span, name: string, use: UnseenObject['use']): boolean {
    const { globals } = this;
    if (!/^(type|class|data_source)$/.test(use) || !isOwnName(globals.settings, name, part.file)) return false;
    const meant = !globals.has(name) && globals.nearObject(name);
    return Boolean(meant && globals.isInWorkspace(meant));
  }

  /** Unverified, with a warning where it is first named if it is nearly one of the workspace's. */
  unseenObject(at: Span, name: string, use: UnseenObject['use'], near?: string): void {
    const { globals } = this;
    this.doubt(at, { name, use, near });
    if (this.unseenNames.has(name)) return;
    this.unseenNames.add(name);
    const meant = /^[ZY]/.test(name) && !globals.has(name) && typoOf(name, globals.nearObject(name));
    if (!meant || !globals.isInWorkspace(meant)) return;
    const text = `The ${NOUNS[use]} "${name.toLowerCase()}" is not in the workspace. Did you mean ${meant.toLowerCase()}?`;
    this.warning(at, GENERAL.unknown_object, text, 'unknown_types');
  }

  /** Tells of a global object that the source names. `missing` does so itself. */
  uses(at: Span, name: string, use: UnseenObject['use']): void {
    const fault = releaseFault(name, use, this.language, this.globals);
    if (fault) this[fault.isError ? 'error' : 'warning'](at, GENERAL.not_released, fault.text, 'check_syntax');
    this.checkRelease(at, name, use);
  }

  /** Whether the release has this object of SAP's. */
  checkRelease(at: Span, name: string, use: UnseenObject['use']): void {
    if (this.language.release >= NEWEST.release) return;
    const since = standardObject(name, use === 'function_module' ? 'function' : 'type')?.since ?? familyRelease(name);
    if (since && !this.globals.has(name) && !this.globals.groupOf(name)) this.since(at, name, since);
  }

  /** For what abaplint does not date, as SAP's objects: code that it passes for a release may well use later ones. */
  since(at: Span, what: string, release = 0): void {
    const { language } = this;
    if (language.release < release)
      this[language.isAssumed ? 'warning' : 'error'](at, PARSING.later_release, tooNew(what, language, release));
  }

  /** Says what a name stands for, if an editor has asked. */
  refer(at: Span, referent: Referent): void {
    this.globals.onUse?.(at, referent);
  }

  /** Records that something here could not be verified for lack of this. */
  doubt(at: Span, doubt: Doubt | undefined): void {
    if (!doubt) return;
    if (this.globals.onUse && !doubt.isOnlyWanted)
      this.refer(at, { kind: 'unverified', title: entryOf(doubt, this.globals) });
    const { part } = sourceSpan(at);
    const doubts = this.doubts.get(part) ?? new Map<string, Doubt>();
    const key = `${doubt.name} ${doubt.title} ${doubt.isOnlyWanted}`;
    if (!doubts.has(key)) this.doubts.set(part, doubts.set(key, doubt));
  }

  /** An object that could prove an error wrong. It is fetched where there is a system to ask. */
  wants(at: Span, object: UnseenObject): void {
    this.doubt(at, { ...object, isOnlyWanted: true });
  }

  /**
   * For a member that none of its possible owners lists, where each may have more: `opens` tells why.
   * A known owner is listed with the member, as VBAK-ORDER_DATE. `rule` is that of the error under a complete owner.
   */
  lacking(token: Token, opens: Unknown[], known: string[], rule: Rule): Unknown {
    if (opens.some(({ gap }) => gap?.varying?.includes(token.upper))) return UNKNOWN;
    const hidden = opens.find(({ gap }) => !gap);
    if (hidden) {
      this.doubt(token, hidden.cause);
      return hidden;
    }
    const { upper: name } = token;
    const member = name.slice(name.indexOf('~') + 1);
    const title = [...new Set(opens.map(({ gap }) => gap?.prefix + member))].join(' or ');
    const absence = absenceOf(name, opens, known);
    if (absence !== undefined) {
      this.error(token, rule, `${title} does not exist.${absence}`);
      return UNKNOWN;
    }
    const near = known.find((each) => isLikelyTypo(name, each));
    const causes = opens.map(({ cause }) => ({ name, ...cause, title, near }));
    for (const cause of causes) this.doubt(token, cause);
    if (opens.every(({ gap }) => gap?.isSmall) && !isAppended(name))
      this.warning(token, rule, `${title} is not known, and most likely does not exist.${choiceAmong(name, known)}`);
    const cause = opens[0]?.cause;
    return cause ? { kind: 'unknown', cause: { ...cause, title } } : UNKNOWN;
  }

  /** `depth` is one sentence on how deep the check went. */
  report(coverage: 'semantics' | 'grammar', depth: string, cut?: Cut): OfflineReport {
    const counts = ([part]: [Part, unknown]): boolean => !cut?.only || cut.includeOf(part) === undefined;
    const findings = [...this.problems]
      .filter(counts)
      .flatMap(([, problems]) => counted([...problems.values()].sort((a, b) => a.at.start - b.at.start)))
      .map(({ at, type, rule, code, text }): Finding => {
        const include = cut?.includeOf(at.part);
        return findingAt(at, { type, rule: rule.name, code, text, ...(include && { include }) });
      });
    const doubts = [...new Map([...this.doubts].filter(counts).flatMap(([, each]) => [...each])).values()];
    const skipped = findings.some(({ type }) => type === 'E')
      ? []
      : findings.filter(({ rule }) => rule === GENERAL.statement_not_read.name);
    return {
      status: skipped[0] ? 'not_checked' : 'checked',
      statusText: skipped[0] ? skippedText(skipped[0], skipped.length) : depth,
      coverage,
      findings,
      unverified: byLikelyMistake(doubts.flatMap((each) => (each.isOnlyWanted ? [] : entryOf(each, this.globals)))),
      unseen: [...new Map(doubts.flatMap(({ name, use }) => (use ? [[name, { name, use }]] : []))).values()],
      notes: [],
    };
  }

  private add(found: Problem): void {
    const { origin } = found.at.part;
    // The fault may lie in the macro or in its arguments.
    const problem = origin ? { ...found, at: { ...origin, mend: NO_MEND } } : found;
    const { at, type } = problem;
    const problems = this.problems.get(at.part) ?? new Map<string, Problem>();
    const key = `${at.start} ${type === 'E' ? type : problem.rule.name}`;
    if (problems.has(key)) return;
    this.problems.set(at.part, problems.set(key, problem));
    if (type === 'E') this.errorCount++;
  }
}

/** Old code repeats this warning on every other line, so a file gets the first, with a count and a fix for all. */
function counted(problems: Problem[]): Problem[] {
  const [first, ...rest] = problems.filter(({ type, rule }) => type === 'W' && rule.name === 'missing_blank');
  if (!first || rest.length === 0) return problems;
  const dropped = new Set(rest);
  const text = `${first.text} This file has ${rest.length + 1} such places.`;
  const mends = [first, ...rest].map(
    ({ at, rule, text }) => at.mend ?? mendOf(at, { type: 'W', rule: rule.name, text }),
  );
  const changes = new Map(mends.flatMap((each) => each?.changes ?? []).map((change) => [change.start, change]));
  const at = { ...first.at, mend: { ...certain('Add the blanks'), changes: [...changes.values()] } };
  return problems.flatMap((each) => (dropped.has(each) ? [] : each === first ? { ...first, at, text } : each));
}

function skippedText({ line, include, excerpt = '' }: Finding, count: number): string {
  const more = count > 1 ? `, nor could ${count - 1} more` : '';
  return `The statement in line ${line}${include ? ` of ${include}` : ''} (${excerpt.trim()}) could not be read${more}.`;
}
