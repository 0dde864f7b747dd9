import { type ABAPObject, ArtifactsRules, Expressions, type Issue, type Position, Statements } from '@abaplint/core';
import { nearest } from '../../common/nearest.js';
import { didYouMean } from '../diagnostics/findings.js';
import type { Session } from '../runtime/session.js';
import { Doubt } from './doubt.js';
import type { ParsedUnit } from './grammar.js';
import { Hierarchy } from './hierarchy.js';
import { missingImplementations } from './implementations.js';
import { classify, notDeclared, reworded } from './messages.js';
import { isGlobalClassByName } from './naming.js';
import { type Scopes, Surroundings } from './surroundings.js';
import { compare, hidesGlobals, type Problem, placeOf, problemAt, type Range, type Unit } from './unit.js';
import { forbiddenCalls } from './visibility.js';
import { Walk } from './walk.js';

export interface UnseenName {
  file: string;
  line: number;
  name: string;
  near?: string;
}

const RULE_KEYS = ['unknown_types', 'begin_end_names', 'method_implemented_twice', 'identical_form_names'];
const RULES = ArtifactsRules.getRules().filter((rule) => RULE_KEYS.includes(rule.getMetadata().key));
const BUILT_IN_TYPES = ['STRING', 'XSTRING', 'DECFLOAT16', 'DECFLOAT34', 'UTCLONG', 'ABAP_BOOL', 'OBJECT'];

/** Checks names and types, and sorts what abaplint finds into errors and things that cannot be verified. */
export class Semantics {
  readonly problems: Problem[] = [];
  readonly unseen: UnseenName[] = [];
  readonly failures: string[];
  private readonly nearTypes = new Map<string, string | undefined>();
  private readonly parsed: ParsedUnit;
  private readonly session: Session;
  private readonly hierarchy: Hierarchy;
  private readonly doubt: Doubt;
  private readonly scopes: Scopes;

  constructor(unit: Unit, parsed: ParsedUnit, session: Session) {
    const { object } = parsed;
    const { registry } = session;
    this.parsed = parsed;
    this.session = session;
    this.hierarchy = new Hierarchy(object, registry);

    registry.linkAncestors(object);
    const walk = new Walk(registry, object);
    const { issues, spaghetti } = walk.run();
    this.doubt = new Doubt(unit, this.hierarchy, parsed.unknown, walk);
    this.scopes = spaghetti;
    this.failures = walk.failures;

    this.judgeIssues([...issues, ...RULES.flatMap((rule) => rule.initialize(registry).run(object))]);
    for (const { file, token } of walk.unresolved) this.judgeName(file, token, token.getUpperStr().replace(/~.*/, ''));
    for (const { file, token } of walk.undeclared) {
      const here = this.at(file, token.getStart());
      if (here && !this.isInUnknownStatement(file, token))
        this.judgeMessage(notDeclared(token.getStr()), 'check_syntax', token, here);
    }
    this.judgeReferences(object);
    this.problems.push(
      ...missingImplementations(object, this.hierarchy, hidesGlobals(unit)),
      ...forbiddenCalls(object, spaghetti, this.hierarchy),
    );
  }

  private at(fileName: string, position: Position): Surroundings | undefined {
    const file = this.parsed.object.getABAPFileByName(fileName);
    return file && new Surroundings(this.scopes, file, position);
  }

  private isInUnknownStatement(file: string, range: Range): boolean {
    const place = placeOf(range.getStart());
    return this.parsed.unknown.some(({ problem, tokens }) => {
      const end = tokens.at(-1)?.getEnd();
      return problem.file === file && compare(problem.start, place) <= 0 && end && compare(place, placeOf(end)) < 0;
    });
  }

  private judgeIssues(issues: Issue[]): void {
    const settled = new Set<object | undefined>();
    const unknownTypes = new Set<string>();
    for (const issue of issues) {
      const here = this.at(issue.getFilename(), issue.getStart());
      if (!here || this.isInUnknownStatement(issue.getFilename(), issue)) continue;
      const message = issue.getMessage();
      const { name } = classify(message);
      // Once a name is missing, what else is said about the statement follows from that.
      if (!name && (settled.has(here.statement) || (issue.getKey() === 'check_syntax' && here.usesUntyped()))) continue;
      if (issue.getKey() === 'unknown_types') {
        if (unknownTypes.has(reworded(message))) continue;
        unknownTypes.add(reworded(message));
      }
      if (name) settled.add(here.statement);
      this.judgeMessage(message, issue.getKey(), issue, here);
    }
  }

  private judgeMessage(message: string, code: string, range: Range, here: Surroundings): void {
    const { subject, name } = classify(message);
    if (
      name &&
      (this.doubt.isSkipped(name) || (subject === 'variable' && here.inlineNames().includes(name.toUpperCase())))
    )
      return;
    const file = here.file.getFilename();
    const candidates = subject === 'variable' ? here.variables() : this.membersOf(here.receiver());
    if (!this.doubt.explains(message, here)) {
      // Published classes keep the bodies of methods that their interface has dropped, so that only warns.
      const advisory = subject === 'definition' && this.isStaleInterfaceMethod(name, here);
      this.problems.push({
        ...problemAt(file, range, code, reworded(message) + didYouMean(name, name ? candidates : [])),
        advisory,
      });
    } else if (name && subject !== 'definition') this.note(file, range.getStart(), name, nearest(name, candidates));
  }

  private isStaleInterfaceMethod(method: string, { className }: Surroundings): boolean {
    const info = this.hierarchy.find(className)?.info;
    return (
      info?.isGlobal === true && this.hierarchy.withNested(info.interfaces).has(method.toUpperCase().replace(/~.*/, ''))
    );
  }

  private membersOf(owner: string | undefined): string[] {
    return this.hierarchy
      .lineage(owner)
      .flatMap(({ info }) => [...info.methods, ...info.aliases].map(({ name }) => name));
  }

  private judgeName(file: string, at: Range, name: string): void {
    const here = this.at(file, at.getStart());
    if (!here || here.declares(name) || this.doubt.isSkipped(name)) return;
    const isGlobal = isGlobalClassByName(name);
    const candidates = (): string[] => (isGlobal ? [] : [...here.types(), ...BUILT_IN_TYPES]);
    const mayBeInherited = !isGlobal && this.hierarchy.mayInherit(here.className, name);
    if (this.doubt.mayBeType(name, here) && (mayBeInherited || !this.session.isRuledOut(name))) {
      if (!this.nearTypes.has(name)) this.nearTypes.set(name, nearest(name, candidates()));
      this.note(file, at.getStart(), name, this.nearTypes.get(name));
      return;
    }
    const hint = didYouMean(name, [...candidates(), this.session.unverified.nearObject(name) ?? '']);
    this.problems.push(
      problemAt(file, at, 'unknown_types', `"${name.toLowerCase()}" is not a known type, class or interface.${hint}`),
    );
  }

  /** abaplint looks neither for superclasses that were replaced nor for function modules. */
  private judgeReferences(object: ABAPObject): void {
    for (const file of object.getABAPFiles()) {
      for (const statement of file.getStatements()) {
        if (statement.get() instanceof Statements.ClassDefinition) {
          const parent = this.hierarchy.find(statement.getTokens()[1]?.getStr())?.parent;
          const token = statement.findFirstExpression(Expressions.SuperClassName)?.getFirstToken();
          if (parent && token && !this.hierarchy.find(parent)) {
            this.judgeName(
              file.getFilename(),
              { getStart: () => token.getStart(), getEnd: () => statement.getEnd() },
              parent,
            );
          }
        } else if (statement.get() instanceof Statements.CallFunction) {
          const name = /^'(.+)'$/.exec(statement.getTokens()[2]?.getUpperStr() ?? '')?.[1];
          if (name && !this.session.catalog.groupOf(name)) this.note(file.getFilename(), statement.getStart(), name);
        }
      }
    }
  }

  private note(file: string, position: Position, name: string, near?: string): void {
    this.unseen.push({ file, line: position.getRow(), name: name.toUpperCase(), near });
  }
}
