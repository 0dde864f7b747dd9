import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';

/** An HTTP or HTTPS server on 127.0.0.1 whose `close` does not wait for its clients. */
export async function listenOnLoopback(handler, { tls = undefined, port = 0 } = {}) {
  const server = tls ? createSecureServer(tls, handler) : createServer(handler);
  const sockets = new Set();
  server.keepAliveTimeout = 60_000;
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const dropConnections = () => {
    for (const socket of sockets) socket.destroy();
  };
  return {
    server,
    sockets,
    port: server.address().port,
    url: `${tls ? 'https' : 'http'}://127.0.0.1:${server.address().port}`,
    dropConnections,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve(undefined));
        dropConnections();
      }),
  };
}

/** Never settles for a request that is abandoned half way. */
export function readBody(request) {
  return new Promise((resolve) => {
    const chunks = [];
    request.on('data', (chunk) => chunks.push(chunk)).on('end', () => resolve(Buffer.concat(chunks).toString()));
  });
}

export function basicCredentials(header = '') {
  if (!/^basic /i.test(header)) return undefined;
  const [user, ...rest] = Buffer.from(header.slice(6), 'base64').toString().split(':');
  return { user, password: rest.join(':') };
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
