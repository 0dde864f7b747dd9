// Every method that a class declares, takes from an interface or inherits as abstract needs a body.
import { findMember, fullName, interfacesOf, lineage } from '../../model/hierarchy.js';
import type { ClassSymbol, Method } from '../../model/symbols.js';
import { defineRule } from '../rule.js';

function methodsOf({ members }: ClassSymbol): Method[] {
  return [...members.values()].filter((each): each is Method => each.kind === 'method');
}

/** The methods that a class takes from its interfaces, apart from those that an ancestor has taken before. */
function interfaceMethods(symbol: ClassSymbol): { name: string; isAbstract: boolean }[] {
  const { classes, open } = lineage(symbol);
  const inherited = interfacesOf(classes.slice(1));
  const hasUnseenAncestor = open !== undefined || classes.slice(1).some((each) => each.open);
  const optedOut = interfacesOf([{ ...symbol, interfaces: symbol.interfaces.filter(({ isPartial }) => isPartial) }]);
  const abstract = interfacesOf([
    { ...symbol, interfaces: symbol.interfaces.filter(({ abstractMethods }) => abstractMethods === 'all') },
  ]);
  const named = symbol.interfaces.flatMap(({ abstractMethods }) =>
    abstractMethods === 'all' ? [] : abstractMethods.map((each) => each.replace(/.*~/, '')),
  );
  return [...interfacesOf([symbol])].flatMap(([name, each]) => {
    // An unseen ancestor may bring SAP's interfaces, but none that is local or the customer's.
    const mayBeInherited = hasUnseenAncestor && /^(IF_|\/)/.test(name) && each.kind !== 'unknown' && !each.pool;
    if (each.kind === 'unknown' || inherited.has(name) || optedOut.has(name) || mayBeInherited) return [];
    const methods = methodsOf(each).filter(({ isOptional }) => !isOptional);
    return methods.map((method) => ({
      name: `${name}~${method.name}`,
      isAbstract: abstract.has(name) || named.includes(method.name),
    }));
  });
}

function stillAbstract(symbol: ClassSymbol): Set<string> {
  const open = new Set<string>();
  for (const each of lineage(symbol).classes.toReversed()) {
    for (const { name, isAbstract } of [...interfaceMethods(each), ...methodsOf(each)]) {
      if (isAbstract) open.add(fullName(each, name));
      else open.delete(fullName(each, name));
    }
  }
  return open;
}

export const methodsAreImplemented = defineRule({
  name: 'method_not_implemented',
  code: 'implement_methods',
  on: ['whole_class'],
  check({ symbol }, { walk, report }) {
    if (symbol.kind !== 'class' || symbol.open) return;
    const { body } = symbol;
    const mayLieElsewhere =
      walk.top.hidden !== undefined || (walk.unit.hidesLocalClasses === true && symbol.pool !== undefined && !body);
    const lacks = (name: string): boolean => !mayLieElsewhere && !body?.methods.has(fullName(symbol, name));
    if (!body && !symbol.pool && methodsOf(symbol).length === 0)
      report(symbol.at, `CLASS ${symbol.name} IMPLEMENTATION is missing.`);
    for (const { name, at = symbol.at, isAbstract, isOptional } of methodsOf(symbol)) {
      const found = body?.methods.get(fullName(symbol, name));
      if (isAbstract && found) report(found, `The abstract method "${name.toLowerCase()}" cannot be implemented here.`);
      else if (!isAbstract && !isOptional && lacks(name))
        report(at, `Method "${name.toLowerCase()}" is not implemented.`);
    }
    const missing = interfaceMethods(symbol)
      .filter(({ name, isAbstract }) => !isAbstract && lacks(name))
      .map(({ name }) => `"${name.toLowerCase()}"`);
    if (missing.length > 0)
      report(
        body?.at ?? symbol.at,
        missing.length === 1
          ? `Method ${missing} is not implemented.`
          : `The methods ${missing.join(', ')} are not implemented.`,
      );
    const abstract = symbol.isAbstract ? [] : [...stillAbstract(symbol)];
    if (abstract.length > 0)
      report(
        symbol.at,
        `Method "${abstract.join('", "').toLowerCase()}" is abstract: redefine it, or make the class ABSTRACT.`,
      );
  },
});

export const interfaceMethodExists = defineRule({
  name: 'undeclared_interface_method',
  on: ['MethodImplementation'],
  check(node, { walk, report, warn }) {
    const [name, owner] = [node.token('name'), walk.scope.class];
    if (!name?.upper.includes('~') || !owner || findMember(owner, name.upper)) return;
    const [source = '', method] = name.upper.split('~');
    // Published classes keep the bodies of methods that their interface has dropped.
    if (interfacesOf(lineage(owner).classes).has(source))
      (owner.pool ? report : warn)(name, `The interface ${source} has no method "${method?.toLowerCase()}".`);
    else
      report(
        name,
        `${owner.name} does not implement ${source}. Add INTERFACES ${source.toLowerCase()} to its public section.`,
      );
  },
});
