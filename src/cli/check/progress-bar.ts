const WIDTH = 30;
const CLEAR_LINE = '\r\u001b[K';

export interface ProgressBar {
  show(done: number, total: number): void;
  clear(): void;
}

/** Drawn on stderr, and only when that is a terminal. */
export function progressBar(stream: NodeJS.WriteStream): ProgressBar {
  let drawn = -1;
  return {
    show(done, total) {
      const percent = Math.floor((100 * done) / total);
      if (!stream.isTTY || total < 2 || percent === drawn) return;
      drawn = percent;
      const bar = '#'.repeat(Math.round((WIDTH * done) / total)).padEnd(WIDTH, '-');
      stream.write(`${CLEAR_LINE}[${bar}] ${done}/${total}`);
    },
    clear() {
      if (drawn >= 0) stream.write(CLEAR_LINE);
      drawn = -1;
    },
  };
}
