// The folder in which @mcp-abap-adt/core keeps service keys and connection files.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, dirname, join } from 'node:path';
import { absolutePath, readText } from '../formats/files.js';
import { parseServiceKey } from '../formats/service-key.js';
import { type Connection, connectionIn } from './connection-keys.js';
import { connectionFile, type ReadContext } from './connection-reader.js';

const KEYS = 'service-keys';
const SESSIONS = 'sessions';

export function baseFolder(setting: string | undefined): string {
  const first = setting?.split(delimiter)[0]?.split(';')[0];
  if (!first) return join(homedir(), process.platform === 'win32' ? 'Documents' : '.config', 'mcp-abap-adt');
  const folder = absolutePath(first);
  return [KEYS, SESSIONS].includes(basename(folder)) ? dirname(folder) : folder;
}

/** What `--env` names. */
export function namedConnectionFile(base: string, name: string): string {
  return /[/\\]|^[.~]/.test(name)
    ? absolutePath(name)
    : join(base, SESSIONS, name.endsWith('.env') ? name : `${name}.env`);
}

/** A service key, a connection file of that name, or both; the file also keeps the tokens. */
export function readDestination(
  base: string,
  name: string,
  { problems, maxBytes }: ReadContext,
): { connection: Connection; file: string; origin: string } {
  if (!/^[\p{L}\d_][\p{L}\d_. @-]{0,99}$/u.test(name) || name.includes('..')) {
    throw new Error('a destination name has only letters, digits and "_-.", and is no path');
  }
  const keyFile = join(base, KEYS, `${name}.json`);
  const file = join(base, SESSIONS, `${name}.env`);
  const [hasKey, hasFile] = [existsSync(keyFile), existsSync(file)];
  if (!hasKey && !hasFile) throw new Error(`there is no destination "${name}". Save its service key as ${keyFile}`);
  const stored = hasFile ? problems.attempt(file, () => connectionFile(file, maxBytes, problems.warnings)) : {};
  const key = hasKey ? problems.attempt(keyFile, () => parseServiceKey(readText(keyFile, maxBytes))) : {};
  if (!stored || !key) throw new Error(`the destination "${name}" cannot be used`);
  return { connection: { ...stored, ...connectionIn(key, `${keyFile}:`) }, file, origin: hasKey ? keyFile : file };
}
