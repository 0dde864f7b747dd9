import type { Catalog, Part, SourceObject } from '../../workspace/catalog.js';
import type { UnitFile } from '../unit.js';
import { blanked, codeOnly } from './text.js';

interface IncludeStatement {
  start: number;
  end: number;
  names: string[];
}

const INCLUDE = /(?<=^|\.)\s*INCLUDE(?:\s*:|\s)([^.]*)\./gi;
const OPERAND = /^\s*([\w/<>$%=-]+)(?:\s+IF\s+FOUND)?(?:\s+##\w+)*\s*$/i;
/** Generated lists of function modules, and SAP's includes of icon and colour constants. */
const NOTHING_TO_SEE = /^(\/\w+\/)?L.+(U(XX|\d\d)|\$\w\w)$|^<(ICON|SYMBOL|COLOR|LINE|LIST)>$/;

export function includeStatements(text: string): IncludeStatement[] {
  if (!/\bINCLUDE\s*[\s:](?!\s*(TYPE|STRUCTURE)\b)/i.test(text)) return [];
  return [...codeOnly(text).matchAll(INCLUDE)].flatMap(({ 0: whole, 1: operands = '', index }) => {
    const names = operands.split(',').map((operand) => OPERAND.exec(operand)?.[1]?.toUpperCase() ?? '');
    return names.includes('') ? [] : [{ start: index + whole.search(/\S/), end: index + whole.length, names }];
  });
}

/** Puts includes in the place of their INCLUDE statements, as SAP's compiler does. */
export class Includer {
  readonly unseen = new Set<string>();
  readonly used = new Set<string>();
  private readonly catalog: Catalog;
  private readonly preferred: SourceObject[];

  /** Includes are looked for in `preferred` before the catalog. */
  constructor(catalog: Catalog, preferred: SourceObject[]) {
    this.catalog = catalog;
    this.preferred = preferred;
  }

  append(file: UnitFile, name: string, part: Part, text = part.text, within: string[] = []): UnitFile {
    this.used.add(name);
    let line = 1;
    let offset = 0;
    let indent = '';
    const emit = (end: number): void => {
      const lines = (indent + text.slice(offset, end)).split('\n');
      lines.forEach((each, index) => {
        file.lines.push(each);
        file.origins.push({ part, name, line: line + index });
      });
      line += lines.length - 1;
      indent = blanked(lines.at(-1) ?? '');
      offset = end;
    };
    for (const { start, end, names } of includeStatements(text)) {
      text = text.slice(0, start) + blanked(text.slice(start, end)) + text.slice(end);
      emit(end);
      for (const include of names) {
        const found = this.find(include);
        if (found && !within.includes(include)) this.append(file, include, found, found.text, [...within, name]);
        else if (!found && !NOTHING_TO_SEE.test(include)) this.unseen.add(include);
      }
    }
    emit(text.length);
    return file;
  }

  private find(name: string): Part | undefined {
    const { catalog } = this;
    const group = catalog.groupOf(name);
    for (const object of [
      ...this.preferred,
      catalog.find('PROG', name),
      group ? catalog.find('FUGR', group) : undefined,
    ]) {
      const part =
        object?.type === 'PROG' && object.name === name ? object.sources.get('main') : object?.sources.get(name);
      if (part) return part;
    }
    return undefined;
  }
}
