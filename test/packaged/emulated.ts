// Run by emulated.sh, which installs the emulators and builds the executables.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { before, describe } from 'node:test';
import { CACHE } from '../../build/node-base.mjs';
import { targetNamed } from '../../build/targets.mjs';
import { tempFolder } from '../support/product.js';
import { itDoesTheMainJobs, outcomeOf } from './scenarios.js';

const env = { PATH: process.env.PATH };

// Node cannot open the handles that wine makes of Unix pipes.
const THROUGH_FILES = `cat >/tmp/in; : >/tmp/err
wine abap-check.exe "$@" </tmp/in >/tmp/out 2>/tmp/err &
tail --follow --lines=+1 --pid=$! /tmp/err >&2
cat /tmp/out; wait $!`;

describe('the Linux arm64 executable under qemu', () => {
  itDoesTheMainJobs(targetNamed('linux-arm64'), (file, args, cwd) =>
    spawn('qemu-aarch64', ['-L', '/usr/aarch64-linux-gnu', file, ...args], { cwd, env }),
  );
});

describe('the Windows executable under wine', () => {
  const debian = join(CACHE, 'wine');
  const home = tempFolder();

  function inDebian(script, args, cwd) {
    const mounts = [
      ['--ro-bind', debian, '/', '--dev', '/dev', '--proc', '/proc', '--tmpfs', '/tmp'],
      ['--bind', home, '/root', '--ro-bind', cwd, '/mnt', '--chdir', '/mnt'],
    ];
    return spawn('bwrap', [...mounts.flat(), '--unshare-pid', '--die-with-parent', 'sh', '-c', script, 'sh', ...args], {
      env: { ...env, HOME: '/root', WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=' },
    });
  }

  // The registry is saved only when wine's server ends by itself.
  before(() => outcomeOf(inDebian('wineboot --init; wineserver --wait', [], home)));
  itDoesTheMainJobs(targetNamed('win-x64'), (_file, args, cwd) => inDebian(THROUGH_FILES, args, cwd));
});
