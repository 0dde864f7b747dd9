// Finds data definitions: by the entity's name, by the name of its SQL view, and by what they extend.

import { annotation } from '../parsing/annotations.js';
import type { Part, Token } from '../parsing/token.js';
import type { SourceObject } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';
import { parseDefinition } from './syntax/definition.js';
import { type Definition, pathsOf, type Select } from './syntax/tree.js';

const parsed = new WeakMap<Part, Definition>();

export function definitionIn({ sources }: SourceObject): Definition | undefined {
  const part = sources.get('main');
  if (part && !parsed.has(part)) parsed.set(part, parseDefinition(part));
  return part && parsed.get(part);
}

export function sqlViewName({ annotations }: Definition): string | undefined {
  return annotation(annotations, 'ABAPCATALOG.SQLVIEWNAME')?.value?.text;
}

const mayBeClassic = ({ sources }: SourceObject): boolean =>
  /sqlViewName|table\s+function/i.test(sources.get('main')?.text ?? '');
const mayExtend = ({ sources }: SourceObject): boolean => /\bextend\s/i.test(sources.get('main')?.text ?? '');

/** Only the sources that pass `test` are parsed. */
function indexed(
  globals: Globals,
  test: (object: SourceObject) => boolean,
  keys: (found: Definition) => (string | undefined)[],
): Map<string, Definition[]> {
  const index = new Map<string, Definition[]>();
  for (const object of globals.all('DDLS', test)) {
    const definition = definitionIn(object);
    if (!definition) continue;
    for (const key of keys(definition)) if (key) index.set(key, [...(index.get(key) ?? []), definition]);
  }
  return index;
}

function classicViews(_: string, globals: Globals): Map<string, Definition[]> {
  return indexed(globals, mayBeClassic, (view) => (view.isExtension ? [] : [view.name?.upper, sqlViewName(view)]));
}

function allExtensions(_: string, globals: Globals): Map<string, Definition[]> {
  return indexed(globals, mayExtend, ({ isExtension, name }) => (isExtension ? [name?.upper] : []));
}

/** A classic view has three names. Like a table function, it need not be called as its source is. */
export function definitionOf(name: string, globals: Globals): Definition | undefined {
  const object = globals.find('DDLS', name);
  const own = object && definitionIn(object);
  return own && !own.isExtension ? own : globals.get(classicViews, '')?.get(name)?.[0];
}

export function extensionsOf(name: string, globals: Globals): Definition[] {
  return globals.get(allExtensions, '')?.get(name) ?? [];
}

/** Its data sources, and the targets of its own associations that a path joins. */
export function entitiesReadBy({ sources, associations, items, where }: Select): Token[] {
  const paths = [...items.map(({ value }) => value), where].flatMap((each) => pathsOf(each));
  const joined = associations.filter(({ name }) =>
    paths.some(({ steps }) => steps.length > 1 && steps[0].name.upper === name.upper),
  );
  return [...sources.map(({ path }) => path.steps[0].name), ...joined.map(({ target }) => target)];
}

/** The SELECT with what its extensions add to it. */
export function extended(select: Select, additions: (Select | undefined)[]): Select {
  const all = [select, ...additions].filter((each) => each !== undefined);
  return {
    ...select,
    associations: all.flatMap(({ associations }) => associations),
    redefinitions: all.flatMap(({ redefinitions }) => redefinitions),
    items: all.flatMap(({ items }) => items),
    groupBy: select.groupBy && all.flatMap(({ groupBy }) => groupBy ?? []),
    isOpen: all.some(({ isOpen }) => isOpen),
  };
}
