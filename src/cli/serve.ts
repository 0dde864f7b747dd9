import { Checker } from '../check/checker.js';
import type { Logger } from '../common/log.js';
import type { Settings } from '../config/settings.js';
import { createMcpServer } from '../tools/server.js';
import { audit } from '../transport/audit.js';
import { Dispatcher } from '../transport/dispatcher.js';
import { serveStdio } from '../transport/stdio.js';

const STOP_SIGNALS = ['SIGTERM', 'SIGINT'] as const;
const LINGER_MS = 2000;
const ON_A_TERMINAL = `abap-check waits for an MCP client on stdin. Ctrl+C ends it. You may have meant:
  abap-check check src               to check files or a folder
  abap-check client-config <client>  to print the entry for an IDE or agent
  abap-check doctor                  to try the connection to SAP
  abap-check --help
`;

/** Serves MCP until the input closes or a signal arrives, then finishes the running calls and logs off from SAP. */
export async function serve(settings: Settings, log: Logger): Promise<void> {
  const checker = new Checker(settings, { log });
  try {
    await (settings.transport === 'stdio' ? overStdio : overHttp)(checker, settings, log);
  } finally {
    await checker.close();
    // Output that nobody reads would keep the process alive.
    setTimeout(() => process.exit(), LINGER_MS).unref();
  }
}

async function overStdio(checker: Checker, settings: Settings, log: Logger): Promise<void> {
  const dispatcher = await Dispatcher.connect(createMcpServer(checker, { onCall: (record) => audit(log, record) }));
  const service = serveStdio(dispatcher, settings.limits, process.stdin, process.stdout, !settings.offline.workspace);
  if (process.stdin.isTTY) process.stderr.write(ON_A_TERMINAL);
  await Promise.race([service.ended, stopSignal()]);
  await service.close(settings.listener.drainMs);
}

async function overHttp(checker: Checker, settings: Settings, log: Logger): Promise<void> {
  const { listen } = await import('../transport/http/listener.js');
  // Under load, garbage may otherwise pile up to four times the live data before it is collected.
  (await import('node:v8')).setFlagsFromString('--heap-growing-percent=50');
  const stopped = stopSignal();
  const listener = await listen(checker, settings, log);
  await stopped;
  log.info('Shutting down once the running calls have finished');
  await listener.close();
}

/** Only the first signal is caught: a second one ends the process at once. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      for (const signal of STOP_SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of STOP_SIGNALS) process.on(signal, stop);
  });
}
