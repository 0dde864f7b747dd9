import assert from 'node:assert/strict';
import { X509Certificate } from 'node:crypto';
import { join } from 'node:path';
import { test } from 'node:test';
import { CookieJar } from '../../../src/adt/connection/cookie-jar.js';
import { proxyFor } from '../../../src/adt/connection/proxy.js';
import { createAuthority } from '../../support/certificates.js';
import { connected, started } from '../../support/checker.js';
import { startConnectProxy } from '../../support/connect-proxy.js';
import { startFakeAdt } from '../../support/fake-adt.js';
import { startFakeOAuth } from '../../support/fake-oauth.js';
import { runCli, tempFolder } from '../../support/product.js';

const ca = createAuthority();
const tls = ca.intermediate().server({});
const outcome = async (t, options) =>
  (await connected(t, options)).check().then(
    ({ verdict }) => verdict,
    (error) => error.message,
  );

test("SAP's certificate is verified, and each failure names host, cause and setting", async (t) => {
  const trusted = { caFile: ca.certFile };
  assert.match(await outcome(t, { tls }), /127.0.0.1:\d+.*not trusted.*SAP_CA_FILE/);
  assert.equal(await outcome(t, { tls, system: trusted }), 'passed');
  assert.equal(
    await outcome(t, { tls, system: { caFile: join(tempFolder({ der: new X509Certificate(ca.cert).raw }), 'der') } }),
    'passed',
  );
  assert.equal(await outcome(t, { tls, system: { tlsRejectUnauthorized: false } }), 'passed');
  assert.match(await outcome(t, { tls: ca.server({ days: -1 }), system: trusted }), /expired/);
  assert.match(
    await outcome(t, { tls: ca.server({ name: 'other.test', altNames: ['DNS:other.test'] }), system: trusted }),
    /another name.*SAP_URL/,
  );
});

test('a closed port and a wrong scheme are told apart', async (t) => {
  const { sap } = await connected(t);
  assert.match(
    await outcome(t, { system: { url: sap.url.replace('http:', 'https:') } }),
    /does not speak TLS.*SAP_URL/,
  );
  const gone = await startFakeAdt();
  await gone.close();
  assert.match(await outcome(t, { system: { url: gone.url } }), /refused.*SAP_URL/);
});

test('SAP and OAuth go through a proxy with credentials, in either letter case', async (t) => {
  const proxy = await started(t, startConnectProxy({ user: 'me', password: 'p@ss:word' }));
  const oauth = await started(t, startFakeOAuth({ tls }));
  const { sap } = await connected(t, { tls, bearer: oauth.userOf });
  const { uaa } = oauth.serviceKey(sap.url);
  const env = {
    SAP_URL: sap.url,
    SAP_UAA_URL: uaa.url,
    SAP_UAA_CLIENT_ID: uaa.clientid,
    SAP_UAA_CLIENT_SECRET: uaa.clientsecret,
    SAP_CLIENT: '100',
    SSL_CERT_FILE: ca.certFile,
  };
  const tunnels = async (variables) => {
    const before = proxy.requests.length;
    const { code, stdout } = await runCli(['check', 'class:ZCL_A'], {
      env: { ...env, SAP_REFRESH_TOKEN: oauth.issueRefreshToken(), ...variables },
    });
    assert.equal(code, 0, stdout);
    return new Set(proxy.requests.slice(before).map(({ target }) => target));
  };
  const both = new Set([sap.url, oauth.url].map((url) => new URL(url).host));
  assert.deepEqual(await tunnels({ HTTPS_PROXY: proxy.urlWithCredentials }), both);
  assert.deepEqual(
    await tunnels({ https_proxy: proxy.urlWithCredentials, no_proxy: new URL(sap.url).host }),
    new Set([new URL(oauth.url).host]),
  );
});

test('plain HTTP is forwarded; a proxy that refuses or is gone is never bypassed', async (t) => {
  const proxy = await started(t, startConnectProxy({ user: 'me', password: 'right' }));
  assert.equal(await outcome(t, { system: { httpProxy: proxy.urlWithCredentials } }), 'passed');
  assert.ok(proxy.requests.some(({ method }) => method === 'POST'));
  const wrong = proxy.url.replace('//', '//me:wrong-secret@');
  for (const options of [
    { system: { httpProxy: wrong } },
    { tls, system: { httpsProxy: wrong, caFile: ca.certFile } },
  ]) {
    const message = await outcome(t, options);
    assert.match(message, /HTTP 407.*HTTPS?_PROXY/);
    assert.doesNotMatch(message, /wrong-secret/);
  }
  assert.match(await outcome(t, { tls, system: { httpsProxy: proxy.urlWithCredentials } }), /not trusted/);
  const gone = await startConnectProxy({});
  await gone.close();
  assert.match(
    await outcome(t, { tls, system: { httpsProxy: gone.url, caFile: ca.certFile } }),
    /the proxy.*refused.*HTTPS_PROXY/,
  );
});

for (const [entry, url, direct] of [
  ['*', 'https://a.example', true],
  ['.example.com', 'https://sap.example.com', true],
  ['*.example.com', 'https://example.com', true],
  ['example.com', 'https://badexample.com', false],
  ['example.com:443', 'https://example.com', true],
  ['example.com:443', 'https://example.com:44300', false],
  ['192.0.2.0/24', 'https://192.0.2.7', true],
  ['192.0.2.0/24', 'https://192.0.3.7', false],
  ['2.7', 'https://192.0.2.7', false],
  ['::1', 'https://[::1]:8443', true],
  ['[::1]:8443', 'https://[::1]:8443', true],
]) {
  test(`NO_PROXY=${entry} ${direct ? 'exempts' : 'does not exempt'} ${url}`, () => {
    assert.equal(proxyFor(new URL(url), { https: 'http://proxy', noProxy: [entry] }) === undefined, direct);
  });
}

test('the newest cookie wins, and deleted ones go', () => {
  const jar = new CookieJar();
  jar.store(['a=1; path=/', 'b=x=y', 'c=3', 'd=4']);
  jar.store(['a=2', 'c=0; expires=Thu, 01-Jan-1970 00:00:01 GMT', 'd=0; Max-Age=0', 'junk']);
  assert.equal(jar.header, 'a=2; b=x=y');
});
