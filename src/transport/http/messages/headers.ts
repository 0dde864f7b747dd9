import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import type { SapHeaders } from '../../../check/caller.js';

export const VERSION_HEADER = 'mcp-protocol-version';

const SAP_HEADERS: [keyof SapHeaders, string][] = [
  ['destination', 'x-mcp-destination'],
  ['url', 'x-sap-url'],
  ['client', 'x-sap-client'],
  ['language', 'x-sap-language'],
  ['login', 'x-sap-login'],
  ['password', 'x-sap-password'],
  ['jwt', 'x-sap-jwt-token'],
];

/** An empty header counts as absent. */
export function headerOf(request: IncomingMessage, name: string): string | undefined {
  const value = request.headers[name];
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** Clients disagree on how to send an umlaut: curl uses UTF-8, `fetch` Latin-1. */
export function textOfBytes(bytes: Buffer): string {
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
}

export function textOfHeader(value: string): string {
  return /[\x80-\xff]/.test(value) ? textOfBytes(Buffer.from(value, 'latin1')) : value;
}

export function sapHeadersOf(request: IncomingMessage): SapHeaders | undefined {
  let sap: SapHeaders | undefined;
  for (const [field, name] of SAP_HEADERS) {
    const value = headerOf(request, name);
    if (value === undefined) continue;
    sap ??= {};
    sap[field] = textOfHeader(value);
  }
  return sap;
}

/** What a proxy says of the client behind it. Anyone can write it, so it only ever lowers trust. */
export function forwardedFor({ headers }: IncomingMessage): unknown {
  return headers['x-forwarded-for'] ?? headers.forwarded ?? headers['x-real-ip'];
}

export function accepts(request: IncomingMessage, type: string): boolean {
  const accept = headerOf(request, 'accept')?.toLowerCase() ?? '*/*';
  return accept.includes(type) || accept.includes('*/*') || accept.includes(`${type.split('/')[0]}/*`);
}
