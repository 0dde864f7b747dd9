import {
  type ABAPFile,
  BasicTypes,
  BuiltIn,
  Comment,
  type Nodes,
  type Position,
  ScopeType,
  type SyntaxLogic,
  TypedIdentifier,
  Types,
} from '@abaplint/core';

export type Scopes = ReturnType<SyntaxLogic['run']>['spaghetti'];
type Scope = ReturnType<Scopes['getTop']>;

const PROCEDURES: string[] = [ScopeType.Method, ScopeType.Form, ScopeType.FunctionModule];
const CLASSES: string[] = [ScopeType.ClassDefinition, ScopeType.ClassImplementation, ScopeType.Interface];

/** What is in scope at one place of the source. */
export class Surroundings {
  readonly position: Position;
  readonly file: ABAPFile;
  /** Innermost first. */
  private readonly scopes: Scope[] = [];

  constructor(scopes: Scopes, file: ABAPFile, position: Position) {
    this.position = position;
    this.file = file;
    const innermost = scopes.lookupPosition(position, file.getFilename()) ?? scopes.getFirstChild()?.getFirstChild();
    for (let scope = innermost; scope; scope = scope.getParent()) this.scopes.push(scope);
  }

  get className(): string | undefined {
    return this.enclosing(CLASSES)?.sname;
  }

  get procedure(): ReturnType<Scope['getIdentifier']> | undefined {
    return this.enclosing(PROCEDURES);
  }

  get statement(): Nodes.StatementNode | undefined {
    const reaches = (each: Nodes.StatementNode): boolean =>
      !(each.get() instanceof Comment) && each.getEnd().isAfter(this.position);
    return this.file.getStatements().find(reaches);
  }

  declares(name: string): boolean {
    const [scope] = this.scopes;
    const found = scope?.findType(name) ?? scope?.findClassDefinition(name) ?? scope?.findInterfaceDefinition(name);
    return found !== undefined || this.scopes.some((each) => name in each.getData().deferred);
  }

  /** Declared inline above. abaplint skips such a declaration in a statement that it cannot parse or type. */
  inlineNames(): string[] {
    const tokens = this.file.getTokens();
    const from = this.procedure?.start;
    return tokens.flatMap((token, index) => {
      if (!this.position.isAfter(token.getStart()) || from?.isAfter(token.getStart())) return [];
      const declares = /^@?(DATA|FINAL|SYMBOL)$/.test(token.getUpperStr()) && tokens[index + 3]?.getStr() === ')';
      return declares ? (tokens[index + 2]?.getUpperStr() ?? []) : [];
    });
  }

  /** Without those that ABAP itself declares. */
  variables(): string[] {
    const all = this.scopes.flatMap((scope) => Object.entries(scope.getData().vars));
    return all.filter(([, variable]) => variable.getFilename() !== BuiltIn.filename).map(([name]) => name);
  }

  types(): string[] {
    return this.scopes.flatMap((scope) => {
      const { types, cdefs, idefs } = scope.getData();
      return [types, cdefs, idefs].flatMap(Object.keys);
    });
  }

  /** The class or interface in which the method at this very place was looked for. */
  receiver(): string | undefined {
    return this.references().find(({ position }) => position.getStart().equals(this.position))?.extra?.ooName;
  }

  /** The classes and interfaces of everything that the statement names, reads or gets back from a call. */
  classesInStatement(): string[] {
    return this.references().flatMap(({ resolved, extra }) => {
      if (resolved instanceof Types.ClassDefinition || resolved instanceof Types.InterfaceDefinition)
        return [resolved.getName()];
      const typed = resolved instanceof Types.MethodDefinition ? resolved.getParameters().getAll() : [resolved];
      const types = typed.flatMap((each) => (each instanceof TypedIdentifier ? classesIn(each.getType()) : []));
      return resolved || !extra?.ooName ? types : [extra.ooName];
    });
  }

  /** Whether the statement uses something whose own declaration was at fault. */
  usesUntyped(): boolean {
    return this.references().some(
      ({ resolved }) => resolved instanceof TypedIdentifier && resolved.getType() instanceof BasicTypes.UnknownType,
    );
  }

  private references(): ReturnType<Scope['getData']>['references'] {
    const { statement } = this;
    const all = this.scopes.flatMap((scope) => scope.getData().references);
    return all.filter(
      ({ position }) =>
        statement?.includesToken(position.getToken()) && position.getFilename() === this.file.getFilename(),
    );
  }

  private enclosing(types: string[]): ReturnType<Scope['getIdentifier']> | undefined {
    return this.scopes.map((scope) => scope.getIdentifier()).find(({ stype }) => types.includes(stype));
  }
}

function classesIn(type: ReturnType<TypedIdentifier['getType']>): string[] {
  if (type instanceof BasicTypes.ObjectReferenceType) return [type.getIdentifierName()];
  if (type instanceof BasicTypes.TableType) return classesIn(type.getRowType());
  return type instanceof BasicTypes.StructureType ? type.getComponents().flatMap((each) => classesIn(each.type)) : [];
}
