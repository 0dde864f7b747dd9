import type { Problems } from './problems.js';
import { objectName, url } from './readers.js';
import { CONNECTION_KEYS } from './sap/connection-keys.js';
import type { ConnectionReader } from './sap/connection-reader.js';
import { logonOf, NEEDS_NATIVE_CODE, type TokenStore } from './sap/logon.js';
import { networkOf } from './sap/network.js';
import type { SystemSettings, SystemType } from './settings.js';

const SYSTEM_TYPES: SystemType[] = ['onprem', 'cloud', 'legacy'];

export function systemTypeOf(text: string | undefined, problems: Problems): SystemType | undefined {
  const type = SYSTEM_TYPES.find((candidate) => candidate === text?.trim().toLowerCase());
  if (text && !type)
    problems.warnings.push(
      `The system type "${text}" is none of ${SYSTEM_TYPES.join(', ')}, so all tools are offered.`,
    );
  return type;
}

export function clientNumber(text: string): string {
  if (/^\d{1,3}$/.test(text.trim())) return text.trim().padStart(3, '0');
  throw new Error('a client is a number of three digits, such as 100');
}

export function languageKey(text: string): string {
  if (/^\w{1,2}$/.test(text.trim())) return text.trim().toUpperCase();
  throw new Error('a language is a key of two letters, such as EN');
}

export function systemOf(name: string, reader: ConnectionReader, store: TokenStore | undefined): SystemSettings {
  const { problems } = reader.context;
  for (const { key, secret } of CONNECTION_KEYS) {
    const entry = reader.connection[key];
    if (entry) problems.record(`${key} of ${name}`, entry, secret);
  }
  reader.required('SAP_URL', 'it names the system, such as https://sap.example.com:44300');
  if (reader.text('SAP_CONNECTION_TYPE')?.toLowerCase() === 'rfc') reader.fail(`RFC ${NEEDS_NATIVE_CODE}`);
  const address = reader.read('SAP_URL', url.read);
  const network = networkOf(reader);
  if (!network.verifyTls && address?.protocol === 'https:') {
    const { origin } = reader.connection.TLS_REJECT_UNAUTHORIZED ?? reader;
    problems.warnings.push(
      `${origin}: the certificate of ${address.host} is not verified, so anyone in between can read the logon. Set SAP_CA_FILE instead.`,
    );
  }
  return {
    name,
    url: address?.origin ?? '',
    client: reader.read('SAP_CLIENT', clientNumber),
    language: reader.read('SAP_LANGUAGE', languageKey),
    type: systemTypeOf(reader.text('SAP_SYSTEM_TYPE'), problems),
    hostClass: reader.read('SAP_HOST_CLASS', objectName.read),
    hostInterface: reader.read('SAP_HOST_INTERFACE', objectName.read),
    keepSaml: reader.value('SAP_KEEP_SAML'),
    logon: logonOf(reader, address?.hostname ?? '', store),
    network,
  };
}
