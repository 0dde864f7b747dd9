// Signatures, and the scopes of methods, subroutines and function modules.
import { didYouMean } from '../../diagnostics/findings.js';
import { handlerSignature } from '../eml/handlers.js';
import { findDeclared, findMember, fullName, memberNames } from '../model/hierarchy.js';
import { type Routine, Scope } from '../model/scope.js';
import { type ClassSymbol, type Method, openSignature, type Parameter, type Signature } from '../model/symbols.js';
import type { ParameterSpec, Procedure } from '../syntax/signatures.js';
import type { Instruction } from '../syntax/statements.js';
import { isGeneric } from '../types/families.js';
import { ANY, type Type, UNKNOWN } from '../types/type.js';
import { classReference } from './classes.js';
import { declare } from './declarations.js';
import { referenceTo, resolveClass, resolveMember } from './names.js';
import { evaluate } from './operands.js';
import { specType } from './type-specs.js';
import type { Walk } from './walk.js';

function parameterType(walk: Walk, { section, spec, isCast }: ParameterSpec): Type {
  const type = spec ? specType(walk, spec) : UNKNOWN;
  if (section !== 'TABLES') return spec ? type : walk.isInClass ? ANY : UNKNOWN;
  // Behind TABLES, LIKE and STRUCTURE name the row and TYPE mostly the table.
  const table = type.kind === 'table' && !isCast ? type : undefined;
  return {
    kind: 'table',
    category: 'standard',
    key: 'unknown',
    secondaryKeys: 'unknown',
    ...table,
    row: table ? (table.row ?? UNKNOWN) : type,
    hasHeaderLine: true,
  };
}

/** A handler's parameters have the types that the event gives them. */
function eventTypes(walk: Walk, { name, owner }: NonNullable<Procedure['event']>): (parameter: ParameterSpec) => Type {
  const symbol = resolveClass(walk, owner);
  const event = resolveMember(walk, symbol, name, 'event');
  return ({ name: parameter }) => {
    if (parameter.upper === 'SENDER') return owner.type ?? UNKNOWN;
    if (event.kind === 'unknown') return event;
    const { parameters, open } = event.signature();
    const hint = (): string =>
      didYouMean(
        parameter.upper,
        parameters.map((each) => each.name),
      );
    return (
      parameters.find((each) => each.name === parameter.upper)?.type ??
      open ??
      walk.error(
        parameter,
        'unknown_parameter',
        `The event ${name.text} has no parameter "${parameter.text}".${hint()}`,
      )
    );
  };
}

export function signatureOf(walk: Walk, node: Procedure): Signature {
  if (node.handler) return handlerSignature(walk, node.handler);
  if (node.implements) return openSignature(UNKNOWN);
  const typeOf = node.event ? eventTypes(walk, node.event) : (spec: ParameterSpec) => parameterType(walk, spec);
  const parameters: Parameter[] = [];
  // A parameter can be LIKE an earlier one.
  walk.within(new Scope(walk.scope), () => {
    for (const spec of node.parameters) {
      const { name, section, byValue, optional, fallback } = spec;
      spec.type = typeOf(spec);
      if (fallback) evaluate(walk, fallback, spec.type);
      const type = section === 'RETURNING' && isGeneric(spec.type) ? UNKNOWN : spec.type;
      parameters.push({ name: name.upper, at: name, section, type, byValue, optional });
      if (spec.spec?.kind !== 'named' || !spec.spec.like)
        walk.scope.variables.set(name.upper, { kind: 'variable', name: name.upper, role: 'parameter', type });
    }
  });
  const raising = node.raising.map((name) => classReference(walk, name));
  return {
    parameters,
    preferred: node.preferred?.upper,
    raising,
    exceptions: node.exceptions.map(({ upper }) => upper),
  };
}

/** The method that a redefinition stands for. */
export function redefined(owner: ClassSymbol, name: string): ReturnType<typeof findMember> {
  const parent = owner.parent?.resolve();
  return parent?.kind === 'unknown' ? parent : parent && findMember(parent, name);
}

function declareMethod(walk: Walk, node: Procedure, owner: ClassSymbol): void {
  const { additions, name } = node;
  const { scope } = walk;
  const isRedefinition = additions.has('REDEFINITION');
  const isVague = walk.unit.kind === 'standard' && walk.sentence?.pragmas.includes('##UNKNOWN_SIGNATURE');
  const resolve = (): Signature => {
    if (!isRedefinition) return isVague ? openSignature(UNKNOWN) : walk.within(scope, () => signatureOf(walk, node));
    const original = redefined(owner, name.upper) ?? UNKNOWN;
    return original.kind === 'method'
      ? original.signature()
      : openSignature(original.kind === 'unknown' ? original : UNKNOWN);
  };
  let signature: Signature | undefined;
  node.method = {
    kind: node.kind === 'Events' ? 'event' : 'method',
    name: name.upper,
    at: name,
    owner,
    isStatic: node.isStatic,
    isAbstract: additions.has('ABSTRACT'),
    isFinal: additions.has('FINAL'),
    isRedefinition,
    isOptional: additions.has('DEFAULT IGNORE') || additions.has('DEFAULT FAIL'),
    isForTesting: additions.has('FOR TESTING'),
    isHandler: node.event !== undefined,
    signature: () => {
      if (!signature) {
        // Classes that inherit from each other would ask for it again.
        signature = openSignature(UNKNOWN);
        signature = resolve();
      }
      return signature;
    },
  };
  // Most signatures of a class that is only used are never needed.
  if (walk.unit.rules.size > 0) node.method.signature();
  if (
    isRedefinition &&
    findMember(owner, name.upper)?.kind === 'method' &&
    owner.members.get(name.upper)?.kind === 'alias'
  )
    owner.members.delete(name.upper);
  declare(walk, node.method);
}

function enter(walk: Walk, routine: Routine): void {
  const { signature, method, kind } = routine;
  const scope = new Scope(walk.scope, { routine });
  scope.open = signature.open;
  for (const parameter of signature.parameters) {
    const { name, section, byValue, type } = parameter;
    const isProtected =
      section === 'IMPORTING' && !byValue && !isFromStandard(method) && !(kind === 'method' && method?.isHandler);
    const immutable = isProtected
      ? 'it is an IMPORTING parameter that is passed by reference; copy it first, or declare it with VALUE( )'
      : undefined;
    scope.variables.set(name, { kind: 'variable', name, type, role: 'parameter', parameter, immutable });
  }
  if (scope.class && !method?.isStatic)
    scope.variables.set('ME', {
      kind: 'variable',
      name: 'ME',
      role: 'constant',
      type: walk.classes.has(scope.class.name) ? referenceTo(walk, scope.class.name) : UNKNOWN,
      immutable: 'it always refers to the object itself',
    });
  walk.scope = scope;
}

function isFromStandard(method: Method | undefined): boolean {
  const original = method?.isRedefinition ? redefined(method.owner, method.name) : undefined;
  return method?.owner.isStandard === true || (original?.kind === 'method' && isFromStandard(original));
}

export function walkProcedure(walk: Walk, node: Procedure): void {
  const { kind, name } = node;
  const owner = walk.scope.class;
  if (kind === 'Methods' || kind === 'Events') {
    if (owner && !walk.scope.routine) declareMethod(walk, node, owner);
    return;
  }
  const stored =
    kind === 'Function' && node.parameters.length === 0 ? walk.unit.storedSignature?.(name.upper) : undefined;
  const signature =
    stored ??
    (node.additions.has('IMPLEMENTATION') ? walk.forms.get(name.upper) : undefined) ??
    signatureOf(walk, node);
  if (kind === 'Form' && walk.forms.has(name.upper) && !node.additions.has('IMPLEMENTATION'))
    walk.error(name, 'declared_twice', `The subroutine "${name.text}" is already defined.`, 'identical_form_names');
  if (kind === 'Form') walk.forms.set(name.upper, signature);
  if (!node.additions.has('DEFINITION'))
    enter(walk, { kind: kind === 'Form' ? 'form' : 'function_module', name: name.upper, signature });
}

export function enterMethod(walk: Walk, statement: Instruction): void {
  const name = statement.token('name');
  const owner = walk.scope.class;
  if (!name) return;
  const member = owner ? findMember(owner, name.upper) : UNKNOWN;
  const method = member?.kind === 'method' ? member : undefined;
  const declared = owner && findDeclared(owner, name.upper);
  const isDeclared = declared?.kind === 'alias' || (declared?.kind === 'method' && declared.owner === owner);
  if (owner && method && !isDeclared && !owner.open && !name.upper.includes('~'))
    walk.error(
      name,
      'undeclared_method',
      `"${name.text}" is inherited. Declare METHODS ${name.text} REDEFINITION to implement it anew.`,
    );
  else if (owner && !isDeclared && !owner.open && !name.upper.includes('~'))
    walk.error(
      name,
      'undeclared_method',
      `The method "${name.text}" is not declared in ${owner.name}.${didYouMean(name.upper, memberNames(owner, 'method'))}`,
    );
  const full = owner && fullName(owner, name.upper);
  if (full && owner.body?.methods.has(full))
    walk.error(
      name,
      'implemented_twice',
      `The method "${name.text}" is already implemented.`,
      'method_implemented_twice',
    );
  if (full) owner.body?.methods.set(full, name);
  enter(walk, {
    kind: 'method',
    name: name.upper,
    method,
    signature: method?.signature() ?? openSignature(member?.kind === 'unknown' ? member : UNKNOWN),
  });
}
