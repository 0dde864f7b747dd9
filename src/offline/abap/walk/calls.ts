// Calls of methods and constructors.

import { GENERAL } from '../../diagnostics/explanations.js';
import { BUILT_IN_FUNCTIONS, FOREIGN_FUNCTIONS } from '../../model/built-in-functions.js';
import { findMember, lineage, memberNames } from '../../model/hierarchy.js';
import {
  type ClassSymbol,
  type Method,
  mayBeAdded,
  openSignature,
  type Parameter,
  resultOf,
  type Signature,
} from '../../model/symbols.js';
import { completionOf } from '../../model/types/inference.js';
import { gapIn, type Type, UNKNOWN, UNSTATED, type Unknown } from '../../model/types/type.js';
import { didYouMean } from '../../parsing/text.js';
import { quoted, type Span, type Token } from '../../parsing/token.js';
import type { Argument, Call, Expression, Invocation, Section } from '../syntax/nodes.js';
import { evaluateTarget } from './assignments.js';
import { builtInOf, builtInResult } from './built-in-calls.js';
import { WALK } from './explanations.js';
import { findVariable, memberHint, resolveClass, resolveMember } from './names.js';
import { asHeader, evaluate, receiverOf } from './operands.js';
import type { Walk } from './walk.js';

/** The section of the signature that each section of a call supplies. */
const SUPPLIES: Record<Section, Parameter['section'] | undefined> = {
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

function doubtArgument(walk: Walk, { name, section, value }: Argument, signature: Signature, open: Unknown): void {
  const known = signature.parameters.map((each) => each.name);
  if (!open.gap) walk.doubt(value.at, open);
  else if (name && section !== 'EXCEPTIONS') walk.diagnostics.lacking(name, [open], known, GENERAL.unknown_parameter);
}

export function invoke(walk: Walk, invocation: Omit<Invocation, 'kind'>): void {
  const { signature, callee } = invocation;
  for (const argument of invocation.arguments) {
    const { section, name, value } = argument;
    const supplied = callee === 'event' ? 'EXPORTING' : SUPPLIES[section];
    argument.formal = name
      ? signature.parameters.find((each) => each.name === name.upper && each.section === supplied)
      : unnamedParameter(signature);
    if (signature.enhanced && !argument.formal && name && supplied && mayBeAdded(name.upper)) {
      doubtArgument(walk, argument, signature, signature.enhanced);
      argument.formal = { name: name.upper, section: supplied, type: UNKNOWN, byValue: false, optional: true };
    }
    const type = argument.formal?.type ?? UNKNOWN;
    if (type.kind === 'unknown') walk.doubt(value.at, type);
    if (signature.open && !argument.formal) doubtArgument(walk, argument, signature, signature.open);
    if (section === 'EXPORTING' || section === 'EXCEPTIONS' || section === 'TABLES')
      evaluate(walk, value, callee === 'function_module' ? UNKNOWN : type);
    else evaluateTarget(walk, value, section === 'CHANGING' ? undefined : (completionOf(type) ?? type));
    if (callee !== 'function_module') asHeader(value);
  }
  walk.visit({ kind: 'invocation', ...invocation });
}

export function constructorOf(symbol: ClassSymbol | Unknown): Signature {
  if (symbol.kind === 'unknown') return openSignature(symbol);
  const { classes, open } = lineage(symbol);
  for (const each of classes) {
    const method = each.members.get('CONSTRUCTOR');
    if (method?.kind === 'method') return method.signature();
    if (each.open?.gap) return openSignature(gapIn(each.name, 'class', `${each.name}=>CONSTRUCTOR parameter `));
    if (each.open) return openSignature(each.open);
  }
  return { parameters: [], raising: [], exceptions: [], open };
}

export function construct(walk: Walk, at: Span, symbol: ClassSymbol | Unknown, passed: Argument[]): void {
  const title = `the constructor${symbol.kind === 'unknown' ? '' : ` of ${symbol.name}`}`;
  invoke(walk, { at, title, callee: 'constructor', signature: constructorOf(symbol), arguments: passed });
}

function adviceOnCall(walk: Walk, name: string, owner: ClassSymbol | undefined): string {
  if (findVariable(walk, name)?.kind === 'variable')
    return ' It is a data object: a row is read with [ ], a part of a text with +offset(length).';
  const meant = FOREIGN_FUNCTIONS.get(name);
  if (meant) return ` ABAP has ${meant}.`;
  const methods = owner ? memberNames(owner, 'method') : [];
  return didYouMean(name, [...methods, ...BUILT_IN_FUNCTIONS.keys()]) || memberHint(name, methods);
}

function ownMethod(walk: Walk, name: Token): Method | Unknown {
  const { class: owner, hidden, routine } = walk.scope;
  const member = owner && findMember(owner, name.upper);
  if (owner && (member?.kind === 'method' || member?.kind === 'unknown'))
    return resolveMember(walk, owner, name, 'method');
  if (hidden && !owner && (!routine || routine.kind === 'method')) return UNKNOWN;
  const text = `${quoted(name)} is neither a method${owner ? ` of ${owner.name}` : ''} nor a built-in function.`;
  return walk.error(name, WALK.unknown_method, text + adviceOnCall(walk, name.upper, owner));
}

function inheritedMethod(walk: Walk, owner: ClassSymbol, name: Token): Method | Unknown {
  const parent = owner.parent?.resolve() ?? UNKNOWN;
  if (name.upper !== 'CONSTRUCTOR') return resolveMember(walk, parent, name, 'method');
  return { kind: 'method', name: name.upper, owner, visibility: 'public', signature: () => constructorOf(parent) };
}

export function isSuper(path: Expression): boolean {
  return path.kind === 'attribute' && path.base.kind === 'name' && path.base.name.upper === 'SUPER';
}

export function resolveMethod(walk: Walk, callee: Expression): Method | Unknown {
  const owner = walk.scope.class;
  if (callee.kind === 'name') return ownMethod(walk, callee.name);
  if (callee.kind === 'static') return resolveMember(walk, resolveClass(walk, callee.base), callee.name, 'method');
  if (callee.kind === 'attribute') {
    const { base, name } = callee;
    if (owner && isSuper(callee)) return inheritedMethod(walk, owner, name);
    evaluate(walk, base);
    return resolveMember(walk, receiverOf(walk, callee), name, 'method');
  }
  if (evaluate(walk, callee).kind === 'unknown') return UNKNOWN;
  return walk.error(
    callee.at,
    WALK.unknown_method,
    `${quoted(callee.at)} is no method. Methods are called with -> or =>.`,
  );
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
    const unlisted = signature.open?.gap ? UNSTATED : signature.open;
    node.type = resultOf(signature)?.type ?? unlisted ?? UNKNOWN;
  }
  walk.visit(node);
  const { routine } = walk.scope;
  if (routine && isSuper(callee)) routine.hasConstructedParent = true;
  return node.type;
}
