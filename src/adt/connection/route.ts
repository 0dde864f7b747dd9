import { Agent as HttpAgent, request as httpRequest, type RequestOptions } from 'node:http';
import { Agent as HttpsAgent, request as httpsRequest } from 'node:https';
import { isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import { type ConnectionOptions, connect } from 'node:tls';
import type { NetworkSettings } from '../../config/settings.js';
import { bareHost, openTunnel, portOf, proxyFor, proxyHeaders } from './proxy.js';
import { tlsOptions } from './trust.js';

/** The way to one origin: direct, through a tunnel, or through a proxy that forwards plain HTTP. */
export interface Route {
  send: typeof httpRequest;
  options: RequestOptions & { agent: HttpAgent };
  forwarder?: URL;
  /** Names and values in turn, for every request. */
  headers: string[];
}

// An idle connection is dropped before a firewall forgets it without a word.
const KEEP_ALIVE = { keepAlive: true, timeout: 55_000 };

/** A proxy never sees the client certificate. */
function proxyTrust(proxy: URL, network: NetworkSettings): ConnectionOptions {
  return proxy.protocol === 'https:' ? tlsOptions({ ...network, clientCertificate: undefined }) : {};
}

/** Opens TLS connections to `target`, through the proxy if one applies. */
export function tlsConnector(target: URL, network: NetworkSettings): () => Promise<ReturnType<typeof connect>> {
  const host = bareHost(target);
  const options = { ...tlsOptions(network), host, port: portOf(target), servername: isIP(host) ? undefined : host };
  const proxy = proxyFor(target, network.proxy);
  const trust = proxy && proxyTrust(proxy, network);
  return async () =>
    connect({ ...options, socket: proxy && (await openTunnel(proxy, target, trust ?? {}, network.timeouts.csrfMs)) });
}

function tunnellingAgent(target: URL, network: NetworkSettings): HttpAgent {
  const open = tlsConnector(target, network);
  const createConnection = (_options: unknown, done: (error: Error | null, socket?: Duplex) => void): void => {
    open().then((socket) => done(null, socket), done);
  };
  return Object.assign(new HttpsAgent(KEEP_ALIVE), { createConnection });
}

export function routeTo(target: URL, network: NetworkSettings): Route {
  const proxy = proxyFor(target, network.proxy);
  const forwarder = target.protocol === 'http:' ? proxy : undefined;
  const peer = forwarder ?? target;
  const address = { host: bareHost(peer), port: portOf(peer) };
  const fixed = { host: target.host, 'accept-encoding': 'gzip', ...(forwarder && proxyHeaders(forwarder)) };
  const way = { forwarder, headers: Object.entries(fixed).flat() };
  if (peer.protocol === 'http:')
    return { ...way, send: httpRequest, options: { ...address, agent: new HttpAgent(KEEP_ALIVE) } };
  const trust = (): ConnectionOptions =>
    forwarder
      ? { ...proxyTrust(forwarder, network), servername: isIP(address.host) ? '' : address.host }
      : tlsOptions(network);
  const agent = proxy && !forwarder ? tunnellingAgent(target, network) : new HttpsAgent({ ...KEEP_ALIVE, ...trust() });
  return { ...way, send: httpsRequest, options: { ...address, agent } };
}
