import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { connected, started } from '../support/checker.js';
import { startFakeOAuth } from '../support/fake-oauth.js';
import { BUNDLE, cleanEnvironment, runCli, tempFolder } from '../support/product.js';

async function loggingIn(t, options) {
  const oauth = await started(t, startFakeOAuth(options));
  const { sap } = await connected(t, { bearer: oauth.userOf, defaultClient: '100' });
  const base = tempFolder({ 'service-keys/BTP.json': JSON.stringify(oauth.serviceKey(sap.url)) });
  const args = ['--mcp=BTP', `--auth-broker-path=${base}`];
  const child = spawn(process.execPath, [BUNDLE, 'login', '--no-browser', ...args], { env: cleanEnvironment() });
  t.after(() => child.kill());
  let stderr = '';
  const address = await new Promise((resolve) => {
    child.stderr.on('data', (text) => {
      stderr += text;
      if (stderr.includes('here:')) resolve(/http\S+/.exec(stderr)[0]);
    });
  });
  const ended = once(child, 'close').then(([code]) => ({ code, stderr }));
  const callback = (await fetch(address, { redirect: 'manual' })).headers
    .get('location')
    .replace('localhost', '127.0.0.1');
  return {
    child,
    callback,
    ended,
    tokenFile: join(base, 'sessions/BTP.env'),
    check: () => runCli(['check', 'class:ZCL_A', ...args]),
  };
}

test('logs on through the callback, which takes no foreign state, and later runs find the tokens', async (t) => {
  const { callback, ended, check } = await loggingIn(t);
  assert.match((await check()).stdout, /abap-check login/);
  assert.equal((await fetch(callback.replace('state=', 'state=x'))).status, 400);
  assert.equal((await fetch(callback)).status, 200);
  assert.equal((await ended).code, 0);
  assert.equal((await check()).code, 0);
});

for (const [what, pasted] of [
  ['address', (url) => url],
  ['code', (url) => new URL(url).searchParams.get('code')],
]) {
  test(`takes the pasted ${what}`, async (t) => {
    const { child, callback, ended, check } = await loggingIn(t);
    child.stdin.write(`${pasted(callback)}\r\n`);
    assert.deepEqual([(await ended).code, (await check()).code], [0, 0]);
  });
}

test('a refused logon is told, and stores nothing', async (t) => {
  const { callback, ended, tokenFile } = await loggingIn(t, { deny: true });
  await fetch(callback);
  const { code, stderr } = await ended;
  assert.deepEqual([code, existsSync(tokenFile)], [1, false]);
  assert.match(stderr, /The logon failed/);
});

test('without an OAuth client, it says what it is for', async () => {
  assert.match((await runCli(['login'])).stderr, /--mcp NAME/);
});
