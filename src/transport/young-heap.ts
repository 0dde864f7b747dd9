import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

const LIMIT_BYTES = 12 * 1024 * 1024;
const LOOK_EVERY_MS = 50;

/**
 * Under steady load Node 24 doubles the young generation up to 128 MB, for no gain in speed. Its maximum can only be
 * set on node's command line, but its growth can be paused. This affects the whole process, so the library never does it.
 */
export function limitYoungHeap(): void {
  // What outlives the young generation may otherwise pile up to four times the live data before it is collected.
  setFlagsFromString('--heap-growing-percent=50');
  let paused = false;
  setInterval(() => {
    const young = getHeapSpaceStatistics().find((space) => space.space_name === 'new_space');
    const full = (young?.space_size ?? 0) > LIMIT_BYTES;
    if (full !== paused) setFlagsFromString(`--semi-space-growth-factor=${full ? 1 : 2}`);
    paused = full;
  }, LOOK_EVERY_MS).unref();
}
