// The built bundle under a heap cap, with a probe that tells how much memory it holds.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { BUNDLE, cleanEnvironment, tempFolder } from '../support/product.js';
import { eventually } from '../transport/harness.js';

export const MIB = 1024 * 1024;
const HEAP_CAP_MIB = 96;
const HANG_MS = 30_000;

export function unlessHung(promise, what) {
  let timer;
  const hung = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error(`Hang: ${what}`)), HANG_MS);
  });
  return Promise.race([promise, hung]).finally(() => clearTimeout(timer));
}

export async function spawnCapped(transport, args = [], env = {}) {
  const node = [`--max-old-space-size=${HEAP_CAP_MIB}`, '--expose-gc', '-r', join(import.meta.dirname, 'probe.cjs')];
  const listening = transport === 'stdio' ? [] : [`--transport=${transport}`, '--port=0'];
  const child = spawn(process.execPath, [...node, BUNDLE, ...listening, ...args], {
    cwd: tempFolder(),
    env: cleanEnvironment(env),
    stdio: ['pipe', 'pipe', 'pipe', 'ipc'],
  });
  const exited = once(child, 'exit').then(([code, signal]) => code ?? signal);
  const product = {
    child,
    url: '',
    stderr: '',
    /** Rejects when the product ends before `promise` settles. */
    alive: (promise) => Promise.race([promise, crashed]),
    async memory() {
      child.send('measure');
      return (await product.alive(once(child, 'message')))[0];
    },
    stop() {
      if (transport === 'stdio') child.stdin.end();
      else child.kill('SIGTERM');
      return unlessHung(exited, 'no exit');
    },
    kill: () => child.kill('SIGKILL'),
  };
  const crashed = exited.then((code) => {
    throw new Error(`Crash: exit with ${code}\n${product.stderr.slice(-2000)}`);
  });
  crashed.catch(() => {});
  child.stdin.on('error', () => {});
  child.stderr.setEncoding('utf8').on('data', (text) => {
    product.stderr += text;
  });
  if (transport !== 'stdio') {
    product.url = await product.alive(eventually(() => /listening on (http:\S+)\s/.exec(product.stderr)?.[1]));
  }
  return product;
}
