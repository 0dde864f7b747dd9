// Which object a file or a text holds.

import { existsSync } from 'node:fs';
import type { OtherObject } from '../../common/model.js';
import { CLASS_INCLUDES, type ObjectKind, type Target } from '../../common/model.js';
import { codeOnly, withUnixLines } from '../abap/source/text.js';
import { type FileName, isGroupProgram, parseFileName, TYPE_CODES } from './file-names.js';
import { readText } from './folders.js';

export type IdentifiedFile = { target: Target; role: 'source' | 'metadata' } | { unsupported: OtherObject };

const KINDS = Object.keys(TYPE_CODES) as ObjectKind[];
const STRUCTURE = /<TABCLASS>(INTTAB|APPEND)<|\b(define\s+structure|extend\s+type)\s/i;
const ABAP_HEADERS: [ObjectKind, RegExp][] = [
  ['program', /^\s*(?:REPORT|PROGRAM)\s+([\w/]+)/i],
  ['function_module', /^\s*FUNCTION\s+([\w/]+)/i],
  ['class', /^\s*CLASS\s+([\w/]+)\s+DEFINITION\b/i],
  ['interface', /^\s*INTERFACE\s+([\w/]+)(?:\s+PUBLIC\b|\s*\.)/i],
];
const DDL_HEADERS: [ObjectKind, RegExp][] = [
  ['behavior_definition', /\bdefine\s+behavior\s+for\s+([\w/]+)/i],
  ['metadata_extension', /\bannotate\s+(?:view|entity)\s+([\w/]+)/i],
  [
    'view',
    /\bdefine\s+(?:(?:root|transient|writable)\s+){0,2}(?:view(?:\s+entity)?|\w+\s+entity|table\s+function|hierarchy)\s+([\w/]+)/i,
  ],
  ['service_definition', /\bdefine\s+service\s+([\w/]+)/i],
  ['access_control', /\bdefine\s+(?:role|accesspolicy)\s+([\w/]+)/i],
  ['table', /\bdefine\s+table\s+([\w/]+)/i],
  ['structure', /\bdefine\s+(?:structure|type)\s+([\w/]+)/i],
];

export function isStructure(definition: string): boolean {
  return STRUCTURE.test(definition);
}

function firstHeader(headers: [ObjectKind, RegExp][], code: string): Target | undefined {
  for (const [kind, header] of headers) {
    const name = header.exec(code)?.[1];
    if (name) return { kind, name: name.toUpperCase() };
  }
  return undefined;
}

export function identifySource(source: string): Target | undefined {
  const text = withUnixLines(source);
  const ddl = (): string => text.replace(/'[^'\n]*'|\/\/.*|--.*|\/\*[\s\S]*?(?:\*\/|$)/g, ' ');
  return firstHeader(ABAP_HEADERS, codeOnly(text)) ?? firstHeader(DDL_HEADERS, ddl());
}

function targetOf(kind: ObjectKind, { name, part }: FileName, path: string): Target {
  // A deleted file is still identified, by its name alone.
  const text = (): string => (existsSync(path) ? readText(path) : '');
  if (kind === 'table' && isStructure(text())) return { kind: 'structure', name };
  if (kind === 'class') return { kind, name, include: CLASS_INCLUDES.find((include) => include === part) };
  if (kind !== 'function_group' || !part) return { kind, name };
  const isInclude = isGroupProgram(part, name) || (/^(\/\w+\/)?L/.test(part) && !/^\s*FUNCTION\s/im.test(text()));
  return { kind: isInclude ? 'program' : 'function_module', name: part, group: name };
}

export function identifyFile(path: string): IdentifiedFile | undefined {
  const file = parseFileName(path);
  if (!file) return undefined;
  const kind = KINDS.find((each) => TYPE_CODES[each] === file.type);
  if (!kind) {
    const isObject = file.role === 'source' || file.role === 'xml' || /\.abap$/i.test(path);
    return isObject ? { unsupported: { type: file.type, name: file.name } } : undefined;
  }
  // Programs and function groups keep their screens and texts in further files.
  if (file.role === 'other' && kind !== 'function_group' && kind !== 'program') return undefined;
  return { target: targetOf(kind, file, path), role: file.role === 'source' ? 'source' : 'metadata' };
}
