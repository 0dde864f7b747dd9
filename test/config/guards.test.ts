import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { keySetIn } from '../../src/config/formats/key-set.js';
import { load } from './load.js';

const yaml = (text) => load('--conf c.yaml', { files: { 'c.yaml': text } });

for (const [flag, meant] of [
  ['--auth-tokens', '--auth-token'],
  ['--authToken', '--auth-token'],
  ['-auth-token', '--auth-token'],
  ['--auth-token-file', '--auth-token'],
  ['--token', '--auth-token'],
  ['--api-key', '--auth-token'],
  ['--bearer-token', '--auth-token'],
  ['--tls-certificate', '--tls-cert'],
  ['--ssl-key', '--tls-key'],
  ['--require-client-cert', '--tls-require-client-cert'],
  ['--oidc-isuer', '--oidc-issuer'],
  ['--oidc-issuer-url', '--oidc-issuer'],
  ['--oauth-audience', '--oidc-audience'],
  ['--jwks-uri', '--oidc-jwks'],
  ['--allowed-hosts', '--http-allowed-hosts'],
  ['--allow-origin', '--http-allowed-origins'],
  ['--allowed-urls', '--allowed-sap-urls'],
  ['--enable-dns-protection', '--http-enable-dns-protection'],
]) {
  test(`${flag} stops the start, and names ${meant}`, () => {
    const { error } = load(`--transport=http ${flag}=top-secret`);
    assert.equal(error, `Unknown option ${flag}. Did you mean ${meant}?`);
  });
}

for (const [text, meant] of [
  ['auth_token: x', 'auth-token'],
  ['tokens: [x]', 'auth-token'],
  ['auth: {token: x}', 'auth-token'],
  ['http: {auth_token: x}', 'auth-token'],
  ['security: {auth-token: x}', 'auth-token'],
  ['oidc: {issuer: x}', 'oidc-issuer'],
  ['http: {allowed_hosts: [x]}', 'http.allowed-hosts'],
  ['htp: {tls: {cert: x}}', 'http'],
  ['http: {ssl: {cert: x}}', 'http.tls'],
  ['http: {tls: {require_client_cert: true}}', 'http.tls.require-client-cert'],
]) {
  test(`"${text}" stops the start, and names ${meant}`, () => {
    assert.ok(yaml(text).error.endsWith(`unknown key. Did you mean ${meant}?`), yaml(text).error);
  });
}

test('other unknown options stay warnings', () => {
  const flags = ['--verbose', '--http-prot', '--max-tokens', '--auth-broker-pth', '--url-prefix', '--allow-writes'];
  for (const { errors, warnings } of [...flags.map((flag) => load(`${flag}=1`)), yaml('editor: {theme: dark}')])
    assert.deepEqual([errors, warnings.length], [[], 1]);
});

test('a variable that is close to a guard is warned of, without its value', () => {
  const env = { MCP_AUTH_TOKENS: 'top-secret', OIDC_ISSUER_URL: 'x', MCP_GITHUB_TOKEN: 'x', MCP_TIMEOUT: '1' };
  assert.deepEqual(load('', { env }).warnings, [
    'The variable MCP_AUTH_TOKENS is unknown, and ignored. Did you mean MCP_AUTH_TOKEN?',
    'The variable OIDC_ISSUER_URL is unknown, and ignored. Did you mean MCP_OIDC_ISSUER?',
  ]);
});

test('each short token is warned of by its name, and so is a file that is not there', () => {
  const { warnings } = load('--auth-token t', { files: { t: `a=4711\nb=${'x'.repeat(31)}\nc=${'y'.repeat(32)}` } });
  assert.deepEqual(
    warnings.map((warning) => /"(\w)" has fewer than 32/.exec(warning)[1]),
    ['a', 'b'],
  );
  assert.match(load('--auth-token=tokens').warning, /If a file was meant, there is none/);
});

const OIDC = '--oidc-issuer=https://id.example.com --oidc-audience=a';
for (const [args, reason, keys = ''] of [
  ['--oidc-issuer=https://id.example.com', /^OIDC needs --oidc-audience/],
  ['--oidc-audience=a', /^OIDC needs --oidc-issuer/],
  ['--oidc-scope=a', /needs --oidc-issuer/],
  ['--oidc-issuer= --oidc-audience=', /--oidc-issuer needs a value/],
  ['--oidc-issuer=http://id.example.com --oidc-audience=a', /^--oidc-issuer: must begin with https:[^\n]*$/],
  ['--oidc-issuer=https://id.example.com/.well-known/openid-configuration --oidc-audience=a', /the issuer itself/],
  [`${OIDC} --oidc-scope=a"b`, /a scope is ASCII/],
  [`${OIDC} --oidc-jwks=http://id.example.com/keys`, /--oidc-jwks: must begin with https:/],
  [`${OIDC} --oidc-jwks=none.json`, /--oidc-jwks: the file .* does not exist/],
  [`${OIDC} --oidc-jwks=keys`, /no JSON Web Key Set/, '-----BEGIN PUBLIC KEY-----'],
  [`${OIDC} --oidc-jwks=keys`, /holds no public/, '{"keys": [{"kty": "oct"}, {"kty": "RSA", "d": "private"}]}'],
]) {
  test(`${args} stops the start: ${reason.source}`, () => {
    assert.match(load(args, { files: { keys } }).error, reason);
  });
}

test('the provider is reached through the proxy of the environment, also with --offline', () => {
  const { oidc } = load(`${OIDC} --offline`, { env: { HTTPS_PROXY: 'proxy.example.com:8080' } }).access;
  assert.equal(oidc.network.proxy.https, 'http://proxy.example.com:8080');
});

test('whatever a key set holds, only public keys for signatures come out', () => {
  const key = fc.record(
    { kty: fc.constantFrom('RSA', 'EC', 'oct'), use: fc.constantFrom('sig', 'enc'), d: fc.string() },
    { requiredKeys: [] },
  );
  const isFit = ({ kty, use, d }) => ['RSA', 'EC'].includes(kty) && use !== 'enc' && d === undefined;
  fc.assert(
    fc.property(fc.array(fc.oneof(key, fc.jsonValue())), (keys) => {
      assert.equal(keySetIn(JSON.stringify({ keys })).keys.length, keys.filter((each) => isFit(each ?? {})).length);
    }),
    { seed: 1 },
  );
});

for (const [flag, meant] of [
  ['token', 'auth-token'],
  ['cert', 'tls-cert'],
  ['key', 'tls-key'],
  ['ca', 'tls-ca'],
]) {
  test(`--server-${flag} is the client's, and stops the start of a server`, () => {
    const { error } = load(`--transport=http --server-${flag}=top-secret`);
    assert.equal(error, `--server-${flag} is for check --server. Did you mean --${meant}?`);
  });
}

test('a token or issuer that a template left empty is warned of', () => {
  assert.match(yaml('auth-token:').warning, /c.yaml:1: auth-token is empty, so it keeps nobody out/);
  assert.match(yaml('oidc-issuer: ""').warning, /oidc-issuer is empty/);
  assert.match(load('--transport=http', { env: { MCP_AUTH_TOKEN: '' } }).warning, /MCP_AUTH_TOKEN is empty/);
  assert.equal(yaml('workspace:').warning, '');
});
