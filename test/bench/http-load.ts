// The load comes from bare sockets: a costlier client would take the servers' processor time and hide their differences.
import { connect as connectTcp } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { TOKEN } from './contenders.js';
import { CLEAN_CLASS } from './sap.js';
import { assertAnswer, PROTOCOL_VERSION } from './stdio-client.js';

const CLIENTS = 32;

export function requestHead(method, path, port, ...headers) {
  const common = [`host: 127.0.0.1:${port}`, `authorization: Bearer ${TOKEN}`];
  return [`${method} ${path} HTTP/1.1`, ...common, ...headers, '', ''].join('\r\n');
}

function checkRequest({ path, check }, port) {
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params: check(CLEAN_CLASS) });
  const headers = [
    'content-type: application/json',
    'accept: application/json, text/event-stream',
    `mcp-protocol-version: ${PROTOCOL_VERSION}`,
    `content-length: ${body.length}`,
  ];
  return Buffer.from(requestHead('POST', path, port, ...headers) + body);
}

function isWhole(response) {
  const headEnd = response.indexOf('\r\n\r\n');
  if (headEnd < 0) return false;
  const length = /content-length: (\d+)/i.exec(response)?.[1];
  return length ? response.length >= headEnd + 4 + Number(length) : response.endsWith('\r\n0\r\n\r\n');
}

/** Each client asks again as soon as it is answered, until a limit is reached. Resolves to checks a second. */
export async function load(contender, port, { seconds = 600, calls = 1_000_000 }) {
  const request = checkRequest(contender, port);
  const address = { host: '127.0.0.1', port, ca: contender.ca, noDelay: true };
  const started = performance.now();
  let sent = 0;

  async function client() {
    const socket = contender.ca ? connectTls(address) : connectTcp(address);
    let response = '';
    await new Promise((resolve, reject) => {
      const next = () => {
        if (sent >= calls || performance.now() - started > seconds * 1000) return resolve();
        sent++;
        socket.write(request);
      };
      socket.on('error', reject).on('close', () => reject(new Error(`${contender.name} closed a connection`)));
      socket.setEncoding('latin1').on('data', (text) => {
        response += text;
        if (!isWhole(response)) return;
        assertAnswer(response, contender.passed);
        response = '';
        next();
      });
      next();
    });
    socket.destroy();
  }

  await Promise.all(Array.from({ length: CLIENTS }, client));
  return sent / ((performance.now() - started) / 1000);
}
