// A caller who brings a SAP logon of their own in request headers.
import { CheckError, messageOf } from '../common/errors.js';
import { url } from '../config/readers.js';
import type { Logon, NetworkSettings, SystemSettings } from '../config/settings.js';
import { clientNumber, languageKey } from '../config/system.js';
import type { SapHeaders } from './caller.js';
import { invalid } from './request.js';

function header<T>(name: string, value: string | undefined, read: (text: string) => T): T | undefined {
  try {
    return value === undefined ? undefined : read(value);
  } catch (error) {
    throw invalid(`Header ${name}: ${messageOf(error)}.`);
  }
}

export function originIn(headers: SapHeaders): string | undefined {
  return header('x-sap-url', headers.url, url.read)?.origin;
}

export function bringsLogon({ jwt, login, password }: SapHeaders): boolean {
  return Boolean(jwt || login || password);
}

function logonIn({ jwt, login, password }: SapHeaders): Logon {
  if (jwt) return { kind: 'bearer', loadTokens: async () => ({ accessToken: jwt }), saveTokens: async () => {} };
  if (login && password) return { kind: 'basic', user: login, password: async () => password };
  throw new CheckError('logon', 'The headers x-sap-login and x-sap-password are both needed.');
}

/** It takes address and trust from the configured system, if there is one, but nothing that logs on. */
export function systemFromHeaders(
  headers: SapHeaders,
  origin: string,
  configured: SystemSettings | undefined,
  network: NetworkSettings,
): SystemSettings {
  return {
    name: configured?.name ?? new URL(origin).host,
    url: origin,
    fromHeaders: true,
    client: header('x-sap-client', headers.client, clientNumber) ?? configured?.client,
    language: header('x-sap-language', headers.language, languageKey) ?? configured?.language,
    hostClass: configured?.hostClass,
    hostInterface: configured?.hostInterface,
    keepSaml: configured?.keepSaml,
    logon: logonIn(headers),
    network: { ...network, clientCertificate: undefined },
  };
}
