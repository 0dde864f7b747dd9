import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { cookieHeaderIn } from '../../src/config/formats/cookie-file.js';
import { parseEnvFile } from '../../src/config/formats/env-file.js';
import { parseServiceKey } from '../../src/config/formats/service-key.js';
import { storeTokens } from '../../src/config/formats/token-file.js';
import { LineError } from '../../src/config/problems.js';
import { tempFolder } from '../support/product.js';

for (const [line, value] of [
  ['K=My#Pass', 'My#Pass'],
  ['K=#Pass', '#Pass'],
  ['K="My #Pass" # comment', 'My #Pass'],
  ["export K = 'a\"b' ", 'a"b'],
  ['K=a$B=c\\n # comment', 'a$B=c\\n'],
  ['K="open', '"open'],
  ['K= # nothing', ''],
  ['K=first\r\nK=last\r\n', 'last'],
]) {
  test(`reads ${JSON.stringify(line)}`, () => assert.equal(parseEnvFile(line).get('K').value, value));
}

test('any password without blanks arrives whole in quotes', () => {
  const arrives = (password, quote) => parseEnvFile(`K=${quote}${password}${quote}\r\n`).get('K').value === password;
  fc.assert(fc.property(fc.stringMatching(/^[!-~äß€]*$/), fc.constantFrom('"', "'"), arrives), {
    seed: 4,
    numRuns: 1000,
  });
});

test('gives entries or a clean error for any text', () => {
  const parts = fc.array(fc.constantFrom('SAP_X', 'K', '=', '"', "'", '#', ' ', '\n', '\r', 'export ', '\0', '\\'));
  const survives = (tokens) => {
    try {
      return [...parseEnvFile(tokens.join('')).values()].every(({ value }) => !/[\r\n]/.test(value));
    } catch (error) {
      return error instanceof LineError;
    }
  };
  fc.assert(fc.property(parts, survives), { seed: 5, numRuns: 3000 });
});

test("a SAP line that is no assignment is refused, another program's line is not", () => {
  assert.throws(() => parseEnvFile('A=1\nSAP_PASSWORD: secret'), { line: 2, message: 'expected KEY=value' });
  assert.equal(parseEnvFile('KEY="-----BEGIN\nabc\n-----END"\nSAP_URL=x').get('SAP_URL').value, 'x');
});

const BEFORE = '# Zürich\r\nSAP_JWT_TOKEN=old # note\r\nOTHER=1';
const AFTER = '# Zürich\r\nSAP_JWT_TOKEN=new # note\r\nOTHER=1\r\nSAP_REFRESH_TOKEN=again\r\n';
for (const [name, encode] of Object.entries({
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
})) {
  test(`storing tokens keeps the rest of a file in ${name}, and makes it private`, () => {
    const folder = tempFolder({ 'a.env': encode(BEFORE) });
    storeTokens(join(folder, 'a.env'), { accessToken: 'new', refreshToken: 'again' }, 1000);
    assert.deepEqual(readFileSync(join(folder, 'a.env')), encode(AFTER));
    assert.deepEqual(readdirSync(folder), ['a.env']);
    if (process.platform !== 'win32') assert.equal(statSync(join(folder, 'a.env')).mode & 0o777, 0o600);
  });
}

test('a service key may be wrapped, and stand in other text', () => {
  const credentials = {
    url: 'https://abap.example',
    abap: { client: '100' },
    uaa: { url: 'https://uaa.example', clientid: 'id', clientsecret: 's' },
  };
  const key = parseServiceKey(`Getting key as user...\n${JSON.stringify({ credentials })}\nOK`);
  assert.deepEqual([key.SAP_URL, key.SAP_CLIENT, key.SAP_UAA_CLIENT_SECRET], ['https://abap.example', '100', 's']);
  assert.equal(parseServiceKey(JSON.stringify(credentials.uaa)).SAP_URL, undefined);
  assert.throws(() => parseServiceKey('{"uaa":{"url":"u","clientid":"i"}}'), /lacks uaa.clientsecret/);
  assert.throws(
    () => parseServiceKey('{"clientsecret": top-secret}'),
    (error) => !error.message.includes('top-'),
  );
});

test("a cookie file gives only the host's cookies", () => {
  const netscape =
    '# Netscape\n#HttpOnly_.example.com\tTRUE\t/\tTRUE\t0\tMYSAPSSO2\tx\nother.org\tTRUE\t/\tTRUE\t0\tid\ty\n';
  assert.equal(cookieHeaderIn(netscape, 'sap.example.com'), 'MYSAPSSO2=x');
  assert.equal(cookieHeaderIn('Cookie: a=1; b=2\r\n', 'any'), 'a=1; b=2');
  assert.throws(() => cookieHeaderIn(netscape, 'badexample.com'), /no cookie for badexample.com/);
});
