import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './files.mjs';
import { npm } from './npm.mjs';
import { targetNamed } from './targets.mjs';

export const CACHE = join(ROOT, '.cache');

function unpack({ npmName, version, integrity }, folder) {
  mkdirSync(CACHE, { recursive: true });
  const scratch = mkdtempSync(join(CACHE, 'download-'));
  try {
    const tarball = npm(['pack', `${npmName}@${version}`, '--prefer-offline'], scratch).trim();
    const found = `sha512-${createHash('sha512')
      .update(readFileSync(join(scratch, tarball)))
      .digest('base64')}`;
    if (found !== integrity)
      throw new Error(`${npmName}@${version} has the hash ${found}, not the pinned ${integrity}`);
    execFileSync('tar', ['-xzf', tarball], { cwd: scratch });
    renameSync(join(scratch, 'package'), folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function baseFolder(target) {
  const folder = join(CACHE, `${target.npmName}-${target.version}`);
  if (!existsSync(folder)) unpack(target, folder);
  return folder;
}

/** The path of the target's Node binary, fetched and checked against its pinned hash on first use. */
export function nodeBinary(target) {
  return join(baseFolder(target), 'bin', `node${target.suffix}`);
}

/** The target's Node as an entry for the licence list and the bill of materials. */
export function describeNode(target) {
  // The Windows package has no LICENSE; the Linux package of the same version has it.
  const folder = baseFolder(target.os === 'win' ? targetNamed('linux-x64') : target);
  return {
    name: 'Node.js',
    version: target.version,
    license: 'MIT',
    text: readFileSync(join(folder, 'LICENSE'), 'utf8'),
    purl: `pkg:npm/${target.npmName}@${target.version}`,
    integrity: target.integrity,
  };
}
