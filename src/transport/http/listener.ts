import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { type AddressInfo, Server as NetServer, type Socket } from 'node:net';
import { version } from '#embedded';
import type { Checker } from '../../check/checker.js';
import { CheckError, codeOf, messageOf } from '../../common/errors.js';
import type { Logger } from '../../common/log.js';
import { entryPathOf } from '../../config/service/listener.js';
import type { ListenerSettings, Settings } from '../../config/settings.js';
import { authenticatesCallers } from './callers/authentication.js';
import { warnOfExposure } from './guards/exposure.js';
import { isLoopbackAddress } from './guards/host-and-origin.js';
import { unavailable } from './messages/respond.js';
import { HttpService } from './service.js';

/** Connections beyond the limit that are taken in order to be told 503. Further ones are closed unanswered. */
const OVERFLOW_CONNECTIONS = 512;
const HSTS = 'max-age=15552000';

export interface Listener {
  url: string;
  close(): Promise<void>;
}

/** Opens the port, with TLS if a certificate is configured. */
export async function listen(checker: Checker, settings: Settings, log: Logger): Promise<Listener> {
  const { listener, limits } = settings;
  const server = await serverFor(listener, log);
  server.maxConnections = limits.connections + OVERFLOW_CONNECTIONS;
  const sockets = trackSockets(server);
  const surplus = surplusSockets(server, listener.tls ? 'secureConnection' : 'connection', limits.connections);

  const { address, port } = await bind(server, listener);
  const loopback = isLoopbackAddress(address);
  const authenticated = authenticatesCallers(settings);
  const service = await HttpService.start(checker, {
    settings,
    log,
    exposure: loopback ? 'loopback' : 'network',
  });
  const full = unavailable(
    `The limit of ${limits.connections} connections is reached. Try again, or raise --max-connections.`,
    { Connection: 'close' },
  );
  server.on('error', (error) => log.error('A connection could not be accepted', { reason: messageOf(error) }));
  server.on('request', (request, response) => {
    // On loopback this would bind every other local server of the browser's user to HTTPS too.
    if (listener.tls && !loopback) response.setHeader('Strict-Transport-Security', HSTS);
    if (surplus.has(request.socket)) service.turnAway(response, full);
    else service.handle(request, response);
  });

  // Also without a token file: by default the signal would end the process.
  const reload = (): void => service.reloadTokens();
  process.on('SIGHUP', reload);

  const host = listener.host.includes(':') ? `[${address}]` : listener.host;
  const url = `${listener.tls ? 'https' : 'http'}://${host}:${port}${entryPathOf(settings)}`;
  if (!loopback) warnOfExposure(settings, authenticated, log);
  log.info(`abap-check ${version} is listening on ${url}`, { callers: authenticated ? 'authenticated' : 'anonymous' });
  return {
    url,
    async close() {
      // The HTTP server's own close() would also cut connections whose last answer is still being written.
      NetServer.prototype.close.call(server);
      await service.close();
      for (const socket of sockets) socket.destroy();
      process.off('SIGHUP', reload);
    },
  };
}

async function serverFor({ tls, clientTimeoutMs }: ListenerSettings, log: Logger): Promise<Server> {
  const timeouts = {
    headersTimeout: clientTimeoutMs,
    requestTimeout: clientTimeoutMs,
    keepAliveTimeout: clientTimeoutMs,
    connectionsCheckingInterval: Math.min(clientTimeoutMs, 1000),
  };
  if (!tls) return createServer(timeouts);
  const https = await import('node:https');
  const { loadCertificate } = await import('./tls/certificate.js');
  const { keepCertificateCurrent } = await import('./tls/renewal.js');
  const certificate = loadCertificate(tls);
  const callers = { requestCert: tls.requireClientCert, rejectUnauthorized: tls.requireClientCert };
  const server = https.createServer({
    ...timeouts,
    ...certificate.options,
    ...callers,
    handshakeTimeout: clientTimeoutMs,
  });
  server.on('tlsClientError', (error) => log.debug('A TLS handshake failed', { reason: codeOf(error) }));
  return server.once('listening', () => server.once('close', keepCertificateCurrent(server, tls, certificate, log)));
}

function trackSockets(server: Server): Set<Socket> {
  const sockets = new Set<Socket>();
  server.on('connection', (socket: Socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
  return sockets;
}

function surplusSockets(server: Server, event: string, limit: number): WeakSet<Socket> {
  const surplus = new WeakSet<Socket>();
  let admitted = 0;
  const release = (): void => void admitted--;
  server.on(event, (socket: Socket) => {
    if (admitted >= limit) {
      surplus.add(socket);
      return;
    }
    admitted++;
    socket.once('close', release);
  });
  return surplus;
}

export async function bind(server: NetServer, { host, port }: ListenerSettings): Promise<AddressInfo> {
  try {
    await once(server.listen({ host: host.replace(/^\[(.*)\]$/, '$1'), port, backlog: 2048 }), 'listening');
    return server.address() as AddressInfo;
  } catch (error) {
    throw new CheckError('config', bindProblem(error, host, port));
  }
}

function bindProblem(error: unknown, host: string, port: number): string {
  switch (codeOf(error)) {
    case 'EADDRINUSE':
      return `Port ${port} on ${host} is already in use. Stop what listens there, or choose another with --port.`;
    case 'EACCES':
      return `This user may not listen on port ${port}. Choose one above 1023 with --port.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `${host} is not an address of this machine. Correct --host.`;
    default:
      return `Cannot listen on port ${port} of ${host}: ${messageOf(error)}`;
  }
}
