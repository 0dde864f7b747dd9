import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './files.mjs';
import { CACHE, nodeBinary } from './node-base.mjs';
import { npm } from './npm.mjs';
import { hostTarget } from './targets.mjs';

const PKG = join(ROOT, 'build/pkg');

const SEA_CONFIG = {
  // Otherwise NODE_OPTIONS could load foreign code into the process that holds the SAP password.
  execArgvExtension: 'none',
  // Under load, the young generation otherwise grows by 100 MB for no gain in speed. A script cannot set this itself.
  execArgv: ['--max-semi-space-size=8'],
};

export function installPkg() {
  npm(['ci', '--include=dev', '--ignore-scripts', '--prefer-offline'], PKG);
}

/** Lays the target's Node where pkg keeps its downloads, so that pkg downloads nothing. */
function fillPkgCache(home, target, version) {
  const windows = target.os === 'win';
  const stem = join(home, '.pkg-cache/sea', `node-v${version}-${windows ? 'win' : target.platform}-${target.arch}`);
  const binary = windows ? `${stem}.exe` : join(stem, 'bin/node');
  const archive = windows ? `${stem}.zip` : `${stem}.tar.gz`;
  mkdirSync(dirname(binary), { recursive: true });
  copyFileSync(nodeBinary(target), binary);
  for (const marker of [`${binary}.ok`, archive, `${archive}.ok`]) writeFileSync(marker, '');
}

/** Writes the target's Node, with `code` as its only script, to `output`. */
export function makeExecutable(target, code, output) {
  const host = hostTarget();
  const node = nodeBinary(host);
  const home = mkdtempSync(join(CACHE, 'pkg-'));
  try {
    // Every base is filed under the host's version: for any other, pkg would download a second Node to run.
    fillPkgCache(home, target, host.version);
    const entry = join(home, 'abap-check.cjs');
    writeFileSync(entry, code);
    const targets = [{ nodeRange: `node${host.version}`, platform: target.os, arch: target.arch, output }];
    // V8's code cache saves compiling at each start, but fits only the platform that made it.
    const options = { targets, seaConfig: { ...SEA_CONFIG, useCodeCache: target.name === host.name } };
    execFileSync(node, [join(PKG, 'inject.mjs'), entry, JSON.stringify(options)], {
      env: { ...process.env, HOME: home, USERPROFILE: home },
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    chmodSync(output, 0o755);
    // Injection breaks Node's signature, and Apple silicon runs nothing unsigned.
    if (target.os === 'macos' && host.os === 'macos') execFileSync('codesign', ['--force', '--sign', '-', output]);
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}
