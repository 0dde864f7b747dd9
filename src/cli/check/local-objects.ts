// From abapGit files to the objects that they hold.
import { readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative } from 'node:path';
import type { CheckRequest } from '../../check/request.js';
import { decodeText, largestEncoding } from '../../common/decode.js';
import { CheckError } from '../../common/errors.js';
import type { Target } from '../../common/model.js';
import { filesBelow, identifyFile, workspaceOf } from '../../offline/workspace/index.js';
import { withAdtSignature } from './function-signature.js';
import { type ObjectFiles, objectKey, type Plan } from './jobs.js';

interface LocalFile {
  path: string;
  target: Target;
  role: 'source' | 'metadata';
}

export interface LocalOptions {
  /** The files travel as unsaved source, to SAP or to a service. */
  send: boolean;
  /** Only the names travel: ATC checks what is stored. */
  namesOnly: boolean;
  workspace: string | undefined;
  maxSourceBytes: number;
}

const ATC_NOTE = 'ATC checked what is active in SAP, not the local file.';
const XML_NOTE = 'ADT does not take the form in which abapGit keeps this object, so the offline engine checked it.';

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !/^\.\.([/\\]|$)/.test(way) && !isAbsolute(way);
}

export function readSourceFile(path: string, maxBytes: number): string {
  if (statSync(path).size <= largestEncoding(maxBytes)) return decodeText(readFileSync(path));
  throw new CheckError('limit', `${path} is larger than ${maxBytes} bytes (--max-source-size).`);
}

/** Modules and includes belong to their function group. */
function ownerKey({ kind, name, group }: Target): string {
  return group ? objectKey('function_group', group) : objectKey(kind, name);
}

function filesOf(parts: LocalFile[]): ObjectFiles {
  const files: ObjectFiles = {};
  for (const { path, target, role } of parts) {
    const part = target.group ? target.name : (target.include ?? 'main');
    if (role === 'source' || files[part] === undefined) files[part] = path;
  }
  return files;
}

/** The parts of a class travel together, those of a function group each alone. */
function withSource(sources: LocalFile[], maxBytes: number): CheckRequest[] {
  const requests = sources.map(({ path, target }) => {
    const text = readSourceFile(path, maxBytes);
    return { ...target, source: target.kind === 'function_module' ? withAdtSignature(text) : text };
  });
  const main = requests.find(({ kind, include = 'main' }) => kind === 'class' && include === 'main');
  if (!main) return requests;
  const others = requests.filter((request) => request !== main).map(({ include, source }) => [include, source]);
  return [{ ...main, otherIncludes: Object.fromEntries(others) }];
}

export class LocalObjects {
  private readonly folders = new Map<string, Map<string, LocalFile[]>>();
  private readonly added = new Set<string>();
  private readonly plan: Plan;
  private readonly options: LocalOptions;

  constructor(plan: Plan, options: LocalOptions) {
    this.plan = plan;
    this.options = options;
  }

  workspaceFor(path: string): string {
    const { workspace } = this.options;
    return workspace && isInside(workspace, path) ? workspace : workspaceOf(path);
  }

  /** Adds the object that a file belongs to or, if deleted, belonged to. With `alone`, a module comes without its group. */
  add(path: string, target: Target, workspace: string, alone: boolean): void {
    const parts = this.objectsIn(dirname(path)).get(ownerKey(target)) ?? [];
    const whole: Target =
      target.group && !alone ? { kind: 'function_group', name: target.group } : { ...target, include: undefined };
    const key = objectKey(whole.kind, whole.name);
    if (parts.length === 0 || this.added.has(`${dirname(path)} ${key}`)) return;
    const { send, namesOnly, maxSourceBytes } = this.options;
    // The offline engine checks every copy of a name; SAP can be sent only one.
    if (send && this.plan.files.has(key) && whole.kind !== 'package') {
      throw new CheckError(
        'argument',
        `${whole.name} is also in ${dirname(this.plan.files.get(key)?.main ?? '')}. Check the folders one by one.`,
      );
    }
    this.added.add(`${dirname(path)} ${key}`);
    const sources = parts.filter((part) => part.role === 'source' && (!whole.group || part.target.name === whole.name));
    const sent = send && !namesOnly;
    const requests = sent && sources.length > 0 ? withSource(sources, maxSourceBytes) : [whole];
    const files = filesOf(parts);
    for (const request of requests) {
      const main = files[request.group ? request.name : 'main'] ?? path;
      this.plan.files.set(objectKey(request.kind, request.name), { ...files, main });
      const where =
        sent && sources.length === 0 ? { offline: true, note: XML_NOTE } : { note: namesOnly ? ATC_NOTE : undefined };
      this.plan.add(request, { workspace, ...where });
    }
  }

  private objectsIn(folder: string): Map<string, LocalFile[]> {
    const known = this.folders.get(folder);
    if (known) return known;
    const objects = new Map<string, LocalFile[]>();
    const paths = statSync(folder, { throwIfNoEntry: false }) ? filesBelow(folder) : [];
    for (const path of paths.filter((each) => dirname(each) === folder)) {
      const file = identifyFile(path);
      if (!file || !('target' in file)) continue;
      objects.set(ownerKey(file.target), [...(objects.get(ownerKey(file.target)) ?? []), { path, ...file }]);
    }
    this.folders.set(folder, objects);
    return objects;
  }
}
