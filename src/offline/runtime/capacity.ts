// How many threads the machine carries, and how large their heaps may grow.
import { readFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';

export interface Capacity {
  /** For one call. */
  threads: number;
  heapMb: number;
  /** Set when the process's memory limit, and not --offline-memory, bounds the heap. */
  capMb?: number;
}

/** What the process needs beside its threads, with the results of a large batch. */
const MAIN_MB = 400;
/** What a thread needs beside its heap, and the least heap that makes a further one worth starting. */
const THREAD_MB = 150;
const WORTHWHILE_HEAP_MB = 300;
const SMALLEST_HEAP_MB = 64;
/** Each thread lists the workspace and warms up on its own, so further ones add more memory than speed. */
const MOST_THREADS = 6;

/** `ulimit -d`. Beyond it, V8 ends the whole process instead of one thread. */
function dataLimit(): number {
  try {
    return Number(/^Max data size\s+(\d+)/m.exec(readFileSync('/proc/self/limits', 'utf8'))?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

/**
 * For a process that only checks one large batch. By default V8 spends a third of such a run on optimizing, and lets
 * garbage grow to four times the live data. A thread that starts after this takes longer to.
 * Do not lower --max-inlined-bytecode-size instead: V8 aborts if that changes while it optimizes a function.
 */
export async function tuneForBatch(): Promise<void> {
  (await import('node:v8')).setFlagsFromString('--max-inlined-bytecode-size-cumulative=0 --heap-growing-percent=100');
}

export function capacityFor(memoryMb: number): Capacity {
  const capMb = Math.floor(Math.min(dataLimit(), process.constrainedMemory() || Infinity, totalmem()) / 2 ** 20);
  const fitting = Math.floor((capMb - MAIN_MB) / (THREAD_MB + WORTHWHILE_HEAP_MB));
  const threads = Math.max(1, Math.min(availableParallelism(), fitting, MOST_THREADS));
  const share = Math.max(SMALLEST_HEAP_MB, Math.floor((capMb - MAIN_MB) / threads) - THREAD_MB);
  return share < memoryMb ? { threads, heapMb: share, capMb } : { threads, heapMb: memoryMb };
}
