import type { Cursor } from './cursor.js';
import { name } from './ddl-source.js';
import type { Span, Token } from './token.js';

/** One value with its whole name: records and arrays are taken apart. */
export interface Annotation {
  path: Token[];
  /** The path in upper case, with dots. */
  name: string;
  value?: Value;
  /** The lengths of the beginnings of `path` whose value is an array. */
  arrays: number[];
}

export interface Value {
  kind: 'string' | 'enumeration' | 'number' | 'boolean' | 'null' | 'element' | 'other';
  /** In upper case, without quotes or #. */
  text: string;
  at: Span;
}

function scalar(cursor: Cursor): Value {
  const first = cursor.peek();
  const made = (kind: Value['kind'], text: string): Value => ({ kind, text, at: cursor.from(first) });
  if (first.kind === 'literal') return made('string', cursor.next().upper.slice(1, -1));
  if (cursor.acceptOne('TRUE', 'FALSE')) return made('boolean', first.upper);
  if (cursor.accept('NULL')) return made('null', '');
  if (cursor.accept('#')) {
    const symbol = cursor.is('(') ? undefined : cursor.peek().kind === 'number' ? cursor.next() : name(cursor);
    // The element behind the annotation may begin with a bracket.
    const hasArgument = cursor.is('(') && (!cursor.peek().spaced || cursor.peek(1).kind === 'literal');
    if (symbol && !hasArgument && !cursor.is('.')) return made('enumeration', symbol.upper);
    const element = !symbol && cursor.peek(1).kind === 'word' && cursor.is(')', 2) ? cursor.peek(1) : undefined;
    while (cursor.accept('.')) name(cursor);
    if (cursor.accept('(')) {
      for (let depth = 0; !cursor.atEnd && (depth > 0 || !cursor.is(')')); cursor.next())
        depth += Number(cursor.is('(')) - Number(cursor.is(')'));
      cursor.expect(')');
    }
    return made(element ? 'element' : 'other', element?.upper ?? '');
  }
  if (cursor.is('-') || cursor.is('+')) cursor.next();
  return made('number', cursor.expectKind('number', 'a value in single quotes').text);
}

function value(cursor: Cursor, path: Token[], arrays: number[], found: Annotation[]): void {
  const closer = cursor.accept('{') ? '}' : cursor.accept('[') && ']';
  if (!closer) {
    found.push({ path, name: nameOf(path), arrays, value: scalar(cursor) });
    return;
  }
  if (cursor.accept(closer)) return;
  do {
    cursor.nested(() =>
      closer === '}' ? entry(cursor, path, arrays, found) : value(cursor, path, [...arrays, path.length], found),
    );
  } while (cursor.accept(','));
  cursor.expect(closer);
}

function nameOf(path: Token[]): string {
  return path.map(({ upper }) => upper).join('.');
}

function entry(cursor: Cursor, outer: Token[], arrays: number[], found: Annotation[]): void {
  const path = [...outer];
  do path.push(name(cursor));
  while (cursor.accept('.'));
  if (cursor.accept(':')) value(cursor, path, arrays, found);
  else found.push({ path, name: nameOf(path), arrays });
}

/** `opener` is "@ <" for those that stand behind what they describe. */
export function annotations(cursor: Cursor, opener: '@' | '@ <' = '@'): Annotation[] {
  const found: Annotation[] = [];
  while (cursor.is(opener)) {
    cursor.expect(opener);
    entry(cursor, [], [], found);
  }
  return found;
}

export function annotation(list: Annotation[], name: string): Annotation | undefined {
  return list.find((each) => each.name === name);
}

/** An annotation without a value is true. */
export function isSet(list: Annotation[], name: string): boolean {
  const found = annotation(list, name);
  return found !== undefined && (found.value?.text ?? 'TRUE') === 'TRUE';
}
