import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import type { DetailedPeerCertificate, TLSSocket } from 'node:tls';
import { explain } from '../../adt/connection/network-errors.js';
import { bareHost, portOf, proxyFor, proxySetting } from '../../adt/connection/proxy.js';
import { tlsConnector } from '../../adt/connection/route.js';
import type { NetworkSettings, SystemSettings } from '../../config/settings.js';
import type { Probe } from './steps.js';

async function using<S extends Socket, T>(
  socket: S,
  ready: string,
  timeoutMs: number,
  read: (socket: S) => T,
): Promise<T> {
  socket.setTimeout(timeoutMs, () => socket.destroy(Object.assign(new Error('timed out'), { code: 'ETIMEDOUT' })));
  try {
    await once(socket, ready);
    return read(socket);
  } finally {
    socket.destroy();
  }
}

function chainOf(socket: TLSSocket): string {
  const own = socket.getPeerCertificate(true);
  const chain = new Set<DetailedPeerCertificate>();
  for (let link = own; link && !chain.has(link); link = link.issuerCertificate) chain.add(link);
  const names = new Set([...[...chain].map(({ subject }) => subject?.CN), [...chain].at(-1)?.issuer?.CN]);
  return `${[...names].join(' <- ')}, valid until ${own.valid_to}`;
}

async function tlsStep(target: URL, network: NetworkSettings): ReturnType<Probe> {
  if (target.protocol === 'http:')
    return { status: 'warning', detail: 'None: with http:// the logon travels unencrypted' };
  const chain = async (verifyTls: boolean): Promise<string> =>
    using(await tlsConnector(target, { ...network, verifyTls })(), 'secureConnect', network.timeouts.csrfMs, chainOf);
  try {
    const detail = await chain(network.verifyTls);
    return network.verifyTls
      ? detail
      : { status: 'warning', detail: `Not verified (TLS_REJECT_UNAUTHORIZED=0): ${detail}` };
  } catch (error) {
    // A second handshake, with nothing sent over it, shows which CA is needed.
    const shown = await chain(false).then(
      (text) => ` It shows: ${text}.`,
      () => '',
    );
    return { status: 'failed', detail: explain(error, target.host, 'SAP_URL').message + shown };
  }
}

export function networkProbes({ url, network }: SystemSettings): Record<string, Probe> {
  const target = new URL(url);
  const proxy = proxyFor(target, network.proxy);
  const peer = proxy ?? target;
  const explained = (error: unknown): never => {
    throw explain(error, peer.host, proxy ? proxySetting(target) : 'SAP_URL');
  };
  return {
    'Name resolution': async () => `${peer.hostname} is ${(await lookup(bareHost(peer)).catch(explained)).address}`,
    Proxy: async () => (proxy ? `${proxy.origin}, from ${proxySetting(target)}` : 'None applies'),
    Connection: () =>
      using(
        connect(portOf(peer), bareHost(peer)),
        'connect',
        network.timeouts.csrfMs,
        () => `${peer.host} answers`,
      ).catch(explained),
    'TLS chain': () => tlsStep(target, network),
  };
}
