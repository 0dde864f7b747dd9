import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readSync } from 'node:fs';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { decodeText, utf16Order } from '../../common/decode.js';
import { codeOf, messageOf } from '../../common/errors.js';

const REASONS: Record<string, string> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  EACCES: 'may not be read by this user',
  EPERM: 'may not be read by this user',
  EISDIR: 'is a folder, not a file',
};
const CHUNK_BYTES = 16_384;

export function absolutePath(path: string): string {
  return resolve(/^~[/\\]/.test(path) ? homedir() + path.slice(1) : path);
}

/** Reads in steps, because a pipe or a device does not tell its size. */
export function readBytes(path: string, maxBytes: number): Buffer {
  const chunks: Buffer[] = [];
  let size = 0;
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    for (let count = 1; count > 0 && size <= maxBytes; size += count) {
      const chunk = Buffer.alloc(CHUNK_BYTES);
      count = readSync(descriptor, chunk);
      chunks.push(chunk.subarray(0, count));
    }
  } catch (error) {
    throw new Error(`the file ${path} ${REASONS[codeOf(error) ?? ''] ?? `cannot be read (${messageOf(error)})`}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  if (size > maxBytes) throw new Error(`the file ${path} is larger than ${maxBytes} bytes (--max-config-size)`);
  return Buffer.concat(chunks);
}

export function readText(path: string, maxBytes: number): string {
  return decodeText(readBytes(path, maxBytes));
}

export const GUESSED_CODE_PAGE = 'was read as Windows-1252. If it is in another code page, save it as UTF-8.';

export function isCodePageGuessed(bytes: Buffer): boolean {
  return !isUtf8(bytes) && !utf16Order(bytes);
}
