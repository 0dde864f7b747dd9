// Annotations: their names, places and values, and the elements that they name.

import { didYouMean } from '../../../common/nearest.js';
import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Entity } from '../../model/entity.js';
import type { Annotation } from '../../parsing/annotations.js';
import { type Span, spanning } from '../../parsing/token.js';
import type { Rule } from '../../rule.js';
import { CDS } from '../explanations.js';
import { findMember, memberNames, NOUNS } from '../names.js';
import {
  FOREIGN,
  NAMING_ELEMENTS,
  NOT_IN_ENTITIES,
  NOT_IN_METADATA_EXTENSIONS,
  ONLY_ON_ELEMENTS,
  ONLY_ON_ENTITIES,
  type Term,
  VOCABULARY,
} from './vocabulary.js';

export interface Annotated {
  diagnostics: Diagnostics;
  /** SAP holds a metadata extension strictly to the annotations' definitions, and a classic view or a role not at all. */
  source: 'metadata_extension' | 'entity' | 'classic';
  /** Left out where it is not at hand. */
  entity?: Entity;
  /** Of a data definition. */
  kind?: Entity['kind'];
}

/** `other` is a type, a service or a role. */
type Place = 'entity' | 'element' | 'parameter' | 'other';

interface Flaw {
  at: Span;
  rule: Rule;
  text: string;
  /** Public exports hold it, or a later release may have it. */
  isDoubtful?: boolean;
}

const EXAMPLES = { boolean: 'true or false', number: 'a number without quotes', string: 'a text in single quotes' };

function shown({ path }: Annotation, length = path.length): string {
  return `@${path
    .slice(0, length)
    .map(({ text }) => text)
    .join('.')}`;
}

function valueFlaw(annotation: Annotation, { value: wanted, longest }: Term): Flaw | undefined {
  const { value } = annotation;
  if (!wanted || !value || /^(null|element|other)$/.test(value.kind)) return undefined;
  const flaw = (text: string): Flaw => ({
    at: value.at,
    rule: CDS.annotation_value,
    text: `${shown(annotation)} takes ${text}`,
  });
  if (longest && wanted === 'number' && Number(value.text) > longest) return flaw(`a number up to ${longest}.`);
  if (longest && wanted === 'string' && value.text.replaceAll("''", "'").length > longest)
    return { ...flaw(`at most ${longest} characters.`), isDoubtful: true };
  if (wanted === 'boolean' && value.kind === 'string' && /^(TRUE|FALSE)$/.test(value.text)) return undefined;
  if (!Array.isArray(wanted)) return value.kind === wanted ? undefined : flaw(`${EXAMPLES[wanted]}.`);
  if (value.kind === 'enumeration' && wanted.includes(value.text)) return undefined;
  return flaw(`one of ${wanted.map((each) => `#${each}`).join(', ')}.`);
}

function vocabularyFlaw(annotation: Annotation, { source }: Annotated): Flaw | undefined {
  const { path, arrays, value } = annotation;
  let parent = '';
  for (const [index, token] of path.entries()) {
    const members = VOCABULARY.get(parent);
    const term = members?.get(token.upper);
    const name = shown(annotation, index + 1);
    if (members && !term) {
      const hint = didYouMean(
        token.text,
        [...members.values()].map((each) => each.name),
      );
      if (members.has('*') && !hint) return undefined;
      const isDoubtful = !hint && index === 0 && !FOREIGN.test(token.upper);
      return {
        at: token,
        rule: CDS.unknown_annotation,
        text: `The annotation ${name} is not defined.${hint}`,
        isDoubtful,
      };
    }
    const isLast = index === path.length - 1;
    const isInBrackets = arrays.includes(index + 1);
    parent = parent ? `${parent}.${token.upper}` : token.upper;
    const misshapen = (text: string): Flaw => ({
      at: token,
      rule: CDS.annotation_array,
      text: `${name} ${text}`,
      isDoubtful: source !== 'metadata_extension',
    });
    if (term?.isArray && !isInBrackets && value?.kind !== 'null')
      return misshapen('is an array. Put its value in [ ].');
    if (term?.value && !term.isArray && isInBrackets) return misshapen('is no array. Leave out the [ ].');
    if (isLast && VOCABULARY.has(parent) && value && value.kind !== 'null')
      return misshapen('has no value of its own. Name its parts in { }.');
    const flaw = term && isLast ? valueFlaw(annotation, term) : undefined;
    if (flaw) return flaw;
  }
  return undefined;
}

function placeFlaw(annotation: Annotation, place: Place, { source, kind = 'other' }: Annotated): Flaw | undefined {
  const isOnEntity = place === 'entity';
  const [first, second = first] = annotation.path;
  if (!first || !second || place === 'other') return undefined;
  const flaw = (text: string): Flaw => ({
    at: spanning(first, second),
    rule: CDS.annotation_place,
    text: `${shown(annotation, 2)} ${text}`,
  });
  if (source === 'metadata_extension' && NOT_IN_METADATA_EXTENSIONS.test(annotation.name))
    return flaw('is not allowed in a metadata extension. Move it to the data definition.');
  if (NOT_IN_ENTITIES[kind]?.test(annotation.name)) return flaw(`is not allowed in ${NOUNS[kind]}. Remove it.`);
  if (isOnEntity && annotation.value?.kind === 'null')
    return {
      ...flaw('cannot be null: only what an element inherits can be reset.'),
      isDoubtful: source === 'metadata_extension',
    };
  if (annotation.value?.kind === 'null' && annotation.arrays.includes(annotation.path.length))
    return flaw('cannot have null as an entry of an array.');
  if (annotation.name === 'ENVIRONMENT.SYSTEMFIELD' && place !== 'parameter')
    return flaw('belongs in front of a parameter.');
  if (annotation.name === 'MAPPINGROLE') return flaw('belongs in an access control. Remove it.');
  if (annotation.name === 'METADATA.LAYER' && source !== 'metadata_extension')
    return flaw('belongs in a metadata extension.');
  if (!(isOnEntity ? ONLY_ON_ELEMENTS : ONLY_ON_ENTITIES).test(annotation.name)) return undefined;
  return flaw(
    isOnEntity
      ? 'belongs in front of an element, not of the entity.'
      : 'belongs in front of the entity, not of an element.',
  );
}

function twinFlaw(annotation: Annotation, all: Annotation[]): Flaw | undefined {
  const { name, path, arrays } = annotation;
  // The entries of one array share the token of its name.
  const depth = arrays[0] ?? path.length;
  const stem = name.split('.', depth).join('.');
  const first = all.find(
    (each) => (each.arrays[0] ?? each.path.length) === depth && `${each.name}.`.startsWith(`${stem}.`),
  );
  const at = path[depth - 1];
  if (!at || first?.path[depth - 1] === at) return undefined;
  const advice = arrays.length > 0 ? ' Put all entries into one array.' : '';
  return {
    at,
    rule: CDS.annotation_twice,
    text: `${shown(annotation, depth)} is given twice.${advice}`,
    isDoubtful: arrays.length > 0,
  };
}

function checkReference(annotation: Annotation, { diagnostics, entity, source, kind }: Annotated): void {
  const { name, value } = annotation;
  if (!entity || !(value?.kind === 'element' || (value?.kind === 'string' && NAMING_ELEMENTS.test(name)))) return;
  const steps = value.text.split('.');
  const first = steps[steps.length > 1 && steps[0] === entity.name ? 1 : 0] ?? '';
  if (first === '' || findMember(entity, first)) return;
  if (entity.open) {
    diagnostics.doubt(value.at, entity.open.cause);
    return;
  }
  const hint = didYouMean(first, memberNames(entity), (each) => each.toLowerCase());
  const text = `${shown(annotation)} names "${first.toLowerCase()}", which is not in the element list of ${entity.name.toLowerCase()}.${hint}`;
  // Public exports hold a custom entity whose text element is missing.
  const isStrict =
    name.startsWith('SEMANTICS.') || (kind !== 'custom' && /^OBJECTMODEL\.(TEXT\.ELEMENT|SEMANTICKEY)/.test(name));
  diagnostics[source === 'entity' && isStrict ? 'error' : 'warning'](value.at, CDS.annotation_names_no_element, text);
}

export function checkAnnotations(annotations: Annotation[], place: Place, context: Annotated): void {
  for (const annotation of annotations) {
    const flaw =
      vocabularyFlaw(annotation, context) ?? placeFlaw(annotation, place, context) ?? twinFlaw(annotation, annotations);
    const severity = flaw?.isDoubtful || context.source === 'classic' ? 'warning' : 'error';
    if (flaw) context.diagnostics[severity](flaw.at, flaw.rule, flaw.text);
    else checkReference(annotation, context);
  }
}
