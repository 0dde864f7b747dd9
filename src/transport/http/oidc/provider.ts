// What is read from the identity provider. Each failure names the address and what to set.
import { Wire } from '../../../adt/connection/wire.js';
import { messageOf } from '../../../common/errors.js';
import { shorten } from '../../../common/text.js';
import { type KeySetDocument, keySetIn } from '../../../config/formats/key-set.js';
import { trustedUrl } from '../../../config/readers.js';
import type { OidcSettings } from '../../../config/settings.js';
import { isObject, type JsonObject } from '../../json-rpc.js';

const ANSWER_BYTES = 1024 * 1024;
const TIMEOUT_MS = 10_000;

function objectIn(text: string): JsonObject | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function attributed<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new Error(`${place}: ${messageOf(error)}.`);
  }
}

export class IdentityProvider {
  private readonly settings: OidcSettings;
  private readonly closing = new AbortController();

  constructor(settings: OidcSettings) {
    this.settings = settings;
  }

  /** The document of OpenID Connect Discovery, or else that of RFC 8414. */
  async discovery(): Promise<JsonObject> {
    const { issuer } = this.settings;
    const { origin, pathname } = new URL(issuer);
    const path = pathname.replace(/\/$/, '');
    const places = [
      `${origin}${path}/.well-known/openid-configuration`,
      `${origin}/.well-known/oauth-authorization-server${path}`,
    ];
    const misses: string[] = [];
    for (const place of places) {
      const { status, body } = await this.get(place, '--oidc-issuer');
      const document = status === 200 ? objectIn(body) : undefined;
      if (document?.issuer === issuer) return document;
      if (typeof document?.issuer === 'string') {
        const named = shorten(document.issuer, 200);
        throw new Error(`${place} names the issuer ${named}, not ${issuer}. --oidc-issuer must match it exactly.`);
      }
      misses.push(`${place} (HTTP ${status})`);
    }
    throw new Error(
      `There is no discovery document at ${misses.join(' or ')}. Check --oidc-issuer, or set --oidc-jwks.`,
    );
  }

  async keys(): Promise<KeySetDocument> {
    const { jwks } = this.settings;
    if (jwks && 'file' in jwks) return attributed(jwks.file, () => keySetIn(jwks.read()));
    const url = jwks?.url ?? (await this.discoveredKeysUrl());
    const { status, body } = await this.get(url, jwks ? '--oidc-jwks' : "the provider's jwks_uri");
    if (status !== 200) throw new Error(`${url} answered HTTP ${status}, not with keys.`);
    return attributed(url, () => keySetIn(body));
  }

  close(): void {
    this.closing.abort();
  }

  private async discoveredKeysUrl(): Promise<string> {
    const { jwks_uri } = await this.discovery();
    return attributed("The provider's jwks_uri", () => trustedUrl.read(String(jwks_uri)));
  }

  private async get(url: string, setting: string): Promise<{ status: number; body: string }> {
    const { network } = this.settings;
    const { pathname, search } = new URL(url);
    const timeouts = { ...network.timeouts, requestMs: TIMEOUT_MS };
    const wire = new Wire(url, setting, { ...network, timeouts }, { maxBytes: ANSWER_BYTES });
    try {
      return await wire.send({
        method: 'GET',
        target: pathname + search,
        headers: { accept: 'application/json' },
        timeout: 'requestMs',
        signal: this.closing.signal,
      });
    } catch (error) {
      // The client advises on settings for SAP, which do not apply here.
      const sapAdvice = /; TLS_REJECT_UNAUTHORIZED[^.]*|, or raise SAP_TIMEOUT\w+| \(--max-sap-answer-size\)/;
      throw new Error(messageOf(error).replace('SAP_CA_FILE', '--oidc-ca').replace(sapAdvice, ''));
    } finally {
      wire.close();
    }
  }
}
