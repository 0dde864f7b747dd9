// Keeps web pages out: the Host header against DNS rebinding, the Origin header against foreign pages.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { quoted } from '../../../check/request.js';
import type { Settings } from '../../../config/settings.js';
import { headerOf } from '../messages/headers.js';
import { Refusal, sendEmpty } from '../messages/respond.js';

const LOOPBACK_HOST = /^(?:localhost|127(?:\.\d{1,3}){3}|\[::1\])(?::(\d+))?$/;
const LOOPBACK_ADDRESS = /^(?:(?:::ffff:)?127\.|::1$)/;

export function isLoopbackAddress(address: string | undefined): boolean {
  return LOOPBACK_ADDRESS.test(address ?? '');
}

export function namesLoopback(request: IncomingMessage): boolean {
  return LOOPBACK_HOST.test(hostOf(request));
}

function hostOf(request: IncomingMessage): string {
  return request.headers.host?.toLowerCase() ?? '';
}

export class HostAndOriginGuard {
  private readonly hosts: Set<string>;
  private readonly origins: Set<string>;
  private readonly listedHostsOnly: boolean;
  private readonly listedOriginsOnly: boolean;

  constructor({ listener: { allowedHosts, allowedOrigins, dnsProtection }, access }: Settings) {
    this.hosts = new Set(allowedHosts.map((host) => host.toLowerCase()));
    this.origins = new Set(allowedOrigins.map((origin) => origin.toLowerCase().replace(/\/$/, '')));
    this.listedHostsOnly = dnsProtection && this.hosts.size > 0;
    this.listedOriginsOnly = dnsProtection && this.origins.size > 0;
    if (access.oidc?.publicUrl) this.hosts.add(new URL(access.oidc.publicUrl).host);
  }

  checkHost(request: IncomingMessage, loopback: boolean): void {
    const host = hostOf(request);
    if (this.hosts.has(host) || (!this.listedHostsOnly && (!loopback || LOOPBACK_HOST.test(host)))) return;
    throw new Refusal(403, `Invalid Host header ${quoted(host)}. The server's allowed-hosts setting does not list it.`);
  }

  checkOrigin(request: IncomingMessage): void {
    const origin = request.headers.origin?.toLowerCase();
    if (origin === undefined || this.origins.has(origin)) return;
    if (!this.listedOriginsOnly && this.isOwn(origin, hostOf(request))) return;
    const reason = `Invalid Origin header ${quoted(origin)}. The server's allowed-origins setting does not list it.`;
    throw new Refusal(403, reason);
  }

  /** Lets a listed origin read the response, a refusal too. True if this answered a preflight request. */
  shareWithOrigin(request: IncomingMessage, response: ServerResponse): boolean {
    const { origin } = request.headers;
    if (origin === undefined || !this.origins.has(origin.toLowerCase())) return false;
    response.setHeader('Access-Control-Allow-Origin', origin);
    response.setHeader('Access-Control-Expose-Headers', 'Mcp-Session-Id, Retry-After, WWW-Authenticate');
    response.appendHeader('Vary', 'Origin');
    if (request.method !== 'OPTIONS') return false;
    sendEmpty(response, 204, {
      'Access-Control-Allow-Methods': 'GET, POST, DELETE',
      'Access-Control-Allow-Headers':
        headerOf(request, 'access-control-request-headers') ?? 'Authorization, Content-Type',
      'Access-Control-Max-Age': 600,
    });
    return true;
  }

  /** A rebound page agrees with its Host header too, so only a host that is known to be ours counts. */
  private isOwn(origin: string, host: string): boolean {
    const site = /^https?:\/\/(.+)$/.exec(origin)?.[1] ?? '';
    if (site === host && this.hosts.has(host)) return true;
    const [page, server] = [LOOPBACK_HOST.exec(site), LOOPBACK_HOST.exec(host)];
    return page !== null && server !== null && page[1] === server[1];
  }
}
