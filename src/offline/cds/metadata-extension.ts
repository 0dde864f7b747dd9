// ANNOTATE ENTITY and ANNOTATE VIEW.

import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { GENERAL } from '../diagnostics/explanations.js';
import { sourceCheck } from '../diagnostics/source-check.js';
import type { Entity } from '../model/entity.js';
import { type Annotation, annotation, annotations, isSet } from '../parsing/annotations.js';
import type { Cursor, Fault } from '../parsing/cursor.js';
import { expectSemicolon, members, name, parseSource, separated } from '../parsing/ddl-source.js';
import { didYouMean } from '../parsing/text.js';
import type { Part, Token } from '../parsing/token.js';
import { type Annotated, checkAnnotations } from './annotations/rules.js';
import { definitionOf } from './definitions.js';
import { CDS } from './explanations.js';
import { cdsEntityNamed, findMember, memberNames, NOUNS } from './names.js';
import { checkUnique, namesIn } from './rules/names.js';

const DEPTH = 'The entity, its elements and the annotations were checked offline.';

interface Entry {
  annotations: Annotation[];
  name: Token;
  /** Not even an empty annotation stands before it. */
  isBare?: boolean;
}

interface MetadataExtension {
  annotations: Annotation[];
  /** Of the entity. */
  name?: Token;
  isForView?: boolean;
  parameters: Entry[];
  elements: Entry[];
  faults: Fault[];
}

function entry(cursor: Cursor): Entry {
  return { isBare: !cursor.is('@'), annotations: annotations(cursor), name: name(cursor) };
}

function element(cursor: Cursor): Entry {
  const made = entry(cursor);
  expectSemicolon(cursor);
  return made;
}

function parse(part: Part): MetadataExtension {
  const parsed: MetadataExtension = { annotations: [], parameters: [], elements: [], faults: [] };
  parseSource(part, parsed.faults, (cursor) => {
    parsed.annotations = annotations(cursor);
    cursor.expect('ANNOTATE');
    parsed.isForView = cursor.expectOne('ENTITY', 'VIEW') === 'VIEW';
    parsed.name = name(cursor);
    cursor.expect('WITH');
    if (cursor.accept('VARIANT')) name(cursor);
    if (cursor.accept('PARAMETERS')) parsed.parameters = separated(cursor, entry);
    members(cursor, parsed.faults, element, parsed.elements);
    cursor.accept(';');
  });
  return parsed;
}

/** SAP only warns of a name that the entity lacks. */
function checkMembers({ parameters, elements }: MetadataExtension, entity: Entity, diagnostics: Diagnostics): void {
  for (const { name: token } of elements.filter((each) => !findMember(entity, each.name.upper))) {
    const text = `"${token.text}" is no element of ${entity.name.toLowerCase()}, so its annotations have no effect.`;
    if (entity.open) diagnostics.lacking(token, [entity.open], memberNames(entity), CDS.unknown_element);
    else diagnostics.warning(token, CDS.unknown_element, text + didYouMean(token.upper, memberNames(entity)));
  }
  const declared = entity.parameters.map((each) => each.name);
  for (const { name: token } of parameters.filter((each) => !declared.includes(each.name.upper)))
    diagnostics.warning(
      token,
      GENERAL.unknown_parameter,
      `${entity.name.toLowerCase()} has no parameter "${token.text}".${didYouMean(token.upper, declared)}`,
    );
}

export const checkMetadataExtension = sourceCheck(parse, DEPTH, (parsed, globals, diagnostics) => {
  const { name: target, parameters, elements } = parsed;
  const entity = cdsEntityNamed(target, globals, diagnostics);
  const definition = definitionOf(target.upper, globals);
  if (!annotation(parsed.annotations, 'METADATA.LAYER'))
    diagnostics.error(
      target,
      CDS.layer_missing,
      'A metadata extension needs its layer in front of ANNOTATE, such as @Metadata.layer: #CORE.',
    );
  if (entity && parsed.isForView && /^(abstract|custom)$/.test(entity.kind))
    diagnostics.error(target, CDS.extension_kind, `${target.text} is ${NOUNS[entity.kind]}. Write ANNOTATE ENTITY.`);
  if (entity?.kind === 'table_function')
    diagnostics.error(target, CDS.not_extensible, 'A table function has no metadata extensions.');
  if (definition?.faults.length === 0 && !isSet(definition.annotations, 'METADATA.ALLOWEXTENSIONS'))
    diagnostics.error(
      target,
      CDS.not_extensible,
      `${target.text} allows no metadata extension. Add @Metadata.allowExtensions: true to it.`,
    );
  for (const { name: token } of [...parameters, ...elements].filter((each) => each.isBare))
    diagnostics.error(token, CDS.annotation_missing, `"${token.text}" has no annotation. Add one, or remove the name.`);
  if (entity) checkMembers(parsed, entity, diagnostics);
  checkUnique(namesIn(parameters), 'parameter', diagnostics);
  checkUnique(namesIn(elements), 'element', diagnostics);
  const annotated: Annotated = { diagnostics, entity, source: 'metadata_extension' };
  checkAnnotations(parsed.annotations, 'entity', annotated);
  for (const each of parameters) checkAnnotations(each.annotations, 'parameter', annotated);
  for (const each of elements) checkAnnotations(each.annotations, 'element', annotated);
});
