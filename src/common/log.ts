import { writeLogLine } from './log-writer.js';
import { printable } from './text.js';

export type LogLevel = 'debug' | 'info' | 'warn' | 'error';
export type LogFields = Record<string, string | number | boolean | undefined>;

/** Never hand it source text or a secret. */
export type Logger = Record<LogLevel, (message: string, fields?: LogFields) => void>;

export interface LogSettings {
  level: LogLevel | 'silent';
  format: 'text' | 'json';
}

export const silentLogger: Logger = { debug() {}, info() {}, warn() {}, error() {} };

const LEVELS: LogLevel[] = ['debug', 'info', 'warn', 'error'];
const BARE_VALUE = /^[\w.:/@$-]+$/;

export function createLogger({ level, format }: LogSettings, write = writeLogLine): Logger {
  if (level === 'silent') return silentLogger;
  const lineOf = format === 'json' ? jsonLine : textLine;
  const logger = { ...silentLogger };
  for (const shown of LEVELS.slice(LEVELS.indexOf(level))) {
    logger[shown] = (message, fields) => write(printable(lineOf(shown, message, fields)));
  }
  return logger;
}

function jsonLine(level: LogLevel, message: string, fields?: LogFields): string {
  return JSON.stringify({ time: new Date().toISOString(), level, message, ...fields });
}

function textLine(level: LogLevel, message: string, fields?: LogFields): string {
  let line = `${new Date().toISOString()} ${level} ${message}`;
  for (const name in fields) {
    const value = fields[name];
    if (value === undefined) continue;
    line += ` ${name}=${typeof value === 'string' && !BARE_VALUE.test(value) ? JSON.stringify(value) : value}`;
  }
  return line;
}
