import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { invalid, quoted } from '../../check/request.js';
import { codeOf } from '../../common/errors.js';

export function repositoryRoot(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : repositoryRoot(dirname(folder));
}

function git(cwd: string, args: string[]): string {
  return execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 256 * 1024 * 1024 });
}

/** Where HEAD left `ref`, so that what others changed on that branch since then does not count. */
function forkPoint(root: string, ref: string): string {
  let commit: string;
  try {
    commit = git(root, ['rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`]).trim();
  } catch (error) {
    if (codeOf(error) === 'ENOENT') throw invalid('--changed needs git on the PATH.');
    const detail = error instanceof Error && 'stderr' in error ? String(error.stderr).trim().split('\n')[0] : '';
    throw invalid(`--changed: git cannot find ${quoted(ref)} (${detail}). In a shallow clone, fetch it first.`);
  }
  try {
    return git(root, ['merge-base', commit, 'HEAD']).trim();
  } catch {
    // A shallow clone may lack the common ancestor.
    return commit;
  }
}

/** The files that differ from `ref`: committed or not, untracked and deleted ones too. */
export function changedFiles(folder: string, ref: string): string[] {
  const root = repositoryRoot(folder);
  if (!root) throw invalid(`--changed needs a git repository, and ${folder} is in none.`);
  const changed = git(root, ['diff', '--name-only', '--no-renames', '-z', forkPoint(root, ref), '--']);
  const untracked = git(root, ['ls-files', '--others', '--exclude-standard', '-z']);
  return (changed + untracked)
    .split('\0')
    .filter(Boolean)
    .map((file) => resolve(root, file));
}
