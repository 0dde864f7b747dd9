// Of a class that is only used, the definition is enough. Parsed ones are kept for as long as their text stays.
import { Objects } from '@abaplint/core';
import { fileNameOf, type Grammar, hasUnknownStatement, parsed } from './parse.js';

export type Outline = Objects.Class | Objects.Interface;

const MOST_KEPT = 3000;
const IMPLEMENTATION = /^[ \t]*CLASS\s+[\w/]+\s+IMPLEMENTATION\b/im;
const kept = new Map<string, { text: string; outline: Outline | undefined }>();

function parseOutline(type: string, name: string, text: string, grammar: Grammar): Outline | undefined {
  const empty = type === 'CLAS' ? new Objects.Class(name) : new Objects.Interface(name);
  const outline = parsed(empty, [[fileNameOf(type, name, 'abap'), text]], grammar);
  return outline.getIdentifier() && !hasUnknownStatement(outline) ? outline : undefined;
}

export function withoutImplementation(name: string, source: string): string {
  const end = source.search(IMPLEMENTATION);
  return end < 0 ? source : `${source.slice(0, end)}CLASS ${name} IMPLEMENTATION. ENDCLASS.`;
}

/** Undefined for a definition with syntax errors: its users are not to blame for them. */
export function outlineOf(type: string, name: string, text: string, grammar: Grammar): Outline | undefined {
  const key = `${type} ${name}`;
  const known = kept.get(key);
  if (known?.text === text) return known.outline;
  if (kept.size >= MOST_KEPT) kept.clear();
  const outline = parseOutline(type, name, text, grammar);
  kept.set(key, { text, outline });
  return outline;
}
