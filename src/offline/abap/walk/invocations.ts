// The statements that call something, and those that receive an object.

import { lineage } from '../../model/hierarchy.js';
import { type ClassSymbol, type Method, openSignature, type Signature } from '../../model/symbols.js';
import { type Type, UNKNOWN, type Unknown } from '../../model/types/type.js';
import { didYouMean } from '../../parsing/text.js';
import { quoted, type Token } from '../../parsing/token.js';
import { type Argument, type Expression, type Section, typeOf } from '../syntax/nodes.js';
import type { Instruction } from '../syntax/statements.js';
import { receive } from './assignments.js';
import { construct, evaluateCall, invoke, resolveMethod } from './calls.js';
import { WALK } from './explanations.js';
import { referenceTo, resolveClass, resolveMember } from './names.js';
import { asHeader, evaluate } from './operands.js';
import { noteUse } from './standard-uses.js';
import type { Walk } from './walk.js';

function argumentsOf(statement: Instruction): Argument[] {
  return statement.find('arguments')?.arguments ?? [];
}

/** The class of an operand that is resolved already. */
export function classIn(walk: Walk, node: Expression | undefined): ClassSymbol | Unknown {
  const type = typeOf(node);
  return type.kind === 'object_reference' && type.name !== 'OBJECT' ? walk.classOf(type) : UNKNOWN;
}

export function callMethod(walk: Walk, statement: Instruction): void {
  const callee = statement.operand('callee');
  if (!callee) return;
  const passed = argumentsOf(statement);
  const isDynamic = statement.kind === 'CallBadi' || statement.find('list') !== undefined;
  if (isDynamic) {
    if ('base' in callee && callee.base && callee.kind === 'attribute') evaluate(walk, callee.base);
    invoke(walk, {
      at: callee.at,
      title: 'the method',
      callee: 'method',
      signature: openSignature(UNKNOWN),
      arguments: passed,
    });
  } else
    evaluateCall(
      walk,
      callee.kind === 'call' ? callee : { kind: 'call', at: callee.at, callee, arguments: passed },
      'statement',
    );
}

export function callFunction(walk: Walk, statement: Instruction): void {
  const [operand, handler] = [statement.operand('name'), statement.operand('handler')];
  if (handler) resolveMethod(walk, handler);
  perform(walk, statement);
  const isLocal =
    statement.kind === 'CallFunction' &&
    !statement.captures.some(({ role }) => /^(DESTINATION|STARTING|CUSTOMER|IN REMOTE|IN BACKGROUND)/.test(role));
  const name = operand?.kind === 'literal' && isLocal ? operand.value.trim().toUpperCase() : undefined;
  const at = operand?.at ?? statement.at;
  const known = name ? walk.globals.functionModule(name) : undefined;
  if (name) noteUse(walk, at, name, 'function_module');
  if (name && !known) walk.diagnostics.unseenObject(at, name, 'function_module');
  const signature = (!statement.find('list') && known) || openSignature(UNKNOWN);
  invoke(walk, {
    at,
    title: `function module ${name}`,
    callee: 'function_module',
    signature,
    arguments: argumentsOf(statement),
  });
}

/** The actual parameters go to the formal ones by position, the tables apart from the others. */
function passByPosition(statement: Instruction, { parameters }: Signature): Argument[] {
  const pass = (role: string, section: Section): Argument[] => {
    const formals = parameters.filter((each) => (each.section === 'TABLES') === (section === 'TABLES'));
    return statement
      .all(role)
      .flatMap(({ expression: value }, index) => (value ? { section, value, formal: formals[index] } : []));
  };
  return [...pass('table', 'TABLES'), ...pass('actual', 'CHANGING')];
}

function callSubroutine(walk: Walk, statement: Instruction, name: Token): void {
  const signature = walk.forms.get(name.upper);
  if (signature) {
    // A callback gets its argument from the system.
    if (statement.kind !== 'Perform') return;
    const passed = passByPosition(statement, signature);
    // A subroutine that wants a table gets the body.
    for (const { section, value, formal } of passed)
      if (section !== 'TABLES' && formal?.type.kind !== 'table') asHeader(value);
    const title = `subroutine ${quoted(name)}`;
    walk.visit({ kind: 'invocation', at: name, title, callee: 'form', signature, arguments: passed });
  } else if (walk.top.hidden || walk.blocks.isUnreliable) walk.diagnostics.doubt(name, { name: name.upper });
  else {
    const hint = didYouMean(name.upper, walk.forms.keys());
    walk.error(name, WALK.unknown_subroutine, `The subroutine ${quoted(name)} is not defined.${hint}`);
  }
}

export function perform(walk: Walk, statement: Instruction): void {
  const isExternal = statement.captures.some(({ role }) => /^(IN PROGRAM|IF FOUND)$/.test(role));
  for (const { token: name } of isExternal ? [] : [...statement.all('form'), ...statement.all('listed')])
    if (name && !name.upper.startsWith('%_')) walk.atEnd(() => callSubroutine(walk, statement, name));
}

export function createObject(walk: Walk, statement: Instruction): void {
  const named = statement.operand('class') ?? statement.operand('reference');
  const isDynamic = statement.find('name') ?? statement.find('list');
  construct(walk, named?.at ?? statement.at, isDynamic ? UNKNOWN : classIn(walk, named), argumentsOf(statement));
}

export function raiseException(walk: Walk, statement: Instruction): void {
  const name = statement.operand('class');
  if (name) construct(walk, name.at, classIn(walk, name), argumentsOf(statement));
}

function eventOf(walk: Walk, path: Expression): Method | Unknown {
  if (path.kind === 'static') return resolveMember(walk, resolveClass(walk, path.base), path.name, 'event');
  return path.kind === 'name' ? resolveMember(walk, walk.scope.class ?? UNKNOWN, path.name, 'event') : UNKNOWN;
}

export function raiseEvent(walk: Walk, statement: Instruction): void {
  const name = statement.operand('event');
  if (!name) return;
  const event = eventOf(walk, name);
  if (event.kind !== 'unknown' && !event.isStatic && walk.scope.routine?.method?.isStatic)
    walk.error(
      name.at,
      WALK.instance_member_in_static_context,
      'A static method can only raise one of the CLASS-EVENTS.',
    );
  const signature = event.kind === 'unknown' ? openSignature(event) : event.signature();
  const title = `event ${quoted(name.at)}`;
  invoke(walk, { at: name.at, title, callee: 'event', signature, arguments: argumentsOf(statement) });
}

export function setHandler(walk: Walk, statement: Instruction): void {
  for (const { at, expression } of statement.all('handler')) {
    const method = expression && resolveMethod(walk, expression);
    if (method?.kind === 'method' && !method.isHandler && !method.isRedefinition && !method.signature().open)
      walk.error(at, WALK.not_a_handler, `${quoted(at)} handles no event. Declare it with FOR EVENT … OF ….`);
  }
}

/** The nearest class that all of these inherit from. */
function commonType(walk: Walk, names: Expression[], isInline: boolean): Type {
  if (names.length === 1) return typeOf(names[0]);
  const lines = names
    .map((name) => classIn(walk, name))
    .map((symbol) => (symbol.kind === 'unknown' ? [] : lineage(symbol).classes.map(({ name }) => name)));
  const common = lines[0]?.find((name) => lines.every((line) => line.includes(name)));
  // A new variable for classes that share only their category takes any exception later on.
  if (isInline && /^CX_(STATIC|DYNAMIC|NO)_CHECK$/.test(common ?? '')) return referenceTo(walk, 'CX_ROOT');
  return common ? referenceTo(walk, common) : UNKNOWN;
}

export function catchInto(walk: Walk, statement: Instruction): void {
  const result = statement.operand('result');
  if (!result) return;
  const names = statement.all('class').flatMap(({ expression }) => expression ?? []);
  const type =
    statement.kind === 'Cleanup' ? referenceTo(walk, 'CX_ROOT') : commonType(walk, names, result.kind === 'inline');
  receive(walk, result, type, statement.kind === 'WhenType' ? 'the object' : 'the exception');
}
