import { decodeText } from '../../common/decode.js';
import { didYouMean } from '../../common/nearest.js';
import { parseEnvFile } from '../formats/env-file.js';
import { GUESSED_CODE_PAGE, isCodePageGuessed, readBytes } from '../formats/files.js';
import { OPTION_ROWS } from '../options/table.js';
import type { Problems } from '../problems.js';
import { path } from '../readers.js';
import {
  CONNECTION_KEYS,
  type Connection,
  type ConnectionKey,
  type ConnectionRow,
  connectionFrom,
} from './connection-keys.js';

/** What reading any connection needs. */
export interface ReadContext {
  problems: Problems;
  maxBytes: number;
}

type TypedRow = Extract<ConnectionRow, { reader: unknown }>;
type ValueOf<Key> = ReturnType<Extract<TypedRow, { key: Key }>['reader']['read']>;

const UPSTREAM_ONLY = /^SAP_(MASTER_SYSTEM|RESPONSIBLE|KERBEROS_)/;

export function connectionFile(file: string, maxBytes: number, warnings: string[] = []): Connection {
  const bytes = readBytes(file, maxBytes);
  const entries = parseEnvFile(decodeText(bytes));
  const guessed = isCodePageGuessed(bytes);
  const known = CONNECTION_KEYS.flatMap(({ key, aliases = [] }) => [key, ...aliases]);
  for (const [key, { value, line }] of entries) {
    if (guessed && known.includes(key) && /[^ -~]/.test(value)) {
      warnings.push(`${file}:${line}: ${key} ${GUESSED_CODE_PAGE}`);
    }
    if (value && OPTION_ROWS.some(([, { env }]) => env === key) && !known.includes(key)) {
      warnings.push(
        `${file}:${line}: ${key} has no effect in a connection file. Set it as a variable, a flag or in YAML.`,
      );
    }
    if (!/^SAP_/i.test(key) || known.includes(key) || UPSTREAM_ONLY.test(key)) continue;
    warnings.push(`${file}:${line}: ${key}: unknown key.${didYouMean(key, known)}`);
  }
  return connectionFrom((key) => {
    const entry = entries.get(key);
    return entry && { value: entry.value, origin: `${file}:${entry.line}: ${key}`, file };
  });
}

/** The keys of one system. What is wrong with them is noted, not thrown. */
export class ConnectionReader {
  readonly connection: Connection;
  /** Where the system as a whole is described. */
  readonly origin: string;
  readonly context: ReadContext;

  constructor(connection: Connection, origin: string, context: ReadContext) {
    this.connection = connection;
    this.origin = origin;
    this.context = context;
  }

  text(key: ConnectionKey): string | undefined {
    return this.connection[key]?.value;
  }

  read<T>(key: ConnectionKey, read: (value: string) => T): T | undefined {
    const entry = this.connection[key];
    return entry && this.context.problems.attempt(entry.origin, () => read(entry.value));
  }

  /** Of a key whose row says how it is read. */
  value<Key extends TypedRow['key']>(key: Key): ValueOf<Key> | undefined {
    const reader = CONNECTION_KEYS.find((row) => row.key === key)?.reader;
    return reader && (this.read(key, reader.read) as ValueOf<Key> | undefined);
  }

  bytes(key: ConnectionKey): Buffer | undefined {
    return this.read(key, (value) => readBytes(path.read(value), this.context.maxBytes));
  }

  required(key: ConnectionKey, purpose: string): string {
    if (!this.connection[key]) this.fail(`${key} is missing; ${purpose}`);
    return this.text(key) ?? '';
  }

  /** As the key's file has it now. */
  current(key: ConnectionKey): string | undefined {
    const file = this.connection[key]?.file;
    try {
      return (file && connectionFile(file, this.context.maxBytes)[key]?.value) || this.text(key);
    } catch {
      // A file that is being saved, or is gone, does not take away what was read at start-up.
      return this.text(key);
    }
  }

  fail(reason: string): void {
    this.context.problems.errors.push(`${this.origin}: ${reason}`);
  }
}
