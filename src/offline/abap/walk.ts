// abaplint's pass over names and types, made to go on after a fault and to tell which names it missed.
import {
  type ABAPFile,
  type ABAPObject,
  type CurrentScope,
  Expressions,
  Issue,
  Nodes,
  ScopeType,
  Statements,
  SyntaxLogic,
  type Token,
} from '@abaplint/core';
import { messageOf } from '../../common/errors.js';
import type { LazyRegistry } from './registry.js';

type Node = Nodes.StatementNode | Nodes.StructureNode;

/** The members of SyntaxLogic that its typings hide. The version is pinned, and the tests cover each use. */
declare class Internals {
  constructor(registry: LazyRegistry, object: ABAPObject);
  protected scope: CurrentScope;
  protected issues: Issue[];
  protected currentFile: ABAPFile;
  run(): ReturnType<SyntaxLogic['run']>;
  protected updateScopeStatement(node: Nodes.StatementNode): void;
  protected updateScopeStructure(node: Nodes.StructureNode): boolean;
}

const WITH_OPERANDS = [Statements.Move, Statements.Call, Statements.Append, Statements.InsertInternal, Statements.If];
/** These bring names of their own into an expression. */
const OWN_NAMES = /^(FOR|LET|INIT|WHERE|MAPPING|EXCEPT)$/;
const SELECTOR = /^(=>|->|-|~)$/;

export class Walk extends (SyntaxLogic as unknown as typeof Internals) {
  readonly unresolved: { file: string; token: Token }[] = [];
  readonly undeclared: { file: string; token: Token }[] = [];
  /** The methods whose definition was not found, by file and line. */
  readonly undefinedMethods = new Set<string>();
  /** Why declarations or statements had to be left out. */
  readonly failures: string[] = [];
  private readonly registry: LazyRegistry;

  constructor(registry: LazyRegistry, object: ABAPObject) {
    super(registry, object);
    this.registry = registry;
  }

  protected override updateScopeStatement(node: Nodes.StatementNode): void {
    this.guarded(node, () => super.updateScopeStatement(node));
    // After a fault abaplint leaves the scopes of an expression open.
    while ([ScopeType.For, ScopeType.Let].includes(this.scope.getType())) this.scope.pop(node.getEnd());
    if (WITH_OPERANDS.some((type) => node.get() instanceof type)) this.findUndeclared(node);
    if (node.get() instanceof Statements.MethodImplementation) this.showAttributes(node);
  }

  protected override updateScopeStructure(node: Nodes.StructureNode): boolean {
    return this.guarded(node, () => super.updateScopeStructure(node)) ?? true;
  }

  /** abaplint skips the arguments of a method that it does not find, and values for a type that it does not see. */
  private findUndeclared(node: Nodes.StatementNode): void {
    // The parser takes the name in CALL METHOD name for a field.
    const method = node.findDirectExpression(Expressions.MethodSource)?.getFirstToken();
    const operands = node
      .findAllExpressionsRecursive(Expressions.SourceField)
      .map((each) => each.getFirstToken())
      .filter((token) => token !== method);
    const undeclared = operands.filter(
      (token) => /^\w+$/.test(token.getStr()) && !this.scope.findVariable(token.getStr()),
    );
    if (undeclared.length === 0 || node.getTokens().some((token) => OWN_NAMES.test(token.getUpperStr()))) return;
    this.undeclared.push(...undeclared.map((token) => ({ file: this.currentFile.getFilename(), token })));
  }

  /** abaplint hides the instance attributes from a method whose definition it cannot see. */
  private showAttributes(node: Nodes.StatementNode): void {
    const { scope } = this;
    const issue = this.issues.at(-1);
    if (!issue?.getStart().equals(node.getStart()) || !issue.getMessage().startsWith('Method definition')) return;
    const [method, start, file] = [scope.getName(), node.getStart(), this.currentFile.getFilename()];
    this.undefinedMethods.add(`${file} ${start.getRow()}`);
    scope.pop(start);
    const attributes = scope.findClassDefinition(scope.getName())?.getAttributes().getInstance() ?? [];
    scope.push(ScopeType.MethodInstance, method, start, file);
    scope.addList(attributes);
    scope.push(ScopeType.Method, method, start, file);
  }

  private guarded<T>(node: Node, step: () => T): T | undefined {
    const outer = this.scope.getType();
    if (this.registry.unresolved.size > 0) this.registry.unresolved.clear();
    try {
      return step();
    } catch (error) {
      const isFinding = error instanceof Error && error.name === 'Error';
      if (isFinding)
        this.issues.push(Issue.atToken(this.currentFile, node.getFirstToken(), error.message, 'check_syntax'));
      if (!isFinding || node instanceof Nodes.StructureNode) this.failures.push(messageOf(error));
      while (node instanceof Nodes.StructureNode && this.scope.getType() !== outer)
        this.scope.pop(node.getLastToken().getEnd());
      return undefined;
    } finally {
      if (this.registry.unresolved.size > 0) this.locateUnresolved(node);
    }
  }

  /** Names that only the used objects missed do not occur in the node, and so drop out. */
  private locateUnresolved(node: Node): void {
    const names = new Set([...this.registry.unresolved].map((name) => name.replace(/[-=~].*/, '')));
    const statements = node instanceof Nodes.StructureNode ? node.findAllStatementNodes() : [node];
    for (const tokens of statements.map((statement) => statement.getTokens())) {
      tokens.forEach((token, index) => {
        if (!names.has(token.getUpperStr().replace(/~.*/, '')) || SELECTOR.test(tokens[index - 1]?.getStr() ?? ''))
          return;
        // In `matnr TYPE matnr` only the second word is looked for.
        if (/^(TYPE|=|LIKE)$/.test(tokens[index + 1]?.getUpperStr() ?? '')) return;
        this.unresolved.push({ file: this.currentFile.getFilename(), token });
      });
    }
  }
}
