import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { load, requestHead } from './http-load.js';
import { withService } from './process.js';
import { atLeast, atMost, figures, note } from './report.js';
import { median, rotated } from './rounds.js';

const MEMORY_LIMIT_MB = 160;
const STREAMS = 1000;

export async function throughput({ floor, bundle, https, executable, arc1 }) {
  const entrants = [floor, bundle, https, executable, ...arc1];
  const results = await rotated(entrants, 5, (contender) =>
    withService(contender, async ({ port, peakMb }) => {
      await load(contender, port, { seconds: 3 });
      return { rate: await load(contender, port, { seconds: 3 }), mb: peakMb() };
    }),
  );
  const [rate, mb] = ['rate', 'mb'].map((figure) => results.map((result) => result[figure]));
  figures('Checks a second, 32 clients', '', entrants, rate);
  atLeast('of the floor', rate[1] / rate[0], 0.5);
  if (arc1.length > 0) atLeast('times arc-1', rate[1] / rate[4], 12);
  note('HTTPS, of HTTP', rate[2] / rate[1]);
  figures('Peak memory under that load', 'MB', entrants, mb);
  atMost('the script, MB', mb[1], MEMORY_LIMIT_MB);
  atMost('the executable, MB', mb[3], MEMORY_LIMIT_MB);
}

export function endurance({ bundle }) {
  return withService(bundle, async ({ port, residentMb, peakMb }) => {
    const mb = [];
    while (mb.length < 20) {
      await load(bundle, port, { calls: 10_000 });
      mb.push(residentMb());
    }
    console.log(`Memory after each 10,000 of 200,000 calls: ${mb.map(Math.round).join(' ')} MB`);
    atMost('peak, MB', peakMb(), MEMORY_LIMIT_MB);
    // The first quarter is the heap finding its size.
    atMost('last quarter, times the second', median(mb.slice(15)) / median(mb.slice(5, 10)), 1.05);
  });
}

async function openStream(port) {
  const socket = connect(port, '127.0.0.1');
  socket.write(requestHead('GET', '/sse', port, 'accept: text/event-stream'));
  const [head] = await once(socket, 'data');
  if (!String(head).startsWith('HTTP/1.1 200')) throw new Error(`The stream was refused: ${head}`);
  return socket;
}

async function sessionsLeft(port) {
  let sessions;
  for (let attempt = 0; attempt < 50 && sessions !== 0; attempt++) {
    await sleep(100);
    sessions = (await (await fetch(`http://127.0.0.1:${port}/mcp/health`)).json()).activeSessions;
  }
  return sessions;
}

export function streams({ bundle }) {
  const asSse = (port) => ({ ...bundle.httpEnv(port), MCP_TRANSPORT: 'sse', MCP_SSE_PORT: port });
  async function measure({ port, residentMb, openFiles }) {
    (await openStream(port)).destroy();
    await sessionsLeft(port);
    const before = { mb: residentMb(), files: openFiles() };
    const mb = [];
    let left = 0;
    while (mb.length < 20) {
      const sockets = [];
      while (sockets.length < STREAMS) sockets.push(await openStream(port));
      mb.push(residentMb());
      for (const socket of sockets) socket.destroy();
      left = await sessionsLeft(port);
    }
    console.log(`Memory each time that 1,000 SSE streams were open: ${mb.map(Math.round).join(' ')} MB`);
    atMost('kB a stream', ((mb[0] - before.mb) * 1000) / STREAMS, 40);
    atMost('sessions left', left, 0);
    atMost('sockets left', openFiles() - before.files, 0);
  }
  return withService(bundle, measure, asSse);
}
