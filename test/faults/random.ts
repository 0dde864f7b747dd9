import { createHash } from 'node:crypto';

/** The same sequence for the same key, so that call 17 of a seed is the same whenever it runs. */
export function randomFor(...key) {
  let draws = 0;
  const bytes = (length) => createHash('shake256', { outputLength: length }).update(`${key}:${draws++}`).digest();
  const below = (bound) => bytes(4).readUInt32LE() % bound;
  return { bytes, below, oneIn: (odds) => below(odds) === 0, pick: (items) => items[below(items.length)] };
}
