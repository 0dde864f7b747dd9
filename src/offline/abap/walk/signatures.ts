// The parameters and exceptions that a procedure declares.

import { GENERAL } from '../../diagnostics/explanations.js';
import { Scope } from '../../model/scope.js';
import { type Method, openSignature, type Parameter, type Signature } from '../../model/symbols.js';
import { isGeneric } from '../../model/types/families.js';
import { ANY, type Table, type Type, UNKNOWN, type Unknown } from '../../model/types/type.js';
import { choiceAmong } from '../../parsing/text.js';
import type { Token } from '../../parsing/token.js';
import { handlerSignature } from '../eml/handlers.js';
import type { ParameterSpec, Procedure } from '../syntax/signatures.js';
import { classReference } from './classes.js';
import { resolveClass, resolveMember } from './names.js';
import { evaluate } from './operands.js';
import { specType } from './type-specs.js';
import type { Walk } from './walk.js';

/** Behind TABLES, LIKE and STRUCTURE name the row and TYPE mostly the table. */
function tablesType(stated: Type, isCast = false): Table {
  const table: Table = { kind: 'table', category: 'standard', key: 'unknown', secondaryKeys: 'unknown' };
  return stated.kind === 'table' && !isCast
    ? { ...table, ...stated, row: stated.row ?? UNKNOWN, hasHeaderLine: true }
    : { ...table, row: stated, hasHeaderLine: true };
}

function parameterType(walk: Walk, { section, spec, isCast }: ParameterSpec, { kind }: Procedure): Type {
  const stated = spec && specType(walk, spec);
  if (section === 'TABLES') return tablesType(stated ?? (kind === 'Form' ? ANY : UNKNOWN), isCast);
  return stated ?? (walk.isInClass || kind === 'Form' ? ANY : UNKNOWN);
}

function eventParameterType(walk: Walk, event: Method, name: Token): Type {
  const { parameters, open } = event.signature();
  const type = parameters.find((each) => each.name === name.upper)?.type;
  if (type) return type;
  const names = parameters.map((each) => each.name);
  if (open) return walk.diagnostics.lacking(name, [open], names, GENERAL.unknown_parameter);
  const hint = choiceAmong(name.upper, names);
  const text = `The event ${event.name.toLowerCase()} has no parameter "${name.text}".${hint}`;
  return walk.error(name, GENERAL.unknown_parameter, text);
}

/** A handler's parameters have the types that the event gives them. */
function handlerType(walk: Walk, event: Method | Unknown, sender: Type, { name }: ParameterSpec): Type {
  if (name.upper === 'SENDER') return sender;
  return event.kind === 'unknown' ? event : eventParameterType(walk, event, name);
}

function declareParameter(walk: Walk, node: ParameterSpec, stated: Type): Parameter {
  const { name, section, byValue, optional, fallback, isCast, spec } = node;
  node.type = stated;
  if (fallback) evaluate(walk, fallback, stated);
  // A rule reports a generic result.
  const type = section === 'RETURNING' && isGeneric(stated) ? UNKNOWN : stated;
  // A later parameter can be LIKE this one.
  if (walk.isInClass || spec?.kind !== 'named' || !spec.like)
    walk.scope.variables.set(name.upper, { kind: 'variable', name: name.upper, role: 'parameter', type });
  return {
    name: name.upper,
    at: name,
    section,
    type,
    byValue,
    optional,
    isCast,
    isUntyped: !spec,
    hasDefault: fallback !== undefined,
  };
}

export function signatureOf(walk: Walk, node: Procedure): Signature {
  if (node.handler) return handlerSignature(walk, node.handler);
  if (node.implements) return openSignature(UNKNOWN);
  const event = node.event && resolveMember(walk, resolveClass(walk, node.event.owner), node.event.name, 'event');
  const sender = node.event?.owner.type ?? UNKNOWN;
  const typeOf = (spec: ParameterSpec): Type =>
    event ? handlerType(walk, event, sender, spec) : parameterType(walk, spec, node);
  return {
    parameters: walk.within(new Scope(walk.scope), () =>
      node.parameters.map((spec) => declareParameter(walk, spec, typeOf(spec))),
    ),
    preferred: node.preferred?.upper,
    raising: node.raising.map((name) => classReference(walk, name)),
    event: event?.kind === 'event' ? { isStatic: event.isStatic === true, sender } : undefined,
    exceptions: node.exceptions.map(({ upper }) => upper),
  };
}
