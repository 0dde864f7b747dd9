// The objects that one call can see: the workspace, the dependency folders and unsaved source on top.

import { realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { largestEncoding } from '../../common/decode.js';
import type { Target } from '../../common/model.js';
import { isSapName } from '../../common/origin.js';
import { withUnixLines } from '../parsing/text.js';
import type { Part } from '../parsing/token.js';
import { copiesOf, type Entry, pathOf, repositoryAround, type SourceObject } from './copies.js';
import { objectNameOf, parseFileName, stemFor, TYPE_CODES } from './file-names.js';
import { FilePart, type OnRead } from './file-part.js';
import type { FileVersions } from './file-versions.js';
import { type Reading, readSource, UNREADABLE, visitFiles } from './folders.js';
import { gctsObjectOf, gctsSources } from './gcts.js';
import { identifyFile } from './identify.js';
import type { Job } from './job.js';
import { hasSourceEnding, identifyLoose } from './loose.js';
import { type Origin, Origins, type Space, typesIn } from './origins.js';
import { Repositories } from './repository.js';

export type { SourceObject };

type Owner = Pick<SourceObject, 'type' | 'name'>;

const ABAPGIT_NAME = /\.(clas|intf|prog|fugr|ddls)\./;

export function ownerOf({ kind, name, group }: Target, known: Pick<Catalog, 'groupOf' | 'holds'>): Owner {
  if (kind === 'function_module') return { type: 'FUGR', name: group ?? known.groupOf(name) ?? name };
  const owner = kind === 'program' && !known.holds('PROG', name) ? (group ?? known.groupOf(name)) : undefined;
  return owner ? { type: 'FUGR', name: owner } : { type: TYPE_CODES[kind], name };
}

export function withSource(target: Target, owner: Owner, base: SourceObject | undefined): SourceObject {
  const sources = new Map(base?.sources);
  const part = owner.type === 'FUGR' && target.kind !== 'function_group' ? target.name : (target.include ?? 'main');
  for (const [key, text] of Object.entries({ ...target.otherIncludes, [part]: target.source })) {
    if (text !== undefined)
      sources.set(key, { text: withUnixLines(text), file: sources.get(key)?.file ?? target.file });
  }
  return { stored: false, ...base, ...owner, sources };
}

export class Catalog {
  readonly workspace: string | undefined;
  readonly reading: Reading;
  readonly repositories = new Repositories();
  private readonly files: FileVersions | undefined;
  private readonly origins: Origins;
  private readonly entries = new Map<string, Entry[]>();
  private readonly groups = new Map<string, string>();
  /** These two go by type and name. */
  private readonly unsaved = new Map<string, Target[]>();
  private readonly versions = new Map<string, string>();
  private readonly absent: Set<string>;
  private readonly completeNamespaces: string[];

  /** Without `files` it serves one call, in which every object has one version. */
  constructor(job: Job, files?: FileVersions) {
    const { workspace, dependencies, definitions, targets, unsaved = [], sourceBytes, encoding } = job;
    this.reading = { sourceBytes, encoding };
    this.workspace = workspace;
    this.files = files;
    this.origins = new Origins(job, this.repositories);
    this.absent = new Set(definitions?.absent);
    this.completeNamespaces = job.completeNamespaces.map((prefix) => prefix.toUpperCase().replace(/\*$/, ''));
    if (workspace) this.index(workspace, true, definitions?.replaces);
    for (const folder of dependencies) this.index(folder, false, definitions?.replaces);
    for (const [fileName, text] of Object.entries(definitions?.files ?? {}))
      this.add({ folder: '', fileName, inWorkspace: false, part: { text: withUnixLines(text) } });
    for (const target of [...unsaved, ...targets].filter(({ source }) => source !== undefined)) {
      const { type, name } = ownerOf(target, this);
      if (!this.unsaved.get(`${type} ${name}`)?.push(target)) this.unsaved.set(`${type} ${name}`, [target]);
      if (!this.entries.has(name)) this.entries.set(name, []);
      if (target.kind === 'function_module') this.groups.set(target.name, name);
    }
  }

  /** Those of function modules among them. */
  names(): Iterable<string> {
    return [...this.entries.keys(), ...this.groups.keys()];
  }

  /** Sorted, since unsaved source comes in the order of the targets. */
  namesOf(type: string): string[] {
    return [...this.entries.keys()].filter((name) => this.holds(type, name)).sort();
  }

  hasNamesOf(other: Catalog): boolean {
    const isAsMany = this.entries.size === other.entries.size && this.groups.size === other.groups.size;
    return isAsMany && [...this.names()].every((name) => other.has(name) || other.groups.has(name));
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  holds(type: string, name: string): boolean {
    return this.entriesOf(type, name).some(({ file }) => file?.role !== 'other') || this.unsaved.has(`${type} ${name}`);
  }

  isRuledOut(name: string): boolean {
    return (
      !this.has(name) && (this.absent.has(name) || this.completeNamespaces.some((prefix) => name.startsWith(prefix)))
    );
  }

  /** Unsaved source counts; a dependency or a definition from SAP does not. */
  isInWorkspace(name: string): boolean {
    const entries = this.entries.get(this.groups.get(name) ?? name);
    return entries !== undefined && (entries.length === 0 || entries.some(({ inWorkspace }) => inWorkspace));
  }

  /** Undefined when no file holds it. */
  originOf(space: Space, name: string): Origin | undefined {
    const [holder, types] = space === 'function' ? [this.groups.get(name) ?? '', ['FUGR']] : [name, typesIn(space)];
    if (types.some((type) => this.unsaved.has(`${type} ${holder}`))) return 'own';
    const entries = types.flatMap((type) => this.entriesOf(type, holder));
    const own = entries.filter(({ file }) => space !== 'function' || file?.part === name);
    const [entry] = this.origins.best(name, own);
    return entry && this.origins.of(name, entry);
  }

  /** The function group that holds a module or include. */
  groupOf(name: string): string | undefined {
    return this.groups.get(name);
  }

  /** A new object each time. */
  find(type: string, name: string, onRead?: OnRead): SourceObject | undefined {
    const entries = this.origins.best(name, this.entriesOf(type, name));
    const [stored] = copiesOf({ type, name }, entries, this, onRead);
    return (this.unsaved.get(`${type} ${name}`) ?? []).reduce(
      (base: SourceObject | undefined, target) => withSource(target, { type, name }, base),
      stored,
    );
  }

  copiesInWorkspace(type: string, name: string): SourceObject[] {
    const entries = this.entriesOf(type, name).filter(({ inWorkspace }) => inWorkspace);
    const written = entries.filter(({ folder }) => !this.origins.isPulled(folder));
    return copiesOf({ type, name }, this.origins.best(name, written.length > 0 ? written : entries), this);
  }

  /** Differs from that of an earlier call when anything of the object may differ. */
  versionOf(type: string, name: string): string | undefined {
    const { files } = this;
    if (!files) return this.holds(type, name) ? '' : undefined;
    const key = `${type} ${name}`;
    if (this.versions.has(key) || !this.holds(type, name)) return this.versions.get(key);
    const mostBytes = largestEncoding(this.reading.sourceBytes);
    const settingsAround = (entry: Entry): number | undefined => {
      const repository = repositoryAround(entry, this);
      return repository && files.ofText(repository.text);
    };
    const states = this.entriesOf(type, name).map((entry) =>
      entry.part === undefined
        ? [entry.inWorkspace, files.of(pathOf(entry), mostBytes), settingsAround(entry)]
        : [entry.fileName, entry.part],
    );
    const version = JSON.stringify([states, this.unsaved.get(key)]);
    this.versions.set(key, version);
    return version;
  }

  private index(root: string, inWorkspace: boolean, replaced?: string): void {
    const loose: string[] = [];
    const visit = (folder: string, fileName: string): void => {
      if (replaced && this.origins.isPulled(folder) && realpathSync(folder) === replaced) return;
      this.add({ folder, fileName, inWorkspace });
      if (/\.asx\.(json|xml)$/.test(fileName)) this.addPieces(join(folder, fileName), inWorkspace);
      if (!ABAPGIT_NAME.test(fileName) && hasSourceEnding(fileName)) loose.push(join(folder, fileName));
    };
    visitFiles(root, visit, UNREADABLE);
    for (const path of loose) this.addLoose(path, inWorkspace);
  }

  private addPieces(path: string, inWorkspace: boolean): void {
    const object = gctsObjectOf(path);
    if (!object?.isRead || !basename(path).startsWith(object.type)) return;
    const open = (each: string): Part => new FilePart(each, inWorkspace ? this.workspace : undefined, this.reading);
    const stem = `${stemFor(object.name)}.${object.type.toLowerCase()}`;
    for (const [ending, part] of gctsSources(path, object, open))
      this.add({ folder: dirname(path), fileName: `${stem}.${ending}`, inWorkspace, part });
  }

  /** It never stands in for an object that has files of its own. */
  private addLoose(path: string, inWorkspace: boolean): void {
    try {
      const loose = identifyFile(path) ? undefined : identifyLoose(readSource(path, this.reading).text, path);
      if (!loose || loose.isFragment || loose.target.kind === 'function_module') return;
      const { kind, name, include } = loose.target;
      const type = TYPE_CODES[kind].toLowerCase();
      const fileName = [stemFor(name), type, include, 'abap'].filter(Boolean).join('.');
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
    // A stub may put a module into any group.
    if (part && (!this.groups.has(part) || (isSapName(part) && this.origins.isPulled(entry.folder))))
      this.groups.set(part, name);
  }

  private entriesOf(type: string, name: string): Entry[] {
    return (this.entries.get(name) ?? []).filter((entry) => {
      if (!entry.file && entry.fileName.toUpperCase().includes(type)) entry.file = parseFileName(entry.fileName);
      return entry.file?.type === type;
    });
  }
}
