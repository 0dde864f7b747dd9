export type LogLevel = 'debug' | 'info' | 'warn' | 'error';
export type LogFields = Record<string, string | number | boolean | undefined>;

/** Never hand it source text or a secret. */
export type Logger = Record<LogLevel, (message: string, fields?: LogFields) => void>;

export const silentLogger: Logger = { debug() {}, info() {}, warn() {}, error() {} };
