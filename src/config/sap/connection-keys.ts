// The keys that describe one SAP system, in a connection file, in the environment or under `systems` in YAML.
import { milliseconds, type OptionReader, onOff } from '../readers.js';
import type { Environment } from '../values.js';

interface KeyRow {
  key: string;
  aliases?: readonly string[];
  secret?: boolean;
  /** Taken from the environment for every system that does not set it. */
  shared?: boolean;
  /** For a value that is not text. */
  reader?: OptionReader<unknown>;
  help: string;
}

const ROWS = [
  { key: 'SAP_URL', help: 'Scheme, host and port of the system' },
  { key: 'SAP_CLIENT', help: 'Three digits. Needed for a password logon' },
  { key: 'SAP_LANGUAGE', shared: true, help: "Language of SAP's texts, such as EN" },
  { key: 'SAP_SYSTEM_TYPE', help: 'onprem, cloud or legacy. Hides the tools that such a system lacks' },
  { key: 'SAP_HOST_CLASS', help: 'As --host-class, for this system' },
  { key: 'SAP_HOST_INTERFACE', help: 'As --host-interface, for this system' },
  { key: 'SAP_AUTH_TYPE', help: 'basic, jwt, certificate or cookies. Without it, the keys that are set decide' },
  { key: 'SAP_USERNAME', aliases: ['SAP_USER'], help: 'For a password logon' },
  { key: 'SAP_PASSWORD', secret: true, help: 'The password itself' },
  { key: 'SAP_PASSWORD_FILE', help: 'A file whose first line is the password' },
  { key: 'SAP_PASSWORD_COMMAND', secret: true, help: 'A shell command that prints it' },
  {
    key: 'SAP_KEEP_SAML',
    reader: onOff,
    help: 'true: a password logon does not ask SAP to turn SAML off. Try it on S/4HANA Cloud Public Edition',
  },
  { key: 'SAP_JWT_TOKEN', secret: true, help: 'Bearer token' },
  { key: 'SAP_REFRESH_TOKEN', secret: true, help: 'Renews it, together with the next three' },
  { key: 'SAP_UAA_URL', aliases: ['UAA_URL'], help: 'The OAuth server' },
  { key: 'SAP_UAA_CLIENT_ID', aliases: ['UAA_CLIENT_ID'], help: 'The OAuth client' },
  { key: 'SAP_UAA_CLIENT_SECRET', aliases: ['UAA_CLIENT_SECRET'], secret: true, help: 'Its secret' },
  { key: 'SAP_CERT_PATH', help: 'X.509 client certificate, as PEM' },
  { key: 'SAP_CERT_KEY_PATH', help: 'Its key' },
  { key: 'SAP_CERT_PFX_PATH', help: 'A PFX file in place of both' },
  { key: 'SAP_CERT_PASSPHRASE', secret: true, help: 'Of the key or the PFX file' },
  { key: 'SAP_COOKIE_FILE', help: 'Single-sign-on cookies: a Cookie header, or a Netscape cookies.txt' },
  { key: 'SAP_SESSION_COOKIES_B64', secret: true, help: 'Such a Cookie header in base64' },
  { key: 'SAP_CA_FILE', shared: true, help: "The CA that signed SAP's certificate, as PEM or DER" },
  { key: 'NODE_EXTRA_CA_CERTS', shared: true, help: 'Further trusted certificates, as for Node' },
  { key: 'SSL_CERT_FILE', shared: true, help: 'The same, as for OpenSSL' },
  {
    key: 'TLS_REJECT_UNAUTHORIZED',
    reader: onOff,
    aliases: ['NODE_TLS_REJECT_UNAUTHORIZED'],
    shared: true,
    help: "0 turns off the verification of SAP's certificate",
  },
  {
    key: 'HTTPS_PROXY',
    aliases: ['https_proxy'],
    shared: true,
    help: 'Proxy for https:// systems; it may hold user:password@',
  },
  { key: 'HTTP_PROXY', aliases: ['http_proxy'], shared: true, help: 'Proxy for http:// systems' },
  {
    key: 'NO_PROXY',
    aliases: ['no_proxy'],
    shared: true,
    help: 'Hosts, domains and address ranges that are reached directly',
  },
  { key: 'SAP_TIMEOUT_DEFAULT', reader: milliseconds, shared: true, help: 'Milliseconds for one request; 45000' },
  { key: 'SAP_TIMEOUT_CSRF', reader: milliseconds, shared: true, help: 'For the logon; 15000' },
  {
    key: 'SAP_TIMEOUT_LONG',
    reader: milliseconds,
    shared: true,
    help: 'For a group of objects and for ATC; six times the default',
  },
  { key: 'SAP_CONNECTION_TYPE', help: 'Only http works' },
] as const;

export type ConnectionRow = (typeof ROWS)[number];
export type ConnectionKey = ConnectionRow['key'];
export const CONNECTION_KEYS: readonly (KeyRow & { key: ConnectionKey })[] = ROWS;

export interface Entry {
  value: string;
  origin: string;
  /** The connection file that holds it, which is read again for a changed secret. */
  file?: string;
}
export type Connection = Partial<Record<ConnectionKey, Entry>>;

export function connectionYamlKey(key: ConnectionKey): string {
  return key.replace(/^SAP_/, '').toLowerCase().replaceAll('_', '-');
}

export function connectionFrom(lookUp: (name: string) => Entry | undefined): Connection {
  const connection: Connection = {};
  for (const { key, aliases = [] } of CONNECTION_KEYS) {
    const entry = [key, ...aliases].map(lookUp).find((candidate) => candidate?.value);
    if (entry) connection[key] = entry;
  }
  return connection;
}

export function connectionIn(values: Environment, origin: string): Connection {
  return connectionFrom((name) => ({ value: values[name] ?? '', origin: `${origin} ${name}` }));
}

export function sharedPart(connection: Connection): Connection {
  return Object.fromEntries(
    CONNECTION_KEYS.filter(({ key, shared }) => shared && connection[key]).map(({ key }) => [key, connection[key]]),
  );
}
