import { statSync } from 'node:fs';

const LOOK_EVERY_MS = 250;

function stampOf(path: string): string {
  try {
    const { ino, size, ctimeMs } = statSync(path);
    return `${ino} ${size} ${ctimeMs}`;
  } catch {
    return 'unreadable';
  }
}

/**
 * Calls `onChange` once the files have changed and come to rest, so that none is read while it is half written.
 * Polling survives what a file watcher does not: replaced files, swapped symbolic links, network drives.
 * It returns the function that stops it.
 */
export function watchFiles(paths: string[], onChange: () => void): () => void {
  const look = (): string => paths.map(stampOf).join();
  let loaded = look();
  let seen = loaded;
  const timer = setInterval(() => {
    const before = seen;
    seen = look();
    if (seen !== before || seen === loaded) return;
    loaded = seen;
    onChange();
  }, LOOK_EVERY_MS).unref();
  return () => clearInterval(timer);
}
