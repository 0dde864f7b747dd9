// The signature of a handler, which the behavior definition gives.

import { isSeen } from '../../behavior/behavior.js';
import type { Parameter, Signature } from '../../model/symbols.js';
import { FLAG, UNKNOWN } from '../../model/types/type.js';
import { namedType } from '../walk/type-specs.js';
import type { Walk } from '../walk/walk.js';
import { type Subject, subjectOf, typeFor } from './derived-types.js';
import { EML } from './explanations.js';
import { poolBehavior, resolveEntity, resolveIn } from './paths.js';
import { responseType } from './responses.js';
import { type Duty, type HandlerKind, type HandlerSpec, IMPLICIT } from './syntax/handlers.js';

/** What each duty was found to be for. */
export const subjects = new WeakMap<Duty, Subject | undefined>();
const kinds = new WeakMap<Signature, HandlerKind>();

export function handlerKind(signature: Signature | undefined): HandlerKind | undefined {
  return signature && kinds.get(signature);
}

export function handlerSignature(walk: Walk, { at, kind, duties, types }: HandlerSpec): Signature {
  for (const name of types)
    if (/^(elementary|table)$/.test(namedType(walk, name).kind))
      walk.error(name.at, EML.handler_signature, 'A response has the type DATA, or a type RESPONSE FOR.');
  const behavior = poolBehavior(walk) ?? UNKNOWN;
  const parameters: Parameter[] = [];
  for (const duty of duties) {
    const { path } = duty;
    const isOwn = kind !== 'ENTITY EVENT' && !path.root;
    const node = isOwn ? resolveIn(walk, behavior, path.entity) : resolveEntity(walk, path, true);
    const subject = isSeen(node) ? subjectOf(walk, node, duty.variant, path) : undefined;
    subjects.set(duty, subject);
    for (const { name, variant, section } of duty.parameters) {
      const type = !variant ? FLAG : isSeen(node) ? typeFor(walk, subject, variant, name) : node;
      if ([...parameters.map((each) => each.name), ...IMPLICIT[kind]].includes(name.upper))
        walk.error(name, EML.handler_signature, `The handler has a parameter "${name.text}" already.`);
      parameters.push({ name: name.upper, at: name, section, type, byValue: false, optional: section === 'CHANGING' });
    }
  }
  const isLate = /^(DETERMIN|VALIDAT)/.test(kind);
  for (const name of IMPLICIT[kind]) {
    // In the obsolete forms, some releases hand over only the table of the handler's entity.
    const isVague = kind === 'DETERMINATION' || kind === 'VALIDATION';
    const type = isVague ? UNKNOWN : responseType(behavior, name, isLate, walk.globals);
    parameters.push({ name, at, section: 'CHANGING', type, byValue: false, optional: true });
  }
  const signature = { parameters, raising: [], exceptions: [] };
  kinds.set(signature, kind);
  return signature;
}
