import { ADT_ROOT } from './client.js';

export interface Position {
  line: number;
  /** From 0, as SAP counts. */
  column?: number;
}

export interface Location {
  path: string;
  start?: Position;
  end?: Position;
  /** The method or other member that the URI points into. Its line numbers are not those of the source. */
  member?: string;
}

export function encodeName(name: string): string {
  return encodeURIComponent(name.toLowerCase()).toLowerCase();
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function pathOf(uri: string): string {
  const end = uri.search(/[?#]/);
  return end < 0 ? uri : uri.slice(0, end);
}

/** The same for all spellings of one object or include: SAP varies case and escapes, and may add /source/main. */
export function uriKey(uri: string): string {
  const path = pathOf(uri).toLowerCase();
  const plain = path.includes('%') ? path.split('/').map(decode).map(escapeSlashes).join('/') : path;
  return plain.endsWith('/source/main') ? plain.slice(0, -'/source/main'.length) : plain;
}

function escapeSlashes(segment: string): string {
  return segment.replaceAll('/', '%2f');
}

export function isPartOf(uri: string, objectUri: string): boolean {
  return `${uriKey(uri)}/`.startsWith(`${uriKey(objectUri)}/`);
}

/** The upper-case name that follows `collection` in a URI, or else its last one. */
export function nameIn(uri: string, collection?: string): string | undefined {
  const segments = uriKey(uri).split('/');
  const index = collection ? segments.indexOf(collection) + 1 : segments.length - 1;
  const segment = index > 0 ? segments[index] : undefined;
  return segment ? decode(segment).toUpperCase() : undefined;
}

/** Path and query of a link in an answer, if it stays inside ADT: only those are followed. */
export function adtLink(uri: string): { path: string; query: Record<string, string> } | undefined {
  const path = pathOf(uri);
  const leaves = path.split('/').some((segment) => /^(\.|%2e)+$/i.test(segment));
  if (leaves || !path.toLowerCase().startsWith(`${ADT_ROOT}/`) || /[^\w\-./%$~=()!*']/.test(path)) return undefined;
  const search = uri.slice(path.length).split('#')[0];
  return { path, query: Object.fromEntries(new URLSearchParams(search)) };
}

function position(text: string): Position | undefined {
  const match = /^(\d{1,9})(?:,(\d{1,9}))?$/.exec(text);
  if (!match || Number(match[1]) === 0) return undefined;
  return match[2] === undefined ? { line: Number(match[1]) } : { line: Number(match[1]), column: Number(match[2]) };
}

export function locationOf(uri: string): Location {
  const location: Location = { path: pathOf(uri) };
  const hash = uri.indexOf('#');
  if (hash < 0) return location;
  for (const part of uri.slice(hash + 1).split(';')) {
    const value = part.slice(part.indexOf('=') + 1);
    if (part.startsWith('start=')) location.start = position(value);
    else if (part.startsWith('end=')) location.end = position(value);
    else if (part.startsWith('name=')) location.member = decode(value).trim();
  }
  return location.member ? { path: location.path, member: location.member } : location;
}
