// What a request offers as proof of who sent it.
import type { IncomingMessage } from 'node:http';
import type { TLSSocket } from 'node:tls';
import { headerOf, textOfBytes, textOfHeader } from '../messages/headers.js';

export interface Credential {
  secret: string;
  /** Of Basic. */
  user?: string;
  bearer?: boolean;
}

function authorizationOf(request: IncomingMessage): Credential[] {
  const [, scheme, value] = /^(bearer|basic) +(\S.*)$/i.exec(request.headers.authorization ?? '') ?? [];
  if (!scheme || !value) return [];
  if (scheme.toLowerCase() === 'bearer') return [{ secret: textOfHeader(value), bearer: true }];
  const pair = textOfBytes(Buffer.from(value, 'base64'));
  const colon = pair.indexOf(':');
  return colon < 0 ? [] : [{ user: pair.slice(0, colon), secret: pair.slice(colon + 1) }];
}

export function credentialsOf(request: IncomingMessage): Credential[] {
  const key = headerOf(request, 'x-api-key');
  return [...authorizationOf(request), ...(key ? [{ secret: textOfHeader(key) }] : [])];
}

// Reading the certificate costs more than a check, so it is done once for each connection.
const certificateNames = new WeakMap<TLSSocket, string>();

export function certificateNameOf(request: IncomingMessage): string | undefined {
  const socket = request.socket as TLSSocket;
  if (socket.authorized && !certificateNames.has(socket)) {
    const { subject, fingerprint256 } = socket.getPeerCertificate();
    if (fingerprint256) certificateNames.set(socket, String(subject?.CN ?? fingerprint256));
  }
  return certificateNames.get(socket);
}
