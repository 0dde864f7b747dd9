// What the annotations of an entity demand of it, and of each other.
import type { Entity } from '../../model/entity.js';
import { isNoneOf, isOneOf } from '../../model/sql/types.js';
import type { Unknown } from '../../model/types/type.js';
import { annotation, isSet, type Value } from '../../parsing/annotations.js';
import type { Span } from '../../parsing/token.js';
import { definitionOf } from '../definitions.js';
import { CDS } from '../explanations.js';
import { type Definition, type Expression, partsOf } from '../syntax/tree.js';
import type { Check } from './context.js';
import { positionsOf } from './positions.js';

const BUFFERED = 'ABAPCATALOG.ENTITYBUFFER.DEFINITIONALLOWED';
const EXTENSIBLE = 'ABAPCATALOG.EXTENSIBILITY.EXTENSIBLE';

function placeOf({ annotations }: Definition, name: string): Span | undefined {
  return annotation(annotations, name)?.path.at(-1);
}

function valuesOf({ annotations }: Definition, wanted: string): Value[] {
  return annotations.flatMap(({ name, value }) => (name === wanted && value) || []);
}

export function enhancementCategories(definition: Definition): string[] {
  return valuesOf(definition, 'ABAPCATALOG.VIEWENHANCEMENTCATEGORY').map(({ text }) => text);
}

export const extensibility: Check = ({ definition, select, diagnostics }) => {
  const categories = enhancementCategories(definition);
  const listed = placeOf(definition, 'ABAPCATALOG.VIEWENHANCEMENTCATEGORY');
  const stated = (name: string): Value[] => valuesOf(definition, `ABAPCATALOG.EXTENSIBILITY.${name}`);
  const [[extensible], [suffix], sources] = [stated('EXTENSIBLE'), stated('ELEMENTSUFFIX'), stated('DATASOURCES')];
  const isClosed = categories.includes('NONE') || extensible?.text === 'FALSE';
  const names = [...select.sources, ...select.associations, ...select.redefinitions].map(({ name }) => name?.upper);
  diagnostics.refuse(CDS.annotation_conflict, [
    [categories.includes('NONE') && categories.length > 1 && listed, '#NONE cannot be combined with other values.'],
    [
      categories.some((each) => /^(GROUP_BY|UNION)$/.test(each)) && !categories.includes('PROJECTION_LIST') && listed,
      '#GROUP_BY and #UNION need #PROJECTION_LIST beside them.',
    ],
    [
      isClosed && (isSet(definition.annotations, EXTENSIBLE) || categories.includes('PROJECTION_LIST')) && listed,
      'This and @AbapCatalog.extensibility.extensible must both allow extensions, or both forbid them.',
    ],
    [
      (isClosed || definition.selects.length > 1) && sources[0]?.at,
      'Only an extensible view without a union lists data sources for extensions.',
    ],
    [
      sources.find(({ text }) => !names.includes(text))?.at,
      'This is the name of no data source or association of the view.',
    ],
    [
      definition.kind === 'view_entity' && stated('ALLOWNEWDATASOURCES').find(({ text }) => text === 'TRUE')?.at,
      'Only a projection view can allow new data sources.',
    ],
  ]);
  diagnostics.refuse(CDS.annotation_value, [
    [suffix && suffix.text.length !== 3 && suffix.at, 'The suffix has three characters.'],
  ]);
};

export const clientHandling: Check = ({ definition, scope, diagnostics }) => {
  const [[handling], [algorithm]] = [
    valuesOf(definition, 'CLIENTHANDLING.TYPE'),
    valuesOf(definition, 'CLIENTHANDLING.ALGORITHM'),
  ];
  const isClassic = definition.kind === 'view';
  const isCrossClient = handling?.text === 'CLIENT_INDEPENDENT';
  const sources = [...scope.sources.values()];
  const beginsWith = (test: typeof isOneOf) => (table: Entity | Unknown) =>
    table.kind === 'table' && table.name !== 'T000' && table.elements[0]?.key && test(table.elements[0].type, 'CLNT');
  diagnostics.refuse(CDS.annotation_conflict, [
    [
      (handling ?? algorithm) && placeOf(definition, 'CLIENTDEPENDENT'),
      '@ClientDependent cannot be combined with @ClientHandling.',
    ],
    [
      isClassic && isCrossClient && sources.some(beginsWith(isOneOf)) && handling.at,
      'A view that reads a client-dependent table cannot be #CLIENT_INDEPENDENT.',
    ],
    [
      isClassic &&
        handling?.text === 'CLIENT_DEPENDENT' &&
        definition.selects.length === 1 &&
        sources.every(beginsWith(isNoneOf)) &&
        handling.at,
      'A view that reads no client-dependent table cannot be #CLIENT_DEPENDENT.',
    ],
    [
      isClassic && algorithm && isCrossClient !== (algorithm.text === 'NONE') && algorithm.at,
      'The algorithm #NONE and the type #CLIENT_INDEPENDENT go only with each other.',
    ],
  ]);
};

function varies(part: Expression): boolean {
  return part.kind === 'session'
    ? part.name.upper !== 'CLIENT'
    : part.kind === 'call' && /_CURRENT/.test(part.name.upper);
}

export const buffering: Check = (context) => {
  const { definition, entity, scope, globals, diagnostics } = context;
  const { annotations, parameters } = definition;
  if (!isSet(annotations, BUFFERED) || definition.kind === 'table') return;
  const at = placeOf(definition, BUFFERED);
  const unbuffered = [...scope.sources].find(([, source]) => {
    const own = source.kind === 'unknown' || source.kind === 'table' ? undefined : definitionOf(source.name, globals);
    return own && !isSet(own.annotations, BUFFERED);
  });
  diagnostics.refuse(CDS.annotation_conflict, [
    [parameters.length > 0 && at, 'A view with parameters cannot be buffered.'],
    [
      entity && !entity.open && !entity.elements.some(({ key }) => key) && at,
      'A view without a key element cannot be buffered.',
    ],
    [
      (isSet(annotations, EXTENSIBLE) || enhancementCategories(definition).includes('PROJECTION_LIST')) && at,
      'A view cannot allow both buffering and extensions.',
    ],
    [unbuffered?.[0].path.at, 'A buffered view reads only tables, and view entities that allow buffering too.'],
    [
      positionsOf(context)
        .flatMap(([, root]) => partsOf(root))
        .find(varies)?.at,
      'A buffered view cannot depend on the session or the time.',
    ],
  ]);
};

export const searching: Check = ({ definition, name, select: { items }, scope, diagnostics }) => {
  const { annotations } = definition;
  if (!isSet(annotations, 'SEARCH.SEARCHABLE') || isSet(annotations, 'METADATA.ALLOWEXTENSIONS')) return;
  const marks = items.some((each) => annotation(each.annotations, 'SEARCH.DEFAULTSEARCHELEMENT'));
  const inherits =
    !isSet(annotations, 'METADATA.IGNOREPROPAGATEDANNOTATIONS') &&
    [...scope.sources.values()].some(({ kind }) => kind !== 'table');
  const follows = items.some(({ value }) => value?.kind === 'path' && scope.ofPath(value).joins.length > 0);
  diagnostics.refuse(CDS.annotation_conflict, [
    [
      !marks && !inherits && !follows && placeOf(definition, 'SEARCH.SEARCHABLE'),
      `${name.text} is searchable, so one of its elements needs @Search.defaultSearchElement: true.`,
      'warning',
    ],
  ]);
};
