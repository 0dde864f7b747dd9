import type { Problems } from '../problems.js';
import type { ListenerSettings, ListenerTls, Settings } from '../settings.js';
import type { Values } from '../values.js';

export const HEALTH_PATH = '/mcp/health';

/** Where an MCP client connects. */
export function entryPathOf({ transport, listener: { paths } }: Settings): string {
  return transport === 'sse' ? paths.sse : paths.http;
}

function tlsOf(values: Values, problems: Problems): ListenerTls | undefined {
  const { tlsCert: cert, tlsKey: key, tlsPfx: pfx, tlsCa: ca, tlsPassphrase: passphrase, requireClientCert } = values;
  const where = (name: string): string => problems.origins.find((given) => given.name === name)?.origin ?? name;
  const needs = (name: string, what: string): number => problems.errors.push(`${where(name)}: needs ${what}`);
  if (pfx && (cert || key)) needs('tls-pfx', 'no certificate and key beside it');
  else if (cert && !key) needs('tls-cert', 'its key too: set --tls-key, MCP_TLS_KEY or tls.key');
  else if (key && !cert) needs('tls-key', 'its certificate too: set --tls-cert, MCP_TLS_CERT or tls.cert');
  if (requireClientCert && !ca) needs('tls-require-client-cert', "the CA of the callers' certificates: set --tls-ca");
  if (cert || key || pfx) return { cert, key, pfx, passphrase, ca, requireClientCert };
  if (requireClientCert) needs('tls-require-client-cert', 'HTTPS: set --tls-cert and --tls-key');
  else if (ca)
    problems.warnings.push(`${where('tls-ca')}: has no effect without --tls-cert. To trust SAP's CA, set SAP_CA_FILE.`);
  return undefined;
}

export function listenerOf(values: Values, problems: Problems): ListenerSettings {
  const sse = values.transport === 'sse';
  const listener = {
    host: values.host ?? (sse ? values.sseHost : values.httpHost),
    port: values.port ?? (sse ? values.ssePort : values.httpPort),
    paths: {
      http: values.path ?? values.httpPath,
      sse: values.ssePath,
      post: values.postPath,
      metrics: values.metricsPath,
    },
    jsonResponse: values.jsonResponse,
    sessions: values.sessions,
    sessionIdleMs: values.sessionIdle,
    heartbeatMs: values.heartbeat,
    clientTimeoutMs: values.clientTimeout,
    drainMs: values.drain,
    allowedHosts: sse ? values.sseAllowedHosts : values.httpAllowedHosts,
    allowedOrigins: sse ? values.sseAllowedOrigins : values.httpAllowedOrigins,
    dnsProtection: sse ? values.sseDnsProtection : values.httpDnsProtection,
    tls: tlsOf(values, problems),
  };
  const { paths, allowedOrigins } = listener;
  const routes = [...(sse ? [paths.sse, paths.post] : [paths.http]), paths.metrics, HEALTH_PATH];
  const twice = routes.find((route, index) => routes.indexOf(route) !== index);
  if (twice) problems.errors.push(`The path ${twice} is taken twice. Each of ${routes.join(', ')} needs its own.`);
  for (const entry of allowedOrigins.filter((each) => !each.includes('://') || each.includes('*'))) {
    problems.warnings.push(
      `allowed-origins: "${entry}" matches nothing. Write each in full, such as https://ide.example.com.`,
    );
  }
  return listener;
}
