// Expands an entry of the catalog to ABAP. catalog/README.md explains the notation.
import { asInferred } from '../model/types/inference.js';
import type { Type } from '../model/types/type.js';
import { memberNames, signature, statementsOf } from './members.js';
import { abapType, fields, plainType, words } from './type-words.js';

type Kind =
  | 'class'
  | 'domain'
  | 'function'
  | 'include'
  | 'interface'
  | 'macros'
  | 'pool'
  | 'structure'
  | 'table'
  | 'type'
  | 'view';

/** Names are in upper case. */
export interface StandardObject {
  kind: Kind;
  grade: 'complete' | 'methods' | 'common' | 'partial' | 'inferred';
  /** The release that brought it, and those of its members that came later. */
  since?: number;
  membersSince: Map<string, number>;
  /** ABAP, in which the names of `plainType` and the pragma ##OPEN stand for what we cannot state. */
  source(): string;
  /** Set where the type needs no other. */
  type?: Type;
  /** The lines of a table or view that are no fields, by their first word. */
  lists: Record<'key' | 'varying' | 'one' | 'many' | 'parameters', string[]>;
  /** Members that it has in no release, each with the object that has it, if any. */
  lacks: Map<string, string | undefined>;
}

const HEAD = /^(\w+)(?:(?<=^type|^domain) (\S+))?(?: (complete|methods|common)\b)?(?: @([\d.]+))?(.*)$/;
const LIST = /^(varying|one|many|parameters) (.*)/;
const LACKS = /^lacks (.*?)(?: in (\S+))?$/;
const SINCE = /^@([\d.]+) (.*)/;

function structureSource(name: string, lines: string[]): string {
  const components = words(lines.filter((line) => !LIST.test(line)).join(' ')).flatMap((word) => {
    if (word[0] === '+') return `INCLUDE TYPE ${word.slice(1)}.`;
    if (word === '|') return [];
    return fields(word.includes(':') ? word : `${word}:unknown`).map((field) => `TYPES ${field}.`);
  });
  return [`TYPES BEGIN OF ${name}.`, ...components, `TYPES END OF ${name}.`].join('\n');
}

function sourceOf(kind: Kind, name: string, type: string, additions: string, lines: string[]): string {
  const body = (): string => lines.flatMap((line) => statementsOf(line.replace(SINCE, '$2'))).join('');
  switch (kind) {
    case 'class':
      return `CLASS ${name} DEFINITION PUBLIC${additions}.\nPUBLIC SECTION.\n${body()}ENDCLASS.`;
    case 'interface':
      return `INTERFACE ${name} PUBLIC.\n${body()}ENDINTERFACE.`;
    case 'function':
      return `FUNCTION ${name} ${signature(lines.join(' '))}.`;
    case 'type':
      return `TYPES ${name} TYPE ${abapType(type)}.`;
    case 'structure':
    case 'table':
    case 'view':
      return structureSource(name, lines);
    default:
      return body();
  }
}

function listsOf(lines: string[]): StandardObject['lists'] {
  const text = lines.join(' ');
  const key = words(
    text
      .slice(0, text.indexOf('|') + 1)
      .replace(/:\S+|[,|]/g, ' ')
      .toUpperCase(),
  );
  const list = (first: string): string[] =>
    lines.flatMap((line) => (LIST.exec(line)?.[1] === first ? words(line.toUpperCase()).slice(1) : []));
  return {
    key,
    varying: list('varying'),
    one: list('one'),
    many: list('many'),
    parameters: list('parameters'),
  };
}

function lackedIn(line: string): [name: string, home: string | undefined][] {
  const [, names = '', home] = LACKS.exec(line) ?? [];
  return words(names.toUpperCase()).map((name) => [name, home]);
}

/** `entry` is its text without the names, with a member on each further line. */
export function expand(name: string, entry: string): StandardObject {
  const [head = '', ...members] = entry.split(/\s*\n\s*/);
  const lines = members.filter((line) => !LACKS.test(line));
  const [, stated, type = '', grade, since, additions = ''] = HEAD.exec(head) ?? [];
  const kind = stated as Kind;
  const later = lines.flatMap((line) => {
    const [, release, member] = SINCE.exec(line) ?? [];
    return member ? memberNames(member).map((each): [string, number] => [each, Number(release)]) : [];
  });
  const plain = type ? plainType(type) : undefined;
  return {
    kind,
    grade: (grade as StandardObject['grade'] | undefined) ?? (type ? 'inferred' : 'partial'),
    since: since ? Number(since) : undefined,
    membersSince: new Map(later),
    source: () => sourceOf(kind, name, type, additions, lines),
    type: plain && !grade ? asInferred(plain) : plain,
    lists: listsOf(kind === 'table' || kind === 'view' ? lines : []),
    lacks: new Map(members.flatMap(lackedIn)),
  };
}
