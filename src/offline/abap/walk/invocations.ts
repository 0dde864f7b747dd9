// The statements that call something, and those that receive an object.
import { didYouMean } from '../../diagnostics/findings.js';
import { quoted } from '../../parsing/token.js';
import { functionModule } from '../model/function-modules.js';
import { lineage } from '../model/hierarchy.js';
import { type ClassSymbol, openSignature } from '../model/symbols.js';
import { type Argument, type Expression, typeOf } from '../syntax/nodes.js';
import type { Instruction } from '../syntax/statements.js';
import { type Type, UNKNOWN, type Unknown, unseen } from '../types/type.js';
import { receive } from './assignments.js';
import { construct, evaluateCall, invoke, resolveMethod } from './calls.js';
import { referenceTo, resolveClass, resolveMember } from './names.js';
import { evaluate } from './operands.js';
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
  const operand = statement.operand('name');
  const isLocal =
    statement.kind === 'CallFunction' &&
    !statement.captures.some(({ role }) => /^(DESTINATION|STARTING|CUSTOMER|IN REMOTE|IN BACKGROUND)/.test(role));
  const name = operand?.kind === 'literal' && isLocal ? operand.value.trim().toUpperCase() : undefined;
  const at = operand?.at ?? statement.at;
  const known = name ? walk.globals.get(functionModule, name) : undefined;
  if (name && !known) walk.doubt(at, unseen(name, 'function_module'));
  const signature = (!statement.find('list') && known) || openSignature(UNKNOWN);
  invoke(walk, {
    at,
    title: `function module ${name}`,
    callee: 'function_module',
    signature,
    arguments: argumentsOf(statement),
  });
}

export function perform(walk: Walk, statement: Instruction): void {
  const name = statement.token('form');
  const isExternal = statement.captures.some(
    ({ role }) => role === 'IN PROGRAM' || role === 'IF FOUND' || role === 'OF',
  );
  if (!name || isExternal || /^%_|\(/.test(name.upper)) return;
  const passed = statement.captures.flatMap(({ role, expression }): Argument[] =>
    expression && (role === 'table' || role === 'actual')
      ? [{ section: role === 'table' ? 'TABLES' : 'CHANGING', value: expression }]
      : [],
  );
  walk.atEnd(() => {
    const signature = walk.forms.get(name.upper);
    if (signature)
      walk.visit({
        kind: 'invocation',
        at: name,
        title: `subroutine ${quoted(name)}`,
        callee: 'form',
        signature,
        arguments: passed,
      });
    else if (walk.top.hidden || walk.blocks.isUnreliable) walk.diagnostics.doubt(name, { name: name.upper });
    else
      walk.error(
        name,
        'unknown_subroutine',
        `The subroutine ${quoted(name)} is not defined.${didYouMean(name.upper, walk.forms.keys())}`,
      );
  });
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

export function raiseEvent(walk: Walk, statement: Instruction): void {
  const name = statement.operand('event');
  if (!name) return;
  const owner = name.kind === 'static' ? resolveClass(walk, name.base) : (walk.scope.class ?? UNKNOWN);
  const event =
    name.kind === 'name' || name.kind === 'static' ? resolveMember(walk, owner, name.name, 'event') : UNKNOWN;
  const signature = event.kind === 'unknown' ? openSignature(event) : event.signature();
  invoke(walk, {
    at: name.at,
    title: `event ${quoted(name.at)}`,
    callee: 'event',
    signature,
    arguments: argumentsOf(statement),
  });
}

export function setHandler(walk: Walk, statement: Instruction): void {
  for (const { expression } of statement.all('handler')) if (expression) resolveMethod(walk, expression);
}

/** The nearest class that all of these inherit from. */
function commonType(walk: Walk, names: Expression[]): Type {
  const lines = names
    .map((name) => classIn(walk, name))
    .map((symbol) => (symbol.kind === 'unknown' ? [] : lineage(symbol).classes.map(({ name }) => name)));
  const common = names.length > 1 && lines[0]?.find((name) => lines.every((line) => line.includes(name)));
  return common ? referenceTo(walk, common) : names.length === 1 ? typeOf(names[0]) : UNKNOWN;
}

export function catchInto(walk: Walk, statement: Instruction): void {
  const result = statement.operand('result');
  const names = statement.all('class').flatMap(({ expression }) => expression ?? []);
  const type =
    statement.kind === 'Cleanup'
      ? result?.kind === 'inline'
        ? referenceTo(walk, 'CX_ROOT')
        : UNKNOWN
      : commonType(walk, names);
  if (result) receive(walk, result, type, statement.kind === 'WhenType' ? 'the object' : 'the exception');
}
