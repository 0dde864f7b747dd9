const BACKLOG_BYTES = 4 * 1024 * 1024;

let pending = '';
let opened = false;

/** Lines of one turn of the event loop reach stderr in one write, after that turn's replies have gone out. */
export function writeLogLine(line: string): void {
  if (!opened) open();
  if (pending === '') setImmediate(flush);
  pending += `${line}\n`;
}

function open(): void {
  opened = true;
  process.on('exit', flush);
  // A log reader that has gone away must not take the server with it.
  process.stderr.on('error', () => {});
}

function flush(): void {
  // Nor may one that has stopped reading fill the memory.
  if (pending !== '' && process.stderr.writableLength < BACKLOG_BYTES) process.stderr.write(pending);
  pending = '';
}
