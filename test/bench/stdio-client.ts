import { createInterface } from 'node:readline';
import { launch } from './process.js';

export const PROTOCOL_VERSION = '2025-06-18';

const isNotification = (line) => line.startsWith('{"method":');

export function assertAnswer(answer, expected) {
  if (!answer.includes(expected)) throw new Error(`Expected ${expected} in ${answer.slice(0, 600)}`);
}

/** Starts the contender, shakes hands and lists its tools, as an IDE does; then hands over to `work`. */
export function withStdio(contender, work) {
  const server = launch(contender);
  const { stdin, stdout } = server.child;
  let lastId = 0;
  let onAnswer;
  createInterface({ input: stdout }).on('line', (line) => isNotification(line) || onAnswer(line));
  const encode = (message) => Buffer.from(`${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);

  /** Resolves to the milliseconds from sending to the whole answer. */
  async function request(method, params, expected) {
    const line = encode({ id: ++lastId, method, params });
    const sent = performance.now();
    const answer = await new Promise((resolve) => {
      onAnswer = resolve;
      stdin.write(line);
    });
    const elapsed = performance.now() - sent;
    assertAnswer(answer, expected);
    return elapsed;
  }

  return server.during(async () => {
    const hello = { protocolVersion: PROTOCOL_VERSION, capabilities: {}, clientInfo: { name: 'bench', version: '1' } };
    await request('initialize', hello, PROTOCOL_VERSION);
    stdin.write(encode({ method: 'notifications/initialized' }));
    await request('tools/list', {}, 'inputSchema');
    const startupMs = performance.now() - server.started;
    return work({ ...server, startupMs, call: (params, expected) => request('tools/call', params, expected) });
  });
}
