// Calls of methods, constructors and built-in functions.
import { didYouMean } from '../../diagnostics/findings.js';
import { quoted, type Span } from '../../parsing/token.js';
import { BUILT_IN_FUNCTIONS, type BuiltInFunction } from '../model/built-in-functions.js';
import { findMember, lineage, memberNames } from '../model/hierarchy.js';
import { type ClassSymbol, type Method, openSignature, type Parameter, type Signature } from '../model/symbols.js';
import { type Argument, type Call, type Expression, type Invocation, type Section, typeOf } from '../syntax/nodes.js';
import { calculationType } from '../types/calculation.js';
import { elementary, FLAG, INTEGER, type Type, UNKNOWN, type Unknown } from '../types/type.js';
import { evaluateTarget } from './assignments.js';
import { findVariable, resolveClass, resolveMember } from './names.js';
import { evaluate, receiverOf } from './operands.js';
import type { Walk } from './walk.js';

/** The section of the signature that each section of a call supplies. */
export const SUPPLIES: Record<Section, Parameter['section'] | undefined> = {
  EXPORTING: 'IMPORTING',
  IMPORTING: 'EXPORTING',
  CHANGING: 'CHANGING',
  RECEIVING: 'RETURNING',
  TABLES: 'TABLES',
  EXCEPTIONS: undefined,
};

function unnamedParameter({ parameters, preferred }: Signature): Parameter | undefined {
  const inputs = parameters.filter(({ section }) => section === 'IMPORTING');
  const required = inputs.filter(({ optional }) => !optional);
  if (required.length > 0) return required.length === 1 ? required[0] : undefined;
  return inputs.length === 1 ? inputs[0] : inputs.find(({ name }) => name === preferred);
}

export function invoke(walk: Walk, invocation: Omit<Invocation, 'kind'>): void {
  const { signature, callee } = invocation;
  for (const argument of invocation.arguments) {
    const { section, name, value } = argument;
    const supplied = callee === 'event' ? 'EXPORTING' : SUPPLIES[section];
    argument.formal = name
      ? signature.parameters.find((each) => each.name === name.upper && each.section === supplied)
      : unnamedParameter(signature);
    const type = argument.formal?.type ?? UNKNOWN;
    if (type.kind === 'unknown') walk.doubt(value.at, type);
    if (section === 'EXPORTING' || section === 'EXCEPTIONS' || section === 'TABLES')
      evaluate(walk, value, callee === 'function_module' ? UNKNOWN : type);
    else evaluateTarget(walk, value, section === 'CHANGING' ? undefined : type);
  }
  if (signature.open && invocation.arguments.length > 0) walk.doubt(invocation.at, signature.open);
  walk.visit({ kind: 'invocation', ...invocation });
}

export function constructorOf(symbol: ClassSymbol | Unknown): Signature {
  if (symbol.kind === 'unknown') return openSignature(symbol);
  const { classes, open } = lineage(symbol);
  for (const each of classes) {
    const method = each.members.get('CONSTRUCTOR');
    if (method?.kind === 'method') return method.signature();
    if (each.open) return openSignature(each.open);
  }
  return { parameters: [], raising: [], exceptions: [], open };
}

export function construct(walk: Walk, at: Span, symbol: ClassSymbol | Unknown, passed: Argument[]): void {
  const title = `the constructor${symbol.kind === 'unknown' ? '' : ` of ${symbol.name}`}`;
  invoke(walk, { at, title, callee: 'constructor', signature: constructorOf(symbol), arguments: passed });
}

function ownMethod(walk: Walk, callee: Expression & { kind: 'name' }): Method | Unknown {
  const { name } = callee;
  const owner = walk.scope.class;
  const member = owner && findMember(owner, name.upper);
  if (member?.kind === 'method' || member?.kind === 'unknown')
    return resolveMember(walk, owner ?? UNKNOWN, name, 'method');
  if (walk.scope.hidden && !walk.scope.routine && !owner) return UNKNOWN;
  const known = [...(owner ? memberNames(owner, 'method') : []), ...BUILT_IN_FUNCTIONS.keys()];
  const qualified = known.find((each) => each.endsWith(`~${name.upper}`));
  const advice =
    findVariable(walk, name.upper)?.kind === 'variable'
      ? ' It is a data object: a row is read with [ ], a part of a text with +offset(length).'
      : qualified
        ? ` Did you mean ${qualified.toLowerCase()}?`
        : didYouMean(name.upper, known);
  return walk.error(
    name,
    'unknown_method',
    `${quoted(name)} is neither a method${owner ? ` of ${owner.name}` : ''} nor a built-in function.${advice}`,
  );
}

export function resolveMethod(walk: Walk, callee: Expression): Method | Unknown {
  if (callee.kind === 'name') return ownMethod(walk, callee);
  if (callee.kind === 'static') return resolveMember(walk, resolveClass(walk, callee.base), callee.name, 'method');
  if (
    callee.kind === 'attribute' &&
    callee.base.kind === 'name' &&
    callee.base.name.upper === 'SUPER' &&
    walk.scope.class
  ) {
    const parent = walk.scope.class.parent?.resolve() ?? UNKNOWN;
    if (callee.name.upper !== 'CONSTRUCTOR') return resolveMember(walk, parent, callee.name, 'method');
    return {
      kind: 'method',
      name: 'CONSTRUCTOR',
      owner: walk.scope.class,
      visibility: 'public',
      signature: () => constructorOf(parent),
    };
  }
  const type = evaluate(walk, callee.kind === 'attribute' ? callee.base : callee);
  if (callee.kind === 'attribute') return resolveMember(walk, receiverOf(walk, callee), callee.name, 'method');
  return type.kind === 'unknown'
    ? UNKNOWN
    : walk.error(callee.at, 'unknown_method', `${quoted(callee.at)} is no method. Methods are called with -> or =>.`);
}

function builtInOf(walk: Walk, { callee, arguments: passed }: Call): BuiltInFunction | undefined {
  const name =
    callee.kind === 'name'
      ? callee.name.upper
      : callee.kind === 'component' &&
        callee.name.upper === 'SET' &&
        callee.base.kind === 'name' &&
        `${callee.base.name.upper}-SET`;
  const builtIn = name ? BUILT_IN_FUNCTIONS.get(name) : undefined;
  const member = builtIn && name && walk.scope.class && findMember(walk.scope.class, name);
  if (!builtIn || !member) return builtIn;
  // A method hides the function, and an unseen ancestor may have one.
  const fits =
    passed.length > 0 && passed.every((each) => (each.name ? builtIn.named.has(each.name.upper) : builtIn.unnamed));
  return member.kind === 'method' || (member.kind === 'unknown' && !fits) ? undefined : builtIn;
}

function builtInResult(walk: Walk, { result, named }: BuiltInFunction, passed: Argument[]): Type {
  for (const { name, value } of passed)
    evaluate(walk, value, name && named.get(name.upper) === 'number' && result !== 'calculation' ? INTEGER : UNKNOWN);
  if (typeof result !== 'string') return result;
  if (result === 'predicate') return FLAG;
  const operands = passed.filter(({ name }) => name?.upper !== 'EXP').map(({ value }) => typeOf(value));
  const [only] = operands;
  if (result === 'float') return calculationType([...operands, elementary('f')]);
  // Alone, such a function has the type of its argument.
  return operands.length === 1 && only?.kind === 'elementary' && only.base === 'p'
    ? elementary('p', Number.NaN)
    : calculationType(operands);
}

export function evaluateCall(walk: Walk, node: Call, position: Call['position']): Type {
  const { callee } = node;
  node.position = position;
  node.builtIn = builtInOf(walk, node);
  if (node.builtIn) node.type = builtInResult(walk, node.builtIn, node.arguments);
  else {
    const method = resolveMethod(walk, callee);
    const signature = method.kind === 'unknown' ? openSignature(method) : method.signature();
    const at = 'name' in callee && callee.kind !== 'dynamic' ? callee.name : callee.at;
    node.method = method.kind === 'unknown' ? undefined : method;
    invoke(walk, { at, title: `method ${quoted(at)}`, callee: 'method', signature, arguments: node.arguments });
    node.type = signature.parameters.find(({ section }) => section === 'RETURNING')?.type ?? signature.open ?? UNKNOWN;
  }
  walk.visit(node);
  return node.type;
}
