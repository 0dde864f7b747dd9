// File names of abapGit and of the ABAP file formats: <name>.<type>[.<part>].<extension>
import { basename, dirname } from 'node:path';
import type { ClassInclude } from '../../common/model.js';

export { TYPE_CODES } from '../../common/type-codes.js';

export interface FileName {
  name: string;
  /** Such as CLAS. */
  type: string;
  /** A class include, or the name of a function group's module or include. */
  part?: string;
  role: 'source' | 'xml' | 'json' | 'other';
}

const CLASS_PARTS = new Map<string, ClassInclude>([
  ['locals_def', 'definitions'],
  ['definitions', 'definitions'],
  ['locals_imp', 'implementations'],
  ['implementations', 'implementations'],
  ['macros', 'macros'],
  ['testclasses', 'testclasses'],
]);
const SOURCE_EXTENSION = /^(abap|asddls|asddlxs|asbdef|asdcls|srvdsrv|assrvd|acds|abdl|ddic|astabl|astabldt|astablds)$/;
const METADATA_EXTENSION = /^(xml|json)$/;

/** Namespaces are written #abc#name, %23abc%23name or (abc)name. abapGit escapes %.<=>? as in a URL. */
export function objectNameOf(stem: string): string {
  return stem
    .replace(/%23|[#()]/g, '/')
    .replace(/%(25|2e|3[c-f])/gi, (code) => decodeURIComponent(code))
    .toUpperCase();
}

export function stemFor(name: string): string {
  return name
    .toLowerCase()
    .replace(/[%.<=>?]/g, (each) => `%${each.charCodeAt(0).toString(16)}`)
    .replaceAll('/', '#');
}

export function parseFileName(path: string): FileName | undefined {
  const [stem, code = '', ...rest] = basename(path).toLowerCase().split('.');
  const extension = rest.pop();
  if (!stem || !extension || !/^[a-z][a-z\d]{3}$/.test(code)) return undefined;
  const type = code.toUpperCase();
  const name = objectNameOf(type === 'DEVC' && stem === 'package' ? basename(dirname(path)) : stem);
  const [part] = rest;
  if (METADATA_EXTENSION.test(extension) && !part) return { name, type, role: extension === 'xml' ? 'xml' : 'json' };
  if (type === 'XSLT' && part === 'source') return { name, type, role: 'source' };
  const other: FileName = { name, type, role: 'other' };
  if (!SOURCE_EXTENSION.test(extension)) return other;
  if (!part) return { name, type, part: type === 'CLAS' ? 'main' : undefined, role: 'source' };
  if (type === 'FUGR' && !/^screen_\d+$/.test(part)) return { name, type, part: objectNameOf(part), role: 'source' };
  if (type === 'ENHO') return { name, type, part, role: 'source' };
  const include = type === 'CLAS' && CLASS_PARTS.get(part);
  return include ? { name, type, part: include, role: 'source' } : other;
}

/** With prefix SAPL the group's main program, with L the start of its includes' names. */
export function groupProgram(prefix: 'SAPL' | 'L', group: string): string {
  return group.replace(/^(\/\w+\/)?/, `$1${prefix}`);
}

export function isGroupProgram(name: string, group: string): boolean {
  const stem = groupProgram('L', group);
  return name === groupProgram('SAPL', group) || (name.startsWith(stem) && name.length === stem.length + 3);
}
