import { existsSync } from 'node:fs';
import { decodeText } from '../../common/decode.js';
import { CheckError, messageOf } from '../../common/errors.js';
import { splitLines } from '../../common/text.js';
import { cookieHeaderIn } from '../formats/cookie-file.js';
import { absolutePath, readText } from '../formats/files.js';
import { storeTokens } from '../formats/token-file.js';
import { choice, url } from '../readers.js';
import type { Logon, OAuthClient } from '../settings.js';
import { type ConnectionReader, connectionFile } from './connection-reader.js';

/** Where a system's tokens are kept. Unless `create` is set, only in a file that exists. */
export interface TokenStore {
  file: string;
  create: boolean;
}

export const NEEDS_NATIVE_CODE =
  'needs native code, which abap-check does not carry. Connect over HTTP(S) with a password (SAP_PASSWORD_COMMAND keeps ' +
  'it out of files), a client certificate (SAP_CERT_PATH) or single-sign-on cookies (SAP_COOKIE_FILE)';
const COMMAND_TIMEOUT_MS = 60_000;
const AUTH_TYPE = choice('basic', 'jwt', 'xsuaa', 'certificate', 'cookies', 'saml', 'kerberos');

function firstLine(text: string): string {
  const [line] = splitLines(text);
  if (line) return line;
  throw new Error('it gave no password');
}

/** Neither the command nor its output is repeated in an error: either may hold a secret. */
async function outputOf(command: string): Promise<string> {
  const { exec } = await import('node:child_process');
  return new Promise((resolve, reject) => {
    const child = exec(
      command,
      { timeout: COMMAND_TIMEOUT_MS, encoding: 'buffer', windowsHide: true },
      (error, stdout) => {
        if (error)
          reject(new Error(error.killed ? 'it did not finish in time' : `it ended with exit code ${error.code}`));
        else resolve(decodeText(stdout));
      },
    );
    child.stdin?.end();
  });
}

function secretFrom(key: string, read: () => string | Promise<string>): () => Promise<string> {
  return async () => {
    try {
      return await read();
    } catch (error) {
      throw new CheckError('logon', `${key}: ${messageOf(error)}.`);
    }
  };
}

function passwordLogon(reader: ConnectionReader): Logon {
  const { maxBytes } = reader.context;
  reader.required('SAP_CLIENT', 'a password logon needs it');
  const user = reader.required('SAP_USERNAME', 'a password logon needs it');
  const command = reader.text('SAP_PASSWORD_COMMAND');
  const file = reader.text('SAP_PASSWORD_FILE');
  if (command)
    return {
      kind: 'basic',
      user,
      password: secretFrom('SAP_PASSWORD_COMMAND', () => outputOf(command).then(firstLine)),
    };
  if (file) {
    const absolute = absolutePath(file);
    const read = (): string => firstLine(readText(absolute, maxBytes));
    reader.read('SAP_PASSWORD_FILE', read);
    return { kind: 'basic', user, password: secretFrom('SAP_PASSWORD_FILE', read) };
  }
  reader.required('SAP_PASSWORD', 'set it, SAP_PASSWORD_FILE or SAP_PASSWORD_COMMAND');
  return { kind: 'basic', user, password: async () => reader.current('SAP_PASSWORD') ?? '' };
}

function oauthClient(reader: ConnectionReader): OAuthClient | undefined {
  if (!reader.text('SAP_UAA_URL')) return undefined;
  return {
    url: reader.read('SAP_UAA_URL', url.read)?.href.replace(/\/$/, '') ?? '',
    clientId: reader.required('SAP_UAA_CLIENT_ID', 'SAP_UAA_URL needs it'),
    clientSecret: reader.required('SAP_UAA_CLIENT_SECRET', 'SAP_UAA_URL needs it'),
  };
}

function tokenLogon(reader: ConnectionReader, store: TokenStore | undefined): Logon {
  const { maxBytes } = reader.context;
  const oauth = oauthClient(reader);
  if (!oauth) reader.required('SAP_JWT_TOKEN', 'set it, or the SAP_UAA_ keys and then run "abap-check login"');
  return {
    kind: 'bearer',
    oauth,
    tokenFile: store?.file,
    async loadTokens() {
      const stored = store && existsSync(store.file) ? connectionFile(store.file, maxBytes) : {};
      const { SAP_JWT_TOKEN, SAP_REFRESH_TOKEN } = { ...reader.connection, ...stored };
      return { accessToken: SAP_JWT_TOKEN?.value, refreshToken: SAP_REFRESH_TOKEN?.value };
    },
    async saveTokens(tokens) {
      if (store && (store.create || existsSync(store.file))) storeTokens(store.file, tokens, maxBytes);
    },
  };
}

function cookieLogon(reader: ConnectionReader, host: string): Logon {
  const key =
    reader.text('SAP_SESSION_COOKIES_B64') && !reader.text('SAP_COOKIE_FILE')
      ? 'SAP_SESSION_COOKIES_B64'
      : 'SAP_COOKIE_FILE';
  const file = absolutePath(reader.required(key, 'a logon with cookies needs it'));
  const text = (): string =>
    key === 'SAP_COOKIE_FILE'
      ? readText(file, reader.context.maxBytes)
      : Buffer.from(reader.current(key) ?? '', 'base64').toString();
  return { kind: 'cookies', cookieHeader: secretFrom(key, () => cookieHeaderIn(text(), host)) };
}

function impliedType(reader: ConnectionReader): string {
  if (reader.text('SAP_PASSWORD') ?? reader.text('SAP_PASSWORD_FILE') ?? reader.text('SAP_PASSWORD_COMMAND'))
    return 'basic';
  if (reader.text('SAP_COOKIE_FILE') ?? reader.text('SAP_SESSION_COOKIES_B64')) return 'cookies';
  if (reader.text('SAP_UAA_URL')) return 'jwt';
  return (reader.text('SAP_CERT_PATH') ?? reader.text('SAP_CERT_PFX_PATH')) ? 'certificate' : 'basic';
}

export function logonOf(reader: ConnectionReader, host: string, store: TokenStore | undefined): Logon {
  const stated = reader.read('SAP_AUTH_TYPE', AUTH_TYPE.read);
  switch (reader.text('SAP_JWT_TOKEN') ? 'jwt' : (stated ?? impliedType(reader))) {
    case 'jwt':
    case 'xsuaa':
      return tokenLogon(reader, store);
    case 'cookies':
    case 'saml':
      return cookieLogon(reader, host);
    case 'kerberos':
      reader.fail(`Kerberos ${NEEDS_NATIVE_CODE}`);
      return { kind: 'certificate' };
    case 'certificate':
      if (!reader.text('SAP_CERT_PFX_PATH')) reader.required('SAP_CERT_PATH', 'set it, or SAP_CERT_PFX_PATH');
      return { kind: 'certificate' };
    default:
      return passwordLogon(reader);
  }
}
