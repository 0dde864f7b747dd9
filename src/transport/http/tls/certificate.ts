// Reads the listener's certificate, and says which file is at fault when it cannot be used.
import { createPrivateKey, type KeyObject, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { createSecureContext, type SecureContextOptions, TLSSocket } from 'node:tls';
import { decodeText } from '../../../common/decode.js';
import { CheckError, codeOf, messageOf } from '../../../common/errors.js';
import type { ListenerTls } from '../../../config/settings.js';

export const DAY_MS = 86_400_000;
export const EXPIRY_WARNING_DAYS = 30;
const PASSPHRASE_SETTING = '--tls-passphrase (MCP_TLS_PASSPHRASE)';

export interface Certificate {
  options: SecureContextOptions;
  expires: Date;
}

export function loadCertificate(tls: ListenerTls): Certificate {
  if (tls.requireClientCert && !tls.ca) {
    throw problem('--tls-require-client-cert needs --tls-ca: the authority that signs the certificates of callers.');
  }
  const options: SecureContextOptions = {
    minVersion: 'TLSv1.2',
    passphrase: tls.passphrase,
    ca: tls.ca && readCertificates('CA file', tls.ca).pem,
    ...(tls.pfx ? { pfx: read('PFX file', tls.pfx) } : readPair(tls)),
  };
  try {
    // Only a socket tells which certificate a PFX file holds.
    const socket = new TLSSocket(new Socket(), { isServer: true, secureContext: createSecureContext(options) });
    const expires = new Date(socket.getX509Certificate()?.validTo ?? Number.NaN);
    socket.destroy();
    return { options, expires };
  } catch (error) {
    throw problem(
      tls.pfx ? pfxProblem(tls.pfx, error) : `The TLS certificate ${tls.cert} cannot be used: ${messageOf(error)}`,
    );
  }
}

function problem(message: string): CheckError {
  return new CheckError('config', message);
}

function read(what: string, path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const code = codeOf(error);
    throw problem(`The TLS ${what} ${path} ${code === 'ENOENT' ? 'does not exist' : `cannot be read (${code})`}.`);
  }
}

function readCertificates(what: string, path: string): { pem: string; first: X509Certificate } {
  const pem = decodeText(read(what, path));
  try {
    return { pem, first: new X509Certificate(pem) };
  } catch {
    throw problem(`The TLS ${what} ${path} holds no certificate in PEM format ("-----BEGIN CERTIFICATE-----").`);
  }
}

function readPair({ cert = '', key = '', passphrase }: ListenerTls): { cert: string; key: string } {
  const chain = readCertificates('certificate', cert);
  const pem = decodeText(read('key', key));
  // OpenSSL itself takes a key of another algorithm without complaint, and then fails every handshake.
  if (!chain.first.checkPrivateKey(parseKey(key, pem, passphrase))) {
    throw problem(
      `The TLS key ${key} does not match the certificate ${cert}. In a chain, the server's own comes first.`,
    );
  }
  return { cert: chain.pem, key: pem };
}

function parseKey(path: string, pem: string, passphrase: string | undefined): KeyObject {
  try {
    return createPrivateKey({ key: pem, passphrase });
  } catch {
    if (!pem.includes('ENCRYPTED')) throw problem(`The TLS key ${path} holds no private key in PEM format.`);
    const fault = passphrase ? 'the passphrase does not open it. Correct' : 'needs a passphrase. Set';
    throw problem(`The TLS key ${path} is encrypted, and ${fault} ${PASSPHRASE_SETTING}.`);
  }
}

function pfxProblem(path: string, error: unknown): string {
  const reason = messageOf(error);
  if (/mac verify/i.test(reason))
    return `The TLS PFX file ${path} needs its right passphrase in ${PASSPHRASE_SETTING}.`;
  const advice = /unsupported/i.test(reason) ? ' Export it again with AES-256 encryption.' : '';
  return `The TLS PFX file ${path} cannot be used: ${reason}.${advice}`;
}

export function daysLeft(expires: Date): number {
  return (expires.getTime() - Date.now()) / DAY_MS;
}
