import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { settingsFrom } from '../../src/config/library.js';
import { isSwitch, OPTION_ROWS, yamlKeyOf } from '../../src/config/options/table.js';
import { configTemplate } from '../../src/config/template.js';
import { tempFolder } from '../support/product.js';
import { load } from './load.js';

const VARIABLES = {
  SAP_URL: 'https://sap.example:44300/sap/bc',
  SAP_CLIENT: '10',
  SAP_USER: 'DEV',
  SAP_PASSWORD: 'top-secret',
};
const envText = (values) =>
  Object.entries(values)
    .map(([key, value]) => `${key}=${value}\n`)
    .join('');
const KEY = JSON.stringify({
  url: 'https://abap.example',
  uaa: { url: 'https://uaa.example', clientid: 'id', clientsecret: 'top-secret' },
});

test('with nothing set, it serves stdio, offline, within the stated limits', () => {
  const { transport, listener, limits, sap, error, warning } = load('');
  assert.deepEqual(
    [transport, listener.host, listener.port, sap.systems, error, warning],
    ['stdio', '127.0.0.1', 3000, [], '', ''],
  );
  const MiB = 2 ** 20;
  assert.deepEqual(limits, {
    requestBytes: 10 * MiB,
    sourceBytes: 5 * MiB,
    sapAnswerBytes: 32 * MiB,
    configBytes: 2 ** 20,
    nesting: 64,
    batchObjects: 5000,
    offlineBatchObjects: 100_000,
    findings: 100,
    rate: 6000,
    connections: 2000,
    sapParallel: 8,
    sapQueue: 1000,
  });
});

test('a flag beats YAML, which beats a variable; the first of two flags wins', () => {
  const given = { env: { MCP_HTTP_PORT: '3' }, files: { 'c.yaml': 'http:\n  port: 2' } };
  assert.equal(load('--conf c.yaml --http-port=1 --http-port 9', given).listener.port, 1);
  assert.equal(load('--config=c.yaml', given).listener.port, 2);
  assert.equal(load('', given).listener.port, 3);
  assert.equal(load('--port 4 --http-port=1').listener.port, 4);
  assert.equal(load('--transport=sse', given).listener.port, 3001);
});

test("a file's false does not turn off a variable's switch", () => {
  const given = { env: { MCP_UNSAFE: 'true' }, files: { 'c.yaml': 'unsafe: false' } };
  assert.equal(load('--conf c.yaml', given).values.unsafe, true);
  assert.equal(load('--conf c.yaml --unsafe=false', given).values.unsafe, false);
});

const SAMPLES = {
  URL: 'https://a.example',
  'URL,…': 'https://a.example',
  DIR: '.',
  CODEPAGE: 'gbk',
  'DIR,…': '.',
  PATH: '/x',
  'SCOPE,…': 'check',
  FILE: process.execPath,
  N: '9',
  MS: '9',
  MB: '99',
  PORT: '9',
  SIZE: '9kB',
};
for (const [name, option] of OPTION_ROWS.filter(([each]) => each !== 'conf')) {
  test(`--${option.flag} arrives from each of its sources`, () => {
    const { placeholder } = option.reader;
    const text = isSwitch(option) ? 'true' : (SAMPLES[placeholder] ?? placeholder.split('|').at(-1));
    const key = yamlKeyOf(option)?.replace(/^tls/, 'http.tls');
    const yaml = `${key
      ?.split('.')
      .map((part, depth) => `${' '.repeat(depth)}${part}:`)
      .join('\n')} ${text}`;
    const arrives = ({ values }) => assert.deepEqual(values[name], option.reader.read(text));
    arrives(load(`--${option.flag}=${text}`));
    if (option.env) arrives(load('', { env: { [option.env]: text } }));
    if (key) arrives(load('--conf c.yaml', { files: { 'c.yaml': yaml } }));
  });
}

test('all problems are listed at once, with file and line', () => {
  const yaml = 'transport: htpp\nhttp:\n  port: 70000\n  hots: x\n  allowed-origins: {a: b}\n  tls:\n    cert: a.crt\n';
  const { error, warning } = load('--conf c.yaml --http-prot 1', { files: { 'c.yaml': yaml } });
  for (const expected of [
    /c.yaml:1: transport: "htpp".*Did you mean http\?/,
    /c.yaml:3: http.port/,
    /c.yaml:5: http.allowed-origins/,
    /c.yaml:7: http.tls.cert: needs its key/,
  ]) {
    assert.match(error, expected);
  }
  assert.match(warning, /c.yaml:4: http.hots: unknown key. Did you mean http.host\?/);
  assert.match(warning, /Unknown option --http-prot. Did you mean --http-port\?/);
  assert.doesNotMatch(error, /Unknown command/);
});

for (const [args, given, reason] of [
  ['chek', {}, /Unknown command "chek". Did you mean check/],
  ['check a --max-warning 0', {}, /Did you mean --max-warnings/],
  ['check --changed=', {}, /--changed needs a value/],
  ['--auth-token=', {}, /--auth-token needs a value/],
  ['--auth-token ./tokens', {}, /no such file/],
  ['--auth-token secrets/tokens', {}, /no such file/],
  ['--auth-token %TOKEN%', {}, /not expanded/],
  ['--auth-token t', { files: { t: 'ci=top-secret\nide=' } }, /t:2: expected name=token/],
  ['--auth-token my top-secret', {}, /is no command/],
  ['--auth-token\ttop-secret', {}, /must be two arguments/],
  ['--conf c.yaml', { files: { 'c.yaml': 'tls: {cert: a, key: b}' } }, /Did you mean http.tls/],
  ['--conf c.yaml', { files: { 'c.yaml': 'http: {auth-token: top-secret}' } }, /Did you mean auth-token/],
  ['', { env: { MCP_TLS_REQUIRE_CLIENT_CERT: '1' } }, /needs HTTPS/],
  ['--path=/metrics', {}, /taken twice/],
  ['--path=/a?b', {}, /must be ASCII/],
  ['--http-allowed-origins=5', {}, /is no origin/],
  ['--tls-key k', {}, /--tls-key: needs its certificate/],
  ['--workspace nowhere', {}, /there is no folder/],
  ['--conf c.yaml', { files: { 'c.yaml': 'http: {port: 1}\nsse: {port: 1}' } }, /must differ/],
  ['--conf c.yaml', { files: { 'c.yaml': 'workspace: "C:\\new"' } }, /single quotes/],
  ['--conf c.yaml', { files: { 'c.yaml': '#'.repeat(2 ** 20 + 1) } }, /larger than 1048576 bytes/],
  ['--env-path none.env', {}, /none.env does not exist/],
  ['', { files: { '.env': 'SAP_URL=https://a\nSAP_CLIENT=100\nSAP_USERNAME=U' } }, /\.env: SAP_PASSWORD is missing/],
  ['', { files: { '.env': envText({ ...VARIABLES, SAP_PASSWORD_COMMAND: 'x' }) } }, /only from a file that you name/],
  ['', { env: { ...VARIABLES, SAP_URL: 'https://u:top-secret@a' } }, /SAP_URL: a URL must not hold/],
  ['', { env: { ...VARIABLES, SAP_URL: '' } }, /SAP_URL is missing/],
  ['', { env: { ...VARIABLES, https_proxy: 'socks5://u:top-secret@a' } }, /https_proxy: only http/],
  ['', { env: { ...VARIABLES, SAP_AUTH_TYPE: 'kerberos' } }, /Kerberos needs native code.*SAP_COOKIE_FILE/],
  ['--connection-type=rfc', {}, /RFC needs native code/],
  ['--mcp ../x', {}, /is no path/],
  ['--mcp x --auth-broker-path .', {}, /no destination "x"/],
]) {
  test(`refuses with ${reason}`, () => {
    const { error } = load(args, given);
    assert.match(error, reason);
    assert.doesNotMatch(error, /top-secret/);
  });
}

test('a switch does not swallow a target', () => {
  assert.deepEqual(load('check --offline src - --format json -- --odd').operands, ['src', '-', '--odd']);
});

test('each transport takes its own TLS block, and flags without effect are explained', () => {
  const files = {
    'c.yaml': 'http:\n  tls: {cert: h.crt, key: h.key, ca: ca.crt}\nsse:\n  tls: {cert: s.crt, key: s.key}',
  };
  const { listener, warning } = load('--conf c.yaml --transport sse --http', { files });
  assert.deepEqual([listener.tls.cert, listener.tls.ca], [resolve('s.crt'), undefined]);
  assert.match(warning, /--http: .*no effect. Use --transport=http/);
  assert.equal(load('--conf c.yaml --transport streamable-http', { files }).listener.tls.cert, resolve('h.crt'));
});

test('the template, as it is or with its options switched on, and an empty file all give the defaults', () => {
  const template = configTemplate();
  for (const yaml of ['', template, template.replace(/^( *)# ([a-z-]+:.*#.*)$/gm, '$1$2')]) {
    const { error, warning, values } = load('--conf c.yaml', { files: { 'c.yaml': yaml } });
    const others = warning.replace(/^.*(auth-token|oidc-issuer) is empty.*\n?/gm, '');
    assert.deepEqual([error, others, { ...values, conf: undefined }], ['', '', load('').values]);
  }
});

test('variables alone are enough to connect, and no secret is recorded', async () => {
  const { sap, origins } = load('', {
    env: { ...VARIABLES, HTTPS_PROXY: 'http://u:top-secret@proxy:8080', HTTP_PROXY: 'u:top-secret@proxy' },
  });
  const { url, client, logon, network, type } = sap.defaultSystem;
  assert.deepEqual(
    [url, client, logon.user, await logon.password(), network.verifyTls, type],
    ['https://sap.example:44300', '010', 'DEV', 'top-secret', true, undefined],
  );
  assert.doesNotMatch(JSON.stringify(origins), /top-secret/);
});

for (const [name, encode] of Object.entries({
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16, big end first, unmarked': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
})) {
  test(`YAML, .env and JSON read the same with ${name} and CRLF`, async () => {
    const texts = {
      'c.yaml': 'auth-broker-path: .\nsystems:\n  zürich€:\n    env-path: a.env\n  btp:\n    mcp: KEY\n',
      'a.env': envText({ ...VARIABLES, SAP_PASSWORD: 'My#Päss€' }),
      'service-keys/KEY.json': KEY.replace('top-secret', 'ä-€'),
    };
    const files = Object.fromEntries(
      Object.entries(texts).map(([file, text]) => [file, encode(text.replaceAll('\n', '\r\n'))]),
    );
    const { systems, defaultSystem } = load('--conf c.yaml', { files }).sap;
    assert.deepEqual(
      [systems[0].name, await systems[0].logon.password(), systems[1].logon.oauth.clientSecret],
      ['zürich€', 'My#Päss€', 'ä-€'],
    );
    assert.equal(defaultSystem, undefined);
  });
}

test('a guessed code page is told where it matters', () => {
  const warningFor = (text) =>
    load('', { files: { '.env': Buffer.from(envText(VARIABLES) + text, 'latin1') } }).warning;
  assert.equal(warningFor('# Zürich'), '');
  assert.match(warningFor('SAP_PASSWORD=Zürich'), /\.env:5: SAP_PASSWORD was read as Windows-1252/);
  const inYaml = (text) => load('--conf c.yaml', { files: { 'c.yaml': Buffer.from(text, 'latin1') } }).warning;
  assert.equal(inYaml('port: 1 # Zürich'), '');
  assert.match(inYaml('port: 1\n\nencoding: gbk\nbrowser: Zürich'), /c\.yaml:4 was read as Windows-1252/);
});

test('the default system is the first of --mcp, --env-path, --env and ./.env', () => {
  const at = (host) => envText({ ...VARIABLES, SAP_URL: `https://${host}` });
  const files = {
    'b/service-keys/K.json': KEY,
    'p.env': at('path'),
    'b/sessions/N.env': at('named'),
    '.env': at('local'),
  };
  const urlFor = (args) => load(`--auth-broker-path b/sessions ${args}`, { files }).sap.defaultSystem?.url;
  assert.equal(urlFor('--env N --env-path p.env --mcp K'), 'https://abap.example');
  assert.equal(urlFor('--env N --env-path p.env'), 'https://path');
  assert.equal(urlFor('--env N.env'), 'https://named');
  assert.equal(urlFor('--env ./p.env'), 'https://path');
  assert.equal(urlFor(''), 'https://local');
  assert.equal(urlFor('--offline --env-path none'), undefined);
});

test("a password in a variable never goes to another file's system", () => {
  const files = { '.env': 'SAP_URL=https://other\nSAP_CLIENT=100\nSAP_USERNAME=U' };
  assert.match(load('--env-path .env', { env: VARIABLES, files }).error, /SAP_PASSWORD is missing/);
  const { sap, warning } = load('', { env: VARIABLES, files });
  assert.equal(sap.defaultSystem.url, 'https://sap.example:44300');
  assert.match(warning, /\.env is ignored/);
});

test("another program's .env is no system", () => {
  const { sap, error } = load('', {
    files: { '.env': 'PORT=1\nHTTPS_PROXY=socks5://x' },
    env: { HTTP_PROXY: 'socks5://x' },
  });
  assert.deepEqual([sap.systems, error], [[], '']);
});

test('the TLS opt-out holds for its own system, with a warning', () => {
  const system = (extra) => `{url: "https://a", client: 100, username: U, password: p${extra}}`;
  const { sap, warning } = load('--conf c.yaml', {
    files: { 'c.yaml': `systems:\n  a: ${system(', tls-reject-unauthorized: 0')}\n  b: ${system('')}` },
  });
  assert.deepEqual(
    sap.systems.map(({ network }) => network.verifyTls),
    [false, true],
  );
  assert.match(warning, /c.yaml:2.*not verified/);
});

test('a password comes from a file or a command, anew each time', async () => {
  const { SAP_PASSWORD: _, ...rest } = VARIABLES;
  const { logon } = load('', { env: { ...rest, SAP_PASSWORD_FILE: 'pw' }, files: { pw: 'one\r\n' } }).sap.defaultSystem;
  assert.equal(await logon.password(), 'one');
  writeFileSync(join(process.cwd(), 'pw'), 'two');
  assert.equal(await logon.password(), 'two');
  const byCommand = (SAP_PASSWORD_COMMAND) =>
    load('', { env: { ...rest, SAP_PASSWORD_COMMAND } }).sap.defaultSystem.logon.password();
  assert.equal(await byCommand('echo three'), 'three');
  await assert.rejects(byCommand('echo top-secret && exit 3'), {
    message: 'SAP_PASSWORD_COMMAND: it ended with exit code 3.',
  });
});

test('callers have one token, or named ones in a file', () => {
  assert.deepEqual(load('--auth-token /ab+c=').access.tokens, [{ name: 'token', token: '/ab+c=' }]);
  const { tokens } = load('--auth-token t', { files: { t: '# team\r\nci=abc==\r\nide: def\r\n' } }).access;
  assert.deepEqual(
    tokens.map(({ name, token }) => `${name} ${token}`),
    ['ci abc==', 'ide def'],
  );
});

test('settings that cannot work are told', () => {
  const { warning, listener } = load('--auth-token short --http-allowed-origins *,https://a.example:443/', {
    files: { '.env': 'MCP_TLS_CERT=a' },
  });
  for (const expected of [/easy to guess/, /"\*" matches nothing/, /MCP_TLS_CERT has no effect/])
    assert.match(warning, expected);
  assert.equal(listener.allowedOrigins[1], 'https://a.example');
});

test('library options are checked like flags, and read no .env', () => {
  process.chdir(tempFolder({ '.env': envText(VARIABLES) }));
  assert.deepEqual(settingsFrom({}).sap.systems, []);
  assert.equal(settingsFrom({ maxSapRequests: 2 }).limits.sapParallel, 2);
  assert.throws(
    () => settingsFrom({ workspce: '.', system: { url: 'https://a' } }),
    /Did you mean workspace\?.*SAP_CLIENT is missing/s,
  );
});

test('a host named by flag beats that of the default system, and serves each listed system without its own', () => {
  const own = 'url: https://a.example\n    jwt-token: t';
  const { sap, error } = load('--host-class zcl_flag --conf c.yaml', {
    env: { ...VARIABLES, SAP_HOST_CLASS: 'zcl_variable', SAP_HOST_INTERFACE: '/ns/if_variable', SAP_KEEP_SAML: 'true' },
    files: { 'c.yaml': `systems:\n  a:\n    ${own}\n    host-class: zcl_own\n  b:\n    ${own}\n` },
  });
  assert.equal(error, '');
  assert.deepEqual(
    sap.systems.map(({ hostClass, hostInterface, keepSaml }) => [hostClass, hostInterface, keepSaml]),
    [
      ['ZCL_FLAG', '/NS/IF_VARIABLE', true],
      ['ZCL_OWN', undefined, undefined],
      ['ZCL_FLAG', undefined, undefined],
    ],
  );
  assert.match(load('--host-interface ../x').error, /--host-interface: .* is no name of a class or interface/);
});

test('the switches of the offline engine, and its list of released APIs, which must exist', () => {
  const { offline } = load('--strict --accept-offline --released-apis apis.json', { files: { 'apis.json': '{}' } });
  assert.deepEqual([offline.strict, offline.accept, offline.releasedApis], [true, true, resolve('apis.json')]);
  assert.match(load('--released-apis none.json').error, /--released-apis: there is no file/);
});
