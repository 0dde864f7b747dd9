// A forward proxy. Whatever host is asked for, it connects to that port on 127.0.0.1.
import { request as forward } from 'node:http';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { basicCredentials, listenOnLoopback } from './loopback.js';

const CHALLENGE = 'Basic realm="proxy"';

export async function startConnectProxy({ user = undefined, password = undefined } = {}) {
  const requests = [];

  function admits({ method, url, headers }) {
    const sent = basicCredentials(headers['proxy-authorization']);
    const admitted = user === undefined || (sent?.user === user && sent.password === password);
    requests.push({ method, target: url, headers, admitted });
    return admitted;
  }

  const { server, url, port, close } = await listenOnLoopback((incoming, response) => {
    if (!admits(incoming)) return response.writeHead(407, { 'proxy-authenticate': CHALLENGE }).end();
    const [, targetPort, path] = /^http:\/\/[^/]+:(\d+)(\/.*)$/.exec(incoming.url) ?? [];
    if (!path) return response.writeHead(400).end();
    const { 'proxy-authorization': _, ...headers } = incoming.headers;
    const onward = forward({
      host: '127.0.0.1',
      port: targetPort,
      path,
      method: incoming.method,
      headers,
      agent: false,
    });
    onward.on('response', (answer) =>
      pipeline(answer, response.writeHead(answer.statusCode, answer.headers), () => {}),
    );
    onward.on('error', () => (response.headersSent ? response.destroy() : response.writeHead(502).end()));
    return incoming.pipe(onward);
  });

  server.on('connect', (incoming, socket, head) => {
    socket.on('error', () => {});
    if (!admits(incoming)) {
      return socket.end(`HTTP/1.1 407 Proxy Authentication Required\r\nProxy-Authenticate: ${CHALLENGE}\r\n\r\n`);
    }
    const refuse = () => socket.end('HTTP/1.1 502 Bad Gateway\r\n\r\n');
    const onward = connect(Number(incoming.url.split(':').at(-1)), '127.0.0.1').once('error', refuse);
    return onward.on('connect', () => {
      socket.write('HTTP/1.1 200 Connection Established\r\n\r\n');
      onward.off('error', refuse).write(head);
      pipeline(socket, onward, socket, () => {});
    });
  });

  const credentials = user === undefined ? '' : `${encodeURIComponent(user)}:${encodeURIComponent(password)}@`;
  return { url, port, urlWithCredentials: `http://${credentials}127.0.0.1:${port}`, requests, close };
}
