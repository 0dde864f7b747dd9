import type { Finding } from '../../common/model.js';
import { inPart } from '../diagnostics/findings.js';
import type { OfflineReport } from '../diagnostics/report.js';
import type { UnseenNames } from '../diagnostics/unverified.js';
import type { Session } from '../runtime/session.js';
import { parseUnit } from './grammar.js';
import { dialectName } from './lint-config.js';
import { Semantics, type UnseenName } from './semantics.js';
import { compare, type Origin, type Problem, type Unit } from './unit.js';

/** The outcome for a whole unit. One include's or module's share is cut from it. */
export class Analysis {
  readonly unit: Unit;
  private readonly session: Session;
  private readonly problems: Problem[];
  private readonly unseen: UnseenName[];
  /** Why names and types were not checked throughout. */
  private readonly shortfall: string | undefined;

  constructor(unit: Unit, session: Session) {
    this.unit = unit;
    this.session = session;
    const parsed = parseUnit(unit, session.registry.getConfig());
    const semantics = parsed.whole ? new Semantics(unit, parsed, session) : undefined;
    const macros = parsed.unknown.flatMap(({ macro, problem }) =>
      macro ? [{ file: problem.file, line: problem.start.line, name: macro }] : [],
    );
    const all = [...parsed.problems, ...(semantics?.problems ?? [])];
    const distinct = new Map(all.map((problem) => [`${problem.file} ${problem.start.line} ${problem.text}`, problem]));
    this.problems = [...distinct.values()].sort((a, b) => a.file.localeCompare(b.file) || compare(a.start, b.start));
    this.unseen = [...macros, ...(semantics?.unseen ?? [])];
    this.shortfall = semantics ? semantics.failures[0] : 'its blocks could not be read';
  }

  /** `own` names the part that is the object's main source; with `only`, other parts are left out. */
  report(own: string, only = false): OfflineReport {
    const counts = (origin: Origin | undefined): boolean => !only || origin?.name === own;
    const problems = this.problems.filter(
      ({ file, start }) => start.line === 0 || counts(this.originOf(file, start.line)),
    );
    const names: UnseenNames = new Map(this.unit.unseenIncludes.map((name) => [name, undefined]));
    for (const { file, line, name, near } of this.unseen) if (counts(this.originOf(file, line))) names.set(name, near);
    const errors = problems.filter(({ advisory }) => !advisory).length;
    const elsewhere = this.problems.filter(({ advisory }) => !advisory).length - errors;
    const dialect = dialectName(this.session.registry.getConfig());
    return {
      status: this.shortfall && errors === 0 ? 'not_checked' : 'checked',
      statusText: this.shortfall
        ? `Only the grammar of ${this.unit.name} was checked (${dialect}): ${this.shortfall}.`
        : `Grammar, names and types were checked offline (${dialect})${names.size > 0 ? ', but for the unverified names' : ''}.`,
      coverage: this.shortfall ? 'grammar' : 'semantics',
      findings: problems.map((problem) => this.findingOf(problem, own)),
      unverified: this.session.unverified.of(names),
      unseen: [...names.keys()].map((name) => ({ name, use: 'type' })),
      notes:
        elsewhere > 0 ? [`${this.unit.name} has ${elsewhere} error(s) in its other parts. Check it as a whole.`] : [],
    };
  }

  private originOf(file: string, line: number): Origin | undefined {
    return this.unit.files.find(({ name }) => name === file)?.origins[line - 1];
  }

  private findingOf({ file, start, end, code, text, advisory }: Problem, own: string): Finding {
    const origin = this.originOf(file, Math.max(start.line, 1));
    const finding: Finding = { type: advisory ? 'W' : 'E', text, code };
    if (!origin) return finding;
    if (origin.name !== own) finding.include = origin.name;
    if (start.line > 0) Object.assign(finding, { line: origin.line, column: start.column });
    const last = end && compare(start, end) < 0 ? this.originOf(file, end.line) : undefined;
    if (last?.part === origin.part) Object.assign(finding, { end_line: last.line, end_column: end?.column });
    return inPart(origin.part, finding);
  }
}
