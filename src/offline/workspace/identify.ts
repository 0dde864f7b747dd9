// Which object a file or a text holds.

import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { OtherObject } from '../../common/model.js';
import { CLASS_INCLUDES, type ObjectKind, type Target } from '../../common/model.js';
import { unwrapped } from '../../common/pasted.js';
import { codeOnly, withUnixLines } from '../parsing/text.js';
import { type FileName, isGroupProgram, parseFileName, TYPE_CODES } from './file-names.js';
import { headOf, readText } from './folders.js';
import { gctsObjectOf } from './gcts.js';

export type IdentifiedFile = { target: Target; role: 'source' | 'metadata' } | { unsupported: OtherObject };

const KINDS = Object.keys(TYPE_CODES) as ObjectKind[];
const STRUCTURE = /<TABCLASS>(INTTAB|APPEND)<|\b(define\s+structure|extend\s+type)\s/i;
const ABAP_HEADERS: [ObjectKind, RegExp][] = [
  ['program', /^\s*(?:REPORT|PROGRAM)\s+([\w/]+)/i],
  ['function_module', /^\s*FUNCTION\s+([\w/]+)/i],
  ['function_group', /^\s*FUNCTION-POOL\s+([\w/]+)/i],
];
const FIRST_OF_POOL = /^\s*(?:CLASS|INTERFACE|TYPE-POOLS)\b/i;
const POOL_HEADER =
  /(?<=^|\.)\s*(?:CLASS\s+([\w/]+)\s+DEFINITION\b|INTERFACE\s+([\w/]+)(?=\s*\.|\s+PUBLIC\b))([^.]*)/gi;
/** The types without a check whose files have the endings of source. */
const OTHER_SOURCE_TYPE = /^(ENHS|TYPE|FUG[SX]|LDBA|WDY[NA]|W3MI|SMIM|DR[A-Z]{2}|DT[A-Z]{2}|DSFI|DESD)$/;
const FILE_FORMAT = /"formatVersion"\s*:/;
const DDL_HEADERS: [ObjectKind, RegExp][] = [
  ['behavior_definition', /\bdefine\s+behavior\s+for\s+([\w/]+)/i],
  ['metadata_extension', /\bannotate\s+(?:view|entity)\s+([\w/]+)/i],
  [
    'view',
    /\bdefine\s+(?:(?:root|transient|writable)\s+){0,2}(?:view(?:\s+entity)?|\w+\s+entity|table\s+function|hierarchy)\s+([\w/]+)/i,
  ],
  ['view', /^\s*(?:root\s+)?view\s+(?:entity\s+)?([\w/]+)\s+(?:as|with)\b/im],
  ['service_definition', /\bdefine\s+service\s+([\w/]+)/i],
  ['access_control', /\bdefine\s+(?:role|accesspolicy)\s+([\w/]+)/i],
  ['table', /\bdefine\s+table\s+([\w/]+)/i],
  ['cds_type', /\bdefine\s+type\s+([\w/]+)\s*:/i],
  ['scalar_function', /\bdefine\s+scalar\s+function\s+([\w/]+)/i],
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

/** The global class or interface, wherever it stands. Local ones alone are an include of the class that they name. */
function poolIn(code: string): Target | undefined {
  const headers = [...code.matchAll(POOL_HEADER)].map(([, className, interfaceName = '', rest = '']) => ({
    kind: className ? ('class' as const) : ('interface' as const),
    name: (className ?? interfaceName).toUpperCase(),
    rest,
  }));
  const defined = headers.filter(({ rest }) => !/\b(DEFERRED|LOAD|LOCAL)\b/i.test(rest));
  const global = defined.find(({ rest }) => /(?<!CREATE\s+)\bPUBLIC\b/i.test(rest));
  if (global) return { kind: global.kind, name: global.name };
  const [first] = defined;
  if (!first) return undefined;
  const isTest = defined.some(({ rest }) => /\bTESTING\b/i.test(rest));
  if (!isTest && defined.length === 1 && /^[ZY/]/.test(first.name)) return { kind: first.kind, name: first.name };
  const { name } = headers.find(({ rest }) => /\bLOCAL\s+FRIENDS\b/i.test(rest)) ?? first;
  return { kind: 'class', name, include: isTest ? 'testclasses' : 'implementations' };
}

export function identifySource(source: string): Target | undefined {
  // Characters that only look like blanks must not hide the object: its check names them.
  const text = withUnixLines(unwrapped(source)).replace(/[\u200b-\u200d\u2060]/g, '');
  const code = codeOnly(text);
  const ddl = (): string => text.replace(/'[^'\n]*'|\/\/.*|--.*|\/\*[\s\S]*?(?:\*\/|$)/g, ' ');
  const pool = FIRST_OF_POOL.test(code) ? poolIn(code) : undefined;
  return firstHeader(ABAP_HEADERS, code) ?? pool ?? firstHeader(DDL_HEADERS, ddl());
}

function holds(path: string, pattern: RegExp): boolean {
  return existsSync(path) && pattern.test(headOf(path));
}

/** Any four letters can stand in a file's name, as in my.test.abap. */
function isOfAnObject({ type }: FileName, path: string): boolean {
  const stem = join(dirname(path), basename(path).split('.', 2).join('.'));
  return OTHER_SOURCE_TYPE.test(type) || existsSync(`${stem}.xml`) || existsSync(`${stem}.json`);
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
  const piece = gctsObjectOf(path);
  if (piece) {
    const { type, name, isRead } = piece;
    const kind = isRead && KINDS.find((each) => TYPE_CODES[each] === type);
    return kind ? { target: { kind, name }, role: 'metadata' } : { unsupported: { type, name } };
  }
  const file = parseFileName(path);
  if (!file) return undefined;
  const kind = KINDS.find((each) => TYPE_CODES[each] === file.type);
  // UI5 names its views alike.
  if (kind === 'dictionary_view' && existsSync(path) && !holds(path, /<abapGit\b|<DD25V>/)) return undefined;
  if (!kind) {
    const isObject =
      file.role === 'xml' || (file.role === 'json' ? holds(path, FILE_FORMAT) : isOfAnObject(file, path));
    return isObject ? { unsupported: { type: file.type, name: file.name } } : undefined;
  }
  // Programs and function groups keep their screens and texts in further files.
  const hasFurtherFiles = kind === 'function_group' || kind === 'program';
  if (file.role === 'other' && !(hasFurtherFiles && /\.(abap|xml|json|po|properties)$/i.test(path))) return undefined;
  return { target: targetOf(kind, file, path), role: file.role === 'source' ? 'source' : 'metadata' };
}
