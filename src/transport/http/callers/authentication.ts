import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { TLSSocket } from 'node:tls';
import type { Settings } from '../../../config/settings.js';
import { headerOf, textOfBytes, textOfHeader } from '../messages/headers.js';

/** Gives the caller's name, or nothing for a request that has not proved one. */
export type Authenticator = (request: IncomingMessage) => string | undefined;

interface Credential {
  secret: string;
  user?: string;
}

/** Nothing if callers are not authenticated. With tokens and certificates both are needed, and the token gives the name. */
export function authenticatorFor({ access, listener }: Settings): Authenticator | undefined {
  const token = access.tokens.length > 0 ? byToken(access.tokens) : undefined;
  if (!listener.tls?.requireClientCert) return token;
  const certificate = byCertificate();
  return token ? (request) => certificate(request) && token(request) : certificate;
}

function byToken(tokens: Settings['access']['tokens']): Authenticator {
  const known = tokens.map(({ name, token }) => ({ name, digest: digestOf(token) }));
  const nameOf = ({ secret, user }: Credential): string | undefined => {
    // Digests have one length, and every token is compared: the time taken tells nothing.
    const digest = digestOf(secret);
    let found: string | undefined;
    for (const token of known) {
      const fitsUser = !user || known.length === 1 || user === token.name;
      if (timingSafeEqual(digest, token.digest) && fitsUser) found = token.name;
    }
    return found;
  };
  return (request) => {
    const credential = authorizationOf(request);
    const key = headerOf(request, 'x-api-key');
    return (credential && nameOf(credential)) ?? (key && nameOf({ secret: textOfHeader(key) }));
  };
}

function digestOf(secret: string): Buffer {
  return createHash('sha256').update(secret).digest();
}

function authorizationOf(request: IncomingMessage): Credential | undefined {
  const [, scheme, value] = /^(bearer|basic) +(\S.*)$/i.exec(request.headers.authorization ?? '') ?? [];
  if (!scheme || !value) return undefined;
  if (scheme.toLowerCase() === 'bearer') return { secret: textOfHeader(value) };
  const pair = textOfBytes(Buffer.from(value, 'base64'));
  const colon = pair.indexOf(':');
  return colon < 0 ? undefined : { user: pair.slice(0, colon), secret: pair.slice(colon + 1) };
}

function byCertificate(): Authenticator {
  // Reading the certificate costs more than a check, so it is done once for each connection.
  const names = new WeakMap<TLSSocket, string>();
  return (request) => {
    const socket = request.socket as TLSSocket;
    if (socket.authorized && !names.has(socket)) {
      const { subject, fingerprint256 } = socket.getPeerCertificate();
      if (fingerprint256) names.set(socket, String(subject?.CN ?? fingerprint256));
    }
    return names.get(socket);
  };
}
