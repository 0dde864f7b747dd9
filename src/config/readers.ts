// How the text of a setting becomes its value. A reader throws what is wrong.

import { statSync } from 'node:fs';
import { didYouMean } from '../common/nearest.js';
import { absolutePath } from './formats/files.js';

export interface OptionReader<T> {
  /** As help shows the value; empty for a switch. */
  placeholder: string;
  read(value: string | string[]): T;
}

const SIZE_UNITS: Record<string, number> = { '': 1, b: 1, kb: 1e3, kib: 2 ** 10, mb: 1e6, mib: 2 ** 20 };
/** Names from Windows that the Encoding Standard lacks. */
const CODE_PAGES = new Map(Object.entries({ cp932: 'shift_jis', cp936: 'gbk', cp949: 'euc-kr', cp950: 'big5' }));
const LARGEST = 2 ** 31 - 1;
const DAY_MS = 86_400_000;

function single<T>(placeholder: string, read: (text: string) => T): OptionReader<T> {
  return {
    placeholder,
    read(value) {
      if (Array.isArray(value)) throw new Error('takes one value, not a list');
      return read(value);
    },
  };
}

export function text(placeholder: string): OptionReader<string> {
  return single(placeholder, (value) => value);
}

export const onOff = single('', (value) => {
  if (/^(true|yes|on|1)$/i.test(value)) return true;
  if (/^(false|no|off|0)$/i.test(value)) return false;
  throw new Error(`"${value}" is neither true nor false`);
});

export function integer(placeholder: string, min: number, max = LARGEST): OptionReader<number> {
  return single(placeholder, (value) => {
    if (/^\d+$/.test(value.trim()) && Number(value) >= min && Number(value) <= max) return Number(value);
    throw new Error(`"${value}" is no whole number from ${min} to ${max}`);
  });
}

export const count = integer('N', 1);
export const port = integer('PORT', 0, 65535);
export const milliseconds = integer('MS', 1, DAY_MS);

export const size = single('SIZE', (value) => {
  const [, number, unit = ''] = /^(\d+) ?([a-z]*)$/.exec(value.trim().toLowerCase()) ?? [];
  const bytes = Number(number) * (SIZE_UNITS[unit] ?? Number.NaN);
  if (bytes >= 1 && bytes <= 500 * 2 ** 20) return bytes;
  throw new Error(`"${value}" is no size up to 500MiB, such as 65536, 500kB or 10MiB`);
});

export function choice<const T extends string>(...allowed: T[]): OptionReader<T> {
  return single(allowed.join('|'), (value) => {
    const match = allowed.find((candidate) => candidate === value.trim().toLowerCase());
    if (match) return match;
    throw new Error(`"${value}" is none of ${allowed.join(', ')}.${didYouMean(value, allowed)}`);
  });
}

export const path = single('PATH', (value) => {
  if (/\p{Cc}/u.test(value))
    throw new Error('the path holds a control character; in YAML, put Windows paths in single quotes');
  return absolutePath(value);
});

export const folder = single('DIR', (value) => {
  const absolute = path.read(value);
  if (statSync(absolute, { throwIfNoEntry: false })?.isDirectory()) return absolute;
  throw new Error(`there is no folder ${absolute}`);
});

export const file = single('FILE', (value) => {
  const absolute = path.read(value);
  if (statSync(absolute, { throwIfNoEntry: false })?.isFile()) return absolute;
  throw new Error(`there is no file ${absolute}`);
});

export const codePage = single('CODEPAGE', (value) => {
  const label = value.trim().toLowerCase();
  try {
    return new TextDecoder(CODE_PAGES.get(label) ?? label).encoding;
  } catch {
    throw new Error(`"${value}" is no known encoding, such as shift_jis, gbk, big5, euc-kr or windows-1251`);
  }
});

export const objectName = single('NAME', (value) => {
  const name = value.trim();
  if (name.length <= 30 && /^(\/\w+\/\w|[a-z_])\w*$/i.test(name)) return name.toUpperCase();
  throw new Error(`"${value}" is no name of a class or interface, such as ZCL_HOST or /ACME/IF_HOST`);
});

export const route = single('PATH', (value) => {
  if (/[^!-~]|[?#]/.test(value)) throw new Error(`"${value}" must be ASCII, without a blank, "?" or "#"`);
  return value.startsWith('/') ? value : `/${value}`;
});

/** As a browser sends it. */
export const origin = single('ORIGIN', (value) => {
  if (/^(\d+|true|false)$/.test(value)) throw new Error(`"${value}" is no origin, such as https://ide.example.com`);
  return /^https?:/i.test(value) && URL.canParse(value) ? new URL(value).origin : value;
});

/** Its error does not repeat the text, which may hold a password. */
export const url = single('URL', (value) => {
  const parsed = URL.canParse(value) ? new URL(value) : undefined;
  if (!parsed || !/^https?:$/.test(parsed.protocol)) throw new Error('is no URL that begins with https:// or http://');
  if (parsed.username || parsed.password) throw new Error('a URL must not hold a user or a password');
  return parsed;
});

/** A place that says who may get in. It stays as it was written. */
export const trustedUrl = single('URL', (value) => {
  const { protocol, hostname } = url.read(value);
  if (protocol === 'https:' || /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname)) return value.trim();
  throw new Error('must begin with https://, unless it is on this machine');
});

/** OAuth separates them by blanks. */
export const scopes = single('SCOPE', (value) => {
  if (/[^ -~]|["\\]/.test(value)) throw new Error('a scope is ASCII, without quotes or backslashes');
  return value.split(/ +/);
});

export function listOf<T>(item: OptionReader<T>): OptionReader<T[]> {
  return {
    placeholder: `${item.placeholder},…`,
    read: (value) =>
      (Array.isArray(value) ? value : value.split(/[,;]/))
        .map((entry) => entry.trim())
        .filter(Boolean)
        .map(item.read),
  };
}
