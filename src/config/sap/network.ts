import { decodeText } from '../../common/decode.js';
import { readBytes } from '../formats/files.js';
import { path } from '../readers.js';
import type { NetworkSettings } from '../settings.js';
import type { ConnectionReader } from './connection-reader.js';

const DER_SEQUENCE = 0x30;

/** Windows exports certificates as DER by default. */
export function certificatesIn(bytes: Buffer): string {
  const text = decodeText(bytes);
  if (text.includes('-----BEGIN CERTIFICATE-----')) return text;
  if (bytes[0] !== DER_SEQUENCE) throw new Error('the file holds no certificate in PEM or DER form');
  return `-----BEGIN CERTIFICATE-----\n${bytes.toString('base64').replace(/.{1,64}/g, '$&\n')}-----END CERTIFICATE-----\n`;
}

/** Its errors do not repeat the text, which may hold a password. */
function proxyUrl(text: string): string {
  const full = text.includes('://') ? text : `http://${text}`;
  if (!URL.canParse(full)) throw new Error('is no URL. Percent-encode special characters in its password');
  if (!/^https?:/i.test(full)) throw new Error('only http:// and https:// proxies are supported');
  return full;
}

function clientCertificateOf(reader: ConnectionReader): NetworkSettings['clientCertificate'] {
  const passphrase = reader.text('SAP_CERT_PASSPHRASE');
  if (reader.text('SAP_CERT_PFX_PATH')) return { pfx: reader.bytes('SAP_CERT_PFX_PATH'), passphrase };
  if (!reader.text('SAP_CERT_PATH')) return undefined;
  const cert = reader.bytes('SAP_CERT_PATH');
  if (!cert?.includes('PRIVATE KEY')) reader.required('SAP_CERT_KEY_PATH', 'SAP_CERT_PATH needs its key');
  return { cert, key: reader.bytes('SAP_CERT_KEY_PATH') ?? cert, passphrase };
}

export function networkOf(reader: ConnectionReader): NetworkSettings {
  const requestMs = reader.value('SAP_TIMEOUT_DEFAULT') ?? 45_000;
  return {
    verifyTls: reader.value('TLS_REJECT_UNAUTHORIZED') ?? true,
    ca: reader.read('SAP_CA_FILE', (file) => certificatesIn(readBytes(path.read(file), reader.context.maxBytes))),
    extraCaFiles: [reader.text('NODE_EXTRA_CA_CERTS'), reader.text('SSL_CERT_FILE')].flatMap((file) => file ?? []),
    clientCertificate: clientCertificateOf(reader),
    proxy: {
      https: reader.read('HTTPS_PROXY', proxyUrl),
      http: reader.read('HTTP_PROXY', proxyUrl),
      noProxy: (reader.text('NO_PROXY') ?? '')
        .toLowerCase()
        .split(/[\s,;]+/)
        .filter(Boolean),
    },
    timeouts: {
      requestMs,
      csrfMs: reader.value('SAP_TIMEOUT_CSRF') ?? 15_000,
      longMs: reader.value('SAP_TIMEOUT_LONG') ?? 6 * requestMs,
    },
  };
}
