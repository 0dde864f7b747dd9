// What SAP, or the network in front of it, does in place of answering.
import { gzipSync } from 'node:zlib';
import { blocked, exception, logonPage } from '../support/fake-adt.js';
import { randomFor } from './random.js';

const REPORTS = '<chkrun:checkRunReports xmlns:chkrun="http://www.sap.com/adt/checkrun"';
const FOREIGN_REPORT = `${REPORTS}><chkrun:checkReport chkrun:reporter="abapCheckRun" chkrun:status="processed"
  chkrun:triggeringUri="/sap/bc/adt/oo/classes/zcl_stranger"/></chkrun:checkRunReports>`;

const start = (body, random) => Buffer.from(body).subarray(0, random.below(body.length || 1));
const instead = (bodyOf) => (context) => ({ ...context.usual(), body: bodyOf(context) });
const packed = (usual, body) => ({ ...usual, headers: { ...usual.headers, 'content-encoding': 'gzip' }, body });

function breakOff(end) {
  return ({ usual, response, random }) => {
    const { status, headers, body } = usual();
    const length = random.oneIn(2) ? { 'content-length': Buffer.byteLength(body) + 1 } : {};
    response.writeHead(status, { ...headers, ...length }).write(start(body, random), () => end(response));
    return 'stall';
  };
}

function raw(bytesOf) {
  return (context) => {
    context.response.socket?.end(bytesOf(context));
    return 'stall';
  };
}

function dropping(style) {
  return ({ sap }) => void sap.dropSessions(style);
}

const SAP_FAULTS = {
  reset: () => 'reset',
  stall: () => 'stall',
  'stall in the body': breakOff(() => {}),
  'cut off': breakOff((response) => response.destroy()),
  'cut off, with no length to show it': raw(
    ({ usual, random }) => `HTTP/1.0 200 OK\r\nContent-Type: application/xml\r\n\r\n${start(usual().body, random)}`,
  ),
  'half a document': instead(({ usual, random }) => start(usual().body, random)),
  'half a gzip stream': ({ usual, random }) => packed(usual(), start(gzipSync(usual().body), random)),
  'false gzip': ({ usual }) => packed(usual(), usual().body),
  'random bytes': instead(({ random }) => random.bytes(1 + random.below(2000))),
  'no HTTP': raw(({ random }) => random.bytes(200)),
  'empty body': instead(() => ''),
  JSON: instead(() => '{"ok":true}'),
  'other XML': instead(() => '<ok/>'),
  'no reports': instead(() => `${REPORTS}/>`),
  'report on another object': instead(() => FOREIGN_REPORT),
  'endless nesting': instead(() => '<a>'.repeat(50_000)),
  'logon page': () => logonPage(),
  blocked: () => blocked(),
  'short dump': () => exception(500, 'ExceptionInternal', 'Runtime error \u001b[2J\n<TSV_TNEW_PAGE_ALLOC_FAILED>'),
  overload: ({ random }) => ({ status: random.pick([429, 502, 503]), headers: { 'retry-after': '0' } }),
  'bare status': ({ random }) => ({ status: random.pick([202, 204, 302, 304, 400, 404, 500]) }),
  'sessions dropped, 403': dropping('csrf'),
  'sessions dropped, 400': dropping('400'),
  'sessions dropped, 401': dropping('401'),
  restart({ sap }) {
    sap.dropSessions();
    sap.dropConnections();
    return 'reset';
  },
};

/** Spoils one request in `odds`, taking the faults in turn. Returns the function that stops it. */
export function injectSapFaults(sap, { seed, odds, count }) {
  const names = Object.keys(SAP_FAULTS);
  let requests = 0;
  let turn = randomFor(seed).below(names.length);
  return sap.intercept((_request, context) => {
    const random = randomFor(seed, 'sap', requests++);
    if (!random.oneIn(odds)) return undefined;
    const name = names[turn++ % names.length];
    count(`SAP: ${name}`);
    return SAP_FAULTS[name]({ ...context, sap, random });
  });
}
