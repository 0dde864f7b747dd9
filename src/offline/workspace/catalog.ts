// The objects that one call can see: the workspace, the dependency folders and unsaved source on top.
import { dirname, join, relative, sep } from 'node:path';
import type { Target } from '../../common/model.js';
import { withUnixLines } from '../abap/source/text.js';
import type { Job } from '../runtime/job.js';
import { objectNameOf, parseFileName, TYPE_CODES } from './file-names.js';
import { type Reading, readSource, UNREADABLE, visitFiles } from './folders.js';
import { identifyFile } from './identify.js';
import { hasSourceEnding, identifyLoose } from './loose.js';

export interface Part {
  text: string;
  /** Relative to the workspace. */
  file?: string;
  /** On how its file was read. */
  notes?: string[];
}

export interface SourceObject {
  type: string;
  name: string;
  /** By class include, or by name in a function group. Any other object has `main` alone. */
  sources: Map<string, Part>;
  xml?: Part;
  json?: Part;
  /** False when nothing of it is known but unsaved source. */
  stored: boolean;
}

interface Entry {
  folder: string;
  fileName: string;
  inWorkspace: boolean;
  /** Of a loose file, for which `fileName` is the name that abapGit would give it. */
  path?: string;
  /** Given for a definition that lies in no folder. */
  text?: string;
}

const ABAPGIT_NAME = /\.(clas|intf|prog|fugr|ddls)\./;

export class Catalog {
  readonly workspace: string | undefined;
  private readonly reading: Reading;
  private readonly entries = new Map<string, Entry[]>();
  private readonly groups = new Map<string, string>();
  private readonly objects = new Map<string, SourceObject | undefined>();

  constructor({ workspace, dependencies, definitions, targets, sourceBytes, encoding }: Job) {
    this.reading = { sourceBytes, encoding };
    this.workspace = workspace;
    if (workspace) this.index(workspace, true);
    for (const folder of dependencies) this.index(folder, false);
    for (const [fileName, text] of Object.entries(definitions?.files ?? {}))
      this.add({ folder: '', fileName, inWorkspace: false, text });
    for (const target of targets.filter(({ source }) => source !== undefined)) {
      const { type, name } = this.ownerOf(target);
      this.objects.set(`${type} ${name}`, this.withSource(target, this.find(type, name)));
      if (!this.entries.has(name)) this.entries.set(name, []);
      if (target.kind === 'function_module') this.groups.set(target.name, name);
    }
  }

  names(): Iterable<string> {
    return this.entries.keys();
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  /** Unsaved source counts; a dependency or a definition from SAP does not. */
  isInWorkspace(name: string): boolean {
    const entries = this.entries.get(this.groups.get(name) ?? name);
    return entries !== undefined && (entries.length === 0 || entries.some(({ inWorkspace }) => inWorkspace));
  }

  find(type: string, name: string): SourceObject | undefined {
    const key = `${type} ${name}`;
    if (!this.objects.has(key) && this.entries.has(name)) this.objects.set(key, this.copiesOf(type, name)[0]);
    return this.objects.get(key);
  }

  /** The function group that holds a module or include. */
  groupOf(name: string): string | undefined {
    return this.groups.get(name);
  }

  /** What to check for a target. A workspace can hold one name in several folders. */
  subjectsOf(target: Target): SourceObject[] {
    const { type, name } = this.ownerOf(target);
    const current = this.find(type, name);
    if (target.source !== undefined) return [this.withSource(target, current)];
    const copies = this.copiesOf(type, name, true);
    return copies.length > 0 && current ? [current, ...copies.slice(1)] : [];
  }

  private ownerOf({ kind, name, group }: Target): { type: string; name: string } {
    if (kind === 'function_module') return { type: 'FUGR', name: group ?? this.groupOf(name) ?? name };
    const owner = kind === 'program' && !this.find('PROG', name) ? (group ?? this.groupOf(name)) : undefined;
    return owner ? { type: 'FUGR', name: owner } : { type: TYPE_CODES[kind], name };
  }

  private withSource(target: Target, base: SourceObject | undefined): SourceObject {
    const owner = this.ownerOf(target);
    const sources = new Map(base?.sources);
    const part = owner.type === 'FUGR' && target.kind !== 'function_group' ? target.name : (target.include ?? 'main');
    for (const [key, text] of Object.entries({ ...target.otherIncludes, [part]: target.source })) {
      if (text !== undefined) sources.set(key, { text: withUnixLines(text), file: sources.get(key)?.file });
    }
    return { stored: false, ...base, ...owner, sources };
  }

  private index(root: string, inWorkspace: boolean): void {
    const loose: string[] = [];
    const visit = (folder: string, fileName: string): void => {
      this.add({ folder, fileName, inWorkspace });
      if (!ABAPGIT_NAME.test(fileName) && hasSourceEnding(fileName)) loose.push(join(folder, fileName));
    };
    visitFiles(root, visit, UNREADABLE);
    for (const path of loose) this.addLoose(path, inWorkspace);
  }

  /** It never stands in for an object that has files of its own. */
  private addLoose(path: string, inWorkspace: boolean): void {
    try {
      const loose = identifyFile(path) ? undefined : identifyLoose(readSource(path, this.reading).text, path);
      if (!loose || loose.isFragment || loose.target.kind === 'function_module') return;
      const { kind, name, include } = loose.target;
      const type = TYPE_CODES[kind].toLowerCase();
      const fileName = [name.replaceAll('/', '#'), type, include, 'abap'].filter(Boolean).join('.');
      const isTaken = (entry: Entry): boolean =>
        entry.path ? entry.fileName === fileName : parseFileName(entry.fileName)?.type === TYPE_CODES[kind];
      if (!this.entries.get(name)?.some(isTaken)) this.add({ folder: dirname(path), fileName, inWorkspace, path });
    } catch {
      // Its own check tells why it cannot be read.
    }
  }

  private add(entry: Entry): void {
    const { fileName } = entry;
    const dot = fileName.indexOf('.');
    if (fileName[dot + 5] !== '.') return;
    const name = objectNameOf(fileName.slice(0, dot));
    if (!this.entries.get(name)?.push(entry)) this.entries.set(name, [entry]);
    const part = /\.fugr\./i.test(fileName) && parseFileName(fileName)?.part;
    if (part && !this.groups.has(part)) this.groups.set(part, name);
  }

  private copiesOf(type: string, name: string, workspaceOnly = false): SourceObject[] {
    const copies = new Map<string, SourceObject>();
    for (const { folder, fileName, inWorkspace, text, path = join(folder, fileName) } of this.entries.get(name) ?? []) {
      const file = parseFileName(fileName);
      if (file?.type !== type || file.role === 'other' || (workspaceOnly && !inWorkspace)) continue;
      const copy: SourceObject = copies.get(folder) ?? { type, name, sources: new Map(), stored: true };
      copies.set(folder, copy);
      const part = text !== undefined ? { text: withUnixLines(text) } : this.read(path, inWorkspace);
      if (file.role === 'source') copy.sources.set(file.part ?? 'main', part);
      else copy[file.role] = part;
    }
    return [...copies.values()];
  }

  /** Many files are found and never needed, so the text is read at first use. */
  private read(path: string, inWorkspace: boolean): Part {
    let content: { text: string; notes: string[] } | undefined;
    const load = (): { text: string; notes: string[] } => {
      const { text, notes } = readSource(path, this.reading);
      return { text: withUnixLines(text), notes };
    };
    return {
      file: inWorkspace && this.workspace ? relative(this.workspace, path).replaceAll(sep, '/') : undefined,
      get text(): string {
        content ??= load();
        return content.text;
      },
      get notes(): string[] | undefined {
        return content?.notes;
      },
    };
  }
}
