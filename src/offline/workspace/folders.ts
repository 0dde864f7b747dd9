import { type Dirent, existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { decodeText, largestEncoding } from '../../common/decode.js';
import { CheckError, codeOf } from '../../common/errors.js';

const ROOT_MARKERS = ['.abapgit.xml', 'abaplint.json', 'abaplint.jsonc', '.git'];

/** A regular file that lies inside `root` even when links are followed. */
function isFileInside(root: string, path: string): boolean {
  try {
    const real = realpathSync(path);
    return real.startsWith(join(realpathSync(root), sep)) && statSync(real).isFile();
  } catch {
    return false;
  }
}

function entriesOf(folder: string, root: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    // A subfolder can vanish while the workspace is listed.
    if (folder !== root && codeOf(error) === 'ENOENT') return [];
    throw error;
  }
}

/** Hidden entries, node_modules and links that lead out of `root` are passed over. */
export function visitFiles(root: string, visit: (folder: string, name: string) => void, folder = root): void {
  for (const entry of entriesOf(folder, root)) {
    const { name } = entry;
    if (name.startsWith('.') || name === 'node_modules') continue;
    if (entry.isDirectory()) visitFiles(root, visit, join(folder, name));
    else if (entry.isFile() || isFileInside(root, join(folder, name))) visit(folder, name);
  }
}

export function filesBelow(root: string): string[] {
  const paths: string[] = [];
  visitFiles(root, (folder, name) => paths.push(join(folder, name)));
  return paths.sort();
}

export function readText(path: string): string {
  return decodeText(readFileSync(path));
}

export function readSource(path: string, maxBytes: number): string {
  const text = statSync(path).size <= largestEncoding(maxBytes) ? readText(path) : undefined;
  if (text !== undefined && Buffer.byteLength(text) <= maxBytes) return text;
  throw new CheckError('limit', `${basename(path)} is larger than ${maxBytes} bytes (--max-source-size).`);
}

/** A settings file at the top of a workspace. */
export function readRootFile(root: string, name: string): string | undefined {
  const path = join(root, name);
  return isFileInside(root, path) ? readText(path) : undefined;
}

/** The repository that a file or folder belongs to; without one, the folder itself. */
export function workspaceOf(path: string): string {
  const start = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? resolve(path) : dirname(resolve(path));
  for (let folder = start; dirname(folder) !== folder; folder = dirname(folder)) {
    if (ROOT_MARKERS.some((marker) => existsSync(join(folder, marker)))) return folder;
  }
  return start;
}
