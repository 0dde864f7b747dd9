// Every method that a class declares, takes from an interface or inherits as abstract needs a body.
import { type ABAPObject, type Identifier, Statements } from '@abaplint/core';
import type { ClassInfo, Declared, Hierarchy } from './hierarchy.js';
import { type Problem, problemAt } from './unit.js';

function upper({ name }: { name: string }): string {
  return name.toUpperCase();
}

/** Methods declared with DEFAULT IGNORE or DEFAULT FAIL. */
function optionalMethods({ file }: Declared): string[] {
  if (!/\bDEFAULT\s+(IGNORE|FAIL)\b/i.test(file.getRaw())) return [];
  const definitions = file.getStatements().filter((each) => each.get() instanceof Statements.MethodDef);
  return definitions.flatMap(
    (each) => /METHODS !?(\S+) DEFAULT (?:IGNORE|FAIL)\b/.exec(each.concatTokens().toUpperCase())?.[1] ?? [],
  );
}

/** The methods that a class takes from its interfaces, apart from those that an ancestor has taken before. */
function interfaceMethods({ info, parent }: Declared, hierarchy: Hierarchy): { name: string; isAbstract: boolean }[] {
  const inherited = hierarchy.withNested(hierarchy.lineage(parent).flatMap((each) => each.info.interfaces));
  const partial = hierarchy.withNested(info.interfaces.filter((each) => each.partial));
  const abstract = hierarchy.withNested(info.interfaces.filter((each) => each.allAbstract));
  const named = info.interfaces.flatMap((each) => each.abstractMethods.map((method) => method.replace(/.*~/, '')));
  // An ancestor from SAP may bring SAP's interfaces, but none of the customer's.
  const unseen = hierarchy.unseenAncestor(parent) ?? (hierarchy.find(parent) ? undefined : parent);
  const mayBeInherited = (name: string): boolean =>
    unseen !== undefined && /^(IF_|\/)/.test(name) && !hierarchy.find(name)?.info.isLocal;
  return [...hierarchy.withNested(info.interfaces)].flatMap((name) => {
    const declared = hierarchy.find(name);
    if (!declared || inherited.has(name) || partial.has(name) || mayBeInherited(name)) return [];
    const optional = optionalMethods(declared);
    const methods = declared.info.methods.map(upper).filter((method) => !optional.includes(method));
    return methods.map((method) => ({
      name: `${name}~${method}`,
      isAbstract: abstract.has(name) || named.includes(method),
    }));
  });
}

/** The name behind an alias, also one that an interface declares. */
function resolver(declared: Declared, hierarchy: Hierarchy): (name: string) => string {
  const aliases = new Map<string, string>();
  const line = hierarchy.lineage(declared.name);
  for (const alias of line.flatMap(({ info }) => info.aliases))
    aliases.set(upper(alias), alias.component.toUpperCase());
  for (const name of hierarchy.withNested(line.flatMap(({ info }) => info.interfaces))) {
    for (const alias of hierarchy.find(name)?.info.aliases ?? [])
      aliases.set(`${name}~${upper(alias)}`, alias.component.toUpperCase());
  }
  const follow = (name: string): string => aliases.get(name) ?? name;
  return (name) => follow(follow(name.toUpperCase().replace(/^!/, '')));
}

function stillAbstract(declared: Declared, hierarchy: Hierarchy, resolve: (name: string) => string): Set<string> {
  const open = new Set<string>();
  for (const each of hierarchy.lineage(declared.name).reverse()) {
    for (const { name, isAbstract } of [...interfaceMethods(each, hierarchy), ...each.info.methods]) {
      if (isAbstract) open.add(resolve(name));
      else open.delete(resolve(name));
    }
  }
  return open;
}

function checkClass(info: ClassInfo, object: ABAPObject, hierarchy: Hierarchy, partsHidden: boolean): Problem[] {
  const declared = hierarchy.find(info.name);
  if (!declared) return [];
  const problem = (at: Identifier, text: string): Problem => problemAt(at.getFilename(), at, 'implement_methods', text);
  if (hierarchy.inheritsFromItself(info.name))
    return [problem(info.identifier, `Class ${info.name} inherits from itself.`)];
  const parent = hierarchy.find(declared.parent)?.info;
  if (parent && 'isFinal' in parent && parent.isFinal)
    return [problem(info.identifier, `The superclass ${parent.name} is final.`)];
  const [body] = object.getABAPFiles().flatMap((file) => file.getInfo().getClassImplementationByName(info.name) ?? []);
  const resolve = resolver(declared, hierarchy);
  const bodies = new Map(body?.methods.map((method) => [resolve(method.getName()), method]));
  const problems: Problem[] = [];
  const require = (name: string, at: Identifier): void => {
    if (!bodies.has(resolve(name)) && !partsHidden)
      problems.push(problem(at, `Method "${name.toLowerCase()}" is not implemented.`));
  };
  for (const method of info.methods) {
    const found = bodies.get(resolve(method.name));
    if (!method.isAbstract) require(method.name, method.identifier);
    else if (found) problems.push(problem(found, `The abstract method "${method.name}" cannot be implemented here.`));
  }
  for (const { name, isAbstract } of interfaceMethods(declared, hierarchy)) {
    if (!isAbstract) require(name, body?.identifier ?? info.identifier);
  }
  for (const name of info.isAbstract ? [] : stillAbstract(declared, hierarchy, resolve)) {
    problems.push(
      problem(info.identifier, `Method "${name.toLowerCase()}" is abstract: redefine it, or make the class ABSTRACT.`),
    );
  }
  return problems;
}

/** `partsHidden`: the bodies may lie in an include that is not seen. */
export function missingImplementations(object: ABAPObject, hierarchy: Hierarchy, partsHidden: boolean): Problem[] {
  const classes = object.getABAPFiles().flatMap((file) => file.getInfo().listClassDefinitions());
  return classes.flatMap((info) => checkClass(info, object, hierarchy, partsHidden));
}
