// A SAP system's ADT service on loopback. README.md in this folder describes it.
import { setTimeout as delay } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { sessionTimedOut, withHeaders } from './fake-adt/answers.js';
import { Logon } from './fake-adt/logon.js';
import { Repository } from './fake-adt/repository.js';
import { answerTo, couldWrite } from './fake-adt/routes.js';
import { textsIn } from './fake-adt/texts.js';
import { listenOnLoopback, readBody } from './loopback.js';

export { blocked, csrfRefusal, exception, logonError, logonPage } from './fake-adt/answers.js';

const DEFAULTS = {
  users: { DEVELOPER: 'Fake#Secret1' },
  client: '100',
  defaultClient: '000',
  language: 'EN',
  release: 'modern',
  failsToLock: 5,
  ssoCookies: {},
  log: true,
  codes: true,
  refusedReporters: [],
  unsupportedType: 'error',
  missingObject: 'notProcessed',
  inactiveWithoutDraft: 'active',
  probeSeesParts: true,
  nodeStructure: 'objects',
  atcVariant: 'DEFAULT',
  atcVariants: ['DEFAULT'],
  missingSource: 'compiled',
};

function send(response, { status = 200, headers, body = '' }, gzip) {
  const content = gzip && body.length > 0 ? gzipSync(body) : body;
  const encoding = content === body ? undefined : { 'content-encoding': 'gzip' };
  response.writeHead(status, { 'content-length': Buffer.byteLength(content), ...encoding, ...headers }).end(content);
}

export async function startFakeAdt(given = {}) {
  const options = { ...DEFAULTS, bareContentType: given.release === '7.40', ...given };
  const counters = {
    requests: 0,
    logons: 0,
    failedLogons: 0,
    logoffs: 0,
    connections: 0,
    parallel: 0,
    peakParallel: 0,
    aborted: 0,
  };
  const system = { options, repository: new Repository(options.release), transports: new Map(), worklists: new Map() };
  const logon = new Logon(options, counters);
  const interceptors = new Set();
  const requests = [];
  const writes = [];

  function usualAnswer(request, socket) {
    if (options.deadContextProxy && !request.headers.cookie) return sessionTimedOut();
    if (request.path === '/sap/public/bc/icf/logoff') return logon.logoff(request);
    const extra = {};
    const refusal = logon.admit(request, socket, extra);
    request.texts = textsIn(request.language);
    return withHeaders(refusal ?? answerTo(request, system), extra);
  }

  async function interceptedAnswer(request, response, usual) {
    for (const interceptor of interceptors) {
      const answer = await interceptor.handler(request, { response, usual });
      if (answer === undefined) continue;
      if (--interceptor.times === 0) interceptors.delete(interceptor);
      return answer;
    }
    return usual();
  }

  async function serve(incoming, response) {
    const { method, url, headers, socket } = incoming;
    counters.requests++;
    counters.peakParallel = Math.max(counters.peakParallel, ++counters.parallel);
    response.on('close', () => {
      counters.parallel--;
      if (!response.writableFinished) counters.aborted++;
    });
    const [path, search] = url.split(/\?(.*)/);
    const request = { method, url, path, query: new URLSearchParams(search), headers, body: await readBody(incoming) };
    if (options.log) requests.push(request);
    if (couldWrite(request)) writes.push(request);
    if (options.latencyMs) await delay(options.latencyMs);
    let computed;
    const answer = await interceptedAnswer(request, response, () => (computed ??= usualAnswer(request, socket)));
    if (answer === 'reset') socket.destroy();
    else if (answer !== 'stall') {
      request.status = answer.status ?? 200;
      send(response, answer, options.gzip && /\bgzip\b/.test(headers['accept-encoding'] ?? ''));
    }
  }

  const { tls, port } = options;
  const secure = tls && { key: tls.key, cert: tls.chain, ca: options.clientCa?.cert, requestCert: !!options.clientCa };
  const listener = await listenOnLoopback(serve, {
    tls: secure && { ...secure, rejectUnauthorized: !!options.requireClientCertificate },
    port,
  });
  listener.server.on('connection', () => counters.connections++);
  for (const object of options.objects ?? []) system.repository.add(object);

  const [user, password] = Object.entries(options.users)[0] ?? [];
  return {
    url: listener.url,
    port: listener.port,
    env: { SAP_URL: listener.url, SAP_CLIENT: options.client, SAP_USERNAME: user, SAP_PASSWORD: password },
    options,
    requests,
    writes,
    counters,
    add: (object) => system.repository.add(object),
    addTransport: (transport) => system.transports.set(transport.number, transport),
    checks: () => requests.flatMap((request) => request.checks ?? []),
    isLocked: (name) => logon.isLocked(name),
    openSessions: () => logon.sessions.size,
    openConnections: () => listener.sockets.size,
    dropSessions: (style = 'csrf') => logon.drop(String(style)),
    dropConnections: listener.dropConnections,
    intercept(handler, { times = Number.POSITIVE_INFINITY } = {}) {
      const interceptor = { handler, times };
      interceptors.add(interceptor);
      return () => interceptors.delete(interceptor);
    },
    close: listener.close,
  };
}
