import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isPulled } from '../../check/definitions/pulled-folder.js';
import { kindNamed, OBJECT_TYPES, passedOver } from '../../check/object-types.js';
import { invalid, quoted, type Selection } from '../../check/request.js';
import { notChecked, toResult } from '../../check/result.js';
import { decodeText, largestEncoding } from '../../common/decode.js';
import { CheckError, messageOf } from '../../common/errors.js';
import type { Target } from '../../common/model.js';
import type { Invocation } from '../../config/load.js';
import { suggestion } from '../../config/problems.js';
import { filesBelow, identifyFile, identifySource, workspaceOf } from '../../offline/workspace/index.js';
import { withAdtSignature } from './function-signature.js';
import { changedFiles } from './git.js';
import { objectKey, Plan, wantsAtc } from './jobs.js';
import { isInside, LocalObjects, readSourceFile } from './local-objects.js';

// One letter before the colon is a Windows drive.
const NAMED = /^([a-z][\w/-]+):(.*)$/is;
const LOOSE_SOURCE = /\.(abap|asddls|asddlxs|asbdef|acds|ddl)$/i;

/** `class:ZCL_A`; undefined for anything that has not that form. */
export function namedTarget(text: string): Target | undefined {
  const [, type, name] = NAMED.exec(text) ?? [];
  if (type === undefined || name === undefined) return undefined;
  const kind = kindNamed(type);
  if (kind) return { kind, name: name.trim().toUpperCase() };
  const kinds = OBJECT_TYPES.map((each) => each.kind);
  throw invalid(`${quoted(type)} is no object type.${suggestion(type, kinds)} The types are ${kinds.join(', ')}.`);
}

async function readStdin(maxBytes: number): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    size += chunk.length;
    if (size > largestEncoding(maxBytes))
      throw new CheckError('limit', `The source on stdin is larger than ${maxBytes} bytes (--max-source-size).`);
    chunks.push(chunk);
  }
  return decodeText(Buffer.concat(chunks));
}

class Planner {
  readonly plan = new Plan();
  private readonly local: LocalObjects;
  private readonly invocation: Invocation;
  private readonly send: boolean;

  constructor(invocation: Invocation, send: boolean) {
    const { values, settings } = invocation;
    this.invocation = invocation;
    this.send = send;
    const workspace = values.workspace && realpathSync(values.workspace);
    const namesOnly = wantsAtc(values);
    this.local = new LocalObjects(this.plan, {
      send,
      namesOnly,
      workspace,
      maxSourceBytes: settings.limits.sourceBytes,
    });
  }

  async operand(operand: string): Promise<void> {
    if (operand === '-') return this.stdin();
    if (NAMED.test(operand) && !existsSync(operand)) return this.named(operand);
    this.guarded(operand, () => {
      if (!existsSync(operand))
        throw new Error('There is no such file or folder. An object in SAP is written as type:NAME.');
      const path = realpathSync(operand);
      if (statSync(path).isDirectory()) this.folder(path);
      else this.file(path, this.local.workspaceFor(path), true);
    });
  }

  changed(ref: string, within: string[]): void {
    const missing = within.find((path) => !existsSync(path));
    if (missing)
      throw invalid(`With --changed, targets are folders that narrow it, and there is no ${quoted(missing)}.`);
    const folders = within.map((path) => realpathSync(path));
    for (const path of changedFiles(folders[0] ?? realpathSync('.'), ref)) {
      if (folders.length > 0 && !folders.some((folder) => isInside(folder, path))) continue;
      if (!isPulled(path)) this.guarded(path, () => this.file(path, this.local.workspaceFor(path), false));
    }
  }

  private named(operand: string): void {
    const { noSubpackages } = this.invocation.values;
    const workspace = this.defaultWorkspace();
    const name = operand.slice(operand.indexOf(':') + 1);
    const select = (selection: Selection): void =>
      void this.plan.jobs.push({ selection: { ...selection, objects: [] }, workspace });
    if (/^inactive:$/i.test(operand)) select({ inactive: true });
    else if (/^transport:/i.test(operand)) select({ transportRequest: name });
    else {
      const target = namedTarget(operand);
      if (target?.kind === 'package') select({ package: name, subpackages: !noSubpackages });
      else if (target) this.plan.add(target, { workspace });
    }
  }

  /** For targets that are no path: --workspace, or the abapGit repository that the command runs in. */
  private defaultWorkspace(): string | undefined {
    const here = workspaceOf(realpathSync('.'));
    return this.invocation.values.workspace ?? (existsSync(join(here, '.abapgit.xml')) ? here : undefined);
  }

  private folder(folder: string): void {
    const workspace = this.local.workspaceFor(folder);
    const paths = filesBelow(folder).filter(
      (path) => (identifyFile(path) || LOOSE_SOURCE.test(path)) && !isPulled(path),
    );
    if (paths.length === 0) throw new Error('The folder holds no ABAP object.');
    for (const path of paths) this.guarded(path, () => this.file(path, workspace, false));
  }

  /** `named`: the user asked for this very file, so it may not be passed over. */
  private file(path: string, workspace: string, named: boolean): void {
    const file = identifyFile(path);
    const other = file && ('target' in file ? passedOver(file.target) : file.unsupported);
    if (other && named) throw new Error(`Objects of type ${other.type} cannot be checked.`);
    if (other) this.plan.unsupported.push(other);
    else if (file && 'target' in file) this.local.add(path, file.target, workspace, named);
    else if (named || (LOOSE_SOURCE.test(path) && existsSync(path))) {
      const source = readSourceFile(path, this.invocation.settings.limits.sourceBytes);
      const target = identifySource(source);
      if (!target)
        throw new Error(
          'Neither its name nor its first statement tells the object. Name it as abapGit does, such as zcl_a.clas.abap.',
        );
      this.source(target, source, workspace, path);
    }
  }

  private async stdin(): Promise<void> {
    const { values, settings } = this.invocation;
    const source = await readStdin(settings.limits.sourceBytes);
    const as = values.stdinAs;
    const named = as === undefined ? identifySource(source) : namedTarget(as);
    const path = as === undefined || named ? undefined : resolve(as);
    const file = path && identifyFile(path);
    const target = named ?? (file && 'target' in file ? file.target : undefined);
    if (!target)
      throw invalid('Say what the source on stdin is: --stdin-as class:ZCL_A, or --stdin-as zcl_a.clas.abap.');
    this.source(
      target,
      source,
      path && existsSync(path) ? this.local.workspaceFor(path) : this.defaultWorkspace(),
      path,
    );
  }

  private source(target: Target, text: string, workspace: string | undefined, path: string | undefined): void {
    const key = objectKey(target.kind, target.name);
    if (path && this.plan.files.get(key)?.main === path) return;
    if (this.plan.files.has(key)) throw new Error(`${target.name} is also in another file. Check the two one by one.`);
    if (path) this.plan.files.set(key, { [target.include ?? 'main']: path });
    const source = this.send && target.kind === 'function_module' ? withAdtSignature(text) : text;
    this.plan.add({ ...target, source }, { workspace });
  }

  /** A file that cannot be taken does not stop the others. */
  private guarded(path: string, take: () => void): void {
    try {
      take();
    } catch (error) {
      const result = toResult(
        { type: 'file', name: basename(path) },
        notChecked(this.send ? 'sap' : 'offline', messageOf(error)),
      );
      this.plan.unchecked.push({ ...result, file: resolve(path) });
    }
  }
}

/** `send`: local files travel as unsaved source. */
export async function planTargets(invocation: Invocation, send: boolean): Promise<Plan> {
  const { changed, stdinAs } = invocation.values;
  const operands = new Set(stdinAs === undefined ? invocation.operands : [...invocation.operands, '-']);
  const planner = new Planner(invocation, send);
  if (changed !== undefined) planner.changed(changed, [...operands]);
  else if (operands.size === 0)
    throw invalid('Name what to check: a file, a folder or type:NAME. See abap-check check --help.');
  else for (const operand of operands) await planner.operand(operand);
  return planner.plan;
}
