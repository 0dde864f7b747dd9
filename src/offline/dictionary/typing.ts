// How a definition states a type, in DDL and in XML.
import { childText, type XmlElement } from '../../common/xml.js';
import type { BuiltIn } from '../model/dictionary-types.js';
import type { Cursor } from '../parsing/cursor.js';
import type { Span } from '../parsing/token.js';

export interface Typing extends BuiltIn {
  at: Span;
  isBuiltIn: boolean;
  /** Set for REFERENCE TO. DDL does not say what the target is. */
  reference?: 'class' | 'data' | 'either';
}

/** `abap.type(length, decimals)` or a name. */
export function typing(cursor: Cursor): Typing {
  const first = cursor.expectKind('word', 'a type');
  if (first.upper !== 'ABAP' || !cursor.accept('.')) return { at: first, name: first.upper, isBuiltIn: false };
  const name = cursor.expectKind('word', 'a built-in type').upper;
  return { name, isBuiltIn: true, ...lengths(cursor), at: cursor.from(first) };
}

export function lengths(cursor: Cursor): Pick<BuiltIn, 'length' | 'decimals'> {
  if (!cursor.accept('(')) return {};
  const length = Number(cursor.expectKind('number', 'a length').text);
  const decimals = cursor.accept(',') && Number(cursor.expectKind('number', 'a number of decimals').text);
  cursor.expect(')');
  return { length, decimals };
}

/** `nameTag` holds the name of a type; without one the element states a built-in type. */
export function xmlTyping(element: XmlElement, nameTag: string, place: (tag: string) => Span): Typing {
  const text = (tag: string): string => childText(element, tag).toUpperCase();
  const [name, target] = [text(nameTag), text('REFTYPE')];
  // REFTYPE stays behind in a definition that is no reference any more.
  const isReference =
    text('DATATYPE') === 'REF' ||
    (target !== '' && /^R?$/.test(text('ROWKIND') || text('COMPTYPE') || text('REFKIND')));
  const reference = !isReference ? undefined : target === '' ? 'either' : /[CIO]/.test(target) ? 'class' : 'data';
  const sizes = { length: Number(text('LENG')), decimals: Number(text('DECIMALS')) };
  if (name) return { at: place(nameTag), name, isBuiltIn: isReference && target === 'B', reference, ...sizes };
  return { at: place('DATATYPE'), name: text('DATATYPE'), isBuiltIn: true, reference, ...sizes };
}
