// abaplint lets anyone call a private or protected method.
import { type ABAPObject, ReferenceType, ScopeType, Statements, Types, Visibility } from '@abaplint/core';
import type { Declared, Hierarchy } from './hierarchy.js';
import { type Scopes, Surroundings } from './surroundings.js';
import { type Problem, problemAt } from './unit.js';

type Scope = ReturnType<Scopes['getTop']>;

type Call = ReturnType<Scope['getData']>['references'][number] & { caller?: string };

function callsBelow(scope: Scope, outer?: string): Call[] {
  const { stype, sname } = scope.getIdentifier();
  const caller = stype === ScopeType.ClassImplementation ? sname.toUpperCase() : outer;
  const calls = scope
    .getData()
    .references.filter(({ referenceType }) => referenceType === ReferenceType.MethodReference);
  return [
    ...calls.map((call) => ({ ...call, caller })),
    ...scope.getChildren().flatMap((child) => callsBelow(child, caller)),
  ];
}

/** Friendship is inherited and can come through an interface, so a class with any friend is left alone. */
function hasFriends({ name, file }: Declared): boolean {
  return file.getStatements().some((statement) => {
    const isHeader =
      statement.get() instanceof Statements.ClassDefinition && statement.getTokens()[1]?.getUpperStr() === name;
    return isHeader && / FRIENDS /i.test(statement.concatTokens());
  });
}

export function forbiddenCalls(object: ABAPObject, scopes: Scopes, hierarchy: Hierarchy): Problem[] {
  const files = object.getABAPFiles();
  const hasLocalFriends = files.some((file) =>
    file.getStatements().some((each) => each.get() instanceof Statements.ClassLocalFriends),
  );
  return callsBelow(scopes.getTop()).flatMap(({ caller, resolved, position, extra }) => {
    if (!(resolved instanceof Types.MethodDefinition)) return [];
    const file = object.getABAPFileByName(position.getFilename());
    if (resolved.getVisibility() === Visibility.Public || !file || !extra?.ooName) return [];
    const owner = extra.ooName.toUpperCase();
    if (caller === owner || /^CONSTRUCTOR$/i.test(resolved.getName())) return [];
    const here = new Surroundings(scopes, file, position.getStart());
    const isPrivate = resolved.getVisibility() === Visibility.Private;
    const owners = hierarchy.lineage(owner);
    if (!isPrivate && hierarchy.lineage(caller).some(({ name }) => owners.some((each) => each.name === name)))
      return [];
    const involved = [owner, ...here.classesInStatement()].flatMap((name) => hierarchy.lineage(name));
    if (involved.some((each) => hasFriends(each) || (hasLocalFriends && each.name === object.getName()))) return [];
    const text = `Method "${position.getName()}" of ${owner} is ${isPrivate ? 'private' : 'protected'}.`;
    return [problemAt(position.getFilename(), position, 'check_syntax', text)];
  });
}
