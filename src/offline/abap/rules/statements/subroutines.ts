// The parameters of FORM and PERFORM, and the arguments of CALL FUNCTION.

import { findMember } from '../../../model/hierarchy.js';
import { isCharacterLike, isFlatText, isReference, isTable } from '../../../model/types/families.js';
import { isSortedOrHashed } from '../../../model/types/keys.js';
import type { Type } from '../../../model/types/type.js';
import { quoted, type Span } from '../../../parsing/token.js';
import { type Argument, type Expression, hasTableExpression, isDataObject, typeOf } from '../../syntax/nodes.js';
import type { ParameterSpec } from '../../syntax/signatures.js';
import type { Instruction, Statement } from '../../syntax/statements.js';
import type { Walk } from '../../walk/walk.js';
import { isConstant, isSelf } from '../operands.js';
import { defineRule } from '../rule.js';
import { described } from '../wording.js';
import { among } from './additions.js';

const ORDER = ['TABLES', 'USING', 'CHANGING'];

function isKeyed(type: Type | undefined): boolean {
  return type?.kind === 'table' && isSortedOrHashed(type);
}

function faultOfParameter({ section, byValue, type, spec, isCast }: ParameterSpec): string | undefined {
  if (section !== 'TABLES')
    return isCast && type && /^(elementary|\w+_reference)$/.test(type.kind)
      ? 'STRUCTURE names a structure. Write TYPE or LIKE.'
      : undefined;
  const named = spec?.kind === 'named' ? spec : undefined;
  if (named?.prefix === 'REF TO') return 'A TABLES parameter is no reference.';
  if (named && !named.like && type?.kind === 'table' && isTable(typeOf(named.name)) === false)
    return 'Behind TABLES, TYPE names a table type.';
  if (byValue) return 'A TABLES parameter cannot be passed by value.';
  return isKeyed(type) ? 'A TABLES parameter is a standard table.' : undefined;
}

export const subroutineParameters = defineRule({
  name: 'subroutine_parameters',
  summary: 'FORM and PERFORM list TABLES, then USING, then CHANGING, and TABLES holds standard tables by reference.',
  wrong: 'FORM add CHANGING total TYPE i USING step TYPE i.\nENDFORM.',
  right: 'FORM add USING step TYPE i CHANGING total TYPE i.\nENDFORM.',
  on: ['Form', 'Perform'],
  check(node, { report }) {
    const sections: [string, Span][] =
      'parameters' in node
        ? node.parameters.map(({ section, name }) => [section, name])
        : among(node, ORDER).map(({ role, at }) => [role, at]);
    const late = sections.find(
      ([section], index) => ORDER.indexOf(section) < ORDER.indexOf(sections[index - 1]?.[0] ?? ''),
    );
    for (const { at, expression } of 'captures' in node ? node.all('table') : [])
      if (
        isKeyed(typeOf(expression)) ||
        (node.kind === 'Perform' && node.find('IN PROGRAM') && isTable(typeOf(expression)) === false)
      )
        report(at, `TABLES takes a standard table, and ${quoted(at)} is none.`);
    if (late) report(late[1], `${late[0]} stands too late. The order is TABLES, USING, CHANGING.`);
    for (const parameter of 'parameters' in node ? node.parameters : []) {
      const fault = faultOfParameter(parameter);
      if (fault) report(parameter.name, fault);
    }
  },
});

function faultOfArgument({ section, value }: Argument): string | undefined {
  if (section === 'EXCEPTIONS') {
    return isConstant(value) === false ? 'The code of an exception is a number or a constant.' : undefined;
  }
  if (section !== 'EXPORTING' && (hasTableExpression(value) || (section === 'TABLES' && !isDataObject(value))))
    return `Behind ${section}, CALL FUNCTION takes only variables, not ${quoted(value.at)}.`;
  return undefined;
}

/** SAP finds these when the call runs. */
function riskOf(node: Instruction, { section, value }: Argument): string | undefined {
  const type = typeOf(value);
  if (section === 'TABLES' && (isKeyed(type) || isTable(type) === false))
    return `TABLES takes a standard table, and ${quoted(value.at)} is none.`;
  const isRemote = node.find('DESTINATION') ?? node.find('STARTING NEW TASK');
  return isRemote && isReference(type) ? 'A remote call cannot pass a reference.' : undefined;
}

function takesTask(handler: Expression, walk: Walk): boolean {
  const isOwn = handler.kind === 'name' || (handler.kind === 'attribute' && isSelf(handler.base));
  const method = isOwn && walk.scope.class && findMember(walk.scope.class, handler.name.upper);
  const signature = method && method.kind === 'method' ? method.signature() : undefined;
  if (!signature || signature.open) return true;
  const task = signature.parameters.find(({ name }) => name === 'P_TASK');
  const needsMore = signature.parameters.some(
    (each) => each !== task && each.section === 'IMPORTING' && !each.optional,
  );
  return task !== undefined && isCharacterLike(task.type) !== false && !needsMore;
}

export const moduleArguments = defineRule({
  name: 'function_module_argument',
  summary:
    'CALL FUNCTION writes only to variables, takes standard tables behind TABLES, and passes no reference remotely.',
  given: 'DATA days TYPE TABLE OF d.',
  wrong: "CALL FUNCTION 'Z_TODAY' IMPORTING day = days[ 1 ].",
  right: "DATA day TYPE d.\nCALL FUNCTION 'Z_TODAY' IMPORTING day = day.",
  on: ['CallFunction', 'Receive'],
  check(node, { walk, report, warn }) {
    const callback = node.token('form');
    if (callback)
      walk.atEnd(() => {
        const signature = walk.forms.get(callback.upper);
        if (!signature || signature.open) return;
        const { parameters } = signature;
        if (parameters.length !== 1 || isCharacterLike(typeOf(parameters[0])) === false)
          report(callback, `${quoted(callback)} needs one character-like USING parameter for the name of the task.`);
      });
    const handler = node.operand('handler');
    if (handler && !takesTask(handler, walk))
      report(
        handler.at,
        `${quoted(handler.at)} needs IMPORTING p_task TYPE clike for the name of the task, and nothing else.`,
      );
    for (const text of (node as Statement).asides ?? [])
      if (isFlatText(typeOf(text)) === false)
        report(text.at, `The MESSAGE of an exception needs a flat character-like field, not ${described(text)}.`);
    for (const argument of node.find('arguments')?.arguments ?? []) {
      const fault = faultOfArgument(argument);
      const text = fault ?? riskOf(node, argument);
      if (text) (fault ? report : warn)(argument.value.at, text);
    }
  },
});

export const remoteParameters = defineRule({
  name: 'remote_parameter',
  summary: 'A remote-enabled function module passes its parameters by value, and none of them is a reference.',
  wrong: 'FUNCTION z_read IMPORTING VALUE(key) TYPE REF TO data.\nENDFUNCTION.',
  right: 'FUNCTION z_read IMPORTING VALUE(key) TYPE string.\nENDFUNCTION.',
  setting: {
    file: 'zexample.fugr.z_read.abap',
    others: {
      'zexample.fugr.xml':
        '<abapGit><asx:abap xmlns:asx="http://www.sap.com/abapxml"><asx:values><FUNCTIONS><item><FUNCNAME>Z_READ</FUNCNAME><REMOTE_CALL>R</REMOTE_CALL></item></FUNCTIONS></asx:values></asx:abap></abapGit>',
    },
  },
  on: ['Function'],
  check(node, { walk, report }) {
    const signature = walk.unit.storedSignature?.(node.name.upper);
    for (const { name, section, byValue, type } of signature?.isRemote ? signature.parameters : []) {
      const at = node.parameters.find((each) => each.name.upper === name)?.name ?? node.name;
      const subject = `The parameter "${name.toLowerCase()}" of a remote-enabled function module`;
      if (isReference(type)) report(at, `${subject} cannot be a reference.`);
      else if (!byValue && section !== 'TABLES') report(at, `${subject} must be passed by value.`);
    }
  },
});
