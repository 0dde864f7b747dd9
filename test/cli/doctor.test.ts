import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createAuthority } from '../support/certificates.js';
import { connected } from '../support/checker.js';
import { runCli, tempFolder } from '../support/product.js';

const ca = createAuthority();

async function doctor(args, options) {
  const { code, stdout } = await runCli(['doctor', '--format=json', ...args], options);
  const report = JSON.parse(stdout);
  return {
    code,
    stdout,
    ...report,
    step: (name) =>
      report.steps
        .filter(({ step }) => step === name)
        .map(({ status, detail }) => `${status} ${detail}`)
        .join('\n'),
  };
}

test('walks a sound path with one logon, and tells where each setting came from', async (t) => {
  const { sap } = await connected(t, { tls: ca.server({}), objects: [{ type: 'CLAS', name: 'CL_ABAP_TYPEDESCR' }] });
  const cwd = tempFolder({
    '.env': Object.entries(sap.env)
      .map((entry) => entry.join('='))
      .join('\n'),
  });
  const options = { cwd, env: { SAP_CA_FILE: ca.certFile } };
  const { code, steps, settings, stdout } = await doctor([], options);
  assert.deepEqual([code, sap.counters.logons, steps.filter(({ status }) => status !== 'ok')], [0, 1, []]);
  assert.equal(
    steps.map(({ step }) => step).join(),
    'Name resolution,Proxy,Connection,TLS chain,Logon,CSRF token,Object types,Trial check,Offline engine',
  );
  assert.match(settings.find(({ name }) => name.startsWith('SAP_PASSWORD')).origin, /\.env:4/);
  assert.ok(![stdout, (await runCli(['doctor'], options)).stdout].join().includes(sap.env.SAP_PASSWORD));
});

test('stops at an unknown CA and shows the chain, before any password is sent', async (t) => {
  const { sap } = await connected(t, { tls: ca.server({}) });
  const { code, step } = await doctor([], { env: sap.env });
  assert.deepEqual([code, step('Logon'), sap.counters.requests], [1, 'skipped Not tried', 0]);
  assert.match(step('TLS chain'), /^failed .*SAP_CA_FILE.*It shows: .* <- /);
});

test('tries a wrong password once, and tells a missing token from a failed logon', async (t) => {
  const { sap } = await connected(t);
  assert.match(
    (await doctor([], { env: { ...sap.env, SAP_PASSWORD: 'wrong' } })).step('Logon'),
    /^failed .*SAP_PASSWORD/,
  );
  assert.equal(sap.counters.failedLogons, 1);
  sap.intercept(() => ({ body: '' }));
  assert.match((await doctor([], { env: sap.env })).step('CSRF token'), /^failed .*x-csrf-token/);
});

test('names the types that an old release lacks', async (t) => {
  const { sap } = await connected(t, { release: '7.40' });
  const { code, step } = await doctor(['class:ZCL_A'], { env: sap.env });
  assert.match(step('Object types'), /^warning \d+ of 18.*domain/);
  assert.deepEqual([code, step('Trial check')], [0, 'ok Class ZCL_A has no syntax errors']);
});

test('reports bad settings instead of dying of them', async () => {
  const { code, step } = await doctor([], { env: { SAP_URL: 'http://127.0.0.1' } });
  assert.equal(code, 1);
  assert.match(step('Settings'), /SAP_CLIENT is missing.*SAP_USERNAME is missing/s);
});

test("checks a service's certificate and port", async (t) => {
  const { sap } = await connected(t);
  const { certFile, keyFile } = ca.server({ days: 3 });
  const { step } = await doctor([
    '--transport=http',
    `--port=${sap.port}`,
    '--tls-cert',
    certFile,
    '--tls-key',
    keyFile,
  ]);
  assert.match(step('Service certificate'), /^warning .*valid until/);
  assert.match(step('Service port'), /^failed .*already in use/);
});

test('tries the hosts', async (t) => {
  const objects = [
    { type: 'CLAS', name: 'CL_ABAP_TYPEDESCR' },
    { type: 'INTF', name: 'ZIF_DEAF', ignoresUnsaved: ['main'] },
  ];
  const { sap } = await connected(t, { objects });
  const { code, step } = await doctor(['--host-class=zcl_a', '--host-interface=zif_deaf'], { env: sap.env });
  assert.match(step('Host class'), /^ok ZCL_A/);
  assert.match(step('Host interface'), /^failed Host ZIF_DEAF missed the error/);
  assert.equal(code, 1);
  assert.match(
    (await doctor(['--host-class=zcl_none'], { env: sap.env })).step('Host class'),
    /^failed.*does not exist/,
  );
});
