import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { Readable } from 'node:stream';
import { rootCertificates } from 'node:tls';
import type { FetchLike } from '@modelcontextprotocol/sdk/shared/transport.js';
import type { Remote } from '../config/remote.js';

const WITHOUT_BODY = [204, 205, 304];

/** A streaming fetch for the SDK's client. Node's own takes neither a private CA nor a client certificate. */
export function remoteFetch({ ca, cert, key }: Remote): FetchLike {
  return (url, init = {}) =>
    new Promise((resolve, reject) => {
      const send = new URL(url).protocol === 'https:' ? httpsRequest : httpRequest;
      const options = {
        method: init.method,
        headers: Object.fromEntries(new Headers(init.headers)),
        signal: init.signal ?? undefined,
        ca: ca && [...rootCertificates, ca],
        cert,
        key,
      };
      const request = send(url, options, (answer) => {
        const status = answer.statusCode ?? 502;
        const headers = Object.entries(answer.headers).map(([name, value]): [string, string] => [name, String(value)]);
        const body = WITHOUT_BODY.includes(status) ? null : Readable.toWeb(answer);
        if (!body) answer.resume();
        try {
          resolve(new Response(body, { status, headers }));
        } catch (error) {
          reject(error);
        }
      });
      request.on('error', reject).end(init.body ?? undefined);
    });
}
