// Options of every command, and those kept from @mcp-abap-adt/core.
import { choice, count, integer, onOff, path, size, text } from '../readers.js';

export const GENERAL = {
  help: { flag: 'help', aliases: ['h'], yaml: false, reader: onOff, help: 'Print the help' },
  version: { flag: 'version', aliases: ['v'], yaml: false, reader: onOff, help: 'Print the version' },
  licenses: { flag: 'licenses', yaml: false, reader: onOff, help: 'Print the licences of all that is bundled' },
  conf: {
    flag: 'conf',
    aliases: ['config'],
    yaml: false,
    reader: path,
    help: 'YAML file. When serving, a missing one is written as a template',
  },
  logLevel: {
    flag: 'log-level',
    env: 'MCP_LOG_LEVEL',
    reader: choice('debug', 'info', 'warn', 'error', 'silent'),
    default: 'info',
    help: 'Logs go to stderr',
  },
  logFormat: {
    flag: 'log-format',
    env: 'MCP_LOG_FORMAT',
    reader: choice('text', 'json'),
    default: 'text',
    help: 'One line for each entry',
  },
} as const;

export const LIMITS = {
  requestBytes: { flag: 'max-request-size', reader: size, default: '10MiB', help: 'One MCP message' },
  sourceBytes: { flag: 'max-source-size', reader: size, default: '5MiB', help: 'One source text' },
  sapAnswerBytes: {
    flag: 'max-sap-answer-size',
    reader: size,
    default: '32MiB',
    help: 'One answer from SAP, unpacked',
  },
  configBytes: { flag: 'max-config-size', yaml: false, reader: size, default: '1MiB', help: 'One settings file' },
  nesting: {
    flag: 'max-nesting',
    reader: integer('N', 8, 1000),
    default: '64',
    help: 'Levels of JSON, XML and YAML',
  },
  batchObjects: {
    flag: 'max-batch-objects',
    reader: count,
    help: 'Objects in one batch. Without it: 5000 for SAP, 100000 offline',
  },
  findings: { flag: 'max-findings', reader: count, default: '100', help: "Findings shown in one tool's result" },
  rate: {
    flag: 'rate-limit',
    env: 'MCP_RATE_LIMIT',
    reader: integer('N', 0),
    default: '6000',
    help: 'Requests a minute for each caller. 0 is off',
  },
  connections: { flag: 'max-connections', reader: count, default: '2000', help: 'Open connections, and sessions' },
  sapParallel: { flag: 'max-sap-requests', reader: count, default: '8', help: 'Requests at once to each SAP system' },
  sapQueue: {
    flag: 'max-sap-queue',
    reader: integer('N', 0),
    default: '1000',
    help: 'Requests that may wait behind those',
  },
} as const;

export const NO_EFFECT = 'Accepted; it has no effect';
export const UPSTREAM = {
  connectionType: { flag: 'connection-type', reader: choice('http', 'rfc'), help: 'Only http works' },
  authBroker: {
    flag: 'auth-broker',
    env: 'MCP_USE_AUTH_BROKER',
    reader: onOff,
    help: `${NO_EFFECT}. Name a destination with --mcp`,
  },
  browser: {
    flag: 'browser',
    env: 'MCP_BROWSER',
    reader: text('NAME'),
    help: `${NO_EFFECT}. login opens the default browser`,
  },
  stdio: { flag: 'stdio', yaml: false, reader: onOff, help: `${NO_EFFECT}. Use --transport=stdio` },
  http: { flag: 'http', yaml: false, reader: onOff, help: `${NO_EFFECT}. Use --transport=http` },
  sse: { flag: 'sse', yaml: false, reader: onOff, help: `${NO_EFFECT}. Use --transport=sse` },
} as const;
