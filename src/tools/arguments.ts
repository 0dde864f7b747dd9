import { invalid, oneOf, quoted } from '../check/request.js';

const SOURCE_NAME = /source|^src$|code$|^content$|^text$|^ddl$/i;
const PATH_NAME = /path|file(?<!profile)|folder|^dir|dir$|directory|(^|_)ur[il]$|^location$/i;
const PATH_START = /^(\.{1,2}[/\\]|~[/\\]|[a-z]:[/\\]|file:)/i;
const FILE_NAME = /^(?!.*\.\s)[^\n"]*\w\.(abap|aclass|aint|a[cs][a-z]{2,6}|srvdsrv|txt|xml)$/i;

/** Some clients send a list or an object as its JSON text. */
export function parsedIfJson(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

/** The texts in a value, however deep. */
function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

/** A tool's arguments. Null and the empty string mean absent, as many clients send them for optional ones. */
export class Arguments {
  private readonly values: Record<string, unknown>;

  constructor(values: Record<string, unknown> | undefined) {
    this.values = values ?? {};
  }

  /** The arguments that were given but are not among `known`. */
  unknown(known: (name: string) => boolean): string[] {
    return Object.keys(this.values).filter((name) => !known(name) && this.value(name) !== undefined);
  }

  looksLikeSource(name: string): boolean {
    return SOURCE_NAME.test(name) || this.textsOf(name).some((each) => each.includes('\n'));
  }

  looksLikePath(name: string): boolean {
    return PATH_NAME.test(name) || this.namesFile(name) || this.matches(name, PATH_START);
  }

  namesFile(name: string): boolean {
    return this.matches(name, FILE_NAME);
  }

  /** Exactly as given. */
  raw(name: string): string | undefined {
    const value = this.value(name);
    if (value === undefined || typeof value === 'string') return value;
    throw invalid(`${name} must be a string.`);
  }

  text(name: string): string | undefined {
    return this.raw(name)?.trim() || undefined;
  }

  required(name: string): string {
    const value = this.text(name);
    if (value === undefined) throw invalid(`${name} is required`);
    return value;
  }

  choice<T extends string>(name: string, allowed: readonly T[]): T | undefined {
    const value = this.text(name);
    return value === undefined ? undefined : oneOf(name, value, allowed);
  }

  flag(name: string): boolean | undefined {
    const value = this.value(name);
    if (value === undefined || typeof value === 'boolean') return value;
    const word = typeof value === 'string' ? value.trim().toLowerCase() : undefined;
    if (word === 'true' || word === 'false') return word === 'true';
    throw invalid(`${name} must be true or false.`);
  }

  /** A list of one may come as its entry. */
  texts(name: string): string[] {
    const given = this.value(name);
    const value =
      typeof given === 'string' && !given.trimStart().startsWith('[') ? [given] : (parsedIfJson(given) ?? []);
    if (Array.isArray(value) && value.every((each) => typeof each === 'string' && each.trim())) return value;
    throw invalid(`${name} must be a list of strings, none of them empty.`);
  }

  list(name: string): Arguments[] {
    const value = parsedIfJson(this.value(name)) ?? [];
    if (!Array.isArray(value)) throw invalid(`${name} must be a list of objects.`);
    return value.map((item: unknown, index) => {
      if (typeof item === 'object' && item !== null && !Array.isArray(item)) return new Arguments({ ...item });
      throw invalid(`${name}[${index}] must be an object, not ${quoted(JSON.stringify(item))}.`);
    });
  }

  /** Taken under any tool's name for it: were it dropped, the stored object would pass in its place. */
  source(): string | undefined {
    const given = SOURCE_ARGUMENTS.filter((name) => this.raw(name) !== undefined);
    if (new Set(given.map((name) => this.raw(name))).size > 1)
      throw invalid(`Give only one of ${given.join(' and ')}.`);
    return given[0] && this.raw(given[0]);
  }

  private matches(name: string, pattern: RegExp): boolean {
    return this.textsOf(name).some((each) => each.length < 1000 && pattern.test(each));
  }

  private textsOf(name: string): string[] {
    const value = this.value(name);
    return textsIn(typeof value === 'string' && /^\s*[[{]/.test(value) ? parsedIfJson(value) : value);
  }

  private value(name: string): unknown {
    const value = Object.hasOwn(this.values, name) ? this.values[name] : undefined;
    return value === null || value === '' ? undefined : value;
  }
}

export const SOURCE_ARGUMENTS = ['source_code', 'ddl_code', 'ddl_source', 'source'];
