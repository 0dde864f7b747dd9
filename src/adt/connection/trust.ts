import { readFileSync } from 'node:fs';
import tls from 'node:tls';
import { CheckError, messageOf } from '../../common/errors.js';
import type { NetworkSettings } from '../../config/settings.js';

// Where Linux distributions, the BSDs and macOS keep their store as one file.
const STORE_FILES = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/ca-bundle.pem',
  '/etc/ssl/cert.pem',
];

function contentOf(file: string): string[] {
  try {
    return [readFileSync(file, 'utf8')];
  } catch {
    return [];
  }
}

/** Node 20 has no way to ask the operating system. */
function systemCertificates(): string[] {
  const { getCACertificates } = tls as { getCACertificates?(store: 'system'): string[] };
  return getCACertificates?.('system') ?? STORE_FILES.flatMap(contentOf).slice(0, 1);
}

/** Node's roots, the operating system's store and the configured CA. */
export function tlsOptions({ verifyTls, ca, extraCaFiles, clientCertificate }: NetworkSettings): tls.ConnectionOptions {
  const roots = [
    ...(ca ? [ca] : []),
    ...extraCaFiles.flatMap(contentOf),
    ...systemCertificates(),
    ...tls.rootCertificates,
  ];
  try {
    return {
      rejectUnauthorized: verifyTls,
      secureContext: tls.createSecureContext({ ca: roots, ...clientCertificate }),
    };
  } catch (error) {
    const settings = clientCertificate?.pfx ? 'SAP_CERT_PFX_PATH' : 'SAP_CERT_PATH, SAP_CERT_KEY_PATH';
    const advice = `Check ${settings} and SAP_CERT_PASSPHRASE; a PFX file must not use RC2 encryption`;
    throw new CheckError('config', `The client certificate cannot be used (${messageOf(error)}). ${advice}.`);
  }
}
