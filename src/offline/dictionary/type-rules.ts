import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { faultOf } from './built-in-types.js';
import { isClass, type Lookup } from './lookup.js';
import type { Typing } from './typing.js';

const COMPLEX: Record<string, string> = {
  structure: 'a structure',
  table: 'a table type',
  data_reference: 'a reference',
  object_reference: 'a reference',
};

/** `elementaryFor` names what must have an elementary type, as the subject of a sentence. */
export function checkTyping(typing: Typing, lookup: Lookup, diagnostics: Diagnostics, elementaryFor?: string): void {
  const { at, name, reference } = typing;
  const error = (rule: string, text: string): void => diagnostics.error(at, rule, text);
  if (reference && elementaryFor)
    error('not_elementary', `${elementaryFor} needs an elementary type, not a reference.`);
  if (reference && (/^(DATA|ANY|OBJECT)$/.test(name) || isClass(name, lookup.globals))) return;
  if (typing.isBuiltIn) {
    const fault = faultOf(typing);
    if (fault) error('built_in_type', fault);
    return;
  }
  const type = lookup.type(name);
  const complex = type && COMPLEX[type.kind];
  if (complex && elementaryFor)
    error('not_elementary', `${elementaryFor} needs an elementary type, but ${name.toLowerCase()} is ${complex}.`);
  if (type) return;
  if (isClass(name, lookup.globals))
    error('not_a_type', `${name.toLowerCase()} is a class or interface, so only a reference can point to it.`);
  else diagnostics.missing(at, name, reference === 'class' ? 'class' : 'type');
}
