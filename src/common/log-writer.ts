const BACKLOG_BYTES = 4 * 1024 * 1024;
const GATHER_MS = 20;

let pending = '';
let opened = false;

/** Lines are gathered for a moment and reach stderr in one write: a write for each call would slow the next. */
export function writeLogLine(line: string): void {
  if (!opened) open();
  if (pending === '') setTimeout(flush, GATHER_MS).unref();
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
