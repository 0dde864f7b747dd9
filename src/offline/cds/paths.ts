// Follows a path from association to association, and checks the parameters that are passed on the way.

import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { GENERAL } from '../diagnostics/explanations.js';
import type { Association, Entity } from '../model/entity.js';
import { clash, familyOf, isOneOf } from '../model/sql/types.js';
import { type Type, UNKNOWN, type Unknown } from '../model/types/type.js';
import { didYouMean } from '../parsing/text.js';
import type { Token } from '../parsing/token.js';
import type { Globals } from '../workspace/globals.js';
import { CDS } from './explanations.js';
import { entityNamed, findMember, lacking } from './names.js';
import { checkUnique, namesIn } from './rules/names.js';
import type { Expression, Source, Step } from './syntax/tree.js';

interface Route {
  /** The source at which the path starts. */
  source?: Source;
  /** The first step that can find several rows. */
  toMany?: Step;
  /** The associations that the path joins. */
  joins: Association[];
}

export type Meaning = Route &
  (
    | { kind: 'element'; name: string; type: Type; virtual?: boolean }
    | { kind: 'association'; association: Association }
    | { kind: 'unknown'; type: Unknown }
  );

/** In a filter, names are those of the association's target. */
export interface Filtered {
  name: string;
  target: Entity | Unknown;
}

export interface Resolver {
  globals: Globals;
  diagnostics?: Diagnostics;
  /** Resolves every name in the expression. */
  visit(expression: Expression | undefined, filtered?: Filtered): void;
  typeOf(expression: Expression): Type;
}

export function unknown(type = UNKNOWN): Meaning {
  return { kind: 'unknown', type, joins: [] };
}

export function memberOf(entity: Entity | Unknown, token: Token, { diagnostics }: Resolver, source?: Source): Meaning {
  const found = entity.kind === 'unknown' ? undefined : findMember(entity, token.upper);
  if (found && entity.kind !== 'unknown') diagnostics?.refer(token, { ...found, kind: 'field', owner: entity.name });
  if (found && 'role' in found) return { kind: 'association', association: found, source, joins: [] };
  if (found) return { kind: 'element', ...found, source, joins: [] };
  // On the database a view has a client column that it does not list.
  const mayBeClient = token.upper === 'MANDT' && /^(view|view_entity|projection)$/.test(entity.kind);
  return { ...unknown(mayBeClient ? UNKNOWN : lacking(token, [entity], diagnostics)), source };
}

/** A target that does not exist is an error only where the association is defined. */
export function targetOf({ target, unseen }: Association, { name }: Step, { globals }: Resolver): Entity | Unknown {
  return target ? entityNamed(target, name, globals) : (unseen ?? UNKNOWN);
}

export function checkArguments(
  { name, arguments: passed = [] }: Step,
  entity: Entity | Unknown,
  resolver: Resolver,
): void {
  const { diagnostics } = resolver;
  if (!diagnostics) return;
  checkUnique(namesIn(passed), 'parameter', diagnostics);
  for (const { value } of passed) {
    resolver.visit(value);
    if (!/^(literal|parameter|session)$/.test(value.kind))
      diagnostics.error(
        value.at,
        CDS.expression_place,
        'A parameter is passed a literal, a parameter or a session variable.',
      );
  }
  if (entity.kind === 'unknown' || entity.kind === 'other') return;
  const declared = entity.parameters.map((each) => each.name);
  const given = passed.map((each) => each.name);
  for (const { name: formal, value } of passed) {
    const [wanted, type] = [
      entity.parameters.find((each) => each.name === formal.upper)?.type ?? UNKNOWN,
      resolver.typeOf(value),
    ];
    if ((value.kind !== 'literal' || (isOneOf(wanted, 'number') && isOneOf(type, 'CHAR'))) && clash(wanted, type))
      diagnostics.error(
        value.at,
        CDS.not_comparable,
        `The parameter ${formal.text} is ${familyOf(wanted)}, but this is ${familyOf(type)}.`,
      );
  }
  const strangers = given.filter(({ upper }) => !declared.includes(upper));
  for (const token of strangers) {
    const hint = didYouMean(token.upper, declared);
    diagnostics.error(token, GENERAL.unknown_parameter, `${name.text} has no parameter "${token.text}".${hint}`);
  }
  const absent = entity.parameters.find((each) => !given.some(({ upper }) => upper === each.name));
  if (!absent || strangers.length > 0) return;
  const call = `${name.text}( ${absent.name.toLowerCase()} : … )`;
  diagnostics.error(name, CDS.parameter_missing, `${name.text} needs a value for its parameter: ${call}.`);
}

/** `start` is the meaning of the first step. */
export function follow(start: Meaning, steps: Step[], resolver: Resolver): Meaning {
  const { diagnostics } = resolver;
  let meaning = start;
  for (const [index, step] of steps.entries()) {
    const [{ name, filter }, next] = [step, steps[index + 1]];
    if (!next && !filter) break;
    if (meaning.kind === 'element' && meaning.type.kind !== 'unknown')
      diagnostics?.error(
        name,
        CDS.not_an_association,
        `"${name.text}" is an element, so no path or filter can follow.`,
      );
    if (meaning.kind !== 'association') return unknown(meaning.type.kind === 'unknown' ? meaning.type : UNKNOWN);
    const association = { ...meaning.association, toMany: filter?.toMany ?? meaning.association.toMany };
    if (diagnostics && filter)
      resolver.visit(filter.condition, { name: name.upper, target: targetOf(association, step, resolver) });
    if (!next) return { ...meaning, association };
    const target = targetOf(association, step, resolver);
    if (step.arguments) checkArguments(step, target, resolver);
    meaning = {
      ...memberOf(target, next.name, resolver, meaning.source),
      toMany: meaning.toMany ?? (association.toMany ? step : undefined),
      joins: [...meaning.joins, association],
    };
  }
  return meaning;
}
