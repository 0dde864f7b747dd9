import assert from 'node:assert/strict';
import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { connect } from 'node:tls';
import { createAuthority } from '../../support/certificates.js';
import { tempFolder } from '../../support/product.js';
import { ALICE, checkClass, checkedName, eventually, exchange, rpc, startService, TOKENS } from '../harness.js';

const PING = rpc('ping');
const authority = createAuthority();
const ca = authority.cert;
const server = authority.server({ name: 'server', days: 365 });
const expiring = authority.server({ name: 'expiring', days: 5 });
const chained = authority.intermediate().server({ days: 365 });
const client = authority.client({ name: 'build-agent' });
const stranger = createAuthority().client({ name: 'build-agent' });
const pfx = readFileSync(server.pfxFile('right'));
const encrypted = readFileSync(server.encryptedKeyFile('right'));

/** Writes each given content to a file, as the settings name them. */
function tlsOf(contents, rest = {}) {
  const folder = tempFolder(contents);
  const paths = Object.keys(contents).map((name) => [name, join(folder, name)]);
  return { requireClientCert: false, ...Object.fromEntries(paths), ...rest };
}
const pair = ({ cert, key }) => ({ cert, key });
const start = (t, tls, access = {}) => startService(t, { listener: { tls }, access });

for (const [what, tls] of [
  ['a certificate and key', tlsOf(pair(server))],
  ['a chain', tlsOf({ cert: chained.chain, key: chained.key })],
  ['an encrypted key', tlsOf({ cert: server.cert, key: encrypted }, { passphrase: 'right' })],
  ['PEM files saved as UTF-16', tlsOf({ cert: Buffer.from(`\ufeff${server.cert}`, 'utf16le'), key: server.key })],
  ['a PFX file', tlsOf({ pfx }, { passphrase: 'right' })],
]) {
  test(`serves HTTPS from ${what}`, async (t) => {
    const { url, lines } = await start(t, tls);
    assert.match(lines[0].message, /listening on https:\/\/127\.0\.0\.1:[1-9]/);
    assert.equal((await exchange(url, { body: PING, ca })).status, 200);
  });
}

const otherKind = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' });
for (const [tls, message] of [
  [tlsOf({ cert: server.cert }, { key: join(tempFolder(), 'gone') }), /key .*gone does not exist/],
  [tlsOf({ cert: server.cert, key: client.key }), /key .* does not match the certificate/],
  [tlsOf({ cert: server.cert, key: otherKind }), /key .* does not match/],
  [tlsOf({ cert: server.key, key: server.cert }), /certificate .* holds no certificate/],
  [tlsOf({ cert: server.cert, key: 'text' }), /holds no private key/],
  [tlsOf({ ...pair(server), ca: 'text' }), /CA file .* holds no certificate/],
  [tlsOf({ cert: server.cert, key: encrypted }), /needs a passphrase/],
  [tlsOf({ cert: server.cert, key: encrypted }, { passphrase: 'wrong' }), /passphrase does not open it/],
  [tlsOf({ pfx }, { passphrase: 'wrong' }), /PFX file .* right passphrase/],
  [tlsOf(pair(server), { requireClientCert: true }), /needs --tls-ca/],
]) {
  test(`start-up stops with ${message}`, (t) => assert.rejects(start(t, tls), { kind: 'config', message }));
}

test('TLS 1.1 is refused', async (t) => {
  const { url } = await start(t, tlsOf(pair(server)));
  const old = { minVersion: 'TLSv1', maxVersion: 'TLSv1.1', ciphers: 'DEFAULT@SECLEVEL=0' };
  await assert.rejects(exchange(url, { body: PING, ca, ...old }), /alert protocol version/);
  assert.equal((await exchange(url, { body: PING, ca, maxVersion: 'TLSv1.2' })).status, 200);
});

test('a required client certificate names the caller; with tokens, both are needed', async (t) => {
  const tls = tlsOf({ ...pair(server), ca }, { requireClientCert: true });
  const { url, calls } = await start(t, tls);
  await assert.rejects(exchange(url, { body: PING, ca }));
  await assert.rejects(exchange(url, { body: PING, ca, ...pair(stranger) }));
  await exchange(url, { body: checkClass('ZCL_A'), ca, ...pair(client) });
  assert.equal(calls[0].caller.name, 'build-agent');

  const both = await start(t, tls, { tokens: TOKENS });
  const statusWith = async (headers) => (await exchange(both.url, { body: PING, headers, ca, ...pair(client) })).status;
  assert.deepEqual([await statusWith({}), await statusWith(ALICE)], [401, 200]);
});

test('a certificate near expiry is warned of; its renewal is picked up and drops no call', async (t) => {
  const tls = tlsOf(pair(expiring));
  const { url, lines, callOf } = await start(t, tls);
  const logged = (pattern) => eventually(() => lines.some(({ message }) => pattern.test(message)));
  const servedName = async () => {
    const socket = connect({ host: '127.0.0.1', port: Number(new URL(url).port), ca });
    await once(socket, 'secureConnect');
    const { CN } = socket.getPeerCertificate().subject;
    socket.destroy();
    return CN;
  };
  await logged(/expires in \d day/);
  const running = exchange(url, { body: checkClass('HELD'), ca });
  const call = await callOf('HELD');

  writeFileSync(tls.cert, server.cert);
  await logged(/does not match.*stays in use/);
  assert.equal(await servedName(), 'expiring');
  writeFileSync(tls.key, server.key);
  await logged(/renewed/);
  assert.equal(await servedName(), 'server');
  call.finish();
  assert.equal(checkedName((await running).json), 'HELD');
});
