// One row for each option: its flag, variable, YAML key, default, help text and template line.
import {
  choice,
  count,
  file,
  folder,
  integer,
  listOf,
  milliseconds,
  objectName,
  onOff,
  origin,
  path,
  port,
  type Reader,
  route,
  size,
  text,
  url,
} from './readers.js';

export const COMMANDS = ['serve', 'check', 'pull', 'doctor', 'login', 'client-config'] as const;
export type Command = (typeof COMMANDS)[number];

export interface Option<T = unknown> {
  /** Without its dashes. */
  flag: string;
  aliases?: readonly string[];
  env?: string;
  /** The flag's name when left out; false for none. */
  yaml?: string | false;
  reader: Reader<T>;
  default?: string;
  secret?: boolean;
  help: string;
}

const words = listOf(text('NAME'));
const hosts = listOf(text('HOST:PORT'));
const origins = listOf(origin);

const GENERAL = {
  help: { flag: 'help', aliases: ['h'], yaml: false, reader: onOff, help: 'Print the help' },
  version: { flag: 'version', aliases: ['v'], yaml: false, reader: onOff, help: 'Print the version' },
  licenses: { flag: 'licenses', yaml: false, reader: onOff, help: 'Print the licences of all that is bundled' },
  conf: {
    flag: 'conf',
    aliases: ['config'],
    yaml: false,
    reader: path,
    help: 'YAML file. When serving, a missing one is written as a template',
  },
  logLevel: {
    flag: 'log-level',
    env: 'MCP_LOG_LEVEL',
    reader: choice('debug', 'info', 'warn', 'error', 'silent'),
    default: 'info',
    help: 'Logs go to stderr',
  },
  logFormat: {
    flag: 'log-format',
    env: 'MCP_LOG_FORMAT',
    reader: choice('text', 'json'),
    default: 'text',
    help: 'One line for each entry',
  },
} as const;

const SAP = {
  envPath: {
    flag: 'env-path',
    env: 'MCP_ENV_PATH',
    reader: path,
    help: 'Connection file. Without one: the SAP_ variables, then ./.env',
  },
  env: { flag: 'env', reader: text('NAME'), help: 'Stored connection file, sessions/NAME.env in the base folder' },
  mcp: { flag: 'mcp', reader: text('NAME'), help: 'Destination, service-keys/NAME.json in the base folder' },
  authBrokerPath: {
    flag: 'auth-broker-path',
    env: 'AUTH_BROKER_PATH',
    reader: text('DIR'),
    help: 'Base folder of destinations and stored connection files',
  },
  unsafe: { flag: 'unsafe', env: 'MCP_UNSAFE', reader: onOff, help: "Keep a destination's tokens on disk" },
  defaultSystem: {
    flag: 'default-system',
    reader: text('NAME'),
    help: 'The one of several systems that answers calls naming none',
  },
  systemType: {
    flag: 'system-type',
    env: 'SAP_SYSTEM_TYPE',
    reader: text('onprem|cloud|legacy'),
    help: 'Hides the tools that such a system lacks',
  },
  hostClass: {
    flag: 'host-class',
    reader: objectName,
    help: 'An empty class in SAP, under whose name new classes are checked',
  },
  hostInterface: { flag: 'host-interface', reader: objectName, help: 'The same for new interfaces' },
  acceptOffline: {
    flag: 'accept-offline',
    reader: onOff,
    help: "For an object that SAP lacks, take the offline engine's verdict",
  },
} as const;

const OFFLINE = {
  workspace: {
    flag: 'workspace',
    env: 'ABAP_CHECK_WORKSPACE',
    reader: folder,
    help: 'abapGit folder in which the offline engine finds objects',
  },
  offline: { flag: 'offline', env: 'ABAP_CHECK_OFFLINE', reader: onOff, help: 'Ignore any configured SAP system' },
  abapRelease: {
    flag: 'abap-release',
    reader: text('RELEASE'),
    help: "Such as 7.02, 7.58 or cloud. Without it: the folder's abaplint.json, then the newest",
  },
  abapLanguage: { flag: 'abap-language', reader: text('normal|cloud'), help: 'ABAP language version' },
  dependencies: {
    flag: 'dependencies',
    reader: listOf(folder),
    default: '',
    help: 'Further folders whose objects are visible',
  },
  completeNamespaces: {
    flag: 'complete-namespaces',
    reader: words,
    default: '',
    help: 'Name prefixes of which every object is at hand, so that an unknown one is an error',
  },
  strict: { flag: 'strict', reader: onOff, help: 'An object with an unverified name is not_checked' },
  releasedApis: {
    flag: 'released-apis',
    reader: file,
    help: "SAP's list of released APIs, to which ABAP Cloud code is held",
  },
  offlineTimeout: { flag: 'offline-timeout', reader: milliseconds, default: '60000', help: 'For one object' },
  offlineMemory: { flag: 'offline-memory', reader: integer('MB', 16), default: '2048', help: "For the engine's heap" },
} as const;

const SERVING = {
  transport: {
    flag: 'transport',
    env: 'MCP_TRANSPORT',
    reader: choice('stdio', 'http', 'streamable-http', 'sse'),
    default: 'stdio',
    help: 'How MCP is served',
  },
  exposition: { flag: 'exposition', reader: words, default: 'readonly,high', help: 'Tool sets: high, low, compact' },
  disableAtc: {
    flag: 'disable-atc',
    env: 'MCP_DISABLE_ATC',
    reader: onOff,
    help: 'Offer no RunAtc, which leaves worklists in SAP',
  },
  host: { flag: 'host', reader: text('HOST'), help: "Beats the transport's own host" },
  port: { flag: 'port', reader: port, help: "Beats the transport's own port. 0 takes a free one" },
  httpHost: {
    flag: 'http-host',
    env: 'MCP_HTTP_HOST',
    yaml: 'http.host',
    reader: text('HOST'),
    default: '127.0.0.1',
    help: 'Address to listen on',
  },
  httpPort: {
    flag: 'http-port',
    env: 'MCP_HTTP_PORT',
    yaml: 'http.port',
    reader: port,
    default: '3000',
    help: 'Port to listen on',
  },
  path: { flag: 'path', yaml: false, reader: route, help: 'Beats --http-path' },
  httpPath: {
    flag: 'http-path',
    yaml: 'http.path',
    reader: route,
    default: '/mcp/stream/http',
    help: 'The Streamable HTTP endpoint',
  },
  jsonResponse: {
    flag: 'http-json-response',
    env: 'MCP_HTTP_ENABLE_JSON_RESPONSE',
    yaml: 'http.json-response',
    reader: onOff,
    help: 'Always reply with JSON, never with a stream',
  },
  sessions: {
    flag: 'http-sessions',
    env: 'MCP_HTTP_SESSIONS',
    yaml: 'http.sessions',
    reader: onOff,
    help: 'Keep sessions, with a GET stream and replay',
  },
  httpAllowedHosts: {
    flag: 'http-allowed-hosts',
    env: 'MCP_HTTP_ALLOWED_HOSTS',
    yaml: 'http.allowed-hosts',
    reader: hosts,
    default: '',
    help: 'Accepted Host headers',
  },
  httpAllowedOrigins: {
    flag: 'http-allowed-origins',
    env: 'MCP_HTTP_ALLOWED_ORIGINS',
    yaml: 'http.allowed-origins',
    reader: origins,
    default: '',
    help: 'Accepted Origin headers; these get CORS',
  },
  httpDnsProtection: {
    flag: 'http-enable-dns-protection',
    env: 'MCP_HTTP_ENABLE_DNS_PROTECTION',
    yaml: 'http.enable-dns-protection',
    reader: onOff,
    help: 'Accept only the listed hosts and origins',
  },
  sseHost: {
    flag: 'sse-host',
    env: 'MCP_SSE_HOST',
    yaml: 'sse.host',
    reader: text('HOST'),
    default: '127.0.0.1',
    help: 'Address to listen on',
  },
  ssePort: {
    flag: 'sse-port',
    env: 'MCP_SSE_PORT',
    yaml: 'sse.port',
    reader: port,
    default: '3001',
    help: 'Port to listen on',
  },
  ssePath: { flag: 'sse-path', yaml: 'sse.path', reader: route, default: '/sse', help: 'The event stream' },
  postPath: {
    flag: 'post-path',
    yaml: 'sse.post-path',
    reader: route,
    default: '/messages',
    help: 'Where SSE clients post',
  },
  sseAllowedHosts: {
    flag: 'sse-allowed-hosts',
    env: 'MCP_SSE_ALLOWED_HOSTS',
    yaml: 'sse.allowed-hosts',
    reader: hosts,
    default: '',
    help: 'As for HTTP',
  },
  sseAllowedOrigins: {
    flag: 'sse-allowed-origins',
    env: 'MCP_SSE_ALLOWED_ORIGINS',
    yaml: 'sse.allowed-origins',
    reader: origins,
    default: '',
    help: 'As for HTTP',
  },
  sseDnsProtection: {
    flag: 'sse-enable-dns-protection',
    env: 'MCP_SSE_ENABLE_DNS_PROTECTION',
    yaml: 'sse.enable-dns-protection',
    reader: onOff,
    help: 'As for HTTP',
  },
  metricsPath: { flag: 'metrics-path', reader: route, default: '/metrics', help: 'Prometheus metrics' },
  sessionIdle: {
    flag: 'session-timeout',
    reader: milliseconds,
    default: '1800000',
    help: 'An idle session ends after this',
  },
  heartbeat: { flag: 'heartbeat', reader: milliseconds, default: '15000', help: 'Between heartbeats on a stream' },
  clientTimeout: {
    flag: 'client-timeout',
    reader: milliseconds,
    default: '65000',
    help: 'For a request to arrive, and for an idle connection',
  },
  drain: { flag: 'drain-timeout', reader: milliseconds, default: '30000', help: 'For running calls at shutdown' },
} as const;

// `tls.` stands for the running transport's block, `http.tls.` or `sse.tls.`.
const ACCESS = {
  tlsCert: {
    flag: 'tls-cert',
    env: 'MCP_TLS_CERT',
    yaml: 'tls.cert',
    reader: path,
    help: 'PEM certificate or chain. With its key it turns on HTTPS',
  },
  tlsKey: { flag: 'tls-key', env: 'MCP_TLS_KEY', yaml: 'tls.key', reader: path, help: 'PEM key' },
  tlsPfx: {
    flag: 'tls-pfx',
    env: 'MCP_TLS_PFX',
    yaml: 'tls.pfx',
    reader: path,
    help: 'PFX file, in place of certificate and key',
  },
  tlsPassphrase: {
    flag: 'tls-passphrase',
    env: 'MCP_TLS_PASSPHRASE',
    yaml: 'tls.passphrase',
    reader: text('TEXT'),
    secret: true,
    help: 'Of an encrypted key or PFX file',
  },
  tlsCa: {
    flag: 'tls-ca',
    env: 'MCP_TLS_CA',
    yaml: 'tls.ca',
    reader: path,
    help: "CA of callers' certificates. It has no effect on trust in SAP",
  },
  requireClientCert: {
    flag: 'tls-require-client-cert',
    env: 'MCP_TLS_REQUIRE_CLIENT_CERT',
    yaml: 'tls.require-client-cert',
    reader: onOff,
    help: 'Admit only callers with a certificate of that CA',
  },
  authToken: {
    flag: 'auth-token',
    env: 'MCP_AUTH_TOKEN',
    reader: text('TOKEN|FILE'),
    secret: true,
    help: 'A token that callers must send, or a file with one name=token a line',
  },
  allowAnonymous: {
    flag: 'allow-anonymous',
    env: 'MCP_ALLOW_ANONYMOUS',
    reader: onOff,
    help: 'Let unknown callers on the network use the stored logon and the workspace',
  },
  allowDestinationHeader: { flag: 'allow-destination-header', reader: onOff, help: 'Honour x-mcp-destination' },
  allowedSapUrls: {
    flag: 'allowed-sap-urls',
    env: 'MCP_ALLOWED_SAP_URLS',
    reader: listOf(url),
    default: '',
    help: 'Systems that x-sap-url may name besides the configured ones',
  },
} as const;

const LIMITS = {
  maxRequestSize: { flag: 'max-request-size', reader: size, default: '10MiB', help: 'One MCP message' },
  maxSourceSize: { flag: 'max-source-size', reader: size, default: '5MiB', help: 'One source text' },
  maxAnswerSize: { flag: 'max-sap-answer-size', reader: size, default: '32MiB', help: 'One answer from SAP, unpacked' },
  maxConfigSize: { flag: 'max-config-size', yaml: false, reader: size, default: '1MiB', help: 'One settings file' },
  maxNesting: {
    flag: 'max-nesting',
    reader: integer('N', 8, 1000),
    default: '64',
    help: 'Levels of JSON, XML and YAML',
  },
  maxBatchObjects: { flag: 'max-batch-objects', reader: count, default: '5000', help: 'Objects in one batch' },
  maxFindings: { flag: 'max-findings', reader: count, default: '100', help: "Findings shown in one tool's result" },
  rateLimit: {
    flag: 'rate-limit',
    env: 'MCP_RATE_LIMIT',
    reader: integer('N', 0),
    default: '6000',
    help: 'Requests a minute for each caller. 0 is off',
  },
  maxConnections: { flag: 'max-connections', reader: count, default: '2000', help: 'Open connections, and sessions' },
  sapParallel: { flag: 'max-sap-requests', reader: count, default: '8', help: 'Requests at once to each SAP system' },
  sapQueue: {
    flag: 'max-sap-queue',
    reader: integer('N', 0),
    default: '1000',
    help: 'Requests that may wait behind those',
  },
} as const;

const CHECK = {
  format: {
    flag: 'format',
    yaml: false,
    reader: choice('text', 'json', 'sarif', 'junit'),
    default: 'text',
    help: 'Of the report. doctor takes text or json',
  },
  changed: {
    flag: 'changed',
    yaml: false,
    reader: text('REF'),
    help: 'Check the objects whose files differ from this git ref',
  },
  maxWarnings: { flag: 'max-warnings', yaml: false, reader: integer('N', 0), help: 'Exit with 1 when there are more' },
  system: {
    flag: 'system',
    yaml: false,
    reader: text('NAME'),
    help: 'One of several systems; also for pull, doctor and login',
  },
  checkVersion: {
    flag: 'check-version',
    yaml: false,
    reader: choice('active', 'inactive', 'latest'),
    help: 'Of objects in SAP. Without it: latest',
  },
  noSubpackages: { flag: 'no-subpackages', yaml: false, reader: onOff, help: 'package:NAME stays on one level' },
  atc: { flag: 'atc', yaml: false, reader: onOff, help: 'Run the ABAP Test Cockpit instead' },
  atcVariant: { flag: 'atc-variant', yaml: false, reader: text('NAME'), help: 'Run it with this check variant' },
  fixHints: { flag: 'fix-hints', yaml: false, reader: onOff, help: "Add SAP's long texts and quick-fix proposals" },
  stdinAs: { flag: 'stdin-as', yaml: false, reader: text('TYPE:NAME|FILE'), help: 'What the source on stdin is' },
  server: {
    flag: 'server',
    env: 'ABAP_CHECK_SERVER',
    yaml: false,
    reader: url,
    help: 'Check through this abap-check service',
  },
  serverToken: {
    flag: 'server-token',
    env: 'ABAP_CHECK_SERVER_TOKEN',
    yaml: false,
    reader: text('TOKEN'),
    secret: true,
    help: 'Its token. Without it: --auth-token',
  },
  serverCa: { flag: 'server-ca', yaml: false, reader: path, help: 'Its CA, as PEM' },
  serverCert: { flag: 'server-cert', yaml: false, reader: path, help: 'Our client certificate, as PEM' },
  serverKey: { flag: 'server-key', yaml: false, reader: path, help: 'Its key' },
} as const;

const PULL = {
  output: { flag: 'output', yaml: false, reader: path, help: 'The folder to write, for use with --dependencies' },
} as const;

const LOGIN = {
  browserAuthPort: {
    flag: 'browser-auth-port',
    env: 'MCP_BROWSER_AUTH_PORT',
    reader: port,
    default: '0',
    help: 'Port of the callback on loopback. 0 takes a free one',
  },
  noBrowser: { flag: 'no-browser', yaml: false, reader: onOff, help: 'Only print the address; paste the code back' },
} as const;

const CLIENT_CONFIG = {
  url: { flag: 'url', yaml: false, reader: url, help: 'Print the entry for this service, not for stdio' },
} as const;

const NO_EFFECT = 'Accepted; it has no effect';
const UPSTREAM = {
  connectionType: { flag: 'connection-type', reader: choice('http', 'rfc'), help: 'Only http works' },
  authBroker: {
    flag: 'auth-broker',
    env: 'MCP_USE_AUTH_BROKER',
    reader: onOff,
    help: `${NO_EFFECT}. Name a destination with --mcp`,
  },
  browser: {
    flag: 'browser',
    env: 'MCP_BROWSER',
    reader: text('NAME'),
    help: `${NO_EFFECT}. login opens the default browser`,
  },
  stdio: { flag: 'stdio', yaml: false, reader: onOff, help: `${NO_EFFECT}. Use --transport=stdio` },
  http: { flag: 'http', yaml: false, reader: onOff, help: `${NO_EFFECT}. Use --transport=http` },
  sse: { flag: 'sse', yaml: false, reader: onOff, help: `${NO_EFFECT}. Use --transport=sse` },
} as const;

export const OPTIONS = {
  ...GENERAL,
  ...SAP,
  ...OFFLINE,
  ...SERVING,
  ...ACCESS,
  ...LIMITS,
  ...CHECK,
  ...PULL,
  ...LOGIN,
  ...CLIENT_CONFIG,
  ...UPSTREAM,
};
export type OptionName = keyof typeof OPTIONS;

export const SECTIONS: { title: string; commands: readonly Command[]; options: Record<string, Option> }[] = [
  { title: 'check', commands: ['check'], options: CHECK },
  { title: 'pull', commands: ['pull'], options: PULL },
  { title: 'login', commands: ['login'], options: LOGIN },
  { title: 'client-config', commands: ['client-config'], options: CLIENT_CONFIG },
  { title: 'General', commands: COMMANDS, options: GENERAL },
  { title: 'SAP systems', commands: COMMANDS, options: SAP },
  { title: 'Offline engine', commands: ['serve', 'check', 'pull'], options: OFFLINE },
  { title: 'Serving', commands: ['serve'], options: SERVING },
  { title: 'HTTPS and callers', commands: ['serve'], options: ACCESS },
  { title: 'Limits', commands: ['serve', 'check', 'pull'], options: LIMITS },
  { title: 'From @mcp-abap-adt/core', commands: ['serve'], options: UPSTREAM },
];

export const OPTION_ROWS = Object.entries(OPTIONS) as [OptionName, Option][];

export function hasNoEffect({ help }: Option): boolean {
  return help.startsWith(NO_EFFECT);
}

export function isSwitch({ reader }: Option): boolean {
  return reader === onOff;
}

export function yamlKeyOf({ yaml, flag }: Option): string | undefined {
  return yaml === false ? undefined : (yaml ?? flag);
}
