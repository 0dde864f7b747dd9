// What the engine knows under a name.
import { matchesWildcards } from '../../common/glob.js';
import type { UnseenObject } from '../../common/model.js';
import { nearest } from '../../common/nearest.js';
import { UNKNOWN } from '../model/types/type.js';
import { releaseName } from '../release.js';
import { standardNames, standardObject } from '../standard/index.js';
import type { Globals } from '../workspace/globals.js';
import {
  behaviorLines,
  classOutline,
  entityOutline,
  type Line,
  moduleOutline,
  type Outline,
  poolOutline,
  typeOutline,
} from './outlines.js';

export interface Description {
  /** Of the object, in upper case. */
  name: string;
  found: boolean;
  kind?: string;
  /** `dependencies` are folders, and definitions that SAP gave. */
  source?: 'workspace' | 'dependencies' | 'catalog';
  /** Whether it certainly has no further member. */
  complete?: boolean;
  text?: string;
  /** Of an object or member that was not found. */
  nearest?: string[];
  /** What would have to be seen to make it complete. */
  unseen: UnseenObject[];
}

/** Above these, members are listed by name, and then cut off. */
const MOST_CHARACTERS = 6000;
const MOST_NAMES = 600;
const MOST_NEAR = 10;
const SELECTOR = /=>|->|[-~.]/;

/** A likely typo first, then names that hold the word or are held in it. */
function nearNames(word: string, names: string[]): string[] {
  const matches = word.includes('*') ? (name: string) => matchesWildcards(word, name) : undefined;
  const isAkin = (name: string): boolean => name.includes(word) || (name.length > 3 && word.includes(name));
  const akin = names.filter(matches ?? isAkin).sort((a, b) => a.length - b.length);
  const typo = matches ? undefined : nearest(word, names);
  return [...new Set([...(typo ? [typo] : []), ...akin])].slice(0, matches ? 10 * MOST_NEAR : MOST_NEAR);
}

function outlineOf(name: string, globals: Globals): Outline | undefined {
  const symbol = globals.class(name);
  if (symbol && symbol.kind !== 'unknown') return classOutline(symbol);
  const entity = globals.entity(name);
  if (entity) {
    const outline = entityOutline(entity);
    const behavior = globals.find('BDEF', name)?.sources.get('main');
    return behavior ? { ...outline, lines: [...outline.lines, ...behaviorLines(behavior)] } : outline;
  }
  const type = globals.type(name);
  if (type) return typeOutline(name, type);
  const signature = globals.functionModule(name);
  if (signature) return moduleOutline(name, signature);
  const pool = globals.typePool(name);
  return pool && poolOutline(name, pool, pool.open && UNKNOWN);
}

function textOf({ heading }: Outline, lines: Line[], name: string): string {
  const whole = [heading, ...lines.map(({ text }) => `  ${text}`)].join('\n');
  if (whole.length <= MOST_CHARACTERS || lines.length === 1) return whole;
  const sorts = new Map<string, string[]>();
  for (const { sort, name: own } of lines.slice(0, MOST_NAMES))
    if (sort && !sorts.get(sort)?.push(own)) sorts.set(sort, [own]);
  const left = lines.length > MOST_NAMES ? `${lines.length - MOST_NAMES} more are left out. ` : '';
  return [
    heading,
    ...lines.slice(0, MOST_NAMES).flatMap(({ sort, text }) => (sort ? [] : `  ${text}`)),
    ...[...sorts].map(([sort, names]) => `  ${sort}: ${names.join(' ').toLowerCase()}`),
    `${left}For declarations, name a member or a pattern: ${name}-${[...sorts.values()][0]?.[0]?.slice(0, 3) ?? ''}*`,
  ].join('\n');
}

function sourceOf(name: string, globals: Globals): Description['source'] {
  if (globals.isInWorkspace(name)) return 'workspace';
  const isStandard = (['type', 'function', 'pool'] as const).some((space) => standardObject(name, space));
  return isStandard && !globals.has(name) && !globals.groupOf(name) ? 'catalog' : 'dependencies';
}

/** A type or constant of a type pool is a member that is named without its owner. */
function ownerAndMember(asked: string, globals: Globals): [name: string, member?: string] {
  const selector = SELECTOR.exec(asked);
  if (selector) return [asked.slice(0, selector.index), asked.slice(selector.index + selector[0].length) || undefined];
  const [pool = ''] = asked.split('_', 1);
  return pool !== asked && !outlineOf(asked, globals) && globals.typePool(pool) ? [pool, asked] : [asked];
}

/** `asked` is in upper case: an object, with a member or a pattern behind any of ABAP's selectors. */
export function describe(asked: string, globals: Globals, ownNames: Iterable<string>): Description {
  const [name, member] = ownerAndMember(asked, globals);
  const outline = outlineOf(name, globals);
  if (!outline) {
    const names = [...ownNames, ...standardNames(), ...standardNames('function')];
    return { name, found: false, nearest: nearNames(name, names), unseen: [] };
  }
  const matches = (each: string): boolean => matchesWildcards(member ?? '*', each);
  const lines = outline.lines.filter((line) => matches(line.name) || matches(line.name.replace(/.*~/, '')));
  const source = sourceOf(name, globals);
  const { since, grade } = (source === 'catalog' && standardObject(name)) || {};
  const remarks = [since && `since ${releaseName(since)}`, grade === 'inferred' && 'inferred from public code'];
  const heading = [outline.heading, ...remarks.filter(Boolean)].join(' " ');
  const found = member === undefined || lines.length > 0;
  const members = outline.lines.map((line) => line.name).filter((each) => !each.includes(' '));
  return {
    name,
    found,
    kind: outline.kind,
    source,
    complete: !outline.open,
    ...(found ? { text: textOf({ ...outline, heading }, lines, name) } : { nearest: nearNames(member, members) }),
    unseen: outline.open?.cause ? [outline.open.cause] : [],
  };
}
