import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { BlockList, isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import type { ConnectionOptions } from 'node:tls';
import type { NetworkSettings } from '../../config/settings.js';
import { explain, NetworkFault } from './network-errors.js';

export function bareHost({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, '');
}

export function portOf({ port, protocol }: URL): number {
  return Number(port) || (protocol === 'https:' ? 443 : 80);
}

function isInRange(host: string, network: string, bits: number): boolean {
  const version = isIP(host);
  if (version === 0 || isIP(network) !== version || bits > (version === 4 ? 32 : 128)) return false;
  const family = version === 4 ? 'ipv4' : 'ipv6';
  const range = new BlockList();
  range.addSubnet(network, bits, family);
  return range.check(host, family);
}

function isExempt(target: URL, entry: string): boolean {
  const host = bareHost(target);
  const [, network, bits] = /^(.+)\/(\d+)$/.exec(entry) ?? [];
  if (network) return isInRange(host, network, Number(bits));
  const [, name = entry, port] = (isIP(entry) ? undefined : /^\[?(.*?)\]?(?::(\d+))?$/.exec(entry)) ?? [];
  const domain = name.replace(/^\*?\./, '');
  const fits = name === '*' || host === domain || (!isIP(host) && host.endsWith(`.${domain}`));
  return fits && (port === undefined || Number(port) === portOf(target));
}

export function proxyFor(target: URL, { https, http, noProxy }: NetworkSettings['proxy']): URL | undefined {
  const proxy = target.protocol === 'https:' ? https : http;
  return proxy && !noProxy.some((entry) => isExempt(target, entry)) ? new URL(proxy) : undefined;
}

export function proxySetting(target: URL): string {
  return target.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
}

export function proxyHeaders({ username, password }: URL): Record<string, string> {
  if (!username) return {};
  const bytes = `${username}:${password}`.replace(/%([0-9a-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return { 'proxy-authorization': `Basic ${Buffer.from(bytes, 'latin1').toString('base64')}` };
}

export function proxyRefusal(proxy: URL, target: URL, status: number): NetworkFault {
  const setting = proxySetting(target);
  const advice =
    status === 407
      ? `It wants a logon: write ${setting} as http://user:password@${proxy.host}. NTLM and Kerberos are not supported`
      : `Check ${setting}, or add the host to NO_PROXY`;
  return new NetworkFault(
    status >= 500 ? 'passing' : 'lasting',
    `The proxy ${proxy.host} refused the way to ${target.host} (HTTP ${status}). ${advice}.`,
  );
}

export function proxyFault(error: unknown, proxy: URL, target: URL): Error {
  return explain(error, `the proxy ${proxy.host}, on the way to ${target.host}`, proxySetting(target));
}

/** `trust` is for a proxy that is itself reached over TLS. */
export function openTunnel(proxy: URL, target: URL, trust: ConnectionOptions, timeoutMs: number): Promise<Duplex> {
  const authority = `${target.hostname}:${portOf(target)}`;
  const host = bareHost(proxy);
  return new Promise((resolve, reject) => {
    const request = (proxy.protocol === 'https:' ? httpsRequest : httpRequest)({
      ...trust,
      host,
      port: portOf(proxy),
      servername: isIP(host) ? '' : host,
      method: 'CONNECT',
      path: authority,
      headers: { host: authority, ...proxyHeaders(proxy) },
      agent: false,
      timeout: timeoutMs,
    });
    request.on('timeout', () => request.destroy(Object.assign(new Error('timed out'), { code: 'ETIMEDOUT' })));
    request.on('error', (error) => reject(proxyFault(error, proxy, target)));
    request.on('connect', ({ statusCode = 0 }, socket) => {
      socket.setTimeout(0);
      if (statusCode === 200) return resolve(socket);
      socket.destroy();
      reject(proxyRefusal(proxy, target, statusCode));
    });
    request.end();
  });
}
