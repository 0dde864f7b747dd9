// Every method that a class declares, takes from an interface or inherits as abstract needs a body.
import { findMember, fullName, interfacesOf, lineage } from '../../../model/hierarchy.js';
import type { ClassSymbol, Implemented, Method } from '../../../model/symbols.js';
import { certainIf, codeOf, insertion, matchAt } from '../../../parsing/mends.js';
import type { Span } from '../../../parsing/token.js';
import { defineRule, type RuleContext } from '../rule.js';

function methodsOf({ members }: ClassSymbol): Method[] {
  return [...members.values()].filter((each): each is Method => each.kind === 'method');
}

/** The methods that a class takes from its interfaces, apart from those that an ancestor has taken before. */
function interfaceMethods(symbol: ClassSymbol): { name: string; isAbstract: boolean; isLocal: boolean }[] {
  const { classes, open } = lineage(symbol);
  const inherited = interfacesOf(classes.slice(1));
  const hasUnseenAncestor = open !== undefined || classes.slice(1).some((each) => each.open);
  const brought = (test: (each: Implemented) => boolean): Map<string, unknown> =>
    interfacesOf([{ ...symbol, interfaces: symbol.interfaces.filter(test) }]);
  const optedOut = brought(({ isPartial }) => isPartial);
  const abstract = brought(({ abstractMethods }) => abstractMethods === 'all');
  const named = symbol.interfaces.flatMap(({ abstractMethods }) =>
    abstractMethods === 'all' ? [] : abstractMethods.map((each) => each.replace(/.*~/, '')),
  );
  return [...interfacesOf([symbol])].flatMap(([name, each]) => {
    if (each.kind === 'unknown' || inherited.has(name) || optedOut.has(name)) return [];
    // An unseen ancestor may bring SAP's interfaces, but none that is local or the customer's.
    if (hasUnseenAncestor && /^(IF_|\/)/.test(name) && !each.pool) return [];
    return methodsOf(each)
      .filter(({ isOptional }) => !isOptional)
      .map((method) => ({
        name: `${name}~${method.name}`,
        isAbstract: abstract.has(name) || named.includes(method.name),
        isLocal: each.pool !== undefined,
      }));
  });
}

/** The abstract methods of its ancestors that nothing redefines. */
function stillAbstract(symbol: ClassSymbol): string[] {
  const open = new Set<string>();
  for (const each of lineage(symbol).classes.toReversed()) {
    for (const { name, isAbstract } of [...interfaceMethods(each), ...methodsOf(each)]) {
      if (isAbstract && each !== symbol) open.add(fullName(each, name));
      else open.delete(fullName(each, name));
    }
  }
  return [...open];
}

function notImplemented(names: string[]): string {
  const list = `"${names.join('", "').toLowerCase()}"`;
  return names.length === 1 ? `Method ${list} is not implemented.` : `The methods ${list} are not implemented.`;
}

/** Empty methods at the end of the implementation, where that lies in the same text as `at`. */
function withBodies(at: Span, symbol: ClassSymbol, names: string[], isNeeded: boolean): Span {
  const { body } = symbol;
  if (body?.at.part !== at.part) return at;
  const code = codeOf(at.part);
  const rest = matchAt(code, body.at.end, /([\s\S]*?\.\s*?)(?:^[ \t]*)?\bENDCLASS\s*\./im);
  if (rest === undefined) return at;
  const lower = names.map((name) => name.toLowerCase());
  const text = lower.map((name) => `  METHOD ${name}.\n  ENDMETHOD.\n`).join('');
  // The body may stand under another name or be garbled, and a chain that does not end takes ENDCLASS for a method.
  const written = [...rest.matchAll(/(?<![\w-]|CALL\s+)METHOD[\s:]+([\w/~]+)/gi)].map(([, name = '']) =>
    name.toUpperCase(),
  );
  const isDoubtful =
    written.some((name) => !findMember(symbol, name)) || names.some((name) => [...written, 'ENDCLASS'].includes(name));
  const change = insertion(body.at.end + rest.length, rest.endsWith('\n') ? text : `\n${text}`);
  return { ...at, mend: certainIf(isNeeded && !isDoubtful, `Add an empty METHOD ${lower.join(', ')}`, change) };
}

/** The redefinition of such a method needs no body either. */
function isOptionalInInterface(symbol: ClassSymbol, name: string): boolean {
  const [source = '', member = ''] = fullName(symbol, name).split('~');
  const owner = interfacesOf(lineage(symbol).classes).get(source);
  const original = owner?.kind === 'interface' ? owner.members.get(member) : undefined;
  return original?.kind === 'method' && original.isOptional === true;
}

function checkBodies(symbol: ClassSymbol, { report, warn }: RuleContext): void {
  const { body } = symbol;
  const lacks = (name: string): boolean => !body?.methods.has(fullName(symbol, name));
  for (const { name, at = symbol.at, isAbstract, isOptional } of methodsOf(symbol)) {
    if (isAbstract || isOptional || !lacks(name) || isOptionalInInterface(symbol, name)) continue;
    // Gateway generates global classes that redefine an interface's methods and implement none.
    const isNeeded = symbol.pool !== undefined || !name.includes('~');
    (isNeeded ? report : warn)(withBodies(at, symbol, [name], isNeeded), notImplemented([name]));
  }
  const missing = interfaceMethods(symbol).filter(({ name, isAbstract }) => !isAbstract && lacks(name));
  // A global interface may gain methods, so SAP only warns of those: ABAPINTERFACES_CLASS.
  const say = !body || missing.some(({ isLocal }) => isLocal) ? report : warn;
  const names = missing.map(({ name }) => name);
  // Where SAP only warns, a call fails aloud, and an empty method would hide that.
  if (names.length > 0) say(withBodies(body?.at ?? symbol.at, symbol, names, say === report), notImplemented(names));
}

export const methodsAreImplemented = defineRule({
  name: 'method_not_implemented',
  summary: 'A class implements each method that it declares, takes from an interface or inherits as abstract.',
  given: 'CLASS job DEFINITION.\nPUBLIC SECTION.\nMETHODS run.\nENDCLASS.',
  wrong: 'CLASS job IMPLEMENTATION.\nENDCLASS.',
  right: 'CLASS job IMPLEMENTATION.\nMETHOD run.\nENDMETHOD.\nENDCLASS.',
  code: 'implement_methods',
  on: ['whole_class'],
  check({ symbol }, context) {
    const { walk, report } = context;
    const { body, pool } = symbol;
    if (symbol.kind !== 'class' || symbol.open) return;
    if (!body && !pool && methodsOf(symbol).length === 0)
      report(symbol.at, `CLASS ${symbol.name} IMPLEMENTATION is missing.`);
    const mayLieElsewhere = walk.top.hidden || (walk.unit.hidesLocalClasses && pool && !body);
    if (!mayLieElsewhere) checkBodies(symbol, context);
    const abstract = symbol.isAbstract ? '' : stillAbstract(symbol).join('", "').toLowerCase();
    if (abstract) report(symbol.at, `Method "${abstract}" is abstract: redefine it, or make the class ABSTRACT.`);
  },
});

export const abstractHasNoBody = defineRule({
  name: 'abstract_method_implemented',
  summary: 'An abstract method is implemented only by a subclass.',
  given: 'CLASS job DEFINITION ABSTRACT.\nPUBLIC SECTION.\nMETHODS run ABSTRACT.\nENDCLASS.',
  wrong: 'CLASS job IMPLEMENTATION.\nMETHOD run.\nENDMETHOD.\nENDCLASS.',
  right: 'CLASS job IMPLEMENTATION.\nENDCLASS.',
  code: 'implement_methods',
  on: ['MethodImplementation'],
  check(node, { walk, report }) {
    const [name, method] = [node.token('name'), walk.scope.routine?.method];
    const owner = walk.scope.class;
    const isMadeAbstract =
      owner?.isAbstract &&
      name &&
      interfaceMethods(owner).some((each) => each.isAbstract && each.name === fullName(owner, name.upper));
    if (name && (isMadeAbstract || (method?.isAbstract && method.owner === owner)))
      report(name, `The abstract method "${name.text}" cannot be implemented here, only in a subclass.`);
  },
});

export const interfaceMethodExists = defineRule({
  name: 'undeclared_interface_method',
  summary: "METHOD intf~name implements a method of one of the class's interfaces.",
  given: 'INTERFACE task.\nMETHODS run.\nENDINTERFACE.',
  wrong: 'CLASS job DEFINITION.\nENDCLASS.\nCLASS job IMPLEMENTATION.\nMETHOD task~run.\nENDMETHOD.\nENDCLASS.',
  right:
    'CLASS job DEFINITION.\nPUBLIC SECTION.\nINTERFACES task.\nENDCLASS.\nCLASS job IMPLEMENTATION.\nMETHOD task~run.\nENDMETHOD.\nENDCLASS.',
  on: ['MethodImplementation'],
  check(node, { walk, report, warn }) {
    const [name, owner] = [node.token('name'), walk.scope.class];
    if (!name?.upper.includes('~') || !owner || findMember(owner, name.upper)) return;
    const [source = '', method] = name.upper.split('~');
    // Published classes keep the bodies of methods that their interface has dropped.
    if (interfacesOf(lineage(owner).classes).has(source))
      (walk.classes.has(source) ? report : warn)(
        name,
        `The interface ${source} has no method "${method?.toLowerCase()}".`,
      );
    else
      report(
        name,
        `${owner.name} does not implement ${source}. Add INTERFACES ${source.toLowerCase()} to its public section.`,
      );
  },
});

/** The frames that SE24 prints around signatures are not part of what it stores. */
const STRAY_COMMENT =
  /^[ \t]*(?:ENDMETHOD|CLASS +\S+ +IMPLEMENTATION) *\.[^\n]*\n\s*?^(?!\* <SIGNATURE>)(\*.*|[ \t]*".*)/im;

export const commentsAreStored = defineRule({
  name: 'comment_between_methods',
  summary: 'The implementation of a global class has comments only inside its methods.',
  given:
    'CLASS zcl_example DEFINITION PUBLIC.\nPUBLIC SECTION.\nMETHODS run.\nENDCLASS.\nCLASS zcl_example IMPLEMENTATION.',
  wrong: '" Starts the job.\nMETHOD run.\nENDMETHOD.\nENDCLASS.',
  right: 'METHOD run.\n" Starts the job.\nENDMETHOD.\nENDCLASS.',
  setting: { file: 'zcl_example.clas.abap' },
  on: ['ClassImplementation'],
  check({ at: { part } }, { walk, warn }) {
    const found = part === walk.unit.main && STRAY_COMMENT.exec(part.text);
    if (!found) return;
    const end = found.index + found[0].length;
    warn(
      { part, start: end - (found[1] ?? '').trimStart().length, end },
      'ADT does not save a global class with comments between its methods. Move each into a method.',
    );
  },
});
