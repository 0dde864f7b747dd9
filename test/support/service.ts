// The built bundle as a running HTTP service.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { startFakeAdt } from './fake-adt.js';
import { BUNDLE, cleanEnvironment, tempFolder } from './product.js';

/** Resolves once it listens. `stop` sends SIGTERM and gives the exit code. */
export async function spawnService(args, { env = {}, cwd = tempFolder() } = {}) {
  const child = spawn(process.execPath, [BUNDLE, ...args], {
    cwd,
    env: cleanEnvironment(env),
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(child, 'close').then(([code]) => code);
  const service = {
    url: '',
    stderr: '',
    pid: child.pid,
    stop() {
      if (!child.killed) child.kill('SIGTERM');
      return exited;
    },
  };
  await new Promise((resolve, reject) => {
    child.stderr.setEncoding('utf8').on('data', (text) => {
      service.stderr += text;
      service.url ||= /listening on (https?:[^\s"]+)[\s"]/.exec(service.stderr)?.[1] ?? '';
      if (service.url) resolve(undefined);
    });
    exited.then((code) => reject(new Error(`It exited with ${code}: ${service.stderr}`)));
  });
  return service;
}

/** A fake system that holds these sound classes. */
export async function startSap(classes, latencyMs = 0) {
  const sap = await startFakeAdt({ objects: classes.map((name) => ({ type: 'CLAS', name })), latencyMs, log: false });
  return { env: sap.env, stop: () => sap.close() };
}
